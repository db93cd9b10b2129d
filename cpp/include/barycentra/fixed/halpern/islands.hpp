// Groups of rows that no listed arc joins, and in which all inputs have the same mass.
//
// In each, (f - c, g + c) is as good a dual point. A ball center's weights take their steps by the
// differences between the inputs' f, so constants that are left over would bring them to a halt.
#pragma once

#include "barycentra/core/disjoint_sets.hpp"
#include "barycentra/fixed/halpern/moves.hpp"

namespace barycentra::fixed {

class Islands {
 public:
  // If the inputs' masses differ somewhere, the potentials there must stay free to drift apart
  // until an arc is found. Then all rows are one island.
  Islands(const std::vector<Anchor>& anchors, const AwakeRows& awake)
      : anchors_(anchors), awake_(awake), islands_(awake.numbers.size()) {
    std::iota(islands_.begin(), islands_.end(), 0);
    for (const Anchor& anchor : anchors) {
      const Listing& list = *anchor.list;
      for (Index j = 0; j < list.atoms(); ++j) {
        for (Index e = list.starts[j] + 1; e < list.starts[j + 1]; ++e)
          join(list.rows[e - 1], list.rows[e]);
      }
    }
    for (Node row = 0; row < length(islands_); ++row)
      islands_[row] = root_of(islands_, awake.numbers[row] < 0 ? awake.rows[0] : row);
    if (!are_balanced()) std::fill(islands_.begin(), islands_.end(), awake.rows[0]);
  }

  // Gives all inputs' f the same mean in each island, and keeps the sum of shares * f. The means
  // go by the awake rows' `scales`.
  void centre_potentials(const Buffer<double>& scales, const Buffer<double>& shares) const {
    Buffer<double> sizes(islands_.size(), 0.0), common = sizes, means = sizes;
    for (Index i = 0; i < length(scales); ++i) sizes[islands_[awake_.rows[i]]] += scales[i];
    const auto add_means = [&](const double* f, double share, Buffer<double>& to) {
      for (Index i = 0; i < length(scales); ++i) {
        const Node row = awake_.rows[i], island = islands_[row];
        to[island] += share * scales[i] / sizes[island] * f[row];
      }
    };
    for (Index t = 0; t < length(shares); ++t) add_means(anchors_[t].f, shares[t], common);
    for (const Anchor& anchor : anchors_) {
      view(means) = -view(common);
      add_means(anchor.f, 1, means);
      for (Node row = 0; row < length(islands_); ++row) anchor.f[row] -= means[islands_[row]];
      for (Index j = 0; j < anchor.list->atoms(); ++j) anchor.g[j] += means[of_atom(anchor, j)];
    }
  }

 private:
  static constexpr double kRounding = 1e-11;  // of a total of 1

  void join(Node row, Node other) {
    const Node first = root_of(islands_, row), second = root_of(islands_, other);
    islands_[std::max(first, second)] = std::min(first, second);
  }

  // Nodes without arcs count to the first island.
  Node of_atom(const Anchor& anchor, Index j) const {
    const Listing& list = *anchor.list;
    return islands_[list.starts[j] < list.starts[j + 1] ? list.rows[list.starts[j]]
                                                        : awake_.rows[0]];
  }

  bool are_balanced() const {
    Buffer<double> first, masses(islands_.size());
    for (const Anchor& anchor : anchors_) {
      view(masses).setZero();
      for (Index j = 0; j < anchor.list->atoms(); ++j)
        masses[of_atom(anchor, j)] += anchor.masses[j];
      if (first.empty()) first = masses;
      if ((view(masses) - view(first)).abs().maxCoeff() > kRounding) return false;
    }
    return true;
  }

  const std::vector<Anchor>& anchors_;
  const AwakeRows& awake_;
  Buffer<Node> islands_;  // per row, the first row of its island
};

}  // namespace barycentra::fixed
