// The per-cell work of a Sobolev ascent step, on stacks of `count` grids of `cells` cells.
#pragma once

#include "barycentra/grid/lines.hpp"

namespace barycentra::grid {

// Sums task(t, begin, size) over fixed pieces of every grid, into totals[t] if given.
template <class Task>
void for_pieces(Index count, Index cells, Index piece, int threads, double* totals,
                const Task& task) {
  const Index pieces = ceil_div(cells, piece);
  Buffer<double> sums(count * pieces);
  parallel_ranges(threads_for(count * pieces, 1, threads), count * pieces,
                  [&](Index first, Index last, int) {
                    for (Index k = first; k < last; ++k) {
                      const Index begin = k % pieces * piece;
                      sums[k] = task(k / pieces, begin, std::min(piece, cells - begin));
                    }
                  });
  for (Index t = 0; totals && t < count; ++t) totals[t] = view(&sums[t * pieces], pieces).sum();
}

inline constexpr Index kPiece = 2048;

// sum <- sum over t of weights[t] * grids[t]; a grid of no weight is not read
inline void weighted_sum(Index count, Index cells, const double* grids, const double* weights,
                         double* sum, int threads) {
  for_pieces(1, cells, std::min(kPiece, ceil_div(cells, 8 * threads) * 8),
             threads_for(count * cells, kThreadedCells, threads), nullptr,
             [&](Index, Index begin, Index size) {
               view(sum + begin, size).setZero();
               for (Index t = 0; t < count; ++t) {
                 if (weights[t] != 0)
                   view(sum + begin, size) += weights[t] * view(grids + t * cells + begin, size);
               }
               return 0.0;
             });
}

// products[t] <- <grids[t], other>
inline void products_with(Index count, Index cells, const double* grids, const double* other,
                          double* products, int threads) {
  for_pieces(count, cells, kPiece, threads, products, [&](Index t, Index begin, Index size) {
    return (view(grids + t * cells + begin, size) * view(other + begin, size)).sum();
  });
}

// The central differences of each grid at these cells, along one axis after another.
inline void slopes_at(const Stack& stack, const double* grids, const Index* cells, Index count,
                      double* slopes, int threads) {
  for (int k = 0; k < stack.axes(); ++k) {
    const Axis axis = stack.axis(k);
    Buffer<Index> back(count), forth(count);
    for (Index c = 0; c < count; ++c) {
      const Index at = cells[c] / axis.inner % axis.size;
      back[c] = at > 0, forth[c] = at + 1 < axis.size;
    }
    parallel_for(
        threads_for(stack.count * count, kThreadedCells, threads), stack.count, [&](Index t, int) {
          const double* grid = grids + t * stack.cells();
          double* out = slopes + (t * stack.axes() + k) * count;
          for (Index c = 0; c < count; ++c) {
            const double run =
                axis.spacing * static_cast<double>(std::max<Index>(back[c] + forth[c], 1));
            out[c] =
                (grid[cells[c] + forth[c] * axis.inner] - grid[cells[c] - back[c] * axis.inner]) /
                run;
          }
        });
  }
}

// grids[t] <- target - grids[t], and its L1 norm
inline void subtract_from(Index count, Index cells, const double* target, double* grids,
                          double* norms, int threads) {
  for_pieces(count, cells, kPiece, threads, norms, [&](Index t, Index begin, Index size) {
    auto piece = view(grids + t * cells + begin, size);
    piece = view(target + begin, size) - piece;
    return piece.abs().sum();
  });
}

// Nesterov's step: velocity <- momentum velocity + s, potential += momentum velocity + s, with
// s = steps[t] * gradient. charges[t] receives <the potential's change, target>. With no velocity
// it is a plain step.
inline void accelerate(Index count, Index cells, const double* gradient, const double* steps,
                       double momentum, double* velocity, double* potential, const double* target,
                       double* charges, int threads) {
  for_pieces(count, cells, kPiece, threads, charges, [&](Index t, Index begin, Index size) {
    const Index at = t * cells + begin;
    const auto step = steps[t] * view(gradient + at, size);
    if (!velocity) {
      view(potential + at, size) += step;
      return (step * view(target + begin, size)).sum();
    }
    view(velocity + at, size) = momentum * view(velocity + at, size) + step;
    const auto change = momentum * view(velocity + at, size) + step;
    view(potential + at, size) += change;
    return (change * view(target + begin, size)).sum();
  });
}

}  // namespace barycentra::grid
