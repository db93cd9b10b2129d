"""Every entropic problem as a function of the columns' potentials g; a sweep solves for the rows.

The plan is exp((f_i + g_j - C_ij) / reg). Masses are scaled to a total near 1, every column has
mass, and every row and column has an allowed pair.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from ..._math.arrays import LARGEST, LOG_LARGEST, Floats, bounded_exp, dot, log_total
from ..._math.rounding import NO_MASS
from ..._runtime.clock import poll
from ..couplings import CoupledAverage, Coupling
from .kernel import Kernel, Marginal, RowStep, Swept
from .point_kernel import PointKernel

_LONGEST_STEP = 30.0  # in units of reg, where a column's sum has underflowed
# The least that atoms on points weigh: so that their entries are finite, or their logarithms.
_LIGHTEST, _LIGHTEST_RELAXED = 1e-150, 1e-307
_NEGLIGIBLE = -300.0  # the log of a relaxed demand that is not worth meeting
_STRAY = 0.02  # of an atom's mass


FREE = Marginal(np.empty(0))


@dataclass(frozen=True)
class Point:
    """The potentials g, and what a sweep found there."""

    g: Floats
    swept: Swept
    received: Floats  # the plans' column sums
    demand: Floats  # what they should be
    objective: float  # the dual's, to be maximised
    shift: float = 0.0  # that g has got since the sweep, in units of reg

    @cached_property
    def rows(self) -> Floats:
        return bounded_exp(self.swept.log_rows)


class SemiDual:
    """max sum_t w_t (<a, phi(f_t)> + <b_t, phi(g_t)> - reg * sum(plan_t)), within the caps.

    phi(x) is relaxation * (1 - exp(-x / relaxation)), or its limit x.
    """

    def __init__(
        self, kernel: Kernel, rows: Marginal, columns: Marginal, shares: Floats | None = None
    ) -> None:
        self.kernel, self.is_free = kernel, len(rows.masses) == 0
        self.is_relaxed = min(rows.relaxation, columns.relaxation) < math.inf
        lightest = isinstance(kernel, PointKernel) * (
            _LIGHTEST_RELAXED if self.is_relaxed else _LIGHTEST
        )
        self.rows, self.columns = (
            replace(side, masses=side.masses.clip(lightest)) for side in (rows, columns)
        )
        self.weigh(np.ones(1) if shares is None else shares)
        self.reg, self.sweeps = math.nan, 0
        self.log_present = 0.0  # of these inputs' weight, beside others that reach no row
        self.bias: Floats | float = 0.0  # log of a factor on a barycenter's masses, as to debias it

    def weigh(self, shares: Floats) -> None:
        self.shares, self.weights = shares, np.repeat(shares, self.kernel.widths)
        self._weighted = self.weights * self.columns.masses

    @property
    def _step(self) -> RowStep:
        rows, reg = self.rows, self.reg
        if not self.is_free:
            return RowStep(rows, reg, rows.logs, None)
        offset = self.log_present * (1 + rows.relaxation / reg) if self.log_present else 0.0
        return RowStep(rows, reg, offset + self.bias, self.shares)

    def evaluate(self, g: Floats, *, even: bool = False) -> Point:
        """With `even`, all of g moves so that a barycenter has the mean total of the demands."""
        poll()
        self.sweeps += 1
        columns, reg, shift = self.columns, self.reg, 0.0
        wanted = columns.log_demand(g)
        swept = self.kernel.sweep(g, self._step, wanted)
        if even and self.is_free:
            total = log_total(wanted, self.weights) + self.log_present if self.is_relaxed else 0.0
            shift = (total - log_total(swept.log_rows)) / (1 + reg / columns.relaxation)
            logs = np.add(swept.log_received, shift, out=swept.log_received)
            g, swept = g + reg * shift, Swept(swept.f, swept.log_rows + shift, logs)
            wanted = columns.log_demand(g)
        received = bounded_exp(swept.log_received) if swept.received is None else swept.received
        demand = (
            bounded_exp(wanted) * (wanted >= _NEGLIGIBLE) if self.is_relaxed else columns.masses
        )
        moved = self._total(received)
        objective = self._earned(self._weighted, g, columns.relaxation, demand) - reg * moved
        if not self.is_free:
            # On a grid the rows include empty cells, whose potential is -inf.
            f = swept.f[0] if swept.received is not None else swept.f[0].clip(-LARGEST)
            objective += self._earned(self.rows.masses, f, self.rows.relaxation, received)
        return Point(g, swept, received, demand, objective, shift)

    def _total(self, sums: Floats) -> float:
        return dot(self.weights, sums) if self.is_free else float(sums.sum())

    def _earned(self, masses: Floats, potentials: Floats, price: float, sums: Floats) -> float:
        """<masses, phi(potentials)>, less a constant if that would swamp what little moves, or if
        no line search needs its digits. `sums` add up to <masses, exp(-potentials / price)>."""
        if price == math.inf:
            return dot(masses, potentials)
        if isinstance(self.kernel, PointKernel) and price > self.kernel.cost_range[1]:
            return -price * dot(masses, np.expm1(np.minimum(-potentials / price, LOG_LARGEST)))
        return -price * self._total(sums)

    def column_step(self, point: Point) -> Floats:
        """Dykstra's, before the caps."""
        wanted, kernel = self.columns.log_demand(point.g), self.kernel
        steps = wanted - point.swept.log_received
        if isinstance(kernel, PointKernel) and not self.is_relaxed:
            np.minimum(steps, _LONGEST_STEP, out=steps)
        elif isinstance(kernel, PointKernel):
            steps[(wanted < _NEGLIGIBLE) & (point.swept.log_received < _NEGLIGIBLE)] = 0
            if (starved := steps > _LONGEST_STEP).any():
                least = wanted - kernel.most_received(point.g, point.swept.f)
                steps[starved] = np.maximum(least, _LONGEST_STEP)[starved]
        return self.columns.step(steps, self.reg)

    def units(self, point: Point) -> Floats:
        """Per input, the mass that its errors are measured by."""
        if not self.is_relaxed:
            return np.ones(1)
        moving = self._by_input(np.maximum(point.demand, point.received))
        mean = math.exp(self.log_present) * dot(self.shares, moving)
        return np.maximum(moving, max(mean, NO_MASS))

    def _by_input(self, masses: Floats) -> Floats:
        return np.add.reduceat(masses, self.kernel.starts)

    def share_of(self, point: Point, masses: Floats) -> float:
        """The sum over the inputs of these masses, each as a share of its own."""
        return float(
            (self._by_input(masses) / self.units(point) if self.is_relaxed else masses).sum()
        )

    def residual(self, point: Point, factor: float = 1.0, beyond: float = 0.0) -> float:
        """The mass that is not where optimality demands, as a share of an input's; for plans that
        are scaled by `factor`. Only errors `beyond` that share of their atom's mass count."""
        shortfall = point.demand - (point.received if factor == 1 else factor * point.received)
        if isinstance(self.columns.caps, np.ndarray):  # an atom at its cap may keep mass
            shortfall[(point.g >= self.columns.caps) & (shortfall > 0)] = 0
        errors = np.abs(shortfall, out=shortfall)
        if beyond:
            errors[errors <= beyond * point.demand] = 0
        return self.share_of(point, errors) / len(self.shares)

    def has_strays(self, point: Point, tol: float) -> bool:
        """Whether atoms of a barycenter's inputs are far from their masses, however light. If they
        lie far out, their potentials have a long way to go, which is short only at a large reg."""
        return self.is_free and not self.is_relaxed and self.residual(point, beyond=_STRAY) > tol

    def couplings(self, point: Point, ratios: Floats | float) -> list[Coupling]:
        """The plans at the last point evaluated, with each column times its ratio."""
        if point.shift and isinstance(self.kernel, PointKernel):  # it holds the plans before that
            point = self.evaluate(point.g)
        return self.kernel.couplings(
            point.g, point.swept, self._step, np.broadcast_to(ratios, point.g.shape)
        )

    def average(
        self, status: str, point: Point, factor: float, total: float = 1.0
    ) -> CoupledAverage:
        """With the plans scaled by `factor`, in units where the masses had this total."""
        scale = factor * total
        couplings = [
            replace(c, g=c.g + self.reg * math.log(scale)) for c in self.couplings(point, scale)
        ]
        error = self.residual(point, factor)
        return CoupledAverage(scale * point.rows, couplings, status=status, marginal_error=error)

    def rows_response(self, kernel: PointKernel) -> Callable[[Floats], Floats]:
        """The rows' part of the Hessian, at the last point evaluated."""
        return partial(kernel.response, mixing=self.mixing(kernel), factors=kernel.tied)

    def mixing(self, kernel: PointKernel) -> Floats:
        """The inputs' weights in the rows' common mass."""
        if not (self.is_free and self.is_relaxed):
            return self.shares * self.is_free
        sent = kernel.factors * kernel.products * self.shares
        return np.asarray(sent / np.maximum(sent.sum(1), 1e-300)[:, None])


class PartialDual(SemiDual):
    """Transport of a total of 1: all the rows' caps rise by the `gain` that moves it."""

    gain = 0.0

    def evaluate(self, g: Floats, *, even: bool = False) -> Point:
        """Raising all of g lowers the gain as much, and pays until a column is at its cap."""
        rows, columns, reg = self.rows, self.columns, self.reg
        g, caps = g - columns.caps - (g - columns.caps).max() + columns.caps, rows.caps - self.gain
        self.gain = reg * _level(
            self.kernel.apply(g, reg, columns.logs)[0] + caps / reg, rows.masses
        )
        self.rows = replace(rows, caps=caps + self.gain)
        point = super().evaluate(g)
        earned = dot(rows.masses, point.swept.f[0] - self.rows.caps) + dot(
            columns.masses, g - columns.caps
        )
        return replace(point, objective=earned + self.gain)

    def rows_response(self, kernel: PointKernel) -> Callable[[Floats], Floats]:
        """The rows at their cap keep their total, so together they act as one row."""
        of_tied = super().rows_response(kernel)
        sums = kernel.column_sums(kernel.factors - kernel.tied)
        total = max(float(sums.sum()), 1e-300)
        return lambda x: of_tied(x) + sums * (dot(sums, x) / total)


def _level(logs: Floats, limits: Floats) -> float:
    """Solves  sum(min(limits, exp(logs + level))) = 1."""
    order = np.argsort(np.log(limits) - logs)  # in which they fill up
    filled = np.append(0, np.cumsum(limits[order])[:-1])
    count = int(np.searchsorted(filled, 1.0))
    origin = float(logs[order[count - 1]])
    unfilled = np.logaddexp.accumulate(logs[order[::-1]] - origin)[::-1]
    return float((np.log1p(-filled[:count]) - unfilled[:count]).max()) - origin
