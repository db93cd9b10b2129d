#include "barycentra/flow/batch.hpp"
#include "barycentra/geometry/nearest.hpp"
#include "plan.hpp"
#include "points.hpp"

namespace barycentra::bindings {
namespace {

GeometricSimplex::Input input_of(const Doubles& points, const Doubles& masses) {
  require(points.shape(0) == masses.size(), "one mass per point");
  return {points.data(), masses.data(), masses.size()};
}

std::unique_ptr<GeometricSimplex> make_simplex(const Formula& formula, const Doubles& x,
                                               const Doubles& a, const Doubles& y, const Doubles& b,
                                               double price, bool grows, double accuracy,
                                               int threads) {
  const geometry::Metric metric = formula.between(x, y);
  const GeometricSimplex::Input source = input_of(x, a), target = input_of(y, b);
  std::unique_ptr<GeometricSimplex> simplex;
  without_gil([&] {
    simplex = std::make_unique<GeometricSimplex>(metric, source, target, Gain{price, grows},
                                                 accuracy, threads);
  });
  return simplex;
}

// Runs until the end, `pivots` pivots or `rounds` rounds on the finest level.
const char* advance_levels(GeometricSimplex& self, Index pivots, Index rounds) {
  const Index limit = self.pivots() + pivots;
  without_gil([&] {
    while (!self.optimal() && self.pivots() < limit && rounds > 0) {
      self.advance(limit - self.pivots());
      rounds -= self.finest();
    }
  });
  return self.optimal() ? "optimal" : "running";
}

template <class T, class Stored>
py::tuple per_atom(const GeometricSimplex& self, const Buffer<Stored>& per_node, T absent) {
  const Buffer<T> values(per_node.begin(), per_node.end());
  Array<T> source(self.atoms(0)), target(self.atoms(1));
  self.scatter(0, values.data(), absent, source.mutable_data());
  self.scatter(1, values.data() + (self.finest() ? self.level()->network().sources : 0), absent,
               target.mutable_data());
  return py::make_tuple(source, target);
}

// Per asker, the least cost minus potential, and the partner that has it.
py::tuple nearest_partners(const Formula& formula, const Doubles& askers, const Doubles& partners,
                           const Doubles& potentials, const Doubles& takers, const Atoms& taken_by,
                           double forgiven, int threads) {
  const geometry::Metric metric = formula.between(askers, partners);
  formula.between(takers, partners);
  require(potentials.size() == partners.shape(0) && taken_by.size() == potentials.size() &&
              all_within(taken_by, -1, takers.shape(0)),
          "one potential and one taker per partner");
  Buffer<double> least(askers.shape(0));
  Buffer<geometry::Atom> found(least.size());
  without_gil([&] {
    const auto cloud = [&](const Doubles& points) {
      return geometry::Cloud::of(metric, points.data(), points.shape(0));
    };
    geometry::Partners(metric, cloud(partners), potentials.data(), cloud(takers), taken_by.data(),
                       threads)
        .transform(cloud(askers), forgiven, threads, least.data(), found.data());
  });
  return py::make_tuple(to_array(least), to_array(found));
}

// The costs of a flat metric, without its cutoff, and the highest.
py::tuple cost_matrix(const Formula& formula, const Doubles& x, const Doubles& y, int threads) {
  const geometry::Metric metric = formula.sized_for(x, y);
  require(metric.is_flat(), "the metric is not flat");
  Doubles costs({x.shape(0), y.shape(0)});
  double *out = costs.mutable_data(), highest = 0;
  without_gil([&] {
    const PlacedPoints rows(metric, x), columns(metric, y);
    highest = geometry::PointPanels(metric, columns.points).fill_costs(rows.points, out, threads);
  });
  return py::make_tuple(costs, highest);
}

Atoms spatial_order(const Formula& formula, const Doubles& points, int threads) {
  const geometry::Metric metric = formula.between(points, points);
  Buffer<geometry::Atom> order(points.shape(0));
  std::iota(order.begin(), order.end(), 0);
  without_gil([&] {
    geometry::SpatialSort(geometry::Cloud::of(metric, points.data(), length(order)),
                          metric.dimension, order, threads);
  });
  return to_array(order);
}

// `cost` is a matrix, or a formula for the points.
SmallProblem small_problem(const Doubles& a, const Doubles& b, const Doubles& cost) {
  require(cost.size() == a.size() * b.size(), "the cost does not match the masses");
  return {{nullptr, a.data(), a.size()}, {nullptr, b.data(), b.size()}, cost.data(), {}};
}
SmallProblem small_problem(const Doubles& a, const Doubles& b, const Doubles& x, const Doubles& y,
                           const Formula& cost) {
  const geometry::Metric metric = cost.between(x, y);
  return {input_of(x, a), input_of(y, b), nullptr, metric};
}

// Each problem is (source, target, cost), or (source, target, x, y) with a formula. An answer is
// None, or the plan, both potentials, the lower bound, the pivots and the plan's audit.
py::list transport_batch(const std::vector<std::vector<Doubles>>& batch, const py::list& formulas,
                         int threads) {
  std::vector<SmallProblem> problems;
  for (const auto& arrays : batch) {
    require(arrays.size() == 3 || arrays.size() == 4, "three or four arrays");
    problems.push_back(arrays.size() == 3
                           ? small_problem(arrays[0], arrays[1], arrays[2])
                           : small_problem(arrays[0], arrays[1], arrays[2], arrays[3],
                                           formulas[problems.size()].cast<const Formula&>()));
  }
  std::vector<SmallAnswer> answers(problems.size());
  without_gil([&] {
    parallel_for(threads, length(problems), [&](Index k, int) {
      check_interrupt();
      answers[k] = SmallSolver(problems[k], length(problems) == 1 ? threads : 1).whole();
    });
  });
  py::list results;
  for (Index k = 0; k < length(answers); ++k) {
    const SmallAnswer& answer = answers[k];
    if (!answer.finished) {
      results.append(py::none());
      continue;
    }
    const Doubles u(problems[k].source.count, answer.potentials.data());
    const Doubles v(problems[k].target.count, answer.potentials.data() + problems[k].source.count);
    results.append(py::make_tuple(to_python(answer.plan), u, v, answer.lower_bound, answer.pivots,
                                  to_python(answer.audit)));
  }
  return results;
}

// Per pair of inputs: whether it was solved, both bounds and the plan's audit. With a formula,
// `arrays` has each input's points; without, one cost matrix.
Doubles pairwise_bounds(const std::vector<Doubles>& masses, const std::vector<Doubles>& arrays,
                        const Formula* formula, const Atoms& pairs, int threads) {
  require(arrays.size() == (formula ? masses.size() : 1) && all_within(pairs, 0, length(masses)),
          "the sizes differ");
  std::vector<SmallProblem> problems;
  for (Index k = 0; k + 1 < pairs.size(); k += 2) {
    const geometry::Atom i = pairs.data()[k], j = pairs.data()[k + 1];
    problems.push_back(formula ? small_problem(masses[i], masses[j], arrays[i], arrays[j], *formula)
                               : small_problem(masses[i], masses[j], arrays[0]));
  }
  constexpr Index kFigures = 8;
  Buffer<double> figures(kFigures * problems.size());
  without_gil([&] {
    parallel_for(threads, length(problems), [&](Index k, int) {
      check_interrupt();
      const SmallAnswer answer = SmallSolver(problems[k], 1).bounds();
      const PlanAudit& audit = answer.audit;
      const double row[kFigures] = {answer.finished * 1.0, answer.lower_bound, answer.plan.cost,
                                    audit.row_error,       audit.column_error, audit.cost,
                                    audit.cost_size,       audit.mass};
      std::copy_n(row, kFigures, &figures[k * kFigures]);
    });
  });
  return to_array(figures).reshape({length(problems), kFigures});
}

}  // namespace

void bind_geometry(py::module_& module) {
  using Self = GeometricSimplex;
  py::class_<Formula>(module, "Formula", py::module_local())
      .def(py::init<std::string, double, double, const Doubles&>());
  module.attr("tree_dimensions") = geometry::Pricing::kMostTreeDimensions;
  module.attr("most_dense_pairs") = SmallSolver::kMostDensePairs;
  module.attr("screened_dimensions") = ScreenedCosts::kFewestAxes;
  module.def("cost_matrix", &cost_matrix);
  module.def("nearest_partners", &nearest_partners);
  module.def("spatial_order", &spatial_order);
  module.def("transport_batch", &transport_batch);
  module.def("pairwise_bounds", &pairwise_bounds);
  py::class_<Self>(module, "GeometricSimplex", py::module_local())
      .def(py::init(&make_simplex))
      .def("resume",
           [](Self& self, const Doubles& potentials, const Atoms& rows, const Atoms& cols,
              const Doubles& masses, double share) {
             resume(self, {self.atoms(0), self.atoms(1)}, potentials, rows, cols, masses, share);
           })
      .def("advance", &advance_levels)
      .def("skip_to_finest", [](Self& self) { without_gil([&] { self.skip_to_finest(); }); })
      .def("pivots", &Self::pivots)
      .def("lower_bound", &Self::lower_bound)
      .def("price", [](const Self& self) { return self.level() ? self.level()->gain().price : 0; })
      .def("plan",
           [](const Self& self) {
             SparsePlan plan;
             without_gil([&] { plan = self.plan(); });
             return to_python(plan);
           })
      .def("potentials",
           [](const Self& self) {
             return per_atom(self, self.finest() ? self.level()->proof() : Buffer<double>(),
                             -kInfinity);
           })
      .def("spare_side", [](const Self& self) {
        return per_atom<std::int8_t>(
            self, self.finest() ? self.level()->spare_side() : Buffer<char>(), -1);
      });
}

}  // namespace barycentra::bindings
