// One round of pivots on a list of pairs. The trees that hang from the root are grouped by place
// into regions, and each region is a small problem of its own: it fits in cache, and has a thread.
#pragma once

#include "barycentra/core/thread_pool.hpp"
#include "barycentra/flow/list_simplex.hpp"
#include "barycentra/flow/network.hpp"
#include "barycentra/flow/spanning_tree.hpp"
#include "barycentra/flow/tour_tree.hpp"

namespace barycentra {

class Regions {
 public:
  using Node = Basis::Node;
  static constexpr double kResolution = 1e-13;  // of a pivot's gain, relative to the margin

  // Makes at most `count` regions, and fewer if their borders would strand more than `bearable`.
  // The borders differ from turn to turn.
  Regions(Network& network, Index count, Index turn, double bearable)
      : network_(network),
        m_(network.basis.sources),
        root_(network.basis.root()),
        region_(root_, 0),
        local_(root_) {
    if (count > 1) divide(count, turn, bearable);
    members_.resize(std::max(regions_, 1));
    for (Node node = 0; node < root_; ++node) {
      Buffer<Node>& members = members_[region_[node]];
      local_[node] = static_cast<Node>(members.size());
      members.push_back(node);
    }
  }

  bool whole() const { return members_.size() == 1; }
  double stranded() const { return stranded_; }  // mass that no region can place by itself
  Index pivots() const { return pivots_; }

  // Returns whether every region is optimal. An interruption keeps the pivots made so far.
  bool solve(double tolerance, double near, Index budget, int threads) {
    base_ = network_.potentials;
    Buffer<Index> order(members_.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](Index a, Index b) { return members_[a].size() > members_[b].size(); });
    std::atomic<bool> optimal{true};
    parallel_for(threads, length(members_), [&](Index k, int) {
      const Buffer<Node>& members = members_[order[k]];
      auto [basis, list] = problem_of(members, tolerance);
      const auto run = [&](auto simplex) {
        try {
          if (!simplex.solve(near, (budget + length(order) - 1 - k) / length(order)))
            optimal = false;
        } catch (const Interrupted&) {
          take_back(members, simplex);
          throw;
        }
        take_back(members, simplex);
      };
      if (has_heavy_subtrees(basis)) return run(ListSimplex<TourTree>(basis, std::move(list)));
      run(ListSimplex<SpanningTree>(basis, std::move(list)));
    });
    return optimal;
  }

 private:
  struct Tree {
    Node top, size;
    const double* place;
  };

  void divide(Index count, Index turn, double bearable) {
    const Basis& basis = network_.basis;
    Buffer<Node> tree_of(root_);
    Buffer<Tree> trees;
    for (const Node node : basis.preorder()) {
      if (basis.parents[node] == root_) {
        const Node source = node < m_ ? node : std::max(network_.partners[node], 0);
        trees.push_back({node, 0, network_.sides[0].points[source]});
      }
      tree_of[node] = trees.back().top;
      ++trees.back().size;
    }
    do {
      regions_ = 0;
      split(trees.data(), trees.data() + trees.size(), root_, count, turn);
      Buffer<double> spare(regions_, 0.0);
      for (const Tree& tree : trees)
        spare[region_[tree.top]] +=
            static_cast<double>(tree.top < m_ ? basis.flows[tree.top] : -basis.flows[tree.top]);
      stranded_ = (view(spare).abs().sum() - std::abs(view(spare).sum())) / 2;
    } while (stranded_ > bearable && (count /= 2) > 0);
    for (Node node = 0; node < root_; ++node) region_[node] = region_[tree_of[node]];
  }

  // Cuts across a direction in the plane of two axes, which the turn rotates by the golden angle.
  void split(Tree* first, Tree* last, Index nodes, Index count, Index turn, Index depth = 0) {
    const Index dimension = network_.metric.dimension;
    if (count > 1 && last - first > 1) {
      const double angle = 1.9416 * static_cast<double>(turn) + 1.5708 * static_cast<double>(depth);
      const Index a = (turn + depth / 2) % dimension, b = (a + 1) % dimension;
      const auto key = [&, c = std::cos(angle), s = std::sin(angle)](const Tree& tree) {
        return network_.metric.axes.visit([&](auto axes) {
          return c * axes.unrolled(a, tree.place[a], turn) +
                 s * axes.unrolled(b, tree.place[b], turn);
        });
      };
      // A weighted median, by halving.
      Tree *low = first, *high = last;
      Index before = 0;
      const Index wanted = nodes * (count / 2) / count;
      while (high - low > 1) {
        Tree* middle = low + (high - low) / 2;
        std::nth_element(low, middle, high,
                         [&](const Tree& x, const Tree& y) { return key(x) < key(y); });
        Index with = before;
        for (const Tree* tree = low; tree < middle; ++tree) with += tree->size;
        if (with > wanted) {
          high = middle;
        } else {
          before = with;
          low = middle;
        }
      }
      if (low == first || (high < last && 2 * (wanted - before) > low->size))
        before += (low++)->size;
      const Index share = std::clamp<Index>((count * before + nodes / 2) / nodes, 1, count - 1);
      split(first, low, before, share, turn, depth + 1);
      return split(low, last, nodes - before, count - share, turn, depth + 1);
    }
    for (; first < last; ++first) region_[first->top] = regions_;
    ++regions_;
  }

  // A pivot in a plain tree visits the subtree that moves. Where many arcs have no flow, as in an
  // assignment, most of those subtrees are tiny.
  static bool has_heavy_subtrees(const Basis& basis) {
    const Index trees = std::count(basis.parents.begin(), basis.parents.end(), basis.root());
    const Index idle = std::count(basis.flows.begin(), basis.flows.end(), 0);
    return basis.root() > size_switch(20'000) && basis.root() > size_switch(20, 2) * trees &&
           4 * idle < basis.root();
  }

  // Costs are taken less the present potentials, so that all numbers are of the size of the margin.
  std::pair<Basis, ArcList> problem_of(const Buffer<Node>& members, double tolerance) const {
    const Basis& whole = network_.basis;
    const Node root = static_cast<Node>(members.size()), region = region_[members[0]];
    Basis basis{
        static_cast<Node>(std::lower_bound(members.begin(), members.end(), m_) - members.begin()),
        Buffer<Node>(root), Buffer<Flow>(root), Buffer<double>(root)};
    const auto room = [&](Node node) { return network_.caps[node] - base_[node]; };
    double size = 0;
    for (Node k = 0; k < root; ++k) {
      const Node node = members[k], parent = whole.parents[node];
      basis.parents[k] = parent == root_ ? root : local_[parent];
      basis.flows[k] = whole.flows[node];
      basis.costs[k] = parent == root_ ? room(node) : reduced(whole.costs[node], node, parent);
      size = std::max({size, std::abs(room(node)), std::abs(basis.costs[k])});
    }
    // A sink's arc from the root goes with its partner's arcs.
    Buffer<Node> first_guest(basis.sources + 1, -1), next_guest(root);
    for (Node k = basis.sources, host = basis.sources; k < root; ++k) {
      const Node partner = network_.partners[members[k]];
      if (partner >= 0 && region_[partner] == region) host = local_[partner];
      next_guest[k] = std::exchange(first_guest[host], k);
    }
    const PairList& pairs = network_.pairs;
    Buffer<ArcList::Arc> arcs;
    Buffer<std::int32_t> homes(root);
    arcs.reserve(root + length(pairs.sinks) * basis.sources / m_ * 9 / 8);
    for (Node k = 0; k <= basis.sources; ++k) {
      for (Node guest = first_guest[k]; guest >= 0; guest = next_guest[guest]) {
        homes[guest] = static_cast<std::int32_t>(arcs.size());
        arcs.push_back({root, guest, room(members[guest])});
      }
      if (k == basis.sources) break;
      const Node source = members[k];
      homes[k] = static_cast<std::int32_t>(arcs.size());
      arcs.push_back({k, root, room(source)});
      for (Index e = pairs.starts[source]; e < pairs.starts[source + 1]; ++e) {
        const Node sink = m_ + pairs.sinks[e];
        if (region_[sink] != region) continue;
        const double cost = reduced(pairs.costs[e], source, sink);
        if (cost < room(source) + room(sink)) arcs.push_back({k, local_[sink], cost});
        size = std::max(size, -cost);  // with all atoms at their caps, nothing else sets a scale
      }
    }
    return {std::move(basis),
            {std::move(arcs), std::move(homes), std::max(tolerance, kResolution * size)}};
  }

  double reduced(double cost, Node first, Node second) const {
    return cost - (base_[first] + base_[second]);
  }

  template <class Simplex>
  void take_back(const Buffer<Node>& members, const Simplex& simplex) {
    Basis& whole = network_.basis;
    const auto& tree = simplex.tree();
    const Node root = static_cast<Node>(members.size());
    for (Node k = 0; k < root; ++k) {
      const Node node = members[k],
                 parent = tree.parent(k) == root ? root_ : members[tree.parent(k)];
      const bool moved = std::exchange(whole.parents[node], parent) != parent;
      whole.flows[node] = tree.flow(k);
      if (moved && parent != root_) whole.costs[node] = network_.cost(network_.shipment(node));
      const double rise = tree.potential(k) - tree.potential(root);
      network_.potentials[node] = base_[node] + (node < m_ ? rise : -rise);
    }
    pivots_ += simplex.pivots();
  }

  Network& network_;
  Node m_, root_, regions_ = 0;
  Buffer<Node> region_, local_;
  std::vector<Buffer<Node>> members_;
  Buffer<double> base_;
  double stranded_ = 0;
  std::atomic<Index> pivots_{0};
};

}  // namespace barycentra
