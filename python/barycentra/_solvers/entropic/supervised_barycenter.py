"""Barycenters with forbidden pairs, in the inputs' own units of mass."""

import math
from dataclasses import replace
from functools import partial

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from ..._costs.cutoff import as_cutoff
from ..._costs.matrices import CostLike, Matrix, least_cost
from ..._costs.patterns import cost_range
from ..._data.measures import Input, Inputs
from ..._math.arrays import Floats, normalised
from ..._problems.average import Layout
from ..._problems.objective import as_weights
from ..._results import SupervisedBarycenterResult
from ..._results.gate import gated
from ..._runtime.run import Run
from ..couplings import Averaged
from ..estimates import supervised_barycenter
from ..fixed import SupervisedProgram, most_mass
from .newton import Newton
from .options import SupervisedSolver
from .semi_dual import BarycenterDual, Point
from .usable import Usable, averaged, regularised

_LEAST_WEIGHT = 1e-4  # stands for the limit of a vanishing weight when reg > 0


class SupervisedBarycenter(SupervisedSolver[SupervisedBarycenterResult]):
    """A barycenter to which each input supplies what the allowed pairs permit. Solves

        min sum_t w_t (<C_t, P_t> + reg * sum(P_t (log P_t - 1))) + penalty * sum_t |b_t - P_t' 1|

    over plans P_t >= 0 with one common P_t 1, the barycenter, and P_t' 1 <= b_t.

    An input of weight 0 still limits the barycenter to what it can reach. `reg`, `penalty` and
    `tol` are as for `SupervisedTransport`; at reg = 0 the linear program goes to HiGHS.
    """

    _estimate = staticmethod(supervised_barycenter)
    _instead = "pass a smaller cutoff or support, or a positive reg"

    def solve(
        self,
        inputs: Inputs,
        weights: ArrayLike | None = None,
        *,
        support: Input | None = None,
        cost: CostLike | None = None,
        cutoff: float | None = None,
    ) -> SupervisedBarycenterResult:
        """Averages inputs of any totals. Arguments are as for `FixedSupportBarycenter.solve`;
        `cutoff` forbids pairs of points farther apart than this distance."""
        with Run(self) as run:
            layout = Layout.of(inputs, support, cost)
            shares = as_weights(weights, len(layout.measures), inputs)
            solve = partial(self._solve, run, layout, shares, as_cutoff(cutoff))
            return gated(run, solve, layout.measures, layout.cost)

    def _solve(
        self, run: Run, layout: Layout, shares: Floats, cutoff: float | None
    ) -> SupervisedBarycenterResult:
        masses, answer = [measure.masses for measure in layout.measures], None
        with run.finishing():
            usable = Usable.of(layout.limited_costs(run, cutoff, regularised=self.reg > 0), masses)
            answer = usable, self._average(run, usable, shares)
        if answer is None:
            least = min(map(least_cost, layout.costs)) * min(float(b.sum()) for b in masses)
            answer = (
                Usable.nothing(layout.support.size, masses),
                self._nothing_moves(len(shares), least),
            )
        return self._report(run, layout, shares, *answer)

    def _average(self, run: Run, usable: Usable, shares: Floats) -> Averaged:
        if len(usable.rows) == 0:
            return self._nothing_moves(len(shares), None)
        if self.reg == 0:
            return SupervisedProgram(run, usable.costs, usable.masses).solve(shares, self._price)
        return self._entropic(run, usable, shares)

    def _report(
        self, run: Run, layout: Layout, shares: Floats, usable: Usable, found: Averaged
    ) -> SupervisedBarycenterResult:
        masses = [measure.masses for measure in layout.measures]
        plans = usable.whole_plans(found.plans)
        received = [np.asarray(plan.sum(0)) for plan in plans]
        blocked = [np.maximum(b - got, 0) for b, got in zip(masses, received, strict=True)]
        value = float(shares @ found.costs)
        smooth = regularised(found, shares, self.reg) if self.reg else value
        error = found.marginal_error if self.reg else None
        method = "dykstra-newton" if self.reg else "linear-program"
        return SupervisedBarycenterResult(
            **run.finish(found.status, method, value, found.lower, found.upper, error),
            _duals=found.duals and usable.whole_duals(found.duals),
            barycenter=layout.answer(usable.whole_masses(found.masses)),
            costs=found.costs,
            weights=shares,
            objective=smooth + found.penalty * float(sum(part.sum() for part in blocked)),
            potentials=usable.whole_potentials(found.potentials),
            plans=plans,
            transported=float(found.masses.sum()),
            blocked=blocked,
            penalty=found.penalty,
            reg=self.reg,
            _asked_penalty=self.penalty,
            _scarcity=found.scarcity and usable.whole_columns(found.scarcity),
        )

    def _nothing_moves(self, count: int, least: float | None) -> Averaged:
        """Because nothing can, or, with the `least` that it could cost, for lack of time."""
        status = "time_limit" if least is not None else "converged" if self.reg else "optimal"
        plans: list[Matrix] = [sparse.csr_array((0, 0))] * count
        none = np.empty(0)
        found = Averaged(
            status, none, plans, np.zeros(count), [(none, none)] * count, self._price or 0.0
        )
        if self.reg:
            return found
        return replace(
            found,
            lower=least or 0.0,
            upper=0.0 if least is None else math.inf,
            duals=[none] * count,
        )

    def _entropic(self, run: Run, usable: Usable, weights: Floats) -> Averaged:
        total = min(float(part.sum()) for part in usable.masses)
        unit = self.reg * math.log(total)  # what scaling the masses by their total adds to g
        dual = BarycenterDual(
            usable.costs, [b / total for b in usable.masses], weights, np.empty(0), run.threads
        )
        least, highest_cost = cost_range(usable.costs)
        spread = max(highest_cost - least, self.reg)
        if self._price is not None:
            status, point = self._at_price(run, dual, weights, self._price, unit, spread)
            return averaged(status, dual, point, total, self._price)
        found, most, scarcity = most_mass(run, usable.costs, usable.masses)
        price = (max(highest_cost, 0) + spread) / len(weights)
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
        status = status if found == "optimal" else found
        answer = averaged(status, dual, point, total, price + unit / len(weights))
        return replace(answer, scarcity=scarcity)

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
