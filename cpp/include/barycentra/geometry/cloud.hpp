// Points in k-d order: every aligned run of 2^k of them is a cell of the tree.
#pragma once

#include <numeric>

#include "barycentra/core/interrupt.hpp"
#include "barycentra/geometry/metric.hpp"

namespace barycentra::geometry {

using Atom = std::int32_t;

// Borrowed.
struct Points {
  const double* coordinates;
  Index stride, count;

  const double* operator[](Index i) const { return coordinates + i * stride; }
  Points from(Index first, Index most = std::numeric_limits<Index>::max()) const {
    return {(*this)[first], stride, std::min(most, count - first)};
  }
};

struct Cloud {
  Index stride = 1;
  Buffer<double> coordinates;

  Index size() const { return length(coordinates) / stride; }
  const double* operator[](Index i) const { return coordinates.data() + i * stride; }
  double* operator[](Index i) { return coordinates.data() + i * stride; }
  Points points() const { return {coordinates.data(), stride, size()}; }

  // From rows as users give them.
  static Cloud of(const Metric& metric, const double* rows, Index count) {
    Cloud cloud{metric.stride(), Buffer<double>(count * metric.stride())};
    for (Index i = 0; i < count; ++i) metric.place(rows + i * metric.columns(), cloud[i]);
    return cloud;
  }

  // The same, borrowed if they can serve as they are; else this holds them.
  Points placed(const Metric& metric, const double* rows, Index count) {
    if (metric.keeps_rows()) return {rows, metric.stride(), count};
    return (*this = of(metric, rows, count)).points();
  }

  static Cloud of(Points all, const Buffer<Atom>& atoms) {
    Cloud part{all.stride, Buffer<double>(length(atoms) * all.stride)};
    for (Index k = 0; k < length(atoms); ++k) std::copy_n(all[atoms[k]], all.stride, part[k]);
    return part;
  }
  Cloud taken(const Buffer<Atom>& atoms) const { return of(points(), atoms); }
};

class SpatialSort {
 public:
  SpatialSort(const Cloud& cloud, Index dimension, Buffer<Atom>& atoms)
      : cloud_(cloud), low_(dimension), high_(dimension), keys_(atoms.size()) {
    for (Index k = 0; k < length(atoms); ++k) keys_[k].atom = atoms[k];
    split(keys_.data(), length(keys_));
    for (Index k = 0; k < length(atoms); ++k) atoms[k] = keys_[k].atom;
  }

 private:
  struct Key {
    double place;
    Atom atom;
  };

  void split(Key* keys, Index count) {
    if (count <= 2) return;
    if (count > 4096) check_interrupt();
    const Index axis = widest_axis(keys, count);
    for (Index k = 0; k < count; ++k) keys[k].place = cloud_[keys[k].atom][axis];
    Index half = 1;
    while (2 * half < count) half *= 2;
    std::nth_element(keys, keys + half, keys + count, [](const Key& a, const Key& b) {
      return a.place < b.place || (a.place == b.place && a.atom < b.atom);
    });
    split(keys, half);
    split(keys + half, count - half);
  }

  Index widest_axis(const Key* keys, Index count) {
    std::fill(low_.begin(), low_.end(), kInfinity);
    std::fill(high_.begin(), high_.end(), -kInfinity);
    for (Index k = 0; k < count; ++k) {
      const double* point = cloud_[keys[k].atom];
      for (Index a = 0; a < length(low_); ++a) {
        low_[a] = std::min(low_[a], point[a]);
        high_[a] = std::max(high_[a], point[a]);
      }
    }
    Index widest = 0;
    for (Index a = 1; a < length(low_); ++a) {
      if (high_[a] - low_[a] > (high_[widest] - low_[widest]) * (1 + 1e-9)) widest = a;
    }
    return widest;
  }

  const Cloud& cloud_;
  Buffer<double> low_, high_;
  Buffer<Key> keys_;
};

}  // namespace barycentra::geometry
