"""Which pairs a cost allows, and parts of costs and plans."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from .._math.arrays import Floats, Indices, Integers
from .geometry import Geometry
from .matrices import Matrix, PairCosts, SparseMatrix, known_costs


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


def forbids_nothing(matrix: PairCosts) -> bool:
    if isinstance(matrix, Geometry):
        return matrix.cutoff is None
    values = matrix if isinstance(matrix, np.ndarray) else matrix.data
    return values.size == matrix.shape[0] * matrix.shape[1] and bool(values.max() < np.inf)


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


def bordered(matrix: Matrix) -> Matrix:
    """With one more row and column, which are free to all but each other."""
    m, n = matrix.shape
    if isinstance(matrix, np.ndarray):
        whole = np.pad(matrix, (0, 1))
        whole[m, n] = np.inf
        return whole
    pairs = matrix.tocoo()
    places = np.r_[pairs.row, :m, np.full(n, m)], np.r_[pairs.col, np.full(m, n), :n]
    return sparse.csr_array((np.r_[pairs.data, np.zeros(m + n)], places), (m + 1, n + 1))


def has_pairs(matrix: Matrix) -> tuple[NDArray[np.bool_], NDArray[np.bool_]]:
    """Which rows and which columns have an allowed pair."""
    if isinstance(matrix, np.ndarray):
        if matrix.size and matrix.max() < np.inf:
            return np.ones(matrix.shape[0], bool), np.ones(matrix.shape[1], bool)
        return matrix.min(1, initial=np.inf) < np.inf, matrix.min(0, initial=np.inf) < np.inf
    pairs = allowed_pairs(matrix)
    return np.diff(pairs.indptr) > 0, np.bincount(pairs.indices, minlength=pairs.shape[1]) > 0


def cost_range(matrices: Sequence[PairCosts]) -> tuple[float, float]:
    """The least allowed cost, and a high but ordinary one: an entry of 1e20 is passed over."""
    stored = [known_costs(matrix) for matrix in matrices]
    sample = np.concatenate([values[:: len(values) // 2003 + 1] for values in stored])
    least = min(float(values.min()) for values in stored)
    excess = sample[(sample < np.inf) & (sample > least)] - least
    if len(excess) == 0:
        return least, least
    return least, least + float(excess[excess <= 1e8 * np.quantile(excess, 0.05)].max())


def sparse_plan(
    rows: Integers, columns: Integers, masses: Floats, shape: tuple[int, int]
) -> SparseMatrix:
    """CSR from distinct entries, without the overhead of SciPy's general conversion."""
    order = np.lexsort((columns, rows))
    starts = np.searchsorted(rows[order], np.arange(shape[0] + 1))
    return sparse.csr_array((masses[order], columns[order], starts), shape=shape)


def reduced(matrix: Matrix, u: Floats, v: Floats) -> Matrix:
    """cost - u - v"""
    if isinstance(matrix, np.ndarray):
        return matrix - u[:, None] - v
    values = matrix.data - u[row_of_entries(matrix)] - v[matrix.indices]
    return sparse.csr_array((values, matrix.indices, matrix.indptr), matrix.shape)


def plan_components(rows: Integers, columns: Integers, shape: tuple[int, int]) -> NDArray[np.int32]:
    """A label per row and then per column, shared by the atoms that these pairs connect."""
    from scipy.sparse.csgraph import connected_components

    links = sparse.coo_array((np.ones(len(rows)), (rows, shape[0] + columns)), (sum(shape),) * 2)
    return np.asarray(connected_components(links, directed=False)[1], np.int32)
