#include <optional>

#include "barycentra/hub/box_search.hpp"
#include "barycentra/hub/relaxation.hpp"
#include "barycentra/multimarginal/scan.hpp"
#include "barycentra/multimarginal/tuple_system.hpp"
#include "binding.hpp"

namespace barycentra::bindings {
namespace {

using namespace hub;
using Picks = Array<Pick>;

Sets make_sets(const Doubles& pulls, const Doubles& offsets, const Array<Index>& start,
               const Doubles& weights) {
  require(pulls.ndim() == 2 && pulls.size() > 0 && offsets.size() == pulls.shape(0) &&
              start.size() == weights.size() + 1 && start.at(weights.size()) == offsets.size(),
          "the sizes differ");
  return {pulls.shape(1), to_buffer(start), to_buffer(weights), to_buffer(pulls),
          to_buffer(offsets)};
}

py::tuple to_python(const Found& found, Index width) {
  return py::make_tuple(to_array(found.picks).reshape({length(found.costs), width}),
                        to_array(found.costs), found.bound, found.finished);
}

template <class Work>
py::tuple found_by(const Sets& sets, const Work& work) {
  Found found;
  without_gil([&] { found = work(); });
  return to_python(found, sets.count());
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

void bind_relaxation(py::module_& module) {
  py::class_<Relaxation>(module, "Relaxation", py::module_local())
      .def(py::init([](const Sets& sets, int threads) {
        std::unique_ptr<Relaxation> made;
        without_gil([&] { made = std::make_unique<Relaxation>(sets, threads); });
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
      .def("shares",
           [](const Relaxation& self) {
             const Eigen::VectorXd shares = self.shares();
             return Doubles(shares.size(), shares.data());
           })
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
      .def("improve", &improved)
      .def("scan",
           [](const Sets& sets, Index most, double ceiling, double seconds, int threads) {
             require(most > 0, "ask for at least one tuple");
             return found_by(sets, [&] {
               return multimarginal::Scan(sets, 0).cheapest(most, ceiling, seconds, threads);
             });
           })
      .def("scan_by_pair", [](const Sets& sets, double seconds, int threads) {
        require(sets.count() >= 2, "a pair needs two sets");
        return found_by(
            sets, [&] { return multimarginal::Scan(sets, 2).cheapest_by_pair(seconds, threads); });
      });
  bind_relaxation(module);
  py::class_<Cholesky>(module, "TupleSystem", py::module_local())
      .def(py::init<Index>())
      .def("factor",
           [](Cholesky& self, const Picks& tuples, const Doubles& scaling, double lift,
              int threads) {
             require(tuples.ndim() == 2 && tuples.shape(0) == scaling.size(),
                     "one scaling per tuple");
             without_gil([&] {
               multimarginal::factor_tuples(self, tuples.data(), scaling.size(), tuples.shape(1),
                                            scaling.data(), lift, threads);
             });
           })
      .def("solve", [](Cholesky& self, const Doubles& rhs) {
        require(rhs.size() == self.size(), "one value per atom");
        Doubles solution(rhs.size(), rhs.data());
        double* data = solution.mutable_data();
        without_gil([&] { self.solve(data); });
        return solution;
      });
}

}  // namespace barycentra::bindings
