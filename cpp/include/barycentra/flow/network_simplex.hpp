// Exact transport. Pivots run on a short list of arcs; a vectorised, threaded scan of the whole
// cost matrix refills the list and proves a lower bound.
//
// Unplaced mass pays a guess of its dual plus a margin that grows only as far as it must.
// Potentials therefore stay at the scale of the costs in use, and an entry of 1e20 does not swamp
// the others.
#pragma once

#include <vector>

#include "barycentra/core/thread_pool.hpp"
#include "barycentra/flow/atom_sample.hpp"
#include "barycentra/flow/cost_rows.hpp"
#include "barycentra/flow/few_sites_guess.hpp"
#include "barycentra/flow/greedy_basis.hpp"
#include "barycentra/flow/screened_costs.hpp"
#include "barycentra/flow/smooth_guess.hpp"
#include "barycentra/flow/spanning_tree.hpp"

namespace barycentra {

class NetworkSimplex {
 public:
  using Node = SpanningTree::Node;
  enum class State { kRunning, kOptimal, kInfeasible };

  // Up to `slack` of the total may stay unplaced when forbidden pairs leave no way for it.
  NetworkSimplex(CostRows cost, const double* source, const double* target, double slack,
                 int threads)
      : cost_(cost),
        threads_(threads_for(cost.entries(), kThreadedEntries, threads)),
        units_(std::max(MassUnits::total(source, cost.rows), MassUnits::total(target, cost.cols))),
        supply_(units_.to_flows(source, cost.rows)),
        demand_(units_.to_flows(target, cost.cols)),
        slack_(units_.to_flow(slack * MassUnits::total(source, cost.rows))),
        tree_(supply_, demand_),
        guess_(tree_.root(), 0.0),
        sink_shift_(cost.cols),
        row_least_(cost.rows, kInfinity),
        found_(threads_) {
    choose_penalty();
  }

  // The matrix, which is borrowed, becomes exact wherever the plan needs it.
  NetworkSimplex(ScreenedCosts& costs, const double* source, const double* target, double slack,
                 int threads)
      : NetworkSimplex(costs.rows(), source, target, slack, threads) {
    screen_ = &costs;
  }

  // Before the first pivot: lets mass stay behind. With a finite `price` each unit moved gains that
  // much. Otherwise the price grows until all but `stranded` of the smaller total has moved.
  void allow_blocking(double price, double stranded) {
    partial_ = true;
    stranded_ = price < kInfinity ? std::numeric_limits<Flow>::max() / 2 : units_.to_flow(stranded);
    if (price == kInfinity) return;
    view(guess_).setZero();
    margin_ = price;
    apply_penalties();
  }
  double price() const { return penalty(sink(0)); }
  bool partial() const { return partial_; }

  // Puts an arc on the list. Good guesses save scans; the answer does not depend on them.
  void suggest(Index row, Index col) {
    if (supply_[row] > 0 && demand_[col] > 0) {
      arcs_.push_back({static_cast<Node>(row), sink(col), cost_.at(row, col)});
    }
  }

  // Before the first pivot: a guess of the target's potentials, which must be finite.
  void start_from(const double* potentials) {
    view(sink_shift_) = -view(potentials, cost_.cols);
    adopt_guess();
  }

  // The same with an earlier plan. Unless `share` of it is nearly tight, a dense problem does
  // better with a guess of its own.
  void resume(const double* potentials, const Shipments& earlier, double share) {
    start_from(potentials);
    const TightPart tight(earlier, cost_.rows, margin_ / (2 * kMarginPerExcess),
                          [&](const Arc& arc) {
                            const double cost = cost_.at(arc.tail, arc.head - cost_.rows);
                            return std::pair(cost, cost - guess_[arc.tail] - guess_[arc.head]);
                          });
    if (tight.share >= share) return adopt_plan(sink_shift_, tight.arcs, margin_);
    if (!cost_.dense()) return;
    arcs_.clear();
    start_without_guess();
  }

  // Goes on from the present tree, with these costs and more that were forbidden.
  void widen(CostRows cost) {
    cost_ = cost;
    state_ = State::kRunning;
    lower_bound_ = highest_cost_ = -kInfinity;
    pivots_ = 0;
    const auto values = view(cost.values, cost.entries());
    if (values.size()) cheapest_ = std::min(cheapest_, values.minCoeff());
  }

  // Pivots until the list is optimal or `budget` is spent, then scans once.
  void advance(Index budget) {
    const bool is_ample = budget > std::min<Index>(tree_.root(), 10'000);
    if (rounds_++ == 0 && arcs_.empty() && !partial_ && is_ample) start_from_guess();
    const bool list_optimal = pivot_on_list(budget);
    tree_.refresh_potentials();
    if (list_optimal) prune_list();
    if (scan(list_optimal) || !list_optimal) return;
    const Flow left = unplaced();
    const bool placed = left - stranded_ <= MassUnits::rounding(tree_.root());
    if ((!placed && raise_penalty()) || sharpen()) return;
    const double resolution = tolerance() * units_.to_mass(Flow{1} << 62);
    if (guessed_ && resolution > 1e-8 * std::abs(lower_bound_)) {
      return start_without_guess();
    }
    state_ = placed || partial_ || left <= slack_ ? State::kOptimal : State::kInfeasible;
  }

  void solve() {
    while (state_ == State::kRunning) advance(std::numeric_limits<Index>::max());
  }

  State state() const { return state_; }
  Index pivots() const { return pivots_; }
  double lower_bound() const { return lower_bound_; }
  double unplaced_mass() const { return units_.to_mass(unplaced()); }
  const CostRows& cost() const { return cost_; }
  double exact_cost(Index row, Index col) const {
    return screen_ ? screen_->cost(row, col) : cost_.at(row, col);
  }
  const MassUnits& units() const { return units_; }
  const SpanningTree& tree() const { return tree_; }
  const Buffer<Flow>& supply() const { return supply_; }
  const Buffer<Flow>& demand() const { return demand_; }
  // Minus the target's potentials, infinite for empty atoms: those that prove the lower bound, or,
  // when mass may stay behind, the last ones.
  const Buffer<double>& sink_shift() const { return partial_ ? sink_shift_ : best_shift_; }

 private:
  static constexpr Index kThreadedEntries = 30'000;
  static constexpr Index kFewestSmoothed = 150, kMostSmoothed = 10'000'000;  // the last per thread
  static constexpr int kArcsPerRow = 4;
  static constexpr double kMarginPerExcess = 100;  // by which a guess misses the listed arcs

  Node sink(Index col) const { return static_cast<Node>(cost_.rows + col); }
  double penalty(Node node) const { return guess_[node] + (tree_.is_source(node) ? 0 : margin_); }
  double tolerance() const { return 64 * kEpsilon * (guess_size_ + std::abs(cheapest_) + margin_); }
  double reduced_cost(const Arc& arc) const {
    return arc.cost - tree_.potentials()[arc.tail] + tree_.potentials()[arc.head];
  }

  // Starts from a few times the median cost, but within reach of the cheap arcs, in case most
  // entries are huge stand-ins for "forbidden".
  void choose_penalty() {
    for (Index j = 0; j < cost_.cols; ++j) sink_shift_[j] = demand_[j] > 0 ? 0 : kInfinity;
    for_rows([&](Index i, auto&) { row_least_[i] = cost_.row_minimum(i, sink_shift_.data()); });
    offer_bound();
    cheapest_ = view(row_least_).minCoeff();
    if (cheapest_ == kInfinity) cheapest_ = 0;
    Buffer<double> sample;
    const Index entries = cost_.entries(),
                samples = std::min({entries, entries / 128 + 16, Index{128}});
    sample.reserve(samples);
    for (Index k = 0; k < samples; ++k) {
      const double excess = cost_.values[(k * 2654435761LL) % entries] - cheapest_;
      if (excess > 0 && excess < kInfinity) sample.push_back(excess);
    }
    double nearest = kInfinity;  // the least positive excess of any arc
    for (Index i = 0; i < cost_.rows; ++i) {
      if (supply_[i] == 0) continue;
      if (i % 256 == 255) check_interrupt();
      if (row_least_[i] > cheapest_) {
        nearest = std::min(nearest, row_least_[i] - cheapest_);
        continue;
      }
      cost_.scan_below(i, sink_shift_.data(), cheapest_ + nearest, [&](Index, double cost, double) {
        if (cost > cheapest_) nearest = cost - cheapest_;
        return cheapest_ + nearest;
      });
    }
    if (!sample.empty()) {
      std::nth_element(sample.begin(), sample.begin() + length(sample) / 10, sample.end());
      typical_ = sample[sample.size() / 10];
    }
    margin_ = nearest == kInfinity ? std::max(std::abs(cheapest_), 1.0)
              : sample.empty()     ? 4 * nearest
                                   : std::min(8 * median(sample), 1e4 * nearest);
    view(guess_).tail(cost_.cols) = cheapest_;
    apply_penalties();
  }

  void apply_penalties() {
    guess_size_ = view(guess_).abs().maxCoeff();
    margin_ = std::max(margin_, 1e-9 * guess_size_);
    for (Arc& arc : arcs_) {
      if (arc.tail == tree_.root()) arc.cost = penalty(arc.head);
    }
    tree_.set_costs([&](Node node) {
      return tree_.parent(node) == tree_.root() ? penalty(node) : tree_.cost(node);
    });
  }

  // Where the plan is not "nearest neighbours", the first scans would list useless arcs.
  void start_from_guess() {
    if (!cost_.dense() || cost_.entries() < size_switch(kFewestSmoothed)) return;
    for (const int side : {0, 1}) {
      if (auto found = guess_from_few_sites(cost_, supply_, demand_, side, threads_))
        return adopt_plan(std::move(found->sink_shift), found->arcs, 1e-3 * margin_);
    }
    const auto [shorter, longer] = std::minmax(cost_.rows, cost_.cols);
    const bool is_large = cost_.entries() > size_switch(kMostSmoothed, 30) * std::min(threads_, 8);
    if (is_large && shorter >= 8 && longer <= 4 * shorter) return guess_from_sample();
    // The sweeps' plan gives the list and a basis as well.
    const SmoothGuess smooth(cost_, supply_, demand_, row_least_.data(), threads_);
    if (smooth.reg() == 0 || !is_usable(view(smooth.sink_shift()))) return;
    arcs_ = smooth.arcs();
    guessed_ = true;
    adopt_plan(smooth.sink_shift(), arcs_, kMarginPerExcess * smooth.reg());
  }

  // Duals at the scale of an outlier's costs would round the others' differences away.
  bool is_usable(ConstArrayView duals) const {
    return duals.isFinite().select(duals.abs(), 0.0).maxCoeff() <= 1e9 * typical_;
  }

  // From minus the target's potentials, and these arcs, the likeliest first.
  void adopt_plan(Buffer<double> shift, const Buffer<Arc>& arcs, double margin) {
    sink_shift_ = std::move(shift);
    for_rows([&](Index i, auto&) { guess_[i] = cost_.row_minimum(i, sink_shift_.data()); });
    view(guess_).tail(cost_.cols) = -view(sink_shift_);
    view(guess_) = view(guess_).isFinite().select(view(guess_), 0.0);
    Basis basis = Basis::star(supply_, demand_);
    plant(basis, arcs);
    tree_ = SpanningTree(basis);
    margin_ = margin;
    apply_penalties();
  }

  // The duals of the problem between a quarter of the atoms show where the mass goes.
  void guess_from_sample() {
    const AtomSample rows(supply_), cols(demand_);
    const Index m = length(rows.atoms), n = length(cols.atoms);
    Buffer<double> coarse(m * n);
    parallel_for(threads_, m, [&](Index i, int) {
      if (i % 64 == 63) check_interrupt();
      for (Index j = 0; j < n; ++j) coarse[i * n + j] = cost_.at(rows.atoms[i], cols.atoms[j]);
    });
    const CostRows sampled{m, n, coarse.data()};
    NetworkSimplex small(sampled, rows.shares().data(), cols.shares().data(), 0, threads_);
    small.solve();
    const double* potentials = small.tree().potentials();
    if (small.state() != State::kOptimal || !small.is_usable(view(potentials, m + n))) return;
    parallel_ranges(threads_, cost_.cols, [&](Index first, Index last, int) {
      auto shift = view(sink_shift_).segment(first, last - first);  // minus their c-transform
      shift = -kInfinity;
      for (Index i = 0; i < m; ++i) {
        if (i % 64 == 63) check_interrupt();
        const double* line = cost_.values + rows.atoms[i] * cost_.cols;
        shift = shift.max(potentials[i] - view(line + first, last - first));
      }
    });
    adopt_guess();
  }

  // From minus the target's potentials, in sink_shift_.
  void adopt_guess() {
    auto shift = view(sink_shift_);
    for (Index j = 0; j < cost_.cols; ++j) {
      if (demand_[j] == 0 || shift[j] == -kInfinity) shift[j] = kInfinity;
    }
    for_rows([&](Index i, Buffer<Arc>& found) {
      const auto best = cost_.cheapest<2 * kArcsPerRow>(i, shift.data(), kInfinity);
      for (const auto& entry : best) {
        if (entry.col >= 0) found.push_back({static_cast<Node>(i), sink(entry.col), entry.cost});
      }
      guess_[i] = best[0].col >= 0 ? best[0].sum : 0;
    });
    view(guess_).tail(cost_.cols) = (shift < kInfinity).select(-shift, 0.0);
    Buffer<double> excess;
    for (const Buffer<Arc>& found : found_) {
      arcs_.insert(arcs_.end(), found.begin(), found.end());
      for (const Arc& arc : found) {
        const double above = arc.cost - guess_[arc.tail] - guess_[arc.head];
        if (above > 1e-9 * std::abs(arc.cost)) excess.push_back(above);
      }
    }
    if (!excess.empty()) margin_ = kMarginPerExcess * median(excess);
    guessed_ = true;
    apply_penalties();
  }

  // For when the guessed duals are so large that their rounding would show in the value.
  void start_without_guess() {
    guessed_ = false;
    arcs_.erase(std::remove_if(arcs_.begin(), arcs_.end(),
                               [&](const Arc& arc) { return arc.head == tree_.root(); }),
                arcs_.end());
    tree_ = SpanningTree(supply_, demand_);
    view(guess_).setZero();
    choose_penalty();
  }

  // Returns whether the plan had used lower bounds in place of costs.
  bool sharpen() {
    if (!screen_ || screen_->all_exact()) return false;
    Buffer<Pair> used;
    for (Node node = 0; node < tree_.root(); ++node) {
      if (tree_.parent(node) == tree_.root() || tree_.flow(node) == 0) continue;
      const Pair pair = pair_at(node);
      if (!screen_->is_exact(pair.row, pair.col)) used.push_back(pair);
    }
    if (used.empty()) return false;
    screen_->sharpen(used, tree_.potentials(), sink_shift_.data());
    highest_cost_ = -kInfinity;
    for (Arc& arc : arcs_) {
      if (std::max(arc.tail, arc.head) < tree_.root())
        arc.cost = cost_.at(arc.tail, arc.head - cost_.rows);
    }
    tree_.set_costs([&](Node node) {
      return tree_.parent(node) == tree_.root() ? penalty(node) : cost_.at(pair_at(node));
    });
    if (screen_->all_exact() && !partial_) {  // the bounds were far off, and so is the plan
      arcs_.clear();
      start_without_guess();
      start_from_guess();
    }
    return true;
  }

  // Of the arc to a node's parent, which is not the root.
  Pair pair_at(Node node) const {
    const Node parent = tree_.parent(node);
    return Pair::of(std::min(node, parent), std::max(node, parent) - cost_.rows);
  }

  template <class Task>
  void for_rows(const Task& task) {
    parallel_ranges(threads_, cost_.rows, [&](Index begin, Index end, int part) {
      found_[part].clear();
      for (Index i = begin; i < end; ++i) {
        if (i % 256 == 255) check_interrupt();
        if (supply_[i] > 0) task(i, found_[part]);
      }
    });
  }

  // No augmenting path costs more than nodes * (highest_cost - cheapest): a higher penalty places
  // no more.
  bool raise_penalty() {
    if (highest_cost_ == -kInfinity) {
      const auto all = view(cost_.values, cost_.entries());
      highest_cost_ = all.size() ? (all < kInfinity).select(all, cheapest_).maxCoeff() : cheapest_;
    }
    if (margin_ > (highest_cost_ - cheapest_) * tree_.root() + 4 * guess_size_) return false;
    margin_ *= 8;
    apply_penalties();
    return true;
  }

  // The dual objective at the last scan. A source with no allowed pair counts as empty.
  void offer_bound() {
    ExactSum bound;
    const double unit = units_.to_mass(1);
    for (Index i = 0; i < cost_.rows; ++i) {
      if (row_least_[i] < kInfinity)
        bound += static_cast<double>(supply_[i]) * unit * row_least_[i];
    }
    for (Index j = 0; j < cost_.cols; ++j) {
      if (demand_[j] > 0) bound += -static_cast<double>(demand_[j]) * unit * sink_shift_[j];
    }
    if (bound.rounded_down(2) < lower_bound_) return;
    lower_bound_ = bound.rounded_down(2);
    best_shift_ = sink_shift_;
  }

  Flow unplaced() const {
    Flow at_sources = 0, at_sinks = 0;
    for (Node node = 0; node < tree_.root(); ++node) {
      if (tree_.parent(node) != tree_.root()) continue;
      (tree_.is_source(node) ? at_sources : at_sinks) += tree_.flow(node);
    }
    return std::min(at_sources, at_sinks);
  }

  // Block search: the best arc of the next block that has an improving one.
  bool pivot_on_list(Index budget) {
    const Index count = length(arcs_);
    const Index block = std::max<Index>(16, static_cast<Index>(0.7 * std::sqrt(count)));
    const double threshold = -tolerance();
    for (Index unhelpful = 0, start = 0; unhelpful < count;) {
      const Index end = std::min(start + block, count);
      double best = threshold;
      Index entering = -1;
      for (Index k = start; k < end; ++k) {
        const double reduced = reduced_cost(arcs_[k]);
        entering = reduced < best ? k : entering;
        best = std::min(best, reduced);
      }
      unhelpful += end - start;
      start = end == count ? 0 : end;
      if (entering < 0) continue;
      if (budget-- <= 0) return false;
      tree_.pivot(arcs_[entering].tail, arcs_[entering].head, arcs_[entering].cost);
      unhelpful = 0;
      if (++pivots_ % 256 == 0) check_interrupt();
      if (pivots_ % (tree_.root() + 64) == 0) tree_.refresh_potentials();
    }
    return true;
  }

  // Keeps the arcs with the lowest reduced costs once the list is long.
  void prune_list() {
    const Index keep = 4 * Index{tree_.root()};
    if (length(arcs_) <= keep + keep / 2) return;
    Buffer<double> sample;
    for (Index k = 0; k < length(arcs_); k += 13) sample.push_back(reduced_cost(arcs_[k]));
    const auto cut = sample.begin() + length(sample) * keep / length(arcs_);
    std::nth_element(sample.begin(), cut, sample.end());
    const double limit = *cut + tolerance();
    arcs_.erase(std::remove_if(arcs_.begin(), arcs_.end(),
                               [&](const Arc& arc) { return reduced_cost(arc) > limit; }),
                arcs_.end());
  }

  void scan_row(Index row, Buffer<Arc>& found) {
    const double own = tree_.potentials()[row];
    const auto best = cost_.cheapest<kArcsPerRow>(row, sink_shift_.data(), own);
    row_least_[row] = best[0].sum;
    for (int k = 0; k < kArcsPerRow && best[k].sum < own - 2 * tolerance(); ++k) {
      found.push_back({static_cast<Node>(row), sink(best[k].col), best[k].cost});
    }
    const Arc unsent{static_cast<Node>(row), tree_.root(), guess_[row]};
    if (reduced_cost(unsent) < -2 * tolerance()) found.push_back(unsent);
  }

  // Returns whether any arc improves the plan, and lists the best ones if `refill`.
  bool scan(bool refill) {
    const double* potential = tree_.potentials();
    for (Index j = 0; j < cost_.cols; ++j) {
      sink_shift_[j] = demand_[j] > 0 ? potential[sink(j)] : kInfinity;
    }
    for_rows([&](Index i, Buffer<Arc>& found) { scan_row(i, found); });
    offer_bound();
    for (Index j = 0; j < cost_.cols; ++j) {
      const Arc unserved{tree_.root(), sink(j), penalty(sink(j))};
      if (demand_[j] > 0 && reduced_cost(unserved) < -2 * tolerance())
        found_.back().push_back(unserved);
    }
    bool improvable = false;
    for (const Buffer<Arc>& found : found_) {
      improvable |= !found.empty();
      if (refill) arcs_.insert(arcs_.end(), found.begin(), found.end());
    }
    return improvable;
  }

  CostRows cost_;
  ScreenedCosts* screen_ = nullptr;
  int threads_;
  MassUnits units_;
  Buffer<Flow> supply_, demand_;
  Flow slack_, stranded_ = 0;
  SpanningTree tree_;
  Buffer<double> guess_;  // of the duals (u, v)
  Buffer<double> sink_shift_, best_shift_, row_least_;
  Buffer<Arc> arcs_;
  std::vector<Buffer<Arc>> found_;
  double cheapest_ = 0, highest_cost_ = -kInfinity, guess_size_ = 0, margin_ = 0;
  double typical_ = kInfinity;  // of the cheaper pairs' excess over the cheapest
  double lower_bound_ = -kInfinity;
  Index pivots_ = 0, rounds_ = 0;
  bool guessed_ = false, partial_ = false;
  State state_ = State::kRunning;
};

}  // namespace barycentra
