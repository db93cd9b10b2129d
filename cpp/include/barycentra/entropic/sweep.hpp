// The one sweep behind every entropic solver on points. For each row it takes the kernels' products
// t with x, asks a rule for factors u, and adds u times the rows to y: each kernel is read once.
#pragma once

#include "barycentra/entropic/gibbs_kernel.hpp"

namespace barycentra::entropic {

template <class Rule>
void sweep_stream(const StreamedRows& stream, Index first, Index last, const double* x, double* y,
                  const Rule& rule) {
  StreamedRows::Row row;
  for (Index i = first; i < last; ++i) {
    if (i % 64 == 63) check_interrupt();
    stream.fill(i, row);
    double t = row.dot(stream.cols(), x);
    rule(i, &t);
    row.for_blocks(stream.cols(), [&](Index j, ConstArrayView values) {
      view(y + j, values.size()) += t * values;
    });
  }
}

// x and y hold the kernels' columns one after another. rule(row, t) turns t into u in place.
// A kernel that streams must be the only one.
template <class Rule>
void sweep(const std::vector<GibbsKernel>& kernels, const double* x, double* y, int threads,
           const Rule& rule) {
  const Index count = length(kernels);
  Index width = 0, entries = 0;
  for (const GibbsKernel& kernel : kernels) {
    width += kernel.cols();
    entries += kernel.entries() + 16 * kernel.rows();
  }
  threads = threads_for(entries, 20'000, threads);
  std::vector<Buffer<double>> partial(threads);
  parallel_ranges(threads, kernels[0].rows(), [&](Index first, Index last, int part) {
    const FlushDenormals flush;
    if (part) partial[part].resize(width);
    double* sum = part ? partial[part].data() : y;
    std::fill_n(sum, width, 0.0);
    if (const StreamedRows* stream = kernels[0].stream())
      return sweep_stream(*stream, first, last, x, sum, rule);
    Buffer<double> t(count);
    for (Index k = 0, at = 0; k < count && first < last; at += kernels[k++].cols())
      t[k] = kernels[k].dot(first, x + at);
    for (Index i = first; i < last; ++i) {
      if (i % 1024 == 1023) check_interrupt();
      rule(i, t.data());
      for (Index k = 0, at = 0; k < count; at += kernels[k++].cols()) {
        t[k] = kernels[k].add_row_and_dot_next(i, t[k], sum + at, x + at);
      }
    }
  });
  for (int part = 1; part < threads; ++part) view(y, width) += view(partial[part]);
}

// Dykstra's step. A row whose sum is T gets  mass^(1 - softness) T^softness.  The masses are
// exp(offsets), times the inputs' power mean of T if there are weights. Arrays are row by input,
// and an input that does not reach a row has T = 0.
struct MarginalRule {
  static constexpr double kLogLargest = 200;  // only a rejected trial gets there

  Index count;
  double softness;
  const double *weights, *tops;
  double *products, *factors, *log_masses;  // the last come as the offsets

  void operator()(Index i, double* t) const {
    double *own = products + i * count, sum = 0;
    for (Index k = 0; k < count; ++k) t[k] = std::log(own[k] = t[k]) + tops[i * count + k];
    const double log_mass = log_masses[i] += weights ? power_mean(t) : 0;
    for (Index k = 0; k < count; ++k) {
      if (k == 0 || softness > 0)
        sum = std::exp(std::min(log_mass + softness * (t[k] - log_mass), kLogLargest));
      t[k] = factors[i * count + k] = own[k] > 0 ? sum / own[k] : 0;
    }
  }

  double power_mean(const double* logs) const {
    double sum = 0;
    if (softness == 0) {
      for (Index k = 0; k < count; ++k) sum += weights[k] * logs[k];
      return sum;
    }
    const double top = *std::max_element(logs, logs + count);
    for (Index k = 0; k < count; ++k) sum += weights[k] * std::expm1(softness * (logs[k] - top));
    if (sum > -0.5) return top + std::log1p(sum) / softness;
    sum = 0;
    for (Index k = 0; k < count; ++k) sum += weights[k] * std::exp(softness * (logs[k] - top));
    return top + std::log(sum) / softness;
  }
};

// The same step for one input with no softness, where it needs no logarithm. A cap on the row's
// potential limits its factor.
struct TransportRule {
  const double *masses, *largest;
  double *products, *factors;

  void operator()(Index i, double* t) const {
    products[i] = t[0];
    t[0] = factors[i] = std::min(masses[i] / t[0], largest[i]);
  }
};

// The rows' part of the Hessian: u_k = factor_k (m_k - sum of weight m), with m = t / product.
// All rows share their weights if the stride is 0.
struct CurvatureRule {
  Index count, stride;
  const double *weights, *products, *factors;

  void operator()(Index i, double* t) const {
    double mean = 0;
    for (Index k = 0; k < count; ++k) {
      if (products[i * count + k] > 0) t[k] /= products[i * count + k];
      mean += weights[i * stride + k] * t[k];
    }
    for (Index k = 0; k < count; ++k) t[k] = factors[i * count + k] * (t[k] - mean);
  }
};

}  // namespace barycentra::entropic
