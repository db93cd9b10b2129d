"""Maximises a semi-dual: Dykstra sweeps, alternating with damped, projected Newton steps."""

import math

import numpy as np
from numpy.typing import NDArray

from ..._math.arrays import Floats, dot
from ..._runtime.run import Run
from .point_kernel import PointKernel
from .semi_dual import Point, SemiDual
from .stages import Ascent

_FIRST_DAMPING, _LEAST_DAMPING = 1e-2, 1e-14  # of the Hessian, in units of the demand
_SKETCH_TOL = 3e-5  # about as far as its plan is from the true one
_PATIENCE = 200  # steps in which the residual must fall by a tenth; 3 once it is only rounding
_MOST_BACKTRACKS = 6  # of a step, each to a third
_FACTOR_ITERATIONS = 15  # that a factor costs, and that it therefore serves for
_CRAWLING = 30  # iterations, after which a dense or streamed kernel gets a factor too
_COMMON_GROUND = 0.02  # of the mean's stiffness, for the weak ties that only one input has
_MOST_ITERATIONS = 300  # of conjugate gradients; an inexact step is still an ascent


class Newton(Ascent):
    """`ceiling` is a value that the dual cannot pass if the problem is feasible."""

    rough_tol = 1e-3

    def __init__(self, run: Run, dual: SemiDual, ceiling: float = math.inf) -> None:
        super().__init__(run, dual)
        assert isinstance(dual.kernel, PointKernel)
        self.kernel, self.ceiling, self.residual = dual.kernel, ceiling, dual.residual
        self.damping, self._contraction = _FIRST_DAMPING, 1.0
        self._age, self._longest_rebuild, self._has_crawled = 0, 0.0, False
        self._trusts_sketch = True
        self._factored_for: NDArray[np.bool_] = np.empty(0, bool)

    def _maximise(self, g: Floats, *, rough: bool) -> tuple[str, Point]:
        """Far from the optimum the kernel may be less accurate, but not in the end."""
        kernel = self.kernel
        kernel.may_sketch = True
        status, point = self._ascend(g, rough)
        kernel.tolerated, kernel.may_sketch = 0.0, False
        while not rough and (kernel.has_drifted() or kernel.is_sketched):
            if status != "converged" and not (kernel.is_sketched and status == "stalled"):
                return status, self.dual.evaluate(point.g)
            status, point = self._ascend(point.g, rough)
            kernel.tolerated = 0.0
        return status, point

    def _ascend(self, g: Floats, rough: bool) -> tuple[str, Point]:
        dual, tol = self.dual, self.rough_tol if rough else self.run.tol
        started = self.run.seconds
        point = dual.evaluate(np.minimum(g, dual.columns.caps))
        if self.kernel.is_sketched and not rough:
            tol = max(0.6 * tol, _SKETCH_TOL)  # its own errors are still to come
        # Stopping takes a step's last sweeps, a kernel at the final reg, and the plans.
        self._longest_rebuild = max(self._longest_rebuild, self.run.seconds - started)
        self.run.reserve(4 * self._longest_rebuild)
        self.damping, self._contraction = max(self.damping, 1e-4), 1.0
        best, waited, self._factored_for = math.inf, 0, np.empty(0, bool)
        while (residual := self.residual(point)) > tol or (
            rough and dual.has_strays(point, self.run.tol)
        ):
            if (status := self.run.limit_reached()) is not None:
                return status, point
            if point.objective > self.ceiling:
                return "infeasible", point
            best, waited = (residual, 0) if residual < 0.9 * best else (best, waited + 1)
            if waited > (_PATIENCE if residual > self._noise(point) else 3):
                return "stalled", point
            self.kernel.tolerated = 0.01 * min(residual, 1.0) ** 2  # below the gain of a step
            point = self._sweep(point)
            goal = tol if residual > tol else self.run.tol
            if self.residual(point) > max(0.1 * residual, goal):
                point = self._step(point, goal)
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
        size = self.dual.share_of(point, np.abs(point.g) * point.received.clip(max=point.demand))
        return 4e-16 * (4 + size / self.dual.reg)

    def _sweep(self, point: Point) -> Point:
        dual = self.dual
        return dual.evaluate(np.minimum(point.g + dual.column_step(point), dual.columns.caps))

    def _step(self, point: Point, tol: float) -> Point:
        dual = self.dual
        gradient = point.demand - point.received
        free = ~((point.g >= dual.columns.caps) & (gradient > 0)) & (point.demand > 0)
        residual = self.residual(point)
        # Solve only as accurately as the last step's success warrants (Eisenstat and Walker).
        accuracy = max(min(0.3, self._contraction / 2), 0.1 * tol / residual, 1e-3)
        # A sketch of the Hessian serves as long as every step gains on the true residual.
        is_trusted = self._trusts_sketch and not self._has_crawled
        self.kernel.allow_sketch(self.kernel.is_sketched or is_trusted)
        self._trusts_sketch &= self.kernel.is_sketched
        direction = dual.reg * self._direction(point, gradient * free, free, accuracy)
        rounding = 1e-15 * (
            dot(np.abs(point.g), dual.weights * point.demand)
            + abs(point.objective)
            + dual.reg * float(dual.units(point).min())
        )
        for attempt in range(_MOST_BACKTRACKS):
            if self.run.seconds_left == 0:
                break
            trial = dual.evaluate(np.minimum(point.g + direction / 3**attempt, dual.columns.caps))
            # Sweeps correct the few atoms at which the linear model overshot.
            for _ in range(1 if self.kernel.native.dense() else 4):
                trial = self._sweep(trial)
            gain = trial.objective - point.objective
            # A step too short to show in either is taken, so that the damping falls.
            if gain > rounding or (gain > -rounding and self.residual(trial) < 1.00001 * residual):
                self.damping = min(
                    max(self.damping * (0.2 if attempt == 0 else 2**attempt), _LEAST_DAMPING), 1
                )
                self._contraction = self.residual(trial) / residual
                self._trusts_sketch |= is_trusted and self._contraction < 0.5
                return trial
        self.damping = min(self.damping * 100, 1)
        return dual.evaluate(point.g)

    def _factor(
        self, point: Point, damped: Floats, damping: Floats, free: NDArray[np.bool_]
    ) -> None:
        """The ground is the curvature that a column keeps when its input's potentials move
        together."""
        dual, kernel, weights = self.dual, self.kernel, np.empty(0)
        self._age, self._factored_for = 0, free
        if kernel.native.streams():
            sums = np.zeros(len(damped))
        elif dual.is_free:
            sums, weights = point.received / (1 + dual.reg / dual.rows.relaxation), dual.shares
            damping = damping + _COMMON_GROUND * dual.weights * sums
        else:
            dual.sweeps += 1
            sums = dual.rows_response(kernel)(np.ones(len(damped)))
        ground = np.where(free, np.maximum(damped - sums, damping), np.inf)
        kernel.native.factor(kernel.tied, kernel.scalings, ground, weights, sums)

    def _direction(
        self, point: Point, gradient: Floats, free: NDArray[np.bool_], accuracy: float
    ) -> Floats:
        """Preconditioned conjugate gradients on the free columns; each product is one sweep."""
        dual = self.dual
        damping = self.damping * point.demand
        diagonal = point.received + dual.reg / dual.columns.relaxation * point.demand
        damped, respond = diagonal + damping, dual.rows_response(self.kernel)
        inverse = free / np.maximum(damped, 1e-300)
        factored = self._has_crawled or not self.kernel.native.dense()
        # A streamed kernel's factor is cheap, and pays once far atoms slow the iterations down.
        is_stale = self._age > _FACTOR_ITERATIONS or not np.array_equal(free, self._factored_for)
        if is_fresh := factored and (is_stale or self.kernel.native.streams()):
            self._factor(point, damped, damping, free)
        step, search, unexplained = np.zeros(len(free)), np.zeros(len(free)), gradient.copy()
        goal, previous = accuracy * np.abs(unexplained).sum(), math.inf
        for count in range(_MOST_ITERATIONS):
            correction = (
                self.kernel.native.precondition(unexplained) if factored else unexplained * inverse
            )
            size = dot(dual.weights * unexplained, correction)
            search = correction + size / previous * search
            dual.sweeps += 1
            response = (damped * search - respond(search)) * free
            energy = dot(dual.weights * search, response)
            if not energy > 0 or size == 0:  # it may have underflowed
                break
            step += size / energy * search
            unexplained -= size / energy * response
            previous = size
            self._age += 1
            if np.abs(unexplained).sum() <= goal or self.run.limit_reached() == "time_limit":
                break
            if not is_fresh and count == (_FACTOR_ITERATIONS if factored else _CRAWLING):
                self._has_crawled |= not factored
                self._factor(point, damped, damping, free)
                factored, is_fresh, previous = True, True, math.inf
        return step
