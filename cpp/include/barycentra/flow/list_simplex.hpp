// Pivots until no arc of a list improves the plan. The list is in spatial order.
//
// A pivot shifts a subtree, and so makes arcs along its border attractive. That border runs through
// the entering and the leaving arc: the search goes on there, in cache, and not with a long scan.
#pragma once

#include <numeric>

#include "barycentra/core/interrupt.hpp"
#include "barycentra/flow/basis.hpp"

namespace barycentra {

struct ArcList {
  struct Arc {
    Basis::Node tail, head;
    double cost;
  };

  Buffer<Arc> arcs;
  Buffer<std::int32_t> homes;  // per node, a place in the list around which its arcs are
  double tolerance;            // the least gain that is worth a pivot
};

template <class Tree>
class ListSimplex {
 public:
  using Node = Basis::Node;
  using Arc = ArcList::Arc;

  ListSimplex(const Basis& basis, ArcList list)
      : tree_(basis),
        arcs_(std::move(list.arcs)),
        homes_(std::move(list.homes)),
        tolerance_(list.tolerance),
        hot_(arcs_.size() + 1),
        hot_before_(ceil_div(length(arcs_), kGrain) + 1) {}

  const Tree& tree() const { return tree_; }
  Index pivots() const { return pivots_; }

  // Returns whether the list is optimal. Arcs with a reduced cost above `near` are looked at only
  // after so many passes over the others.
  bool solve(double near, Index budget, Index passes = 8) {
    budget_ = budget;
    while (select_hot(near)) {
      queued_.assign(ceil_div(hot_count_, kCell), false);
      for (Index pass = 0; pass < passes; ++pass) {
        const Index before = pivots_;
        visit_cells();
        scattered_ = (pivots_ - before) * 10 < length(queued_);
        if (pivots_ >= budget_) return false;
        if (pivots_ == before) break;
      }
    }
    return true;
  }

 private:
  static constexpr Index kGrain = 8, kCell = 32, kRun = 4;

  double reduced_cost(const Arc& arc) const {
    return arc.cost - tree_.potential(arc.tail) + tree_.potential(arc.head);
  }

  // Returns whether any arc improves the plan.
  bool select_hot(double near) {
    check_interrupt();
    double least = 0;
    Index count = 0;
    for (Index k = 0; k < length(arcs_); ++k) {
      if (k % kGrain == 0) hot_before_[k / kGrain] = static_cast<std::int32_t>(count);
      const double reduced = reduced_cost(arcs_[k]);
      least = std::min(least, reduced);
      hot_[count] = arcs_[k];
      count += reduced < near;
    }
    hot_before_.back() = static_cast<std::int32_t>(hot_count_ = count);
    return least < -tolerance_;
  }

  // Once pivots are rare, they come from the long borders of large subtrees. A scattered order
  // meets one of those far sooner than a sweep does.
  void visit_cells() {
    const Index cells = length(queued_), runs = ceil_div(cells, kRun);
    Index step = scattered_ ? static_cast<Index>(0.618 * static_cast<double>(runs)) : 1;
    while (std::gcd(step, runs) > 1) ++step;
    for (Index visited = 0, run = 0; visited < runs; ++visited, run = (run + step) % runs) {
      for (Index cell = run * kRun; cell < std::min(cells, (run + 1) * kRun); ++cell) chase(cell);
    }
  }

  void enqueue(Index cell) {
    if (!std::exchange(queued_[cell], true)) queue_.push_back(static_cast<std::int32_t>(cell));
  }

  void chase(Index first_cell) {
    for (Index cell = first_cell, next = 0; pivots_ < budget_; cell = queue_[next++]) {
      queued_[cell] = false;
      if (const Arc* best = best_in(cell)) {
        const Node left = tree_.pivot(best->tail, best->head, best->cost);
        if (++pivots_ % 256 == 0) check_interrupt();
        enqueue(cell);
        enqueue(std::min<Index>(hot_before_[homes_[left] / kGrain], hot_count_ - 1) / kCell);
      }
      if (next == length(queue_)) break;
    }
    queue_.clear();
  }

  const Arc* best_in(Index cell) const {
    const Arc *arc = &hot_[cell * kCell], *best = nullptr;
    const Arc* end = arc + std::min(kCell, hot_count_ - cell * kCell);
    for (double least = -tolerance_; arc < end; ++arc) {
      if (const double reduced = reduced_cost(*arc); reduced < least) {
        least = reduced;
        best = arc;
      }
    }
    return best;
  }

  Tree tree_;
  Buffer<Arc> arcs_;
  Buffer<std::int32_t> homes_;
  double tolerance_;
  Buffer<Arc> hot_;
  Buffer<std::int32_t> hot_before_, queue_;
  Buffer<char> queued_;
  Index hot_count_ = 0, pivots_ = 0, budget_ = 0;
  bool scattered_ = false;
};

}  // namespace barycentra
