"""Drives the network simplex kernel under a run's limits."""

from .._arrays import Floats
from .._cost import Matrix, held
from .._errors import InfeasibleError
from .._native import kernels
from .._run import Run
from .vertex import UNLIMITED, Vertex, refined

_PIVOTS_PER_CHECK = 20_000
_VERTEX_TOL = 1e-8  # at this tolerance or a tighter one, the pivots go on to an optimal vertex


def advance(run: Run, simplex: "kernels.NetworkSimplex") -> str:
    """Pivots to the end, or only a little if anything may want to stop the run on the way."""
    budget = min(run.solver.max_iter - run.iterations, UNLIMITED)
    if run.watched or run.tol > _VERTEX_TOL:
        return simplex.advance(min(budget, _PIVOTS_PER_CHECK), 1)
    return simplex.advance(budget, UNLIMITED)


def by_simplex(
    run: Run, matrix: Matrix, a: Floats, b: Floats, slack: float
) -> tuple[str, Vertex | None]:
    """The status, and the best vertex unless the time ran out first."""
    status, simplex, found = "time_limit", None, None
    with run.working():
        simplex = kernels.NetworkSimplex(held(matrix), a, b, slack, run.threads)
        run.reserve(run.seconds / 4)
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


def _pivot_to_the_end(run: Run, simplex: "kernels.NetworkSimplex", total: float) -> str:
    while True:
        state = advance(run, simplex)
        if state == "infeasible":
            raise InfeasibleError(
                f"the forbidden pairs strand {simplex.unplaced_mass():.6g} of the total mass "
                f"{total:.6g}; SupervisedTransport moves what can be moved"
            )
        value, lower = simplex.plan()[3], simplex.lower_bound()
        run.record(value, lower, value, steps=simplex.pivots() - run.iterations)
        if state == "optimal" or (run.tol > _VERTEX_TOL and run.closed(lower, value)):
            return "optimal"
        if (status := run.limit_reached()) is not None:
            return "optimal" if run.closed(lower, value) else status
