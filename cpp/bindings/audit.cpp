#include "plan.hpp"
#include "points.hpp"

namespace barycentra::bindings {
namespace {

constexpr Index kThreadedEntries = 30'000;

// `cost` is a matrix, or a formula with the rows' and the columns' points.
template <class Entries>
py::tuple audit(const Entries& entries, Index count, const py::tuple& cost, const Doubles& a,
                const Doubles& b, int threads) {
  const Marginal rows{a.data(), a.size()}, columns{b.data(), b.size()};
  require(rows.count > 0 && columns.count > 0, "a side has no atoms");
  PlanAudit found{};
  const auto add_up = [&](const auto& at, const auto& fetch) {
    const int used = threads_for(count, kThreadedEntries, threads);
    without_gil([&] { found = audit_plan(entries, at, fetch, rows, columns, used); });
    return to_python(found);
  };
  if (cost.size() == 1) {
    const CostRows matrix = cost[0].cast<const HeldCost&>().view();
    require(matrix.rows == rows.count && matrix.cols == columns.count, "the shapes differ");
    return add_up([&](Index i, Index j) { return matrix.at(i, j); }, [](Index, Index) {});
  }
  const Doubles x = cost[1].cast<Doubles>(), y = cost[2].cast<Doubles>();
  const geometry::Metric metric = cost[0].cast<const Formula&>().sized_for(x, y);
  require(x.shape(0) == rows.count && y.shape(0) == columns.count, "the shapes differ");
  const PlacedPoints starts(metric, x), ends(metric, y);
  const double *from = starts.points[0], *to = ends.points[0];
  const Index stride = metric.stride();
  count *= stride / 8 + 1;
  const auto fetch = [=](Index i, Index j) {
    simd::prefetch(from + i * stride);
    simd::prefetch(to + j * stride);
  };
  if (metric.plain_squares() &&
      metric.dimension == 1)  // sorting is so quick that a call would show
    return add_up([=](Index i, Index j) { return (from[i] - to[j]) * (from[i] - to[j]); }, fetch);
  return add_up([&](Index i, Index j) { return metric.cost(from + i * stride, to + j * stride); },
                fetch);
}

py::tuple audit_entries(const Array<Index>& rows, const Array<Index>& columns,
                        const Doubles& masses, const py::tuple& cost, const Doubles& a,
                        const Doubles& b, int threads) {
  require(rows.size() == masses.size() && columns.size() == masses.size(), "the sizes differ");
  return audit(listed_entries(rows.data(), columns.data(), masses.data(), masses.size()),
               masses.size(), cost, a, b, threads);
}

py::tuple audit_matrix(const HeldCost& held, const py::tuple& cost, const Doubles& a,
                       const Doubles& b, int threads) {
  const CostRows plan = held.view();
  require(plan.rows == a.size() && plan.cols == b.size(), "the shapes differ");
  if (const CostRows matrix =
          cost.size() == 1 ? cost[0].cast<const HeldCost&>().view() : CostRows{};
      plan.dense() && matrix.dense() && matrix.rows == plan.rows && matrix.cols == plan.cols) {
    PlanAudit found{};
    without_gil([&] {
      found =
          audit_dense_plan(plan.values, matrix.values, {a.data(), a.size()}, {b.data(), b.size()});
    });
    return to_python(found);
  }
  const auto entries = [&](Index part, Index parts, const auto& visit, const auto&) {
    for (Index i = plan.rows * part / parts; i < plan.rows * (part + 1) / parts; ++i) {
      if (plan.dense()) {
        for (Index j = 0; j < plan.cols; ++j) visit(i, j, plan.values[i * plan.cols + j]);
      } else {
        for (Index k = plan.row_start[i]; k < plan.row_start[i + 1]; ++k)
          visit(i, plan.columns[k], plan.values[k]);
      }
    }
  };
  return audit(entries, plan.entries(), cost, a, b, threads);
}

// `atoms` has a row per input, and a column per point of the barycenter.
py::list audit_of_tuples(const Array<Index>& atoms, const Doubles& points, const Doubles& masses,
                         const std::vector<Doubles>& clouds, const std::vector<Doubles>& marginals,
                         int threads) {
  require(atoms.ndim() == 2 && points.ndim() == 2 && atoms.shape(0) == length(clouds) &&
              clouds.size() == marginals.size() && atoms.shape(1) == masses.size() &&
              points.shape(0) == masses.size(),
          "the sizes differ");
  std::vector<TupleSide> sides;
  for (Index t = 0; t < length(clouds); ++t) {
    require(clouds[t].size() == marginals[t].size() * points.shape(1), "the shapes differ");
    sides.push_back({atoms.data(t), clouds[t].data(), {marginals[t].data(), marginals[t].size()}});
  }
  std::vector<PlanAudit> audits;
  without_gil([&] {
    audits = audit_tuples(sides, points.data(), {masses.data(), masses.size()}, points.shape(1),
                          threads_for(atoms.size(), kThreadedEntries, threads));
  });
  py::list found;
  for (const PlanAudit& each : audits) found.append(to_python(each));
  return found;
}

}  // namespace

void bind_audit(py::module_& module) {
  module.def("audit_entries", &audit_entries);
  module.def("audit_tuples", &audit_of_tuples);
  module.def("audit_matrix", &audit_matrix);
}

}  // namespace barycentra::bindings
