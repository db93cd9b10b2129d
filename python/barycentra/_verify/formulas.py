"""Each kind of cost, from its definition. A kind that is not here cannot be checked."""

import functools
from collections.abc import Iterable
from typing import Any

import numpy as np

from .._costs.public import Cost
from .._math.arrays import Floats
from .search import Search

_NORMS = {"euclidean": 2, "cityblock": 1, "chebyshev": np.inf}


class Formula:
    """It allows no shortcut. This class itself stands for a matrix, whose cutoff is Euclidean."""

    words = "costs by matrix"
    is_distance = False  # never negative, and never forbidden
    is_convex = False  # in the difference of two points on a line
    norm: float = 2

    def distances(self, x: Floats, y: Floats) -> Floats:
        """For arrays of points that broadcast."""
        return (
            self._lengths(x - y)
            if x.shape[-1] > 3
            else self._joined([np.abs(x[..., k] - y[..., k]) for k in range(x.shape[-1])])
        )

    def _lengths(self, steps: Floats) -> Floats:
        return np.asarray(np.linalg.norm(steps, self.norm, -1))

    def _joined(self, steps: list[Floats]) -> Floats:
        if self.norm == 2:
            return np.asarray(np.sqrt(sum(step * step for step in steps)))
        return functools.reduce(np.add if self.norm == 1 else np.maximum, steps)

    def costs(self, x: Floats, y: Floats) -> Floats:
        raise NotImplementedError

    def tree(self, points: Floats) -> Any:
        """One in which points within a distance are within it along every axis; or None."""
        from scipy.spatial import KDTree

        return KDTree(points)

    def searches(self, own: Floats, others: Floats) -> Iterable[Search]:
        """Among which every pair has its cost; none if all pairs must be visited."""
        return ()


class _Flat(Formula):
    is_distance = True

    def __init__(self, cost: Cost) -> None:
        self.words = f"cost {cost.metric} ** {cost.power:g}"
        self.norm = _NORMS.get(cost.metric, 2)
        self.power = cost.power
        self.is_convex = cost.power >= 1

    def costs(self, x: Floats, y: Floats) -> Floats:
        return self.distances(x, y) ** self.power

    def searches(self, own: Floats, others: Floats) -> Iterable[Search]:
        return [Search(own, others, self.norm, self.power)]


class _GreatCircle(_Flat):
    def distances(self, x: Floats, y: Floats) -> Floats:
        sines = np.square(np.sin(np.radians(x - y) / 2))
        rings = np.cos(np.radians(x[..., 0])) * np.cos(np.radians(y[..., 0]))
        return np.asarray(
            2 * np.arcsin(np.sqrt((sines[..., 0] + rings * sines[..., 1]).clip(0, 1)))
        )

    def tree(self, points: Floats) -> Any:
        return None

    def searches(self, own: Floats, others: Floats) -> Iterable[Search]:
        x, y = (
            np.column_stack(
                [np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), np.sin(north)]
            )
            for north, east in (np.radians(own).T, np.radians(others).T)
        )
        return [Search(x, y, 2, self.power, by_chords=True)]


def formula_of(cost: object) -> Formula:
    if not isinstance(cost, Cost):
        return _Flat(Cost()) if cost is None else Formula()
    return (dict.fromkeys(_NORMS, _Flat) | {"haversine": _GreatCircle})[cost.metric](cost)
