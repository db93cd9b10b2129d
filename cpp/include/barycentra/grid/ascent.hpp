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

// sum += sum over t of weights[t] * grids[t]
inline void add_weighted(Index count, Index cells, const double* grids, const double* weights,
                         double* sum, int threads) {
  for_pieces(1, cells, kPiece, threads, nullptr, [&](Index, Index begin, Index size) {
    for (Index t = 0; t < count; ++t) {
      view(sum + begin, size) += weights[t] * view(grids + t * cells + begin, size);
    }
    return 0.0;
  });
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

// Reciprocal pivots of (Neumann second difference + shifts[j]) for each column j. The recurrence is
// on the pivot's excess over 1, which stays exact for tiny shifts. A singular last pivot gives 0.
inline void tridiagonal_pivots(Index rows, Index cols, const double* shifts, double* inverse) {
  Buffer<double> excess(shifts, shifts + cols);
  for (Index i = 0; i + 1 < rows; ++i) {
    view(inverse + i * cols, cols) = (1 + view(excess)).inverse();
    view(excess) = view(shifts, cols) + view(excess) * view(inverse + i * cols, cols);
  }
  view(inverse + (rows - 1) * cols, cols) = (view(excess) > 0).select(view(excess).inverse(), 0.0);
}

// Solves down every column in place.
template <class Real>
void tridiagonal_solve(Index count, Index rows, Index cols, const Real* inverse, Real* grids,
                       int threads) {
  using Row = Eigen::Array<Real, Eigen::Dynamic, 1>;
  const Index piece = std::clamp<Index>(ceil_div(cols, 32) * 16, 64, 512);
  for_pieces(count, cols, piece, threads_for(rows * cols * count, kThreadedCells, threads), nullptr,
             [&](Index t, Index begin, Index size) {
               const FlushDenormals flush;
               Real* grid = grids + t * rows * cols + begin;
               const auto row = [&](Index i) { return Row::Map(grid + i * cols, size); };
               const auto pivots = [&](Index i) {
                 return Row::Map(inverse + i * cols + begin, size);
               };
               for (Index i = 1; i < rows; ++i) row(i) += row(i - 1) * pivots(i - 1);
               row(rows - 1) *= pivots(rows - 1);
               for (Index i = rows - 2; i >= 0; --i) row(i) = (row(i) + row(i + 1)) * pivots(i);
               return 0.0;
             });
}

}  // namespace barycentra::grid
