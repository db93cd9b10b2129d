"""Solves a problem on one support, and holds the answer in the user's numbering."""

import numpy as np

from ..._costs.formula import Cost
from ..._costs.matrices import least_cost
from ..._data.measures import located, named
from ..._math.arrays import Floats, Indices, PlanEntries, normalised
from ..._problems.average import Layout
from ..._problems.objective import Objective
from ..._runtime.clock import polled
from ..._runtime.errors import InfeasibleError
from ..._runtime.native import size_switch
from ..._runtime.run import Run
from ..estimates import fixed_support
from ..flow import cheapest_plan
from ..line import center_on_support, is_sortable, recorded, rough_barycenter
from ..solution import Solution
from .incumbent import Incumbent
from .interior_point import LinearProgram
from .potentials import whole_potentials
from .screening import Screening, is_worth_screening

_MOST_RETRY_WORK = 2.4e12  # to close the gap that sorting has left, which is only rounding
_FEW_ROWS = 200


def solve_layout(run: Run, layout: Layout, objective: Objective, guess: Floats | None) -> Solution:
    return _by_best_method(run, layout, objective, guess).reconciled(run.zero)


def _by_best_method(
    run: Run, layout: Layout, objective: Objective, guess: Floats | None
) -> Solution:
    """A line goes to the interior-point method only if sorting leaves a gap."""
    sorted_out = None
    if is_sortable(layout.cost, layout.support.points):
        with run.finishing():
            sorted_out = recorded(run, center_on_support(run, layout, objective))
    if sorted_out is None:
        if run.seconds_left > 0 or not is_sortable(layout.cost, layout.support.points):
            run.admit(layout.size(), str(layout))
        screened = None
        if run.seconds_left > 0 and not run.plain and is_worth_screening(layout, objective):
            screened = Screening(run, layout, objective, _by_interior_point).center(guess)
        return screened or _by_interior_point(run, layout, objective, guess)
    if (
        sorted_out.status != "stalled"
        or fixed_support(layout.size(), run.threads).work > _MOST_RETRY_WORK
    ):
        return sorted_out
    retried = _by_interior_point(run, layout, objective, sorted_out.masses)
    return min(retried, sorted_out, key=lambda found: found.value - found.lower)


def _by_interior_point(
    run: Run, layout: Layout, objective: Objective, guess: Floats | None
) -> Solution:
    part, primal, dual, status = None, None, None, "time_limit"
    with run.working():
        part = _Part(layout, objective)
    if part is not None:
        status = LinearProgram(run, part.best).solve(part.first_masses(guess))
        with run.finishing():
            primal = part.primal(run) if part.best.plans else None
            dual = part.dual()
    status = "time_limit" if primal is None or dual is None else status
    if status == "time_limit":
        rough = rough_barycenter(layout, normalised(objective.weights))
        primal = min(
            primal or rough,
            rough,
            key=lambda p: objective.value(np.array([plan[3] for plan in p[1]])),
        )
    assert primal is not None
    lower, weights, potentials = dual or _plainest_dual(layout, objective)
    return Solution(layout, objective, status, lower, *primal, weights, potentials)


class _Part:
    """The inputs with weight, their atoms with mass, and the points that all of them can reach."""

    def __init__(self, layout: Layout, objective: Objective) -> None:
        self.objective, self.matrices, self.masses = (
            objective,
            layout.dense_costs(),
            layout.masses(),
        )
        self.counted = np.flatnonzero(objective.weights)
        self.atoms = [np.flatnonzero(self.masses[t]) for t in self.counted]
        costs = [
            self.matrices[t]
            if len(kept) == len(self.masses[t])
            else self.matrices[t].take(kept, axis=1)
            for t, kept in polled(zip(self.counted, self.atoms, strict=True))
        ]
        distinct = {id(cost): cost for cost in costs}.values()
        forbids = isinstance(layout.cost, list) and any(c.max() == np.inf for c in polled(distinct))
        self.rows = np.arange(layout.support.size)
        if forbids:
            self.rows = _reachable_rows(costs, self.counted, self.atoms)
        elif (
            isinstance(layout.cost, Cost)
            and layout.cost.metric != "haversine"
            and len(self.rows) > size_switch(_FEW_ROWS)
        ):
            clouds = located(named(layout.measures))
            occupied = [clouds[t][kept] for t, kept in zip(self.counted, self.atoms, strict=True)]
            self.rows = _useful_rows(np.asarray(layout.support.points), np.concatenate(occupied))
        if len(self.rows) < layout.support.size:
            costs = [cost[self.rows] for cost in polled(costs)]
        self.best = Incumbent(
            costs,
            [self.masses[t][kept] for t, kept in zip(self.counted, self.atoms, strict=True)],
            Objective(
                objective.weights[self.counted], objective.groups[self.counted], objective.labels
            ),
            forbids,
        )

    def first_masses(self, guess: Floats | None) -> Floats | None:
        return (
            normalised(guess[self.rows]) if guess is not None and guess[self.rows].any() else None
        )

    def primal(self, run: Run) -> tuple[Floats, list[PlanEntries]]:
        center = np.zeros(len(self.matrices[0]))
        center[self.rows] = self.best.masses
        plans: dict[int, PlanEntries] = {
            int(t): (self.rows[plan[0]], kept[plan[1]], plan[2], plan[3])
            for t, kept, plan in zip(self.counted, self.atoms, self.best.plans, strict=True)
        }
        for t, (matrix, atoms) in enumerate(zip(self.matrices, self.masses, strict=True)):
            if t not in plans:
                plans[t] = cheapest_plan(matrix, center, atoms, run.threads).plan
        return center, [plans[t] for t in range(len(plans))]

    def dual(self) -> tuple[float, Floats, list[tuple[Floats, Floats]]]:
        best, objective = self.best, self.objective
        weights = normalised(best.group_weights)[objective.groups] * objective.weights
        return (
            best.lower,
            weights,
            whole_potentials(best, self.matrices, self.masses, weights, self.rows, self.counted),
        )


def _plainest_dual(
    layout: Layout, objective: Objective
) -> tuple[float, Floats, list[tuple[Floats, Floats]]]:
    costs = layout.cost if isinstance(layout.cost, list) else [layout.cost]
    least = min(least_cost(cost) for cost in {id(cost): cost for cost in costs}.values())
    f = np.zeros(layout.support.size)
    return (
        least,
        normalised(objective.weights),
        [(f, np.full(len(m), least)) for m in layout.measures],
    )


def _useful_rows(support: Floats, atoms: Floats) -> Indices:
    """A point outside the atoms' box is of no use if the box's nearest point is on offer too."""
    nearest = support.clip(atoms.min(0), atoms.max(0)) + 0.0
    inside = (nearest == support).all(1)
    places = np.unique(nearest, axis=0, return_inverse=True)[1].ravel()
    useful = inside | ~np.isin(places, places[inside])
    return np.flatnonzero(useful) if useful.mean() < 0.9 else np.arange(len(support))


def _reachable_rows(costs: list[Floats], counted: Indices, atoms: list[Indices]) -> Indices:
    """The support points that every input can reach; no other can carry mass."""
    rows = np.flatnonzero(np.all([cost.min(1) < np.inf for cost in polled(costs)], axis=0))
    for t, kept, cost in polled(zip(counted, atoms, costs, strict=True)):
        stranded = cost[rows].min(0, initial=np.inf) == np.inf
        if stranded.any():
            raise InfeasibleError(
                f"atom {kept[stranded.argmax()]} of inputs[{t}] has no allowed pair with a support "
                "point that every input can reach; SupervisedBarycenter moves what can be moved"
            )
    return rows
