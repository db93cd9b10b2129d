"""Barycenters of inputs whose mass may be made and lost on the way."""

import math
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..._costs.cutoff import as_cutoff
from ..._costs.public import CostLike, as_ground
from ..._data.alignment import aligned, numbered
from ..._data.measures import (
    Density,
    Distribution,
    Input,
    Inputs,
    densities_among,
    masses_of,
    totals_of,
)
from ..._math.arrays import Floats, normalised, scattered
from ..._problems.active import ActivePart
from ..._problems.average import AverageProblem
from ..._problems.objective import as_weights
from ..._results import UnbalancedBarycenterResult
from ..._results.gate import gated
from ..._runtime.run import Run
from ..couplings import CoupledAverage
from ..estimates import writing_seconds
from ..grid import admit, cover_of
from .anderson import ascent_for
from .balanced_barycenter import LEAST_WEIGHT, earlier_potentials
from .kernel import Marginal
from .options import UnbalancedSolver
from .relaxation import Units, common_total, relaxed_objective, require_partners
from .semi_dual import FREE, SemiDual
from .separable import kernel_for, occupied_cells, suits_separable_kernel


class UnbalancedBarycenter(UnbalancedSolver[UnbalancedBarycenterResult]):
    """The regularised barycenter q of inputs b_t of any totals. Solves

        min sum_t w_t (<C_t, P_t> + reg * sum(P_t (log P_t - 1))
                       + r_1 * KL(P_t 1, q) + r_2 * KL(P_t' 1, b_t))

    over q and plans P_t >= 0. `reg`, `relaxation` and `tol` are as for `UnbalancedTransport`; of a
    pair of relaxations, the first is the barycenter's.
    """

    _balanced_solver = "EntropicBarycenter"
    _instead = "pass a cutoff, a smaller support or a coarser grid"

    def solve(
        self,
        inputs: Inputs,
        weights: ArrayLike | None = None,
        *,
        support: Input | None = None,
        cost: CostLike | None = None,
        cutoff: float | None = None,
        warm_start: UnbalancedBarycenterResult | None = None,
    ) -> UnbalancedBarycenterResult:
        """Averages inputs in their own units of mass.

        Arguments are as for `SupervisedBarycenter.solve`. Densities with the default cost and
        support, and no cutoff, use a separable kernel. `warm_start` is for the same inputs.
        """
        with Run(self) as run:
            ground, reach = as_ground(cost), as_cutoff(cutoff)
            items = aligned(numbered(inputs), ground.coordinates)
            shares = as_weights(weights, len(items), inputs)
            plain = support is None and reach is None and ground.is_squared_euclidean
            grids = densities_among(items) if plain else []
            if grids and suits_separable_kernel(grids, self.reg):
                totals, least = totals_of(grids), lambda: 0.0
                result = gated(run, partial(self._on_grid, run, grids, shares, warm_start))
            else:
                problem = AverageProblem.of(items, support, cost, zero=True)
                totals, least = totals_of(problem.measures), problem.least_cost
                solve = partial(self._on_points, run, problem, shares, reach, warm_start)
                result = gated(run, solve, problem)
            self._warn_of_made_mass(result, float(shares @ totals), least)
            return result

    def _on_grid(
        self, run: Run, grids: list[Density], weights: Floats, warm_start: object
    ) -> UnbalancedBarycenterResult:
        method, cover = self._begin(run, on_grid=True), cover_of(numbered(grids))
        admit(cover, len(grids), run)
        masses, cells = [cover.place(grid).ravel() for grid in grids], cover.grid.values.size
        found = run.try_finishing(
            lambda: self._average(run, occupied_cells(masses), cover.grid, weights, warm_start),
            writing_seconds(len(grids) * cells),
        ) or CoupledAverage.unmoved("time_limit", cells, [cells] * len(grids))
        return self._result(
            run, method, found, cover.grid.holding(found.center), masses, weights, on_grid=True
        )

    def _on_points(
        self,
        run: Run,
        problem: AverageProblem,
        weights: Floats,
        cutoff: float | None,
        warm_start: object,
    ) -> UnbalancedBarycenterResult:
        method, masses = self._begin(run, on_grid=False), [m.masses for m in problem.measures]

        def average() -> CoupledAverage:
            costs = problem.limited_costs(run, cutoff, regularised=True)
            part = ActivePart.of(costs, masses, by_any=self._relaxation.rows < math.inf)
            for t, (b, reached) in enumerate(zip(masses, part.columns, strict=True)):
                require_partners(f"inputs[{t}]", b, reached, self._relaxation.columns)
            return self._average(run, part, None, weights, warm_start)

        found = run.try_finishing(average)
        found = found or CoupledAverage.unmoved(
            "time_limit", problem.support.size, list(map(len, masses))
        )
        return self._result(
            run, method, found, problem.answer(found.center), masses, weights, on_grid=False
        )

    def _average(
        self,
        run: Run,
        part: ActivePart[Any],
        grid: Density | None,
        weights: Floats,
        warm_start: object,
    ) -> CoupledAverage:
        """An input that reaches no point takes no part, but keeps its weight."""
        relaxation, widths = self._relaxation, list(map(len, part.masses))
        active = np.flatnonzero(widths).tolist()
        nothing = CoupledAverage.unmoved("converged", len(part.rows), widths)
        if not active or (len(active) < len(widths) and relaxation.rows == math.inf):
            return nothing.within(part)
        totals, own = np.array([part.masses[t].sum() for t in active]), weights[active]
        usual = float(normalised(own + 1e-300) @ totals)
        shares = normalised(np.maximum(own, LEAST_WEIGHT * np.minimum(usual / totals, 1)))
        total, starts = common_total(totals, shares, relaxation)
        units, kernel = (
            Units.of(math.nan, total, self.reg, relaxation),
            kernel_for(part, grid, run.threads, active),
        )
        columns = Marginal(np.concatenate(part.masses) / total, relaxation.columns)
        dual = SemiDual(kernel, replace(FREE, relaxation=relaxation.rows), columns, shares)
        dual.absent = float(np.delete(weights, active).sum().clip(max=1 - LEAST_WEIGHT))
        start, scale = np.repeat(starts, kernel.widths), relaxation.cost_scale(kernel.spread)
        if warm_start is not None:
            reached = map(scattered, part.masses, part.columns, (shape[1] for shape in part.shapes))
            start, scale = np.asarray(earlier_potentials(warm_start, list(reached))) - units.g, 0.0
        status, point = ascent_for(run, dual, warm=scale == 0).solve(start, self.reg, scale)
        if status != "converged":  # its total may be anything
            point = dual.evaluate(point.g, even=True)
        found = dual.average(status, point, 1.0, units.plan)
        solved = dict(zip(active, found.couplings, strict=True))
        couplings = [solved.get(t, empty) for t, empty in enumerate(nothing.couplings)]
        return replace(found, couplings=couplings).within(part)

    def _result(
        self,
        run: Run,
        method: str,
        found: CoupledAverage,
        center: Distribution,
        masses: list[Floats],
        weights: Floats,
        *,
        on_grid: bool,
    ) -> UnbalancedBarycenterResult:
        fields, parts = (
            found.fields(run, method, weights, center, on_grid=on_grid),
            zip(found.couplings, masses, strict=True),
        )
        terms = [
            relaxed_objective(c, (found.center, b), self.reg, self._relaxation) for c, b in parts
        ]
        return UnbalancedBarycenterResult(
            **fields,
            objective=float(weights @ terms),
            transported=float(found.center.sum()),
            received=[
                c.sums[1].reshape(masses_of(center).shape if on_grid else -1)
                for c in found.couplings
            ],
            reg=self.reg,
            relaxation=self.relaxation,
        )
