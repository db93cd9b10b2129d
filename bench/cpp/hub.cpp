#include "barycentra/hub/box_search.hpp"
#include "barycentra/hub/relaxation.hpp"
#include "barycentra/multimarginal/scan.hpp"
#include "barycentra/multimarginal/tuple_system.hpp"
#include "problems.hpp"

extern "C" barycentra::Lapack::Dsterf dsterf_;
extern "C" barycentra::Lapack::Dstein dstein_;

namespace barycentra::bench {
namespace {

const hub::Goal kOptimum{1e3, 1e-12, 0, kInfinity, Index{1} << 60};

// Arguments: sets, points in each, dimension.
hub::Sets make_sets(const benchmark::State& state) {
  const Index count = state.range(0), size = state.range(1), dimension = state.range(2);
  hub::Sets sets{dimension,
                 {0},
                 Buffer<double>(count, 1.0 / count),
                 uniform(count * size * dimension, 0),
                 Buffer<double>(count * size, 0.0)};
  for (Index i = 1; i <= count; ++i) sets.start.push_back(i * size);
  return sets;
}

void box_search(benchmark::State& state) {
  const hub::Sets sets = make_sets(state);
  for (auto _ : state) benchmark::DoNotOptimize(hub::search_boxes(sets, kOptimum, 2).bound);
}
BENCHMARK(box_search)->Args({10, 200, 2})->Args({10, 200, 3})->UseRealTime();

void set_search(benchmark::State& state) {
  const hub::Sets sets = make_sets(state);
  for (auto _ : state) benchmark::DoNotOptimize(hub::search_sets(sets, kOptimum, 2).bound);
}
BENCHMARK(set_search)->Args({10, 12, 12})->UseRealTime();

void relaxation_100_steps(benchmark::State& state) {
  for (auto _ : state) {
    hub::Relaxation relaxation(make_sets(state), kInfinity, false, {dsterf_, dstein_}, 2);
    for (int step = 0; step < 100; ++step) relaxation.step();
  }
}
BENCHMARK(relaxation_100_steps)->Args({11, 13, 2})->UseRealTime();

void tuple_scan(benchmark::State& state) {
  const hub::Sets sets = make_sets(state);
  for (auto _ : state)
    benchmark::DoNotOptimize(
        multimarginal::Scan(sets, 0).cheapest(10, kInfinity, kInfinity, 2).bound);
  report_rate(state, "flops", 2.0 * state.range(2) * std::pow(state.range(1), state.range(0)));
}
BENCHMARK(tuple_scan)->Args({8, 10, 2})->UseRealTime();

void tuple_system(benchmark::State& state) {
  constexpr Index kInputs = 10, kAtoms = 100, kTuples = 10'000;
  const Buffer<double> draws = uniform(kTuples * kInputs, 0);
  Buffer<hub::Pick> tuples;
  for (Index k = 0; k < length(draws); ++k)
    tuples.push_back(static_cast<hub::Pick>((k % kInputs + draws[k]) * kAtoms));
  Cholesky system(kInputs * kAtoms);
  for (auto _ : state)
    multimarginal::factor_tuples(system, tuples.data(), kTuples, kInputs, draws.data(), 1e-12, 2);
}
BENCHMARK(tuple_system)->UseRealTime();

}  // namespace
}  // namespace barycentra::bench
