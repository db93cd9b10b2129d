// Column-major matrices and their thin products. Eigen's general product would pack a large matrix
// to multiply it by a few vectors, and its expressions on blocks are slow to compile.
#pragma once

#include "barycentra/core/thread_pool.hpp"

namespace barycentra {

class Matrix {
 public:
  Matrix() = default;
  Matrix(Index rows, Index cols) : rows_(rows), cols_(cols), data_(rows * cols, 0.0) {}
  // Its entries are for the caller to set, so that each thread is the first to touch its own.
  static Matrix unset(Index rows, Index cols) {
    Matrix result(rows, 0);
    result.data_.resize(rows * (result.cols_ = cols));
    return result;
  }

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
    data_.resize(rows_ * (cols_ += more.cols_));
    std::copy_backward(more.data_.begin(), more.data_.end(), data_.end());
  }
  // In place; the places rise.
  void keep_rows(const Buffer<Index>& rows) {
    Index next = 0;
    for (Index j = 0; j < cols_; ++j) {
      for (const Index i : rows) data_[next++] = (*this)(i, j);
    }
    rows_ = length(rows);
    data_.resize(next);
  }
  void keep_rows_and_cols(const Buffer<Index>& places) {
    for (Index j = 0; j < length(places); ++j) col(j) = col(places[j]);
    keep_cols(length(places));
    keep_rows(places);
    if (data_.capacity() > 4 * data_.size()) data_.shrink_to_fit();
  }
  void transpose_square() {
    for (Index block = 0; block < rows_; block += 32) {
      for (Index j = block; j < rows_; ++j) {
        for (Index i = block; i < std::min(block + 32, j); ++i)
          std::swap((*this)(i, j), (*this)(j, i));
      }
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
inline double frobenius(const Matrix& a) { return norm(&a(0, 0), a.rows() * a.cols()); }
inline void add_multiple(double* to, double factor, const double* from, Index size) {
  view(to, size) += factor * view(from, size);
}

// Calls task(k) for `count` columns or panels of so many entries each, on one range a thread.
template <class Task>
void for_slices(Index count, Index entries, int threads, const Task& task) {
  parallel_ranges(threads_for(count * entries, 8000, threads), count,
                  [&](Index first, Index last, int) {
                    for (Index k = first; k < last; ++k) {
                      if (k % 256 == 255) check_interrupt();
                      task(k);
                    }
                  });
}

// A left factor in panels of rows, stored column after column, as double or float.
template <class Real>
class Packed {
 public:
  Packed(const Matrix& a, bool transposed, int threads)
      : rows_(transposed ? a.cols() : a.rows()),
        depth_(transposed ? a.rows() : a.cols()),
        data_(ceil_div(rows_, kRows) * kRows * depth_) {
    for_slices(depth_, rows_, threads, [&](Index k) {
      for (Index first = 0; first < rows_; first += kRows) {
        const Index count = std::min<Index>(kRows, rows_ - first);
        Real* to = &data_[first * depth_ + k * kRows];
        if (transposed) {
          for (Index i = 0; i < count; ++i) to[i] = static_cast<Real>(a(k, first + i));
        } else {
          for (Index i = 0; i < count; ++i) to[i] = static_cast<Real>(a(first + i, k));
        }
        std::fill(to + count, to + kRows, Real{0});
      }
    });
  }

  // Adds columns first..last of this times b, one after the other from `to` on.
  void multiply(const Matrix& b, Index first, Index last, double* to) const {
    Buffer<Real> right(kBlock * kDepth);
    for (Index k = 0; k < depth_; k += kDepth) {
      const Index depth = std::min(kDepth, depth_ - k);
      if (last - first > 256) check_interrupt();
      for (Index block = first; block < last; block += kBlock) {
        const Index cols = std::min(kBlock, last - block);
        for (Index j = 0; j < ceil_div(cols, kCols) * kCols; ++j) {
          const double* from = &b(k, block + std::min(j, cols - 1));
          for (Index t = 0; t < depth; ++t) right[j * kDepth + t] = static_cast<Real>(from[t]);
        }
        for (Index i = 0; i < rows_; i += kRows) {
          const Index rows = std::min<Index>(kRows, rows_ - i);
          const auto tile = rows > 2 * kLanes ? add_tile<3>
                            : rows > kLanes   ? add_tile<2>
                                              : add_tile<1>;
          for (Index j = 0; j < cols; j += kCols) {
            tile(&data_[i * depth_ + k * kRows], &right[j * kDepth], depth, rows,
                 std::min<Index>(kCols, cols - j), to + (block - first + j) * rows_ + i, rows_);
          }
        }
      }
    }
  }

  Matrix times(const Matrix& b, int threads) const {
    if (rows_ == 0 || depth_ == 0) return Matrix(rows_, b.cols());
    Matrix result = Matrix::unset(rows_, b.cols());
    parallel_ranges(threads_for(rows_ * depth_ * b.cols(), 200'000, threads),
                    ceil_div(b.cols(), kCols), [&](Index begin, Index end, int) {
                      const Index first = begin * kCols, last = std::min(end * kCols, b.cols());
                      if (first >= last) return;
                      std::fill_n(&result(0, first), (last - first) * rows_, 0.0);
                      multiply(b, first, last, &result(0, first));
                    });
    return result;
  }

 private:
  using Pack = typename simd::packet::packet_traits<Real>::type;
  // A tile of sums fills three quarters of the registers.
  static constexpr int kLanes = simd::packet::packet_traits<Real>::size, kRows = 3 * kLanes,
                       kCols = simd::kManyRegisters ? 8 : 4;

  static constexpr Index kBlock = 48, kDepth = 272;  // of the right factor, to stay in cache

  template <int kPacks>
  static void add_tile(const Real* left, const Real* right, Index depth, Index rows, Index cols,
                       double* to, Index pitch) {
    using namespace simd::packet;
    Pack sums[kCols * kPacks];
    BARYCENTRA_UNROLL  // early, or the sums would live in memory
        for (int s = 0; s < kCols * kPacks; ++s) sums[s] = pset1<Pack>(0);
    for (Index k = 0; k < depth; ++k, left += kRows) {
      BARYCENTRA_UNROLL
      for (int s = 0; s < kCols * kPacks; ++s) {
        sums[s] = pmadd(ploadu<Pack>(left + s % kPacks * kLanes),
                        pset1<Pack>(right[s / kPacks * kDepth + k]), sums[s]);
      }
    }
    Real done[kCols * kPacks * kLanes];
    BARYCENTRA_UNROLL
    for (int s = 0; s < kCols * kPacks; ++s) pstoreu(&done[s * kLanes], sums[s]);
    for (Index c = 0; c < cols; ++c, to += pitch) {
      for (Index r = 0; r < rows; ++r) to[r] += done[c * kPacks * kLanes + r];
    }
  }

  Index rows_, depth_;
  Buffer<Real> data_;
};

inline Matrix transposed(const Matrix& a, int threads) {
  Matrix result = Matrix::unset(a.cols(), a.rows());
  for_slices(ceil_div(a.cols(), 16), 16 * a.rows(), threads, [&](Index block) {
    const Index first = 16 * block, last = std::min(first + 16, a.cols());
    for (Index i = 0; i < a.rows(); ++i) {
      for (Index j = first; j < last; ++j) result(j, i) = a(i, j);
    }
  });
  return result;
}

// a' b. Only b is copied, so a may be large.
template <class Real = double>
Matrix inner_products(const Matrix& a, const Matrix& b, int threads) {
  if (b.cols() != 1) return transposed(Packed<Real>(b, true, threads).times(a, threads), threads);
  Matrix result(a.cols(), 1);
  for_slices(a.cols(), a.rows(), threads,
             [&](Index j) { result(j, 0) = dot(&a(0, j), &b(0, 0), a.rows()); });
  return result;
}

// a b
template <class Real = double>
Matrix product(const Matrix& a, const Matrix& b, int threads) {
  return Packed<Real>(a, false, threads).times(b, threads);
}

}  // namespace barycentra
