// Symmetric eigenproblems, by a LAPACK that the caller supplies: the bindings pass SciPy's.
//
// LAPACK gets only the tridiagonal problem, and only routines without matrix products. Those would
// start the threads of its BLAS, which ignore our thread count and keep spinning beside ours.
#pragma once

#include <stdexcept>
#include <string>

#include "barycentra/core/matrix.hpp"

namespace barycentra {

struct LapackFailure : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// Its integers have 32 or 64 bits, depending on how it was built.
class Lapack {
 public:
  using Dsterf = void(void* order, double* diagonal, double* below, void* info);
  using Dstein = void(void* order, double* diagonal, double* below, void* count, double* values,
                      void* blocks, void* splits, double* vectors, void* pitch, double* work,
                      void* integer_work, void* failures, void* info);

  // An empty problem sets `info` to 0, and so shows how many of its bytes are LAPACK's.
  Lapack(Dsterf* dsterf, Dstein* dstein) : dsterf_(dsterf), dstein_(dstein) {
    std::int64_t order = 0, info = -1;
    double unused = 0;
    dsterf_(&order, &unused, &unused, &info);
    is_wide_ = info == 0;
  }

  // Replaces the diagonal of a tridiagonal matrix by its eigenvalues, rising.
  void eigenvalues(Buffer<double>& diagonal, Buffer<double> below) const {
    call("dsterf", length(diagonal),
         [&](auto order, auto* info) { dsterf_(&order, diagonal.data(), below.data(), info); });
  }

  // Fills the columns with the vectors of as many rising eigenvalues.
  void eigenvectors(double* diagonal, double* below, double* values, Matrix& vectors) const {
    call("dstein", vectors.rows(), [&](auto order, auto* info) {
      using Int = decltype(order);
      Int count = static_cast<Int>(vectors.cols());
      Buffer<double> work(5 * order);
      Buffer<Int> blocks(count, 1), splits(1, order), integers(order), failures(count);
      dstein_(&order, diagonal, below, &count, values, blocks.data(), splits.data(), &vectors(0, 0),
              &order, work.data(), integers.data(), failures.data(), info);
    });
  }

 private:
  template <class Routine>
  void call(const std::string& name, Index order, const Routine& routine) const {
    const auto with = [&](auto typed_order) -> std::int64_t {
      decltype(typed_order) info = 0;
      routine(typed_order, &info);
      return info;
    };
    if (const auto info =
            is_wide_ ? with(std::int64_t{order}) : with(static_cast<std::int32_t>(order)))
      throw LapackFailure("LAPACK's " + name + " failed with info = " + std::to_string(info));
  }

  Dsterf* dsterf_;
  Dstein* dstein_;
  bool is_wide_;
};

struct Eigenpairs {
  Buffer<double> values;  // falling
  Matrix vectors;
};

// The `count` largest of a tridiagonal matrix; below[k] couples k and k + 1.
inline Eigenpairs tridiagonal_eigenpairs(Lapack lapack, Buffer<double> diagonal,
                                         Buffer<double> below, Index count, int threads) {
  const Index n = length(diagonal);
  below.resize(n);
  below[n - 1] = 0;
  // Inverse iteration parts equal eigenvalues by a few units in their last place, so none is 0.
  const double size = view(diagonal).abs().maxCoeff() + 2 * view(below).abs().maxCoeff() + 1e-280;
  view(diagonal) = view(diagonal) / size + 2;
  view(below) /= size;
  Buffer<double> values = diagonal;
  lapack.eigenvalues(values, below);
  // Vectors whose values are a gap apart come out orthogonal by themselves, to epsilon / gap.
  Buffer<Index> clusters{n - count};
  for (Index k = n - count + 1; k <= n; ++k) {
    if (k == n || values[k] - values[k - 1] > 1e-4) clusters.push_back(k);
  }
  Eigenpairs leading{Buffer<double>(count), Matrix::unset(n, count)};
  parallel_for(threads_for(n * count, 500, threads), length(clusters) - 1, [&](Index c, int) {
    Matrix rising = Matrix::unset(n, clusters[c + 1] - clusters[c]);
    lapack.eigenvectors(diagonal.data(), below.data(), &values[clusters[c]], rising);
    for (Index k = clusters[c]; k < clusters[c + 1]; ++k) {
      leading.values[n - 1 - k] = (values[k] - 2) * size;
      leading.vectors.col(n - 1 - k) = rising.col(k - clusters[c]);
    }
  });
  return leading;
}

// A = Q T Q', where Q is a product of reflections I - v v'. Only the lower triangle is read.
class Tridiagonal {
 public:
  Tridiagonal(const Matrix& a, int threads)
      : diagonal(a.rows()),
        below(a.rows()),
        n_(a.rows()),
        reflections_(ceil_div(n_, kStrip) * kStrip, n_) {
    const Index height = reflections_.rows();
    Matrix strips(kStrip * n_, height / kStrip);  // each holds kStrip rows, column after column
    const auto at = [&](Index i, Index j) -> double& {
      return strips(j * kStrip + i % kStrip, i / kStrip);
    };
    for (Index j = 0; j < n_; ++j) {
      for (Index i = j; i < n_; ++i) at(i, j) = at(j, i) = a(i, j);
    }
    // A step's change, A -= v w' + w v', is made in the pass that finds the next step's A v.
    Buffer<double> w(height, 0.0), pull(height);
    const double* v = &reflections_(0, n_ - 1);  // zero
    for (Index k = 0; k < n_; ++k) {
      if (k % 64 == 63) check_interrupt();
      double* next = &reflections_(0, k);
      for (Index i = k; i < n_; ++i) next[i] = at(i, k) - v[i] * w[k] - w[i] * v[k];
      diagonal[k] = std::exchange(next[k], 0.0);
      const Index rest = n_ - k - 1, first = (k + 1) / kStrip;
      if (rest == 0) break;
      below[k] = reflect(next + k + 1, rest);
      for_slices(strips.cols() - first, kStrip * rest, threads, [&](Index s) {
        const Index top = (first + s) * kStrip;
        const Strip own_v = Strip::Map(v + top), own_w = Strip::Map(&w[top]);
        Strip sums = Strip::Zero();
        double* entries = &at(top, k + 1);
        for (Index j = k + 1; j < n_; ++j, entries += kStrip) {
          const Strip changed = Strip::Map(entries) - own_v * w[j] - own_w * v[j];
          Strip::Map(entries) = changed;
          sums += changed * next[j];
        }
        Strip::Map(&pull[top]) = sums;
      });
      v = next;
      view(&w[k + 1], rest) =
          view(&pull[k + 1], rest) - dot(&pull[k + 1], v + k + 1, rest) / 2 * view(v + k + 1, rest);
    }
  }

  // Turns T's eigenvectors into A's, kStrip of them side by side.
  void apply_reflections(Matrix& vectors, int threads) const {
    for_slices(ceil_div(vectors.cols(), kStrip), kStrip * n_ * n_, threads, [&](Index s) {
      const Index first = s * kStrip, count = std::min(kStrip, vectors.cols() - first);
      Matrix rows(kStrip, n_);
      for (Index j = 0; j < count; ++j) {
        for (Index i = 0; i < n_; ++i) rows(j, i) = vectors(i, first + j);
      }
      for (Index k = n_ - 2; k >= 0; --k) {
        const double* v = &reflections_(0, k);
        Strip along = Strip::Zero();
        for (Index i = k + 1; i < n_; ++i) along += v[i] * Strip::Map(&rows(0, i));
        for (Index i = k + 1; i < n_; ++i) Strip::Map(&rows(0, i)) -= v[i] * along;
      }
      for (Index j = 0; j < count; ++j) {
        for (Index i = 0; i < n_; ++i) vectors(i, first + j) = rows(j, i);
      }
    });
  }

  Buffer<double> diagonal, below;

 private:
  static constexpr Index kStrip = 2 * simd::kLanes;
  using Strip = Eigen::Array<double, kStrip, 1>;

  // Replaces x by the v that reflects it onto its first axis, and returns where it lands.
  static double reflect(double* x, Index size) {
    const double reach = norm(x, size), image = -std::copysign(reach, x[0]);
    x[0] -= image;
    view(x, size) /= reach > 1e-150 ? std::sqrt(reach * std::abs(x[0])) : kInfinity;
    return image;
  }

  Index n_;
  Matrix reflections_;
};

inline Eigenpairs leading_eigenpairs(Lapack lapack, const Matrix& a, Index count, int threads) {
  const Tridiagonal reduced(a, threads);
  Eigenpairs leading =
      tridiagonal_eigenpairs(lapack, reduced.diagonal, reduced.below, count, threads);
  reduced.apply_reflections(leading.vectors, threads);
  return leading;
}

}  // namespace barycentra
