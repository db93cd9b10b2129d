// Dense matrices stored as panels of 8 rows, column after column: the layout that a matrix product
// packs its operands into, so factorisations run on it without copies.
#pragma once

#include <algorithm>

#include "barycentra/core/simd.hpp"

namespace barycentra {

inline constexpr Index kTile = 8;
inline constexpr Index kTileSize = kTile * kTile;

class PanelMatrix {
 public:
  enum class Shape { kFull, kLower };

  PanelMatrix() = default;
  PanelMatrix(Index rows, Index cols, Shape shape) : shape_(shape) { reshape(rows, cols); }

  // Allocates only when the matrix outgrows its storage. The contents become undefined.
  void reshape(Index rows, Index cols) {
    row_tiles_ = ceil_div(rows, kTile);
    col_tiles_ = ceil_div(cols, kTile);
    if (offset(row_tiles_) > length(data_)) data_ = Buffer<double>(offset(row_tiles_));
  }

  Index row_tiles() const { return row_tiles_; }
  Index col_tiles() const { return col_tiles_; }
  double* tile(Index i, Index j) { return data_.data() + offset(i) + j * kTileSize; }
  const double* tile(Index i, Index j) const { return data_.data() + offset(i) + j * kTileSize; }
  // Entry (row, j) is row_start(row)[j * kTile].
  double* row_start(Index row) { return tile(row >> 3, 0) + (row & 7); }
  double& operator()(Index row, Index col) { return row_start(row)[col * kTile]; }
  ArrayView entries() { return view(data_.data(), offset(row_tiles_)); }

 private:
  Index offset(Index panel) const {
    return kTileSize * (shape_ == Shape::kLower ? panel * (panel + 1) / 2 : panel * col_tiles_);
  }

  Shape shape_ = Shape::kFull;
  Index row_tiles_ = 0, col_tiles_ = 0;
  Buffer<double> data_;
};

namespace tile {

inline constexpr int kPacks = kTile / simd::kLanes;  // vectors in one column of a tile

// c += a b' or c -= a b', where a and b are `depth` tiles wide.
template <bool kSubtract>
inline void update(double* c, const double* a, const double* b, Index depth) {
  constexpr int kColumns = simd::kLanes;  // eight accumulators at every vector width
  for (int first = 0; first < kTile; first += kColumns) {
    simd::Pack sum[kColumns][kPacks];
    for (int j = 0; j < kColumns; ++j) {
      for (int p = 0; p < kPacks; ++p) sum[j][p] = simd::splat(0.0);
    }
    for (Index t = 0; t < depth * kTileSize; t += kTileSize) {
      for (int k = 0; k < kTileSize; k += kTile) {
        for (int j = 0; j < kColumns; ++j) {
          const simd::Pack factor = simd::splat(b[t + k + first + j]);
          for (int p = 0; p < kPacks; ++p) {
            sum[j][p] = simd::mul_add(simd::load(a + t + k + p * simd::kLanes), factor, sum[j][p]);
          }
        }
      }
    }
    for (int j = 0; j < kColumns; ++j) {
      for (int p = 0; p < kPacks; ++p) {
        double* place = c + (first + j) * kTile + p * simd::kLanes;
        const simd::Pack old = simd::load(place);
        simd::store(place, kSubtract ? simd::sub(old, sum[j][p]) : simd::add(old, sum[j][p]));
      }
    }
  }
}

// x <- x l^-T, where l is lower triangular and holds the reciprocals of its diagonal.
inline void solve_right(double* x, const double* l) {
  for (int p = 0; p < kTile; p += simd::kLanes) {
    simd::Pack column[kTile];
    for (int j = 0; j < kTile; ++j) {
      simd::Pack value = simd::load(x + j * kTile + p);
      for (int k = 0; k < j; ++k) {
        value = simd::mul_sub(column[k], simd::splat(l[k * kTile + j]), value);
      }
      column[j] = simd::mul(value, simd::splat(l[j * kTile + j]));
      simd::store(x + j * kTile + p, column[j]);
    }
  }
}

// Cholesky in place, storing reciprocals on the diagonal. No pivot falls below its floor.
// Returns how many were not positive.
inline int factor(double* a, const double* floor) {
  int failures = 0;
  for (int j = 0; j < kTile; ++j) {
    double* column = a + j * kTile;
    failures += !(column[j] > 0);
    const double inverse = 1.0 / std::sqrt(std::max(std::abs(column[j]), floor[j]));
    for (int i = j + 1; i < kTile; ++i) column[i] *= inverse;
    column[j] = inverse;
    for (int k = j + 1; k < kTile; ++k) {
      for (int i = k; i < kTile; ++i) a[k * kTile + i] -= column[i] * column[k];
    }
  }
  return failures;
}

}  // namespace tile
}  // namespace barycentra
