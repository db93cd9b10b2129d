"""Moves the points, then the plans, and now and then the masses too. The value never rises."""

from dataclasses import replace

import numpy as np

from ..._costs.formula import SQUARED_EUCLIDEAN
from ..._math.arrays import Floats
from ..._runtime.machine import fits_in_memory
from ..._runtime.native import size_switch
from ..._runtime.run import Run
from ..estimates import fixed_support
from ..fixed import FixedSupportBarycenter, solve_layout
from ..solution import Solution
from .bounds import by_moments, by_pairs, transport_work
from .locations import Assignments
from .matching import METHOD, Matcher

_TRIVIAL_WORK = 8e8  # a solve for the masses that is this small is part of every iteration
_WORK_PER_GAIN = 4e13  # a larger one must gain its work over this, as a share of the value
_SLOW = 1e-3  # plain steps that gain less make way for rematching


class MassSteps:
    """Decides by estimates, never by the clock, so that a run repeats."""

    def __init__(self, inputs: Matcher, points: Floats) -> None:
        size = inputs.layout(points).size()
        self.work, memory = fixed_support(size, 2)
        self.always = self.work <= size_switch(_TRIVIAL_WORK)
        self.plain_work = sum(transport_work(len(points), n, inputs) for n in size.atoms)
        # With fewer points than an input has, their masses matter more.
        self.expected = (0.03 if len(points) < max(size.atoms) else 0.003) * fits_in_memory(memory)

    def pay(self, tol: float) -> bool:
        return self.expected > max(tol, self.work / _WORK_PER_GAIN)

    def are_next(self, plain_gain: float, tol: float) -> bool:
        beats_plain = plain_gain <= tol or self.expected / self.work > plain_gain / self.plain_work
        return self.always or (self.pay(tol) and beats_plain)


def alternate(
    run: Run, inputs: Matcher, points: Floats, masses: Floats, *, placed: bool
) -> Solution:
    """`placed` says that the points were chosen, so that their masses are worth finding first."""
    steps, state, status = MassSteps(inputs, points), None, "time_limit"
    if steps.always or (placed and steps.pay(run.tol)):
        state = _with_best_masses(run, inputs, points, masses)
    else:
        with run.finishing():
            state = inputs.first(points, masses)
    state = state or replace(inputs.rough(points, masses), status="time_limit")
    gain, settled = np.inf, False
    rematch_gain = np.inf if inputs.cost == SQUARED_EUCLIDEAN else 0.0
    while True:
        run.record(state.value, None, state.value, steps=min(1, run.solver.max_iter))
        if state.status == "time_limit":
            break
        if (
            ended := "converged" if settled or state.value == 0 else run.limit_reached()
        ) is not None:
            status = ended
            break
        with_masses, started = steps.are_next(gain, run.tol), run.seconds
        rematch = (
            not with_masses
            and gain <= max(_SLOW, run.tol)
            and rematch_gain > max(_SLOW / 10, run.tol)
        )
        if (trial := _step(run, inputs, state, with_masses, rematch)) is None:
            break
        gain = 1 - trial.value / state.value
        state = trial if gain >= 0 else replace(state, status=trial.status)
        if with_masses:
            steps.expected = gain
        rematch_gain = gain if rematch else rematch_gain
        untried = steps.pay(run.tol) or rematch_gain > max(_SLOW / 10, run.tol)
        settled = gain <= run.tol and (with_masses or not (untried or rematch))
        run.reserve(run.seconds - started)
    return _with_bound(run, inputs, replace(state, status=status, method=METHOD))


def _step(
    run: Run, inputs: Matcher, state: Solution, with_masses: bool, rematch: bool
) -> Solution | None:
    points = None
    with run.working():
        state = inputs.rematched(state) if rematch else state
        assignments = Assignments(state)
        moved, shares = assignments.best_points()
        if not with_masses:
            return inputs.moved(
                state, moved, shares[inputs.objective.groups] * inputs.objective.weights
            )
        assignments.reseed_unused(moved)
        points = moved
    return None if points is None else _with_best_masses(run, inputs, points, state.masses)


def _with_best_masses(run: Run, inputs: Matcher, points: Floats, guess: Floats) -> Solution:
    inner = run.inner(FixedSupportBarycenter(tol=min(1e-8, max(run.tol / 10, 1e-10))))
    return solve_layout(inner, inputs.layout(points), inputs.objective, guess)


def _with_bound(run: Run, inputs: Matcher, state: Solution) -> Solution:
    with run.finishing():
        state = inputs.refreshed(state)
    if inputs.cost != SQUARED_EUCLIDEAN:
        return state
    best = by_moments(inputs, state.weights)
    if not run.closed(best[0], state.value):
        with run.finishing():
            best = max(best, by_pairs(inputs, state.weights), key=lambda bound: bound[0])
    state = replace(state, lower=best[0], proof=best[1]).reconciled(run.zero)
    return replace(state, status="optimal") if run.closed(state.lower, state.value) else state
