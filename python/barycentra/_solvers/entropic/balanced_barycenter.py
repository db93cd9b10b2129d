"""Entropic barycenters, plain and debiased, on points and on grids."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any, cast

import numpy as np
from numpy.typing import ArrayLike

from ..._costs.patterns import allowed_pairs, sparse_plan
from ..._costs.public import CostLike, as_ground, is_squared_euclidean
from ..._data.alignment import aligned, numbered
from ..._data.checks import as_number
from ..._data.measures import (
    Density,
    Distribution,
    Input,
    Inputs,
    densities_among,
    require_mass,
    totals_of,
)
from ..._math.arrays import LARGEST, Floats, dot, normalised
from ..._problems.active import ActivePart
from ..._problems.average import AverageProblem
from ..._problems.objective import as_weights
from ..._results import EntropicBarycenterResult
from ..._results.gate import gated
from ..._runtime.errors import InfeasibleError, InputError
from ..._runtime.run import Run
from ..couplings import CoupledAverage, Coupling
from ..estimates import reading_seconds, sinkhorn, writing_seconds
from ..fixed import UNREACHABLE
from ..grid import Cover, admit, cover_of, stacked
from ..line import rough_barycenter
from ..solver import Options, Solver
from .anderson import Sweeps
from .debiasing import SWEEPS_REACH, Debiasing, self_cost
from .deconvolution import MOST_MODES, GridKernel
from .kernel import Kernel, Marginal
from .newton import Newton
from .point_kernel import PointKernel
from .semi_dual import FREE, SemiDual
from .separable import (
    SeparableKernel,
    kernel_for,
    occupied_cells,
    squared_steps,
    suits_separable_kernel,
)

if TYPE_CHECKING:
    from typing_extensions import Unpack


LEAST_WEIGHT = 1e-10  # stands for 0, at which an input's potentials would be undefined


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
            items = aligned(numbered(inputs), as_ground(cost).coordinates)
            shares = as_weights(weights, len(items), inputs)
            grids = densities_among(items) if support is None and is_squared_euclidean(cost) else []
            if grids and (self.debiased or suits_separable_kernel(grids, self.reg)):
                return gated(run, partial(self._on_grid, run, grids, shares, warm_start))
            problem = AverageProblem.of(items, support, cost).weighted(weights, inputs)
            run.totals = totals_of(problem.measures)
            if math.isnan(run.tol):
                few_modes = problem.support.size <= MOST_MODES
                run.tol = 1e-9 if not self.debiased else 1e-6 if few_modes else 1e-5
            guess = earlier_potentials(warm_start, problem.masses)
            return gated(run, partial(self._on_points, run, problem, shares, guess), problem)

    def _on_grid(
        self, run: Run, grids: list[Density], weights: Floats, warm_start: object
    ) -> EntropicBarycenterResult:
        for name, item in numbered(grids).items():
            require_mass(cast(Density, item), name)
        run.totals, cover = totals_of(grids), cover_of(numbered(grids))
        grid, cells = cover.grid, cover.grid.values.size
        admit(cover, len(grids), run)
        if math.isnan(run.tol):
            crawls = self.debiased and not GridKernel.is_affordable(squared_steps(grid), self.reg)
            run.tol = SWEEPS_REACH if crawls else 1e-6
        method = "debiased-sweeps (separable)" if self.debiased else "sweeps (separable)"

        def average() -> EntropicBarycenterResult:
            masses = list(stacked(numbered(grids), cover, run.threads)[0])
            part, guess = occupied_cells(masses), earlier_potentials(warm_start, masses)
            del masses
            dual, g, scale = _start(kernel_for(part, grid, run.threads), part, weights, guess)
            ascent = Sweeps(run, dual, warm=guess is not None)
            if self.debiased:
                own = SeparableKernel(grid, [part.rows], run.threads)
                ascent = Debiasing(run, dual, own, warm=guess is not None)
            found = dual.average(*ascent.solve(g, self.reg, scale), 1.0).within(part)
            return self._result(
                run, method, found, weights, grid.holding(found.center), on_grid=True
            )

        fallback = writing_seconds(cells) + reading_seconds(len(grids) * cells)
        return run.try_finishing(average, fallback) or _product_plans(
            run, grids, cover, weights, self.reg, method
        )

    def _on_points(
        self, run: Run, problem: AverageProblem, weights: Floats, guess: Floats | None
    ) -> EntropicBarycenterResult:
        solve = partial(self._average, run, problem, weights, None if run.plain else guess)
        method = "debiased-sweeps" if self.debiased else "dykstra-newton"
        status, found = run.try_finishing(solve) or ("time_limit", None)
        if found is not None:
            return self._result(
                run, method, found, weights, problem.answer(found.center), on_grid=False
            )
        # Feasible plans that owe nothing to the regularisation.
        center, plans = rough_barycenter(problem)
        couplings = [
            Coupling(sparse_plan(*plan[:3], (len(center), len(b))), plan[3], 0 * center, 0 * b)
            for plan, b in zip(plans, problem.masses, strict=True)
        ]
        errors = [
            np.abs(c.sums[1] - b).sum() for c, b in zip(couplings, problem.masses, strict=True)
        ]
        found = CoupledAverage(
            center, couplings, status=status, marginal_error=float(np.mean(errors))
        )
        result = self._result(run, method, found, weights, problem.answer(center), on_grid=False)
        entropy = weights @ [dot(plan[2], np.log(plan[2]) - 1) for plan in plans]
        return replace(result, objective=result.value + self.reg * float(entropy))

    def _average(
        self, run: Run, problem: AverageProblem, weights: Floats, guess: Floats | None
    ) -> tuple[str, CoupledAverage | None]:
        """No answer if it stops so early that the masses underflow."""
        part = ActivePart.of(problem.limited_costs(run, None, regularised=True), problem.masses)
        if part.stranded(problem.masses):
            raise InfeasibleError(UNREACHABLE)
        shares, ceiling = normalised(np.maximum(weights, LEAST_WEIGHT)), math.inf
        dual, g, scale = _start(PointKernel(part.costs, run.threads), part, shares, guess)
        if part.forbids:  # the entropy term is negative
            ceiling = max(float(allowed_pairs(cost).data.max()) for cost in part.costs) + self.reg
        own = PointKernel([self_cost(problem, part.rows)], run.threads) if self.debiased else None
        status, point = Newton(run, dual, ceiling).solve(g, self.reg, scale)
        if status == "infeasible":
            raise InfeasibleError(UNREACHABLE)
        if own is not None and status == "converged":
            status, point = Debiasing(run, dual, own, warm=True).solve(point.g, self.reg, 0.0)
        total = float(point.rows.sum())
        return status, dual.average(status, point, 1 / total).within(
            part
        ) if total > 1 / LARGEST else None

    def _result(
        self,
        run: Run,
        method: str,
        found: CoupledAverage,
        weights: Floats,
        center: Distribution,
        *,
        on_grid: bool,
    ) -> EntropicBarycenterResult:
        fields = found.fields(run, method, weights, center, on_grid=on_grid)
        return EntropicBarycenterResult(
            **fields, objective=found.regularised(weights, self.reg), reg=self.reg
        )


def _start(
    kernel: Kernel, part: ActivePart[Any], weights: Floats, guess: Floats | None
) -> tuple[SemiDual, Floats, float]:
    """The dual, its first potentials, and how far off those may be."""
    dual = SemiDual(kernel, FREE, Marginal(np.concatenate(part.masses)), weights)
    return (
        (dual, np.zeros(sum(kernel.widths)), kernel.spread) if guess is None else (dual, guess, 0.0)
    )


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


def _product_plans(
    run: Run, items: list[Density], cover: Cover, weights: Floats, reg: float, method: str
) -> EntropicBarycenterResult:
    """The heaviest input p, with the product plans p b'. Each costs the squared distance between
    the means plus both variances. Their entropy would take a logarithm per cell: too long."""
    center = cover.grid.holding(cover.place(items[int(weights.argmax())])).of_total_one()
    mean, variance = _moments(center)
    costs = np.array([np.square(m - mean).sum() + v + variance for m, v in map(_moments, items)])
    nothing = np.broadcast_to(0.0, center.shape)
    return EntropicBarycenterResult(
        **run.finish("time_limit", method, float(weights @ costs), None, None, 0.0),
        barycenter=center,
        costs=costs,
        weights=weights,
        objective=math.inf,
        potentials=[(nothing, nothing)] * len(items),
        plans=None,
        reg=reg,
    )


def _moments(density: Density) -> tuple[Floats, float]:
    """The mean, and the variance summed over the axes."""
    values, mean, variance = density.values, np.array(density.origin, float), 0.0
    for axis, step in enumerate(density.spacing):
        marginal, values = normalised(values.reshape(len(values), -1).sum(1)), values.sum(0)
        places = step * np.arange(len(marginal), dtype=float)
        middle = dot(marginal, places)
        mean[axis] += middle
        variance += dot(marginal, np.square(places - middle))
    return mean, variance
