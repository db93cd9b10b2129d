// Branch and bound on the hub's location, for low dimension.
//
// The cost at y is |y|^2 plus a concave function, so on a box it is at least its least corner value
// minus the squared half-diagonal. A point that another beats on the whole box is dropped, and a
// set with one point left folds into a constant.
#pragma once

#include <array>
#include <vector>

#include "barycentra/hub/sets.hpp"

namespace barycentra::hub {

inline constexpr int kMostBoxDimensions = 5;

template <int D>
class BoxSearch {
 public:
  BoxSearch(const Sets& sets, const Goal& goal, int part, int parts)
      : sets_(sets),
        search_(goal),
        part_(part),
        parts_(parts),
        picks_(sets.count()),
        values_(sets.points()) {
    for (int axis = 0; axis < D; ++axis) {
      for (int c = 0; c < (1 << D); ++c) signs_[axis][c] = c >> axis & 1 ? 1 : -1;
    }
  }

  Found run() {
    Box box;
    Vector low = Vector::Zero(), high = Vector::Zero();
    for (Index i = 0; i < sets_.count(); ++i) {
      Vector least = Vector::Constant(kInfinity), most = -least;
      for (Index j = sets_.start[i]; j < sets_.start[i + 1]; ++j) {
        const Vector pull = sets_.pull(j);
        levels_[0].push_back({pull, sets_.offsets[j], static_cast<Pick>(j), static_cast<Pick>(i)});
        least = least.min(pull);
        most = most.max(pull);
      }
      low += least;
      high += most;
    }
    box.centre = (low + high) / 2;
    box.radius = (high - low) / 2;
    if (Node root = narrow(box, 0, levels_[1]); part_ == 0 || !levels_[1].empty())
      descend(root, 1, 0);
    return std::move(search_.found);
  }

 private:
  using Vector = Eigen::Array<double, D, 1>;
  using Corners = Eigen::Array<double, 1 << D, 1>;
  static constexpr int kDeepest = 60 * D, kSharedDepth = 3 * D;

  struct Candidate {
    Vector pull;
    double offset;
    Pick point, set;
  };
  struct Box {
    Vector centre, radius;
    Vector pull = Vector::Zero();  // of the sets that are settled
    double offset = 0;
  };
  struct Node {
    Box box;
    double bound;
  };

  // middle +- each slope, as whole-vector arithmetic.
  Corners at_corners(double middle, const Vector& slope) const {
    Corners values = middle + signs_[0] * slope[0];
    for (int axis = 1; axis < D; ++axis) values += signs_[axis] * slope[axis];
    return values;
  }

  // Filters levels_[depth] for this box into `kept`, bounds the box, and tries its centre's tuple.
  Node narrow(Box box, int depth, Buffer<Candidate>& kept) {
    const Buffer<Candidate>& all = levels_[depth];
    const Vector twice = 2 * box.centre, reach = 2 * box.radius;
    const auto at_centre = [&](const Candidate& c) { return c.offset - (c.pull * twice).sum(); };
    Corners corners = Corners::Zero();
    Vector open_pull = Vector::Zero(), lowest_pull = open_pull, highest_pull = open_pull;
    double open_offset = 0;
    kept.resize(all.size() + 1);
    Index count = 0;
    for (Index first = 0, last; first < length(all); first = last) {
      Index best = first;
      double least = kInfinity;
      for (last = first; last < length(all) && all[last].set == all[first].set; ++last) {
        const double value = values_[last] = at_centre(all[last]);
        best = value < least ? last : best;
        least = value < least ? value : least;
      }
      const Candidate& winner = all[best];
      picks_[winner.set] = winner.point;
      const Index before = count;
      for (Index k = first; k < last; ++k) {  // without a branch, which would be unpredictable
        kept[count] = all[k];
        count += values_[k] - least < ((all[k].pull - winner.pull).abs() * reach).sum();
      }
      if (count == before) {
        box.pull += winner.pull;
        box.offset += winner.offset;
        continue;
      }
      kept[count++] = winner;
      open_pull += winner.pull;
      open_offset += winner.offset;
      Corners lowest = Corners::Constant(kInfinity);
      Vector low = winner.pull, high = low;
      for (Index k = before; k < count; ++k) {
        low = low.min(kept[k].pull);
        high = high.max(kept[k].pull);
        lowest = lowest.min(at_corners(at_centre(kept[k]), -kept[k].pull * reach));
      }
      corners += lowest;
      lowest_pull += low;
      highest_pull += high;
    }
    kept.resize(count);
    const Vector mean = box.pull + open_pull;
    const double cost = box.offset + open_offset - mean.square().sum();
    if (search_.accepts(cost, ((mean - box.centre).abs() <= box.radius).all())) {
      search_.found.add(picks_.data(), sets_.count(), cost);
    }
    // A minimum is the mean of its own picks, so a box that no such mean reaches holds none.
    const Vector offset = box.centre - box.pull, span = box.radius + 1e-13;
    if ((lowest_pull > offset + span).any() || (highest_pull < offset - span).any())
      return {box, kInfinity};
    // |y|^2 lies above its tangent at the centre, and the rest is concave.
    const double middle = box.centre.square().sum() + box.offset - (box.pull * twice).sum();
    return {box, (corners + at_corners(middle, offset * reach)).minCoeff()};
  }

  // levels_[depth] holds the node's candidates; picks_ holds the sets that it has settled.
  void descend(const Node& node, int depth, unsigned turns) {
    if (levels_[depth].empty()) return;  // one tuple, which narrow() has tried
    if (depth == kSharedDepth && static_cast<int>(turns % parts_) != part_) return;
    if (!search_.opens(node.bound, node.box.radius.square().sum())) return;
    if (depth == kDeepest) {
      search_.found.bound = std::min(search_.found.bound, node.bound);
      return;
    }
    Index axis;
    Box half = node.box;
    const double step = half.radius.maxCoeff(&axis) / 2;
    half.radius[axis] = step;
    const double inward = node.box.centre[axis] > 0 ? -step : step;  // the data is centred
    for (const unsigned side : {0u, 1u}) {
      half.centre[axis] = node.box.centre[axis] + (side ? -inward : inward);
      Node child = narrow(half, depth, levels_[depth + 1]);
      child.bound = std::max(child.bound, node.bound);
      descend(child, depth + 1, turns + side);
    }
  }

  const Sets& sets_;
  Search search_;
  int part_, parts_;
  Buffer<Pick> picks_;
  Buffer<double> values_;
  Corners signs_[D];
  std::vector<Buffer<Candidate>> levels_{kDeepest + 2};
};

template <int D = 1>
Found search_boxes(const Sets& sets, const Goal& goal, int threads) {
  if constexpr (D < kMostBoxDimensions) {
    if (sets.dimension > D) return search_boxes<D + 1>(sets, goal, threads);
  }
  const int parts = sets.points() > 100 ? std::min(threads, 3 * D) : 1;
  std::vector<Found> found(parts);
  parallel_for(parts, parts, [&](Index part, int) {
    found[part] = BoxSearch<D>(sets, goal, static_cast<int>(part), parts).run();
  });
  for (int part = 1; part < parts; ++part) found[0].merge(found[part]);
  return std::move(found[0]);
}

}  // namespace barycentra::hub
