// Transport between many atoms and a few sites, where there are only a few potentials to find.
//
// Each atom starts at its cheapest site. A surplus then follows shortest paths between the sites,
// where a step hands on the atom that loses least by it. The potentials for a quarter of the atoms
// leave little to hand on. The answer is a start for a simplex, which proves it.
#pragma once

#include <functional>
#include <vector>

#include "barycentra/core/thread_pool.hpp"
#include "barycentra/flow/atom_sample.hpp"
#include "barycentra/flow/spanning_tree.hpp"

namespace barycentra {

class FewSites {
 public:
  static constexpr Index kMostSites = 256;
  using Id = std::int32_t;
  using Costs = std::function<void(Index atom, double* per_site)>;
  // What an atom has at a site.
  struct Parcel {
    Id atom, site;
    Flow flow;
    Id next;  // of the same atom, or -1
  };

  // Whether this beats the caller's other start, which is as quick at `least_ratio` atoms per site.
  static bool pays(Index sites, Index atoms, Index least_ratio) {
    return sites <= kMostSites && atoms > sites * std::max(size_switch(4) * sites, least_ratio);
  }

  FewSites(const Buffer<Flow>& masses, const Buffer<Flow>& capacities, Costs costs, int threads)
      : sites_(length(capacities)),
        threads_(threads_for(length(masses) * sites_, 20'000, threads)),
        costs_(std::move(costs)),
        potentials_(sites_, 0.0),
        surplus_(sites_),
        heaps_(sites_ * sites_),
        taken_(sites_),
        steps_(sites_ * sites_) {
    if (length(masses) > 8 * sites_) {
      const AtomSample few(masses);
      const auto of_few = [&](Index k, double* out) { costs_(few.atoms[k], out); };
      potentials_ = FewSites(few.masses, capacities, of_few, threads).potentials_;
    }
    for (Index site = 0; site < sites_; ++site) surplus_[site] = -capacities[site];
    place(masses);
    for (auto listed = static_cast<Index>(16 * std::sqrt(length(masses) * sites_));; listed *= 4) {
      const double reach = reach_of(listed);
      list_steps(reach);
      if (balance(reach) || reach == kInfinity) break;
    }
    open_cycles(length(masses));
  }

  const Buffer<double>& potentials() const { return potentials_; }  // of the sites
  const Buffer<Parcel>& parcels() const { return parcels_; }        // some have no flow

 private:
  static constexpr Index kMostTied = 16;

  struct Step {
    double loss;  // the cost at the other site, less that at its own
    Id parcel;
    bool operator<(const Step& other) const { return loss > other.loss; }
  };

  // Atom k's first parcel is the k-th. It has no flow if no site is allowed.
  void place(const Buffer<Flow>& masses) {
    parcels_.resize(masses.size());
    parallel_ranges(threads_, length(masses), [&](Index first, Index last, int) {
      double own[kMostSites];
      for (Index atom = first; atom < last; ++atom) {
        if (atom % 1024 == 1023) check_interrupt();
        costs_(atom, own);
        view(own, sites_) -= view(potentials_);
        const Id site = static_cast<Id>(std::min_element(own, own + sites_) - own);
        parcels_[atom] = {static_cast<Id>(atom), site, own[site] < kInfinity ? masses[atom] : 0,
                          -1};
      }
    });
    for (const Parcel& parcel : parcels_) surplus_[parcel.site] += parcel.flow;
  }

  // visit(other site, step, by how much it misses being tight) for the allowed steps of a parcel.
  template <class Visit>
  void for_steps(Index number, const Visit& visit) const {
    const Parcel& parcel = parcels_[number];
    if (parcel.flow == 0) return;
    double own[kMostSites];
    costs_(parcel.atom, own);
    for (Index to = 0; to < sites_; ++to) {
      const double loss = own[to] - own[parcel.site];
      if (to == parcel.site || loss == kInfinity) continue;
      visit(to, Step{loss, static_cast<Id>(number)},
            loss + potentials_[parcel.site] - potentials_[to]);
    }
  }

  // The excess below which about `listed` steps lie, from a sample; infinite if that is all of
  // them.
  double reach_of(Index listed) const {
    if (listed >= length(parcels_) * sites_) return kInfinity;
    const Index stride = listed / 128 + 1;
    Buffer<double> sample;
    for (Index k = 0; k < length(parcels_); k += stride)
      for_steps(k, [&](Index, Step, double excess) { sample.push_back(excess); });
    if (listed / stride >= length(sample)) return kInfinity;
    std::nth_element(sample.begin(), sample.begin() + listed / stride, sample.end());
    return sample[listed / stride];
  }

  void list_steps(double reach) {
    std::vector<Buffer<std::pair<Index, Step>>> found(threads_);
    parallel_ranges(threads_, length(parcels_), [&](Index first, Index last, int part) {
      for (Index k = first; k < last; ++k) {
        if (k % 1024 == 1023) check_interrupt();
        for_steps(k, [&](Index to, Step step, double excess) {
          if (excess <= reach) found[part].push_back({parcels_[k].site * sites_ + to, step});
        });
      }
    });
    for (Buffer<Step>& heap : heaps_) heap.clear();
    for (const auto& some : found) {
      for (const auto& [way, step] : some) heaps_[way].push_back(step);
    }
    for (Index way = 0; way < length(heaps_); ++way) {
      std::make_heap(heaps_[way].begin(), heaps_[way].end());
      refresh(way);
    }
  }

  // Drops the first steps of a heap while their parcels are empty.
  void refresh(Index way) {
    Buffer<Step>& heap = heaps_[way];
    for (; !heap.empty() && parcels_[heap[0].parcel].flow == 0; heap.pop_back())
      std::pop_heap(heap.begin(), heap.end());
    steps_[way] = heap.empty() ? kInfinity : heap[0].loss;
  }

  // Returns false if the potentials would drift so far that an unlisted step might matter.
  bool balance(double reach) {
    double lengths[kMostSites], drift[kMostSites] = {};
    Index from[kMostSites];
    for (;;) {
      if (++rounds_ % 256 == 0) check_interrupt();
      const auto [least, most] = std::minmax_element(surplus_.begin(), surplus_.end());
      if (*least >= 0 || *most <= 0 || rounds_ > 4 * length(parcels_) + 64 * sites_) return true;
      toll_ = 16 * kEpsilon * view(potentials_).abs().maxCoeff() + 1e-300;
      const Index end = search(lengths, from);
      if (end < 0) return false;
      auto falls = view(lengths, sites_), total = view(drift, sites_);
      falls = (double{lengths[end]} - falls).max(0.0);
      total += falls;
      if (total.maxCoeff() - total.minCoeff() > reach) return false;
      view(potentials_) -= falls;
      hand_on(end, from);
    }
  }

  // Dijkstra's, from all sites with a surplus to the nearest that lacks mass, or -1. A toll on
  // each step breaks ties, or a crumb on a longer path could be handed on over and over.
  Index search(double* lengths, Index* from) const {
    double open[kMostSites], barred[kMostSites] = {};  // infinite once a site is settled
    double tolls[kMostSites];
    for (Index site = 0; site < sites_; ++site) {
      open[site] = lengths[site] = surplus_[site] > 0 ? 0 : kInfinity;
      from[site] = -1;
    }
    for (const double* v = potentials_.data();;) {
      const double nearest = view(open, sites_).minCoeff();
      if (!(nearest < kInfinity)) return -1;
      const Index site = std::find(open, open + sites_, nearest) - open;
      tolls[site] = from[site] < 0 ? 0 : tolls[from[site]] + toll_;
      lengths[site] = nearest - tolls[site];
      if (surplus_[site] < 0) return site;
      open[site] = barred[site] = kInfinity;
      const double* steps = &steps_[site * sites_];
      for (Index to = 0; to < sites_; ++to) {
        const double length = nearest + toll_ + std::max(steps[to] + v[site] - v[to], barred[to]);
        from[to] = length < open[to] ? site : from[to];
        open[to] = std::min(open[to], length);
      }
    }
  }

  void hand_on(Index end, const Index* from) {
    Index start = end;
    while (from[start] >= 0) start = from[start];
    Flow amount = std::min(surplus_[start], -surplus_[end]);
    for (Index site = end; site != start; site = from[site])
      amount = take_first(from[site] * sites_ + site, amount, taken_[site]);
    surplus_[start] -= amount;
    surplus_[end] += amount;
    for (Index site = end; site != start; site = from[site]) {
      Flow left = amount;
      for (const Step step : taken_[site]) {
        const Flow part = std::min(left, parcels_[step.parcel].flow);
        if (part > 0) receive(parcels_[step.parcel].atom, static_cast<Id>(site), part);
        left -= part;
        if ((parcels_[step.parcel].flow -= part) > 0) offer(from[site] * sites_ + site, step);
      }
      for (Index to = 0; to < sites_; ++to) refresh(from[site] * sites_ + to);
    }
  }

  // Returns how much of `wanted` they hold. Ties go together, since one small parcel would split
  // as small a one off every other on its path.
  Flow take_first(Index way, Flow wanted, Buffer<Step>& taken) {
    Buffer<Step>& heap = heaps_[way];
    Flow held = 0;
    taken.clear();
    for (const double most = heap[0].loss + toll_;
         !heap.empty() && heap[0].loss <= most && held < wanted && length(taken) < kMostTied;
         heap.pop_back()) {
      const Step step = heap[0];
      std::pop_heap(heap.begin(), heap.end());
      const auto is_same = [&](Step other) { return other.parcel == step.parcel; };
      if (parcels_[step.parcel].flow == 0 || std::any_of(taken.begin(), taken.end(), is_same))
        continue;
      taken.push_back(step);
      held += parcels_[step.parcel].flow;
    }
    return std::min(held, wanted);
  }

  void offer(Index way, Step step) {
    heaps_[way].push_back(step);
    std::push_heap(heaps_[way].begin(), heaps_[way].end());
    steps_[way] = heaps_[way][0].loss;
  }

  void receive(Id atom, Id site, Flow amount) {
    Id number = atom;
    for (; parcels_[number].site != site; number = parcels_[number].next) {
      if (parcels_[number].next >= 0) continue;
      parcels_[number].next = static_cast<Id>(parcels_.size());
      parcels_.push_back({atom, site, 0, -1});
    }
    if ((parcels_[number].flow += amount) > amount) return;
    for_steps(number, [&](Index to, Step step, double) { offer(site * sites_ + to, step); });
  }

  // Ties can leave cycles of split atoms. Their parcels are all tight, so any vertex on them
  // serves.
  void open_cycles(Index atoms) {
    Buffer<Flow> supply, demand(sites_, 0);
    Buffer<std::pair<Id, Id>> shared;  // a parcel, and its atom's place in `supply`
    for (Id atom = 0; atom < atoms; ++atom) {
      if (parcels_[atom].next < 0) continue;
      supply.push_back(0);
      for (Id k = atom; k >= 0; k = parcels_[k].next) {
        if (parcels_[k].flow > 0) shared.push_back({k, static_cast<Id>(supply.size() - 1)});
        supply.back() += parcels_[k].flow;
        demand[parcels_[k].site] += std::exchange(parcels_[k].flow, 0);
      }
    }
    SpanningTree tree(supply, demand);
    tree.set_costs([](Id) { return 1.0; });
    const auto head = [&](Id k) { return static_cast<Id>(supply.size()) + parcels_[k].site; };
    for (bool gains = true; std::exchange(gains, false);) {
      for (const auto& [k, tail] : shared) {
        if (tree.potential(tail) <= tree.potential(head(k))) continue;
        tree.pivot(tail, head(k), 0);
        gains = true;
      }
    }
    for (const auto& [k, tail] : shared) {
      if (tree.parent(tail) == head(k)) parcels_[k].flow = tree.flow(tail);
      if (tree.parent(head(k)) == tail) parcels_[k].flow = tree.flow(head(k));
    }
  }

  Index sites_, rounds_ = 0;
  int threads_;
  double toll_ = 0;  // losses within this are ties
  Costs costs_;
  Buffer<double> potentials_;
  Buffer<Flow> surplus_;
  Buffer<Parcel> parcels_;
  std::vector<Buffer<Step>> heaps_;  // per way from one site to another
  std::vector<Buffer<Step>> taken_;  // from those, on the way to each site of a path
  Buffer<double> steps_;             // the least loss on each way
};

}  // namespace barycentra
