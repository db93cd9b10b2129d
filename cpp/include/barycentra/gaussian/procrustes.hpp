// The rotation of a root P that brings it nearest to a root L, by one-sided Jacobi steps.
//
// Plane rotations make the rows of P L' orthogonal, as diag(s) V. The nearest rotation is then V'
// P. Each lane holds a problem of its own. Small s keep their relative accuracy, which axes in
// different units need, and the turned P is a warm start for the next L.
#pragma once

#include <algorithm>
#include <array>
#include <limits>
#include <vector>

#include "barycentra/core/interrupt.hpp"
#include "barycentra/core/simd.hpp"
#include "barycentra/core/thread_pool.hpp"

namespace barycentra::gaussian {

// Square matrices of one order, one after another.
struct Pairings {
  Index count, order;
  const double* centers;
  const Index* owners;  // each root's center
  double* roots;        // P, turned in place
  double* strengths;    // s
  double* partners;     // V' P
  double* costs;        // |V' P - L|^2, or NaN where V is not determined
};

class LaneProcrustes {
  using Pack = simd::Pack;
  static constexpr int kLanes = simd::kLanes, kMostSweeps = 40;
  // Squared cosines between rows: those left alone, and those whose rotation is the last one
  // needed.
  static constexpr double kOrthogonal = 1e-30, kSettled = 1e-16;
  static constexpr double kNothing = 1e-70;  // a row's squared length, where the largest entry is 1

 public:
  void solve(const Pairings& all, Index first) {
    n_ = all.order;
    for (Buffer<double>* matrix : {&center_, &root_, &cross_, &partner_})
      matrix->resize(static_cast<std::size_t>(n_ * n_ * kLanes));
    lengths_.resize(static_cast<std::size_t>(n_ * kLanes));
    const Index size = n_ * n_, used = std::min<Index>(kLanes, all.count - first);
    for (Index lane = 0; lane < kLanes; ++lane) {
      const Index t = first + std::min(lane, used - 1);
      const double *center = all.centers + all.owners[t] * size, *root = all.roots + t * size;
      for (Index k = 0; k < size; ++k) {
        center_[k * kLanes + lane] = center[k];
        root_[k * kLanes + lane] = root[k];
      }
    }
    multiply(root_, n_, 1, center_, 1, n_, cross_);
    const Pack unit = normalise_cross();
    bool settled = false;
    for (int sweeps = 0; sweeps < kMostSweeps && !settled; ++sweeps) settled = sweep();
    double costs[kLanes];
    simd::store(costs, pair_up(unit, settled));
    for (Index lane = 0; lane < used; ++lane) {
      const Index t = first + lane;
      for (Index k = 0; k < size; ++k) {
        all.roots[t * size + k] = root_[k * kLanes + lane];
        all.partners[t * size + k] = partner_[k * kLanes + lane];
      }
      for (Index i = 0; i < n_; ++i) all.strengths[t * n_ + i] = lengths_[i * kLanes + lane];
      all.costs[t] = costs[lane];
    }
  }

 private:
  struct Turn {
    Index i, j;
    double cosine[kLanes], sine[kLanes];
  };

  static Pack at(const Buffer<double>& values, Index k) { return simd::load(&values[k * kLanes]); }
  static void set(Buffer<double>& values, Index k, Pack to) {
    simd::store(&values[k * kLanes], to);
  }

  Pack dot(const Buffer<double>& rows, Index i, Index j) const {
    Pack even = simd::splat(0), odd = even;
    Index k = 0;
    for (; k + 1 < n_; k += 2) {
      even = simd::mul_add(at(rows, i * n_ + k), at(rows, j * n_ + k), even);
      odd = simd::mul_add(at(rows, i * n_ + k + 1), at(rows, j * n_ + k + 1), odd);
    }
    if (k < n_) even = simd::mul_add(at(rows, i * n_ + k), at(rows, j * n_ + k), even);
    return simd::add(even, odd);
  }

  // product[i, j] = sum over k of a[i * a_row + k * a_step] b[k * b_step + j * b_column]
  void multiply(const Buffer<double>& a, Index a_row, Index a_step, const Buffer<double>& b,
                Index b_step, Index b_column, Buffer<double>& product) const {
    for (Index i = 0; i < n_; i += 2) {
      check_interrupt();
      for (Index j = 0; j < n_; j += 4) {
        Index rows[2], columns[4];  // at the edges the last one repeats
        Pack sums[2][4];
        for (int r = 0; r < 2; ++r) rows[r] = std::min(i + r, n_ - 1);
        for (int c = 0; c < 4; ++c) {
          columns[c] = std::min(j + c, n_ - 1);
          sums[0][c] = sums[1][c] = simd::splat(0);
        }
        for (Index k = 0; k < n_; ++k) {
          BARYCENTRA_UNROLL
          for (int e = 0; e < 8; ++e) {
            sums[e / 4][e % 4] =
                simd::mul_add(at(a, rows[e / 4] * a_row + k * a_step),
                              at(b, k * b_step + columns[e % 4] * b_column), sums[e / 4][e % 4]);
          }
        }
        for (int e = 0; e < 8; ++e)
          set(product, rows[e / 4] * n_ + columns[e % 4], sums[e / 4][e % 4]);
      }
    }
  }

  Pack normalise_cross() {
    Pack unit = simd::splat(std::numeric_limits<double>::min());
    for (Index k = 0; k < n_ * n_; ++k) unit = simd::max(unit, simd::abs(at(cross_, k)));
    const Pack factor = simd::div(simd::splat(1), unit);
    for (Index k = 0; k < n_ * n_; ++k) set(cross_, k, simd::mul(at(cross_, k), factor));
    return unit;
  }

  // Every pair of rows once. Those of one sum i + j share no row, so their work overlaps.
  bool sweep() {
    using namespace simd;
    const Pack zero = splat(0), one = splat(1);
    bool settled = true;
    for (Index i = 0; i < n_; ++i) set(lengths_, i, dot(cross_, i, i));
    for (Index sum = 1; sum <= 2 * n_ - 3; ++sum) {
      check_interrupt();
      turns_.clear();
      for (Index i = std::max<Index>(0, sum - n_ + 1), j = sum - i; i < j; ++i, --j) {
        const Pack a = at(lengths_, i), b = at(lengths_, j);
        const Pack c = select(less(splat(kNothing), min(a, b)), dot(cross_, i, j), zero);
        const Pack square = mul(c, c), both = abs(mul(a, b));
        if (!bits_below(mul(splat(kOrthogonal), both), square)) continue;
        settled &= !bits_below(mul(splat(kSettled), both), square);
        // The tangent t is the smaller root of  c t^2 + (b - a) t - c = 0.
        const Pack half = mul(splat(0.5), sub(b, a));
        const Pack reach = add(abs(half), sqrt(mul_add(half, half, add(square, splat(1e-300)))));
        const Pack t = div(select(less(half, zero), sub(zero, c), c), reach);
        const Pack cosine = div(one, sqrt(mul_add(t, t, one)));
        set(lengths_, i, mul_sub(t, c, a));
        set(lengths_, j, mul_add(t, c, b));
        Turn& turn = turns_.emplace_back();
        turn.i = i, turn.j = j;
        store(turn.cosine, cosine);
        store(turn.sine, mul(t, cosine));
      }
      for (const Turn& turn : turns_) {
        rotate(cross_, turn);
        rotate(root_, turn);
      }
    }
    return settled;
  }

  void rotate(Buffer<double>& rows, const Turn& turn) const {
    const Pack cosine = simd::load(turn.cosine), sine = simd::load(turn.sine);
    double *first = &rows[turn.i * n_ * kLanes], *second = &rows[turn.j * n_ * kLanes];
    for (const double* end = first + n_ * kLanes; first < end; first += kLanes, second += kLanes) {
      const Pack x = simd::load(first), y = simd::load(second);
      simd::store(first, simd::mul_sub(sine, y, simd::mul(cosine, x)));
      simd::store(second, simd::mul_add(sine, x, simd::mul(cosine, y)));
    }
  }

  // Turns the rows of `cross_` into V and their lengths into s, and returns the costs.
  Pack pair_up(Pack unit, bool settled) {
    using namespace simd;
    const Pack zero = splat(0);
    Pack unpaired = zero, total = zero, cost = zero;
    for (Index i = 0; i < n_; ++i) {
      const Pack square = dot(cross_, i, i), own = dot(root_, i, i), length = sqrt(square);
      const Pack counts = less(splat(kNothing), square);
      const Pack factor = select(counts, div(splat(1), length), zero);
      for (Index k = i * n_; k < (i + 1) * n_; ++k) set(cross_, k, mul(at(cross_, k), factor));
      set(lengths_, i, mul(length, unit));
      unpaired = add(unpaired, select(counts, zero, own));
      total = add(total, own);
    }
    multiply(cross_, 1, n_, root_, n_, 1, partner_);
    for (Index k = 0; k < n_ * n_; ++k) {
      const Pack step = sub(at(partner_, k), at(center_, k));
      cost = mul_add(step, step, cost);
    }
    const Pack unknown = splat(std::numeric_limits<double>::quiet_NaN());
    return settled ? select(at_most(unpaired, mul(splat(1e-30), total)), cost, unknown) : unknown;
  }

  Index n_ = 0;
  Buffer<double> center_, root_, cross_, partner_, lengths_;
  std::vector<Turn> turns_;
};

inline void pair_roots(const Pairings& all, int threads) {
  const Index packs = (all.count + simd::kLanes - 1) / simd::kLanes;
  threads = threads_for(packs * all.order * all.order * (all.order + 8), 20'000, threads);
  std::vector<LaneProcrustes> workers(static_cast<std::size_t>(threads));
  const Index run = 1 + 4096 / (all.order * all.order * all.order);  // packs in one task
  parallel_for(threads, (packs + run - 1) / run, [&](Index task, int slot) {
    for (Index pack = task * run; pack < std::min(packs, (task + 1) * run); ++pack)
      workers[static_cast<std::size_t>(slot)].solve(all, pack * simd::kLanes);
  });
}

}  // namespace barycentra::gaussian
