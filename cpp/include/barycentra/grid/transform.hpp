// The c-transform and the pushforward on grids, one axis at a time.
#pragma once

#include "barycentra/grid/envelope.hpp"

namespace barycentra::grid {

struct LineScratch {
  explicit LineScratch(const Axis& axis)
      : values(axis), masses(axis), envelope(axis), remap(axis), line(axis.size) {}

  LineBuffer values, masses;
  Envelope envelope;
  Remap remap;
  Buffer<double> line;
};

// One axis of the c-transform. `edges`, if given, receives the cells, line after line.
template <bool kSmooth>
void transform_axis(const Axis& axis, const double* in, double sign, double* out, double* edges,
                    int threads) {
  for_bundles<LineScratch>(axis, threads, [&](const Bundle& bundle, LineScratch& scratch) {
    scratch.values.load(bundle, in);
    for (Index k = 0; k < bundle.width; ++k) {
      scratch.envelope.build(scratch.values.line(bundle, in, k), sign);
      if (edges) scratch.envelope.right_edges(edges + (bundle.first + k) * axis.size);
      scratch.envelope.evaluate<kSmooth>(scratch.values.line(bundle, out, k));
    }
    scratch.values.store(bundle, out);
  });
}

// out(x) = min over nodes y of |x - y|^2 - potential(y); with kSmooth, over a spline of them.
template <bool kSmooth>
void c_transform(const Stack& stack, const double* potential, double* out, int threads) {
  for (int k = stack.axes() - 1; k >= 0; --k) {
    const bool first = k == stack.axes() - 1;
    transform_axis<kSmooth>(stack.axis(k), first ? potential : out, first ? -1 : 1, out, nullptr,
                            threads);
  }
}

inline bool is_empty(const double* line, Index size) {
  return line[size / 2] == 0 && view(line, size).maxCoeff() == 0;
}

// Moves `mass` to where its c-transform is attained. The separable transform is a chain of monotone
// maps of lines; undoing it in reverse order remaps each line exactly, so the cells' images tile
// the grid whatever the shear, and there is no moire.
//
// `edges` is scratch for axes - 1 stacks. gains[t] receives <mass_t, smooth c-transform>.
inline void push_forward(const Stack& stack, const double* potential, const double* mass,
                         double* out, double* edges, double* gains, int threads) {
  const int last = stack.axes() - 1;
  const auto edges_of = [&](int k) { return edges + (k - 1) * stack.count * stack.cells(); };
  for (int k = last; k > 0; --k) {
    transform_axis<true>(stack.axis(k), k == last ? potential : out, k == last ? -1 : 1, out,
                         edges_of(k), threads);
  }
  const Axis leading = stack.axis(0);
  const double* in = last == 0 ? potential : out;
  Buffer<double> line_gains(leading.outer * leading.inner, 0.0);
  for_bundles<LineScratch>(leading, threads, [&](const Bundle& bundle, LineScratch& scratch) {
    scratch.values.load(bundle, in);
    scratch.masses.load(bundle, mass);
    for (Index k = 0; k < bundle.width; ++k) {
      const double* masses = scratch.masses.line(bundle, mass, k);
      double* moved = scratch.values.line(bundle, out, k);
      if (is_empty(masses, leading.size)) {
        std::fill_n(moved, leading.size, 0.0);
        continue;
      }
      scratch.envelope.build(scratch.values.line(bundle, in, k), last == 0 ? -1 : 1);
      scratch.envelope.evaluate<true>(scratch.line.data());
      line_gains[bundle.first + k] = (view(scratch.line) * view(masses, leading.size)).sum();
      scratch.envelope.right_edges(scratch.line.data());
      scratch.remap(masses, scratch.line.data(), moved);
    }
    scratch.values.store(bundle, out);
  });
  for (int k = 1; k <= last; ++k) {
    const Axis axis = stack.axis(k);
    for_bundles<LineScratch>(axis, threads, [&](const Bundle& bundle, LineScratch& scratch) {
      scratch.values.load(bundle, out);
      for (Index j = 0; j < bundle.width; ++j) {
        double* line = scratch.values.line(bundle, out, j);
        if (is_empty(line, axis.size)) continue;
        scratch.remap(line, edges_of(k) + (bundle.first + j) * axis.size, line);
      }
      scratch.values.store(bundle, out);
    });
  }
  for (Index t = 0; t < stack.count; ++t) {
    gains[t] = view(&line_gains[t * leading.inner], leading.inner).sum();
  }
}

}  // namespace barycentra::grid
