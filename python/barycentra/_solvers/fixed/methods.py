"""Solves a problem on one support, and holds the answer in the user's numbering."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ..._costs.matrices import densified
from ..._costs.pairs import PairCosts, stored
from ..._math.arrays import Floats, Indices, costs_of, normalised, scattered
from ..._problems.active import ActivePart
from ..._problems.average import AverageProblem
from ..._problems.objective import Objective
from ..._runtime.errors import InfeasibleError
from ..._runtime.machine import fits_in_memory
from ..._runtime.native import size_switch
from ..._runtime.run import Run
from ..estimates import EDGE_STEPS, fixed_support
from ..flow import cheapest_plan
from ..line import center_on_support, recorded, rough_barycenter
from ..solution import Dual, Primal, Solution, plainest_dual
from .choice import (
    TIGHT_TOL,
    UsualTol,
    exact_size,
    interior_point,
    is_mostly_empty,
    planned,
    steps_worth,
)
from .edge_flows import EdgeFlows, Layout
from .halpern import Halpern, Search
from .incumbent import Incumbent
from .interior_point import LinearProgram
from .potentials import whole_potentials
from .screening import Screening, is_worth_screening
from .supervised_halpern import require_reach

_MOST_RETRY_WORK = 2.4e12  # to close the gap that sorting has left, which is only rounding
_USEFUL_SHARE = 0.9  # of the rows; with more, copying the costs takes longer than pruning saves
_FEW_ROWS = 200  # that are not worth pruning


def solve_on_support(
    run: Run, problem: AverageProblem, guess: Floats | None, algorithm: str = "auto"
) -> Solution:
    problem.require_balance()
    return _by_best_method(run, problem, guess, algorithm).reconciled(run.zero)


def _by_best_method(
    run: Run, problem: AverageProblem, guess: Floats | None, algorithm: str
) -> Solution:
    """A line goes to the interior-point method only if sorting leaves a gap."""
    is_sortable = problem.cost.is_sortable(problem.support.points)
    if is_sortable and (found := run.try_finishing(partial(center_on_support, run, problem))):
        found = recorded(run, found)
        if (
            found.status != "stalled"
            or fixed_support(problem.size, run.threads).work > _MOST_RETRY_WORK
        ):
            return found
        return min(
            _by_interior_point(run, problem, found.masses), found, key=lambda s: s.value - s.lower
        )
    if run.plain and fits_in_memory(interior_point(problem).memory):
        algorithm = "interior-point"
    size, solve = planned(problem, run.tol, algorithm), partial(_by_one_method, algorithm=algorithm)
    if run.seconds_left > 0 or not is_sortable:
        run.admit(size, str(problem))
    screened = None
    if run.seconds_left > 0 and not run.plain and is_worth_screening(problem, size, run.tol):
        screened = Screening(run, problem, solve).center(guess)
    return screened or solve(run, problem, guess)


def _by_one_method(
    run: Run, problem: AverageProblem, guess: Floats | None, algorithm: str
) -> Solution:
    """The interior-point method takes over where the first-order one is slow."""
    if not (size := planned(problem, run.tol, algorithm)).steps:
        return _by_interior_point(run, problem, guess)
    most_steps = steps_worth(problem, size) if algorithm == "auto" else math.inf
    status, primal, dual = _by_halpern(run, problem, most_steps)
    found = replace(_whole(problem, status, primal, dual), method="halpern")
    if status != "stalled" or most_steps == math.inf:
        return found
    run.announce(exact_size(problem), str(problem))
    second = _by_interior_point(run, problem, guess)
    return replace(found.joined(second), status=second.status, method=second.method)


def _by_halpern(
    run: Run, problem: AverageProblem, most_steps: float
) -> tuple[str, Primal | None, Dual | None]:
    if layout := Layout.of(problem):
        flows = run.try_working(partial(EdgeFlows, run, problem, layout, EDGE_STEPS * most_steps))
        return flows.solve() if flows else ("time_limit", None, None)
    reach = partial(require_reach, run, problem, most_steps)
    method = Halpern(
        run, Search.of(problem, run.threads), most_steps, partial(_exactly, run), reach
    )
    status, best = method.solve(), method.best
    return (status, best.primal(), best.dual()) if best else (status, None, None)


def _exactly(run: Run, problem: AverageProblem) -> Solution:
    inner = run.uncounted()
    inner.tol = TIGHT_TOL
    return _by_interior_point(inner, problem, None)


def _by_interior_point(run: Run, problem: AverageProblem, guess: Floats | None) -> Solution:
    if isinstance(run.solver.tol, UsualTol):
        run.tol = TIGHT_TOL
    primal, dual, status = None, None, "time_limit"
    if started := run.try_working(partial(_start, run, problem)):
        pairs, part, best = started
        first = (
            normalised(guess[part.rows]) if guess is not None and guess[part.rows].any() else None
        )
        status = LinearProgram(run, best).solve(first)
        if best.plans:
            primal = run.try_finishing(partial(_primal, run, problem, pairs, part, best))
        dual = run.try_finishing(partial(_dual, problem, pairs, part, best))
    return _whole(problem, status if primal and dual else "time_limit", primal, dual)


def _whole(
    problem: AverageProblem, status: str, primal: Primal | None, dual: Dual | None
) -> Solution:
    """What the run has not come to is filled in roughly."""
    if primal is None or dual is None or status == "time_limit":
        rough = rough_barycenter(problem)
        primal = min(
            primal or rough,
            rough,
            key=lambda p: problem.objective.value(costs_of(p[1])),
        )
    lower, weights, potentials = dual or plainest_dual(problem, problem.least_cost())
    return Solution(problem, status, lower, *primal, weights, potentials)


def _start(
    run: Run, problem: AverageProblem
) -> tuple[Sequence[PairCosts], ActivePart[PairCosts], Incumbent]:
    """All the costs; and the part of them that counts, of the inputs with weight."""
    objective, rows, inputs = problem.objective, None, range(len(problem.measures))
    pairs: Sequence[PairCosts] = (
        list(map(problem.pairs, inputs)) if is_mostly_empty(problem) else problem.dense_costs(run)
    )
    counted = np.flatnonzero(objective.weights).tolist()
    costs, masses = [pairs[t] for t in counted], [problem.masses[t] for t in counted]
    if problem.cost.is_prunable and problem.support.size > size_switch(_FEW_ROWS):
        atoms = np.concatenate([problem.clouds[t][problem.masses[t] > 0] for t in counted])
        rows = _useful_rows(problem.points, atoms)
    part = ActivePart.of(
        costs, masses, rows, may_forbid=not problem.cost.is_distance, prepare=stored
    )
    if stranded := part.stranded(masses):
        raise InfeasibleError(
            f"atom {stranded[1]} of inputs[{counted[stranded[0]]}] has no allowed pair with a "
            "support point that every input can reach; SupervisedBarycenter moves what can be moved"
        )
    own = Objective(objective.weights[counted], objective.groups[counted], objective.labels)
    matrices = [densified(stored(cost)) for cost in part.costs]
    return pairs, part, Incumbent(matrices, part.masses, own, part.forbids)


def _primal(
    run: Run,
    problem: AverageProblem,
    pairs: Sequence[PairCosts],
    part: ActivePart[PairCosts],
    best: Incumbent,
) -> Primal:
    center = scattered(best.masses, part.rows, problem.support.size, 0.0)
    own = (
        (part.rows[p[0]], kept[p[1]], p[2], p[3])
        for kept, p in zip(part.columns, best.plans, strict=True)
    )
    inputs = zip(problem.objective.weights, pairs, problem.masses, strict=True)
    return center, [
        next(own) if weight else cheapest_plan(cost, center, atoms, run.threads).plan
        for weight, cost, atoms in inputs
    ]


def _dual(
    problem: AverageProblem,
    pairs: Sequence[PairCosts],
    part: ActivePart[PairCosts],
    best: Incumbent,
) -> Dual:
    objective = problem.objective
    weights = normalised(best.group_weights)[objective.groups] * objective.weights
    counted = np.flatnonzero(objective.weights)
    return (
        best.lower,
        weights,
        whole_potentials(best, pairs, problem.masses, weights, part.rows, counted),
    )


def _useful_rows(support: Floats, atoms: Floats) -> Indices:
    """A point outside the atoms' box is of no use if the box's nearest point is on offer too."""
    nearest = support.clip(atoms.min(0), atoms.max(0)) + 0.0
    inside = (nearest == support).all(1)
    places = np.unique(nearest, axis=0, return_inverse=True)[1].ravel()
    useful = inside | ~np.isin(places, places[inside])
    return np.flatnonzero(useful) if useful.mean() < _USEFUL_SHARE else np.arange(len(support))
