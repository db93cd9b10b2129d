"""Maximises a semi-dual: Dykstra sweeps, alternating with damped, projected Newton steps."""

import math
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from ..._math.arrays import Floats, dot
from ..._runtime.run import Run
from .semi_dual import Point, SemiDual

_SHRINK = 4.0
_STAGE_TOL = 1e-3


def scale_of_stage(reg: float) -> float:
    """Costs, or errors in the potentials, up to this size are easy."""
    return 30 * reg


def stages(reg: float, scale: float) -> Iterator[float]:
    """Decreasing values of reg, from one at which costs of this scale are easy."""
    count = math.ceil(math.log(max(scale / scale_of_stage(reg), 1), _SHRINK))
    return (reg * _SHRINK**k for k in range(count, -1, -1))


class Newton:
    """`ceiling` is a value that the dual cannot pass if the problem is feasible."""

    def __init__(self, run: Run, dual: SemiDual, ceiling: float = math.inf) -> None:
        self.run, self.dual, self.ceiling = run, dual, ceiling
        self.damping, self._contraction = 1e-2, 1.0
        self._age, self._longest_rebuild, self._has_crawled = 0, 0.0, False
        self._factored_for: NDArray[np.bool_] = np.empty(0, bool)

    def solve(self, g: Floats, reg: float, scale: float, rough: bool = False) -> tuple[str, Point]:
        """The returned point is the last one evaluated, and is at the final reg."""
        for self.dual.reg in stages(reg, scale):
            final = self.dual.reg == reg
            if final or self.run.limit_reached() is None:
                status, point = self._maximise(
                    g, self.run.tol if final and not rough else _STAGE_TOL
                )
                g = point.g
                if status == "infeasible":
                    break
        return status, point

    def residual(self, point: Point) -> float:
        """The mass that is not where optimality demands, as a share of an input's."""
        shortfall = point.demand - point.received
        shortfall[(point.g >= self.dual.caps) & (shortfall > 0)] = 0
        return float((np.abs(shortfall) / self.dual.units(point)).sum()) / len(self.dual.widths)

    def _maximise(self, g: Floats, tol: float) -> tuple[str, Point]:
        dual = self.dual
        started = self.run.seconds
        point = dual.evaluate(np.minimum(g, dual.caps))
        # Stopping takes a step's last sweeps, a kernel at the final reg, and the plans.
        self._longest_rebuild = max(self._longest_rebuild, self.run.seconds - started)
        self.run.reserve(4 * self._longest_rebuild)
        self.damping = max(self.damping, 1e-4)
        best, waited, self._factored_for = math.inf, 0, np.empty(0, bool)
        while (residual := self.residual(point)) > tol:
            if (status := self.run.limit_reached()) is not None:
                return status, point
            if point.objective > self.ceiling:
                return "infeasible", point
            best, waited = (residual, 0) if residual < 0.9 * best else (best, waited + 1)
            if waited > (200 if residual > self._noise(point) else 3):
                return "stalled", point
            point = self._sweep(point)
            if self.residual(point) > max(0.1 * residual, tol):
                point = self._step(point, tol)
            self.run.record(
                point.objective,
                None,
                None,
                residual=self.residual(point),
                reg=dual.reg,
                sweeps=dual.sweeps,
            )
        return ("converged" if residual <= tol else "stalled"), point  # it may be NaN

    def _noise(self, point: Point) -> float:
        """What the rounding of the potentials alone does to the masses."""
        size = dot(np.abs(point.g), point.received.clip(max=point.demand) / self.dual.units(point))
        return 4e-16 * (4 + size / self.dual.reg)

    def _sweep(self, point: Point) -> Point:
        dual = self.dual
        return dual.evaluate(np.minimum(point.g + dual.column_step(point), dual.caps))

    def _step(self, point: Point, tol: float) -> Point:
        dual = self.dual
        gradient = point.demand - point.received
        free = ~((point.g >= dual.caps) & (gradient > 0)) & (point.demand > 0)
        residual = self.residual(point)
        # Solve only as accurately as the last step's success warrants (Eisenstat and Walker).
        accuracy = max(min(0.3, self._contraction / 2), 0.1 * tol / residual, 1e-3)
        direction = dual.reg * self._direction(point, gradient * free, free, accuracy)
        rounding = 1e-15 * (
            dot(np.abs(point.g), dual.weights * point.demand)
            + abs(point.objective)
            + dual.reg * float(dual.units(point).min())
        )
        for attempt in range(6):
            if self.run.seconds_left == 0:
                break
            trial = dual.evaluate(np.minimum(point.g + direction / 3**attempt, dual.caps))
            # Sweeps correct the few atoms at which the linear model overshot.
            for _ in range(1 if dual.kernels.dense() else 4):
                trial = self._sweep(trial)
            gain = trial.objective - point.objective
            # A step too short to show in either is taken, so that the damping falls.
            if gain > rounding or (gain > -rounding and self.residual(trial) < 1.00001 * residual):
                self.damping = min(
                    max(self.damping * (0.2 if attempt == 0 else 2**attempt), 1e-14), 1
                )
                self._contraction = self.residual(trial) / residual
                return trial
        self.damping = min(self.damping * 100, 1)
        return dual.evaluate(point.g)

    def _direction(
        self, point: Point, gradient: Floats, free: NDArray[np.bool_], accuracy: float
    ) -> Floats:
        """Preconditioned conjugate gradients on the free columns; each product is one sweep."""
        dual = self.dual
        damping = self.damping * point.demand
        damped = dual.diagonal(point) + damping
        inverse = free / np.maximum(damped, 1e-300)
        streams = dual.kernels.streams()
        factored = self._has_crawled if streams else not dual.kernels.dense()
        # A factor costs about as much as 15 iterations, so it serves until it has had that many.
        # That of a streamed kernel costs a few, and pays once far atoms slow the iterations down.
        if factored and (streams or self._age > 15 or not np.array_equal(free, self._factored_for)):
            self._age, self._factored_for = 0, free
            ground = damped if streams else np.maximum(dual.grounding(point), 0) + damping
            dual.kernels.factor(dual.tied, dual.scalings, np.where(free, ground, np.inf))
        step, search, unexplained = np.zeros(len(free)), np.zeros(len(free)), gradient.copy()
        goal, previous = accuracy * np.abs(unexplained).sum(), math.inf
        for count in range(300):
            correction = (
                dual.kernels.precondition(unexplained) if factored else unexplained * inverse
            )
            size = dot(dual.weights * unexplained, correction)
            search = correction + size / previous * search
            response = dual.curvature(damped, search)
            response *= free
            energy = dot(dual.weights * search, response)
            if not energy > 0:
                break
            step += size / energy * search
            unexplained -= size / energy * response
            previous = size
            self._age += 1
            if np.abs(unexplained).sum() <= goal or self.run.limit_reached() == "time_limit":
                break
            if streams and not factored and count == 30:
                self._has_crawled = True
                break
        return step
