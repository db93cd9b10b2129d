// A wide Gaussian kernel in up to three dimensions, as a product of two thin positive factors.
//
// Along each axis,  exp(-(p - q)^2)  is  2 / sqrt(pi)  times the integral over z of
// exp(-2 (p - z)^2) exp(-2 (q - z)^2).  The trapezoid rule on a lattice of z misses that by a share
// of 3e-14, for every pair alike. No term is negative, so a sum over pairs is as accurate, whatever
// their scalings.
#pragma once

#include "barycentra/core/thread_pool.hpp"
#include "barycentra/geometry/cloud.hpp"

namespace barycentra::entropic {

class GaussianFeatures {
 public:
  static constexpr Index kMostAxes = 3;

  // For the entries  exp((least_i + g_j - |x_i - y_j|^2) / reg).  Only x.y couples the sides, so
  // each is centred, and one is stretched as the other is shrunk, until they have the same spread.
  GaussianFeatures(geometry::Points x, geometry::Points y, const double* least, const double* g,
                   double reg)
      : d_(x.stride), sides_{Side(x), Side(y)} {
    view(sides_[0].logs) = view(least, x.count) / reg;
    view(sides_[1].logs) = view(g, y.count) / reg;
    for (Index a = 0; a < d_; ++a) {
      auto p = sides_[0].axis(a), q = sides_[1].axis(a);
      const double offset = sides_[0].centre[a] - sides_[1].centre[a];
      view(sides_[0].logs) -= (p + offset).square() / reg;
      view(sides_[1].logs) -= q * (q - 2 * offset) / reg;
      const double spreads[] = {p.square().mean(), q.square().mean()};
      const double stretch = std::pow((spreads[1] + 1e-6 * reg) / (spreads[0] + 1e-6 * reg), 0.25);
      rates_[0][a] = stretch / std::sqrt(reg);
      rates_[1][a] = 1 / (stretch * std::sqrt(reg));
      for (const int side : {0, 1})
        view(sides_[side].logs) += (rates_[side][a] * sides_[side].axis(a)).square();
      first_[a] = (rates_[0][a] * p.minCoeff() + rates_[1][a] * q.minCoeff()) / 2 - kMargin;
      const double last = (rates_[0][a] * p.maxCoeff() + rates_[1][a] * q.maxCoeff()) / 2 + kMargin;
      const double nodes = std::min<double>(kMostNodes, (last - first_[a]) / kStep + 2);
      nodes_[a] = static_cast<Index>(nodes);
      padded_[a] = ceil_div(nodes_[a], simd::kLanes) * simd::kLanes;
    }
    const double top = view(sides_[1].logs).maxCoeff();
    view(sides_[1].logs) -= top;
    view(sides_[0].logs) += top + static_cast<double>(d_) * std::log(kStep * 1.1283791670955126);
  }

  // Whether entries down to exp(-depth) stay clear of underflow, and their sums of overflow.
  bool reaches(double depth) const {
    if (*std::max_element(nodes_, nodes_ + kMostAxes) == kMostNodes) return false;
    return view(sides_[0].logs).maxCoeff<Eigen::PropagateNaN>() <= std::min(400.0, 650 - depth);
  }
  // Of a sweep, in entries of a streamed kernel that take as long.
  double work() const {
    const Index per_point = size() / 10 + 2 * (padded_[0] + padded_[1] + padded_[2]);
    return static_cast<double>(per_point) * static_cast<double>(sides_[0].count + sides_[1].count);
  }
  Index size() const { return padded_[0] * nodes_[1] * nodes_[2]; }  // of a field on the lattice

  // The product of a point's features, which are left in `own`, with a field.
  double dot(int side, Index point, const double* field, Buffer<double>& own) const {
    compute(side, point, own);
    simd::Pack total = simd::splat(0.0);
    for_lines(own, [&](Index at, auto packs, Index first, const double* weights, double factor) {
      constexpr int kPacks = packs();
      simd::Pack sums[kPacks];
      std::fill_n(sums, kPacks, simd::splat(0.0));
      for (Index k = 0; k < nodes_[1]; ++k, at += padded_[0]) {
        BARYCENTRA_UNROLL
        for (int p = 0; p < kPacks; ++p)
          sums[p] = simd::mul_add(simd::load(field + at + p * simd::kLanes),
                                  simd::splat(weights[k]), sums[p]);
      }
      for (int p = 0; p < kPacks; ++p) {
        const simd::Pack along = simd::load(&own[first + p * simd::kLanes]);
        total = simd::mul_add(simd::mul(sums[p], simd::splat(factor)), along, total);
      }
    });
    return simd::sum(total) * own.back();
  }

  // Adds so many times the features in `own` to a field.
  void add(double times, const Buffer<double>& own, double* field) const {
    for_lines(own, [&](Index at, auto packs, Index first, const double* weights, double factor) {
      constexpr int kPacks = packs();
      simd::Pack along[kPacks];
      for (int p = 0; p < kPacks; ++p)
        along[p] = simd::mul(simd::load(&own[first + p * simd::kLanes]),
                             simd::splat(times * own.back() * factor));
      for (Index k = 0, lines = nodes_[1], pitch = padded_[0]; k < lines; ++k, at += pitch) {
        const simd::Pack weight = simd::splat(weights[k]);
        BARYCENTRA_UNROLL
        for (int p = 0; p < kPacks; ++p) {
          double* to = field + at + p * simd::kLanes;
          simd::store(to, simd::mul_add(along[p], weight, simd::load(to)));
        }
      }
    });
  }

  // The columns' features, weighted by x and summed.
  Buffer<double> field_of(const double* x, int threads) const {
    Buffer<double> fields(threads * size(), 0.0);
    for_points(1, threads, [&](Index j, Buffer<double>& own, int part) {
      compute(1, j, own);
      add(x[j], own, &fields[part * size()]);
    });
    for (int part = 1; part < threads; ++part)
      view(fields).head(size()) += view(&fields[part * size()], size());
    fields.resize(size());
    return fields;
  }

  // Each point's product with a field.
  void read(int side, const double* field, double* out, int threads) const {
    for_points(side, threads,
               [&](Index k, Buffer<double>& own, int) { out[k] = dot(side, k, field, own); });
  }

  // The kernel times x. In `priced`, each entry is first multiplied by its cost, which is
  // |u|^2 - 2 u.v + |v|^2  for u and v measured from the columns' centre. Either may be null.
  void times(const double* x, double* plain, double* priced, int threads) const {
    const Side &rows = sides_[0], &cols = sides_[1];
    const auto product = [&](const double* vector) {
      Buffer<double> found(rows.count);
      read(0, field_of(vector, threads).data(), found.data(), threads);
      return found;
    };
    const Buffer<double> sums = product(x);
    if (plain) view(plain, rows.count) = view(sums);
    if (!priced) return;
    Buffer<double> weights(cols.count), squares(cols.count, 0.0);
    view(priced, rows.count) = 0;
    for (Index a = 0; a < d_; ++a) {
      view(weights) = view(x, cols.count) * cols.axis(a);
      view(squares) += view(weights) * cols.axis(a);
      const auto u = rows.axis(a) + (rows.centre[a] - cols.centre[a]);
      view(priced, rows.count) += u * (u * view(sums) - 2 * view(product(weights.data())));
    }
    view(priced, rows.count) += view(product(squares.data()));
  }

 private:
  // The rule errs by  2 exp(-(pi / 2 step)^2),  and the lattice's ends by  erfc(2 margin).
  static constexpr double kStep = 0.277, kMargin = 2.8;
  static constexpr Index kMostNodes = 1000;  // of an axis; farther out, squares lose their digits

  struct Side {
    Index count;
    Buffer<double> offsets, logs;  // from the centre, axis by axis; of each point's factor
    double centre[kMostAxes] = {};

    explicit Side(geometry::Points points)
        : count(points.count), offsets(count * points.stride), logs(count) {
      for (Index a = 0; a < points.stride; ++a) {
        for (Index k = 0; k < count; ++k) offsets[a * count + k] = points[k][a];
        axis(a) -= centre[a] = axis(a).mean();
      }
    }
    ArrayView axis(Index a) { return view(&offsets[a * count], count); }
    ConstArrayView axis(Index a) const { return view(&offsets[a * count], count); }
  };

  // Axis after axis, and last the point's factor. An axis that the points lack has a lone 1.
  void compute(int side, Index point, Buffer<double>& own) const {
    own.resize(padded_[0] + padded_[1] + padded_[2] + 1);
    double* to = own.data();
    for (Index a = 0; a < kMostAxes; to += padded_[a++]) {
      *to = 1;
      if (a >= d_) continue;
      const double start = first_[a] - rates_[side][a] * sides_[side].axis(a)[point];
      for (Index k = 0; k < padded_[a]; k += simd::kLanes) {
        const simd::Pack node = simd::packet::plset<simd::Pack>(static_cast<double>(k));
        const simd::Pack apart = simd::mul_add(node, simd::splat(kStep), simd::splat(start));
        simd::store(to + k,
                    simd::exp_or_zero(simd::mul(simd::mul(apart, apart), simd::splat(-2.0))));
      }
    }
    *to = std::exp(sides_[side].logs[point]);
  }

  // visit(place in a field, vectors, place along the first axis, the second axis's features, the
  // third's) for each strip of each plane.
  template <class Visit>
  void for_lines(const Buffer<double>& own, const Visit& visit) const {
    const double *weights = &own[padded_[0]], *factors = weights + padded_[1];
    for (Index plane = 0; plane < nodes_[2]; ++plane) {
      Index first = 0;
      const auto strips = [&](auto packs) {
        for (; first + packs() * simd::kLanes <= padded_[0]; first += packs() * simd::kLanes)
          visit(plane * nodes_[1] * padded_[0] + first, packs, first, weights, factors[plane]);
      };
      strips(std::integral_constant<int, 5>{});
      strips(std::integral_constant<int, 2>{});
      strips(std::integral_constant<int, 1>{});
    }
  }

  template <class Task>
  void for_points(int side, int threads, const Task& task) const {
    parallel_ranges(threads, sides_[side].count, [&](Index first, Index last, int part) {
      const FlushDenormals flush;
      Buffer<double> own;
      for (Index k = first; k < last; ++k) {
        if (k % 256 == 255) check_interrupt();
        task(k, own, part);
      }
    });
  }

  Index d_;
  Side sides_[2];
  Index nodes_[kMostAxes] = {1, 1, 1}, padded_[kMostAxes] = {1, 1, 1};
  double first_[kMostAxes] = {}, rates_[2][kMostAxes] = {};
};

}  // namespace barycentra::entropic
