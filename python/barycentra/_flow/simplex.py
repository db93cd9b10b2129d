"""Drives the network simplex kernel."""

import numpy as np

from .._arrays import Floats, PlanEntries
from .._cost import Matrix, cost_unit, held
from .._errors import InfeasibleError
from .._native import kernels
from .._results import Summary
from .._run import Run

UNLIMITED = 2**62
_PIVOTS_PER_CHECK = 20_000


def solved_simplex(
    matrix: Matrix, supply: Floats, demand: Floats, threads: int
) -> "kernels.NetworkSimplex":
    simplex = kernels.NetworkSimplex(held(matrix), supply, demand, 1e-10, threads)
    simplex.advance(UNLIMITED, UNLIMITED)
    return simplex


def advance(run: Run, simplex: "kernels.NetworkSimplex") -> str:
    """Pivots to the end, or only a little if anything may want to stop the run on the way."""
    budget = min(run.solver.max_iter - run.iterations, UNLIMITED)
    if run.watched or run.tol > 1e-9:
        return simplex.advance(min(budget, _PIVOTS_PER_CHECK), 1)
    return simplex.advance(budget, UNLIMITED)


def by_simplex(
    run: Run, matrix: Matrix, supply: Floats, demand: Floats, slack: float
) -> tuple[Summary, PlanEntries, tuple[Floats, Floats]]:
    simplex = kernels.NetworkSimplex(held(matrix), supply, demand, slack, run.threads)
    status = None
    while status is None:
        state = advance(run, simplex)
        if state == "infeasible":
            raise InfeasibleError(
                f"the forbidden pairs strand {simplex.unplaced_mass():.6g} of the total mass "
                f"{supply.sum():.6g}; SupervisedTransport moves what can be moved"
            )
        rows, columns, masses, value = simplex.plan()
        lower = simplex.lower_bound()
        run.record(value, lower, value, steps=simplex.pivots() - run.iterations)
        if run.closed(lower, value):
            status = "optimal"
        elif state == "optimal":
            # No pivot helps, and the bounds must agree up to the rounding of the costs in use.
            dearest = max(np.abs(matrix[rows, columns]).max(), _unit_of(matrix))
            run.gap_floor = 1e-5 * float(dearest * supply.sum())
            status = "optimal" if (run.gap(lower, value) or 0) <= 1e-8 else "stalled"
        else:
            status = run.limit_reached()
    return (
        run.finish(status, "network-simplex", value, lower, value),
        (rows, columns, masses, value),
        simplex.potentials(),
    )


def _unit_of(matrix: Matrix) -> float:
    return cost_unit([matrix if isinstance(matrix, np.ndarray) else matrix.data[None, :]])
