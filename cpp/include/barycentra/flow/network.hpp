// The state of a transport problem between two clouds, as the parts of its solver share it.
#pragma once

#include "barycentra/flow/basis.hpp"
#include "barycentra/geometry/cloud.hpp"

namespace barycentra {

// Distinct points in k-d order, all with mass.
struct Side {
  geometry::Cloud points;
  Buffer<Flow> masses;

  Index size() const { return length(masses); }
};

// By source.
struct PairList {
  Buffer<Index> starts;
  Buffer<geometry::Atom> sinks;
  Buffer<double> costs;

  bool has(Index source, geometry::Atom sink) const {
    const geometry::Atom *first = sinks.data() + starts[source],
                         *last = sinks.data() + starts[source + 1];
    return std::find(first, last, sink) != last;
  }
};

// Side 0 has the sources and side 1 the sinks; arrays have an entry per node. On the basis,
// potentials add up to the cost, and a node that hangs from the root is at its cap.
struct Network {
  using Node = Basis::Node;

  Network(const geometry::Metric& formula, const Side (&both)[2])
      : metric(formula),
        sides(both),
        sources(static_cast<Node>(both[0].size())),
        root(sources + static_cast<Node>(both[1].size())),
        basis(Basis::star(both[0].masses, both[1].masses)),
        potentials(root, 0.0),
        partners(root, -1) {}

  double* potentials_of(int side) { return potentials.data() + side * sources; }
  geometry::Atom* partners_of(int side) { return partners.data() + side * sources; }
  bool is_top(Node node) const { return basis.parents[node] == root; }
  // On the arc from a node that is no top to its parent.
  Shipment shipment(Node node) const {
    const Node parent = basis.parents[node];
    return {std::min(node, parent), std::max(node, parent) - sources, basis.flows[node]};
  }
  double cost(const Shipment& pair) const {
    return metric.cost(sides[0].points[pair.source], sides[1].points[pair.sink]);
  }
  double excess(const Shipment& pair, double cost) const {
    return cost - (potentials[pair.source] + potentials[sources + pair.sink]);
  }

  geometry::Metric metric;
  const Side* sides;
  Node sources, root;
  Basis basis;
  Buffer<double> potentials, caps;
  Buffer<geometry::Atom> partners;  // a likely one, numbered on the other side, or -1
  PairList pairs;
};

}  // namespace barycentra
