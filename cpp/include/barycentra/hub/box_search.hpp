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
        values_(sets.points()) {}

  Found run() {
    Box box{};
    for (Index i = 0; i < sets_.count(); ++i) {
      Range range;
      for (Index j = sets_.start[i]; j < sets_.start[i + 1]; ++j) {
        Candidate point{{}, sets_.offsets[j], static_cast<Pick>(j), static_cast<Pick>(i)};
        std::copy_n(sets_.pull(j).data(), D, point.pull.begin());
        levels_[0].push_back(point);
        range.include(point.pull);
      }
      for (int a = 0; a < D; ++a) {
        box.centre[a] += (range.high[a] + range.low[a]) / 2;
        box.radius[a] += (range.high[a] - range.low[a]) / 2;
      }
    }
    if (Node root = narrow(box, 0, levels_[1]); part_ == 0 || !levels_[1].empty())
      descend(root, 1, 0);
    return std::move(search_.found);
  }

 private:
  using Vector = std::array<double, D>;
  using Corners = std::array<double, 1 << D>;
  static constexpr int kDeepest = 60 * D, kSharedDepth = 3 * D;

  struct Candidate {
    Vector pull;
    double offset;
    Pick point, set;
  };
  struct Box {
    Vector centre, radius;
    Vector pull;  // of the sets that are settled
    double offset;
  };
  struct Node {
    Box box;
    double bound;
  };
  struct Range {
    Range() {
      low.fill(kInfinity);
      high.fill(-kInfinity);
    }
    void include(const Vector& x) {
      for (int a = 0; a < D; ++a) {
        low[a] = std::min(low[a], x[a]);
        high[a] = std::max(high[a], x[a]);
      }
    }
    Vector low, high;
  };

  static double dot(const Vector& x, const Vector& y) {
    double total = x[0] * y[0];
    for (int a = 1; a < D; ++a) total += x[a] * y[a];
    return total;
  }
  static void add(Vector& to, const Vector& x) {
    for (int a = 0; a < D; ++a) to[a] += x[a];
  }

  // middle -+ slope * reach along each axis
  static Corners at_corners(double middle, const Vector& slope, const Vector& reach) {
    Corners values;
    values.fill(middle);
    for (int a = 0; a < D; ++a) {
      const double change = slope[a] * reach[a];
      for (int c = 0; c < (1 << D); ++c) values[c] += (c >> a & 1 ? -1.0 : 1.0) * change;
    }
    return values;
  }

  // Filters levels_[depth] for this box into `kept`, bounds the box, and tries its centre's tuple.
  Node narrow(Box box, int depth, Buffer<Candidate>& kept) {
    const Buffer<Candidate>& all = levels_[depth];
    Vector twice = box.centre, reach = box.radius;
    add(twice, box.centre);
    add(reach, box.radius);
    const auto at_centre = [&](const Candidate& c) { return c.offset - dot(c.pull, twice); };
    Corners corners{};
    Vector mean{}, lowest_pull{}, highest_pull{};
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
      const Candidate winner = all[best];
      picks_[winner.set] = winner.point;
      const Index before = count;
      for (Index k = first; k < last; ++k) {  // without a branch, which would be unpredictable
        Vector apart;
        for (int a = 0; a < D; ++a) apart[a] = std::abs(all[k].pull[a] - winner.pull[a]);
        kept[count] = all[k];
        count += values_[k] - least < dot(apart, reach);
      }
      if (count == before) {
        add(box.pull, winner.pull);
        box.offset += winner.offset;
        continue;
      }
      kept[count++] = winner;
      add(mean, winner.pull);
      open_offset += winner.offset;
      Corners lowest;
      lowest.fill(kInfinity);
      Range range;
      for (Index k = before; k < count; ++k) {
        range.include(kept[k].pull);
        const Corners own = at_corners(at_centre(kept[k]), kept[k].pull, reach);
        for (int c = 0; c < (1 << D); ++c) lowest[c] = lowest[c] < own[c] ? lowest[c] : own[c];
      }
      for (int c = 0; c < (1 << D); ++c) corners[c] += lowest[c];
      add(lowest_pull, range.low);
      add(highest_pull, range.high);
    }
    kept.resize(count);
    add(mean, box.pull);
    // A minimum is the mean of its own picks, so a box that no such mean reaches holds none.
    bool inside = true, reached = true;
    Vector slope;
    for (int a = 0; a < D; ++a) {
      const double span = box.radius[a] + 1e-13;
      slope[a] = box.pull[a] - box.centre[a];
      inside &= std::abs(mean[a] - box.centre[a]) <= box.radius[a];
      reached &= lowest_pull[a] + slope[a] <= span && highest_pull[a] + slope[a] >= -span;
    }
    const double cost = box.offset + open_offset - dot(mean, mean);
    if (search_.accepts(cost, inside)) search_.found.add(picks_.data(), sets_.count(), cost);
    if (!reached) return {box, kInfinity};
    // |y|^2 lies above its tangent at the centre, and the rest is concave.
    const double middle = dot(box.centre, box.centre) + box.offset - dot(box.pull, twice);
    const Corners settled = at_corners(middle, slope, reach);
    double bound = kInfinity;
    for (int c = 0; c < (1 << D); ++c) bound = std::min(bound, corners[c] + settled[c]);
    return {box, bound};
  }

  // levels_[depth] holds the node's candidates; picks_ holds the sets that it has settled.
  void descend(const Node& node, int depth, unsigned turns) {
    if (levels_[depth].empty()) return;  // one tuple, which narrow() has tried
    if (depth == kSharedDepth && static_cast<int>(turns % parts_) != part_) return;
    if (!search_.opens(node.bound, dot(node.box.radius, node.box.radius))) return;
    if (depth == kDeepest) {
      search_.found.bound = std::min(search_.found.bound, node.bound);
      return;
    }
    Box half = node.box;
    const auto axis =
        std::max_element(half.radius.begin(), half.radius.end()) - half.radius.begin();
    const double step = half.radius[axis] / 2;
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
