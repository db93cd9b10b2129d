// The lower envelope of the parabolas h^2 (x - k)^2 + a_k on one line, in linear time.
//
// Site k is lowest on an interval of x, its Laguerre cell. The cells give the c-transform and, read
// as a monotone map, the pushforward.
#pragma once

#include <algorithm>
#include <numeric>

#include "barycentra/grid/ascending.hpp"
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

// What a c-transform takes its minimum over.
enum class Over {
  kNodes,
  // Their quadratic spline, which rounds off the kinks: it adds h^2 (x - left) (right - x) / width.
  kSpline,
  // The same, out to half a cell beyond the ends of the line. A potential that is pushed along
  // needs that, or the outer half of a border cell would stay behind.
  kWholeCells,
};

class Envelope {
 public:
  explicit Envelope(const Axis& axis)
      : size_(static_cast<int>(axis.size)),
        squared_(axis.spacing * axis.spacing),
        height_(size_ + kSlack, 0.0),
        adjacent_(size_),
        left_(size_ + kSlack, 0.0),
        nodes_(size_ + kSlack),
        site_place_(size_ + kSlack, 0.0),
        site_height_(size_ + kSlack, 0.0),
        site_(size_ + kSlack),
        first_(size_ + 1),
        owner_(size_ + kSlack) {
    std::iota(nodes_.begin(), nodes_.end(), 0.0);
  }

  // a = sign * values; sites with a = +inf are left out.
  void build(const double* values, double sign) {
    const int n = size_;
    const double half = 0.5 / squared_;
    double *a = height_.data(), *adjacent = adjacent_.data(), *left = left_.data();
    int* site = site_.data();
    view(a, n) = sign * view(values, n);
    view(adjacent + 1, n - 1) =
        (view(&nodes_[1], n - 1) - 0.5) + half * (view(a + 1, n - 1) - view(a, n - 1));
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
      if (edge != adjacent[k]) continue;
      for (; k + simd::kLanes < n; k += simd::kLanes, top += simd::kLanes) {
        simd::prefetch(values + n + k);  // the next line
        const simd::Pack ahead = simd::load(adjacent + k + 1);
        const unsigned convex = simd::bits_below(simd::load(adjacent + k), ahead) &
                                simd::bits_below(ahead, simd::splat(kInfinity));
        simd::store(left + top + 1, ahead);
        for (int lane = 1; lane <= simd::kLanes; ++lane) site[top + lane] = k + lane;
        if (convex + 1 == 1u << simd::kLanes) continue;
        top += simd::lowest_bit(~convex);
        k += simd::lowest_bit(~convex);
        break;
      }
    }
    count_ = top + 1;
  }

  // The envelope at x = 0, 1, ...
  template <Over kOver>
  void evaluate(double* out, Span span) {
    const int begin = span.begin, end = span.end;
    if (count_ == 0) return std::fill(out + begin, out + end, kInfinity);
    double* left = left_.data();
    const int* site = site_.data();
    int *first = first_.data(), *owner = owner_.data();
    const int lowest = count_below(left + 1, count_ - 1, begin);
    const int beyond = count_below(left + 1, count_ - 1, end - 1) + 1;
    for (int v = lowest + 1; v < beyond; ++v)
      first[v] = static_cast<int>(clamped(left[v] + 1, end));
    std::fill(owner + begin, owner + end + 16, lowest);
    for (int v = lowest + 1; v < beyond; ++v) owner[first[v]] = v;
    if (kOver != Over::kNodes) {  // the two unbounded cells count as one wide
      left[0] = count_ > 1 ? left[1] - 1 : site[0] - 0.5;
      left[count_] = left[count_ - 1] + 1;
    }
    running_maximum(owner + begin, span.size());
    std::fill_n(owner + end, simd::kLanes, owner[end - 1]);
    if (count_ == size_) return fill_from_owners<kOver>(nodes_.data(), height_.data(), out, span);
    std::fill_n(&site_[count_], simd::kLanes, site[count_ - 1]);
    for (int v = lowest; v < beyond; v += simd::kLanes) {
      const Places sites(site + v);
      simd::store(&site_place_[v], sites.in(nodes_.data()));
      simd::store(&site_height_[v], sites.in(height_.data()));
    }
    fill_from_owners<kOver>(site_place_.data(), site_height_.data(), out, span);
  }

  // Where each site's cell ends; an empty cell ends where it begins. All sites must be finite.
  void right_edges(double* edges) {
    const int n = size_;
    left_[0] = -kInfinity;
    left_[count_] = kInfinity;
    if (count_ == n) return void(std::copy_n(&left_[1], n, edges));
    int* passed = owner_.data();  // sites of the envelope, up to each node
    std::fill_n(passed, n + 16, 0);
    for (int v = 0; v < count_; ++v) passed[site_[v]] = v + 1;
    running_maximum(passed, n);
    int k = 0;
    for (; k + simd::kLanes <= n; k += simd::kLanes)
      simd::store(edges + k, Places(passed + k).in(left_.data()));
    for (; k < n; ++k) edges[k] = left_[passed[k]];
  }

 private:
  template <Over kOver>
  void fill_from_owners(const double* places, const double* heights, double* out, Span span) const {
    using namespace simd;
    const double *left = left_.data(), *nodes = nodes_.data();
    const int* owner = owner_.data();
    const Pack squared = splat(squared_);
    double tail[kLanes];
    for (int x = span.begin; x < span.end; x += kLanes) {
      const Places owners(owner + x);
      const Pack at = load(nodes + x), offset = sub(at, owners.in(places));
      Pack value = mul(offset, offset);
      if (kOver != Over::kNodes) {
        const Pack before = sub(at, owners.in(left)), after = sub(owners.in(left + 1), at);
        const Pack width = add(add(before, after), splat(1e-30));
        value = add(value, div(max(splat(0.0), mul(before, after)), width));
        if (kOver == Over::kWholeCells) value = add(value, min(splat(0.0), min(before, after)));
      }
      store(x + kLanes <= span.end ? out + x : tail, add(mul(squared, value), owners.in(heights)));
    }
    const int over = span.size() % kLanes;
    std::copy_n(tail, over, out + span.end - over);
  }

  int size_, count_ = 0;
  double squared_;
  Buffer<double> height_, adjacent_, left_;
  Buffer<double> nodes_;                     // 0, 1, 2, ...
  Buffer<double> site_place_, site_height_;  // of the sites on the envelope
  Buffer<int> site_, first_, owner_;
};

// Gives each site the mass that lies in its cell, the mass being uniform within each grid cell.
class Remap {
 public:
  explicit Remap(const Axis& axis)
      : size_(static_cast<int>(axis.size)),
        mass_(size_ + kSlack, 0.0),
        before_(size_ + kSlack, 0.0),
        below_(size_ + kSlack, 0.0),
        cell_(size_ + kSlack) {}

  // `out` may be `line`, whose mass is all within `span`.
  void operator()(const double* line, Span span, const double* edges, double* out) {
    double *mass = mass_.data(), *before = before_.data(), *below = below_.data();
    int* cell = cell_.data();
    const int n = span.size();
    const double start = span.begin - 0.5;
    std::copy_n(line + span.begin, n, mass);
    totals_before(mass, n, before);
    const Index first = count_below(edges, size_ - 1, start);
    const Index sites = count_below(edges, size_ - 1, start + n) + 1 - first;
    for (Index k = 0; k < sites; ++k) {
      const double place = clamped(edges[first + k] - start, n);
      cell[k] = std::min(static_cast<int>(place), n - 1);
      below[k + 1] = place - cell[k];
    }
    below[0] = 0;
    std::fill_n(cell + sites, simd::kLanes, cell[sites - 1]);
    for (Index k = 0; k < sites; k += simd::kLanes) {
      const Places cells(cell + k);
      simd::store(below + k + 1, simd::add(cells.in(before),
                                           simd::mul(simd::load(below + k + 1), cells.in(mass))));
    }
    std::fill_n(out, first, 0.0);
    view(out + first, sites) = (view(below + 1, sites) - view(below, sites)).max(0.0);
    std::fill(out + first + sites, out + size_, 0.0);
  }

 private:
  int size_;
  Buffer<double> mass_, before_, below_;
  Buffer<int> cell_;
};

}  // namespace barycentra::grid
