"""What the solvers ask of a cost between points."""

from collections.abc import Iterable, Iterator
from typing import Any, TypeAlias

import numpy as np

from .._data.conversion import as_measure
from .._data.measures import Distribution, Measure
from .._math.arrays import Floats, Indices
from .._math.rounding import EPSILON
from .._runtime.clock import polled
from .._runtime.machine import require_memory
from .._runtime.native import kernels, size_switch
from .cutoff import Pricing, pairs_within
from .matrices import SparseMatrix
from .network import OnEdges

_WORK_PER_BLOCK = 2**22  # coordinates of pairs; short enough for Ctrl-C
_DIAGONAL = 32  # a call has about the price of so many pairs squared
Ends: TypeAlias = tuple[Floats, Floats]  # the points at both ends of a plan's entries


def row_ranges(x: Floats, y: Floats) -> Iterator[slice]:
    step = max(1, size_switch(_WORK_PER_BLOCK, 400) // y.size)
    return (slice(start, start + step) for start in polled(range(0, len(x), step)))


def _nudges(x: Floats, y: Floats) -> Floats:
    """Per axis, the step at which a difference's rounding and its curvature err alike."""
    steps = np.abs(x - y).reshape(-1, y.shape[1])
    usual = np.where((middle := np.median(steps, 0)) > 0, middle, steps.mean(0))
    usual[usual == 0] = usual[usual > 0].min(initial=1.0)
    rounding = EPSILON * np.maximum(usual, np.median(np.abs(y), 0))
    return np.asarray(np.maximum(usual * np.cbrt(rounding / usual), 4 * rounding))


class GroundCost:
    """A kind of cost needs only `block`. Every default is right for any cost on straight paths.

    This class itself stands for a matrix, which has no formula and allows no shortcut.
    """

    public: Any = None  # the `Cost` that users know it by
    coordinates: tuple[str, ...] = ()  # by name, if their order matters
    power = 1.0  # of the distance, if it is one

    kept_pairs = 0  # so many costs are better stored than computed again

    # Shortcuts, which a kind of cost must ask for.
    is_length = False  # a power of the length of a shortest path: never negative
    is_distance = False  # a power of a metric: symmetric, finite, and least, 0, from x to x
    is_squared_euclidean = False
    has_inner_product = False  # a power of the Euclidean distance
    is_prunable = False  # clipping a point to a box raises no cost to the points in that box
    steps_by_embedding = False  # the mean step to some points follows from their embedded mean

    def is_sortable(self, points: Floats | None) -> bool:
        """Whether plans that keep the order of such points are optimal."""
        return False

    def native(self, cutoff: float | None = None) -> "kernels.Formula | None":
        """The kernels' own formula, with which they search for the least cost minus potential."""
        return None

    def accepted(self, item: object, name: str) -> object:
        """An input, if the cost knows what a bare array stands for."""
        return item

    def placed(self, item: Distribution, name: str) -> Measure:
        """An accepted input, on the points that the cost takes."""
        return as_measure(item, name, None)

    def joins(self, x: Floats, y: Floats) -> bool:
        """Whether it is known to forbid no pair of these."""
        return self.is_distance

    def is_quick(self, x: Floats, y: Floats) -> bool:
        """Whether `paired` takes about as long as reading them."""
        return True

    def on_edges(self, x: Floats, y: Floats) -> OnEdges | None:
        """A network of about their number, if its shortest paths are their costs."""
        return None

    def remember(self, plans: Iterable[Ends], costs: Floats | None = None) -> None:
        """`paired` will be asked about these entries again. If that takes long, their costs are
        kept; those that the solver does not know are found all at once."""

    def check(self, points: Floats, name: str) -> None:
        """Refuses points that the cost does not take."""

    def check_span(self, steps: Floats) -> None:
        """Refuses points so far apart along the axes that a search would overflow."""

    def block(self, x: Floats, y: Floats) -> Floats:
        """A row for each point of x and a column for each of y; inf forbids a pair."""
        raise NotImplementedError

    def blocks(self, x: Floats, y: Floats) -> Iterator[tuple[slice, Floats]]:
        """The whole matrix, a few rows at a time."""
        return ((rows, self.block(x[rows], y)) for rows in row_ranges(x, y))

    def keeping(self, x: Floats, y: Floats, most_pairs: int) -> "GroundCost":
        """For one solve that asks for these `blocks` many times. If they take long, it keeps the
        first ones."""
        return self

    def matrix(self, x: Floats, y: Floats, threads: int = 1) -> Floats:
        require_memory(8.0 * len(x) * len(y), f"a {len(x)} x {len(y)} cost matrix")
        return self._matrix(x, y, threads)

    def _matrix(self, x: Floats, y: Floats, threads: int) -> Floats:
        matrix = np.empty((len(x), len(y)))
        for rows in row_ranges(x, y):
            matrix[rows] = self.block(x[rows], y)
        return matrix

    def paired(self, x: Floats, y: Floats) -> Floats:
        """The cost between x[k] and y[k]; or, for shapes (m, 1, d) and (n, d), between all."""
        if x.ndim == 3:
            return self.block(x[:, 0], y)
        return self._within_groups(x[:, None], y[:, None]).ravel()

    def _within_groups(self, x: Floats, y: Floats) -> Floats:
        """From the points x[k] to the points y[k], as the diagonals of small blocks."""
        costs = np.empty((len(x), x.shape[1], y.shape[1]))
        for k in polled(range(0, len(x), _DIAGONAL)):
            starts, ends = x[k : k + _DIAGONAL], y[k : k + _DIAGONAL]
            block = self.block(*(side.reshape(-1, x.shape[2]) for side in (starts, ends)))
            by_group = block.reshape(*starts.shape[:2], *ends.shape[:2])
            costs[k : k + _DIAGONAL] = np.einsum("krks->krs", by_group)
        return costs

    def neighbours(self, x: Floats, y: Floats, cutoff: float, price: Pricing) -> SparseMatrix:
        """`price` for the pairs at most `cutoff` apart; by default, in Euclidean distance."""
        return pairs_within(x, y, cutoff, price)

    def gradient(self, x: Floats, y: Floats, end: int) -> Floats:
        """Of `paired`, in x for the end 0 and in y for 1. By default from differences, which are
        central unless one side is forbidden."""
        sides, d = [x[None, :, 0], y[None]] if x.ndim == 3 else [x[:, None], y[:, None]], y.shape[1]
        shape = (len(sides[0]), sides[0].shape[1], sides[1].shape[1])
        own, nudges = sides[end], _nudges(x, y)
        moved = own[:, :, None] + np.r_[np.diag(nudges), -np.diag(nudges), np.zeros((1, d))]
        sides[end] = moved.reshape(shape[0], -1, d)
        costs = self._within_groups(*sides).reshape(*shape[: end + 2], -1, *shape[end + 2 :])
        ahead, behind, here = np.split(np.moveaxis(costs, end + 2, -1), [d, 2 * d], -1)
        rise, run = np.zeros((2, *ahead.shape))
        for there, sign in ((ahead, 1), (behind, -1)):
            allowed = (there < np.inf) & (here < np.inf)
            rise += sign * np.subtract(there, here, out=np.zeros(there.shape), where=allowed)
            run += allowed * np.expand_dims(np.abs((own + sign * nudges) - own), 2 - end)
        return np.asarray(rise / np.where(run > 0, run, 1)).reshape(np.broadcast(x, y).shape)

    def gradients(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        return self.gradient(x, y, 0), self.gradient(x, y, 1)

    def embedded(self, points: Floats) -> Floats:
        """As vectors, which may be averaged, and of which near ones stand for near points."""
        return points

    def projected(self, vectors: Floats, like: Floats) -> Floats:
        """The nearest points. If a point has many coordinates, it gets those in `like`'s range."""
        return vectors

    def recentred(self, vectors: Floats, mean: Floats, wanted: Floats) -> Floats:
        """Embedded points, moved together so that their mean comes near the wanted one."""
        return vectors + (wanted - mean)

    def nearest(self, places: Floats, points: Floats) -> Indices:
        """For each point, one of the places."""
        from scipy.spatial import KDTree

        return np.asarray(KDTree(self.embedded(places)).query(self.embedded(points))[1])

    def means(self, points: Floats, masses: Floats, starts: Indices) -> Floats:
        """Of the runs of points that begin at these positions."""
        sums = np.add.reduceat(masses[:, None] * self.embedded(points), starts)
        return self.projected(sums / np.add.reduceat(masses, starts)[:, None], points)

    def displacement(self, starts: Floats, ends: Floats) -> Floats:
        """The change of the coordinates along a shortest path."""
        return ends - starts

    def mean_steps(self, starts: Floats, moves: Floats) -> Floats:
        """The displacements for these mean moves, which are embedded if `steps_by_embedding`."""
        return moves

    def along(self, starts: Floats, ends: Floats, t: float, like: Floats) -> Floats:
        """The points a fraction t of the way."""
        steps = self.displacement(starts, ends)
        return np.where(t <= 0.5, starts + t * steps, ends - (1 - t) * steps)

    def carried(self, points: Floats, starts: Floats, steps: Floats, like: Floats) -> Floats:
        """Each point, moved as its start is by that step."""
        return points + steps
