// An explicit plan between masses on nodes. It moves along one axis at a time, keeping the order
// within each line; the moves are orthogonal, so its cost is the sum of the lines' costs.
#pragma once

#include "barycentra/grid/transform.hpp"

namespace barycentra::grid {

// Sums of masses, with a last entry that nothing passes: size + 1 numbers for each line in turn.
template <int kLines>
void accumulate(const double* const (&lines)[kLines], Index size, double* totals) {
  double sums[kLines] = {};
  for (Index i = 0; i < size; ++i) {
    BARYCENTRA_UNROLL
    for (int k = 0; k < kLines; ++k) totals[k * (size + 1) + i] = sums[k] += lines[k][i];
  }
  for (int k = 0; k < kLines; ++k) totals[k * (size + 1) + size] = kInfinity;
}

// The plan that keeps the order between two lines, one entry at a time.
struct Walk {
  const double *from, *to;  // accumulated
  Index i, j, left;
  double level = 0;

  // Of the two lines of totals that begin here.
  Walk(const double* totals, Index size) : from(totals), to(totals + size + 1) {
    constexpr double kLeast = std::numeric_limits<double>::min();
    const auto below = [&](const double* line, double bound) {
      return count_below(line, static_cast<int>(size), bound);
    };
    const double end = std::min(from[size - 1], to[size - 1]);
    i = below(from, kLeast);
    j = below(to, kLeast);
    left = end < kLeast ? 0 : (below(from, end) - i) + (below(to, end) - j) + 1;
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

// Per grid, adds the cost of moving `from` onto `to` along one axis. On the last axis `to` is one
// grid for all.
inline void add_leg_costs(const Stack& stack, int k, const double* from, const double* to,
                          double* costs, int threads) {
  struct Scratch {
    explicit Scratch(const Axis& axis) : from(axis), to(axis), totals(4 * (axis.size + 1)) {}
    LineBuffer from, to;
    Buffer<double> totals;
  };
  const Axis axis = stack.axis(k);
  const Index lines = stack.cells() / axis.size;
  const bool shared = k == stack.axes() - 1;
  Buffer<double> by_line(axis.outer * axis.inner);
  const auto squared = [](double& sum) {
    return [&sum](Index i, Index j, double mass) {
      sum += mass * static_cast<double>((i - j) * (i - j));
    };
  };
  for_bundles<Scratch>(axis, threads, [&](const Bundle& bundle, Scratch& scratch) {
    scratch.from.load(bundle, from);
    if (!shared) scratch.to.load(bundle, to);
    const auto source = [&](Index line) { return scratch.from.line(bundle, from, line); };
    const auto target = [&](Index line) {
      return shared ? to + (bundle.first + line) % lines * axis.size
                    : scratch.to.line(bundle, to, line);
    };
    // Two lines at once, since each step waits for the one before.
    for (Index line = 0; line < bundle.width; line += 2) {
      const Index other = std::min(line + 1, bundle.width - 1);
      accumulate({source(line), target(line), source(other), target(other)}, axis.size,
                 scratch.totals.data());
      Walk first(&scratch.totals[0], axis.size),
          second(&scratch.totals[2 * axis.size + 2], axis.size);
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
  for (Index t = 0; t < stack.count; ++t)
    costs[t] += axis.spacing * axis.spacing * view(&by_line[t * lines], lines).sum();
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
                    Buffer<double> totals(2 * axis.size + 2);
                    for (Index task = begin; task < end; ++task) {
                      check_interrupt();
                      const Index slab = task / pieces, first = slab * axis.size;
                      const Index left = task % pieces * width / pieces,
                                  size = (task % pieces + 1) * width / pieces - left;
                      accumulate({&own[first], &wanted[slab % slabs * axis.size]}, axis.size,
                                 totals.data());
                      const auto row = [&](auto* grids, Index r) {
                        return view(grids + (first + r) * width + left, size);
                      };
                      for (Index r = 0; r < axis.size; ++r) row(out, r).setZero();
                      for (Walk walk(totals.data(), axis.size); walk.left > 0; --walk.left) {
                        walk.step([&](Index i, Index j, double mass) {
                          if (mass > 0) row(out, j) += mass / own[first + i] * row(moved, i);
                        });
                      }
                    }
                  });
}

// Follows the potential's remaps, levelled after each so that the last axis can reach the target.
// `stops` receives the masses after each axis but the last; `work` is scratch for as many.
inline void route(const Stack& stack, const double* potential, const double* mass,
                  const double* target, double* stops, double* work, double* costs, int threads) {
  const int last = stack.axes() - 1;
  const Index size = stack.count * stack.cells();
  const RemapChain chain(stack, last, work + size, threads);
  if (last > 0) chain.start<Over::kSpline>(potential, mass, work, nullptr);
  std::fill_n(costs, stack.count, 0.0);
  for (int k = 0; k < last; mass = stops + k++ * size) {
    if (k > 0) chain.go_on(k, mass, work);
    level_rows(stack, k, work, target, stops + k * size, threads);
    add_leg_costs(stack, k, mass, stops + k * size, costs, threads);
  }
  add_leg_costs(stack, last, mass, target, costs, threads);
}

}  // namespace barycentra::grid
