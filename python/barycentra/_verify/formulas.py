"""Each kind of cost, from its definition. A kind that is not here cannot be checked."""

import functools
import itertools
from collections.abc import Iterable
from typing import Any

import numpy as np
from scipy import sparse

from .._costs.graph_cost import GraphCost
from .._costs.public import Cost, FunctionCost
from .._data.checks import as_floats, require_finite
from .._math.arrays import Floats
from .._runtime.errors import InputError
from .report import EPSILON
from .search import Search

_NORMS = {"euclidean": 2, "cityblock": 1, "chebyshev": np.inf}
_KEPT_BYTES = 2**30
_DIAGONAL = 32  # a call of a function has about the price of so many pairs squared


class Formula:
    """It allows no shortcut. This class itself stands for a matrix, whose cutoff is Euclidean."""

    words = "costs by matrix"
    is_length = False  # never negative
    is_distance = False  # and never forbidden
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
    is_length = is_distance = True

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


class _Torus(_Flat):
    def __init__(self, cost: Cost) -> None:
        super().__init__(cost)
        self.periods, self.is_convex = np.array(cost.period), False
        self.words += f" with period {cost.period}"

    def _closed(self, points: Floats) -> Floats:
        return np.where(self.periods < np.inf, self.periods, np.zeros(points.shape[-1]))

    def distances(self, x: Floats, y: Floats) -> Floats:
        """What the difference loses to rounding (Knuth's two-sum) is put back after the turns."""
        x, y = np.fmod(x, self.periods), -np.fmod(y, self.periods)
        steps = x + y
        lost = (x - (steps - (steps - x))) + (y - (steps - x))
        return self._lengths(steps - np.rint(steps / self.periods) * self._closed(x) + lost)

    def _from_zero(self, points: Floats) -> Floats:
        turned = np.where(self.periods < np.inf, np.mod(points, self.periods), points)
        return np.where(turned == self.periods, 0, turned)

    def tree(self, points: Floats) -> Any:
        from scipy.spatial import KDTree

        return KDTree(self._from_zero(points), boxsize=self._closed(points))

    def searches(self, own: Floats, others: Floats) -> Iterable[Search]:
        """A pair's cost is the plain one from some image of its own point. Along an axis that is
        the point itself, or its copy beyond the farther end."""
        x, y, periods = self._from_zero(own), self._from_zero(others), self._closed(own)
        turns = np.where(2 * x < periods, periods, -periods)
        moved = 2 * EPSILON * periods.sum()  # by the rounding of the images
        reach = (2 * periods + np.ptp(np.r_[x, y], axis=0)).sum()
        slack = (
            self.power * reach ** (self.power - 1) * moved if self.power >= 1 else moved**self.power
        )
        choices = itertools.product(*([0, 1] if period else [0] for period in periods))
        return (Search(x + turns * k, y, self.norm, self.power, slack=slack) for k in choices)


class _Function(Formula):
    words = "costs by a function"

    def __init__(self, cost: FunctionCost) -> None:
        self.function = cost.function

    def costs(self, x: Floats, y: Floats) -> Floats:
        """Listed pairs are the diagonals of small blocks."""
        if x.shape != y.shape:
            shape = np.broadcast_shapes(x.shape, y.shape)[:-1]
            return self._block(x.reshape(-1, x.shape[-1]), y).reshape(shape)
        parts = (slice(k, k + _DIAGONAL) for k in range(0, len(x), _DIAGONAL))
        return np.concatenate([[], *(self._block(x[k], y[k]).diagonal() for k in parts)])

    def _block(self, x: Floats, y: Floats) -> Floats:
        assert self.function is not None
        costs = as_floats(
            self.function(x.copy(), y.copy()), "what the cost function returns"
        ).copy()
        if costs.shape != (len(x), len(y)):
            raise InputError(f"the cost function returned no {len(x)} x {len(y)} matrix")
        require_finite(np.where(costs == np.inf, 0, costs), "the cost function's block")
        return costs


class _ShortestPaths(Formula):
    """By SciPy's Dijkstra, a row at a time. The rows are kept while they fit in a gigabyte."""

    is_length = True

    def __init__(self, cost: GraphCost) -> None:
        # Before 1.15, SciPy's search takes only indices of 32 bits.
        heads, starts = (own.astype(np.int32) for own in (cost.edges.indices, cost.edges.indptr))
        self.edges = sparse.csr_array((cost.edges.data, heads, starts), cost.edges.shape)
        self.power, self.rows = cost.power, dict[int, Floats]()
        self.words = f"cost shortest path ** {cost.power:g} on {cost.edges.shape[0]} nodes"

    def _row(self, node: int) -> Floats:
        from scipy.sparse.csgraph import dijkstra

        if (row := self.rows.get(node)) is None:
            row = dijkstra(self.edges, indices=[node])[0]
            if (len(self.rows) + 1) * row.nbytes <= _KEPT_BYTES:
                self.rows[node] = row
        return row

    def distances(self, x: Floats, y: Floats) -> Floats:
        starts, ends = np.broadcast_arrays(x[..., 0].astype(np.intp), y[..., 0].astype(np.intp))
        if starts.ndim == 2 and x.shape[-2] == 1:
            return np.array(
                [self._row(i)[j] for i, j in zip(starts[:, 0].tolist(), ends, strict=True)]
            )
        order, found = np.argsort(starts, None), np.empty(starts.size)
        nodes, firsts = np.unique(starts.ravel()[order], return_index=True)
        targets = ends.ravel()
        for node, pairs in zip(nodes.tolist(), np.split(order, firsts[1:]), strict=False):
            found[pairs] = self._row(node)[targets[pairs]]
        return found.reshape(starts.shape)

    def costs(self, x: Floats, y: Floats) -> Floats:
        return self.distances(x, y) ** self.power

    def tree(self, points: Floats) -> Any:
        return None


def formula_of(cost: object) -> Formula:
    if not isinstance(cost, Cost):
        return _Flat(Cost()) if cost is None else Formula()
    if isinstance(cost, FunctionCost):
        return _Function(cost)
    if isinstance(cost, GraphCost):
        return _ShortestPaths(cost)
    if cost.period is not None:
        return _Torus(cost)
    return (dict.fromkeys(_NORMS, _Flat) | {"haversine": _GreatCircle})[cost.metric](cost)
