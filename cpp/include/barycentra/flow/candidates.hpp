// Keeps a network's list of pairs: each atom's best partners at the present potentials.
#pragma once

#include "barycentra/flow/network.hpp"
#include "barycentra/geometry/pricing.hpp"

namespace barycentra {

class Candidates {
 public:
  using Node = Basis::Node;
  using Atom = geometry::Atom;
  struct Verdict {
    Index violators = 0;  // sources with a pair that improves the plan
    Index missing = 0;    // those whose best such pair was not on the list
  };

  Candidates(Network& network, int threads) : network_(network), threads_(threads) {}

  // Per atom of the side that was searched last, no pair's cost less its partner's potential is
  // lower.
  const Buffer<double>& least(int side) const { return lists_[side].least; }

  // Offers a side's atoms, at their present potentials, for the other side to search.
  const geometry::Pricing& offered(int side) {
    if (!pricings_[side])
      pricings_[side].emplace(network_.metric, network_.sides[side].points, threads_);
    pricings_[side]->set_potentials(network_.potentials_of(side), network_.sides[1 - side].points,
                                    network_.partners_of(side), threads_);
    return *pricings_[side];
  }

  // Ties within `forgiven` are not told apart.
  void shortlist(int side, double forgiven) { shortlist(side, offered(1 - side), {}, forgiven); }

  // The list becomes the shortlists, the basis and these pairs.
  void renew(const Shipments& kept) {
    Buffer<double> costs(kept.size());
    for (Index k = 0; k < length(kept); ++k) costs[k] = network_.cost(kept[k]);
    gather([&](const auto& visit) {
      for (const int side : {0, 1}) visit_listed(side, {}, visit);
      for (Node node = 0; node < network_.root; ++node) {
        if (!network_.is_top(node)) visit(network_.shipment(node), network_.basis.costs[node]);
      }
      for (Index k = 0; k < length(kept); ++k) visit(kept[k], costs[k]);
    });
    fresh_size_ = length(network_.pairs.sinks);
  }

  // Checks all pairs for gains above `least_gain`. Around each one that is missing from the list,
  // `reach` runs of atoms get new shortlists.
  Verdict check(double least_gain, double forgiven, Index reach, const Shipments& kept) {
    const geometry::Pricing& sinks = offered(1);
    const Buffer<Atom> better = best_partners(sinks, least_gain, forgiven);
    const double *u = network_.potentials_of(0), *v = network_.potentials_of(1);
    Buffer<char> stale[2];
    for (const int side : {0, 1})
      stale[side].assign(ceil_div(network_.sides[side].size(), kRun), false);
    Verdict verdict;
    for (Node i = 0; i < network_.sources; ++i) {
      const Atom j = better[i];
      if (j < 0) continue;
      if (u[i] - least(0)[i] <= 2 * least_gain + 16 * kEpsilon * (std::abs(u[i]) + std::abs(v[j])))
        continue;
      ++verdict.violators;
      if (network_.pairs.has(i, j)) continue;
      ++verdict.missing;
      mark(stale[0], i, reach);
      mark(stale[1], j, reach);
    }
    if (verdict.missing == 0) return verdict;
    if (sinks.exhaustive()) {
      stale[0].clear();
    } else {
      shortlist(0, sinks, stale[0], forgiven);
    }
    if (!sinks.exhaustive() || 10 * verdict.missing > network_.sources)
      shortlist(1, offered(0), stale[1], forgiven);
    if (2 * length(network_.pairs.sinks) > 3 * fresh_size_) {
      renew(kept);
    } else {
      extend(stale);
    }
    return verdict;
  }

  // By how much a listed pair usually misses being tight; 0 if none does.
  double typical_excess() const {
    const PairList& pairs = network_.pairs;
    Buffer<double> sample;
    for (Node i = 0; i < network_.sources; i += network_.sources / 500 + 1) {
      for (Index e = pairs.starts[i]; e < pairs.starts[i + 1]; ++e) {
        const double excess = network_.excess({i, pairs.sinks[e], 0}, pairs.costs[e]);
        const double noise = 1e-13 * (pairs.costs[e] + std::abs(network_.potentials[i]));
        if (excess > noise && excess < kInfinity) sample.push_back(excess);
      }
    }
    return sample.empty() ? 0 : median(sample);
  }

 private:
  static constexpr Index kRun = geometry::Pricing::kRun;
  struct Shortlists {
    int width = 0;  // per atom
    Buffer<Atom> partners;
    Buffer<double> costs, least;
  };

  static void mark(Buffer<char>& runs, Index atom, Index reach) {
    const Index first = atom / kRun / reach * reach;
    if (!runs[first]) std::fill_n(&runs[first], std::min(reach, length(runs) - first), true);
  }

  void shortlist(int side, const geometry::Pricing& pricing, const Buffer<char>& runs,
                 double forgiven) {
    Shortlists& own = lists_[side];
    const int width = own.width = (side ? 4 : 6) * (pricing.exhaustive() ? 3 : 1);
    own.least.resize(network_.sides[side].size());
    own.partners.resize(own.least.size() * width);
    own.costs.resize(own.partners.size());
    Atom* best = network_.partners_of(side);
    pricing.search<geometry::Shortlist>(
        network_.sides[side].points, best, runs, threads_,
        [&](Index, geometry::Shortlist& found) { found.reset(width, kInfinity, forgiven); },
        [&](Index i, const geometry::Shortlist& found) {
          own.least[i] = found.floor();
          if (found.size() > 0) best[i] = found[0].partner;
          for (int k = 0; k < width; ++k) {
            own.partners[i * width + k] = k < found.size() ? found[k].partner : -1;
            if (k < found.size()) own.costs[i * width + k] = found[k].cost;
          }
        });
  }

  // Per source; -1 may stand for a partner that gains too little.
  Buffer<Atom> best_partners(const geometry::Pricing& sinks, double least_gain, double forgiven) {
    Shortlists& own = lists_[0];
    Buffer<Atom> better(network_.sources);
    if (sinks.exhaustive()) {
      shortlist(0, sinks, {}, forgiven);
      for (Index i = 0; i < length(better); ++i) better[i] = own.partners[i * own.width];
      return better;
    }
    sinks.search<geometry::Shortlist>(
        network_.sides[0].points, network_.partners_of(0), {}, threads_,
        [&](Index i, geometry::Shortlist& found) {
          found.reset(1, network_.potentials[i] - least_gain, forgiven);
        },
        [&](Index i, const geometry::Shortlist& found) {
          own.least[i] = found.floor();
          better[i] = found.size() ? found[0].partner : -1;
        });
    return better;
  }

  template <class Visit>
  void visit_listed(int side, const Buffer<char>& runs, const Visit& visit) const {
    const Shortlists& own = lists_[side];
    for (Atom k = 0; k < length(own.least); ++k) {
      if (!runs.empty() && !runs[k / kRun]) continue;
      for (Index e = Index{k} * own.width, end = e + own.width; e < end && own.partners[e] >= 0;
           ++e)
        visit(side ? Shipment{own.partners[e], k, 0} : Shipment{k, own.partners[e], 0},
              own.costs[e]);
    }
  }

  void extend(const Buffer<char> (&runs)[2]) {
    const PairList& old = network_.pairs;
    gather([&](const auto& visit) {
      for (Node i = 0; i < network_.sources; ++i) {
        for (Index e = old.starts[i]; e < old.starts[i + 1]; ++e)
          visit(Shipment{i, old.sinks[e], 0}, old.costs[e]);
      }
      for (const int side : {0, 1}) visit_listed(side, runs[side], visit);
    });
  }

  // A counting sort by source, of the pairs that `enumerate` visits; repeats are dropped.
  template <class Enumerate>
  void gather(const Enumerate& enumerate) {
    const Node m = network_.sources;
    PairList pairs{Buffer<Index>(m + 2, 0), {}, {}};
    enumerate([&](const Shipment& pair, double) { ++pairs.starts[pair.source + 2]; });
    std::partial_sum(pairs.starts.begin(), pairs.starts.end(), pairs.starts.begin());
    pairs.sinks.resize(pairs.starts.back());
    pairs.costs.resize(pairs.starts.back());
    check_interrupt();
    enumerate([&](const Shipment& pair, double cost) {
      const Index place = pairs.starts[pair.source + 1]++;
      pairs.sinks[place] = pair.sink;
      pairs.costs[place] = cost;
    });
    Buffer<Node> last_source(network_.root - m, -1);
    Index kept = 0;
    for (Node i = 0; i < m; ++i) {
      for (Index e = std::exchange(pairs.starts[i], kept); e < pairs.starts[i + 1]; ++e) {
        const Atom sink = pairs.sinks[kept] = pairs.sinks[e];
        pairs.costs[kept] = pairs.costs[e];
        kept += std::exchange(last_source[sink], i) != i;
      }
    }
    pairs.sinks.resize(pairs.starts[m] = kept);
    network_.pairs = std::move(pairs);
  }

  Network& network_;
  int threads_;
  std::optional<geometry::Pricing> pricings_[2];
  Shortlists lists_[2];
  Index fresh_size_ = 0;
};

}  // namespace barycentra
