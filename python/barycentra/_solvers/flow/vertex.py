"""A plan with its duals, and their refinement where costs span too many orders for one solve."""

import math
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..._costs.matrices import Matrix, held
from ..._costs.pairs import PairCosts, column_transform, entries_at, least_cost, row_transform
from ..._costs.patterns import plan_components, reduced
from ..._math.arrays import Floats, PlanEntries
from ..._math.leftovers import RESIDUE, completed_plan, residue_worth
from ..._math.rounding import EPSILON, corrected_plan, rounded_down, rounding_level
from ..._runtime.gap import crossed, relative_gap, uncrossed
from ..._runtime.machine import fits_in_memory
from ..._runtime.native import kernels

UNLIMITED = 2**62
_MOST_REFINEMENTS = 4  # each gains up to sixteen orders of magnitude


@dataclass(frozen=True)
class Vertex:
    plan: PlanEntries
    u: Floats
    v: Floats
    lower: float

    @classmethod
    def unproven(cls, plan: PlanEntries, pairs: PairCosts, a: Floats) -> "Vertex":
        """With the bound that takes no search."""
        u = np.full(len(a), least_cost(pairs))
        return cls(plan, u, np.zeros(pairs.shape[1]), rounded_down(a * u))

    @property
    def value(self) -> float:
        return self.plan[3]

    def joined(self, other: "Vertex") -> "Vertex":
        """The better plan of the two, with the better duals."""
        plan = min(self.plan, other.plan, key=lambda entries: entries[3])
        return replace(max(self, other, key=lambda vertex: vertex.lower), plan=plan)

    def without_last_atoms(self) -> "Vertex":
        """Which `bordered` has added. The bound stays that of the larger problem."""
        (rows, columns, flows, value), u, v = self.plan, self.u[:-1], self.v[:-1]
        real = (rows < len(u)) & (columns < len(v))
        return Vertex((rows[real], columns[real], flows[real], value), u, v, self.lower)

    def zero(self, matrix: PairCosts) -> float:
        return rounding_level(*self.plan[:3], entries_at(matrix, *self.plan[:2]))

    def reconciled(
        self, pairs: PairCosts, a: Floats, b: Floats, zero: float, strandable: float = 0.0
    ) -> "Vertex":
        """With its bounds in order, if it is leftovers of the masses that have crossed them."""
        if not crossed(self.lower, self.value, zero):
            return self
        plan, share = self.plan, RESIDUE + strandable
        worth = zero + residue_worth(plan[:2], plan[2], (a, b), (self.u, self.v), share)
        if crossed(self.lower, self.value, worth):
            plan = completed_plan(plan, (a, b), partial(entries_at, pairs))
        return replace(self, plan=plan, lower=uncrossed(self.lower, plan[3], worth))

    def closes(self, matrix: PairCosts, tol: float) -> bool:
        gap = relative_gap(self.lower, self.value) or 0
        return gap <= tol or relative_gap(self.lower, self.value, self.zero(matrix)) == 0


def solved_simplex(
    matrix: Matrix, a: Floats, b: Floats, threads: int, slack: float = 1e-10
) -> "kernels.NetworkSimplex":
    simplex = kernels.NetworkSimplex(held(matrix), a, b, slack, threads)
    simplex.advance(UNLIMITED, UNLIMITED)
    return simplex


def refined(best: Vertex, matrix: Matrix, a: Floats, b: Floats, tol: float, threads: int) -> Vertex:
    """Solves again for the reduced costs, which are small wherever mass moves."""
    last = best
    for _ in range(_MOST_REFINEMENTS):
        if best.closes(matrix, tol) or not fits_in_memory(16.0 * matrix.size):
            break
        u, v = smallest_potentials(last, matrix, a, b)
        simplex = solved_simplex(reduced(matrix, u, v), a, b, threads, 1e-6)
        (rows, columns, flows, value), (du, dv) = simplex.plan(), simplex.potentials()
        if value == math.inf:
            break
        level = _weighted_median(v + dv, b)
        u, v = u + (du + level), v + (dv - level)
        u = np.minimum(
            row_transform(matrix, np.where(b > 0, v, -np.inf)), np.where(a > 0, np.inf, u)
        )
        u[u == np.inf] = 0
        v = column_transform(matrix, u)
        v[v == np.inf] = 0
        plan = corrected_plan(rows, columns, flows, entries_at(matrix, rows, columns), a, b)
        last = Vertex(plan, u, v, rounded_down(a * u, b * v))
        best = best.joined(last)
    return best


def _weighted_median(values: Floats, weights: Floats) -> float:
    order = np.argsort(values)
    totals = np.cumsum(weights[order])
    return float(values[order[np.searchsorted(totals, totals[-1] / 2)]])


def smallest_potentials(
    found: Vertex, matrix: PairCosts, a: Floats, b: Floats
) -> tuple[Floats, Floats]:
    """Each connected part of a plan may shift its potentials until another part's pair is tight.

    Heavy parts go first, as near to 0 as they can: there the potentials keep the most digits.
    """
    level = _weighted_median(found.v, b)
    u, v = found.u + level, found.v - level
    parts = plan_components(*found.plan[:2], (len(a), len(b)))
    of_rows, of_columns = parts[: len(a)], parts[len(a) :]
    weights = np.bincount(of_columns, b)
    # Parts whose potentials are large in the same way move as one.
    centres = np.zeros(len(weights))
    heaviest = np.argsort(b, kind="stable")
    centres[of_columns[heaviest]] = v[heaviest]
    reach = 1e3 * (abs(found.value) / a.sum() + 64 * EPSILON * np.abs(centres).max())
    placed = np.zeros(parts.max() + 1, bool)
    for _ in range(20):
        if not (waiting := weights * ~placed[: len(weights)]).any():
            break
        centre, group = centres[waiting.argmax()], np.zeros_like(placed)
        group[: len(weights)] = (waiting > 0) & (np.abs(centres - centre) <= reach)
        rows, columns = group[of_rows], group[of_columns]
        most = (row_transform(matrix, np.where(placed[of_columns], v, -np.inf)) - u)[rows & (a > 0)]
        least = (v - column_transform(matrix, np.where(placed[of_rows], u, -np.inf)))[columns]
        shift = min(max(centre, least.max(initial=-np.inf)), most.min(initial=np.inf))
        u[rows] += shift
        v[columns] -= shift
        placed |= group
    return u, v
