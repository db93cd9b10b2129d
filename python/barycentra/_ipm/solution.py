"""Solves a problem on one support, and holds the answer in the user's numbering."""

import contextlib
from dataclasses import dataclass

import numpy as np

from .._arrays import Floats, Indices, PlanEntries, normalised
from .._cost import joined_plans, without_huge_entries
from .._errors import InfeasibleError
from .._flow import solved_simplex
from .._objective import Objective
from .._results import BallCenterResult, BarycenterResult, Summary
from .._run import Run
from .._support import Layout
from .potentials import whole_potentials
from .program import LinearProgram


@dataclass(frozen=True)
class Solution:
    """The answer on one support, in the user's numbering."""

    layout: Layout
    objective: Objective
    status: str
    lower: float
    masses: Floats
    plans: list[PlanEntries]
    weights: Floats
    potentials: list[tuple[Floats, Floats]]

    @property
    def costs(self) -> Floats:
        return np.array([plan[3] for plan in self.plans])

    @property
    def value(self) -> float:
        return self.objective.value(self.costs)

    def summary(self, run: Run) -> Summary:
        return run.finish(self.status, "interior-point", self.value, self.lower, self.value)

    def as_barycenter(self, summary: Summary) -> BarycenterResult:
        widths = [len(measure) for measure in self.layout.measures]
        return BarycenterResult(
            **summary,
            barycenter=self.layout.support.carrying(self.masses),
            costs=self.costs,
            weights=self.weights,
            potentials=self.potentials,
            _joined_plans=joined_plans(self.plans, len(self.masses), widths),
        )

    def as_ball_center(self, summary: Summary) -> BallCenterResult:
        assert self.objective.labels is not None
        costs = zip(
            self.objective.labels, self.objective.by_group(self.costs).tolist(), strict=True
        )
        return BallCenterResult(**vars(self.as_barycenter(summary)), group_costs=dict(costs))


def solve_layout(run: Run, layout: Layout, objective: Objective, guess: Floats | None) -> Solution:
    matrices = layout.dense_costs()
    masked = without_huge_entries(matrices) if isinstance(layout.cost, list) else None
    if masked is not None:
        with contextlib.suppress(InfeasibleError):
            solution = _solve_matrices(run, layout, masked, objective, guess)
            if solution.status != "stalled" and _duals_fit(solution, matrices, masked):
                return solution
    return _solve_matrices(run, layout, matrices, objective, guess)


def _duals_fit(solution: Solution, matrices: list[Floats], masked: list[Floats]) -> bool:
    """Whether the proof found without the huge entries also holds with them."""
    return all(
        ((f[:, None] + g <= matrix) | (matrix == kept)).all()
        for (f, g), matrix, kept in zip(solution.potentials, matrices, masked, strict=True)
    )


def _solve_matrices(
    run: Run, layout: Layout, matrices: list[Floats], objective: Objective, guess: Floats | None
) -> Solution:
    masses = layout.masses()
    counted = np.flatnonzero(objective.weights)
    atoms = [np.flatnonzero(masses[t]) for t in counted]
    size = layout.support.size
    costs = [
        matrices[t] if len(kept) == len(masses[t]) else matrices[t].take(kept, axis=1)
        for t, kept in zip(counted, atoms, strict=True)
    ]
    forbids = isinstance(layout.cost, list) and any(cost.max() == np.inf for cost in costs)
    rows = _reachable_rows(costs, counted, atoms) if forbids else np.arange(size)
    if len(rows) < size:
        costs = [cost[rows] for cost in costs]
    if guess is not None:
        guess = normalised(guess[rows]) if guess[rows].any() else None

    program = LinearProgram(
        costs,
        [masses[t][kept] for t, kept in zip(counted, atoms, strict=True)],
        Objective(objective.weights[counted], objective.groups[counted], objective.labels),
    )
    status, best = program.solve(run, guess, forbids)

    center = np.zeros(size)
    center[rows] = best.masses
    plans: dict[int, PlanEntries] = {
        int(t): (rows[plan[0]], kept[plan[1]], plan[2], plan[3])
        for t, kept, plan in zip(counted, atoms, best.plans, strict=True)
    }
    for t in np.flatnonzero(objective.weights == 0):
        plans[t] = solved_simplex(matrices[t], center, masses[t], run.threads).plan()  # type: ignore[index]
    weights = normalised(best.group_weights)[objective.groups] * objective.weights
    potentials = whole_potentials(best, matrices, masses, weights, rows, counted)
    ordered = [plans[t] for t in range(len(masses))]
    return Solution(layout, objective, status, best.lower, center, ordered, weights, potentials)


def _reachable_rows(costs: list[Floats], counted: Indices, atoms: list[Indices]) -> Indices:
    """The support points that every input can reach; no other can carry mass."""
    rows = np.flatnonzero(np.all([cost.min(1) < np.inf for cost in costs], axis=0))
    for t, kept, cost in zip(counted, atoms, costs, strict=True):
        stranded = cost[rows].min(0, initial=np.inf) == np.inf
        if stranded.any():
            raise InfeasibleError(
                f"atom {kept[stranded.argmax()]} of inputs[{t}] has no allowed pair with a support "
                "point that every input can reach; SupervisedBarycenter moves what can be moved"
            )
    return rows
