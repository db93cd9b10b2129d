// A cheapest matching of a square matrix's rows to its columns. Rounds of Bertsekas's auction bring
// the columns' prices near their optimum, after which shortest augmenting paths are short.
#pragma once

#include <numeric>

#include "barycentra/flow/rough_prices.hpp"

namespace barycentra {

class Assignment {
 public:
  // The matrix is borrowed, and a row fills a vector at least. The prices must be finite.
  Assignment(const CostRows& cost, const RoughPrices& start)
      : cost_(cost),
        count_(cost.rows),
        scans_left_(kScansPerRow * count_),
        prices_(start.shift),
        distances_(count_),
        owners_(count_) {
    double step = kFirstStep * start.usual_excess;
    for (int round = 0; round < kMostRounds && !bid(step); ++round) step /= kStepRatio;
  }

  // Gives each row one of its cheapest columns, at new prices. Costs may have risen since the last
  // call. Returns false if it gives up, as ties and forbidden pairs can make it do.
  bool complete() {
    for (const auto [row, col] : pairs()) {
      const double rounding =
          8 * kEpsilon * (std::abs(cost_.at(row, col)) + std::abs(prices_[col]));
      if (priced(row, col) <= cost_.row_minimum(row, prices_.data()) + rounding) continue;
      free_.push_back(row);
      owners_[col] = -1;
    }
    for (; !free_.empty() && scans_left_ > 0; free_.pop_back()) augment(free_.back());
    return scans_left_ > 0;
  }

  const Buffer<double>& prices() const { return prices_; }  // minus the columns' potentials
  double priced(Index row, Index col) const { return cost_.at(row, col) + prices_[col]; }
  Buffer<Pair> pairs() const {
    Buffer<Pair> pairs;
    pairs.reserve(count_);
    for (Index col = 0; col < count_; ++col) {
      if (owners_[col] >= 0) pairs.push_back(Pair::of(owners_[col], col));
    }
    return pairs;
  }

 private:
  static constexpr int kMostRounds = 6, kScansPerRow = 100;  // about 20 are usual
  static constexpr double kFirstStep = 0.15, kStepRatio = 6;

  struct Nearest {
    Index col;
    double distance;
  };
  // A row that a search has reached, and the column that was nearest after its scan.
  struct Visit {
    Index row;
    double offset;
    Nearest next;
  };

  // Sets each vector of distances to lowered(its first column, itself). The last two may overlap.
  template <class Lowered>
  Nearest scan(const Lowered& lowered) {
    using namespace simd;
    double* distances = distances_.data();
    const auto at = [&](Index col) {
      const Pack found = lowered(col, load(distances + col));
      store(distances + col, found);
      return found;
    };
    const Index last = count_ - kLanes;
    Pack even = at(last), odd = even;
    Index col = 0;
    for (; col + kLanes < last; col += 2 * kLanes)
      even = min(even, at(col)), odd = min(odd, at(col + kLanes));
    const double lowest = least(min(even, col < last ? min(odd, at(col)) : odd));
    scans_left_ = lowest < kInfinity ? scans_left_ - 1 : 0;
    for (col = 0;; col = std::min(col + kLanes, last)) {
      const int lane = lowest_bit(~bits_below(splat(lowest), load(distances + col)));
      if (lane < kLanes) return {col + lane, lowest};
    }
  }

  // A free row takes its cheapest column, and raises that price to `step` above its second choice,
  // until few are free. Returns whether the step is small beside the usual lead of a first choice.
  bool bid(double step) {
    std::fill(owners_.begin(), owners_.end(), -1);
    free_.resize(count_);
    std::iota(free_.begin(), free_.end(), 0);
    Index bids = 0, clear = 0;
    for (; length(free_) > count_ / 32 && scans_left_ > 0; ++bids) {
      const Index row = free_.back();
      const double *costs = cost_.values + row * count_, *prices = prices_.data();
      const auto [col, lowest] = scan([=](Index j, simd::Pack) {
        return simd::add(simd::load(costs + j), simd::load(prices + j));
      });
      distances_[col] = kInfinity;
      const double second = view(distances_).minCoeff();
      const double lead = second < kInfinity ? second - lowest : step;
      clear += lead > 2 * step;
      prices_[col] += lead + step;
      free_.back() = std::exchange(owners_[col], row);
      if (free_.back() < 0) free_.pop_back();
    }
    return 5 * clear > 2 * bids;
  }

  // Dijkstra's search from a free row to the nearest free column.
  void augment(Index start) {
    view(distances_) = kInfinity;
    open_ = prices_;
    visits_.clear();
    Nearest next{};
    for (Index row = start; row >= 0; row = owners_[next.col]) {
      const double offset = row == start ? 0 : next.distance - priced(row, next.col);
      const double *costs = cost_.values + row * count_, *open = open_.data();
      next = scan([=](Index j, simd::Pack known) {
        using namespace simd;
        return min(known, add(add(load(costs + j), load(open + j)), splat(offset)));
      });
      if (scans_left_ == 0) return;
      visits_.push_back({row, offset, next});
      distances_[next.col] = open_[next.col] = kInfinity;
    }
    // Back along the path: a column goes to the row whose scan gave it its distance.
    for (Index k = length(visits_) - 1; k >= 0; --k) {
      const auto [col, distance] = visits_[k].next;
      while (k > 0 && priced(visits_[k].row, col) + visits_[k].offset != distance) --k;
      owners_[col] = visits_[k].row;
    }
    for (const Visit& visit : visits_)
      prices_[visit.next.col] += next.distance - visit.next.distance;
  }

  CostRows cost_;
  Index count_, scans_left_;
  Buffer<double> prices_, distances_;
  Buffer<double> open_;          // the prices, but infinite where a search has been
  Buffer<Index> owners_, free_;  // each column's row, or -1; the rows that own none
  Buffer<Visit> visits_;
};

}  // namespace barycentra
