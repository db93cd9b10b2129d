"""Entropic barycenters, plain and debiased, on points and on grids."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from ._anderson import accelerate
from ._arrays import Floats, as_number, as_weights, normalised
from ._cost import Matrix, is_squared_euclidean
from ._entropic_grid import solve_on_grid
from ._errors import InfeasibleError, InputError
from ._fixed_problem import Layout
from ._measures import Density, Measure, as_inputs, same_grid
from ._neighbours import allowed_pairs, cost_range, forbids_nothing, has_pairs, submatrix
from ._newton import Newton
from ._results import EntropicBarycenterResult
from ._semi_dual import BarycenterDual, Point
from ._solver import Options, Run, Solver
from ._supervised_barycenter import Usable, averaged, regularised

if TYPE_CHECKING:
    from typing_extensions import Unpack

# By (on a grid, debiased). Debiasing deconvolves, which converges slowly on a fine grid.
_DEFAULT_TOLS = {(False, False): 1e-9, (False, True): 1e-5, (True, False): 1e-6, (True, True): 2e-3}
_MOST_NEWTON_CELLS = 2048
_INFEASIBLE = (
    "the forbidden pairs leave no distribution on this support that every input can reach; "
    "SupervisedBarycenter moves what can be moved"
)


class EntropicBarycenter(Solver):
    """The entropic barycenter, stable at any reg. Solves

        min sum_t w_t (<C_t, P_t> + reg * sum(P_t (log P_t - 1)))

    over plans P_t >= 0 with one common P_t 1, the barycenter, and P_t' 1 = input t's masses.

    Args:
        reg: in the cost's units; the blur has a variance of reg / 2 along each axis.
        debiased: subtract half the barycenter's regularised cost to itself, which undoes the blur.

    `tol` bounds the mean L1 error of the marginals. It defaults to 1e-9 on points and 1e-6 on
    grids, or to 1e-5 and 2e-3 if debiased.
    """

    _default_tol = math.nan
    _default_max_iter = 5000

    def __init__(self, reg: float, debiased: bool = False, **options: Unpack[Options]) -> None:
        self.reg, self.debiased = as_number(reg, "reg"), bool(debiased)
        super().__init__(**options)

    def solve(
        self,
        inputs: Any,
        weights: Any = None,
        *,
        support: Any = None,
        cost: Any = None,
        warm_start: EntropicBarycenterResult | None = None,
    ) -> EntropicBarycenterResult:
        """Averages the inputs, each scaled to total 1.

        Arguments are as for `FixedSupportBarycenter.solve`. Densities with the default cost and
        support use a separable kernel. `warm_start` is a result for the same inputs.
        """
        with Run(self) as run:
            items = as_inputs(inputs)
            shares = as_weights(weights, len(items))
            on_grid = (
                support is None
                and is_squared_euclidean(cost)
                and all(isinstance(item, Density) for item in items)
            )
            if on_grid and not self.debiased and items[0].values.size <= _MOST_NEWTON_CELLS:
                # Below a squared cell, sweeps crawl; a small grid can afford Newton steps instead.
                on_grid = self.reg >= min(items[0].spacing) ** 2 / 2 or not all(
                    same_grid(item, items[0]) for item in items
                )
            if math.isnan(run.tol):
                run.tol = _DEFAULT_TOLS[on_grid, self.debiased]
            if on_grid:
                guess = _earlier(warm_start, [item.values for item in items])
                return solve_on_grid(run, items, shares, self.reg, self.debiased, guess)
            layout = Layout.of(items, support, cost)
            return self._on_points(run, layout, shares, _earlier(warm_start, layout.masses()))

    def _on_points(
        self, run: Run, layout: Layout, weights: Floats, guess: Floats | None
    ) -> EntropicBarycenterResult:
        masses = layout.masses()
        usable = Usable.of(layout.limited_costs(None), masses)
        if any(
            len(kept) < np.count_nonzero(b) for kept, b in zip(usable.columns, masses, strict=True)
        ):
            raise InfeasibleError(_INFEASIBLE)
        caps = np.full(sum(map(len, usable.masses)), np.inf)
        dual = BarycenterDual(
            usable.costs, usable.masses, normalised(np.maximum(weights, 1e-10)), caps, run.threads
        )
        least, dearest = cost_range(usable.costs)
        g, scale = (np.zeros(len(caps)), dearest - least) if guess is None else (guess, 0.0)
        ceiling = math.inf
        if not all(forbids_nothing(cost) for cost in usable.costs):  # the entropy term is negative
            ceiling = max(float(allowed_pairs(cost).data.max()) for cost in usable.costs) + self.reg
        self_cost = _self_cost(layout, usable) if self.debiased else None
        status, point = Newton(run, dual, ceiling).solve(g, self.reg, scale)
        if status == "infeasible":
            raise InfeasibleError(_INFEASIBLE)
        if self_cost is not None and status == "converged":
            status, point = _debias(run, dual, self_cost, point)
        found = averaged(
            status,
            dual,
            point,
            1 / min(float(point.rows.sum()), 1.0) if point.rows.any() else 1.0,
            0.0,
        )
        if not found.masses.any():  # stopped so early that every mass underflowed
            found = replace(
                found, masses=normalised(np.exp(dual.log_masses - dual.log_masses.max()))
            )
        return EntropicBarycenterResult(
            **run.finish(
                status,
                "debiased-sweeps" if self.debiased else "dykstra-newton",
                float(weights @ found.costs),
                None,
                None,
            ),
            barycenter=layout.support.carrying(usable.whole_masses(found.masses)),
            costs=found.costs,
            weights=weights,
            objective=regularised(found, weights, self.reg),
            potentials=usable.whole_potentials(found.potentials),
            plans=usable.whole_plans(found.plans),
        )


def _earlier(warm_start: Any, masses: list[Floats]) -> Floats | None:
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
    raise InputError("warm_start must be an entropic barycenter of inputs with the same atoms")


def _self_cost(layout: Layout, usable: Usable) -> Matrix:
    """The cost from the support to itself."""
    if not isinstance(layout.cost, list):
        own = Layout([Measure(layout.support.points)], layout.support, layout.cost)
        return submatrix(own.dense_costs(0)[0], usable.rows, usable.rows)
    matrix = layout.cost[0]
    if all(other is matrix for other in layout.cost) and matrix.shape[0] == matrix.shape[1]:
        part = submatrix(matrix, usable.rows, usable.rows)
        if has_pairs(part)[0].all():
            return part
    raise InputError(
        "debiased needs the cost within the support: pass a Cost, or one square matrix"
    )


def _debias(run: Run, dual: BarycenterDual, cost: Matrix, point: Point) -> tuple[str, Point]:
    """Janati, Cuturi and Gramfort's iteration: the rows' mass gains a factor d, with d * K d =
    mass."""
    size, count, reg = cost.shape[0], len(dual.masses), dual.reg
    own = BarycenterDual([cost], [np.ones(size)], np.ones(1), np.empty(0), run.threads)
    own.reg = reg

    def sweep(x: Floats) -> tuple[Floats, Floats, float, float]:
        nonlocal point
        dual.bias = x[count:]
        point = dual.evaluate(reg * x[:count])
        own.evaluate(reg * x[count:])
        excess = dual.log_masses - x[count:] - own.log_masses
        total = max(float(point.rows.sum()), 1e-300)
        shortfall = np.log(dual.masses / np.maximum(point.received, 1e-13 * dual.masses))
        errors = np.abs(dual.masses - point.received).sum() / len(dual.widths)
        residual = float(errors + np.abs(point.rows * np.expm1(-excess.clip(-30, 30))).sum())
        step = np.concatenate([shortfall, (excess - math.log(total)) / 2])
        return step, np.concatenate([dual.masses, point.rows / total]), residual, point.objective

    start = np.concatenate([point.g / reg, np.zeros(size)])
    status, _ = accelerate(run, sweep, start, run.tol, reg)
    return status, point
