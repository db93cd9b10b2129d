"""Sparse costs: the pairs within a distance, found by a k-d tree, and operations on patterns."""

from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from ._arrays import Floats, Indices, as_number
from ._cost import Cost, Matrix, SparseMatrix, on_sphere, paired_costs
from ._errors import InputError
from ._machine import require_memory

_NORMS = {"euclidean": 2, "cityblock": 1, "chebyshev": np.inf, "haversine": 2}
_BYTES_PER_PAIR = 90  # at the peak of a supervised solve
_PAIRS_PER_CHUNK = 500_000


def as_cutoff(value: Any) -> float | None:
    cutoff = None if value is None else as_number(value, "cutoff", zero=True, infinite=True)
    return None if cutoff == np.inf else cutoff


def within_cutoff(
    cost: Cost | Matrix, x: Floats | None, y: Floats | None, cutoff: float
) -> SparseMatrix:
    """The costs of the pairs at most `cutoff` apart; beside a matrix, distance is Euclidean."""
    from scipy.spatial import KDTree

    if x is None or y is None or x.shape[1] != y.shape[1]:
        raise InputError(
            "cutoff is a distance between points, so both sides need points in one space; with "
            "only a cost matrix, put inf where a pair is forbidden"
        )
    metric = cost.metric if isinstance(cost, Cost) else "euclidean"
    near, far, radius = x, y, cutoff
    if metric == "haversine":
        near, far, radius = on_sphere(x), on_sphere(y), 2 * np.sin(min(cutoff, np.pi) / 2)
    radius *= 1 + 1e-12  # a distance that equals the cutoff is allowed, whatever its rounding
    tree, norm = KDTree(far), _NORMS[metric]
    sample = near[:: max(1, len(near) // 200)]
    per_row = float(np.mean(tree.query_ball_point(sample, radius, norm, return_length=True)))
    what = f"a cutoff that allows about {per_row * len(x):.2g} pairs"
    require_memory(_BYTES_PER_PAIR * per_row * len(x), what, "use a smaller one, or fewer points")

    # Chunks of nearby points keep the search quick; the rows return to their order at the end.
    order, blocks = KDTree(near).indices, []
    step = max(1, int(_PAIRS_PER_CHUNK / (per_row + 1)))
    for start in range(0, len(x), step):
        chosen = order[start : start + step]
        found = KDTree(near[chosen]).sparse_distance_matrix(
            tree, radius, norm, output_type="ndarray"
        )
        places = found["i"].astype(np.int32), found["j"].astype(np.int32)
        values = _costs_of(cost, x, y, chosen[places[0]], places[1])
        blocks.append(sparse.csr_array((values, places), shape=(len(chosen), len(y))))
    joined = sparse.vstack(blocks, format="csr")
    del blocks
    return allowed_pairs(sparse.csr_array(joined[np.argsort(order)]))


def _costs_of(cost: Cost | Matrix, x: Floats, y: Floats, rows: Indices, columns: Any) -> Floats:
    if isinstance(cost, Cost):
        return paired_costs(cost, x.take(rows, 0), y.take(columns, 0))
    if isinstance(cost, np.ndarray) or len(rows) == 0:
        return np.asarray(cost[rows, columns] if len(rows) else [], np.float64)
    places = sparse.csr_array((np.arange(1, cost.nnz + 1), cost.indices, cost.indptr), cost.shape)
    return np.asarray(np.append(np.inf, cost.data)[np.asarray(places[rows, columns])])


def row_of_entries(matrix: SparseMatrix) -> NDArray[np.int32]:
    return np.repeat(np.arange(matrix.shape[0], dtype=np.int32), np.diff(matrix.indptr))


def with_entries(matrix: SparseMatrix, kept: NDArray[np.bool_]) -> SparseMatrix:
    if kept.all():
        return matrix
    starts = np.searchsorted(np.flatnonzero(kept), matrix.indptr).astype(matrix.indptr.dtype)
    return sparse.csr_array((matrix.data[kept], matrix.indices[kept], starts), matrix.shape)


def allowed_pairs(matrix: Matrix) -> SparseMatrix:
    """The finite entries, zeros included."""
    if not isinstance(matrix, np.ndarray):
        return with_entries(matrix, matrix.data < np.inf)
    rows, columns = np.nonzero(matrix < np.inf)
    starts = np.searchsorted(rows, np.arange(len(matrix) + 1))
    return sparse.csr_array((matrix[rows, columns], columns, starts), matrix.shape)


def forbids_nothing(matrix: Matrix) -> bool:
    values = matrix if isinstance(matrix, np.ndarray) else matrix.data
    return values.size == matrix.shape[0] * matrix.shape[1] and bool(values.max() < np.inf)


def in_spatial_order(atoms: Indices, points: Floats | None) -> Indices:
    """Neighbours get nearby numbers, so that a large sparse sweep stays in cache."""
    from scipy.spatial import KDTree

    return atoms if points is None else atoms[KDTree(points[atoms]).indices]


def _is_whole(rows: Indices, columns: Indices, shape: tuple[int, ...]) -> bool:
    return all(
        np.array_equal(kept, np.arange(n)) for kept, n in zip((rows, columns), shape, strict=True)
    )


def submatrix(matrix: Matrix, rows: Indices, columns: Indices) -> Matrix:
    if _is_whole(rows, columns, matrix.shape):
        return matrix
    if isinstance(matrix, np.ndarray):
        return np.ascontiguousarray(matrix[np.ix_(rows, columns)])
    part = sparse.csr_array(matrix[rows][:, columns])
    part.sort_indices()
    return part


def embedded(part: Matrix, rows: Indices, columns: Indices, shape: tuple[int, int]) -> Matrix:
    """The inverse of `submatrix`, with zeros elsewhere."""
    if _is_whole(rows, columns, shape):
        return part
    if isinstance(part, np.ndarray):
        whole = np.zeros(shape)
        whole[np.ix_(rows, columns)] = part
        return whole
    order = np.argsort(rows)
    ordered = part[order]
    starts = ordered.indptr[np.searchsorted(rows[order], np.arange(shape[0] + 1))]
    places = columns.astype(ordered.indices.dtype)[ordered.indices]
    plan = sparse.csr_array((ordered.data, places, starts), shape)
    plan.sort_indices()
    return plan


def has_pairs(matrix: Matrix) -> tuple[NDArray[np.bool_], NDArray[np.bool_]]:
    """Which rows and which columns have an allowed pair."""
    if isinstance(matrix, np.ndarray):
        return matrix.min(1, initial=np.inf) < np.inf, matrix.min(0, initial=np.inf) < np.inf
    pairs = allowed_pairs(matrix)
    return np.diff(pairs.indptr) > 0, np.bincount(pairs.indices, minlength=pairs.shape[1]) > 0


def cost_range(matrices: list[Matrix]) -> tuple[float, float]:
    """The least allowed cost, and a high but ordinary one: an entry of 1e20 is passed over."""
    stored = [m.ravel() if isinstance(m, np.ndarray) else m.data for m in matrices]
    sample = np.concatenate([values[:: len(values) // 2003 + 1] for values in stored])
    least = min(float(values.min()) for values in stored)
    excess = sample[(sample < np.inf) & (sample > least)] - least
    if len(excess) == 0:
        return least, least
    return least, least + float(excess[excess <= 1e8 * np.quantile(excess, 0.05)].max())
