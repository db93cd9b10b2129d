// The cheapest-hub problem, which is also the pricing problem of the exact barycenter: pick one
// point of each set to minimise  sum of (w_i |x_i - mean|^2 + price), with weights of total 1.
//
// That is the minimum over y of  sum of (w_i |x_i - y|^2 + price). Squares are only ever taken of
// differences between nearby places, so a far cluster or a dominant weight costs no precision.
#pragma once

#include <chrono>

#include "barycentra/core/thread_pool.hpp"

namespace barycentra::hub {

using Pick = std::int32_t;  // a point's position among all sets' points

struct Sets {
  Index dimension;
  Buffer<Index> start;  // of each set's points, and their total
  Buffer<double> weights, coordinates, prices;

  Index count() const { return length(start) - 1; }
  Index points() const { return start.back(); }
  Index size(Index set) const { return start[set + 1] - start[set]; }
  const double* point(Index index) const { return &coordinates[index * dimension]; }
  Index heaviest() const {
    return std::max_element(weights.begin(), weights.end()) - weights.begin();
  }

  // Only these points, in rising order.
  Sets subset(const Buffer<Index>& kept) const {
    Sets part{dimension, start, weights, {}, {}};
    for (Index& first : part.start)
      first = std::lower_bound(kept.begin(), kept.end(), first) - kept.begin();
    for (const Index j : kept) {
      part.coordinates.insert(part.coordinates.end(), point(j), point(j) + dimension);
      part.prices.push_back(prices[j]);
    }
    return part;
  }

  double cost(const Pick* picks) const {
    const double* anchor = point(picks[heaviest()]);
    double total = 0;
    for (Index a = 0; a < dimension; ++a) {
      double mean = 0, squares = 0;
      for (Index i = 0; i < count(); ++i) {
        const double step = point(picks[i])[a] - anchor[a];
        mean += weights[i] * step;
        squares += weights[i] * step * step;
      }
      total += squares - mean * mean;
    }
    for (Index i = 0; i < count(); ++i) total += prices[picks[i]];
    return total;
  }
};

// Tuples with their costs, and a proven limit on the cost of any tuple.
struct Found {
  Buffer<Pick> picks;
  Buffer<double> costs;
  double bound = kInfinity;
  bool finished = true;

  void add(const Pick* tuple, Index count, double cost) {
    picks.insert(picks.end(), tuple, tuple + count);
    costs.push_back(cost);
  }
  void merge(const Found& other) {
    picks.insert(picks.end(), other.picks.begin(), other.picks.end());
    costs.insert(costs.end(), other.costs.begin(), other.costs.end());
    bound = std::min(bound, other.bound);
    finished &= other.finished;
  }
};

// What a branch-and-bound search is asked for.
struct Goal {
  double ceiling;    // only cheaper tuples matter
  double tolerance;  // a branch that cannot gain more than this is dropped
  double breadth;    // 0 seeks only the best; 1 also every local minimum below the ceiling
  double seconds;    // either budget ends the search with a weaker bound
  Index nodes;
};

// One thread's incumbent and budget.
class Search {
 public:
  explicit Search(const Goal& goal) : goal_(goal), best_(goal.ceiling) {}

  // Whether a branch with this bound is worth opening; if not, the bound is remembered.
  // `looseness` is how far the bound may err: other minima are not sought at negligible scales.
  bool opens(double bound, double looseness = kInfinity) {
    if (++nodes_ % 256 == 0) {
      check_interrupt();
      const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - started_;
      spent_ |= spent.count() > goal_.seconds || nodes_ > goal_.nodes;
    }
    const bool wide = looseness > 0.003 * (level() - best_);
    const bool promising = bound < (wide ? level() : best_) - goal_.tolerance;
    if (promising && !spent_) return true;
    found.finished &= !promising;
    found.bound = std::min(found.bound, bound);
    return false;
  }

  double level() const { return best_ + goal_.breadth * (goal_.ceiling - best_); }

  // Whether to keep a tuple of this cost.
  bool accepts(double cost, bool local_minimum) {
    found.bound = std::min(found.bound, cost);
    const bool wanted =
        cost < best_ || (local_minimum && cost < level() && length(found.costs) < kMostKept);
    best_ = std::min(best_, cost);
    return wanted;
  }

  Found found;

 private:
  static constexpr Index kMostKept = 100'000;

  Goal goal_;
  double best_;
  Index nodes_ = 0;
  bool spent_ = false;
  std::chrono::steady_clock::time_point started_ = std::chrono::steady_clock::now();
};

// Changes one pick at a time while that helps; returns the cost. `scratch` holds two points.
inline double improve(const Sets& sets, Pick* picks, double* scratch) {
  const Index d = sets.dimension, count = sets.count();
  const double* anchor = sets.point(picks[sets.heaviest()]);
  double *pull = scratch, *others = scratch + d;  // sum of w (x - anchor); the other picks' mean
  const auto add = [&](Index i, double sign) {
    for (Index a = 0; a < d; ++a)
      pull[a] += sign * sets.weights[i] * (sets.point(picks[i])[a] - anchor[a]);
  };
  std::fill_n(pull, d, 0.0);
  for (Index i = 0; i < count; ++i) add(i, 1);
  for (Index turn = 0, unchanged = 0; unchanged < count && turn < 100 * count;
       ++turn, ++unchanged) {
    const Index i = turn % count;
    const double other_weight = std::max(1 - sets.weights[i], kEpsilon),
                 stiffness = sets.weights[i] * other_weight;
    add(i, -1);
    for (Index a = 0; a < d; ++a) others[a] = anchor[a] + pull[a] / other_weight;
    const auto own = [&](Index j) {
      if (d >= 8)
        return sets.prices[j] +
               stiffness * (view(sets.point(j), d) - view(others, d)).square().sum();
      double squared = 0;
      for (Index a = 0; a < d; ++a)
        squared += (sets.point(j)[a] - others[a]) * (sets.point(j)[a] - others[a]);
      return sets.prices[j] + stiffness * squared;
    };
    double least = own(picks[i]);
    least -= 1e-13 * (std::abs(least) + std::abs(sets.prices[picks[i]]));
    for (Index j = sets.start[i]; j < sets.start[i + 1]; ++j) {
      if (const double value = own(j); value < least) {
        least = value;
        picks[i] = static_cast<Pick>(j);
        unchanged = 0;
      }
    }
    add(i, 1);
  }
  return sets.cost(picks);
}

inline void improve_all(const Sets& sets, Pick* tuples, double* costs, Index count, int threads) {
  parallel_ranges(threads_for(count * sets.points(), 5000, threads), count,
                  [&](Index first, Index last, int) {
                    Buffer<double> scratch(2 * sets.dimension);
                    for (Index k = first; k < last; ++k) {
                      check_interrupt();
                      costs[k] = improve(sets, tuples + k * sets.count(), scratch.data());
                    }
                  });
}

}  // namespace barycentra::hub
