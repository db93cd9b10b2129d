// The points that may still be picked in a box, set after set, with an array per coordinate.
#pragma once

#include <array>

#include "barycentra/hub/sets.hpp"

namespace barycentra::hub {

template <int D>
struct Candidates {
  using Vector = std::array<double, D>;
  struct Group {
    Index set, first, last;
  };

  void clear_for(Index count) {
    groups.clear();
    if (length(price) >= count + 2 * simd::kLanes) return;
    for (Buffer<double>* field : {&price, &point, &value})
      field->assign(count + count / 4 + 2 * simd::kLanes, 0.0);
    for (Buffer<double>& axis : x) axis.assign(price.size(), 0.0);
  }
  Index size() const { return groups.empty() ? 0 : groups.back().last; }
  Vector place(Index k) const {
    Vector where;
    for (int a = 0; a < D; ++a) where[a] = x[a][k];
    return where;
  }

  // Writes w |x - centre|^2 + price of a group into `values`, and returns the first least.
  Index cheapest(const Group& group, double w, const Vector& centre, double* values) const {
    using namespace simd;
    Pack lowest = splat(kInfinity);
    for (Index k = group.first; k < group.last; k += kLanes) {
      Pack squares = splat(0.0);
      for (int a = 0; a < D; ++a) {
        const Pack step = sub(load(&x[a][k]), splat(centre[a]));
        squares = mul_add(step, step, squares);
      }
      const Pack inside = less(packet::plset<Pack>(0), splat(static_cast<double>(group.last - k)));
      const Pack values_here =
          select(inside, mul_add(splat(w), squares, load(&price[k])), splat(kInfinity));
      store(values + k, values_here);
      lowest = min(lowest, values_here);
    }
    const Pack least_value = splat(least(lowest));
    for (Index k = group.first; k < group.last; k += kLanes) {
      if (const unsigned hits = ~bits_below(least_value, load(values + k)) & kAllLanes)
        return k + lowest_bit(hits);
    }
    return group.first;
  }

  // Appends those of a group that beat its `winner` somewhere within `reach` / (2 w) of the centre,
  // and then the winner; returns false, and appends nothing, if there are none.
  bool take_rivals(const Candidates& all, const Group& group, Index winner, const double* values,
                   const Vector& reach, double doubt) {
    using namespace simd;
    const Vector best = all.place(winner);
    const double best_value = values[winner], best_price = all.price[winner];
    const Index first = size();
    Index count = first;
    for (Index k = group.first; k < group.last; k += kLanes) {
      Pack gain = splat(0.0);
      for (int a = 0; a < D; ++a)
        gain = mul_add(abs(sub(load(&all.x[a][k]), splat(best[a]))), splat(reach[a]), gain);
      const unsigned rivals =
          bits_below(sub(load(values + k), splat(best_value)), add(gain, splat(doubt))) &
          (bits_below(splat(0.0), gain) | bits_below(load(&all.price[k]), splat(best_price)));
      for (int a = 0; a < D; ++a) store_chosen(&x[a][count], load(&all.x[a][k]), rivals);
      store_chosen(&price[count], load(&all.price[k]), rivals);
      store_chosen(&point[count], load(&all.point[k]), rivals);
      store_chosen(&value[count], load(values + k), rivals);
      count += count_bits(rivals);
    }
    if (count == first) return false;
    for (int a = 0; a < D; ++a) x[a][count] = best[a];
    price[count] = best_price;
    point[count] = all.point[winner];
    value[count] = best_value;
    groups.push_back({group.set, first, count + 1});
    return true;
  }

  // The least and the largest coordinate of a group.
  std::pair<double, double> extent(const Group& group, int axis) const {
    using namespace simd;
    const double* along = x[axis].data();
    Pack low = splat(along[group.first]), high = low;
    for (Index k = group.first; k < group.last; k += kLanes) {
      const Pack inside = less(packet::plset<Pack>(0), splat(static_cast<double>(group.last - k)));
      low = min(low, select(inside, load(along + k), low));
      high = max(high, select(inside, load(along + k), high));
    }
    return {least(low), packet::predux_max(high)};
  }

  static constexpr unsigned kAllLanes = (1u << simd::kLanes) - 1;

  Buffer<Group> groups;
  Buffer<double> x[D], price, point, value;  // point: among all sets'; value: at the box's centre
};

}  // namespace barycentra::hub
