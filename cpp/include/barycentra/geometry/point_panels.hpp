// Finds the points y with a low  cost(x, y) + shift(y)  in high dimension, where boxes rule nothing
// out: blocked products estimate every cost from below, and the few that pass are valued exactly.
#pragma once

#include "barycentra/core/simd.hpp"
#include "barycentra/geometry/shortlist.hpp"

namespace barycentra::geometry {

class PointPanels {
 public:
  PointPanels(const Metric& metric, const Cloud& cloud)
      : metric_(metric),
        cloud_(cloud),
        d_(metric.dimension),
        centre_(d_, 0.0),
        panels_(ceil_div(cloud.size(), kWidth) * (d_ + 2) * kWidth, 0.0) {
    Buffer<double> sample;
    for (Index a = 0; a < d_ && metric.has_inner_product(); ++a) {
      sample.clear();
      for (Index j = 0; j < cloud.size(); j += cloud.size() / 101 + 1)
        sample.push_back(cloud[j][a]);
      centre_[a] = median(sample);
    }
    for (Index j = 0; j < ceil_div(cloud.size(), kWidth) * kWidth; ++j) {
      if (j < cloud.size()) entry(j, d_) = centred(cloud[j], &entry(j, 0), kWidth, 1);
      entry(j, d_ + 1) = kInfinity;
    }
  }

  void set_shifts(const double* shift) {
    for (Index j = 0; j < cloud_.size(); ++j) entry(j, d_ + 1) = shift[j];
  }

  // For the `count` points from x on, which lie a cloud's stride apart.
  template <class Found>
  void search(const double* x, Index count, Found* found) const {
    if (metric_.has_inner_product()) {
      return search(x, count, found, [](Pack total, Index, Pack own, Pack other) {
        return simd::mul_add(own, other, total);
      });
    }
    metric_.axes.visit([&](auto axes) {
      metric_.with_gather([&](auto add) {
        search(x, count, found, [=](Pack total, Index a, Pack own, Pack other) {
          return add(total, axes.span(a, own, other));
        });
      });
    });
  }

 private:
  using Pack = simd::Pack;
  static constexpr Index kWidth = 2 * simd::kLanes, kHeight = simd::kLanes == 8 ? 8 : 4;

  // add(total, axis, x, y) takes one axis into the lengths' totals.
  template <class Found, class Add>
  void search(const double* x, Index count, Found* found, const Add& add) const {
    const Index tiles = ceil_div(count, kHeight), tile_size = (d_ + 1) * kHeight;
    Buffer<double> askers(tiles * tile_size, 0.0);
    const double factor = metric_.has_inner_product() ? -2 : 1;
    for (Index i = 0; i < count; ++i) {
      double* own = &askers[i / kHeight * tile_size + i % kHeight];
      own[d_ * kHeight] = centred(x + i * cloud_.stride, own, kHeight, factor);
    }
    alignas(64) double tile[kHeight][kWidth];
    for (Index j = 0; j < cloud_.size(); j += kWidth) {
      if (j % 4096 == 0) check_interrupt();
      const double* panel = &panels_[j * (d_ + 2)];
      for (Index first = 0; first < count; first += kHeight) {
        totals(&askers[first * (d_ + 1)], panel, add, tile);
        for (Index i = first; i < std::min(first + kHeight, count); ++i)
          sift(x + i * cloud_.stride, tile[i - first], j, panel + (d_ + 1) * kWidth, found[i]);
      }
    }
  }

  // A panel has a row per axis, then the squared norms, then the shifts.
  double& entry(Index j, Index row) {
    return panels_[(j / kWidth * (d_ + 2) + row) * kWidth + j % kWidth];
  }
  double kept() const { return 1 - kEpsilon * static_cast<double>(16 + 2 * d_); }

  // Returns the squared norm, less what the product's rounding can gain.
  double centred(const double* point, double* out, Index pitch, double factor) const {
    double squares = 0;
    for (Index a = 0; a < d_; ++a) {
      const double offset = point[a] - centre_[a];
      out[a * pitch] = factor * offset;
      squares += offset * offset;
    }
    return metric_.has_inner_product() ? squares * kept() : 0;
  }

  // Kept out of line, where all its sums stay in registers.
  template <class Add>
  EIGEN_DONT_INLINE void totals(const double* askers, const double* panel, const Add& add,
                                double (*tile)[kWidth]) const {
    Pack sums[kHeight][2];
    for (int i = 0; i < kHeight; ++i) {
      for (int c = 0; c < 2; ++c) {
        sums[i][c] = simd::add(simd::splat(askers[d_ * kHeight + i]),
                               simd::load(panel + d_ * kWidth + c * simd::kLanes));
      }
    }
    for (Index a = 0; a < d_; ++a, askers += kHeight, panel += kWidth) {
      for (int i = 0; i < kHeight; ++i) {
        for (int c = 0; c < 2; ++c) {
          const Pack x = simd::splat(askers[i]), y = simd::load(panel + c * simd::kLanes);
          sums[i][c] = add(sums[i][c], a, x, y);
        }
      }
    }
    for (int i = 0; i < kHeight; ++i) {
      for (int c = 0; c < 2; ++c) simd::store(tile[i] + c * simd::kLanes, sums[i][c]);
    }
  }

  template <class Found>
  void sift(const double* x, const double* lengths, Index first, const double* shift,
            Found& found) const {
    const double exponent = metric_.total_exponent(), longest = metric_.total_of(metric_.longest());
    unsigned waiting = 0;
    for (int lane = 0; lane < kWidth; lane += simd::kLanes) {
      const Pack span = simd::load(lengths + lane);
      const Pack cost = exponent == 1 ? span : raised(simd::max(span, simd::splat(0.0)), exponent);
      const Pack sum = simd::add(cost, simd::load(shift + lane));
      waiting |= (simd::bits_below(sum, simd::splat(found.limit())) &
                  ~simd::bits_below(simd::splat(longest), span))
                 << lane;
    }
    for (; waiting; waiting &= waiting - 1) {
      const int lane = simd::lowest_bit(waiting);
      const double cost = metric_.cost(x, cloud_[first + lane]);
      found.offer(first + lane, cost, cost + shift[lane]);
    }
  }

  // From below.
  static Pack raised(Pack value, double exponent) {
    const Pack power = exponent == 0.5 ? simd::sqrt(value)
                       : exponent == 2
                           ? simd::mul(value, value)
                           : simd::exp(simd::mul(simd::log(value), simd::splat(exponent)));
    return simd::mul(power, simd::splat(1 - 1e-12));
  }

  Metric metric_;
  const Cloud& cloud_;
  Index d_;
  Buffer<double> centre_, panels_;
};

}  // namespace barycentra::geometry
