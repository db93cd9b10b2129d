// The basis of the network simplex for large problems: a strongly feasible tree like
// SpanningTree's, whose pivots cost the length of their cycle, and little for the size of the
// subtree that moves.
#pragma once

#include "barycentra/flow/basis.hpp"
#include "barycentra/flow/tour_potentials.hpp"

namespace barycentra {

class TourTree {
 public:
  using Node = Basis::Node;

  explicit TourTree(const Basis& basis) : root_(basis.root()), links_(root_ + 1), arcs_(root_) {
    const Token first = TourPotentials::first_arc(root_ + 1);
    for (Node node = 0; node < root_; ++node) {
      links_[node] = {basis.parents[node], 0,
                      node < basis.sources ? basis.flows[node] : ~basis.flows[node]};
      arcs_[node] = {basis.costs[node], first + 2 * node};
    }
    links_[root_] = {root_, 0, 0};
    for (Buffer<Node>& path : paths_) path.resize(root_ + 1);
    potentials_.reset(root_ + 1, 16 * std::max(3, static_cast<int>(std::sqrt(root_) / 32)));
    potentials_.append(root_);
    Node at = root_;
    for (const Node node : basis.preorder()) {
      for (; at != parent(node); at = parent(at)) potentials_.append(arcs_[at].down ^ 1);
      potentials_.append(arcs_[node].down);
      potentials_.append(node, potentials_[at] + (basis.rises(node) ? cost(node) : -cost(node)));
      at = node;
    }
    for (; at != root_; at = parent(at)) potentials_.append(arcs_[at].down ^ 1);
  }

  Node parent(Node node) const { return links_[node].parent; }
  Flow flow(Node node) const { return std::max(links_[node].load, ~links_[node].load); }
  double cost(Node node) const { return arcs_[node].cost; }
  double potential(Node node) const { return potentials_[node]; }

  // Returns the node whose arc to its parent has left.
  Node pivot(Node tail, Node head, double cost) {
    const auto [tail_steps, head_steps] = trace_cycle(tail, head);
    const Node *from_tail = paths_[0].data(), *from_head = paths_[1].data();
    // Of the arcs that empty first, the last on the way apex -> tail -> head -> apex leaves. As
    // an unsigned number, the load of an arc that gains flow is never the least.
    std::uint64_t tail_slack = kUnbounded, head_slack = kUnbounded;
    Index tail_block = 0, head_block = 0;
    for (Index k = 0; k < tail_steps && tail_slack > 0; ++k) {
      const auto slack = static_cast<std::uint64_t>(links_[from_tail[k]].load);
      tail_block = slack < tail_slack ? k : tail_block;
      tail_slack = std::min(tail_slack, slack);
    }
    for (Index k = 0; k < head_steps && tail_slack > 0; ++k) {
      const auto slack = static_cast<std::uint64_t>(~links_[from_head[k]].load);
      head_block = slack <= head_slack ? k : head_block;
      head_slack = std::min(head_slack, slack);
    }
    const bool cut_tail = tail_slack < head_slack;
    const auto amount = static_cast<Flow>(std::min(tail_slack, head_slack));
    if (amount > 0) {
      for (Index k = 0; k < tail_steps; ++k) links_[from_tail[k]].load -= amount;
      for (Index k = 0; k < head_steps; ++k) links_[from_head[k]].load += amount;
    }
    const Node* stem = cut_tail ? from_tail : from_head;
    const Index top = cut_tail ? tail_block : head_block;
    const Node inside = stem[0], outside = cut_tail ? head : tail;
    const Token down = arcs_[stem[top]].down;
    for (Index k = top; k > 0; --k) {
      const Node below = stem[k - 1];
      links_[stem[k]] = {below, 0, ~links_[below].load};
      arcs_[stem[k]] = {arcs_[below].cost, arcs_[below].down ^ 1};
    }
    links_[inside] = {outside, 0, cut_tail ? amount : ~amount};
    arcs_[inside] = {cost, down};
    const double reduced = cost - potential(tail) + potential(head);
    potentials_.move(down, inside, outside, cut_tail ? reduced : -reduced);
    return stem[top];
  }

 private:
  using Token = TourPotentials::Token;
  static constexpr std::uint64_t kUnbounded = std::numeric_limits<Flow>::max();

  struct Link {
    Node parent;
    std::uint32_t stamp;  // of the last walk that came by
    Flow load;            // the flow of an arc that rises, and ~flow of one that falls
  };
  struct Arc {
    double cost;
    Token down;
  };

  // Walks up from both ends in step, until one meets the other's trail. Returns the paths' lengths.
  std::pair<Index, Index> trace_cycle(Node tail, Node head) {
    if ((stamp_ += 2) == 0) {
      for (Link& link : links_) link.stamp = 0;
      stamp_ = 2;
    }
    const std::uint32_t of_tail = stamp_, of_head = stamp_ + 1;
    Node *from_tail = paths_[0].data(), *from_head = paths_[1].data();
    Index tail_steps = 0, head_steps = 0;
    for (;;) {
      if (Link& link = links_[tail]; link.stamp == of_head) {
        while (from_head[--head_steps] != tail) continue;
        break;
      } else if (link.stamp != of_tail) {
        link.stamp = of_tail;
        from_tail[tail_steps++] = std::exchange(tail, link.parent);
      }
      if (Link& link = links_[head]; link.stamp == of_tail) {
        while (from_tail[--tail_steps] != head) continue;
        break;
      } else if (link.stamp != of_head) {
        link.stamp = of_head;
        from_head[head_steps++] = std::exchange(head, link.parent);
      }
    }
    return {tail_steps, head_steps};
  }

  Node root_;
  std::uint32_t stamp_ = 0xffffffe0;  // wraps around early, so that tests see it do so
  Buffer<Link> links_;
  Buffer<Arc> arcs_;
  Buffer<Node> paths_[2];
  TourPotentials potentials_;
};

}  // namespace barycentra
