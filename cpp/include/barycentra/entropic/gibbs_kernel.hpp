// exp((g_j - C_ij) / reg - top_i), where top_i makes each row's largest entry 1. Absorbing the
// potentials g keeps the scalings near 1 at any reg. The kernel is stored sparse when most of it is
// negligible, and is rebuilt from the costs whenever the potentials have moved far, so no pair is
// ever lost for good. Between clouds, a kernel need not be stored at all.
#pragma once

#include <atomic>
#include <memory>
#include <vector>

#include "barycentra/entropic/stored_rows.hpp"
#include "barycentra/entropic/streamed_rows.hpp"
#include "barycentra/flow/cost_rows.hpp"

namespace barycentra::entropic {

class GibbsKernel : public StoredRows {
 public:
  explicit GibbsKernel(CostRows cost)
      : StoredRows(cost.rows, cost.cols), cost_(cost), top_(cost.rows) {}
  explicit GibbsKernel(std::shared_ptr<StreamedRows> stream)
      : GibbsKernel(CostRows{stream->rows(), stream->cols()}) {
    stream_ = std::move(stream);
  }

  bool has_points() const { return stream_ != nullptr; }
  // Whether its rows are computed when needed. The entries below are then only the strong ones.
  bool streams() const { return streamed_; }
  // If it has one of these, sums go through that in place of the rows.
  const GaussianFeatures* features() const { return features_ ? &*features_ : nullptr; }
  const ProductKernel* products() const { return products_ ? &*products_ : nullptr; }
  bool dense() const { return dense_ || streamed_; }
  bool complete() const { return complete_; }  // nothing is left out
  const Buffer<double>& top() const { return top_; }
  double cost(Index row, Index k) const {
    if (stream_) return stream_->cost(row, column(row, k));
    return complete_ ? cost_.values[k] : cost_.at(row, column(row, k));
  }

  // Entries below exp(-depth[j]) may be left out. A kernel between clouds streams until `store` is
  // called, and returns about the room that this would take, in sparse entries. It is not made
  // dense if that takes more than `most_entries`.
  Index rebuild(const double* g, double reg, const double* depth, int threads,
                Index most_entries = 0) {
    if (stream_) {
      const Index sparse = rebuild_stream(g, reg, depth, threads), dense = rows() * cols() / 2;
      is_mostly_filled_ = 2 * sparse > dense && dense <= most_entries;
      return is_mostly_filled_ ? dense : sparse;
    }
    rebuild_from_matrix(g, reg, depth, threads_for(cost_.entries(), 10'000, threads));
    return 0;
  }

  // With no potentials, and all of its entries.
  void rebuild_whole(double reg, Index most_entries, int threads) {
    const Buffer<double> zeros(cols(), 0.0);
    if (!stream_) return rebuild_dense(zeros, reg, threads);
    rebuild_stream(zeros.data(), reg, Buffer<double>(cols(), 700.0).data(), threads);
    rows() * cols() <= 2 * most_entries ? store_whole_rows(threads) : release();
  }

  // Returns the room that it needs, and takes none if that exceeds `most_entries`.
  Index store(const double* depth, Index most_entries, int threads) {
    if (is_mostly_filled_) {
      if (rows() * cols() / 2 <= most_entries) store_whole_rows(threads);
      return rows() * cols() / 2;
    }
    const Buffer<double> floors = floors_at(depth);
    const bool fits = keep_entries<StreamedRows::Row>(
        most_entries, threads, [&](Index i, auto& row, const auto& keep) {
          for_packs(i, floors, row, [&](Index j, const double* values, unsigned bits) {
            for (; bits; bits &= bits - 1)
              keep(j + simd::lowest_bit(bits), values[simd::lowest_bit(bits)]);
          });
        });
    streamed_ = !fits;
    return fits ? entries() : most_entries + 1;
  }

  // Frees the entries. A kernel between clouds then streams.
  void release() {
    clear();
    complete_ = false;
    streamed_ = has_points();
  }

  // For a kernel that streams.
  void seek_quicker_sums(const double* depth) {
    const auto entries = static_cast<double>(counted_);
    products_ = stream_->products(entries);
    const double work = products_ ? 0.3 * entries : entries;  // products take about that long
    features_ = stream_->features(work, view(depth, cols()).maxCoeff());
    if (features_) products_.reset();
  }

  void sketch(Index most_bytes, int threads) { products_->sketch(most_bytes, threads); }

  // So many rows of a whole kernel, one after another; with `priced`, times their costs.
  const double* whole_rows(Index first, Index count, bool priced, Buffer<double>& scratch) const {
    if (dense_ && !priced) return &values_[begin(first)];
    scratch.resize(count * cols());
    if (stream_) {
      for (Index r = 0; r < count; ++r)
        stream_->fill_whole(first + r, priced, &scratch[r * cols()]);
    } else {
      const auto entries = view(&values_[begin(first)], count * cols());
      view(scratch) =
          (entries > 0).select(entries * view(cost_.values + begin(first), count * cols()), 0.0);
    }
    return scratch.data();
  }

  // Of a kernel that streams, stores the entries that hold a hundredth of their row's product with
  // v. Returns the share of each product that they hold together.
  Buffer<double> keep_strong_entries(const double* v, int threads) {
    Buffer<double> shares(rows());
    keep_entries<StreamedRows::Row>(
        rows() * cols(), threads, [&](Index i, auto& row, const auto& keep) {
          stream_->fill(i, row);
          const double product = row.dot(cols(), v);
          shares[i] = 0;
          row.for_blocks(cols(), [&](Index j, ConstArrayView values) {
            if ((values * view(v + j, values.size())).maxCoeff() <= 0.01 * product) return;
            for (Index k = 0; k < values.size(); ++k) {
              if (values[k] * v[j + k] <= 0.01 * product) continue;
              keep(j + k, values[k]);
              shares[i] += values[k] * v[j + k] / product;
            }
          });
        });
    return shares;
  }

  // Writes the row's entries times factor * v, and returns their linear cost.
  double scale_row(Index row, double factor, const double* v, double* out) const {
    const Index first = begin(row), size = end(row) - first;
    double total = 0;
    if (dense_ && !stream_) {
      view(out, size) = factor * view(&values_[first], size) * view(v, size);
      total = (view(out, size) * view(cost_.values + first, size)).sum();
      if (std::isfinite(total)) return total;
      total = 0;  // the row has forbidden pairs
    }
    for (Index k = 0; k < size; ++k) {
      out[k] = factor * values_[first + k] * v[column(row, first + k)];
      if (out[k] > 0) total += out[k] * cost(row, first + k);
    }
    return total;
  }

  // plain[k * rows + i] = row i times the k-th of `count` vectors. In `priced`, each entry is first
  // multiplied by its cost. Either may be null.
  void times(const double* vectors, Index count, double* plain, double* priced, int threads) const {
    if (products_) return products_->times(vectors, count, plain, priced, threads);
    if (features_) {
      for (Index k = 0; k < count; ++k) {
        const auto own = [&](double* out) { return out ? out + k * rows() : nullptr; };
        features_->times(vectors + k * cols(), own(plain), own(priced), threads);
      }
      return;
    }
    if (plain) times_by_rows(vectors, count, false, plain, threads);
    if (priced) times_by_rows(vectors, count, true, priced, threads);
  }

  // A row that is not stored is left in `computed`. With features, x and y are fields.
  double dot(Index row, const double* x, StreamedRows::Row& computed) const {
    if (features_) return features_->dot(0, row, x, computed.values);
    if (streamed_) {
      stream_->fill(row, computed);
      return computed.dot(cols(), x);
    }
    return stored_dot(row, x);
  }

  // y += factor * row, which is still in cache, while the next row's product with x streams in.
  double add_row_and_dot_next(Index row, double factor, double* y, const double* x,
                              StreamedRows::Row& computed) const {
    const Index next = std::min(row + 1, rows() - 1);
    if (features_) {
      features_->add(factor, computed.values, y);
      return dot(next, x, computed);
    }
    if (streamed_) {
      computed.for_blocks(cols(), [&](Index j, ConstArrayView values) {
        view(y + j, values.size()) += factor * values;
      });
      return dot(next, x, computed);
    }
    return add_stored_and_dot(row, factor, y, next, x);
  }

 private:
  void times_by_rows(const double* vectors, Index count, bool priced, double* out,
                     int threads) const {
    parallel_ranges(threads, rows(), [&](Index first, Index last, int) {
      StreamedRows::Row row;
      for (Index i = first; i < last; ++i) {
        if (i % 64 == 63) check_interrupt();
        if (streamed_) stream_->fill(i, row, priced);
        const double* whole = dense_ && stream_ ? whole_rows(i, 1, priced, row.values) : nullptr;
        for (Index k = 0; k < count; ++k) {
          const double* x = vectors + k * cols();
          out[k * rows() + i] = streamed_ ? row.dot(cols(), x)
                                : whole   ? (view(whole, cols()) * view(x, cols())).sum()
                                : priced  ? priced_dot(i, x)
                                          : dot(i, x, row);
        }
      }
    });
  }

  double priced_dot(Index row, const double* x) const {
    double sum = 0;
    for (Index k = begin(row); k < end(row); ++k)
      sum += values_[k] > 0 ? values_[k] * x[column(row, k)] * cost(row, k) : 0;
    return sum;
  }

  void rebuild_from_matrix(const double* g, double reg, const double* depth, int threads) {
    const Buffer<double> shift = scaled(g, -1), relaxed = relax(g, depth, reg);
    if (is_plainly_dense(shift.data(), relaxed.data())) return rebuild_dense(shift, reg, threads);
    Buffer<double> least(rows());
    for_rows(threads, [&](Index i) {
      least[i] = cost_.row_minimum(i, shift.data());
      top_[i] = -least[i] / reg;
      start_[i + 1] = cost_.count_below(i, relaxed.data(), limit(least[i]));
    });
    for (Index i = 0; i < rows(); ++i) start_[i + 1] += start_[i];
    if (cost_.dense() && 4 * entries() > cost_.entries()) return rebuild_dense(shift, reg, threads);
    dense_ = false;
    complete_ = !cost_.dense() && 2 * entries() > cost_.entries();
    if (complete_) std::copy_n(cost_.row_start, rows() + 1, start_.begin());
    grow(values_, entries());
    if (!complete_) grow(kept_columns_, entries());
    columns_ = complete_ ? cost_.columns : kept_columns_.data();
    for_rows(threads, [&](Index i) {
      if (complete_) {
        for (Index k = begin(i); k < end(i); ++k) values_[k] = cost_.values[k] + shift[columns_[k]];
      } else {
        Index k = begin(i);
        cost_.scan_below(i, relaxed.data(), limit(least[i]), [&](Index j, double entry, double) {
          kept_columns_[k] = static_cast<std::int32_t>(j);
          values_[k++] = entry + shift[j];
          return limit(least[i]);
        });
      }
      auto line = view(values_.data() + begin(i), end(i) - begin(i));
      line = ((least[i] < kInfinity ? least[i] : 0) - line) * (1 / reg);
    });
    parallel_ranges(threads, entries(), [&](Index first, Index last, int) {
      for (constexpr Index kPiece = 1 << 20; first < last; first += kPiece) {
        check_interrupt();
        simd::exponentiate(values_.data() + first, std::min(kPiece, last - first));
      }
    });
  }

  // Whether a sample of the rows keeps so many entries that counting all would be wasted.
  bool is_plainly_dense(const double* shift, const double* relaxed) const {
    if (!cost_.dense()) return false;
    Index kept = 0, seen = 0;
    for (Index i = 8; i < rows(); i += rows() / 40 + 17, seen += cols())
      kept += cost_.count_below(i, relaxed, limit(cost_.row_minimum(i, shift)));
    return 3 * kept > seen;
  }

  // In one pass over the costs, each row while it is in cache.
  void rebuild_dense(const Buffer<double>& shift, double reg, int threads) {
    lay_out_densely();
    for_rows(threads, [&](Index i) {
      const double least = cost_.row_minimum(i, shift.data());
      const auto shifted = view(cost_.values + begin(i), cols()) + view(shift);
      top_[i] = -least / reg;
      view(&values_[begin(i)], cols()) = ((least < kInfinity ? least : 0) - shifted) * (1 / reg);
      simd::exponentiate(&values_[begin(i)], cols());
    });
  }

  // Returns the number of entries that count, by a sample of the rows.
  Index rebuild_stream(const double* g, double reg, const double* depth, int threads) {
    features_.reset();
    products_.reset();
    stream_->rebuild(g, reg, depth, threads);
    for (Index i = 0; i < rows(); ++i) top_[i] = -stream_->least(i) / reg;
    dense_ = complete_ = false;
    streamed_ = true;
    const Buffer<double> floors = floors_at(depth);
    const Index step = std::max(rows() / 200 + 1, std::min<Index>(rows() / 20, 8));
    const Index first = std::min(step, rows()) / 2;
    std::atomic<Index> room{0};
    std::vector<StreamedRows::Row> scratch(threads);
    parallel_for(threads, ceil_div(rows() - first, step), [&](Index k, int slot) {
      Index count = 0;
      for_packs(first + k * step, floors, scratch[slot],
                [&](Index, const double*, unsigned bits) { count += simd::count_bits(bits); });
      room += step * count;
    });
    return counted_ = room;
  }

  Buffer<double> floors_at(const double* depth) const {
    Buffer<double> floors = scaled(depth, -1);
    simd::exponentiate(floors.data(), cols());
    floors.resize(ceil_div(cols(), StreamedRows::kBlock) * StreamedRows::kBlock, 0.0);
    return floors;
  }

  // Calls visit(first column, entries, bits of those above their floors) for each vector of a row.
  template <class Visit>
  void for_packs(Index i, const Buffer<double>& floors, StreamedRows::Row& row,
                 const Visit& visit) const {
    stream_->fill(i, row);
    for (Index k = 0; k < length(row.values); k += simd::kLanes) {
      const Index j = row.column(k);
      const double* values = &row.values[k];
      visit(j, values, simd::bits_below(simd::load(&floors[j]), simd::load(values)));
    }
  }

  void store_whole_rows(int threads) {
    lay_out_densely();
    for_rows(threads, [&](Index i) { stream_->fill_whole(i, false, &values_[begin(i)]); });
  }

  void lay_out_densely() {
    make_dense();
    complete_ = true;
    streamed_ = false;
  }

  static double limit(double least) { return std::nextafter(least, kInfinity); }

  Buffer<double> scaled(const double* g, double factor) const {
    Buffer<double> result(cols());
    view(result) = factor * view(g, cols());
    return result;
  }
  Buffer<double> relax(const double* g, const double* depth, double reg) const {
    Buffer<double> result = scaled(depth, -reg);
    view(result) -= view(g, cols());
    return result;
  }

  template <class Task>
  void for_rows(int threads, const Task& task) const {
    parallel_ranges(threads, rows(), [&](Index first, Index last, int) {
      for (Index i = first; i < last; ++i) {
        if (i % 256 == 255) check_interrupt();
        task(i);
      }
    });
  }

  CostRows cost_;
  std::shared_ptr<StreamedRows> stream_;
  std::optional<GaussianFeatures> features_;
  std::optional<ProductKernel> products_;
  Index counted_ = 0;  // about so many entries are not negligible
  bool complete_ = false, streamed_ = false, is_mostly_filled_ = false;
  Buffer<double> top_;
};

}  // namespace barycentra::entropic
