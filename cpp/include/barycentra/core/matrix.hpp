// Column-major matrices and their thin products. Eigen's general product would pack a large matrix
// to multiply it by a few vectors, and its expressions on blocks are slow to compile.
#pragma once

#include "barycentra/core/thread_pool.hpp"

namespace barycentra {

class Matrix {
 public:
  Matrix() = default;
  Matrix(Index rows, Index cols) : rows_(rows), cols_(cols), data_(rows * cols, 0.0) {}

  Index rows() const { return rows_; }
  Index cols() const { return cols_; }
  double& operator()(Index i, Index j) { return data_[j * rows_ + i]; }
  const double& operator()(Index i, Index j) const { return data_[j * rows_ + i]; }
  ArrayView col(Index j) { return view(data_.data() + j * rows_, rows_); }
  ConstArrayView col(Index j) const { return view(data_.data() + j * rows_, rows_); }
  ArrayView entries() { return view(data_); }

  // New columns are zero.
  void keep_cols(Index count) { data_.resize(rows_ * (cols_ = count), 0.0); }
  void append(const Matrix& more) {
    data_.insert(data_.end(), more.data_.begin(), more.data_.end());
    cols_ += more.cols_;
  }
  void transpose_square() {
    for (Index j = 0; j < rows_; ++j) {
      for (Index i = 0; i < j; ++i) std::swap((*this)(i, j), (*this)(j, i));
    }
  }
  void mirror_lower() {
    for (Index j = 0; j < rows_; ++j) {
      for (Index i = 0; i < j; ++i) (*this)(i, j) = (*this)(j, i);
    }
  }

 private:
  Index rows_ = 0, cols_ = 0;
  Buffer<double> data_;
};

inline double dot(const double* a, const double* b, Index size) {
  return (view(a, size) * view(b, size)).sum();
}
inline double norm(const double* a, Index size) { return std::sqrt(dot(a, a, size)); }
inline void add_multiple(double* to, double factor, const double* from, Index size) {
  view(to, size) += factor * view(from, size);
}

namespace thin {

inline constexpr int kDotRows =
    simd::kLanes == 8 ? 4 : 2;  // as many sums as there are registers for

// A few columns of a against kWidth of b, so that a streams through once.
template <int kWidth>
void dots(const Matrix& a, Index i, const Matrix& b, Index j, Matrix& result) {
  const Index n = a.rows(), whole = n - n % simd::kLanes;
  const Index rows = std::min<Index>(kDotRows, a.cols() - i),
              cols = std::min<Index>(kWidth, b.cols() - j);
  const double *left[kDotRows], *right[kWidth];
  for (Index r = 0; r < kDotRows; ++r) left[r] = &a(0, i + std::min(r, rows - 1));
  for (Index c = 0; c < kWidth; ++c) right[c] = &b(0, j + std::min(c, cols - 1));
  simd::Pack sums[kDotRows][kWidth];
  for (auto& row : sums) std::fill_n(row, kWidth, simd::splat(0.0));
  for (Index k = 0; k < whole; k += simd::kLanes) {
    for (int r = 0; r < kDotRows; ++r) {
      for (int c = 0; c < kWidth; ++c)
        sums[r][c] = simd::mul_add(simd::load(left[r] + k), simd::load(right[c] + k), sums[r][c]);
    }
  }
  double totals[kDotRows][kWidth];
  for (int r = 0; r < kDotRows; ++r) {
    for (int c = 0; c < kWidth; ++c) totals[r][c] = simd::sum(sums[r][c]);
  }
  for (Index r = 0; r < rows; ++r) {
    for (Index c = 0; c < cols; ++c) {
      double total = totals[r][c];
      for (Index k = whole; k < n; ++k) total += left[r][k] * right[c][k];
      result(i + r, j + c) = total;
    }
  }
}

// Two vectors' worth of rows of a, from row i on, against four columns of b.
inline void combine(const Matrix& a, Index i, const Matrix& b, Index j, Matrix& result) {
  const Index last = b.cols() - 1, depth = b.rows(), pitch = a.rows();
  const double *left = &a(i, 0), *right[4];
  for (int c = 0; c < 4; ++c) right[c] = &b(0, std::min(j + c, last));
  simd::Pack sums[2][4];
  for (auto& row : sums) std::fill_n(row, 4, simd::splat(0.0));
  for (Index k = 0; k < depth; ++k, left += pitch) {
    for (int c = 0; c < 4; ++c) {
      for (int r = 0; r < 2; ++r) {
        sums[r][c] = simd::mul_add(simd::load(left + r * simd::kLanes), simd::splat(right[c][k]),
                                   sums[r][c]);
      }
    }
  }
  for (int c = 0; c < 4; ++c) {
    for (int r = 0; r < 2; ++r)
      simd::store(&result(i + r * simd::kLanes, std::min(j + c, last)), sums[r][c]);
  }
}

}  // namespace thin

// a' b
inline Matrix inner_products(const Matrix& a, const Matrix& b, int threads) {
  constexpr Index kBlock = 16;  // columns of a that stay in cache while b passes
  Matrix result(a.cols(), b.cols());
  constexpr Index kRows = thin::kDotRows;
  const Index cols = a.cols(), width = b.cols();
  const auto kernel = width == 1 ? thin::dots<1> : thin::dots<4>;
  const auto task = [&](Index first, Index last, int) {
    for (Index block = kRows * first; block < kRows * last; block += kBlock) {
      if (block % 512 >= 496) check_interrupt();
      const Index end = std::min(block + kBlock, kRows * last);
      for (Index j = 0; j < width; j += 4) {
        for (Index i = block; i < end; i += kRows) kernel(a, i, b, j, result);
      }
    }
  };
  parallel_ranges(a.rows() * cols * width > 30'000 ? threads : 1, ceil_div(cols, kRows), task);
  return result;
}

// a b
inline Matrix product(const Matrix& a, const Matrix& b, int threads) {
  constexpr Index kRows = 2 * simd::kLanes;
  const Index n = a.rows(), depth = b.rows(), width = b.cols();
  Matrix result(n, width);
  if (n < kRows || depth == 0) {
    for (Index j = 0; j < width; ++j) {
      for (Index k = 0; k < depth; ++k) add_multiple(&result(0, j), b(k, j), &a(0, k), n);
    }
    return result;
  }
  parallel_ranges(n * depth * width > 200'000 ? threads : 1, ceil_div(width, 4),
                  [&](Index first, Index last, int) {
                    for (Index i = 0; i < n;
                         i += kRows) {  // the last block overlaps the one before
                      for (Index j = first; j < last; ++j)
                        thin::combine(a, std::min(i, n - kRows), b, 4 * j, result);
                    }
                  });
  return result;
}

}  // namespace barycentra
