// Every family's kernels against brute force or a closed form, for platforms that have no Python.
#include <cstdio>
#include <random>

#include "barycentra/core/matrix.hpp"
#include "barycentra/entropic/separable_kernel.hpp"
#include "barycentra/entropic/sweep.hpp"
#include "barycentra/fixed/halpern/iteration.hpp"
#include "barycentra/fixed/halpern/rounding.hpp"
#include "barycentra/fixed/interior_point.hpp"
#include "barycentra/flow/geometric_simplex.hpp"
#include "barycentra/flow/max_flow.hpp"
#include "barycentra/gaussian/procrustes.hpp"
#include "barycentra/grid/transform.hpp"
#include "barycentra/hub/box_search.hpp"
#include "barycentra/hub/set_search.hpp"
#include "barycentra/line/centers.hpp"
#include "barycentra/multimarginal/scan.hpp"

namespace {

using namespace barycentra;
constexpr int kThreads = 2;
int passed = 0, failed = 0;

void expect(const char* what, double found, double truth, double tolerance = 1e-11) {
  const bool close = std::abs(found - truth) <= tolerance * std::max(1.0, std::abs(truth));
  ++(close ? passed : failed);
  if (!close) std::printf("%s: %.17g, not %.17g\n", what, found, truth);
}

Buffer<double> uniform(Index count) {
  static std::mt19937 random;
  Buffer<double> values(count);
  for (double& value : values) value = std::ldexp(static_cast<double>(random()), -32);
  return values;
}

Buffer<double> squared_distances(const Buffer<double>& x, const Buffer<double>& y) {
  Buffer<double> cost;
  for (const double from : x) {
    for (const double to : y) cost.push_back((from - to) * (from - to));
  }
  return cost;
}

// On a line, equal masses pair up in order.
void flow() {
  constexpr Index n = 400;
  Buffer<double> x = uniform(n), y = uniform(n);
  const Buffer<double> cost = squared_distances(x, y), ones(n, 1.0);
  NetworkSimplex simplex({n, n, cost.data()}, ones.data(), ones.data(), 0, kThreads);
  simplex.solve();
  std::sort(x.begin(), x.end());
  std::sort(y.begin(), y.end());
  const double truth = (view(x) - view(y)).square().sum();
  expect("transport", extract_plan(simplex).cost, truth);
  expect("its lower bound", simplex.lower_bound(), truth);

  const std::int64_t starts[] = {0, 2, 3};
  const std::int32_t columns[] = {0, 1, 0};
  const double supply[] = {1, 5}, demand[] = {2, 4};
  const CostRows pairs{2, 2, ones.data(), starts, columns};
  expect("maximum flow", MaxFlow(pairs, supply, demand).value(), 3);
}

// A cloud and its shifted copy are that shift apart, for a convex cost.
void searched_flow() {
  constexpr Index n = 2000;
  for (const auto& [dimension, power] : {std::pair<Index, double>{2, 2}, {3, 1.5}, {12, 2}}) {
    const Buffer<double> x = uniform(n * dimension), masses = uniform(n);
    Buffer<double> y = x;
    for (Index k = 0; k < n; ++k) y[k * dimension] += 0.5;
    GeometricSimplex simplex(geometry::Metric("euclidean", power).sized(dimension),
                             {x.data(), masses.data(), n}, {y.data(), masses.data(), n}, {}, 1e-12,
                             kThreads);
    while (!simplex.optimal()) simplex.advance(Index{1} << 40);
    const double truth = std::pow(0.5, power) * view(masses).sum();
    expect("searched transport", simplex.plan().cost, truth, 1e-9);
    expect("its lower bound", simplex.lower_bound(), truth, 1e-9);
  }
}

// With every pair listed, and from no flow at all.
double first_order_value(const fixed::Problem& problem) {
  const Index m = problem.support, n = problem.inputs[0].cost.cols, count = problem.count();
  Buffer<double> w(m, 1.0 / static_cast<double>(m)), f(count * m, 0.0), g(count * n, 0.0);
  Buffer<double> lambdas(problem.groups, 1.0 / static_cast<double>(problem.groups));
  std::vector<fixed::Listing> lists(count);
  std::vector<fixed::Anchor> anchors;
  for (Index t = 0; t < count; ++t) {
    const fixed::Input& input = problem.inputs[t];
    lists[t] = fixed::Listing::by_atom(n, m * n, [&](Index k) {
      return std::tuple(k % n, static_cast<fixed::Node>(k / n), input.cost.values[k], 0.0);
    });
    anchors.push_back({&lists[t], input.masses, &f[t * m], &g[t * n], input.weight, input.group});
  }
  for (int restart = 0; restart < 200; ++restart) {
    const fixed::Pace pace{restart < 50 ? 1 : 1e-2, 0.04, 1e-3};
    fixed::Halpern method(anchors, w.data(), m, lambdas.data(), problem.groups, pace, kThreads);
    method.run(20 + restart);
    method.finish();
  }
  view(w) /= view(w).sum();
  fixed::PrimalCertificate answer{w, {}};
  for (const fixed::Anchor& own : anchors) {
    fixed::Rounding rounding(*own.list, w.data(), m, own.masses, own.f, own.g, 1e-3);
    rounding.route(0, 100);
    Index listed = 0;
    answer.plans.push_back(rounding.plan(listed));
  }
  answer.total(problem);
  return answer.value;
}

// Copies of one cloud, shifted by 0 and 4: weights (1, 3) meet at 3, and the ball center at 2.
void averages_of_translates(Index n) {
  const Index m = 5 * n;
  const Buffer<double> cloud = uniform(n), even(n, 1.0 / static_cast<double>(n));
  Buffer<double> support, far = cloud;
  view(far) += 4;
  for (int shift = 0; shift <= 4; ++shift) {
    for (const double x : cloud) support.push_back(x + shift);
  }
  const Buffer<double> costs[] = {squared_distances(support, cloud),
                                  squared_distances(support, far)};
  for (const bool ball : {false, true}) {
    fixed::Problem problem{{{{m, n, costs[0].data()}, even.data(), ball ? 1 : 0.25, 0},
                            {{m, n, costs[1].data()}, even.data(), ball ? 1 : 0.75, ball}},
                           m,
                           1 + ball};
    fixed::InteriorPoint solver(problem, {kThreads, 4, 1e-2, ball}, {});
    const double truth = ball ? 4 : 3;
    for (int k = 0; k < 100 && solver.progress().mu > 1e-13 && solver.step();) ++k;
    solver.certify(1e-8);
    expect("interior point, upper bound", solver.primal().value, truth, 1e-7);
    expect("interior point, lower bound", solver.dual().value, truth, 1e-7);
    expect("Halpern's iteration", first_order_value(problem), truth, 1e-5);
  }
}

void interior_point() {
  for (const Index atoms : {20, 60})
    averages_of_translates(atoms);  // dense factors, then sparse ones
}

// Halfway between two samples, at any power, each pays for half of their distance.
void lines() {
  constexpr Index n = 300;
  Buffer<double> x = uniform(n), y = uniform(n), center(n);
  std::sort(x.begin(), x.end());
  std::sort(y.begin(), y.end());
  Buffer<Flow> levels(n);
  line::accumulate_levels(uniform(n).data(), n, levels.data());
  const line::Quantiles from{x.data(), levels.data(), n}, to{y.data(), levels.data(), n};
  for (const double power : {1.0, 1.5, 2.0}) {
    line::best_points({{from, 0.5}, {to, 0.5}}, levels.data(), n, {power}, kThreads, center.data());
    expect("barycenter on a line",
           line::transport_cost({center.data(), levels.data(), n}, to, {power}),
           line::transport_cost(from, to, {power}) / std::pow(2, power), 1e-9);
  }
}

void grids() {
  constexpr Index rows = 19, cols = 13, cells = rows * cols;
  const grid::Stack stack{1, {rows, cols}, {0.1, 0.2}};
  const Buffer<double> f = uniform(cells), masses = uniform(cells);
  Buffer<double> g(cells), moved(cells), edges(cells);
  grid::c_transform<grid::Over::kNodes>(stack, f.data(), g.data(), kThreads);
  for (Index x = 0; x < cells; ++x) {
    double least = kInfinity;
    for (Index y = 0; y < cells; ++y) {
      least = std::min(least, std::pow(0.1 * (x / cols - y / cols), 2) +
                                  std::pow(0.2 * (x % cols - y % cols), 2) - f[y]);
    }
    expect("c-transform", g[x], least);
  }
  double gain;
  grid::push_forward(stack, f.data(), masses.data(), moved.data(), edges.data(), &gain, kThreads);
  expect("the pushforward's total", view(moved).sum(), view(masses).sum());
}

void sweeps() {
  constexpr Index n = 150;
  const Buffer<double> cost = uniform(n * n), zeros(n, 0.0), ones(n, 1.0), depth(n, 40.0),
                       logs = uniform(n), offsets = uniform(n);
  std::vector<entropic::GibbsKernel> kernels(1, entropic::GibbsKernel({n, n, cost.data()}));
  kernels[0].rebuild(zeros.data(), 0.1, depth.data(), kThreads);
  Buffer<double> received(n), products(n), factors(n), truth(n, 0.0), smoothed = logs;
  entropic::sweep_each(
      kernels, ones.data(), received.data(), kThreads,
      entropic::TransportRule{ones.data(), depth.data(), products.data(), factors.data()});
  entropic::AxisKernel(offsets.data(), n).apply(smoothed.data(), 1, 1, kThreads);
  for (Index i = 0; i < n; ++i) {
    double row = 0, convolved = 0;
    for (Index j = 0; j < n; ++j) row += std::exp(-10 * cost[i * n + j]);
    for (Index j = 0; j < n; ++j) {
      truth[j] += std::exp(-10 * cost[i * n + j]) / row;
      convolved += std::exp(logs[j] + offsets[std::abs(i - j)]);
    }
    expect("log-convolution", smoothed[i], std::log(convolved));
  }
  for (Index j = 0; j < n; ++j) expect("sweep", received[j], truth[j]);
}

void hubs() {
  for (const Index d : {1, 2, 3, 5}) {
    const hub::Sets sets{
        d, {0, 40, 80, 120}, Buffer<double>(3, 1.0 / 3), uniform(120 * d), uniform(120)};
    double truth = kInfinity;
    for (hub::Pick k = 0; k < 64'000; ++k) {
      const hub::Pick picks[] = {k % 40, 40 + k / 40 % 40, 80 + k / 1600};
      truth = std::min(truth, sets.cost(picks));
    }
    const hub::Goal goal{1e3, 1e-13, 0, kInfinity, Index{1} << 60};
    expect("box search", hub::search_boxes(sets, goal, kThreads).bound, truth);
    expect("set search", hub::search_sets(sets, goal, kThreads).bound, truth);
    expect("tuple scan", multimarginal::Scan(sets, 0).cheapest(1, 1e3, kInfinity, kThreads).bound,
           truth);
  }
}

// x' (a' (a x)) = |a x|^2
void products() {
  Matrix a(131, 37), x(37, 1);
  a.entries() = view(uniform(131 * 37));
  x.entries() = view(uniform(37));
  const Matrix image = product(a, x, kThreads),
               back = product(inner_products(a, a, kThreads), x, 1);
  expect("thin products", dot(&x(0, 0), &back(0, 0), 37), dot(&image(0, 0), &image(0, 0), 131));
}

// A root that is a center's own with its rows reversed, times c, costs (c - 1)^2 |L|^2.
void gaussians() {
  const Index count = 43, order = 13, size = order * order;
  const Buffer<double> center = uniform(size);
  const Buffer<Index> owners(count, 0);
  Buffer<double> roots(count * size), partners(count * size), strengths(count * order),
      costs(count);
  for (Index k = 0; k < count * size; ++k)
    roots[k] = double(k / size + 1) * center[(order - 1 - k % size / order) * order + k % order];
  gaussian::pair_roots({count, order, center.data(), owners.data(), roots.data(), strengths.data(),
                        partners.data(), costs.data()},
                       kThreads);
  for (Index t = 0; t < count; ++t)
    expect("gaussians", costs[t], double(t * t) * view(center).square().sum());
}

void exponentials() {
  Buffer<double> powers = uniform(1003);
  view(powers) = 1399 * view(powers) - 699.5;
  Buffer<double> values = powers, edges{0, -701, -kInfinity, std::nan("")};
  simd::exponentiate(values.data(), length(values));
  for (Index k = 0; k < length(values); ++k)
    expect("exp", values[k] / std::exp(powers[k]), 1, 4 * kEpsilon);
  simd::exponentiate(edges.data(), length(edges));
  for (Index k = 0; k < length(edges); ++k) expect("exp at an edge", edges[k], k == 0, 0);
}

}  // namespace

int main() {
  for (const auto check : {flow, searched_flow, interior_point, lines, grids, sweeps, hubs,
                           products, gaussians, exponentials})
    check();
  std::printf("%d lanes: %d passed, %d failed\n", simd::kLanes, passed, failed);
  return failed > 0;
}
