// The c-transforms of a cost matrix. `least` starts infinite; a potential of -inf leaves an atom
// out.
#pragma once

#include "barycentra/core/interrupt.hpp"
#include "barycentra/flow/cost_rows.hpp"

namespace barycentra {

inline void least_by_row(const CostRows& cost, const double* v, double* least, Index* partners) {
  Buffer<double> shift(cost.cols);
  for (Index j = 0; j < cost.cols; ++j) shift[j] = -v[j];
  for (Index i = 0; i < cost.rows; ++i) {
    if (i % 256 == 255) check_interrupt();
    cost.scan_below(i, shift.data(), kInfinity, [&](Index j, double, double sum) {
      partners[i] = j;
      return least[i] = sum;
    });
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
