#include "barycentra/entropic/preconditioner.hpp"
#include "barycentra/entropic/separable_kernel.hpp"
#include "barycentra/entropic/sweep.hpp"
#include "barycentra/flow/max_flow.hpp"
#include "problems.hpp"

namespace barycentra::bench {
namespace {

constexpr Index kSize = 2000;

// The argument is 1 / reg; from about 1000 on the kernel is stored sparse.
struct Built {
  explicit Built(const benchmark::State& state) : reg(1.0 / state.range(0)) { rebuild(); }
  void rebuild() { kernels[0].rebuild(zeros.data(), reg, depth.data(), 2); }

  double reg;
  Buffer<double> cost = squared_distances(kSize, kSize, 0);
  Buffer<double> zeros = Buffer<double>(kSize, 0.0), ones = Buffer<double>(kSize, 1.0);
  Buffer<double> depth = Buffer<double>(kSize, 40.0);
  std::vector<entropic::GibbsKernel> kernels{entropic::GibbsKernel({kSize, kSize, cost.data()})};
};

void kernel_rebuild(benchmark::State& state) {
  Built built(state);
  for (auto _ : state) built.rebuild();
}
BENCHMARK(kernel_rebuild)->Arg(10)->Arg(2000)->UseRealTime();

void sweep(benchmark::State& state) {
  Built built(state);
  Buffer<double> products(kSize), factors(kSize), sums(kSize);
  const entropic::TransportRule rule{built.ones.data(), built.ones.data(), products.data(),
                                     factors.data()};
  for (auto _ : state) entropic::sweep_each(built.kernels, built.ones.data(), sums.data(), 2, rule);
  report_rate(state, "bytes", (built.kernels[0].dense() ? 8.0 : 12.0) * built.kernels[0].entries());
}
BENCHMARK(sweep)->Arg(10)->Arg(2000)->UseRealTime();

void approximate_cholesky(benchmark::State& state) {
  Built built(state);
  const Buffer<double> ground(kSize, 1e-6);
  entropic::Preconditioner factor;
  for (auto _ : state)
    factor.factor(built.kernels[0], built.ones.data(), 1, built.ones.data(), ground.data(), 2);
}
BENCHMARK(approximate_cholesky)->Arg(2000);

void separable_axis(benchmark::State& state) {
  const Index size = state.range(0);
  Buffer<double> logs(size);
  for (Index d = 0; d < size; ++d) logs[d] = -200.0 * d * d / (size * size);
  const entropic::AxisKernel kernel(logs.data(), size);
  Buffer<double> image = uniform(size * size, 0);
  for (auto _ : state) kernel.apply(image.data(), 1, size, 2);
  report_rate(state, "flops", 2 * std::pow(size, 3));
}
BENCHMARK(separable_axis)->Arg(256)->Arg(1024)->UseRealTime();

void maximum_flow(benchmark::State& state) {
  const Buffer<double> cost = squared_distances(kSize, kSize, 0), mass(kSize, 1.0);
  Buffer<std::int64_t> starts{0};
  Buffer<std::int32_t> columns;
  for (Index k = 0; k < kSize * kSize; ++k) {
    if (cost[k] < 0.005) columns.push_back(static_cast<std::int32_t>(k % kSize));
    if (k % kSize == kSize - 1) starts.push_back(length(columns));
  }
  const CostRows pairs{kSize, kSize, nullptr, starts.data(), columns.data()};
  for (auto _ : state) benchmark::DoNotOptimize(MaxFlow(pairs, mass.data(), mass.data()).value());
}
BENCHMARK(maximum_flow);

}  // namespace
}  // namespace barycentra::bench
