"""Exact transport for a cost that has only blocks: a short list, and scans that extend it."""

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..._costs.matrices import SparseMatrix, held
from ..._costs.pairs import (
    PointPairs,
    column_transform,
    empty_transform,
    restricted,
    spatial_order,
)
from ..._costs.patterns import sparse_plan
from ..._math.arrays import Floats, PlanEntries, dot
from ..._math.rounding import EPSILON, rounded_down
from ..._runtime.machine import fits_in_memory
from ..._runtime.native import kernels, size_switch
from .simplex import Simplex
from .vertex import UNLIMITED, Vertex

_MERGED = 4  # atoms, neighbours in k-d order, for which one stands on the coarser level
_FEWEST_MERGED = 256  # atoms of a side; a scan of fewer takes no time
_LOPSIDED_RATIO = 16  # of the sides' atoms, beyond which the start comes from a matrix
_MOST_STORED_PAIRS = 2**27  # in that matrix, if the shorter side could be merged
_COARSE_ROUNDS = 2  # a coarser level only has to guide the next
LISTED = 8  # pairs per row and scan


class Cheapest(NamedTuple):
    """The listed pairs and some more, each as row * columns + column; and v's transform."""

    keys: NDArray[np.int64]
    costs: Floats
    u: Floats


class Start(NamedTuple):
    """Pairs that hold a plan, a guess of v, and the first pairs' flows if those are known."""

    keys: NDArray[np.int64]
    v: Floats
    flows: Floats = np.empty(0)


class ScannedSimplex(Simplex):
    """Its kernel holds the optimum on the list. The cost is asked only about the atoms' points."""

    pairs: PointPairs

    def _first_kernel(self) -> Any:
        self._atoms = np.flatnonzero(self.a), np.flatnonzero(self.b)
        self._pivots, self._lower = 0, -math.inf
        self._proof = np.zeros(len(self.a)), np.zeros(len(self.b))
        self._listed, v, flows = self._start()
        v = np.where(np.isfinite(v), v, 0.0)
        self._costs = np.empty(0)  # of the listed pairs, as far as a scan has seen them
        ends = np.divmod(self._listed[: len(flows)], len(v))
        kernel = self._kernel_on(self._scan(v)[0])
        if len(flows):
            kernel.resume(v, *ends, flows, 0.0)
        elif self.goal.gain == math.inf:
            kernel.start_from(v)
        kernel.advance(UNLIMITED, UNLIMITED)
        return kernel

    def _start(self) -> Start:
        (fewer, more), is_whole = sorted(map(len, self._atoms)), self.goal.gain == math.inf
        is_lopsided = more > size_switch(_LOPSIDED_RATIO, 2) * fewer
        is_small = fewer <= size_switch(_FEWEST_MERGED, 4) or fewer * more <= _MOST_STORED_PAIRS
        is_stored = is_whole and is_lopsided and is_small and fits_in_memory(32.0 * fewer * more)
        return self._from_matrix() if is_stored else self._from_coarser_level()

    def _from_matrix(self) -> Start:
        """With few atoms on one side, pivots on a list are slow, and a matrix needs hardly any."""
        (rows, columns), v = self._atoms, np.zeros(len(self.b))
        matrix = restricted(self.pairs, rows, columns).stored()
        dense = Simplex(matrix, self.a[rows], self.b[columns], self.goal)
        dense.advance()
        (i, j, flows, _), v[columns] = dense.kernel.plan(), dense.potentials()[1]
        return Start(rows[i] * len(v) + columns[j], v, flows)

    def _from_coarser_level(self) -> Start:
        """With the pairs that a coarser plan stands for."""
        pairs, v, sides = self.pairs, np.zeros(len(self.b)), []
        for atoms, points, masses in zip(
            self._atoms, (pairs.x, pairs.y), (self.a, self.b), strict=True
        ):
            size = _MERGED if len(atoms) > size_switch(_FEWEST_MERGED, 4) else 1
            atoms = atoms[spatial_order(pairs.cost, points[atoms])]
            groups = np.append(atoms, np.full(-len(atoms) % size, atoms[-1])).reshape(-1, size)
            heaviest = groups[np.arange(len(groups)), masses[groups].argmax(1)]
            sides.append(
                (groups, heaviest, np.add.reduceat(masses[atoms], np.arange(0, len(atoms), size)))
            )
        (rows, starts, supply), (columns, ends, demand) = sides
        if rows.shape[1] == columns.shape[1] == 1:
            return Start((rows * len(v) + columns.T).ravel(), v)
        coarse = type(self)(restricted(pairs, starts, ends), supply, demand, self.goal)
        for _ in range(_COARSE_ROUNDS):
            coarse.advance(briefly=True)
        used, occupied = coarse.kernel.plan(), self._atoms[1]
        v[occupied] = column_transform(
            restricted(pairs, starts, occupied), coarse.kernel.potentials()[0]
        )
        return Start((rows[used[0], :, None] * len(v) + columns[used[1], None]).ravel(), v)

    def _scan(self, v: Floats) -> tuple[SparseMatrix, Floats]:
        """Lists the cheapest pairs at these potentials. Returns the list, and v's transform."""
        (keys, costs, u), width = self._cheapest(v), len(v)
        allowed, u = np.flatnonzero(costs < np.inf), np.where(u < np.inf, u, 0.0)
        self._listed, firsts = np.unique(keys[allowed], return_index=True)
        lower = rounded_down(self.a * u, self.b * v)
        if lower > self._lower or self.goal.gain != math.inf:
            self._lower, self._proof = lower, (u, v)
        self._costs = costs[allowed[firsts]]
        return sparse_plan(*np.divmod(self._listed, width), self._costs, self.pairs.shape), u

    def _cheapest(self, v: Floats) -> Cheapest:
        (rows, columns), width = self._atoms, len(v)
        u, known, keys, costs = np.zeros(len(self.a)), np.sort(self._listed), [], []
        least, cheapest = np.full(len(columns), np.inf), np.tile([[0], [np.inf]], len(columns))
        for some, block in restricted(self.pairs, rows, columns).blocks():
            own, stored = rows[some], held(block)
            u[own], partners = kernels.cheapest_columns(
                stored, v[columns], min(LISTED, len(columns))
            )
            lows, at = kernels.cheapest_rows(stored, u[own])
            lower = np.flatnonzero(lows < least)
            least[lower] = lows[lower]
            cheapest[:, lower] = (own[at[lower]], block[at[lower], lower])
            first, last = np.searchsorted(known, [own[0] * width, (own[-1] + 1) * width])
            keys.append(np.append(known[first:last], own[:, None] * width + columns[partners]))
            costs.append(
                block[own.searchsorted(keys[-1] // width), columns.searchsorted(keys[-1] % width)]
            )
        keys.append(cheapest[0].astype(np.int64) * width + columns)
        return Cheapest(np.concatenate(keys), np.concatenate([*costs, cheapest[1]]), u)

    def start_from(self, plan: PlanEntries, v: Floats) -> None:
        used = (self.a[plan[0]] > 0) & (self.b[plan[1]] > 0)
        self._listed = np.append(self._listed, plan[0][used] * np.int64(len(v)) + plan[1][used])

    def advance(self, pivots: int = UNLIMITED, *, briefly: bool = False) -> str:
        last, highest = self._pivots + pivots, np.inf if self.goal.gain == math.inf else 0.0
        while True:
            u, v = self.kernel.potentials()
            listed, least = self._scan(v)
            rounding = 4 * EPSILON * (dot(self.a, np.abs(u)) + dot(self.b, np.abs(v)))
            missed = dot(self.a, (np.minimum(u, highest) - least).clip(0))
            if missed <= self.goal.accuracy * abs(self.kernel.plan()[3]) + rounding:
                return "optimal"
            trial = self.kernel.widened(held(listed))
            is_solved = trial.advance(last - self._pivots, UNLIMITED) == "optimal"
            self.kernel = trial if is_solved else self.kernel
            self._pivots += trial.pivots()
            if briefly or not is_solved:
                return "running"

    def pivots(self) -> int:
        return self._pivots

    def refined(self, found: Vertex) -> Vertex:
        return found

    def lower_bound(self) -> float:
        return self._lower

    def potentials(self) -> tuple[Floats, Floats]:
        """Empty atoms get what their pairs allow."""
        (u, v), occupied = (side.copy() for side in self._proof), self._atoms[1]
        if len(rows := np.flatnonzero(self.a == 0)):
            empty = restricted(self.pairs, rows, occupied)
            u[rows] = empty_transform(empty, v[occupied], of_rows=True)
        if len(columns := np.flatnonzero(self.b == 0)):
            empty = restricted(self.pairs, np.arange(len(u)), columns)
            v[columns] = empty_transform(empty, u, of_rows=False)
        return u, v
