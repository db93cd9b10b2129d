"""Exact optimal transport between two measures."""

import time
from typing import Any

import numpy as np

from ._arrays import Floats
from ._cost import (
    SQUARED_EUCLIDEAN,
    Cost,
    Matrix,
    as_matrix,
    check_points,
    cost_matrix,
    cost_unit,
    held,
    is_formula,
    is_squared_euclidean,
    paired_costs,
)
from ._errors import InfeasibleError, InputError
from ._measures import Measure, as_measure, located
from ._native import kernels
from ._results import Record, TransportResult
from ._solver import Run, Solver

_TOTALS_TOLERANCE = 1e-6
_UNLIMITED = 2**62
_SMALL_PAIRS = 100_000
_PIVOTS_PER_CHECK = 20_000


class Transport(Solver):
    """Exact optimal transport by the network simplex method, or by sorting on a line.

    Solves  min <C, P>  over  P >= 0  with  P 1 = source masses  and  P' 1 = target masses.

    An iteration is a pivot. The run ends at an optimal vertex, or earlier once the relative gap
    between the bounds is within `tol` (default 1e-12). See `Solver` for the other options.
    """

    _default_tol = 1e-12
    _default_max_iter = _UNLIMITED

    def solve(self, source: Any, target: Any, *, cost: Any = None) -> TransportResult:
        """Moves `source` onto `target`, in their own units of mass.

        Args:
            source, target: `Measure` or `Density`, or mass vectors beside a cost matrix. Their
                totals must agree to 1e-6, relative; the target is scaled to the source's total.
            cost: a `Cost` (default: squared Euclidean), or a dense or SciPy sparse matrix with a
                row per source atom. `inf`, or an entry that is not stored, forbids the pair.

        Raises:
            InfeasibleError: the forbidden pairs leave no plan.
        """
        with Run(self) as run:
            formula = is_formula(cost)
            start = as_measure(source, "source", None if formula else "masses")
            end = as_measure(target, "target", None if formula else "masses")
            supply, demand = start.masses, _balanced(start.masses, end.masses)
            ends: dict[str, Any] = {"source": start, "target": end}
            if formula:
                ground = cost or SQUARED_EUCLIDEAN
                x, y = located({"source": start, "target": end})
                check_points(ground, x, "source.points")
                check_points(ground, y, "target.points")
                if x.shape[1] == 1 and ground.power >= 1:
                    return TransportResult(**_by_sorting(run, ground, x, y, supply, demand), **ends)
                matrix: Matrix = cost_matrix(ground, x, y)
            else:
                matrix = pair_matrix(cost, start, end)
            slack = 0.0 if formula else _rounding_slack(start.masses, end.masses)
            return TransportResult(**_by_simplex(run, matrix, supply, demand, slack), **ends)

    def _solve_at_once(self, problems: list[Any], threads: int) -> list[Any]:
        results: list[Any] = [None] * len(problems)
        if self.callback or self.time_limit is not None or self.max_iter < _UNLIMITED:
            return results
        started = time.perf_counter()
        small = [(k, *found) for k, problem in enumerate(problems) if (found := _small(problem))]
        answers = kernels.transport_batch([arrays for _, arrays, _, _ in small], threads)
        seconds = (time.perf_counter() - started) / max(len(small), 1)
        for (k, _, source, target), answer in zip(small, answers, strict=True):
            if answer is not None:
                plan, u, v, lower, pivots = answer
                value = plan[3]
                shared = {
                    "value": value,
                    "lower_bound": lower,
                    "upper_bound": value,
                    "gap": value and (value - lower) / abs(value),
                    "seconds": seconds,
                }
                results[k] = _assembled(
                    shared,
                    status="optimal",
                    method="network-simplex",
                    iterations=pivots,
                    history=[Record(shared, iteration=pivots)],
                    potentials=(u, v),
                    source=source,
                    target=target,
                    _plan=plan[:3],
                )
        return results


def _assembled(shared: dict[str, Any], **fields: Any) -> TransportResult:
    """Without the frozen class's constructor, which takes as long as a tiny solve."""
    result = object.__new__(TransportResult)
    vars(result).update(shared, **fields)
    return result


def _small(problem: Any) -> tuple[list[Floats], Measure, Measure] | None:
    """The arrays and both ends of a problem that the batch kernel takes; it checks their values."""
    if type(problem) is not dict or len(problem) != 2 + ("cost" in problem):
        return None
    source, target, cost = problem.get("source"), problem.get("target"), problem.get("cost")
    if type(cost) is np.ndarray:
        source, target = _unchecked(source), _unchecked(target)
    if type(source) is not Measure or type(target) is not Measure:
        return None
    a, b, x, y = source.masses, target.masses, source.points, target.points
    if not 0 < len(a) * len(b) <= _SMALL_PAIRS:
        return None
    if type(cost) is np.ndarray:
        fits = cost.shape == (len(a), len(b)) and cost.dtype.kind in "fiu"
        return ([a, b, cost], source, target) if fits else None
    fits = (
        is_squared_euclidean(cost)
        and x is not None
        and y is not None
        and x.shape[1] == y.shape[1] > 1
    )
    return ([a, b, x, y], source, target) if fits and x is not None and y is not None else None


def _unchecked(masses: Any) -> Any:
    if type(masses) is not np.ndarray or masses.ndim != 1 or masses.dtype.kind not in "fiu":
        return masses
    measure, copy = object.__new__(Measure), masses.astype(np.float64)
    copy.setflags(write=False)
    vars(measure).update(points=None, masses=copy)
    return measure


def pair_matrix(cost: Any, source: Measure, target: Measure) -> Matrix:
    matrix = as_matrix(cost, "cost")
    if matrix.shape != (len(source), len(target)):
        raise InputError(
            f"cost has shape {matrix.shape}, but the source has {len(source)} atoms and the "
            f"target {len(target)}"
        )
    return matrix


def _balanced(supply: Floats, demand: Floats) -> Floats:
    given, wanted = float(supply.sum()), float(demand.sum())
    if abs(given - wanted) > _TOTALS_TOLERANCE * max(given, wanted):
        raise InputError(
            f"the source's masses total {given:.10g} and the target's {wanted:.10g}; scale them to "
            "one total, or use SupervisedTransport, which takes any totals"
        )
    return demand * (given / wanted)


def _rounding_slack(supply: Floats, demand: Floats) -> float:
    """The share of the mass that forbidden pairs may strand: what rounding the masses explains."""
    with np.errstate(over="ignore"):
        single = any(np.array_equal(m, m.astype(np.float32)) for m in (supply, demand))
    mismatch = abs(float(demand.sum() / supply.sum()) - 1)
    return max(1e-12, 2 * mismatch, 2.0**-23 if single else 0.0)


def solved_simplex(
    matrix: Matrix, supply: Floats, demand: Floats, threads: int
) -> "kernels.NetworkSimplex":
    simplex = kernels.NetworkSimplex(held(matrix), supply, demand, 1e-10, threads)
    simplex.advance(_UNLIMITED, _UNLIMITED)
    return simplex


def advance(run: Run, simplex: "kernels.NetworkSimplex") -> str:
    """Pivots to the end, or only a little if anything may want to stop the run on the way."""
    budget = min(run.solver.max_iter - run.iterations, _UNLIMITED)
    if run.watched or run.tol > 1e-9:
        return simplex.advance(min(budget, _PIVOTS_PER_CHECK), 1)
    return simplex.advance(budget, _UNLIMITED)


def _by_simplex(
    run: Run, matrix: Matrix, supply: Floats, demand: Floats, slack: float
) -> dict[str, Any]:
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
    return dict(
        **run.finish(status, "network-simplex", value, lower, value),
        _plan=(rows, columns, masses),
        potentials=simplex.potentials(),
    )


def _unit_of(matrix: Matrix) -> float:
    return cost_unit([matrix if isinstance(matrix, np.ndarray) else matrix.data[None, :]])


def _by_sorting(
    run: Run, cost: Cost, x: Floats, y: Floats, supply: Floats, demand: Floats
) -> dict[str, Any]:
    """For a convex cost the monotone plan is optimal, and its staircase gives feasible duals."""
    x_order, y_order = np.argsort(x[:, 0], kind="stable"), np.argsort(y[:, 0], kind="stable")
    steps, masses = kernels.northwest_corner([supply[x_order], demand[y_order]])
    rows, columns = x_order[steps[:, 0]], y_order[steps[:, 1]]
    costs = paired_costs(cost, x[rows], y[columns])
    # Each step changes one of the two indices, so that side's potential takes the change in cost.
    changes = np.diff(costs, prepend=0.0)
    row_steps = np.diff(rows, prepend=-1) != 0
    u, v = np.empty(len(x)), np.empty(len(y))
    u[rows] = np.cumsum(np.where(row_steps, changes, 0))
    v[columns] = costs - u[rows]
    value = float(np.sum(masses * costs))
    run.record(value, value, value)
    used = masses > 0
    return dict(
        **run.finish("optimal", "sorting", value, value, value),
        _plan=(rows[used], columns[used], masses[used]),
        potentials=(u, v),
    )
