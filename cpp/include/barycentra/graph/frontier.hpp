// The order in which a search for shortest paths visits nodes, and the plainest such search.
#pragma once

#include <queue>

#include "barycentra/core/interrupt.hpp"
#include "barycentra/graph/graph.hpp"

namespace barycentra::graph {

// Dial's buckets, each a queue that spans part of a usual arc. A search corrects what their rough
// order gets wrong, and still takes under half the time that a heap needs. Keys beyond the last
// bucket wait in a heap.
class Frontier {
 public:
  struct Entry {
    double key;
    Node node;

    bool operator<(const Entry& other) const { return key > other.key; }
  };

  explicit Frontier(const Graph& graph) : width_(graph.usual_length() / 2), buckets_(kBuckets) {}

  void clear() {
    for (; at_ < kBuckets; ++at_) buckets_[at_].clear();
    far_ = {};
    taken_ = 0;
    floor_ = end_ = -kInfinity;
  }

  void push(double key, Node node) {
    if (!(key <= end_)) return far_.push({key, node});
    const double place = std::min(std::max((key - base_) / width_, 0.0), kBuckets - 1.0);
    buckets_[std::max(at_, static_cast<Index>(place))].push_back({key, node});
  }

  // Infinite if none waits. No distance up to it can still fall.
  double least() {
    while (at_ == kBuckets || taken_ == length(buckets_[at_])) {
      if (at_ < kBuckets) buckets_[at_++].clear();
      taken_ = 0;
      if (at_ == kBuckets && !refill()) return kInfinity;
      floor_ = base_ + static_cast<double>(at_) * width_ * (1 - 1e-12);
    }
    return floor_;
  }

  // Just after a finite `least`.
  Entry pop() {
    if (++pops_ % 16'384 == 0) check_interrupt();
    return buckets_[at_][taken_++];
  }

 private:
  static constexpr Index kBuckets = 512;

  bool refill() {
    end_ = -kInfinity;
    if (far_.empty()) return false;
    at_ = 0;
    base_ = far_.top().key;
    end_ = base_ + kBuckets * width_;
    for (; !far_.empty() && far_.top().key <= end_; far_.pop())
      push(far_.top().key, far_.top().node);
    return true;
  }

  double width_, base_ = 0, floor_ = -kInfinity, end_ = -kInfinity;
  std::vector<std::vector<Entry>> buckets_;
  std::priority_queue<Entry> far_;
  Index at_ = kBuckets, taken_ = 0, pops_ = 0;
};

// Lowers each value to the least of value + distance over the nodes that have a path to it. With
// values of 0 at some nodes and infinity at the others, that gives the distances from those.
inline void lower_along_paths(const Graph& graph, double* values) {
  Frontier frontier(graph);
  for (Node node = 0; node < graph.nodes(); ++node) {
    if (values[node] == kInfinity) continue;
    const auto lowers = [&](const Arc& arc) {
      return values[node] + arc.length < values[arc.head];
    };
    if (const auto arcs = graph.from(node); std::any_of(arcs.begin(), arcs.end(), lowers))
      frontier.push(values[node], node);
  }
  while (frontier.least() < kInfinity) {
    const auto [key, node] = frontier.pop();
    if (key > values[node]) continue;
    for (const Arc& arc : graph.from(node)) {
      if (const double sum = key + arc.length; sum < values[arc.head])
        frontier.push(values[arc.head] = sum, arc.head);
    }
  }
}

}  // namespace barycentra::graph
