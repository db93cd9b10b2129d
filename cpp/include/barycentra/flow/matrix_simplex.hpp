// The steps of the simplex method. Pivots run on a short list of arcs; a vectorised, threaded scan
// of the whole cost matrix refills the list and proves a lower bound.
//
// Unplaced mass pays a guess of its dual plus a margin that grows only as far as it must.
// Potentials therefore stay at the scale of the costs in use, and an entry of 1e20 does not swamp
// the others.
#pragma once

#include <vector>

#include "barycentra/core/thread_pool.hpp"
#include "barycentra/flow/cost_rows.hpp"
#include "barycentra/flow/spanning_tree.hpp"

namespace barycentra {

class MatrixSimplex {
 public:
  using Node = SpanningTree::Node;

  // Puts an arc on the list. Good guesses save scans; the answer does not depend on them.
  void suggest(Index row, Index col) {
    if (supply_[row] > 0 && demand_[col] > 0) {
      arcs_.push_back({static_cast<Node>(row), sink(col), cost_.at(row, col)});
    }
  }

  Index pivots() const { return pivots_; }
  double lower_bound() const { return lower_bound_; }
  double unplaced_mass() const { return units_.to_mass(unplaced()); }
  const CostRows& cost() const { return cost_; }
  const MassUnits& units() const { return units_; }
  const SpanningTree& tree() const { return tree_; }
  const Buffer<Flow>& supply() const { return supply_; }
  const Buffer<Flow>& demand() const { return demand_; }

 protected:
  static constexpr Index kThreadedEntries = 30'000;
  static constexpr int kArcsPerRow = 4;

  MatrixSimplex(CostRows cost, const double* source, const double* target, int threads)
      : cost_(cost),
        threads_(threads_for(cost.entries(), kThreadedEntries, threads)),
        units_(std::max(MassUnits::total(source, cost.rows), MassUnits::total(target, cost.cols))),
        supply_(units_.to_flows(source, cost.rows)),
        demand_(units_.to_flows(target, cost.cols)),
        tree_(supply_, demand_),
        guess_(tree_.root(), 0.0),
        sink_shift_(cost.cols),
        row_least_(cost.rows, kInfinity),
        found_(threads_) {
    choose_penalty();
  }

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
  int threads_;
  MassUnits units_;
  Buffer<Flow> supply_, demand_;
  SpanningTree tree_;
  Buffer<double> guess_;  // of the duals (u, v)
  Buffer<double> sink_shift_, best_shift_, row_least_;
  Buffer<Arc> arcs_;
  std::vector<Buffer<Arc>> found_;
  double cheapest_ = 0, highest_cost_ = -kInfinity, guess_size_ = 0, margin_ = 0;
  double typical_ = kInfinity;  // of the cheaper pairs' excess over the cheapest
  double lower_bound_ = -kInfinity;
  Index pivots_ = 0;
};

}  // namespace barycentra
