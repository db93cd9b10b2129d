// Makes a plan of flows that nearly meet their marginals.
//
// Sent straight to where it is lacking, a leftover would cost the square of a long distance. Passed
// on from neighbour to neighbour, over arcs that are nearly tight, it costs almost nothing. That is
// done by pushing and relabelling, with lengths that grow with the reduced cost.
#pragma once

#include <queue>

#include "barycentra/fixed/halpern/listing.hpp"
#include "barycentra/flow/transport_solution.hpp"

namespace barycentra::fixed {

class Rounding {
 public:
  // A step over a tight arc counts like an excess of `grain`. With a cap, atoms whose potential is
  // near it need not be filled. The supply's total is at most 1, and no demand is above 2.
  Rounding(const Listing& list, const double* supply, Index rows, const double* demand,
           const double* f, const double* g, double grain, double cap = kInfinity)
      : list_(list),
        rows_(rows),
        is_capped_(cap < kInfinity),
        masses_(units_.to_flows(supply, rows)),
        flows_(list.arcs()),
        starts_(nodes() + 2, 0),
        links_(2 * list.arcs()),
        may_lack_(nodes(), false),
        labels_(nodes()),
        waiting_(nodes()) {
    for (Index j = 0; j < list.atoms(); ++j) masses_.push_back(units_.to_flow(demand[j]));
    excess_ = masses_;
    for (const Node row : list.rows) ++starts_[row + 2];
    for (Index j = 0; j < list.atoms(); ++j)
      starts_[rows + j + 2] = list.starts[j + 1] - list.starts[j];
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    for (Index j = 0; j < list.atoms(); ++j) {
      const auto atom = static_cast<Node>(rows + j);
      Flow room = masses_[atom] + masses_[atom] / 2;  // so that no sum can overflow
      excess_[atom] = -masses_[atom];
      may_lack_[atom] = cap - g[j] < grain;
      for (Index e = list.starts[j]; e < list.starts[j + 1]; ++e) {
        const Node row = list.rows[e];
        const double steps = (list.costs[e] - f[row] - g[j]) / grain;
        const Label length = 1 + static_cast<Label>(std::clamp(steps, 0.0, 1e6));
        links_[starts_[row + 1]++] = {atom, static_cast<std::int32_t>(e), length};
        links_[starts_[atom + 1]++] = {row, static_cast<std::int32_t>(e), length};
        flows_[e] =
            masses_[row] > 0 ? std::min(units_.to_flow(std::min(list.flows[e], 1.0)), room) : 0;
        if (is_capped_) flows_[e] = std::min(flows_[e], excess_[row] + masses_[row] / 2);
        room -= flows_[e];
        excess_[row] -= flows_[e];
        excess_[atom] += flows_[e];
      }
    }
  }

  // Until at most `negligible` is left, or the list has no way for it, or after so many rounds.
  void route(double negligible, int rounds) {
    const Flow enough = units_.to_flow(negligible) + MassUnits::rounding(nodes());
    for (int round = 0, idle = 0; round < rounds && idle < 2 && leftover() > enough; ++round) {
      check_interrupt();
      round % 2 ? relabel<false>() : relabel<true>();
      idle = (round % 2 ? push<false>() : push<true>()) ? 0 : idle + 1;
    }
  }

  // The listed pairs come first, and `cost` is theirs. If it is to be `whole`, the rest match the
  // leftovers in their order.
  SparsePlan plan(Index& listed, bool whole = true) {
    const std::vector<Buffer<Flow>> left = trimmed();
    SparsePlan plan, rest;
    const auto add = [&](SparsePlan& to, Index row, Index atom, Flow flow) {
      const Flow smaller = std::min(masses_[row], masses_[rows_ + atom]);
      if (flow == 0 || is_residue(flow, smaller, 0)) return false;
      to.rows.push_back(static_cast<Node>(row));
      to.cols.push_back(static_cast<Node>(atom));
      to.masses.push_back(units_.to_mass(flow));
      return true;
    };
    const auto match = [&](const Buffer<Index>& at, Flow flow) {
      if (flow == 0) return;
      const Node* rows = list_.rows.data();
      const Node* last = rows + list_.starts[at[1] + 1];
      const Node* found = std::find(rows + list_.starts[at[1]], last, at[0]);
      if (found == last) {
        add(rest, at[0], at[1], flow);
      } else {
        flows_[found - rows] += flow;
      }
    };
    if (whole) northwest_corner(left, match);
    ExactSum total;
    for (Index j = 0; j < list_.atoms(); ++j) {
      for (Index e = list_.starts[j]; e < list_.starts[j + 1]; ++e) {
        if (add(plan, list_.rows[e], j, flows_[e])) total += plan.masses.back() * list_.costs[e];
      }
    }
    plan.cost = total.value();
    listed = length(plan.rows);
    plan.rows.insert(plan.rows.end(), rest.rows.begin(), rest.rows.end());
    plan.cols.insert(plan.cols.end(), rest.cols.begin(), rest.cols.end());
    plan.masses.insert(plan.masses.end(), rest.masses.begin(), rest.masses.end());
    return plan;
  }

 private:
  using Label = std::int32_t;
  struct Link {
    Node other;
    std::int32_t entry;
    Label length;
  };
  static constexpr Label kUnreached = (1 << 30) - 1, kBuckets = 128;
  // A round scans each link this often on average. Scans are counted, and not pushes, since one
  // push from a heavy atom scans thousands of links.
  static constexpr Index kScansPerRound = 4;

  Index nodes() const { return rows_ + list_.atoms(); }

  Flow leftover() const {
    Flow spare = 0, lacking = 0;
    for (Node node = 0; node < nodes(); ++node) {
      spare = std::min(spare + std::max<Flow>(load<true>(node), 0), Flow{1} << 61);
      lacking = std::min(lacking + std::max<Flow>(load<false>(node), 0), Flow{1} << 61);
    }
    return is_capped_ ? spare + lacking : std::min(spare, lacking);
  }

  // Forward, a surplus travels: a row sends more, and an atom gives some back. Backward, a lack
  // does.
  template <bool kForward>
  Flow load(Node node) const {
    return kForward ? excess_[node] : may_lack_[node] ? -1 : -excess_[node];
  }
  template <bool kForward>
  bool adds(Node node) const {
    return (node < rows_) == kForward;
  }

  // Calls visit(other end, entry, length) for the arcs over which a load can travel in this way.
  template <class Visit>
  void for_ways(Node node, bool adding, const Visit& visit) const {
    const Link *link = links_.data() + starts_[node], *end = links_.data() + starts_[node + 1];
    if (adding) {
      for (; link < end; ++link) visit(link->other, link->entry, link->length);
    } else {
      for (; link < end; ++link)
        visit(link->other, link->entry, flows_[link->entry] > 0 ? 1 : kUnreached);
    }
  }

  // Each node's distance to one that can take a load, by Dial's buckets; long arcs wait in a heap.
  template <bool kForward>
  void relabel() {
    std::priority_queue<std::pair<Label, Node>> far;
    Index pending = 0, loaded = 0;
    Label level = 0;
    const auto reach = [&](Node node, Index, Label length) {
      if (level + length >= labels_[node]) return;
      labels_[node] = level + length;
      if (length >= kBuckets) return far.emplace(-labels_[node], node);
      buckets_[labels_[node] % kBuckets].push_back(node);
      ++pending;
    };
    std::fill(labels_.begin(), labels_.end(), kUnreached);
    for (Node node = 0; node < nodes(); ++node) {
      if (load<kForward>(node) < 0) reach(node, 0, 0);
      loaded += load<kForward>(node) > 0;
    }
    for (queue_.clear(); loaded > 0 && (pending > 0 || !far.empty()); ++level) {
      if (pending == 0) level = -far.top().first;
      Buffer<Node>& bucket = buckets_[level % kBuckets];
      pending -= length(bucket);
      for (; !far.empty() && -far.top().first == level; far.pop())
        bucket.push_back(far.top().second);
      for (const Node node : bucket) {
        if (labels_[node] != level) continue;
        queue_.push_back(node);
        loaded -= load<kForward>(node) > 0;
        for_ways(node, !adds<kForward>(node), reach);
      }
      bucket.clear();
    }
    for (Buffer<Node>& bucket : buckets_) bucket.clear();
    std::reverse(queue_.begin(), queue_.end());
  }

  // From the farthest nodes on. A load that arrives stays, so that the next round, the other way,
  // finds it in one piece. Returns whether any moved.
  template <bool kForward>
  bool push() {
    std::fill(waiting_.begin(), waiting_.end(), false);
    for (const Node node : queue_) waiting_[node] = true;
    const Index most = kScansPerRound * length(links_);
    Index scanned = 0;
    for (Buffer<Node> next; !queue_.empty() && scanned < most; queue_.swap(next)) {
      next.clear();
      for (const Node node : queue_) {
        waiting_[node] = false;
        if (labels_[node] == 0) continue;
        for (Node to; load<kForward>(node) > 0 && (to = push_from<kForward>(node)) >= 0;) {
          scanned += starts_[node + 1] - starts_[node];
          if (!std::exchange(waiting_[to], true)) next.push_back(to);
        }
      }
    }
    return scanned > 0;
  }

  // Returns where the load, or part of it, has gone.
  template <bool kForward>
  Node push_from(Node node) {
    const bool adding = adds<kForward>(node);
    Label best = kUnreached;
    Node to = -1;
    Index entry = 0;
    for_ways(node, adding, [&](Node other, Index e, Label length) {
      const bool better = labels_[other] + length < best;
      best = better ? labels_[other] + length : best;
      to = better ? other : to;
      entry = better ? e : entry;
    });
    if (to < 0) return to;
    const Flow flow = adding ? load<kForward>(node) : std::min(load<kForward>(node), flows_[entry]);
    labels_[node] = best;
    flows_[entry] += adding ? flow : -flow;
    excess_[node] -= kForward ? flow : -flow;
    excess_[to] += kForward ? flow : -flow;
    return to;
  }

  // Takes off the arcs what exceeds a node's mass. Returns what the rows and the atoms then lack.
  std::vector<Buffer<Flow>> trimmed() {
    for (Index j = 0; j < list_.atoms(); ++j) {
      for (Index e = list_.starts[j]; e < list_.starts[j + 1]; ++e) {
        Flow &at_row = excess_[list_.rows[e]], &at_atom = excess_[rows_ + j];
        const Flow cut = std::min(flows_[e], std::max({-at_row, at_atom, Flow{0}}));
        flows_[e] -= cut;
        at_row += cut;
        at_atom -= cut;
      }
    }
    std::vector<Buffer<Flow>> left(2);
    for (Index node = 0; node < nodes(); ++node)
      left[node >= rows_].push_back(std::abs(excess_[node]));
    return left;
  }

  const Listing& list_;
  Index rows_;
  bool is_capped_;
  MassUnits units_{1.0};
  Buffer<Flow> masses_, flows_;
  Buffer<Flow> excess_;  // what a row has yet to send, and what an atom gets too much
  Buffer<Index> starts_;
  Buffer<Link> links_;
  Buffer<char> may_lack_;
  Buffer<Label> labels_;
  Buffer<char> waiting_;
  Buffer<Node> queue_, buckets_[kBuckets];
};

}  // namespace barycentra::fixed
