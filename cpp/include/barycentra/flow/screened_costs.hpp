// A matrix of Euclidean costs in many dimensions, whose entries are lower bounds until they are
// asked for. Duals that are feasible for it are feasible for the costs, so a plan that is optimal
// for it, and uses only exact entries, is optimal for them.
#pragma once

#include "barycentra/flow/cost_rows.hpp"
#include "barycentra/geometry/point_panels.hpp"
#include "barycentra/geometry/rounded_points.hpp"

namespace barycentra {

class ScreenedCosts {
 public:
  // With fewer axes the exact costs are as quick.
  static constexpr Index kFewestAxes = 48;

  // The points are borrowed.
  ScreenedCosts(const geometry::Metric& metric, geometry::Points x, geometry::Points y, int threads)
      : metric_(metric), x_(x), y_(y), threads_(threads), values_(x.count * y.count) {
    const bool pays = metric.dimension >= size_switch(kFewestAxes) &&
                      std::min(x.count, y.count) >= size_switch(20);
    if (pays && metric.has_inner_product()) {
      bound_all();
    } else {
      sharpen_all();
    }
  }

  CostRows rows() const { return {x_.count, y_.count, values_.data()}; }
  bool all_exact() const { return exact_.empty(); }
  bool is_exact(Index i, Index j) const {
    return all_exact() || exact_[i * words() + j / 64] >> j % 64 & 1;
  }
  double cost(Index i, Index j) const {
    return is_exact(i, j) ? values_[i * y_.count + j] : metric_.cost(x_[i], y_[j]);
  }

  // Makes these pairs exact, and those that their rise may bring into the plan. A reduced cost is
  // the entry - u[i] + shift[j]. Where bounds are too loose to screen, all become exact.
  void sharpen(const Buffer<Pair>& used, const double* u, const double* shift) {
    if (++rounds_ > kMostRounds) return sharpen_all();
    const int threads = threads_for(x_.count * (y_.count + metric_.dimension), 60'000, threads_);
    Buffer<double> costs(used.size()), limits(u, u + x_.count), relaxed(shift, shift + y_.count);
    parallel_ranges(threads, length(used), [&](Index first, Index last, int) {
      for (Index k = first; k < last; ++k) costs[k] = cost(used[k].row, used[k].col);
    });
    for (Index k = 0; k < length(used); ++k) {
      const auto [i, j] = used[k];
      const double rise = costs[k] - values_[i * y_.count + j];
      limits[i] = std::max(limits[i], u[i] + rise);
      relaxed[j] = std::min(relaxed[j], shift[j] - rise);
      set_exact(i, j, costs[k]);
    }
    std::atomic<Index> budget{length(values_) / kDirectGain + 4 * (x_.count + y_.count)};
    std::vector<Buffer<Pair>> near(threads);
    parallel_ranges(threads, x_.count, [&](Index first, Index last, int part) {
      for (Index i = first; i < last && budget >= 0; ++i) {
        if (i % 256 == 255) check_interrupt();
        const Index before = length(near[part]);
        rows().scan_below(i, relaxed.data(), limits[i], [&](Index j, double, double) {
          if (!is_exact(i, j)) near[part].push_back(Pair::of(i, j));
          return limits[i];
        });
        budget -= length(near[part]) - before;
      }
    });
    if (budget < 0) return sharpen_all();
    parallel_for(threads, threads, [&](Index part, int) {
      for (const auto [i, j] : near[part]) {
        if (j % 64 == 0) check_interrupt();
        set_exact(i, j, cost(i, j));
      }
    });
  }

  void sharpen_all() {
    exact_.clear();
    if (!metric_.is_flat()) {
      for (Index k = 0; k < length(values_); ++k)
        values_[k] = metric_.cost(x_[k / y_.count], y_[k % y_.count]);
      return;
    }
    geometry::PointPanels(metric_, y_).fill_costs(x_, values_.data(), threads_);
  }

 private:
  using Rounded = geometry::RoundedPoints;
  static constexpr int kMostRounds = 8;
  static constexpr Index kDirectGain = 12;  // a pair takes so much less time among all than alone

  Index words() const { return ceil_div(y_.count, 64); }

  void set_exact(Index i, Index j, double cost) {
    values_[i * y_.count + j] = cost;
    exact_[i * words() + j / 64] |= std::uint64_t{1} << j % 64;
  }

  void bound_all() {
    const Index m = x_.count, n = y_.count, d = metric_.dimension;
    exact_.assign(m * words(), 0);
    Buffer<double> centre = geometry::robust_centre(x_, d);
    view(centre) = (view(centre) + view(geometry::robust_centre(y_, d))) / 2;
    const Rounded x(x_, centre, Rounded::Role::kRows, threads_),
        y(y_, centre, Rounded::Role::kColumns, threads_);
    const Index height = ceil_div(m, ceil_div(m, Rounded::kMostRows));
    const Index panels = ceil_div(n, Rounded::kWidth);
    parallel_for(threads_for(m * n * (d + 64), 3'000'000, threads_), ceil_div(m, height) * panels,
                 [&](Index task, int) {
                   check_interrupt();
                   const Index top = task / panels * height, left = task % panels * Rounded::kWidth;
                   const Index rows = std::min(height, m - top);
                   const Index cols = std::min(Rounded::kWidth, n - left);
                   double* out = &values_[top * n + left];
                   Rounded::bound_totals(x, top, rows, y, left, cols, out, n);
                   for (Index i = 0; i < rows && !metric_.squared(); ++i)
                     metric_.make_costs(out + i * n, cols);
                 });
  }

  geometry::Metric metric_;
  geometry::Points x_, y_;
  int threads_, rounds_ = 0;
  Buffer<double> values_;
  Buffer<std::uint64_t> exact_;  // a bit per pair, and whole words per row
};

}  // namespace barycentra
