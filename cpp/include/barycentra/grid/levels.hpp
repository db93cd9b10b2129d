// From one level of a pyramid to the next, along one axis.
#pragma once

#include "barycentra/grid/lines.hpp"

namespace barycentra::grid {

// Calls task(slab, first row, last row) on pieces that cover the axis.
template <class Task>
void for_rows(const Axis& axis, int threads, const Task& task) {
  threads = threads_for(axis.outer * axis.size * axis.inner, 4 * kThreadedCells, threads);
  const Index pieces = axis.outer < 8 * threads && axis.inner > 1 ? threads : 1;
  parallel_ranges(threads, axis.outer * pieces, [&](Index begin, Index end, int) {
    for (Index k = begin; k < end; ++k) {
      if (k % 256 == 255 || axis.inner > 4096) check_interrupt();
      task(k / pieces, k % pieces * axis.size / pieces, (k % pieces + 1) * axis.size / pieces);
    }
  });
}

// Cells merge in pairs; an odd axis gains an empty cell. `axis` is the coarse one.
inline void merge_cells(const Axis& axis, Index fine_size, const double* fine, double* coarse,
                        int threads) {
  const Index width = axis.inner;
  for_rows(axis, threads, [&](Index slab, Index first, Index last) {
    const double* in = fine + slab * fine_size * width;
    double* out = coarse + slab * axis.size * width;
    const Index pairs = std::min(last, fine_size / 2);
    if (width == 1) {
      for (Index i = first; i < pairs; ++i) out[i] = in[2 * i] + in[2 * i + 1];
    }
    for (Index i = first; width > 1 && i < pairs; ++i)
      view(out + i * width, width) =
          view(in + 2 * i * width, width) + view(in + (2 * i + 1) * width, width);
    if (first <= pairs && pairs < last)
      std::copy_n(in + 2 * pairs * width, width, out + pairs * width);
  });
}

// Corner cutting keeps convexity and second differences, which are what the density depends on. The
// ends continue the parabola. `axis` is the coarse one, of at least three cells.
inline void cut_corners(const Axis& axis, Index fine_size, const double* coarse, double* fine,
                        int threads) {
  const Index width = axis.inner, n = axis.size;
  for_rows(axis, threads, [&](Index slab, Index first, Index last) {
    const double* in = coarse + slab * n * width;
    double* out = fine + slab * fine_size * width;
    const auto from = [&](Index i) { return view(in + i * width, width); };
    const auto to = [&](Index i) { return view(out + i * width, width); };
    const Index inner_end = std::min(last, n - 1);
    for (Index i = first; width == 1 && i < inner_end; ++i) {
      const double quarter = 0.25 * (in[i + 1] - in[i]);
      out[2 * i + 1] = in[i] + quarter;
      out[2 * i + 2] = in[i + 1] - quarter;
    }
    for (Index i = first; width > 1 && i < inner_end; ++i) {
      to(2 * i + 1) = from(i) + 0.25 * (from(i + 1) - from(i));
      to(2 * i + 2) = from(i + 1) - 0.25 * (from(i + 1) - from(i));
    }
    const auto extend = [&](Index at, Index end, Index step) {
      to(at) = from(end) + 0.5 * (from(end) - from(end + step)) -
               0.25 * (from(end + step) - from(end + 2 * step));
    };
    if (first == 0) extend(0, 0, 1);
    if (last == n && fine_size == 2 * n) extend(2 * n - 1, n - 1, -1);
  });
}

}  // namespace barycentra::grid
