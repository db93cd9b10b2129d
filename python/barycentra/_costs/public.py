"""Costs as users name them."""

import functools
import math
import weakref
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from numpy.typing import ArrayLike

from .._data.checks import as_choice, as_floats, as_number, as_points, reject
from .._data.labels import labels_along, order_for, with_columns
from .._math.arrays import Floats
from .._runtime.errors import InputError
from .._runtime.machine import default_threads
from .function import FromFunction
from .interface import GroundCost
from .matrices import MatrixLike
from .norms import NORMS, FlatNorm
from .periodic import Periodic
from .sphere import Haversine

METRICS = dict.fromkeys(NORMS, FlatNorm) | {"haversine": Haversine}


@dataclass(frozen=True)
class Cost:
    """The cost of moving a unit of mass between two points: a power of their distance.

    .. math:: c(x, y) = d(x, y)^p

    Solvers compute these costs as they need them, so large problems store no matrix.

    Parameters
    ----------
    metric : {"euclidean", "cityblock", "chebyshev", "haversine"}, default "euclidean"
        The distance. "haversine" takes points as (latitude, longitude) in degrees, and
        gives the angle along the great circle in radians.
    power : float, default 2
        Any positive number. With 2 a barycenter behaves like a mean, and with 1 like a
        median.
    period : float or sequence of floats, optional
        The length after which an axis repeats: one number, or one per axis with `inf`
        for an open axis. Mass then takes the short way round a circle, a cylinder or a
        torus.

    See Also
    --------
    Cost.from_function : A cost of your own.
    GraphCost : The cost along a network, a surface or a mask.

    Examples
    --------
    On a clock, 23:00 is two hours from 01:00.

    >>> import barycentra as bc
    >>> bc.Cost(power=1, period=24).matrix([23], [1, 12]).tolist()
    [[2.0, 11.0]]
    """

    metric: str = "euclidean"
    power: float = 2
    period: float | Sequence[float] | Floats | None = None

    def __post_init__(self) -> None:
        as_choice(self.metric, "metric", METRICS)
        object.__setattr__(self, "power", as_number(self.power, "power"))
        object.__setattr__(self, "period", _as_period(self.period, self.metric))

    def __repr__(self) -> str:
        period = "" if self.period is None else f", period={self.period}"
        return f"Cost(metric={self.metric!r}, power={self.power}{period})"

    @staticmethod
    def from_function(function: Callable[[Floats, Floats], ArrayLike]) -> "Cost":
        """Make a cost from any function of two sets of points.

        Solvers ask for it a block at a time, so memory stays linear in the points.

        Parameters
        ----------
        function : callable
            It takes arrays x and y of shapes (m, d) and (n, d), and returns the (m, n)
            costs from each point of x to each of y. They may be negative, and `inf`
            forbids a pair. It is called many times, also from several threads, and is
            never saved.

        Returns
        -------
        Cost
            To be passed as `cost`.

        Examples
        --------
        >>> import barycentra as bc
        >>> uphill = bc.Cost.from_function(lambda x, y: (y.T - x).clip(0))
        >>> bc.transport(bc.Measure([0, 6]), bc.Measure([4]), cost=uphill).value
        2.0
        """
        if not callable(function):
            raise InputError(f"function is {function!r}; it must be callable")
        return FunctionCost(function=function)

    def _ground(self) -> GroundCost:
        return _distance(self)

    def _key(self) -> Any:
        """Constants that stand for it in a compiled graph. A function or a network has none but
        its address, which serves for as long as it lives."""
        if type(self) is Cost:
            return self.metric, self.power, self.period
        self._enrol()
        return id(self)

    def _enrol(self) -> None:
        _BY_ADDRESS[id(self)] = self

    def matrix(self, x: ArrayLike, y: ArrayLike) -> Floats:
        """Compute the cost of every pair of points.

        Parameters
        ----------
        x, y : array_like of shapes (m, d) and (n, d)
            The points; vectors on a line. For a `GraphCost` they are nodes' numbers.

        Returns
        -------
        ndarray of shape (m, n)
            The cost from each point of `x` to each of `y`.

        Examples
        --------
        >>> import barycentra as bc
        >>> bc.Cost().matrix([[0, 0]], [[1, 0], [3, 4]]).tolist()
        [[1.0, 25.0]]
        """
        cost, rows, columns = self._ground(), as_points(x, "x"), as_points(y, "y")
        if rows.shape[1] != columns.shape[1]:
            raise InputError(f"x is in {rows.shape[1]} dimensions and y in {columns.shape[1]}")
        names = labels_along(x, 1)
        if (order := order_for(names, cost.coordinates)) is not None:
            rows = rows[:, order]
        wanted = cost.coordinates or names
        columns = with_columns(columns, y, wanted, "y", "x")
        cost.check(rows, "x")
        cost.check(columns, "y")
        return cost.matrix(rows, columns, default_threads())


@dataclass(frozen=True, repr=False)
class FunctionCost(Cost):
    """`function` is None in a result that was saved without it."""

    metric: str = "function"
    power: float = 1.0
    function: Callable[[Floats, Floats], ArrayLike] | None = field(default=None, hash=False)

    def __post_init__(self) -> None:
        pass

    def __repr__(self) -> str:
        return f"Cost.from_function({getattr(self.function, '__name__', self.function)})"

    def _ground(self) -> GroundCost:
        return FromFunction(self)


def _as_period(value: ArrayLike | None, metric: str) -> float | tuple[float, ...] | None:
    """None if all axes are open."""
    if value is None:
        return None
    if metric not in NORMS:
        raise InputError(f"period does not go with {metric}, which wraps around the globe itself")
    # For plain numbers, torch.compile can follow this: it has no NumPy and no union of types.
    is_one = not isinstance(value, (list, tuple))
    periods: Any = [value] if is_one else value
    if not (periods and all(isinstance(own, (int, float)) and own > 0 for own in periods)):
        given = as_floats(value, "period")
        if given.ndim > 1 or given.size == 0:
            raise InputError(f"period must be a number or one per axis, not of shape {given.shape}")
        reject(~(given > 0), given, "period", "it must be positive, or inf for an open axis")
        periods, is_one = given.ravel().tolist(), given.ndim == 0
    if all(own == math.inf for own in periods):
        return None
    return float(periods[0]) if is_one else tuple(float(own) for own in periods)


_BY_ADDRESS = weakref.WeakValueDictionary[int, Cost]()


def cost_of_key(key: Any) -> Cost:
    return _BY_ADDRESS[key] if isinstance(key, int) else Cost(*key)


@functools.lru_cache(maxsize=64)
def _distance(cost: Cost) -> GroundCost:
    return (METRICS[cost.metric] if cost.period is None else Periodic)(cost)


CostLike: TypeAlias = Cost | MatrixLike | Sequence[MatrixLike]
SQUARED_EUCLIDEAN = Cost()._ground()
BY_MATRIX = GroundCost()


def as_ground(cost: object) -> GroundCost:
    """What a solver's `cost` stands for; `BY_MATRIX` for anything that is no `Cost`."""
    if isinstance(cost, str) or callable(cost):
        raise InputError(
            f"cost is {cost!r}; pass a Cost, such as Cost('cityblock', 1) or "
            "Cost.from_function(f), or a matrix"
        )
    if isinstance(cost, Cost):
        return cost._ground()
    return SQUARED_EUCLIDEAN if cost is None else BY_MATRIX


def is_squared_euclidean(cost: object) -> bool:
    return cost is None or (isinstance(cost, Cost) and cost._ground().is_squared_euclidean)
