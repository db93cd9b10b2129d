// One of many transport problems, solved on one thread.
#pragma once

#include "barycentra/flow/geometric_simplex.hpp"
#include "barycentra/flow/plan_audit.hpp"

namespace barycentra {

struct SmallProblem {
  GeometricSimplex::Input source, target;
  const double* cost;  // or null, for the metric's between the points
  geometry::Metric metric;
};

struct SmallAnswer {
  bool finished = false;  // if not, the problem needs the general path, which explains any error
  SparsePlan plan;
  Buffer<double> potentials;
  double lower_bound = 0;
  Index pivots = 0;
  PlanAudit audit{};
};

class SmallSolver {
 public:
  static constexpr Index kMostDensePairs = 250'000;

  SmallSolver(const SmallProblem& problem, int threads) : problem_(problem), threads_(threads) {
    const GeometricSimplex::Input sides[2] = {problem.source, problem.target};
    double totals[2] = {};
    for (const int side : {0, 1}) {
      atoms_[side].reserve(sides[side].count);
      masses_[side].reserve(sides[side].count);
      for (geometry::Atom k = 0; k < sides[side].count; ++k) {
        const double mass = sides[side].masses[k];
        valid_ &= mass >= 0;
        totals[side] += mass;
        if (mass == 0) continue;
        atoms_[side].push_back(k);
        masses_[side].push_back(mass);
      }
      if (!problem.cost)
        clouds_[side] = placed_[side].placed(problem.metric, sides[side].points, sides[side].count);
    }
    total_ = totals[0];
    valid_ &= total_ > 0 && total_ < kLargest && std::abs(total_ - totals[1]) < 1e-6 * total_;
    view(masses_[1]) *= total_ / totals[1];
    demand_.resize(problem.target.count);
    view(demand_) = view(problem.target.masses, problem.target.count) * (total_ / totals[1]);
  }

  // With the plan and the potentials.
  SmallAnswer whole() const {
    if (!valid_ || pairs() > kMostDensePairs) return {};
    SmallAnswer answer = by_matrix();
    if (answer.finished) answer.finished = add_empty_atoms(answer);
    return audited(std::move(answer));
  }

  // Only the bounds. Points on a line must be in order.
  SmallAnswer bounds() const {
    const geometry::Metric& metric = problem_.metric;
    if (!valid_) return {};
    if (problem_.cost) return audited(by_matrix());
    if (metric.sortable()) return in_order();
    return audited(pairs() > size_switch(kMostDensePairs) ? by_geometry() : by_matrix());
  }

 private:
  static constexpr double kLargest = 1e100;

  Index pairs() const { return length(atoms_[0]) * length(atoms_[1]); }
  double cost(Index i, Index j) const {
    return problem_.cost ? problem_.cost[i * problem_.target.count + j]
                         : problem_.metric.cost(clouds_[0][i], clouds_[1][j]);
  }

  SmallAnswer audited(SmallAnswer answer) const {
    if (!answer.finished) return answer;
    const SparsePlan& plan = answer.plan;
    answer.audit = audit_plan(
        listed_entries(plan.rows.data(), plan.cols.data(), plan.masses.data(), length(plan.masses)),
        [&](Index i, Index j) { return cost(i, j); }, [](Index, Index) {},
        {problem_.source.masses, problem_.source.count}, {demand_.data(), length(demand_)},
        threads_for(length(plan.masses) * problem_.metric.dimension, 30'000, threads_));
    return answer;
  }

  // Integer flows round the masses. That shows where a very light atom has a very costly pair, and
  // where the residues that a plan drops lift the bound above its cost.
  bool is_sharp(const SmallAnswer& answer, double highest_cost) const {
    const double lightest = std::min(view(masses_[0]).minCoeff(), view(masses_[1]).minCoeff());
    const double value = std::abs(answer.plan.cost), most = total_ * highest_cost;
    const double crossing = answer.lower_bound - answer.plan.cost;
    const bool by_residues = crossing > 1e-11 * value && crossing <= 1e-12 * most;
    return highest_cost < kLargest && !by_residues &&
           (lightest >= 1e-6 * total_ || most <= 1e5 * value);
  }

  // No pair of points costs more.
  double highest_possible_cost() const {
    const geometry::Metric& metric = problem_.metric;
    double radius = 0;
    for (const int side : {0, 1}) {
      for (const geometry::Atom k : atoms_[side])
        radius = std::max(radius, metric.length(clouds_[0][atoms_[0][0]], clouds_[side][k]));
    }
    return metric.highest_cost_within(radius);
  }

  // Between the atoms with mass.
  SmallAnswer by_matrix() const {
    const Index m = length(atoms_[0]), n = length(atoms_[1]);
    if (problem_.cost) {
      Buffer<double> kept(m * n < problem_.source.count * problem_.target.count ? m * n : 0);
      for (Index i = 0; i < m && !kept.empty(); ++i) {
        for (Index j = 0; j < n; ++j) kept[i * n + j] = cost(atoms_[0][i], atoms_[1][j]);
      }
      const CostRows costs{m, n, kept.empty() ? problem_.cost : kept.data()};
      return solved(costs, costs.values);
    }
    geometry::Cloud kept[2];
    geometry::Points sides[2] = {clouds_[0], clouds_[1]};
    for (const int side : {0, 1}) {
      if (length(atoms_[side]) < sides[side].count)
        sides[side] = (kept[side] = geometry::Cloud::of(sides[side], atoms_[side])).points();
    }
    ScreenedCosts costs(problem_.metric, sides[0], sides[1], threads_);
    return solved(costs, costs.rows().values);
  }

  template <class Costs>
  SmallAnswer solved(Costs& costs, const double* values) const {
    const Index m = length(atoms_[0]), n = length(atoms_[1]);
    const double highest_cost = view(values, m * n).abs().maxCoeff();
    if (!(highest_cost < kLargest) || (problem_.cost && std::isnan(view(values, m * n).sum())))
      return {};
    NetworkSimplex simplex(costs, masses_[0].data(), masses_[1].data(), 0, threads_);
    simplex.solve();
    SmallAnswer answer{false, extract_plan(simplex), Buffer<double>(m + n), simplex.lower_bound(),
                       simplex.pivots()};
    extract_potentials(simplex, answer.potentials.data(), answer.potentials.data() + m);
    for (std::int32_t& row : answer.plan.rows) row = atoms_[0][row];
    for (std::int32_t& col : answer.plan.cols) col = atoms_[1][col];
    answer.finished =
        simplex.state() == NetworkSimplex::State::kOptimal && is_sharp(answer, highest_cost);
    return answer;
  }

  SmallAnswer by_geometry() const {
    const double highest_cost = highest_possible_cost();
    if (!(highest_cost < kLargest)) return {};
    const GeometricSimplex::Input target{problem_.target.points, demand_.data(), length(demand_)};
    GeometricSimplex simplex(problem_.metric, problem_.source, target, {}, 1e-11, 1);
    while (!simplex.optimal()) simplex.advance(Index{1} << 62);
    SmallAnswer answer{false, simplex.plan(), {}, simplex.lower_bound(), simplex.pivots()};
    answer.finished = is_sharp(answer, highest_cost);
    return answer;
  }

  SmallAnswer in_order() const {
    const MassUnits units(total_);
    std::vector<Buffer<Flow>> flows;
    for (const Buffer<double>& masses : masses_)
      flows.push_back(units.to_flows(masses.data(), length(masses)));
    // No plan is kept, so its audit is made on the way.
    Shortfall supply({masses_[0].data(), length(masses_[0])}),
        demand({masses_[1].data(), length(masses_[1])});
    ExactSum total;
    northwest_corner(flows, [&](const Buffer<Index>& at, Flow flow) {
      const Flow smaller = std::min(flows[0][at[0]], flows[1][at[1]]);
      if (is_residue(flow, smaller, length(flows[0]) + length(flows[1]))) return;
      const double mass = units.to_mass(flow);
      supply.take(at[0], mass);
      demand.take(at[1], mass);
      total += mass * cost(atoms_[0][at[0]], atoms_[1][at[1]]);
    });
    SmallAnswer answer;
    answer.lower_bound = answer.plan.cost = total.value();
    answer.audit = {supply.error(), demand.error(), total.value(), total.value(), total_};
    answer.finished = is_sharp(answer, highest_possible_cost());
    return answer;
  }

  // An empty atom gets the highest potential that its pairs allow. Returns whether all are
  // ordinary.
  bool add_empty_atoms(SmallAnswer& answer) const {
    const Index m = problem_.source.count, n = problem_.target.count;
    if (pairs() == m * n) return true;
    Buffer<double> whole(m + n, kInfinity);
    double *u = whole.data(), *v = u + m;
    const double* found = answer.potentials.data();
    for (const geometry::Atom i : atoms_[0]) u[i] = *found++;
    for (const geometry::Atom j : atoms_[1]) v[j] = *found++;
    bool ordinary = true;
    const auto lower = [&](double& potential, Index i, Index j, double other) {
      const double entry = cost(i, j);
      ordinary &= std::abs(entry) < kLargest;
      potential = std::min(potential, entry - other);
    };
    for (Index i = 0; i < m; ++i) {
      if (problem_.source.masses[i] > 0) continue;
      for (const geometry::Atom j : atoms_[1]) lower(u[i], i, j, v[j]);
    }
    for (Index j = 0; j < n; ++j) {
      for (Index i = 0; i < m && problem_.target.masses[j] == 0; ++i) lower(v[j], i, j, u[i]);
    }
    answer.potentials = std::move(whole);
    return ordinary;
  }

  const SmallProblem& problem_;
  int threads_;
  Buffer<geometry::Atom> atoms_[2];  // with mass
  Buffer<double> masses_[2];
  Buffer<double> demand_;  // of every target atom, scaled to the source's total
  geometry::Cloud placed_[2];
  geometry::Points clouds_[2]{};
  double total_ = 0;
  bool valid_ = true;
};

}  // namespace barycentra
