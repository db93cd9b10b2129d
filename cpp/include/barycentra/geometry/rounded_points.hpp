// Points rounded to 16 bits. Their products are exact, and take half the time of a product in
// single precision, so they bound squared Euclidean distances from below at that rate.
//
// With x and y measured from a common centre, and rounded to p and q,
//   |x - y|^2  >=  |x|^2 + |y|^2 - 2 (p.q + |x - p| |y| + |p| |y - q|).
#pragma once

#include "barycentra/core/shorts.hpp"
#include "barycentra/core/thread_pool.hpp"
#include "barycentra/geometry/cloud.hpp"

namespace barycentra::geometry {

// A mean of medians of three points, which a few far outliers do not move.
inline Buffer<double> robust_centre(Points points, Index dimension) {
  constexpr Index kTriples = 6;
  Buffer<double> centre(dimension, 0.0);
  for (Index k = 0; k < kTriples; ++k) {
    const auto point = [&](Index third) {
      return view(points[(third * kTriples + k) * points.count / (3 * kTriples)], dimension);
    };
    view(centre) += point(0).min(point(1)).max(point(0).max(point(1)).min(point(2)));
  }
  view(centre) /= kTriples;
  return centre;
}

class RoundedPoints {
 public:
  static constexpr int kHeight = 6, kPacks = shorts::kLanes == 16 ? 4 : 2;
  static constexpr Index kWidth = kPacks * shorts::kLanes, kMostRows = 16 * kHeight;
  enum class Role { kRows, kColumns };  // of a product

  RoundedPoints(Points points, const Buffer<double>& centre, Role role, int threads)
      : pairs_(ceil_div(length(centre), 2)),
        padded_(ceil_div(points.count + (role == Role::kRows ? kHeight : 0), kWidth) * kWidth),
        numbers_(2 * pairs_ * padded_),
        figures_(4 * padded_, 0.0) {
    threads = threads_for(points.count * pairs_, 20'000, threads);
    const Index groups = ceil_div(points.count, kLanes), size = 2 * pairs_ * kLanes;
    parallel_ranges(threads, groups, [&](Index first, Index last, int) {
      Buffer<std::int16_t> spare(role == Role::kRows ? 0 : size);
      for (Index group = first; group < last; ++group) {
        if (group % 16 == 15) check_interrupt();
        std::int16_t *own = &numbers_[group * size], *rows = spare.empty() ? own : spare.data();
        for (Index lane = 0; lane < kLanes; ++lane) {
          const Index j = std::min(group * kLanes + lane, points.count - 1);
          round(points, j, centre, rows + 2 * pairs_ * lane);
        }
        for (Index k = 0, pairs = spare.empty() ? 0 : pairs_; k < pairs; ++k) {
          BARYCENTRA_UNROLL
          for (Index lane = 0; lane < kLanes; ++lane)
            std::memcpy(own + 2 * (k * kLanes + lane), rows + 2 * (lane * pairs + k), 4);
        }
      }
    });
    std::fill(numbers_.begin() + groups * size, numbers_.end(), 0);
  }

  double unit(Index point) const { return figure(kUnit)[point]; }

  // out[i * kWidth + j] is the product of row `top` + i and column `left` + j, in their units.
  // `left` is a multiple of kWidth, and rows are written kHeight at a time.
  static void multiply(const RoundedPoints& x, Index top, Index rows, const RoundedPoints& y,
                       Index left, float* out) {
    const Index pairs = x.pairs_;
    for (Index k = 0; k < pairs; k += kChunk / 2) {
      for (Index i = 0; i < rows; i += kHeight) {
        add_tile(&x.numbers_[2 * ((top + i) * pairs + k)], 2 * pairs,
                 &y.numbers_[2 * (left * pairs + k * kLanes)], std::min(kChunk / 2, pairs - k),
                 k == 0, out + i * kWidth);
      }
    }
  }

  // For the same pairs, of at most kMostRows rows, out[i * pitch + j] is at most their squared
  // distance, and not negative.
  static void bound_totals(const RoundedPoints& x, Index top, Index rows, const RoundedPoints& y,
                           Index left, Index cols, double* out, Index pitch) {
    alignas(64) float products[kMostRows * kWidth];
    multiply(x, top, rows, y, left, products);
    const double *squares = y.figure(kSquare) + left, *units = y.figure(kUnit) + left;
    const double *norms = y.figure(kNorm) + left, *errors = y.figure(kError) + left;
    for (Index i = 0; i < rows; ++i, out += pitch) {
      const double square = x.figure(kSquare)[top + i], unit = 2 * x.figure(kUnit)[top + i];
      const double norm = 2 * x.figure(kNorm)[top + i], error = 2 * x.figure(kError)[top + i];
      const float* own = products + i * kWidth;
      for (Index j = 0; j < cols; ++j) {
        const double most = unit * units[j] * own[j] + (error * norms[j] + norm * errors[j]);
        out[j] = std::max(0.0, square + squares[j] - most);
      }
    }
  }

 private:
  // Each run of kChunk rounded coordinates has a norm under 2^15, so its products fit in 32 bits.
  static constexpr Index kChunk = 256, kLanes = shorts::kLanes;
  static constexpr double kLongest = 32'750;
  enum Figure { kSquare, kUnit, kNorm, kError };

  const double* figure(Figure kind) const { return &figures_[kind * padded_]; }

  void round(Points points, Index point, const Buffer<double>& centre, std::int16_t* rounded) {
    const Index d = length(centre), size = 2 * pairs_;
    const double *own = points[point], *next = points[std::min(point + 1, points.count - 1)];
    double square = 0, longest = 0;
    for (Index k = 0; k < d; k += kChunk) {
      const Index count = std::min(kChunk, d - k);
      const double part = (view(own + k, count) - view(&centre[k], count)).square().sum();
      square += part;
      longest = std::max(longest, part);
    }
    // The floor stands for squares that have underflowed.
    const double unit = std::sqrt(longest + 1e-280) / kLongest, rate = 1 / unit;
    constexpr Index kRun = 64;
    double lost[kRun] = {};  // by the rounding, squared
    for (Index k = 0; k < d; k += kRun) {
      const Index count = std::min(kRun, d - k);
      for (Index a = 0; a < count; a += 8) simd::prefetch(next + k + a);
      for (Index a = 0; a < count; ++a) {
        const double scaled = (own[k + a] - centre[k + a]) * rate;
        const double whole = (scaled + 0x1.8p52) - 0x1.8p52;
        rounded[k + a] = static_cast<std::int16_t>(static_cast<std::int32_t>(whole));
        lost[a] += (scaled - whole) * (scaled - whole);
      }
    }
    std::fill(rounded + d, rounded + size, 0);
    // Chunks are summed in single precision. The last factor covers the rounding of squares.
    const double norm = std::sqrt(square + 1e-280), chunks = static_cast<double>(size / kChunk);
    const double error = unit * std::sqrt(view(lost, kRun).sum()) + (chunks + 4) * 1e-7 * norm;
    const double kept = 1 - kEpsilon * static_cast<double>(2 * size + 16);
    const double found[] = {square * kept, unit, norm + error, error};
    for (int kind = 0; kind < 4; ++kind) figures_[kind * padded_ + point] = found[kind];
  }

  EIGEN_DONT_INLINE static void add_tile(const std::int16_t* rows, Index pitch,
                                         const std::int16_t* panel, Index pairs, bool is_first,
                                         float* out) {
    shorts::Sums sums[kHeight * kPacks];
    BARYCENTRA_UNROLL
    for (int s = 0; s < kHeight * kPacks; ++s) sums[s] = shorts::Sums{};
    for (Index k = 0; k < pairs; ++k, rows += 2, panel += 2 * kLanes) {
      BARYCENTRA_UNROLL
      for (int s = 0; s < kHeight * kPacks; ++s) {
        const shorts::Pack column = shorts::load(panel + s % kPacks * pitch * kLanes);
        sums[s] = shorts::mul_add(shorts::splat(rows + s / kPacks * pitch), column, sums[s]);
      }
    }
    alignas(64) std::int32_t whole[kHeight * kWidth];
    BARYCENTRA_UNROLL
    for (int s = 0; s < kHeight * kPacks; ++s) shorts::store(whole + s * kLanes, sums[s]);
    const auto found = Eigen::ArrayXi::Map(whole, kHeight * kWidth).cast<float>();
    auto total = Eigen::ArrayXf::Map(out, kHeight * kWidth);
    if (is_first) {
      total = found;
    } else {
      total += found;
    }
  }

  Index pairs_, padded_;
  Buffer<std::int16_t> numbers_;  // rows by point; columns by vector of points, then pair of axes
  Buffer<double> figures_;
};

}  // namespace barycentra::geometry
