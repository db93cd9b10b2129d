"""Exact transport that may leave mass behind."""

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from .._arrays import Floats, PlanEntries
from .._cost import Matrix, allowed_pairs, entries_at, held, least_cost, ordinary_cost, sparse_plan
from .._native import kernels
from .._proof import MASS_ROUNDING, mended_plan, rounded_down
from .._run import Run
from .decomposition import Decomposition
from .simplex import advance
from .vertex import Vertex, refined


@dataclass(frozen=True)
class Moved:
    """A plan that may leave mass behind, on the atoms that can move any."""

    status: str
    plan: Matrix
    value: float
    f: Floats
    g: Floats
    penalty: float
    lower: float | None = None
    upper: float | None = None
    duals: tuple[Floats, Floats] | None = None  # that prove `lower`, free of the penalty's size
    marginal_error: float | None = None


def nothing_moved(
    status: str, shape: tuple[int, int], price: float | None, least: float | None
) -> Moved:
    """`least` bounds the cost of what should have moved; None if the method has no bounds."""
    f, g = np.zeros(shape[0]), np.zeros(shape[1])
    upper = None if least is None else 0.0 if status == "optimal" else math.inf
    return Moved(status, sparse.csr_array(shape), 0.0, f, g, price or 0.0, least, upper, (f, g))


def move_exactly(run: Run, matrix: Matrix, a: Floats, b: Floats, price: float | None) -> Moved:
    """A price far above the costs would swamp their digits, so the fullest plan is tried first."""
    if price is not None and price <= 1e4 * ordinary_cost([matrix]):
        return _at_price(run, matrix, a, b, price, 0.0)
    parts = Decomposition.of(matrix, a, b)
    found = _at_price(run, matrix, a, b, None, parts.most)
    if price is None:
        return found
    if found.penalty > price and found.status == "optimal":
        return _at_price(run, matrix, a, b, price, 0.0)
    # More penalty moves no more mass: it raises the potentials on one side of a minimum cut.
    rise, spare_rows, spare_columns = (
        price - found.penalty,
        parts.of_rows == 0,
        parts.of_columns != 0,
    )
    f, g = (
        found.f + np.where(spare_rows, rise, -rise),
        found.g + np.where(spare_columns, rise, -rise),
    )
    return replace(found, f=f, g=g, penalty=price)


def _at_price(
    run: Run, matrix: Matrix, a: Floats, b: Floats, price: float | None, most: float
) -> Moved:
    simplex = kernels.NetworkSimplex(held(matrix), a, b, 0.0, run.threads)
    stranded = max(min(a.sum(), b.sum()) - most, 0)
    simplex.allow_blocking(math.inf if price is None else 2 * price, stranded)
    status = None
    while status is None:
        state = advance(run, simplex)
        rows, columns, masses, value = simplex.plan()
        steps = simplex.pivots() - run.iterations
        run.record(value, None, None, steps=max(steps, 0), transported=float(masses.sum()))
        status = "optimal" if state == "optimal" else run.limit_reached()
    gain, (u, v) = simplex.price(), simplex.potentials()
    u, v = np.minimum(u, 0), np.minimum(v, gain)  # u + v <= C
    plan = mended_plan(rows, columns, masses, entries_at(matrix, rows, columns), a, b)
    whole = status == "optimal" or price is not None
    spares = _spares(plan, a, b) if whole else (float(a.sum()) - most, float(b.sum()) - most)
    found = _bounded(plan, u, v, a, b, spares)
    if status == "optimal" and not found.closes(matrix, run.tol):
        found = _refined(found, matrix, a, b, spares, run)
    run.zero = found.zero(matrix)
    return Moved(
        status,
        sparse_plan(*found.plan[:3], (len(a), len(b))),
        found.value,
        u + gain / 2,
        v - gain / 2,
        gain / 2,
        max(found.lower, min(a.sum(), b.sum()) * least_cost(matrix)),
        found.value if whole else math.inf,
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


def _refined(
    found: Vertex, matrix: Matrix, a: Floats, b: Floats, spares: tuple[float, float], run: Run
) -> Vertex:
    """As a balanced problem, with one more atom on each side to take what stays behind."""
    (rows, columns, flows, value), m, n = found.plan, len(a), len(b)
    pairs = allowed_pairs(matrix).tocoo()
    places = np.r_[pairs.row, :m, np.full(n, m)], np.r_[pairs.col, np.full(m, n), :n]
    bordered = sparse.csr_array((np.r_[pairs.data, np.zeros(m + n)], places), (m + 1, n + 1))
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
        start, bordered, np.r_[a, spares[1]], np.r_[b, spares[0]], run.tol / 2, run.threads
    )
    rows, columns, flows, value = better.plan
    real = (rows < m) & (columns < n)
    plan = rows[real], columns[real], flows[real], value
    return _bounded(plan, better.u[:m], better.v[:n], a, b, _spares(plan, a, b))
