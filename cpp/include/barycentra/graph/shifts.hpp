// Steps that move the potentials of whole runs of nodes, so that a smooth error need not travel
// from edge to edge. Runs are of 16 nodes, of 8 times as many, and so on.
//
// A shift's step is the inverse of what pulls at it across its run's border. The shifts have a
// weighted mean of 0 over the inputs, so the center's masses do not feel them.
#pragma once

#include <vector>

#include "barycentra/graph/graph.hpp"

namespace barycentra::graph {

template <class Lanes>
class Shifts {
 public:
  using Real = typename Lanes::Scalar;
  static constexpr int kFirstBits = 4, kMoreBits = 3;

  Shifts(Index nodes, Index chunks) : chunks_(chunks) {
    for (Index runs = ceil_div(nodes, 1 << kFirstBits); levels_.empty() || runs > 1;
         runs = ceil_div(runs, 1 << kMoreBits))
      levels_.emplace_back(runs * chunks,
                           Run{Lanes::Zero(), Lanes::Zero(), Lanes::Zero(), Lanes::Zero()});
  }

  // An edge with this step joins two nodes.
  void tie(Node tail, Node head, Index c, const Lanes& step) {
    tail >>= kFirstBits, head >>= kFirstBits;
    for (Index level = 0; level < length(levels_) && tail != head;
         ++level, tail >>= kMoreBits, head >>= kMoreBits) {
      for (const Node run : {tail, head}) levels_[level][run * chunks_ + c].step += 2 * step;
    }
  }

  // After all ties. Together the levels may take this share of the room for steps.
  void choose_steps(Real room) {
    for (Buffer<Run>& level : levels_) {
      for (Run& run : level)
        run.step =
            (run.step > 0).select(2 * room / static_cast<Real>(levels_.size()) / run.step, 0);
    }
  }

  const Lanes& at(Index node, Index c) const {
    return levels_[0][(node >> kFirstBits) * chunks_ + c].total;
  }
  Lanes& lack(Index node, Index c) { return levels_[0][(node >> kFirstBits) * chunks_ + c].lack; }

  // Moves by the reflected step for the lacks, and forgets those.
  void step(const Buffer<Lanes>& shares, Real keep) {
    for (Index level = 0; level < length(levels_); ++level) {
      for (Index first = 0; first < length(levels_[level]); first += chunks_) {
        Run* runs = &levels_[level][first];
        Lanes wanted = Lanes::Zero(), ease = Lanes::Zero();
        for (Index c = 0; c < chunks_; ++c) {
          wanted += shares[c] * runs[c].step * runs[c].lack;
          ease += shares[c] * runs[c].step;
        }
        const Real mean = ease.sum() > 0 ? wanted.sum() / ease.sum() : 0;
        for (Index c = 0; c < chunks_; ++c) {
          runs[c].total = runs[c].move =
              keep * (runs[c].move + runs[c].step * (runs[c].lack - mean));
          if (level + 1 < length(levels_)) above(level, first)[c].lack += runs[c].lack;
          runs[c].lack.setZero();
        }
      }
    }
    for (Index level = length(levels_) - 2; level >= 0; --level) {
      for (Index first = 0; first < length(levels_[level]); first += chunks_) {
        for (Index c = 0; c < chunks_; ++c)
          levels_[level][first + c].total += above(level, first)[c].total;
      }
    }
  }

  // Squared, in the steps' norm.
  double moves(Index c, Index lane) const {
    double sum = 0;
    for (const Buffer<Run>& level : levels_) {
      for (Index k = c; k < length(level); k += chunks_) {
        const double move = level[k].move[lane], step = level[k].step[lane];
        sum += step > 0 ? 2 * move * move / step : 0;
      }
    }
    return sum;
  }

 private:
  struct Run {
    Lanes total, lack, move, step;  // `total` has the moves of the larger runs too
  };

  Run* above(Index level, Index first) {
    return &levels_[level + 1][(first / chunks_ >> kMoreBits) * chunks_];
  }

  Index chunks_;
  std::vector<Buffer<Run>> levels_;
};

}  // namespace barycentra::graph
