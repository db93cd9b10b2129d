// The rows of a Gibbs kernel between two clouds, computed when they are needed. A tree rules out
// the blocks of columns that are negligible in a row.
#pragma once

#include "barycentra/entropic/gaussian_features.hpp"
#include "barycentra/entropic/product_kernel.hpp"
#include "barycentra/geometry/pricing.hpp"

namespace barycentra::entropic {

class StreamedRows {
 public:
  static constexpr Index kBlock = geometry::PointTree::kBlock;

  // Entries past the last column are 0.
  struct Row {
    Buffer<geometry::Atom> blocks;
    Buffer<double> values;

    Index column(Index k) const { return blocks[k / kBlock] * kBlock + k % kBlock; }

    template <class Visit>
    void for_blocks(Index cols, const Visit& visit) const {
      for (Index k = 0; k < length(blocks); ++k) {
        const Index first = blocks[k] * kBlock;
        visit(first, view(&values[k * kBlock], std::min(kBlock, cols - first)));
      }
    }

    double dot(Index cols, const double* x) const {
      double sum = 0;
      for_blocks(cols, [&](Index j, ConstArrayView part) {
        sum += (part * view(x + j, part.size())).sum();
      });
      return sum;
    }
  };

  // The columns' points are in k-d order.
  StreamedRows(const geometry::Metric& metric, geometry::Cloud rows, geometry::Cloud cols)
      : metric_(metric),
        x_(std::move(rows)),
        y_(std::move(cols)),
        pricing_(metric, y_, 1),
        panels_(padded() * metric.dimension, 0.0),
        potentials_(padded(), -kInfinity),
        least_(x_.size()),
        partners_(x_.size(), -1),
        takers_(y_.size(), -1) {
    for (Index j = 0; j < y_.size(); ++j) {
      for (Index a = 0; a < metric.dimension; ++a)
        panels_[(j / kBlock * metric.dimension + a) * kBlock + j % kBlock] = y_[j][a];
    }
  }
  StreamedRows(const StreamedRows&) = delete;

  Index rows() const { return x_.size(); }
  Index cols() const { return y_.size(); }
  double cost(Index i, Index j) const { return metric_.cost(x_[i], y_[j]); }
  double least(Index i) const { return least_[i]; }  // of cost - g

  // Entries below exp(-depth[j]) may be left out.
  void rebuild(const double* g, double reg, const double* depth, int threads) {
    reg_ = reg;
    std::copy_n(g, cols(), potentials_.begin());
    if (!std::exchange(is_built_, true) && !pricing_.exhaustive()) guess_partners(g, threads);
    pricing_.set_potentials(g, x_, takers_.data(), threads);
    pricing_.transform(x_, 0, threads, least_.data(), partners_.data());
    for (Index i = 0; i < rows() && pricing_.exhaustive(); ++i) {
      if (const Index j = partners_[i]; j >= 0) least_[i] = cost_as_in_rows(i, j) - g[j];
    }
    name_takers();
    Buffer<double> relaxed(cols());
    view(relaxed) = view(g, cols()) + reg * view(depth, cols());
    pricing_.set_potentials(relaxed.data(), x_, takers_.data(), threads);
  }

  // If they are quicker than so many entries, and hold those down to exp(-depth).
  std::optional<GaussianFeatures> features(double entries, double depth) const {
    if (!metric_.plain_squares() || metric_.dimension > GaussianFeatures::kMostAxes) return {};
    GaussianFeatures found(x_.points(), y_.points(), least_.data(), potentials_.data(), reg_);
    const double handicap = static_cast<double>(size_switch(100, 1)) / 100;  // for tests
    if (!(handicap * found.work() < entries && found.reaches(depth))) return {};
    return found;
  }

  // If no tree rules enough out, when so many entries count.
  std::optional<ProductKernel> products(double entries) const {
    const bool is_filled = kLeastFilled * static_cast<double>(rows() * cols()) < entries;
    if (!metric_.plain_squares() || !(pricing_.exhaustive() || is_filled)) return {};
    return ProductKernel::of(metric_, x_.points(), y_.points(), least_.data(), potentials_.data(),
                             reg_);
  }

  // With `priced`, each entry is multiplied by its cost.
  void fill(Index i, Row& row, bool priced = false) const {
    pricing_.blocks_below(x_[i], least_[i], row.blocks);
    row.values.resize(row.blocks.size() * kBlock);
    for (Index k = 0; k < length(row.blocks); ++k)
      fill_block(i, row.blocks[k], priced, &row.values[k * kBlock]);
  }

  // The same with no block left out.
  void fill_whole(Index i, bool priced, double* out) const {
    const Index full = cols() / kBlock;
    for (Index block = 0; block < full; ++block) fill_block(i, block, priced, out + block * kBlock);
    if (full * kBlock == cols()) return;
    double rest[kBlock];
    fill_block(i, full, priced, rest);
    std::copy_n(rest, cols() - full * kBlock, out + full * kBlock);
  }

 private:
  using Pack = simd::Pack;
  static constexpr double kLeastFilled = 0.2;

  Index padded() const { return ceil_div(cols(), kBlock) * kBlock; }

  // A search with no guess takes several times as long, so one row guesses for its neighbours.
  void guess_partners(const double* g, int threads) {
    constexpr Index kNeighbours = 16;
    Buffer<geometry::Atom> some(ceil_div(rows(), kNeighbours)), found(some.size(), -1);
    for (Index k = 0; k < length(some); ++k) some[k] = static_cast<geometry::Atom>(k * kNeighbours);
    pricing_.set_potentials(g, x_, nullptr, threads);
    pricing_.transform(x_.taken(some), 0, threads, least_.data(), found.data());
    for (Index i = 0; i < rows(); ++i) partners_[i] = found[i / kNeighbours];
    name_takers();
  }

  // Neighbours have neighbouring takers, which stand in for those that no row names.
  void name_takers() {
    std::fill(takers_.begin(), takers_.end(), -1);
    for (geometry::Atom i = 0; i < rows(); ++i) takers_[std::max(partners_[i], 0)] = i;
    for (Index j = 1; j < cols(); ++j) takers_[j] = takers_[j] < 0 ? takers_[j - 1] : takers_[j];
  }

  void fill_block(Index i, Index block, bool priced, double* out) const {
    const Pack least = simd::splat(least_[i]), rate = simd::splat(1 / reg_);
    const double* g = &potentials_[block * kBlock];
    costs(x_[i], block, out);
    for (Index k = 0; k < kBlock; k += simd::kLanes) {
      const Pack cost = simd::load(out + k);
      const Pack power = simd::mul(simd::sub(least, simd::sub(cost, simd::load(g + k))), rate);
      const Pack entry = simd::exp_or_zero(simd::min(power, simd::splat(0.0)));
      simd::store(out + k, priced ? simd::mul(entry, cost) : entry);
    }
  }

  double cost_as_in_rows(Index i, Index j) const {
    const double total = metric_.total_by_axes(x_[i], y_[j]);
    return metric_.squared() ? total : simd::packet::pfirst(metric_.cost_of(simd::splat(total)));
  }

  // The sums are those in `least_`, bit for bit, so that a row's largest entry is exactly 1.
  void costs(const double* x, Index block, double* out) const {
    const double* panel = &panels_[block * metric_.dimension * kBlock];
    constexpr int kPacks = 8;
    metric_.axes.visit([&](auto axes) {
      metric_.with_gather([&](auto add) {
        for (Index first = 0; first < kBlock; first += kPacks * simd::kLanes) {
          Pack sums[kPacks];
          std::fill_n(sums, kPacks, simd::splat(0.0));
          for (Index a = 0; a < metric_.dimension; ++a) {
            const double* y = panel + a * kBlock + first;
            for (int k = 0; k < kPacks; ++k, y += simd::kLanes)
              sums[k] = add(sums[k], axes.span(a, simd::load(y), simd::splat(x[a])));
          }
          for (int k = 0; k < kPacks; ++k) simd::store(out + first + k * simd::kLanes, sums[k]);
        }
      });
    });
    for (Index k = 0; k < kBlock && !metric_.squared(); k += simd::kLanes)
      simd::store(out + k, metric_.cost_of(simd::load(out + k)));
  }

  geometry::Metric metric_;
  geometry::Cloud x_, y_;
  geometry::Pricing pricing_;
  Buffer<double> panels_;  // per block of columns, a row for each axis
  Buffer<double> potentials_, least_;
  Buffer<geometry::Atom> partners_, takers_;
  double reg_ = 1;
  bool is_built_ = false;
};

}  // namespace barycentra::entropic
