// Branch and bound on the hub's location, for low dimension.
//
// Around a box's centre c, the cost at c + z is |z|^2 plus a concave function of z, so it is at
// least that function's least value at a corner. A point that another beats on the whole box is
// dropped, and the sets with one point left fold into one weighted point.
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
        values_(sets.points()),
        kept_values_(sets.points() + 1) {
    for (int a = 0; a < D; ++a) {
      for (int c = 0; c < (1 << D); ++c) signs_[a][c] = c >> a & 1 ? -1 : 1;
    }
  }

  Found run() {
    Box box{};
    for (Index i = 0; i < sets_.count(); ++i) {
      Range range;
      for (Index j = sets_.start[i]; j < sets_.start[i + 1]; ++j) {
        Candidate point{{}, sets_.prices[j], static_cast<Pick>(j), static_cast<Pick>(i)};
        std::copy_n(sets_.point(j), D, point.x.begin());
        levels_[0].push_back(point);
        range.include(point.x);
      }
      const double w = sets_.weights[i];
      for (int a = 0; a < D; ++a) {
        box.centre[a] += w * (range.high[a] + range.low[a]) / 2;
        box.radius[a] += w * (range.high[a] - range.low[a]) / 2 +
                         noise_ * w * (std::abs(range.high[a]) + std::abs(range.low[a]));
      }
    }
    middle_ = box.centre;
    if (Node root = narrow(box, 0, levels_[1]); part_ == 0 || !levels_[1].empty())
      descend(root, 1, 0);
    return std::move(search_.found);
  }

 private:
  using Vector = std::array<double, D>;
  using Corners = std::array<double, 1 << D>;
  static constexpr int kDeepest = 120 * D, kSharedDepth = 3 * D;

  struct Candidate {
    Vector x;
    double price;
    Pick point, set;
  };
  // Settled picks cost  weight |anchor + offset - y|^2 + constant;  the anchor is the heaviest.
  struct Settled {
    void include(const Candidate& pick, double w) {
      if (w > anchor_weight) {
        for (int a = 0; a < D; ++a) offset[a] += anchor[a] - pick.x[a];
        anchor = pick.x;
        anchor_weight = w;
      }
      const double share = weight / (weight + w), own_share = w / (weight + w);
      for (int a = 0; a < D; ++a) {
        const double step = pick.x[a] - anchor[a];
        constant += w * share * (step - offset[a]) * (step - offset[a]);
        offset[a] = share * offset[a] + own_share * step;
      }
      constant += pick.price;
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

  // Lowers each corner's value to  middle -+ slope * reach  along each axis.
  void lower_corners(Corners& __restrict lowest, double middle, const Vector& slope,
                     const Vector& reach) const {
    Vector change;
    for (int a = 0; a < D; ++a) change[a] = slope[a] * reach[a];
    if constexpr ((1 << D) >= simd::kLanes) {
      for (int c = 0; c < (1 << D); c += simd::kLanes) {
        simd::Pack value = simd::splat(middle);
        for (int a = 0; a < D; ++a)
          value = simd::mul_add(simd::load(&signs_[a][c]), simd::splat(change[a]), value);
        simd::store(&lowest[c], simd::min(simd::load(&lowest[c]), value));
      }
    } else {
      for (int c = 0; c < (1 << D); ++c) {
        double value = middle;
        for (int a = 0; a < D; ++a) value += c >> a & 1 ? -change[a] : change[a];
        lowest[c] = std::min(lowest[c], value);
      }
    }
  }

  // What the sets add up to around a box's centre.
  struct Totals {
    Vector pull{}, lowest_pull{}, highest_pull{};  // sums of w (x - centre)
    double value = 0, size = 0;                    // size: of the terms, for their rounding
  };

  static void add_range(const Box& box, const Candidate* first, const Candidate* last, double w,
                        Totals& totals) {
    Range range;
    for (; first < last; ++first) range.include(first->x);
    add(totals.lowest_pull, w, apart(range.low, box.centre));
    add(totals.highest_pull, w, apart(range.high, box.centre));
  }

  // Adds to each corner every open set's least value there.
  void add_open_sets(const Box& box, const Buffer<Candidate>& open, Corners& corners) const {
    for (Index k = 0; k < length(open);) {
      const Pick set = open[k].set;
      const Vector reach = times(2 * sets_.weights[set], box.radius);
      Corners lowest;
      lowest.fill(kInfinity);
      for (; k < length(open) && open[k].set == set; ++k)
        lower_corners(lowest, kept_values_[k], apart(open[k].x, box.centre), reach);
      for (int c = 0; c < (1 << D); ++c) corners[c] += lowest[c];
    }
  }

  // Filters levels_[depth] for this box into `kept`, bounds the box, and tries its centre's tuple.
  Node narrow(Box box, int depth, Buffer<Candidate>& kept) {
    const Buffer<Candidate>& all = levels_[depth];
    Totals totals;
    kept.resize(all.size() + 1);
    Index count = 0;
    for (Index first = 0, last; first < length(all); first = last) {
      const double w = sets_.weights[all[first].set];
      Index best = first;
      double least = kInfinity;
      for (last = first; last < length(all) && all[last].set == all[first].set; ++last) {
        const Vector step = apart(all[last].x, box.centre);
        const double value = values_[last] = w * dot(step, step) + all[last].price;
        best = value < least ? last : best;
        least = value < least ? value : least;
      }
      const Candidate winner = all[best];
      picks_[winner.set] = winner.point;
      const Vector reach = times(2 * w * (1 + noise_), box.radius);
      const double squares = least - winner.price, doubt = noise_ * squares;
      const Index before = count;
      for (Index k = first; k < last; ++k) {  // without a branch, which would be unpredictable
        double gain = 0;                      // the most, on the winner, anywhere in the box
        for (int a = 0; a < D; ++a) gain += std::abs(all[k].x[a] - winner.x[a]) * reach[a];
        kept[count] = all[k];
        kept_values_[count] = values_[k];
        count += (values_[k] - least < gain + doubt) & (gain > 0 || all[k].price < winner.price);
      }
      if (count == before) {
        box.settled.include(winner, w);
        continue;
      }
      kept_values_[count] = least;
      kept[count++] = winner;
      add(totals.pull, w, apart(winner.x, box.centre));
      totals.value += least;
      totals.size += squares;
      add_range(box, &kept[before], &kept[0] + count, w, totals);
    }
    kept.resize(count);
    return {box, bound(box, kept, totals)};
  }

  double bound(const Box& box, const Buffer<Candidate>& open, Totals& totals) {
    const Settled& settled = box.settled;
    Vector step = apart(settled.anchor, box.centre);
    add(step, 1, settled.offset);
    const double squares = settled.weight * dot(step, step), middle = squares + settled.constant;
    const double size = totals.size + squares + dot(box.radius, box.radius);
    // A minimum is the mean of its own picks, so a box that no such mean reaches holds none.
    bool inside = true, reached = true;
    for (int a = 0; a < D; ++a) {
      const double own = settled.weight * step[a], span = box.radius[a] + noise_ * std::sqrt(size);
      totals.pull[a] += own;
      inside &= std::abs(totals.pull[a]) <= box.radius[a];
      reached &= totals.lowest_pull[a] + own <= span && totals.highest_pull[a] + own >= -span;
    }
    const double rough = totals.value + middle - dot(totals.pull, totals.pull) - noise_ * size;
    const double cost = rough < search_.level() ? sets_.cost(picks_.data()) : rough;
    if (search_.accepts(cost, inside)) search_.found.add(picks_.data(), sets_.count(), cost);
    if (!reached) return kInfinity;
    Corners corners;
    corners.fill(kInfinity);
    lower_corners(corners, middle, step, times(2 * settled.weight, box.radius));
    add_open_sets(box, open, corners);
    return view(corners.data(), 1 << D).minCoeff() - noise_ * size;
  }

  // levels_[depth] holds the node's candidates; picks_ holds the sets that it has settled.
  void descend(const Node& node, int depth, unsigned turns) {
    if (levels_[depth].empty()) return;  // one tuple, which narrow() has tried
    if (depth == kSharedDepth && static_cast<int>(turns % parts_) != part_) return;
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
      half.centre[axis] = centre + (side ? -inward : inward);
      Node child = narrow(half, depth, levels_[depth + 1]);
      child.bound = std::max(child.bound, node.bound);
      descend(child, depth + 1, turns + side);
    }
  }

  const Sets& sets_;
  Search search_;
  int part_, parts_;
  Buffer<Pick> picks_;
  Buffer<double> values_, kept_values_;  // at the box's centre
  Corners signs_[D];
  Vector middle_{};
  const double noise_ = kEpsilon * (6 + std::sqrt(sets_.count()));  // relative, of a sum of squares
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
