"""The semi-dual when both marginals are relaxed: only their proximal steps differ."""

import math
from collections.abc import Sequence

import numpy as np

from ..._costs.matrices import PairCosts, column_transform
from ..._costs.patterns import cost_range
from ..._math.arrays import Floats, dot
from .relaxation import NO_MASS, Relaxation, log_total
from .semi_dual import LONGEST_SWEEP, Point, SemiDual

_NEGLIGIBLE = -300.0  # the log of a demand that is not worth meeting


class RelaxedDual(SemiDual):
    """max sum_t w_t (<a, phi(f_t)> + <b_t, phi(g_t)> - reg * sum(plan_t)),

    where phi(x) = relaxation * (1 - exp(-x / relaxation)). The rows' masses a are the `supply`; if
    that is empty they are free, and are the barycenter.
    """

    def __init__(
        self,
        costs: Sequence[PairCosts],
        supply: Floats,
        masses: list[Floats],
        weights: Floats,
        relaxation: Relaxation,
        threads: int,
    ) -> None:
        super().__init__(costs, masses, np.full(sum(map(len, masses)), np.inf), threads)
        self.supply, self.row_caps = supply, np.full(len(supply), np.inf)
        self.shares, self.weights = weights, np.repeat(weights, self.widths)
        self.relaxation, self.threads = relaxation, threads
        self.absent = 0.0  # the weight of further inputs, which reach no row
        self.least, self.highest_cost = cost_range(costs)
        self.log_masses, self._log_columns = (
            np.log(np.maximum(side, 1e-307)) for side in (supply, np.concatenate(masses))
        )

    def like(
        self, cost: PairCosts, supply: Floats, demand: Floats, caps: object, *, back: bool
    ) -> "RelaxedDual":
        sides = Relaxation(*self.relaxation[:: -1 if back else 1])
        return RelaxedDual([cost], supply, [demand], self.shares, sides, self.threads)

    def _log_demand(self, g: Floats) -> Floats:
        return np.asarray(self._log_columns - g / self.relaxation.columns)

    def _lightness(self, g: Floats) -> Floats:
        logs = self._log_demand(g).clip(_NEGLIGIBLE, 0)
        return np.asarray(logs.max() - logs)

    def _sweep(self, g: Floats, tops: Floats) -> Point:
        softness, free = self.reg / (self.relaxation.rows + self.reg), len(self.supply) == 0
        firmness = 1 / (1 + self.reg / self.relaxation.rows)
        weights = self.shares * (1 - self.absent) if free else np.empty(0)
        sums, self.products, self.factors, self.log_masses = self.kernels.relaxed(
            self.scalings, tops, softness, weights, self.absent, self.log_masses
        )
        self.tied, rows = firmness * self.factors, self.factors * self.products
        with np.errstate(divide="ignore"):
            logs = self.log_masses[:, None] - np.log(self.products) - tops
        f = np.where(self.products > 0, self.reg * firmness * logs, -np.inf)
        sent = np.einsum("it,t", rows, self.shares)
        objective = self._earned(self.weights * self.masses, g, self.relaxation.columns)
        objective -= self.reg * float(sent.sum())
        if free:
            self.mixing = rows * self.shares / np.maximum(sent, 1e-300)[:, None]
        else:
            objective += self._earned(self.supply, f[:, 0], self.relaxation.rows)
        wanted = self._log_demand(g)
        demand = np.exp(wanted.clip(_NEGLIGIBLE, 200)) * (wanted >= _NEGLIGIBLE)
        return Point(g, f, objective, sums * self.scalings, sent, demand)

    def no_worse_than_zero(self, point: Point) -> Point:
        """After an early stop. Potentials from an earlier stage or a coarser problem can be so far
        off that their plan overflows; the dual's value bounds the plan's total."""
        if point.received.sum() < 10:
            return point
        plain = self.evaluate(np.zeros(len(point.g)))
        return self.evaluate(point.g) if point.objective > plain.objective else plain

    def with_even_totals(self, point: Point) -> Point:
        """A barycenter that stops early may have any total; moving all of g corrects that."""
        excess = log_total(self.log_masses) - log_total(self._log_demand(point.g), self.weights)
        return self.evaluate(point.g - excess / (1 / self.reg + 1 / self.relaxation.columns))

    def _earned(self, masses: Floats, potentials: Floats, price: float) -> float:
        """<masses, phi(potentials)>, less a constant if that would swamp what little moves."""
        if price == math.inf:
            return dot(masses, potentials)
        powers = np.minimum(-potentials / price, 200)
        return -price * dot(
            masses, np.expm1(powers) if price > self.highest_cost else np.exp(powers)
        )

    def units(self, point: Point) -> Floats:
        starts = np.cumsum([0, *self.widths[:-1]])
        moving = np.add.reduceat(np.maximum(point.demand, point.received), starts)
        return np.repeat(np.maximum(moving, max(dot(self.shares, moving), NO_MASS)), self.widths)

    def diagonal(self, point: Point) -> Floats:
        return np.asarray(point.received + self.reg / self.relaxation.columns * point.demand)

    def grounding(self, point: Point) -> Floats:
        if len(self.supply):
            return super().grounding(point)
        lost = self.kernels.curvature(
            self.scalings, np.zeros(len(self.shares)), self.products, self.tied * (1 - self.mixing)
        )
        return np.asarray(self.diagonal(point) - lost * self.scalings)

    def column_step(self, point: Point) -> Floats:
        wanted = self._log_demand(point.g)
        with np.errstate(divide="ignore"):
            steps = wanted - np.log(point.received)
        steps[(wanted < _NEGLIGIBLE) & (point.received < math.exp(_NEGLIGIBLE))] = 0
        if (starved := steps > LONGEST_SWEEP).any():
            # Their entries may be lost to underflow; no column sums to more than this.
            cheapest = [
                column_transform(c, f.copy()) for c, f in zip(self.costs, point.f.T, strict=True)
            ]
            most = (point.g - np.concatenate(cheapest)) / self.reg + math.log(len(point.f))
            steps[starved] = np.maximum(wanted - most, LONGEST_SWEEP)[starved]
        return np.asarray(steps / (1 / self.reg + 1 / self.relaxation.columns))
