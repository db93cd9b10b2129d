"""Exact transport that may leave mass behind."""

import math
from dataclasses import dataclass, replace
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from ..._costs.cutoff import within_cutoff
from ..._costs.formula import cost_matrix
from ..._costs.geometry import Geometry
from ..._costs.gibbs import GibbsPlan
from ..._costs.matrices import (
    Matrix,
    PairCosts,
    entries_at,
    held,
    least_cost,
    ordinary_cost,
    row_transform,
)
from ..._costs.patterns import allowed_pairs, bordered, embedded, sparse_plan
from ..._math.arrays import Floats, Indices, PlanEntries
from ..._math.leftovers import residue_worth
from ..._math.rounding import MASS_ROUNDING, corrected_plan, rounded_down
from ..._runtime.gap import uncrossed
from ..._runtime.native import kernels
from ..._runtime.run import Run
from .decomposition import Decomposition
from .geometric import geometric_simplex, seconds_to_finish
from .simplex import Simplex, advance
from .vertex import Vertex, refined

_MOST_REFINED_PAIRS = 2 * 10**7
Cut: TypeAlias = tuple[NDArray[np.bool_], NDArray[np.bool_]]  # the atoms that may keep mass


@dataclass(frozen=True)
class Moved:
    """A plan that may leave mass behind, on the atoms that can move any."""

    status: str
    plan: Matrix | GibbsPlan
    value: float
    f: Floats
    g: Floats
    penalty: float
    lower: float | None = None
    upper: float | None = None
    duals: tuple[Floats, Floats] | None = None  # that prove `lower`, free of the penalty's size
    marginal_error: float | None = None
    marginals: tuple[Floats, Floats] | None = None  # of a plan that is not stored
    scaled_down: float = 0.0  # reg * sum(P log P) less that of exp((f + g - cost) / reg)
    spare: NDArray[np.bool_] | None = None  # sources whose partners are all full, in a fullest plan

    def on_atoms(self, rows: Indices, columns: Indices, shape: tuple[int, int]) -> "Moved":
        """With its plan among more atoms, of which these are its own."""
        if not isinstance(self.plan, GibbsPlan):
            return replace(self, plan=embedded(self.plan, rows, columns, shape))
        f, g, sent, received = (np.full(n, fill) for fill in (-np.inf, 0.0) for n in shape)
        f[rows], g[columns] = self.plan.f, self.plan.g
        sent[rows], received[columns] = self.sums()
        return replace(self, plan=replace(self.plan, f=f, g=g), marginals=(sent, received))

    def sums(self) -> tuple[Floats, Floats]:
        """What each source sends, and what each target receives."""
        if isinstance(self.plan, GibbsPlan):
            assert self.marginals is not None
            return self.marginals
        return np.asarray(self.plan.sum(1)), np.asarray(self.plan.sum(0))


def nothing_moved(
    status: str, shape: tuple[int, int], price: float | None, least: float | None
) -> Moved:
    """`least` bounds the cost of what should have moved; None if the method has no bounds."""
    f, g = np.zeros(shape[0]), np.zeros(shape[1])
    upper = None if least is None else 0.0 if status == "optimal" else math.inf
    return Moved(status, sparse.csr_array(shape), 0.0, f, g, price or 0.0, least, upper, (f, g))


def move_exactly(run: Run, pairs: PairCosts, a: Floats, b: Floats, price: float | None) -> Moved:
    """A price far above the costs would swamp their digits, so the fullest plan is tried first."""
    if price is not None and price <= 1e4 * ordinary_cost([pairs]):
        return at_price(run, pairs, a, b, price)[0]
    found, (spare_rows, spare_columns) = at_price(run, pairs, a, b, None)
    if price is None:
        return found
    if found.penalty > price and found.status == "optimal":
        return at_price(run, pairs, a, b, price)[0]
    # More penalty moves no more mass: it raises the potentials on one side of a minimum cut.
    rise = price - found.penalty
    f = found.f + np.where(spare_rows, rise, -rise)
    g = found.g + np.where(spare_columns, rise, -rise)
    return replace(found, f=f, g=g, penalty=price)


def at_price(
    run: Run, pairs: PairCosts, a: Floats, b: Floats, price: float | None
) -> tuple[Moved, Cut]:
    if isinstance(pairs, Geometry):
        return _by_geometry(run, pairs, a, b, price)
    return _by_matrix(run, pairs, a, b, price)


def _by_matrix(
    run: Run, matrix: Matrix, a: Floats, b: Floats, price: float | None
) -> tuple[Moved, Cut]:
    most, cut = 0.0, (np.zeros(len(a), bool), np.zeros(len(b), bool))
    if price is None:
        parts = Decomposition.of(matrix, a, b)
        most, cut = parts.most, (parts.of_rows == 0, parts.of_columns != 0)
    simplex = kernels.NetworkSimplex(held(matrix), a, b, 0.0, run.threads)
    stranded = max(min(a.sum(), b.sum()) - most, 0)
    simplex.allow_blocking(math.inf if price is None else 2 * price, stranded)
    status = _pivot(run, simplex)
    whole = status == "optimal" or price is not None
    spares = None if whole else (float(a.sum()) - most, float(b.sum()) - most)
    found = _read(run, simplex, status, matrix, a, b, spares)
    return replace(found, spare=cut[0] if price is None else None), cut


def _by_geometry(
    run: Run, geometry: Geometry, a: Floats, b: Floats, price: float | None
) -> tuple[Moved, Cut]:
    simplex = geometric_simplex(geometry, a, b, run.tol, None if price is None else 2 * price)
    status = "time_limit"
    with run.working(seconds_to_finish(geometry)):
        status = _pivot(run, simplex)
    simplex.skip_to_finest()
    # Cut short, it does not know how much can move: perhaps nothing.
    spares = None if status == "optimal" or price is not None else (float(a.sum()), float(b.sum()))
    found, (rows, columns) = (
        _read(run, simplex, status, geometry, a, b, spares),
        simplex.spare_side(),
    )
    if found.sums()[0].sum() >= (1 - 1e-13) * min(a.sum(), b.sum()):  # one side is used up
        return found, (np.full(len(a), a.sum() > b.sum()), np.full(len(b), a.sum() <= b.sum()))
    return replace(found, spare=rows == 1 if price is None else None), (rows != 0, columns != 1)


def _pivot(run: Run, simplex: Simplex) -> str:
    before, status = 0, None
    while status is None:
        state = advance(run, simplex)
        _, _, masses, value = simplex.plan()
        steps, before = simplex.pivots() - before, simplex.pivots()
        run.record(value, None, None, steps=steps, transported=float(masses.sum()))
        status = "optimal" if state == "optimal" else run.limit_reached()
    return status


def _read(
    run: Run,
    simplex: Simplex,
    status: str,
    pairs: PairCosts,
    a: Floats,
    b: Floats,
    spares: tuple[float, float] | None,
) -> Moved:
    """`spares` is the mass that a fullest plan leaves on each side, if this plan is not one yet."""
    rows, columns, masses, _ = simplex.plan()
    gain, (u, v) = simplex.price(), simplex.potentials()
    u, v = np.minimum(u, 0), np.minimum(v, gain)  # u + v <= C
    if isinstance(pairs, Geometry) and min(u.min(), v.min()) == -np.inf:  # too light for the kernel
        v[v == -np.inf] = 0
        u = np.minimum(row_transform(pairs, v), 0)
    plan = corrected_plan(rows, columns, masses, entries_at(pairs, rows, columns), a, b)
    left = spares or _spares(plan, a, b)
    found = _bounded(plan, u, v, a, b, left)
    if status == "optimal" and not found.closes(pairs, run.tol):
        found = _refined(found, pairs, a, b, left, run)
    run.zero, lower = found.zero(pairs), found.lower
    if lower > found.value and not spares:  # atoms that are left out count as blocked
        worth = residue_worth(found.plan[:2], found.plan[2], (a, b), (found.u, found.v), faint=True)
        lower = uncrossed(lower, found.value, worth + run.zero)
    return Moved(
        status,
        sparse_plan(*found.plan[:3], (len(a), len(b))),
        found.value,
        u + gain / 2,
        v - gain / 2,
        gain / 2,
        max(lower, min(a.sum(), b.sum()) * least_cost(pairs)),
        math.inf if spares else found.value,
        (found.u, found.v),
    )


def _spares(plan: PlanEntries, a: Floats, b: Floats) -> tuple[float, float]:
    """The mass that stays behind on each side, beyond the rounding of its atoms."""
    left = a - np.bincount(plan[0], plan[2], len(a)), b - np.bincount(plan[1], plan[2], len(b))
    kept, missed = (float(part[part > MASS_ROUNDING * plan[2].sum()].sum()) for part in left)
    return kept, missed


def _bounded(
    plan: PlanEntries, u: Floats, v: Floats, a: Floats, b: Floats, spares: tuple[float, float]
) -> Vertex:
    """With u + v <= C, mass that stays behind saves at most its side's highest potential."""
    return Vertex(
        plan, u, v, rounded_down(a * u, b * v, -spares[0] * u.max(), -spares[1] * v.max())
    )


def stored_if_small(pairs: PairCosts) -> Matrix | None:
    if not isinstance(pairs, Geometry):
        return pairs
    if math.prod(pairs.shape) > _MOST_REFINED_PAIRS:
        return None
    cost, x, y, cutoff = pairs.cost, pairs.x, pairs.y, pairs.cutoff
    return cost_matrix(cost, x, y) if cutoff is None else within_cutoff(cost, x, y, cutoff)


def _refined(
    found: Vertex, pairs: PairCosts, a: Floats, b: Floats, spares: tuple[float, float], run: Run
) -> Vertex:
    """As a balanced problem, with one more atom on each side to take what stays behind."""
    (rows, columns, flows, value), m, n = found.plan, len(a), len(b)
    if (matrix := stored_if_small(pairs)) is None:
        return found
    left = np.r_[a - np.bincount(rows, flows, m), b - np.bincount(columns, flows, n)]
    stay = np.flatnonzero(left > MASS_ROUNDING * flows.sum())
    plan = (
        np.r_[rows, np.minimum(stay, m)],
        np.r_[columns, np.where(stay < m, n, stay - m)],
        np.r_[flows, left[stay]],
        value,
    )
    start = Vertex(
        plan, np.r_[found.u, -found.v.max()], np.r_[found.v, -found.u.max()], found.lower
    )
    better = refined(
        start,
        bordered(allowed_pairs(matrix)),
        np.r_[a, spares[1]],
        np.r_[b, spares[0]],
        run.tol / 2,
        run.threads,
    )
    rows, columns, flows, value = better.plan
    real = (rows < m) & (columns < n)
    plan = rows[real], columns[real], flows[real], value
    return _bounded(plan, better.u[:m], better.v[:n], a, b, _spares(plan, a, b))
