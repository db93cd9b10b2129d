// Seeded inputs for the microbenchmarks.
#pragma once

#include <benchmark/benchmark.h>

#include <random>

#include "barycentra/core/simd.hpp"

namespace barycentra::bench {

inline Buffer<double> uniform(Index count, unsigned seed) {
  std::mt19937 random(seed);
  std::uniform_real_distribution<double> unit;
  Buffer<double> values(count);
  for (double& value : values) value = unit(random);
  return values;
}

inline Buffer<double> masses(Index count, unsigned seed) {
  Buffer<double> values = uniform(count, seed);
  view(values) /= view(values).sum();
  return values;
}

// Squared distances from one fixed cloud in the unit square to a seeded one.
inline Buffer<double> squared_distances(Index rows, Index cols, unsigned seed) {
  const Buffer<double> x = uniform(2 * rows, 0), y = uniform(2 * cols, seed + 1);
  Buffer<double> cost(rows * cols);
  for (Index i = 0; i < rows; ++i) {
    view(&cost[i * cols], cols) =
        (view(y).head(cols) - x[i]).square() + (view(y).tail(cols) - x[rows + i]).square();
  }
  return cost;
}

inline void report_rate(benchmark::State& state, const char* name, double per_iteration) {
  state.counters[name] = {per_iteration, benchmark::Counter::kIsIterationInvariantRate};
}

}  // namespace barycentra::bench
