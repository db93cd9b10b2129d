// Mehrotra's predictor-corrector method with Gondzio's correctors, on a working set of arcs that
// is repriced against all pairs in every iteration.
#pragma once

#include "barycentra/fixed/newton.hpp"
#include "barycentra/fixed/start.hpp"

namespace barycentra::fixed {

struct Options {
  int threads = 1;
  Index neighbours = 4;   // arcs per node at the start; 0 makes every allowed pair an arc
  double cost_unit = 1;   // a small but typical cost, used where nothing else gives a scale
  bool on_atoms = false;  // AtomSystem rather than SupportSystem
};

struct Progress {
  double objective = kInfinity;  // of the iterate's plans, which are not quite feasible
  double infeasibility = 1;      // mean total violation of an input's marginals
  double mu = 0;
  Index arcs = 0;
};

class InteriorPoint {
 public:
  // `guess`, if not empty, holds masses of total 1 to start from.
  InteriorPoint(Problem problem, const Options& options, Buffer<double> guess)
      : problem_(std::move(problem)),
        options_(options),
        point_(problem_, options.threads),
        directions_{Direction(problem_, 0), Direction(problem_, 1)},
        dual_(problem_),
        sums_(problem_.count()),
        group_costs_(problem_.groups) {
    primal_.masses = guess.empty() ? projected_masses(problem_, options.threads) : std::move(guess);
    start(transport_from_guess(problem_, options.threads, primal_));
    newton_ = std::make_unique<Newton>(point_, options.on_atoms);
  }

  // Returns false, with the point unchanged, if rounding has made the direction meaningless.
  bool step() {
    for (double lift = choose_lift(); lift < 1e-6; lift *= 1e3) {
      newton_->factor(lift);
      const Direction& direction = find_direction();
      const StepLengths step = damped(direction.longest, kStepFraction);
      const double mu = newton_->mu_after(direction, step);
      if (!(mu > 0 && mu < kInfinity)) continue;
      advance(direction, step, mu);
      return true;
    }
    return false;
  }

  // Tries the iterate's masses as the answer, those below `negligible` of the largest set to zero.
  void certify(double negligible) {
    Buffer<double> masses = point_.shared.masses;
    auto w = view(masses);
    w = (w > negligible * w.maxCoeff()).select(w, 0.0);
    if (!(w.sum() > 0 && w.sum() < kInfinity)) return;
    w /= w.sum();
    PrimalCertificate candidate = evaluate_masses(point_, masses);
    if (candidate.value < primal_.value) primal_ = std::move(candidate);
  }

  const Progress& progress() const { return progress_; }
  const PrimalCertificate& primal() const { return primal_; }
  const DualCertificate& dual() const { return dual_; }
  const Problem& problem() const { return problem_; }
  Iterate& point() { return point_; }
  Newton& newton() { return *newton_; }

 private:
  static constexpr int kCorrectors = 2;
  static constexpr double kStepFraction = 0.9;  // of the way to the boundary

  struct alignas(64) Sums {
    double gain, size, own_gain, cost, products, residual;
  };

  static StepLengths damped(StepLengths longest, double fraction) {
    return {std::min(1.0, fraction * longest.primal), std::min(1.0, fraction * longest.dual)};
  }

  double choose_lift() const { return std::clamp(1e-9 * progress_.mu / first_mu_, 2e-15, 1e-10); }

  const Direction& find_direction() {
    Direction *best = &directions_[0], *trial = &directions_[1];
    newton_->predict(*best);
    const StepLengths affine = damped(best->longest, 1);
    const double ratio = newton_->mu_after(*best, affine) / progress_.mu;
    // Aiming far below what the missing arcs cost would jam the steps once they enter.
    const double held = std::min(progress_.mu, 0.1 * shortfall_ / point_.pairs());
    const double target = std::max(std::min(ratio * ratio * ratio, 1.0) * progress_.mu, held);
    // After a very short affine step its second-order term is noise.
    const double second_order = std::min(1.0, 10 * std::min(affine.primal, affine.dual));
    newton_->correct(*best, *best, [=](double, double, double dx, double ds) {
      return target - second_order * dx * ds;
    });
    for (int k = 0; k < kCorrectors; ++k) {
      const StepLengths now = damped(best->longest, 1);
      if (std::min(now.primal, now.dual) > 0.9) break;
      const double primal = std::min(1.0, 1.5 * now.primal + 0.2);
      const double dual = std::min(1.0, 1.5 * now.dual + 0.2);
      const double low = 0.1 * target, high = 10 * target;
      newton_->correct(*best, *trial, [=](double x, double s, double dx, double ds) {
        const double product = (x + primal * dx) * (s + dual * ds);
        return std::max(std::min(std::max(product, low), high) - product, -high);
      });
      const StepLengths reached = damped(trial->longest, 1);
      if (!(reached.primal * reached.dual > 1.02 * now.primal * now.dual)) break;
      std::swap(best, trial);
    }
    return *best;
  }

  void advance(const Direction& direction, StepLengths step, double mu) {
    Shared& shared = point_.shared;
    view(shared.masses) += step.primal * view(direction.shared.masses);
    if (problem_.min_max()) {
      view(shared.groups) += step.dual * view(direction.shared.groups);
      view(point_.slack) += step.primal * view(direction.slack);
      shared.radius += step.primal * direction.shared.radius;
    }
    point_.for_blocks([&](Block& block, Index t, int part) {
      if (t % 64 == 63) check_interrupt();
      Block::Step& d = block.steps[direction.slot];
      block.active(block.x) += step.primal * block.active(d.x);
      block.active(block.s) += step.dual * block.active(d.s);
      view(block.y) += step.dual * view(d.y);
      fix_gauge(block);
      reprice(block, mu, pricers_[part], sums_[t]);
    });
    measure();
  }

  // (u + c, v - c) is the same dual point. Holding <u, w> at 0 keeps the potentials of an input
  // inside the ball as small as its slacks; the constants of all inputs sum to the dual residual.
  void fix_gauge(Block& block) const {
    const auto masses = view(point_.shared.masses).max(0.0);
    const double mean = (view(block.y).head(block.rows) * masses).sum() / masses.sum();
    view(block.y).head(block.rows) -= mean;
    view(block.y).tail(block.cols) += mean;
  }

  void reprice(Block& block, double mu, Pricer& pricer, Sums& sums) {
    sums.cost = (block.active(block.cost) * block.active(block.x)).sum();
    pricer.update(block, point_.lambda(block), mu, 3 * options_.neighbours / 2);
    const auto masses = view(block.input.masses, block.cols);
    sums.gain = (masses * pricer.transform(block)).sum();
    sums.size = (masses * pricer.transform(block).abs()).sum();
    sums.own_gain = (masses * view(block.y).tail(block.cols)).sum();
    sums.products = (block.active(block.x) * block.active(block.s)).sum();
    sums.residual = pricer.violation(block, point_.shared.masses);
  }

  void measure() {
    Sums total{};
    view(group_costs_).setZero();
    for (Index t = 0; t < problem_.count(); ++t) {
      const Sums& sums = sums_[t];
      total.gain += sums.gain;
      total.size += sums.size;
      total.own_gain += sums.own_gain;
      total.products += sums.products;
      total.residual += sums.residual;
      group_costs_[problem_.inputs[t].group] += sums.cost;
    }
    if (problem_.min_max()) {
      total.products += (view(point_.slack) * view(point_.shared.groups)).sum();
    }
    shortfall_ = total.own_gain - dual_.offer(point_, total.gain, total.size);
    progress_.objective = view(group_costs_).maxCoeff();
    progress_.infeasibility = total.residual / static_cast<double>(problem_.count());
    progress_.mu = total.products / point_.pairs();
    progress_.arcs = point_.arcs();
  }

  void allocate_blocks() {
    // If forbidden pairs make the guess infeasible, no small working set is known to be feasible.
    const bool complete = options_.neighbours == 0 || primal_.value == kInfinity;
    Index widest = 0;
    point_.blocks.reserve(problem_.count());
    for (const Input& input : problem_.inputs) {
      const auto costs = view(input.cost.values, input.cost.entries());
      const Index wanted = 3 * options_.neighbours * (input.cost.rows + input.cost.cols);
      const Index capacity = complete ? (costs < kInfinity).count() : wanted;
      point_.blocks.emplace_back(input, std::min(capacity, costs.size())).complete = complete;
      widest = std::max(widest, input.cost.cols);
    }
    pricers_.assign(options_.threads, Pricer(problem_.support, widest));
  }

  void start(const std::vector<Buffer<double>>& potentials) {
    allocate_blocks();
    Shared& shared = point_.shared;
    const double lambda = 1.0 / static_cast<double>(problem_.groups);
    view(shared.groups) = lambda;
    view(shared.masses) = 0.5 * view(primal_.masses) + 0.5 / static_cast<double>(problem_.support);
    point_.for_blocks([&](Block& block, Index t, int part) {
      check_interrupt();
      view(block.y) = lambda * block.input.weight * view(potentials[t]);
      choose_arcs(block, primal_.plans[t], lambda, options_.neighbours, pricers_[part]);
      sums_[t].products = spread_flows(block, shared.masses, lambda);
    });
    double products = 0;
    for (const Sums& sums : sums_) products += sums.products;
    double scale = primal_.value < kInfinity ? std::abs(primal_.value) : 0;
    for (Block& block : point_.blocks) {
      if (block.complete) scale += lambda * block.active(block.cost).abs().mean();
    }
    first_mu_ = std::max({products, 0.5 * scale, 1e-2 * options_.cost_unit}) / point_.pairs();
    point_.for_blocks([&](Block& block, Index t, int part) {
      centre_block(block, first_mu_);
      reprice(block, first_mu_, pricers_[part], sums_[t]);
    });
    measure();
    if (problem_.min_max()) {
      const double room = std::max(first_mu_ / lambda, 0.1 * std::abs(progress_.objective));
      shared.radius = progress_.objective + room;
      view(point_.slack) = shared.radius - view(group_costs_);
      measure();
    }
  }

  Problem problem_;
  Options options_;
  Iterate point_;
  std::array<Direction, 2> directions_;
  std::unique_ptr<Newton> newton_;
  std::vector<Pricer> pricers_;
  PrimalCertificate primal_;
  DualCertificate dual_;
  Buffer<Sums> sums_;
  Buffer<double> group_costs_;
  Progress progress_;
  double first_mu_ = 1;
  double shortfall_ = 0;  // what repairing the duals takes from their objective
};

}  // namespace barycentra::fixed
