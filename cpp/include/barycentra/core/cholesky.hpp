// Blocked, threaded Cholesky factorisation of nearly singular matrices, and products with it.
#pragma once

#include "barycentra/core/panel_matrix.hpp"
#include "barycentra/core/thread_pool.hpp"

namespace barycentra {

// Tiles per block of columns: two panels of this width stay in the level-1 cache.
inline Index block_tiles() { return size_switch(16, 1); }

class Cholesky {
 public:
  Cholesky() = default;
  explicit Cholesky(Index size)
      : size_(size),
        lower_(size, size, PanelMatrix::Shape::kLower),
        floor_(lower_.row_tiles() * kTile, 1.0),
        work_(floor_.size(), 0.0) {}

  Index size() const { return size_; }
  // The lower triangle, to be filled before factor().
  PanelMatrix& matrix() { return lower_; }

  // Adds `amount` to a diagonal entry and keeps its pivot from falling far below that.
  void lift(Index index, double amount) {
    lower_(index, index) += amount;
    floor_[index] = std::max(0.5 * amount, 1e-290);
  }

  // Factors the matrix as it is, with no lift.
  bool is_positive_definite(int threads) {
    std::fill(floor_.begin(), floor_.end(), 1e-290);
    for (Index i = size_; i < length(floor_); ++i) lower_(i, i) = 1;
    return factor(threads, true) == 0;
  }

  // Returns how many pivots were not positive.
  Index factor(int threads, bool stop_at_failure = false) {
    Index failures = 0;
    const Index tiles = lower_.row_tiles();
    for (Index first = 0; first < tiles; first += block_tiles()) {
      const Index last = std::min(first + block_tiles(), tiles);
      for (Index i = first; i < last; ++i) {
        eliminate(lower_, i, first, i);
        const double* done = lower_.tile(i, first);
        tile::update<true>(lower_.tile(i, i), done, done, i - first);
        failures += tile::factor(lower_.tile(i, i), &floor_[i * kTile]);
      }
      if (failures && stop_at_failure) break;
      parallel_for(threads, tiles - last,
                   [&](Index k, int) { eliminate(lower_, last + k, first, last); });
      parallel_for(threads, tiles - last, [&](Index k, int) {
        update_trailing(lower_, tiles - 1 - k, first, last, tiles - k);
      });
    }
    return failures;
  }

  // y <- y L^-T. With `upper`, y is upper triangular and its zero tiles are skipped.
  void solve_right(PanelMatrix& y, bool upper, int threads) const {
    const Index tiles = lower_.row_tiles();
    for (Index block = 0; block < tiles; block += block_tiles()) {
      const Index last = std::min(block + block_tiles(), tiles);
      parallel_for(threads, upper ? last : y.row_tiles(), [&](Index i, int) {
        const Index first = upper ? std::max(block, i) : block;
        eliminate(y, i, first, last);
        update_trailing(y, i, first, last, tiles);
      });
    }
  }

  // x <- (L L')^-1 x
  void solve(double* x) {
    std::copy_n(x, size_, work_.begin());
    std::fill(work_.begin() + size_, work_.end(), 0.0);
    forward(work_.data());
    backward(work_.data());
    std::copy_n(work_.begin(), size_, x);
  }

 private:
  // Finishes tiles first..last of one row panel, given the updates of all earlier blocks.
  void eliminate(PanelMatrix& y, Index i, Index first, Index last) const {
    for (Index j = first; j < last; ++j) {
      tile::update<true>(y.tile(i, j), y.tile(i, first), lower_.tile(j, first), j - first);
      tile::solve_right(y.tile(i, j), lower_.tile(j, j));
    }
  }

  void update_trailing(PanelMatrix& y, Index i, Index first, Index last, Index end) const {
    if (end - last > block_tiles()) check_interrupt();
    for (Index j = last; j < end; ++j) {
      tile::update<true>(y.tile(i, j), y.tile(i, first), lower_.tile(j, first), last - first);
    }
  }

  void forward(double* x) const {
    using Column = Eigen::Matrix<double, kTile, 1>;
    for (Index i = 0; i < lower_.row_tiles(); ++i) {
      const double* panel = lower_.tile(i, 0);
      Column sums[4] = {Column::Zero(), Column::Zero(), Column::Zero(), Column::Zero()};
      for (Index k = 0; k < i * kTile; k += 4) {
        for (int p = 0; p < 4; ++p) sums[p] += Column::Map(panel + (k + p) * kTile) * x[k + p];
      }
      Column remainder = Column::Map(x + i * kTile) - ((sums[0] + sums[1]) + (sums[2] + sums[3]));
      const double* diagonal = lower_.tile(i, i);
      for (int j = 0; j < kTile; ++j) {
        const double value = x[i * kTile + j] = remainder[j] * diagonal[j * kTile + j];
        for (int k = j + 1; k < kTile; ++k) remainder[k] -= diagonal[j * kTile + k] * value;
      }
    }
  }

  void backward(double* x) const {
    using Column = Eigen::Matrix<double, kTile, 1>;
    const Index tiles = lower_.row_tiles();
    for (Index j = tiles - 1; j >= 0; --j) {
      simd::Pack sums[kTile];
      for (auto& sum : sums) sum = simd::splat(0.0);
      for (Index i = tiles - 1; i > j; --i) {
        const double* below = lower_.tile(i, j);
        for (int p = 0; p < kTile; p += simd::kLanes) {
          const simd::Pack known = simd::load(x + i * kTile + p);
          for (int k = 0; k < kTile; ++k) {
            sums[k] = simd::mul_add(simd::load(below + k * kTile + p), known, sums[k]);
          }
        }
      }
      Column remainder;
      for (int k = 0; k < kTile; ++k) remainder[k] = x[j * kTile + k] - simd::sum(sums[k]);
      const double* diagonal = lower_.tile(j, j);
      for (int k = kTile - 1; k >= 0; --k) {
        const double value = x[j * kTile + k] = remainder[k] * diagonal[k * kTile + k];
        for (int p = 0; p < k; ++p) remainder[p] -= diagonal[p * kTile + k] * value;
      }
    }
  }

  Index size_ = 0;
  PanelMatrix lower_;
  Buffer<double> floor_, work_;
};

// Lower triangle of sum += y y'. With `upper`, y is upper triangular.
inline void add_gram(PanelMatrix& sum, const PanelMatrix& y, bool upper, int threads) {
  for (Index block = 0; block < y.col_tiles(); block += block_tiles()) {
    const Index last = std::min(block + block_tiles(), y.col_tiles());
    const Index panels = upper ? last : y.row_tiles();
    parallel_for(threads, panels, [&](Index k, int) {
      const Index i = panels - 1 - k, first = upper ? std::max(block, i) : block;
      if (i > block_tiles()) check_interrupt();
      for (Index j = 0; j <= i; ++j) {
        tile::update<false>(sum.tile(i, j), y.tile(i, first), y.tile(j, first), last - first);
      }
    });
  }
}

// root <- L^-T, which is upper triangular; the tiles below its diagonal are left undefined.
inline void invert_factor(const Cholesky& factor, PanelMatrix& root, int threads) {
  root.reshape(factor.size(), factor.size());
  const Index tiles = root.row_tiles();
  parallel_for(tiles > block_tiles() ? threads : 1, tiles, [&](Index i, int) {
    std::fill_n(root.tile(i, i), (tiles - i) * kTileSize, 0.0);
    for (Index k = i * kTile; k < std::min((i + 1) * kTile, factor.size()); ++k) root(k, k) = 1;
  });
  factor.solve_right(root, true, threads);
}

// Lower triangle of sum += (L L')^-1; `scratch` is overwritten.
inline void add_inverse(PanelMatrix& sum, const Cholesky& factor, PanelMatrix& scratch,
                        int threads) {
  invert_factor(factor, scratch, threads);
  add_gram(sum, scratch, true, threads);
}

}  // namespace barycentra
