// Transport at the cost of the distance, as the cheapest flow on a graph's own edges.
//
// Any spanning tree carries one flow, so a coarse level's optimal tree, with the edges within its
// clusters, is where the next level starts. A missing arc counts as longer than any path.
#pragma once

#include "barycentra/core/disjoint_sets.hpp"
#include "barycentra/flow/list_simplex.hpp"
#include "barycentra/flow/tour_tree.hpp"
#include "barycentra/graph/edge_levels.hpp"

namespace barycentra::graph {

// A spanning forest's flow. Each node's arc leads to its parent if it rises, and else from it.
struct TreeFlow {
  Basis basis;
  Buffer<Node> order;  // each node after its parent
  Buffer<Node> edges;  // to the parents; -1 at the top of a component
  // A path may climb far and come back. The rounding of a plain sum is then large beside the
  // potential itself, and would make two tied routes seem to beat each other in turn.
  Buffer<ExactSum> potentials;
};

class EdgeSimplex {
 public:
  // Per node of the finest level, the mass that it sends less the mass that it takes.
  EdgeSimplex(const EdgeLevels& levels, Buffer<Flow> excess)
      : levels_(levels.levels()),
        missing_(levels.total_length() > 0 ? 4 * levels.total_length() : 1),
        depth_(length(levels_) - 1) {
    excess_.push_back(std::move(excess));
    for (Index depth = 0; depth < depth_; ++depth) {
      Buffer<Flow> sums(levels_[depth + 1].nodes, 0);
      for (Index node = 0; node < levels_[depth].nodes; ++node)
        sums[levels_[depth].clusters[node]] += excess_[depth][node];
      excess_.push_back(std::move(sums));
    }
  }

  bool optimal() const { return depth_ == 0 && solved_; }
  Index pivots() const { return pivots_; }
  double missing() const { return missing_; }

  // One round of pivots on the present level, or on the next but one if that one has served.
  void advance(Index budget) {
    if (optimal()) return;
    if (solved_) {
      for (int k = 0; k < 2 && depth_ > 0; ++k) descend(tree_, depth_--);
    }
    const TreeFlow flow = flow_on(tree_, depth_);
    const Buffer<Edge>& edges = levels_[depth_].edges;
    // Arcs carry reduced costs plus a bound on their rounding, so that noise in large potentials
    // never looks like a gain.
    ArcList list{{}, Buffer<std::int32_t>(levels_[depth_].nodes, -1), 0};
    Buffer<double> lengths;
    list.arcs.reserve(2 * edges.size());
    double gain = 0;
    for (Index k = 0; k < length(edges); ++k) {
      const auto [tail, head, forward, backward] = edges[k];
      const ExactSum &high = flow.potentials[tail], &low = flow.potentials[head];
      const double fall = high.above(low);
      const double rounding = 4 * kEpsilon * (std::abs(high.value()) + std::abs(low.value()));
      if (list.homes[head] < 0) list.homes[head] = static_cast<std::int32_t>(list.arcs.size());
      if (k == 0 || edges[k - 1].tail != tail)
        list.homes[tail] = static_cast<std::int32_t>(list.arcs.size());
      for (const ArcList::Arc& arc : {ArcList::Arc{tail, head, forward - fall + rounding},
                                      {head, tail, backward + fall + rounding}}) {
        if (arc.cost < kInfinity) list.arcs.push_back(arc);
        gain = std::max(gain, -arc.cost);
      }
      if (k % 16 == 0) lengths.push_back(edges[k].shortest());
    }
    solved_ = gain == 0 || depth_ > 0;
    if (gain == 0) return;
    const double usual = median(lengths);
    list.tolerance = 1e-10 * gain;
    Basis basis = flow.basis;
    std::fill(basis.costs.begin(), basis.costs.end(), 0.0);
    ListSimplex<TourTree> simplex(basis, std::move(list));
    try {
      solved_ &= simplex.solve(usual, budget, 1);
    } catch (const Interrupted&) {
      take_tree(simplex);
      throw;
    }
    take_tree(simplex);
  }

  // Skips the coarse levels. The tree gets the largest of these flows, by Kruskal's method, and is
  // completed by the levels' own edges.
  void start_near(const double* flows) {
    const Buffer<Edge>& edges = levels_[0].edges;
    Buffer<std::pair<double, Node>> order;
    for (Node k = 0; k < length(edges); ++k) {
      if (std::abs(flows[k]) > 0) order.emplace_back(-std::abs(flows[k]), k);
    }
    std::sort(order.begin(), order.end());
    for (; depth_ > 0; --depth_) descend(tree_, depth_);
    for (const Node k : std::exchange(tree_, {})) order.emplace_back(0, k);
    Buffer<Node> sets(levels_[0].nodes);
    std::iota(sets.begin(), sets.end(), 0);
    for (const auto& [flow, k] : order) {
      const Node first = root_of(sets, edges[k].tail), second = root_of(sets, edges[k].head);
      if (first != second) tree_.push_back(k);
      sets[first] = second;
    }
    solved_ = false;
  }

  Index edges() const { return length(levels_[0].edges); }

  // The present tree, spread over the finest level.
  TreeFlow flow() const {
    Buffer<Node> tree = tree_;
    for (Index depth = depth_; depth > 0; --depth) descend(tree, depth);
    return flow_on(tree, 0);
  }

  // The same per edge, from its tail to its head.
  Buffer<Flow> on_edges() const {
    const TreeFlow tree = flow();
    Buffer<Flow> flows(levels_[0].edges.size(), 0);
    for (const Node node : tree.order) {
      if (const Node edge = tree.edges[node]; edge >= 0) {
        const Flow upward =
            tree.basis.rises(node) ? tree.basis.flows[node] : -~tree.basis.flows[node];
        flows[edge] = levels_[0].edges[edge].tail == node ? upward : -upward;
      }
    }
    return flows;
  }

 private:
  void descend(Buffer<Node>& tree, Index depth) const {
    const EdgeLevels::Level& finer = levels_[depth - 1];
    for (Node& edge : tree) edge = finer.between[edge];
    tree.insert(tree.end(), finer.inner.begin(), finer.inner.end());
  }

  void take_tree(const ListSimplex<TourTree>& simplex) {
    const Buffer<Edge>& edges = levels_[depth_].edges;
    pivots_ += simplex.pivots();
    tree_.clear();
    for (Node k = 0; k < length(edges); ++k) {
      const Node tail = edges[k].tail, head = edges[k].head;
      if (simplex.tree().parent(tail) == head || simplex.tree().parent(head) == tail)
        tree_.push_back(k);
    }
  }

  // Each component hangs from the root by the node with the most excess, whose potential is 0.
  TreeFlow flow_on(const Buffer<Node>& tree, Index depth) const {
    const EdgeLevels::Level& level = levels_[depth];
    const Buffer<Flow>& excess = excess_[depth];
    const Node root = static_cast<Node>(level.nodes);
    const auto end_of = [&](Index half) {
      const Edge& edge = level.edges[tree[half / 2]];
      return half % 2 ? edge.head : edge.tail;
    };
    Buffer<Node> halves, tops(levels_.back().nodes, -1);
    const Buffer<Index> starts = sort_by_key(2 * length(tree), root, end_of, halves);
    for (Node node = 0; node < root; ++node) {
      Node& top = tops[level.components[node]];
      if (top < 0 || excess[node] > excess[top]) top = node;
    }
    TreeFlow flow{{root, Buffer<Node>(root, root), excess, Buffer<double>(root, 0.0)},
                  {},
                  Buffer<Node>(root, -1),
                  Buffer<ExactSum>(root, ExactSum{})};
    Basis& basis = flow.basis;
    for (Buffer<Node>& waiting = tops; !waiting.empty();) {
      const Node node = waiting.back();
      waiting.pop_back();
      flow.order.push_back(node);
      for (Index k = starts[node]; k < starts[node + 1]; ++k) {
        const Node other = end_of(halves[k] ^ 1);
        if (other == basis.parents[node]) continue;
        basis.parents[other] = node;
        flow.edges[other] = tree[halves[k] / 2];
        waiting.push_back(other);
      }
    }
    for (auto node = flow.order.rbegin(); node != flow.order.rend(); ++node) {
      if (flow.edges[*node] >= 0) basis.flows[basis.parents[*node]] += basis.flows[*node];
    }
    for (const Node node : flow.order) {
      if (flow.edges[node] < 0) continue;
      const Edge& edge = level.edges[flow.edges[node]];
      const bool rises = basis.flows[node] >= 0;
      basis.costs[node] =
          std::min(rises == (edge.tail == node) ? edge.forward : edge.backward, missing_);
      flow.potentials[node] = flow.potentials[basis.parents[node]];
      flow.potentials[node] += (rises ? 1 : -1) * basis.costs[node];
      if (!rises) basis.flows[node] = ~-basis.flows[node];
    }
    return flow;
  }

  const std::vector<EdgeLevels::Level>& levels_;
  double missing_;
  std::vector<Buffer<Flow>> excess_;
  Buffer<Node> tree_;  // edges of the present level
  Index depth_, pivots_ = 0;
  bool solved_ = true;
};

}  // namespace barycentra::graph
