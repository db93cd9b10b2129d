// Every array of grids has the inputs on its first axis.
#include "barycentra/grid/ascent.hpp"
#include "barycentra/grid/levels.hpp"
#include "barycentra/grid/poisson.hpp"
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
  const auto kernel =
      smooth ? grid::c_transform<grid::Over::kWholeCells> : grid::c_transform<grid::Over::kNodes>;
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
              work.size >= (stack.axes() - 1) * masses.size(),
          "the grids differ in size");
  without_gil([&] {
    grid::route(stack, potentials.data(), masses.data(), target.data(), stops.data, work.data,
                costs.data, threads);
  });
  return result;
}

Doubles exact_gains(const Doubles& potentials, const Doubles& masses,
                    const std::vector<double>& spacing, const py::array& scratch, int threads) {
  const grid::Stack stack = stack_of(potentials, spacing);
  Doubles result(stack.count);
  const Output work(scratch), gains(result);
  require(masses.size() == potentials.size() && work.size >= masses.size(),
          "the grids differ in size");
  without_gil([&] {
    grid::exact_gains(stack, potentials.data(), masses.data(), work.data, gains.data, threads);
  });
  return result;
}

Doubles weighted_sum(const Doubles& grids, const Doubles& weights, int threads) {
  require(grids.ndim() > 1 && grids.shape(0) == weights.size(), "one weight per grid");
  Doubles result(std::vector<Index>(grids.shape() + 1, grids.shape() + grids.ndim()));
  const Output sum(result);
  without_gil([&] {
    grid::weighted_sum(weights.size(), sum.size, grids.data(), weights.data(), sum.data, threads);
  });
  return result;
}

Doubles products_with(const Doubles& grids, const Doubles& other, int threads) {
  Doubles result(grids.shape(0));
  const Output products(result);
  require(grids.size() == products.size * other.size(), "the grids differ in size");
  without_gil([&] {
    grid::products_with(products.size, other.size(), grids.data(), other.data(), products.data,
                        threads);
  });
  return result;
}

Doubles slopes_at(const Doubles& grids, const std::vector<double>& spacing,
                  const Array<Index>& cells, int threads) {
  const grid::Stack stack = stack_of(grids, spacing);
  require(all_within(cells, 0, stack.cells()), "no such cell");
  Doubles result({stack.count, static_cast<Index>(stack.axes() * cells.size())});
  const Output slopes(result);
  without_gil([&] {
    grid::slopes_at(stack, grids.data(), cells.data(), cells.size(), slopes.data, threads);
  });
  return result;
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

grid::Stack one_grid(std::vector<Index> shape, std::vector<double> spacing) {
  require(!shape.empty() && shape.size() <= 3 && spacing.size() == shape.size(),
          "one spacing per axis");
  return {1, std::move(shape), std::move(spacing)};
}

template <class Real>
void bind_laplacians(py::module_& module, const char* even, const char* weighted) {
  using Poisson = grid::Poisson<Real>;
  using Diffusion = grid::Diffusion<Real>;
  using Shape = std::vector<Index>;
  py::class_<Poisson>(module, even, py::module_local())
      .def(py::init([](Shape shape, std::vector<double> spacing, bool padded, int threads) {
        return Poisson(one_grid(shape, spacing), padded, threads);
      }))
      .def("solve", [](Poisson& self, const py::array& stack) {
        const Output grids(stack);
        require(grids.size % self.cells() == 0, "the grids differ in size");
        without_gil([&] { self.solve(grids.data, grids.size / self.cells()); });
      });
  py::class_<Diffusion>(module, weighted, py::module_local())
      .def(py::init([](Shape shape, std::vector<double> spacing, int threads) {
        return Diffusion(one_grid(shape, spacing), threads);
      }))
      .def("set",
           [](Diffusion& self, const Doubles& conductances) {
             require(conductances.size() == self.axes() * self.cells(), "one grid per axis");
             without_gil([&] { self.set(conductances.data()); });
           })
      .def("solve", [](Diffusion& self, const Doubles& sources, const py::array& answers) {
        const Output out(answers);
        require(out.size == sources.size() && out.size % self.cells() == 0,
                "the grids differ in size");
        without_gil([&] { self.solve(sources.data(), out.data, out.size / self.cells()); });
      });
}

void sum_responses(const Doubles& earlier, const Doubles& directions, const Doubles& velocities,
                   const Doubles& units, const Doubles& paces, double momentum, bool adds,
                   const py::array& totals, int threads) {
  const grid::Box box({earlier.shape() + 1, earlier.shape() + earlier.ndim()});
  const Output sums(totals);
  require(directions.size() == earlier.size() && velocities.size() == earlier.size() &&
              units.size() == earlier.shape(0) && paces.size() == units.size() &&
              sums.size == 2 * (3 - box.first) * box.cells(),
          "the grids differ in size");
  const grid::StepPair steps{units.size(), earlier.data(), directions.data(), velocities.data(),
                             units.data(), paces.data(),   momentum};
  without_gil([&] { grid::sum_responses(box, steps, adds, sums.data, threads); });
}

Doubles retuned(const Doubles& sums, const Doubles& conductances, double gain, double least_factor,
                double most_factor, double floor, int threads) {
  const std::vector<Index> shape(conductances.shape(), conductances.shape() + conductances.ndim());
  const grid::Box box({shape.begin() + 1, shape.end()});
  Doubles result(shape);
  const Output tuned(result);
  require(tuned.size == (3 - box.first) * box.cells() && sums.size() == 2 * tuned.size,
          "the grids differ in size");
  without_gil([&] {
    grid::retune(box, sums.data(), conductances.data(), {gain, least_factor, most_factor, floor},
                 tuned.data, threads);
  });
  return result;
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
  module.def("exact_gains", &exact_gains);
  module.def("weighted_sum", &weighted_sum);
  module.def("products_with", &products_with);
  module.def("slopes_at", &slopes_at);
  module.def("subtract_from", &subtract_from);
  module.def("accelerate", &accelerate);
  module.def("sum_responses", &sum_responses);
  module.def("retuned", &retuned);
  bind_laplacians<double>(module, "Poisson", "Diffusion");
  bind_laplacians<float>(module, "SinglePoisson", "SingleDiffusion");
  module.def("change_level", &change_level);
}

}  // namespace barycentra::bindings
