// An explicit plan between masses on nodes. It moves along one axis at a time, keeping the order
// within each line; the moves are orthogonal, so its cost is the sum of the lines' costs.
#pragma once

#include "barycentra/grid/transform.hpp"

namespace barycentra::grid {

// Sums of masses, with a last entry that nothing passes.
inline void accumulate(const double* masses, Index size, double* totals) {
  double total = 0;
  for (Index i = 0; i < size; ++i) totals[i] = total += masses[i];
  totals[size] = kInfinity;
}

// The plan that keeps the order between two lines, one entry at a time.
struct Walk {
  const double *from, *to;  // accumulated
  Index i, j, left;
  double level = 0, end;

  Walk(const double* from_totals, const double* to_totals, Index size)
      : from(from_totals), to(to_totals), end(std::min(from[size - 1], to[size - 1])) {
    i = std::upper_bound(from, from + size, 0.0) - from;
    j = std::upper_bound(to, to + size, 0.0) - to;
    left = end > 0 ? (std::lower_bound(from, from + size, end) - from - i) +
                         (std::lower_bound(to, to + size, end) - to - j) + 1
                   : 0;
  }

  // Calls visit(i, j, mass), with no branch.
  template <class Visit>
  EIGEN_ALWAYS_INLINE void step(const Visit& visit) {
    const double next = std::min(from[i], to[j]);
    visit(i, j, next - level);
    level = next;
    const bool onward = from[i] <= to[j];
    i += onward;
    j += !onward;
  }
};

// Per grid, adds the cost of moving `from` onto `to` along one axis; `to` may be one grid for all.
inline void add_leg_costs(const Stack& stack, int k, const double* from, const double* to,
                          bool shared, double* costs, int threads) {
  struct Scratch {
    explicit Scratch(const Axis& axis) : from(axis), to(axis), totals(4 * (axis.size + 1)) {}
    LineBuffer from, to;
    Buffer<double> totals;
  };
  Axis axis = stack.axis(k);
  axis.outer /= stack.count;
  Buffer<double> by_line(axis.outer * axis.inner);
  const auto squared = [](double& sum) {
    return [&sum](Index i, Index j, double mass) {
      sum += mass * static_cast<double>((i - j) * (i - j));
    };
  };
  for (Index t = 0; t < stack.count; ++t) {
    const double *source = from + t * stack.cells(),
                 *target = to + (shared ? 0 : t * stack.cells());
    for_bundles<Scratch>(axis, threads, [&](const Bundle& bundle, Scratch& scratch) {
      scratch.from.load(bundle, source);
      scratch.to.load(bundle, target);
      const auto walk = [&](Index line, Index slot) {
        double *a = &scratch.totals[2 * slot * (axis.size + 1)], *b = a + axis.size + 1;
        accumulate(scratch.from.line(bundle, source, line), axis.size, a);
        accumulate(scratch.to.line(bundle, target, line), axis.size, b);
        return Walk(a, b, axis.size);
      };
      // Two lines at once, since each step waits for the one before.
      for (Index line = 0; line < bundle.width; line += 2) {
        const Index other = std::min(line + 1, bundle.width - 1);
        Walk first = walk(line, 0), second = walk(other, 1);
        double first_cost = 0, second_cost = 0;
        const Index together = std::min(first.left, second.left);
        for (Index p = 0; p < together; ++p)
          first.step(squared(first_cost)), second.step(squared(second_cost));
        for (Index p = together; p < first.left; ++p) first.step(squared(first_cost));
        for (Index p = together; p < second.left; ++p) second.step(squared(second_cost));
        by_line[bundle.first + line] = first_cost;
        by_line[bundle.first + other] = second_cost;
      }
    });
    costs[t] += axis.spacing * axis.spacing * view(by_line).sum();
  }
}

// Shifts whole rows along an axis, in order, until each has the total that it has in the target.
inline void level_rows(const Stack& stack, int k, const double* moved, const double* target,
                       double* out, int threads) {
  const Axis axis = stack.axis(k);
  const Index slabs = axis.outer / stack.count, width = axis.inner;
  Buffer<double> own(axis.outer * axis.size), wanted(slabs * axis.size);
  const auto add_up = [&](const double* grids, Buffer<double>& sums) {
    parallel_ranges(threads_for(length(sums) * width, kThreadedCells, threads), length(sums),
                    [&](Index begin, Index end, int) {
                      for (Index r = begin; r < end; ++r)
                        sums[r] = view(grids + r * width, width).abs().sum();
                    });
  };
  add_up(moved, own);
  add_up(target, wanted);
  const Index pieces = axis.outer < threads && width >= size_switch(128, 2) ? threads : 1;
  parallel_ranges(threads_for(axis.outer * axis.size * width, kThreadedCells, threads),
                  axis.outer * pieces, [&](Index begin, Index end, int) {
                    Buffer<double> from(axis.size + 1), to(axis.size + 1);
                    for (Index task = begin; task < end; ++task) {
                      check_interrupt();
                      const Index slab = task / pieces, first = slab * axis.size;
                      const Index left = task % pieces * width / pieces,
                                  size = (task % pieces + 1) * width / pieces - left;
                      accumulate(&own[first], axis.size, from.data());
                      accumulate(&wanted[slab % slabs * axis.size], axis.size, to.data());
                      const auto row = [&](auto* grids, Index r) {
                        return view(grids + (first + r) * width + left, size);
                      };
                      for (Index r = 0; r < axis.size; ++r) row(out, r).setZero();
                      for (Walk walk(from.data(), to.data(), axis.size); walk.left > 0;
                           --walk.left) {
                        walk.step([&](Index i, Index j, double mass) {
                          if (mass > 0) row(out, j) += mass / own[first + i] * row(moved, i);
                        });
                      }
                    }
                  });
}

// Follows the potential's remaps, levelled after each so that the last axis can reach the target.
// `stops` receives the masses after each axis but the last; `work` is scratch for as many stacks as
// axes.
inline void route(const Stack& stack, const double* potential, const double* mass,
                  const double* target, double* stops, double* work, double* costs, int threads) {
  const int last = stack.axes() - 1;
  const Index size = stack.count * stack.cells();
  const RemapChain chain(stack, work + size, threads);
  if (last > 0) chain.start(potential, mass, work, costs);
  std::fill_n(costs, stack.count, 0.0);
  for (int k = 0; k < last; mass = stops + k++ * size) {
    if (k > 0) chain.go_on(k, mass, work);
    level_rows(stack, k, work, target, stops + k * size, threads);
    add_leg_costs(stack, k, mass, stops + k * size, false, costs, threads);
  }
  add_leg_costs(stack, last, mass, target, true, costs, threads);
}

}  // namespace barycentra::grid
