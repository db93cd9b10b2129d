// Steps that move the potentials of whole regions, so that a smooth error need not travel from edge
// to edge. Each shift has the shape of a hat function, as in a multilevel preconditioner.
//
// A shift's step is the inverse of what pulls at it. The shifts have a weighted mean of 0 over the
// inputs, so the center's masses do not feel them.
#pragma once

#include <vector>

#include "barycentra/core/thread_pool.hpp"
#include "barycentra/graph/graph.hpp"

namespace barycentra::graph {

// A row of `parents` and `heights` per node, then per hat: it moves as so much of those hats, which
// come later. From `starts[hat]` on, `ties` say how much the size of each of `tied` nodes pulls.
struct Hats {
  static constexpr Index kParents = 4;
  Index nodes, count;
  const Node* parents;
  const float* heights;
  const Index* starts;
  const Node* tied;
  const float* ties;
};

template <class Lanes>
class Shifts {
 public:
  using Real = typename Lanes::Scalar;

  // Part k has the nodes from firsts[k] up to firsts[k + 1].
  Shifts(const Hats& hats, Index chunks, const Buffer<Index>& firsts)
      : hats_(hats),
        chunks_(chunks),
        of_hats_(hats.count * chunks, {Lanes::Zero(), Lanes::Zero(), Lanes::Zero()}),
        changes_(hats.count * chunks, Lanes::Zero()) {
    for (Index k = 0; k + 1 < length(firsts); ++k) {
      Buffer<char> is_reached(hats.count, false);
      for (Index j = firsts[k] * kParents; j < firsts[k + 1] * kParents; ++j)
        is_reached[hats.parents[j]] = true;
      Part& part = parts_.emplace_back(Part{changes_, {}});
      for (Node hat = 0; hat < hats.count; ++hat) {
        if (is_reached[hat]) part.reached.push_back(hat);
      }
    }
  }

  // The shifts may take this share of the room for steps. size(node, c) is a node's size.
  template <class Size>
  void choose_steps(Real room, const Size& size) {
    parallel_for(static_cast<int>(parts_.size()), hats_.count, [&](Index hat, int) {
      for (Index c = 0; c < chunks_; ++c) {
        Lanes pull = Lanes::Zero();
        for (Index k = hats_.starts[hat]; k < hats_.starts[hat + 1]; ++k)
          pull += static_cast<Real>(hats_.ties[k]) * size(hats_.tied[k], c);
        of_hats_[hat * chunks_ + c].step = (pull > 0).select(2 * room / pull, 0);
      }
    });
  }

  EIGEN_ALWAYS_INLINE void add_lack(Index part, Index node, Index c, const Lanes& lack) {
    for (Index k = node * kParents; k < (node + 1) * kParents; ++k)
      parts_[part].lacks[hats_.parents[k] * chunks_ + c] += height(k) * lack;
  }

  // What the last step adds to a node's move.
  EIGEN_ALWAYS_INLINE Lanes at(Index node, Index c) const {
    Lanes sum = Lanes::Zero();
    for (Index k = node * kParents; k < (node + 1) * kParents; ++k)
      sum += height(k) * changes_[hats_.parents[k] * chunks_ + c];
    return sum;
  }

  // Moves by the reflected step for the lacks, and forgets those.
  void step(const Buffer<Lanes>& shares, Real keep) {
    for (Part& part : parts_) {
      for (const Node hat : part.reached) {
        for (Index k = hat * chunks_; k < (hat + 1) * chunks_; ++k)
          of_hats_[k].lack += std::exchange(part.lacks[k], Lanes::Zero());
      }
    }
    for (Index hat = 0; hat < hats_.count; ++hat) {
      OfHat* own = &of_hats_[hat * chunks_];
      Lanes wanted = Lanes::Zero(), ease = Lanes::Zero();
      for (Index c = 0; c < chunks_; ++c) {
        wanted += shares[c] * own[c].step * own[c].lack;
        ease += shares[c] * own[c].step;
      }
      const Real mean = ease.sum() > 0 ? wanted.sum() / ease.sum() : 0;
      for (Index c = 0, row = hats_.nodes + hat; c < chunks_; ++c) {
        const Lanes lack = std::exchange(own[c].lack, Lanes::Zero());
        changes_[hat * chunks_ + c] = keep * own[c].step * (lack - mean);
        own[c].move = keep * own[c].move + changes_[hat * chunks_ + c];
        for (Index k = row * kParents; k < (row + 1) * kParents; ++k)
          of_hats_[hats_.parents[k] * chunks_ + c].lack += height(k) * lack;
      }
    }
    hand_down();
  }

  // After this, `at` gives what all steps together have added.
  void sum_up() {
    for (Index k = 0; k < length(changes_); ++k) changes_[k] = of_hats_[k].move;
    hand_down();
  }

  // Squared, in the steps' norm.
  double moves(Index c, Index lane) const {
    double sum = 0;
    for (Index k = c; k < length(of_hats_); k += chunks_) {
      const double move = of_hats_[k].move[lane], step = of_hats_[k].step[lane];
      sum += step > 0 ? 2 * move * move / step : 0;
    }
    return sum;
  }

 private:
  static constexpr Index kParents = Hats::kParents;
  struct OfHat {
    Lanes lack, move, step;
  };
  struct Part {
    Buffer<Lanes> lacks;
    Buffer<Node> reached;
  };

  Real height(Index k) const { return static_cast<Real>(hats_.heights[k]); }

  void hand_down() {
    for (Index hat = hats_.count - 1; hat >= 0; --hat) {
      for (Index c = 0; c < chunks_; ++c) changes_[hat * chunks_ + c] += at(hats_.nodes + hat, c);
    }
  }

  Hats hats_;
  Index chunks_;
  Buffer<OfHat> of_hats_;
  Buffer<Lanes> changes_;
  std::vector<Part> parts_;
};

}  // namespace barycentra::graph
