// The face on which every lifted pick [1; x][1; x]' lies, and leading eigenvectors within it.
#pragma once

#include <Eigen/Eigenvalues>
#include <random>

#include "barycentra/hub/sets.hpp"

namespace barycentra::hub {

using Matrix = Eigen::MatrixXd;

// The vectors (x0, x) in which every set sums to x0: those that sum to zero in each set, and one
// more.
class Face {
 public:
  explicit Face(const Sets& sets) : start_(sets.start), uniform_(sets.points() + 1) {
    uniform_[0] = 1;
    for (Index i = 0; i < sets.count(); ++i) {
      uniform_.segment(1 + start_[i], sets.size(i)).setConstant(1.0 / sets.size(i));
    }
    uniform_.normalize();
  }

  Index dimension() const { return uniform_.size() - length(start_) + 1; }
  const Eigen::VectorXd& uniform() const { return uniform_; }

  void project(Eigen::Ref<Matrix> vectors) const {
    for (auto column : vectors.colwise()) {
      const double along = uniform_.dot(column);
      column[0] = 0;
      for (Index i = 0; i + 1 < length(start_); ++i) {
        auto part = column.segment(1 + start_[i], start_[i + 1] - start_[i]).array();
        part -= part.mean();
      }
      column += along * uniform_;
    }
  }

  void project_both_sides(Matrix& symmetric) const {
    project(symmetric);
    symmetric.transposeInPlace();
    project(symmetric);
  }

 private:
  Buffer<Index> start_;
  Eigen::VectorXd uniform_;
};

// Follows the leading eigenvectors of a slowly changing matrix, by Rayleigh-Ritz steps on the
// present vectors and their residuals.
class LeadingSpace {
 public:
  LeadingSpace(const Face& face, int threads)
      : face_(face), threads_(threads), vectors_(face.uniform()) {}

  const Matrix& vectors() const { return vectors_; }
  const Eigen::VectorXd& values() const { return values_; }  // falling

  void start_from(const Matrix& vectors) { vectors_ = vectors; }

  // Rayleigh-Ritz steps are slow to notice an eigenvalue that rises out of a cluster. This replaces
  // the last `count` vectors by the best that Lanczos finds outside the others.
  void explore(const Matrix& symmetric, Index count, Index depth) {
    const Index n = symmetric.rows(), held = std::max<Index>(vectors_.cols() - count, 1);
    depth = std::min(depth, face_.dimension() - held);
    Matrix basis(n, held + depth + 1), small = Matrix::Zero(depth + 1, depth + 1), next(n, 1);
    basis.leftCols(held) = vectors_.leftCols(held);
    for (double& entry : next.reshaped()) entry = noise_(random_);
    if (held < vectors_.cols()) next = next.normalized() + 3 * vectors_.col(held);
    Index size = 0;
    for (; size < depth; ++size) {
      const double before = next.norm();
      for (int pass = 0; pass < 2; ++pass) {
        face_.project(next);
        for (Index j = 0; j < held + size; ++j)
          next.col(0) -= basis.col(j).dot(next.col(0)) * basis.col(j);
      }
      if (!(next.norm() > 1e-8 * before)) break;
      if (size) small(size, size - 1) = next.norm();
      basis.col(held + size) = next.normalized();
      next = times(symmetric, basis.col(held + size));
      small(size, size) = basis.col(held + size).dot(next.col(0));
    }
    count = std::min(count, size);
    if (count == 0) return;
    const Eigen::SelfAdjointEigenSolver<Matrix> ritz(Matrix(small.topLeftCorner(size, size)));
    vectors_.conservativeResize(n, held + count);
    vectors_.rightCols(count) = product(basis.middleCols(held, size),
                                        ritz.eigenvectors().rightCols(count).rowwise().reverse());
  }

  // Ends with `wanted` vectors, or as many as the face has.
  void refine(const Matrix& symmetric, Index wanted, int steps) {
    const Index n = symmetric.rows();
    wanted = std::min(wanted, face_.dimension());
    if (vectors_.cols() > wanted) vectors_.conservativeResize(n, wanted);
    Matrix images = times(symmetric, vectors_);
    for (int step = 0; step < steps; ++step) {
      const Index have = vectors_.cols();
      Matrix basis(n, have + wanted);
      basis.leftCols(have) = vectors_;
      basis.middleCols(have, have) = images;
      for (double& entry : basis.rightCols(wanted - have).reshaped()) entry = noise_(random_);
      const Index size = orthonormalise(basis, have);
      images.conservativeResize(n, size);
      images.rightCols(size - have) = times(symmetric, basis.middleCols(have, size - have));
      const Eigen::SelfAdjointEigenSolver<Matrix> small(
          product(basis.leftCols(size).transpose(), images));
      const Index kept = std::min(wanted, size);
      const Matrix rotation = small.eigenvectors().rightCols(kept).rowwise().reverse();
      values_ = small.eigenvalues().tail(kept).reverse();
      vectors_ = product(basis.leftCols(size), rotation);
      images = product(images, rotation);
    }
  }

 private:
  static Matrix product(const Matrix& left, const Matrix& right) { return left * right; }

  Matrix times(const Matrix& symmetric, const Matrix& vectors) const {
    const Index n = symmetric.rows(), width = vectors.cols();
    Matrix result(n, width);
    parallel_ranges(n * n * width > 30'000 ? threads_ : 1, ceil_div(n, 2),
                    [&](Index first, Index last, int) {
                      // Sixteen rows stay in cache while the vectors pass.
                      for (Index block = first; block < last; block += 8) {
                        for (Index c = 0; c < width; c += 4) {
                          for (Index pair = block; pair < std::min(block + 8, last); ++pair) {
                            const Index rows[2] = {2 * pair, std::min(2 * pair + 1, n - 1)};
                            dots(symmetric, rows, vectors, c, result);
                          }
                        }
                      }
                    });
    return result;
  }

  // Two rows against four vectors: the matrix streams through once, with no packing.
  static void dots(const Matrix& symmetric, const Index* rows, const Matrix& vectors, Index first,
                   Matrix& result) {
    const Index n = symmetric.rows(), whole = n - n % simd::kLanes;
    const double *a[2] = {&symmetric(0, rows[0]), &symmetric(0, rows[1])}, *b[4];
    for (int c = 0; c < 4; ++c) b[c] = &vectors(0, std::min(first + c, vectors.cols() - 1));
    simd::Pack sums[2][4];
    for (auto& row : sums) std::fill_n(row, 4, simd::splat(0.0));
    for (Index k = 0; k < whole; k += simd::kLanes) {
      for (int r = 0; r < 2; ++r) {
        for (int c = 0; c < 4; ++c)
          sums[r][c] = simd::mul_add(simd::load(a[r] + k), simd::load(b[c] + k), sums[r][c]);
      }
    }
    for (int r = 0; r < 2; ++r) {
      for (int c = 0; c < 4; ++c) {
        double total = simd::sum(sums[r][c]);
        for (Index k = whole; k < n; ++k) total += a[r][k] * b[c][k];
        if (first + c < vectors.cols()) result(rows[r], first + c) = total;
      }
    }
  }

  // Makes the columns from `done` on orthonormal within the face; returns how many columns survive.
  Index orthonormalise(Matrix& basis, Index done) const {
    const Matrix known = basis.leftCols(done), across = known.transpose();
    Matrix fresh = basis.rightCols(basis.cols() - done);
    for (int pass = 0; pass < 2; ++pass) {
      face_.project(fresh);
      fresh -= product(known, product(across, fresh));
      for (auto column : fresh.colwise()) column /= column.norm() + 1e-150;
    }
    // Cholesky of the Gram matrix, passing over the columns that nearly depend on earlier ones.
    const Matrix gram = product(fresh.transpose(), fresh);
    Matrix mix = Matrix::Zero(fresh.cols(), fresh.cols());
    Index kept = 0;
    for (Index k = 0; k < fresh.cols() && done + kept < face_.dimension(); ++k) {
      Eigen::VectorXd column = Eigen::VectorXd::Unit(fresh.cols(), k);
      for (Index j = 0; j < kept; ++j) column -= mix.col(j).dot(gram.col(k)) * mix.col(j);
      double squared = 0;
      for (Index j = 0; j <= k; ++j) squared += column[j] * gram.col(j).dot(column);
      if (squared > 1e-5) mix.col(kept++) = column / std::sqrt(squared);
    }
    basis.middleCols(done, kept) = product(fresh, mix.leftCols(kept));
    return done + kept;
  }

  const Face& face_;
  int threads_;
  Matrix vectors_;
  Eigen::VectorXd values_;
  std::minstd_rand random_;
  std::uniform_real_distribution<double> noise_{-1, 1};
};

}  // namespace barycentra::hub
