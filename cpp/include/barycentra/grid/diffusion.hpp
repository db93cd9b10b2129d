// A fixed, linear, approximate inverse of -div(conductance grad), by one multigrid cycle on merged
// cells.
#pragma once

#include <array>

#include "barycentra/grid/lines.hpp"

namespace barycentra::grid {

// A grid of three axes, the first ones of length 1 if it has fewer.
struct Box {
  explicit Box(const std::vector<Index>& shape) : first(3 - static_cast<int>(shape.size())) {
    std::copy(shape.begin(), shape.end(), size.begin() + first);
  }
  Index stride(int k) const { return k == 2 ? 1 : k == 1 ? size[2] : size[1] * size[2]; }
  Index cells() const { return size[0] * stride(0); }

  // Calls task(i, j, first cell) for the rows along the last axis, with denormals flushed.
  template <class Task>
  void for_rows(int threads, const Task& task) const {
    parallel_ranges(threads_for(cells(), kThreadedCells, threads), size[0] * size[1],
                    [&](Index begin, Index end, int) {
                      const FlushDenormals flush;
                      for (Index i = begin / size[1], j = begin % size[1]; begin < end; ++begin) {
                        task(i, j, begin * size[2]);
                        if (++j == size[1]) j = 0, ++i;
                      }
                    });
  }
  // The same for task(first cell, cells), on one range a thread.
  template <class Task>
  void for_ranges(int threads, const Task& task) const {
    parallel_ranges(threads_for(cells(), kThreadedCells, threads), cells(),
                    [&](Index begin, Index end, int) {
                      const FlushDenormals flush;
                      task(begin, end - begin);
                    });
  }

  std::array<Index, 3> size{1, 1, 1};
  int first;  // of the real axes
};

template <class Real>
class Diffusion {
 public:
  Diffusion(const Stack& stack, int threads) : threads_(threads), states_(threads) {
    Box box(stack.shape);
    std::array<double, 3> spacing{};
    std::copy(stack.spacing.begin(), stack.spacing.end(), spacing.begin() + box.first);
    for (int k = box.first; k < 3; ++k) scale_[k] = std::pow(stack.spacing[0] / spacing[k], 2);
    for (;;) {
      Level& level = levels_.emplace_back(box);
      double least = kInfinity;
      for (int k = 0; k < 3; ++k) least = box.size[k] > 1 ? std::min(least, spacing[k]) : least;
      if (least == kInfinity) break;
      for (int k = 0; k < 3; ++k) {
        if (!(level.halved[k] = box.size[k] > 1 && spacing[k] < 2 * least)) continue;
        box.size[k] = (box.size[k] + 1) / 2;
        spacing[k] *= 2;
      }
    }
  }

  Index cells() const { return levels_[0].box.cells(); }
  int axes() const { return 3 - levels_[0].box.first; }

  // A grid per axis, for the edge from each cell to the next.
  void set(const double* conductances) {
    Level& top = levels_[0];
    const auto& size = top.box.size;
    top.box.for_rows(threads_, [&](Index i, Index j, Index row) {
      for (int k = top.box.first; k < 3; ++k) {
        const bool is_last = k < 2 && (k ? j : i) == size[k] - 1;
        const Index edges = is_last ? 0 : size[2] - (k == 2);
        const double* given = conductances + (k - top.box.first) * cells() + row;
        top.conductance(k).part(row, edges) =
            (scale_[k] * view(given, edges)).template cast<Real>();
      }
    });
    for (Index depth = 0; depth + 1 < length(levels_); ++depth) {
      check_interrupt();
      invert_diagonal(levels_[depth]);
      merge_edges(levels_[depth], levels_[depth + 1]);
    }
  }

  // For sources of total 0, which `answers` may overwrite. Threads take a grid each, or share one.
  void solve(const double* sources, double* answers, Index count) {
    const int threads = count > 1 ? 1 : threads_;
    const Box& box = levels_[0].box;
    parallel_for(threads_for(count * cells(), 2000, threads_), count, [&](Index t, int slot) {
      std::vector<State>& states = states_[slot];
      for (Index k = length(states); k < length(levels_); ++k) states.emplace_back(levels_[k].box);
      box.for_ranges(threads, [&](Index at, Index size) {
        states[0].rhs.part(at, size) = view(sources + t * cells() + at, size).template cast<Real>();
      });
      cycle(0, states, threads);
      box.for_ranges(threads, [&](Index at, Index size) {
        view(answers + t * cells() + at, size) = states[0].x.part(at, size).template cast<double>();
      });
    });
  }

 private:
  using Row = Eigen::Array<Real, Eigen::Dynamic, 1>;

  // A number per cell, with zeros before and after for the neighbours of the border.
  class Field {
   public:
    explicit Field(const Box& box)
        : margin_(ceil_div(box.stride(box.first), 16) * 16), data_(box.cells() + 2 * margin_, 0) {}
    Real* at(Index cell) { return data_.data() + margin_ + cell; }
    auto part(Index cell, Index size) { return Row::Map(at(cell), size); }

   private:
    Index margin_;
    Buffer<Real> data_;
  };

  struct Level {
    explicit Level(const Box& cells) : box(cells), edges(3 - box.first, Field(box)), inverse(box) {}
    Field& conductance(int k) { return edges[k - box.first]; }

    // Calls visit(first cell, index along each of the first two axes) for the rows that merge into
    // row (i, j) of the next level.
    template <class Visit>
    void for_merged(Index i, Index j, const Visit& visit) const {
      for (Index a = i << halved[0]; a < std::min((i + 1) << halved[0], box.size[0]); ++a) {
        for (Index b = j << halved[1]; b < std::min((j + 1) << halved[1], box.size[1]); ++b)
          visit((a * box.size[1] + b) * box.size[2], std::array<Index, 2>{a, b});
      }
    }

    // Adds a row to the next level's row.
    void add_merged(const Real* __restrict from, Real* __restrict to) const {
      const Index width = box.size[2];
      if (!halved[2]) return void(Row::Map(to, width) += Row::Map(from, width));
      for (Index i = 0; i < width / 2; ++i) to[i] += from[2 * i] + from[2 * i + 1];
      if (width % 2) to[width / 2] += from[width - 1];
    }

    Box box;
    std::array<bool, 3> halved{};  // on the way to the next level
    std::vector<Field> edges;
    Field inverse;
  };

  struct State {
    explicit State(const Box& box) : rhs(box), x(box), spare(box) {}
    Field rhs, x, spare;
  };

  void invert_diagonal(Level& level) const {
    level.box.for_ranges(threads_, [&](Index at, Index size) {
      auto diagonal = level.inverse.part(at, size);
      diagonal.setZero();
      for (int k = level.box.first; k < 3; ++k) {
        Field& edges = level.conductance(k);
        diagonal += edges.part(at, size) + edges.part(at - level.box.stride(k), size);
      }
      diagonal = 1 / diagonal;
    });
  }

  // An edge between merged cells is in series with half of the edges within them, which may cost it
  // at most half its conductance: a coarse level that is too soft would overshoot.
  void merge_edges(Level& fine, Level& coarse) {
    const Index width = fine.box.size[2];
    series_.resize(fine.box.cells());
    coarse.box.for_rows(threads_, [&](Index i, Index j, Index target) {
      for (int k = fine.box.first; k < 3; ++k) {
        Field &own = fine.conductance(k), &merged = coarse.conductance(k);
        merged.part(target, coarse.box.size[2]).setZero();
        fine.for_merged(i, j, [&](Index row, std::array<Index, 2> at) {
          if (!fine.halved[k]) return fine.add_merged(own.at(row), merged.at(target));
          if (k < 2 && at[k] % 2 == 0) return;
          const Index stride = fine.box.stride(k);
          const auto edge = own.part(row, width), before = own.part(row - stride, width),
                     after = own.part(row + stride, width);
          const auto total = before * after + edge * (before + after) / 2;
          Real* series = &series_[row];
          Row::Map(series, width) =
              edge * (before * after / total.max(std::numeric_limits<Real>::min())).max(0.5);
          for (Index inner = 0; k == 2 && inner < width; inner += 2) series[inner] = 0;
          fine.add_merged(series, merged.at(target));
        });
      }
    });
  }

  // spare <- x + share * residual / diagonal, or with no share the residual itself
  template <int kAxes>
  static void sweep_on(Level& level, State& state, Real share, Index begin, Index size) {
    using namespace simd;
    const Real *x = state.x.at(begin), *rhs = state.rhs.at(begin),
               *inverse = level.inverse.at(begin);
    Real* out = state.spare.at(begin);
    const Real* edges[kAxes];
    Index strides[kAxes];
    for (int k = 0; k < kAxes; ++k)
      edges[k] = level.conductance(2 - k).at(begin), strides[k] = level.box.stride(2 - k);
    const auto update = [=](auto shares, Index i) {
      const auto get = [i](const Real* from) { return packet::ploadu<decltype(shares)>(from + i); };
      const auto own = get(x);
      auto sum = get(rhs);
      for (int k = 0; k < kAxes; ++k) {
        sum = mul_add(get(edges[k]), sub(get(x + strides[k]), own), sum);
        sum = mul_add(get(edges[k] - strides[k]), sub(get(x - strides[k]), own), sum);
      }
      packet::pstoreu(out + i, share == 0 ? sum : mul_add(mul(shares, get(inverse)), sum, own));
    };
    // Whole vectors, of which the last overlaps the one before; a short range goes cell by cell.
    using Traits = packet::packet_traits<Real>;
    for (Index i = 0; size >= Traits::size && i < size; i += Traits::size)
      update(packet::pset1<typename Traits::type>(share), std::min(i, size - Traits::size));
    for (Index i = 0; size < Traits::size && i < size; ++i) update(share, i);
  }

  void sweep(Level& level, State& state, Real share, int threads) const {
    const auto kernel = axes() == 1 ? sweep_on<1> : axes() == 2 ? sweep_on<2> : sweep_on<3>;
    level.box.for_ranges(threads,
                         [&](Index at, Index size) { kernel(level, state, share, at, size); });
    if (share != 0) std::swap(state.x, state.spare);
  }

  // The shares are Chebyshev's for the upper three quarters of the spectrum.
  void cycle(Index depth, std::vector<State>& states, int threads) {
    constexpr Real kShort = Real(0.56), kLong = Real(1.39);
    if (depth + 1 == length(levels_)) return;
    Level& level = levels_[depth];
    State &own = states[depth], &next = states[depth + 1];
    const Box &box = level.box, &coarse = levels_[depth + 1].box;
    if (box.cells() > kThreadedCells) check_interrupt();
    box.for_ranges(threads, [&](Index at, Index size) {
      own.x.part(at, size) = kShort * level.inverse.part(at, size) * own.rhs.part(at, size);
    });
    sweep(level, own, kLong, threads);
    sweep(level, own, 0, threads);
    coarse.for_rows(threads, [&](Index i, Index j, Index target) {
      next.rhs.part(target, coarse.size[2]).setZero();
      level.for_merged(
          i, j, [&](Index row, auto) { level.add_merged(own.spare.at(row), next.rhs.at(target)); });
    });
    cycle(depth + 1, states, threads);
    coarse.for_rows(threads, [&](Index i, Index j, Index target) {
      level.for_merged(
          i, j, [&](Index row, auto) { add_split(level, next.x.at(target), own.x.at(row)); });
    });
    sweep(level, own, kLong, threads);
    sweep(level, own, kShort, threads);
  }

  // The transpose of add_merged.
  static void add_split(const Level& level, const Real* __restrict from, Real* __restrict to) {
    const Index width = level.box.size[2];
    if (!level.halved[2]) return void(Row::Map(to, width) += Row::Map(from, width));
    for (Index i = 0; i < width / 2; ++i) to[2 * i] += from[i], to[2 * i + 1] += from[i];
    if (width % 2) to[width - 1] += from[width / 2];
  }

  int threads_;
  std::array<double, 3> scale_{};
  std::vector<Level> levels_;
  std::vector<std::vector<State>> states_;  // per thread and level
  Buffer<Real> series_;
};

}  // namespace barycentra::grid
