"""Exact transport between clouds, with no cost matrix."""

import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from ..._costs.formula import Cost, cost_matrix, is_squared_euclidean
from ..._costs.geometry import Geometry, is_too_large_to_store
from ..._costs.matrices import PairCosts
from ..._costs.patterns import plan_components
from ..._math.arrays import Floats, Integers, PlanEntries
from ..._math.rounding import corrected_plan, has_light_atoms, rounded_down
from ..._runtime.native import kernels
from ..estimates import closing_search_seconds
from ..line import is_sortable, monotone_plan
from .vertex import UNLIMITED, Vertex, cheapest_plan, smallest_potentials

_LEAST_TIGHT_SHARE = 0.7  # of an earlier plan; with less, a start from coarse levels is quicker
_MOST_CHANGED_MASS = 0.05


@dataclass(frozen=True)
class Earlier:
    """An answer for as many atoms. `v` is a guess of the target's potentials now."""

    plan: PlanEntries
    v: Floats

    @classmethod
    def on(
        cls,
        pairs: PairCosts,
        plan: PlanEntries,
        potentials: tuple[Floats, Floats],
        sources: Floats | None,
    ) -> "Earlier":
        """If the points have moved, the earlier sources price the target's new ones."""
        u, v = potentials
        if isinstance(pairs, Geometry) and sources is not None and sources.shape == pairs.x.shape:
            takers = partners(plan[0], plan[1], len(u))
            before = replace(pairs, x=sources).transposed()
            v = before.nearest(
                np.where(takers < 0, -np.inf, u),
                takers=takers,
                forgiven=1e-9 * abs(plan[3]) / plan[2].sum(),
            )[0]
        return cls(plan, v)


def partners(own: Integers, others: Integers, count: int) -> Integers:
    """Per atom, one that it is paired with, or -1."""
    found = np.full(count, -1)
    found[own] = others
    return found


def accuracy_for(tol: float) -> float:
    """The share of the value that the kernel may leave to ties and rounding."""
    return min(max(tol / 20, 1e-14), 1e-11)


def seconds_to_finish(geometry: Geometry) -> float:
    squared = is_squared_euclidean(geometry.cost)
    return closing_search_seconds(geometry.shape, geometry.x.shape[1], squared=squared)


def geometric_simplex(
    geometry: Geometry, a: Floats, b: Floats, tol: float, gain: float | None = math.inf
) -> "kernels.GeometricSimplex":
    """Each unit that moves gains `gain`: inf moves all, and None as much as the pairs permit."""
    price = math.inf if gain is None else gain
    return kernels.GeometricSimplex(
        geometry.formula,
        geometry.x,
        a,
        geometry.y,
        b,
        price,
        gain is None,
        accuracy_for(tol),
        geometry.threads,
    )


def resume(simplex: "kernels.GeometricSimplex", earlier: Earlier, a: Floats, b: Floats) -> None:
    """Starts from an earlier answer, if that is near enough to save time."""
    rows, columns, flows, _ = earlier.plan
    flows = flows * (a.sum() / flows.sum())
    changed = np.abs(np.bincount(rows, flows, len(a)) - a).sum()
    changed += np.abs(np.bincount(columns, flows, len(b)) - b).sum()
    if changed <= _MOST_CHANGED_MASS * a.sum() and np.isfinite(earlier.v).all():
        simplex.resume(earlier.v, rows, columns, flows, _LEAST_TIGHT_SHARE)


def plan_of(
    simplex: "kernels.GeometricSimplex", geometry: Geometry, a: Floats, b: Floats
) -> PlanEntries:
    plan = simplex.plan()
    if has_light_atoms(a) or has_light_atoms(b):
        return corrected_plan(*plan[:3], geometry.at(*plan[:2]), a, b)
    return plan


def vertex_of(
    simplex: "kernels.GeometricSimplex",
    geometry: Geometry,
    plan: PlanEntries,
    a: Floats,
    b: Floats,
    tol: float,
) -> Vertex:
    """Atoms that the kernel has left out get the highest potentials that their pairs allow."""
    u, v = simplex.potentials()
    if plan[3] == 0 or v.max() == -np.inf:
        u, v = np.where(a > 0, 0.0, -np.inf), np.where(b > 0, 0.0, -np.inf)
    if min(u.min(), v.min()) == -np.inf:
        moves = geometry.at(*plan[:2]) > 0
        sent, received = plan[0][moves], plan[1][moves]
        takers = partners(sent, received, len(a)), partners(received, sent, len(b))
        forgiven = accuracy_for(tol) * plan[3] / a.sum()
        # Mass that a metric leaves in place may have any 1-Lipschitz potential, so a small one.
        highest = max(u.max(), -v[v > -np.inf].min()) if geometry.cost.power <= 1 else np.inf
        for rows, columns, cap in ((a > 0, b > 0, highest), (a == 0, b == 0, np.inf)):
            _complete(geometry, u, rows, v, takers, forgiven, cap)
            _complete(geometry.transposed(), v, columns, u, takers[::-1], forgiven, np.inf)
    return Vertex(plan, u, v, max(rounded_down(a * u, b * v), 0.0))


def _complete(
    geometry: Geometry,
    own: Floats,
    among: NDArray[np.bool_],
    known: Floats,
    takers: tuple[Integers, Integers],
    forgiven: float,
    cap: float,
) -> None:
    if len(rows := np.flatnonzero(among & (own == -np.inf))):
        least, takers[0][rows] = geometry.nearest(
            known, rows=rows, takers=takers[1], forgiven=forgiven
        )
        own[rows] = np.minimum(least, cap)


def plan_between(
    cost: Cost,
    x: Floats,
    y: Floats,
    a: Floats,
    b: Floats,
    threads: int,
    before: tuple[Vertex, Floats] | None = None,
) -> Vertex:
    """The optimum, with no limit but the deadline. `before` is the optimum for other sources."""
    if is_sortable(cost, x):
        plan, (u, v) = monotone_plan(cost, x, y, a, b)
        # Sums along the staircase drift, and here they are the proof.
        u = Geometry(cost, x, y, threads).nearest(v, takers=partners(plan[1], plan[0], len(y)))[0]
        return Vertex(plan, u, v, rounded_down(a * u, b * v))
    if not is_too_large_to_store(len(x), *y.shape):
        return cheapest_plan(cost_matrix(cost, x, y), a, b, threads)
    geometry, tol = Geometry(cost, x, y, threads), 1e-10
    geometry.require_solvable()
    simplex = geometric_simplex(geometry, a, b, tol)
    if before is not None:
        last, sources = before
        resume(simplex, Earlier.on(geometry, last.plan, (last.u, last.v), sources), a, b)
    simplex.advance(UNLIMITED, UNLIMITED)
    found = vertex_of(simplex, geometry, plan_of(simplex, geometry, a, b), a, b, tol)
    return resumed_until_closed(found, geometry, a, b, tol)


def resumed_until_closed(
    best: Vertex, geometry: Geometry, a: Floats, b: Floats, tol: float
) -> Vertex:
    """Where potentials are so large that their rounding shows, starts again from smaller ones."""
    last = best
    for attempt in range(3):
        if best.closes(geometry, tol):
            break
        simplex = geometric_simplex(geometry, a, b, tol)
        v = _centred(last, b) if attempt == 1 else smallest_potentials(last, geometry, a, b)[1]
        simplex.resume(v, *last.plan[:3], 0.0)
        simplex.advance(UNLIMITED, UNLIMITED)
        last = vertex_of(simplex, geometry, plan_of(simplex, geometry, a, b), a, b, tol)
        best = best.joined(last)
    return best


def _centred(found: Vertex, b: Floats) -> Floats:
    """The target's potentials, with a mean of 0 on each connected part of the plan."""
    parts = plan_components(*found.plan[:2], (len(found.u), len(b)))[len(found.u) :]
    means = np.bincount(parts, b * found.v) / np.bincount(parts, b).clip(1e-300)
    return np.asarray(found.v - means[parts])
