#include "barycentra/graph/edge_halpern.hpp"
#include "barycentra/graph/paths.hpp"
#include "barycentra/graph/routes.hpp"
#include "shortlists.hpp"

namespace barycentra::bindings {
namespace {

using graph::Node;

graph::Nodes nodes_in(const Nodes& numbers, Index count) {
  require(all_within(numbers, 0, count), "no such node");
  return {numbers.data(), numbers.size()};
}

graph::Graph make_graph(Index nodes, const Nodes& tails, const Nodes& heads,
                        const Doubles& lengths) {
  require(nodes > 0 && tails.size() == lengths.size() && heads.size() == lengths.size(),
          "the sizes differ");
  const graph::Nodes from = nodes_in(tails, nodes), to = nodes_in(heads, nodes);
  Buffer<graph::Arc> arcs(lengths.size());
  for (Index k = 0; k < length(arcs); ++k) arcs[k] = {from[k], to[k], lengths.data()[k]};
  return {nodes, arcs};
}

Doubles lowered(const graph::Graph& self, const Doubles& values) {
  require(values.size() == self.nodes(), "one value per node");
  Doubles result(values.size(), values.data());
  double* out = result.mutable_data();
  without_gil([&] { graph::lower_along_paths(self, out); });
  return result;
}

void fill_block(const graph::Paths& self, const Nodes& sources, const Nodes& targets,
                const py::array& out, bool transposed, int threads) {
  const Output costs(out);
  const Index m = sources.size(), n = targets.size(), nodes = self.graph().nodes();
  require(costs.size == m * n, "one cost per pair");
  const graph::Nodes from = nodes_in(sources, nodes), to = nodes_in(targets, nodes);
  without_gil(
      [&] { self.block(from, to, costs.data, transposed ? 1 : n, transposed ? m : 1, threads); });
}

py::tuple within(const graph::Paths& self, const Nodes& sources, double radius) {
  const graph::Nodes from = nodes_in(sources, self.graph().nodes());
  Buffer<Node> rows, nodes;
  Buffer<double> costs;
  without_gil([&] {
    self.within(from, radius, [&](Node row, Node node, double cost) {
      rows.push_back(row);
      nodes.push_back(node);
      costs.push_back(cost);
    });
  });
  return py::make_tuple(to_array(rows), to_array(nodes), to_array(costs));
}

Doubles paired(graph::Paths& self, const Nodes& sources, const Nodes& targets, int threads) {
  require(sources.size() == targets.size(), "the sizes differ");
  const graph::Nodes from = nodes_in(sources, self.graph().nodes()),
                     to = nodes_in(targets, self.graph().nodes());
  Doubles costs(sources.size());
  double* out = costs.mutable_data();
  without_gil([&] { self.paired(from, to, out, threads); });
  return costs;
}

Nodes waypoints(graph::Paths& self, const Nodes& sources, const Nodes& targets, double share) {
  require(sources.size() == targets.size(), "the sizes differ");
  const graph::Nodes from = nodes_in(sources, self.graph().nodes()),
                     to = nodes_in(targets, self.graph().nodes());
  Nodes found(sources.size());
  Node* out = found.mutable_data();
  without_gil([&] { self.waypoints(from, to, share, out); });
  return found;
}

std::vector<Shortlisted> search_paths(graph::Paths& self, const std::vector<Nodes>& askers,
                                      const std::vector<Nodes>& partners,
                                      const std::vector<Doubles>& potentials, Index width,
                                      double forgiven, int threads) {
  require(partners.size() == askers.size() && potentials.size() == askers.size(),
          "one of each per input");
  std::vector<Shortlisted> found;
  std::vector<graph::Paths::Query> queries;
  for (Index t = 0, nodes = self.graph().nodes(); t < length(askers); ++t) {
    require(potentials[t].size() == partners[t].size(), "one potential per partner");
    found.push_back(empty_shortlists(askers[t].size(), width));
    queries.push_back({nodes_in(askers[t], nodes), nodes_in(partners[t], nodes),
                       potentials[t].data(), to_fill(found.back())});
  }
  without_gil([&] { self.search(queries, forgiven, threads); });
  return found;
}

graph::EdgeLevels make_levels(Index nodes, const Nodes& tails, const Nodes& heads,
                              const Doubles& forward, const Doubles& backward) {
  require(nodes > 0 && tails.size() == heads.size() && forward.size() == heads.size() &&
              backward.size() == heads.size(),
          "the sizes differ");
  const graph::Nodes from = nodes_in(tails, nodes), to = nodes_in(heads, nodes);
  Buffer<graph::Edge> edges(tails.size());
  for (Index k = 0; k < length(edges); ++k) {
    require(from[k] != to[k], "a loop is no edge");
    edges[k] = {from[k], to[k], forward.data()[k], backward.data()[k]};
  }
  std::optional<graph::EdgeLevels> levels;
  without_gil([&] { levels.emplace(nodes, std::move(edges)); });
  return std::move(*levels);
}

// Between atoms on nodes, which have the finest level's numbers.
struct EdgeTransport {
  EdgeTransport(const graph::EdgeLevels& network, const Nodes& sources, const Doubles& supply,
                const Nodes& sinks, const Doubles& demand)
      : units(MassUnits::total(supply.data(), supply.size())),
        sides{atoms(network, sources, supply), atoms(network, sinks, demand)},
        simplex(network, graph::balanced_excess(network, sides)) {}

  graph::Atoms atoms(const graph::EdgeLevels& network, const Nodes& nodes,
                     const Doubles& masses) const {
    require(nodes_in(nodes, network.finest().nodes).count == masses.size(), "one mass per atom");
    return {to_buffer(nodes), units.to_flows(masses.data(), masses.size())};
  }

  MassUnits units;
  graph::Atoms sides[2];
  graph::EdgeSimplex simplex;
};

// The plan's entries, the lengths of their ways through the present tree, and its potentials.
py::tuple routes(const EdgeTransport& self) {
  Buffer<Node> rows, columns;
  Buffer<double> masses, lengths, potentials;
  without_gil([&] {
    const graph::TreeFlow flow = self.simplex.flow();
    const Index atoms = length(self.sides[0].nodes) + length(self.sides[1].nodes);
    graph::Routes(flow, self.sides).follow([&](Node source, Node sink, Flow amount, double way) {
      if (is_residue(amount, std::min(self.sides[0].masses[source], self.sides[1].masses[sink]),
                     atoms))
        return;
      rows.push_back(source);
      columns.push_back(sink);
      masses.push_back(self.units.to_mass(amount));
      lengths.push_back(way < self.simplex.missing() / 2 ? way : kInfinity);
    });
    for (const ExactSum& potential : flow.potentials) potentials.push_back(potential.value());
  });
  return py::make_tuple(to_array(rows), to_array(columns), to_array(masses), to_array(lengths),
                        to_array(potentials));
}

// Those of the present tree, per edge of the finest level.
Doubles tree_flows(const EdgeTransport& self) {
  Buffer<double> masses;
  without_gil([&] {
    for (const Flow flow : self.simplex.on_edges()) masses.push_back(self.units.to_mass(flow));
  });
  return to_array(masses);
}

using HatArrays = std::tuple<Nodes, Array<float>, Array<Index>, Nodes, Array<float>>;

graph::Hats hats_in(const HatArrays& arrays, Index nodes) {
  const auto& [parents, heights, starts, tied, ties] = arrays;
  const Index count = starts.size() - 1;
  require(count > 0 && parents.size() == (nodes + count) * graph::Hats::kParents &&
              heights.size() == parents.size() && ties.size() == tied.size() &&
              all_within(parents, 0, count) && all_within(starts, 0, tied.size() + 1) &&
              all_within(tied, 0, nodes),
          "the hats are not those of this graph");
  return {nodes, count, parents.data(), heights.data(), starts.data(), tied.data(), ties.data()};
}

// Overwrites the flows, the potentials, `center` and `lambdas`. Returns a row of graph::EdgeTally
// per input.
Doubles edge_halpern(const graph::EdgeLevels& levels, const HatArrays& arrays,
                     const Doubles& masses, const Array<bool>& offered, const Doubles& weights,
                     const Array<Index>& groups, const py::array& flows,
                     const py::array& potentials, const py::array& center, const py::array& lambdas,
                     double unit, double balance, bool single, Index steps, int threads) {
  const graph::EdgeLevels::Level& level = levels.finest();
  const Output x(flows), f(potentials), w(center), by_group(lambdas);
  const graph::Hats hats = hats_in(arrays, level.nodes);
  const Index count = weights.size();
  require(count > 0 && groups.size() == count && all_within(groups, 0, by_group.size) &&
              w.size == level.nodes && offered.size() == w.size &&
              masses.size() == count * w.size && f.size == masses.size() &&
              x.size == count * length(level.edges),
          "one of each per input, and per node or edge");
  const graph::EdgePoint point{count,          by_group.size, masses.data(), weights.data(),
                               offered.data(), groups.data(), x.data,        f.data,
                               w.data,         by_group.data};
  Buffer<double> figures;
  const auto run = [&](auto method) {
    for (const graph::EdgeTally& own : method.run(steps))
      figures.insert(figures.end(),
                     {own.lagrangian, own.violation, own.flow_moves, own.potential_moves});
  };
  without_gil([&] {
    if (!single)
      return run(graph::EdgeHalpern<double, 4>(level, hats, unit, point, balance, threads));
    if (count <= 8)
      return run(graph::EdgeHalpern<float, 4>(level, hats, unit, point, balance, threads));
    run(graph::EdgeHalpern<float, 16>(level, hats, unit, point, balance, threads));
  });
  return to_array(figures).reshape({count, length(figures) / count});
}

}  // namespace

void bind_graph(py::module_& module) {
  py::class_<graph::Graph>(module, "Graph", py::module_local())
      .def(py::init(&make_graph))
      .def("lowered", &lowered);
  py::class_<graph::Paths>(module, "Paths", py::module_local())
      .def(py::init<graph::Graph, double, Index>())
      .def("fill_block", &fill_block)
      .def("within", &within)
      .def("paired", &paired)
      .def("waypoints", &waypoints)
      .def("search", &search_paths);
  py::class_<graph::EdgeLevels>(module, "EdgeLevels", py::module_local())
      .def(py::init(&make_levels))
      .def("numbers", [](const graph::EdgeLevels& self) { return to_array(self.numbers()); })
      .def("components",
           [](const graph::EdgeLevels& self) { return to_array(self.finest().components); });
  py::class_<EdgeTransport>(module, "EdgeSimplex", py::module_local())
      .def(py::init<const graph::EdgeLevels&, const Nodes&, const Doubles&, const Nodes&,
                    const Doubles&>(),
           py::keep_alive<1, 2>())
      .def("advance",
           [](EdgeTransport& self, Index pivots, Index rounds) {
             const Index limit = self.simplex.pivots() + pivots;
             without_gil([&] {
               do self.simplex.advance(limit - self.simplex.pivots());
               while (--rounds > 0 && self.simplex.pivots() < limit && !self.simplex.optimal());
             });
             return self.simplex.optimal() ? "optimal" : "running";
           })
      .def("pivots", [](const EdgeTransport& self) { return self.simplex.pivots(); })
      .def("start_near",
           [](EdgeTransport& self, const Doubles& flows) {
             require(flows.size() == self.simplex.edges(), "one flow per edge");
             without_gil([&] { self.simplex.start_near(flows.data()); });
           })
      .def("flows", &tree_flows)
      .def("routes", &routes);
  module.attr("tile_side") = graph::Bundle::kWidth;
  module.attr("hat_parents") = graph::Hats::kParents;
  module.def("edge_halpern", &edge_halpern);
}

}  // namespace barycentra::bindings
