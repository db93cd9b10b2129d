// Numbers points so that equal ones share a number.
#pragma once

#include <cstring>

#include "barycentra/geometry/cloud.hpp"

namespace barycentra::geometry {

class PointTable {
 public:
  PointTable(Index most, Index stride) : stride_(stride) {
    while ((Index{1} << bits_) < 2 * most) ++bits_;
    slots_.assign(Index{1} << bits_, -1);
  }

  Index size() const { return length(points_); }
  const double* operator[](Index number) const { return points_[number]; }

  // The point must outlive the table.
  Atom number(const double* point) {
    std::uint64_t hash = 0;
    for (Index a = 0; a < stride_; ++a) {
      const double value = point[a] + 0.0;  // -0 becomes 0
      std::uint64_t word;
      std::memcpy(&word, &value, sizeof word);
      hash = (hash ^ word ^ (hash ^ word) >> 32) * 0x9e3779b97f4a7c15ULL;
    }
    for (std::uint64_t at = hash >> (64 - bits_);; at = (at + 1) & (slots_.size() - 1)) {
      Atom& slot = slots_[at];
      if (slot < 0) {
        slot = static_cast<Atom>(size());
        points_.push_back(point);
      }
      if (std::equal(point, point + stride_, points_[slot])) return slot;
    }
  }

 private:
  Index stride_;
  int bits_ = 1;
  Buffer<Atom> slots_;
  Buffer<const double*> points_;
};

}  // namespace barycentra::geometry
