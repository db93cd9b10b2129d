"""A kernel on points: stored whole, stored without its negligible entries, or streamed."""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import Any, cast

import numpy as np
from scipy import sparse

from ..._costs.gibbs import GibbsPlan
from ..._costs.matrices import Matrix, densified, held
from ..._costs.pairs import PairCosts, PointPairs, column_transform, cost_range, restricted, stored
from ..._costs.public import FunctionCost
from ..._math.arrays import Floats, Indices, quiet_log
from ..._runtime.clock import polled
from ..._runtime.machine import memory_limit, require_memory
from ..._runtime.native import kernels, size_switch
from ..couplings import Coupling
from .kernel import Kernel, RowStep, Swept
from .scanned_kernel import ScannedKernels

# The range of log scalings for which a truncated kernel stays accurate, and any kernel finite.
_TRUNCATED_DRIFT, _COMPLETE_DRIFT = 10.0, 200.0
_STORED_PER_ATOM = 250  # kernels between clouds with more entries are computed in each sweep
_ALWAYS_STORED, _ALWAYS_STORED_BY_SEVERAL = 4_000_000, 40_000_000  # entries, of 12 bytes
_LOST_SHARE = 1e-13  # of a row's mass, at most, in the entries that truncation leaves out
_LOG_OVERFLOW = 690.0  # a cap on a factor that is as good as none, and finite
_LOG_LIGHTEST = -350.0  # a lighter column's entries would underflow anyway
_LEAST_SHARED_PRODUCT = 1e-200  # of a row; below it, the entries that have underflowed may count
_SAMPLED_ROWS = 16
_SKETCH_SHARE = 0.3  # of the memory
_SKETCHED_RANGE = 25.0  # of the log masses; a sketch has the range of single precision


class PointKernel(Kernel):
    """It absorbs the potentials, and is rebuilt when they have moved too far. Clouds are in k-d
    order.

    Args:
        places: if all `costs` are one object, each input's columns in it. The inputs then share one
            kernel, which absorbs nothing, as long as that is accurate and saves time.
        once: it is for one sweep, so a kernel between clouds is not worth storing.
    """

    def __init__(
        self,
        costs: Sequence[PairCosts],
        threads: int,
        places: Sequence[Indices] | None = None,
        *,
        once: bool = False,
    ) -> None:
        self.costs, self.threads, self.places = costs, threads, places
        self.widths = list(map(len, places)) if places else [cost.shape[1] for cost in costs]
        self.native: Any = _native(costs, threads, places, once)
        self._may_share, self._is_shared = places is not None, False
        self.may_sketch = False  # whether sums may come from a sketch, which has three digits
        self.is_sketched = False  # whether the last ones did
        self._log_demand: Floats | float = 0.0
        self.tolerated = 0.0  # the share of a row's mass that may be left out before a rebuild
        self._drift = 0.0
        nothing: Floats = np.empty(0)
        self.reg, self._absorbed, self._built_tops = math.nan, np.zeros(sum(self.widths)), nothing
        # An entry of the plan is factor * kernel * scaling. Arrays are row by input.
        self.tops = self.scalings = self.products = self.factors = nothing
        self.tied = nothing  # the part of the factors that answers a change of the row's sum

    @cached_property
    def cost_range(self) -> tuple[float, float]:  # type: ignore[override]
        return cost_range(self.costs[:1] if self.places else self.costs)

    def own_costs(self, t: int) -> PairCosts:
        cost = self.costs[t]
        return restricted(cost, np.arange(cost.shape[0]), self.places[t]) if self.places else cost

    def on_some_rows(self, span: int) -> "PointKernel":
        """Of inputs that share their costs, on one row from each run of so many."""
        rows, columns = self.costs[0].shape
        starts = np.arange(0, rows, span)
        some = np.random.default_rng(0).integers(starts, (starts + span).clip(max=rows))
        costs = restricted(self.costs[0], some, np.arange(columns))
        return PointKernel([costs] * len(self.widths), self.threads, self.places)

    @cached_property
    def _excesses(self) -> Floats:
        """Of a few rows' costs over their least."""
        rows, columns = map(np.arange, self.costs[0].shape)
        some = restricted(self.costs[0], rows[:: len(rows) // _SAMPLED_ROWS + 1], columns)
        block = densified(stored(some))
        return np.asarray(block - block.min(1)[:, None])

    def _own_entries(self, reg: float) -> float:
        """Roughly those that count, if each input has its own kernel."""
        share = np.mean(self._excesses < reg * self._least_depth)
        return float(share * self.costs[0].shape[0] * sum(self.widths))

    def is_worth_sharing(self, reg: float) -> bool:
        """A shared entry takes half as long as a sparse one, and each input adds a little."""
        shared = math.prod(self.costs[0].shape) * (0.5 + len(self.widths) / 16)
        return self._may_share and shared < self._own_entries(reg)

    @property
    def _least_depth(self) -> float:
        return _TRUNCATED_DRIFT + math.log(max(self.widths) / _LOST_SHARE)

    def _load(self, g: Floats, reg: float, log_demand: Floats | float) -> None:
        if reg != self.reg and self.is_worth_sharing(reg):
            self._built_tops = self.native.share(reg)
            self._absorbed, self.reg, self._is_shared = np.zeros(len(g)), reg, True
        drift = (g - self._absorbed) / reg
        highs = np.maximum.reduceat(drift, self.starts)
        drift -= np.repeat(highs, self.widths)
        self._drift = 0.0 if self._is_shared else -float(drift.min())
        if reg != self.reg or self.has_drifted(self.tolerated):
            if self.places and not isinstance(self.costs[0], PointPairs):
                require_memory(12 * self._own_entries(reg), "the inputs' kernels")
            logs = np.broadcast_to(log_demand, g.shape).clip(_LOG_LIGHTEST, 0)
            self._built_tops = self.native.rebuild(g, reg, self._least_depth + logs.max() - logs)
            self._absorbed, self.reg, self._is_shared = g, reg, False
            drift, highs, self._drift = np.zeros(len(g)), 0 * highs, 0.0
        self._log_demand = log_demand
        self.is_sketched = self.allow_sketch(self.may_sketch)
        self.scalings, self.tops = np.exp(drift), self._built_tops + highs

    def allow_sketch(self, allowed: bool) -> bool:
        """Whether responses have only three digits from here to the next potentials."""
        if not self.native.streams():
            return False
        allowed = allowed and bool(np.ptp(self._log_demand) < _SKETCHED_RANGE)
        return bool(self.native.allow_sketch(allowed, int(_SKETCH_SHARE * memory_limit())))

    def has_drifted(self, tolerated: float = 0.0) -> bool:
        """Whether a row may have lost more than this share of its mass, or than the usual one."""
        if self.native.complete():
            return self._drift > _COMPLETE_DRIFT
        return self._drift > _TRUNCATED_DRIFT + math.log(max(tolerated / _LOST_SHARE, 1))

    def _outgrows_sharing(self) -> bool:
        """If so, the last products are void, and each input gets its own kernel from now on."""
        if not self._is_shared or self.products.min() >= _LEAST_SHARED_PRODUCT:
            return False
        self._may_share, self.reg = False, math.nan
        return True

    def apply(self, g: Floats, reg: float, log_demand: Floats | float = 0.0) -> Floats:
        self._load(g, reg, log_demand)
        self.products = self.native.times(self.scalings)[0].T
        if self._outgrows_sharing():
            return self.apply(g, reg, log_demand)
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
        if self._outgrows_sharing():
            return self.sweep(g, step, log_demand)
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
        return [densified(stored(self.own_costs(t))) for t in range(len(self.widths))]

    def most_received(self, g: Floats, f: Floats) -> Floats:
        """The log of a bound on each column's sum, which holds where its entries underflow."""
        cheapest = [
            column_transform(self.costs[t], own.copy())[self.places[t] if self.places else ...]
            for t, own in enumerate(f)
        ]
        return np.asarray((g - np.concatenate(cheapest)) / self.reg + math.log(f.shape[1]))

    def couplings(self, g: Floats, swept: Swept, step: RowStep, ratios: Floats) -> list[Coupling]:
        """A stored plan is dense if its cost is."""
        if self.places or isinstance(self.costs[0], PointPairs):
            return self._implied_couplings(g, swept, ratios)
        scalings, found = self.scalings * ratios, []
        inputs = zip(self.costs, swept.f.copy(), self.split(g), strict=True)
        for t, (cost, f, own) in polled(enumerate(inputs)):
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

    def _implied_couplings(self, g: Floats, swept: Swept, ratios: Floats) -> list[Coupling]:
        """The plans are held as their potentials; a matrix is left out of them."""
        first, f, scalings = self.costs[0], swept.f.copy(), self.scalings * ratios
        cost = first.cost.public if isinstance(first, PointPairs) else FunctionCost()
        if ratios.min() == ratios.max():
            paid = self.factors.T * self.native.times(scalings, plain=False, priced=True)[0]
            sent = ratios[0] * (self.factors * self.products).T
        else:
            sent, paid = self.factors.T * self.native.times(scalings, priced=True)
        own, scaled, received = map(
            self.split, (g, g + self.reg * np.log(ratios), np.asarray(swept.received) * ratios)
        )
        return [
            Coupling(
                GibbsPlan(cost, self.reg, f[t], v), value, f[t], own[t], (sent[t], received[t])
            )
            for t, (v, value) in enumerate(zip(scaled, paid.sum(1).tolist(), strict=True))
        ]


def _native(
    costs: Sequence[PairCosts], threads: int, places: Sequence[Indices] | None, once: bool
) -> "kernels.Kernels | ScannedKernels":
    first = costs[0]
    used = (
        np.concatenate([t * first.shape[1] + p for t, p in enumerate(places)]) if places else None
    )
    if not isinstance(first, PointPairs):
        return kernels.Kernels(list(map(held, cast(list[Matrix], costs))), threads, used)
    clouds = cast(list[PointPairs], costs)
    always = _ALWAYS_STORED if len(costs) == 1 else _ALWAYS_STORED_BY_SEVERAL
    by_atoms = size_switch(_STORED_PER_ATOM, 1) * sum(sum(cost.shape) for cost in costs)
    wanted = max(size_switch(always), by_atoms, first.cost.kept_pairs)
    most = min(wanted, int(memory_limit() / 48)) * (not once)
    if formula := first.native:
        return kernels.Kernels(formula, first.x, [own.y for own in clouds], most, threads, used)
    return ScannedKernels(clouds, most, threads, used)
