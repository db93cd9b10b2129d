"""Plain sweeps under Anderson acceleration, for a kernel that offers no Newton steps."""

import math
from collections.abc import Callable

import numpy as np

from ..._math.arrays import Floats, bounded_exp, dot
from ..._runtime.run import Run
from .newton import Newton
from .point_kernel import PointKernel
from .semi_dual import Point, SemiDual
from .stages import Ascent

# x -> the plain step from x, each entry's importance, the residual, and the dual objective
Sweep = Callable[[Floats], tuple[Floats, Floats, float, float]]

_FEW_SWEEPS = 60
_THINNING = 8  # support points for each one in the sample
_MEMORY = 12  # earlier steps; each takes two grids per input


def accelerate(
    run: Run, sweep: Sweep, x: Floats, tol: float, reg: float, patience: float = math.inf
) -> tuple[str, Floats]:
    """Returns the status and the last point that `sweep` saw; "slow" after `patience` steps."""
    last = run.iterations + patience
    started = run.seconds
    step, metric, residual, objective = sweep(x)
    run.reserve(5 * (run.seconds - started))  # this step, a sweep at the final reg, and the costs
    moves, changes = np.empty((2, _MEMORY, len(x)))
    gram, pulls, stored, best = np.zeros((_MEMORY, _MEMORY)), np.zeros(_MEMORY), 0, residual
    while residual > tol:
        if (status := run.limit_reached()) is not None:
            return status, x
        if run.iterations >= last:
            return "slow", x
        trial, used = x + step, min(stored, _MEMORY)
        if stored:
            normal = gram[:used, :used] * (1 + 1e-8 * np.eye(used))
            mix = np.linalg.lstsq(normal, pulls[:used], 1e-13)[0]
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
        weighted = metric * changes[slot]
        gram[slot, :used] = gram[:used, slot] = np.einsum("ij,j", changes[:used], weighted)
        x, (step, _, residual, objective) = trial, outcome
        # The changes' products with the step, which has gained the last of them.
        pulls[:used] += gram[slot, :used]
        pulls[slot] = dot(weighted, step)
        best = min(best, residual)
        run.record(objective, None, None, residual=residual, reg=reg)
    return ("converged" if residual <= tol else "stalled"), x  # it may be NaN


class Sweeps(Ascent):
    """The unknowns are g / reg."""

    rough_tol = 1e-2

    def solve(self, g: Floats, reg: float, scale: float, rough: bool = False) -> tuple[str, Point]:
        self._reg_before = 0.0 if scale else reg  # a cold g lacks the log masses
        return super().solve(g, reg, scale, rough)

    def _maximise(self, g: Floats, *, rough: bool) -> tuple[str, Point]:
        """From stage to stage, a potential keeps its log mass in units of reg."""
        reg = self.dual.reg
        x = (g + (reg - self._reg_before) * self.dual.columns.logs) / reg
        status = self._iterate(x, rough)
        self._reg_before = reg
        return status, self.point

    def _iterate(self, x: Floats, rough: bool) -> str:
        tol = self.rough_tol if rough else self.run.tol
        return accelerate(self.run, self.sweep, x, tol, self.dual.reg)[0]

    def sweep(self, x: Floats) -> tuple[Floats, Floats, float, float]:
        dual, reg = self.dual, self.dual.reg
        self.point = point = dual.evaluate(reg * x, even=True)
        step = dual.column_step(point)
        step /= reg
        step += point.shift
        if not dual.is_free:
            # The slowest mode, f down and g up, leaves the plan alone and has a closed form.
            after = bounded_exp(dual.columns.log_demand(point.g + reg * step)).sum()
            ratio = (float(after) + 1e-300) / (float(point.received.sum()) + 1e-300)
            step += math.log(ratio) / (reg / dual.rows.relaxation + reg / dual.columns.relaxation)
        importance = point.demand / dual.units(point).mean() if dual.is_relaxed else point.demand
        return step, importance, dual.residual(point), point.objective


def swept_start(run: Run, dual: SemiDual, guess: Floats | None, reg: float) -> Floats | None:
    """A start near the optimum, if the inputs share their kernel and a few sweeps get there. With
    so wide a kernel they usually do, and sooner than Newton steps. Without a guess, the first
    sweeps are for a barycenter on a sample of the support."""
    kernel = dual.kernel
    if not (isinstance(kernel, PointKernel) and kernel.is_worth_sharing(reg)):
        return None
    if guess is None:
        sample = SemiDual(kernel.on_some_rows(_THINNING), dual.rows, dual.columns, dual.shares)
        guess = _swept(run, sample, reg * dual.columns.logs, reg, Sweeps.rough_tol).g
    point = _swept(run, dual, guess, reg, run.tol)
    is_near = dual.residual(point) <= max(Sweeps.rough_tol, run.tol)
    is_near = is_near and not dual.has_strays(point, run.tol)
    return point.g if is_near or run.limit_reached() else None


def _swept(run: Run, dual: SemiDual, g: Floats, reg: float, tol: float) -> Point:
    sweeps, dual.reg = Sweeps(run, dual), reg
    accelerate(run, sweeps.sweep, g / reg, tol, reg, _FEW_SWEEPS)
    return sweeps.point


def ascent_for(run: Run, dual: SemiDual) -> Ascent:
    return (Newton if isinstance(dual.kernel, PointKernel) else Sweeps)(run, dual)
