#include "barycentra/flow/transport_solution.hpp"
#include "problems.hpp"

namespace barycentra::bench {
namespace {

void network_simplex(benchmark::State& state) {
  const Index size = state.range(0);
  const auto cost = squared_distances(size, size, 0), a = masses(size, 1), b = masses(size, 2);
  for (auto _ : state) {
    NetworkSimplex simplex({size, size, cost.data()}, a.data(), b.data(), 0, 2);
    simplex.solve();
    benchmark::DoNotOptimize(extract_plan(simplex).cost);
  }
}
BENCHMARK(network_simplex)->Arg(32)->Arg(100)->Arg(1000)->UseRealTime();

void cheapest_in_rows(benchmark::State& state) {
  const Index size = state.range(0);
  const auto cost = squared_distances(size, size, 0), shift = uniform(size, 1);
  const CostRows rows{size, size, cost.data()};
  for (auto _ : state) {
    for (Index i = 0; i < size; ++i) benchmark::DoNotOptimize(rows.cheapest<4>(i, shift.data(), 0));
  }
  report_rate(state, "bytes", 8.0 * size * size);
}
BENCHMARK(cheapest_in_rows)->Arg(200)->Arg(4000);

void greedy_vertex(benchmark::State& state) {
  std::vector<Buffer<Flow>> flows;
  for (unsigned k = 0; k < 10; ++k)
    flows.push_back(MassUnits(1).to_flows(masses(1000, k).data(), 1000));
  for (auto _ : state) {
    northwest_corner(flows,
                     [](const Buffer<Index>&, Flow flow) { benchmark::DoNotOptimize(flow); });
  }
}
BENCHMARK(greedy_vertex);

}  // namespace
}  // namespace barycentra::bench
