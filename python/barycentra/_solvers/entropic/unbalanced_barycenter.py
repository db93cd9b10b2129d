"""Barycenters of inputs whose mass may be made and lost on the way."""

import math
from functools import partial

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from ..._costs.cutoff import as_cutoff
from ..._costs.formula import SQUARED_EUCLIDEAN, is_squared_euclidean
from ..._costs.matrices import CostLike, Matrix
from ..._data.alignment import aligned, numbered
from ..._data.measures import Density, Distribution, Input, Inputs, densities_among, totals_of
from ..._math.arrays import Floats, Indices, normalised
from ..._problems.average import Layout
from ..._problems.objective import as_weights
from ..._results import UnbalancedBarycenterResult
from ..._results.gate import gated
from ..._runtime.clock import polled
from ..._runtime.run import Run
from ..estimates import writing_seconds
from ..grid import admit, cover_of
from .balanced_barycenter import earlier_potentials
from .newton import Newton
from .options import UnbalancedSolver
from .relaxation import Relaxed, Units, common_total, objective_of, require_partners
from .relaxed_dual import RelaxedDual
from .relaxed_grid import RelaxedSweeps, relax_on_grid
from .separable import suits_separable_kernel
from .usable import Usable

_LEAST_WEIGHT = 1e-10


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
            items, reach = aligned(numbered(inputs), cost), as_cutoff(cutoff)
            shares = as_weights(weights, len(items), inputs)
            plain = support is None and reach is None and is_squared_euclidean(cost)
            grids = densities_among(items) if plain else []
            if grids and suits_separable_kernel(grids, self.reg):
                totals, costs = totals_of(grids), []
                result = gated(run, partial(self._on_grid, run, grids, shares, warm_start))
            else:
                layout = Layout.of(items, support, cost, zero=True)
                totals, costs = totals_of(layout.measures), layout.costs
                solve = partial(self._on_points, run, layout, shares, reach, warm_start)
                result = gated(run, solve, layout.measures, layout.cost)
            self._warn_of_made_mass(result, float(shares @ totals), costs or [SQUARED_EUCLIDEAN])
            return result

    def _scaling(self, totals: Floats, weights: Floats) -> tuple[Floats, float, Units, Floats]:
        """Positive weights, the unit of the inputs' masses, and a first potential for each."""
        usual = float(normalised(weights + 1e-300) @ totals)
        mixing = normalised(np.maximum(weights, _LEAST_WEIGHT * np.minimum(usual / totals, 1)))
        total, starts = common_total(totals, mixing, self._relaxation)
        return mixing, total, Units.of(math.nan, total, self.reg, self._relaxation), starts

    def _on_grid(
        self, run: Run, grids: list[Density], weights: Floats, warm_start: object
    ) -> UnbalancedBarycenterResult:
        method, cover = self._begin(run, on_grid=True), cover_of(numbered(grids))
        admit(cover, len(grids), run)
        masses = list(map(cover.place, grids))
        found = Relaxed.nothing("time_limit", cover.grid.shape, masses)
        guess = earlier_potentials(warm_start, masses)
        with run.finishing(writing_seconds(len(grids) * cover.grid.values.size)):
            found = self._sweep(run, cover.grid, masses, weights, guess)
        center = cover.grid.holding(found.center)
        return self._report(run, method, center, masses, weights, found, None)

    def _sweep(
        self, run: Run, grid: Density, masses: list[Floats], weights: Floats, guess: Floats | None
    ) -> Relaxed:
        """An input without mass takes no part, but keeps its weight."""
        totals, nothing = (
            np.array([b.sum() for b in masses]),
            Relaxed.nothing("converged", grid.shape, masses),
        )
        active = np.flatnonzero(totals)
        if len(active) < len(masses) and (len(active) == 0 or self._relaxation.rows == math.inf):
            return nothing
        mixing, total, units, starts = self._scaling(totals[active], weights[active])
        stack = np.empty((len(active), *grid.shape))
        for t, out in polled(zip(active, stack, strict=True)):
            np.divide(masses[t], total, out=out)
        sweeps = RelaxedSweeps(grid, None, stack, mixing, self._relaxation, run.threads)
        sweeps.absent = _absent_weight(weights, active)
        start = starts[sweeps.occupied // stack[0].size] if guess is None else guess - units.g
        found = relax_on_grid(run, sweeps, self.reg, units, start, guess is not None)
        return found.among(active, nothing)

    def _on_points(
        self, run: Run, layout: Layout, weights: Floats, cutoff: float | None, warm_start: object
    ) -> UnbalancedBarycenterResult:
        method, masses = self._begin(run, on_grid=False), [m.masses for m in layout.measures]
        size = layout.support.size
        found = Relaxed.nothing("time_limit", (size,), masses)
        plans: list[Matrix] = [sparse.csr_array((size, len(b))) for b in masses]
        with run.finishing():
            costs = layout.limited_costs(run, cutoff, regularised=True)
            usable = Usable.of(costs, masses, by_any=self._relaxation.rows < math.inf)
            for t, (b, reached) in enumerate(zip(masses, usable.columns, strict=True)):
                require_partners(f"inputs[{t}]", b, reached, self._relaxation.columns)
            if len(usable.rows) == 0:
                found = Relaxed.nothing("converged", (size,), masses)
            else:
                reached_masses = usable.whole_columns(usable.masses)
                guess = earlier_potentials(warm_start, reached_masses)
                found, plans = self._average(run, usable, weights, guess)
        center = layout.answer(found.center)
        return self._report(run, method, center, masses, weights, found, plans)

    def _average(
        self, run: Run, usable: Usable, weights: Floats, guess: Floats | None
    ) -> tuple[Relaxed, list[Matrix]]:
        """An input that reaches no point takes no part, but keeps its weight."""
        count, active = len(weights), [t for t, b in enumerate(usable.masses) if len(b)]
        totals = np.array([usable.masses[t].sum() for t in active])
        mixing, total, units, starts = self._scaling(totals, weights[active])
        dual = RelaxedDual(
            [usable.costs[t] for t in active],
            np.empty(0),
            [usable.masses[t] / total for t in active],
            mixing,
            self._relaxation,
            run.threads,
        )
        dual.absent = _absent_weight(weights, active)
        start, scale = np.repeat(starts, dual.widths), dual.highest_cost - dual.least
        if guess is not None:
            start, scale = guess - units.g, 0.0
        newton = Newton(run, dual)
        status, point = newton.solve(start, self.reg, self._relaxation.cost_scale(scale))
        point = point if status == "converged" else dual.with_even_totals(point)
        dual.scalings *= units.plan
        parts: list[Matrix] = [sparse.csr_array((len(usable.rows), 0))] * count
        costs, pairs = np.zeros(count), [(np.full(len(usable.rows), -np.inf), np.empty(0))] * count
        for k, g in enumerate(np.split(point.g + units.g, np.cumsum(dual.widths)[:-1])):
            parts[active[k]], costs[active[k]] = dual.plan(k)
            pairs[active[k]] = point.f[:, k], g
        plans, pairs = usable.whole_plans(parts), usable.whole_potentials(pairs)
        found = Relaxed(
            status,
            usable.whole_masses(units.plan * np.exp(np.minimum(dual.log_masses, 200))),
            [f for f, _ in pairs],
            [g for _, g in pairs],
            [np.asarray(plan.sum(1)) for plan in plans],
            [np.asarray(plan.sum(0)) for plan in plans],
            costs,
            newton.residual(point),
        )
        return found, plans

    def _report(
        self,
        run: Run,
        method: str,
        center: Distribution,
        masses: list[Floats],
        weights: Floats,
        found: Relaxed,
        plans: list[Matrix] | None,
    ) -> UnbalancedBarycenterResult:
        terms = [
            objective_of((sent, got), (f, g), (found.center, b), self.reg, self._relaxation)
            for sent, got, f, g, b in zip(
                found.sent, found.received, found.f, found.g, masses, strict=True
            )
        ]
        value = float(weights @ found.costs)
        return UnbalancedBarycenterResult(
            **run.finish(found.status, method, value, None, None, found.error),
            barycenter=center,
            costs=found.costs,
            weights=weights,
            objective=float(weights @ terms),
            potentials=list(zip(found.f, found.g, strict=True)),
            plans=plans,
            transported=float(found.center.sum()),
            received=found.received,
            reg=self.reg,
            relaxation=self.relaxation,
        )


def _absent_weight(weights: Floats, active: Indices | list[int]) -> float:
    return float(np.delete(weights, active).sum().clip(max=1 - _LEAST_WEIGHT))
