"""A kernel on points: stored whole, stored without its negligible entries, or streamed."""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import Any, cast

import numpy as np
from scipy import sparse

from ..._costs.gibbs import GibbsPlan
from ..._costs.matrices import Matrix, densified, held
from ..._costs.pairs import PairCosts, PointPairs, column_transform, cost_range
from ..._math.arrays import Floats, quiet_log
from ..._runtime.clock import polled
from ..._runtime.native import kernels, size_switch
from ..couplings import Coupling
from .kernel import Kernel, RowStep, Swept
from .scanned_kernel import ScannedKernels

# The range of log scalings for which a truncated kernel stays accurate, and any kernel finite.
_TRUNCATED_DRIFT, _COMPLETE_DRIFT = 10.0, 200.0
_STORED_PER_ATOM = 250  # a kernel between clouds with more entries is computed in each sweep
_ALWAYS_STORED = 4_000_000  # entries, or 50 MB
_LOST_SHARE = 1e-13  # of a row's mass, at most, in the entries that truncation leaves out
_LOG_OVERFLOW = 690.0  # a cap on a factor that is as good as none, and finite
_LOG_LIGHTEST = -350.0  # a lighter column's entries would underflow anyway


class PointKernel(Kernel):
    """It absorbs the potentials, and is rebuilt when they have moved too far. Clouds come alone,
    and in k-d order."""

    def __init__(self, costs: Sequence[PairCosts], threads: int) -> None:
        self.costs, self.threads, self.widths = costs, threads, [cost.shape[1] for cost in costs]
        self.native: Any
        if isinstance(clouds := costs[0], PointPairs):
            most = max(
                size_switch(_ALWAYS_STORED), size_switch(_STORED_PER_ATOM, 1) * sum(clouds.shape)
            )
            if formula := clouds.native:
                self.native = kernels.Kernels(formula, clouds.x, clouds.y, most, threads)
            else:
                self.native = ScannedKernels(clouds, most, threads)
        else:
            self.native = kernels.Kernels(list(map(held, cast(list[Matrix], costs))), threads)
        nothing: Floats = np.empty(0)
        self.reg, self._absorbed, self._built_tops = math.nan, np.zeros(sum(self.widths)), nothing
        # An entry of the plan is factor * kernel * scaling. Arrays are row by input.
        self.tops = self.scalings = self.products = self.factors = nothing
        self.tied = nothing  # the part of the factors that answers a change of the row's sum

    @cached_property
    def cost_range(self) -> tuple[float, float]:  # type: ignore[override]
        return cost_range(self.costs)

    def _load(self, g: Floats, reg: float, log_demand: Floats | float) -> None:
        drift = (g - self._absorbed) / reg
        low, high = float(drift.min()), float(drift.max())
        allowed = _COMPLETE_DRIFT if self.native.complete() else _TRUNCATED_DRIFT
        if reg != self.reg or high - low > allowed:
            logs = np.broadcast_to(log_demand, g.shape).clip(_LOG_LIGHTEST, 0)
            depth = _TRUNCATED_DRIFT + math.log(max(self.widths) / _LOST_SHARE) + logs.max() - logs
            self._built_tops = self.native.rebuild(g, reg, depth)
            self._absorbed, self.reg, drift, high = g, reg, np.zeros(len(g)), 0.0
        self.scalings, self.tops = np.exp(drift - high), self._built_tops + high

    def apply(self, g: Floats, reg: float, log_demand: Floats | float = 0.0) -> Floats:
        self._load(g, reg, log_demand)
        self.products = self.native.times(self.scalings, False).reshape(len(self.widths), -1).T
        return np.asarray((quiet_log(self.products) + self.tops).T)

    def apply_transposed(self, f: Floats) -> Floats:
        return quiet_log(self.column_sums(np.exp(f.T / self.reg + self.tops)))

    def sweep(self, g: Floats, step: RowStep, log_demand: Floats) -> Swept:
        """The same in one pass, which reads or computes each entry once."""
        self._load(g, step.reg, log_demand)
        side, tops, log_rows = step.side, self.tops, np.asarray(step.offsets)
        if step.weights is None and side.relaxation == math.inf:
            largest = np.exp(np.minimum(side.caps / step.reg + tops[:, 0], _LOG_OVERFLOW))
            sums, self.products, self.factors = self.native.transport(
                self.scalings, side.masses, largest
            )
            self.tied = self.factors * (self.factors < largest[:, None])
        else:
            weights = () if step.weights is None else step.weights
            found = self.native.marginal(self.scalings, tops, step.offsets, weights, step.softness)
            sums, self.products, self.factors, log_rows = found
            self.tied = self.factors / (1 + step.reg / side.relaxation)
        sums *= self.scalings
        with np.errstate(divide="ignore"):
            f, log_sums = step.potentials(log_rows, (np.log(self.products) + tops).T), np.log(sums)
        if side.relaxation < math.inf:
            f[self.products.T == 0] = -np.inf  # the input does not reach that row
        return Swept(f, log_rows, log_sums, sums)

    def column_sums(self, factors: Floats) -> Floats:
        """Of the plan that has these factors."""
        return self.response(None, np.zeros(len(self.widths)), factors)

    def response(self, x: Floats | None, mixing: Floats, factors: Floats) -> Floats:
        """The rows' part of the Hessian times x; `mixing` has the inputs' weights in their mass."""
        moved = self.scalings if x is None else self.scalings * x
        back: Floats = self.native.curvature(moved, mixing, self.products, factors)
        return np.multiply(back, self.scalings, out=back)

    def dense_costs(self) -> list[Floats]:
        return list(map(densified, cast(list[Matrix], self.costs)))

    def most_received(self, g: Floats, f: Floats) -> Floats:
        """The log of a bound on each column's sum, which holds where its entries underflow."""
        cheapest = [
            column_transform(cost, own.copy()) for cost, own in zip(self.costs, f, strict=True)
        ]
        return np.asarray((g - np.concatenate(cheapest)) / self.reg + math.log(f.shape[1]))

    def couplings(self, g: Floats, swept: Swept, step: RowStep, ratios: Floats) -> list[Coupling]:
        """A stored plan is dense if its cost is."""
        scalings, found = self.scalings * ratios, []
        inputs = zip(self.costs, swept.f.copy(), self.split(g), strict=True)
        for t, (cost, f, own) in polled(enumerate(inputs)):
            if isinstance(cost, PointPairs):
                sent, paid = (
                    self.factors[:, 0] * self.native.times(scalings, p) for p in (False, True)
                )
                plan = GibbsPlan(cost.cost.public, self.reg, f, g + self.reg * np.log(ratios))
                sums = sent, np.asarray(swept.received) * ratios
                return [Coupling(plan, float(paid.sum()), f, g, sums)]
            starts, columns, masses, value = self.native.plan(t, self.factors, scalings)
            if columns is None:
                found.append(Coupling(masses.reshape(cost.shape), value, f, own))
                continue
            narrow = starts.astype(np.int32) if len(masses) < 2**31 else starts
            coupling = Coupling(
                sparse.csr_array((masses, columns, narrow), cost.shape), value, f, own
            )
            found.append(coupling.densified() if isinstance(cost, np.ndarray) else coupling)
        return found
