// The c-transforms of a cost matrix. `least` starts infinite; a potential of -inf leaves an atom
// out.
#pragma once

#include "barycentra/core/interrupt.hpp"
#include "barycentra/flow/cost_rows.hpp"
#include "barycentra/geometry/shortlist.hpp"

namespace barycentra {

// With `count` partners per row, the best first.
inline void least_by_row(const CostRows& cost, const double* v, int count, double* least,
                         Index* partners) {
  Buffer<double> shift(cost.cols);
  for (Index j = 0; j < cost.cols; ++j) shift[j] = -v[j];
  geometry::Shortlist found;
  for (Index i = 0; i < cost.rows; ++i) {
    if (i % 256 == 255) check_interrupt();
    found.reset(count, kInfinity, 0);
    cost.scan_below(i, shift.data(), kInfinity, [&](Index j, double entry, double sum) {
      found.offer(j, entry, sum);
      return found.limit();
    });
    least[i] = found.floor();
    for (int k = 0; k < found.size(); ++k) partners[i * count + k] = found[k].partner;
  }
}

inline void least_by_column(const CostRows& cost, const double* u, double* least, Index* partners) {
  for (Index i = 0; i < cost.rows; ++i) {
    if (i % 256 == 255) check_interrupt();
    const auto offer = [&, own = u[i]](Index j, double entry) {
      if (entry - own < least[j]) {
        least[j] = entry - own;
        partners[j] = i;
      }
    };
    if (cost.dense()) {
      for (Index j = 0; j < cost.cols; ++j) offer(j, cost.values[i * cost.cols + j]);
    } else {
      for (Index k = cost.row_start[i]; k < cost.row_start[i + 1]; ++k)
        offer(cost.columns[k], cost.values[k]);
    }
  }
}

}  // namespace barycentra
