// Masses as 64-bit integers: flows are then exact, and degenerate pivots cannot cycle.
#pragma once

#include <cmath>
#include <numeric>

#include "barycentra/core/simd.hpp"

namespace barycentra {

using Flow = std::int64_t;

class MassUnits {
 public:
  // In order: a vectorised sum would round by the array's address, and 1 is on the edge between two
  // units.
  static double total(const double* masses, Index count) {
    return std::accumulate(masses, masses + count, 0.0);
  }

  // A unit is a power of two, between 2^-62 and 2^-61 of the total.
  explicit MassUnits(double total) : shift_(61 - std::ilogb(total)) {}

  Flow to_flow(double mass) const { return std::llround(std::ldexp(mass, shift_)); }
  double to_mass(Flow flow) const { return std::ldexp(static_cast<double>(flow), -shift_); }

  Buffer<Flow> to_flows(const double* masses, Index count) const {
    Buffer<Flow> flows(count);
    for (Index i = 0; i < count; ++i) flows[i] = to_flow(masses[i]);
    return flows;
  }

  // What rounding can leave between two sums of `atoms` masses that are meant to be equal.
  static Flow rounding(Index atoms) { return (Flow{1} << 12) + atoms; }

 private:
  int shift_;
};

}  // namespace barycentra
