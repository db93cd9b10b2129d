// Makes a basis of pairs that are likely to carry mass.
#pragma once

#include "barycentra/core/disjoint_sets.hpp"
#include "barycentra/flow/basis.hpp"

namespace barycentra {

// The pairs of an earlier plan that miss being tight by at most `slack`.
struct TightPart {
  Buffer<Arc> arcs;
  double share = 0;  // of the plan's mass

  // price(arc) gives its cost, and that less both potentials.
  template <class Price>
  TightPart(const Shipments& plan, Index sources, double slack, const Price& price) {
    double all = 0;
    for (const Shipment& pair : plan) {
      const Arc arc{pair.source, static_cast<Basis::Node>(sources + pair.sink), 0};
      const auto [cost, excess] = price(arc);
      all += static_cast<double>(pair.flow);
      if (!(excess <= slack)) continue;
      share += static_cast<double>(pair.flow);
      arcs.push_back({arc.tail, arc.head, cost});
    }
    if (all > 0) share /= all;
  }
};

// The basis is still the star, and the likeliest arcs come first. Those that close no cycle form a
// forest, which is loaded from its leaves: an optimal basis so comes back whole. The other arcs
// take what they can of the rest.
inline void plant(Basis& basis, const Buffer<Arc>& arcs) {
  using Node = Basis::Node;
  const Node root = basis.root();
  // The end that is used up hangs from the other. On a tie that is the sink, which keeps the tree
  // strongly feasible.
  const auto load = [&](const Arc& arc) {
    if (std::min(basis.parents[arc.tail], basis.parents[arc.head]) < root) return;
    const bool fills_sink = basis.flows[arc.head] <= basis.flows[arc.tail];
    const Node child = fills_sink ? arc.head : arc.tail, parent = arc.tail + arc.head - child;
    if (basis.flows[child] == 0) return;
    basis.parents[child] = parent;
    basis.costs[child] = arc.cost;
    basis.flows[parent] -= basis.flows[child];
  };
  struct Incidence {
    Node degree = 0, mixed = 0;  // the exclusive or of its arcs' numbers, which names a leaf's arc
  };
  Buffer<Incidence> forest(root, Incidence{});
  Buffer<Node> sets(root);
  std::iota(sets.begin(), sets.end(), 0);
  for (Node k = 0, trees = root; k < length(arcs) && trees > 1; ++k) {
    const Node first = root_of(sets, arcs[k].tail), second = root_of(sets, arcs[k].head);
    if (first == second) continue;
    sets[first] = second;
    --trees;
    for (const Node end : {arcs[k].tail, arcs[k].head})
      forest[end] = {forest[end].degree + 1, forest[end].mixed ^ k};
  }
  for (Node start = 0; start < root; ++start) {
    for (Node node = start; forest[node].degree == 1;) {
      const Node k = std::exchange(forest[node], {}).mixed;
      load(arcs[k]);
      node = arcs[k].tail + arcs[k].head - node;
      forest[node] = {forest[node].degree - 1, forest[node].mixed ^ k};
    }
  }
  for (const Arc& arc : arcs) load(arc);
}

}  // namespace barycentra
