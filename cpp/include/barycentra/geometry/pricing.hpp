// For each point of one cloud, the partners in another with the least cost minus potential.
#pragma once

#include <optional>

#include "barycentra/core/thread_pool.hpp"
#include "barycentra/geometry/exhaustive_search.hpp"
#include "barycentra/geometry/point_tree.hpp"

namespace barycentra::geometry {

class Pricing {
 public:
  static constexpr Index kRun = 16, kMostTreeDimensions = 8;

  // The partners' cloud, in k-d order, must outlive this.
  Pricing(const Metric& metric, const Cloud& partners, int threads)
      : metric_(metric), cloud_(partners) {
    if (metric.dimension <= kMostTreeDimensions) {
      tree_.emplace(metric, partners, threads);
    } else {
      all_.emplace(metric, partners);
    }
  }

  // Whether a search visits every pair, however low its limit.
  bool exhaustive() const { return all_.has_value(); }

  // A potential of -infinity leaves a partner out. takers[j], if given, is a point of `askers` that
  // is likely to pick partner j, or -1.
  void set_potentials(const double* potentials, const Cloud& askers, const Atom* takers,
                      int threads) {
    const Index n = cloud_.size(), d = metric_.dimension;
    Buffer<double> shift(n), gradients(tree_ && takers ? n * d : 0, 0.0);
    view(shift) = -view(potentials, n);
    if (all_) return all_->set_shifts(shift.data());
    threads = threads_for(n, 2000, threads);
    parallel_ranges(threads, takers ? n : 0, [&](Index first, Index last, int) {
      for (Index j = first; j < last; ++j) {
        if (takers[j] >= 0) metric_.gradient(askers[takers[j]], cloud_[j], &gradients[j * d]);
      }
    });
    tree_->set_shifts(shift.data(), takers ? gradients.data() : nullptr, threads);
  }

  // Calls begin(i, found) before the search for asker i, and end(i, found) after it, on any thread.
  // near[i] is a likely partner, or -1. `wanted`, unless empty, says which runs of kRun askers
  // count.
  template <class Found, class Begin, class End>
  void search(const Cloud& askers, const Atom* near, const Buffer<char>& wanted, int threads,
              const Begin& begin, const End& end) const {
    const Index m = askers.size(), size = tree_ ? 16 * kRun : ExhaustiveSearch::kMostAskers;
    parallel_for(threads_for(m * cloud_.size(), 40'000, threads), ceil_div(m, size),
                 [&](Index task, int) {
                   check_interrupt();
                   std::vector<Found> found(tree_ ? 1 : size);
                   Buffer<Atom> batch;
                   for (Index i = task * size; i < std::min(m, (task + 1) * size); ++i) {
                     if (!wanted.empty() && !wanted[i / kRun]) continue;
                     begin(i, found[batch.size()]);
                     if (all_) {
                       batch.push_back(static_cast<Atom>(i));
                       continue;
                     }
                     tree_->search(askers[i], near[i], found[0]);
                     end(i, found[0]);
                   }
                   if (batch.empty()) return;
                   all_->search(askers.taken(batch).points(), found.data());
                   for (Index k = 0; k < length(batch); ++k) end(batch[k], found[k]);
                 });
  }

  // The runs of PointTree::kBlock partners in which cost minus potential may be below the limit.
  void blocks_below(const double* x, double limit, Buffer<Atom>& blocks) const {
    blocks.resize(tree_ ? 0 : ceil_div(cloud_.size(), PointTree::kBlock));
    std::iota(blocks.begin(), blocks.end(), 0);
    if (tree_) tree_->blocks_below(x, limit, blocks);
  }

  // least[i] = min over j of cost(i, j) - potentials[j], at partners[i], which may hold a guess.
  void transform(const Cloud& askers, double forgiven, int threads, double* least,
                 Atom* partners) const {
    search<Shortlist>(
        askers, partners, {}, threads,
        [&](Index, Shortlist& found) { found.reset(1, kInfinity, forgiven); },
        [&](Index i, const Shortlist& found) {
          least[i] = found.floor();
          partners[i] = found.size() ? found[0].partner : -1;
        });
  }

 private:
  Metric metric_;
  const Cloud& cloud_;
  std::optional<PointTree> tree_;
  std::optional<ExhaustiveSearch> all_;
};

}  // namespace barycentra::geometry
