"""Barycenters with forbidden pairs, in the inputs' own units of mass."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse

from ._arrays import Floats, Indices, as_weights, dot, normalised
from ._cost import Matrix
from ._fixed_problem import Layout
from ._neighbours import as_cutoff, cost_range, embedded, has_pairs, submatrix
from ._newton import Newton
from ._results import SupervisedBarycenterResult
from ._semi_dual import BarycenterDual, Point
from ._solver import Run
from ._supervised_program import Averaged, SupervisedProgram, most_mass
from ._supervised_transport import SupervisedSolver

_LEAST_WEIGHT = 1e-4  # stands for the limit of a vanishing weight when reg > 0


class SupervisedBarycenter(SupervisedSolver):
    """A barycenter to which each input supplies what the allowed pairs permit. Solves

        min sum_t w_t (<C_t, P_t> + reg * sum(P_t (log P_t - 1))) + penalty * sum_t |b_t - P_t' 1|

    over plans P_t >= 0 with one common P_t 1, the barycenter, and P_t' 1 <= b_t.

    An input of weight 0 still limits the barycenter to what it can reach. `reg`, `penalty` and
    `tol` are as for `SupervisedTransport`; at reg = 0 the linear program goes to HiGHS.
    """

    def solve(
        self,
        inputs: Any,
        weights: Any = None,
        *,
        support: Any = None,
        cost: Any = None,
        cutoff: float | None = None,
    ) -> SupervisedBarycenterResult:
        """Averages inputs of any totals. Arguments are as for `FixedSupportBarycenter.solve`;
        `cutoff` forbids pairs of points farther apart than this distance."""
        with Run(self) as run:
            layout = Layout.of(inputs, support, cost)
            shares = as_weights(weights, len(layout.measures))
            masses = [measure.masses for measure in layout.measures]
            usable = Usable.of(layout.limited_costs(as_cutoff(cutoff)), masses)
            if len(usable.rows) == 0:
                found = self._nothing_moves(len(shares))
            elif self.reg == 0:
                found = SupervisedProgram(run, usable.costs, usable.masses).solve(
                    shares, self._price
                )
            else:
                found = self._entropic(run, usable, shares)
            plans = usable.whole_plans(found.plans)
            received = [np.asarray(plan.sum(0)) for plan in plans]
            blocked = [np.maximum(b - got, 0) for b, got in zip(masses, received, strict=True)]
            value = float(shares @ found.costs)
            smooth = regularised(found, shares, self.reg) if self.reg else value
            method = "dykstra-newton" if self.reg else "linear-program"
            return SupervisedBarycenterResult(
                **run.finish(found.status, method, value, found.lower, found.upper),
                barycenter=layout.support.carrying(usable.whole_masses(found.masses)),
                costs=found.costs,
                weights=shares,
                objective=smooth + found.penalty * float(sum(part.sum() for part in blocked)),
                potentials=usable.whole_potentials(found.potentials),
                plans=plans,
                transported=float(found.masses.sum()),
                blocked=blocked,
                penalty=found.penalty,
            )

    def _nothing_moves(self, count: int) -> Averaged:
        status, bound = ("converged", None) if self.reg else ("optimal", 0.0)
        plans: list[Matrix] = [sparse.csr_array((0, 0))] * count
        none = np.empty(0)
        return Averaged(
            status,
            none,
            plans,
            np.zeros(count),
            [(none, none)] * count,
            self._price or 0.0,
            bound,
            bound,
        )

    def _entropic(self, run: Run, usable: "Usable", weights: Floats) -> Averaged:
        total = min(float(part.sum()) for part in usable.masses)
        unit = self.reg * math.log(total)  # what scaling the masses by their total adds to g
        dual = BarycenterDual(
            usable.costs, [b / total for b in usable.masses], weights, np.empty(0), run.threads
        )
        least, dearest = cost_range(usable.costs)
        spread = max(dearest - least, self.reg)
        if self._price is not None:
            status, point = self._at_price(run, dual, weights, self._price, unit, spread)
            return averaged(status, dual, point, total, self._price)
        found, most = most_mass(run, usable.costs, usable.masses)
        price = (max(dearest, 0) + spread) / len(weights)
        while True:
            status, point = self._at_price(run, dual, weights, price, 0.0, spread)
            if status != "converged" or point.rows.sum() >= most / total * (
                1 - 10 * max(run.tol, 1e-8)
            ):
                break
            price *= 4
            if price > 1e12 * spread:
                status = "stalled"
                break
        return averaged(
            status if found == "optimal" else found, dual, point, total, price + unit / len(weights)
        )

    def _at_price(
        self,
        run: Run,
        dual: BarycenterDual,
        weights: Floats,
        price: float,
        unit: float,
        spread: float,
    ) -> tuple[str, Point]:
        """A light input's potential grows like 1 / weight, so small weights are approached in
        steps."""
        newton, lightest = Newton(run, dual), max(float(weights.min()), _LEAST_WEIGHT)
        floor, scale = 0.1 / len(weights), max(spread, price * len(weights))
        forces = np.zeros(len(dual.masses))
        while True:
            dual.mixing = normalised(np.maximum(weights, max(floor, lightest)))
            dual.weights = np.repeat(dual.mixing, dual.widths)
            dual.caps = price / dual.weights - unit
            final = floor <= lightest
            status, point = newton.solve(forces / dual.weights, self.reg, scale, rough=not final)
            if final:
                return status, point
            forces, floor, scale = point.g * dual.weights, floor / 3, 0.0


@dataclass(frozen=True)
class Usable:
    """The support points that every input reaches, and the atoms with mass that reach those."""

    rows: Indices
    columns: list[Indices]
    costs: list[Matrix]
    masses: list[Floats]
    shapes: list[tuple[int, int]]

    @classmethod
    def of(cls, matrices: list[Matrix], masses: list[Floats]) -> "Usable":
        every_row = np.arange(matrices[0].shape[0])
        occupied = [np.flatnonzero(part) for part in masses]
        reached = [
            has_pairs(submatrix(m, every_row, c))[0]
            for m, c in zip(matrices, occupied, strict=True)
        ]
        rows = np.flatnonzero(np.all(reached, axis=0))
        columns = [
            c[has_pairs(submatrix(m, rows, c))[1]] for m, c in zip(matrices, occupied, strict=True)
        ]
        return cls(
            rows,
            columns,
            [submatrix(m, rows, c) for m, c in zip(matrices, columns, strict=True)],
            [b[c] for b, c in zip(masses, columns, strict=True)],
            [(len(every_row), len(b)) for b in masses],
        )

    def whole_masses(self, masses: Floats) -> Floats:
        return _scattered(masses, self.rows, self.shapes[0][0], 0.0)

    def whole_plans(self, plans: list[Matrix]) -> list[Matrix]:
        return [
            embedded(p, self.rows, c, s)
            for p, c, s in zip(plans, self.columns, self.shapes, strict=True)
        ]

    def whole_potentials(self, pairs: list[tuple[Floats, Floats]]) -> list[tuple[Floats, Floats]]:
        """With -inf where there can be no mass."""
        return [
            (_scattered(f, self.rows, shape[0], -np.inf), _scattered(g, c, shape[1], -np.inf))
            for (f, g), c, shape in zip(pairs, self.columns, self.shapes, strict=True)
        ]


def _scattered(values: Floats, places: Indices, size: int, elsewhere: float) -> Floats:
    whole = np.full(size, elsewhere)
    whole[places] = values
    return whole


def averaged(
    status: str, dual: BarycenterDual, point: Point, total: float, penalty: float
) -> Averaged:
    """Reads the answer off the last point evaluated, in units where the masses had this total."""
    # An early point may take too much from the atoms: no more than the least total is real.
    factor = total / max(float(point.rows.sum()), 1.0)
    dual.scalings *= factor
    plans, costs = zip(*[dual.plan(t) for t in range(len(dual.widths))], strict=True)
    columns = np.split(point.g + dual.reg * math.log(factor), np.cumsum(dual.widths)[:-1])
    potentials = list(zip(point.f.T.copy(), columns, strict=True))
    return Averaged(status, factor * point.rows, list(plans), np.array(costs), potentials, penalty)


def regularised(found: Averaged, weights: Floats, reg: float) -> float:
    """The weighted sum of cost + reg * sum(P (log P - 1)), since reg log P = f + g - cost."""
    terms = [
        dot(found.masses, f) + dot(np.asarray(plan.sum(0)), g)
        for plan, (f, g) in zip(found.plans, found.potentials, strict=True)
    ]
    return float(weights @ terms - reg * found.masses.sum())
