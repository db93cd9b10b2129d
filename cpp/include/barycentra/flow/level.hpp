// Exact transport between two clouds, from a guess of the potentials.
//
// Mass may stay unplaced at a price, a cap on its atom's potential: the guess plus a margin. While
// the margin is small the basis is a forest of small trees, and pivots are cheap and local. It
// grows until all mass is placed. Between rounds of pivots, geometric pricing lists the pairs that
// matter.
#pragma once

#include "barycentra/flow/candidates.hpp"
#include "barycentra/flow/greedy_basis.hpp"
#include "barycentra/flow/northwest_corner.hpp"
#include "barycentra/flow/regions.hpp"

namespace barycentra {

// Mass may stay behind if a unit that moves gains a finite price. With `grows`, the price rises
// until no more mass can move.
struct Gain {
  double price = kInfinity;
  bool grows = false;

  bool partial() const { return grows || price < kInfinity; }
};

class Level {
 public:
  using Node = Basis::Node;
  struct Options {
    double accuracy;  // the relative gap that ties and rounding may leave
    int threads;
    bool exact;  // if not, it only has to guide a finer level
  };

  Level(const geometry::Metric& metric, const Side (&sides)[2], Options options)
      : options_(options), network_(metric, sides), candidates_(network_, options.threads) {
    for (const Flow mass : sides[0].masses) total_ += static_cast<double>(mass);
  }
  Level(const Level&) = delete;

  Network& network() { return network_; }
  const Network& network() const { return network_; }
  const geometry::Pricing& offered(int side) { return candidates_.offered(side); }
  Gain gain() const { return gain_; }
  Index pivots() const { return pivots_; }
  bool done() const { return done_; }
  double scale() const { return scale_; }
  // The least gain that is worth a pivot in the end.
  double tolerance() const { return options_.accuracy * scale_; }
  // Feasible potentials, of the sources and then the sinks, and the bound that they prove.
  const Buffer<double>& proof() const { return proof_; }
  double lower_bound() const { return lower_bound_; }  // in units of flow

  // The sinks' potentials hold the guess. `skeleton` is a whole plan, whose pairs keep the list
  // feasible; `scale` is a typical cost of a unit of mass.
  void start(Gain gain, Shipments skeleton, double scale) {
    gain_ = gain;
    skeleton_ = std::move(skeleton);
    scale_ = scale;
    cap_guess(1, network_.potentials_of(1));
    candidates_.shortlist(0, tolerance());
    offer_bound();
    cap_guess(0, candidates_.least(0).data());
    candidates_.shortlist(1, tolerance());
    cap_guess(1, candidates_.least(1).data());
    candidates_.renew(skeleton_);
    unit_ = candidates_.typical_excess();
    if (unit_ == 0) unit_ = scale_ > 0 ? 1e-3 * scale_ : 1;
    if (gain_.grows && gain_.price == kInfinity) choose_price();
    guess_ = network_.potentials;
    set_margin(3 * unit_);
  }

  // Starts from the pairs of an earlier plan that are nearly tight. Returns their share of its
  // mass.
  double resume(const Shipments& earlier) {
    const double slack = std::max(unit_ / 2, 4 * tolerance());
    const TightPart tight(earlier, network_.sources, slack, [&](const Arc& arc) {
      const Shipment pair{arc.tail, arc.head - network_.sources, 0};
      const double cost = network_.cost(pair);
      return std::pair(cost, network_.excess(pair, cost));
    });
    if (scale_ > 0) unit_ = std::min(unit_, scale_);  // potentials stay as small as they can
    set_margin(3 * unit_);
    plant(network_.basis, tight.arcs);
    take_stock(0);
    placed_ = done_ = placed_ && is_proven();
    if (!done_) candidates_.renew(skeleton_);
    return tight.share;
  }

  // One round: pivots on the list, then pricing, then a wider margin if mass is still unplaced.
  void advance(Index budget) {
    // While the margin grows, small gains would soon be undone.
    const bool exact = placed_ && options_.exact;
    const double least_gain =
        std::max(tolerance(), exact ? 0 : (options_.exact ? 0.3 : 0.15) * unit_);
    const Flow before = unplaced_;
    const auto slow = [&] { return !placed_ && unplaced_ > before / 10 * 7; };
    // Regions share the budget, and one that got none might be the only one with work left.
    Round round = pivot(std::min(region_count(), budget), least_gain, budget);
    // Borders can hold mass back even between regions that balance. Only a round without them shows
    // that the margin or the price is too low; else either would grow until it overflows.
    if (round.solved && !round.whole && slow_rounds_ > 0 && (slow() || (placed_ && gain_.grows))) {
      const Index made = round.pivots;
      round = pivot(1, least_gain, budget - made);
      round.pivots += made;
    }
    if (!round.solved) return;
    const bool idle = round.pivots == 0 && !placed_;
    const Candidates::Verdict verdict = idle ? Candidates::Verdict{} : price(least_gain);
    if (!placed_) {
      if (2 * round.stranded < static_cast<double>(unplaced_)) widen(slow(), idle);
    } else if (gain_.grows && can_move_more()) {
      slow_rounds_ = !round.whole;
      raise_price();
    } else if (!options_.exact) {
      done_ = 200 * verdict.violators < network_.sources || (round.whole && round.pivots == 0);
    } else if (verdict.violators == 0 ? exact || !gain_.partial()
                                      : exact && round.pivots + verdict.missing == 0) {
      done_ = !narrow();
    }
  }

  // The best plan so far. It is whole unless mass may stay behind.
  Shipments plan() const {
    Shipments plan;
    for (Node node = 0; node < network_.root; ++node) {
      if (!network_.is_top(node) && network_.basis.flows[node] > 0)
        plan.push_back(network_.shipment(node));
    }
    if (placed_ || gain_.partial()) return plan;
    match_unplaced(plan);
    return total_cost(plan) < total_cost(skeleton_) ? plan : skeleton_;
  }

  // Per node, whether it hangs from a source: the sources' side of a minimum cut, in the end.
  Buffer<char> spare_side() const {
    Buffer<char> spare(network_.root);
    for (const Node node : network_.basis.preorder())
      spare[node] =
          network_.is_top(node) ? node < network_.sources : spare[network_.basis.parents[node]];
    return spare;
  }

 private:
  struct Round {
    bool solved, whole;
    Index pivots;
    double stranded;  // mass that no region can place by itself
  };
  static constexpr Index kRegionNodes = 16'384, kRegionTrees = 30, kThreadedNodes = 1500;

  double ceiling(int side) const { return !gain_.partial() ? kInfinity : side ? gain_.price : 0; }

  void cap_guess(int side, const double* values) {
    const Index count = network_.sides[side].size();
    view(network_.potentials_of(side), count) = view(values, count).min(ceiling(side));
  }

  void set_margin(double margin) {
    margin_ = margin;
    network_.caps.resize(network_.root);
    for (Node node = 0; node < network_.root; ++node)
      network_.caps[node] = std::min(guess_[node] + margin / 2, ceiling(node >= network_.sources));
  }

  // The least gain that pivots can tell from rounding.
  double resolution() const { return 2 * Regions::kResolution * std::min(margin_, gain_.price); }

  Index region_count() const {
    const Index threads = threads_for(network_.root, kThreadedNodes, options_.threads);
    const Index count = std::min(std::max(network_.root / size_switch(kRegionNodes, 24), threads),
                                 trees_ / size_switch(kRegionTrees, 2));
    return placed_ ? 1 : count > threads ? count / threads * threads : count;
  }

  Round pivot(Index count, double least_gain, Index budget) {
    Regions regions(network_, count, rounds_++,
                    0.3 * std::min(static_cast<double>(unplaced_), total_));
    bool solved = false;
    try {
      const double near = std::max(unit_, 0.005 * std::min(margin_, gain_.price));
      solved = regions.solve(least_gain, near, budget, options_.threads);
    } catch (const Interrupted&) {
      take_stock(regions.pivots());
      throw;
    }
    take_stock(regions.pivots());
    if (!solved) price(least_gain);
    return {solved, regions.whole(), regions.pivots(), regions.stranded()};
  }

  void take_stock(Index pivots) {
    pivots_ += pivots;
    const Basis& basis = network_.basis;
    Flow left[2] = {};
    double value = 0;
    trees_ = 0;
    for (Node node = 0; node < network_.root; ++node) {
      const int side = node >= network_.sources;
      if (network_.is_top(node)) {
        ++trees_;
        if (!gain_.partial() || network_.caps[node] < ceiling(side))
          left[side] += basis.flows[node];
      } else {
        value += static_cast<double>(basis.flows[node]) * basis.costs[node];
        network_.partners[node] = basis.parents[node] - (side ? 0 : network_.sources);
      }
    }
    scale_ = value / total_;
    unplaced_ = gain_.partial() ? std::max(left[0], left[1]) : std::min(left[0], left[1]);
    placed_ = unplaced_ <= MassUnits::rounding(network_.root);
  }

  Candidates::Verdict price(double least_gain) {
    // In the last rounds a front of changes may creep along: the new lists must get ahead of it.
    tail_rounds_ += placed_;
    const Index reach = Index{1} << std::min<Index>(2 * tail_rounds_, 8);
    if (placed_ && !gain_.partial()) skeleton_.clear();
    const double gain =
        std::max(placed_ && options_.exact ? tolerance() : least_gain, resolution());
    const Candidates::Verdict verdict = candidates_.check(gain, tolerance(), reach, skeleton_);
    offer_bound();
    return verdict;
  }

  void offer_bound() {
    const Node m = network_.sources;
    Buffer<double> duals = network_.potentials;
    view(duals).head(m) = view(candidates_.least(0)).min(ceiling(0));
    ExactSum bound;
    for (Node node = 0; node < network_.root; ++node) {
      const Flow mass =
          node < m ? network_.sides[0].masses[node] : network_.sides[1].masses[node - m];
      bound += static_cast<double>(mass) * duals[node];
    }
    if (!gain_.partial() && bound.rounded_down(2) < lower_bound_) return;
    lower_bound_ = bound.rounded_down(2);
    proof_ = std::move(duals);
  }

  void widen(bool slow, bool idle) {
    slow_rounds_ = slow ? slow_rounds_ + 1 : 0;
    growth_ = slow_rounds_ < 2 ? 2.5 : std::min(2 * growth_, idle ? 1e3 : 8);
    set_margin(growth_ * margin_);
  }

  // Whether the lower bound meets the cost of a plan that moves all the mass.
  bool is_proven() const {
    return !gain_.partial() && scale_ - lower_bound_ / total_ < 10 * tolerance();
  }

  // If rounding at the margin's size is too coarse for the plan's cost, the caps close in around
  // the present potentials. Returns whether they did.
  bool narrow() {
    if (is_proven() || resolution() <= tolerance() || scale_ == 0 || ++narrowings_ > 4)
      return false;
    if (!gain_.partial()) skeleton_ = plan();  // the narrower margin may leave mass unplaced again
    guess_ = network_.potentials;
    set_margin(1e-6 * std::min(margin_, gain_.price));
    return true;
  }

  // The first price, if no coarser level has one: what the nearest pairs cost.
  void choose_price() {
    Buffer<double> nearest;
    for (const double cost : candidates_.least(1)) {
      if (cost < kInfinity) nearest.push_back(cost);
    }
    gain_.price = unit_ + (nearest.empty() ? 0 : median(nearest));
    cap_guess(1, network_.potentials_of(1));
  }

  void raise_price() {
    growth_ = pivots_ == pivots_at_last_price_ ? std::min(2 * growth_, 1e3) : 2;
    pivots_at_last_price_ = pivots_;
    gain_.price *= growth_;
    placed_ = false;
    tail_rounds_ = 0;
    set_margin(kInfinity);
  }

  // Whether an allowed pair leads from the side with spare mass to the side that lacks some.
  bool can_move_more() {
    const Node m = network_.sources;
    Flow left[2] = {};
    for (Node node = 0; node < network_.root; ++node) {
      if (network_.is_top(node)) left[node >= m] += network_.basis.flows[node];
    }
    if (std::min(left[0], left[1]) <= MassUnits::rounding(network_.root)) return false;
    if (network_.metric.cutoff == kInfinity) return true;
    const Buffer<char> spare = spare_side();
    Buffer<double> lacking(network_.root - m), least(m);
    for (Node node = m; node < network_.root; ++node)
      lacking[node - m] = spare[node] ? -kInfinity : 0;
    Buffer<geometry::Atom> found(network_.partners_of(0), network_.partners_of(1));
    geometry::Pricing pricing(network_.metric, network_.sides[1].points, options_.threads);
    pricing.set_potentials(lacking.data(), network_.sides[0].points, nullptr, options_.threads);
    pricing.transform(network_.sides[0].points, 1e300, options_.threads, least.data(),
                      found.data());
    for (Node i = 0; i < m; ++i) {
      if (spare[i] && found[i] >= 0) return true;
    }
    return false;
  }

  // In spatial order, the sinks being where their partners are.
  void match_unplaced(Shipments& plan) const {
    Buffer<Node> left[2];
    for (Node node = 0; node < network_.root; ++node) {
      if (network_.is_top(node) && network_.basis.flows[node] > 0)
        left[node >= network_.sources].push_back(node);
    }
    if (left[0].empty() || left[1].empty()) return;
    Buffer<Index> keys;
    for (const Node node : left[1])
      keys.push_back((Index{network_.partners[node] + 1} << 31) + node);
    std::sort(keys.begin(), keys.end());
    for (Index k = 0; k < length(keys); ++k) left[1][k] = static_cast<Node>(keys[k] & 0x7fffffff);
    std::vector<Buffer<Flow>> flows(2);
    for (const int side : {0, 1}) {
      for (const Node node : left[side]) flows[side].push_back(network_.basis.flows[node]);
    }
    northwest_corner(flows, [&](const Buffer<Index>& at, Flow flow) {
      if (flow > 0) plan.push_back({left[0][at[0]], left[1][at[1]] - network_.sources, flow});
    });
  }

  double total_cost(const Shipments& plan) const {
    double total = plan.empty() ? kInfinity : 0;
    for (const Shipment& pair : plan) total += static_cast<double>(pair.flow) * network_.cost(pair);
    return total;
  }

  Options options_;
  Network network_;
  Candidates candidates_;
  Gain gain_;
  Shipments skeleton_;
  Buffer<double> guess_, proof_;
  double total_ = 0, scale_ = 0, lower_bound_ = -kInfinity;
  double unit_ = 0;  // the usual difference between an atom's best pairs
  double margin_ = 0, growth_ = 2;
  Flow unplaced_ = std::numeric_limits<Flow>::max();
  Index trees_ = std::numeric_limits<Index>::max(), pivots_ = 0, pivots_at_last_price_ = 0;
  Index rounds_ = 0, slow_rounds_ = 0, tail_rounds_ = 0, narrowings_ = 0;
  bool placed_ = false, done_ = false;
};

}  // namespace barycentra
