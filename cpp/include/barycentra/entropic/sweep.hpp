// The one sweep behind every entropic solver on points. For each row it takes the kernels' products
// t with x, asks a rule for factors u, and adds u times the rows to y: each kernel is read once.
#pragma once

#include "barycentra/entropic/gibbs_kernel.hpp"
#include "barycentra/entropic/thin_products.hpp"

namespace barycentra::entropic {

// Runs work(first, last, sums) on ranges of rows, and adds up their `width` sums in y.
template <class Work>
void sum_over_rows(Index rows, Index width, double* y, int threads, const Work& work) {
  std::vector<Buffer<double>> partial(threads);
  parallel_ranges(threads, rows, [&](Index first, Index last, int part) {
    const FlushDenormals flush;
    if (part) partial[part].resize(width);
    double* sums = part ? partial[part].data() : y;
    std::fill_n(sums, width, 0.0);
    work(first, last, sums);
  });
  parallel_ranges(threads_for(width * (threads - 1), 20'000, threads), width,
                  [&](Index first, Index last, int) {
                    for (int part = 1; part < threads; ++part)
                      view(y + first, last - first) +=
                          view(partial[part].data() + first, last - first);
                  });
}

// x and y hold the kernels' columns one after another. rule(row, t) turns t into u in place.
template <class Rule>
void sweep_each(const std::vector<GibbsKernel>& kernels, const double* x, double* y, int threads,
                const Rule& rule) {
  const Index count = length(kernels), between_checks = kernels[0].streams() ? 64 : 1024;
  Index entries = 0;
  for (const GibbsKernel& kernel : kernels) entries += kernel.entries() + 16 * kernel.rows();
  threads = threads_for(entries, 20'000, threads);
  // A kernel with features takes a field in place of its part of x, and adds to another.
  struct Part {
    const double* x;
    Index at;
    Buffer<double> field;
  };
  std::vector<Part> parts(count);
  Index width = 0;
  bool has_fields = false;
  for (Index k = 0; k < count; x += kernels[k++].cols()) {
    const GaussianFeatures* features = kernels[k].features();
    if (features) parts[k].field = features->field_of(x, threads), has_fields = true;
    parts[k].x = features ? parts[k].field.data() : x;
    parts[k].at = std::exchange(width, width + (features ? features->size() : kernels[k].cols()));
  }
  Buffer<double> mixed(has_fields ? width : 0);
  sum_over_rows(kernels[0].rows(), width, has_fields ? mixed.data() : y, threads,
                [&](Index first, Index last, double* sums) {
                  Buffer<double> t(count);
                  std::vector<StreamedRows::Row> computed(count);
                  for (Index k = 0; k < count && first < last; ++k)
                    t[k] = kernels[k].dot(first, parts[k].x, computed[k]);
                  for (Index i = first, unchecked = 0; i < last; ++i) {
                    if ((unchecked += count) >= between_checks) unchecked = 0, check_interrupt();
                    rule(i, t.data());
                    for (Index k = 0; k < count; ++k)
                      t[k] = kernels[k].add_row_and_dot_next(i, t[k], sums + parts[k].at,
                                                             parts[k].x, computed[k]);
                  }
                });
  for (Index k = 0; k < count && has_fields; y += kernels[k++].cols()) {
    if (const GaussianFeatures* features = kernels[k].features()) {
      features->read(1, &mixed[parts[k].at], y, threads);
    } else {
      std::copy_n(&mixed[parts[k].at], kernels[k].cols(), y);
    }
  }
}

// The same for kernels that all take products.
template <class Rule>
void sweep_blocks(const std::vector<GibbsKernel>& kernels, bool sketched, const double* x,
                  double* y, int threads, const Rule& rule) {
  const Index count = length(kernels), rows = kernels[0].rows();
  Buffer<Index> starts{0};
  for (const GibbsKernel& kernel : kernels) starts.push_back(starts.back() + kernel.cols());
  // Exact rows are held between the two halves of their sweep.
  const Index exact = std::clamp<Index>(64'000 / starts.back() * 8, 8, ProductKernel::kExactRows);
  const Index height = sketched ? ProductKernel::kSketchedRows : exact;
  const auto work = [&](Index part, Index, double* sums) {
    std::vector<ProductKernel::Reader> readers;
    for (Index k = 0; k < count; ++k)
      readers.emplace_back(*kernels[k].products(), x + starts[k], sketched);
    Buffer<double> t(height * count);
    // Blocks are dealt in turn, since the first may be stored and the others not.
    for (Index first = part * height; first < rows; first += threads * height) {
      check_interrupt();
      const Index some = std::min(height, rows - first);
      for (Index k = 0; k < count; ++k) readers[k].times(first, some, &t[k], count);
      for (Index r = 0; r < some; ++r) rule(first + r, &t[r * count]);
      for (Index k = 0; k < count; ++k) readers[k].add_to(some, &t[k], count, sums + starts[k]);
    }
  };
  sum_over_rows(threads, starts.back(), y, threads, work);
}

// The same for `count` inputs that share a whole kernel. Without y, only the rule sees the
// products.
template <class Rule>
void sweep_shared(const GibbsKernel& kernel, Index count, const double* x, double* y, int threads,
                  bool priced, const Rule& rule) {
  const Index cols = kernel.cols(), height = 4 * std::clamp<Index>(12'000 / cols, 2, 8);
  threads = threads_for(kernel.rows() * cols * count, 100'000, threads);
  const Index width = y ? count * cols : 0;
  sum_over_rows(kernel.rows(), width, y, threads, [&](Index first, Index last, double* sums) {
    Buffer<double> t(height * count), scratch;
    for (Index i = first; i < last; i += height) {
      check_interrupt();
      const Index rows = std::min(height, last - i);
      const RowTile tile{kernel.whole_rows(i, rows, priced, scratch), rows, cols};
      tile.times(x, count, t.data());
      for (Index r = 0; r < rows; ++r) rule(i + r, &t[r * count]);
      if (y) tile.add_transposed(t.data(), count, sums);
    }
  });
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
