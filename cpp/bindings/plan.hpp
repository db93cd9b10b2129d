#pragma once

#include "barycentra/flow/transport_solution.hpp"
#include "binding.hpp"

namespace barycentra::bindings {

inline py::tuple to_python(const SparsePlan& plan) {
  return py::make_tuple(to_array(plan.rows), to_array(plan.cols), to_array(plan.masses), plan.cost);
}

inline CostRows dense_cost(const Doubles& matrix) {
  require(matrix.ndim() == 2 && matrix.size() > 0, "the cost must be a matrix");
  return {matrix.shape(0), matrix.shape(1), matrix.data()};
}

}  // namespace barycentra::bindings
