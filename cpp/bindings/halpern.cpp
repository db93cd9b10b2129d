#include "barycentra/fixed/halpern/iteration.hpp"

#include "barycentra/fixed/halpern/rounding.hpp"
#include "plan.hpp"
#include "points.hpp"
#include "shortlists.hpp"

namespace barycentra::bindings {
namespace {

using fixed::Listing;
using Indices = Array<Index>;

// A listing that knows how many rows there are.
struct Arcs {
  Listing list;
  Index support;
};

Arcs make_arcs(Index support, Index atoms, const Nodes& rows, const Nodes& columns,
               const Doubles& costs, const Doubles& flows) {
  require(columns.size() == rows.size() && costs.size() == rows.size() &&
              flows.size() == rows.size() && all_within(rows, 0, support) &&
              all_within(columns, 0, atoms),
          "the entries are for other nodes");
  Arcs arcs{{}, support};
  without_gil([&] {
    arcs.list = Listing::by_atom(atoms, rows.size(), [&](Index k) {
      return std::tuple(columns.data()[k], rows.data()[k], costs.data()[k], flows.data()[k]);
    });
  });
  return arcs;
}

fixed::Partners partners_in(const Shortlisted& found, Index count, Index others) {
  const auto& [least, nodes, costs] = found;
  require(nodes.ndim() == 2 && nodes.shape(0) == count && costs.size() == nodes.size() &&
              all_within(nodes, -1, others),
          "the partners are for other nodes");
  return {count, nodes.shape(1), nodes.data(), costs.data()};
}

Arcs renewed(const Arcs& self, const Shortlisted& of_atoms, const Nodes& asked,
             const Shortlisted& of_rows, const Array<bool>& awake) {
  require(awake.size() == self.support && all_within(asked, 0, self.support), "no such rows");
  const fixed::Partners first = partners_in(of_atoms, self.list.atoms(), self.support);
  const fixed::Partners second = partners_in(of_rows, asked.size(), self.list.atoms());
  Arcs next{{}, self.support};
  without_gil([&] {
    next.list = self.list.renewed(first, asked.data(), second, awake.data(), self.support);
  });
  return next;
}

py::tuple main_partners(const Arcs& self) {
  Nodes of_rows(self.support), of_atoms(self.list.atoms());
  fixed::Node *rows = of_rows.mutable_data(), *atoms = of_atoms.mutable_data();
  without_gil([&] { self.list.main_partners(self.support, rows, atoms); });
  return py::make_tuple(of_rows, of_atoms);
}

fixed::Members members_of(const Indices& starts, const Doubles& masses, Index count) {
  const Index* first = starts.data();
  require(
      starts.size() == count + 1 && first[0] == 0 && first[count] == masses.size() &&
          std::adjacent_find(first, first + count + 1, std::greater_equal<>()) == first + count + 1,
      "the runs do not cover the members");
  return {first, masses.data()};
}

py::tuple spread_arcs(const Arcs& self, const Indices& row_starts, const Doubles& row_masses,
                      const Indices& atom_starts, const Doubles& atom_masses) {
  const fixed::Members rows = members_of(row_starts, row_masses, self.support);
  const fixed::Members atoms = members_of(atom_starts, atom_masses, self.list.atoms());
  SparsePlan plan;
  without_gil([&] {
    fixed::spread(self.list, self.support, rows, atoms, [&](Index row, Index atom, double flow) {
      plan.rows.push_back(static_cast<fixed::Node>(row));
      plan.cols.push_back(static_cast<fixed::Node>(atom));
      plan.masses.push_back(flow);
    });
  });
  return py::make_tuple(to_array(plan.rows), to_array(plan.cols), to_array(plan.masses));
}

py::tuple rounded(const Arcs& self, const Doubles& supply, const Doubles& demand, const Doubles& f,
                  const Doubles& g, double grain, double cap, double negligible, int rounds) {
  require(supply.size() == self.support && f.size() == self.support &&
              demand.size() == self.list.atoms() && g.size() == demand.size(),
          "one mass and one potential per node");
  SparsePlan plan;
  Index listed = 0;
  without_gil([&] {
    fixed::Rounding rounding(self.list, supply.data(), self.support, demand.data(), f.data(),
                             g.data(), grain, cap);
    rounding.route(negligible, rounds);
    plan = rounding.plan(listed, cap == kInfinity);
  });
  return py::make_tuple(to_python(plan), listed);
}

// Overwrites the flows, `center`, `lambdas`, f and g. Returns a row of fixed::Tally per input.
Doubles halpern(const std::vector<Arcs*>& lists, const std::vector<Doubles>& masses,
                const Doubles& weights, const Indices& groups, const py::array& center,
                const py::array& lambdas, const py::array& f, const std::vector<py::array>& g,
                double unit, double balance, double noise, double cap, Index steps, int threads) {
  const Output w(center), by_group(lambdas), on_rows(f);
  const Index count = length(lists);
  require(count > 0 && length(masses) == count && length(g) == count && weights.size() == count &&
              groups.size() == count && all_within(groups, 0, by_group.size) &&
              on_rows.size == count * w.size,
          "one of each per input");
  require(std::any_of(lists.begin(), lists.end(), [](Arcs* own) { return own->list.arcs() > 0; }),
          "no arcs");
  std::vector<fixed::Anchor> anchors;
  for (Index t = 0; t < count; ++t) {
    const Output on_atoms(g[t]);
    Listing& list = lists[t]->list;
    require(lists[t]->support == w.size && masses[t].size() == list.atoms() &&
                on_atoms.size == list.atoms() && list.arcs() < Index{1} << 30,
            "a list does not match its input");
    anchors.push_back({&list, masses[t].data(), on_rows.data + t * w.size, on_atoms.data,
                       weights.at(t), groups.at(t)});
  }
  Buffer<double> figures;
  without_gil([&] {
    fixed::Halpern method(anchors, w.data, w.size, by_group.data, by_group.size,
                          {unit, balance, noise, cap}, threads);
    method.run(steps);
    for (const fixed::Tally& own : method.finish()) {
      figures.insert(figures.end(),
                     {own.lagrangian, own.violation, own.flow_moves, own.potential_moves});
    }
  });
  return to_array(figures).reshape({count, length(figures) / count});
}

Shortlisted search_shortlists(const Formula& formula, const Doubles& askers, const Doubles& others,
                              const Doubles& potentials, const Nodes& near, const Nodes& takers,
                              Index width, double forgiven, int threads) {
  const geometry::Metric metric = formula.between(askers, others);
  const Index m = askers.shape(0), n = others.shape(0);
  require(n > 0 && potentials.size() == n && takers.size() == n && near.size() == m &&
              all_within(near, -1, n) && all_within(takers, -1, m),
          "one potential and one hint per point");
  Shortlisted found = empty_shortlists(m, width);
  const fixed::Shortlists out = to_fill(found);
  without_gil([&] {
    fixed::search_tree(metric, geometry::Cloud::of(metric, askers.data(), m),
                       geometry::Cloud::of(metric, others.data(), n), potentials.data(),
                       near.data(), takers.data(), forgiven, threads, out);
  });
  return found;
}

Shortlisted sparse_shortlists(const HeldCost& held, const Indices& rows, const Doubles& potentials,
                              Index width, int threads) {
  const CostRows cost = held.view();
  require(potentials.size() == cost.cols && all_within(rows, 0, cost.rows), "the sizes differ");
  Shortlisted found = empty_shortlists(rows.size(), width);
  const fixed::Shortlists out = to_fill(found);
  without_gil(
      [&] { fixed::search_rows(cost, rows.data(), rows.size(), potentials.data(), threads, out); });
  return found;
}

// Fills the lists of each input's atoms if `by_atom`, else those of `rows`.
void scan_shortlists(const Doubles& matrix, const Indices& lines, const Indices& rows,
                     const std::vector<Indices>& columns, const std::vector<Doubles>& potentials,
                     std::vector<Shortlisted> found, bool by_atom, int threads) {
  const CostRows cost = dense_cost(matrix);
  require(lines.size() == rows.size() && all_within(lines, 0, cost.rows) &&
              potentials.size() == columns.size() && found.size() == columns.size(),
          "the sizes differ");
  std::vector<fixed::Scanned> inputs;
  for (Index t = 0; t < length(columns); ++t) {
    const Index own = std::get<0>(found[t]).size(), others = potentials[t].size();
    require(all_within(columns[t], 0, cost.cols) && columns[t].size() == (by_atom ? own : others) &&
                all_within(rows, 0, by_atom ? others : own),
            "an input does not match the matrix");
    inputs.push_back(
        {columns[t].data(), columns[t].size(), potentials[t].data(), to_fill(found[t])});
  }
  const fixed::MatrixScan scan(cost, lines.data(), rows.data(), rows.size());
  without_gil([&] { by_atom ? scan.by_atom(inputs, threads) : scan.by_row(inputs, threads); });
}

}  // namespace

void bind_halpern(py::module_& module) {
  py::class_<Arcs>(module, "Arcs", py::module_local())
      .def(py::init(&make_arcs))
      .def("__len__", [](const Arcs& self) { return self.list.arcs(); })
      .def("renewed", &renewed)
      .def("main_partners", &main_partners)
      .def("spread", &spread_arcs)
      .def("rounded", &rounded);
  module.def("halpern", &halpern);
  module.def("empty_shortlists", &empty_shortlists);
  module.def("search_shortlists", &search_shortlists);
  module.def("sparse_shortlists", &sparse_shortlists);
  module.def("scan_shortlists", &scan_shortlists);
}

}  // namespace barycentra::bindings
