"""An average on points, before it becomes a result."""

from dataclasses import dataclass, replace
from functools import partial
from typing import TypeAlias

import numpy as np

from .._costs.pairs import entries_at
from .._math.arrays import Floats, PlanEntries, costs_of, normalised
from .._math.leftovers import RESIDUE, completed_plan, residue_worth
from .._problems.average import AverageProblem
from .._results import BallCenterResult, BarycenterResult, GlobalProof
from .._runtime.gap import crossed, uncrossed
from .._runtime.records import Summary
from .._runtime.run import Run

Primal: TypeAlias = tuple[Floats, list[PlanEntries]]  # masses and plans
Dual: TypeAlias = tuple[float, Floats, list[tuple[Floats, Floats]]]  # bound, weights, potentials


def plainest_dual(problem: AverageProblem, least: float) -> Dual:
    """It takes no search, and proves only that no pair costs less than `least`."""
    f = np.zeros(problem.support.size)
    potentials = [(f, np.full(len(measure), least)) for measure in problem.measures]
    return least, normalised(problem.objective.weights), potentials


@dataclass(frozen=True)
class Solution:
    """The answer on one support, in the user's numbering."""

    problem: AverageProblem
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
        return costs_of(self.plans)

    @property
    def value(self) -> float:
        return self.problem.objective.value(self.costs)

    def joined(self, other: "Solution") -> "Solution":
        """The one with the better bound, with the better masses and plans of the two."""
        primal = min(self, other, key=lambda s: s.value)
        dual = max(self, other, key=lambda s: s.lower)
        return replace(dual, masses=primal.masses, plans=primal.plans)

    def reconciled(self, zero: float) -> "Solution":
        """With its bounds in order, if it is leftovers of the masses that have crossed them."""
        if not crossed(self.lower, self.value, zero):
            return self
        problem, whole, worth = self.problem, self, zero
        share = max(RESIDUE, problem.strandable)
        sides = [(self.masses, masses) for masses in problem.masses]
        for t in np.flatnonzero(self.weights).tolist():
            plan = self.plans[t]
            worth += self.weights[t] * residue_worth(
                plan[:2], plan[2], sides[t], self.potentials[t], share
            )
        # A bound over all supports prices the inputs' masses by potentials of its own.
        for s, t, u, v in (self.proof and self.proof.pairs) or []:
            for own, prices in ((s, u), (t, v)):
                _, atoms, flows, _ = self.plans[own]
                left = residue_worth([atoms], flows, [problem.masses[own]], [prices], share)
                worth += self.weights[s] * self.weights[t] * left
        if crossed(self.lower, self.value, worth):
            plans = [
                completed_plan(plan, sides[t], partial(entries_at, problem.pairs(t)))
                if plan[3] < np.inf
                else plan
                for t, plan in enumerate(self.plans)
            ]
            status = "stalled" if self.status == "converged" else self.status
            whole = replace(self, plans=plans, status=status)
        return replace(whole, lower=uncrossed(self.lower, whole.value, worth))

    def summary(self, run: Run) -> Summary:
        return run.finish(self.status, self.method, self.value, self.lower, self.value)

    def as_result(self, summary: Summary) -> BarycenterResult:
        """A ball center, if that is the objective."""
        result = BarycenterResult(
            **summary,
            barycenter=self.problem.answer(self.masses),
            costs=self.costs,
            weights=self.weights,
            potentials=self.potentials,
            _joined_plans=[plan[:3] for plan in self.plans],
            _proof=self.proof,
        )
        if (objective := self.problem.objective).labels is None:
            return result
        return BallCenterResult(**vars(result), group_costs=objective.labelled(result.costs))
