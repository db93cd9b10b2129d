// The doubly non-negative relaxation, by relaxed Peaceman-Rachford splitting:
//
//   min <D, Y>  with  Y = X,  X positive semidefinite on the face, of trace k + 1,  and
//   0 <= Y <= 1, Y_00 = 1, zeros between points of one set (gangster).
//
// At the optimum D + Z vanishes on the diagonal and the first row (the arrow), so the multiplier Z
// is held there. X has low rank, and only its leading eigenvectors are followed.
#pragma once

#include "barycentra/hub/certificate.hpp"
#include "barycentra/hub/leading_space.hpp"
#include "barycentra/hub/rounding.hpp"
#include "barycentra/hub/set_search.hpp"

namespace barycentra::hub {

struct Proof {
  double bound;           // on every pick
  Buffer<double> taking;  // on the picks that take each point
};

class Relaxation {
 public:
  // Costlier pairs than `highest_cost` count as that: the bound stays valid, and outliers do no
  // harm. `as_published` takes the steps of Cheng's thesis, with exact eigenvectors.
  Relaxation(Sets sets, double highest_cost, bool as_published, Lapack lapack, int threads)
      : sets_(std::move(sets)),
        n_(sets_.points() + 1),
        threads_(threads_for(n_, 150, threads)),
        as_published_(as_published),
        space_(Face(sets_), lapack, threads_),
        d_(n_, n_),
        z_(n_, n_),
        penalty_(static_cast<double>(n_ / sets_.count()) / (as_published ? 1 : 2)) {
    pairwise_form(sets_, &d_(1, 1), n_, threads);
    d_.entries() = d_.entries().min(highest_cost) / 2;
    for (Index j = 1; j < n_; ++j) d_(j, j) = sets_.prices[j - 1];
    normalise_costs();
    for (Index j = 0; j < n_; ++j) {
      z_(j, j) = -d_(j, j);
      z_(0, j) = z_(j, 0) = -d_(j, 0);
    }
    z_(0, 0) = 0;
    factor_ = space_.vectors();
    factor_.entries() /= factor_(0, 0);
    m_ = z_;
    m_.entries() /= penalty_;
  }

  void step() {
    check_interrupt();
    follow_eigenvectors();
    take_simplex_part();
    ++steps_;
    Buffer<double> sums = residual() > 1e-4 && !as_published_ ? update<float>() : update<double>();
    for (Index k = 2; k < length(sums); ++k) sums[k % 2] += sums[k];
    primal_residual_ = std::sqrt(sums[0]) / trace();
    dual_residual_ = penalty_ * std::sqrt(sums[1]) / trace();
    if (const double old = std::exchange(penalty_, balanced_penalty()); old != penalty_)
      add_multiple(&m_(0, 0), 1 / penalty_ - 1 / old, &z_(0, 0), n_ * n_);
  }

  // Goes on with only these points, in rising order, of which every set has one. Their face lies
  // within the old one, so what is left of the multiplier proves no less than before.
  void keep(Buffer<Index> points) {
    sets_ = sets_.subset(points);
    for (Index& place : points) ++place;
    points.insert(points.begin(), 0);
    n_ = length(points);
    for (Matrix* matrix : {&d_, &z_, &m_}) matrix->keep_rows_and_cols(points);
    factor_.keep_rows(points);
    space_.restrict_to(Face(sets_), points);
  }

  const Sets& sets() const { return sets_; }
  double residual() const { return std::max(primal_residual_, dual_residual_); }
  Index rank() const { return factor_.cols(); }
  // X's first column without its first entry: how much of each point is picked.
  Buffer<double> shares() const {
    Buffer<double> column(n_ - 1, 0.0);
    for (Index r = 0; r < rank(); ++r)
      add_multiple(column.data(), factor_(0, r), &factor_(1, r), n_ - 1);
    return column;
  }

  // <D, X> and <D, Y>
  std::pair<double, double> primal_values() const {
    const Matrix images = inner_products(d_, factor_, threads_);
    const auto weigh = [&](const Matrix& a) { return dot(&d_(0, 0), &a(0, 0), n_ * n_); };
    return {shift_ + scale_ * dot(&images(0, 0), &factor_(0, 0), n_ * rank()),
            shift_ + scale_ * (weigh(m_) - weigh(z_) / penalty_)};
  }

  // The Lagrangian bound with an estimate of the largest eigenvalue, which may be too low.
  double estimate() {
    LeadingSpace dual = space_;
    const Index wanted = rank() + 3;
    if (!dual.is_most_of_the_face(wanted)) {
      dual.refine(z_, wanted, 1, 1, residual());
      dual.explore(z_, 2, 30);
    }
    dual.refine(z_, wanted, 1, 1, residual());
    eigenvalue_ = dual.values()[0];
    return in_units(PairBound(sets_, d_, z_).value - trace() * eigenvalue_);
  }

  // Proven bounds, which give up to about `slack` away from the last estimate. Those on single
  // points are best at a slack of a tenth of the gap.
  Proof prove(double slack) const {
    Curvature curvature(space_.face(), z_, threads_);
    const PairBound pairs(sets_, d_, z_);
    const double base =
        pairs.value - trace() * curvature.factor(eigenvalue_, slack / (scale_ * trace()));
    Proof proof{in_units(base + curvature.least_with_one_of(0, 1)[0]), pairs.excess};
    for (Index i = 0; i < sets_.count(); ++i) {
      view(&proof.taking[sets_.start[i]], sets_.size(i)) +=
          view(curvature.least_with_one_of(1 + sets_.start[i], sets_.size(i)));
    }
    for (double& bound : proof.taking) bound = in_units(base + bound * (1 - 1e-12));
    return proof;
  }

  // The number of draws makes this take about as long as one step.
  Found round() const {
    const Index draws = std::clamp<Index>(n_ * rank() / (25 * sets_.dimension + 200), 16, 400);
    return Rounding(sets_, factor_).run(draws, steps_, threads_);
  }

 private:
  static constexpr double kRelaxation = 0.9;
  double trace() const { return static_cast<double>(sets_.count() + 1); }
  double in_units(double bound) const {
    return shift_ + scale_ * bound - 1e-13 * (std::abs(shift_) + scale_ * std::max(trace(), size_));
  }

  // No step here changes a pick's cost but by `shift_` and `scale_`.
  void normalise_costs() {
    const Face& face = space_.face();
    face.project_both_sides(d_, threads_);
    size_ = static_cast<double>(n_ - 1);
    if (!as_published_) {  // the mean cost says nothing, and would set the scale
      const double* uniform = &face.uniform()(0, 0);
      shift_ = dot(uniform, &inner_products(d_, face.uniform(), threads_)(0, 0), n_) /
               (uniform[0] * uniform[0]);
      d_(0, 0) -= shift_;
      face.project_both_sides(d_, threads_);
      size_ *= 0.3;
    }
    scale_ = std::max(frobenius(d_) / size_, 1e-280);
    d_.entries() /= scale_;
  }

  void follow_eigenvectors() {
    if (as_published_) return space_.refine(m_, n_, 1);
    // The first iterates have hundreds of eigenvectors, which do not help.
    const Index most = std::min<Index>(10 + n_ / 20, 40) + 7 * steps_ / 10;
    if (steps_ == 0) return space_.refine(m_, std::min<Index>(most, 20), 5);
    const Index wanted = std::min(rank() + rank() / 8 + std::min<Index>(4 + n_ / 50, 12), most);
    if (steps_ % 10 == 1 && residual() < 1e-3 && !space_.is_most_of_the_face(wanted))
      space_.explore(m_, 2, 30);
    const int rounds = n_ > size_switch(1000) && residual() > 5e-4 ? 1 : 2;
    space_.refine(m_, wanted, rounds, rank(), trace() * primal_residual_);
  }

  // Doubled or halved when one residual is twice the other; ever more seldom, so that it settles.
  double balanced_penalty() {
    const Index pause = as_published_ ? 10 : std::max<Index>(10, steps_ / 20);
    if (steps_ < balanced_at_ + pause) return penalty_;
    balanced_at_ = steps_;
    const double ratio = as_published_ ? 1 : 1.5;
    if (primal_residual_ > 2 * ratio * dual_residual_ && penalty_ < 1e6) return 2 * penalty_;
    const bool falls =
        ratio * dual_residual_ > 2 * primal_residual_ && penalty_ > (as_published_ ? 1 : 1e-6);
    return falls ? penalty_ / 2 : penalty_;
  }

  // X = factor_ factor_': the eigenvalues projected onto the simplex of total k + 1.
  void take_simplex_part() {
    const Buffer<double>& values = space_.values();
    double total = values[0];
    Index rank = 1;
    for (; rank < length(values) && values[rank] * rank > total - trace(); ++rank)
      total += values[rank];
    const double cut = (total - trace()) / static_cast<double>(rank);
    factor_ = space_.vectors();
    factor_.keep_cols(rank);
    for (Index r = 0; r < rank; ++r) factor_.col(r) *= std::sqrt(std::max(values[r] - cut, 0.0));
  }

  // X is formed a few columns at a time. Returns each thread's two squared residuals.
  template <class Real>
  Buffer<double> update() {
    Buffer<double> sums(2 * threads_, 0.0);
    const Packed<Real> left(factor_, false, threads_);
    const Matrix right = transposed(factor_, threads_);
    parallel_ranges(threads_for(n_, 150, threads_), n_, [&](Index first, Index last, int part) {
      Buffer<double> y(n_), scratch(n_);
      Matrix x(n_, 16);
      for (Index block = first; block < last; block += x.cols()) {
        const Index end = std::min(block + x.cols(), last);
        x.entries().setZero();
        left.multiply(right, block, end, &x(0, 0));
        for (Index j = block; j < end; ++j)
          update_column(j, &x(0, j - block), y.data(), scratch.data(), &sums[2 * part]);
      }
    });
    return sums;
  }

  // Both multiplier steps and the Y step; m_ holds Y + Z / penalty.
  void update_column(Index j, const double* x, double* __restrict y, double* __restrict apart,
                     double* sums) {
    double* __restrict z = &z_(0, j), * __restrict m = &m_(0, j);
    const double* d = &d_(0, j);
    const double rate = j > 0 ? kRelaxation * penalty_ : 0, inverse = 1 / penalty_;
    const double held[2] = {z[0], z[j]};
    const Index n = n_;
    for (Index i = 0; i < n; ++i) {
      m[i] -= z[i] * inverse;  // the last Y
      z[i] += rate * (m[i] - x[i]);
      y[i] = std::min(std::max(x[i] - (d[i] + z[i]) * inverse, 0.0), 1.0);
    }
    const double corner = held[0] + kRelaxation * penalty_ * (m[0] + 1 - 2 * x[0]);
    y[0] = std::clamp(x[0], 0.0, 1.0);
    if (j > 0) {
      const auto after = std::lower_bound(sets_.start.begin(), sets_.start.end(), j);
      std::fill(y + 1 + after[-1], y + 1 + after[0], 0.0);
    }
    y[j] = j == 0 ? 1 : std::clamp(x[j], 0.0, 1.0);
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

  Sets sets_;
  Index n_;
  int threads_;
  bool as_published_;
  LeadingSpace space_;
  Matrix d_, z_, m_, factor_;
  double penalty_, shift_ = 0, scale_ = 1, size_ = 1;  // size_: the norm of d_
  double primal_residual_ = 1, dual_residual_ = 1, eigenvalue_ = 0;
  Index steps_ = 0, balanced_at_ = 0;
};

}  // namespace barycentra::hub
