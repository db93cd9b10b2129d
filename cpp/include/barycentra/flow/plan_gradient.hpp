// The gradient in x of the sum of  mass * |x[row] - y[column]| ** power  over a plan's entries.
#pragma once

#include <numeric>

#include "barycentra/core/thread_pool.hpp"

namespace barycentra {

struct PlanEntries {
  const std::int32_t *rows, *columns;
  const double* masses;
  Index count;
};

// Numbers are read and written once, in their own precision, and summed in double precision.
template <class Number>
void plan_gradient(PlanEntries plan, double power, const Number* x, Index x_count, const Number* y,
                   Index dimension, Number* gradient, int threads) {
  Buffer<Index> starts(x_count + 2, 0), order(plan.count);
  for (Index k = 0; k < plan.count; ++k) ++starts[plan.rows[k] + 2];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  for (Index k = 0; k < plan.count; ++k) order[starts[plan.rows[k] + 1]++] = k;

  using Row = Eigen::Array<Number, Eigen::Dynamic, 1>;
  const auto point = [&](const Number* all, Index atom) {
    return Eigen::Map<const Row>(all + atom * dimension, dimension).template cast<double>();
  };
  threads = threads_for(plan.count * (dimension + 16), 60'000, threads);
  parallel_ranges(threads, x_count, [&](Index first, Index last, int) {
    Buffer<double> sum(dimension);
    for (Index i = first; i < last; ++i) {
      if (i % 1024 == 1023) check_interrupt();
      view(sum) = 0;
      for (Index at = starts[i]; at < starts[i + 1]; ++at) {
        const auto step = point(x, i) - point(y, plan.columns[order[at]]);
        const double square = power == 2 ? 1 : step.square().sum();
        if (square == 0) continue;  // no direction
        view(sum) += plan.masses[order[at]] * power * std::pow(square, power / 2 - 1) * step;
      }
      Eigen::Map<Row>(gradient + i * dimension, dimension) = view(sum).template cast<Number>();
    }
  });
}

}  // namespace barycentra
