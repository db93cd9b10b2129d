// The most mass that the allowed pairs can carry (push-relabel), and which pairs any such plan may
// use: the Dulmage-Mendelsohn decomposition.
#pragma once

#include "barycentra/core/interrupt.hpp"
#include "barycentra/flow/cost_rows.hpp"
#include "barycentra/flow/northwest_corner.hpp"

namespace barycentra {

class MaxFlow {
 public:
  using Node = std::int32_t;
  static constexpr Node kSpareSources = 0;

  // `pairs` is sparse, with fewer than 2^31 entries, all allowed. Every mass is positive.
  MaxFlow(CostRows pairs, const double* source, const double* target)
      : pairs_(pairs),
        rows_(static_cast<Node>(pairs.rows)),
        nodes_(static_cast<Node>(pairs.rows + pairs.cols)),
        units_(
            std::max(MassUnits::total(source, pairs.rows), MassUnits::total(target, pairs.cols))),
        mass_(nodes_),
        label_(nodes_),
        carries_(pairs.entries(), 0),
        flow_(pairs.entries(), 0) {
    for (Node v = 0; v < nodes_; ++v) {
      mass_[v] = std::max<Flow>(1, units_.to_flow(v < rows_ ? source[v] : target[v - rows_]));
    }
    excess_ = mass_;
    for (Node v = rows_; v < nodes_; ++v) excess_[v] = -mass_[v];
    index_columns();
    push_and_relabel();
    return_excess();
  }

  double value() const {
    Flow total = 0;
    for (const Flow flow : flow_) total += flow;
    return units_.to_mass(total);
  }

  // A component per source and then per sink. A maximum flow uses only pairs within a component;
  // any other pair leads from a source of a higher component to a sink of a lower one. Component 0
  // has the sources that may stay short, and the last, `count - 1`, the sinks that may.
  Buffer<Node> components(Node& count) {
    drop_residues();
    Buffer<Node> component(nodes_, -1);
    flood(component, true, kSpareSources);
    flood(component, false, nodes_ + 2);
    count = strong_components(component);
    std::replace(component.begin(), component.end(), nodes_ + 2, count++);
    return component;
  }

 private:
  struct Entry {
    Node row, arc;
  };

  void index_columns() {
    col_start_.assign(pairs_.cols + 2, 0);
    entries_.resize(pairs_.entries());
    position_.resize(pairs_.entries());
    for (Index a = 0; a < pairs_.entries(); ++a) ++col_start_[pairs_.columns[a] + 2];
    for (Index j = 2; j < pairs_.cols + 2; ++j) col_start_[j] += col_start_[j - 1];
    for (Node i = 0; i < rows_; ++i) {
      if (i % 4096 == 0) check_interrupt();
      for (Index a = pairs_.row_start[i]; a < pairs_.row_start[i + 1]; ++a) {
        entries_[position_[a] = col_start_[pairs_.columns[a] + 1]++] = {i, static_cast<Node>(a)};
      }
    }
  }

  Index begin(Node v) const { return v < rows_ ? pairs_.row_start[v] : col_start_[v - rows_]; }
  Index end(Node v) const {
    return v < rows_ ? pairs_.row_start[v + 1] : col_start_[v - rows_ + 1];
  }
  Node other(Node v, Index k) const {
    return v < rows_ ? rows_ + pairs_.columns[k] : entries_[k].row;
  }
  // Whether the residual graph has the arc out of v, or into v.
  bool leaves(Node v, Index k) const { return v < rows_ || flow_[k] > 0; }
  bool enters(Node v, Index k) const { return v >= rows_ || carries_[k]; }

  void add_flow(Index position, Flow amount) {
    carries_[entries_[position].arc] = (flow_[position] += amount) > 0;
  }

  // Labels become the distances to a sink with room; `nodes_` means none is reachable.
  void relabel_all(Buffer<Node>& queue) {
    queue.clear();
    for (Node v = 0; v < nodes_; ++v) {
      label_[v] = excess_[v] < 0 ? 0 : nodes_;
      if (excess_[v] < 0) queue.push_back(v);
    }
    for (Index at = 0; at < length(queue); ++at) {
      if (at % 4096 == 0) check_interrupt();
      const Node v = queue[at];
      for (Index k = begin(v), stop = end(v); k < stop; ++k) {
        if (!enters(v, k) || label_[other(v, k)] < nodes_) continue;
        label_[other(v, k)] = label_[v] + 1;
        queue.push_back(other(v, k));
      }
    }
  }

  void push(Node v, Index k, Flow amount, Buffer<Node>& active) {
    v < rows_ ? add_flow(position_[k], amount) : add_flow(k, -amount);
    const Node next = other(v, k);
    excess_[v] -= amount;
    if (excess_[next] <= 0 && excess_[next] + amount > 0) active.push_back(next);
    excess_[next] += amount;
  }

  // The most that a push can achieve: a sink keeps what it lacks, and hands on at most its mass.
  Flow room(Node v, Index k) const {
    if (v >= rows_) return flow_[k];
    const Node sink = other(v, k);
    return label_[sink] == 0 ? std::max<Flow>(-excess_[sink], 0) : mass_[sink];
  }

  // Pushes to the lowest residual neighbours until the excess is gone. Returns the work done.
  // One search serves them all, since a node may have a million.
  Index discharge(Node v, Buffer<Node>& active) {
    Index work = 0;
    while (excess_[v] > 0) {
      Node lowest = nodes_;
      Index best = -1;
      for (Index k = begin(v), stop = end(v); k < stop; ++k) {
        if (leaves(v, k) && label_[other(v, k)] < lowest) lowest = label_[other(v, best = k)];
      }
      work += end(v) - begin(v) + 1;
      label_[v] = std::min(lowest + 1, nodes_);
      if (label_[v] == nodes_) break;
      for (Index k = best, stop = end(v); k < stop && excess_[v] > 0; ++k) {
        if (label_[other(v, k)] != lowest) continue;
        if (const Flow amount = std::min(excess_[v], room(v, k))) push(v, k, amount, active);
      }
      if (v < rows_ && excess_[v] > 0) push(v, best, excess_[v], active);
    }
    return work;
  }

  void push_and_relabel() {
    Buffer<Node> active, next;
    for (;;) {
      relabel_all(next);
      active.clear();
      for (Node v = 0; v < nodes_; ++v) {
        if (excess_[v] > 0 && label_[v] < nodes_) active.push_back(v);
      }
      if (active.empty()) return;
      for (Index work = 0; !active.empty() && work < pairs_.entries() + nodes_; active.swap(next)) {
        next.clear();
        for (Index k = 0; k < length(active); ++k) {
          if (k % 1024 == 0) check_interrupt();
          work += discharge(active[k], next);
        }
      }
    }
  }

  void return_excess() {
    for (Node v = rows_; v < nodes_; ++v) {
      for (Index k = begin(v); excess_[v] > 0; ++k) {
        const Flow amount = std::min(excess_[v], flow_[k]);
        add_flow(k, -amount);
        excess_[v] -= amount;
        excess_[entries_[k].row] += amount;
      }
    }
  }

  void drop_residues() {
    for (Node v = 0; v < nodes_; ++v) {
      if (is_residue(std::abs(excess_[v]), mass_[v], nodes_)) excess_[v] = 0;
      for (Index k = begin(v); v >= rows_ && k < end(v); ++k) {
        if (flow_[k] > 0 && is_residue(flow_[k], std::min(mass_[v], mass_[other(v, k)]), nodes_)) {
          add_flow(k, -flow_[k]);
        }
      }
    }
  }

  // Marks all that spare supply can reach, or all that can reach spare demand.
  void flood(Buffer<Node>& component, bool forward, Node mark) const {
    Buffer<Node> queue;
    const auto visit = [&](Node v) {
      if (component[v] >= 0) return;
      component[v] = mark;
      queue.push_back(v);
    };
    for (Node v = 0; v < nodes_; ++v) {
      if (forward ? excess_[v] > 0 : excess_[v] < 0) visit(v);
    }
    for (Index at = 0; at < length(queue); ++at) {
      const Node v = queue[at];
      for (Index k = begin(v); k < end(v); ++k) {
        if (forward ? leaves(v, k) : enters(v, k)) visit(other(v, k));
      }
    }
  }

  // Tarjan's algorithm on the unmarked nodes, numbering from 1; returns the next number.
  Node strong_components(Buffer<Node>& component) const {
    Buffer<Node> order(nodes_, -1), low(nodes_), open, path;
    Buffer<Index> cursor(nodes_);
    Node visited = 0, count = 1;
    const auto enter = [&](Node v) {
      order[v] = low[v] = visited++;
      cursor[v] = begin(v);
      open.push_back(v);
      path.push_back(v);
    };
    for (Node root = 0; root < nodes_; ++root) {
      if (component[root] < 0) enter(root);
      while (!path.empty()) {
        const Node v = path.back();
        if (cursor[v] < end(v)) {
          const Index k = cursor[v]++;
          const Node next = other(v, k);
          if (!leaves(v, k) || component[next] >= 0) continue;
          order[next] < 0 ? enter(next) : void(low[v] = std::min(low[v], order[next]));
          continue;
        }
        path.pop_back();
        if (!path.empty()) low[path.back()] = std::min(low[path.back()], low[v]);
        if (low[v] != order[v]) continue;
        for (; component[v] < 0; open.pop_back()) component[open.back()] = count;
        ++count;
      }
    }
    return count;
  }

  CostRows pairs_;
  Node rows_, nodes_;
  MassUnits units_;
  Buffer<Flow> mass_, excess_;  // a sink's room is negative excess
  Buffer<Node> label_;
  Buffer<std::uint8_t> carries_;  // by row order
  Buffer<Flow> flow_;             // by column order, like entries_
  Buffer<Entry> entries_;
  Buffer<Node> col_start_, position_;
};

// Raises the drops d as little as possible, until for every pair across components
// d[the source's] - d[the sink's] >= need.
inline void separate_components(const std::int32_t* higher, const std::int32_t* lower,
                                const double* need, Index count, double* drops) {
  for (Index k = 0; k < count; ++k) {  // sorted by `higher`
    drops[higher[k]] = std::max(drops[higher[k]], drops[lower[k]] + need[k]);
  }
}

}  // namespace barycentra
