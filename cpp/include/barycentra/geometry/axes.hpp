// How a step along one axis is measured. Every search and every length goes through these.
#pragma once

#include <memory>
#include <stdexcept>

#include "barycentra/core/simd.hpp"

namespace barycentra::geometry {

// A `Number` is a double, or a pack of them.
struct OpenAxes {
  using Pack = simd::Pack;

  // The shortest step from y to x.
  template <class Number>
  Number step(Index, Number x, Number y) const {
    return simd::packet::psub(x, y);
  }

  // The same, up to its sign.
  template <class Number>
  Number span(Index axis, Number x, Number y) const {
    return step(axis, x, y);
  }

  // The least of value(step), over the steps from y to x that may be shortest for a point near y.
  template <class Value>
  Pack least(Index axis, Pack x, Pack y, const Value& value) const {
    return value(step(axis, x, y));
  }

  // `loss` plus `rate` times what other ways may save, for points within `radius` of the step's
  // end.
  Pack with_shortcut(Index, Pack, Pack, Pack, Pack loss) const { return loss; }

  // The coordinate that stands for x.
  double reduced(Index, double x) const { return x; }

  // Its place on a line. An axis that has to be cut open is cut elsewhere in each turn.
  double unrolled(Index, double x, Index) const { return x; }
};

// Coordinates lie within half a period of 0. The way round is summed from its two parts, so that a
// short one keeps its digits.
struct PeriodicAxes {
  using Pack = simd::Pack;
  const double* halves;  // of the periods; infinity for an open axis
  Index stride;          // 0 if all axes share one

  double half(Index axis) const { return halves[axis * stride]; }

  template <class Number>
  Number around(Index axis, Number x, Number y) const {
    using namespace simd::packet;
    const Number end = pset1<Number>(half(axis));
    return padd(psub(end, pmax(x, y)), padd(end, pmin(x, y)));
  }

  template <class Number>
  Number step(Index axis, Number x, Number y) const {
    using namespace simd::packet;
    const Number direct = psub(x, y), other = around(axis, x, y);
    return pselect(pcmp_lt(other, pabs(direct)), against(direct, other), direct);
  }

  template <class Number>
  Number span(Index axis, Number x, Number y) const {
    using namespace simd::packet;
    return pmin(pabs(psub(x, y)), around(axis, x, y));
  }

  // No box is wider than a period, so a second turn is never shortest.
  template <class Value>
  Pack least(Index axis, Pack x, Pack y, const Value& value) const {
    const Pack direct = simd::sub(x, y);
    if (half(axis) == kInfinity) return value(direct);
    return simd::min(value(direct), value(against(direct, around(axis, x, y))));
  }

  // Past half a period, the other way is shorter by twice the excess.
  Pack with_shortcut(Index axis, Pack step, Pack radius, Pack rate, Pack loss) const {
    const Pack excess = simd::sub(simd::add(simd::abs(step), radius), simd::splat(half(axis)));
    return simd::mul_add(simd::add(rate, rate), simd::max(excess, simd::splat(0.0)), loss);
  }

  double reduced(Index axis, double x) const { return std::remainder(x, 2 * half(axis)); }

  // The cuts follow the golden ratio, and so keep far from the earlier ones.
  double unrolled(Index axis, double x, Index turn) const {
    const double turns = 0.618034 * static_cast<double>(turn);
    const double cut = half(axis) * (2 * (turns - std::floor(turns)) - 1);
    return half(axis) < kInfinity && x < cut ? x + 2 * half(axis) : x;
  }

 private:
  template <class Number>
  static Number against(Number direction, Number length) {
    using namespace simd::packet;
    return pselect(pcmp_lt(direction, pset1<Number>(0.0)), length, pnegate(length));
  }
};

class Axes {
 public:
  Axes() = default;
  // No period, one for all axes, or one each.
  explicit Axes(Buffer<double> periods) {
    for (double& period : periods) {
      if (!(period > 0)) throw std::invalid_argument("a period is not positive");
      period /= 2;
    }
    if (!periods.empty()) halves_ = std::make_shared<const Buffer<double>>(std::move(periods));
  }

  bool open() const { return !halves_; }
  bool fit(Index count) const {
    return open() || length(*halves_) == 1 || length(*halves_) == count;
  }

  // Returns work(axes), with axes of their own type, so that inner loops do not branch.
  template <class Work>
  auto visit(const Work& work) const {
    if (open()) return work(OpenAxes{});
    return work(PeriodicAxes{halves_->data(), length(*halves_) > 1});
  }

 private:
  std::shared_ptr<const Buffer<double>> halves_;
};

}  // namespace barycentra::geometry
