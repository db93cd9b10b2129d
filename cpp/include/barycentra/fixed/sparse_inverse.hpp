// The whole inverse Z of a sparse factor, by Takahashi's recurrence L' Z = D^-1 L^-1, a band of
// columns at a time. Row j costs its column of L times the n - j entries to its right.
#pragma once

#include "barycentra/fixed/sparse_laplacian.hpp"

namespace barycentra::fixed {

// A symmetric matrix held as H + H', so that an entry may go to either triangle.
class Halves {
 public:
  // The padding keeps rows out of each other's cache sets.
  explicit Halves(Index most) : data_((whole_bands(most) + kTile) * whole_bands(most)) {}

  void clear(Index size) {
    size_ = size;
    pitch_ = whole_bands(size) + kTile;
    std::fill_n(data_.begin(), pitch_ * whole_bands(size), 0.0);
  }
  double* row(Index i) { return &data_[i * pitch_]; }

  void add_to(PanelMatrix& lower) {
    for_tiles([&](Index i, Index j, const double* columns) {
      view(lower.tile(i, j), kTileSize) += view(columns, kTileSize);
    });
  }

  // H <- H + H'
  void symmetrise() {
    for_tiles([&](Index i, Index j, const double* columns) {
      for (Index k = 0; k < kTile; ++k)
        std::copy_n(columns + k * kTile, kTile, row(j * kTile + k) + i * kTile);
      transpose_tile(columns, kTile, row(i * kTile) + j * kTile, pitch_);
    });
  }

  static void transpose_tile(const double* from, Index from_pitch, double* to, Index to_pitch) {
    for (Index i = 0; i < kTile; i += simd::kLanes) {
      for (Index j = 0; j < kTile; j += simd::kLanes)
        simd::transpose(from + i * from_pitch + j, from_pitch, to + j * to_pitch + i, to_pitch);
    }
  }

 private:
  // Calls visit(i, j, tile of the whole matrix, column after column) for j <= i.
  template <class Visit>
  void for_tiles(const Visit& visit) {
    constexpr Index kRun = 8;
    alignas(64) double columns[kTileSize];
    const Index tiles = ceil_div(size_, kTile);
    for (Index first = 0; first < tiles; first += kRun) {
      for (Index j = 0; j < std::min(first + kRun, tiles); ++j) {
        for (Index i = std::max(first, j); i < std::min(first + kRun, tiles); ++i) {
          transpose_tile(row(i * kTile) + j * kTile, pitch_, columns, kTile);
          for (Index k = 0; k < kTile; ++k)
            view(columns + k * kTile, kTile) += view(row(j * kTile + k) + i * kTile, kTile);
          visit(i, j, columns);
        }
      }
    }
  }

  Index size_ = 0, pitch_ = 0;
  Buffer<double> data_;
};

class SparseInverter {
 public:
  explicit SparseInverter(Index most)
      : band_((whole_bands(most) + 1) * kBand),
        kept_(whole_bands(most) * whole_bands(most) / 2),
        first_(whole_bands(most) / kBand + 1),
        offset_(first_.size()) {}

  void add_inverse(const SparseLaplacian& factor, Halves& sum) {
    find_envelope(factor);
    std::fill_n(row(factor.ground), kBand, 0.0);
    for (Index band = factor.ground / kBand - 1; band >= 0; --band) {
      if (band % 8 == 7) check_interrupt();
      const Index first = band * kBand;
      recall(factor, band);
      fill_square(factor, first);
      for (Index strip = first / kTile - 1; strip >= 0; --strip) substitute<false>(factor, strip);
      std::copy(row(first_[band]), row(first), kept_.data() + offset_[band]);
      view(row(first), kBand * kBand) *= 0.5;
      for (Index at = factor.size; at < first + kBand; ++at) row(at)[at - first] = 0;  // padding
      for (Index c = 0; c < kBand && first + c < factor.size; c += simd::kLanes)
        scatter(factor, first, c, sum);
    }
  }

 private:
  double* row(Index at) { return band_.data() + at * kBand; }

  // A band's entries are needed again only from the first row whose column of L reaches it.
  void find_envelope(const SparseLaplacian& factor) {
    const Index bands = factor.ground / kBand;
    for (Index band = 0; band <= bands; ++band) first_[band] = band * kBand;
    for (Index strip = factor.strips() - 1; strip >= 0; --strip) {
      for (Index p = factor.start[strip]; p < factor.start[strip + 1]; ++p)
        first_[factor.rows[p] / kBand] = strip * kTile / kBand * kBand;
    }
    offset_[0] = 0;
    for (Index band = 0; band < bands; ++band)
      offset_[band + 1] = offset_[band] + (band * kBand - first_[band]) * kBand;
  }

  // The rows below the band's square, by symmetry.
  void recall(const SparseLaplacian& factor, Index band) {
    for (Index later = band + 1; later < factor.ground / kBand; ++later) {
      if (first_[later] > band * kBand) continue;
      const double* from = &kept_[offset_[later] + (band * kBand - first_[later]) * kBand];
      for (Index i = 0; i < kBand; i += kTile) {
        for (Index j = 0; j < kBand; j += kTile)
          Halves::transpose_tile(from + i * kBand + j, kBand, row(later * kBand + j) + i, kBand);
      }
    }
  }

  // The band's own rows. A strip's diagonal tile needs the tiles below it, which mirror those to
  // its right.
  void fill_square(const SparseLaplacian& factor, Index first) {
    std::fill_n(row(first), kBand * kBand, 0.0);
    for (Index c = kBand - kTile; c >= 0; c -= kTile) {
      const Index strip = (first + c) / kTile;
      double* own = row(first + c);
      if (c + kTile < kBand) substitute<false>(factor, strip);
      for (Index later = c + kTile; later < kBand; later += kTile)
        Halves::transpose_tile(own + later, kBand, row(first + later) + c, kBand);
      std::fill_n(own, kTile * kBand, 0.0);
      const double* t = factor.tile(strip);
      for (int j = 0; j < kTile; ++j) {  // D^-1 L^-1
        double column[kTile] = {};
        column[j] = 1;
        for (int r = j; r < kTile; ++r) {
          for (int k = j; k < r; ++k) column[r] += t[r * kTile + k] * column[k];
          own[r * kBand + c + j] = column[r] / t[r * kTile + r];
        }
      }
      substitute<true>(factor, strip);
    }
  }

  // A strip's rows from the later ones; with kSeeded, they hold a right-hand side.
  template <bool kSeeded>
  void substitute(const SparseLaplacian& factor, Index strip) {
    constexpr int kWide = simd::kLanes == 8 ? 2 : 1;
    const double *t = factor.tile(strip), *values = factor.values.data();
    const Node* rows = factor.rows.data();
    for (Index c = 0; c < kBand; c += kWide * simd::kLanes) {
      double *band = band_.data() + c, *own = band + strip * kTile * kBand;
      simd::Pack sums[kTile][kWide];
      for (int k = 0; k < kTile; ++k) {
        for (int w = 0; w < kWide; ++w)
          sums[k][w] = kSeeded ? simd::load(own + k * kBand + w * simd::kLanes) : simd::splat(0.0);
      }
      for (Index p = factor.start[strip], end = factor.start[strip + 1] - 1; p < end; ++p) {
        const double* known = band + rows[p] * kBand;
        for (int k = 0; k < kTile; ++k) {
          const simd::Pack share = simd::splat(values[p * kTile + k]);
          for (int w = 0; w < kWide; ++w)
            sums[k][w] = simd::mul_add(share, simd::load(known + w * simd::kLanes), sums[k][w]);
        }
      }
      back_substitute<kTile - 1>(t, sums, own);
    }
  }

  // By recursion, so that the sums stay in registers.
  template <int kRow, int kWide>
  static EIGEN_ALWAYS_INLINE void back_substitute(const double* t, simd::Pack (&sums)[kTile][kWide],
                                                  double* own) {
    for (int w = 0; w < kWide; ++w) {
      simd::store(own + kRow * kBand + w * simd::kLanes, sums[kRow][w]);
      for (int k = 0; k < kRow; ++k)
        sums[k][w] = simd::mul_add(simd::splat(t[kRow * kTile + k]), sums[kRow][w], sums[k][w]);
    }
    if constexpr (kRow > 0) back_substitute<kRow - 1>(t, sums, own);
  }

  // Adds one vector's worth of the band's columns, down to the end of its square, to their rows of
  // the sum.
  void scatter(const SparseLaplacian& factor, Index first, Index c, Halves& sum) {
    constexpr int kLanes = simd::kLanes;
    const Node end = static_cast<Node>(first + kBand), *place = factor.place.data();
    const double* band = band_.data() + c;
    double* targets[kLanes];
    for (int k = 0; k < kLanes; ++k) targets[k] = sum.row(factor.node_at[first + c + k]);
    for (Index i = 0; i < factor.size; i += kLanes) {
      Node least = end;
      for (int k = 0; k < kLanes; ++k) least = std::min(least, place[i + k]);
      if (least == end) continue;
      simd::packet::PacketBlock<simd::Pack, kLanes> square;
      for (int k = 0; k < kLanes; ++k)
        square.packet[k] =
            simd::load(band + (place[i + k] < end ? place[i + k] : factor.ground) * kBand);
      simd::packet::ptranspose(square);
      for (int k = 0; k < kLanes; ++k)
        simd::store(targets[k] + i, simd::add(simd::load(targets[k] + i), square.packet[k]));
    }
  }

  Buffer<double> band_, kept_;
  Buffer<Index> first_, offset_;  // per band: its first kept row, and where that is
};

// Lower triangle of sum += P Z P', for Z on a block's atoms and the sparse P = D / diagonal.
class AtomSpreader {
 public:
  AtomSpreader(Index most_atoms, Index most_arcs)
      : lines_(kTile * whole_bands(most_atoms)),
        band_(kBand * whole_bands(most_atoms)),
        shares_(most_arcs),
        atoms_(most_arcs) {}

  void add(const Block& block, Halves& inverse, PanelMatrix& sum) {
    const std::int32_t* start = block.by_row.start.data();
    for (Index p = 0; p < block.arcs; ++p) {
      const Index a = block.by_row.arcs[p];
      shares_[p] = block.scaling[a] / block.diagonal[block.row[a]];
      atoms_[p] = static_cast<Node>(block.col[a] - block.rows);
    }
    const Index width = whole_bands(block.cols);
    for (Index first = 0; first < block.rows; first += kBand) {
      if (first % 512 == 480) check_interrupt();
      for (Index c = 0; c < kBand; c += kTile) {  // the band's columns of Z P'
        for (Index k = 0; k < kTile; ++k) {
          const Index i = std::min(first + c + k, block.rows), next = std::min(i + 1, block.rows);
          for (Index j = 0; j < width; j += kBand)
            Band::Map(&lines_[k * width + j]) = combined(start[i], start[next], inverse.row(0) + j,
                                                         inverse.row(1) - inverse.row(0));
        }
        for (Index j = 0; j < width; j += kTile)
          Halves::transpose_tile(&lines_[j], width, &band_[j * kBand + c], kBand);
      }
      const Index panel = first / kTile, panels = std::min(kBand / kTile, sum.row_tiles() - panel);
      for (Index i = 0; i < std::min(first + kBand, block.rows); ++i) {
        const Band entries = combined(start[i], start[i + 1], band_.data(), kBand);
        for (Index k = std::max<Index>(i / kTile - panel, 0); k < panels; ++k)
          Column::Map(sum.tile(panel + k, 0) + i * kTile) +=
              Column::Map(entries.data() + k * kTile);
      }
    }
  }

 private:
  using Band = Eigen::Matrix<double, kBand, 1>;
  using Column = Eigen::Matrix<double, kTile, 1>;

  EIGEN_ALWAYS_INLINE Band combined(Index begin, Index end, const double* rows, Index pitch) const {
    Band sum = Band::Zero();
    for (Index p = begin; p < end; ++p) {
      const simd::Pack share = simd::splat(shares_[p]);
      const double* row = rows + atoms_[p] * pitch;
      for (int k = 0; k < kBand; k += simd::kLanes)
        simd::store(&sum[k], simd::mul_add(share, simd::load(row + k), simd::load(&sum[k])));
    }
    return sum;
  }

  Buffer<double> lines_, band_, shares_;
  Buffer<Node> atoms_;
};

}  // namespace barycentra::fixed
