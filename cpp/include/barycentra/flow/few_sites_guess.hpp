// The answer to a problem of which one side has few atoms with mass.
#pragma once

#include <numeric>
#include <optional>

#include "barycentra/flow/basis.hpp"
#include "barycentra/flow/cost_rows.hpp"
#include "barycentra/flow/few_sites.hpp"

namespace barycentra {

struct PlanGuess {
  Buffer<double> sink_shift;  // minus the target's potentials, infinite for empty atoms
  Buffer<Arc> arcs;
};

// Nothing, unless `side` has few atoms with mass. At a finite `price` for mass that stays behind, a
// spare site takes it from the atoms, and a spare atom fills the sites; only the arcs then count.
inline std::optional<PlanGuess> guess_from_few_sites(const CostRows& cost,
                                                     const Buffer<Flow>& supply,
                                                     const Buffer<Flow>& demand, int side,
                                                     double price, int threads) {
  const Buffer<Flow>&own = side ? demand : supply, &others = side ? supply : demand;
  const bool has_spares = price < kInfinity;
  const auto occupied = [](const Buffer<Flow>& flows) {
    return length(flows) - std::count(flows.begin(), flows.end(), 0);
  };
  const bool has_other_start = cost.dense() && !has_spares;
  const Index least_ratio = size_switch(has_other_start ? 800 : 100, 3);
  if (!FewSites::pays(occupied(own) + has_spares, occupied(others), least_ratio)) return {};
  Buffer<Index> sites;
  Buffer<Flow> capacities, masses = others;
  for (Index k = 0; k < length(own); ++k) {
    if (own[k] > 0) sites.push_back(k), capacities.push_back(own[k]);
  }
  if (has_spares) {
    for (Flow& flow : masses) flow /= 2;  // makes room for the spares in the totals
    for (Flow& flow : capacities) flow /= 2;
    const Flow held = std::accumulate(masses.begin(), masses.end(), Flow{0});
    masses.push_back(std::accumulate(capacities.begin(), capacities.end(), Flow{0}));
    capacities.push_back(held);
  }
  const auto pair = [&](Index atom, Index site) {
    return side ? Pair::of(atom, sites[site]) : Pair::of(sites[site], atom);
  };
  const auto costs = [&](Index atom, double* out) {
    const bool is_spare = atom == length(others);
    for (Index k = 0; k < length(sites); ++k) out[k] = is_spare ? 0 : cost.at(pair(atom, k));
    if (has_spares) out[length(sites)] = is_spare ? 0 : price;
  };
  const FewSites found(masses, capacities, costs, threads);
  PlanGuess guess{Buffer<double>(cost.cols, kInfinity), {}};
  for (const FewSites::Parcel& parcel : found.parcels()) {
    if (parcel.flow == 0 || parcel.atom == length(others) || parcel.site == length(sites)) continue;
    const Pair ends = pair(parcel.atom, parcel.site);
    const double potential = found.potentials()[parcel.site];
    guess.arcs.push_back({ends.row, static_cast<Basis::Node>(cost.rows + ends.col), cost.at(ends)});
    guess.sink_shift[ends.col] = side ? -potential : potential - cost.at(ends);
  }
  return guess;
}

}  // namespace barycentra
