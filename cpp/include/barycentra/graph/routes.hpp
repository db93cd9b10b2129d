// A plan between atoms on a graph's nodes, from the flow on a spanning forest.
#pragma once

#include "barycentra/flow/northwest_corner.hpp"
#include "barycentra/graph/edge_simplex.hpp"

namespace barycentra::graph {

struct Atoms {
  Buffer<Node> nodes;
  Buffer<Flow> masses;
};

// Per node, the mass that it sends less the mass that it takes. Where a component's totals differ,
// as they do by rounding, the heaviest atom of the larger side is made lighter.
inline Buffer<Flow> balanced_excess(const EdgeLevels& levels, Atoms (&sides)[2]) {
  const Buffer<Node>& components = levels.finest().components;
  Buffer<Flow> excess(levels.finest().nodes, 0), totals(levels.levels().back().nodes, 0);
  for (const int side : {0, 1}) {
    for (Index k = 0; k < length(sides[side].nodes); ++k)
      totals[components[sides[side].nodes[k]]] +=
          side ? -sides[side].masses[k] : sides[side].masses[k];
  }
  for (const int side : {0, 1}) {
    auto& [nodes, masses] = sides[side];
    const Flow sign = side ? -1 : 1;
    Buffer<Index> heaviest(totals.size(), -1);
    for (Index k = 0; k < length(nodes); ++k) {
      Index& best = heaviest[components[nodes[k]]];
      if (best < 0 || masses[k] > masses[best]) best = k;
    }
    for (Index part = 0; part < length(totals); ++part) {
      if (sign * totals[part] > 0)
        masses[heaviest[part]] -= std::min(masses[heaviest[part]], sign * totals[part]);
    }
    for (Index k = 0; k < length(nodes); ++k) excess[nodes[k]] += sign * masses[k];
  }
  return excess;
}

// Each source's mass travels as parcels, which join where flows meet and split where they part.
class Routes {
 public:
  Routes(const TreeFlow& flow, const Atoms (&sides)[2])
      : flow_(flow),
        basis_(flow.basis),
        sides_(sides),
        queues_(basis_.root()),
        heights_(basis_.root()) {
    const Node nodes = basis_.root();
    takers_starts_ = sort_by_key(
        length(sides[1].nodes), nodes, [&](Index k) { return sides[1].nodes[k]; }, takers_);
    children_starts_ =
        sort_by_key(nodes, nodes + 1, [&](Index k) { return basis_.parents[k]; }, children_);
    for (Node k = 0; k < length(sides[0].nodes); ++k) {
      if (sides[0].masses[k] > 0) append(queues_[sides[0].nodes[k]], k, sides[0].masses[k]);
    }
    for (const Node node : flow.order) {
      if (basis_.parents[node] == nodes || basis_.flows[node] == 0) continue;
      heights_[node] = heights_[basis_.parents[node]];
      heights_[node] += basis_.rises(node) ? basis_.costs[node] : -basis_.costs[node];
    }
  }

  // Calls deliver(source, sink, flow, the length of its way).
  template <class Deliver>
  void follow(const Deliver& deliver) {
    for (auto node = flow_.order.rbegin(); node != flow_.order.rend(); ++node) {
      if (basis_.rises(*node)) hand_on(*node, deliver);
    }
    for (const Node node : flow_.order) {
      if (!basis_.rises(node)) hand_on(node, deliver);
    }
  }

 private:
  struct Parcel {
    Flow flow;
    Node source, next;
  };
  struct Queue {
    Node first = -1, last = -1;
  };

  void join(Queue& queue, Queue more) {
    if (more.first < 0) return;
    (queue.first < 0 ? queue.first : parcels_[queue.last].next) = more.first;
    queue.last = more.last;
  }

  void append(Queue& queue, Node source, Flow flow) {
    const auto added = static_cast<Node>(parcels_.size());
    parcels_.push_back({flow, source, -1});
    join(queue, {added, added});
  }

  template <class Taken>
  void take(Queue& queue, Flow wanted, const Taken& taken) {
    while (wanted > 0 && queue.first >= 0) {
      const Parcel parcel = parcels_[queue.first];
      const Flow part = std::min(wanted, parcel.flow);
      wanted -= part;
      if ((parcels_[queue.first].flow -= part) == 0) queue.first = parcel.next;
      taken(parcel.source, part);
    }
  }

  // A node's own mass is first in its queue, so it stays if it can. The largest flow that leaves
  // gets what remains, in one step.
  template <class Deliver>
  void hand_on(Node node, const Deliver& deliver) {
    Queue& queue = queues_[node];
    for (Index k = takers_starts_[node]; k < takers_starts_[node + 1]; ++k) {
      take(queue, sides_[1].masses[takers_[k]], [&](Node source, Flow flow) {
        deliver(source, takers_[k], flow, heights_[sides_[0].nodes[source]].above(heights_[node]));
      });
    }
    std::pair<Flow, Node> largest{0, -1};
    const auto send = [&](std::pair<Flow, Node> way) {
      if (way.first > largest.first) std::swap(way, largest);
      take(queue, way.first,
           [&](Node source, Flow flow) { append(queues_[way.second], source, flow); });
    };
    if (basis_.rises(node) && basis_.parents[node] != basis_.root())
      send({basis_.flows[node], basis_.parents[node]});
    for (Index k = children_starts_[node]; k < children_starts_[node + 1]; ++k) {
      if (!basis_.rises(children_[k])) send({~basis_.flows[children_[k]], children_[k]});
    }
    if (largest.second >= 0) join(queues_[largest.second], queue);
  }

  const TreeFlow& flow_;
  const Basis& basis_;
  const Atoms (&sides_)[2];
  Buffer<Parcel> parcels_;
  std::vector<Queue> queues_;
  std::vector<ExactSum> heights_;  // potentials, from the top of each part that the flow joins
  Buffer<Index> takers_starts_, children_starts_;
  Buffer<Node> takers_, children_;
};

}  // namespace barycentra::graph
