// The primal-dual point, and sums over its blocks that come out the same on every run.
#pragma once

#include "barycentra/core/thread_pool.hpp"
#include "barycentra/fixed/normal_equations.hpp"

namespace barycentra::fixed {

struct Iterate {
  Iterate(const Problem& data, int thread_count)
      : problem(data), threads(thread_count), shared(data), slack(data.groups, 0.0) {}

  // Each thread keeps the same blocks, so that they stay in its cache.
  template <class Task>
  void for_blocks(const Task& task) {
    parallel_ranges(threads, length(blocks), [&](Index begin, Index end, int part) {
      for (Index t = begin; t < end; ++t) task(blocks[t], t, part);
    });
  }

  double lambda(const Block& block) const { return shared.groups[block.input.group]; }

  Index arcs() const {
    Index total = 0;
    for (const Block& block : blocks) total += block.arcs;
    return total;
  }
  // Complementary pairs: the arcs, and each group's (z, lambda).
  double pairs() const {
    return static_cast<double>(arcs() + (problem.min_max() ? problem.groups : 0));
  }

  const Problem& problem;
  int threads;
  std::vector<Block> blocks;
  Shared shared;         // w, lambda, r
  Buffer<double> slack;  // z
};

}  // namespace barycentra::fixed
