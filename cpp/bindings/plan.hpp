#pragma once

#include "barycentra/flow/plan_audit.hpp"
#include "barycentra/flow/transport_solution.hpp"
#include "binding.hpp"

namespace barycentra::bindings {

inline py::tuple to_python(const SparsePlan& plan) {
  return py::make_tuple(to_array(plan.rows), to_array(plan.cols), to_array(plan.masses), plan.cost);
}

inline py::tuple to_python(const PlanAudit& audit) {
  return py::make_tuple(audit.row_error, audit.column_error, audit.cost, audit.cost_size,
                        audit.mass);
}

using Atoms = Array<std::int32_t>;

// Starts either simplex from the target's potentials and the entries of an earlier plan.
template <class Simplex>
void resume(Simplex& simplex, std::pair<Index, Index> shape, const Doubles& potentials,
            const Atoms& rows, const Atoms& cols, const Doubles& masses, double share) {
  require(potentials.size() == shape.second && rows.size() == masses.size() &&
              cols.size() == masses.size() && all_within(rows, 0, shape.first) &&
              all_within(cols, 0, shape.second),
          "the earlier answer is for other atoms");
  without_gil([&] {
    Shipments earlier;
    for (Index k = 0; k < masses.size(); ++k)
      earlier.push_back(
          {rows.data()[k], cols.data()[k], simplex.units().to_flow(masses.data()[k])});
    simplex.resume(potentials.data(), earlier, share);
  });
}

inline CostRows dense_cost(const Doubles& matrix) {
  require(matrix.ndim() == 2 && matrix.size() > 0, "the cost must be a matrix");
  return {matrix.shape(0), matrix.shape(1), matrix.data()};
}

// A cost matrix that keeps its arrays alive: dense, or CSR with a number of columns.
struct HeldCost {
  Doubles values;
  Array<std::int64_t> row_start = Array<std::int64_t>(0);
  Array<std::int32_t> columns = Array<std::int32_t>(0);
  Index cols = 0;

  CostRows view() const {
    if (row_start.size() == 0) return dense_cost(values);
    return {row_start.size() - 1, cols, values.data(), row_start.data(), columns.data()};
  }
};

}  // namespace barycentra::bindings
