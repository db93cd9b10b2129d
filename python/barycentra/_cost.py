"""Ground costs: formulas on points, and matrices given by the user."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from ._arrays import LARGEST, Floats, as_choice, as_floats, as_number, as_points, reject
from ._errors import InputError
from ._machine import require_memory
from ._native import kernels

if TYPE_CHECKING:
    SparseMatrix: TypeAlias = sparse.csr_array[np.float64]
else:  # older SciPy cannot subscript its classes
    SparseMatrix = sparse.csr_array
Matrix: TypeAlias = Floats | SparseMatrix

_METRICS = ("euclidean", "cityblock", "chebyshev", "haversine")
_WORK_PER_CHUNK = 2**22  # short enough for Ctrl-C
DENSE_ADVICE = (
    "pass a sparse cost with only the pairs that matter, or use SupervisedTransport with a cutoff"
)


@dataclass(frozen=True)
class Cost:
    """The cost distance(x, y) ** power.

    Args:
        metric: "euclidean", "cityblock", "chebyshev" or "haversine". The last takes points as
            (latitude, longitude) in degrees and gives the great-circle angle in radians.
        power: any positive number.
    """

    metric: str = "euclidean"
    power: float = 2

    def __post_init__(self) -> None:
        as_choice(self.metric, "metric", _METRICS)
        object.__setattr__(self, "power", as_number(self.power, "power"))

    def matrix(self, x: ArrayLike, y: ArrayLike) -> Floats:
        """The cost of every pair: a row for each point of x, a column for each of y."""
        rows, columns = as_points(x, "x"), as_points(y, "y")
        if rows.shape[1] != columns.shape[1]:
            raise InputError(f"x is in {rows.shape[1]} dimensions and y in {columns.shape[1]}")
        check_points(self, rows, "x")
        check_points(self, columns, "y")
        return cost_matrix(self, rows, columns)


SQUARED_EUCLIDEAN = Cost()


def check_points(cost: Cost, points: Floats, name: str) -> None:
    if cost.metric != "haversine":
        return
    if points.shape[1] != 2:
        raise InputError(f"{name} has {points.shape[1]} columns; haversine needs 2")
    reason = "haversine takes (latitude, longitude) in degrees, with latitudes within 90"
    reject(np.abs(points[:, :1]) > 90, points, name, reason)


def on_sphere(degrees: Floats) -> Floats:
    latitude, longitude = np.radians(degrees).T
    ring = np.cos(latitude)
    return np.column_stack([ring * np.cos(longitude), ring * np.sin(longitude), np.sin(latitude)])


def degrees_of(vectors: Floats) -> Floats:
    x, y, z = vectors.T
    angles = np.column_stack([np.arctan2(z, np.hypot(x, y)), np.arctan2(y, x)])
    return np.asarray(np.degrees(angles))


def _great_circle(x: Floats, y: Floats) -> Floats:
    half = np.sin(np.radians(x - y) / 2) ** 2
    across = np.cos(np.radians(x[..., 0])) * np.cos(np.radians(y[..., 0]))
    return np.asarray(2 * np.arcsin(np.sqrt(np.clip(half[..., 0] + across * half[..., 1], 0, 1))))


def _raised(cost: Cost, distances: Floats, power: float) -> Floats:
    if power != 1:
        with np.errstate(over="ignore"):
            distances **= power
    if distances.size and distances.max() > LARGEST:
        raise InputError(f"{cost} exceeds {LARGEST:g} on these points; rescale them")
    return distances


def paired_costs(cost: Cost, x: Floats, y: Floats) -> Floats:
    """The cost between x[k] and y[k], for every k."""
    if cost.metric == "haversine":
        return _raised(cost, _great_circle(x, y), cost.power)
    steps = np.abs(x - y)
    if cost.metric == "euclidean":
        return _raised(cost, np.einsum("ij,ij->i", steps, steps), cost.power / 2)
    return _raised(cost, steps.sum(1) if cost.metric == "cityblock" else steps.max(1), cost.power)


def cost_matrix(cost: Cost, x: Floats, y: Floats) -> Floats:
    from scipy.spatial.distance import cdist

    require_memory(8.0 * len(x) * len(y), f"a {len(x)} x {len(y)} cost matrix", DENSE_ADVICE)
    matrix = np.empty((len(x), len(y)))
    squared = cost.metric == "euclidean"
    metric: Any = "sqeuclidean" if squared else cost.metric
    step = max(1, _WORK_PER_CHUNK // y.size)
    for start in range(0, len(x), step):
        rows, out = x[start : start + step], matrix[start : start + step]
        if cost.metric == "haversine":
            out[:] = _great_circle(rows[:, None], y)
        else:
            cdist(rows, y, metric, out=out)
        _raised(cost, out, cost.power / 2 if squared else cost.power)
    return matrix


def is_formula(cost: Any) -> bool:
    """Whether `cost` is computed from points, as opposed to given as matrices."""
    if isinstance(cost, str) or callable(cost):
        raise InputError(
            f"cost is {cost!r}; pass a Cost, such as Cost('cityblock', 1), or a matrix"
        )
    return cost is None or isinstance(cost, Cost)


def is_squared_euclidean(cost: Any) -> bool:
    return cost is None or (isinstance(cost, Cost) and cost == SQUARED_EUCLIDEAN)


def _unusable(values: Floats) -> Any:
    """A mask of the entries that are neither ordinary numbers nor +inf, or None if none is."""
    if values.size == 0 or (values.min() >= -LARGEST and values.max() <= LARGEST):
        return None
    bad = ~((values >= -LARGEST) & (values <= LARGEST)) & (values != np.inf)
    return bad if bad.any() else None


def as_matrix(value: Any, name: str) -> Matrix:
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


def without_huge_entries(matrices: list[Floats]) -> list[Floats] | None:
    """Copies with inf for entries like 1e20 that stand for "forbidden", if there seem to be any.

    Such entries lie above a gap of eight orders of magnitude.
    """
    distinct = {id(matrix): matrix for matrix in matrices}
    largest = max(float(matrix.max()) for matrix in distinct.values())
    if largest < 1e8 * cost_unit(matrices):
        return None
    exponents = [np.frexp(m[(m != 0) & (m < np.inf)])[1] for m in distinct.values()]
    present = np.unique(np.concatenate([np.unique(found) for found in exponents]))
    gaps = np.flatnonzero(np.diff(present) > 26)
    if len(gaps) == 0:
        return None
    limit = np.ldexp(1.0, present[gaps[-1]])
    masked = {key: np.where(matrix > limit, np.inf, matrix) for key, matrix in distinct.items()}
    return [masked[id(matrix)] for matrix in matrices]
