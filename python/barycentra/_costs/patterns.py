"""The patterns of stored costs and plans, and their parts."""

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from .._math.arrays import Floats, Indices, Integers
from .matrices import Matrix, SparseMatrix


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


def _is_whole(kept: Indices, count: int) -> bool:
    return len(kept) == count and np.array_equal(kept, np.arange(count))


def submatrix(matrix: Matrix, rows: Indices, columns: Indices) -> Matrix:
    """The matrix itself, if that is all of it."""
    if not _is_whole(rows, matrix.shape[0]):
        matrix = matrix[rows]
    if _is_whole(columns, matrix.shape[1]):
        return matrix
    if isinstance(matrix, np.ndarray):
        return matrix.take(columns, 1)
    part = sparse.csr_array(matrix[:, columns])
    part.sort_indices()
    return part


def embedded(part: Matrix, rows: Indices, columns: Indices, shape: tuple[int, int]) -> Matrix:
    """The inverse of `submatrix`, with zeros elsewhere."""
    if _is_whole(rows, shape[0]) and _is_whole(columns, shape[1]):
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
