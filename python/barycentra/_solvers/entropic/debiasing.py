"""Undoes the blur of an entropic barycenter."""

import contextlib
import math
from collections.abc import Callable

import numpy as np

from ..._costs.matrices import Matrix, densified
from ..._costs.patterns import has_pairs, submatrix
from ..._data.measures import Measure
from ..._math.arrays import Floats
from ..._problems.average import Layout
from ..._runtime.errors import InputError
from ..._runtime.run import Run
from .anderson import Sweep, accelerate
from .barrier import Barrier, affordable
from .deconvolution import MOST_MODES, Deconvolution, DenseKernel, OwnKernel
from .semi_dual import BarycenterDual, Point
from .usable import Usable

SWEEPS_REACH = 2e-3  # the residual below which plain sweeps crawl


def converge(
    run: Run,
    sweep: Sweep,
    x: Floats,
    reg: float,
    barrier: Callable[[Floats], Barrier] | None,
    kernel: Callable[[], OwnKernel] | None,
) -> tuple[str, Floats]:
    """Accelerated sweeps, and then whichever barrier method the support's size allows."""
    if barrier is not None:
        status, x = accelerate(run, sweep, x, run.tol, reg, patience=60)
        if status != "slow":
            return status, x
        solved = barrier(x).solve(run, run.tol, reg)
        x = x if solved is None else solved
    elif kernel is not None and run.tol < SWEEPS_REACH:
        status, x = accelerate(run, sweep, x, run.tol, reg, patience=25)
        if status != "slow":
            return status, x
        with contextlib.suppress(np.linalg.LinAlgError):  # not every cost has a definite kernel
            return Deconvolution(sweep, kernel(), x).solve(run, reg)
    return accelerate(run, sweep, x, run.tol, reg)


def self_cost(layout: Layout, usable: Usable) -> Matrix:
    """The cost from the support to itself."""
    if not isinstance(layout.cost, list):
        own = Layout([Measure(layout.support.points)], layout.support, layout.cost)
        return submatrix(own.dense_costs()[0], usable.rows, usable.rows)
    matrix = layout.cost[0]
    if all(other is matrix for other in layout.cost) and matrix.shape[0] == matrix.shape[1]:
        part = submatrix(matrix, usable.rows, usable.rows)
        if has_pairs(part)[0].all():
            return part
    raise InputError(
        "debiased needs the cost within the support: pass a Cost, or one square matrix"
    )


def debias(run: Run, dual: BarycenterDual, cost: Matrix, point: Point) -> tuple[str, Point]:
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

    def barrier(x: Floats) -> Barrier:
        costs, masses = (
            [densified(c) / reg for c in dual.matrices],
            np.split(dual.masses, np.cumsum(dual.widths)[:-1]),
        )
        return Barrier(costs, densified(cost) / reg, masses, dual.mixing, x)

    def kernel() -> DenseKernel:
        costs = densified(cost)
        return DenseKernel(np.exp((costs + costs.T).clip(-200 * reg, 400 * reg) / (-2 * reg)))

    small = affordable(size, dual.widths)
    status, _ = converge(
        run, sweep, start, reg, barrier if small else None, kernel if size <= MOST_MODES else None
    )
    return status, point
