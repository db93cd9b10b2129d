// Every array of grids has the inputs on its first axis.
#include "barycentra/grid/ascent.hpp"
#include "barycentra/grid/levels.hpp"
#include "barycentra/grid/route.hpp"
#include "barycentra/grid/stiffness.hpp"
#include "binding.hpp"

namespace barycentra::bindings {
namespace {

grid::Stack stack_of(const Doubles& grids, const std::vector<double>& spacing) {
  require(grids.size() > 0 && !spacing.empty() && grids.ndim() == length(spacing) + 1,
          "one spacing per axis");
  return {grids.shape(0), {grids.shape() + 1, grids.shape() + grids.ndim()}, spacing};
}

void c_transform(const Doubles& potentials, const std::vector<double>& spacing, bool smooth,
                 const py::array& result, int threads) {
  const grid::Stack stack = stack_of(potentials, spacing);
  const Output out(result);
  require(out.size == potentials.size(), "the grids differ in size");
  const auto kernel = smooth ? grid::c_transform<true> : grid::c_transform<false>;
  without_gil([&] { kernel(stack, potentials.data(), out.data, threads); });
}

Doubles push_forward(const Doubles& potentials, const Doubles& masses,
                     const std::vector<double>& spacing, const py::array& moved,
                     const py::array& scratch, int threads) {
  const grid::Stack stack = stack_of(potentials, spacing);
  Doubles result(stack.count);
  const Output out(moved), edges(scratch), gains(result);
  require(masses.size() == potentials.size() && out.size == masses.size() &&
              edges.size >= (stack.axes() - 1) * out.size,
          "the grids differ in size");
  without_gil([&] {
    grid::push_forward(stack, potentials.data(), masses.data(), out.data, edges.data, gains.data,
                       threads);
  });
  return result;
}

Doubles route(const Doubles& potentials, const Doubles& masses, const Doubles& target,
              const std::vector<double>& spacing, const py::array& on_the_way,
              const py::array& scratch, int threads) {
  const grid::Stack stack = stack_of(potentials, spacing);
  Doubles result(stack.count);
  const Output stops(on_the_way), work(scratch), costs(result);
  require(masses.size() == potentials.size() && target.size() == stack.cells() &&
              stops.size >= (stack.axes() - 1) * masses.size() &&
              work.size >= stack.axes() * masses.size(),
          "the grids differ in size");
  without_gil([&] {
    grid::route(stack, potentials.data(), masses.data(), target.data(), stops.data, work.data,
                costs.data, threads);
  });
  return result;
}

void add_weighted(const Doubles& grids, const Doubles& weights, const py::array& total,
                  int threads) {
  const Output sum(total);
  require(grids.size() == weights.size() * sum.size, "one weight per grid");
  without_gil([&] {
    grid::add_weighted(weights.size(), sum.size, grids.data(), weights.data(), sum.data, threads);
  });
}

Doubles subtract_from(const Doubles& target, const py::array& stack, int threads) {
  Doubles result(stack.shape(0));
  const Output grids(stack), norms(result);
  require(grids.size == norms.size * target.size(), "the grids differ in size");
  without_gil([&] {
    grid::subtract_from(norms.size, target.size(), target.data(), grids.data, norms.data, threads);
  });
  return result;
}

Doubles accelerate(const Doubles& gradients, const Doubles& steps, double momentum,
                   const py::array& velocities, const py::array& potentials, const Doubles& target,
                   int threads) {
  Doubles result(steps.size());
  const Output velocity(velocities), potential(potentials), charges(result);
  require(steps.size() * target.size() == gradients.size() &&
              (velocity.size == gradients.size() || velocity.size == 0) &&
              potential.size == gradients.size(),
          "the grids differ in size");
  without_gil([&] {
    grid::accelerate(steps.size(), target.size(), gradients.data(), steps.data(), momentum,
                     velocity.size ? velocity.data : nullptr, potential.data, target.data(),
                     charges.data, threads);
  });
  return result;
}

Doubles tridiagonal_pivots(Index rows, const Doubles& shifts) {
  Doubles inverse({rows, static_cast<Index>(shifts.size())});
  grid::tridiagonal_pivots(rows, shifts.size(), shifts.data(), inverse.mutable_data());
  return inverse;
}

// Without conversion, since the copy would take the writes.
template <class Real>
void tridiagonal_solve(const py::array_t<Real, py::array::c_style>& inverse,
                       py::array_t<Real, py::array::c_style> stack, int threads) {
  const Index count = stack.shape(0), rows = inverse.shape(0), cols = inverse.shape(1);
  require(stack.size() == count * inverse.size(), "the grids differ in size");
  Real* grids = stack.mutable_data();
  without_gil([&] { grid::tridiagonal_solve(count, rows, cols, inverse.data(), grids, threads); });
}

void diffuse(grid::Diffusion& self, const py::array& stack) {
  const Output grids(stack);
  require(grids.size % self.cells() == 0, "the grids differ in size");
  without_gil([&] {
    const FlushDenormals flush;
    for (Index at = 0; at < grids.size; at += self.cells()) self.solve(grids.data + at);
  });
}

void add_responses(const Doubles& earlier, const Doubles& directions, const Doubles& velocities,
                   const Doubles& steps, const Doubles& paces, double momentum,
                   const py::array& totals, int threads) {
  const grid::Box box({earlier.shape() + 1, earlier.shape() + earlier.ndim()});
  const Output sums(totals);
  require(directions.size() == earlier.size() && velocities.size() == earlier.size() &&
              steps.size() == earlier.shape(0) && paces.size() == steps.size() &&
              sums.size == 2 * (3 - box.first) * box.cells(),
          "the grids differ in size");
  without_gil([&] {
    for (Index t = 0, at = 0; t < steps.size(); ++t, at += box.cells())
      grid::add_responses(box, earlier.data() + at, directions.data() + at, velocities.data() + at,
                          steps.data()[t], paces.data()[t], momentum, sums.data, threads);
  });
}

void retune(const py::array& totals, const py::array& values, double gain, double least_factor,
            double most_factor, double floor, int threads) {
  const grid::Box box({values.shape() + 1, values.shape() + values.ndim()});
  const Output sums(totals), conductances(values);
  require(conductances.size == (3 - box.first) * box.cells() && sums.size == 2 * conductances.size,
          "the grids differ in size");
  without_gil([&] {
    grid::retune(box, sums.data, conductances.data, {gain, least_factor, most_factor, floor},
                 threads);
  });
}

// Masses on half as many cells along an axis, or potentials on twice as many.
Doubles change_level(const Doubles& grids, int axis, Index size, int threads) {
  std::vector<Index> shape(grids.shape(), grids.shape() + grids.ndim());
  require(axis > 0 && axis < length(shape), "no such axis");
  const Index before = shape[axis], fine = std::max(before, size), coarse = std::min(before, size);
  require(coarse >= 3 && coarse == (fine + 1) / 2, "the sizes are not those of two levels");
  grid::Axis along = stack_of(grids, std::vector<double>(shape.size() - 1)).axis(axis - 1);
  along.size = coarse;
  shape[axis] = size;
  Doubles result(shape);
  const Output out(result);
  const auto kernel = size < before ? grid::merge_cells : grid::cut_corners;
  without_gil([&] { kernel(along, fine, grids.data(), out.data, threads); });
  return result;
}

}  // namespace

void bind_grid(py::module_& module) {
  module.def("c_transform", &c_transform);
  module.def("push_forward", &push_forward);
  module.def("route", &route);
  module.def("add_weighted", &add_weighted);
  module.def("subtract_from", &subtract_from);
  module.def("accelerate", &accelerate);
  module.def("tridiagonal_pivots", &tridiagonal_pivots);
  const auto pivots = py::arg("pivots").noconvert(), grids = py::arg("grids").noconvert();
  module.def("tridiagonal_solve", &tridiagonal_solve<double>, pivots, grids, py::arg("threads"));
  module.def("tridiagonal_solve", &tridiagonal_solve<float>, pivots, grids, py::arg("threads"));
  module.def("add_responses", &add_responses);
  module.def("retune", &retune);
  py::class_<grid::Diffusion>(module, "Diffusion", py::module_local())
      .def(py::init([](std::vector<Index> shape, std::vector<double> spacing, int threads) {
        require(!shape.empty() && shape.size() <= 3 && spacing.size() == shape.size(),
                "one spacing per axis");
        return grid::Diffusion({1, std::move(shape), std::move(spacing)}, threads);
      }))
      .def("set",
           [](grid::Diffusion& self, const Doubles& conductances) {
             require(conductances.size() == self.axes() * self.cells(), "one grid per axis");
             without_gil([&] { self.set(conductances.data()); });
           })
      .def("solve", &diffuse);
  module.def("change_level", &change_level);
}

}  // namespace barycentra::bindings
