#include <memory>
#include <optional>

#include "barycentra/flow/cheapest_pairs.hpp"
#include "barycentra/flow/max_flow.hpp"
#include "barycentra/flow/plan_gradient.hpp"
#include "plan.hpp"
#include "points.hpp"

namespace barycentra::bindings {
namespace {

CostRows matching(const HeldCost& held, const Doubles& source, const Doubles& target) {
  const CostRows cost = held.view();
  require(cost.rows == source.size() && cost.cols == target.size(),
          "the cost does not match the masses");
  return cost;
}

// Owns the arrays that the kernel borrows.
struct Simplex {
  Simplex(HeldCost costs, const Doubles& source, const Doubles& target, double slack, int threads)
      : held(std::move(costs)) {
    const CostRows cost = matching(held, source, target);
    without_gil([&] { kernel.emplace(cost, source.data(), target.data(), slack, threads); });
  }

  Simplex(const Formula& formula, const Doubles& x, const Doubles& y, const Doubles& source,
          const Doubles& target, double slack, int threads)
      : clouds{x, y} {
    const geometry::Metric metric = formula.between(x, y);
    require(metric.keeps_rows() && x.shape(0) == source.size() && y.shape(0) == target.size(),
            "one mass per point, on open axes");
    without_gil([&] {
      screen = std::make_shared<ScreenedCosts>(metric, PlacedPoints(metric, x).points,
                                               PlacedPoints(metric, y).points, threads);
      kernel.emplace(*screen, source.data(), target.data(), slack, threads);
    });
  }

  HeldCost held;
  std::vector<Doubles> clouds;
  std::shared_ptr<ScreenedCosts> screen;
  std::optional<NetworkSimplex> kernel;
};

// Runs rounds until the end, `pivots` pivots or `rounds` rounds.
const char* advance(Simplex& self, Index pivots, Index rounds) {
  NetworkSimplex& kernel = *self.kernel;
  const Index limit = kernel.pivots() + pivots;
  without_gil([&] {
    do {
      kernel.advance(limit - kernel.pivots());
    } while (--rounds > 0 && kernel.pivots() < limit &&
             kernel.state() == NetworkSimplex::State::kRunning);
  });
  constexpr const char* kNames[] = {"running", "optimal", "infeasible"};
  return kNames[static_cast<int>(kernel.state())];
}

py::tuple potentials(const Simplex& self) {
  Doubles source(self.kernel->cost().rows), target(self.kernel->cost().cols);
  double *u = source.mutable_data(), *v = target.mutable_data();
  without_gil([&] { extract_potentials(*self.kernel, u, v); });
  return py::make_tuple(source, target);
}

py::tuple greedy_vertex(const std::vector<Doubles>& marginals) {
  require(!marginals.empty(), "no marginals");
  const MassUnits units(view(marginals[0].data(), marginals[0].size()).sum());
  std::vector<Buffer<Flow>> flows;
  Index atoms = 0;
  for (const Doubles& marginal : marginals) {
    require(marginal.size() > 0, "an empty marginal");
    flows.push_back(units.to_flows(marginal.data(), marginal.size()));
    atoms += marginal.size();
  }
  Buffer<Index> tuples;
  Buffer<double> masses;
  without_gil([&] {
    northwest_corner(flows, [&](const Buffer<Index>& at, Flow flow) {
      Flow smallest = flows[0][at[0]];
      for (Index k = 1; k < length(at); ++k) smallest = std::min(smallest, flows[k][at[k]]);
      tuples.insert(tuples.end(), at.begin(), at.end());
      masses.push_back(is_residue(flow, smallest, atoms) ? 0 : units.to_mass(flow));
    });
  });
  return py::make_tuple(to_array(tuples).reshape({length(masses), length(flows)}),
                        to_array(masses));
}

py::tuple max_flow(const HeldCost& held, const Doubles& source, const Doubles& target) {
  const CostRows pairs = matching(held, source, target);
  require(!pairs.dense() && pairs.entries() < (Index{1} << 31), "needs under 2^31 sparse entries");
  double value = 0;
  MaxFlow::Node count = 0;
  Buffer<MaxFlow::Node> components;
  without_gil([&] {
    MaxFlow flow(pairs, source.data(), target.data());
    value = flow.value();
    components = flow.components(count);
  });
  return py::make_tuple(value, to_array(components), count);
}

// Per column, the least of cost - u, and where it is.
py::tuple cheapest_rows(const HeldCost& held, const Doubles& u) {
  const CostRows cost = held.view();
  require(u.size() == cost.rows, "one potential per row");
  Buffer<double> least(cost.cols, kInfinity);
  Buffer<Index> partners(cost.cols, 0);
  without_gil([&] { least_by_column(cost, u.data(), least.data(), partners.data()); });
  return py::make_tuple(to_array(least), to_array(partners));
}

// Per row, the least of cost - v, and the `count` columns where that is lowest.
py::tuple cheapest_columns(const HeldCost& held, const Doubles& v, int count) {
  const CostRows cost = held.view();
  require(v.size() == cost.cols && count > 0 && count <= geometry::Shortlist::kMost,
          "the sizes differ");
  Buffer<double> least(cost.rows);
  Buffer<Index> partners(cost.rows * count, 0);
  without_gil([&] { least_by_row(cost, v.data(), count, least.data(), partners.data()); });
  return py::make_tuple(to_array(least), to_array(partners).reshape({cost.rows, Index{count}}));
}

Doubles component_drops(const Array<std::int32_t>& higher, const Array<std::int32_t>& lower,
                        const Doubles& need, const Doubles& least) {
  require(higher.size() == need.size() && lower.size() == need.size(), "the sizes differ");
  Doubles drops(least.size(), least.data());
  separate_components(higher.data(), lower.data(), need.data(), need.size(), drops.mutable_data());
  return drops;
}

template <class Number>
Array<Number> gradient_of_plan(double power, const Array<Number>& x, const Array<Number>& y,
                               const Atoms& rows, const Atoms& columns, const Doubles& masses,
                               int threads) {
  require(x.ndim() == 2 && y.ndim() == 2 && x.shape(1) == y.shape(1) &&
              rows.size() == masses.size() && columns.size() == masses.size() &&
              all_within(rows, 0, x.shape(0)) && all_within(columns, 0, y.shape(0)),
          "the plan is for other points");
  Array<Number> gradient({x.shape(0), x.shape(1)});
  Number* out = gradient.mutable_data();
  without_gil([&] {
    plan_gradient({rows.data(), columns.data(), masses.data(), masses.size()}, power, x.data(),
                  x.shape(0), y.data(), x.shape(1), out, threads);
  });
  return gradient;
}

}  // namespace

void bind_flow(py::module_& module) {
  py::class_<HeldCost>(module, "CostRows", py::module_local())
      .def(py::init([](Doubles values) { return HeldCost{std::move(values)}; }))
      .def(py::init<Doubles, Array<std::int64_t>, Array<std::int32_t>, Index>());
  module.def("cheapest_rows", &cheapest_rows);
  module.def("cheapest_columns", &cheapest_columns);
  module.def("plan_gradient", &gradient_of_plan<double>);
  module.def("single_plan_gradient", &gradient_of_plan<float>);
  module.def("max_flow", &max_flow);
  module.def("component_drops", &component_drops);
  py::class_<Simplex>(module, "NetworkSimplex", py::module_local())
      .def(py::init<HeldCost, const Doubles&, const Doubles&, double, int>())
      .def(py::init<const Formula&, const Doubles&, const Doubles&, const Doubles&, const Doubles&,
                    double, int>())
      .def("allow_blocking", [](Simplex& self, double price,
                                double stranded) { self.kernel->allow_blocking(price, stranded); })
      .def("start_from",
           [](Simplex& self, const Doubles& potentials) {
             require(potentials.size() == self.kernel->cost().cols,
                     "one potential per target atom");
             without_gil([&] { self.kernel->start_from(potentials.data()); });
           })
      .def("resume",
           [](Simplex& self, const Doubles& potentials, const Atoms& rows, const Atoms& cols,
              const Doubles& masses, double share) {
             const CostRows cost = self.kernel->cost();
             resume(*self.kernel, {cost.rows, cost.cols}, potentials, rows, cols, masses, share);
           })
      .def("widened",
           [](const Simplex& self, HeldCost costs) {
             const CostRows before = self.kernel->cost(), after = costs.view();
             require(after.rows == before.rows && after.cols == before.cols, "the same shape");
             auto next = std::make_unique<Simplex>(self);
             next->held = std::move(costs);
             next->kernel->widen(after);
             return next;
           })
      .def("highest_cost",
           [](const Simplex& self) {
             const CostRows cost = self.kernel->cost();
             return view(cost.values, cost.entries()).maxCoeff();
           })
      .def("price", [](const Simplex& self) { return self.kernel->price(); })
      .def("advance", &advance)
      .def("potentials", &potentials)
      .def("plan", [](const Simplex& self) { return to_python(extract_plan(*self.kernel)); })
      .def("pivots", [](const Simplex& self) { return self.kernel->pivots(); })
      .def("lower_bound", [](const Simplex& self) { return self.kernel->lower_bound(); })
      .def("unplaced_mass", [](const Simplex& self) { return self.kernel->unplaced_mass(); });
  module.def("northwest_corner", &greedy_vertex);
}

}  // namespace barycentra::bindings
