// Barycenters on a line: at each level, the best point for the inputs' quantiles there.
#pragma once

#include <numeric>
#include <queue>

#include "barycentra/line/quantiles.hpp"

namespace barycentra::line {

struct Weighted {
  Quantiles quantiles;
  double weight;  // positive, and of total 1 over the inputs
};

// Minimises F(z) = sum of w |z - x| ^ power over one point x per input.
class BestPoint {
 public:
  struct Found {
    double point, excess;  // by which F may be above its minimum
  };

  BestPoint(const std::vector<Weighted>& inputs, Power cost)
      : cost_(cost), x_(inputs.size()), order_(inputs.size()) {
    for (const Weighted& input : inputs) weights_.push_back(input.weight);
    heaviest_ = std::max_element(weights_.begin(), weights_.end()) - weights_.begin();
    std::iota(order_.begin(), order_.end(), 0);
  }

  double* points() { return x_.data(); }
  Found find() { return cost_.power == 2 ? mean() : cost_.power == 1 ? median() : by_newton(); }

 private:
  Found mean() const {
    double offset = 0;
    for (Index t = 0; t < length(x_); ++t) offset += weights_[t] * (x_[t] - x_[heaviest_]);
    const double point = x_[heaviest_] + offset, rounding = (point - x_[heaviest_]) - offset;
    return {point, rounding * rounding};
  }

  // From one level to the next the order usually hardly changes, so insertion restores it.
  Found median() {
    const Index count = length(x_);
    Index swaps = 0;
    for (Index k = 1; k < count && swaps <= 16 * count; ++k) {
      for (Index p = k; p > 0 && x_[order_[p]] < x_[order_[p - 1]]; --p, ++swaps)
        std::swap(order_[p], order_[p - 1]);
    }
    if (swaps > 16 * count)
      std::stable_sort(order_.begin(), order_.end(),
                       [&](Index s, Index t) { return x_[s] < x_[t]; });
    Index k = 0;
    double below = weights_[order_[0]];
    while (below < 0.5 - 1e-14 && k + 1 < count) below += weights_[order_[++k]];
    const double low = x_[order_[k]];
    if (below > 0.5 + 1e-14 || k + 1 == count) return {low, 0};
    return {low + (x_[order_[k + 1]] - low) / 2, 0};
  }

  // Within a bracket; F is convex, so its slope times the bracket's width bounds the excess.
  Found by_newton() const {
    double low = view(x_).minCoeff(), high = view(x_).maxCoeff(),
           z = std::clamp(mean().point, low, high);
    double last_move = 2 * (high - low);
    for (int iteration = 0;; ++iteration) {
      double value = 0, slope = 0, curvature = 0;
      for (Index t = 0; t < length(x_); ++t) {
        const double step = z - x_[t], term = weights_[t] * cost_(step);
        if (term == 0) continue;
        value += term;
        slope += term / step;
        curvature += term / step / step;
      }
      (slope > 0 ? high : low) = z;
      const double excess = std::min(value, cost_.power * std::abs(slope) * (high - low));
      double next = z - slope / ((cost_.power - 1) * curvature);
      if (next == z) next = std::nextafter(z, slope > 0 ? low : high);
      if (!(next > low && next < high && 2 * std::abs(next - z) < last_move))
        next = low + (high - low) / 2;
      if (excess <= 1e-14 * value || next <= low || next >= high || iteration == 200)
        return {z, excess};
      last_move = std::abs(next - z);
      z = next;
    }
  }

  Power cost_;
  Buffer<double> x_, weights_;
  Buffer<Index> order_;
  Index heaviest_;
};

// A point for each of the steps, which include all the inputs' levels. Returns by how much their
// value may be above the optimum.
inline double best_points(const std::vector<Weighted>& inputs, const Flow* steps, Index count,
                          Power cost, int threads, double* points) {
  Buffer<double> excesses(threads, 0.0);
  const Index between_polls = ceil_div(Index{65'536}, length(inputs));
  parallel_ranges(threads_for(count * length(inputs), 20'000, threads), count,
                  [&](Index begin, Index end, int part) {
                    BestPoint best(inputs, cost);
                    Buffer<Index> at;
                    for (const Weighted& input : inputs)
                      at.push_back(input.quantiles.atom_below(steps[begin]));
                    double excess = 0;
                    for (Index k = begin; k < end; ++k) {
                      if (k % between_polls == 0) check_interrupt();
                      for (Index t = 0; t < length(inputs); ++t) {
                        while (inputs[t].quantiles.levels[at[t]] < steps[k]) ++at[t];
                        best.points()[t] = inputs[t].quantiles.points[at[t]];
                      }
                      const BestPoint::Found found = best.find();
                      points[k] = found.point;
                      excess += to_mass(steps[k] - (k ? steps[k - 1] : 0)) * found.excess;
                    }
                    excesses[part] = excess;
                  });
  for (Index k = 1; k < count; ++k)
    points[k] = std::max(points[k], points[k - 1]);  // despite rounding
  return view(excesses).sum();
}

// The levels on an ascending support: a point keeps the mass until the next one is no costlier.
inline void best_levels(const std::vector<Weighted>& inputs, const double* support, Index size,
                        Power cost, Flow* levels) {
  using Event = std::pair<Flow, Index>;  // an input's next change of atom
  std::priority_queue<Event, std::vector<Event>, std::greater<>> events;
  Buffer<Index> at;
  Buffer<double> terms(inputs.size());
  for (const Weighted& input : inputs) {
    at.push_back(input.quantiles.atom_below(1));
    events.push({input.quantiles.levels[at.back()], length(at) - 1});
  }
  Flow level = 0;
  for (Index i = 0, work = 0; i + 1 < size; levels[i++] = level) {
    const auto term = [&](Index t) {
      if (++work % 65'536 == 0) check_interrupt();
      return terms[t] = inputs[t].weight *
                        cost.rise(support[i], support[i + 1], inputs[t].quantiles.points[at[t]]);
    };
    ExactSum rise;
    for (Index t = 0; t < length(inputs) && level < kTotal; ++t) rise += term(t);
    while (level < kTotal && rise.value() > 0) {
      for (level = events.top().first; level < kTotal && events.top().first == level;) {
        const Index t = events.top().second;
        events.pop();
        while (inputs[t].quantiles.levels[at[t]] <= level) ++at[t];
        events.push({inputs[t].quantiles.levels[at[t]], t});
        rise += -terms[t];
        rise += term(t);
      }
    }
  }
  levels[size - 1] = kTotal;
}

}  // namespace barycentra::line
