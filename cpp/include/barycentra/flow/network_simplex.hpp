// Exact transport on a cost matrix: where the simplex starts, and when it has finished.
#pragma once

#include "barycentra/flow/assignment.hpp"
#include "barycentra/flow/atom_sample.hpp"
#include "barycentra/flow/few_sites_guess.hpp"
#include "barycentra/flow/greedy_basis.hpp"
#include "barycentra/flow/matrix_simplex.hpp"
#include "barycentra/flow/screened_costs.hpp"
#include "barycentra/flow/smooth_guess.hpp"

namespace barycentra {

class NetworkSimplex : public MatrixSimplex {
 public:
  enum class State { kRunning, kOptimal, kInfeasible };

  // Up to `slack` of the total may stay unplaced when forbidden pairs leave no way for it.
  NetworkSimplex(CostRows cost, const double* source, const double* target, double slack,
                 int threads)
      : MatrixSimplex(cost, source, target, threads),
        slack_(units_.to_flow(slack * MassUnits::total(source, cost.rows))) {}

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
    if (rounds_++ == 0 && arcs_.empty() && is_ample) start_from_guess();
    const bool list_optimal = pivot_on_list(budget);
    tree_.refresh_potentials();
    if (list_optimal) prune_list();
    if (scan(list_optimal) || !list_optimal) return;
    const Flow left = unplaced();
    const bool placed = left - stranded_ <= MassUnits::rounding(tree_.root());
    if (!placed && raise_penalty()) {
      if (partial_ && is_ample) start_from_guess();
      return;
    }
    if (sharpen()) return;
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
  double exact_cost(Index row, Index col) const {
    return screen_ ? screen_->cost(row, col) : cost_.at(row, col);
  }
  // Minus the target's potentials, infinite for empty atoms: those that prove the lower bound, or,
  // when mass may stay behind, the last ones.
  const Buffer<double>& sink_shift() const { return partial_ ? sink_shift_ : best_shift_; }

 private:
  static constexpr Index kFewestSmoothed = 150, kMostSmoothed = 10'000'000;  // the last per thread
  // A matching runs on one thread, so it is used while pairs times threads is at most kMostMatched.
  static constexpr Index kFewestMatched = 1000, kMostMatched = 250'000;
  static constexpr double kMarginPerExcess = 100;  // by which a guess misses the listed arcs

  // Where the plan is not "nearest neighbours", the first scans would list useless arcs.
  void start_from_guess() {
    if (cost_.entries() < size_switch(kFewestSmoothed)) return;
    for (const int side : {0, 1}) {
      const double worth = partial_ ? price() : kInfinity;
      auto found = guess_from_few_sites(cost_, supply_, demand_, side, worth, threads_);
      if (found && partial_) return adopt_arcs(found->arcs);
      if (found) return adopt_plan(std::move(found->sink_shift), found->arcs, 1e-3 * margin_);
    }
    if (!cost_.dense() || partial_) return;
    const auto [shorter, longer] = std::minmax(cost_.rows, cost_.cols);
    const bool is_large = cost_.entries() > size_switch(kMostSmoothed, 30) * std::min(threads_, 8);
    // A sample needs a few atoms a side, and does not pay where one side is far shorter.
    if (is_large && shorter >= 8 && longer <= 4 * shorter) return guess_from_sample();
    const RoughPrices rough(cost_, row_least_.data(), demand_, threads_);
    if (rough.usual_excess == 0 || start_from_matching(rough)) return;
    // The sweeps' plan gives the list and a basis as well.
    const SmoothGuess smooth(cost_, supply_, demand_, row_least_.data(), rough, threads_);
    if (smooth.reg() == 0 || !is_usable(view(smooth.sink_shift()))) return;
    arcs_ = smooth.arcs();
    guessed_ = true;
    adopt_plan(smooth.sink_shift(), arcs_, kMarginPerExcess * smooth.reg());
  }

  // Between as many atoms of one mass, some optimal plan is a matching. Returns whether it has
  // started from one.
  bool start_from_matching(const RoughPrices& rough) {
    const auto is_even = [](const Buffer<Flow>& flows) {
      return std::count(flows.begin(), flows.end(), flows[0]) == length(flows);
    };
    const bool pays = cost_.entries() >= size_switch(kFewestMatched, 64) &&
                      cost_.entries() * threads_ <= size_switch(kMostMatched, 400);
    if (!pays || cost_.rows != cost_.cols || !is_even(supply_) || !is_even(demand_) ||
        !view(rough.shift).allFinite())
      return false;
    Assignment matching(cost_, rough);
    while (matching.complete() && is_usable(view(matching.prices()))) {
      Buffer<Pair> bounded;
      Buffer<double> least(cost_.rows);
      for (const Pair pair : matching.pairs()) {
        least[pair.row] = matching.priced(pair.row, pair.col);
        if (screen_ && !screen_->is_exact(pair.row, pair.col)) bounded.push_back(pair);
      }
      if (bounded.empty()) {
        for (const Pair pair : matching.pairs()) suggest(pair.row, pair.col);
        guessed_ = true;
        adopt_plan(matching.prices(), arcs_, rough.usual_excess);
        return true;
      }
      screen_->sharpen(bounded, least.data(), matching.prices().data());
      if (screen_->all_exact()) return start_again(), true;
    }
    return false;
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
    margin_ = margin;
    adopt_arcs(arcs);
  }

  void adopt_arcs(const Buffer<Arc>& arcs) {
    Basis basis = Basis::star(supply_, demand_);
    plant(basis, arcs);
    tree_ = SpanningTree(basis);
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
    if (screen_->all_exact() && !partial_) start_again();
    return true;
  }

  // For when the screen's bounds were far off, and so is the plan.
  void start_again() {
    arcs_.clear();
    start_without_guess();
    start_from_guess();
  }

  // Of the arc to a node's parent, which is not the root.
  Pair pair_at(Node node) const {
    const Node parent = tree_.parent(node);
    return Pair::of(std::min(node, parent), std::max(node, parent) - cost_.rows);
  }

  ScreenedCosts* screen_ = nullptr;
  Flow slack_, stranded_ = 0;
  Index rounds_ = 0;
  bool guessed_ = false, partial_ = false;
  State state_ = State::kRunning;
};

}  // namespace barycentra
