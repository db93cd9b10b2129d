// Reads a plan and feasible potentials off a network simplex, finished or not.
#pragma once

#include "barycentra/flow/network_simplex.hpp"
#include "barycentra/flow/northwest_corner.hpp"

namespace barycentra {

struct SparsePlan {
  Buffer<std::int32_t> rows, cols;
  Buffer<double> masses;
  double cost = 0;  // infinite when the entries do not form a whole plan
};

// An unfinished plan is completed greedily, so that its cost is an upper bound.
inline SparsePlan extract_plan(const NetworkSimplex& simplex) {
  const SpanningTree& tree = simplex.tree();
  const Index rows = simplex.cost().rows;
  SparsePlan plan;
  ExactSum total;
  const auto add = [&](Index row, Index col, Flow flow) {
    const Flow smaller = std::min(simplex.supply()[row], simplex.demand()[col]);
    if (flow == 0 || is_residue(flow, smaller, 0)) return;
    const double mass = simplex.units().to_mass(flow), cost = simplex.exact_cost(row, col);
    total += mass * cost;
    if (cost == kInfinity) return;
    plan.rows.push_back(static_cast<std::int32_t>(row));
    plan.cols.push_back(static_cast<std::int32_t>(col));
    plan.masses.push_back(mass);
  };
  std::vector<Buffer<Flow>> left(2);
  Buffer<Index> left_at[2];
  for (SpanningTree::Node node = 0; node < tree.root(); ++node) {
    const Index parent = tree.parent(node);
    const bool source = tree.is_source(node);
    if (parent != tree.root()) {
      add(source ? node : parent, (source ? parent : node) - rows, tree.flow(node));
    } else if (tree.flow(node) > 0) {
      left[!source].push_back(tree.flow(node));
      left_at[!source].push_back(source ? node : node - rows);
    }
  }
  const bool whole = simplex.partial() || simplex.state() == NetworkSimplex::State::kOptimal;
  if (!whole && !left[0].empty() && !left[1].empty()) {
    northwest_corner(left, [&](const Buffer<Index>& at, Flow flow) {
      add(left_at[0][at[0]], left_at[1][at[1]], flow);
    });
  }
  plan.cost = total.value();
  return plan;
}

// Potentials with source[i] + target[j] <= cost(i, j) for every pair. An empty atom gets the
// largest such value, which is the price of adding mass there, or 0 if it has no allowed pair.
inline void extract_potentials(const NetworkSimplex& simplex, double* source, double* target) {
  const CostRows& cost = simplex.cost();
  const Buffer<double>& shift = simplex.sink_shift();
  Buffer<double> only_empty(cost.cols);
  bool any_empty = false;
  for (Index j = 0; j < cost.cols; ++j) {
    const bool empty = shift[j] == kInfinity;
    target[j] = empty ? kInfinity : -shift[j];
    only_empty[j] = empty ? 0 : kInfinity;
    any_empty |= empty;
  }
  for (Index i = 0; i < cost.rows; ++i) {
    if (i % 256 == 255) check_interrupt();
    source[i] = cost.row_minimum(i, shift.data());
    if (source[i] == kInfinity) source[i] = 0;
    if (!any_empty) continue;
    cost.scan_below(i, only_empty.data(), kInfinity, [&](Index j, double entry, double) {
      target[j] = std::min(target[j], entry - source[i]);
      return kInfinity;
    });
  }
  std::replace(target, target + cost.cols, kInfinity, 0.0);
}

}  // namespace barycentra
