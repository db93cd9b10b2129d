// What a multiplier Z proves. A pick's lifted vector v = (1, x) lies on the face and has
// |v|^2 = k + 1, so for any number mu
//
//   v' D v  =  v' (D + Z) v  -  (k + 1) mu  +  v' S v,     S = mu I - Z on the face.
//
// The first term takes one entry from each pair of sets. If a Cholesky factorisation shows S to be
// positive definite, then with G = S^-1 the last is at least a' (G_JJ)^-1 a wherever v_J = a. For
// J = {0} that bounds every pick; for J a set, the picks that take one given point of it.
#pragma once

#include "barycentra/core/cholesky.hpp"
#include "barycentra/hub/face.hpp"

namespace barycentra::hub {

// The least of v' (D + Z) v, and per point what picking it adds. D + Z is 0 on the arrow.
struct PairBound {
  PairBound(const Sets& sets, const Matrix& d, const Matrix& z) : excess(sets.points(), 0.0) {
    const Index k = sets.count(), n = sets.points();
    Buffer<double> nearest(n);  // to the set b
    ExactSum total;
    total += d(0, 0) + z(0, 0);
    for (Index b = 0; b < k; ++b) {
      check_interrupt();
      view(nearest) = kInfinity;
      for (Index j = 1 + sets.start[b]; j <= sets.start[b + 1]; ++j)
        view(nearest) = view(nearest).min(view(&d(1, j), n) + view(&z(1, j), n));
      for (Index a = 0; a < k; ++a) {
        if (a == b) continue;
        const ArrayView part = view(&nearest[sets.start[a]], sets.size(a));
        const double least = part.minCoeff();
        total += least;
        view(&excess[sets.start[a]], sets.size(a)) += 2 * (part - least);
      }
    }
    value = total.rounded_down(2);
  }

  double value;
  Buffer<double> excess;
};

class Curvature {
 public:
  Curvature(const Face& face, const Matrix& z, int threads)
      : face_(face), z_(z), n_(z.rows()), threads_(threads), size_(frobenius(z) + 1) {}

  // Finds a mu above every eigenvalue, from a guess of the largest, and returns it with its
  // rounding.
  double factor(double eigenvalue, double margin) {
    const double rounding = 8 * kEpsilon * n_ * size_;
    Cholesky test(n_);
    for (margin = std::max(margin, rounding);; margin *= 4) {
      check_interrupt();
      const double mu = eigenvalue + margin < size_ ? eigenvalue + margin : size_;
      fill(test.matrix(), mu);
      if (test.is_positive_definite(threads_)) {
        invert(test);
        return mu + rounding;
      }
      if (mu == size_) throw std::runtime_error("the relaxation's multiplier is not finite");
    }
  }

  // For each of these entries of v, the least v' S v with that one 1 and the others 0.
  Buffer<double> least_with_one_of(Index first, Index count) {
    Matrix rows(n_ - first, count);
    for (Index j = 0; j < count; ++j) {
      for (Index i = j; i < rows.rows(); ++i) rows(i, j) = root_(first + j, first + i);
    }
    const Matrix gram = inner_products(rows, rows, threads_);
    // |true row - computed row| <= blur |row|, and (a + b)^2 <= (1 + t) a^2 + (1 + 1 / t) b^2.
    constexpr double kShare = 1e-5;
    const double ridge =
        (2 * blur_ * blur_ / kShare + 8 * kEpsilon * n_) * std::pow(frobenius(rows), 2);
    Cholesky block(count);
    block.matrix().entries().setZero();
    for (Index i = 0; i < count; ++i) {
      for (Index j = 0; j <= i; ++j) block.matrix()(i, j) = gram(j, i);
      block.matrix()(i, i) += ridge;
    }
    Buffer<double> least(count, 0.0);
    if (!block.is_positive_definite(1)) return least;
    PanelMatrix root(0, 0, PanelMatrix::Shape::kFull);
    invert_factor(block, root, 1);
    for (Index i = 0; i < count; ++i) {
      for (Index j = i; j < count; ++j) least[i] += root(i, j) * root(i, j) / (1 + 2 * kShare);
    }
    return least;
  }

 private:
  // S on the face; the directions off it get `size_`.
  void fill(PanelMatrix& lower, double mu) const {
    Matrix shifted = z_;
    shifted.entries() *= -1.0;
    for (Index j = 0; j < n_; ++j) shifted(j, j) += mu - size_;
    face_.project_both_sides(shifted, threads_);
    lower.entries().setZero();
    for (Index i = 0; i < n_; ++i) {
      for (Index j = 0; j <= i; ++j) lower(i, j) = shifted(j, i);
      lower(i, i) += size_;
    }
  }

  void invert(const Cholesky& factor) {
    invert_factor(factor, root_, threads_);
    double squares = 0;
    for (Index i = 0; i < root_.row_tiles(); ++i)
      squares += view(root_.tile(i, i), (root_.row_tiles() - i) * kTileSize).square().sum();
    blur_ = kEpsilon * n_ * std::sqrt(2 * size_ * n_ * squares);  // n eps |L| |L^-1|
  }

  const Face& face_;
  const Matrix& z_;
  Index n_;
  int threads_;
  double size_, blur_ = 0;
  PanelMatrix root_;  // G = root root'
};

}  // namespace barycentra::hub
