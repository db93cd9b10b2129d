// Learns the conductances under which a step undoes as much residual as it should, from two steps.
#pragma once

#include "barycentra/grid/diffusion.hpp"

namespace barycentra::grid {

// Two steps in a row, of `count` inputs. Per input, `units` has its nominal step and `paces` the
// first one's length.
struct StepPair {
  Index count;
  const double *earlier, *direction, *velocity, *units, *paces;
  double momentum;
};

// Per axis, sums the squared slopes of the direction's change, and those of the move that caused
// it: unit * (earlier - direction), and pace * earlier + momentum * velocity. `sums` has two grids
// an axis, which are added to or overwritten.
inline void sum_responses(const Box& box, const StepPair& steps, bool adds, double* sums,
                          int threads) {
  const Index cells = box.cells(), width = box.size[2];
  box.for_rows(threads, [&](Index i, Index j, Index row) {
    for (int k = box.first; k < 3; ++k) {
      double *changes = sums + 2 * (k - box.first) * cells + row, *moves = changes + cells;
      if (!adds) view(changes, width).setZero(), view(moves, width).setZero();
      if (k < 2 && (k ? j : i) == box.size[k] - 1) continue;
      const Index stride = box.stride(k), edges = width - (k == 2);
      for (Index t = 0, at = row; t < steps.count; ++t, at += cells) {
        const auto slope = [&](const double* grids) {
          return view(grids + at + stride, edges) - view(grids + at, edges);
        };
        const auto earlier = slope(steps.earlier);
        view(changes, edges) += (steps.units[t] * (earlier - slope(steps.direction))).square();
        view(moves, edges) +=
            (steps.paces[t] * earlier + steps.momentum * slope(steps.velocity)).square();
      }
    }
  });
}

struct Retuning {
  double gain, least_factor, most_factor, floor;
  // Masses total 1. Where nothing moves, conductances would grow until they overflow.
  static constexpr double kCeiling = 100;
};

// Scales each conductance by the ratio of the two slopes around it. They are weighted by the
// conductances, and by 1, 4, 6, 4, 1 along each axis.
inline void retune(const Box& box, const double* sums, const double* conductances, Retuning rule,
                   double* tuned, int threads) {
  constexpr double kBlur[] = {1, 4, 6, 4, 1};
  const Index cells = box.cells(), width = box.size[2], pitch = width + 4;
  box.for_rows(threads, [&](Index i, Index j, Index row) {
    Buffer<double> blurred(2 * pitch);
    for (Index axis = 0; axis < 3 - box.first; ++axis) {
      const double *own = conductances + axis * cells, *pair = sums + 2 * axis * cells;
      view(blurred).setZero();
      for (Index a = std::max<Index>(i - 2, 0); a < std::min(i + 3, box.size[0]); ++a) {
        for (Index b = std::max<Index>(j - 2, 0); b < std::min(j + 3, box.size[1]); ++b) {
          const Index near = (a * box.size[1] + b) * width;
          const auto weights = kBlur[a - i + 2] * kBlur[b - j + 2] * view(own + near, width);
          for (const Index k : {0, 1})
            view(&blurred[k * pitch + 2], width) += weights * view(pair + k * cells + near, width);
        }
      }
      const double *changes = blurred.data(), *moves = changes + pitch;
      const auto around = [&](const double* at) {
        return at[0] + at[4] + kBlur[1] * (at[1] + at[3]) + kBlur[2] * at[2];
      };
      double* __restrict out = tuned + axis * cells + row;
      for (Index k = 0; k < width; ++k) {
        const auto ratio =
            static_cast<float>(std::min(around(changes + k) / (around(moves + k) + 1e-300), 1e30));
        const double factor = rule.gain * std::sqrt(ratio);
        out[k] = std::clamp(own[row + k] * std::clamp(factor, rule.least_factor, rule.most_factor),
                            rule.floor, rule.kCeiling);
      }
    }
  });
}

}  // namespace barycentra::grid
