"""Exact plans from a center of fixed masses to every input."""

from dataclasses import replace

import numpy as np

from ..._costs.formula import Cost, paired_costs
from ..._data.measures import Measure, located, named
from ..._math.arrays import Floats, PlanEntries, normalised
from ..._problems.average import Layout, Support
from ..._problems.objective import Objective
from ..._runtime.native import size_switch
from ..._runtime.threads import in_threads
from ..flow import Vertex, plan_between
from ..line import feasible_plan
from ..solution import Solution

METHOD = "alternating (local)"
_INACTIVE_SHARE = 0.9  # of the radius; a group that pays less keeps its old plans
_THREADED_PAIRS = 5000
_HEAVY = 0.1


def side_by_side(threads: int, problems: int, pairs: float) -> tuple[int, int]:
    """How many transports run at once, and the threads of each."""
    outer = min(threads, max(problems, 1)) if pairs > size_switch(_THREADED_PAIRS) else 1
    return outer, threads // outer


class Matcher:
    """An input whose plan is out of date has no potentials: they are all 0."""

    def __init__(
        self, measures: list[Measure], objective: Objective, cost: Cost, threads: int
    ) -> None:
        self.measures, self.objective, self.cost, self.threads = measures, objective, cost, threads
        self.clouds = located(named(measures))
        self.masses = [normalised(measure.masses) for measure in measures]

    def layout(self, points: Floats) -> Layout:
        return Layout(self.measures, Support(len(points), points), self.cost)

    def rough(self, points: Floats, masses: Floats) -> Solution:
        """With plans for the price of a sort."""
        plans = [
            feasible_plan(self.cost, points, y, masses, b)
            for y, b in zip(self.clouds, self.masses, strict=True)
        ]
        return self._holding(points, masses, plans, normalised(self.objective.weights))

    def first(self, points: Floats, masses: Floats) -> Solution:
        none = np.empty(0, np.intp)
        empty = self._holding(
            points,
            masses,
            [(none, none, np.empty(0), np.inf)] * len(self.clouds),
            normalised(self.objective.weights),
        )
        return self._solved(empty, list(range(len(self.clouds))), None)

    def moved(self, state: Solution, points: Floats, weights: Floats) -> Solution:
        """The old plans stay feasible, so inputs that do not decide the value need no new ones."""
        plans = [
            (
                rows,
                columns,
                flows,
                float(np.sum(flows * paired_costs(self.cost, points[rows], y[columns]))),
            )
            for (rows, columns, flows, _), y in zip(state.plans, self.clouds, strict=True)
        ]
        now = self._holding(points, state.masses, plans, weights)
        by_group = self.objective.by_group(now.costs)
        deciding = (by_group >= _INACTIVE_SHARE * by_group.max())[self.objective.groups] & (
            self.objective.weights > 0
        )
        return self._solved(now, np.flatnonzero(deciding).tolist(), state)

    def rematched(self, state: Solution) -> Solution:
        """For squared cost. A plan pulls the center toward its own input, and so confirms itself.
        Here each heavy input in turn is matched to the mean of the others instead."""
        points, weights, plans = (
            np.asarray(state.layout.support.points),
            state.weights,
            list(state.plans),
        )

        def pull(t: int) -> Floats:
            rows, columns, flows, _ = plans[t]
            steps = flows[:, None] * (self.clouds[t][columns] - points[rows])
            sums = np.column_stack([np.bincount(rows, part, len(points)) for part in steps.T])
            return np.asarray(weights[t] * sums / np.maximum(state.masses, 1e-300)[:, None])

        move = np.sum([pull(t) for t in np.flatnonzero(weights).tolist()], 0)
        for t in np.flatnonzero((weights >= _HEAVY) & (weights <= 1 - _HEAVY)).tolist():
            move -= pull(t)
            others = points + move / (1 - weights[t])
            plans[t] = plan_between(
                self.cost, others, self.clouds[t], state.masses, self.masses[t], self.threads
            ).plan
            move += pull(t)
        return self._holding(points, state.masses, plans, weights)

    def refreshed(self, state: Solution) -> Solution:
        stale = [
            t
            for t, (f, g) in enumerate(state.potentials)
            if state.plans[t][3] > 0 and not (f.any() or g.any())
        ]
        return self._solved(state, stale, None)

    def _holding(
        self, points: Floats, masses: Floats, plans: list[PlanEntries], weights: Floats
    ) -> Solution:
        potentials = [(np.zeros(len(points)), np.zeros(len(b))) for b in self.masses]
        return Solution(
            self.layout(points),
            self.objective,
            "converged",
            0.0,
            masses,
            plans,
            weights,
            potentials,
            METHOD,
        )

    def _solved(self, state: Solution, inputs: list[int], before: Solution | None) -> Solution:
        points = np.asarray(state.layout.support.points)
        outer, inner = side_by_side(
            self.threads, len(inputs), len(points) * max(map(len, self.masses))
        )

        def solve(t: int) -> Vertex:
            earlier = None
            if before is not None and before.method == METHOD and before.potentials[t][0].any():
                earlier = (
                    Vertex(before.plans[t], *before.potentials[t], 0.0),
                    np.asarray(before.layout.support.points),
                )
            return plan_between(
                self.cost, points, self.clouds[t], state.masses, self.masses[t], inner, earlier
            )

        plans, potentials = list(state.plans), list(state.potentials)
        for t, found in zip(inputs, in_threads(solve, inputs, outer), strict=True):
            plans[t], potentials[t] = (
                min(found.plan, plans[t], key=lambda plan: plan[3]),
                (found.u, found.v),
            )
        return replace(state, plans=plans, potentials=potentials)
