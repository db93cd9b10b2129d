"""Costs that the user gives as matrices, dense or sparse."""

from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import sparse

from .._data.checks import as_floats, reject
from .._math.arrays import LARGEST, Floats
from .._runtime.errors import InputError
from .._runtime.native import kernels

if TYPE_CHECKING:
    SparseMatrix: TypeAlias = sparse.csr_array[np.float64]
else:  # older SciPy cannot subscript its classes
    SparseMatrix = sparse.csr_array
Matrix: TypeAlias = Floats | SparseMatrix
MatrixLike: TypeAlias = ArrayLike | sparse.sparray | sparse.spmatrix


def _unusable(values: Floats) -> NDArray[np.bool_] | None:
    """A mask of the entries that are neither ordinary numbers nor +inf, or None if none is."""
    if values.size == 0 or (values.min() >= -LARGEST and values.max() <= LARGEST):
        return None
    bad = ~((values >= -LARGEST) & (values <= LARGEST)) & (values != np.inf)
    return bad if bad.any() else None


def as_matrix(value: object, name: str) -> Matrix:
    reason = f"a cost must be within {LARGEST:g} in size, or inf to forbid the pair"
    given: Any = value if sparse.issparse(value) else as_floats(value, name)
    if given.ndim != 2 or 0 in given.shape:
        raise InputError(f"{name} must be a matrix, not of shape {given.shape}")
    if isinstance(given, np.ndarray):
        if (bad := _unusable(given)) is not None:
            reject(bad, given, name, reason)
        return given
    matrix = _to_rows(given)
    matrix.data = as_floats(matrix.data, name)
    matrix.sum_duplicates()
    if (bad := _unusable(matrix.data)) is not None:
        at = int(bad.argmax())
        row = np.searchsorted(matrix.indptr, at, side="right") - 1
        raise InputError(f"{name}[{row}, {matrix.indices[at]}] is {matrix.data[at]}; {reason}")
    return matrix


def _to_rows(value: Any) -> SparseMatrix:
    """A CSR copy with every stored entry; SciPy's own conversion of diagonals drops zeros."""
    if value.format != "dia":
        return sparse.csr_array(value, copy=True)
    columns = np.broadcast_to(np.arange(value.data.shape[1]), value.data.shape)
    rows = columns - value.offsets[:, None]
    inside = (rows >= 0) & (rows < value.shape[0]) & (columns < value.shape[1])
    return sparse.csr_array((value.data[inside], (rows[inside], columns[inside])), value.shape)


def as_matrices(value: Any, count: int) -> list[Matrix]:
    """One checked matrix per input; a single matrix is shared, not copied."""
    if isinstance(value, list | tuple):
        several = len(value) > 0 and (
            sparse.issparse(value[0]) or as_floats(value[0], "cost[0]").ndim == 2
        )
    else:
        several = getattr(value, "ndim", 2) == 3
    if not several:
        return [as_matrix(value, "cost")] * count
    if len(value) != count:
        raise InputError(f"cost has {len(value)} matrices for {count} inputs")
    return [as_matrix(item, f"cost[{index}]") for index, item in enumerate(value)]


def held(matrix: Matrix) -> "kernels.CostRows":
    """The matrix as the kernels take it."""
    if isinstance(matrix, np.ndarray):
        return kernels.CostRows(matrix)
    return kernels.CostRows(matrix.data, matrix.indptr, matrix.indices, matrix.shape[1])


def densified(matrix: Matrix) -> Floats:
    if isinstance(matrix, np.ndarray):
        return matrix
    entries = matrix.tocoo()
    dense = np.full(matrix.shape, np.inf)
    dense[entries.row, entries.col] = entries.data
    return dense


def cost_unit(matrices: list[Floats]) -> float:
    """A small but typical cost: the first decile of sampled atoms' least non-zero costs."""
    least = []
    for matrix in matrices[:: max(1, len(matrices) // 4)]:
        sample = np.abs(matrix[:, :: max(1, matrix.shape[1] // 16)])
        least.append(np.where(sample > 0, sample, np.inf).min(0))
    ordered = np.sort(np.concatenate(least))
    finite = ordered[ordered < np.inf]
    return float(finite[len(finite) // 10]) if len(finite) else 1.0
