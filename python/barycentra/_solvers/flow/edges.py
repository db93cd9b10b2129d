"""Exact transport at the cost of the distance, as a flow on a network's own edges."""

import math
from functools import partial
from typing import NamedTuple

import numpy as np

from ..._costs.network import OnEdges
from ..._costs.pairs import PointPairs
from ..._math.arrays import Floats, PlanEntries, dot
from ..._math.rounding import corrected_plan, rounded_down
from ..._runtime.errors import InfeasibleError
from ..._runtime.native import kernels
from ..._runtime.run import Run
from .vertex import UNLIMITED, Vertex


class Routed(NamedTuple):
    """A plan, and the lengths of the ways that its entries take. In the end those are shortest."""

    vertex: Vertex
    lengths: Floats
    stranded: int | None  # an atom whose mass finds no way


class EdgeSimplex:
    """`strandable` is the share of the mass that may find no way."""

    def __init__(self, edges: OnEdges, a: Floats, b: Floats, strandable: float) -> None:
        self.edges, self.a, self.b, self.strandable = edges, a, b, strandable
        network, rows, columns = edges
        self.kernel = kernels.EdgeSimplex(
            network.levels, network.numbers[rows], a, network.numbers[columns], b
        )

    def solved(self) -> Routed:
        self.kernel.advance(UNLIMITED, UNLIMITED)
        return self.routed()

    def routed(self) -> Routed:
        """Of the present tree. Its potentials are lowered until no arc is too short for them."""
        (network, sources, sinks), a, b = self.edges, self.a, self.b
        rows, columns, masses, lengths, heights = self.kernel.routes()
        kept, stranded = lengths < np.inf, None
        plan = corrected_plan(rows[kept], columns[kept], masses[kept], lengths[kept], a, b)
        if masses[~kept].sum() > self.strandable * a.sum():
            plan, stranded = (*plan[:3], math.inf), int(rows[np.where(kept, 0, masses).argmax()])
        v = network.lowered(-heights[network.numbers])
        excess = np.bincount(sinks, b, network.size) - np.bincount(sources, a, network.size)
        lower = max(rounded_down(excess * v), 0.0)
        return Routed(Vertex(plan, -v[sources], v[sinks], lower), lengths[kept], stranded)


def move_along_edges(
    run: Run, pairs: PointPairs, edges: OnEdges, a: Floats, b: Floats, strandable: float
) -> tuple[str, Vertex | None]:
    """The status, and the best vertex unless the time ran out before there was a plan."""
    if (simplex := run.try_working(partial(EdgeSimplex, edges, a, b, strandable))) is None:
        return "time_limit", None
    status = run.try_working(partial(_pivot, run, simplex)) or "time_limit"
    if (routed := run.try_finishing(simplex.routed)) is None:
        return "time_limit", None
    (found, lengths, stranded), plan = routed, routed.vertex.plan
    if status == "optimal" and stranded is not None:
        raise InfeasibleError(
            f"the arcs' directions leave no way for the mass at atom {stranded} of the source; "
            "a two-way edge needs an entry for each direction, and SupervisedTransport moves what "
            "can be moved"
        )
    if status == "optimal":
        pairs.cost.remember([(pairs.x.take(plan[0], 0), pairs.y.take(plan[1], 0))], lengths)
    else:
        priced = run.try_finishing(partial(_priced, pairs, plan)) if stranded is None else None
        found = Vertex(priced or (*plan[:3], math.inf), found.u, found.v, found.lower)
    run.record(
        found.value, found.lower, found.value, steps=simplex.kernel.pivots() - run.iterations
    )
    return "optimal" if run.closed(found.lower, found.value) else status, found


def _pivot(run: Run, simplex: EdgeSimplex) -> str:
    kernel = simplex.kernel
    while True:
        budget = min(run.solver.max_iter - run.iterations, UNLIMITED)
        if kernel.advance(budget, 1 if run.watched else UNLIMITED) == "optimal":
            return "optimal"
        if run.solver.callback or run.solver.progress:
            now = simplex.routed().vertex
            run.record(now.value, now.lower, now.value, steps=kernel.pivots() - run.iterations)
        run.iterations = kernel.pivots()
        if status := run.limit_reached():
            return status


def _priced(pairs: PointPairs, plan: PlanEntries) -> PlanEntries:
    pairs.cost.remember([(pairs.x.take(plan[0], 0), pairs.y.take(plan[1], 0))])
    return *plan[:3], dot(plan[2], pairs.at(*plan[:2]))
