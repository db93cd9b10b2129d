// Search directions. A direction always satisfies the dual and complementarity equations; project()
// then corrects it towards the remaining, linear ones. Predictor, correctors and iterative
// refinement are all that one operation, so each corrector also refines what came before.
#pragma once

#include <memory>

#include "barycentra/fixed/atom_system.hpp"
#include "barycentra/fixed/iterate.hpp"
#include "barycentra/fixed/support_system.hpp"

namespace barycentra::fixed {

struct StepLengths {
  double primal = 0, dual = 0;
};

// The shared part of a direction; the blocks hold the rest in steps[slot].
struct Direction {
  Direction(const Problem& problem, int index)
      : slot(index), shared(problem), slack(problem.groups, 0.0) {}

  int slot;
  Shared shared;
  Buffer<double> slack;
  StepLengths longest;  // to the boundary
};

class Newton {
 public:
  Newton(Iterate& point, bool on_atoms)
      : point_(point),
        problem_(point.problem),
        rhs_(problem_),
        slack_scaling_(problem_.groups),
        sums_(problem_.count()),
        dual_sums_(point.threads, Buffer<double>(problem_.support)) {
    if (on_atoms) {
      system_ = std::make_unique<AtomSystem>(problem_, point.blocks, point.threads);
    } else {
      system_ = std::make_unique<SupportSystem>(problem_, point.blocks, point.threads);
    }
  }

  void factor(double lift) {
    point_.for_blocks([&](Block& block, Index, int) { linearise(block); });
    view(slack_scaling_) = view(point_.slack) / view(point_.shared.groups);
    system_->factor(slack_scaling_, lift);
  }

  // The direction that drives every product x s to zero.
  void predict(Direction& to) {
    view(to.shared.masses).setZero();
    view(to.shared.groups).setZero();
    to.shared.radius = 0;
    view(to.slack) = -view(point_.slack);
    project(to, [&](Block& block, Block::Step& step) {
      block.active(step.s) = block.active(block.reduced) - block.active(block.s);
      block.active(step.x) = -block.active(block.scaling) * block.active(block.reduced);
      view(step.y).setZero();
    });
  }

  // to = from + the direction that changes each product by change(x, s, dx, ds).
  template <class Change>
  void correct(const Direction& from, Direction& to, const Change& change) {
    const Buffer<double>& lambda = point_.shared.groups;
    to.shared = from.shared;
    for (Index g = 0; g < problem_.groups; ++g) {
      const double dz = from.slack[g];
      to.slack[g] = dz + change(point_.slack[g], lambda[g], dz, from.shared.groups[g]) / lambda[g];
    }
    project(to, [&](Block& block, Block::Step& step) {
      const Block::Step& old = block.steps[from.slot];
      const double *x = block.x.data(), *s = block.s.data(), *dx = old.x.data(), *ds = old.s.data();
      double* changed = step.x.data();
      for (Index a = 0, arcs = block.arcs; a < arcs; ++a) {
        changed[a] = dx[a] + change(x[a], s[a], dx[a], ds[a]) / s[a];
      }
      if (&old == &step) return;
      std::copy_n(ds, block.arcs, step.s.data());
      view(step.y) = view(old.y);
    });
  }

  // The mean product after a step of these lengths.
  double mu_after(const Direction& direction, StepLengths step) {
    point_.for_blocks([&](Block& block, Index t, int) {
      Block::Step& d = block.steps[direction.slot];
      sums_[t].products = ((block.active(block.x) + step.primal * block.active(d.x)) *
                           (block.active(block.s) + step.dual * block.active(d.s)))
                              .sum();
    });
    double total = 0;
    for (const Sums& sums : sums_) total += sums.products;
    if (problem_.min_max()) {
      total += ((view(point_.slack) + step.primal * view(direction.slack)) *
                (view(point_.shared.groups) + step.dual * view(direction.shared.groups)))
                   .sum();
    }
    return total / point_.pairs();
  }

 private:
  struct alignas(64) Sums {
    double cost = 0, products = 0, primal_rate = 0, dual_rate = 0;
  };

  void linearise(Block& block) const {
    const double lambda = point_.lambda(block);
    const double* y = block.y.data();
    block.active(block.scaling) = block.active(block.x) / block.active(block.s);
    view(block.diagonal).setZero();
    for (Index a = 0; a < block.arcs; ++a) {
      const Index i = block.row[a], j = block.col[a];
      block.reduced[a] = lambda * block.cost[a] - y[i] - y[j];
      const double scaling = block.scaling[a];
      block.diagonal[i] += scaling;
      block.diagonal[j] += scaling;
    }
    if (!problem_.min_max()) return;
    const bool inside = point_.slack[block.input.group] > 1e-5 * std::abs(point_.shared.radius);
    block.basis = inside ? 0 : 1 / lambda;
    const double *row = block.cost_row().data(), scale = block.cost_row_scale();
    view(block.coupling).setZero();
    for (Index a = 0; a < block.arcs; ++a) {
      const double pull = block.scaling[a] * row[a] * scale;
      block.coupling[block.row[a]] += pull;
      block.coupling[block.col[a]] += pull;
    }
    block.curvature =
        (block.active(block.scaling) * (scale * view(row, block.arcs)).square()).sum();
  }

  template <class Prepare>
  void project(Direction& direction, const Prepare& prepare) {
    for (Buffer<double>& sum : dual_sums_) view(sum).setZero();
    point_.for_blocks([&](Block& block, Index t, int part) {
      Block::Step& step = block.steps[direction.slot];
      prepare(block, step);
      block_residual(block, step, direction, sums_[t]);
      view(dual_sums_[part]) += (view(block.y) + view(step.y)).head(block.rows);
      system_->reduce(t, part);
    });
    shared_residual(direction);
    system_->solve(rhs_);
    point_.for_blocks([&](Block& block, Index t, int) {
      system_->expand(t, rhs_);
      add_solution(block, block.steps[direction.slot], sums_[t]);
    });
    add_shared_solution(direction);
  }

  // What a full step would leave of the marginal equations.
  void block_residual(Block& block, Block::Step& step, const Direction& direction,
                      Sums& sums) const {
    auto f = view(block.rhs);
    f.head(block.rows) = view(point_.shared.masses) + view(direction.shared.masses);
    f.tail(block.cols) = view(block.input.masses, block.cols);
    for (Index a = 0; a < block.arcs; ++a) {
      const double flow = block.x[a] + step.x[a];
      f[block.row[a]] -= flow;
      f[block.col[a]] -= flow;
    }
    if (!problem_.min_max()) return;
    sums.cost = (block.active(block.cost) * (block.active(block.x) + block.active(step.x))).sum() +
                (view(block.y) * f).sum() * block.basis;
  }

  void shared_residual(const Direction& direction) {
    view(rhs_.masses).setZero();
    for (const Buffer<double>& sum : dual_sums_) view(rhs_.masses) -= view(sum);
    if (!problem_.min_max()) return;
    const Shared &now = point_.shared, &step = direction.shared;
    view(rhs_.groups) = now.radius + step.radius - view(point_.slack) - view(direction.slack);
    for (Index t = 0; t < problem_.count(); ++t) {
      rhs_.groups[problem_.inputs[t].group] -= sums_[t].cost;
    }
    rhs_.radius = 1 - (view(now.groups) + view(step.groups)).sum();
  }

  void add_solution(Block& block, Block::Step& step, Sums& sums) const {
    const double dlambda = problem_.min_max() ? rhs_.groups[block.input.group] : 0;
    const double growth = dlambda * block.cost_row_scale();
    const double *dy = block.rhs.data(), *row = block.cost_row().data();
    for (Index a = 0; a < block.arcs; ++a) {
      const double ds = growth * row[a] - dy[block.row[a]] - dy[block.col[a]];
      step.s[a] += ds;
      step.x[a] -= block.scaling[a] * ds;
    }
    view(step.y) += view(block.rhs) + dlambda * block.basis * view(block.y);
    sums.primal_rate = -(block.active(step.x) / block.active(block.x)).minCoeff();
    sums.dual_rate = -(block.active(step.s) / block.active(block.s)).minCoeff();
  }

  void add_shared_solution(Direction& direction) {
    view(direction.shared.masses) += view(rhs_.masses);
    double primal_rate = 1e-3, dual_rate = 1e-3;
    for (const Sums& sums : sums_) {
      primal_rate = std::max(primal_rate, sums.primal_rate);
      dual_rate = std::max(dual_rate, sums.dual_rate);
    }
    if (problem_.min_max()) {
      auto lambda = view(direction.shared.groups);
      lambda += view(rhs_.groups);
      direction.shared.radius += rhs_.radius;
      view(direction.slack) -= view(slack_scaling_) * view(rhs_.groups);
      primal_rate = std::max(primal_rate, -(view(direction.slack) / view(point_.slack)).minCoeff());
      dual_rate = std::max(dual_rate, -(lambda / view(point_.shared.groups)).minCoeff());
    }
    direction.longest = {1 / primal_rate, 1 / dual_rate};
  }

  Iterate& point_;
  const Problem& problem_;
  std::unique_ptr<NormalEquations> system_;
  Shared rhs_;
  Buffer<double> slack_scaling_;  // z / lambda
  Buffer<Sums> sums_;
  std::vector<Buffer<double>> dual_sums_;  // per thread, of u + du
};

}  // namespace barycentra::fixed
