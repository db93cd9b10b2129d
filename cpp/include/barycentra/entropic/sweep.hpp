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

// Dykstra's step for a source: its row gets its mass, or as much as the capped potential allows.
struct TransportRule {
  const double *masses, *largest;  // of u
  double *products, *factors;

  void operator()(Index i, double* t) const {
    products[i] = t[0];
    t[0] = factors[i] = std::min(masses[i] / t[0], largest[i]);
  }
};

// All rows get the weighted geometric mean of their sums, times exp(bias). Arrays are row by input.
struct BarycenterRule {
  Index count;
  const double *weights, *bias;
  double *products, *log_masses, *factors;

  void operator()(Index i, double* t) const {
    double log_mass = bias[i];
    for (Index k = 0; k < count; ++k) log_mass += weights[k] * std::log(t[k]);
    log_masses[i] = log_mass;
    const double mass = std::exp(std::min(log_mass, 200.0));  // only a rejected trial gets there
    for (Index k = 0; k < count; ++k) {
      products[i * count + k] = t[k];
      t[k] = factors[i * count + k] = mass / t[k];
    }
  }
};

// With relaxed rows, a sum T becomes  mass^(1 - softness) T^softness.  The mass is given, or with
// `weights` it is the power mean of the inputs' sums. An input that does not reach a row has T = 0.
struct RelaxedRule {
  Index count;
  double softness, absent;  // the weight of further inputs, which reach no row
  const double *weights, *tops;
  double *products, *log_masses, *factors;

  void operator()(Index i, double* t) const {
    double* own = products + i * count;
    for (Index k = 0; k < count; ++k) t[k] = std::log(own[k] = t[k]) + tops[i * count + k];
    const double log_mass = weights ? log_masses[i] = power_mean(t) : log_masses[i];
    for (Index k = 0; k < count; ++k) {
      const double log_sum = std::min(log_mass + softness * (t[k] - log_mass), 200.0);
      t[k] = factors[i * count + k] = own[k] > 0 ? std::exp(log_sum) / own[k] : 0;
    }
  }

  double power_mean(const double* logs) const {
    const double top = *std::max_element(logs, logs + count);
    double sum = 0;
    if (softness == 0) {
      for (Index k = 0; k < count; ++k) sum += weights[k] * logs[k];
      return sum;
    }
    sum = -absent;
    for (Index k = 0; k < count; ++k) sum += weights[k] * std::expm1(softness * (logs[k] - top));
    if (sum > -0.5) return top + std::log1p(sum) / softness;
    sum = 0;
    for (Index k = 0; k < count; ++k) sum += weights[k] * std::exp(softness * (logs[k] - top));
    return top + std::log(sum) / softness;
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
