// Finds the points y with a low  cost(x, y) + shift(y)  in high dimension, where boxes rule nothing
// out: every cost is bounded from below, and the few that pass are valued exactly.
#pragma once

#include <optional>

#include "barycentra/geometry/point_panels.hpp"
#include "barycentra/geometry/rounded_points.hpp"
#include "barycentra/geometry/shortlist.hpp"

namespace barycentra::geometry {

class ExhaustiveSearch {
 public:
  static constexpr Index kMostAskers = RoundedPoints::kMostRows;

  ExhaustiveSearch(const Metric& metric, const Cloud& cloud)
      : metric_(metric),
        cloud_(cloud),
        panels_(metric, cloud.points()),
        shifts_(ceil_div(cloud.size(), kWidth) * kWidth, kInfinity) {
    if (!metric.has_inner_product() || cloud.size() == 0) return;
    centre_ = robust_centre(cloud.points(), metric.dimension);
    rounded_.emplace(cloud.points(), centre_, RoundedPoints::Role::kColumns, 1);
  }

  void set_shifts(const double* shift) { std::copy_n(shift, cloud_.size(), shifts_.begin()); }

  template <class Found>
  void search(Points x, Found* found) const {
    std::optional<RoundedPoints> askers;
    if (rounded_) askers.emplace(x, centre_, RoundedPoints::Role::kRows, 1);
    Buffer<double> totals(x.count * kWidth, 0.0);
    Index rejected = 0;  // pairs that their bounds let through in vain
    for (Index first = 0; first < cloud_.size(); first += kWidth) {
      if (first % 4096 == 0) check_interrupt();
      const Index cols = std::min(kWidth, cloud_.size() - first);
      const bool is_bounded = askers && rejected <= x.count * (first + kWidth) / kDirectGain;
      if (is_bounded) {
        RoundedPoints::bound_totals(*askers, 0, x.count, *rounded_, first, cols, &totals[0],
                                    kWidth);
      } else {
        panels_.totals(x, first, first + cols, totals.data(), kWidth);
      }
      for (Index i = 0; i < x.count; ++i)
        rejected += sift(x[i], &totals[i * kWidth], first, found[i]);
    }
  }

 private:
  using Pack = simd::Pack;
  static constexpr Index kWidth = std::max(RoundedPoints::kWidth, PointPanels::kWidth);
  static constexpr Index kDirectGain = 32;  // a pair takes so much less time among all than alone

  template <class Found>
  Index sift(const double* x, const double* totals, Index first, Found& found) const {
    const double exponent = metric_.total_exponent(), longest = metric_.total_of(metric_.longest());
    const double* shift = &shifts_[first];
    const double doubt = rounded_ ? kEpsilon * static_cast<double>(metric_.dimension) : 0;
    Index rejected = 0;
    for (int lane = 0; lane < kWidth; lane += simd::kLanes) {
      const Pack span = simd::mul(simd::load(totals + lane), simd::splat(1 - doubt));
      const Pack bound = exponent == 1 ? span : raised(span, exponent);
      const Pack sum = simd::add(bound, simd::load(shift + lane));
      unsigned waiting = simd::bits_below(sum, simd::splat(found.limit())) &
                         ~simd::bits_below(simd::splat(longest), span);
      for (; waiting; waiting &= waiting - 1) {
        const int k = lane + simd::lowest_bit(waiting);
        const double cost = metric_.cost(x, cloud_[first + k]);
        rejected += !(cost + shift[k] < found.limit());
        found.offer(first + k, cost, cost + shift[k]);
      }
    }
    return rejected;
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
  PointPanels panels_;
  Buffer<double> shifts_, centre_;
  std::optional<RoundedPoints> rounded_;
};

}  // namespace barycentra::geometry
