"""Ground costs that a formula gives on points."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .._data.checks import as_choice, as_number, as_points, reject
from .._data.labels import is_longitude_first, labels_along, with_columns
from .._math.arrays import LARGEST, Floats
from .._runtime.clock import polled
from .._runtime.errors import InputError
from .._runtime.machine import require_memory

_METRICS = ("euclidean", "cityblock", "chebyshev", "haversine")
_WORK_PER_CHUNK = 2**22  # short enough for Ctrl-C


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
        names = labels_along(x, 1)
        if self.metric == "haversine" and (names is None or is_longitude_first(names)):
            rows, names = (rows if names is None else rows[:, ::-1]), np.array(["lat", "lon"])
        columns = with_columns(columns, y, names, "y", "x")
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

    require_memory(8.0 * len(x) * len(y), f"a {len(x)} x {len(y)} cost matrix")
    matrix = np.empty((len(x), len(y)))
    squared = cost.metric == "euclidean"
    metric: Any = "sqeuclidean" if squared else cost.metric
    step = max(1, _WORK_PER_CHUNK // y.size)
    for start in polled(range(0, len(x), step)):
        rows, out = x[start : start + step], matrix[start : start + step]
        if cost.metric == "haversine":
            out[:] = _great_circle(rows[:, None], y)
        else:
            cdist(rows, y, metric, out=out)
        _raised(cost, out, cost.power / 2 if squared else cost.power)
    return matrix


def as_formula(cost: object) -> Cost | None:
    """The formula that `cost` names, or None if it is given as matrices."""
    if isinstance(cost, str) or callable(cost):
        raise InputError(
            f"cost is {cost!r}; pass a Cost, such as Cost('cityblock', 1), or a matrix"
        )
    return SQUARED_EUCLIDEAN if cost is None else cost if isinstance(cost, Cost) else None


def is_squared_euclidean(cost: object) -> bool:
    return cost is None or (isinstance(cost, Cost) and cost == SQUARED_EUCLIDEAN)
