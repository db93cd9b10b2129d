"""Undoes the blur of an entropic barycenter."""

import contextlib

import numpy as np

from ..._costs.pairs import PointPairs, has_pairs
from ..._costs.patterns import submatrix
from ..._math.arrays import Floats, Indices
from ..._problems.average import AverageProblem
from ..._runtime.errors import InputError
from ..._runtime.run import Run
from .anderson import Sweeps, accelerate
from .barrier import Barrier, affordable
from .deconvolution import MOST_MODES, Deconvolution, DenseKernel, GridKernel, OwnKernel
from .point_kernel import PointKernel
from .semi_dual import SemiDual
from .separable import SeparableKernel

SWEEPS_REACH = 2e-3  # the residual below which plain sweeps crawl
_PATIENCE = {True: 60, False: 25}  # sweeps before a dense barrier method, or before the other


class Debiasing(Sweeps):
    """Janati, Cuturi and Gramfort's iteration: the rows' mass gains a factor d, with
    d * K d = mass for the support's `own` kernel K. The unknowns end with log d."""

    def __init__(self, run: Run, dual: SemiDual, own: PointKernel | SeparableKernel) -> None:
        super().__init__(run, dual)
        self.own, self.size = own, own.widths[0]

    def sweep(self, x: Floats) -> tuple[Floats, Floats, float, float]:
        self.dual.bias = bias = x[-self.size :]
        step, importance, residual, objective = super().sweep(x[: -self.size])
        center, reg = self.point.rows, self.dual.reg
        excess = self.point.swept.log_rows - bias - self.own.apply(reg * bias, reg)[0]
        residual += float(np.abs(center * np.expm1(np.minimum(-excess, 100))).sum())
        return np.append(step, excess / 2), np.append(importance, center), residual, objective

    def _iterate(self, x: Floats, rough: bool) -> str:
        """Accelerated sweeps, and then whichever barrier method the support's size allows."""
        run, dual, reg, x = self.run, self.dual, self.dual.reg, np.append(x, np.zeros(self.size))
        is_small, has_few_modes = affordable(self.size, dual.kernel.widths), self.size <= MOST_MODES
        if isinstance(self.own, SeparableKernel):
            has_few_modes = GridKernel.is_affordable(self.own.squares, reg)
        if rough or not (is_small or (run.tol < SWEEPS_REACH and has_few_modes)):
            return super()._iterate(x, rough)
        status, x = accelerate(run, self.sweep, x, run.tol, reg, _PATIENCE[is_small])
        if status != "slow":
            return status
        if is_small:
            costs = [cost / reg for cost in dual.kernel.dense_costs()]
            own = self.own.dense_costs()[0] / reg
            barrier = Barrier(costs, own, dual.kernel.split(dual.columns.masses), dual.shares, x)
            x = x if (solved := barrier.solve(run, run.tol, reg)) is None else solved
        else:
            with contextlib.suppress(np.linalg.LinAlgError):  # not every cost has a definite kernel
                return Deconvolution(self.sweep, self._invertible(), x).solve(run, reg)
        return super()._iterate(x, rough)

    def _invertible(self) -> OwnKernel:
        if isinstance(self.own, SeparableKernel):
            return GridKernel(self.own.squares, self.dual.reg)
        (costs,), reg = self.own.dense_costs(), self.dual.reg
        return DenseKernel(np.exp((costs + costs.T).clip(-200 * reg, 400 * reg) / (-2 * reg)))


def self_kernel(
    run: Run, problem: AverageProblem, rows: Indices, is_in_order: bool
) -> PointKernel | SeparableKernel:
    """From these points of the support to themselves. In k-d order, they need no matrix."""
    if problem.is_separable and problem.support.grid:
        return SeparableKernel(problem.support.grid, [rows], run.threads)
    if not problem.matrices:
        pairs = PointPairs(problem.cost, problem.points[rows], problem.points[rows], run.threads)
        return PointKernel([pairs.searchable() if is_in_order else pairs.stored()], run.threads)
    matrix = problem.matrix_within_support()
    if matrix is not None and has_pairs(part := submatrix(matrix, rows, rows))[0].all():
        return PointKernel([part], run.threads)
    raise InputError(
        "debiased needs the cost within the support: pass a Cost, or one square matrix"
    )
