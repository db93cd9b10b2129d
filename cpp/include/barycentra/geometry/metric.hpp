// The cost distance ** power, with pairs beyond a cutoff forbidden. No other file knows the kinds.
#pragma once

#include <string>

#include "barycentra/geometry/axes.hpp"

namespace barycentra::geometry {

class Metric {
 public:
  using Pack = simd::Pack;
  struct Line {
    double offset, slope;
  };

  Metric() = default;
  Metric(const std::string& name, double exponent, double reach = kInfinity, Axes steps = {})
      : power(exponent), cutoff(reach), axes(std::move(steps)), kind_(kind_named(name)) {}

  // For points that users give with this many coordinates.
  Metric sized(Index columns) const {
    if (columns < 1 || (sphere() && columns != 2) || !axes.fit(columns))
      throw std::invalid_argument("the metric does not take such points");
    Metric metric = *this;
    metric.dimension = sphere() ? 3 : columns;
    metric.columns_ = columns;
    return metric;
  }

  Index dimension = 0;
  double power = 2, cutoff = kInfinity;
  Axes axes;

  // Whether the cost is the sum of the steps' squares; and whether those are plain differences.
  bool squared() const { return kind_ == Kind::kEuclidean && power == 2; }
  bool plain_squares() const { return squared() && axes.open(); }
  // Whether it is the square of an arc, which is convex in that sum and nearly equal to it.
  bool squared_arcs() const { return sphere() && power == 2; }
  // Whether a distance's square is  |x|^2 + |y|^2 - 2 x.y.
  bool has_inner_product() const { return kind_ == Kind::kEuclidean && axes.open(); }
  bool is_flat() const { return !sphere(); }  // whether lengths are distances
  bool sortable() const { return dimension == 1 && power >= 1 && axes.open(); }
  bool costs_its_length() const { return power == 1 && !sphere(); }
  // Whether users' rows serve as points without `place`.
  bool keeps_rows() const { return !sphere() && axes.open(); }
  Index columns() const { return columns_; }
  Index stride() const { return sphere() ? 6 : dimension; }

  void place(const double* row, double* x) const {
    if (sphere()) return place_on_sphere(row[0], row[1], x);
    axes.visit([&](auto own) {
      for (Index a = 0; a < dimension; ++a) x[a] = own.reduced(a, row[a]);
    });
  }

  // Makes a point of a mean of points.
  void project(double* x) const {
    if (!sphere()) return place(x, x);
    const double latitude = std::atan2(x[2], std::hypot(x[0], x[1]));
    place_on_sphere(latitude / kDegree, std::atan2(x[1], x[0]) / kDegree, x);
  }

  // A length is rooted(total), where the total gathers the steps along the axes, from 0.
  template <class Work>
  auto with_gather(const Work& work) const {
    using namespace simd::packet;
    if (round()) return work([](auto total, auto step) { return padd(total, pmul(step, step)); });
    if (kind_ == Kind::kCityblock)
      return work([](auto total, auto step) { return padd(total, pabs(step)); });
    return work([](auto total, auto step) { return pmax(total, pabs(step)); });
  }
  template <class Number>
  Number gather(Number total, Number step) const {
    return with_gather([&](auto add) { return add(total, step); });
  }
  Pack rooted(Pack total) const { return round() ? simd::sqrt(total) : total; }
  double root(double total) const { return round() ? std::sqrt(total) : total; }
  double total_of(double span) const { return round() ? span * span : span; }
  // The cost is at least the total to this power, and equal to that except on the sphere.
  double total_exponent() const { return round() ? power / 2 : power; }

  double total_by_axes(const double* x, const double* y) const {
    return axes.visit([&](auto own) {
      return with_gather([&](auto add) {
        double sum = 0;
        for (Index a = 0; a < dimension; ++a) sum = add(sum, own.span(a, x[a], y[a]));
        return sum;
      });
    });
  }
  double length(const double* x, const double* y) const { return root(total(x, y)); }

  double cost(const double* x, const double* y) const {
    if (cutoff < kInfinity && !allows(x, y)) return kInfinity;
    return squared() ? total(x, y) : raised(sphere() ? great_circle(x, y) : length(x, y));
  }

  // Turns totals into costs in place, if the metric is flat. Returns the highest.
  double make_costs(double* totals, Index count) const {
    auto values = view(totals, count);
    if (round() && !squared()) {
      for (Index k = 0; k < count; ++k) totals[k] = std::sqrt(totals[k]);
    }
    for (Index k = 0; k < count && power != 1 && !squared(); ++k) totals[k] = raised(totals[k]);
    return values.maxCoeff();
  }

  // A cost from a length's total, without the cutoff.
  Pack cost_of(Pack total) const {
    Pack distance = rooted(total);
    if (sphere()) {  // 2 asin(chord / 2)
      const Pack adjacent =
          simd::sqrt(simd::max(simd::sub(simd::splat(4.0), total), simd::splat(1e-300)));
      distance = simd::mul(simd::splat(2.0), simd::packet::patan(simd::div(distance, adjacent)));
    }
    if (power == 1) return distance;
    if (power == 2) return simd::mul(distance, distance);
    return simd::exp(simd::mul(simd::log(distance), simd::splat(power)));
  }

  // No pair within this length of one point costs more.
  double highest_cost_within(double radius) const { return raised((sphere() ? 3.2 : 2) * radius); }

  // No allowed pair is longer.
  double longest() const { return limit() * (1 + 1e-3 + 1e-12); }

  // A rising line that lies below the cost for lengths within `spread` of `middle`.
  Line line_below(double middle, double spread) const {
    const Line angle = sphere() ? line_below_angle(middle) : Line{0, 1};
    if (power == 1) return angle;
    const auto distance = [&](double at) { return std::max(angle.offset + angle.slope * at, 0.0); };
    double anchor = distance(middle), value, slope;
    if (power > 1) {
      slope = power * (power == 2 ? anchor : std::pow(anchor, power - 1));
      value = slope * anchor / power;
    } else {  // the chord of a concave function
      anchor = distance(middle - 1.001 * spread) * (1 - 1e-3);
      const double end = distance(middle + 1.001 * spread) * (1 + 1e-3);
      value = raised(anchor);
      slope = end > anchor ? (raised(end) - value) / (end - anchor) * (1 - 1e-12) : 0;
    }
    const double rounding = 8 * kEpsilon * (value + slope * anchor);
    return {value + slope * (angle.offset - anchor) - rounding, slope * angle.slope};
  }

  // For squared arcs, a line in the squared chord t that lies below the cost and touches it at
  // `total`. The cost is  t + t^2 / 12 + t^3 / 90 + ...,  all of whose terms are convex. Unit
  // vectors err by e, and  (c - e)^2 >= (1 - e / r) c^2 - e r  for any r.
  static Line line_below_arcs(double total) {
    const double t = std::clamp(total, 1e-16, 3.999), chord = std::sqrt(t), error = 32 * kEpsilon;
    double value = t + t * t * (1. / 12 + t * (1. / 90 + t * (1. / 560)));
    double slope = 1 + t * (1. / 6 + t * (1. / 30 + t * (1. / 140)));
    if (t > 0.25) {
      const double arc = 2 * std::asin(chord / 2);
      value = arc * arc;
      slope = arc / (chord * std::sqrt(1 - t / 4));
    }
    return {value - slope * (t + error * chord), slope * (1 - error / chord)};
  }

  // `rise` times a length's slope along one axis. `unspent` starts at `rise`, and `per_length` is
  // that over the length.
  Pack slope_along(Pack step, Pack span, Pack per_length, Pack& unspent) const {
    if (round()) return simd::mul(step, per_length);
    const Pack zero = simd::splat(0.0);
    Pack rate = unspent;
    if (kind_ == Kind::kChebyshev) {  // along the first longest axis alone
      rate = simd::select(simd::less(simd::abs(step), span), zero, unspent);
      unspent = simd::sub(unspent, rate);
    }
    return simd::select(simd::less(step, zero), simd::sub(zero, rate), rate);
  }

  // The cost's gradient in y, or 0 where it has none.
  void gradient(const double* x, const double* y, double* out) const {
    axes.visit([&](auto own) {
      for (Index a = 0; a < dimension; ++a) out[a] = own.step(a, y[a], x[a]);
    });
    if (squared()) {
      for (Index a = 0; a < dimension; ++a) out[a] *= 2;
      return;
    }
    const double span = length(x, y), slope = span > 0 ? line_below(span, 0).slope : 0;
    for (Index a = 0; a < dimension; ++a) {
      const double step = out[a];
      const bool counts = step != 0 && (kind_ != Kind::kChebyshev || std::abs(step) == span);
      out[a] = !counts || slope == 0 ? 0 : slope * (round() ? step / span : step > 0 ? 1 : -1);
    }
  }

 private:
  // A point on the sphere is a unit vector, then its latitude, longitude and cos(latitude). Its
  // "length" to another is their chord; in the other kinds, length and distance are the same.
  enum class Kind { kEuclidean, kCityblock, kChebyshev, kSphere };
  static constexpr double kHalfTurn = 3.14159265358979323846, kDegree = kHalfTurn / 180;

  static Kind kind_named(const std::string& name) {
    if (name == "euclidean") return Kind::kEuclidean;
    if (name == "cityblock") return Kind::kCityblock;
    if (name == "chebyshev") return Kind::kChebyshev;
    if (name == "haversine") return Kind::kSphere;
    throw std::invalid_argument("no such metric");
  }

  bool sphere() const { return kind_ == Kind::kSphere; }
  bool round() const { return kind_ == Kind::kEuclidean || sphere(); }

  // A tangent to 2 asin(chord / 2), moved down by the rounding of unit vectors. Short chords take
  // that of the first terms of its series, which are convex and lie below it.
  static Line line_below_angle(double chord) {
    const double half = std::min(chord / 2, 0.9999), square = half * half;
    double value = 0, slope = 0;
    if (half < 0.3) {
      constexpr double kTerms[] = {1,          1. / 6,     3. / 40,     5. / 112,
                                   35. / 1152, 63. / 2816, 231. / 13312};
      for (int k = 6; k >= 0; --k) {
        value = value * square + kTerms[k];
        slope = slope * square + (2 * k + 1) * kTerms[k];
      }
      value *= half;
    } else {
      value = std::asin(half);
      slope = 1 / std::sqrt(1 - square);
    }
    return {2 * value - slope * (2 * half + 16 * kEpsilon), slope};
  }

  static void place_on_sphere(double latitude, double longitude, double* x) {
    x[3] = latitude;
    x[4] = longitude;
    x[5] = std::cos(latitude * kDegree);
    x[0] = x[5] * std::cos(longitude * kDegree);
    x[1] = x[5] * std::sin(longitude * kDegree);
    x[2] = std::sin(latitude * kDegree);
  }

  double raised(double distance) const {
    return power == 1 ? distance : power == 2 ? distance * distance : std::pow(distance, power);
  }

  double total(const double* x, const double* y) const {
    if (dimension >= 16 && has_inner_product())  // a vector at a time, which rounds differently
      return (view(x, dimension) - view(y, dimension)).square().sum();
    return total_by_axes(x, y);
  }

  static double great_circle(const double* x, const double* y) {
    const double north = std::sin((x[3] - y[3]) * kDegree / 2);
    const double east = std::sin((x[4] - y[4]) * kDegree / 2);
    const double half = north * north + x[5] * y[5] * (east * east);
    return 2 * std::asin(std::sqrt(std::clamp(half, 0.0, 1.0)));
  }

  double limit() const {
    return sphere() && cutoff < kInfinity ? 2 * std::sin(std::min(cutoff, kHalfTurn) / 2) : cutoff;
  }

  // A distance that equals the cutoff is allowed, whatever the rounding of its coordinates.
  bool allows(const double* x, const double* y) const {
    const double span = length(x, y), radius = limit();
    if (span <= radius) return true;
    double size = 0;
    for (Index a = 0; a < dimension; ++a) size += std::abs(x[a]) + std::abs(y[a]);
    return span <= radius * (1 + 1e-12) + std::min(2 * kEpsilon * size, 1e-3 * radius);
  }

  Kind kind_ = Kind::kEuclidean;
  Index columns_ = 0;
};

}  // namespace barycentra::geometry
