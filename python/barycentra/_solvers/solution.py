"""An average on points, before it becomes a result."""

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from .._costs.formula import Cost
from .._math.arrays import Floats, PlanEntries
from .._math.leftovers import RESIDUE, completed_plan, residue_worth
from .._problems.average import Layout
from .._problems.objective import Objective
from .._results import BallCenterResult, BarycenterResult, GlobalProof
from .._runtime.gap import crossed, uncrossed
from .._runtime.records import Summary
from .._runtime.run import Run

_STRANDED = 1e-9  # of the mass, at most, by forbidden pairs


@dataclass(frozen=True)
class Solution:
    """The answer on one support, in the user's numbering."""

    layout: Layout
    objective: Objective
    status: str
    lower: float  # on this support, unless there is a `proof`
    masses: Floats
    plans: list[PlanEntries]
    weights: Floats
    potentials: list[tuple[Floats, Floats]]
    method: str = "interior-point"
    proof: GlobalProof | None = None

    @property
    def costs(self) -> Floats:
        return np.array([plan[3] for plan in self.plans])

    @property
    def value(self) -> float:
        return self.objective.value(self.costs)

    def reconciled(self, zero: float) -> "Solution":
        """With its bounds in order, if it is leftovers of the masses that have crossed them."""
        if not crossed(self.lower, self.value, zero):
            return self
        layout, whole, worth = self.layout, self, zero
        share = RESIDUE if isinstance(layout.cost, Cost) else _STRANDED
        sides = [(self.masses, masses) for masses in layout.masses()]
        for t in np.flatnonzero(self.weights).tolist():
            plan = self.plans[t]
            worth += self.weights[t] * residue_worth(
                plan[:2], plan[2], sides[t], self.potentials[t], share
            )
        if crossed(self.lower, self.value, worth):
            plans = [
                completed_plan(plan, sides[t], partial(layout.costs_at, t))
                if plan[3] < np.inf
                else plan
                for t, plan in enumerate(self.plans)
            ]
            status = "stalled" if self.status == "converged" else self.status
            whole = replace(self, plans=plans, status=status)
        return replace(whole, lower=uncrossed(self.lower, whole.value, worth))

    def summary(self, run: Run) -> Summary:
        return run.finish(self.status, self.method, self.value, self.lower, self.value)

    def as_barycenter(self, summary: Summary) -> BarycenterResult:
        return BarycenterResult(
            **summary,
            barycenter=self.layout.answer(self.masses),
            costs=self.costs,
            weights=self.weights,
            potentials=self.potentials,
            _joined_plans=[plan[:3] for plan in self.plans],
            _proof=self.proof,
        )

    def as_ball_center(self, summary: Summary) -> BallCenterResult:
        costs = self.objective.labelled(self.costs)
        return BallCenterResult(**vars(self.as_barycenter(summary)), group_costs=costs)
