// A borrowed cost matrix, dense or compressed by rows. Infinite and absent entries are forbidden.
#pragma once

#include <algorithm>
#include <array>

#include "barycentra/core/simd.hpp"

namespace barycentra {

struct Pair {
  std::int32_t row, col;

  static Pair of(Index row, Index col) {
    return {static_cast<std::int32_t>(row), static_cast<std::int32_t>(col)};
  }
};

struct CostRows {
  static constexpr Index kStride = 2 * simd::kLanes;

  Index rows = 0, cols = 0;
  const double* values = nullptr;
  const std::int64_t* row_start = nullptr;  // null when dense
  const std::int32_t* columns = nullptr;    // ascending within a row

  bool dense() const { return row_start == nullptr; }
  Index entries() const { return dense() ? rows * cols : row_start[rows]; }

  double at(Index row, Index col) const {
    if (dense()) return values[row * cols + col];
    const std::int32_t* end = columns + row_start[row + 1];
    const std::int32_t* found = std::lower_bound(columns + row_start[row], end, col);
    return found != end && *found == col ? values[found - columns] : kInfinity;
  }

  double at(Pair pair) const { return at(pair.row, pair.col); }

  // Calls visit(j, cost, cost + shift[j]) where that sum is below `limit`; visit returns the limit
  // for the rest of the row. A dense row is read from column `first` on, and then up to it.
  template <class Visit>
  void scan_below(Index row, const double* shift, double limit, const Visit& visit,
                  Index first = 0) const {
    const auto offer = [&](Index j, double cost) {
      if (cost + shift[j] < limit) limit = visit(j, cost, cost + shift[j]);
    };
    if (!dense()) {
      for (Index k = row_start[row]; k < row_start[row + 1]; ++k) offer(columns[k], values[k]);
      return;
    }
    const double* line = values + row * cols;
    const auto shifted = [&](Index j) {
      return simd::add(simd::load(line + j), simd::load(shift + j));
    };
    for (auto [j, end] : {std::pair(first, cols), std::pair(Index{0}, first)}) {
      for (; j + kStride <= end; j += kStride) {
        const simd::Pack bar = simd::splat(limit);
        if (!simd::bits_below(simd::min(shifted(j), shifted(j + simd::kLanes)), bar)) continue;
        unsigned below = simd::bits_below(shifted(j), bar) |
                         simd::bits_below(shifted(j + simd::kLanes), bar) << simd::kLanes;
        for (; below; below &= below - 1) {
          const Index k = j + simd::lowest_bit(below);
          offer(k, line[k]);
        }
      }
      for (; j < end; ++j) offer(j, line[j]);
    }
  }

  Index count_below(Index row, const double* shift, double limit) const {
    Index count = 0;
    if (dense()) {
      for (Index j = 0; j < cols; ++j) count += values[row * cols + j] + shift[j] < limit;
    } else {
      for (Index k = row_start[row]; k < row_start[row + 1]; ++k)
        count += values[k] + shift[columns[k]] < limit;
    }
    return count;
  }

  struct Entry {
    Index col;
    double cost, sum;
  };

  // The entries with the least cost + shift[j] below `limit`, in order; missing ones have col -1.
  // Rows start at different columns, or equal rows would all pick the same few of their ties.
  template <int kCount>
  std::array<Entry, kCount> cheapest(Index row, const double* shift, double limit) const {
    static_assert(kCount <= 8);
    std::array<Entry, kCount> best;
    best.fill({-1, 0.0, limit});
    const double bar = limit == kInfinity ? above_the_cheapest(row, shift) : limit;
    scan_below(
        row, shift, bar,
        [&](Index col, double cost, double sum) {
          int place = kCount - 1;
          for (; place > 0 && sum < best[place - 1].sum; --place) best[place] = best[place - 1];
          best[place] = {col, cost, sum};
          return std::min(best.back().sum, bar);
        },
        row * cols / rows / kStride * kStride);
    return best;
  }

  // Above the eight least of cost + shift: each of eight interleaved groups has one at most this.
  double above_the_cheapest(Index row, const double* shift) const {
    using Eight = Eigen::Array<double, 8, 1>;
    Eight least = Eight::Constant(kInfinity);
    for (Index j = 0; dense() && j + 8 <= cols; j += 8)
      least = least.min(Eight::Map(values + row * cols + j) + Eight::Map(shift + j));
    // A caller such as JAX may have the CPU read the number next to 0 as 0.
    return std::nextafter(least.maxCoeff(), kInfinity) + std::numeric_limits<double>::min();
  }

  // min over j of cost(row, j) + shift[j]
  double row_minimum(Index row, const double* shift) const {
    if (dense() && cols >= kStride) {
      const auto shifted = [&, line = values + row * cols](Index j) {
        return simd::add(simd::load(line + j), simd::load(shift + j));
      };
      simd::Pack even = shifted(cols - kStride), odd = shifted(cols - simd::kLanes);
      for (Index j = 0; j < cols - kStride; j += kStride) {
        even = simd::min(even, shifted(j));
        odd = simd::min(odd, shifted(j + simd::kLanes));
      }
      return simd::least(simd::min(even, odd));
    }
    double least = kInfinity;
    scan_below(row, shift, least, [&](Index, double, double sum) { return least = sum; });
    return least;
  }
};

}  // namespace barycentra
