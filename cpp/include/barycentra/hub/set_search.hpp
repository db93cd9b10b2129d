// Branch and bound on the sets, for any dimension.
//
// A tuple costs the sum of its prices and of w_i w_l |x_i - x_l|^2 over its pairs. Each open set
// pays at least its cheapest point's price, its pairs with the picks made, and its cheapest pair
// with every later set.
#pragma once

#include <numeric>
#include <vector>

#include "barycentra/hub/sets.hpp"

namespace barycentra::hub {

// pairs[a * pitch + b] = w_a w_b |x_a - x_b|^2
inline void pairwise_form(const Sets& sets, double* pairs, Index pitch, int threads) {
  const Index n = sets.points(), d = sets.dimension;
  Buffer<double> weight(n);
  for (Index i = 0; i < sets.count(); ++i)
    std::fill_n(&weight[sets.start[i]], sets.size(i), sets.weights[i]);
  parallel_ranges(threads_for(n, 200, threads), n, [&](Index first, Index last, int) {
    for (Index a = first; a < last; ++a) {
      check_interrupt();
      for (Index b = 0; b < n; ++b) {
        const double squared = (view(sets.point(a), d) - view(sets.point(b), d)).square().sum();
        pairs[a * pitch + b] = weight[a] * weight[b] * squared;
      }
    }
  });
}

class SetSearch {
 public:
  SetSearch(const Sets& sets, const Buffer<double>& pairs, const Buffer<double>& ahead,
            const Buffer<double>& floor, const Goal& goal, int part, int parts)
      : sets_(sets),
        pairs_(pairs),
        ahead_(ahead),
        search_(goal),
        part_(part),
        parts_(parts),
        picks_(sets.count()),
        order_(sets.points()),
        floors_(sets.count() * sets.points()) {
    std::copy(floor.begin(), floor.end(), floors_.begin());
  }

  Found run() {
    descend(0, 0.0);
    return std::move(search_.found);
  }

 private:
  void descend(Index set, double spent) {
    const Index n = sets_.points(), begin = sets_.start[set], end = sets_.start[set + 1];
    const double* floor = &floors_[set * n];
    std::iota(&order_[begin], &order_[begin] + (end - begin), static_cast<Pick>(begin));
    std::sort(&order_[begin], &order_[begin] + (end - begin), [&](Pick a, Pick b) {
      return std::pair(floor[a] + ahead_[a], a) < std::pair(floor[b] + ahead_[b], b);
    });
    for (Index k = begin; k < end; ++k) {
      if (set == 0 && k % parts_ != part_) continue;
      const Pick point = picks_[set] = order_[k];
      const double cost = spent + floor[point];
      if (end == n) {
        if (search_.accepts(cost, true)) search_.found.add(picks_.data(), sets_.count(), cost);
        return;
      }
      double* next = &floors_[(set + 1) * n];
      view(next + end, n - end) =
          view(floor + end, n - end) + view(&pairs_[point * n + end], n - end);
      double bound = cost;
      for (Index later = set + 1; later < sets_.count(); ++later) {
        const Index first = sets_.start[later], size = sets_.size(later);
        bound += (view(next + first, size) + view(&ahead_[first], size)).minCoeff();
      }
      if (search_.opens(bound)) descend(set + 1, cost);
    }
  }

  const Sets& sets_;
  const Buffer<double>&pairs_, &ahead_;
  Search search_;
  int part_, parts_;
  Buffer<Pick> picks_, order_;
  Buffer<double> floors_;  // per depth, what each point would add
};

inline Found search_sets(const Sets& sets, const Goal& goal, int threads) {
  const Index n = sets.points();
  Buffer<double> pairs(n * n), floor = sets.prices, ahead(n, 0.0);
  pairwise_form(sets, pairs.data(), n, threads);
  for (Index later = 1; later < sets.count(); ++later) {
    check_interrupt();
    for (Index a = 0; a < sets.start[later]; ++a) {
      ahead[a] += view(&pairs[a * n + sets.start[later]], sets.size(later)).minCoeff();
    }
  }
  std::vector<Found> found(threads);
  parallel_for(threads, threads, [&](Index part, int) {
    found[part] = SetSearch(sets, pairs, ahead, floor, goal, static_cast<int>(part), threads).run();
  });
  for (int part = 1; part < threads; ++part) found[0].merge(found[part]);
  return std::move(found[0]);
}

}  // namespace barycentra::hub
