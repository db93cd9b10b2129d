// The two halves of the proof: masses with their exact transport costs, and feasible duals.
#pragma once

#include "barycentra/fixed/iterate.hpp"
#include "barycentra/flow/transport_solution.hpp"

namespace barycentra::fixed {

// With forbidden pairs the optimal masses lie on a face that floating point cannot hit exactly.
inline constexpr double kMarginalSlack = 1e-10;

struct PrimalCertificate {
  Buffer<double> masses;
  std::vector<SparsePlan> plans;
  double value = kInfinity;

  void total(const Problem& problem) {
    Buffer<double> by_group(problem.groups, 0.0);
    for (Index t = 0; t < problem.count(); ++t) {
      by_group[problem.inputs[t].group] += problem.inputs[t].weight * plans[t].cost;
    }
    value = view(by_group).maxCoeff();
  }
};

// Solves each input's transport problem from `masses`, starting from the arcs that carry flow.
inline PrimalCertificate evaluate_masses(const Iterate& point, const Buffer<double>& masses) {
  PrimalCertificate result{masses, std::vector<SparsePlan>(point.blocks.size())};
  parallel_for(point.threads, length(point.blocks), [&](Index t, int) {
    check_interrupt();
    const Block& block = point.blocks[t];
    NetworkSimplex simplex(block.input.cost, masses.data(), block.input.masses, kMarginalSlack, 1);
    // Each atom takes a pivot, which visits all the atoms of a support point. Where those are many,
    // the simplex does better with a start of its own.
    const bool starts_cold = block.cols * (block.cols / block.rows) > size_switch(4'000'000, 20);
    for (Index a = 0; a < block.arcs && !starts_cold; ++a) {
      const Index i = block.row[a], j = block.col[a] - block.rows;
      if (block.x[a] > 1e-3 * std::min(masses[i], block.input.masses[j])) simplex.suggest(i, j);
    }
    simplex.solve();
    result.plans[t] = extract_plan(simplex);
  });
  result.total(point.problem);
  return result;
}

// For any u_t and lambda in the simplex, with v_t the c-transform of u_t, the optimum is at least
// sum of <a_t, v_t> + min over i of sum of u_ti.
class DualCertificate {
 public:
  explicit DualCertificate(const Problem& problem)
      : lambda(problem.groups, 1.0 / static_cast<double>(problem.groups)),
        potentials(problem.count() * problem.support, 0.0),
        totals_(problem.support),
        sizes_(problem.support) {}

  // `gain` is sum of <a_t, v_t>, `size` the same with |v_t|. Returns the point's own bound.
  double offer(const Iterate& point, double gain, double size) {
    const Index m = point.problem.support;
    view(totals_).setZero();
    view(sizes_).setZero();
    for (const Block& block : point.blocks) {
      view(totals_) += view(block.y).head(m);
      view(sizes_) += view(block.y).head(m).abs();
    }
    // Give away what rounding could have gained.
    const double rounding = kEpsilon * (4 + std::sqrt(point.problem.count()));
    const double bound =
        (gain - rounding * size + (view(totals_) - rounding * view(sizes_)).minCoeff()) /
        view(point.shared.groups).sum();
    if (bound > value) {
      value = bound;
      view(lambda) = view(point.shared.groups);
      for (Index t = 0; t < length(point.blocks); ++t) {
        std::copy_n(point.blocks[t].y.data(), m, &potentials[t * m]);
      }
    }
    return bound;
  }

  Buffer<double> lambda, potentials;  // potentials: u_t, one after another
  double value = -kInfinity;

 private:
  Buffer<double> totals_, sizes_;
};

}  // namespace barycentra::fixed
