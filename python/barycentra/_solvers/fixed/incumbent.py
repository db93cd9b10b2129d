"""The best feasible masses and the best feasible duals of a fixed-support program."""

import math

import numpy as np
from numpy.typing import NDArray

from ..._costs.pairs import column_transform
from ..._costs.patterns import plan_components
from ..._math.arrays import Floats, PlanEntries, costs_of, normalised
from ..._math.rounding import EPSILON, MASS_ROUNDING, rounded_down, rounding_level
from ..._problems.objective import Objective
from ..._runtime.clock import polled
from ..._runtime.run import Run
from ..flow import cheapest_plan

_LEAST_WEIGHT = 1e-30  # no dual weight is 0, so that any input can price a point out of its reach
_MOST_BALANCE_FLOPS = 3e9  # beyond it, rounding would take longer than further iterations


class Incumbent:
    """Every mass and weight is positive, and every node has an allowed pair.

    Attributes:
        group_weights: the dual weights, lambda.
        potentials: lambda * weight * f, a row per input.
    """

    def __init__(
        self, costs: list[Floats], atoms: list[Floats], objective: Objective, forbids: bool
    ) -> None:
        self.costs, self.atoms, self.objective, self.forbids = costs, atoms, objective, forbids
        self.rows = len(costs[0])
        self.upper, self.doubt, self.zero = math.inf, 0.0, 0.0
        self.masses: Floats = np.empty(0)
        self.plans: list[PlanEntries] = []
        distinct = {id(cost): cost for cost in costs}
        ranges = {key: _column_ranges(cost, forbids) for key, cost in polled(distinct.items())}
        self.least, self.most = ([ranges[id(cost)][end] for cost in costs] for end in (0, 1))
        self.highest_cost = max(max(-low.min(), high.max()) for low, high in ranges.values())
        # With zero potentials on the support, each atom pays its cheapest pair.
        by_group = objective.by_group(
            np.array([low @ a for low, a in zip(self.least, atoms, strict=True)])
        )
        self.group_weights = np.where(
            np.arange(len(by_group)) == by_group.argmax(), 1.0, _LEAST_WEIGHT
        )
        self.potentials = np.zeros((len(costs), self.rows))
        self.lower = self.floor = float(by_group.max())

    def closes(self, run: Run) -> bool:
        run.zero = self.zero
        return run.closed(self.lower, self.upper + self.doubt)

    def offer_plans(self, masses: Floats, plans: list[PlanEntries]) -> None:
        """Mass that forbidden pairs strand would cost something too: that is the `doubt`."""
        value = self.objective.value(costs_of(plans))
        stranded = max(1 - float(plan[2].sum()) for plan in plans) if self.forbids else 0.0
        doubt = stranded * self.highest_cost if stranded > MASS_ROUNDING else 0.0
        if value + doubt < self.upper + self.doubt or not self.plans:
            self.upper, self.doubt, self.masses, self.plans = value, doubt, masses, plans
            self.zero = 0.0
            if abs(value) <= 1e-12 * self.highest_cost:
                pairs = zip(plans, self.costs, strict=True)
                levels = [rounding_level(*plan[:3], cost[plan[0], plan[1]]) for plan, cost in pairs]
                self.zero = self.objective.value(np.array(levels))

    def offer_masses(self, masses: Floats, threads: int) -> list[PlanEntries]:
        pairs = polled(zip(self.costs, self.atoms, strict=True))
        plans = [cheapest_plan(cost, masses, atoms, threads).plan for cost, atoms in pairs]
        self.offer_plans(masses, plans)
        return plans

    def offer_duals(self, group_weights: Floats, potentials: Floats) -> None:
        if not group_weights.max() > 0:
            return
        total = float(np.maximum(group_weights, 0).sum())
        lambdas, potentials = np.maximum(group_weights / total, _LEAST_WEIGHT), potentials / total
        shares = lambdas[self.objective.groups] * self.objective.weights
        gains = [
            share * atoms * column_transform(cost, u / share)
            for share, atoms, cost, u in zip(
                shares, self.atoms, self.costs, potentials, strict=True
            )
        ]
        level = (potentials.sum(0) - 4 * EPSILON * np.abs(potentials).sum(0)).min()
        if (bound := rounded_down(*gains, level)) > self.lower:
            self.lower, self.group_weights, self.potentials = bound, lambdas, potentials

    def balanced(self, masses: Floats, plans: list[PlanEntries], cheap: float) -> Floats | None:
        """The nearest masses for which the plans need none of their dust.

        A barrier method leaves errors near 1e-10, too much where they cross to a far cluster.
        Without its dust, but for that on pairs that are `cheap`, a plan falls into parts, and each
        part must hold its atoms' mass.
        """
        blocks: list[NDArray[np.bool_]] = []
        needs = []
        for (rows, columns, flows, _), atoms, cost in zip(
            plans, self.atoms, self.costs, strict=True
        ):
            real = (flows > 1e-5 * np.minimum(masses[rows], atoms[columns])) | (
                np.abs(cost[rows, columns]) < cheap
            )
            parts = plan_components(rows[real], columns[real], (self.rows, len(atoms)))
            held_by = np.unique(parts[: self.rows][masses > 0])
            count = sum(map(len, blocks)) + len(held_by)
            if count * self.rows * max(min(count, self.rows), 150) > _MOST_BALANCE_FLOPS:
                return None
            blocks.append(parts[: self.rows] == held_by[:, None])
            needs.append(np.bincount(parts[self.rows :], atoms, parts.max() + 1)[held_by])
        members, need = np.concatenate(blocks), np.concatenate(needs)
        for _ in range(2):
            totals = np.maximum(members @ masses, 1e-300)
            shares = members * masses / totals[:, None]
            changes = np.linalg.lstsq(shares, need / totals - 1, 1e-10)[0]
            masses = masses * np.where(changes > 1e-12 - 1, 1 + changes, 0)
        return normalised(masses) if masses.any() else None


def _column_ranges(cost: Floats, forbids: bool) -> tuple[Floats, Floats]:
    """Each atom's least and largest allowed cost."""
    largest = cost.max(0, where=cost < np.inf, initial=-np.inf) if forbids else cost.max(0)
    return cost.min(0), largest
