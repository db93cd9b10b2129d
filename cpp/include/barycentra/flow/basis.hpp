// A spanning tree of the transport network, as plain arrays.
#pragma once

#include "barycentra/flow/mass_units.hpp"

namespace barycentra {

// Nodes are the sources, the sinks and a root. Each but the root has an arc to its parent, which
// rises from a source and falls to a sink. A source's arc may fall too: it then holds ~flow.
struct Basis {
  using Node = std::int32_t;

  Node sources = 0;
  Buffer<Node> parents;
  Buffer<Flow> flows;
  Buffer<double> costs;

  // Every supply goes to the root, which serves every demand.
  static Basis star(const Buffer<Flow>& supply, const Buffer<Flow>& demand) {
    const Node m = static_cast<Node>(supply.size()), root = m + static_cast<Node>(demand.size());
    Basis basis{m, Buffer<Node>(root, root), Buffer<Flow>(root), Buffer<double>(root, 0.0)};
    std::copy(demand.begin(), demand.end(),
              std::copy(supply.begin(), supply.end(), basis.flows.begin()));
    return basis;
  }

  Node root() const { return static_cast<Node>(parents.size()); }

  bool rises(Node node) const { return node < sources && flows[node] >= 0; }

  // The nodes, each after its parent.
  Buffer<Node> preorder() const {
    Buffer<Node> child(root() + 1, -1), sibling(root()), order;
    for (Node node = root() - 1; node >= 0; --node)
      sibling[node] = std::exchange(child[parents[node]], node);
    order.reserve(root());
    for (Node node = root(); node != root() || child[node] >= 0;) {
      if (const Node next = child[node]; next >= 0) {
        child[node] = sibling[next];
        order.push_back(node = next);
      } else {
        node = parents[node];
      }
    }
    return order;
  }
};

struct Shipment {
  std::int32_t source, sink;  // each numbered on its own side
  Flow flow;
};
using Shipments = Buffer<Shipment>;

struct Arc {
  Basis::Node tail, head;
  double cost;
};

}  // namespace barycentra
