// A wide Gaussian kernel in many dimensions, a block of rows at a time. Its entries are
// exp(alpha_i + beta_j + p_i.q_j),  so they take a matrix product.
//
// Sweeps that need only three digits read a sketch of it, whose entries come from rounded points
// and have 16 bits. As much of that is stored as there is room for.
#pragma once

#include <optional>

#include "barycentra/core/singles.hpp"
#include "barycentra/geometry/point_panels.hpp"
#include "barycentra/geometry/rounded_points.hpp"

namespace barycentra::entropic {

class ProductKernel {
 public:
  static constexpr Index kExactRows = 48, kSketchedRows = 24;

  // For the entries  exp((least_i + g_j - |x_i - y_j|^2) / reg),  unless some point is so far out
  // that a product would lose their digits.
  static std::optional<ProductKernel> of(const geometry::Metric& metric, geometry::Points x,
                                         geometry::Points y, const double* least, const double* g,
                                         double reg) {
    Buffer<double> centre = geometry::robust_centre(x, metric.dimension);
    view(centre) = (view(centre) + view(geometry::robust_centre(y, metric.dimension))) / 2;
    const double top = view(g, y.count).maxCoeff();
    Side rows(x, centre, least, top, reg), cols(y, centre, g, -top, reg);
    if (!(std::max(rows.farthest, cols.farthest) < kFarthest)) return {};
    return ProductKernel(metric, std::move(rows), std::move(cols), reg);
  }

  // The first rows of the sketch are stored, up to so many bytes.
  void sketch(Index most_bytes, int threads) {
    if (sketch_) return;
    const Buffer<double> origin(rows_.points.stride, 0.0);
    sketch_.emplace(Sketch{{rows_.points.points(), origin, Rounded::Role::kRows, threads},
                           {cols_.points.points(), origin, Rounded::Role::kColumns, threads},
                           Buffer<float>(padded(), -1e3f),
                           Buffer<float>(padded(), 0.f),
                           {}});
    for (Index j = 0; j < cols(); ++j) {
      sketch_->betas[j] = static_cast<float>(std::max(cols_.logs[j], -1e3));
      sketch_->units[j] = static_cast<float>(sketch_->cols.unit(j));
    }
    const Index blocks = std::min(ceil_div(rows(), kSketchedRows), most_bytes / (4 * block_size()));
    sketch_->stored.resize(blocks * block_size());
    parallel_for(threads, blocks, [&](Index block, int) {
      check_interrupt();
      sketch_block(block * kSketchedRows, &sketch_->stored[block * block_size()]);
    });
  }

  // One thread's part in a sweep with the vector x.
  class Reader {
   public:
    Reader(const ProductKernel& kernel, const double* x, bool sketched)
        : kernel_(kernel), x_(x), sketched_(sketched) {
      if (!sketched) return;
      unit_ = view(x, kernel.cols()).abs().maxCoeff() + 1e-300;
      singles_.assign(kernel.padded(), 0.f);
      for (Index j = 0; j < kernel.cols(); ++j) singles_[j] = static_cast<float>(x[j] / unit_);
    }

    // t[r * stride] = row `first` + r times x.
    void times(Index first, Index count, double* t, Index stride) {
      if (!sketched_) {
        const Index n = kernel_.cols();
        exact_.resize(count * n);
        for (Index r = 0; r < count; ++r) t[r * stride] = 0;
        return kernel_.for_tiles(first, count, [&](Index r, Index j, ArrayView entries, ArrayView) {
          view(&exact_[r * n + j], entries.size()) = entries;
          t[r * stride] += (entries * view(x_ + j, entries.size())).sum();
        });
      }
      using namespace singles;
      block_ = kernel_.sketched_rows(first, scratch_);
      const Index half = kernel_.padded() / 2;
      for (Index r = 0; r < count; r += kSideBySide) {
        Pack sums[2 * kSideBySide];
        BARYCENTRA_UNROLL
        for (int s = 0; s < 2 * kSideBySide; ++s) sums[s] = splat(0);
        for (Index k = 0; k < half; k += kLanes) {
          const Pack low = load(&singles_[2 * k]), high = load(&singles_[2 * k + kLanes]);
          BARYCENTRA_UNROLL
          for (int s = 0; s < kSideBySide; ++s) {
            const Pack both = load(block_ + (r + s) * half + k);
            sums[2 * s] = mul_add(low_half(both), low, sums[2 * s]);
            sums[2 * s + 1] = mul_add(high_half(both), high, sums[2 * s + 1]);
          }
        }
        for (Index s = 0; s < std::min<Index>(kSideBySide, count - r); ++s)
          t[(r + s) * stride] = unit_ * sum(add(sums[2 * s], sums[2 * s + 1]));
      }
    }

    // y += the same rows, each times u[r * stride].
    void add_to(Index count, const double* u, Index stride, double* y) const {
      if (!sketched_) {
        for (Index r = 0, n = kernel_.cols(); r < count; ++r)
          view(y, n) += u[r * stride] * view(&exact_[r * n], n);
        return;
      }
      using namespace singles;
      double unit = 1e-300;
      float factors[kSketchedRows] = {}, sums[2 * kLanes];
      for (Index r = 0; r < count; ++r) unit = std::max(unit, std::abs(u[r * stride]));
      for (Index r = 0; r < count; ++r) factors[r] = static_cast<float>(u[r * stride] / unit);
      for (Index j = 0, half = kernel_.padded() / 2, n = kernel_.cols(); j < n; j += 2 * kLanes) {
        Pack low[2] = {splat(0), splat(0)}, high[2] = {splat(0), splat(0)};
        BARYCENTRA_UNROLL
        for (int r = 0; r < kSketchedRows; ++r) {
          const Pack both = load(block_ + r * half + j / 2);
          if (r < kLead)
            simd::prefetch(block_ + kSketchedRows * half + (j / 2 * kLead + r * kLanes));
          low[r % 2] = mul_add(low_half(both), splat(factors[r]), low[r % 2]);
          high[r % 2] = mul_add(high_half(both), splat(factors[r]), high[r % 2]);
        }
        store(sums, add(low[0], low[1]));
        store(sums + kLanes, add(high[0], high[1]));
        if (j + 2 * kLanes <= n) {
          for (Index k = 0; k < 2 * kLanes; ++k) y[j + k] += unit * sums[k];
        } else {
          for (Index k = 0; k < n - j; ++k) y[j + k] += unit * sums[k];
        }
      }
    }

   private:
    static constexpr int kSideBySide = 4;
    static constexpr int kLead = 6;  // rows of the next block, which are fetched during this one

    const ProductKernel& kernel_;
    const double* x_;
    bool sketched_;
    double unit_ = 1;
    Buffer<float> singles_, scratch_;
    Buffer<double> exact_;
    const float* block_ = nullptr;
  };

  // plain[k * rows + i] = row i times the k-th of `count` vectors. In `priced`, each entry is first
  // multiplied by its cost. Either may be null.
  void times(const double* vectors, Index count, double* plain, double* priced, int threads) const {
    for (double* out : {plain, priced}) std::fill_n(out, out ? count * rows() : 0, 0.0);
    parallel_for(threads, ceil_div(rows(), kExactRows), [&](Index block, int) {
      const FlushDenormals flush;
      const Index first = block * kExactRows, height = std::min(kExactRows, rows() - first);
      for_tiles(first, height, [&](Index r, Index j, ArrayView entries, ArrayView products) {
        const Index i = first + r, width = entries.size();
        const auto costs = view(&cols_.halves[j], width) + rows_.halves[i] - products;
        for (Index k = 0; k < count; ++k) {
          const auto terms = entries * view(vectors + k * cols() + j, width);
          if (plain) plain[k * rows() + i] += terms.sum();
          if (priced) priced[k * rows() + i] += reg_ * (terms * costs).sum();
        }
      });
    });
  }

 private:
  using Rounded = geometry::RoundedPoints;
  // The largest squared norm of a scaled point. Rounded points then err by 0.5% in an entry, and
  // products in double by 1e-12.
  static constexpr double kFarthest = 1000;
  static constexpr Index kTileWidth = 128;

  struct Side {
    geometry::Cloud points;       // from the centre, times sqrt(2 / reg)
    Buffer<double> logs, halves;  // alpha or beta; half of each point's squared norm
    double farthest = 0;

    Side(geometry::Points given, const Buffer<double>& centre, const double* potentials,
         double shift, double reg)
        : points{given.stride, Buffer<double>(given.count * given.stride)},
          logs(ceil_div(given.count, kTileWidth) * kTileWidth, 0.0),
          halves(logs) {
      for (Index k = 0; k < given.count; ++k) {
        auto own = view(points[k], given.stride);
        own = (view(given[k], given.stride) - view(centre)) * std::sqrt(2 / reg);
        halves[k] = own.square().sum() / 2;
        logs[k] = (potentials[k] + shift) / reg - halves[k];
        farthest = std::max(farthest, 2 * halves[k]);
      }
    }
  };

  struct Sketch {
    Rounded rows, cols;
    Buffer<float> betas, units;
    Buffer<float> stored;  // each holds two entries, which are a vector apart in their row
  };

  ProductKernel(const geometry::Metric& metric, Side x, Side y, double reg)
      : rows_(std::move(x)),
        cols_(std::move(y)),
        panels_(metric, cols_.points.points()),
        reg_(reg) {}

  Index rows() const { return rows_.points.size(); }
  Index cols() const { return cols_.points.size(); }
  Index padded() const { return ceil_div(cols(), kTileWidth) * kTileWidth; }
  Index block_size() const { return kSketchedRows * padded() / 2; }

  // visit(row less `first`, first column, entries, their p.q) for pieces of the rows.
  template <class Visit>
  void for_tiles(Index first, Index count, const Visit& visit) const {
    constexpr Index kRows = 16;
    alignas(64) double tile[kRows * kTileWidth] = {}, entries[kTileWidth];
    for (Index j = 0; j < cols(); j += kTileWidth) {
      if (j % 4096 == 0) check_interrupt();
      const Index width = std::min(kTileWidth, cols() - j);
      for (Index r = 0; r < count; ++r) {
        if (r % kRows == 0) {
          const auto some = rows_.points.points().from(first + r, std::min(kRows, count - r));
          panels_.products(some, j, j + width, tile, kTileWidth);
        }
        double* line = tile + r % kRows * kTileWidth;
        const simd::Pack alpha = simd::splat(rows_.logs[first + r]);
        for (Index k = 0; k < width; k += simd::kLanes) {
          const simd::Pack logs = simd::add(alpha, simd::load(&cols_.logs[j + k]));
          simd::store(entries + k, simd::exp_or_zero(simd::add(logs, simd::load(line + k))));
        }
        visit(r, j, view(entries, width), view(line, width));
      }
    }
  }

  const float* sketched_rows(Index first, Buffer<float>& scratch) const {
    const Index at = first / kSketchedRows * block_size();
    if (at < length(sketch_->stored)) return &sketch_->stored[at];
    scratch.resize(block_size());
    sketch_block(first, scratch.data());
    return scratch.data();
  }

  void sketch_block(Index first, float* out) const {
    using namespace singles;
    alignas(64) float products[kSketchedRows * Rounded::kWidth];
    const Index count = std::min(kSketchedRows, rows() - first), half = padded() / 2;
    std::fill(out + count * half, out + block_size(), 0.f);
    for (Index left = 0; left < padded(); left += Rounded::kWidth) {
      if (left < cols())
        Rounded::multiply(sketch_->rows, first, count, sketch_->cols, left, products);
      const float *betas = &sketch_->betas[left], *units = &sketch_->units[left];
      for (Index r = 0; r < count; ++r) {
        const Pack alpha = splat(static_cast<float>(rows_.logs[first + r]));
        const Pack unit = splat(static_cast<float>(sketch_->rows.unit(first + r)));
        const auto entries = [&](Index k) {
          const Pack product = mul(load(products + r * Rounded::kWidth + k), unit);
          return exp_or_zero(mul_add(product, load(units + k), add(alpha, load(betas + k))));
        };
        for (Index k = 0; k < Rounded::kWidth; k += 2 * kLanes)
          store(out + r * half + (left + k) / 2, halves_of(entries(k), entries(k + kLanes)));
      }
    }
  }

  Side rows_, cols_;
  geometry::PointPanels panels_;
  double reg_;
  std::optional<Sketch> sketch_;
};

}  // namespace barycentra::entropic
