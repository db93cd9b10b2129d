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

  std::array<Index, 3> size{1, 1, 1};
  int first;  // of the real axes
};

// A number per cell, with zeros before and after for the neighbours of the border.
class Field {
 public:
  explicit Field(const Box& box)
      : margin_(ceil_div(box.stride(box.first), 8) * 8), data_(box.cells() + 2 * margin_, 0.0) {}
  double* get() { return data_.data() + margin_; }
  const double* get() const { return data_.data() + margin_; }

 private:
  Index margin_;
  Buffer<double> data_;
};

template <class Task>
void for_cells(Index cells, int threads, const Task& task) {
  parallel_ranges(threads_for(cells, 4 * kThreadedCells, threads), cells,
                  [&](Index begin, Index end, int) { task(begin, end); });
}

class Diffusion {
 public:
  Diffusion(const Stack& stack, int threads) : threads_(threads) {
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
    for (int k = top.box.first; k < 3; ++k, conductances += cells()) {
      double* own = top.conductance(k);
      view(own, cells()) = scale_[k] * view(conductances, cells());
      const Index stride = top.box.stride(k), slab = stride * top.box.size[k];
      for (Index end = slab; end <= cells(); end += slab)
        std::fill(own + end - stride, own + end, 0.0);
    }
    for (Index depth = 0; depth + 1 < length(levels_); ++depth) {
      check_interrupt();
      invert_diagonal(levels_[depth]);
      merge_edges(levels_[depth], levels_[depth + 1]);
    }
  }

  // In place, on sources of total 0.
  void solve(double* sources) {
    Level& top = levels_[0];
    view(top.rhs.get(), cells()) = view(sources, cells());
    cycle(0);
    view(sources, cells()) = view(top.x.get(), cells());
  }

 private:
  struct Level {
    explicit Level(const Box& cells)
        : box(cells),
          edges(3 - box.first, Field(box)),
          inverse(box),
          rhs(box),
          x(box),
          spare(box) {}
    double* conductance(int k) { return edges[k - box.first].get(); }

    Box box;
    std::array<bool, 3> halved{};  // on the way to the next level
    std::vector<Field> edges;
    Field inverse, rhs, x, spare;
  };

  // Calls visit(start of a fine row, its coarse row's, its indices along the first two axes).
  template <class Visit>
  static void for_rows(const Level& fine, const Level& coarse, const Visit& visit) {
    const auto& size = fine.box.size;
    for (Index i = 0; i < size[0]; ++i) {
      for (Index j = 0; j < size[1]; ++j) {
        const Index merged = (i >> fine.halved[0]) * coarse.box.stride(0) +
                             (j >> fine.halved[1]) * coarse.box.stride(1);
        visit((i * size[1] + j) * size[2], merged, std::array<Index, 2>{i, j});
      }
    }
  }

  static void invert_diagonal(Level& level) {
    const Index cells = level.box.cells();
    auto diagonal = view(level.inverse.get(), cells);
    diagonal.setZero();
    for (int k = level.box.first; k < 3; ++k)
      diagonal += view(level.conductance(k), cells) +
                  view(level.conductance(k) - level.box.stride(k), cells);
    diagonal = diagonal.inverse();
  }

  // An edge between merged cells is in series with half of the edges within them, which may cost it
  // at most half its conductance: a coarse level that is too soft would overshoot.
  static void merge_edges(Level& fine, Level& coarse) {
    const Index width = fine.box.size[2];
    const int shift = fine.halved[2];
    for (int k = fine.box.first; k < 3; ++k) {
      const double* own = fine.conductance(k);
      double* merged = coarse.conductance(k);
      const Index stride = fine.box.stride(k), step = k == 2 && shift ? 2 : 1;
      std::fill_n(merged, coarse.box.cells(), 0.0);
      for_rows(fine, coarse, [&](Index row, Index target, std::array<Index, 2> at) {
        if (k < 2 && fine.halved[k] && at[k] % 2 == 0) return;
        for (Index i = step - 1; i < width; i += step) {
          const double edge = own[row + i], before = own[row + i - stride],
                       after = own[row + i + stride];
          const double within = 0.5 * edge * (before + after), beside = before * after;
          merged[target + (i >> shift)] +=
              !fine.halved[k] ? edge : edge * std::max(0.5, beside / (beside + within + 1e-300));
        }
      });
    }
  }

  // spare <- x + share * residual / diagonal, or with no share the residual itself
  template <int kAxes>
  void sweep_on(Level& level, double share) const {
    for_cells(level.box.cells(), threads_, [&](Index begin, Index end) {
      const double *__restrict x = level.x.get(), *__restrict rhs = level.rhs.get(), *__restrict inverse = level.inverse.get();
      double* __restrict out = level.spare.get();
      const double* edges[kAxes];
      Index strides[kAxes];
      for (int k = 0; k < kAxes; ++k)
        edges[k] = level.conductance(2 - k), strides[k] = level.box.stride(2 - k);
      // Whole vectors, of which the last overlaps the one before; a short range goes cell by cell.
      const bool whole = end - begin >= simd::kLanes;
      for (Index next = begin; whole && next < end; next += simd::kLanes) {
        using namespace simd;
        const Index i = std::min(next, end - kLanes);
        const Pack own = load(x + i);
        Pack sum = load(rhs + i);
        for (int k = 0; k < kAxes; ++k) {
          sum = mul_add(load(edges[k] + i), sub(load(x + i + strides[k]), own), sum);
          sum = mul_add(load(edges[k] + i - strides[k]), sub(load(x + i - strides[k]), own), sum);
        }
        store(out + i, share == 0 ? sum : mul_add(mul(splat(share), load(inverse + i)), sum, own));
      }
      for (Index i = begin; !whole && i < end; ++i) {
        double sum = rhs[i];
        for (int k = 0; k < kAxes; ++k)
          sum += edges[k][i] * (x[i + strides[k]] - x[i]) +
                 edges[k][i - strides[k]] * (x[i - strides[k]] - x[i]);
        out[i] = share == 0 ? sum : x[i] + share * inverse[i] * sum;
      }
    });
  }

  void sweep(Level& level, double share) const {
    (axes() == 1   ? sweep_on<1>(level, share)
     : axes() == 2 ? sweep_on<2>(level, share)
                   : sweep_on<3>(level, share));
    if (share != 0) std::swap(level.x, level.spare);
  }

  // The shares are Chebyshev's for the upper three quarters of the spectrum.
  void cycle(Index depth) {
    constexpr double kShares[] = {0.56, 1.39};
    if (depth + 1 == length(levels_)) return;
    Level &level = levels_[depth], &coarse = levels_[depth + 1];
    const Index cells = level.box.cells(), width = level.box.size[2];
    if (cells > kThreadedCells) check_interrupt();
    view(level.x.get(), cells) =
        kShares[0] * view(level.inverse.get(), cells) * view(level.rhs.get(), cells);
    sweep(level, kShares[1]);
    sweep(level, 0);
    std::fill_n(coarse.rhs.get(), coarse.box.cells(), 0.0);
    for_rows(level, coarse, [&](Index row, Index target, auto) {
      const double* __restrict from = level.spare.get() + row;
      double* __restrict to = coarse.rhs.get() + target;
      if (!level.halved[2]) return void(view(to, width) += view(from, width));
      for (Index i = 0; i < width / 2; ++i) to[i] += from[2 * i] + from[2 * i + 1];
      if (width % 2) to[width / 2] += from[width - 1];
    });
    cycle(depth + 1);
    for_rows(level, coarse, [&](Index row, Index target, auto) {
      const double* __restrict from = coarse.x.get() + target;
      double* __restrict to = level.x.get() + row;
      if (!level.halved[2]) return void(view(to, width) += view(from, width));
      for (Index i = 0; i < width / 2; ++i) to[2 * i] += from[i], to[2 * i + 1] += from[i];
      if (width % 2) to[width - 1] += from[width / 2];
    });
    sweep(level, kShares[1]);
    sweep(level, kShares[0]);
  }

  int threads_;
  std::array<double, 3> scale_{};
  std::vector<Level> levels_;
};

}  // namespace barycentra::grid
