"""Inputs on a line, sorted, and what a center costs them."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from ..._costs.interface import GroundCost
from ..._data.measures import Measure
from ..._math.arrays import Floats, Indices, PlanEntries, normalised
from ..._math.rounding import corrected_flows, corrected_plan, has_light_atoms
from ..._runtime.native import kernels, size_switch
from ..._runtime.threads import in_threads
from .monotone import light_prices

Sorted: TypeAlias = tuple[Floats, NDArray[np.int64]]  # ascending points, and the mass up to each
_THREADED_ATOMS = 50_000  # a sort of fewer is over before a thread starts


def atom_masses(center: Sorted) -> Floats:
    return np.diff(center[1], prepend=0) / float(kernels.line_total)


class Quantiles:
    """`steps` holds every level at which some input passes to its next atom."""

    def __init__(self, measures: list[Measure], cost: GroundCost, threads: int) -> None:
        self.measures, self.cost = measures, cost
        self.threads = threads if sum(map(len, measures)) > size_switch(_THREADED_ATOMS) else 1
        parts = in_threads(_sorted, measures, self.threads)
        self.orders = [part[0] for part in parts]
        self.inputs = [part[1] for part in parts]
        self.light = [part[2] for part in parts]
        self.steps = kernels.line_steps(self.inputs)

    def require_finite_costs(self, support: Floats | None = None) -> None:
        ends = np.concatenate(
            [x[[0, -1]] for x, _ in self.inputs] + ([] if support is None else [support])
        )
        self.cost.check_span(np.ptp(ends, keepdims=True))

    def blur(self, weights: Floats, potentials: list[tuple[Floats, Floats]]) -> float:
        """By how much whole levels may have raised the optimum: a light atom's mass is off by up to
        one unit."""
        worth = 0.0
        for t in np.flatnonzero(np.multiply(self.light, weights)).tolist():
            masses, g = (own[self.orders[t]] for own in (self.measures[t].masses, potentials[t][1]))
            worth += weights[t] * light_prices(masses, g).sum()
        return float(worth / kernels.line_total)

    def costs(self, center: Sorted) -> Floats:
        return kernels.line_costs(center, self.inputs, self.cost.power, self.threads)

    def plans(self, center: Sorted, masses: Floats) -> list[PlanEntries]:
        """Rows are in the center's order, and columns in the inputs' own."""

        def plan(t: int) -> PlanEntries:
            rows, places, flows, value = kernels.line_plan(center, self.inputs[t], self.cost.power)
            columns = self.orders[t].take(places)
            if not self.light[t]:
                return rows, columns, flows, value
            costs = self._entry_costs(center[0][rows], t, columns)
            return corrected_plan(
                rows, columns, flows, costs, masses, normalised(self.measures[t].masses)
            )

        return in_threads(plan, range(len(self.inputs)), self.threads)

    def tuples(self, points: Floats) -> tuple[Floats, list[PlanEntries]]:
        """The masses and plans of a center with a point per step; it splits none of them."""
        center = points, self.steps
        masses = atom_masses(center)

        def plan(t: int) -> PlanEntries:
            _, places, _, value = kernels.line_plan(center, self.inputs[t], self.cost.power)
            return rows, self.orders[t].take(places), masses, value

        rows = np.arange(len(points))
        plans = in_threads(plan, range(len(self.inputs)), self.threads)
        if not any(self.light):
            return masses, plans
        firsts = np.cumsum([0, *map(len, self.measures)])[:-1]
        atoms = np.column_stack([plan[1] for plan in plans]) + firsts
        masses = corrected_flows(
            atoms, masses, np.concatenate([normalised(m.masses) for m in self.measures])
        )
        return masses, [
            (rows, columns, masses, float(np.sum(masses * self._entry_costs(points, t, columns))))
            for t, (_, columns, _, _) in enumerate(plans)
        ]

    def _entry_costs(self, points: Floats, t: int, columns: NDArray[np.integer]) -> Floats:
        return self.cost.paired(points[:, None], np.asarray(self.measures[t].points)[columns])

    def potentials(
        self, center: Sorted, weights: Floats, *, free: bool
    ) -> list[tuple[Floats, Floats]]:
        """For a barycenter with these weights; f is in the center's order."""
        power, no_shares = self.cost.power, np.empty(0)
        means = free and power == 2  # then the duals hold on every support
        shares = (
            no_shares
            if means
            else kernels.line_shares(center, self.inputs, weights, power, self.threads)
        )

        def pair(t: int) -> tuple[Floats, Floats]:
            own = shares if weights[t] else no_shares
            search = self.light[t] or not free or not self.measures[t].masses.all()
            return kernels.line_potentials(
                center, self.inputs[t], self.orders[t], own, power, search
            )

        return in_threads(pair, range(len(self.inputs)), self.threads)


def _sorted(measure: Measure) -> tuple[Indices, Sorted, bool]:
    """And whether any atom is so light that integer levels blur its mass."""
    x, masses = np.asarray(measure.points)[:, 0], measure.masses
    order = np.arange(len(x)) if (x[:-1] <= x[1:]).all() else np.argsort(x)
    even = masses.min() == masses.max()
    levels = kernels.line_levels(masses if even else masses.take(order))
    return order, (x.take(order), levels), not even and has_light_atoms(masses)
