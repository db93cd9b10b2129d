// Dijkstra's search from several sources at once, a SIMD lane each. Sources that lie close together
// reach most nodes by the same arcs, so that one visit serves many of them.
#pragma once

#include "barycentra/core/simd.hpp"
#include "barycentra/graph/frontier.hpp"

namespace barycentra::graph {

class Bundle {
 public:
  static constexpr int kWidth = 32;

  explicit Bundle(const Graph& graph)
      : graph_(graph),
        distances_(graph.nodes() * kWidth, kInfinity),
        keys_(graph.nodes(), kUnreached),
        frontier_(graph),
        lead_(kLead * graph.usual_length()) {}

  // At most kWidth sources. The spare lanes repeat the last one.
  void start(const Node* sources, Index count) {
    for (const Node node : reached_) {
      std::fill_n(lanes(node), kWidth, kInfinity);
      keys_[node] = kUnreached;
    }
    reached_.clear();
    frontier_.clear();
    for (int lane = 0; lane < kWidth; ++lane) {
      const Node source = sources[std::min<Index>(lane, count - 1)];
      lanes(source)[lane] = 0;
      wake(source, 0);
    }
  }

  // Searches on until every distance up to `radius` is final.
  void reach(double radius) {
    while (frontier_.least() <= radius && frontier_.least() < kInfinity) step();
  }
  double distance(Node node, Index lane) {
    while (frontier_.least() < lanes(node)[lane]) step();
    return lanes(node)[lane];
  }
  // From all the sources.
  const double* distances(Node node) {
    for (int lane = 0; lane < kWidth; ++lane) distance(node, lane);
    return lanes(node);
  }

  // So far; an upper bound unless it is within the radius.
  const double* known(Node node) const { return &distances_[Index{node} * kWidth]; }
  const Buffer<Node>& reached() const { return reached_; }

 private:
  static constexpr int kPacks = kWidth / simd::kLanes;
  static constexpr double kUnreached = -2, kIdle = -1, kLead = 25;

  double* lanes(Node node) { return &distances_[Index{node} * kWidth]; }

  void wake(Node node, double key) {
    if (keys_[node] == kUnreached) reached_.push_back(node);
    if (keys_[node] < 0 || key < keys_[node]) frontier_.push(keys_[node] = key, node);
  }

  // A node's key is at most the least of the distances that it has not passed on yet. It is as low
  // as the nearest source's, within a lead: else each lane's corrections make a wave of their own.
  void step() {
    const auto [key, node] = frontier_.pop();
    if (key != keys_[node]) return;
    keys_[node] = kIdle;
    simd::Pack own[kPacks];
    for (int k = 0; k < kPacks; ++k) own[k] = simd::load(lanes(node) + k * simd::kLanes);
    for (const Arc& arc : graph_.from(node)) {
      double* theirs = lanes(arc.head);
      const simd::Pack length = simd::splat(arc.length), none = simd::splat(kInfinity);
      simd::Pack news = none, nearest = none;
      for (int k = 0; k < kPacks; ++k, theirs += simd::kLanes) {
        const simd::Pack sum = simd::add(own[k], length), old = simd::load(theirs);
        news = simd::min(news, simd::select(simd::less(sum, old), sum, none));
        simd::store(theirs, simd::min(sum, old));
        nearest = simd::min(nearest, simd::min(sum, old));
      }
      if (!simd::bits_below(news, none)) continue;
      const double first = simd::least(nearest), fresh = simd::least(news);
      wake(arc.head, fresh - first < lead_ ? first : fresh);
    }
  }

  const Graph& graph_;
  Buffer<double> distances_, keys_;
  Buffer<Node> reached_;
  Frontier frontier_;
  double lead_;
};

}  // namespace barycentra::graph
