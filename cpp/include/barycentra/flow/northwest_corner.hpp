// The greedy vertex of a transportation polytope with any number of marginals.
#pragma once

#include <algorithm>
#include <vector>

#include "barycentra/flow/mass_units.hpp"

namespace barycentra {

// Calls emit(indices, flow) for sum(n_i) - k + 1 tuples, each one step from the last. Some flows
// are zero; they complete the basis. What the totals differ by is left out.
template <class Emit>
void northwest_corner(const std::vector<Buffer<Flow>>& marginals, const Emit& emit) {
  const Index count = length(marginals);
  Buffer<Index> at(count, 0);
  Buffer<Flow> left(count);
  for (Index k = 0; k < count; ++k) left[k] = marginals[k][0];
  for (;;) {
    const Flow flow = *std::min_element(left.begin(), left.end());
    emit(at, flow);
    Index next = -1;
    for (Index k = 0; k < count; ++k) {
      left[k] -= flow;
      if (at[k] + 1 < length(marginals[k]) && (next < 0 || left[k] < left[next])) next = k;
    }
    if (next < 0) return;
    left[next] = marginals[next][++at[next]];
  }
}

// Whether a flow is only the rounding error of the sums before it, and no atom's real share.
inline bool is_residue(Flow flow, Flow smallest_atom, Index atoms) {
  return flow <= MassUnits::rounding(atoms) && flow < smallest_atom / 1024;
}

}  // namespace barycentra
