"""Entropic barycenters, plain and debiased, on points and on grids."""

from __future__ import annotations

import math
from functools import partial
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from ..._costs.formula import is_squared_euclidean
from ..._costs.matrices import CostLike, Matrix
from ..._costs.patterns import allowed_pairs, cost_range, forbids_nothing, sparse_plan
from ..._data.alignment import aligned, numbered
from ..._data.checks import as_number
from ..._data.measures import Density, Input, Inputs, as_density, densities_among, totals_of
from ..._math.arrays import Floats, dot, normalised
from ..._problems.average import Layout
from ..._problems.objective import as_weights
from ..._results import EntropicBarycenterResult
from ..._results.gate import gated
from ..._runtime.errors import InfeasibleError, InputError
from ..._runtime.run import Run
from ..couplings import Averaged
from ..estimates import sinkhorn
from ..grid import cover_of
from ..line import rough_barycenter
from ..solver import Options, Solver
from .debiasing import debias, self_cost
from .deconvolution import MOST_MODES
from .newton import Newton
from .semi_dual import BarycenterDual
from .separable import solve_on_grid, suits_separable_kernel
from .usable import Usable, averaged, marginal_error, regularised

if TYPE_CHECKING:
    from typing_extensions import Unpack

_INFEASIBLE = (
    "the forbidden pairs leave no distribution on this support that every input can reach; "
    "SupervisedBarycenter moves what can be moved"
)


class EntropicBarycenter(Solver[EntropicBarycenterResult]):
    """The entropic barycenter, stable at any reg. Solves

        min sum_t w_t (<C_t, P_t> + reg * sum(P_t (log P_t - 1)))

    over plans P_t >= 0 with one common P_t 1, the barycenter, and P_t' 1 = input t's masses.

    Args:
        reg: in the cost's units; the blur has a variance of reg / 2 along each axis.
        debiased: subtract half the barycenter's regularised cost to itself, which undoes the blur.
            For inputs with sharp edges the optimum then breaks up into lines and dots; `tol=2e-3`
            stops at a smooth picture.

    `tol` bounds the mean L1 error of the marginals. It defaults to 1e-9 on points, and to 1e-6 on
    grids or if debiased; docs/supervised.md has the defaults of very large debiased problems.
    """

    _default_tol = math.nan
    _default_max_iter = 5000
    _estimate = staticmethod(sinkhorn)
    _instead = "pass a smaller support, or use GridBarycenter for images"

    def __init__(self, reg: float, debiased: bool = False, **options: Unpack[Options]) -> None:
        self.reg, self.debiased = as_number(reg, "reg"), bool(debiased)
        super().__init__(**options)

    def solve(
        self,
        inputs: Inputs,
        weights: ArrayLike | None = None,
        *,
        support: Input | None = None,
        cost: CostLike | None = None,
        warm_start: EntropicBarycenterResult | None = None,
    ) -> EntropicBarycenterResult:
        """Averages the inputs, each scaled to total 1.

        Arguments are as for `FixedSupportBarycenter.solve`. Densities with the default cost and
        support use a separable kernel. `warm_start` is a result for the same inputs.
        """
        with Run(self) as run:
            items = aligned(numbered(inputs), cost)
            shares = as_weights(weights, len(items), inputs)
            grids = densities_among(items) if support is None and is_squared_euclidean(cost) else []
            on_grid = bool(grids) and (self.debiased or suits_separable_kernel(grids, self.reg))
            if on_grid:
                return self._on_grid(run, grids, shares, warm_start)
            layout = Layout.of(items, support, cost)
            run.totals = totals_of(layout.measures)
            if math.isnan(run.tol):
                few_modes = layout.support.size <= MOST_MODES
                run.tol = 1e-9 if not self.debiased else 1e-6 if few_modes else 1e-5
            guess = earlier_potentials(warm_start, layout.masses())
            solve = partial(self._solve, run, layout, shares, guess)
            return gated(run, solve, layout.measures, layout.cost)

    def _on_grid(
        self, run: Run, grids: list[Density], weights: Floats, warm_start: object
    ) -> EntropicBarycenterResult:
        for name, grid in numbered(grids).items():
            as_density(grid, name)
        run.totals, guess = totals_of(grids), None
        if warm_start is not None:
            guess = earlier_potentials(
                warm_start, list(map(cover_of(numbered(grids)).place, grids))
            )
        return gated(
            run, partial(solve_on_grid, run, grids, weights, self.reg, self.debiased, guess)
        )

    def _solve(
        self, run: Run, layout: Layout, weights: Floats, guess: Floats | None
    ) -> EntropicBarycenterResult:
        status = "time_limit"
        with run.finishing():
            usable = _reachable(run, layout)
            status, found = self._on_points(
                run, layout, usable, weights, None if run.plain else guess
            )
            if found is not None:
                return self._report(run, layout, usable, weights, found)
        return self._fall_back(run, layout, weights, status)

    @property
    def _method(self) -> str:
        return "debiased-sweeps" if self.debiased else "dykstra-newton"

    def _fall_back(
        self, run: Run, layout: Layout, weights: Floats, status: str
    ) -> EntropicBarycenterResult:
        """Feasible plans that owe nothing to the regularisation."""
        center, plans = rough_barycenter(layout, weights)
        costs, masses = np.array([plan[3] for plan in plans]), layout.masses()
        matrices: list[Matrix] = [
            sparse_plan(*p[:3], (len(center), len(b))) for p, b in zip(plans, masses, strict=True)
        ]
        value = float(weights[weights > 0] @ costs[weights > 0])
        entropy = weights @ [dot(plan[2], np.log(plan[2]) - 1) for plan in plans]
        return EntropicBarycenterResult(
            **run.finish(status, self._method, value, None, None, marginal_error(matrices, masses)),
            barycenter=layout.answer(center),
            costs=costs,
            weights=weights,
            objective=value + self.reg * float(entropy),
            potentials=[(np.zeros(len(center)), np.zeros(len(b))) for b in masses],
            plans=matrices,
            reg=self.reg,
        )

    def _on_points(
        self, run: Run, layout: Layout, usable: Usable, weights: Floats, guess: Floats | None
    ) -> tuple[str, Averaged | None]:
        caps = np.full(sum(map(len, usable.masses)), np.inf)
        dual = BarycenterDual(
            usable.costs, usable.masses, normalised(np.maximum(weights, 1e-10)), caps, run.threads
        )
        least, highest_cost = cost_range(usable.costs)
        g, scale = (np.zeros(len(caps)), highest_cost - least) if guess is None else (guess, 0.0)
        ceiling = math.inf
        if not all(forbids_nothing(cost) for cost in usable.costs):  # the entropy term is negative
            ceiling = max(float(allowed_pairs(cost).data.max()) for cost in usable.costs) + self.reg
        own_cost = self_cost(layout, usable) if self.debiased else None
        status, point = Newton(run, dual, ceiling).solve(g, self.reg, scale)
        if status == "infeasible":
            raise InfeasibleError(_INFEASIBLE)
        if own_cost is not None and status == "converged":
            status, point = debias(run, dual, own_cost, point)
        if not point.rows.sum() > 1e-100:  # it stopped so early that the masses underflow
            return status, None
        return status, averaged(status, dual, point, 1 / min(float(point.rows.sum()), 1.0), 0.0)

    def _report(
        self, run: Run, layout: Layout, usable: Usable, weights: Floats, found: Averaged
    ) -> EntropicBarycenterResult:
        error = None if found.status == "converged" else marginal_error(found.plans, usable.masses)
        return EntropicBarycenterResult(
            **run.finish(
                found.status, self._method, float(weights @ found.costs), None, None, error
            ),
            barycenter=layout.answer(usable.whole_masses(found.masses)),
            costs=found.costs,
            weights=weights,
            objective=regularised(found, weights, self.reg),
            potentials=usable.whole_potentials(found.potentials),
            plans=usable.whole_plans(found.plans),
            reg=self.reg,
        )


def _reachable(run: Run, layout: Layout) -> Usable:
    masses = layout.masses()
    usable = Usable.of(layout.limited_costs(run, None, regularised=True), masses)
    if any(len(kept) < np.count_nonzero(b) for kept, b in zip(usable.columns, masses, strict=True)):
        raise InfeasibleError(_INFEASIBLE)
    return usable


def earlier_potentials(warm_start: object, masses: list[Floats]) -> Floats | None:
    """The earlier potentials of the atoms with mass."""
    if warm_start is None:
        return None
    if isinstance(warm_start, EntropicBarycenterResult):
        earlier = [g for _, g in warm_start.potentials]
        if [g.size for g in earlier] == [b.size for b in masses]:
            guess = np.concatenate(
                [g.ravel()[b.ravel() > 0] for g, b in zip(earlier, masses, strict=True)]
            )
            if np.isfinite(guess).all():
                return guess
    raise InputError("warm_start must be a regularised barycenter of inputs with the same atoms")
