"""An average on points, before it becomes a result."""

from dataclasses import dataclass

import numpy as np

from ._arrays import Floats, PlanEntries
from ._objective import Objective
from ._results import BallCenterResult, BarycenterResult, GlobalProof, Summary
from ._run import Run
from ._support import Layout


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
