// A kernel's stored entries, dense or sparse by rows, and the products with single rows.
#pragma once

#include <atomic>
#include <numeric>
#include <vector>

#include "barycentra/core/thread_pool.hpp"

namespace barycentra::entropic {

class StoredRows {
 public:
  Index rows() const { return length(start_) - 1; }
  Index cols() const { return cols_; }
  Index entries() const { return start_.back(); }
  Index begin(Index row) const { return start_[row]; }
  Index end(Index row) const { return start_[row + 1]; }
  Index column(Index row, Index k) const { return dense_ ? k - start_[row] : columns_[k]; }
  double value(Index k) const { return values_[k]; }

 protected:
  StoredRows(Index rows, Index cols) : cols_(cols), start_(rows + 1, 0) {}

  double stored_dot(Index row, const double* x) const {
    const double* line = values_.data() + begin(row);
    const Index size = end(row) - begin(row);
    if (dense_) return (view(line, size) * view(x, size)).sum();
    const std::int32_t* at = columns_ + begin(row);
    double sums[4] = {};
    Index k = 0;
    const Index lead = std::min(size, entries() - end(row));  // other kernels' rows come between
    for (Index ahead = 0; ahead < lead; ahead += 8) {
      simd::prefetch(line + size + ahead);
      if (ahead % 16 == 0) simd::prefetch(reinterpret_cast<const double*>(at + size + ahead));
    }
    for (; k + 4 <= size; k += 4) {
      for (int p = 0; p < 4; ++p) sums[p] += line[k + p] * x[at[k + p]];
    }
    for (; k < size; ++k) sums[0] += line[k] * x[at[k]];
    return (sums[0] + sums[1]) + (sums[2] + sums[3]);
  }

  // y += factor * row. Returns the product of the row `next` with x.
  double add_stored_and_dot(Index row, double factor, double* y, Index next,
                            const double* x) const {
    const double* line = values_.data() + begin(row);
    const Index size = end(row) - begin(row);
    if (!dense_) {
      const std::int32_t* at = columns_ + begin(row);
      for (Index k = 0; factor != 0 && k < size; ++k) y[at[k]] += factor * line[k];
      return stored_dot(next, x);
    }
    const double* ahead = values_.data() + begin(next);
    const Index lead = next + 1 < rows() ? std::min<Index>(size, 256) : 0;
    simd::Pack sums[4] = {simd::splat(0.0), simd::splat(0.0), simd::splat(0.0), simd::splat(0.0)};
    Index k = 0;
    for (; k + 4 * simd::kLanes <= size; k += 4 * simd::kLanes) {
      for (Index p = 0; p < 4 * simd::kLanes; p += 8) simd::prefetch(ahead + k + p + lead);
      for (Index p = 0, at = k; p < 4; ++p, at += simd::kLanes) {
        sums[p] = simd::mul_add(simd::load(ahead + at), simd::load(x + at), sums[p]);
        simd::store(y + at,
                    simd::mul_add(simd::splat(factor), simd::load(line + at), simd::load(y + at)));
      }
    }
    double total = simd::sum(simd::add(simd::add(sums[0], sums[1]), simd::add(sums[2], sums[3])));
    for (; k < size; ++k) {
      total += ahead[k] * x[k];
      y[k] += factor * line[k];
    }
    return total;
  }

  void clear() {
    dense_ = false;
    std::fill(start_.begin(), start_.end(), 0);
    values_ = Buffer<double>();
    kept_columns_ = Buffer<std::int32_t>();
  }

  // The values are for the caller to set.
  void make_dense() {
    dense_ = true;
    for (Index i = 0; i <= rows(); ++i) start_[i] = i * cols();
    grow(values_, entries());
  }

  // Stores what choose(row, scratch, keep) hands to keep(column, value), unless that is too much.
  template <class Scratch, class Choose>
  bool keep_entries(Index most_entries, int threads, const Choose& choose) {
    struct Piece {
      Buffer<std::int32_t> columns;
      Buffer<double> values;
    };
    constexpr Index kRows = 64;
    std::vector<Piece> pieces(ceil_div(rows(), kRows));
    std::vector<Piece> scratch(threads);
    std::atomic<Index> total{0};
    parallel_for(threads, length(pieces), [&](Index piece, int slot) {
      check_interrupt();
      Scratch row;
      Piece& own = scratch[slot];
      own.columns.clear();
      own.values.clear();
      for (Index i = piece * kRows; i < std::min(rows(), (piece + 1) * kRows); ++i) {
        if (total > most_entries) return;
        start_[i + 1] = -length(own.values);
        choose(i, row, [&](Index j, double value) {
          own.columns.push_back(static_cast<std::int32_t>(j));
          own.values.push_back(value);
        });
        start_[i + 1] += length(own.values);
      }
      total += length(own.values);
      pieces[piece] = own;
    });
    if (total > most_entries) return false;
    std::partial_sum(start_.begin(), start_.end(), start_.begin());
    grow(values_, entries());
    grow(kept_columns_, entries());
    columns_ = kept_columns_.data();
    parallel_for(threads, length(pieces), [&](Index piece, int) {
      const Piece own = std::move(pieces[piece]);
      std::copy(own.columns.begin(), own.columns.end(),
                kept_columns_.data() + begin(piece * kRows));
      std::copy(own.values.begin(), own.values.end(), values_.data() + begin(piece * kRows));
    });
    return true;
  }

  template <class T>
  static void grow(Buffer<T>& buffer, Index size) {
    if (length(buffer) >= size) return;
    buffer = Buffer<T>();
    buffer.resize(size);
  }

  Index cols_;
  bool dense_ = false;
  Buffer<double> values_;
  Buffer<Index> start_;
  Buffer<std::int32_t> kept_columns_;
  const std::int32_t* columns_ = nullptr;  // those, or a sparse cost's own
};

}  // namespace barycentra::entropic
