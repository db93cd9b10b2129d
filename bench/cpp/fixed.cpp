#include "barycentra/fixed/interior_point.hpp"
#include "problems.hpp"

namespace barycentra::bench {
namespace {

// A ball center after five iterations. Arguments: inputs, support, atoms per input.
struct Midway {
  explicit Midway(const benchmark::State& state) {
    const Index count = state.range(0), rows = state.range(1), cols = state.range(2);
    fixed::Problem problem{{}, rows, count};
    for (unsigned t = 0; t < count; ++t) {
      const double* cost = arrays.emplace_back(squared_distances(rows, cols, t)).data();
      problem.inputs.push_back(
          {{rows, cols, cost}, arrays.emplace_back(masses(cols, t)).data(), 1, t});
    }
    const fixed::Options options{2, 4, 1e-3, rows > count * cols};
    solver = std::make_unique<fixed::InteriorPoint>(problem, options, Buffer<double>());
    for (int k = 0; k < 5; ++k) solver->step();
  }

  std::vector<Buffer<double>> arrays;
  std::unique_ptr<fixed::InteriorPoint> solver;
};

void normal_equations_factor(benchmark::State& state) {
  const Midway run(state);
  for (auto _ : state) run.solver->newton().factor(1e-12);
}
BENCHMARK(normal_equations_factor)->Args({30, 100, 100})->Args({3, 10000, 100})->UseRealTime();

void newton_direction(benchmark::State& state) {
  const Midway run(state);
  fixed::Direction direction(run.solver->problem(), 0);
  run.solver->newton().factor(1e-12);
  for (auto _ : state) run.solver->newton().predict(direction);
}
BENCHMARK(newton_direction)->Args({30, 100, 100})->Args({3, 10000, 100})->UseRealTime();

void price_block(benchmark::State& state) {
  const Midway run(state);
  const fixed::Block& block = run.solver->point().blocks[0];
  fixed::Pricer pricer(block.rows, block.cols);
  for (auto _ : state) pricer.scan(block, 1, [](Index) { return 0.0; });
  report_rate(state, "pairs", static_cast<double>(block.rows * block.cols));
}
BENCHMARK(price_block)->Args({2, 100, 100})->Args({2, 1000, 1000});

}  // namespace
}  // namespace barycentra::bench
