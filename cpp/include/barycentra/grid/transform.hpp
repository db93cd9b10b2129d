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
template <Over kOver>
void transform_axis(const Axis& axis, const double* in, double sign, double* out, double* edges,
                    int threads) {
  for_bundles<LineScratch>(axis, threads, [&](const Bundle& bundle, LineScratch& scratch) {
    scratch.values.load(bundle, in);
    for (Index k = 0; k < bundle.width; ++k) {
      scratch.envelope.build(scratch.values.line(bundle, in, k), sign);
      if (edges) scratch.envelope.right_edges(edges + (bundle.first + k) * axis.size);
      scratch.envelope.evaluate<kOver>(scratch.values.line(bundle, out, k),
                                       {0, static_cast<int>(axis.size)});
    }
    scratch.values.store(bundle, out);
  });
}

// out(x) = min over y of |x - y|^2 - potential(y).
template <Over kOver>
void c_transform(const Stack& stack, const double* potential, double* out, int threads) {
  for (int k = stack.axes() - 1; k >= 0; --k) {
    const bool first = k == stack.axes() - 1;
    transform_axis<kOver>(stack.axis(k), first ? potential : out, first ? -1 : 1, out, nullptr,
                          threads);
  }
}

// The separable transform is a chain of monotone maps of lines. Undoing it in reverse order remaps
// each line exactly, so the cells' images tile the grid whatever the shear, and there is no moire.
class RemapChain {
 public:
  // It will move along the first `axes` axes. `edges` has room for `axes - 1` stacks.
  RemapChain(const Stack& stack, int axes, double* edges, int threads)
      : stack_(stack), axes_(axes), edges_(edges), threads_(threads) {}

  // Moves `mass` along the first axis, if along any; else `out` is scratch. gains[t], if given,
  // receives <mass_t, c-transform>.
  template <Over kOver>
  void start(const double* potential, const double* mass, double* out, double* gains) const {
    const int last = stack_.axes() - 1;
    for (int k = last; k > 0; --k) {
      transform_axis<kOver>(stack_.axis(k), k == last ? potential : out, k == last ? -1 : 1, out,
                            k < axes_ ? edges_of(k) : nullptr, threads_);
    }
    const Axis leading = stack_.axis(0);
    const double* in = last == 0 ? potential : out;
    Buffer<double> line_gains(leading.outer * leading.inner, 0.0);
    for_bundles<LineScratch>(leading, threads_, [&](const Bundle& bundle, LineScratch& scratch) {
      scratch.values.load(bundle, in);
      scratch.masses.load(bundle, mass);
      for (Index k = 0; k < bundle.width; ++k) {
        const double* masses = scratch.masses.line(bundle, mass, k);
        double* moved = scratch.values.line(bundle, out, k);
        const Span span = Span::occupied(masses, leading.size);
        if (span.empty()) {
          std::fill_n(moved, leading.size, 0.0);
          continue;
        }
        scratch.envelope.build(scratch.values.line(bundle, in, k), last == 0 ? -1 : 1);
        if (gains) {
          scratch.envelope.evaluate<kOver>(scratch.line.data(), span);
          line_gains[bundle.first + k] = (view(&scratch.line[span.begin], span.size()) *
                                          view(masses + span.begin, span.size()))
                                             .sum();
        }
        if (axes_ == 0) continue;
        scratch.envelope.right_edges(scratch.line.data());
        scratch.remap(masses, span, scratch.line.data(), moved);
      }
      if (axes_ > 0) scratch.values.store(bundle, out);
    });
    for (Index t = 0; gains && t < stack_.count; ++t)
      gains[t] = view(&line_gains[t * leading.inner], leading.inner).sum();
  }

  // Then along each later axis k, in turn. `out` may be `mass`.
  void go_on(int k, const double* mass, double* out) const {
    const Axis axis = stack_.axis(k);
    for_bundles<LineScratch>(axis, threads_, [&](const Bundle& bundle, LineScratch& scratch) {
      scratch.values.load(bundle, mass);
      for (Index j = 0; j < bundle.width; ++j) {
        const double* line = scratch.values.line(bundle, mass, j);
        double* moved = scratch.values.line(bundle, out, j);
        if (const Span span = Span::occupied(line, axis.size); !span.empty()) {
          scratch.remap(line, span, edges_of(k) + (bundle.first + j) * axis.size, moved);
        } else if (moved != line) {
          std::fill_n(moved, axis.size, 0.0);
        }
      }
      scratch.values.store(bundle, out);
    });
  }

 private:
  double* edges_of(int k) const { return edges_ + (k - 1) * stack_.count * stack_.cells(); }

  const Stack& stack_;
  int axes_;
  double* edges_;
  int threads_;
};

// gains[t] receives <mass_t, exact c-transform>. `work` is scratch for one stack.
inline void exact_gains(const Stack& stack, const double* potential, const double* mass,
                        double* work, double* gains, int threads) {
  RemapChain(stack, 0, nullptr, threads).start<Over::kNodes>(potential, mass, work, gains);
}

// Moves `mass` to where its c-transform is attained.
inline void push_forward(const Stack& stack, const double* potential, const double* mass,
                         double* out, double* edges, double* gains, int threads) {
  const RemapChain chain(stack, stack.axes(), edges, threads);
  chain.start<Over::kSpline>(potential, mass, out, gains);
  for (int k = 1; k < stack.axes(); ++k) chain.go_on(k, out, out);
}

}  // namespace barycentra::grid
