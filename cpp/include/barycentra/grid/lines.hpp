// Walks a stack of C-ordered grids line by line along any axis. Strided lines are copied, a bundle
// at a time, into contiguous scratch, so every cache line that is fetched is used whole.
#pragma once

#include <memory>
#include <vector>

#include "barycentra/core/thread_pool.hpp"

namespace barycentra::grid {

// The array seen as (outer, size, inner); a line is one (outer, inner) pair.
struct Axis {
  Index outer, size, inner;
  double spacing;
};

struct Stack {
  Index count;
  std::vector<Index> shape;
  std::vector<double> spacing;

  int axes() const { return static_cast<int>(shape.size()); }
  Index cells() const { return axis(0).size * axis(0).inner; }
  Axis axis(int index) const {
    Axis result{count, shape[index], 1, spacing[index]};
    for (int k = 0; k < index; ++k) result.outer *= shape[k];
    for (int k = index + 1; k < axes(); ++k) result.inner *= shape[k];
    return result;
  }
};

inline constexpr Index kBundleLines = 32;
inline constexpr Index kThreadedCells = 8192;

// Adjacent lines: `width` of them, the first being line number `first` and starting at `offset`.
struct Bundle {
  Axis axis;
  Index first, width, offset;
};

class LineBuffer {
 public:
  // The padding keeps lines of a power-of-two length out of each other's cache sets.
  explicit LineBuffer(const Axis& axis)
      : pitch_(axis.size + 8), data_(axis.inner == 1 ? 0 : kBundleLines * pitch_) {}

  void load(const Bundle& bundle, const double* grid) {
    if (bundle.axis.inner == 1) return;
    transpose<true>(bundle, const_cast<double*>(grid));
  }
  void store(const Bundle& bundle, double* grid) {
    if (bundle.axis.inner != 1) transpose<false>(bundle, grid);
  }

  template <class T>
  T* line(const Bundle& bundle, T* grid, Index k) {
    return bundle.axis.inner == 1 ? grid + bundle.offset + k * bundle.axis.size
                                  : &data_[k * pitch_];
  }

 private:
  template <bool kLoad>
  void transpose(const Bundle& bundle, double* grid) {
    constexpr int kLanes = simd::kLanes;
    const Index size = bundle.axis.size, stride = bundle.axis.inner;
    const Index rows = size - size % kLanes, width = bundle.width - bundle.width % kLanes;
    double *corner = grid + bundle.offset, *lines = data_.data();
    for (Index i = 0; i < rows; i += kLanes) {
      for (Index ahead = i + 16; ahead < std::min(i + 16 + kLanes, size); ++ahead) {
        for (Index k = 0; k < bundle.width; k += 8) simd::prefetch(corner + ahead * stride + k);
        simd::prefetch(corner + ahead * stride + bundle.width - 1);
      }
      for (Index k = 0; k < width; k += kLanes) {
        double *in_grid = corner + i * stride + k, *in_lines = lines + k * pitch_ + i;
        kLoad ? simd::transpose(in_grid, stride, in_lines, pitch_)
              : simd::transpose(in_lines, pitch_, in_grid, stride);
      }
    }
    for (Index i = width == bundle.width ? rows : 0; i < size; ++i) {
      for (Index k = i < rows ? width : 0; k < bundle.width; ++k) {
        double &in_grid = corner[i * stride + k], &in_lines = lines[k * pitch_ + i];
        kLoad ? in_lines = in_grid : in_grid = in_lines;
      }
    }
  }

  Index pitch_;
  Buffer<double> data_;
};

// Calls task(bundle, scratch) for all bundles; each thread makes one Scratch(axis).
template <class Scratch, class Task>
void for_bundles(const Axis& axis, int threads, const Task& task) {
  const bool strided = axis.inner > 1;
  const Index per_slab = ceil_div(strided ? axis.inner : axis.outer, kBundleLines);
  const Index count = strided ? axis.outer * per_slab : per_slab;
  threads = threads_for(axis.outer * axis.size * axis.inner, kThreadedCells, threads);
  const Index run = std::clamp<Index>(count / (8 * threads), 1, 16);
  std::vector<std::unique_ptr<Scratch>> scratch(threads);
  parallel_for(threads, ceil_div(count, run), [&](Index k, int slot) {
    check_interrupt();
    if (!scratch[slot]) scratch[slot] = std::make_unique<Scratch>(axis);
    for (Index b = k * run; b < std::min((k + 1) * run, count); ++b) {
      const Index slab = b / per_slab, start = b % per_slab * kBundleLines;
      const Index width = std::min(kBundleLines, (strided ? axis.inner : axis.outer) - start);
      const Index offset = strided ? slab * axis.size * axis.inner + start : start * axis.size;
      task(Bundle{axis, slab * axis.inner + start, width, offset}, *scratch[slot]);
    }
  });
}

}  // namespace barycentra::grid
