#include "barycentra/core/cholesky.hpp"
#include "problems.hpp"

namespace barycentra::bench {
namespace {

void fill(Cholesky& factor) {
  factor.matrix().entries() = 0;
  for (Index i = 0; i < factor.size(); ++i) {
    for (Index j = 0; j < i; ++j) factor.matrix()(i, j) = -1;
    factor.lift(i, static_cast<double>(factor.size()));
  }
}

void factor_and_invert(benchmark::State& state) {
  const Index size = state.range(0);
  const int threads = static_cast<int>(state.range(1));
  Cholesky factor(size);
  fill(factor);
  const PanelMatrix original = factor.matrix();
  PanelMatrix sum = original, scratch;
  for (auto _ : state) {
    factor.matrix() = original;
    factor.factor(threads);
    add_inverse(sum, factor, scratch, threads);
  }
  report_rate(state, "flops", std::pow(size, 3));
}
BENCHMARK(factor_and_invert)->Args({100, 1})->Args({1000, 1})->Args({1000, 2})->UseRealTime();

void cholesky_solve(benchmark::State& state) {
  Cholesky factor(state.range(0));
  fill(factor);
  factor.factor(1);
  const Buffer<double> rhs = uniform(factor.size(), 0);
  for (auto _ : state) {
    Buffer<double> x = rhs;
    factor.solve(x.data());
    benchmark::DoNotOptimize(x.data());
  }
}
BENCHMARK(cholesky_solve)->Arg(100)->Arg(1000);

void empty_parallel_loop(benchmark::State& state) {
  for (auto _ : state) parallel_for(2, 2, [](Index, int) { benchmark::ClobberMemory(); });
}
BENCHMARK(empty_parallel_loop)->UseRealTime();

}  // namespace
}  // namespace barycentra::bench
