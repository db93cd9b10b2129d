#pragma once

#include <string>

#include "barycentra/geometry/cloud.hpp"
#include "binding.hpp"

namespace barycentra::bindings {

// A metric before it has met its points.
struct Formula {
  Formula(const std::string& name, double power, double cutoff) {
    using Kind = geometry::Metric::Kind;
    metric.kind = name == "cityblock"   ? Kind::kCityblock
                  : name == "chebyshev" ? Kind::kChebyshev
                  : name == "haversine" ? Kind::kSphere
                                        : Kind::kEuclidean;
    metric.power = power;
    metric.cutoff = cutoff;
  }

  // For the kernels that number points in 32 bits.
  geometry::Metric between(const Doubles& x, const Doubles& y) const {
    const geometry::Metric sized = sized_for(x, y);
    require(x.shape(0) + y.shape(0) < (Index{1} << 26), "the kernels take under 2^26 points");
    return sized;
  }

  geometry::Metric sized_for(const Doubles& x, const Doubles& y) const {
    require(x.ndim() == 2 && y.ndim() == 2 && x.shape(1) == y.shape(1) && x.shape(1) > 0 &&
                (!metric.sphere() || x.shape(1) == 2),
            "the points' shapes differ");
    geometry::Metric sized = metric;
    sized.dimension = metric.sphere() ? 3 : x.shape(1);
    return sized;
  }

  geometry::Metric metric;
};

}  // namespace barycentra::bindings
