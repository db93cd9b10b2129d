// Finds the points y with a low  cost(x, y) + shift(y),  in a tree of boxes with eight children.
//
// A box keeps a lower model of the shift, in z = y - centre:  base + slope . z,  and for the
// squared cost also  (bend - 1) . z^2.  Where the shift is a potential its gradient cancels the
// cost's, so a bound errs only by the square of the box's size, however far the mass moves.
#pragma once

#include <vector>

#include "barycentra/core/thread_pool.hpp"
#include "barycentra/geometry/shortlist.hpp"

namespace barycentra::geometry {

class PointTree {
 public:
  static constexpr Index kBlock = 64;

  PointTree(const Metric& metric, const Cloud& cloud, int threads)
      : metric_(metric), cloud_(cloud), d_(metric.dimension), longest_(metric.longest()) {
    leaves_.resize(ceil_div(cloud.size(), kFan) * (d_ + 1) * kFan);
    Index count = cloud.size();
    do {
      count = ceil_div(count, kFan);
      levels_.emplace_back(ceil_div(count, kFan) * group_size());
    } while (count > 1);
    for_boxes(top() + 1, threads, [&](int level, Index k) {
      if (k % kFan == 0) {
        std::fill_n(box(level, k), group_size(), 0.0);
        for (Index mate = k; mate < k + kFan; ++mate) enclose(level, mate);
      }
      for (Index j = k * kFan; level == 0 && j < (k + 1) * kFan; ++j) {
        for (Index a = 0; a < d_; ++a) leaf(j)[a * kFan] = cloud[std::min(j, cloud.size() - 1)][a];
        leaf(j)[d_ * kFan] = kInfinity;
      }
    });
  }

  // A shift of infinity leaves a point out. gradients[j] estimates the cost's gradient at point j,
  // from the x that picks it; it may be null, and only the speed depends on it.
  void set_shifts(const double* shift, const double* gradients, int threads) {
    for (Index j = 0; j < cloud_.size(); ++j) leaf(j)[d_ * kFan] = shift[j];
    for_boxes(top(), threads, [&](int level, Index k) {
      if (gradients) fit(level, k, gradients);
      support(level, k);
    });
  }

  // Offers `found` every point that may be below its limit, from around the point `near` outward,
  // or from the top if that is -1.
  template <class Found>
  void search(const double* x, Index near, Found& found) const {
    with_asker(x, [&](auto asker) { climb(asker, near, found); });
  }

  // Appends, in order, the runs of kBlock points in which a sum may be below the limit.
  void blocks_below(const double* x, double limit, Buffer<Atom>& blocks) const {
    with_asker(x, [&](auto asker) { collect(asker, top(), 0, limit, blocks); });
  }

 private:
  using Pack = simd::Pack;
  static constexpr int kFan = 8;
  // Eight boxes lie side by side: these rows, then those of each axis.
  enum Row { kBase = 0, kLeast = kFan, kSpread = 2 * kFan, kAxes = 3 * kFan };
  enum AxisRow {
    kCentre = 0,
    kRadius = kFan,
    kSlope = 2 * kFan,
    kBend = 3 * kFan,
    kGive = 4 * kFan,  // 1 / (2 bend)
    kAxis = 5 * kFan
  };

  // The cost is the sum of the steps' squares, or lies above a line in that sum, or in the length.
  enum class Form { kSquares, kArcs, kLengths };

  // The point that searches, with all that decides the code of its search.
  template <Form kForm, class Steps>
  struct Asker {
    static constexpr bool kExact = kForm == Form::kSquares, kArcs = kForm == Form::kArcs,
                          kSquared = kExact || kArcs;
    const double* x;
    Steps axes;

    Pack step(Index a, Pack y) const { return axes.step(a, y, simd::splat(x[a])); }
    Pack span(Index a, Pack y) const { return axes.span(a, y, simd::splat(x[a])); }
  };

  template <class Work>
  void with_asker(const double* x, const Work& work) const {
    if (metric_.squared_arcs()) return work(Asker<Form::kArcs, OpenAxes>{x, {}});
    metric_.axes.visit([&](auto axes) {
      if (metric_.squared()) return work(Asker<Form::kSquares, decltype(axes)>{x, axes});
      work(Asker<Form::kLengths, decltype(axes)>{x, axes});
    });
  }

  template <class From>
  Index dimension(const From&) const {
    return From::kArcs ? 3 : d_;  // a known one unrolls the loops
  }

  bool bends() const { return metric_.squared() || metric_.squared_arcs(); }

  int top() const { return static_cast<int>(levels_.size()) - 1; }
  static Index span(int level) { return Index{kFan} << 3 * level; }
  Index group_size() const { return kAxes + d_ * kAxis; }
  double rounding() const { return kEpsilon * static_cast<double>(8 + 2 * d_); }
  double* leaf(Index j) { return &leaves_[j / kFan * (d_ + 1) * kFan + j % kFan]; }
  double* box(int level, Index k) { return &levels_[level][k / kFan * group_size() + k % kFan]; }
  const double* box(int level, Index k) const {
    return &levels_[level][k / kFan * group_size() + k % kFan];
  }
  Index end(int level, Index k) const { return std::min((k + 1) * span(level), cloud_.size()); }

  // Calls task(level, k) for the boxes with points on the lowest levels. Eight boxes that lie side
  // by side go to one thread.
  template <class Task>
  void for_boxes(int levels, int threads, const Task& task) {
    constexpr Index kPiece = 4096;  // points
    const Index pieces = ceil_div(cloud_.size(), kPiece);
    parallel_for(threads_for(cloud_.size(), 2000, threads), levels * pieces, [&](Index at, int) {
      check_interrupt();
      const int level = levels - 1 - static_cast<int>(at / pieces);
      const auto boxes_before = [&](Index piece) {
        return std::min(ceil_div(piece * kPiece, span(level + 1)) * kFan,
                        ceil_div(cloud_.size(), span(level)));
      };
      for (Index k = boxes_before(at % pieces); k < boxes_before(at % pieces + 1); ++k)
        task(level, k);
    });
  }

  void enclose(int level, Index k) {
    double* own = box(level, k);
    own[kBase] = own[kLeast] = kInfinity;
    for (Index a = 0; a < d_ && k * span(level) < cloud_.size(); ++a) {
      double low = kInfinity, high = -kInfinity, *axis = own + kAxes + a * kAxis;
      for (Index j = k * span(level); j < end(level, k); ++j) {
        low = std::min(low, cloud_[j][a]);
        high = std::max(high, cloud_[j][a]);
      }
      axis[kCentre] = (low + high) / 2;
      const double radius = std::max(high - axis[kCentre], axis[kCentre] - low);
      axis[kRadius] = radius * (1 + 2 * kEpsilon);
      axis[kBend] = 1;
      axis[kGive] = 0.5;
      own[kSpread] = metric_.gather(own[kSpread], radius);
    }
    own[kSpread] = metric_.root(own[kSpread]);
  }

  // Regresses the shift's gradient, which is minus the cost's, on each coordinate.
  void fit(int level, Index k, const double* gradients) {
    const Index step = std::max<Index>(1, span(level) / 64) | 1;
    for (Index a = 0; a < d_; ++a) {
      double* axis = box(level, k) + kAxes + a * kAxis;
      double count = 0, z_sum = 0, g_sum = 0, zz = 0, zg = 0;
      for (Index j = k * span(level), last = end(level, k); j < last; j += step) {
        const double z = cloud_[j][a] - axis[kCentre], g = -gradients[j * d_ + a];
        count += 1;
        z_sum += z;
        g_sum += g;
        zz += z * z;
        zg += z * g;
      }
      const double variance = zz - z_sum * z_sum / count;
      if (bends() && variance > 1e-6 * zz) {
        axis[kBend] = std::clamp(1 + (zg - z_sum * g_sum / count) / (2 * variance), 1e-3, 1e3);
        axis[kGive] = 0.5 / axis[kBend];
      }
      axis[kSlope] = (g_sum - 2 * (axis[kBend] - 1) * z_sum) / count;
    }
  }

  // Lowers the model until it lies below every point's shift.
  void support(int level, Index k) {
    double* own = box(level, k);
    Pack bases = simd::splat(kInfinity), leasts = bases;
    for (Index j = k * span(level), last = end(level, k); j < last; j += kFan) {
      for (int lane = 0; lane < kFan; lane += simd::kLanes) {
        const double* points = leaf(j) + lane;
        Pack residual = simd::load(points + d_ * kFan);
        leasts = simd::min(leasts, residual);
        for (Index a = 0; a < d_; ++a) {
          const double* axis = own + kAxes + a * kAxis;
          const Pack z = simd::sub(simd::load(points + a * kFan), simd::splat(axis[kCentre]));
          const Pack rate =
              simd::mul_add(z, simd::splat(axis[kBend] - 1), simd::splat(axis[kSlope]));
          residual = simd::mul_sub(z, rate, residual);
        }
        bases = simd::min(bases, residual);
      }
    }
    const double base = simd::least(bases), least = simd::least(leasts);
    double size = std::abs(base);
    for (Index a = 0; a < d_; ++a) {
      const double *axis = own + kAxes + a * kAxis, radius = axis[kRadius];
      size += radius * (std::abs(axis[kSlope]) + (bends() ? 2 + axis[kBend] : 0) * radius);
    }
    own[kBase] = least < kInfinity ? base - rounding() * size : kInfinity;
    own[kLeast] = least < kInfinity ? least - rounding() * std::abs(least) : kInfinity;
  }

  template <class From, class Found>
  void climb(const From& x, Index near, Found& found) const {
    if (near < 0 && top() > 0) return open(x, top(), 0, 0, found);
    Index k = std::max<Index>(near, 0) / kFan;
    scan(x, k, found);
    for (int level = 1; level <= top(); ++level, k /= kFan)
      open(x, level, k / kFan, 1u << k % kFan, found);
  }

  // Returns a bit for each child whose bound is below the limit.
  template <class From>
  unsigned children_below(const From& x, int level, Index k, double limit, double* bounds) const {
    const Metric::Line line = line_below(x, box(level, k));
    const double* children = box(level - 1, k * kFan);
    unsigned below = 0;
    for (int lane = 0; lane < kFan; lane += simd::kLanes) {
      Pack bound = From::kSquared ? squared_bound(x, children + lane, line)
                                  : tangent_bound(x, children + lane, line);
      if (!From::kSquared || longest_ < kInfinity) {
        const Pack nearest = shortest(x, children + lane);
        if (!From::kSquared)
          bound = simd::max(bound,
                            simd::add(along(line, nearest), simd::load(children + lane + kLeast)));
        bound = simd::select(simd::at_most(nearest, simd::splat(longest_)), bound,
                             simd::splat(kInfinity));
      }
      simd::store(bounds + lane, bound);
      below |= simd::bits_below(bound, simd::splat(limit)) << lane;
    }
    return below;
  }

  template <class From>
  void collect(const From& x, int level, Index k, double limit, Buffer<Atom>& blocks) const {
    if (level <= 1) return blocks.push_back(static_cast<Atom>(k));
    alignas(64) double bounds[kFan];
    unsigned below = children_below(x, level, k, limit, bounds);
    for (; below; below &= below - 1)
      collect(x, level - 1, k * kFan + simd::lowest_bit(below), limit, blocks);
  }

  // Visits the lanes that are waiting, the least bound first, while that is below the limit.
  template <class Found, class Visit>
  static EIGEN_ALWAYS_INLINE void best_first(unsigned waiting, const double* bounds,
                                             const Found& found, const Visit& visit) {
    while (waiting) {
      int best = simd::lowest_bit(waiting);
      for (unsigned later = waiting & (waiting - 1); later; later &= later - 1) {
        const int other = simd::lowest_bit(later);
        best = bounds[other] < bounds[best] ? other : best;
      }
      if (!(bounds[best] < found.limit())) return;
      waiting &= ~(1u << best);
      visit(best);
    }
  }

  template <class From, class Found>
  void open(const From& x, int level, Index k, unsigned done, Found& found) const {
    alignas(64) double bounds[kFan];
    const unsigned waiting = children_below(x, level, k, found.limit(), bounds) & ~done;
    best_first(waiting, bounds, found, [&](int child) {
      if (level == 1) return scan(x, k * kFan + child, found);
      open(x, level - 1, k * kFan + child, 0, found);
    });
  }

  template <class From, class Found>
  void scan(const From& x, Index k, Found& found) const {
    const double* points = &leaves_[k * (d_ + 1) * kFan];
    const double* shift = points + d_ * kFan;
    const Metric::Line line = line_below(x, box(0, k));
    alignas(64) double totals[kFan], sums[kFan];  // the latter from below, unless exact
    unsigned waiting = 0;
    for (int lane = 0; lane < kFan; lane += simd::kLanes) {
      Pack total = simd::splat(0.0);
      for (Index a = 0; a < dimension(x); ++a) {
        const Pack step = x.span(a, simd::load(points + a * kFan + lane));
        total =
            From::kSquared ? simd::add(total, simd::mul(step, step)) : metric_.gather(total, step);
      }
      const Pack cost =
          From::kExact ? total : along(line, From::kArcs ? total : metric_.rooted(total));
      const Pack sum = simd::add(cost, simd::load(shift + lane));
      simd::store(totals + lane, total);
      simd::store(sums + lane, sum);
      waiting |= simd::bits_below(sum, simd::splat(found.limit())) << lane;
    }
    const bool known = From::kExact && longest_ == kInfinity;
    const auto offer = [&](int lane) {
      const Index j = k * kFan + lane;
      const double cost = known ? totals[lane] : metric_.cost(x.x, cloud_[j]);
      found.offer(j, cost, cost + shift[lane]);
    };
    if (!From::kExact) return best_first(waiting, sums, found, offer);  // exact costs take long
    for (; waiting; waiting &= waiting - 1) offer(simd::lowest_bit(waiting));
  }

  // The least over the box of  |t|^2 + base + (slope - 2 t) . z + bend . z^2,  with t = x - centre.
  // For arcs, the squares of  t - z  have the line's slope as a factor.
  template <class From>
  Pack squared_bound(const From& x, const double* boxes, const Metric::Line& line) const {
    Pack total = simd::load(boxes + kBase);
    const Pack kept = simd::splat(1 - 2 * rounding()), rise = simd::splat(line.slope);
    if (From::kArcs) total = simd::add(total, along(line, simd::splat(0.0)));
    for (Index a = 0; a < dimension(x); ++a) {
      const double* axis = boxes + kAxes + a * kAxis;
      total = x.axes.least(a, simd::splat(x.x[a]), simd::load(axis + kCentre), [&](Pack t) {
        Pack scaled = t, bend = simd::load(axis + kBend), give = simd::load(axis + kGive);
        if (From::kArcs) {
          scaled = simd::mul(t, rise);
          bend = simd::add(bend, simd::splat(line.slope * (1 - 4 * rounding()) - 1));
          give = simd::div(simd::splat(0.5), bend);
        }
        const Pack pull =
            simd::abs(simd::sub(simd::add(scaled, scaled), simd::load(axis + kSlope)));
        const Pack z = simd::min(simd::mul(pull, give), simd::load(axis + kRadius));
        const Pack lowered = simd::mul_sub(z, simd::mul_sub(z, bend, pull), total);
        return simd::mul_add(simd::mul(scaled, kept), t, lowered);
      });
    }
    return total;
  }

  // A length is convex in y, so it lies above its tangent plane at the centre.
  template <class From>
  Pack tangent_bound(const From& x, const double* boxes, const Metric::Line& line) const {
    const Pack zero = simd::splat(0.0), rise = simd::splat(line.slope);
    const auto step = [&](Index a) {
      return x.step(a, simd::load(boxes + kAxes + a * kAxis + kCentre));
    };
    Pack middle = zero;
    for (Index a = 0; a < d_; ++a) middle = metric_.gather(middle, step(a));
    middle = metric_.rooted(middle);
    const Pack per_length = simd::div(rise, simd::max(middle, simd::splat(1e-150)));
    Pack loss = zero, unspent = rise;
    for (Index a = 0; a < d_; ++a) {
      const double* axis = boxes + kAxes + a * kAxis;
      const Pack t = step(a), radius = simd::load(axis + kRadius);
      const Pack rate = metric_.slope_along(t, middle, per_length, unspent);
      const Pack net = simd::abs(simd::add(rate, simd::load(axis + kSlope)));
      loss = simd::mul_add(simd::mul_add(rise, simd::splat(rounding()), net), radius, loss);
      loss = x.axes.with_shortcut(a, t, radius, rise, loss);
    }
    return simd::sub(simd::add(along(line, middle), simd::load(boxes + kBase)), loss);
  }

  template <class From>
  Pack shortest(const From& x, const double* boxes) const {
    Pack total = simd::splat(0.0);
    for (Index a = 0; a < d_; ++a) {
      const double* axis = boxes + kAxes + a * kAxis;
      const Pack t = simd::abs(x.span(a, simd::load(axis + kCentre)));
      const Pack gap =
          simd::sub(simd::mul(t, simd::splat(1 - 4 * kEpsilon)), simd::load(axis + kRadius));
      total = metric_.gather(total, simd::max(gap, simd::splat(0.0)));
    }
    return metric_.rooted(total);
  }

  template <class From>
  EIGEN_ALWAYS_INLINE Metric::Line line_below(const From& x, const double* own) const {
    if (From::kExact || metric_.costs_its_length()) return {0, 1};
    double total = 0;
    for (Index a = 0; a < dimension(x); ++a) {
      const double step = x.axes.span(a, x.x[a], own[kAxes + a * kAxis + kCentre]);
      total = From::kArcs ? total + step * step : metric_.gather(total, step);
    }
    return From::kArcs ? Metric::line_below_arcs(total)
                       : metric_.line_below(metric_.root(total), own[kSpread]);
  }

  Pack along(const Metric::Line& line, Pack lengths) const {
    const double offset = line.offset - rounding() * std::abs(line.offset);
    return simd::mul_add(lengths, simd::splat(line.slope * (1 - rounding())), simd::splat(offset));
  }
  Metric metric_;
  const Cloud& cloud_;
  Index d_;
  double longest_;
  Buffer<double> leaves_;  // eight points side by side: a row per axis, then their shifts
  std::vector<Buffer<double>> levels_;
};

}  // namespace barycentra::geometry
