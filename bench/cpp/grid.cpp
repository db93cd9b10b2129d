#include "barycentra/grid/ascent.hpp"
#include "barycentra/grid/poisson.hpp"
#include "barycentra/grid/transform.hpp"
#include "problems.hpp"

namespace barycentra::bench {
namespace {

constexpr Index kSide = 1024, kCells = kSide * kSide;
const grid::Stack kImage{1, {kSide, kSide}, {1.0, 1.0}};

Buffer<double> wavy_potential() {
  Buffer<double> values(kCells);
  for (Index k = 0; k < kCells; ++k) {
    values[k] = 2000 * std::sin(0.01 * (k / kSide)) * std::cos(0.013 * (k % kSide));
  }
  return values;
}

void c_transform(benchmark::State& state) {
  const Buffer<double> potential = wavy_potential();
  Buffer<double> out(kCells);
  for (auto _ : state)
    grid::c_transform<grid::Over::kNodes>(kImage, potential.data(), out.data(), 2);
  report_rate(state, "cells", kCells);
}
BENCHMARK(c_transform)->UseRealTime();

void push_forward(benchmark::State& state) {
  const Buffer<double> potential = wavy_potential(), mass = masses(kCells, 0);
  Buffer<double> out(kCells), edges(kCells);
  double gain;
  for (auto _ : state) {
    grid::push_forward(kImage, potential.data(), mass.data(), out.data(), edges.data(), &gain, 2);
  }
  report_rate(state, "cells", kCells);
}
BENCHMARK(push_forward)->UseRealTime();

void poisson(benchmark::State& state) {
  grid::Poisson<float> inverse(kImage, true, 2);
  Buffer<double> values(kCells, 0.0);
  for (auto _ : state) inverse.solve(values.data(), 1);
  report_rate(state, "cells", kCells);
}
BENCHMARK(poisson)->UseRealTime();

void accelerate(benchmark::State& state) {
  const Buffer<double> gradient = uniform(kCells, 0), target = masses(kCells, 1), step{1.0};
  Buffer<double> velocity(kCells, 0.0), potential(kCells, 0.0);
  double charge;
  for (auto _ : state) {
    grid::accelerate(1, kCells, gradient.data(), step.data(), 0.5, velocity.data(),
                     potential.data(), target.data(), &charge, 2);
  }
  report_rate(state, "bytes", 48.0 * kCells);
}
BENCHMARK(accelerate)->UseRealTime();

}  // namespace
}  // namespace barycentra::bench
