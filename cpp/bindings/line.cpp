// A distribution on a line is a pair of arrays: ascending points and their levels.
#include "barycentra/line/potentials.hpp"
#include "binding.hpp"

namespace barycentra::bindings {
namespace {

using Flows = Array<Flow>;
using Sorted = std::pair<Doubles, Flows>;

line::Quantiles quantiles_of(const Sorted& sorted) {
  const auto& [points, levels] = sorted;
  require(points.size() > 0 && points.size() == levels.size() &&
              levels.data()[levels.size() - 1] == line::kTotal,
          "one level per point, up to the total");
  return {points.data(), levels.data(), points.size()};
}

std::vector<line::Weighted> with_weight(const std::vector<Sorted>& inputs, const Doubles& weights) {
  require(weights.size() == length(inputs), "one weight per input");
  std::vector<line::Weighted> counted;
  for (Index t = 0; t < length(inputs); ++t) {
    if (weights.data()[t] > 0) counted.push_back({quantiles_of(inputs[t]), weights.data()[t]});
  }
  require(!counted.empty(), "no input has weight");
  return counted;
}

Flows line_levels(const Doubles& masses) {
  Flows levels(masses.size());
  Flow* out = levels.mutable_data();
  without_gil([&] { line::accumulate_levels(masses.data(), masses.size(), out); });
  return levels;
}

// Writes to the inputs' levels.
Flows line_steps(std::vector<Sorted> inputs) {
  std::vector<line::Levels> levels;
  for (Sorted& input : inputs)
    levels.push_back({input.second.mutable_data(), quantiles_of(input).size});
  require(!levels.empty(), "no inputs");
  Buffer<Flow> steps;
  without_gil([&] { steps = line::unify_levels(levels); });
  return to_array(steps);
}

py::tuple line_points(const std::vector<Sorted>& inputs, const Doubles& weights, const Flows& steps,
                      double power, int threads) {
  const auto counted = with_weight(inputs, weights);
  Doubles points(steps.size());
  quantiles_of({points, steps});
  double *out = points.mutable_data(), excess = 0;
  without_gil([&] {
    excess = line::best_points(counted, steps.data(), steps.size(), {power}, threads, out);
  });
  return py::make_tuple(points, excess);
}

Flows line_support_levels(const std::vector<Sorted>& inputs, const Doubles& weights,
                          const Doubles& support, double power) {
  const auto counted = with_weight(inputs, weights);
  require(support.size() > 0, "the support is empty");
  Flows levels(support.size());
  Flow* out = levels.mutable_data();
  without_gil([&] { line::best_levels(counted, support.data(), support.size(), {power}, out); });
  return levels;
}

Doubles line_costs(const Sorted& center, const std::vector<Sorted>& inputs, double power,
                   int threads) {
  const line::Quantiles from = quantiles_of(center);
  std::vector<line::Quantiles> to;
  for (const Sorted& input : inputs) to.push_back(quantiles_of(input));
  Doubles costs(length(to));
  double* out = costs.mutable_data();
  without_gil([&] {
    parallel_for(threads_for(from.size * length(to), 20'000, threads), length(to),
                 [&](Index t, int) {
                   check_interrupt();
                   out[t] = line::transport_cost(from, to[t], {power});
                 });
  });
  return costs;
}

// Rows and columns are places in the sorted orders.
py::tuple line_plan(const Sorted& center, const Sorted& input, double power) {
  const line::Quantiles from = quantiles_of(center), to = quantiles_of(input);
  Index count = 0;
  without_gil([&] { line::for_entries(from, to, [&](Index, Index, Flow) { ++count; }); });
  Array<std::int32_t> rows(count), columns(count);
  Doubles masses(count);
  std::int32_t *row = rows.mutable_data(), *column = columns.mutable_data();
  double* mass = masses.mutable_data();
  ExactSum total;
  without_gil([&] {
    line::for_entries(from, to, [&](Index i, Index j, Flow flow) {
      *row++ = static_cast<std::int32_t>(i);
      *column++ = static_cast<std::int32_t>(j);
      total += (*mass++ = line::to_mass(flow)) * line::Power{power}(from.points[i] - to.points[j]);
    });
  });
  return py::make_tuple(rows, columns, masses, total.value());
}

Doubles line_shares(const Sorted& center, const std::vector<Sorted>& inputs, const Doubles& weights,
                    double power, int threads) {
  const line::Quantiles from = quantiles_of(center);
  const auto counted = with_weight(inputs, weights);
  Doubles shares(2 * (from.size - 1));
  double* out = shares.mutable_data();
  without_gil([&] { line::mix_rises(from, counted, {power}, threads, out); });
  return shares;
}

// f in the center's order, and g in the order that `order` sorts. With `search`, g is the true
// c-transform; without, it is read off the plan, which must reach every atom.
py::tuple line_potentials(const Sorted& center, const Sorted& input, const Array<Index>& order,
                          const Doubles& shares, double power, bool search) {
  const line::Quantiles from = quantiles_of(center), to = quantiles_of(input);
  require(order.size() == to.size && (shares.size() == 0 || shares.size() == 2 * (from.size - 1)),
          "the sizes differ");
  Doubles on_center(from.size), on_atoms(to.size);
  double *f = on_center.mutable_data(), *g = on_atoms.mutable_data();
  const Index* atom = order.data();
  without_gil([&] {
    const line::Power cost{power};
    line::center_potential(from, to, cost, shares.size() ? shares.data() : nullptr, f);
    if (!search) {
      return line::for_entries(from, to, [&](Index i, Index j, Flow) {
        g[atom[j]] = cost(from.points[i] - to.points[j]) - f[i];
      });
    }
    Buffer<double> sorted(to.size);
    line::c_transform(from, to, cost, f, 0, to.size, 0, from.size - 1, sorted.data());
    for (Index j = 0; j < to.size; ++j) g[atom[j]] = sorted[j];
  });
  return py::make_tuple(on_center, on_atoms);
}

}  // namespace

void bind_line(py::module_& module) {
  module.attr("line_total") = line::kTotal;
  module.def("line_levels", &line_levels);
  module.def("line_steps", &line_steps);
  module.def("line_points", &line_points);
  module.def("line_support_levels", &line_support_levels);
  module.def("line_costs", &line_costs);
  module.def("line_plan", &line_plan);
  module.def("line_shares", &line_shares);
  module.def("line_potentials", &line_potentials);
}

}  // namespace barycentra::bindings
