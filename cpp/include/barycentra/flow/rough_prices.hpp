// Where the guesses of a dense problem's answer start.
#pragma once

#include "barycentra/core/thread_pool.hpp"
#include "barycentra/flow/cost_rows.hpp"
#include "barycentra/flow/mass_units.hpp"

namespace barycentra {

// Each column with mass gets a pair that is as cheap as any in its row.
struct RoughPrices {
  Buffer<double> shift;     // minus the target's potentials, infinite for empty atoms
  double usual_excess = 0;  // of a pair over those; 0 if none is seen to have any

  // `least` has each row's least cost to a column with mass.
  RoughPrices(const CostRows& cost, const double* least, const Buffer<Flow>& demand, int threads)
      : shift(threads * cost.cols) {
    const Index n = cost.cols;
    parallel_ranges(threads, cost.rows, [&](Index first, Index last, int part) {
      double* own = &shift[part * n];
      for (Index j = 0; j < n; ++j) own[j] = demand[j] > 0 ? -kInfinity : kInfinity;
      for (Index i = first; i < last; ++i) {
        if (least[i] < kInfinity)
          view(own, n) = view(own, n).max(least[i] - view(cost.values + i * n, n));
      }
    });
    for (int part = 1; part < threads; ++part)
      view(shift).head(n) = view(shift).head(n).max(view(&shift[part * n], n));
    shift.resize(n);

    Buffer<double> sample;
    sample.reserve(32);
    for (Index k = 0; k < 256 && length(sample) < 32; ++k) {
      const Index at = k * 2654435761LL % cost.entries();
      const double excess = cost.values[at] - least[at / n] + shift[at % n];
      if (excess > 0 && excess < kInfinity) sample.push_back(excess);
    }
    if (!sample.empty()) usual_excess = median(sample);
  }
};

}  // namespace barycentra
