"""Exact transport for a cost that the kernels can search, from coarse to fine."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..._costs.pairs import PointPairs
from ..._costs.patterns import plan_components
from ..._math.arrays import Floats, Integers, PlanEntries
from ..._math.rounding import rounded_down
from ..._runtime.native import kernels
from .simplex import Cut, Simplex
from .vertex import UNLIMITED, Vertex, smallest_potentials

_MOST_RESTARTS = 3  # each with other potentials; more would only repeat them


def partners(own: Integers, others: Integers, count: int) -> Integers:
    """Per atom, one that it is paired with, or -1."""
    found = np.full(count, -1)
    found[own] = others
    return found


class GeometricSimplex(Simplex):
    """If the time runs out early, a coarse level gives the answer."""

    pairs: PointPairs

    def _first_kernel(self) -> Any:
        pairs, goal = self.pairs, self.goal
        formula = pairs.native
        assert formula is not None
        price, grows = math.inf if goal.gain is None else goal.gain, goal.gain is None
        return kernels.GeometricSimplex(
            formula, pairs.x, self.a, pairs.y, self.b, price, grows, goal.accuracy, goal.threads
        )

    @property
    def most(self) -> float:
        return 0.0

    def advance(self, pivots: int = UNLIMITED, *, briefly: bool = False) -> str:
        return str(self.kernel.advance(pivots, 1 if briefly else UNLIMITED))

    def potentials(self) -> tuple[Floats, Floats]:
        self.kernel.skip_to_finest()
        return super().potentials()

    def vertex(self, plan: PlanEntries) -> Vertex:
        """Atoms that the kernel has left out get the highest potentials that their pairs allow."""
        pairs, a, b, (u, v) = self.pairs, self.a, self.b, self.potentials()
        if plan[3] == 0 or v.max() == -np.inf:
            u, v = np.where(a > 0, 0.0, -np.inf), np.where(b > 0, 0.0, -np.inf)
        if min(u.min(), v.min()) == -np.inf:
            moves = pairs.at(*plan[:2]) > 0
            sent, received = plan[0][moves], plan[1][moves]
            takers = partners(sent, received, len(a)), partners(received, sent, len(b))
            forgiven = self.goal.accuracy * plan[3] / a.sum()
            # Mass that a metric leaves in place may have any 1-Lipschitz potential, so a small one.
            highest = max(u.max(), -v[v > -np.inf].min()) if pairs.cost.power <= 1 else np.inf
            for rows, columns, cap in ((a > 0, b > 0, highest), (a == 0, b == 0, np.inf)):
                _complete(pairs, u, rows, v, takers, forgiven, cap)
                _complete(pairs.transposed(), v, columns, u, takers[::-1], forgiven, np.inf)
        return Vertex(plan, u, v, max(rounded_down(a * u, b * v), 0.0))

    def refined(self, found: Vertex) -> Vertex:
        """Where the rounding of large potentials shows, starts again from smaller ones."""
        pairs, a, b, last = self.pairs, self.a, self.b, found
        for attempt in range(_MOST_RESTARTS):
            if found.closes(pairs, self.goal.tol):
                break
            again = GeometricSimplex(pairs, a, b, self.goal)
            v = _centred(last, b) if attempt == 1 else smallest_potentials(last, pairs, a, b)[1]
            again.kernel.resume(v, *last.plan[:3], 0.0)
            again.advance()
            found = found.joined(last := again.vertex(again.plan()))
        return found

    def cut(self, moved: float) -> Cut:
        a, b, (rows, columns) = self.a, self.b, self.kernel.spare_side()
        if moved >= (1 - 1e-13) * min(a.sum(), b.sum()):  # one side is used up
            return Cut(
                np.full(len(a), a.sum() > b.sum()), np.full(len(b), a.sum() <= b.sum()), None
            )
        return Cut(rows != 0, columns != 1, rows == 1)


def _complete(
    pairs: PointPairs,
    own: Floats,
    among: NDArray[np.bool_],
    known: Floats,
    takers: tuple[Integers, Integers],
    forgiven: float,
    cap: float,
) -> None:
    if len(rows := np.flatnonzero(among & (own == -np.inf))):
        least, takers[0][rows] = pairs.nearest(
            known, rows=rows, takers=takers[1], forgiven=forgiven
        )
        own[rows] = np.minimum(least, cap)


def _centred(found: Vertex, b: Floats) -> Floats:
    """The target's potentials, with a mean of 0 on each connected part of the plan."""
    parts = plan_components(*found.plan[:2], (len(found.u), len(b)))[len(found.u) :]
    means = np.bincount(parts, b * found.v) / np.bincount(parts, b).clip(1e-300)
    return np.asarray(found.v - means[parts])
