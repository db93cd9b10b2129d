"""Anderson acceleration of a fixed-point iteration."""

import math
from collections.abc import Callable

import numpy as np

from ..._math.arrays import Floats
from ..._runtime.run import Run

# x -> the plain step from x, each entry's importance, the residual, and the dual objective
Sweep = Callable[[Floats], tuple[Floats, Floats, float, float]]

_MEMORY = 12


def accelerate(
    run: Run, sweep: Sweep, x: Floats, tol: float, reg: float, patience: float = math.inf
) -> tuple[str, Floats]:
    """Returns the status and the last point that `sweep` saw; "slow" after `patience` steps."""
    last = run.iterations + patience
    started = run.seconds
    step, importance, residual, objective = sweep(x)
    run.reserve(5 * (run.seconds - started))  # this step, a sweep at the final reg, and the costs
    moves, changes = np.empty((2, _MEMORY, len(x)))
    gram, stored, best = np.zeros((_MEMORY, _MEMORY)), 0, residual
    while residual > tol:
        if (status := run.limit_reached()) is not None:
            return status, x
        if run.iterations >= last:
            return "slow", x
        trial, used = x + step, min(stored, _MEMORY)
        if stored == 0:
            metric = importance
        else:
            normal = gram[:used, :used] * (1 + 1e-8 * np.eye(used))
            pulls = np.einsum("ij,j", changes[:used], metric * step)
            mix = np.linalg.lstsq(normal, pulls, 1e-13)[0]
            leap = np.einsum("i,ij", mix, moves[:used])
            trial -= np.clip(leap, -10, 10, out=leap)
        outcome = sweep(trial)
        if stored and not outcome[2] < 3 * best:  # the leap failed: start over with a plain step
            stored = 0
            trial = x + step
            outcome = sweep(trial)
            best = math.inf
        slot, stored = stored % _MEMORY, stored + 1
        np.subtract(outcome[0], step, out=changes[slot])
        np.add(trial - x, changes[slot], out=moves[slot])
        used = min(stored, _MEMORY)
        if stored == 1:
            metric = outcome[1]
        gram[slot, :used] = gram[:used, slot] = np.einsum(
            "ij,j", changes[:used], metric * changes[slot]
        )
        x, (step, importance, residual, objective) = trial, outcome
        best = min(best, residual)
        run.record(objective, None, None, residual=residual, reg=reg)
    return ("converged" if residual <= tol else "stalled"), x  # it may be NaN
