#include "barycentra/multimarginal/scan.hpp"
#include "barycentra/multimarginal/tuple_system.hpp"
#include "found.hpp"

namespace barycentra::bindings {
namespace {

py::tuple scan_tuples(const hub::Sets& sets, Index most, double ceiling, double seconds,
                      int threads) {
  require(most > 0, "ask for at least one tuple");
  return found_by(
      sets, [&] { return multimarginal::Scan(sets, 0).cheapest(most, ceiling, seconds, threads); });
}

py::tuple scan_by_pair(const hub::Sets& sets, double seconds, int threads) {
  require(sets.count() >= 2, "a pair needs two sets");
  return found_by(sets,
                  [&] { return multimarginal::Scan(sets, 2).cheapest_by_pair(seconds, threads); });
}

void factor_tuples(Cholesky& self, const Picks& tuples, const Doubles& scaling, double lift,
                   int threads) {
  require(tuples.ndim() == 2 && tuples.shape(0) == scaling.size(), "one scaling per tuple");
  without_gil([&] {
    multimarginal::factor_tuples(self, tuples.data(), scaling.size(), tuples.shape(1),
                                 scaling.data(), lift, threads);
  });
}

Doubles solve_tuples(Cholesky& self, const Doubles& rhs) {
  require(rhs.size() == self.size(), "one value per atom");
  Doubles solution(rhs.size(), rhs.data());
  double* data = solution.mutable_data();
  without_gil([&] { self.solve(data); });
  return solution;
}

}  // namespace

void bind_multimarginal(py::module_& module) {
  module.def("scan_tuples", &scan_tuples);
  module.def("scan_by_pair", &scan_by_pair);
  py::class_<Cholesky>(module, "TupleSystem", py::module_local())
      .def(py::init<Index>())
      .def("factor", &factor_tuples)
      .def("solve", &solve_tuples);
}

}  // namespace barycentra::bindings
