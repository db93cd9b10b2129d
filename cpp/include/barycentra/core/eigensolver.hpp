// Symmetric eigenproblems, by a LAPACK that the caller supplies: the bindings pass SciPy's.
//
// LAPACK gets only the tridiagonal problem. Its own reduction would start the threads of its BLAS,
// which ignore our thread count and keep spinning beside ours.
#pragma once

#include <stdexcept>

#include "barycentra/core/matrix.hpp"

namespace barycentra {

using Dstev = void(char* job, int* order, double* diagonal, double* below, double* vectors,
                   int* pitch, double* work, int* info);

struct Eigenpairs {
  Buffer<double> values;  // falling
  Matrix vectors;
};

// The `count` largest of a tridiagonal matrix; below[k] couples k and k + 1.
inline Eigenpairs tridiagonal_eigenpairs(Dstev* dstev, Buffer<double> diagonal,
                                         Buffer<double> below, Index count) {
  int n = static_cast<int>(diagonal.size()), info = 0;
  char job = 'V';
  Buffer<double> work(2 * n);
  Matrix vectors(n, n);
  below.resize(n);
  dstev(&job, &n, diagonal.data(), below.data(), &vectors(0, 0), &n, work.data(), &info);
  if (info != 0) throw std::runtime_error("LAPACK's eigensolver did not converge");
  Eigenpairs leading{Buffer<double>(count), Matrix(n, count)};
  for (Index k = 0; k < count; ++k) {
    leading.values[k] = diagonal[n - 1 - k];
    std::copy_n(&vectors(0, n - 1 - k), n, &leading.vectors(0, k));
  }
  return leading;
}

// Only the lower triangle is read. Column k ends up holding the reflection I - v v' of step k.
inline Eigenpairs leading_eigenpairs(Dstev* dstev, Matrix a, Index count) {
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
  Eigenpairs leading = tridiagonal_eigenpairs(dstev, std::move(diagonal), std::move(below), count);
  for (Index k = n - 2; k >= 0; --k) {
    for (Index j = 0; j < count; ++j) {
      double *x = &leading.vectors(k + 1, j), *v = &a(k + 1, k);
      add_multiple(x, -dot(v, x, n - k - 1), v, n - k - 1);
    }
  }
  return leading;
}

}  // namespace barycentra
