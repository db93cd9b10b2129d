"""The supervised barycenter without regularisation, as a linear program."""

import math
from functools import partial

import numpy as np

from ..._costs.matrices import SparseMatrix
from ..._costs.pairs import (
    PairCosts,
    entries_at,
    least_cost,
    ordinary_cost,
    row_transform,
    stored,
)
from ..._costs.patterns import allowed_pairs, row_of_entries, sparse_plan
from ..._math.arrays import Floats, PlanEntries, costs_of, dot
from ..._math.iterative_refinement import RefinedProgram
from ..._math.leftovers import residue_worth
from ..._math.rounding import EPSILON, MASS_ROUNDING, corrected_plan, rounded_down, rounding_level
from ..._runtime.clock import polled
from ..._runtime.gap import uncrossed
from ..._runtime.run import Run
from ..._runtime.sizes import Size
from ..couplings import CoupledAverage, Coupling
from ..flow import fullest_plan


class SupervisedProgram:
    """Columns: per input its allowed pairs and what its atoms keep; then the barycenter. Rows: per
    input its row sums minus the barycenter, and its atoms; last, the barycenter's total."""

    def __init__(self, run: Run, costs: list[PairCosts], masses: list[Floats]) -> None:
        self.run, self.masses, self.size = run, masses, costs[0].shape[0]
        pairs = sum(stored(cost).size for cost in costs)
        run.admit(Size([pairs]), f"a linear program with {pairs} pairs")
        self.costs = [allowed_pairs(stored(cost)) for cost in polled(costs)]
        self.scale = 2.0 ** math.frexp(min(float(part.sum()) for part in masses))[1]
        self.firsts = np.cumsum([0] + [self.size + len(part) for part in masses])
        atoms = [np.minimum(b / self.scale, 2) for b in masses]
        self.total_row = int(self.firsts[-1])
        needs = [part for b in atoms for part in (np.zeros(self.size), b)]
        self.lp = RefinedProgram(np.concatenate([*needs, np.zeros(1)]), [self.total_row])
        for cost, b, first in polled(zip(self.costs, atoms, self.firsts, strict=False)):
            ends = np.column_stack([row_of_entries(cost), self.size + cost.indices]) + first
            self.lp.add_columns(np.zeros(cost.nnz), ends, 1, b[cost.indices])
            self.lp.add_columns(
                np.zeros(len(b)), first + self.size + np.arange(len(b))[:, None], 1, b
            )
        ends = np.minimum(np.arange(self.size)[:, None] + self.firsts, self.total_row)
        self.lp.add_columns(
            np.zeros(self.size), ends, np.append(-np.ones(len(masses)), 1), np.ones(self.size)
        )

    @property
    def center(self) -> Floats:
        return self.scale * self.lp.x[-self.size :]

    def _minimise(self, weights: Floats, gain: float, *, counted: bool = True) -> str:
        """The plans' weighted cost, less `gain` per unit of the barycenter."""
        run, parts = self.run, zip(weights, self.costs, self.masses, strict=True)
        prices = [part for w, cost, b in parts for part in (w * cost.data, np.zeros(len(b)))]
        self.lp.costs = np.concatenate([*prices, np.full(self.size, -gain)])
        unit = gain or 10 * ordinary_cost(self.costs)
        status = self.lp.solve(run, unit, run.solver.max_iter - run.iterations if counted else None)
        return "stalled" if status == "infeasible" else status

    def most_mass(self) -> tuple[str, float, list[Floats]]:
        """The largest total that every input can supply to one barycenter, and its proof."""
        status = self._minimise(np.zeros(len(self.costs)), 1.0, counted=False)
        return status, float(self.center.sum()), [-g for g in self._atom_duals()]

    def solve(self, weights: Floats, price: float | None) -> CoupledAverage:
        """First how much mass moves; then its least cost, whose duals do not feel the price."""
        run, count = self.run, len(self.masses)
        status = self._minimise(
            weights * (price is not None), 1.0 if price is None else count * price
        )
        settled, priced, goal = status == "optimal", self._atom_duals(), float(self.center.sum())
        run.record(0.0, None, None, steps=self.lp.pivots, transported=goal)
        duals, pivots = [np.zeros(len(b)) for b in self.masses], 0
        if settled and (status := run.limit_reached() or status) == "optimal":
            self.lp.require(self.total_row, goal / self.scale)
            status, duals, pivots = self._minimise(weights, 0.0), self._atom_duals(), self.lp.pivots
        center, plans = self.center, self._plans()
        value, penalty = float(weights @ costs_of(plans)), price
        scarcity = None
        if penalty is None:
            scarcity = [-g for g in priced]
            penalty, priced = max(float(self.lp.duals[-1]), 0) / count, duals
        duals = [g - dot(g, b) / b.sum() for g, b in zip(duals, self.masses, strict=True)]
        least = min(least_cost(cost) for cost in self.costs) * min(b.sum() for b in self.masses)
        lower = least
        if settled:
            inputs = zip(weights, self.costs, duals, strict=True)
            f = np.array([row_transform(w * cost, g) for w, cost, g in inputs])
            lower = max(
                least, least_cost_of_moving(float(center.sum()), f, duals, self.masses, plans)
            )
        upper = value if settled else math.inf
        pairs = zip(plans, self.costs, strict=True)
        run.zero = float(
            weights @ [rounding_level(*p[:3], entries_at(c, *p[:2])) for p, c in pairs]
        )
        if lower > upper:
            sides = zip(self.masses, duals, plans, strict=True)
            worth = sum(
                residue_worth([plan[1]], plan[2], [b], [g], faint=True) for b, g, plan in sides
            )
            lower = uncrossed(lower, upper, worth + run.zero)
        run.record(value, lower, upper, steps=pivots, transported=float(center.sum()))
        couplings = [
            Coupling(
                sparse_plan(*plan[:3], (self.size, len(g))),
                plan[3],
                row_transform(w * cost, g) - penalty,
                g + penalty,
            )
            for plan, w, cost, g in zip(plans, weights, self.costs, priced, strict=True)
        ]
        return CoupledAverage(
            center,
            couplings,
            scarcity,
            status=status,
            penalty=penalty,
            lower=lower,
            upper=upper,
            duals=duals,
        )

    def _atom_duals(self) -> list[Floats]:
        ends = zip(self.masses, self.firsts[1:], strict=True)
        return [np.minimum(self.lp.duals[end - len(b) : end], 0) for b, end in ends]

    def _plans(self) -> list[PlanEntries]:
        """Each input's own optimum, which the program leaves open where the weight is small."""
        plans, start, center = [], 0, self.center
        for cost, b in zip(self.costs, self.masses, strict=True):
            flows = self.scale * self.lp.x[start : start + cost.nnz]
            start, used = start + cost.nnz + len(b), flows > 0
            plan = corrected_plan(
                row_of_entries(cost)[used],
                cost.indices[used],
                flows[used],
                cost.data[used],
                center,
                b,
            )
            cheaper = partial(self._cheaper, plan, cost, center, b)
            plans.append((self.run.try_working(cheaper) if center.any() else None) or plan)
        return plans

    def _cheaper(
        self, plan: PlanEntries, cost: SparseMatrix, center: Floats, b: Floats
    ) -> PlanEntries:
        own = fullest_plan(cost, center, b)
        return (
            own
            if own[3] < plan[3] - 1e-7 * abs(plan[3])
            and len(own[2])
            and own[2].sum() >= center.sum() * (1 - MASS_ROUNDING)
            else plan
        )


def least_total(masses: list[Floats]) -> tuple[float, list[Floats]]:
    """No more can move, as a price of 1 on the atoms of the lightest input proves."""
    totals = np.array([b.sum() for b in masses])
    prices = [np.full(len(b), float(t == totals.argmin())) for t, b in enumerate(masses)]
    return float(totals.min()), prices


def least_cost_of_moving(
    moved: float, f: Floats, duals: list[Floats], masses: list[Floats], plans: list[PlanEntries]
) -> float:
    """With f the c-transforms of any g, moving a mass m costs at least
    sum(<b, g> - what is blocked * max g) + m * min(sum of f)."""
    terms: list[Floats | float] = []
    for g, b, plan in zip(duals, masses, plans, strict=True):
        blocked = b - np.bincount(plan[1], plan[2], len(b))
        blocked[blocked <= MASS_ROUNDING * moved] = 0
        terms += [(b - blocked) * g, blocked * (g - g.max())]
    f = f[:, (f < np.inf).all(0)]
    cheapest = (f.sum(0) - 4 * EPSILON * np.abs(f).sum(0)).min(initial=np.inf)
    return rounded_down(*terms, moved and moved * cheapest)
