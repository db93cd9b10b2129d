"""Optimal couplings of centred Gaussians, which are given by roots R of their covariances R'R.

If z is standard normal, z L and z Y are coupled at the cost |L - Y|^2. The best Y is the rotation
of the second root that is nearest to L. No covariance is formed, so no condition number is squared,
and a small cost is not the difference of two large traces.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from .._runtime.blas import blas_threads
from .._runtime.native import kernels, size_switch
from .._runtime.threads import in_threads
from .arrays import Floats, Indices
from .rounding import EPSILON

_MOST_JACOBI_ORDER, _MOST_GRADED_ORDER = 64, 400
_GRADED = 1e10  # the ratio of two axes' variances at which LAPACK starts to lose the smaller
_LEAST_SQUARE = 1e-11  # of a singular value over the largest, that an eigenvalue still shows
_THREADED_WORK = 2e7  # matrices times order cubed
_PART, _AT_ONCE = 15_000, 2**21  # entries of the matrices in a part, and in one pairing


class Pairing(NamedTuple):
    """Per root. With P turned, P L' = diag(strengths) V for an orthogonal V."""

    turned: Floats  # P, another root of the same covariance, and a warm start
    strengths: Floats
    partners: Floats  # Y = V' P
    costs: Floats


def maps_of(turned: Floats, strengths: Floats) -> Floats:
    """P' diag(strengths)^-1 P, which for a pairing is the optimal map."""
    scaled = turned / np.sqrt(strengths)[..., None]
    return np.asarray(scaled.swapaxes(-1, -2) @ scaled)


def in_parts(work: Callable[[slice], None], count: int, order: int, threads: int) -> None:
    """Few enough matrices at a time to stay in the cache. LAPACK gains little from threads within a
    matrix, so each thread takes parts of its own."""
    step = max(1, _PART // order**2)
    parts = [slice(start, start + step) for start in range(0, count, step)]
    workers = threads if count * order**3 >= size_switch(_THREADED_WORK) else 1
    with blas_threads(max(1, threads // count)):
        in_threads(work, parts, workers)


def paired(centers: Floats, owners: Indices, roots: Floats, threads: int) -> Pairing:
    """Each root with centers[owner]. The roots are turned in place."""
    count, order = roots.shape[:2]
    if _suits_jacobi(centers):
        found = Pairing(roots, *kernels.pair_roots(centers, owners, roots, threads))
    else:
        partners = np.empty(roots.shape)
        found = Pairing(roots, np.empty((count, order)), partners, np.full(count, np.nan))
    left = np.flatnonzero(np.isnan(found.costs))

    def by_lapack(part: slice) -> None:
        at = left[part]
        root, center = roots[at], centers[owners[at]]
        u, found.strengths[at], v = _svd(root @ center.swapaxes(1, 2))
        found.turned[at] = turned = u.swapaxes(1, 2) @ root
        found.partners[at] = partners = v.swapaxes(1, 2) @ turned
        found.costs[at] = np.square(partners - center).sum((1, 2))

    if len(left):
        in_parts(by_lapack, len(left), order, threads)
    return found


def _svd(matrices: Floats) -> tuple[Floats, Floats, Floats]:
    """From the eigenvectors of M M', which is quicker, if that leaves V nearly orthogonal."""
    unit = np.abs(matrices).max((1, 2), keepdims=True, initial=1e-300)
    scaled = matrices / unit
    squares, u = np.linalg.eigh(scaled @ scaled.swapaxes(1, 2))
    if not (squares[:, 0] > _LEAST_SQUARE * squares[:, -1]).all():
        return np.linalg.svd(matrices)
    v = u.swapaxes(1, 2) @ scaled
    lengths = np.sqrt(np.einsum("tij,tij->ti", v, v))
    v /= lengths[..., None]
    skew = EPSILON * (squares[:, -1] / squares[:, 0]).max()
    while skew > 1e-13:  # Newton and Schulz
        v, skew = 1.5 * v - 0.5 * (v @ v.swapaxes(1, 2)) @ v, skew**2
    return u, lengths * unit[:, 0], v


def _suits_jacobi(centers: Floats) -> bool:
    if (order := centers.shape[1]) <= size_switch(_MOST_JACOBI_ORDER):
        return True
    variances = np.einsum("cij,cij->j", centers, centers)
    least = variances.min(where=variances > 0, initial=np.inf)
    return order <= _MOST_GRADED_ORDER and bool(variances.max() / _GRADED > least)


def costs_between(
    first: tuple[Floats, Floats],
    second: tuple[Floats, Floats],
    rows: Indices,
    columns: Indices,
    threads: int,
) -> Floats:
    """W2^2 between Gaussians (means, roots), for indices that broadcast."""
    rows, columns = np.broadcast_arrays(rows, columns)
    costs, step = np.empty(rows.size), max(2 * threads, _AT_ONCE // first[1][0].size)
    for start in range(0, rows.size, step):
        i, j = rows.flat[start : start + step], columns.flat[start : start + step]
        apart = np.square(first[0][i] - second[0][j]).sum(1)
        costs[start : start + step] = (
            apart + paired(first[1], i, second[1].take(j, 0), threads).costs
        )
    return costs.reshape(rows.shape)


def optimal_maps(centers: Floats, roots: Floats, threads: int) -> tuple[Floats, Pairing]:
    """From each center to the root beside it. Where a singular center would have to spread out, it
    is the mean of the partners."""
    found = paired(centers, np.arange(len(roots)), roots.copy(), threads)
    noise = np.linalg.norm(np.abs(found.turned) @ np.abs(centers).swapaxes(1, 2), axis=2)
    counts = found.strengths > 64 * EPSILON * noise
    return maps_of(found.turned, np.where(counts, found.strengths, np.inf)), found


def root_of_sum(roots: Floats, factors: Floats) -> Floats:
    """A root of  sum_t factors[b, t] roots[b, t]' roots[b, t],  for each b."""
    rows = (roots * np.sqrt(factors)[..., None, None]).reshape(len(roots), -1, roots.shape[-1])
    total = rows.swapaxes(1, 2) @ rows
    return semidefinite_root(total, np.sqrt(np.einsum("bii->bi", total)))[0]


def semidefinite_root(matrices: Floats, sizes: Floats) -> tuple[Floats, Floats]:
    """And the least eigenvalue in units of the axes' `sizes`. Rounding counts as 0."""
    units = np.where(sizes > 0, sizes, 1)
    values, vectors = np.linalg.eigh(matrices / units[:, None] / units[..., None])
    noise = np.maximum(8 * EPSILON * values[:, -1:], -2 * values[:, :1])
    vectors *= np.sqrt(np.where(values > noise, values, 0))[:, None]
    roots = vectors.swapaxes(1, 2)[:, ::-1] * sizes[:, None]
    # Triangular, from the widest axis down, so that no row mixes large with small scales.
    order = np.argsort(-sizes, axis=1)[:, None]
    triangles = np.asarray(np.linalg.qr(np.take_along_axis(roots, order, 2), "r"), float)
    return np.take_along_axis(triangles, np.argsort(order), 2), values[:, 0]
