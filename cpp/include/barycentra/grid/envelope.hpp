// The lower envelope of the parabolas h^2 (x - k)^2 + a_k on one line, in linear time.
//
// Site k is lowest on an interval of x, its Laguerre cell. The cells give the c-transform and, read
// as a monotone map, the pushforward.
#pragma once

#include <algorithm>

#include "barycentra/grid/lines.hpp"

namespace barycentra::grid {

// Into [0, top], NaN included, in a form that vectorises.
inline double clamped(double value, double top) {
  value = value > 0 ? value : 0;
  return value < top ? value : top;
}

struct Span {
  int begin, end;

  // Includes every cell of the line that has mass.
  static Span occupied(const double* line, Index size) {
    const auto none = [&](int at) {
      return !simd::bits_below(simd::splat(0.0), simd::load(line + at));
    };
    int begin = 0, end = static_cast<int>(size);
    while (begin + simd::kLanes <= end && none(begin)) begin += simd::kLanes;
    while (begin + simd::kLanes <= end && none(end - simd::kLanes)) end -= simd::kLanes;
    while (begin < end && line[begin] == 0) ++begin;
    return {begin, end};
  }
  bool empty() const { return begin == end; }
  int size() const { return end - begin; }
};

class Envelope {
 public:
  explicit Envelope(const Axis& axis)
      : size_(static_cast<int>(axis.size)),
        squared_(axis.spacing * axis.spacing),
        height_(size_),
        adjacent_(size_),
        left_(size_ + 2),
        site_(size_ + 1),
        first_(size_ + 1),
        owner_(size_ + 1) {}

  // a = sign * values; sites with a = +inf are left out.
  void build(const double* values, double sign) {
    const int n = size_;
    const double half = 0.5 / squared_;
    double *a = height_.data(), *adjacent = adjacent_.data(), *left = left_.data();
    int* site = site_.data();
    view(a, n) = sign * view(values, n);
    for (int k = 1; k < n; ++k) adjacent[k] = (k - 0.5) + half * (a[k] - a[k - 1]);
    int top = -1, k = 0;
    while (k < n && a[k] == kInfinity) ++k;
    if (k < n) {
      site[top = 0] = k;
      left[0] = -kInfinity;
    }
    while (++k < n) {
      if (a[k] == kInfinity) continue;
      double edge = adjacent[k];
      if (site[top] != k - 1 || edge <= left[top]) {
        // Two parabolas cross at rise / run; comparing without the division shortens each pop.
        const auto run = [&] { return static_cast<double>(k - site[top]); };
        const auto rise = [&] { return run() * (k - 0.5 * run()) + half * (a[k] - a[site[top]]); };
        while (rise() <= left[top] * run() && top > 0) --top;
        edge = std::max(rise() / run(), left[top]);
      }
      site[++top] = k;
      left[top] = edge;
      // A convex stretch, which is most of a potential, goes on a vector at a time.
      while (k + 1 + simd::kLanes <= n && edge == adjacent[k]) {
        const simd::Pack ahead = simd::load(adjacent + k + 1);
        if (!simd::all(simd::less(simd::load(adjacent + k), ahead))) break;
        if (adjacent[k + simd::kLanes] == kInfinity) break;
        simd::store(left + top + 1, ahead);
        for (int lane = 1; lane <= simd::kLanes; ++lane) site[top + lane] = k + lane;
        top += simd::kLanes;
        k += simd::kLanes;
        edge = adjacent[k];
      }
    }
    count_ = top + 1;
  }

  // The envelope at x = 0, 1, ... With kSmooth, the minimum is over the quadratic spline of the
  // sites instead: it adds h^2 (x - left) (right - x) / (right - left), which rounds off the kinks.
  template <bool kSmooth>
  void evaluate(double* out, Span span) {
    const int begin = span.begin, end = span.end;
    if (count_ == 0) return std::fill(out + begin, out + end, kInfinity);
    double* left = left_.data();
    const int* site = site_.data();
    int *first = first_.data(), *owner = owner_.data();
    const int lowest =
        static_cast<int>(std::lower_bound(left + 1, left + count_, begin) - left) - 1;
    const int beyond = static_cast<int>(std::lower_bound(left + 1, left + count_, end - 1) - left);
    for (int v = lowest + 1; v < beyond; ++v)
      first[v] = static_cast<int>(clamped(left[v] + 1, end));
    std::fill(owner + begin, owner + end, lowest);
    for (int v = lowest + 1; v < beyond; ++v) owner[first[v]] = v;
    if (kSmooth) {  // the two unbounded cells count as one wide
      left[0] = count_ > 1 ? left[1] - 1 : site[0] - 0.5;
      left[count_] = left[count_ - 1] + 1;
    }
    for (int i = begin, v = 0; i < end; ++i) owner[i] = v = std::max(v, owner[i]);
    fill_from_owners<kSmooth>(owner, site, left, height_.data(), out, span);
  }

  // Where each site's cell ends; an empty cell ends where it begins. All sites must be finite.
  void right_edges(double* edges) const {
    const int n = size_;
    if (count_ < n) std::fill_n(edges, n, -kInfinity);
    for (int v = 1; v < count_; ++v) edges[site_[v - 1]] = left_[v];
    edges[n - 1] = kInfinity;
    for (int k = 1; count_ < n && k < n; ++k) edges[k] = std::max(edges[k], edges[k - 1]);
  }

 private:
  template <bool kSmooth>
  void fill_from_owners(const int* __restrict owner, const int* __restrict site,
                        const double* __restrict left, const double* __restrict height,
                        double* __restrict out, Span span) const {
    const double squared = squared_;
    for (int x = span.begin, end = span.end; x < end; ++x) {
      const int v = owner[x], k = site[v];
      const double offset = x - k;
      double value = offset * offset;
      if (kSmooth) {
        const double before = x - left[v], after = left[v + 1] - x, product = before * after;
        value += (product > 0 ? product : 0) / (before + after + 1e-30);
      }
      out[x] = squared * value + height[k];
    }
  }

  int size_, count_ = 0;
  double squared_;
  Buffer<double> height_, adjacent_, left_;
  Buffer<int> site_, first_, owner_;
};

// Gives each site the mass that lies in its cell, the mass being uniform within each grid cell.
class Remap {
 public:
  explicit Remap(const Axis& axis)
      : size_(static_cast<int>(axis.size)), before_(size_ + 1), below_(size_ + 1), cell_(size_) {}

  // `out` may be `mass`, which is all within `span`.
  void operator()(const double* mass, Span span, const double* edges, double* out) {
    double *before = before_.data(), *below = below_.data(), total = 0;
    int* cell = cell_.data();
    const int n = span.size();
    const double start = span.begin - 0.5;
    mass += span.begin;
    int i = 0;
    for (; i + 2 <= n; i += 2) {  // in pairs, which halves the chain of dependent additions
      before[i] = total;
      before[i + 1] = total + mass[i];
      total += mass[i] + mass[i + 1];
    }
    before[i] = total;
    const double* last = edges + size_ - 1;
    const Index first = std::upper_bound(edges, last, start) - edges;
    const Index sites = std::lower_bound(edges + first, last, start + n) - edges + 1 - first;
    for (Index k = 0; k < sites; ++k) {
      const double place = clamped(edges[first + k] - start, n);
      cell[k] = std::min(static_cast<int>(place), n - 1);
      below[k + 1] = place - cell[k];
    }
    below[0] = 0;
    for (Index k = 0; k < sites; ++k) below[k + 1] = before[cell[k]] + below[k + 1] * mass[cell[k]];
    std::fill_n(out, first, 0.0);
    view(out + first, sites) = (view(below + 1, sites) - view(below, sites)).max(0.0);
    std::fill(out + first + sites, out + size_, 0.0);
  }

 private:
  int size_;
  Buffer<double> before_, below_;
  Buffer<int> cell_;
};

}  // namespace barycentra::grid
