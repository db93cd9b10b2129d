// Products of a few rows of a matrix with many vectors, and of their transpose. The rows stay in
// cache between the two, and nothing is packed: with so few vectors, that would take most of the
// time of a general matrix product.
#pragma once

#include "barycentra/core/simd.hpp"

namespace barycentra::entropic {

// Vectors are `cols` apart, as are the rows. t[r * count + k] is for row r and vector k.
struct RowTile {
  const double* values;
  Index rows, cols;

  // t = rows * x
  void times(const double* x, Index count, double* t) const {
    std::fill_n(t, rows * count, 0.0);
    for (Index first = 0; first < packed(); first += kChunk) {
      for_groups(count, [&](Index k, auto group) {
        for (Index r = 0; r < rows; r += kPacks)
          add_dots<group()>(r, first, x + k * cols, count, t + k);
      });
    }
    for_tail(count, [&](double value, Index at, Index entry) { t[entry] += value * x[at]; });
  }

  // y += rows' * t
  void add_transposed(const double* t, Index count, double* y) const {
    for (Index j = 0; j < packed(); j += kPacks * simd::kLanes) {
      for_groups(count,
                 [&](Index k, auto group) { add_rows<group()>(j, t + k, count, y + k * cols); });
    }
    for_tail(count, [&](double value, Index at, Index entry) { y[at] += value * t[entry]; });
  }

 private:
  using Pack = simd::Pack;
  // So many sums fit into the registers, beside the operands.
  static constexpr int kPacks = simd::kManyRegisters ? 4 : 2, kGroup = 5;
  static constexpr Index kChunk = 512;  // columns, so that a group of vectors stays in cache

  Index packed() const { return cols - cols % (kPacks * simd::kLanes); }

  template <int kSize = kGroup, class Visit>
  static void for_groups(Index count, const Visit& visit, Index k = 0) {
    for (; k + kSize <= count; k += kSize) visit(k, std::integral_constant<int, kSize>());
    if constexpr (kSize > 1) for_groups<kSize - 1>(count, visit, k);
  }

  template <class Visit>
  void for_tail(Index count, const Visit& visit) const {
    for (Index r = 0; r < rows; ++r) {
      for (Index k = 0; k < count; ++k) {
        for (Index j = packed(); j < cols; ++j)
          visit(values[r * cols + j], k * cols + j, r * count + k);
      }
    }
  }

  // Calls visit(0) to visit(kCount - 1) with no loop, which would keep the sums out of registers.
  template <int kCount, class Visit>
  static EIGEN_ALWAYS_INLINE void unrolled(const Visit& visit) {
    if constexpr (kCount > 1) unrolled<kCount - 1>(visit);
    visit(std::integral_constant<int, kCount - 1>());
  }
  template <int kSize, class Visit>
  static EIGEN_ALWAYS_INLINE void for_sums(const Visit& visit) {
    unrolled<kSize * kPacks>([&](auto n) { visit(n() / kPacks, n() % kPacks); });
  }

  template <int kSize>
  void add_dots(Index row, Index first, const double* x, Index count, double* t) const {
    const double* lines[kPacks];
    unrolled<kPacks>([&](int r) { lines[r] = values + std::min(row + r, rows - 1) * cols; });
    Pack sums[kSize][kPacks];
    for_sums<kSize>([&](int k, int r) { sums[k][r] = simd::splat(0.0); });
    const Index last = std::min(first + kChunk, packed());
    for (Index j = first; j < last; j += simd::kLanes) {
      for_sums<kSize>([&](int k, int r) {
        sums[k][r] =
            simd::mul_add(simd::load(lines[r] + j), simd::load(x + k * cols + j), sums[k][r]);
      });
    }
    for_sums<kSize>([&](int k, int r) {
      if (row + r < rows) t[(row + r) * count + k] += simd::sum(sums[k][r]);
    });
  }

  template <int kSize>
  void add_rows(Index j, const double* t, Index count, double* y) const {
    const auto at = [&, pitch = cols](int k, int p) {
      return y + k * pitch + j + p * simd::kLanes;
    };
    Pack sums[kSize][kPacks];
    for_sums<kSize>([&](int k, int p) { sums[k][p] = simd::load(at(k, p)); });
    for (Index r = 0; r < rows; ++r) {
      const double* line = values + r * cols + j;
      for_sums<kSize>([&](int k, int p) {
        const Pack factor = simd::splat(t[r * count + k]);
        sums[k][p] = simd::mul_add(simd::load(line + p * simd::kLanes), factor, sums[k][p]);
      });
    }
    for_sums<kSize>([&](int k, int p) { simd::store(at(k, p), sums[k][p]); });
  }
};

}  // namespace barycentra::entropic
