// Learns the conductances under which a step undoes as much residual as it should, from two steps.
#pragma once

#include "barycentra/grid/diffusion.hpp"

namespace barycentra::grid {

// Per axis, adds the squared slopes of the direction's change, and those of the move that caused
// it: step * (earlier - direction), and pace * earlier + momentum * velocity. `sums` has two grids
// an axis.
inline void add_responses(const Box& box, const double* earlier, const double* direction,
                          const double* velocity, double step, double pace, double momentum,
                          double* sums, int threads) {
  const Index cells = box.cells();
  for (int k = box.first; k < 3; ++k, sums += 2 * cells) {
    const Index stride = box.stride(k);
    for_cells(cells - stride, threads, [&](Index begin, Index end) {
      const Index size = end - begin;
      const auto slope = [&](const double* grid) {
        return view(grid + begin + stride, size) - view(grid + begin, size);
      };
      view(sums + begin, size) += (step * (slope(earlier) - slope(direction))).square();
      view(sums + cells + begin, size) +=
          (pace * slope(earlier) + momentum * slope(velocity)).square();
    });
  }
}

// By the weights 1, 4, 6, 4, 1 along each axis, with nothing beyond the border.
inline void blur(const Box& box, double* grid, double* spare) {
  const Index cells = box.cells();
  for (int k = box.first; k < 3; ++k) {
    const Index stride = box.stride(k), slab = stride * box.size[k];
    for (int pass = 0; pass < 2; ++pass, std::swap(grid, spare)) {
      for (Index at = 0; at < cells; at += slab) {
        view(spare + at, slab) = 2 * view(grid + at, slab);
        view(spare + at, slab - stride) += view(grid + at + stride, slab - stride);
        view(spare + at + stride, slab - stride) += view(grid + at, slab - stride);
      }
    }
  }
}

struct Retuning {
  double gain, least_factor, most_factor, floor;
};

// Scales each conductance by the ratio of the two slopes around it, weighted by the conductances.
inline void retune(const Box& box, double* sums, double* conductances, Retuning rule, int threads) {
  const Index cells = box.cells();
  parallel_for(threads_for(cells, kThreadedCells, threads), 3 - box.first, [&](Index axis, int) {
    const FlushDenormals flush;
    const int k = box.first + static_cast<int>(axis);
    const Index stride = box.stride(k), slab = stride * box.size[k];
    auto own = view(conductances + axis * cells, cells);
    double* pair = sums + 2 * axis * cells;
    Buffer<double> spare(cells);
    for (double* grid : {pair, pair + cells}) {
      check_interrupt();
      view(grid, cells) *= own;
      for (Index end = slab; end <= cells; end += slab)
        std::fill(grid + end - stride, grid + end, 0.0);
      blur(box, grid, spare.data());
    }
    const auto ratio =
        rule.gain * (view(pair, cells) / (view(pair + cells, cells) + 1e-300)).sqrt();
    own = (own * ratio.max(rule.least_factor).min(rule.most_factor)).max(rule.floor);
  });
}

}  // namespace barycentra::grid
