// A ball center's dual weights during a run of Halpern's iteration.
//
// A move dw of the masses changes group g's cost by <F_g, dw>, where F_g is its mean potential.
// Those are far from orthogonal, so the weights take their steps in the metric of their Gram
// matrix.
#pragma once

#include <vector>

#include "barycentra/core/singles.hpp"

namespace barycentra::fixed {

class GroupWeights {
 public:
  // `pulls` has F_g for one group after another, and `steps` has the masses' step sizes.
  GroupWeights(Buffer<double> weights, Buffer<double> costs, Buffer<float> pulls,
               const Buffer<float>& steps)
      : anchor_(std::move(weights)),
        costs_(std::move(costs)),
        pulls_(std::move(pulls)),
        steps_(steps),
        rows_(length(steps)),
        latest_(anchor_),
        moves_(anchor_.size(), 0.0),
        slopes_(anchor_.size()),
        diagonal_(anchor_.size()),
        columns_(anchor_.size()) {
    for (Index g = 0; g < count(); ++g) diagonal_[g] = product(g, g);
    view(diagonal_) += kRidge * view(diagonal_) + 1e-4 * view(diagonal_).mean() + 1e-30;
  }

  Index count() const { return length(anchor_); }
  const Buffer<double>& latest() const { return latest_; }

  void add_force(Index first, Index last, float* force) const {
    for (Index g = 0; g < count(); ++g) {
      if (moves_[g] == 0) continue;
      const float move = static_cast<float>(moves_[g]), *own = &pulls_[g * rows_];
      for (Index i = first; i < last; ++i) force[i] += move * own[i];
    }
  }

  // Adds what these rows' moves do to each group's cost. Their number is a multiple of the lanes.
  void add_changes(Index first, Index last, const float* masses_ahead, double* changes) const {
    using namespace singles;
    for (Index g = 0; g < count(); ++g) {
      Pack total = splat(0);
      for (Index i = first; i < last; i += kLanes)
        total = mul_add(load(&pulls_[g * rows_ + i]), load(masses_ahead + i), total);
      changes[g] += sum(total);
    }
  }

  // The proximal step on the simplex, by exchanges between two groups, from the last step's end.
  void step(const Buffer<double>& changes, double keep) {
    auto slopes = view(slopes_);
    slopes = view(costs_) + view(changes);
    for (Index g = 0; g < count(); ++g) {
      if (const double off = latest_[g] - anchor_[g] - moves_[g]) slopes -= off * column(g);
    }
    for (int exchange = 0; exchange < kExchanges; ++exchange) {
      Index up = -1, down = -1;
      for (Index g = 0; g < count(); ++g) {
        if (latest_[g] < highest(g) && (up < 0 || slopes[g] > slopes[up])) up = g;
        if (latest_[g] > lowest(g) && (down < 0 || slopes[g] < slopes[down])) down = g;
      }
      if (up < 0 || down < 0 || !(slopes[up] > slopes[down])) break;
      const double curvature = diagonal_[up] + diagonal_[down] - 2 * column(up)[down];
      const double room = std::min(highest(up) - latest_[up], latest_[down] - lowest(down));
      const double share = std::min(room, (slopes[up] - slopes[down]) / curvature);
      latest_[up] += share;
      latest_[down] -= share;
      slopes -= share * (column(up) - column(down));
    }
    view(moves_) = keep * (2 * (view(latest_) - view(anchor_)) - view(moves_));
  }

 private:
  static constexpr int kExchanges = 16;
  static constexpr double kRidge = 0.02;  // bounds the condition, so that few exchanges are enough

  // In a run the inputs pull with the anchor's weights, so the new ones must stay near those.
  double reach(Index g) const { return 0.25 * anchor_[g] + 0.03; }
  double highest(Index g) const { return anchor_[g] + reach(g); }
  double lowest(Index g) const { return std::max(anchor_[g] - reach(g), 0.0); }

  // The potentials pull at the masses too, so the weights get under half of the room for steps.
  double product(Index g, Index h) const {
    double total = 0;
    for (Index i = 0; i < rows_; ++i)
      total += double{steps_[i]} * pulls_[g * rows_ + i] * pulls_[h * rows_ + i];
    return 2.2 * total;
  }

  // Most groups never get weight, so a column is computed when it is first needed.
  ArrayView column(Index g) {
    if (columns_[g].empty()) {
      for (Index h = 0; h < count(); ++h)
        columns_[g].push_back(h == g ? diagonal_[g] : product(g, h));
    }
    return view(columns_[g]);
  }

  Buffer<double> anchor_, costs_;
  Buffer<float> pulls_;
  const Buffer<float>& steps_;
  Index rows_;
  Buffer<double> latest_, moves_, slopes_, diagonal_;
  std::vector<Buffer<double>> columns_;
};

}  // namespace barycentra::fixed
