"""Moves the points, then the plans, and now and then the masses too. The value never rises."""

import math
from dataclasses import replace
from functools import partial

import numpy as np

from ..._math.arrays import Floats
from ..._problems.average import AverageProblem
from ..._runtime.errors import InfeasibleError
from ..._runtime.machine import fits_in_memory
from ..._runtime.native import size_switch
from ..._runtime.run import Run
from ..estimates import fixed_support
from ..fixed import FixedSupportBarycenter, solve_on_support
from ..solution import Solution
from .bounds import by_moments, by_pairs, transport_work
from .locations import Assignments
from .matching import (
    METHOD,
    first_plans,
    heavy_inputs,
    moved_to,
    refreshed,
    rematched,
    replanned,
    rough_plans,
)

_TRIVIAL_WORK = 8e8  # a solve for the masses that is this small is part of every iteration
_WORK_PER_GAIN = 4e13  # a larger one must gain its work over this, as a share of the value
_FIRST_GAINS = (0.003, 0.03)  # that are expected of it; more with fewer points than an input has
_SLOW = 1e-3  # plain steps that gain less make way for rematching
_BAD_START = (
    "the cost forbids every plan from the points that the support starts at, though other points "
    'may do; pass some as support with method="free", or the default cost\'s result as warm_start'
)


class MassSteps:
    """Decides by estimates, never by the clock, so that a run repeats."""

    def __init__(self, problem: AverageProblem) -> None:
        size = problem.size
        self.work, memory = fixed_support(size, 2)
        self.always = self.work <= size_switch(_TRIVIAL_WORK)
        self.plain_work = sum(transport_work(size.support, n, problem) for n in size.atoms)
        self.expected = _FIRST_GAINS[size.support < max(size.atoms)] * fits_in_memory(memory)

    def pay(self, tol: float) -> bool:
        return self.expected > max(tol, self.work / _WORK_PER_GAIN)

    def are_next(self, plain_gain: float, tol: float) -> bool:
        beats_plain = plain_gain <= tol or self.expected / self.work > plain_gain / self.plain_work
        return self.always or (self.pay(tol) and beats_plain)


def alternate(run: Run, problem: AverageProblem, masses: Floats, *, placed: bool) -> Solution:
    """From the problem's support. `placed` says that its masses are worth finding first."""
    steps, status, is_squared = MassSteps(problem), "time_limit", problem.cost.is_squared_euclidean
    try:
        if steps.always or (placed and steps.pay(run.tol)):
            first: Solution | None = _with_best_masses(run, problem, masses)
        else:
            drift = not placed and is_squared and problem.objective.labels is None
            first = run.try_finishing(
                partial(first_plans, problem, masses, run.threads, drift=drift)
            )
    except InfeasibleError:
        raise InfeasibleError(_BAD_START) from None
    state = first or replace(rough_plans(problem, masses), status="time_limit")
    if state.value == math.inf and state.status != "time_limit":
        raise InfeasibleError(_BAD_START)
    gain, settled, is_distance = np.inf, False, problem.cost.is_distance
    rematch_gain = np.inf if is_squared else 0.0

    def rematch_pays() -> bool:
        return rematch_gain > max(_SLOW / 10, run.tol) and bool(heavy_inputs(state))

    while True:
        run.record(state.value, None, state.value)
        if state.status == "time_limit":
            break
        is_done = settled or (is_distance and state.value == 0)
        if (ended := "converged" if is_done else run.limit_reached()) is not None:
            status = ended
            break
        with_masses, started = steps.are_next(gain, run.tol), run.seconds
        is_slow = not with_masses and gain <= max(_SLOW, run.tol)
        rematch = is_slow and rematch_pays()
        # New plans about double the gain of a move. The first ones may be out of date.
        least_gain = -np.inf if rematch or gain == np.inf else run.tol / 2
        if (trial := _step(run, state, with_masses, rematch, least_gain)) is None:
            break
        gain = (state.value - trial.value) / (abs(state.value) or 1.0)
        state = trial if gain >= 0 else replace(state, status=trial.status)
        if with_masses:
            steps.expected = gain
        rematch_gain = gain if rematch else rematch_gain
        untried = steps.pay(run.tol) or rematch_pays()
        settled = gain <= run.tol and (with_masses or not (untried or rematch))
        run.reserve(run.seconds - started)
    return _with_bound(run, replace(state, status=status, method=METHOD))


def _step(
    run: Run, state: Solution, with_masses: bool, rematch: bool, least_gain: float
) -> Solution | None:
    """None if the time runs out. A move of the points that gains too little is not made."""
    objective = state.problem.objective

    def with_new_plans() -> Solution:
        start = rematched(state, run.threads) if rematch else state
        points, shares = Assignments(start).best_points()
        moved = moved_to(start, points, shares[objective.groups] * objective.weights)
        if state.value - moved.value < least_gain * abs(state.value):
            return replace(state, weights=moved.weights)
        return replanned(moved, start, run.threads)

    if not with_masses:
        return run.try_working(with_new_plans)
    points = run.try_working(lambda: Assignments(state).best_points_all_used())
    return (
        None if points is None else _with_best_masses(run, state.problem.at(points), state.masses)
    )


def _with_best_masses(run: Run, problem: AverageProblem, guess: Floats) -> Solution:
    inner = run.inner(FixedSupportBarycenter(tol=min(1e-8, max(run.tol / 10, 1e-10))))
    return solve_on_support(inner, problem, guess)


def _with_bound(run: Run, state: Solution) -> Solution:
    state = run.try_finishing(partial(refreshed, state, run.threads)) or state
    if not state.problem.cost.is_squared_euclidean:
        return state
    best = by_moments(state.problem, state.weights)
    if not run.closed(best[0], state.value):
        other = run.try_finishing(partial(by_pairs, state.problem, state.weights, run.threads))
        best = max(best, other or best, key=lambda bound: bound[0])
    state = replace(state, lower=best[0], proof=best[1]).reconciled(run.zero)
    return replace(state, status="optimal") if run.closed(state.lower, state.value) else state
