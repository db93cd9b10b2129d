"""Drives the network simplex kernels under a run's limits."""

from typing import TypeAlias

import numpy as np

from ..._costs.geometry import Geometry
from ..._costs.matrices import Matrix, held
from ..._math.arrays import Floats
from ..._runtime.errors import InfeasibleError
from ..._runtime.native import kernels
from ..._runtime.run import Run
from .geometric import (
    Earlier,
    geometric_simplex,
    plan_of,
    resume,
    resumed_until_closed,
    seconds_to_finish,
    vertex_of,
)
from .vertex import UNLIMITED, Vertex, refined

Simplex: TypeAlias = "kernels.NetworkSimplex | kernels.GeometricSimplex"
_PIVOTS_PER_CHECK = 20_000
_VERTEX_TOL = 1e-8  # at this tolerance or a tighter one, the pivots go on to an optimal vertex


def advance(run: Run, simplex: Simplex) -> str:
    """Pivots to the end, or only a little if anything may want to stop the run on the way."""
    budget = min(run.solver.max_iter - run.iterations, UNLIMITED)
    if not (run.watched or run.tol > _VERTEX_TOL):
        return simplex.advance(budget, UNLIMITED)
    in_rounds = isinstance(simplex, kernels.GeometricSimplex)
    return simplex.advance(budget if in_rounds else min(budget, _PIVOTS_PER_CHECK), 1)


def by_simplex(
    run: Run, matrix: Matrix, a: Floats, b: Floats, slack: float, earlier: Earlier | None
) -> tuple[str, Vertex | None]:
    """The status, and the best vertex unless the time ran out first."""
    status, simplex, found = "time_limit", None, None
    with run.working():
        simplex = kernels.NetworkSimplex(held(matrix), a, b, slack, run.threads)
        run.reserve(run.seconds / 4)
        if earlier is not None and np.isfinite(earlier.v).all():
            simplex.start_from(earlier.v)
        status = _pivot_to_the_end(run, simplex, float(a.sum()))
    with run.finishing():
        if simplex is not None:
            found = Vertex.of(simplex, matrix, a, b)
        if found is not None and status == "optimal" and not run.closed(found.lower, found.value):
            status = "time_limit"
            found = refined(found, matrix, a, b, run.tol, run.threads)
            status, run.zero = "optimal", found.zero(matrix)
            run.record(found.value, found.lower, found.value, steps=0)
    return (status if found else "time_limit"), found


def by_geometry(
    run: Run, geometry: Geometry, a: Floats, b: Floats, earlier: Earlier | None
) -> tuple[str, Vertex | None]:
    """The same from coarse to fine. If the time runs out early, a coarse level gives the answer."""
    status, simplex, found = "time_limit", None, None
    with run.working(seconds_to_finish(geometry)):
        simplex = geometric_simplex(geometry, a, b, run.tol)
        if earlier is not None:
            resume(simplex, earlier, a, b)
        status = _pivot_to_the_end(run, simplex, float(a.sum()))
    if simplex is None:
        return status, None
    with run.finishing():
        plan = plan_of(simplex, geometry, a, b)
        found = Vertex(plan, np.zeros(len(a)), np.zeros(len(b)), 0.0)
        reached, status = status, "time_limit"
        simplex.skip_to_finest()
        found = vertex_of(simplex, geometry, plan, a, b, run.tol)
        if reached == "optimal" and not run.closed(found.lower, found.value):
            found = resumed_until_closed(found, geometry, a, b, run.tol)
            run.zero = found.zero(geometry)
        if reached != "optimal" or not run.closed(simplex.lower_bound(), plan[3]):
            run.record(
                found.value, found.lower, found.value, steps=simplex.pivots() - run.iterations
            )
        status = "optimal" if run.closed(found.lower, found.value) else reached
    return (status if found else "time_limit"), found


def stranding(stranded: float, total: float) -> InfeasibleError:
    return InfeasibleError(
        f"the forbidden pairs strand {stranded:.6g} of the total mass {total:.6g}; "
        "SupervisedTransport moves what can be moved"
    )


def _pivot_to_the_end(run: Run, simplex: Simplex, total: float) -> str:
    while True:
        state = advance(run, simplex)
        if state == "infeasible" and isinstance(simplex, kernels.NetworkSimplex):
            raise stranding(simplex.unplaced_mass(), total)
        value, lower = simplex.plan()[3], simplex.lower_bound()
        run.record(value, lower, value, steps=simplex.pivots() - run.iterations)
        if state == "optimal" or (run.tol > _VERTEX_TOL and run.closed(lower, value)):
            return "optimal"
        if (status := run.limit_reached()) is not None:
            return "optimal" if run.closed(lower, value) else status
