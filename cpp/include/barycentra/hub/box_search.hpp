// Branch and bound on the hub's location, for low dimension.
//
// Around a box's centre c, the cost at c + z is |z|^2 plus a concave function of z, so it is at
// least that function's least value at a corner. A point that another beats on the whole box is
// dropped, and the sets with one point left fold into one weighted point.
#pragma once

#include <array>
#include <numeric>
#include <vector>

#include "barycentra/hub/candidates.hpp"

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
        values_(sets.points() + simd::kLanes) {
    for (int a = 0; a < D; ++a) {
      for (int c = 0; c < kCorners; ++c) signs_[a][c] = c >> a & 1 ? -1 : 1;
    }
  }

  Found run() {
    Box box{};
    Level& all = levels_[0];
    all.clear_for(sets_.points());
    for (Index j = 0; j < sets_.points(); ++j) {
      for (int a = 0; a < D; ++a) all.x[a][j] = sets_.point(j)[a];
      all.price[j] = sets_.prices[j];
      all.point[j] = static_cast<double>(j);
    }
    for (Index i = 0; i < sets_.count(); ++i) {
      all.groups.push_back({i, sets_.start[i], sets_.start[i + 1]});
      const double w = sets_.weights[i];
      for (int a = 0; a < D; ++a) {
        const auto [low, high] = all.extent(all.groups.back(), a);
        box.centre[a] += w * (high + low) / 2;
        box.radius[a] += w * (high - low) / 2 + noise_ * w * (std::abs(high) + std::abs(low));
      }
    }
    middle_ = box.centre;
    if (Node root = narrow(box, 0, levels_[1]); part_ == 0 || levels_[1].size() > 0)
      descend(root, 1, 0);
    return std::move(search_.found);
  }

 private:
  using Vector = std::array<double, D>;
  using Level = Candidates<D>;
  static constexpr int kCorners = std::max(1 << D, simd::kLanes);  // repeated to fill a vector
  using Corners = std::array<double, kCorners>;
  static constexpr int kDeepest = 120 * D;

  // Settled picks cost  weight |anchor + offset - y|^2 + constant;  the anchor is the heaviest.
  struct Settled {
    void include(const Vector& x, double price, double w) {
      if (w > anchor_weight) {
        for (int a = 0; a < D; ++a) offset[a] += anchor[a] - x[a];
        anchor = x;
        anchor_weight = w;
      }
      const double share = weight / (weight + w), own_share = w / (weight + w);
      for (int a = 0; a < D; ++a) {
        const double step = x[a] - anchor[a];
        constant += w * share * (step - offset[a]) * (step - offset[a]);
        offset[a] = share * offset[a] + own_share * step;
      }
      constant += price;
      weight += w;
    }
    Vector anchor, offset;
    double weight, anchor_weight, constant;
  };
  struct Box {
    Vector centre, radius;
    Settled settled;
  };
  struct Node {
    Box box;
    double bound;
  };

  static double dot(const Vector& x, const Vector& y) {
    double total = x[0] * y[0];
    for (int a = 1; a < D; ++a) total += x[a] * y[a];
    return total;
  }
  static Vector apart(const Vector& x, const Vector& y) {
    Vector step;
    for (int a = 0; a < D; ++a) step[a] = x[a] - y[a];
    return step;
  }
  static Vector times(double factor, Vector x) {
    for (int a = 0; a < D; ++a) x[a] *= factor;
    return x;
  }
  static void add(Vector& to, double factor, const Vector& x) {
    for (int a = 0; a < D; ++a) to[a] += factor * x[a];
  }

  // Adds to each corner the least, over `count` places, of  value -+ (x - centre) * reach  along
  // each axis.
  void add_least(Corners& corners, const double* values, const std::array<const double*, D>& x,
                 Index count, const Vector& centre, const Vector& reach) const {
    for (int c = 0; c < kCorners; c += simd::kLanes) {
      simd::Pack lowest = simd::splat(kInfinity), slopes[D];
      for (int a = 0; a < D; ++a)
        slopes[a] = simd::mul(simd::load(&signs_[a][c]), simd::splat(reach[a]));
      for (Index k = 0; k < count; ++k) {
        simd::Pack value = simd::splat(values[k]);
        for (int a = 0; a < D; ++a)
          value = simd::mul_add(simd::sub(simd::splat(x[a][k]), simd::splat(centre[a])), slopes[a],
                                value);
        lowest = simd::min(lowest, value);
      }
      simd::store(&corners[c], simd::add(simd::load(&corners[c]), lowest));
    }
  }

  // What the sets add up to around a box's centre.
  struct Totals {
    Vector pull{};               // the sum of w (x - centre)
    double value = 0, size = 0;  // size: of the terms, for their rounding
  };

  // Filters levels_[depth] for this box into `kept`, bounds the box, and tries its centre's tuple.
  Node narrow(Box box, int depth, Level& kept) {
    const Level& all = levels_[depth];
    Totals totals;
    kept.clear_for(all.size());
    for (const auto& group : all.groups) {
      const double w = sets_.weights[group.set];
      const Index best = all.cheapest(group, w, box.centre, values_.data());
      const double squares = values_[best] - all.price[best];
      picks_[group.set] = static_cast<Pick>(all.point[best]);
      const Vector reach = times(2 * w * (1 + noise_), box.radius);
      if (!kept.take_rivals(all, group, best, values_.data(), reach, noise_ * squares)) {
        box.settled.include(all.place(best), all.price[best], w);
        continue;
      }
      add(totals.pull, w, apart(all.place(best), box.centre));
      totals.value += values_[best];
      totals.size += squares;
    }
    return {box, bound(box, kept, totals)};
  }

  // A minimum is the mean of its own picks, so a box that no such mean reaches holds none.
  // `own` is the settled picks' pull.
  bool is_reached(const Box& box, const Level& open, int axis, double own, double span) const {
    double lowest = own, highest = own;
    for (const auto& group : open.groups) {
      const auto [low, high] = open.extent(group, axis);
      lowest += sets_.weights[group.set] * (low - box.centre[axis]);
      highest += sets_.weights[group.set] * (high - box.centre[axis]);
    }
    return lowest <= span && highest >= -span;
  }

  double bound(const Box& box, const Level& open, Totals& totals) {
    const Settled& settled = box.settled;
    Vector step = apart(settled.anchor, box.centre);
    add(step, 1, settled.offset);
    const double squares = settled.weight * dot(step, step), middle = squares + settled.constant;
    const double size = totals.size + squares + dot(box.radius, box.radius);
    bool inside = true, reached = true;
    for (int a = 0; a < D; ++a) {
      const double own = settled.weight * step[a], span = box.radius[a] + noise_ * std::sqrt(size);
      totals.pull[a] += own;
      inside &= std::abs(totals.pull[a]) <= box.radius[a];
      reached =
          reached && (std::abs(totals.pull[a]) <= span || is_reached(box, open, a, own, span));
    }
    const double rough = totals.value + middle - dot(totals.pull, totals.pull) - noise_ * size;
    const double cost = rough < search_.level() ? sets_.cost(picks_.data()) : rough;
    if (search_.accepts(cost, inside)) search_.found.add(picks_.data(), sets_.count(), cost);
    if (!reached) return kInfinity;
    Corners corners{};
    std::array<const double*, D> x;
    for (int a = 0; a < D; ++a) x[a] = &step[a];
    add_least(corners, &middle, x, 1, Vector{}, times(2 * settled.weight, box.radius));
    for (const auto& group : open.groups) {
      for (int a = 0; a < D; ++a) x[a] = &open.x[a][group.first];
      add_least(corners, &open.value[group.first], x, group.last - group.first, box.centre,
                times(2 * sets_.weights[group.set], box.radius));
    }
    return view(corners.data(), 1 << D).minCoeff() - noise_ * size;
  }

  // levels_[depth] holds the node's candidates; picks_ holds the sets that it has settled.
  void descend(const Node& node, int depth, unsigned turns) {
    if (levels_[depth].size() == 0) return;  // one tuple, which narrow() has tried
    if (!search_.opens(node.bound, dot(node.box.radius, node.box.radius))) return;
    Box half = node.box;
    const auto axis =
        std::max_element(half.radius.begin(), half.radius.end()) - half.radius.begin();
    const double step = half.radius[axis] / 2, centre = half.centre[axis];
    const double spacing = kEpsilon * (std::abs(centre) + step);  // of the numbers here
    if (depth == kDeepest || step < 4 * spacing) {
      search_.found.bound = std::min(search_.found.bound, node.bound);
      return;
    }
    half.radius[axis] = step + spacing;
    const double inward = centre > middle_[axis] ? -step : step;
    for (const unsigned side : {0u, 1u}) {
      if (depth + 1 == shared_depth_ && static_cast<int>((turns + side) % parts_) != part_)
        continue;
      half.centre[axis] = centre + (side ? -inward : inward);
      Node child = narrow(half, depth, levels_[depth + 1]);
      child.bound = std::max(child.bound, node.bound);
      descend(child, depth + 1, turns + side);
    }
  }

  const Sets& sets_;
  Search search_;
  int part_, parts_;
  int shared_depth_ = std::min(parts_ + D, 3 * D);  // every part narrows the boxes above it
  Buffer<Pick> picks_;
  Buffer<double> values_;  // at the box's centre
  Corners signs_[D];
  Vector middle_{};
  const double noise_ = kEpsilon * (6 + std::sqrt(sets_.count()));  // relative, of a sum of squares
  std::vector<Level> levels_ = std::vector<Level>(kDeepest + 2);
};

// Each dimension makes this search about five times as long, and a search by sets no longer.
inline bool suits_boxes(Index dimension, const Buffer<Index>& sizes) {
  double digits = 0;  // of the number of tuples
  for (const Index size : sizes) digits += std::log10(static_cast<double>(size));
  const bool has_few = digits <= static_cast<double>(size_switch(3) * dimension) &&
                       std::accumulate(sizes.begin(), sizes.end(), Index{0}) <= 2000;
  return dimension <= (has_few ? 3 : kMostBoxDimensions);
}

template <int D = 1>
Found search_boxes(const Sets& sets, const Goal& goal, int threads) {
  if constexpr (D < kMostBoxDimensions) {
    if (sets.dimension > D) return search_boxes<D + 1>(sets, goal, threads);
  }
  const int parts = threads_for(sets.points(), 100, std::min(threads, 3 * D));
  std::vector<Found> found(parts);
  parallel_for(parts, parts, [&](Index part, int) {
    found[part] = BoxSearch<D>(sets, goal, static_cast<int>(part), parts).run();
  });
  for (int part = 1; part < parts; ++part) found[0].merge(found[part]);
  return std::move(found[0]);
}

}  // namespace barycentra::hub
