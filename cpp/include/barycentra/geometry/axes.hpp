// How a step along one axis is measured. Every search and every length goes through these.
#pragma once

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

class Axes {
 public:
  Axes() = default;
  explicit Axes(const Buffer<double>& parameters) {
    if (!parameters.empty()) throw std::invalid_argument("no such axes");
  }

  bool open() const { return true; }
  bool fit(Index) const { return true; }

  // Returns work(axes), with axes of their own type, so that inner loops do not branch.
  template <class Work>
  auto visit(const Work& work) const {
    return work(OpenAxes{});
  }
};

}  // namespace barycentra::geometry
