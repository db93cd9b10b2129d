// Follows the leading eigenvectors, within the face, of a slowly changing matrix, by Rayleigh-Ritz
// steps on the present vectors and their residuals.
#pragma once

#include <random>
#include <utility>

#include "barycentra/core/eigensolver.hpp"
#include "barycentra/hub/face.hpp"

namespace barycentra::hub {

class LeadingSpace {
 public:
  LeadingSpace(const Face& face, Lapack lapack, int threads)
      : face_(face), lapack_(lapack), threads_(threads), vectors_(face.uniform()) {}

  const Face& face() const { return face_; }
  const Matrix& vectors() const { return vectors_; }
  const Buffer<double>& values() const { return values_; }  // falling

  // Goes on in a smaller face, with these rows of the vectors.
  void restrict_to(Face face, const Buffer<Index>& rows) {
    face_ = std::move(face);
    Matrix cut = std::exchange(vectors_, Matrix(length(rows), 0));
    cut.keep_rows(rows);
    vectors_ = orthonormalised(std::move(cut));
    if (vectors_.cols() == 0) vectors_ = face_.uniform();
  }

  // Whether a Rayleigh-Ritz step for so many vectors would cost as much as finding them exactly.
  bool is_most_of_the_face(Index wanted) const { return 5 * wanted >= 2 * face_.dimension(); }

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
        face_.project(&next(0, 0));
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
    const Eigenpairs ritz =
        tridiagonal_eigenpairs(lapack_, diagonal, below, std::min(count, size), 1);
    vectors_.keep_cols(held);
    vectors_.append(product(krylov, ritz.vectors, threads_));
  }

  // Ends with `wanted` vectors, or as many as the face has. Takes up to `steps` steps, until the
  // residuals of the first `needed` have a norm of `tolerance`.
  void refine(const Matrix& symmetric, Index wanted, int steps, Index needed = 1,
              double tolerance = 0) {
    wanted = std::min(wanted, face_.dimension());
    if (is_most_of_the_face(wanted)) return solve_exactly(symmetric, wanted);
    if (vectors_.cols() > wanted) vectors_.keep_cols(wanted);
    if (steps_++ % 10 == 0) size_ = frobenius(symmetric);
    const bool precise = tolerance <= 3e-6 * size_;
    const auto apply = precise ? inner_products<double> : inner_products<float>;
    Matrix images = apply(symmetric, vectors_, threads_);
    for (int step = 1;; ++step) {
      Matrix fresh = images;
      fresh.append(noise(symmetric.rows(), wanted - vectors_.cols()));
      fresh = orthonormalised(std::move(fresh), precise);
      vectors_.append(fresh);
      images.append(apply(symmetric, fresh, threads_));
      const Eigenpairs ritz =
          leading_eigenpairs(lapack_, inner_products(vectors_, images, threads_),
                             std::min(wanted, vectors_.cols()), threads_);
      values_ = ritz.values;
      vectors_ = product(vectors_, ritz.vectors, threads_);
      if (step == steps) return;
      images = product(images, ritz.vectors, threads_);
      if (residual(images, needed) <= tolerance) return;
    }
  }

 private:
  void solve_exactly(Matrix symmetric, Index wanted) {
    const double rise = frobenius(symmetric) + 1;  // so that the directions off the face come last
    for (Index j = 0; j < symmetric.rows(); ++j) symmetric(j, j) += rise;
    face_.project_both_sides(symmetric, threads_);
    Eigenpairs pairs = leading_eigenpairs(lapack_, symmetric, wanted, threads_);
    view(pairs.values) -= rise;
    values_ = std::move(pairs.values);
    vectors_ = std::move(pairs.vectors);
  }

  double residual(Matrix images, Index count) const {
    images.keep_cols(std::min(count, images.cols()));
    Buffer<double> norms(images.cols());
    for_slices(images.cols(), images.rows(), threads_, [&](Index j) {
      face_.project(&images(0, j));
      images.col(j) -= values_[j] * vectors_.col(j);
      norms[j] = norm(&images(0, j), images.rows());
    });
    return norm(norms.data(), length(norms));
  }

  Matrix noise(Index rows, Index cols) {
    Matrix result(rows, cols);
    const double half = std::minstd_rand::max() / 2.0;  // a distribution would differ by library
    for (Index j = 0; j < cols; ++j) {
      for (Index i = 0; i < rows; ++i) result(i, j) = static_cast<double>(random_()) / half - 1;
    }
    return result;
  }

  template <class Real>
  Matrix along_vectors(const Matrix& a) const {
    return product<Real>(vectors_, inner_products<Real>(vectors_, a, threads_), threads_);
  }

  // An orthonormal basis for what these vectors add to the present ones, within the face.
  Matrix orthonormalised(Matrix fresh, bool precise = true) const {
    const Index n = fresh.rows(), width = fresh.cols();
    for (int pass = 0; pass < 2; ++pass) {
      face_.project(fresh, threads_);
      const Matrix known =
          pass || precise ? along_vectors<double>(fresh) : along_vectors<float>(fresh);
      for_slices(width, n, threads_, [&](Index j) {
        fresh.col(j) -= known.col(j);
        fresh.col(j) *= 1 / (norm(&fresh(0, j), n) + 1e-150);
      });
    }
    // Elimination in the Gram matrix, passing over the columns that nearly depend on earlier ones.
    // Column k holds its vector's mix down to row k, and below that its products with the others.
    Matrix work = inner_products(fresh, fresh, threads_), mix(width, 0);
    for (Index k = 0; k < width; ++k) work.col(k).head(k) = 0;
    for (Index k = 0; k < width && vectors_.cols() + mix.cols() < face_.dimension(); ++k) {
      const double squared = std::exchange(work(k, k), 1.0);
      if (!(squared > 1e-5)) continue;
      for (Index j = k + 1; j < width; ++j) {
        const double factor = -work(j, k) / squared;
        add_multiple(&work(0, j), factor, &work(0, k), k + 1);
        add_multiple(&work(j, j), factor, &work(j, k), width - j);
      }
      mix.keep_cols(mix.cols() + 1);
      mix.col(mix.cols() - 1).head(k + 1) = work.col(k).head(k + 1) / std::sqrt(squared);
    }
    return product(fresh, mix, threads_);
  }

  Face face_;
  Lapack lapack_;
  int threads_;
  Matrix vectors_;
  Buffer<double> values_;
  std::minstd_rand random_;
  Index steps_ = 0;
  double size_ = 0;  // of the matrix, not long ago
};

}  // namespace barycentra::hub
