// The cost distance ** power, with pairs beyond a cutoff forbidden.
#pragma once

#include "barycentra/core/buffer.hpp"

namespace barycentra::geometry {

struct Metric {
  // A point on the sphere is a unit vector, then its latitude, longitude and cos(latitude). Its
  // "length" to another is their chord; in the other kinds, length and distance are the same.
  enum class Kind { kEuclidean, kCityblock, kChebyshev, kSphere };
  struct Line {
    double offset, slope;
  };

  Kind kind = Kind::kEuclidean;
  Index dimension = 0;
  double power = 2, cutoff = kInfinity;

  bool sphere() const { return kind == Kind::kSphere; }
  bool round() const { return kind == Kind::kEuclidean || sphere(); }
  bool squared() const { return kind == Kind::kEuclidean && power == 2; }
  Index stride() const { return sphere() ? 6 : dimension; }

  double length(const double* x, const double* y) const {
    if (round()) return std::sqrt(squares(x, y));
    double total = 0;
    for (Index a = 0; a < dimension; ++a) {
      const double step = std::abs(x[a] - y[a]);
      total = kind == Kind::kCityblock ? total + step : std::max(total, step);
    }
    return total;
  }

  double cost(const double* x, const double* y) const {
    if (cutoff < kInfinity && !allows(x, y)) return kInfinity;
    return squared() ? squares(x, y) : raised(sphere() ? great_circle(x, y) : length(x, y));
  }

  // No allowed pair is longer.
  double longest() const { return limit() * (1 + 1e-3 + 1e-12); }

  // A rising line that lies below the cost for lengths within `spread` of `middle`.
  Line line_below(double middle, double spread) const {
    Line angle{0, 1};
    if (sphere()) {  // a tangent, moved down by the rounding of unit vectors
      const double half = std::min(middle / 2, 0.9999);
      angle.slope = 1 / std::sqrt(1 - half * half);
      angle.offset = 2 * std::asin(half) - angle.slope * (2 * half + 16 * kEpsilon);
    }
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

  // The cost's gradient in y, or 0 where it has none.
  void gradient(const double* x, const double* y, double* out) const {
    if (squared()) {
      for (Index a = 0; a < dimension; ++a) out[a] = 2 * (y[a] - x[a]);
      return;
    }
    const double span = length(x, y), slope = span > 0 ? line_below(span, 0).slope : 0;
    for (Index a = 0; a < dimension; ++a) {
      const double step = y[a] - x[a];
      const bool counts = step != 0 && (kind != Kind::kChebyshev || std::abs(step) == span);
      out[a] = !counts || slope == 0 ? 0 : slope * (round() ? step / span : step > 0 ? 1 : -1);
    }
  }

  // Makes a point of a mean of points.
  void project(double* x) const {
    if (!sphere()) return;
    place(std::atan2(x[2], std::hypot(x[0], x[1])) / kDegree, std::atan2(x[1], x[0]) / kDegree, x);
  }

  static void place(double latitude, double longitude, double* x) {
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

 private:
  static constexpr double kHalfTurn = 3.14159265358979323846, kDegree = kHalfTurn / 180;

  double squares(const double* x, const double* y) const {
    double total = 0;
    for (Index a = 0; a < dimension; ++a) total += (x[a] - y[a]) * (x[a] - y[a]);
    return total;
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
};

}  // namespace barycentra::geometry
