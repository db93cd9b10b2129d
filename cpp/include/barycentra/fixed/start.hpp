// The first working set and point, from each input's exact transport to a guess at the masses.
#pragma once

#include "barycentra/fixed/certificate.hpp"
#include "barycentra/fixed/pricing.hpp"

namespace barycentra::fixed {

// Every atom sends its mass to its cheapest support point.
inline Buffer<double> projected_masses(const Problem& problem, int threads) {
  std::vector<Buffer<double>> parts(threads, Buffer<double>(problem.support, 0.0));
  parallel_ranges(threads, problem.count(), [&](Index begin, Index end, int part) {
    Buffer<double> least, where;
    for (Index t = begin; t < end; ++t) {
      check_interrupt();
      const Input& input = problem.inputs[t];
      const Index n = input.cost.cols;
      least.assign(n, kInfinity);
      where.assign(n, 0.0);
      for (Index i = 0; i < problem.support; ++i) {
        const double *cost = input.cost.values + i * n, row = static_cast<double>(i);
        for (Index j = 0; j < n; ++j) {
          where[j] = cost[j] < least[j] ? row : where[j];
          least[j] = cost[j] < least[j] ? cost[j] : least[j];
        }
      }
      for (Index j = 0; j < n; ++j) {
        parts[part][static_cast<Index>(where[j])] += input.weight * input.masses[j];
      }
    }
  });
  for (int part = 1; part < threads; ++part) view(parts[0]) += view(parts[part]);
  view(parts[0]) /= view(parts[0]).sum();
  return parts[0];
}

// Fills the certificate's plans, and returns each input's potentials (u, v).
inline std::vector<Buffer<double>> transport_from_guess(const Problem& problem, int threads,
                                                        PrimalCertificate& guess) {
  std::vector<Buffer<double>> potentials(problem.count());
  guess.plans.resize(problem.count());
  parallel_for(threads, problem.count(), [&](Index t, int) {
    check_interrupt();
    const Input& input = problem.inputs[t];
    NetworkSimplex simplex(input.cost, guess.masses.data(), input.masses, kMarginalSlack, 1);
    simplex.solve();
    guess.plans[t] = extract_plan(simplex);
    potentials[t].assign(problem.support + input.cost.cols, 0.0);
    double *u = potentials[t].data(), *v = u + problem.support;
    if (guess.plans[t].cost == kInfinity) return;
    extract_potentials(simplex, u, v);
    const double mean = (view(u, problem.support) * view(guess.masses)).sum();
    view(u, problem.support) -= mean;
    view(v, input.cost.cols) += mean;
  });
  guess.total(problem);
  return potentials;
}

// The guess's plan, and each node's `neighbours` cheapest other pairs under its potentials.
inline void choose_arcs(Block& block, const SparsePlan& plan, double lambda, Index neighbours,
                        Pricer& pricer) {
  const CostRows& cost = block.input.cost;
  if (block.complete) {
    for (Index i = 0; i < block.rows; ++i) {
      for (Index j = 0; j < block.cols; ++j) {
        if (cost.at(i, j) < kInfinity) block.append(i, j, 0, 0);
      }
    }
    return block.index_rows();
  }
  for (Index k = 0; k < length(plan.masses); ++k) {
    block.append(plan.rows[k], plan.cols[k], plan.masses[k], 0);
  }
  block.index_rows();
  for (Index round = 0; round < neighbours; ++round) {
    // A side with many more nodes than the other needs few arcs at each.
    const bool rows = round < 2 || round * block.rows < 2 * neighbours * block.cols;
    const bool cols = round < 2 || round * block.cols < 2 * neighbours * block.rows;
    pricer.scan(block, lambda, [&](Index) { return rows ? kInfinity : -kInfinity; });
    pricer.offer(
        block, [&](Index) { return cols ? kInfinity : -kInfinity; },
        [&](Index i, Index j, double) { block.append(i, j, 0, 0); });
    block.index_rows();
  }
}

// Spreads half of each node's mass over its arcs. Returns a typical total of the products x s.
inline double spread_flows(Block& block, const Buffer<double>& masses, double lambda) {
  auto share = view(block.rhs);
  share.setZero();
  for (Index a = 0; a < block.arcs; ++a) {
    share[block.row[a]] += 1;
    share[block.col[a]] += 1;
  }
  share.head(block.rows) = view(masses) / share.head(block.rows);
  share.tail(block.cols) = view(block.input.masses, block.cols) / share.tail(block.cols);
  for (Index a = 0; a < block.arcs; ++a) {
    const Index i = block.row[a], j = block.col[a];
    block.x[a] = 0.5 * block.x[a] + std::min(share[i], share[j]);
    block.s[a] = std::max(0.0, lambda * block.cost[a] - block.y[i] - block.y[j]);
  }
  // A quantile, since a few arcs may cost 1e20.
  auto products = block.active(block.reduced);
  products = block.active(block.x) * block.active(block.s);
  std::nth_element(products.begin(), products.begin() + block.arcs * 3 / 4, products.end());
  return products[block.arcs * 3 / 4] * static_cast<double>(block.arcs);
}

// Makes every product x s close to mu.
inline void centre_block(Block& block, double mu) {
  auto x = block.active(block.x), s = block.active(block.s);
  s += mu / x;
  x = x.min(4 * mu / s);
}

}  // namespace barycentra::fixed
