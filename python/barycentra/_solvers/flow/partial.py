"""Exact transport that may leave mass behind."""

import math
from dataclasses import replace

import numpy as np

from ..._costs.matrices import Matrix
from ..._costs.pairs import PairCosts, PointPairs, least_cost, ordinary_cost, row_transform
from ..._costs.patterns import allowed_pairs, bordered, sparse_plan
from ..._math.arrays import Floats, PlanEntries
from ..._math.leftovers import residue_worth
from ..._math.rounding import MASS_ROUNDING, rounded_down
from ..._runtime.gap import uncrossed
from ..._runtime.run import Run
from ..couplings import CoupledPair
from .driver import pivot, simplex_for
from .simplex import Goal, Simplex
from .vertex import Vertex, refined

_MOST_REFINED_PAIRS = 2 * 10**7  # that are stored, where a search leaves a gap
_HIGH_PRICE = 1e4  # times an ordinary cost, whose digits it begins to swamp


def move_exactly(
    run: Run, pairs: PairCosts, a: Floats, b: Floats, price: float | None
) -> CoupledPair:
    """A price far above the costs would swamp their digits, so the fullest plan is tried first."""
    if price is not None and price <= _HIGH_PRICE * ordinary_cost([pairs]):
        return at_price(run, pairs, a, b, price)[0]
    found, simplex = at_price(run, pairs, a, b, None)
    if price is not None and found.penalty > price and found.status == "optimal":
        return at_price(run, pairs, a, b, price)[0]
    cut = simplex.cut(float(found.sums[0].sum()))
    if price is None:
        return replace(found, spare=cut.spare)
    # More penalty moves no more mass: it raises the potentials on one side of a minimum cut.
    rise = price - found.penalty
    f, g = found.f + np.where(cut.rows, rise, -rise), found.g + np.where(cut.columns, rise, -rise)
    return replace(found, f=f, g=g, penalty=price, spare=cut.spare)


def at_price(
    run: Run, pairs: PairCosts, a: Floats, b: Floats, price: float | None
) -> tuple[CoupledPair, Simplex]:
    """None moves as much as can move."""
    simplex = simplex_for(
        pairs, a, b, Goal(run.tol, run.threads, None if price is None else 2 * price)
    )
    status = pivot(run, simplex)
    (u, v), gain, plan = simplex.potentials(), simplex.kernel.price(), simplex.plan()
    u, v = np.minimum(u, 0), np.minimum(v, gain)  # u + v <= C
    if min(u.min(), v.min()) == -np.inf:  # too light for the kernel
        v[v == -np.inf] = 0
        u = np.minimum(row_transform(pairs, v), 0)
    is_short = status != "optimal" and price is None  # of a fullest plan
    left = (a.sum() - simplex.most, b.sum() - simplex.most) if is_short else _spares(plan, a, b)
    found = _bounded(plan, u, v, a, b, left)
    if status == "optimal" and not found.closes(pairs, run.tol):
        found = _refined(found, pairs, a, b, left, run)
    run.zero, lower = found.zero(pairs), found.lower
    if lower > found.value and not is_short:  # atoms that are left out count as blocked
        worth = residue_worth(found.plan[:2], found.plan[2], (a, b), (found.u, found.v), faint=True)
        lower = uncrossed(lower, found.value, worth + run.zero)
    return CoupledPair(
        sparse_plan(*found.plan[:3], (len(a), len(b))),
        found.value,
        u + gain / 2,
        v - gain / 2,
        status=status,
        penalty=gain / 2,
        lower=max(lower, min(a.sum(), b.sum()) * least_cost(pairs)),
        upper=math.inf if is_short else found.value,
        duals=(found.u, found.v),
    ), simplex


def stored_if_small(pairs: PairCosts) -> Matrix | None:
    if not isinstance(pairs, PointPairs):
        return pairs
    return pairs.stored() if math.prod(pairs.shape) <= _MOST_REFINED_PAIRS else None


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
    better = better.without_last_atoms()
    return _bounded(better.plan, better.u, better.v, a, b, _spares(better.plan, a, b))
