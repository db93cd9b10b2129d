"""The supervised barycenter without regularisation, by the first-order method.

It solves at a rising gain per unit of mass, until that is the user's, or until a second problem,
without costs, proves that no more mass can move. A high gain makes the method slow.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from ..._costs.pairs import PairCosts, PointPairs, restricted, row_transform
from ..._costs.patterns import sparse_plan
from ..._data.measures import Measure, restored
from ..._math.arrays import Floats, PlanEntries, costs_of, dot, scattered
from ..._problems.average import AverageProblem
from ..._problems.objective import Objective
from ..._runtime.errors import InfeasibleError
from ..._runtime.gap import uncrossed
from ..._runtime.run import Run
from ..couplings import CoupledAverage, Coupling
from ..flow import fullest_plan
from .halpern import (
    CAP_GROWTH,
    MOST_CAP,
    NO_SCALE,
    OWN_TOL,
    Hierarchy,
    MassHalpern,
    PartialHalpern,
    PartialIncumbent,
    Search,
)
from .simplex_method import UNREACHABLE
from .supervised_program import least_cost_of_moving, least_total

_MISSING = 0.3  # times tol: the share of the most mass that may stay behind
_REACH_TOL = 1e-7  # of the mass; less that is stranded may go unnoticed, and stall the run
_NO_WEIGHT = 2.0**-200  # stands for 0 in a search


@dataclass(frozen=True)
class _InCommonUnits(AverageProblem):
    """The inputs count alike, since each limits the mass whatever its weight. An atom with twice
    the least total can never run out, so more makes no difference."""

    @cached_property
    def masses(self) -> list[Floats]:
        return [np.minimum(measure.masses / self.mass_unit, 2) for measure in self.measures]


class SupervisedHalpern:
    """Potentials here are the atoms', at most 0, in the units of weight * cost."""

    def __init__(self, run: Run, problem: AverageProblem, most_steps: float) -> None:
        self.run, self.weights, self.most_steps = run, problem.objective.weights, most_steps
        self.masses, count = [m.masses for m in problem.measures], len(problem.measures)
        parts = problem.measures, problem.support, problem.cost, Objective.mean(None, count)
        common = _InCommonUnits(*parts, problem.matrices, problem.cutoff)
        self.search, self.unit = Search.of(common, run.threads), common.mass_unit
        self.floor, self.hierarchy = self.search.survey.floor, Hierarchy(self.search)
        self.most, self.scarcity = least_total(self.masses)

    def _pairs(self, t: int) -> PairCosts:
        pairs, cutoff = self.search.problem.pairs(t), self.search.problem.cutoff
        if not isinstance(pairs, PointPairs):
            return pairs
        return replace(pairs, cutoff=cutoff, threads=self.run.threads)

    def _transform(self, t: int, weight: float, g: Floats) -> Floats:
        """Per row, the least of weight * cost - g over the atoms with mass."""
        weight = max(weight, _NO_WEIGHT)
        least = weight * row_transform(
            self._pairs(t), np.where(self.masses[t] > 0, g / weight, -np.inf)
        )
        return np.where(np.abs(least) < 1e12 * _NO_WEIGHT * self.search.highest_cost, 0, least)

    def _transforms(self, weights: Floats, duals: list[Floats]) -> Floats:
        return np.array(list(map(self._transform, range(len(duals)), weights, duals)))

    def _duals(self, best: PartialIncumbent) -> list[Floats]:
        duals = [np.zeros(len(b)) for b in self.masses]
        for t, g in enumerate(best.bound.g if best.bound else ()):
            duals[t][self.hierarchy.columns[t]] = (g - best.cap) / len(duals)
            duals[t][self.masses[t] > 2 * self.unit] = 0
        return duals

    def most_mass(self, tol: float, known: PartialIncumbent | None = None) -> tuple[str, float]:
        """A mass that can move. `most` is lowered to within `tol` of it, or of the known one."""
        count = len(self.masses)
        self.search.scales = np.full(count, 0.01 * tol / self.search.highest_cost)
        method = MassHalpern(self.run, self.search, self.hierarchy, tol, known)
        method.most_steps = self.most_steps
        status, best = method.solve(), method.best
        if best is None:
            return status, 0.0
        prices = [-g for g in self._duals(best)]
        cheapest = float(self._transforms(np.zeros(count), [-y for y in prices]).sum(0).min())
        if cheapest == math.inf:  # no point is within reach of all
            self.most, self.scarcity = 0.0, prices
        elif (worth := sum(map(dot, self.masses, prices))) < cheapest * self.most:
            self.most, self.scarcity = worth / cheapest, [y / cheapest for y in prices]
        return status, self.unit * float(best.center.sum())

    def solve(self, price: float | None) -> CoupledAverage:
        run, count, is_searched = self.run, len(self.masses), not self.search.survey.forbids
        wanted = math.inf if price is None else count * price
        scales = np.maximum(count * self.weights, NO_SCALE)
        gain = min(CAP_GROWTH * self.search.highest_cost, wanted)
        stages: list[PartialIncumbent] = []
        while True:
            self.search.scales = scales
            floor = self.floor * float(scales.mean())
            method = PartialHalpern(run, self.search, self.hierarchy, floor, gain, stages[-1:])
            method.most_steps = self.most_steps
            status = method.solve()
            stages += [method.best] if method.best else []
            if status != "optimal" or gain == wanted:
                break
            moved = self.unit * float(stages[-1].center.sum())
            if not is_searched and self._is_short(moved):
                status, is_searched = self.most_mass(_MISSING / 3 * run.tol, stages[-1])[0], True
            if not self._is_short(moved):
                status = "optimal"
                break
            if status != "optimal" or gain > MOST_CAP * self.search.highest_cost:
                status = status.replace("optimal", "stalled")
                break
            gain = min(CAP_GROWTH * gain, wanted)
        if not stages:
            return self._unmoved(price)
        answer = partial(self._answer, status, stages[-2:], scales, price)
        return run.try_finishing(answer) or self._unproven(stages[-1], scales, price)

    def _is_short(self, moved: float) -> bool:
        return moved < (1 - _MISSING * self.run.tol) * self.most - 1e-13 * self.unit

    def _plans(self, best: PartialIncumbent, scales: Floats) -> tuple[Floats, list[PlanEntries]]:
        """In the user's numbering and units."""
        hierarchy, unit = self.hierarchy, self.unit
        center = scattered(unit * best.center, hierarchy.rows, self.search.problem.support.size)
        return center, [
            (hierarchy.rows[rows], atoms[columns], unit * flows, float(unit * cost / scale))
            for (rows, columns, flows, cost), atoms, scale in zip(
                best.plans, hierarchy.columns, scales, strict=True
            )
        ]

    def _unmoved(self, price: float | None) -> CoupledAverage:
        shapes, least = self.search.problem.shapes, self.floor * self.most
        return CoupledAverage.unmoved("time_limit", shapes, price, least)

    def _unproven(
        self, best: PartialIncumbent, scales: Floats, price: float | None
    ) -> CoupledAverage:
        (center, plans), nothing = self._plans(best, scales), self._unmoved(price)
        couplings = [
            replace(own, plan=sparse_plan(*plan[:3], (len(own.f), len(own.g))), value=plan[3])
            for own, plan in zip(nothing.couplings, plans, strict=True)
        ]
        return replace(nothing, center=center, couplings=couplings)

    def _answer(
        self, status: str, stages: list[PartialIncumbent], scales: Floats, price: float | None
    ) -> CoupledAverage:
        """The last stage has the best plans, and the one before may have the better bound."""
        run, weights, count = self.run, self.weights, len(self.masses)
        (center, plans), gain = self._plans(stages[-1], scales), stages[-1].cap
        moved, least = float(center.sum()), self.floor * min(b.sum() for b in self.masses)

        def proof(stage: PartialIncumbent) -> tuple[float, Floats, list[Floats]]:
            duals = [
                g - dot(g, b) / b.sum()
                for g, b in zip(self._duals(stage), self.masses, strict=True)
            ]
            f = self._transforms(weights, duals)
            return least_cost_of_moving(moved, f, duals, self.masses, plans), f, duals

        lower, f, duals = max(
            map(proof, stages[-1:] if status == "optimal" else stages), key=lambda p: p[0]
        )
        if status == "optimal":
            plans = self._own_optima(center, plans, f, duals)
            lower = least_cost_of_moving(moved, f, duals, self.masses, plans)
        value, lower = float(weights @ costs_of(plans)), max(lower, least)
        upper, lower = value, uncrossed(lower, value, 1e-13 * gain * moved)
        if price is None and status != "optimal":  # more may move, and cost more
            upper, lower = math.inf, max(lower + self.floor * (self.most - moved), least)
        run.record(value, lower, upper, steps=0, transported=moved)
        penalty = gain / count if price is None else price
        # What a higher price adds goes to the atoms that are scarce.
        beyond = count * penalty - gain if status == "optimal" else 0.0
        inputs = zip(self._duals(stages[-1]), self.scarcity, self.masses, strict=True)
        priced = [np.where(b > 0, g + (penalty - beyond * y), -np.inf) for g, y, b in inputs]
        rows = self._transforms(weights, priced)
        rows[:, (rows == np.inf).any(0)] = -np.inf
        couplings = [
            Coupling(sparse_plan(*plan[:3], (len(u), len(g))), plan[3], u, g)
            for plan, u, g in zip(plans, rows, priced, strict=True)
        ]
        return CoupledAverage(
            center,
            couplings,
            self.scarcity if price is None else None,
            status=status,
            penalty=penalty,
            lower=lower,
            upper=upper,
            duals=duals,
        )

    def _own_optima(
        self, center: Floats, plans: list[PlanEntries], f: Floats, duals: list[Floats]
    ) -> list[PlanEntries]:
        """An exact transport for each input whose cost the potentials do not prove."""
        used, value = np.flatnonzero(center), float(self.weights @ costs_of(plans))

        def own(t: int) -> PlanEntries:
            plan, b, top, weight = plans[t], self.masses[t], duals[t].max(), self.weights[t]
            proven = self.floor * float(center.sum())
            if weight > 0:
                gain = dot(center[used], f[t, used] + top) + dot(b, duals[t] - top)
                proven = max(proven, gain / weight)
            if plan[3] - proven <= OWN_TOL * self.run.tol * max(abs(plan[3]), abs(value)):
                return plan
            atoms = np.flatnonzero(b)
            rows, columns, flows, cost = fullest_plan(
                restricted(self._pairs(t), used, atoms), center[used], b[atoms]
            )
            is_better = cost < plan[3] and flows.sum() >= (1 - 1e-13) * center.sum()
            return (used[rows], atoms[columns], flows, cost) if is_better else plan

        return [self.run.try_working(partial(own, t)) or plan for t, plan in enumerate(plans)]


def require_reach(run: Run, problem: AverageProblem, most_steps: float) -> None:
    """Raises `InfeasibleError` if it is proven that the inputs with weight cannot all move."""
    counted = np.flatnonzero(problem.objective.weights).tolist()
    measures = [
        restored(Measure, vars(problem.measures[t]), masses=problem.masses[t]) for t in counted
    ]
    matrices = [problem.matrices[t] for t in counted] if problem.matrices else []
    method = SupervisedHalpern(
        run.uncounted(), replace(problem, measures=measures, matrices=matrices), most_steps
    )
    method.most_mass(_REACH_TOL)
    if method.most < 1 - problem.strandable:
        raise InfeasibleError(UNREACHABLE)
