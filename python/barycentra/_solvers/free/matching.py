"""Exact plans from a center of fixed masses to every input."""

import math
from dataclasses import replace

import numpy as np

from ..._costs.pairs import entries_at
from ..._math.arrays import Floats, PlanEntries, normalised
from ..._problems.average import AverageProblem
from ..._runtime.native import size_switch
from ..._runtime.threads import in_threads
from ..flow import Earlier, Vertex, cheapest_plan
from ..line import feasible_plan
from ..solution import Solution

METHOD = "alternating (local)"
_INACTIVE_SHARE = 0.9  # of the radius; a group that pays less keeps its old plans
_THREADED_PAIRS = 5000  # a smaller transport is over before a thread starts
_HEAVY = 0.1  # the least weight with which an input pulls the center enough to confirm itself


def side_by_side(threads: int, problems: int, pairs: float) -> tuple[int, int]:
    """How many transports run at once, and the threads of each."""
    outer = min(threads, max(problems, 1)) if pairs > size_switch(_THREADED_PAIRS) else 1
    return outer, threads // outer


def rough_plans(problem: AverageProblem, masses: Floats) -> Solution:
    """For the price of a sort."""
    inputs = enumerate(zip(problem.clouds, problem.masses, strict=True))
    plans = [feasible_plan(problem.pairs(t), problem.points, y, masses, b) for t, (y, b) in inputs]
    return _holding(problem, masses, plans, normalised(problem.objective.weights))


def first_plans(problem: AverageProblem, masses: Floats, threads: int) -> Solution:
    none, count = np.empty(0, np.intp), len(problem.measures)
    plans: list[PlanEntries] = [(none, none, np.empty(0), np.inf)] * count
    empty = _holding(problem, masses, plans, normalised(problem.objective.weights))
    return _solved(empty, list(range(count)), threads)


def moved_to(state: Solution, points: Floats, weights: Floats, threads: int) -> Solution:
    """The old plans stay feasible, so inputs that do not decide the value need no new ones."""
    problem, objective = state.problem.at(points), state.problem.objective
    plans = [
        (rows, columns, flows, float(np.sum(flows * entries_at(problem.pairs(t), rows, columns))))
        for t, (rows, columns, flows, _) in enumerate(state.plans)
    ]
    now = _holding(problem, state.masses, plans, weights)
    by_group = objective.by_group(now.costs)
    near = by_group.max() - (1 - _INACTIVE_SHARE) * abs(by_group.max())
    deciding = (by_group >= near)[objective.groups] & (objective.weights > 0)
    return _solved(now, np.flatnonzero(deciding).tolist(), threads, state)


def rematched(state: Solution, threads: int) -> Solution:
    """For squared cost. A plan pulls the center toward its own input, and so confirms itself.
    Here each heavy input in turn is matched to the mean of the others instead."""
    problem, weights, plans = state.problem, state.weights, list(state.plans)
    points = problem.points

    def pull(t: int) -> Floats:
        rows, columns, flows, _ = plans[t]
        steps = flows[:, None] * (problem.clouds[t][columns] - points[rows])
        sums = np.column_stack([np.bincount(rows, part, len(points)) for part in steps.T])
        return np.asarray(weights[t] * sums / np.maximum(state.masses, 1e-300)[:, None])

    move = np.sum([pull(t) for t in np.flatnonzero(weights).tolist()], 0)
    for t in np.flatnonzero((weights >= _HEAVY) & (weights <= 1 - _HEAVY)).tolist():
        move -= pull(t)
        others = problem.at(points + move / (1 - weights[t])).pairs(t)
        plans[t] = cheapest_plan(others, state.masses, problem.masses[t], threads).plan
        move += pull(t)
    return _holding(problem, state.masses, plans, weights)


def refreshed(state: Solution, threads: int) -> Solution:
    parts = enumerate(zip(state.plans, state.potentials, strict=True))
    stale = [t for t, (plan, (f, g)) in parts if plan[3] and not (f.any() or g.any())]
    return _solved(state, stale, threads)


def _holding(
    problem: AverageProblem, masses: Floats, plans: list[PlanEntries], weights: Floats
) -> Solution:
    """A plan that may be out of date has no potentials: they are all 0."""
    potentials = [(np.zeros(len(masses)), np.zeros(len(m))) for m in problem.measures]
    return Solution(problem, "converged", -math.inf, masses, plans, weights, potentials, METHOD)


def _solved(
    state: Solution, inputs: list[int], threads: int, before: Solution | None = None
) -> Solution:
    problem, masses = state.problem, state.problem.masses
    outer, inner = side_by_side(threads, len(inputs), len(state.masses) * max(map(len, masses)))

    def solve(t: int) -> Vertex:
        earlier = None
        if before is not None and before.method == METHOD and before.potentials[t][0].any():
            earlier = Earlier(
                Vertex(before.plans[t], *before.potentials[t], 0.0), before.problem.points
            )
        return cheapest_plan(problem.pairs(t), state.masses, masses[t], inner, earlier)

    plans, potentials = list(state.plans), list(state.potentials)
    for t, found in zip(inputs, in_threads(solve, inputs, outer), strict=True):
        plans[t] = min(found.plan, plans[t], key=lambda plan: plan[3])
        potentials[t] = found.u, found.v
    return replace(state, plans=plans, potentials=potentials)
