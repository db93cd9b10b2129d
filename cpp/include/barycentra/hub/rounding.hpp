// Picks from a solution X = F F' of the relaxation, each improved by local search.
#pragma once

#include <random>

#include "barycentra/core/matrix.hpp"
#include "barycentra/hub/sets.hpp"

namespace barycentra::hub {

class Rounding {
 public:
  Rounding(const Sets& sets, const Matrix& factor) : sets_(sets), factor_(factor) {}

  // X's first column, its leading eigenvector, `draws` random vectors with X's moments, and, to
  // break ties, conditioning on one pick after another.
  Found run(Index draws, Index seed, int threads) {
    Matrix mixes(factor_.cols(), 2 + draws);
    std::minstd_rand random(static_cast<unsigned>(seed + 1));
    const double half = std::minstd_rand::max() / 2.0;
    for (Index j = 0; j < mixes.cols(); ++j) {
      for (Index r = 0; r < mixes.rows(); ++r) {
        const double noise = j < 2 ? 0 : 1.7 * (static_cast<double>(random()) / half - 1);
        mixes(r, j) = j == 1 && r > 0 ? 0 : factor_(0, r) + noise;
      }
    }
    const Matrix scores = product(factor_, mixes, threads);
    for (Index j = 0; j < scores.cols(); ++j) {
      for (Index i = 0; i < sets_.count(); ++i) found_.picks.push_back(largest(&scores(1, j), i));
    }
    for (Index lead = 0; lead < std::min<Index>(sets_.count(), 4); ++lead)
      condition(&scores(1, 0), seed + lead * sets_.count() / 4);
    found_.costs.resize(found_.picks.size() / sets_.count());
    improve_all(sets_, found_.picks.data(), found_.costs.data(), length(found_.costs), threads);
    return std::move(found_);
  }

 private:
  Pick largest(const double* scores, Index set) const {
    return static_cast<Pick>(
        std::max_element(scores + sets_.start[set], scores + sets_.start[set + 1]) - scores);
  }

  void condition(const double* shares, Index lead) {
    const Index n = sets_.points();
    Buffer<double> scores(n, 0.0);
    Buffer<Pick> picks(sets_.count());
    add_multiple(scores.data(), 1e-3, shares, n);
    for (Index k = 0; k < sets_.count(); ++k) {
      const Index i = (k + lead) % sets_.count();
      picks[i] = largest(scores.data(), i);
      for (Index r = 0; r < factor_.cols(); ++r)
        add_multiple(scores.data(), factor_(1 + picks[i], r), &factor_(1, r), n);
    }
    found_.picks.insert(found_.picks.end(), picks.begin(), picks.end());
  }

  const Sets& sets_;
  const Matrix& factor_;
  Found found_;
};

}  // namespace barycentra::hub
