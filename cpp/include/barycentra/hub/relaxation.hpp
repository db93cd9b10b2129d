// The doubly non-negative relaxation, by relaxed Peaceman-Rachford splitting:
//
//   min <D, Y>  with  Y = X,  X positive semidefinite on the face, of trace k + 1,  and
//   0 <= Y <= 1, Y_00 = 1, zeros between points of one set (gangster), diagonal = first row
//   (arrow).
//
// At the optimum D + Z vanishes on the arrow, so the multiplier Z is held there. X is nearly of
// rank one, and only its leading eigenvectors are followed.
#pragma once

#include "barycentra/core/cholesky.hpp"
#include "barycentra/hub/leading_space.hpp"
#include "barycentra/hub/set_search.hpp"

namespace barycentra::hub {

class Relaxation {
 public:
  // Dearer pairs than `dearest` count as that: the bound stays valid, and outliers do no harm.
  Relaxation(Sets sets, double dearest, Dstev* dstev, int threads)
      : sets_(std::move(sets)),
        dstev_(dstev),
        n_(sets_.points() + 1),
        threads_(n_ > 100 ? threads : 1),
        face_(sets_),
        primal_(face_, dstev, threads_),
        dual_(face_, dstev, threads_),
        d_(n_, n_),
        z_(n_, n_),
        set_of_(n_, -1) {
    pairwise_form(sets_, &d_(1, 1), n_, threads);
    for (Index k = 0; k < n_ * n_; ++k) (&d_(0, 0))[k] = std::min((&d_(0, 0))[k], dearest) / 2;
    for (Index i = 0; i < sets_.count(); ++i) {
      std::fill_n(&set_of_[1 + sets_.start[i]], sets_.size(i), i);
    }
    for (Index j = 1; j < n_; ++j) d_(j, j) = sets_.prices[j - 1];
    // Neither step changes a pick's cost but by `shift_` and `scale_`.
    face_.project_both_sides(d_);
    const double* uniform = &face_.uniform()(0, 0);
    const double corner = uniform[0] * uniform[0];
    shift_ = dot(uniform, &inner_products(d_, face_.uniform(), threads_)(0, 0), n_) / corner;
    d_(0, 0) -= shift_;
    face_.project_both_sides(d_);
    scale_ = std::max(frobenius(d_) / trace(), 1e-280);
    d_.entries() /= scale_;
    for (Index j = 0; j < n_; ++j) {
      z_(j, j) = -d_(j, j);
      z_(0, j) = z_(j, 0) = -d_(j, 0);
    }
    factor_ = face_.uniform();
    factor_.entries() /= uniform[0];
    m_ = columns_of_x(0, n_);
    add_multiple(&m_(0, 0), 1 / penalty_, &z_(0, 0), n_ * n_);
  }

  void step() {
    check_interrupt();
    if (steps_ % 10 == 5 || (residual() < 1e-5 && steps_ % 2)) primal_.explore(m_, 2, 30);
    primal_.refine(m_, std::min<Index>(rank_ + guards_ + rank_ / 4, kMostVectors),
                   steps_++ ? 1 : 10);
    take_simplex_part();
    const double old_penalty = penalty_;
    if (steps_ % 10 == 0) {
      if (primal_residual_ > 15 * dual_residual_) penalty_ *= 1.5;
      if (dual_residual_ > primal_residual_) penalty_ /= 1.5;
    }
    Buffer<double> sums(2 * threads_, 0.0);
    parallel_ranges(threads_, n_, [&](Index first, Index last, int part) {
      Buffer<double> y(n_), scratch(n_);
      for (Index block = first; block < last; block += 16) {
        const Matrix x = columns_of_x(block, std::min<Index>(16, last - block));
        for (Index k = 0; k < x.cols(); ++k) {
          update_column(block + k, old_penalty, &x(0, k), y.data(), scratch.data(),
                        &sums[2 * part]);
        }
      }
    });
    for (Index k = 2; k < length(sums); ++k) sums[k % 2] += sums[k];
    primal_residual_ = std::sqrt(sums[0]) / trace();
    dual_residual_ = penalty_ * std::sqrt(sums[1]) / trace();
  }

  // For when the steps have settled although an eigenvector hides in a cluster: follows more of
  // them from now on, and finds them exactly if that is affordable.
  void widen() {
    guards_ = std::min(guards_ + 12, kMostVectors);
    if (n_ > kLargestInFull) return;
    Matrix raised = m_;  // so that the directions off the face come last
    const double rise = frobenius(m_);
    for (Index j = 0; j < n_; ++j) raised(j, j) += rise;
    face_.project_both_sides(raised);
    const Index width = std::min(rank_ + guards_, face_.dimension());
    primal_.start_from(leading_eigenpairs(dstev_, std::move(raised), width).vectors);
  }

  const Sets& sets() const { return sets_; }
  double residual() const { return std::max(primal_residual_, dual_residual_); }
  Index rank() const { return rank_; }
  // X's first column without its first entry: how much of each point is picked.
  Buffer<double> shares() const {
    const Matrix first = columns_of_x(0, 1);
    return {&first(1, 0), &first(1, 0) + (n_ - 1)};
  }

  // The Lagrangian bound with an estimate of the largest eigenvalue, which may be too low.
  double estimate() {
    if (steps_) dual_.start_from(primal_.vectors());
    dual_.refine(z_, rank_ + 3, 1);
    return bound_with(dual_.values()[0]);
  }

  // The same with a value that a Cholesky factorisation proves to lie above every eigenvalue.
  double proven_bound() {
    estimate();
    dual_.explore(z_, 2, 80);
    dual_.refine(z_, rank_ + 3, 4);
    constexpr double kOutside = 1;  // what the directions off the face get
    const double size = frobenius(z_) + kOutside, rounding = 4 * kEpsilon * n_ * size;
    Cholesky test(n_);
    for (double margin = std::max(rounding, 1e-3 * residual());; margin *= 4) {
      const double value = dual_.values()[0] + margin;
      if (!(value < size)) return bound_with(size);
      check_interrupt();
      Matrix shifted = z_;
      shifted.entries() /= -1.0;
      for (Index j = 0; j < n_; ++j) shifted(j, j) += value - kOutside;
      face_.project_both_sides(shifted);
      test.matrix().entries().setZero();
      for (Index i = 0; i < n_; ++i) {
        for (Index j = 0; j <= i; ++j) test.matrix()(i, j) = shifted(j, i);
        test.matrix()(i, i) += kOutside;
      }
      if (test.is_positive_definite(threads_)) return bound_with(value + rounding);
    }
  }

  // Picks from X's first column, its leading eigenvector, and, to break ties, from conditioning on
  // one pick after another; each is then improved.
  Found round() const {
    Found found;
    Buffer<Pick> picks(sets_.count());
    Buffer<double> scratch(2 * sets_.dimension);
    const auto keep = [&] {
      found.add(picks.data(), sets_.count(), improve(sets_, picks.data(), scratch.data()));
    };
    const auto largest = [&](const Buffer<double>& scores, Index set) {
      const double* all = scores.data();
      return static_cast<Pick>(
          std::max_element(all + sets_.start[set], all + sets_.start[set + 1]) - all);
    };
    const Buffer<double> picked = shares();
    Buffer<double> leading(n_ - 1, 0.0);
    add_multiple(leading.data(), factor_(0, 0), &factor_(1, 0), n_ - 1);
    for (const Buffer<double>& scores : {picked, leading}) {
      for (Index i = 0; i < sets_.count(); ++i) picks[i] = largest(scores, i);
      keep();
    }
    for (Index lead = 0; lead < std::min<Index>(sets_.count(), 4); ++lead) {
      Buffer<double> scores(n_ - 1, 0.0);
      add_multiple(scores.data(), 1e-3, picked.data(), n_ - 1);
      for (Index k = 0; k < sets_.count(); ++k) {
        const Index i = (k + lead * sets_.count() / 4 + steps_) % sets_.count();
        picks[i] = largest(scores, i);
        add_multiple(scores.data(), 1, &columns_of_x(1 + picks[i], 1)(1, 0), n_ - 1);
      }
      keep();
    }
    return found;
  }

 private:
  static constexpr Index kMostVectors = 160, kLargestInFull = 1000;
  static constexpr double kRelaxation = 0.9;
  double trace() const { return static_cast<double>(sets_.count() + 1); }
  static double frobenius(const Matrix& a) { return norm(&a(0, 0), a.rows() * a.cols()); }

  Matrix columns_of_x(Index first, Index count) const {
    Matrix rows(factor_.cols(), count);
    for (Index k = 0; k < count; ++k) {
      for (Index r = 0; r < rows.rows(); ++r) rows(r, k) = factor_(first + k, r);
    }
    return product(factor_, rows, 1);
  }

  // X = factor_ factor_': the eigenvalues projected onto the simplex of total k + 1.
  void take_simplex_part() {
    const Buffer<double>& values = primal_.values();
    double total = values[0];
    for (rank_ = 1; rank_ < length(values) && values[rank_] * rank_ > total - trace(); ++rank_)
      total += values[rank_];
    const double cut = (total - trace()) / static_cast<double>(rank_);
    factor_ = primal_.vectors();
    factor_.keep_cols(rank_);
    arrow_.assign(n_, 0.0);
    for (Index r = 0; r < rank_; ++r) {
      const double root = std::sqrt(values[r] - cut);
      double* column = &factor_(0, r);
      for (Index i = 0; i < n_; ++i) {
        column[i] *= root;
        arrow_[i] += column[i] * (2 * column[0] + column[i]) / 3;
      }
    }
    for (double& entry : arrow_) entry = std::clamp(entry, 0.0, 1.0);
    arrow_[0] = 1;
  }

  // Both multiplier steps and the Y step; m_ holds Y + Z / penalty.
  void update_column(Index j, double old_penalty, const double* x, double* __restrict y,
                     double* __restrict apart, double* sums) {
    double* __restrict z = &z_(0, j), * __restrict m = &m_(0, j);
    const double* d = &d_(0, j);
    const double rate = j > 0 ? kRelaxation * penalty_ : 0, inverse = 1 / penalty_;
    const double held[2] = {z[0], z[j]}, old_inverse = 1 / old_penalty;
    const Index n = n_;
    for (Index i = 0; i < n; ++i) {
      m[i] -= z[i] * old_inverse;  // the last Y
      z[i] += rate * (m[i] - x[i]);
      y[i] = std::min(std::max(x[i] - (d[i] + z[i]) * inverse, 0.0), 1.0);
    }
    const double corner = held[0] + kRelaxation * penalty_ * (m[0] + 1 - 2 * x[0]);
    if (j == 0) {
      std::copy_n(arrow_.data(), n, y);
    } else {
      std::fill_n(y + 1 + sets_.start[set_of_[j]], sets_.size(set_of_[j]), 0.0);
      y[0] = y[j] = arrow_[j];
    }
    for (Index i = 0; i < n; ++i) {
      apart[i] = y[i] - x[i];
      z[i] += rate * apart[i];
      m[i] -= y[i];
    }
    z[j] = held[1];
    z[0] = j == 0 ? corner : held[0];
    sums[0] += dot(apart, apart, n);
    sums[1] += dot(m, m, n);
    for (Index i = 0; i < n; ++i) m[i] = y[i] + z[i] * inverse;
  }

  // A pick takes one entry of D + Z from each pair of sets, and <Z, Y> <= (k + 1) * eigenvalue.
  double bound_with(double eigenvalue) const {
    ExactSum total;
    total += d_(0, 0) + z_(0, 0) - trace() * eigenvalue;
    Buffer<double> least;
    for (Index a = 1; a < sets_.count(); ++a) {
      const Index rows = 1 + sets_.start[a];
      least.assign(rows, kInfinity);
      for (Index j = rows; j <= sets_.start[a + 1]; ++j) {
        const double *d = &d_(0, j), *z = &z_(0, j);
        for (Index i = 0; i < rows; ++i) least[i] = std::min(least[i], d[i] + z[i]);
      }
      for (Index b = 0; b < a; ++b)
        total += 2 * view(&least[1 + sets_.start[b]], sets_.size(b)).minCoeff();
    }
    return shift_ + scale_ * total.rounded_down(2) - 1e-13 * (std::abs(shift_) + scale_ * trace());
  }

  Sets sets_;
  Dstev* dstev_;
  Index n_;
  int threads_;
  Face face_;
  LeadingSpace primal_, dual_;
  Matrix d_, z_, m_, factor_;
  Buffer<double> arrow_;
  Buffer<Index> set_of_;
  double shift_ = 0, scale_ = 1, penalty_ = 0.3, primal_residual_ = 1, dual_residual_ = 1;
  Index rank_ = 1, guards_ = 3, steps_ = 0;
};

}  // namespace barycentra::hub
