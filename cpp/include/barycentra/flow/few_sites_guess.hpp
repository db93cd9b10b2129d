// The answer to a dense problem of which one side has few atoms with mass.
#pragma once

#include <optional>

#include "barycentra/flow/basis.hpp"
#include "barycentra/flow/cost_rows.hpp"
#include "barycentra/flow/few_sites.hpp"

namespace barycentra {

struct PlanGuess {
  Buffer<double> sink_shift;  // minus the target's potentials, infinite for empty atoms
  Buffer<Arc> arcs;
};

// Nothing, unless `side` has few atoms with mass.
inline std::optional<PlanGuess> guess_from_few_sites(const CostRows& cost,
                                                     const Buffer<Flow>& supply,
                                                     const Buffer<Flow>& demand, int side,
                                                     int threads) {
  const Buffer<Flow>&own = side ? demand : supply, &masses = side ? supply : demand;
  const auto occupied = [](const Buffer<Flow>& flows) {
    return length(flows) - std::count(flows.begin(), flows.end(), 0);
  };
  if (!FewSites::pays(occupied(own), occupied(masses), size_switch(800, 3))) return {};
  Buffer<Index> sites;
  Buffer<Flow> capacities;
  for (Index k = 0; k < length(own); ++k) {
    if (own[k] > 0) sites.push_back(k), capacities.push_back(own[k]);
  }
  const auto pair = [&](Index atom, Index site) {
    return side ? Pair::of(atom, sites[site]) : Pair::of(sites[site], atom);
  };
  const auto costs = [&](Index atom, double* out) {
    for (Index k = 0; k < length(sites); ++k) out[k] = cost.at(pair(atom, k));
  };
  const FewSites found(masses, capacities, costs, threads);
  PlanGuess guess{Buffer<double>(cost.cols, kInfinity), {}};
  for (const FewSites::Parcel& parcel : found.parcels()) {
    if (parcel.flow == 0) continue;
    const Pair ends = pair(parcel.atom, parcel.site);
    const double potential = found.potentials()[parcel.site];
    guess.arcs.push_back({ends.row, static_cast<Basis::Node>(cost.rows + ends.col), cost.at(ends)});
    guess.sink_shift[ends.col] = side ? -potential : potential - cost.at(ends);
  }
  return guess;
}

}  // namespace barycentra
