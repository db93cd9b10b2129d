// The basis of the network simplex: a strongly feasible tree over sources, sinks and a root.
//
// Arcs run source -> sink, source -> root and root -> sink, so the arc between a node and its
// parent points up from a source and down to a sink. A reduced cost is
// cost - potential[tail] + potential[head].
#pragma once

#include <numeric>

#include "barycentra/flow/basis.hpp"

namespace barycentra {

class SpanningTree {
 public:
  using Node = std::int32_t;

  // Starts as a star: every supply goes to the root, which serves every demand.
  SpanningTree(const Buffer<Flow>& supply, const Buffer<Flow>& demand)
      : sources_(static_cast<Node>(supply.size())),
        root_(static_cast<Node>(supply.size() + demand.size())),
        link_(root_ + 1),
        next_(root_ + 1),
        previous_(root_ + 1),
        last_(root_ + 1),
        cost_(root_ + 1, 0.0),
        potential_(root_ + 1, 0.0) {
    for (Node node = 0; node < root_; ++node) {
      link_[node] = {root_, 1, is_source(node) ? supply[node] : demand[node - sources_]};
      last_[node] = node;
      join(node, node + 1);
    }
    link_[root_] = {-1, root_ + 1, 0};
    last_[root_] = root_ - 1;
    join(root_, 0);
  }

  explicit SpanningTree(const Basis& basis)
      : sources_(basis.sources),
        root_(basis.root()),
        link_(root_ + 1, {-1, 1, 0}),
        next_(root_ + 1),
        previous_(root_ + 1),
        last_(root_ + 1, -1),
        cost_(basis.costs),
        potential_(root_ + 1) {
    Node following = root_;
    const Buffer<Node> order = basis.preorder();
    for (auto node = order.rbegin(); node != order.rend(); ++node) {
      const Node above = basis.parents[*node];
      link_[*node] = {above, link_[*node].size, basis.flows[*node]};
      link_[above].size += link_[*node].size;
      if (last_[*node] < 0) last_[*node] = *node;
      if (last_[above] < 0) last_[above] = last_[*node];
      join(*node, std::exchange(following, *node));
    }
    join(root_, following);
    cost_.push_back(0);
    refresh_potentials();
  }

  Node root() const { return root_; }
  bool is_source(Node node) const { return node < sources_; }
  Node parent(Node node) const { return link_[node].parent; }
  Flow flow(Node node) const { return link_[node].flow; }
  double cost(Node node) const { return cost_[node]; }
  double potential(Node node) const { return potential_[node]; }
  const double* potentials() const { return potential_.data(); }

  // cost(node) is that of the arc to a node's parent.
  template <class Cost>
  void set_costs(const Cost& cost) {
    for (Node node = 0; node < root_; ++node) cost_[node] = cost(node);
    refresh_potentials();
  }

  // Recomputes from the root, which removes the rounding that pivots accumulate.
  void refresh_potentials() {
    potential_[root_] = 0;
    for (Node node = next_[root_]; node != root_; node = next_[node]) {
      potential_[node] = potential_[parent(node)] + (is_source(node) ? cost_[node] : -cost_[node]);
    }
  }

  // Returns the node whose arc to its parent has left.
  Node pivot(Node tail, Node head, double cost) {
    // Of the arcs that empty first, the last on the way apex -> tail -> head -> apex leaves.
    Flow tail_slack = kUnbounded, head_slack = kUnbounded;
    Node tail_block = -1, head_block = -1, from_tail = tail, from_head = head;
    while (from_tail != from_head) {
      if (link_[from_tail].size < link_[from_head].size) {
        const bool blocks = is_source(from_tail) & (flow(from_tail) < tail_slack);
        tail_slack = blocks ? flow(from_tail) : tail_slack;
        tail_block = blocks ? from_tail : tail_block;
        from_tail = parent(from_tail);
      } else {
        const bool blocks = !is_source(from_head) & (flow(from_head) <= head_slack);
        head_slack = blocks ? flow(from_head) : head_slack;
        head_block = blocks ? from_head : head_block;
        from_head = parent(from_head);
      }
    }
    const Node apex = from_tail;
    const bool cut_tail = tail_slack < head_slack;
    const Flow amount = cut_tail ? tail_slack : head_slack;
    const Node cut = cut_tail ? tail_block : head_block;
    const Node inside = cut_tail ? tail : head, outside = cut_tail ? head : tail;
    const Flow toward_cut = cut_tail ? -amount : amount;
    const Node moved = link_[cut].size;

    push_along(inside, parent(cut), toward_cut, 0);
    push_along(parent(cut), apex, toward_cut, -moved);
    push_along(outside, apex, -toward_cut, moved);
    const double reduced = cost - potential_[tail] + potential_[head];
    detach(cut);
    attach(inside, reroot(inside, cut, {outside, moved, amount}, cost));
    shift_potentials(inside, cut_tail ? reduced : -reduced);
    return cut;
  }

 private:
  static constexpr Flow kUnbounded = std::numeric_limits<Flow>::max();

  struct Link {
    Node parent, size;  // size of the subtree
    Flow flow;          // on the arc to the parent
  };

  void join(Node first, Node second) {
    next_[first] = second;
    previous_[second] = first;
  }

  // Sends `upward` units from a node to its ancestor `stop`, and grows the subtrees on the way.
  void push_along(Node node, Node stop, Flow upward, Node growth) {
    for (; node != stop; node = parent(node)) {
      link_[node].flow += is_source(node) ? upward : -upward;
      link_[node].size += growth;
    }
  }

  void replace_last(Node from, Node old_last, Node new_last) {
    for (; from >= 0 && last_[from] == old_last; from = parent(from)) last_[from] = new_last;
  }

  void detach(Node top) {
    const Node before = previous_[top];
    join(before, next_[last_[top]]);
    replace_last(parent(top), last_[top], before);
  }

  // Turns the detached subtree of `old_top` so that `top` leads it; returns its last node. In
  // preorder each former ancestor follows with what lay before and after the branch to `top`.
  Node reroot(Node top, Node old_top, Link link, double cost) {
    const Node total = link.size;
    Node end = last_[top], before = previous_[top], after = next_[end];
    for (Node node = top;;) {
      const Link old = link_[node];
      link_[node] = link;
      std::swap(cost_[node], cost);
      if (node == old_top) break;
      const Node above = old.parent, before_above = previous_[above];
      const bool has_later = last_[above] != last_[node];
      const Node after_above = has_later ? next_[last_[above]] : after;
      join(end, above);
      if (has_later) join(before, after);
      end = has_later ? last_[above] : before;
      before = before_above;
      after = after_above;
      link = {node, total - old.size, old.flow};
      node = above;
    }
    for (Node node = old_top; node != top; node = parent(node)) last_[node] = end;
    return last_[top] = end;
  }

  void attach(Node top, Node end) {
    const Node host = parent(top);
    join(end, next_[host]);
    join(host, top);
    replace_last(host, host, end);
  }

  // Only differences matter, so the smaller side moves. Walking in from both ends of its range
  // overlaps two chains of dependent loads.
  void shift_potentials(Node top, double shift) {
    Node count = link_[top].size, front = top, back = last_[top];
    if (count > root_ / 2) {
      count = root_ + 1 - count;
      front = next_[back];
      back = previous_[top];
      shift = -shift;
    }
    for (; count >= 2; count -= 2, front = next_[front], back = previous_[back]) {
      potential_[front] += shift;
      potential_[back] += shift;
    }
    if (count == 1) potential_[front] += shift;
  }

  Node sources_, root_;
  Buffer<Link> link_;
  Buffer<Node> next_, previous_, last_;  // circular preorder, and each subtree's last node in it
  Buffer<double> cost_, potential_;
};

}  // namespace barycentra
