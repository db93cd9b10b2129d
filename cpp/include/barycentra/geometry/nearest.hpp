// One c-transform between two clouds as users give them.
#pragma once

#include "barycentra/geometry/pricing.hpp"

namespace barycentra::geometry {

// The partners with a potential above -infinity, in k-d order, ready to be searched.
class Partners {
 public:
  // gradients_from[j], if given, is a point of `takers` that is likely to pick partner j, or -1.
  Partners(const Metric& metric, const Cloud& all, const double* potentials, const Cloud& takers,
           const Atom* gradients_from, int threads) {
    for (Atom j = 0; j < all.size(); ++j) {
      if (potentials[j] > -kInfinity) atoms_.push_back(j);
    }
    if (atoms_.empty()) return;
    SpatialSort(all, metric.dimension, atoms_, threads);
    cloud_ = all.taken(atoms_);
    Buffer<double> sorted;
    Buffer<Atom> sorted_takers;
    for (const Atom j : atoms_) {
      sorted.push_back(potentials[j]);
      if (gradients_from) sorted_takers.push_back(gradients_from[j]);
    }
    pricing_.emplace(metric, cloud_, threads);
    pricing_->set_potentials(sorted.data(), takers, gradients_from ? sorted_takers.data() : nullptr,
                             threads);
  }

  // least[i] is at most `forgiven` below the least cost minus potential, which partners[i] has.
  void transform(const Cloud& askers, double forgiven, int threads, double* least,
                 Atom* partners) const {
    std::fill_n(least, askers.size(), kInfinity);
    std::fill_n(partners, askers.size(), -1);
    if (pricing_) pricing_->transform(askers, forgiven, threads, least, partners);
    for (Index i = 0; i < askers.size(); ++i)
      partners[i] = partners[i] < 0 ? -1 : atoms_[partners[i]];
  }

 private:
  Buffer<Atom> atoms_;
  Cloud cloud_;
  std::optional<Pricing> pricing_;
};

}  // namespace barycentra::geometry
