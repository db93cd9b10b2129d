"""Exact barycenters and ball centers on a line, for a power of at least 1."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..._math.arrays import Floats, costs_of, dot, normalised
from ..._math.rounding import EPSILON
from ..._problems.average import AverageProblem
from ..._problems.objective import Objective
from ..._results import GlobalProof
from ..._runtime.clock import polled
from ..._runtime.native import kernels
from ..._runtime.run import Run
from ..solution import Solution
from .quantiles import Quantiles, Sorted, atom_masses
from .weights import CuttingPlane, WeightSearch

_Oracle = Callable[[Floats], tuple[Sorted, float]]  # a barycenter, and its excess over the optimum


def free_center(
    run: Run, problem: AverageProblem, admits: Callable[[int], bool]
) -> Solution | None:
    """The optimum over all supports; None if `admits` refuses its number of atoms."""
    cost, objective = problem.cost, problem.objective
    line = Quantiles(problem.measures, cost, run.threads)
    line.require_finite_costs()
    if not admits(len(line.steps)):
        return None

    def barycenter(weights: Floats) -> tuple[Sorted, float]:
        points, excess = kernels.line_points(
            line.inputs, weights, line.steps, cost.power, line.threads
        )
        return (points, line.steps), excess

    status, weights, (dual, excess), center = _optimum(run, line, objective, barycenter)
    masses, plans = line.tuples(center[0])
    costs, potentials = costs_of(plans), line.potentials(center, weights, free=True)
    at_dual = (
        costs
        if center is dual
        else costs_of(line.tuples(dual[0])[1])
        if any(line.light)
        else line.costs(dual)
    )
    return Solution(
        problem.at(center[0][:, None]),
        status,
        _below(float(weights @ at_dual), excess + line.blur(weights, potentials)),
        masses,
        plans,
        weights,
        potentials,
        "sorting",
        GlobalProof(),
    )


def center_on_support(run: Run, problem: AverageProblem) -> Solution:
    """A mixture's lower bound is that of the potentials, which rounding can keep from the value."""
    power, order = problem.cost.power, np.argsort(problem.points[:, 0], kind="stable")
    line, support = Quantiles(problem.measures, problem.cost, run.threads), problem.points[order, 0]
    line.require_finite_costs(support)

    def barycenter(weights: Floats) -> tuple[Sorted, float]:
        return (support, kernels.line_support_levels(line.inputs, weights, support, power)), 0.0

    status, weights, (dual, _), center = _optimum(run, line, problem.objective, barycenter)
    masses, places = atom_masses(center), np.argsort(order)
    potentials = line.potentials(dual, weights, free=False)
    plans = line.plans(center, masses)
    lower = _proven(problem.masses, weights, potentials)
    value = float(weights @ costs_of(plans))
    if center is dual and not run.closed(lower, value):  # then the order is the proof
        lower = max(lower, _below(value, line.blur(weights, potentials)))
    if value == 0:  # zeros prove it exactly, where sums along the line leave rounding
        for t in np.flatnonzero(weights).tolist():
            potentials[t] = np.zeros_like(potentials[t][0]), np.zeros_like(potentials[t][1])
    return Solution(
        problem,
        status,
        lower,
        masses[places],
        [(order[rows], columns, flows, value) for rows, columns, flows, value in plans],
        weights,
        [(f[places], g) for f, g in potentials],
        "sorting",
    )


def recorded(run: Run, solution: Solution) -> Solution:
    """Closes the history with the final bounds, and stops claiming what they do not show."""
    value, first = solution.value, not run.history
    run.record(value, solution.lower, value, steps=None if first else 0)
    if run.closed(solution.lower, value):
        return replace(solution, status="optimal")
    return replace(solution, status="stalled") if solution.status == "optimal" else solution


def _optimum(
    run: Run, line: Quantiles, objective: Objective, barycenter: _Oracle
) -> tuple[str, Floats, tuple[Sorted, float], Sorted]:
    """The status, the inputs' dual weights, their barycenter, and the center."""
    if (groups := int(objective.groups.max()) + 1) == 1:
        found = barycenter(objective.weights)
        return "optimal", objective.weights, found, found[0]

    last: tuple[Floats, tuple[Sorted, float]] | None = None

    def spread(shares: Floats) -> Floats:
        return normalised(shares[objective.groups] * objective.weights)

    def cut(shares: Floats) -> CuttingPlane:
        nonlocal last
        last = shares, barycenter(spread(shares))
        costs = objective.by_group(line.costs(last[1][0]))
        return CuttingPlane(shares, costs, _below(float(shares @ costs), last[1][1]))

    def again(known: CuttingPlane) -> tuple[Sorted, float]:
        return (
            last[1]
            if last is not None and known.weights is last[0]
            else barycenter(spread(known.weights))
        )

    search = WeightSearch(run, cut, groups)
    status = run.try_working(search.solve) or "time_limit"
    dual = again(best := search.best)
    parts = [(share, dual[0] if part is best else again(part)[0]) for share, part in search.mixture]
    return status, spread(best.weights), dual, _mixed(parts)


def _mixed(parts: list[tuple[float, Sorted]]) -> Sorted:
    """The centers share their points or their levels. What they agree on stays exact."""
    if len(parts) == 1:
        return parts[0][1]
    points, levels = max(parts, key=lambda part: part[0])[1]
    moves = sum(share * (other[0] - points) for share, other in parts)
    changes = np.rint(sum(share * (other[1] - levels) for share, other in parts)).astype(np.int64)
    return np.maximum.accumulate(points + moves), np.maximum.accumulate(
        (levels + changes).clip(0, levels[-1])
    )


def _below(value: float, excess: float) -> float:
    return max(value * (1 - 1e-13) - 2 * excess, 0.0)


def _proven(
    masses: list[Floats], weights: Floats, potentials: list[tuple[Floats, Floats]]
) -> float:
    gain, level = 0.0, np.zeros(len(potentials[0][0]))
    for weight, atoms, (f, g) in polled(zip(weights, masses, potentials, strict=True)):
        gain += weight * (float(np.sum(atoms * g)) - 16 * EPSILON * dot(atoms, np.abs(g)))
        level += weight * (f - 16 * EPSILON * np.abs(f))
    return max(float(gain) + float(level.min()), 0.0)
