// Exact transport for a cost that a formula gives, from coarse to fine, with no cost matrix.
#pragma once

#include <memory>

#include "barycentra/core/counting_sort.hpp"
#include "barycentra/flow/coarsening.hpp"
#include "barycentra/flow/few_sites.hpp"
#include "barycentra/flow/level.hpp"
#include "barycentra/flow/transport_solution.hpp"
#include "barycentra/geometry/point_table.hpp"

namespace barycentra {

class GeometricSimplex {
 public:
  using Atom = geometry::Atom;
  struct Input {
    const double *points, *masses;
    Index count;
  };

  GeometricSimplex(const geometry::Metric& metric, Input source, Input target, Gain gain,
                   double accuracy, int threads)
      : metric_(metric),
        gain_(gain),
        accuracy_(accuracy),
        threads_(threads),
        units_(std::max(MassUnits::total(source.masses, source.count),
                        MassUnits::total(target.masses, target.count))),
        clouds_{geometry::Cloud::of(metric, source.points, source.count),
                geometry::Cloud::of(metric, target.points, target.count)},
        flows_{units_.to_flows(source.masses, source.count),
               units_.to_flows(target.masses, target.count)} {
    merge_repeats();
    if (!trivial()) coarsen();
  }

  bool optimal() const { return trivial() || (finest() && level_->done()); }
  bool finest() const { return level_ && depth_ == 0; }
  Index pivots() const { return earlier_pivots_ + (level_ ? level_->pivots() : 0); }
  const Level* level() const { return level_.get(); }
  bool trivial() const { return places_[0].empty() || places_[1].empty(); }  // nothing has to move
  const MassUnits& units() const { return units_; }

  // Before the first round: starts on the finest level, from the target's potentials and an earlier
  // plan, provided that at least `share` of that plan is nearly tight.
  void resume(const double* potentials, const Shipments& earlier, double share) {
    if (trivial()) return;
    const Buffer<Atom> sources = nodes(0), sinks = nodes(1);
    Shipments pairs;
    for (const Shipment& pair : earlier) {
      if (sources[pair.source] >= 0 && sinks[pair.sink] >= 0)
        pairs.push_back({sources[pair.source], sinks[pair.sink], pair.flow});
    }
    Buffer<double> guess(places_[1].size());
    for (Index j = 0; j < atoms(1); ++j) {
      if (sinks[j] >= 0) guess[sinks[j]] = potentials[j];
    }
    resume_at_nodes(guess, pairs, share);
  }

  // One round on the present level, or on the next if that one has served.
  void advance(Index budget) {
    if (optimal()) return;
    if (!level_ && !gain_.partial() && !start_from_few_sites(0)) start_from_few_sites(1);
    if (optimal()) return;
    if (!level_ || (depth_ > 0 && level_->done())) descend(depth_ - 1);
    level_->advance(budget);
  }

  // Goes to the finest level with no more pivots, which gives a lower bound.
  void skip_to_finest() {
    if (!trivial() && !finest()) descend(0);
  }

  // The best plan so far, between the atoms as given. It is whole unless mass may stay behind.
  SparsePlan plan() const {
    Shipments between_places = kept_;
    if (!trivial()) {
      for (const Shipment& pair : plan_at(0))
        between_places.push_back({places_[0][pair.source], places_[1][pair.sink], pair.flow});
    }
    SparsePlan plan;
    ExactSum total;
    for (const Shipment& pair : spread(between_places, repeats_, flows_[0], flows_[1])) {
      const Flow smaller = std::min(flows_[0][pair.source], flows_[1][pair.sink]);
      if (is_residue(pair.flow, smaller, atoms(0) + atoms(1))) continue;
      plan.rows.push_back(pair.source);
      plan.cols.push_back(pair.sink);
      plan.masses.push_back(units_.to_mass(pair.flow));
      total += plan.masses.back() * cost(pair);
    }
    plan.cost = total.value();
    return plan;
  }

  double lower_bound() const {
    return finest() ? std::max(level_->lower_bound() * units_.to_mass(1), 0.0) : 0;
  }
  Index atoms(int side) const { return length(flows_[side]); }

  // Gives each atom the value of its node on the finest level, or `absent` if it has none.
  template <class T>
  void scatter(int side, const T* per_node, T absent, T* per_atom) const {
    for (const Atom node : nodes(side))
      *per_atom++ = node < 0 || !finest() ? absent : per_node[node];
  }

 private:
  struct Scale {
    Side sides[2];
    Index merged[2] = {1, 1};  // atoms of the finest scale in each of these
  };

  double cost(const Shipment& pair) const {
    return metric_.cost(clouds_[0][pair.source], clouds_[1][pair.sink]);
  }

  bool resume_at_nodes(const Buffer<double>& guess, const Shipments& pairs, double share) {
    std::unique_ptr<Level> level = level_at(0, pairs);
    double value = 0, moved = 0;
    for (const Shipment& pair : pairs) {
      value += static_cast<double>(pair.flow) * level->network().cost(pair);
      moved += static_cast<double>(pair.flow);
    }
    if (!(moved > 0)) return false;
    std::copy(guess.begin(), guess.end(), level->network().potentials_of(1));
    level->start(gain_, plan_at(0), value / moved);
    if (level->resume(pairs) < share) return false;
    level_ = std::move(level);
    depth_ = 0;
    return true;
  }

  // If that side has few places.
  bool start_from_few_sites(int side) {
    const Side &sites = scales_[0].sides[side], &many = scales_[0].sides[1 - side];
    if (!FewSites::pays(sites.size(), many.size(), size_switch(100, 3))) return false;
    const auto costs = [&](Index atom, double* out) {
      for (Index k = 0; k < sites.size(); ++k)
        out[k] = metric_.cost(many.points[atom], sites.points[k]);
    };
    const FewSites found(many.masses, sites.masses, costs, threads_);
    Buffer<double> guess = side ? found.potentials() : Buffer<double>(many.size(), 0.0);
    Shipments pairs;
    for (const auto& [atom, site, flow, next] : found.parcels()) {
      if (flow == 0) continue;
      pairs.push_back(side ? Shipment{atom, site, flow} : Shipment{site, atom, flow});
      if (side == 0)
        guess[atom] =
            metric_.cost(many.points[atom], sites.points[site]) - found.potentials()[site];
    }
    return resume_at_nodes(guess, pairs, 0);
  }

  // Atoms at one place become one node, and empty ones none. If the cost is a metric, the mass that
  // both sides have at a place stays there.
  void merge_repeats() {
    geometry::PointTable table(atoms(0) + atoms(1), metric_.stride());
    Buffer<Atom> numbers[2];
    for (const int side : {0, 1}) {
      check_interrupt();
      for (Index k = 0; k < atoms(side); ++k)
        numbers[side].push_back(flows_[side][k] > 0 ? table.number(clouds_[side][k]) : -1);
    }
    Buffer<Flow> masses[2];
    for (const int side : {0, 1}) {
      const Index empty = table.size();  // the last group
      const auto group = [&](Index k) { return numbers[side][k] < 0 ? empty : numbers[side][k]; };
      repeats_[side].starts = sort_by_key(atoms(side), empty + 1, group, repeats_[side].members);
      masses[side].assign(empty + 1, 0);
      for (Index k = 0; k < atoms(side); ++k) masses[side][group(k)] += flows_[side][k];
    }
    geometry::Cloud all{metric_.stride(), Buffer<double>(table.size() * metric_.stride())};
    for (Atom place = 0; place < table.size(); ++place) {
      std::copy_n(table[place], all.stride, all[place]);
      const bool cancels = metric_.power <= 1 && !gain_.partial();
      const Flow shared = cancels ? std::min(masses[0][place], masses[1][place]) : 0;
      if (shared > 0) kept_.push_back({place, place, shared});
      for (const int side : {0, 1}) {
        const Flow remaining = masses[side][place] -= shared;
        if (remaining > 0 && !is_residue(remaining, shared, 0)) places_[side].push_back(place);
      }
    }
    scales_.resize(1);
    for (const int side : {0, 1}) {
      geometry::SpatialSort(all, metric_.dimension, places_[side], threads_);
      Side& own = scales_[0].sides[side];
      own.points = all.taken(places_[side]);
      for (const Atom place : places_[side]) own.masses.push_back(masses[side][place]);
    }
  }

  // A cutoff means nothing to cells that are wider than it.
  double allowed_share() const {
    if (metric_.cutoff == kInfinity) return 1;
    const auto& [x, y] = scales_[0].sides;
    double allowed = 0, tried = 0;
    for (Index i = 0; i < x.size(); i += x.size() / 64 + 1) {
      for (Index j = 0; j < y.size(); j += y.size() / 20'000 + 1, ++tried)
        allowed += metric_.length(x.points[i], y.points[j]) <= metric_.longest();
    }
    return allowed / tried;
  }

  void coarsen() {
    constexpr Index kGroup = 4;
    for (const double share = allowed_share();;) {
      const Scale& fine = scales_.back();
      const Index larger = std::max(fine.sides[0].size(), fine.sides[1].size());
      const double partners = share * static_cast<double>(larger);
      if (larger <= size_switch(32, 4) || partners < static_cast<double>(size_switch(30, 2))) break;
      Scale coarse;
      for (const int side : {0, 1}) {
        const bool shrinks = 2 * fine.sides[side].size() > larger;
        coarse.sides[side] =
            shrinks ? coarsened(metric_, fine.sides[side], kGroup) : fine.sides[side];
        coarse.merged[side] = fine.merged[side] * (shrinks ? kGroup : 1);
      }
      scales_.push_back(std::move(coarse));
    }
    depth_ = length(scales_);
  }

  // The present level's plan, spread over the atoms of a scale at least as fine.
  Shipments plan_at(Index depth) const {
    const Scale& fine = scales_[depth];
    Shipments plan;
    if (!level_) {
      if (gain_.partial()) return plan;
      northwest_corner(
          {fine.sides[0].masses, fine.sides[1].masses}, [&](const Buffer<Index>& at, Flow flow) {
            if (flow > 0)
              plan.push_back({static_cast<Atom>(at[0]), static_cast<Atom>(at[1]), flow});
          });
      return plan;
    }
    plan = level_->plan();
    if (depth == depth_) return plan;
    const Index* merged = scales_[depth_].merged;
    const Groups groups[2] = {Groups::runs(fine.sides[0].size(), merged[0] / fine.merged[0]),
                              Groups::runs(fine.sides[1].size(), merged[1] / fine.merged[1])};
    plan = spread(plan, groups, fine.sides[0].masses, fine.sides[1].masses);
    if (metric_.cutoff == kInfinity) return plan;
    const auto forbidden = [&](const Shipment& pair) {
      return metric_.cost(fine.sides[0].points[pair.source], fine.sides[1].points[pair.sink]) ==
             kInfinity;
    };
    plan.erase(std::remove_if(plan.begin(), plan.end(), forbidden), plan.end());
    return plan;
  }

  // A level whose atoms have the partners that a plan gives them.
  std::unique_ptr<Level> level_at(Index depth, const Shipments& plan) const {
    auto level = std::make_unique<Level>(metric_, scales_[depth].sides,
                                         Level::Options{accuracy_, threads_, depth == 0});
    for (const Shipment& pair : plan) {
      level->network().partners_of(0)[pair.source] = pair.sink;
      level->network().partners_of(1)[pair.sink] = pair.source;
    }
    return level;
  }

  // The sinks' guess is the c-transform of the coarser sources' potentials.
  void descend(Index depth) {
    const Scale& scale = scales_[depth];
    Shipments skeleton = plan_at(depth);
    std::unique_ptr<Level> next = level_at(depth, skeleton);
    if (level_) {
      const Atom ratio = static_cast<Atom>(scales_[depth_].merged[0] / scale.merged[0]);
      Buffer<Atom> near(next->network().partners_of(1),
                        next->network().partners_of(1) + scale.sides[1].size());
      for (Atom& partner : near) partner = partner < 0 ? -1 : partner / ratio;
      level_->offered(0).transform(scale.sides[1].points, level_->tolerance(), threads_,
                                   next->network().potentials_of(1), near.data());
    }
    next->start(level_ ? level_->gain() : gain_, std::move(skeleton), level_ ? level_->scale() : 0);
    earlier_pivots_ = pivots();
    level_ = std::move(next);
    depth_ = depth;
  }

  // Per atom, its node on the finest level, or -1.
  Buffer<Atom> nodes(int side) const {
    Buffer<Atom> found(atoms(side), -1);
    for (Atom node = 0; node < length(places_[side]); ++node) {
      const Index* range = &repeats_[side].starts[places_[side][node]];
      for (Index k = range[0]; k < range[1]; ++k) found[repeats_[side].members[k]] = node;
    }
    return found;
  }

  geometry::Metric metric_;
  Gain gain_;
  double accuracy_;
  int threads_;
  MassUnits units_;
  geometry::Cloud clouds_[2];
  Buffer<Flow> flows_[2];
  Groups repeats_[2];       // the atoms at each place
  Buffer<Atom> places_[2];  // of the finest scale's nodes
  Shipments kept_;          // between places
  std::vector<Scale> scales_;
  std::unique_ptr<Level> level_;
  Index depth_ = 0, earlier_pivots_ = 0;
};

}  // namespace barycentra
