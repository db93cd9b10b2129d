// The linear program behind fixed-support barycenters and ball centers:
//
//   minimise r over plans x_t >= 0, masses w and slacks z_g >= 0, subject to
//     x_t 1 = w                                         (duals u_t)
//     x_t' 1 = a_t                                      (duals v_t)
//     sum over t in g of weight_t <C_t, x_t> + z_g = r  (duals lambda_g, summing to 1)
//
// With one group, r is the barycenter's objective and the last row drops out.
#pragma once

#include <vector>

#include "barycentra/flow/cost_rows.hpp"

namespace barycentra::fixed {

struct Input {
  CostRows cost;         // dense: support x atoms
  const double* masses;  // positive, of total 1
  double weight;         // positive
  Index group;
};

struct Problem {
  std::vector<Input> inputs;
  Index support = 0, groups = 1;

  Index count() const { return length(inputs); }
  bool min_max() const { return groups > 1; }
};

}  // namespace barycentra::fixed
