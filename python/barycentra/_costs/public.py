"""Costs as users name them."""

import functools
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

from numpy.typing import ArrayLike

from .._data.checks import as_choice, as_number, as_points
from .._data.labels import labels_along, order_for, with_columns
from .._math.arrays import Floats
from .._runtime.errors import InputError
from .interface import GroundCost
from .matrices import MatrixLike
from .norms import NORMS, FlatNorm
from .sphere import Haversine

METRICS = dict.fromkeys(NORMS, FlatNorm) | {"haversine": Haversine}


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
        as_choice(self.metric, "metric", METRICS)
        object.__setattr__(self, "power", as_number(self.power, "power"))

    def _ground(self) -> GroundCost:
        return _distance(self)

    def matrix(self, x: ArrayLike, y: ArrayLike) -> Floats:
        """The cost of every pair: a row for each point of x, a column for each of y."""
        cost, rows, columns = self._ground(), as_points(x, "x"), as_points(y, "y")
        if rows.shape[1] != columns.shape[1]:
            raise InputError(f"x is in {rows.shape[1]} dimensions and y in {columns.shape[1]}")
        names = labels_along(x, 1)
        if (order := order_for(names, cost.coordinates)) is not None:
            rows, names = rows[:, order], None
        wanted = cost.coordinates or None if names is None else names
        columns = with_columns(columns, y, wanted, "y", "x")
        cost.check(rows, "x")
        cost.check(columns, "y")
        return cost.matrix(rows, columns)


@functools.lru_cache(maxsize=64)
def _distance(cost: Cost) -> GroundCost:
    return METRICS[cost.metric](cost)


CostLike: TypeAlias = Cost | MatrixLike | Sequence[MatrixLike]
SQUARED_EUCLIDEAN = Cost()._ground()
BY_MATRIX = GroundCost()


def as_ground(cost: object) -> GroundCost:
    """What a solver's `cost` stands for; `BY_MATRIX` for anything that is no `Cost`."""
    if isinstance(cost, str) or callable(cost):
        raise InputError(
            f"cost is {cost!r}; pass a Cost, such as Cost('cityblock', 1), or a matrix"
        )
    if isinstance(cost, Cost):
        return cost._ground()
    return SQUARED_EUCLIDEAN if cost is None else BY_MATRIX


def is_squared_euclidean(cost: object) -> bool:
    return cost is None or (isinstance(cost, Cost) and cost._ground().is_squared_euclidean)
