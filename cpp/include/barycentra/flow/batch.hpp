// Many small transport problems in one call, one per task.
#pragma once

#include "barycentra/flow/transport_solution.hpp"

namespace barycentra {

struct SmallProblem {
  Index rows, cols;
  const double *source, *target;
  const double* cost;  // or null, for the squared distances between x and y
  const double *x, *y;
  Index dimension;
};

struct SmallAnswer {
  bool finished = false;  // if not, the problem needs the general path, which explains any error
  SparsePlan plan;
  Buffer<double> potentials;
  double lower_bound = 0;
  Index pivots = 0;
};

inline SmallAnswer solve_small(const SmallProblem& problem) {
  constexpr double kLargest = 1e100;
  const Index m = problem.rows, n = problem.cols, d = problem.dimension;
  Buffer<double> squared(problem.cost ? 0 : m * n), target(n);
  for (Index k = 0; k < length(squared); ++k) {
    squared[k] = 0;
    for (Index a = 0; a < d; ++a)
      squared[k] += std::pow(problem.x[k / n * d + a] - problem.y[k % n * d + a], 2);
  }
  const CostRows cost{m, n, problem.cost ? problem.cost : squared.data()};
  const auto a = view(problem.source, m), b = view(problem.target, n);
  const double given = std::accumulate(a.begin(), a.end(), 0.0),
               wanted = std::accumulate(b.begin(), b.end(), 0.0);
  SmallAnswer answer;
  if (!((a >= 0).all() && (b >= 0).all() && given > 0 && given < kLargest &&
        std::abs(given - wanted) < 1e-6 * given &&
        (view(cost.values, m * n).abs() < kLargest).all())) {
    return answer;
  }
  view(target) = b * (given / wanted);
  NetworkSimplex simplex(cost, problem.source, target.data(), 0, 1);
  simplex.solve();
  answer.plan = extract_plan(simplex);
  answer.potentials.resize(m + n);
  extract_potentials(simplex, answer.potentials.data(), answer.potentials.data() + m);
  answer.lower_bound = std::min(simplex.lower_bound(), answer.plan.cost);
  answer.pivots = simplex.pivots();
  // Integer flows round the masses, which shows where a very light atom has a very dear pair.
  const auto is_light = [&](double mass) { return mass > 0 && mass < 1e-6 * given; };
  const bool blurred =
      (std::any_of(a.begin(), a.end(), is_light) || std::any_of(b.begin(), b.end(), is_light)) &&
      given * view(cost.values, m * n).abs().maxCoeff() > 1e5 * std::abs(answer.plan.cost);
  answer.finished = simplex.state() == NetworkSimplex::State::kOptimal && !blurred;
  return answer;
}

}  // namespace barycentra
