// One of every four atoms with mass, drawn by mass, and carrying that of all four.
#pragma once

#include <random>

#include "barycentra/flow/mass_units.hpp"

namespace barycentra {

struct AtomSample {
  Buffer<Index> atoms;
  Buffer<Flow> masses;

  explicit AtomSample(const Buffer<Flow>& flows) {
    std::minstd_rand random;
    for (Index k = 0, seen = 0; k < length(flows); ++k) {
      if (flows[k] == 0) continue;
      if (seen++ % 4 == 0) {
        atoms.push_back(k);
        masses.push_back(0);
      }
      const double mass = static_cast<double>(flows[k]);
      const double all = static_cast<double>(masses.back() += flows[k]);
      if (all * static_cast<double>(random()) < mass * random.max()) atoms.back() = k;
    }
  }

  Buffer<double> shares() const {
    Buffer<double> shares(masses.begin(), masses.end());
    view(shares) /= view(shares).sum();
    return shares;
  }
};

}  // namespace barycentra
