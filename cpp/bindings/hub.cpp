#include <optional>

#include "barycentra/hub/box_search.hpp"
#include "barycentra/hub/relaxation.hpp"
#include "found.hpp"

namespace barycentra::bindings {
namespace {

using namespace hub;

Sets make_sets(const Doubles& points, const Doubles& prices, const Array<Index>& start,
               const Doubles& weights) {
  require(points.ndim() == 2 && points.size() > 0 && prices.size() == points.shape(0) &&
              start.size() == weights.size() + 1 && start.at(weights.size()) == prices.size(),
          "the sizes differ");
  return {points.shape(1), to_buffer(start), to_buffer(weights), to_buffer(points),
          to_buffer(prices)};
}

py::tuple search(const Sets& sets, double ceiling, double tolerance, double breadth, double seconds,
                 Index nodes, int threads) {
  const auto method = sets.dimension <= kMostBoxDimensions ? search_boxes<> : search_sets;
  return found_by(
      sets, [&] { return method(sets, {ceiling, tolerance, breadth, seconds, nodes}, threads); });
}

py::tuple improved(const Sets& sets, const Picks& starts, int threads) {
  require(starts.ndim() == 2 && starts.shape(1) == sets.count(), "one pick per set");
  return found_by(sets, [&] {
    Found found{to_buffer(starts), Buffer<double>(starts.shape(0)), -kInfinity};
    improve_all(sets, found.picks.data(), found.costs.data(), starts.shape(0), threads);
    return found;
  });
}

template <class Method>
auto released(Method method) {
  return [method](Relaxation& self) {
    double value = 0;
    without_gil([&] { value = (self.*method)(); });
    return value;
  };
}

Dstev* scipy_dstev() {
  const py::capsule routine =
      py::module_::import("scipy.linalg.cython_lapack").attr("__pyx_capi__")["dstev"];
  return reinterpret_cast<Dstev*>(routine.get_pointer());
}

void bind_relaxation(py::module_& module) {
  py::class_<Relaxation>(module, "Relaxation", py::module_local())
      .def(py::init([](const Sets& sets, double dearest, int threads) {
        Dstev* dstev = scipy_dstev();
        std::unique_ptr<Relaxation> made;
        without_gil([&] { made = std::make_unique<Relaxation>(sets, dearest, dstev, threads); });
        return made;
      }))
      .def("advance",
           [](Relaxation& self, int steps) {
             without_gil([&] {
               while (steps-- > 0) self.step();
             });
             return py::make_tuple(self.residual(), self.rank());
           })
      .def("widen", [](Relaxation& self) { without_gil([&] { self.widen(); }); })
      .def("estimate", released(&Relaxation::estimate))
      .def("proven_bound", released(&Relaxation::proven_bound))
      .def("shares", [](const Relaxation& self) { return to_array(self.shares()); })
      .def("round", [](const Relaxation& self) {
        return found_by(self.sets(), [&] { return self.round(); });
      });
}

}  // namespace

void bind_hub(py::module_& module) {
  module.attr("box_dimensions") = kMostBoxDimensions;
  py::class_<Sets>(module, "Sets", py::module_local())
      .def(py::init(&make_sets))
      .def("search", &search)
      .def("improve", &improved);
  bind_relaxation(module);
}

}  // namespace barycentra::bindings
