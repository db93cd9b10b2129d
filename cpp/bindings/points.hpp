#pragma once

#include <string>

#include "barycentra/geometry/cloud.hpp"
#include "binding.hpp"

namespace barycentra::bindings {

// A metric before it has met its points.
struct Formula {
  Formula(const std::string& name, double power, double cutoff, const Doubles& axes)
      : metric(name, power, cutoff, geometry::Axes(to_buffer(axes))) {}

  // For the kernels that number points in 32 bits.
  geometry::Metric between(const Doubles& x, const Doubles& y) const {
    const geometry::Metric sized = sized_for(x, y);
    require(x.shape(0) + y.shape(0) < (Index{1} << 26), "the kernels take under 2^26 points");
    return sized;
  }

  geometry::Metric sized_for(const Doubles& x, const Doubles& y) const {
    require(x.ndim() == 2 && y.ndim() == 2 && x.shape(1) == y.shape(1),
            "the points' shapes differ");
    return metric.sized(x.shape(1));
  }

  geometry::Metric metric;
};

// Users' rows as a metric takes them. The array must outlive this.
struct PlacedPoints {
  PlacedPoints(const geometry::Metric& metric, const Doubles& rows)
      : points(copy.placed(metric, rows.data(), rows.shape(0))) {}

  geometry::Cloud copy;
  geometry::Points points;
};

}  // namespace barycentra::bindings
