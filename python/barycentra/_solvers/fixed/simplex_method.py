"""The last resort for a fixed-support program: a refined vertex, on the pairs that price well."""

import math

import numpy as np
from numpy.typing import NDArray

from ..._costs.pairs import ordinary_cost
from ..._math.arrays import Floats, normalised
from ..._math.iterative_refinement import RefinedProgram
from ..._math.rounding import MASS_ROUNDING, corrected_plan
from ..._runtime.errors import InfeasibleError
from ..._runtime.machine import fits_in_memory
from ..._runtime.run import Run
from ..estimates import linear_program
from ..flow import cheapest_plan
from .incumbent import Incumbent

UNREACHABLE = (
    "the forbidden pairs leave no distribution on this support that every input can reach; "
    "SupervisedBarycenter moves what can be moved"
)
_FIRST_PARTNERS = 30  # per atom; a few more enter in each round
_MOST_ROUNDS = 30  # of pricing; a safeguard against rounding
_COST_ROW = 1e-3  # the size of a group's cost in its row, beside masses of total 1


def by_simplex_method(run: Run, best: Incumbent) -> str:
    """Improves the incumbent, and returns the status."""
    atoms = sum(map(len, best.atoms))
    if not fits_in_memory(linear_program(2.0 * _FIRST_PARTNERS * atoms).memory):
        return "stalled"
    chosen = [np.zeros(cost.shape, bool) for cost in best.costs]
    for mask, plan in zip(chosen, best.plans, strict=True):
        mask[plan[0], plan[1]] = True
    shares = normalised(best.group_weights)[best.objective.groups] * best.objective.weights
    potentials = best.potentials / (best.group_weights.sum() * shares[:, None])
    level, reach = math.nan, 1e4
    for round_ in range(_MOST_ROUNDS):
        partners = best.rows if best.upper == math.inf else 5 if round_ else _FIRST_PARTNERS
        added = sum(
            _choose(*parts, partners) for parts in zip(chosen, best.costs, potentials, strict=True)
        )
        size = abs(best.upper) + abs(best.floor)
        size = size if 0 < size < math.inf else ordinary_cost(best.costs)
        if not added and size > level / 10:
            if not best.objective.groups.any() or reach > 1e12:
                break
            reach *= 1e4
        program, level = _Program(best, chosen, size, reach), size
        if (status := program.lp.solve(run, program.unit)) != "optimal":
            if status == "infeasible" and best.upper == math.inf:
                raise InfeasibleError(UNREACHABLE)
            best.doubt = 0.0 if status == "infeasible" else best.doubt  # nothing strands less
            return "time_limit" if status == "time_limit" else "stalled"
        potentials = program.offer(run)
        run.record(best.upper, best.lower, best.upper)
        if best.closes(run):
            return "optimal"
        if (limit := run.limit_reached()) is not None:
            return limit
    return "stalled"


def _choose(mask: NDArray[np.bool_], cost: Floats, f: Floats, count: int) -> int:
    """Marks each atom's and each point's cheapest pairs; returns how many of them are new."""
    before, excess = int(mask.sum()), cost - f[:, None]
    excess -= excess.min(0)
    for axis, size in enumerate(cost.shape):
        kept = min(count if axis == 0 else max(2, count * size // len(cost)), size)
        np.put_along_axis(
            mask, np.argpartition(excess, kept - 1, axis).take(range(kept), axis), True, axis
        )
    mask &= cost < np.inf
    return int(mask.sum()) - before


class _Program:
    """Rows: per input its row sums minus the masses, and its column sums; the masses' total; each
    group's cost. Columns: the plans' pairs, the masses, the radius and the groups' slacks."""

    def __init__(
        self, best: Incumbent, chosen: list[NDArray[np.bool_]], level: float, reach: float
    ) -> None:
        m, objective, self.best = best.rows, best.objective, best
        self.firsts = np.cumsum([0] + [m + len(atoms) for atoms in best.atoms])
        total, groups = int(self.firsts[-1]), len(best.group_weights) * bool(objective.groups.any())
        self.pairs, self.per_cost = [np.nonzero(mask) for mask in chosen], _COST_ROW / level
        self.unit = _COST_ROW if groups else level
        needs = [part for atoms in best.atoms for part in (np.zeros(m), atoms)]
        lowest = best.floor - level
        needs += [np.ones(1), np.full(groups, lowest * self.per_cost)]
        heaviest = [
            first + m + atoms.argmax()
            for first, atoms in zip(self.firsts, best.atoms, strict=False)
        ]
        self.lp = RefinedProgram(np.concatenate(needs), heaviest)
        for t, (rows, columns) in enumerate(self.pairs):
            costs = objective.weights[t] * best.costs[t][rows, columns]
            room = best.atoms[t][columns]
            ends = self.firsts[t] + np.column_stack([rows, m + columns])
            if groups:
                ends = np.column_stack([ends, np.full(len(rows), total + 1 + objective.groups[t])])
                prices = np.clip(
                    self.per_cost * np.minimum(costs, reach * level / room), -1e14, 1e14
                )
                values = np.column_stack([np.ones((len(rows), 2)), prices])
                self.lp.add_columns(np.zeros(len(rows)), ends, values, room)
            else:
                self.lp.add_columns(costs, ends, 1, room)
        ends = np.minimum(np.arange(m)[:, None] + self.firsts, total)
        self.lp.add_columns(np.zeros(m), ends, np.append(-np.ones(len(chosen)), 1), np.ones(m))
        if groups:
            cost_rows = total + 1 + np.arange(groups)
            self.lp.add_columns(np.ones(1), cost_rows[None], -1, np.ones(1))
            self.lp.add_columns(np.zeros(groups), cost_rows[:, None], 1, np.ones(groups))

    def offer(self, run: Run) -> Floats:
        """Shows the vertex to the incumbent; returns the support's unweighted potentials."""
        best, duals = self.best, self.lp.duals
        *flows, center = np.split(self.lp.x, np.cumsum([len(rows) for rows, _ in self.pairs]))
        masses = normalised(center[: best.rows])
        plans = [
            corrected_plan(
                rows[x > 0], columns[x > 0], x[x > 0], cost[rows, columns][x > 0], masses, atoms
            )
            for (rows, columns), x, cost, atoms in zip(
                self.pairs, flows, best.costs, best.atoms, strict=True
            )
        ]
        # An input inside the ball, or of little weight, has a plan that is merely good enough.
        own = [
            cheapest_plan(c, masses, a, run.threads).plan
            for c, a in zip(best.costs, best.atoms, strict=True)
        ]
        best.offer_plans(
            masses,
            [
                plan if plan[3] < other[3] or other[2].sum() < 1 - MASS_ROUNDING else other
                for plan, other in zip(plans, own, strict=True)
            ],
        )
        potentials, lambdas = duals[self.firsts[:-1, None] + np.arange(best.rows)], np.ones(1)
        if len(duals) > self.firsts[-1] + 1:
            potentials, lambdas = potentials / self.per_cost, -duals[self.firsts[-1] + 1 :]
        best.offer_duals(lambdas, potentials)
        shares = np.maximum(lambdas, 1e-9)[best.objective.groups] * best.objective.weights
        return np.asarray(potentials / shares[:, None])
