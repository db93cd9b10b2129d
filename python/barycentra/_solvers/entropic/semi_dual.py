"""Entropic problems on points as functions of the column potentials g; a sweep solves for the rows.

The plan is exp((f_i + g_j - C_ij) / reg). Masses are scaled to a total near 1, every atom has mass,
and every row and column has an allowed pair.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ..._costs.geometry import Geometry
from ..._costs.matrices import Matrix, PairCosts, held
from ..._math.arrays import Floats, dot
from ..._runtime.clock import poll
from ..._runtime.native import kernels, size_switch

_TRUNCATED_DRIFT = 10.0  # the range of log scalings for which a truncated kernel stays accurate
_COMPLETE_DRIFT = 200.0
LONGEST_SWEEP = 30.0  # in units of reg; a starved column's step would be infinite
_LIGHTEST = 1e-150  # atoms count as this heavy at least, so that their entries do not underflow
_STORED_PER_ATOM = 250  # a kernel between clouds with more entries is computed in each sweep
_ALWAYS_STORED = 4_000_000
_LOST_SHARE = 1e-13  # of a row's mass, at most, in the entries that truncation leaves out


@dataclass(frozen=True)
class Point:
    """The potentials g, and what a sweep found there."""

    g: Floats
    f: Floats  # rows by inputs
    objective: float  # the dual's, to be maximised
    received: Floats  # the plans' column sums
    rows: Floats  # the row sums
    demand: Floats  # what the columns should receive


def _kernels_for(costs: Sequence[PairCosts], threads: int) -> "kernels.Kernels":
    """Clouds come alone, and in k-d order."""
    if isinstance(clouds := costs[0], Geometry):
        most = size_switch(_ALWAYS_STORED)
        most = max(most, size_switch(_STORED_PER_ATOM, 1) * sum(clouds.shape))
        return kernels.Kernels(clouds.formula, clouds.x, clouds.y, most, threads)
    return kernels.Kernels(
        [held(cost) for cost in costs if not isinstance(cost, Geometry)], threads
    )


class SemiDual:
    """Holds the kernels, and rebuilds them when the potentials have moved too far."""

    def __init__(
        self, costs: Sequence[PairCosts], masses: list[Floats], caps: Floats, threads: int
    ) -> None:
        self.costs, self.widths = costs, [len(part) for part in masses]
        self.masses, self.caps = np.maximum(np.concatenate(masses), _LIGHTEST), caps
        self.weights = np.ones(len(self.masses))  # of each column's input
        self.kernels = _kernels_for(costs, threads)
        self.reg, self.sweeps = math.nan, 0
        self._absorbed, self._absorbed_reg = np.zeros(len(self.masses)), math.nan
        nothing: Floats = np.empty(0)
        self._tops = self.scalings = self.products = self.factors = self.tied = nothing
        self.mixing = np.zeros(1)  # the inputs' weights in the rows' common mass

    def evaluate(self, g: Floats) -> Point:
        poll()
        drift = (g - self._absorbed) / self.reg
        low, high = float(drift.min()), float(drift.max())
        allowed = _COMPLETE_DRIFT if self.kernels.complete() else _TRUNCATED_DRIFT
        if self.reg != self._absorbed_reg or high - low > allowed:
            # A light column's entries are small beside their rows' largest, and must still be kept.
            depth = _TRUNCATED_DRIFT + math.log(max(self.widths) / _LOST_SHARE) + self._lightness(g)
            self._tops = self.kernels.rebuild(g, self.reg, depth)
            self._absorbed, self._absorbed_reg = g, self.reg
            drift, high = np.zeros(len(g)), 0.0
        self.scalings = np.exp(drift - high)
        self.sweeps += 1
        return self._sweep(g, self._tops + high)

    def _sweep(self, g: Floats, tops: Floats) -> Point:
        raise NotImplementedError

    def _lightness(self, g: Floats) -> Floats:
        return np.asarray(np.log(self.masses.max()) - np.log(self.masses))

    def column_step(self, point: Point) -> Floats:
        """Dykstra's, before the caps."""
        floor = self.masses * math.exp(-LONGEST_SWEEP)
        return np.asarray(self.reg * np.log(self.masses / np.maximum(point.received, floor)))

    def units(self, point: Point) -> Floats:
        """Per column, the mass of its input, that errors are measured by."""
        return np.ones(1)

    def diagonal(self, point: Point) -> Floats:
        """The columns' own part of the curvature."""
        return point.received

    def curvature(self, diagonal: Floats, x: Floats) -> Floats:
        """Minus reg times the Hessian, per unit of weight, at the last point evaluated."""
        self.sweeps += 1
        back = self.kernels.curvature(self.scalings * x, self.mixing, self.products, self.tied)
        back *= self.scalings
        return np.subtract(diagonal * x, back, out=back)

    def grounding(self, point: Point) -> Floats:
        """The curvature that each column keeps when all potentials move together."""
        return self.curvature(self.diagonal(point), np.ones(len(point.g)))

    def plan(self, index: int) -> tuple[Matrix, float]:
        """An input's plan at the last point evaluated, dense if its cost is, and its linear
        cost."""
        poll()
        starts, columns, masses, value = self.kernels.plan(index, self.factors, self.scalings)
        cost = self.costs[index]
        if columns is None:
            return masses.reshape(cost.shape), value
        narrow = starts.astype(np.int32) if len(masses) < 2**31 else starts
        plan = sparse.csr_array((masses, columns, narrow), shape=cost.shape)
        return (plan.toarray() if isinstance(cost, np.ndarray) else plan), value


class TransportDual(SemiDual):
    """max <a, f> + <b, g> - reg * sum(plan), with f and g at most their caps."""

    def __init__(
        self,
        cost: PairCosts,
        supply: Floats,
        demand: Floats,
        caps: tuple[Floats, Floats],
        threads: int,
    ) -> None:
        super().__init__([cost], [demand], caps[1], threads)
        self.supply, self.row_caps, self.threads = np.maximum(supply, _LIGHTEST), caps[0], threads

    def like(
        self,
        cost: PairCosts,
        supply: Floats,
        demand: Floats,
        caps: tuple[Floats, Floats],
        *,
        back: bool,
    ) -> "TransportDual":
        """The same on other atoms; with `back`, the target's are the rows, at fixed caps."""
        return (TransportDual if back else type(self))(cost, supply, demand, caps, self.threads)

    def _sweep(self, g: Floats, tops: Floats) -> Point:
        largest = np.exp(np.minimum(self.row_caps / self.reg + tops[:, 0], 690))
        sums, self.products, self.factors = self.kernels.transport(
            self.scalings, self.supply, largest
        )
        products, factors = self.products[:, 0], self.factors[:, 0]
        self.tied = np.where(factors < largest, factors, 0.0)[:, None]
        f = np.minimum(self.reg * (np.log(self.supply / products) - tops[:, 0]), self.row_caps)
        rows = factors * products
        objective = dot(self.supply, f) + dot(self.masses, g) - self.reg * float(rows.sum())
        return Point(g, f[:, None], objective, sums * self.scalings, rows, self.masses)


class PartialDual(TransportDual):
    """The same when a total of 1 must move: all the rows' caps rise by the `gain` that does it."""

    gain = 0.0
    _pull: tuple[Floats, float] | None = None

    def evaluate(self, g: Floats) -> Point:
        """Raising all of g lowers the gain as much, and pays until a column is at its cap."""
        return super().evaluate(g - self.caps - (g - self.caps).max() + self.caps)

    def _sweep(self, g: Floats, tops: Floats) -> Point:
        caps = self.row_caps - self.gain
        logs = np.log(self.kernels.times(self.scalings, False)) + tops[:, 0] + caps / self.reg
        self.gain = self.reg * _level(logs, self.supply)
        self.row_caps, self._pull = caps + self.gain, None
        point = super()._sweep(g, tops)
        earned = dot(self.supply, point.f[:, 0] - self.row_caps) + dot(self.masses, g - self.caps)
        return replace(point, objective=earned + self.gain)

    def curvature(self, diagonal: Floats, x: Floats) -> Floats:
        """The rows at their cap keep their total, so together they act as one row."""
        if self._pull is None:
            loose = self.factors - self.tied
            sums = self.kernels.curvature(self.scalings, self.mixing, self.products, loose)
            self._pull = sums * self.scalings, max(dot(sums, self.scalings), 1e-300)
        sums, total = self._pull
        return super().curvature(diagonal, x) - sums * (dot(sums, x) / total)


def _level(logs: Floats, limits: Floats) -> float:
    """Solves  sum(min(limits, exp(logs + level))) = 1."""
    order = np.argsort(np.log(limits) - logs)  # in which they fill up
    filled = np.append(0, np.cumsum(limits[order])[:-1])
    count = int(np.searchsorted(filled, 1.0))
    origin = float(logs[order[count - 1]])
    unfilled = np.logaddexp.accumulate(logs[order[::-1]] - origin)[::-1]
    return float((np.log1p(-filled[:count]) - unfilled[:count]).max()) - origin


class BarycenterDual(SemiDual):
    """max sum_t w_t <b_t, g_t> - reg * sum(barycenter), with g at most its caps."""

    def __init__(
        self, costs: list[Matrix], masses: list[Floats], weights: Floats, caps: Floats, threads: int
    ) -> None:
        super().__init__(costs, masses, caps, threads)
        self.mixing, self.weights = weights, np.repeat(weights, self.widths)
        self.matrices = costs
        self.bias: Floats | float = 0.0  # log of the debiasing factor
        self.log_masses: Floats = np.empty(0)

    def _sweep(self, g: Floats, tops: Floats) -> Point:
        bias = (tops * self.mixing).sum(1) + self.bias
        sums, self.products, self.factors, self.log_masses = self.kernels.barycenter(
            self.scalings, self.mixing, bias
        )
        self.tied = self.factors
        f = self.reg * (self.log_masses[:, None] - np.log(self.products) - tops)
        rows = np.exp(np.minimum(self.log_masses, 200))
        objective = dot(self.weights * self.masses, g) - self.reg * float(rows.sum())
        return Point(g, f, objective, sums * self.scalings, rows, self.masses)

    def grounding(self, point: Point) -> Floats:
        """Here, when one input's potentials move together."""
        return np.asarray(self.weights * point.received)
