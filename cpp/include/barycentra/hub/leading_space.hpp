// Follows the leading eigenvectors, within the face, of a slowly changing matrix, by Rayleigh-Ritz
// steps on the present vectors and their residuals.
#pragma once

#include <random>

#include "barycentra/core/eigensolver.hpp"
#include "barycentra/hub/face.hpp"

namespace barycentra::hub {

class LeadingSpace {
 public:
  LeadingSpace(const Face& face, Dstev* dstev, int threads)
      : face_(face), dstev_(dstev), threads_(threads), vectors_(face.uniform()) {}

  const Matrix& vectors() const { return vectors_; }
  const Buffer<double>& values() const { return values_; }  // falling

  void start_from(const Matrix& vectors) { vectors_ = vectors; }

  // Rayleigh-Ritz steps are slow to notice an eigenvalue that rises out of a cluster. This replaces
  // the last `count` vectors by the best that Lanczos finds outside the others.
  void explore(const Matrix& symmetric, Index count, Index depth) {
    const Index n = symmetric.rows(), held = std::max<Index>(vectors_.cols() - count, 1);
    depth = std::min(depth, face_.dimension() - held);
    Matrix krylov(n, 0), next = noise(n, 1);
    Buffer<double> diagonal, below;
    if (held < vectors_.cols())
      add_multiple(&next(0, 0), 3 * norm(&next(0, 0), n), &vectors_(0, held), n);
    while (krylov.cols() < depth) {
      const double before = norm(&next(0, 0), n);
      for (int pass = 0; pass < 2; ++pass) {
        face_.project(next);
        for (Index j = 0; j < held + krylov.cols(); ++j) {
          const double* known = j < held ? &vectors_(0, j) : &krylov(0, j - held);
          add_multiple(&next(0, 0), -dot(known, &next(0, 0), n), known, n);
        }
      }
      const double after = norm(&next(0, 0), n);
      if (!(after > 1e-8 * before)) break;
      below.push_back(after);
      next.entries() /= after;
      krylov.append(next);
      next = inner_products(symmetric, next, threads_);
      diagonal.push_back(dot(&krylov(0, krylov.cols() - 1), &next(0, 0), n));
    }
    const Index size = krylov.cols();
    if (size == 0) return;
    below.erase(below.begin());
    const Eigenpairs ritz = tridiagonal_eigenpairs(dstev_, diagonal, below, std::min(count, size));
    vectors_.keep_cols(held);
    vectors_.append(product(krylov, ritz.vectors, threads_));
  }

  // Ends with `wanted` vectors, or as many as the face has.
  void refine(const Matrix& symmetric, Index wanted, int steps) {
    wanted = std::min(wanted, face_.dimension());
    if (vectors_.cols() > wanted) vectors_.keep_cols(wanted);
    Matrix images = inner_products(symmetric, vectors_, threads_);
    for (int step = 0; step < steps; ++step) {
      Matrix fresh = images;
      fresh.append(noise(symmetric.rows(), wanted - vectors_.cols()));
      fresh = orthonormalised(std::move(fresh));
      vectors_.append(fresh);
      images.append(inner_products(symmetric, fresh, threads_));
      const Eigenpairs ritz = leading_eigenpairs(dstev_, inner_products(vectors_, images, threads_),
                                                 std::min(wanted, vectors_.cols()));
      values_ = ritz.values;
      vectors_ = product(vectors_, ritz.vectors, threads_);
      if (step + 1 < steps) images = product(images, ritz.vectors, threads_);
    }
  }

 private:
  Matrix noise(Index rows, Index cols) {
    Matrix result(rows, cols);
    const double half = std::minstd_rand::max() / 2.0;  // a distribution would differ by library
    for (Index j = 0; j < cols; ++j) {
      for (Index i = 0; i < rows; ++i) result(i, j) = static_cast<double>(random_()) / half - 1;
    }
    return result;
  }

  // An orthonormal basis for what these vectors add to the present ones, within the face.
  Matrix orthonormalised(Matrix fresh) const {
    const Index n = fresh.rows(), width = fresh.cols();
    for (int pass = 0; pass < 2; ++pass) {
      face_.project(fresh);
      fresh.entries() -=
          product(vectors_, inner_products(vectors_, fresh, threads_), threads_).entries();
      for (Index j = 0; j < width; ++j) fresh.col(j) /= norm(&fresh(0, j), n) + 1e-150;
    }
    // Cholesky of the Gram matrix, passing over the columns that nearly depend on earlier ones.
    const Matrix gram = inner_products(fresh, fresh, threads_);
    Matrix mix(width, 0);
    for (Index k = 0; k < width && vectors_.cols() + mix.cols() < face_.dimension(); ++k) {
      Matrix column(width, 1);
      column(k, 0) = 1;
      for (Index j = 0; j < mix.cols(); ++j) {
        add_multiple(&column(0, 0), -dot(&mix(0, j), &gram(0, k), k), &mix(0, j), k);
      }
      double squared = 0;
      for (Index j = 0; j <= k; ++j)
        squared += column(j, 0) * dot(&gram(0, j), &column(0, 0), k + 1);
      if (!(squared > 1e-5)) continue;
      column.entries() /= std::sqrt(squared);
      mix.append(column);
    }
    return product(fresh, mix, threads_);
  }

  const Face& face_;
  Dstev* dstev_;
  int threads_;
  Matrix vectors_;
  Buffer<double> values_;
  std::minstd_rand random_;
};

}  // namespace barycentra::hub
