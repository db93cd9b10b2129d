"""Drives a network simplex, under a run's limits or to its end."""

import math
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ..._costs.graph import GraphDistance
from ..._costs.pairs import PairCosts, PointPairs
from ..._math.arrays import Floats, PlanEntries
from ..._math.rounding import rounded_down
from ..._runtime.errors import InfeasibleError
from ..._runtime.run import Run
from ..estimates import closing_search_seconds
from ..line import monotone_plan
from .edges import EdgeSimplex
from .geometric import GeometricSimplex, partners
from .paths import PathSimplex
from .scanned import ScannedSimplex
from .simplex import Goal, Simplex
from .vertex import UNLIMITED, Vertex

_VERTEX_TOL = 1e-8  # at this tolerance or a tighter one, the pivots go on to an optimal vertex
_INNER_TOL = 1e-10  # of transports within other solvers, whose own tolerance must have room
_GUESS_ACCURACY = 1e-9  # of the mean cost; a guess need not tell ties apart


class Earlier(NamedTuple):
    """An answer for as many atoms, and the places that its sources had."""

    vertex: Vertex
    sources: Floats | None

    def guess(self, pairs: PairCosts) -> Floats:
        """Of the target's potentials. If the points have moved, the earlier sources price them."""
        plan, u = self.vertex.plan, self.vertex.u
        sources = np.empty(0) if self.sources is None else self.sources
        if not (isinstance(pairs, PointPairs) and pairs.native and sources.shape == pairs.x.shape):
            return self.vertex.v
        takers = partners(*plan[:2], len(u))
        forgiven = _GUESS_ACCURACY * abs(plan[3]) / plan[2].sum()
        before = replace(pairs, x=sources).transposed()
        return before.nearest(np.where(takers < 0, -np.inf, u), takers=takers, forgiven=forgiven)[0]


def simplex_for(
    pairs: PairCosts, a: Floats, b: Floats, goal: Goal, earlier: Earlier | None = None
) -> Simplex:
    kind = Simplex
    if isinstance(pairs, PointPairs) and not (goal.gain == math.inf and pairs.is_screened()):
        kind = GeometricSimplex if pairs.native else ScannedSimplex
        kind = PathSimplex if isinstance(pairs.cost, GraphDistance) else kind
    simplex = kind(pairs, a, b, goal)
    if earlier is not None and np.isfinite(v := earlier.guess(pairs)).all():
        simplex.start_from(earlier.vertex.plan, v)
    return simplex


def _closing_seconds(pairs: PairCosts) -> float:
    if not (isinstance(pairs, PointPairs) and pairs.native):
        return 0.0
    return closing_search_seconds(
        pairs.shape, pairs.x.shape[1], squared=pairs.cost.is_squared_euclidean
    )


def pivot(run: Run, simplex: Simplex) -> str:
    """Until the end or a limit; returns the status."""
    status = run.try_working(partial(_pivot, run, simplex), _closing_seconds(simplex.pairs))
    return status or "time_limit"


def _pivot(run: Run, simplex: Simplex) -> str:
    is_whole, is_loose = simplex.goal.gain == math.inf, run.tol > _VERTEX_TOL
    while True:
        budget = min(run.solver.max_iter - run.iterations, UNLIMITED)
        state = simplex.advance(budget, briefly=run.watched or is_loose)
        if state == "infeasible":
            raise stranding(simplex.kernel.unplaced_mass(), float(simplex.a.sum()))
        (_, _, masses, value), lower = simplex.kernel.plan(), simplex.lower_bound()
        if is_whole:
            run.record(value, lower, value, steps=simplex.new_pivots())
        else:
            run.record(
                value, None, None, steps=simplex.new_pivots(), transported=float(masses.sum())
            )
        status, is_closed = run.limit_reached(), is_whole and run.closed(lower, value)
        if state == "optimal" or (is_closed and (is_loose or status)):
            return "optimal"
        if status is not None:
            return status


def move_all(
    run: Run,
    pairs: PairCosts,
    a: Floats,
    b: Floats,
    strandable: float,
    earlier: Earlier | None = None,
) -> tuple[str, Vertex | None]:
    """The status, and the best vertex unless the time ran out before there was a plan."""
    start = partial(
        simplex_for, pairs, a, b, Goal(run.tol, run.threads, strandable=strandable), earlier
    )
    if (simplex := run.try_working(start, _closing_seconds(pairs))) is None:
        return "time_limit", None
    if not isinstance(pairs, PointPairs):
        run.reserve(run.seconds / 4)  # the potentials take a pass over the matrix
    status = pivot(run, simplex)
    if (plan := run.try_finishing(simplex.plan)) is None:
        return "time_limit", None
    if (found := run.try_finishing(partial(simplex.vertex, plan))) is None:
        return "time_limit", Vertex.unproven(plan, pairs, a)
    if status == "optimal" and not run.closed(found.lower, found.value):
        if (better := run.try_finishing(partial(simplex.refined, found))) is None:
            return "time_limit", found
        found, run.zero = better, better.zero(pairs)
        if found.lower < 0 <= found.value:  # rounding may have taken it below the least cost
            found = found.joined(Vertex.unproven(found.plan, pairs, a))
    last, bounds = run.history[-1] if run.history else None, (found.lower, found.value)
    if not (last and (last.gap <= run.tol or (last.lower_bound, last.value) == bounds)):
        run.record(found.value, *bounds, steps=simplex.new_pivots())
    return "optimal" if run.closed(found.lower, found.value) else status, found


def cheapest_plan(
    pairs: PairCosts, a: Floats, b: Floats, threads: int, earlier: Earlier | None = None
) -> Vertex:
    """With no limit but the deadline. Its value is infinite if forbidden pairs strand mass."""
    if isinstance(pairs, PointPairs):
        pairs = replace(pairs, threads=threads)
        if pairs.cost.is_sortable(pairs.x):
            plan, (_, v) = monotone_plan(pairs, a, b)
            # Sums along the staircase drift, and here they are the proof.
            u = pairs.nearest(v, takers=partners(plan[1], plan[0], len(b)))[0]
            return Vertex(plan, u, v, rounded_down(a * u, b * v))
        if edges := pairs.on_edges():
            return EdgeSimplex(edges, a, b, _INNER_TOL).solved().vertex
        if not (pairs.is_large() or pairs.is_screened()):
            pairs = pairs.stored()
        elif not isinstance(pairs.cost, GraphDistance):
            pairs = pairs.searchable()
    goal = Goal(_INNER_TOL, threads, strandable=_INNER_TOL)
    simplex = simplex_for(pairs, a, b, goal, earlier if isinstance(pairs, PointPairs) else None)
    simplex.advance()
    return simplex.refined(simplex.vertex(simplex.plan()))


def fullest_plan(pairs: PairCosts, a: Floats, b: Floats) -> PlanEntries:
    """The cheapest of those that move the most, with no limit but the deadline."""
    if isinstance(pairs, PointPairs):
        pairs = pairs.searchable() if pairs.is_large() and pairs.native else pairs.stored()
    simplex = simplex_for(pairs, a, b, Goal(_INNER_TOL, getattr(pairs, "threads", 1), None))
    simplex.advance()
    return simplex.plan()


def stranding(stranded: float, total: float) -> InfeasibleError:
    return InfeasibleError(
        f"the forbidden pairs leave {stranded:.6g} of the total mass {total:.6g} with nowhere to "
        "go; SupervisedTransport moves what can be moved"
    )
