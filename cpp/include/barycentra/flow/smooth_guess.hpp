// A guess of a dense problem's answer, by Sinkhorn's sweeps in single precision. Squaring the
// plan's entries halves its regularisation, so only the first stage takes exponentials.
#pragma once

#include <vector>

#include "barycentra/core/counting_sort.hpp"
#include "barycentra/core/singles.hpp"
#include "barycentra/core/thread_pool.hpp"
#include "barycentra/flow/basis.hpp"
#include "barycentra/flow/rough_prices.hpp"

namespace barycentra {

// The plan is  a_i b_j K_ij,  times the scalings of row i and of column j.
class SmoothGuess {
 public:
  // `least` has each row's least cost to a column with mass.
  SmoothGuess(const CostRows& cost, const Buffer<Flow>& supply, const Buffer<Flow>& demand,
              const double* least, RoughPrices start, int threads)
      : cost_(cost),
        threads_(threads),
        rows_(supply, 1),
        cols_(demand, threads),
        shift_(std::move(start.shift)),
        reg_(0.15 * start.usual_excess) {
    const FlushDenormals flush;
    exponentiate(least);
    for (int stage = 0;; ++stage, reg_ /= 2) {
      const int sweeps = 5 + stage / 2;
      for (int k = 0; k < sweeps; ++k) sweep(k == 0 || k == sweeps - 1 ? 0 : kBoost);
      absorb_scalings();
      if (!(square() < kSharp) || stage == kLastStage) break;
    }
    for (Index j = 0; j < cost.cols; ++j) {
      if (demand[j] > 0 && !std::isfinite(shift_[j])) reg_ = 0;
    }
  }

  // About the size of the potentials' errors; 0 if there is no guess.
  double reg() const { return reg_; }
  // Minus the target's potentials, infinite for empty atoms.
  const Buffer<double>& sink_shift() const { return shift_; }

  // The pairs that hold some of their lighter atom's mass, the fullest first.
  Buffer<Arc> arcs() const {
    std::vector<Buffer<Ranked>> found(threads_);
    parallel_ranges(threads_, cost_.rows, [&](Index first, Index last, int part) {
      found[part].reserve(8 * std::max(cost_.rows, cost_.cols) / threads_);
      for (Index i = first; i < last; ++i) list_row(i, found[part]);
    });
    Buffer<Ranked>& all = found[0];
    for (int part = 1; part < threads_; ++part)
      all.insert(all.end(), found[part].begin(), found[part].end());
    Buffer<std::int32_t> order;
    sort_by_key(length(all), kRanks, [&](Index k) { return all[k].rank; }, order);
    Buffer<Arc> sorted(std::min(length(all), kMostListed * (cost_.rows + cost_.cols)));
    for (Index k = 0; k < length(sorted); ++k) {
      const Pair pair = all[order[k]].pair;
      sorted[k] = {pair.row, static_cast<Basis::Node>(cost_.rows + pair.col),
                   cost_.at(pair.row, pair.col)};
    }
    return sorted;
  }

 private:
  using Pack = singles::Pack;
  static constexpr int kLanes = singles::kLanes, kLastStage = 10, kRanks = 72, kMostListed = 8;
  static constexpr float kBoost = 0.7f, kSharp = 0.75f, kLeastSquare = 1e-5f;

  struct Ranked {
    Pair pair;
    std::int32_t rank;
  };

  // Atoms past the last have no mass.
  struct Side {
    Index padded;
    Buffer<float> numbers;

    Side(const Buffer<Flow>& flows, int parts)
        : padded(ceil_div(length(flows), kLanes) * kLanes), numbers((3 + parts) * padded, 0.f) {
      for (Index k = 0; k < length(flows); ++k)
        numbers[k] = static_cast<float>(flows[k]) * 0x1p-61f;
      reset();
    }
    const float* masses() const { return numbers.data(); }
    Index occupied() const {
      return std::count_if(masses(), masses() + padded, [](float mass) { return mass > 0; });
    }
    float* scalings() { return &numbers[padded]; }
    float* weighted() { return &numbers[2 * padded]; }  // masses times scalings
    float* sums(int part) { return &numbers[(3 + part) * padded]; }

    void reset() {
      std::fill_n(scalings(), padded, 1.f);
      std::copy_n(masses(), padded, weighted());
    }

    // One vector of atoms. A step goes too far by `boost` times its length, which saves sweeps.
    void rescale(Index first, Pack sums, float boost) {
      using namespace singles;
      const Pack plain = div(splat(1), add(sums, splat(1e-15f)));
      const Pack ratio = max(min(div(plain, load(scalings() + first)), splat(1.5f)), splat(0.25f));
      const Pack next = mul(plain, mul_add(splat(boost), ratio, splat(1 - boost)));
      store(scalings() + first, next);
      store(weighted() + first, mul(next, load(masses() + first)));
    }
  };

  float* line(Index row) { return &kernel_[row * cols_.padded]; }

  // task(first row, part) for each vector of rows.
  template <class Task>
  void for_blocks(const Task& task) {
    parallel_ranges(threads_, rows_.padded / kLanes, [&](Index first, Index last, int part) {
      const FlushDenormals flush;
      for (Index block = first; block < last; ++block) {
        if (block % 32 == 31) check_interrupt();
        task(block * kLanes, part);
      }
    });
  }

  void exponentiate(const double* row_least) {
    kernel_.resize(rows_.padded * cols_.padded);
    const double *shift = shift_.data(), rate = 1 / reg_;
    for_blocks([&](Index first, int) {
      for (Index i = first; i < first + kLanes; ++i) {
        const Index count = rows_.masses()[i] > 0 ? cost_.cols : 0;
        float* to = line(i);
        const double *from = cost_.values + i * count, least = count ? row_least[i] : 0;
        for (Index j = 0; j < count; ++j)
          to[j] = static_cast<float>(std::max(-1e3, (least - from[j] - shift[j]) * rate));
        std::fill(to + count, to + cols_.padded, -1e3f);
      }
      for (float* at = line(first); at < line(first) + kLanes * cols_.padded; at += kLanes)
        singles::store(at, singles::exp_or_zero(singles::load(at)));
    });
  }

  // Each block of rows is rescaled, and added to the columns' sums while it is in cache.
  void sweep(float boost) {
    using namespace singles;
    const Index width = cols_.padded;
    std::fill_n(cols_.sums(0), threads_ * width, 0.f);
    for_blocks([&](Index first, int part) {
      const float *block = line(first), *x = cols_.weighted();
      float* y = cols_.sums(part);
      Pack own[kLanes];
      BARYCENTRA_UNROLL
      for (int r = 0; r < kLanes; ++r) own[r] = splat(0);
      for (Index j = 0; j < width; j += kLanes) {
        BARYCENTRA_UNROLL
        for (int r = 0; r < kLanes; ++r)
          own[r] = mul_add(load(block + r * width + j), load(x + j), own[r]);
      }
      rows_.rescale(first, lane_sums(own), boost);
      BARYCENTRA_UNROLL
      for (int r = 0; r < kLanes; ++r) own[r] = splat(rows_.weighted()[first + r]);
      for (Index j = 0; j < width; j += kLanes) {
        Pack halves[2] = {load(y + j), splat(0)};
        BARYCENTRA_UNROLL
        for (int r = 0; r < kLanes; ++r)
          halves[r % 2] = mul_add(load(block + r * width + j), own[r], halves[r % 2]);
        store(y + j, add(halves[0], halves[1]));
      }
    });
    for (Index j = 0; j < width; j += kLanes) {
      Pack sums = load(cols_.sums(0) + j);
      for (int part = 1; part < threads_; ++part) sums = add(sums, load(cols_.sums(part) + j));
      cols_.rescale(j, sums, boost);
    }
  }

  void absorb_scalings() {
    float* logs = cols_.sums(0);
    for (Index j = 0; j < cols_.padded; j += kLanes)
      singles::store(logs + j, singles::packet::plog(singles::load(cols_.scalings() + j)));
    for (Index j = 0; j < cost_.cols; ++j) shift_[j] -= reg_ * logs[j];
  }

  // Returns how sharp the plan was: the sum of the squares of its pairs' shares of their lighter
  // atoms, over the larger side's count of atoms.
  float square() {
    using namespace singles;
    for_blocks([&](Index first, int) {
      for (Index i = first; i < first + kLanes; ++i) {
        const Pack factor = splat(rows_.scalings()[i]), mass = splat(rows_.masses()[i]);
        const float *scalings = cols_.scalings(), *masses = cols_.masses();
        float* entries = line(i);
        Pack total = splat(0);
        for (Index j = 0, width = cols_.padded; j < width; j += kLanes) {
          const Pack entry = mul(mul(load(entries + j), factor), load(scalings + j));
          const Pack share = mul(entry, max(mass, load(masses + j)));
          store(entries + j, mul(entry, entry));
          total = mul_add(share, share, total);
        }
        rows_.sums(0)[i] = sum(total);
      }
    });
    rows_.reset();
    cols_.reset();
    const float total = std::accumulate(rows_.sums(0), rows_.sums(0) + rows_.padded, 0.f);
    return total / static_cast<float>(std::max(rows_.occupied(), cols_.occupied()));
  }

  // The kernel has been squared. There are four ranks for each halving of a square below 1.
  void list_row(Index row, Buffer<Ranked>& found) const {
    using namespace singles;
    const float* entries = &kernel_[row * cols_.padded];
    const Pack mass = splat(rows_.masses()[row]);
    for (Index first = 0; first < cols_.padded; first += 32) {
      alignas(64) float squares[32];
      unsigned bits = 0;
      for (int lane = 0; lane < std::min<Index>(32, cols_.padded - first); lane += kLanes) {
        const Pack heavier = max(mass, load(cols_.masses() + first + lane));
        const Pack square = mul(mul(heavier, load(entries + first + lane)), heavier);
        store(squares + lane, square);
        bits |= bits_below(splat(kLeastSquare), square) << lane;
      }
      for (; bits; bits &= bits - 1) {
        const int lane = simd::lowest_bit(bits);
        std::int32_t pattern;
        std::memcpy(&pattern, squares + lane, sizeof pattern);
        found.push_back({Pair::of(row, first + lane),
                         std::clamp((0x3f800000 - pattern) / (1 << 21), 0, kRanks - 1)});
      }
    }
  }

  CostRows cost_;
  int threads_;
  Side rows_, cols_;
  Buffer<float> kernel_;
  Buffer<double> shift_;
  double reg_;
};

}  // namespace barycentra
