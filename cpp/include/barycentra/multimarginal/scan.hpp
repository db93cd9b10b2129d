// Prices every tuple without storing their costs. The last sets' partial sums form a table that
// stays in cache; against it, each combination of the first sets costs d multiply-adds per tuple.
//
// With pull = w (x - origin), a tuple costs  sum(|pull|^2 / w + price) - |sum(pull)|^2,  which is
// rounded at the scale of the points' squared distances from the origin, the heaviest set's first.
#pragma once

#include <numeric>
#include <vector>

#include "barycentra/hub/sets.hpp"

namespace barycentra::multimarginal {

using hub::Found;
using hub::Pick;

class Scan {
 public:
  // The first `outer` sets stay out of the table. There must be fewer than 2^63 tuples.
  Scan(const hub::Sets& sets, Index outer)
      : sets_(sets), split_(sets.count()), pulls_(sets.coordinates), offsets_(sets.prices) {
    const double* origin = sets.point(sets.start[sets.heaviest()]);
    for (Index i = 0; i < sets.count(); ++i) {
      for (Index k = sets.start[i] * sets.dimension; k < sets.start[i + 1] * sets.dimension; ++k) {
        const double step = pulls_[k] - origin[k % sets.dimension];
        pulls_[k] = sets.weights[i] * step;
        offsets_[k / sets.dimension] += pulls_[k] * step;
      }
    }
    while (split_ > outer && (rows_ == 1 || rows_ * sets.size(split_ - 1) * (sets.dimension + 1) <=
                                                size_switch(8192, 64))) {
      rows_ *= sets.size(--split_);
    }
    for (Index i = 0; i < split_; ++i) heads_ *= sets.size(i);
    pitch_ = ceil_div(rows_, kStride) * kStride;
    table_.assign((sets.dimension + 1) * pitch_, 0.0);
    std::fill(&table_[rows_], &table_[pitch_], kInfinity);
    Buffer<Pick> picks(sets.count());
    Buffer<double> sum(sets.dimension);
    for (Index row = 0; row < rows_; ++row) {
      table_[row] = partial(row, split_, sets.count(), picks.data(), view(sum));
      for (Index a = 0; a < sets.dimension; ++a) table_[(a + 1) * pitch_ + row] = -2 * sum[a];
    }
  }

  // The `most` cheapest tuples below `ceiling`; the bound is the least cost, or the ceiling.
  Found cheapest(Index most, double ceiling, double seconds, int threads) const {
    using Entry = std::pair<double, Index>;
    std::vector<Buffer<Entry>> parts(threads);
    const auto trim = [&](Buffer<Entry>& kept) {
      std::nth_element(kept.begin(), kept.begin() + (most - 1), kept.end());
      kept.resize(most);
      return kept.back().first;
    };
    Found found;
    found.finished = visit(1, seconds, threads, [&](Index, int part) {
      return [&, part, limit = ceiling](double cost, Index tuple) mutable {
        if (tuple >= 0) parts[part].push_back({cost, tuple});
        if (length(parts[part]) / 2 >= most) limit = trim(parts[part]);
        return limit;
      };
    });
    for (int part = 1; part < threads; ++part)
      parts[0].insert(parts[0].end(), parts[part].begin(), parts[part].end());
    if (length(parts[0]) > most) trim(parts[0]);
    std::sort(parts[0].begin(), parts[0].end());
    for (const auto& [cost, tuple] : parts[0]) add(found, tuple, cost);
    found.bound = !found.finished ? -kInfinity : parts[0].empty() ? ceiling : parts[0][0].first;
    return found;
  }

  // For each pair of points of the first two sets, the cheapest tuple that contains it.
  Found cheapest_by_pair(double seconds, int threads) const {
    const Index pairs = sets_.size(0) * sets_.size(1);
    Buffer<std::pair<double, Index>> best(pairs, {kInfinity, 0});
    Found found;
    found.finished = visit(pairs, seconds, pairs > 1 ? threads : 1, [&](Index pair, int) {
      return [&, pair](double cost, Index tuple) {
        if (tuple >= 0) best[pair] = {cost, tuple};
        return best[pair].first;
      };
    });
    for (const auto& [cost, tuple] : best) add(found, tuple, cost);
    return found;
  }

 private:
  static constexpr Index kStride = 4 * simd::kLanes;

  // Decodes a number into picks from sets first..last, the last running fastest.
  double partial(Index number, Index first, Index last, Pick* picks, ArrayView sum) const {
    double offset = 0;
    sum.setZero();
    for (Index i = last - 1; i >= first; number /= sets_.size(i--)) {
      picks[i] = static_cast<Pick>(sets_.start[i] + number % sets_.size(i));
      offset += offsets_[picks[i]];
      sum += view(&pulls_[picks[i] * sets_.dimension], sets_.dimension);
    }
    return offset - sum.square().sum();
  }

  void add(Found& found, Index tuple, double cost) const {
    Buffer<Pick> picks(sets_.count());
    Buffer<double> sum(sets_.dimension);
    partial(tuple, 0, sets_.count(), picks.data(), view(sum));
    found.add(picks.data(), sets_.count(), cost);
  }

  // sink_for(group, part) makes a sink, which takes tuples below the limit that it last returned.
  // A single group is split among the threads. Returns false if time ran out.
  template <class SinkFor>
  bool visit(Index groups, double seconds, int threads, const SinkFor& sink_for) const {
    const auto started = std::chrono::steady_clock::now();
    const Index pieces = groups > 1 ? groups : threads;
    const Index between_polls =
        std::clamp<Index>(10'000'000 / (rows_ * (sets_.dimension + 1)), 1, 1024);
    std::atomic<bool> in_time{true};
    parallel_ranges(
        threads_for(heads_ * rows_, 50'000, threads), pieces,
        [&](Index first, Index last, int part) {
          Buffer<Pick> picks(sets_.count());
          Buffer<double> sum(sets_.dimension);
          for (Index piece = first; piece < last; ++piece) {
            auto sink = sink_for(groups > 1 ? piece : 0, part);
            const Index share = ceil_div(heads_, pieces),
                        end = std::min(heads_, (piece + 1) * share);
            for (Index head = piece * share; head < end && in_time; ++head) {
              if (head % between_polls == between_polls - 1) {
                check_interrupt();
                if (std::chrono::duration<double>(std::chrono::steady_clock::now() - started)
                        .count() > seconds)
                  in_time = false;
              }
              const double own = partial(head, 0, split_, picks.data(), view(sum));
              scan_table(head * rows_, own, sum.data(), sink);
            }
          }
        });
    return in_time;
  }

  template <class Sink>
  void scan_table(Index first_tuple, double own, const double* sum, Sink& sink) const {
    double limit = sink(0.0, -1);
    const double* table = table_.data();
    for (Index row = 0, pitch = pitch_, dimension = sets_.dimension; row < pitch; row += kStride) {
      // Named one by one: GCC copies an array through memory, in halves that stall the loads.
      const auto at = [&](Index column, int p) {
        return simd::load(table + column * pitch + row + p * simd::kLanes);
      };
      simd::Pack first = at(0, 0), second = at(0, 1), third = at(0, 2), fourth = at(0, 3);
      for (Index a = 0; a < dimension; ++a) {
        const simd::Pack factor = simd::splat(sum[a]);
        first = simd::mul_add(factor, at(a + 1, 0), first);
        second = simd::mul_add(factor, at(a + 1, 1), second);
        third = simd::mul_add(factor, at(a + 1, 2), third);
        fourth = simd::mul_add(factor, at(a + 1, 3), fourth);
      }
      const simd::Pack least = simd::min(simd::min(first, second), simd::min(third, fourth));
      if (!simd::any(simd::less(least, simd::splat(limit - own)))) continue;
      double lanes[kStride];
      simd::store(lanes, first);
      simd::store(lanes + simd::kLanes, second);
      simd::store(lanes + 2 * simd::kLanes, third);
      simd::store(lanes + 3 * simd::kLanes, fourth);
      for (Index k = 0; k < kStride; ++k) {
        if (lanes[k] + own < limit) limit = sink(lanes[k] + own, first_tuple + row + k);
      }
    }
  }

  const hub::Sets& sets_;
  Index split_, rows_ = 1, heads_ = 1, pitch_ = 0;
  Buffer<double> pulls_, offsets_;
  Buffer<double> table_;  // the rows' own costs, then minus twice each coordinate of their sums
};

}  // namespace barycentra::multimarginal
