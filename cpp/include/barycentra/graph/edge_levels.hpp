// A graph's edges at coarser and coarser levels, whose nodes are clusters of neighbours.
#pragma once

#include "barycentra/core/interrupt.hpp"
#include "barycentra/graph/graph.hpp"

namespace barycentra::graph {

// Between two nodes, with its length in each direction; that of a missing arc is infinite.
struct Edge {
  Node tail, head;
  double forward, backward;

  // With other numbers for its ends, of which the lower is the tail.
  Edge between(const Buffer<Node>& numbers) const {
    const Node first = numbers[tail], second = numbers[head];
    return first <= second ? Edge{first, second, forward, backward}
                           : Edge{second, first, backward, forward};
  }
  double shortest() const { return std::min(forward, backward); }
};

class EdgeLevels {
 public:
  // A cluster's members have consecutive numbers, and the edges are sorted by their tails.
  struct Level {
    Index nodes;
    Buffer<Edge> edges;
    Buffer<Node> clusters;    // per node, on the next level
    Buffer<Node> components;  // per node, on the last level
    Buffer<Node> inner;       // the edges that hold the clusters together
    Buffer<Node> between;     // per edge of the next level, the one that it stands for
  };

  // Each pair of neighbours has one edge. On the last level each component is a node.
  EdgeLevels(Index nodes, Buffer<Edge> edges) {
    for (const Edge& edge : edges) {
      for (const double own : {edge.forward, edge.backward})
        total_length_ += own < kInfinity ? own : 0;
    }
    levels_.push_back({nodes, std::move(edges), {}, {}, {}, {}});
    while (!levels_.back().edges.empty()) levels_.push_back(coarsened(levels_.back()));
    renumber();
  }

  const std::vector<Level>& levels() const { return levels_; }
  const Level& finest() const { return levels_[0]; }
  const Buffer<Node>& numbers() const { return numbers_; }  // on the finest level, per given node
  double total_length() const { return total_length_; }

 private:
  // A node pairs with its nearest free neighbour, or joins a cluster that is far nearer. A coarse
  // edge is the shortest way between two clusters' first nodes.
  static Level coarsened(Level& fine) {
    check_interrupt();
    const Buffer<Edge>& edges = fine.edges;
    const auto end_of = [&](Index half) {
      return half % 2 ? edges[half / 2].head : edges[half / 2].tail;
    };
    Buffer<Node> halves;
    const Buffer<Index> starts = sort_by_key(2 * length(edges), fine.nodes, end_of, halves);
    Buffer<Node>& clusters = fine.clusters;
    Buffer<double> depths(fine.nodes, 0.0);
    clusters.assign(fine.nodes, -1);
    Node count = 0;
    for (Node node = 0; node < fine.nodes; ++node) {
      if (clusters[node] >= 0) continue;
      Node best = -1;
      double least = kInfinity;
      for (Index k = starts[node]; k < starts[node + 1]; ++k) {
        const Node other = end_of(halves[k] ^ 1);
        const double apart = edges[halves[k] / 2].shortest();
        const double merit = clusters[other] < 0 ? apart : 3 * apart + depths[other];
        if (best < 0 || merit < least) std::tie(best, least) = std::pair(halves[k], merit);
      }
      const Node other = best < 0 ? node : end_of(best ^ 1);
      const auto [first, second] =
          clusters[other] < 0 ? std::pair(node, other) : std::pair(other, node);
      if (clusters[first] < 0) clusters[first] = count++;
      if (best < 0) continue;
      clusters[second] = clusters[first];
      depths[second] = depths[first] + edges[best / 2].shortest();
      fine.inner.push_back(best / 2);
    }
    Level coarse{count, {}, {}, {}, {}, {}};
    const auto lower = [&](Index k) {
      return std::min(clusters[edges[k].tail], clusters[edges[k].head]);
    };
    Buffer<Node> order, latest(count, -1);
    sort_by_key(length(edges), count, lower, order);
    for (const Node k : order) {
      const double detour = depths[edges[k].tail] + depths[edges[k].head];
      Edge edge = edges[k].between(clusters);
      if (edge.tail == edge.head) continue;
      edge.forward += detour;
      edge.backward += detour;
      Node& at = latest[edge.head];
      if (at < 0 || coarse.edges[at].tail != edge.tail) {
        at = static_cast<Node>(coarse.edges.size());
        coarse.edges.push_back(edge);
        fine.between.push_back(k);
      }
      Edge& kept = coarse.edges[at];
      if (edge.forward + edge.backward < kept.forward + kept.backward) fine.between[at] = k;
      kept = {kept.tail, kept.head, std::min(kept.forward, edge.forward),
              std::min(kept.backward, edge.backward)};
    }
    return coarse;
  }

  void renumber() {
    numbers_.resize(levels_.back().nodes);
    std::iota(numbers_.begin(), numbers_.end(), 0);
    levels_.back().components = numbers_;
    Buffer<Node> order, edge_order;
    for (auto level = levels_.rbegin() + 1; level != levels_.rend(); ++level) {
      for (Node& cluster : level->clusters) cluster = numbers_[cluster];
      sort_by_key(
          level->nodes, length(numbers_), [&](Index k) { return level->clusters[k]; }, order);
      numbers_ = inverse(order);
      level->clusters = taken(level->clusters, order);
      level->components = taken(level[-1].components, level->clusters);
      level->between = taken(level->between, edge_order);
      for (Edge& edge : level->edges) edge = edge.between(numbers_);
      sort_by_key(
          length(level->edges), level->nodes, [&](Index k) { return level->edges[k].tail; },
          edge_order);
      level->edges = taken(level->edges, edge_order);
      const Buffer<Node> places = inverse(edge_order);
      level->inner = taken(places, level->inner);
      level->between = taken(places, level->between);
    }
  }

  template <class T>
  static Buffer<T> taken(const Buffer<T>& values, const Buffer<Node>& order) {
    Buffer<T> result(order.size());
    for (Index k = 0; k < length(order); ++k) result[k] = values[order[k]];
    return result;
  }

  static Buffer<Node> inverse(const Buffer<Node>& order) {
    Buffer<Node> places(order.size());
    for (Node k = 0; k < length(order); ++k) places[order[k]] = k;
    return places;
  }

  std::vector<Level> levels_;
  Buffer<Node> numbers_;
  double total_length_ = 0;
};

}  // namespace barycentra::graph
