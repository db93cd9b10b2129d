"""The same method where atoms may keep mass, at a price. Pairs may then be forbidden."""

from collections.abc import Sequence

import numpy as np

from ...._math.arrays import Floats, PlanEntries, costs_of
from ...._runtime.run import Run
from .driver import Halpern
from .incumbent import Incumbent
from .iterate import Iterate
from .levels import Hierarchy
from .rounding import rounded_down_to_reach
from .searches import Search

NO_SCALE = 1e-11  # of the costs of an input without weight, which then only break ties


class PartialIncumbent(Incumbent):
    """Its bounds include the price of the mass that is kept. At first, all of it is."""

    def __init__(
        self, run: Run, search: Search, hierarchy: Hierarchy, floor: float, cap: float
    ) -> None:
        super().__init__(run, search, hierarchy, floor)
        self.cap, self.most, self.cost = cap, float(self.level.totals.min()), 0.0
        self._counts = np.asarray(search.scales) > NO_SCALE
        nothing: PlanEntries = np.empty(0, np.int32), np.empty(0, np.int32), np.empty(0), 0.0
        self.center = np.zeros(len(self.level.support))
        self.plans, self.upper = [nothing] * len(self.level.inputs), self._penalty_paid(0.0)
        self.lower = self._penalty_paid(self.most) + floor * self.most

    def _penalty_paid(self, moved: float) -> float:
        return self.cap * (float(self.level.totals.mean()) - moved)

    def _is_within_tol(self, cost: float, moved: float) -> bool:
        """Both the cost of moving so much, and the sum with the price of the rest."""
        gap = cost + self._penalty_paid(moved) - self.lower
        rounding = 1e-12 * (self._penalty_paid(0.0) - self.floor)
        is_priced = gap <= self.run.tol * (abs(cost) + 0.1 * self.cap * moved) + rounding
        return is_priced and self.run.closed(max(cost - gap, self.floor * moved), cost)

    def closes(self) -> bool:
        return self._is_within_tol(self.cost, float(self.center.sum()))

    def _may_close_at(self, iterate: Iterate, expected: float) -> bool:
        moved = min(float(iterate.center.sum()), self.most)
        cost = max(expected - self._penalty_paid(moved), self.floor * moved)
        return self._is_within_tol(cost, moved) or self._is_free(iterate)

    def _is_free(self, iterate: Iterate) -> bool:
        """Then a leftover that is passed on may be all of the cost, and is better kept."""
        return iterate.size <= 10 * self.cap * iterate.violation < self.run.tol * self.cap

    def take_plans(self, iterate: Iterate) -> None:
        if self._is_free(iterate):
            self.offer_plans(*rounded_down_to_reach(iterate, 1.0, self._counts), iterate.unit)
        found = rounded_down_to_reach(iterate, self._negligible(iterate))
        self._note_rounding(iterate, self.offer_plans(*found, 0.0), self.may_close(iterate))

    def _negligible(self, iterate: Iterate) -> float:
        return 0.003 * self.run.tol * iterate.size / max(self.cap, iterate.unit)

    def _rounded(self, iterate: Iterate) -> tuple[Floats, list[PlanEntries]]:
        return rounded_down_to_reach(iterate, 0.0)

    def offer_plans(self, center: Floats, plans: list[PlanEntries], unit: float) -> float:
        cost, moved = float(np.mean(costs_of(plans) * self._counts)), float(center.sum())
        value = cost + self._penalty_paid(moved)
        if not self.closes() and (value < self.upper or self._is_within_tol(cost, moved)):
            self.upper, self.cost, self.center, self.plans = value, cost, center, plans
        return value

    def tighten_costs(self) -> None:
        """That is left to the last stage, in the user's weights."""


class PartialHalpern(Halpern):
    """Minimises the mean over the inputs of  cost + cap * (mass kept).

    Args:
        earlier: answers at other caps, whose plans it has to beat.
    """

    best: PartialIncumbent | None

    def __init__(
        self,
        run: Run,
        search: Search,
        hierarchy: Hierarchy,
        floor: float,
        cap: float,
        earlier: Sequence[PartialIncumbent] = (),
    ) -> None:
        super().__init__(run, search)
        self.hierarchy, self.floor, self.cap, self.earlier = hierarchy, floor, cap, earlier

    def _incumbent(self) -> PartialIncumbent:
        return PartialIncumbent(self.run, self.search, self.hierarchy, self.floor, self.cap)

    def _solve(self) -> str:
        self.best = self._incumbent()
        for other in self.earlier:
            self.best.offer_plans(other.center, other.plans, 0.0)
        return self._descend(self.best, self.cap)

    def _keeps_mass(self, iterate: Iterate) -> bool:
        return False

    def _record(self, iterate: Iterate, best: Incumbent) -> None:
        """No bound holds until it is known how much moves."""
        unit, shown = self.search.problem.mass_unit, self._shown()
        moved = unit * float(shown.center.sum())
        self.run.record(unit * shown.cost, None, None, transported=moved, **iterate.progress())

    def _shown(self) -> PartialIncumbent:
        assert self.best is not None
        return self.best


class _MassIncumbent(PartialIncumbent):
    tol = known = 0.0

    def _is_within_tol(self, cost: float, moved: float) -> bool:
        moved = max(moved, self.known)
        return self._penalty_paid(
            moved
        ) - self.lower <= self.tol * moved + 1e-14 * self._penalty_paid(0.0)

    def _negligible(self, iterate: Iterate) -> float:
        return 0.01 * self.tol * float(iterate.center.sum())

    def _is_free(self, iterate: Iterate) -> bool:
        return False


class MassHalpern(PartialHalpern):
    """The most mass, to within `tol`, for costs so small that they only break ties."""

    least_unit = 0.3

    def __init__(
        self,
        run: Run,
        search: Search,
        hierarchy: Hierarchy,
        tol: float,
        known: PartialIncumbent | None,
    ) -> None:
        super().__init__(run, search, hierarchy, 0.0, 1.0)
        self.tol, self.known = tol, known

    def _incumbent(self) -> PartialIncumbent:
        best = _MassIncumbent(self.run, self.search, self.hierarchy, 0.0, 1.0)
        best.tol, best.known = self.tol, float(self.known.center.sum()) if self.known else 0.0
        return best

    def _shown(self) -> PartialIncumbent:
        return self.known or super()._shown()
