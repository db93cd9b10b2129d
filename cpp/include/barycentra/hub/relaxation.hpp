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
#include "barycentra/hub/face.hpp"
#include "barycentra/hub/set_search.hpp"

namespace barycentra::hub {

class Relaxation {
 public:
  Relaxation(Sets sets, int threads)
      : sets_(std::move(sets)),
        n_(sets_.points() + 1),
        threads_(n_ > 100 ? threads : 1),
        face_(sets_),
        primal_(face_, threads_),
        dual_(face_, threads_),
        d_(Matrix::Zero(n_, n_)),
        set_of_(n_, -1) {
    Buffer<double> prices(n_ - 1);
    pairwise_form(sets_, &d_(1, 1), n_, prices.data(), threads);
    d_ *= 0.5;
    for (Index i = 0; i < sets_.count(); ++i) {
      std::fill_n(&set_of_[1 + sets_.start[i]], sets_.size(i), i);
    }
    d_.diagonal().tail(n_ - 1) = view(prices).matrix();
    // Neither step changes a pick's cost but by `shift_` and `scale_`.
    face_.project_both_sides(d_);
    shift_ = face_.uniform().dot(d_ * face_.uniform());
    d_(0, 0) -= shift_ / std::pow(face_.uniform()[0], 2);
    shift_ /= std::pow(face_.uniform()[0], 2);
    face_.project_both_sides(d_);
    scale_ = std::max(d_.norm() / trace(), 1e-280);
    d_ /= scale_;
    z_ = Matrix::Zero(n_, n_);
    z_.diagonal() = -d_.diagonal();
    z_.col(0).tail(n_ - 1) = -d_.col(0).tail(n_ - 1);
    z_.row(0) = z_.col(0).transpose().eval();
    const Eigen::VectorXd centre = face_.uniform() / face_.uniform()[0];
    m_ = centre * centre.transpose() + z_ / penalty_;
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
      Eigen::VectorXd x(n_), y(n_);
      for (Index j = first; j < last; ++j) update_column(j, old_penalty, x, y, &sums[2 * part]);
    });
    for (int part = 1; part < threads_; ++part) view(&sums[0], 2) += view(&sums[2 * part], 2);
    primal_residual_ = std::sqrt(sums[0]) / trace();
    dual_residual_ = penalty_ * std::sqrt(sums[1]) / trace();
  }

  // For when the steps have settled although an eigenvector hides in a cluster: follows more of
  // them from now on, and finds them exactly if that is affordable.
  void widen() {
    guards_ = std::min(guards_ + 12, kMostVectors);
    if (n_ > kLargestInFull) return;
    Matrix raised = m_;  // so that the directions off the face come last
    raised.diagonal().array() += m_.norm();
    face_.project_both_sides(raised);
    const Index width = std::min(rank_ + guards_, face_.dimension());
    primal_.start_from(Eigen::SelfAdjointEigenSolver<Matrix>(raised)
                           .eigenvectors()
                           .rightCols(width)
                           .rowwise()
                           .reverse());
  }

  const Sets& sets() const { return sets_; }
  double residual() const { return std::max(primal_residual_, dual_residual_); }
  Index rank() const { return rank_; }
  // X's first column without its first entry: how much of each point is picked.
  Eigen::VectorXd shares() const { return factor_.bottomRows(n_ - 1) * factor_.row(0).transpose(); }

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
    const double size = z_.norm() + kOutside, rounding = 4 * kEpsilon * n_ * size;
    Cholesky test(n_);
    for (double margin = std::max(rounding, 1e-3 * residual());; margin *= 4) {
      const double value = dual_.values()[0] + margin;
      if (!(value < size)) return bound_with(size);
      Matrix shifted = -z_;
      shifted.diagonal().array() += value - kOutside;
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
    Buffer<double> mean(sets_.dimension);
    const auto keep = [&] {
      found.add(picks.data(), sets_.count(), improve(sets_, picks.data(), view(mean)));
    };
    const auto largest = [&](const Eigen::VectorXd& scores, Index set) {
      Index at;
      scores.segment(sets_.start[set], sets_.size(set)).maxCoeff(&at);
      return static_cast<Pick>(sets_.start[set] + at);
    };
    const auto points = factor_.bottomRows(n_ - 1);
    for (const Eigen::VectorXd& scores :
         {shares(), Eigen::VectorXd(points.col(0) * factor_(0, 0))}) {
      for (Index i = 0; i < sets_.count(); ++i) picks[i] = largest(scores, i);
      keep();
    }
    for (Index lead = 0; lead < std::min<Index>(sets_.count(), 4); ++lead) {
      Eigen::VectorXd scores = 1e-3 * shares();
      for (Index k = 0; k < sets_.count(); ++k) {
        const Index i = (k + lead * sets_.count() / 4 + steps_) % sets_.count();
        picks[i] = largest(scores, i);
        scores += points * points.row(picks[i]).transpose();
      }
      keep();
    }
    return found;
  }

 private:
  static constexpr Index kMostVectors = 160, kLargestInFull = 1000;
  static constexpr double kRelaxation = 0.9;
  double trace() const { return static_cast<double>(sets_.count() + 1); }

  // X = factor_ factor_': the eigenvalues projected onto the simplex of total k + 1.
  void take_simplex_part() {
    const Eigen::VectorXd& values = primal_.values();
    double total = values[0];
    for (rank_ = 1; rank_ < values.size() && values[rank_] * rank_ > total - trace(); ++rank_)
      total += values[rank_];
    const double cut = (total - trace()) / static_cast<double>(rank_);
    factor_ = primal_.vectors().leftCols(rank_) *
              (values.head(rank_).array() - cut).sqrt().matrix().asDiagonal();
    arrow_ = ((2 * (factor_ * factor_.row(0).transpose()) + factor_.rowwise().squaredNorm()) / 3)
                 .cwiseMax(0)
                 .cwiseMin(1);
    arrow_[0] = 1;
  }

  // Both multiplier steps and the Y step; m_ holds Y + Z / penalty.
  void update_column(Index j, double old_penalty, Eigen::VectorXd& x, Eigen::VectorXd& y,
                     double* sums) {
    auto z = z_.col(j).array(), m = m_.col(j).array();
    const double rate = kRelaxation * penalty_, inverse = 1 / penalty_;
    x.noalias() = factor_ * factor_.row(j).transpose();
    const double held[2] = {z[0], z[j]};
    m -= z * (1 / old_penalty);  // the last Y
    if (j > 0) z += rate * (m - x.array());
    y = (x.array() - (d_.col(j).array() + z) * inverse).max(0.0).min(1.0);
    if (j == 0) {
      y = arrow_;
      z[0] += rate * (m[0] + 1 - 2 * x[0]);
    } else {
      y.segment(1 + sets_.start[set_of_[j]], sets_.size(set_of_[j])).setZero();
      y[0] = y[j] = arrow_[j];
      z += rate * (y - x).array();
      z[0] = held[0];
      z[j] = held[1];
    }
    sums[0] += (y - x).squaredNorm();
    sums[1] += (y.array() - m).square().sum();
    m = y.array() + z * inverse;
  }

  // A pick takes one entry of D + Z from each pair of sets, and <Z, Y> <= (k + 1) * eigenvalue.
  double bound_with(double eigenvalue) const {
    long double total = d_(0, 0) + z_(0, 0) - trace() * eigenvalue;
    Eigen::ArrayXd least(n_);
    for (Index a = 1; a < sets_.count(); ++a) {
      const Index rows = 1 + sets_.start[a];
      least.head(rows) = kInfinity;
      for (Index j = rows; j <= sets_.start[a + 1]; ++j) {
        least.head(rows) = least.head(rows).min((d_.col(j) + z_.col(j)).head(rows).array());
      }
      for (Index b = 0; b < a; ++b)
        total += 2 * least.segment(1 + sets_.start[b], sets_.size(b)).minCoeff();
    }
    return shift_ + scale_ * static_cast<double>(total) -
           1e-13 * (std::abs(shift_) + scale_ * trace());
  }

  Sets sets_;
  Index n_;
  int threads_;
  Face face_;
  LeadingSpace primal_, dual_;
  Matrix d_, z_, m_, factor_;
  Eigen::VectorXd arrow_;
  Buffer<Index> set_of_;
  double shift_ = 0, scale_ = 1, penalty_ = 0.3, primal_residual_ = 1, dual_residual_ = 1;
  Index rank_ = 1, guards_ = 3, steps_ = 0;
};

}  // namespace barycentra::hub
