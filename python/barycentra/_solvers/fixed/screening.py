"""A large ball center from the few groups that decide it. The others only have to lie inside."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..._math.arrays import Floats
from ..._problems.average import AverageProblem
from ..._problems.objective import Objective
from ..._results import Result
from ..._runtime.native import size_switch
from ..._runtime.records import Record
from ..._runtime.run import Run
from ..._runtime.sizes import Size
from ..._runtime.threads import in_threads
from ..estimates import fixed_support
from ..flow import Vertex, cheapest_plan
from ..solution import Solution
from ..solver import Solver

Solve = Callable[[Run, AverageProblem, Floats | None], Solution]
_LEAST_GROUPS = 8  # of fewer, nearly all decide the radius
_LEAST_WORK = 4e10  # of the whole problem; with less, the transports to all groups cost more
_ROUGH_TOL = 1e-2  # enough to tell which groups are near the radius
_MOST_SCREENED_TOL = 3e-6  # where the first-order method runs
_NEAR = 0.97  # of the radius
_MOST_CHOSEN = 0.7  # of the inputs; with more, all of them are solved together


def is_worth_screening(problem: AverageProblem, size: Size, tol: float) -> bool:
    """To a loose `tol`, the first-order method takes less time for an input than a transport."""
    if size.steps and tol > _MOST_SCREENED_TOL:
        return False
    groups = problem.objective.groups.max() + 1
    if not problem.cost.is_distance or groups < size_switch(_LEAST_GROUPS, 2):
        return False
    return fixed_support(size, 2).work > size_switch(_LEAST_WORK)


class Screening:
    """Any of the groups give a lower bound, and their center's costs to all give an upper one."""

    def __init__(self, run: Run, problem: AverageProblem, solve: Solve) -> None:
        self.run, self.problem, self.objective, self.solve = run, problem, problem.objective, solve
        self.best: Solution | None = None
        self.details: dict[str, Any] = {}

    def center(self, guess: Floats | None) -> Solution | None:
        """None if the time is up before any center has all its plans."""
        run, groups = self.run, self.objective.groups
        chosen, tol = self._first_choice(), max(_ROUGH_TOL, run.tol)
        while True:
            if chosen[groups].mean() > _MOST_CHOSEN:
                chosen[:], tol = True, run.tol
            if (found := self._on(chosen, tol, guess)) is None:
                return self.best and replace(self.best, status="time_limit")
            best = self.best = found if self.best is None else self.best.joined(found)
            run.record(best.value, best.lower, best.value, steps=0, **self.details)
            costs = self.objective.by_group(found.costs)
            radius = costs[chosen].max()
            if run.closed(best.lower, best.value):
                return replace(best, status="optimal")
            if (status := run.limit_reached()) is not None or (
                costs.max() == radius and tol == run.tol
            ):
                return replace(best, status=status or found.status)
            # A few more groups will change little, so they can join the last solve.
            tol = run.tol if costs.max() <= radius / _NEAR else tol
            ranked = np.argsort(np.where(chosen, np.inf, -costs))[: np.count_nonzero(chosen)]
            chosen[ranked[costs[ranked] >= _NEAR * radius]] = True
            guess = found.masses

    def _first_choice(self) -> NDArray[np.bool_]:
        """The groups that are farthest from the others, going by means and spreads."""
        features = []
        for x, a in zip(
            map(self.problem.cost.embedded, self.problem.clouds), self.problem.masses, strict=True
        ):
            mean = np.einsum("i,ij", a, x)
            features.append(np.r_[mean, np.sqrt(np.einsum("i,ij", a, np.square(x - mean)))])
        apart = self.objective.by_group(np.square(features - np.mean(features, 0)).sum(1))
        return np.isin(np.arange(len(apart)), np.argsort(-apart)[: int(np.sqrt(len(apart))) + 1])

    def _on(self, chosen: NDArray[np.bool_], tol: float, guess: Floats | None) -> Solution | None:
        run, problem, objective = self.run, self.problem, self.objective
        inside = np.flatnonzero(chosen[objective.groups]).tolist()
        part = Objective(
            objective.weights[inside],
            (np.cumsum(chosen) - 1)[objective.groups[inside]],
            objective.labels,
        )
        inner = run.inner(
            Solver[Result](
                tol=tol, max_iter=run.solver.max_iter - run.iterations, callback=self._pass_on
            )
        )
        measures = [problem.measures[t] for t in inside]
        found = self.solve(inner, replace(problem, measures=measures, objective=part), guess)
        run.zero, outside = inner.zero, np.flatnonzero(~chosen[objective.groups]).tolist()

        def transport(t: int) -> Vertex:
            return cheapest_plan(problem.pairs(t), found.masses, problem.masses[t], 1)

        if (
            others := run.try_finishing(partial(in_threads, transport, outside, run.threads))
        ) is None:
            return None
        plans = found.plans + [vertex.plan for vertex in others]
        potentials = found.potentials + [(vertex.u, vertex.v) for vertex in others]
        order = np.argsort(inside + outside)
        return replace(
            found,
            problem=problem,
            plans=[plans[k] for k in order],
            weights=np.r_[found.weights, np.zeros(len(outside))][order],
            potentials=[potentials[k] for k in order],
        )

    def _pass_on(self, record: Record) -> bool:
        upper, lower = (np.inf, 0.0) if self.best is None else (self.best.value, self.best.lower)
        self.details = {
            name: record[name]
            for name in ("objective", "infeasibility", "mu", "arcs")
            if name in record
        }
        self.run.record(upper, max(lower, record.lower_bound), upper, **self.details)
        return self.run.limit_reached() is not None
