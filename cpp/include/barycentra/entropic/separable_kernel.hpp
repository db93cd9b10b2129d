// The Gibbs kernel of a grid along one axis, in the log domain:
//   out_i = log sum_j exp(in_j + log_weights[|i - j|]).
// Eight lines at a time go through a Toeplitz matrix product. An output so small that underflow may
// have touched it is summed again term by term, so the result is accurate at any reg.
#pragma once

#include "barycentra/core/panel_matrix.hpp"
#include "barycentra/core/thread_pool.hpp"

namespace barycentra::entropic {

class AxisKernel {
 public:
  AxisKernel(const double* log_weights, Index size)
      : size_(size), tiles_(ceil_div(size, kTile)), logs_(2 * size - 1) {
    for (Index d = 0; d < size; ++d) logs_[size - 1 - d] = logs_[size - 1 + d] = log_weights[d];
    Index reach = size;
    while (reach > 1 && log_weights[reach - 1] < -700) --reach;
    reach_ = std::min(tiles_ - 1, ceil_div(reach - 1, kTile));
    band_.resize((2 * reach_ + 1) * kTileSize);
    for (Index j = 0; j < (2 * reach_ + 1) * kTile; ++j) {
      for (Index i = 0; i < kTile; ++i) {
        const Index distance = std::abs(j - reach_ * kTile - i);
        band_[j * kTile + i] = distance < size ? log_weights[distance] : -kInfinity;
      }
    }
    simd::exponentiate(band_.data(), length(band_));
  }

  // In place, on an array seen as (outer, size, inner).
  void apply(double* data, Index outer, Index inner, int threads) const {
    const Index lines = outer * inner;
    parallel_ranges(threads_for(lines * size_, 4096, threads), ceil_div(lines, kTile),
                    [&](Index first, Index last, int) {
                      const FlushDenormals flush;
                      Buffer<double> in(tiles_ * kTileSize), out(in.size()), line(size_);
                      for (Index panel = first; panel < last; ++panel) {
                        check_interrupt();
                        double* starts[kTile];
                        const Index width = std::min(kTile, lines - panel * kTile);
                        for (Index p = 0; p < kTile; ++p) {
                          const Index l = panel * kTile + std::min(p, width - 1);
                          starts[p] = data + l / inner * size_ * inner + l % inner;
                        }
                        apply_panel(starts, width, inner, in, out, line);
                      }
                    });
  }

 private:
  void apply_panel(double* const* starts, Index width, Index stride, Buffer<double>& in,
                   Buffer<double>& out, Buffer<double>& line) const {
    using Lanes = Eigen::Array<double, kTile, 1>;
    Lanes top = Lanes::Constant(-1e300);
    for (Index j = 0; j < size_; ++j) {
      for (Index p = 0; p < kTile; ++p) in[j * kTile + p] = starts[p][j * stride];
    }
    for (Index j = 0; j < size_; ++j) top = top.max(Lanes::Map(&in[j * kTile]));
    for (Index j = 0; j < size_; ++j) Lanes::Map(&in[j * kTile]) -= top;
    std::fill(in.begin() + size_ * kTile, in.end(), -kInfinity);
    simd::exponentiate(in.data(), length(in));
    view(out).setZero();
    for (Index i = 0; i < tiles_; ++i) {
      if (i % 256 == 255) check_interrupt();
      const Index first = std::max<Index>(0, i - reach_), last = std::min(tiles_, i + reach_ + 1);
      tile::update<false>(&out[i * kTileSize], &in[first * kTileSize],
                          &band_[(first - i + reach_) * kTileSize], last - first);
    }
    view(out) = view(out).log();
    const bool doubtful = view(out).head(size_ * kTile).minCoeff() < kTrusted;
    for (Index j = 0; j < size_; ++j)
      Lanes::Map(&in[j * kTile]) = Lanes::Map(&out[j * kTile]) + top;
    for (Index p = 0; doubtful && p < width; ++p) {
      if (top[p] == -1e300) continue;  // an empty line
      for (Index j = 0; j < size_; ++j) line[j] = starts[p][j * stride];
      for (Index i = 0; i < size_; ++i) {
        if (out[i * kTile + p] < kTrusted) in[i * kTile + p] = log_sum(line.data(), i);
      }
    }
    for (Index j = 0; j < size_; ++j) {
      for (Index p = 0; p < width; ++p) starts[p][j * stride] = in[j * kTile + p];
    }
  }

  double log_sum(const double* line, Index i) const {
    if (size_ > 4096 && i % 1024 == 0) check_interrupt();
    const double* logs = &logs_[size_ - 1 - i];
    const double top = (view(line, size_) + view(logs, size_)).maxCoeff();
    if (top == -kInfinity) return top;
    simd::Pack sums = simd::splat(0.0);
    Index j = 0;
    for (; j + simd::kLanes <= size_; j += simd::kLanes) {
      const simd::Pack term =
          simd::sub(simd::add(simd::load(line + j), simd::load(logs + j)), simd::splat(top));
      if (simd::any(simd::less(simd::splat(-40.0), term)))
        sums = simd::add(sums, simd::exp_or_zero(term));
    }
    double total = simd::sum(sums);
    for (; j < size_; ++j) total += std::exp(line[j] + logs[j] - top);
    return top + std::log(total);
  }

  static constexpr double kTrusted = -650;  // 50 above the terms that were dropped
  Index size_, tiles_, reach_ = 0;
  Buffer<double> logs_, band_;
};

}  // namespace barycentra::entropic
