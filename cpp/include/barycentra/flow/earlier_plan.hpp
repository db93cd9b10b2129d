// Makes a basis of the pairs of an earlier plan, whose masses may have changed since.
#pragma once

#include "barycentra/flow/network.hpp"

namespace barycentra {

// The network's basis is still the star. A pair that would close a cycle is passed over.
inline void plant(Network& network, const Shipments& pairs) {
  using Node = Basis::Node;
  const Node m = network.sources, root = network.root;
  Buffer<Index> starts(root + 2, 0);
  for (const Shipment& pair : pairs) {
    ++starts[pair.source + 2];
    ++starts[m + pair.sink + 2];
  }
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  Buffer<Node> neighbours(starts.back()), order;
  for (const Shipment& pair : pairs) {
    neighbours[starts[pair.source + 1]++] = m + pair.sink;
    neighbours[starts[m + pair.sink + 1]++] = pair.source;
  }
  Basis& basis = network.basis;
  Buffer<char> seen(root, false);
  for (Node top = 0; top < m; ++top) {
    if (std::exchange(seen[top], true)) continue;
    order.push_back(top);
    for (Index k = length(order) - 1; k < length(order); ++k) {
      for (Index e = starts[order[k]]; e < starts[order[k] + 1]; ++e) {
        if (std::exchange(seen[neighbours[e]], true)) continue;
        basis.parents[neighbours[e]] = order[k];
        order.push_back(neighbours[e]);
      }
    }
  }
  // From the leaves up, a node passes on what it has left, if its parent can take it. A sink keeps
  // some, so that the tree is strongly feasible.
  for (auto node = order.rbegin(); node != order.rend(); ++node) {
    Node& parent = basis.parents[*node];
    if (parent == root) continue;
    if (basis.flows[*node] + (parent >= m) > basis.flows[parent]) {
      parent = root;
      continue;
    }
    basis.flows[parent] -= basis.flows[*node];
    basis.costs[*node] = network.cost(network.shipment(*node));
  }
}

}  // namespace barycentra
