"""The network simplex as the drivers see it, whether its costs are stored or searched."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from ..._costs.matrices import held
from ..._costs.pairs import PairCosts, PointPairs, column_transform, entries_at, stored
from ..._math.arrays import LARGEST, Floats, PlanEntries
from ..._math.leftovers import faint_atoms
from ..._math.rounding import corrected_plan, has_light_atoms, rounded_down
from ..._runtime.native import kernels
from .decomposition import Decomposition
from .vertex import UNLIMITED, Vertex, refined

_LEAST_TIGHT_SHARE = 0.7  # of an earlier plan; with less, a cold start is quicker
_MOST_CHANGED_MASS = 0.05  # likewise
_PIVOTS_PER_CHECK = 20_000  # a few milliseconds, between looks at the limits


@dataclass(frozen=True)
class Goal:
    """Each unit that moves gains `gain`: inf moves all, and None as much as the pairs permit."""

    tol: float
    threads: int
    gain: float | None = math.inf
    strandable: float = 0.0  # the share of the mass that forbidden pairs may hold back

    @property
    def accuracy(self) -> float:
        """The share of the value that a search may leave to ties and rounding."""
        return min(max(self.tol / 20, 1e-14), 1e-11)


class Cut(NamedTuple):
    """The atoms that may keep mass in a fullest plan, and the sources that prove it to be one."""

    rows: NDArray[np.bool_]
    columns: NDArray[np.bool_]
    spare: NDArray[np.bool_] | None


class Simplex:
    """On a stored matrix, given or screened. Its subclasses find their pairs as they go."""

    def __init__(self, pairs: PairCosts, a: Floats, b: Floats, goal: Goal) -> None:
        self.pairs, self.a, self.b, self.goal = pairs, a, b, goal
        self._reported = 0
        self.kernel = self._first_kernel()

    def _first_kernel(self) -> Any:
        return self._kernel_on(self.pairs)

    def _kernel_on(self, pairs: PairCosts) -> "kernels.NetworkSimplex":
        a, b, goal = self.a, self.b, self.goal
        rest = a, b, goal.strandable, goal.threads
        if isinstance(pairs, PointPairs):
            assert pairs.native is not None
            kernel = kernels.NetworkSimplex(pairs.native, pairs.x, pairs.y, *rest)
            if not kernel.highest_cost() <= LARGEST:
                pairs.check_span()
        else:
            kernel = kernels.NetworkSimplex(held(pairs), *rest)
        if goal.gain != math.inf:
            stranded = max(min(a.sum(), b.sum()) - self.most, 0)
            kernel.allow_blocking(math.inf if goal.gain is None else goal.gain, stranded)
        return kernel

    @cached_property
    def _parts(self) -> Decomposition:
        return Decomposition.of(self.pairs, self.a, self.b)

    @property
    def most(self) -> float:
        """So much can move, as far as is known before the end."""
        return self._parts.most if self.goal.gain is None else 0.0

    def start_from(self, plan: PlanEntries, v: Floats) -> None:
        """An earlier plan, and a guess of the target's potentials, if they will save time."""
        (rows, columns, flows, _), a, b = plan, self.a, self.b
        flows = flows * (a.sum() / flows.sum())
        changed = np.abs(np.bincount(rows, flows, len(a)) - a).sum()
        changed += np.abs(np.bincount(columns, flows, len(b)) - b).sum()
        if changed <= _MOST_CHANGED_MASS * a.sum() or sparse.issparse(self.pairs):
            self.kernel.resume(v, rows, columns, flows, _LEAST_TIGHT_SHARE)

    def advance(self, pivots: int = UNLIMITED, *, briefly: bool = False) -> str:
        """Returns "optimal", "running" or "infeasible"."""
        limits = (min(pivots, _PIVOTS_PER_CHECK), 1) if briefly else (pivots, UNLIMITED)
        return str(self.kernel.advance(*limits))

    def pivots(self) -> int:
        return int(self.kernel.pivots())

    def new_pivots(self) -> int:
        """Since the last call."""
        before, self._reported = self._reported, self.pivots()
        return self._reported - before

    def lower_bound(self) -> float:
        return float(self.kernel.lower_bound())

    def plan(self) -> PlanEntries:
        """Its cost is infinite if it is not whole, and should be."""
        plan: PlanEntries = self.kernel.plan()
        if plan[3] == math.inf or not self._has_light_atoms:
            return plan
        return corrected_plan(*plan[:3], entries_at(self.pairs, *plan[:2]), self.a, self.b)

    @cached_property
    def _has_light_atoms(self) -> bool:
        return has_light_atoms(self.a) or has_light_atoms(self.b)

    def potentials(self) -> tuple[Floats, Floats]:
        """With u + v <= cost for all pairs; -inf for an atom that the kernel has left out."""
        u, v = self.kernel.potentials()
        return u, v

    def vertex(self, plan: PlanEntries) -> Vertex:
        """Of a whole plan."""
        a, b, (u, v) = self.a, self.b, self.potentials()
        if plan[3] == math.inf or not self._has_light_atoms:
            return Vertex(plan, u, v, self.lower_bound())
        if len(faint := faint_atoms(plan[1], b, float(b.sum()))):  # the bound counts them too
            highest = column_transform(self.pairs, u)[faint]
            v[faint] = np.where(highest < np.inf, highest, v[faint])
        return Vertex(plan, u, v, rounded_down(a * u, b * v))

    def refined(self, found: Vertex) -> Vertex:
        """Where rounding has kept the bounds apart."""
        if found.value == math.inf or found.closes(self.pairs, self.goal.tol):
            return found
        return refined(found, stored(self.pairs), self.a, self.b, self.goal.tol, self.goal.threads)

    def cut(self, moved: float) -> Cut:
        rows = self._parts.of_rows == 0
        return Cut(rows, self._parts.of_columns != 0, rows)
