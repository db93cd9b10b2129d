#include <optional>

#include "barycentra/fixed/interior_point.hpp"
#include "plan.hpp"

namespace barycentra::bindings {
namespace {

using namespace fixed;

Problem make_problem(const std::vector<Doubles>& costs, const std::vector<Doubles>& masses,
                     const Doubles& weights, const Array<Index>& groups) {
  const Index count = length(costs);
  require(count > 0 && length(masses) == count && weights.size() == count && groups.size() == count,
          "one cost, marginal, weight and group per input");
  Problem problem;
  problem.support = dense_cost(costs[0]).rows;
  for (Index t = 0; t < count; ++t) {
    const CostRows cost = dense_cost(costs[t]);
    require(cost.rows == problem.support && cost.cols == masses[t].size() && groups.at(t) >= 0,
            "a cost does not match its input");
    problem.inputs.push_back({cost, masses[t].data(), weights.at(t), groups.at(t)});
    problem.groups = std::max(problem.groups, groups.at(t) + 1);
  }
  return problem;
}

// Owns the arrays that the kernel borrows.
struct Solver {
  Solver(std::vector<Doubles> cost_list, std::vector<Doubles> mass_list, const Doubles& weights,
         const Array<Index>& groups, const Doubles& guess, int threads, Index neighbours,
         double cost_unit, bool on_atoms)
      : costs(std::move(cost_list)), masses(std::move(mass_list)) {
    Problem problem = make_problem(costs, masses, weights, groups);
    require(guess.size() == 0 || guess.size() == problem.support, "the guess has the wrong size");
    Buffer<double> start = to_buffer(guess);
    without_gil([&] {
      kernel.emplace(std::move(problem), Options{threads, neighbours, cost_unit, on_atoms},
                     std::move(start));
    });
  }

  std::vector<Doubles> costs, masses;
  std::optional<InteriorPoint> kernel;
};

py::dict progress(const Solver& self) {
  using py::literals::operator""_a;
  const Progress& now = self.kernel->progress();
  return py::dict("lower_bound"_a = self.kernel->dual().value,
                  "upper_bound"_a = self.kernel->primal().value, "objective"_a = now.objective,
                  "infeasibility"_a = now.infeasibility, "mu"_a = now.mu, "arcs"_a = now.arcs);
}

py::tuple primal(const Solver& self) {
  py::list plans;
  for (const SparsePlan& plan : self.kernel->primal().plans) plans.append(to_python(plan));
  return py::make_tuple(to_array(self.kernel->primal().masses), plans);
}

py::tuple dual(const Solver& self) {
  const Problem& problem = self.kernel->problem();
  const DualCertificate& best = self.kernel->dual();
  return py::make_tuple(to_array(best.lambda),
                        to_array(best.potentials).reshape({problem.count(), problem.support}));
}

// The point and its predictor direction, for comparison with a dense solve.
py::dict newton_probe(Solver& self, double lift) {
  using py::literals::operator""_a;
  Iterate& point = self.kernel->point();
  Direction direction(point.problem, 0);
  self.kernel->newton().factor(lift);
  self.kernel->newton().predict(direction);
  py::list blocks;
  for (const Block& block : point.blocks) {
    const auto arcs = [&](const auto& array) { return py::array(block.arcs, array.data()); };
    blocks.append(py::dict("row"_a = arcs(block.row), "col"_a = arcs(block.col),
                           "x"_a = arcs(block.x), "s"_a = arcs(block.s), "y"_a = to_array(block.y),
                           "dx"_a = arcs(block.steps[0].x), "ds"_a = arcs(block.steps[0].s)));
  }
  return py::dict("blocks"_a = blocks, "w"_a = to_array(point.shared.masses),
                  "lambda"_a = to_array(point.shared.groups), "z"_a = to_array(point.slack),
                  "r"_a = point.shared.radius, "dw"_a = to_array(direction.shared.masses),
                  "dlambda"_a = to_array(direction.shared.groups));
}

}  // namespace

void bind_fixed(py::module_& module) {
  py::class_<Solver>(module, "InteriorPoint", py::module_local())
      .def(py::init<std::vector<Doubles>, std::vector<Doubles>, const Doubles&, const Array<Index>&,
                    const Doubles&, int, Index, double, bool>())
      .def("step",
           [](Solver& self) {
             bool moved = false;
             without_gil([&] { moved = self.kernel->step(); });
             return moved;
           })
      .def("certify",
           [](Solver& self, double negligible) {
             without_gil([&] { self.kernel->certify(negligible); });
           })
      .def("factor", [](Solver& self,
                        double lift) { without_gil([&] { self.kernel->newton().factor(lift); }); })
      .def("progress", &progress)
      .def("primal", &primal)
      .def("dual", &dual)
      .def("newton_probe", &newton_probe);
}

}  // namespace barycentra::bindings
