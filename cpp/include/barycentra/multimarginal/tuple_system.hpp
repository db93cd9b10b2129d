// The normal equations A D A' of a program whose columns are tuples of atoms, one from each input.
#pragma once

#include "barycentra/core/cholesky.hpp"
#include "barycentra/hub/sets.hpp"

namespace barycentra::multimarginal {

// Each tuple's atoms ascend. The inputs' totals are redundant rows, which the lift takes care of.
inline void factor_tuples(Cholesky& system, const hub::Pick* tuples, Index count, Index width,
                          const double* scaling, double lift, int threads) {
  PanelMatrix& matrix = system.matrix();
  matrix.entries().setZero();
  parallel_for(threads_for(count * width * width, 50'000, threads), width, [&](Index k, int) {
    check_interrupt();
    const Index input = width - 1 - k;  // each input's rows belong to one task
    for (Index c = 0; c < count; ++c) {
      const hub::Pick* tuple = tuples + c * width;
      double* row = matrix.row_start(tuple[input]);
      for (Index other = 0; other <= input; ++other) row[tuple[other] * kTile] += scaling[c];
    }
  });
  for (Index i = 0; i < system.size(); ++i) system.lift(i, lift * matrix(i, i));
  const FlushDenormals flush;
  system.factor(threads);
}

}  // namespace barycentra::multimarginal
