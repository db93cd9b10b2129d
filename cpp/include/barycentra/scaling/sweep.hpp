// The one sweep behind every entropic solver on points. For each row it takes the kernels' products
// t with x, asks a rule for factors u, and adds u times the rows to y: each kernel is read once.
#pragma once

#include "barycentra/scaling/gibbs_kernel.hpp"

namespace barycentra::scaling {

template <class Rule>
void sweep_stream(const StreamedRows& stream, Index first, Index last, const double* x, double* y,
                  const Rule& rule) {
  StreamedRows::Row row;
  for (Index i = first; i < last; ++i) {
    if (i % 64 == 63) check_interrupt();
    stream.fill(i, row);
    double t = 0;
    row.for_blocks(stream.cols(), [&](Index j, ConstArrayView values) {
      t += (values * view(x + j, values.size())).sum();
    });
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
  if (entries < 20'000) threads = 1;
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

// The rows' part of the Hessian: u_k = factor_k (m_k - sum of weight m), with m = t / product.
struct CurvatureRule {
  Index count;
  const double *weights, *products, *factors;

  void operator()(Index i, double* t) const {
    double mean = 0;
    for (Index k = 0; k < count; ++k) mean += weights[k] * (t[k] /= products[i * count + k]);
    for (Index k = 0; k < count; ++k) t[k] = factors[i * count + k] * (t[k] - mean);
  }
};

}  // namespace barycentra::scaling
