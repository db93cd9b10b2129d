"""Undoes the blur of an entropic barycenter."""

import contextlib

import numpy as np

from ..._costs.matrices import Matrix
from ..._costs.pairs import has_pairs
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

    def __init__(
        self, run: Run, dual: SemiDual, own: PointKernel | SeparableKernel, *, warm: bool
    ) -> None:
        super().__init__(run, dual, warm=warm)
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
        is_small = affordable(self.size, dual.kernel.widths)
        if rough or not (is_small or (run.tol < SWEEPS_REACH and has_few_modes(self.own, reg))):
            return super()._iterate(x, rough)
        status, x = accelerate(run, self.sweep, x, run.tol, reg, _PATIENCE[is_small])
        if status != "slow":
            return status
        if is_small:
            costs, (own,) = (
                [cost / reg for cost in k.dense_costs()] for k in (dual.kernel, self.own)
            )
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


def has_few_modes(own: PointKernel | SeparableKernel, reg: float) -> bool:
    if isinstance(own, SeparableKernel):
        return GridKernel.is_affordable(own.squares, reg)
    return own.widths[0] <= MOST_MODES


def self_cost(problem: AverageProblem, rows: Indices) -> Matrix:
    """The cost from these points of the support to themselves."""
    if not problem.matrices:
        return problem.cost.matrix(problem.points[rows], problem.points[rows])
    matrix = problem.matrices[0]
    if all(other is matrix for other in problem.matrices) and matrix.shape[0] == matrix.shape[1]:
        part = submatrix(matrix, rows, rows)
        if has_pairs(part)[0].all():
            return part
    raise InputError(
        "debiased needs the cost within the support: pass a Cost, or one square matrix"
    )
