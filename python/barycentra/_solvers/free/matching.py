"""Exact plans from a center of fixed masses to every input."""

import math
from dataclasses import replace
from functools import partial

import numpy as np

from ..._costs.pairs import entries_at
from ..._math.arrays import Floats, PlanEntries, normalised, sums_by
from ..._problems.average import AverageProblem
from ..._runtime.native import size_switch
from ..._runtime.threads import in_threads
from ..flow import Earlier, Vertex, cheapest_plan
from ..line import feasible_plan
from ..solution import Solution

METHOD = "alternating (local)"
_INACTIVE_SHARE = 0.9  # of the radius; a group that pays less keeps its old plans
_THREADED_PAIRS = 5000  # a smaller transport is over before a thread starts
_FIRST_BATCH = 8  # inputs, at least; the mean of fewer is no better a center than one of them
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


def first_plans(problem: AverageProblem, masses: Floats, threads: int, *, drift: bool) -> Solution:
    """With `drift`, for squared cost, the inputs come in doubling batches, and after each the
    points move to the mean of their partners so far. Later inputs then meet a better center."""
    none, count = np.empty(0, np.intp), len(problem.measures)
    plans: list[PlanEntries] = [(none, none, np.empty(0), np.inf)] * count
    weights = normalised(problem.objective.weights)
    state = _holding(problem, masses, plans, weights)
    if not drift or count < 2 * _FIRST_BATCH:
        return _solved(state, list(range(count)), threads)
    ends = count >> np.arange((count // _FIRST_BATCH).bit_length())[::-1]
    shuffled, seen = np.random.default_rng(0).permutation(count), 0.0
    for batch in np.split(shuffled[np.argsort(-weights[shuffled], kind="stable")], ends[:-1]):
        state, seen = _solved(state, batch.tolist(), threads), seen + weights[batch].sum()
        points = state.problem.points + sum(_pull(state, t) for t in batch.tolist()) / seen
        state = replace(state, problem=problem.at(points))
    return moved_to(state, state.problem.points, weights)


def moved_to(state: Solution, points: Floats, weights: Floats) -> Solution:
    """With the old plans, which stay feasible."""
    problem = state.problem.at(points)
    plans = [
        (rows, columns, flows, float(np.sum(flows * entries_at(problem.pairs(t), rows, columns))))
        for t, (rows, columns, flows, _) in enumerate(state.plans)
    ]
    return _holding(problem, state.masses, plans, weights)


def replanned(moved: Solution, before: Solution, threads: int) -> Solution:
    """Inputs that do not decide the value need no new plans."""
    objective = moved.problem.objective
    by_group = objective.by_group(moved.costs)
    near = by_group.max() - (1 - _INACTIVE_SHARE) * abs(by_group.max())
    deciding = (by_group >= near)[objective.groups] & (objective.weights > 0)
    return _solved(moved, np.flatnonzero(deciding).tolist(), threads, before)


def heavy_inputs(state: Solution) -> list[int]:
    return np.flatnonzero((state.weights >= _HEAVY) & (state.weights <= 1 - _HEAVY)).tolist()


def rematched(state: Solution, threads: int) -> Solution:
    """For squared cost. A plan pulls the center toward its own input, and so confirms itself.
    Here the heavy inputs are matched to the mean of the others instead, half of them at a time."""
    problem, weights, heavy = state.problem, state.weights, heavy_inputs(state)
    state = _holding(problem, state.masses, list(state.plans), weights)
    pulls = {t: _pull(state, t) for t in np.flatnonzero(weights).tolist()}

    def rematch(t: int, threads: int) -> Floats:
        others = sum(pull for s, pull in pulls.items() if s != t) / (1 - weights[t])
        pairs = problem.at(problem.points + others).pairs(t)
        state.plans[t] = cheapest_plan(pairs, state.masses, problem.masses[t], threads).plan
        return _pull(state, t)

    for half in (heavy[::2], heavy[1::2]):
        outer, inner = side_by_side(threads, len(half), _largest_pairs(state))
        found = in_threads(partial(rematch, threads=inner), half, outer)
        pulls |= zip(half, found, strict=True)
    return state


def _pull(state: Solution, t: int) -> Floats:
    """From each point to the mean of its partners in an input, times that input's weight."""
    (rows, columns, flows, _), points = state.plans[t], state.problem.points
    steps = flows[:, None] * (state.problem.clouds[t].take(columns, 0) - points.take(rows, 0))
    sums = sums_by(rows, steps, len(points))
    return np.asarray(state.weights[t] * sums / np.maximum(state.masses, 1e-300)[:, None])


def _largest_pairs(state: Solution) -> int:
    return len(state.masses) * max(map(len, state.problem.masses))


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
    outer, inner = side_by_side(threads, len(inputs), _largest_pairs(state))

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
