// Merges atoms into groups, and spreads a plan between groups over their members.
#pragma once

#include <random>

#include "barycentra/flow/network.hpp"

namespace barycentra {

// Group k has the atoms from members[starts[k]] up to members[starts[k + 1]].
struct Groups {
  Buffer<Index> starts;
  Buffer<geometry::Atom> members;

  static Groups runs(Index atoms, Index size) {
    Groups groups{{}, Buffer<geometry::Atom>(atoms)};
    std::iota(groups.members.begin(), groups.members.end(), 0);
    for (Index start = 0; start < atoms; start += size) groups.starts.push_back(start);
    groups.starts.push_back(atoms);
    return groups;
  }
};

// Each group's members are served in turn, so the pairs stay a forest if they were one.
inline Shipments spread(const Shipments& plan, const Groups (&groups)[2],
                        const Buffer<Flow>& supply, const Buffer<Flow>& demand) {
  Buffer<Index> next[2] = {groups[0].starts, groups[1].starts};
  Buffer<Flow> left[2] = {supply, demand};
  Shipments fine;
  fine.reserve(supply.size() + demand.size());
  for (auto [from, to, flow] : plan) {
    while (flow > 0) {
      const geometry::Atom i = groups[0].members[next[0][from]], j = groups[1].members[next[1][to]];
      const Flow part = std::min({flow, left[0][i], left[1][j]});
      fine.push_back({i, j, part});
      flow -= part;
      next[0][from] += (left[0][i] -= part) == 0;
      next[1][to] += (left[1][j] -= part) == 0;
    }
  }
  return fine;
}

// One atom for every run of `size`. It lies a little off the mean, at random: on a lattice the
// coarse moves would lock onto whole steps, and that bias would add up in the potentials.
inline Side coarsened(const geometry::Metric& metric, const Side& fine, Index size) {
  const Index count = ceil_div(fine.size(), size), stride = fine.points.stride;
  Side coarse{{stride, Buffer<double>(count * stride, 0.0)}, Buffer<Flow>(count, 0)};
  std::minstd_rand random;
  Buffer<double> shares(size);
  constexpr double kJitter = 0.3;
  for (Index k = 0; k < count; ++k) {
    const Index first = k * size, members = std::min(size, fine.size() - first);
    double drawn = 0;
    for (Index t = 0; t < members; ++t) {
      coarse.masses[k] += fine.masses[first + t];
      drawn += shares[t] = kJitter * (2.0 * static_cast<double>(random()) / random.max() - 1);
    }
    for (Index t = 0; t < members; ++t) {
      const double share = shares[t] + (1 - drawn) / static_cast<double>(members);
      for (Index a = 0; a < metric.dimension; ++a)
        coarse.points[k][a] += share * (fine.points[first + t][a] - fine.points[first][a]);
    }
    for (Index a = 0; a < metric.dimension; ++a) coarse.points[k][a] += fine.points[first][a];
    metric.project(coarse.points[k]);
  }
  return coarse;
}

}  // namespace barycentra
