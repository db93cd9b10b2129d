// Symmetric eigenproblems, by a LAPACK that the caller supplies: the bindings pass SciPy's.
//
// LAPACK gets only the tridiagonal problem, and only routines without matrix products. Those would
// start the threads of its BLAS, which ignore our thread count and keep spinning beside ours.
#pragma once

#include <stdexcept>

#include "barycentra/core/matrix.hpp"

namespace barycentra {

struct Lapack {
  using Dsterf = void(int* order, double* diagonal, double* below, int* info);
  using Dstein = void(int* order, double* diagonal, double* below, int* count, double* values,
                      int* blocks, int* splits, double* vectors, int* pitch, double* work,
                      int* integer_work, int* failures, int* info);
  Dsterf* dsterf;
  Dstein* dstein;
};

struct Eigenpairs {
  Buffer<double> values;  // falling
  Matrix vectors;
};

// The `count` largest of a tridiagonal matrix; below[k] couples k and k + 1.
inline Eigenpairs tridiagonal_eigenpairs(Lapack lapack, Buffer<double> diagonal,
                                         Buffer<double> below, Index count) {
  int n = static_cast<int>(diagonal.size()), wanted = static_cast<int>(count), info = 0;
  below.resize(n);
  below[n - 1] = 0;
  // Inverse iteration parts equal eigenvalues by a few units in their last place, so none is 0.
  const double size = view(diagonal).abs().maxCoeff() + 2 * view(below).abs().maxCoeff() + 1e-280;
  view(diagonal) = view(diagonal) / size + 2;
  view(below) /= size;
  Buffer<double> values = diagonal, work = below;
  lapack.dsterf(&n, values.data(), work.data(), &info);
  if (info != 0) throw std::runtime_error("LAPACK's eigensolver did not converge");
  work.resize(5 * n);
  Buffer<int> blocks(n, 1), splits(n, n), integers(2 * n);
  Eigenpairs leading{Buffer<double>(count), Matrix(n, count)};
  lapack.dstein(&n, diagonal.data(), below.data(), &wanted, &values[n - count], blocks.data(),
                splits.data(), &leading.vectors(0, 0), &n, work.data(), &integers[0], &integers[n],
                &info);
  for (Index k = 0; k < count; ++k) leading.values[k] = (values[n - 1 - k] - 2) * size;
  for (Index k = 0; k < count / 2; ++k) {
    double* column = &leading.vectors(0, k);
    std::swap_ranges(column, column + n, &leading.vectors(0, count - 1 - k));
  }
  return leading;
}

// Only the lower triangle is read. Column k ends up holding the reflection I - v v' of step k.
inline Eigenpairs leading_eigenpairs(Lapack lapack, Matrix a, Index count) {
  const Index n = a.rows();
  Buffer<double> diagonal(n), below(n), pull(n);
  a.mirror_lower();
  for (Index k = 0; k + 1 < n; ++k) {
    const Index size = n - k - 1;
    double* v = &a(k + 1, k);
    const double reach = norm(v, size);
    below[k] = -std::copysign(reach, v[0]);
    v[0] -= below[k];
    view(v, size) /= reach > 1e-150 ? std::sqrt(reach * std::abs(v[0])) : kInfinity;
    for (Index j = 0; j < size; ++j) pull[j] = dot(&a(k + 1, k + 1 + j), v, size);
    add_multiple(pull.data(), -dot(pull.data(), v, size) / 2, v, size);
    for (Index j = 0; j < size; ++j) {
      view(&a(k + 1, k + 1 + j), size) -= pull[j] * view(v, size) + v[j] * view(pull.data(), size);
    }
  }
  for (Index k = 0; k < n; ++k) diagonal[k] = a(k, k);
  Eigenpairs leading = tridiagonal_eigenpairs(lapack, std::move(diagonal), std::move(below), count);
  for (Index k = n - 2; k >= 0; --k) {
    for (Index j = 0; j < count; ++j) {
      double *x = &leading.vectors(k + 1, j), *v = &a(k + 1, k);
      add_multiple(x, -dot(v, x, n - k - 1), v, n - k - 1);
    }
  }
  return leading;
}

}  // namespace barycentra
