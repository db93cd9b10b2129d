// A directed graph with lengths.
#pragma once

#include "barycentra/core/counting_sort.hpp"

namespace barycentra::graph {

using Node = std::int32_t;

struct Arc {
  Node tail, head;
  double length;
};

// Its arcs are sorted by their tails.
class Graph {
 public:
  struct Arcs {
    const Arc *first, *last;

    const Arc* begin() const { return first; }
    const Arc* end() const { return last; }
  };

  Graph(Index nodes, const Buffer<Arc>& arcs) {
    Buffer<Node> order;
    starts_ = sort_by_key(length(arcs), nodes, [&](Index k) { return arcs[k].tail; }, order);
    arcs_.reserve(arcs.size());
    for (const Node k : order) arcs_.push_back(arcs[k]);
    Buffer<double> sample;
    for (Index k = 0; k < length(arcs); k += length(arcs) / 1000 + 1) {
      if (arcs[k].length > 0) sample.push_back(arcs[k].length);
    }
    if (!sample.empty()) usual_length_ = median(sample);
  }

  Index nodes() const { return length(starts_) - 1; }
  double usual_length() const { return usual_length_; }
  const Buffer<Arc>& arcs() const { return arcs_; }
  Arcs from(Index node) const {
    return {arcs_.data() + starts_[node], arcs_.data() + starts_[node + 1]};
  }

  Graph reversed() const {
    Buffer<Arc> turned = arcs_;
    for (Arc& arc : turned) std::swap(arc.tail, arc.head);
    return {nodes(), turned};
  }

 private:
  Buffer<Index> starts_;
  Buffer<Arc> arcs_;
  double usual_length_ = 1;
};

}  // namespace barycentra::graph
