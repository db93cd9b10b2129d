// Points in k-d order: every aligned run of 2^k of them is a cell of the tree.
#pragma once

#include <numeric>

#include "barycentra/core/thread_pool.hpp"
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
  SpatialSort(const Cloud& cloud, Index dimension, Buffer<Atom>& atoms, int threads)
      : cloud_(cloud), dimension_(dimension), keys_(atoms.size()) {
    for (Index k = 0; k < length(atoms); ++k) keys_[k].atom = atoms[k];
    threads = threads_for(length(atoms) * dimension, 4000, threads);
    Index run = 1;  // all runs of this length, a power of two, hold the atoms that they should
    while (run < length(atoms)) run *= 2;
    for (bool is_last = false; !is_last; run /= 2) {
      is_last = threads == 1 || length(atoms) >= 4 * threads * run || run <= 2;
      parallel_for(threads, ceil_div(length(atoms), run), [&](Index k, int) {
        Buffer<double> bounds(2 * dimension);
        split(&keys_[k * run], std::min(run, length(atoms) - k * run), is_last ? 2 : run / 2,
              bounds.data());
      });
    }
    for (Index k = 0; k < length(atoms); ++k) atoms[k] = keys_[k].atom;
  }

 private:
  struct Key {
    double place;
    Atom atom;
  };

  // Down to runs of `least` atoms.
  void split(Key* keys, Index count, Index least, double* bounds) const {
    if (count <= least) return;
    if (count > 4096) check_interrupt();
    const Index axis = widest_axis(keys, count, bounds, bounds + dimension_);
    for (Index k = 0; k < count; ++k) keys[k].place = cloud_[keys[k].atom][axis];
    Index half = 1;
    while (2 * half < count) half *= 2;
    std::nth_element(keys, keys + half, keys + count, [](const Key& a, const Key& b) {
      return a.place < b.place || (a.place == b.place && a.atom < b.atom);
    });
    split(keys, half, least, bounds);
    split(keys + half, count - half, least, bounds);
  }

  Index widest_axis(const Key* keys, Index count, double* __restrict low,
                    double* __restrict high) const {
    std::fill_n(low, dimension_, kInfinity);
    std::fill_n(high, dimension_, -kInfinity);
    for (Index k = 0; k < count; ++k) {
      const double* point = cloud_[keys[k].atom];
      for (Index a = 0; a < dimension_; ++a) {
        low[a] = std::min(low[a], point[a]);
        high[a] = std::max(high[a], point[a]);
      }
    }
    Index widest = 0;
    for (Index a = 1; a < dimension_; ++a) {
      if (high[a] - low[a] > (high[widest] - low[widest]) * (1 + 1e-9)) widest = a;
    }
    return widest;
  }

  const Cloud& cloud_;
  Index dimension_;
  Buffer<Key> keys_;
};

}  // namespace barycentra::geometry
