// A cloud laid out so that the lengths from some points to many of its own take whole vectors.
#pragma once

#include "barycentra/core/thread_pool.hpp"
#include "barycentra/geometry/cloud.hpp"

namespace barycentra::geometry {

class PointPanels {
 public:
  static constexpr Index kWidth = 2 * simd::kLanes;

  PointPanels(const Metric& metric, Points points)
      : metric_(metric),
        count_(points.count),
        panels_(ceil_div(count_, kWidth) * kWidth * metric.dimension, 0.0) {
    for (Index j = 0, d = metric.dimension; j < count_; ++j) {
      double* column = &panels_[j / kWidth * kWidth * d + j % kWidth];
      for (Index a = 0; a < d; ++a) column[a * kWidth] = points[j][a];
    }
  }

  // out[i * pitch + j - first] is the total from x[i] to point j, summed axis by axis. `first`
  // is a multiple of kWidth.
  void totals(Points x, Index first, Index last, double* out, Index pitch) const {
    metric_.axes.visit([&](auto axes) {
      metric_.with_gather([&](auto gather) {
        sum_over_axes(x, first, last, out, pitch, [=](Pack total, Index a, Pack own, Pack other) {
          return gather(total, axes.span(a, own, other));
        });
      });
    });
  }

  // The same for inner products.
  void products(Points x, Index first, Index last, double* out, Index pitch) const {
    sum_over_axes(x, first, last, out, pitch, [](Pack total, Index, Pack own, Pack other) {
      return simd::mul_add(own, other, total);
    });
  }

  // Every cost, without the cutoff. Returns the highest.
  double fill_costs(Points x, double* out, int threads) const {
    const Index d = metric_.dimension, height = std::clamp<Index>(40'000 / d / 8 * 8, 8, 32);
    threads = threads_for(x.count * count_ * (d + 4), 500'000, threads);
    Buffer<double> highest(threads, 0.0);
    parallel_for(threads, ceil_div(x.count, height), [&](Index block, int slot) {
      const Points some = x.from(block * height, height);
      double* rows = out + block * height * count_;
      for (Index first = 0, step = 64 * kWidth; first < count_; first += step) {
        check_interrupt();
        const Index width = std::min(step, count_ - first);
        totals(some, first, first + width, rows + first, count_);
        for (Index i = 0; i < some.count; ++i) {
          const double most = metric_.make_costs(rows + i * count_ + first, width);
          highest[slot] = std::max(highest[slot], most);
        }
      }
    });
    return view(highest).maxCoeff();
  }

 private:
  using Pack = simd::Pack;
  static constexpr int kHeight = simd::kManyRegisters ? 8 : 4;

  template <class Add>
  void sum_over_axes(Points x, Index first, Index last, double* out, Index pitch,
                     const Add& add) const {
    for (Index j = first; j < last; j += kWidth) {
      const double* panel = &panels_[j * metric_.dimension];
      const Index width = std::min(kWidth, last - j);
      Index i = 0;
      for (; i + kHeight <= x.count; i += kHeight)
        tile<kHeight>(x.from(i), panel, add, out + i * pitch + j - first, pitch, width);
      for (; i < x.count; ++i)
        tile<1>(x.from(i), panel, add, out + i * pitch + j - first, pitch, width);
    }
  }

  // Kept out of line, where all its sums stay in registers.
  template <int kRows, class Add>
  EIGEN_DONT_INLINE void tile(Points x, const double* panel, const Add& add, double* out,
                              Index pitch, Index width) const {
    Pack sums[2 * kRows];
    BARYCENTRA_UNROLL
    for (int s = 0; s < 2 * kRows; ++s) sums[s] = simd::splat(0.0);
    for (Index a = 0, d = metric_.dimension; a < d; ++a, panel += kWidth) {
      BARYCENTRA_UNROLL
      for (int s = 0; s < 2 * kRows; ++s) {
        const Pack other = simd::load(panel + s % 2 * simd::kLanes);
        sums[s] = add(sums[s], a, simd::splat(x[s / 2][a]), other);
      }
    }
    double spare[kRows * kWidth];
    double* to = width == kWidth ? out : spare;
    const Index step = width == kWidth ? pitch : kWidth;
    BARYCENTRA_UNROLL
    for (int s = 0; s < 2 * kRows; ++s)
      simd::store(to + s / 2 * step + s % 2 * simd::kLanes, sums[s]);
    for (int i = 0; i < kRows && to == spare; ++i)
      std::copy_n(spare + i * kWidth, width, out + i * pitch);
  }

  Metric metric_;
  Index count_;
  Buffer<double> panels_;  // each with a row per axis
};

}  // namespace barycentra::geometry
