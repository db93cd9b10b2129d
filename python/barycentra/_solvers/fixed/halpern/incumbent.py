"""The best feasible plans and the best bound that the first-order method has seen."""

import math
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from ...._costs.pairs import PointPairs, entries_at, restricted
from ...._math.arrays import Floats, PlanEntries, costs_of, dot, scattered
from ...._math.rounding import corrected_plan, has_light_atoms, rounding_level
from ...._runtime.run import Run
from ...flow import Earlier, Vertex, cheapest_plan
from ...solution import Dual, Primal, plainest_dual
from .balance import USUAL_BALANCE, Errors
from .iterate import Bound, Iterate
from .levels import Hierarchy
from .rounding import rounded
from .searches import Search

OWN_TOL = 10  # times tol, for the cost of an input whose weight is too small to show in the gap
_EARLY_STEPS = 2000  # in which waves, not drifts, make most of the errors
_MOST_UNROUNDED_STEPS = 3000  # or twice those before the last plans


class Incumbent:
    """It numbers nodes as the finest level does. No pair costs less than `floor`."""

    def __init__(self, run: Run, search: Search, hierarchy: Hierarchy, floor: float) -> None:
        self.run, self.search, self.hierarchy, self.floor = run, search, hierarchy, floor
        self.problem, self.level = search.problem, hierarchy.levels[0]
        self.bound: Bound | None = None
        self.center: Floats = np.empty(0)
        self.plans: list[PlanEntries] = []
        self.lower, self.upper = floor, math.inf
        self._rounded_at = 0  # steps
        self.price = 0.0  # by which rounding has raised the cost, per violation
        self._is_price_stale = False

    def closes(self) -> bool:
        return self.run.closed(self.lower, self.upper)

    def offer_bound(self, bound: Bound) -> None:
        if bound.lower > self.lower:
            self.lower, self.bound = bound.lower, bound

    def may_close(self, iterate: Iterate) -> bool:
        """Whether its plans are worth the time that rounding takes."""
        price = self.price or iterate.unit
        expected = max(iterate.estimate, self.lower) + price * iterate.violation
        is_due = iterate.steps > max(2 * self._rounded_at, _MOST_UNROUNDED_STEPS)
        is_due |= self._is_price_stale
        return is_due or self._may_close_at(iterate, expected)

    def _may_close_at(self, iterate: Iterate, expected: float) -> bool:
        return self.run.closed(self.lower, expected)

    def steer(self, iterate: Iterate, rise: float) -> None:
        """Sets the balance of its steps by the errors that its bounds have."""
        price, tiny = self.price or iterate.unit, 1e-16 * abs(iterate.estimate) + 1e-300
        wanting = abs(iterate.estimate - self.lower)
        is_enough = self._may_close_at(iterate, self.lower + 1.5 * wanting)
        errors = Errors(iterate.lag + tiny, price * iterate.violation + tiny, rise, is_enough)
        iterate.balance.weigh(errors, iterate.steps < _EARLY_STEPS)
        is_slowed = iterate.balance.guide < USUAL_BALANCE / 10
        self._is_price_stale |= is_slowed and price > 10 * iterate.unit

    def take_plans(self, iterate: Iterate) -> None:
        """Where the list has no way for some leftovers, exact transports may close the gap."""
        is_promising, allowed = self.may_close(iterate), self.run.tol * abs(self.lower)
        center, plans, detours = rounded(iterate, 0.01 * allowed)
        self.offer_plans(center, plans, iterate.unit)
        value = self.problem.objective.value(costs_of(plans) - detours)
        rest = value - self.lower  # the gap without the detours
        detours[costs_of(plans) == math.inf] = math.inf
        is_hopeful = rest < 0.7 * allowed or detours.max() > 1000 * rest or value == math.inf
        if is_promising and not self.closes() and is_hopeful:
            plans = self._made_exact(center, plans, detours > 0.1 * allowed)
            value = self.offer_plans(center, plans, iterate.unit)
        self._note_rounding(iterate, value, is_promising)

    def _note_rounding(self, iterate: Iterate, value: float, is_promising: bool) -> None:
        self._rounded_at = iterate.steps
        if is_promising and iterate.violation > 0:
            price = 0.9 * max(value - iterate.estimate, 0) / iterate.violation
            self.price = price if price < math.inf else 30 * (self.price or iterate.unit)
            self._is_price_stale = False

    def take_coarse_plans(self, iterate: Iterate) -> Iterate:
        """Returns them as a point on the finest level."""
        fine = iterate.with_plans(*self._rounded(iterate)).spread(self.level)
        self.offer_plans(*self._rounded(fine), iterate.unit)
        return fine

    def _rounded(self, iterate: Iterate) -> tuple[Floats, list[PlanEntries]]:
        return rounded(iterate, 0.0)[:2]

    def take_last(self, iterate: Iterate) -> None:
        """Of a run that has stopped, on any level. The plans come first, as they matter more."""
        if iterate.level is not self.level:
            fine = self.take_coarse_plans(iterate)
            fine.take_potentials(iterate)
            self.offer_bound(fine.relist())
        elif not self.plans or iterate.steps > self._rounded_at:
            self.offer_plans(*self._rounded(iterate), iterate.unit)

    def tighten_costs(self) -> None:
        proven, costs = np.full(len(self.plans), self.floor), costs_of(self.plans)
        if self.bound is not None:
            inputs = zip(self.bound.f, self.level.masses, self.bound.g, strict=True)
            proven = proven.clip([dot(self.center, f) + dot(a, g) for f, a, g in inputs])
        allowed = OWN_TOL * self.run.tol * np.maximum(np.abs(costs), abs(self.upper))
        is_open = (costs - proven > allowed + self.run.zero) | (costs == math.inf)
        self.plans = self._made_exact(self.center, self.plans, is_open)

    def offer_plans(self, center: Floats, plans: list[PlanEntries], unit: float) -> float:
        objective = self.problem.objective
        if (value := objective.value(costs_of(plans))) < self.upper:
            self.problem.remember(self._renumbered(plans))  # while a deadline can still end it
            zero = 0.0
            if abs(value) <= 1e-9 * unit:
                levels = [rounding_level(*p[:3], self._prices(t, p)) for t, p in enumerate(plans)]
                zero = objective.value(np.array(levels))
            self.upper, self.center, self.plans, self.run.zero = value, center, plans, zero
        return value

    def _renumbered(self, plans: list[PlanEntries]) -> Iterator[PlanEntries]:
        rows = self.hierarchy.rows.astype(np.int32)
        for plan, columns in zip(plans, self.hierarchy.columns, strict=True):
            yield rows[plan[0]], columns.astype(np.int32)[plan[1]], plan[2], plan[3]

    def _prices(self, t: int, plan: PlanEntries) -> Floats:
        rows, columns = self.hierarchy.rows[plan[0]], self.hierarchy.columns[t][plan[1]]
        return entries_at(self.problem.pairs(t), rows, columns)

    def _made_exact(
        self, center: Floats, plans: list[PlanEntries], wanted: NDArray[np.bool_]
    ) -> list[PlanEntries]:
        def better(t: int) -> PlanEntries:
            exact = self._optimal_plan(center, t, plans[t]) if wanted[t] else plans[t]
            return min(plans[t], exact, key=lambda plan: plan[3])

        return self.search.each(better, self.level.nodes if wanted.any() else 0)

    def _optimal_plan(self, center: Floats, t: int, near: PlanEntries) -> PlanEntries:
        """On points it starts from a nearly optimal plan, and from the best bound's potentials."""
        rows, columns = self.hierarchy.rows, self.hierarchy.columns[t]
        pairs, masses = self.problem.pairs(t), self.problem.masses[t]
        if isinstance(pairs, PointPairs):
            used, earlier = np.flatnonzero(center), None
            if self.bound is not None and near[3] < math.inf:
                plan = np.searchsorted(used, near[0]), *near[1:]
                earlier = Earlier(Vertex(plan, self.bound.f[t][used], self.bound.g[t], 0.0), None)
            pairs = restricted(pairs, rows[used], columns)
            i, j, flows, cost = cheapest_plan(pairs, center[used], masses[columns], 1, earlier).plan
            return used[i], j, flows, cost
        # With all rows and columns, so that the matrix is not copied.
        supply = scattered(center, rows, self.problem.support.size)
        i, j, flows, cost = cheapest_plan(pairs, supply, masses, 1).plan
        numbers = np.zeros(len(masses), np.intp)
        numbers[columns] = np.arange(len(columns))
        return self.hierarchy.nodes[i], numbers[j], flows, cost

    def primal(self) -> Primal | None:
        """In the user's numbering, as is the dual."""
        if not self.plans:
            return None
        center = scattered(self.center, self.hierarchy.rows, self.problem.support.size)
        plans = list(self._renumbered(self.plans))
        for t, plan in enumerate(self.plans):
            if has_light_atoms(masses := self.problem.masses[t]) and plan[3] < math.inf:
                plans[t] = corrected_plan(*plans[t][:3], self._prices(t, plan), center, masses)
        return center, plans

    def dual(self) -> Dual:
        """Empty atoms get a potential so low that it needs no search."""
        if (bound := self.bound) is None:
            return plainest_dual(self.problem, self.floor)
        inputs = zip(bound.f, bound.g, self.hierarchy.columns, self.problem.masses, strict=True)
        potentials = [
            (f[self.hierarchy.nodes], scattered(g, columns, len(masses), self.floor - f.max()))
            for f, g, columns, masses in inputs
        ]
        return bound.lower, bound.shares, potentials
