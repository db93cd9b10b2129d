"""The barycenter or ball center of single Gaussians."""

import math
from dataclasses import dataclass, field

import numpy as np

from ..._data.gaussians import Components
from ..._math.arrays import Floats, PlanEntries
from ..._problems.objective import Objective
from ..._results import GlobalProof
from ..._runtime.run import Run
from .fixed_point import FixedPoint

_PATIENCE = 200  # steps in which the gap or the move must halve; 5 once the bounds agree


@dataclass
class Average:
    """The best center so far, a component per row; and the best bound, with what proves it."""

    masses: Floats
    centers: Floats
    costs: Floats
    weights: Floats
    plans: list[PlanEntries] | None = None  # of mixtures
    status: str = "time_limit"
    lower: float = 0.0
    proof: GlobalProof = field(default_factory=GlobalProof)


def average_of_singles(run: Run, inputs: Components, objective: Objective) -> Average:
    """It ends when the bounds agree and every axis has settled, however little that one adds."""
    method = FixedPoint(inputs.means[None], inputs.roots[None], objective, run.threads)
    best = Average(np.ones(1), method.center, np.full(len(inputs.counts), np.inf), method.weights)
    run.zero, upper, milestones, waited = float(method.zero[0]), math.inf, np.full(3, np.inf), 0

    def prove() -> None:
        lower, stretches = method.proof(run.tol)
        if lower[0] > best.lower:
            best.lower, best.weights = float(lower[0]), method.weights
            best.proof = GlobalProof(
                tuples=np.zeros(stretches.shape[:2], np.intp), stretches=stretches
            )

    while run.try_working(method.step) is not None:
        if (value := objective.value(method.costs[0])) <= upper * (1 + 1e-13):
            upper, best.centers, best.costs = value, method.center, method.costs[0]
        moved, unsettled = float(np.square(method.move).sum()), float(method.unsettled()[0])
        slack = upper - method.costs[0] @ method.weights + moved  # the gap is at least this
        if slack <= run.tol * upper and not run.closed(best.lower, upper):
            run.try_working(prove)
        run.record(upper, best.lower, upper)
        left = np.array([upper - best.lower, slack, unsettled])
        waited = 0 if (left.clip(0) < milestones / 2).any() else waited + 1
        milestones = np.where(left < milestones / 2, left.clip(0), milestones)
        if run.closed(best.lower, upper) and (unsettled <= 4 * run.tol or waited > 5):
            break
        if status := run.limit_reached() or "stalled" * (waited > _PATIENCE):
            run.try_finishing(prove)
            best.status = status
            break
    if upper == math.inf:
        best.costs = method.unpaired_costs()[0]
    elif run.closed(best.lower, upper):
        best.status = "optimal"
    return best
