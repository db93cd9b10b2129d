"""Undoes the blur of an entropic barycenter on points."""

import math

import numpy as np

from .._arrays import Floats
from .._cost import Matrix, densified, has_pairs, submatrix
from .._errors import InputError
from .._measures import Measure
from .._run import Run
from .._support import Layout
from .barrier import Barrier, affordable, converge
from .semi_dual import BarycenterDual, Point
from .usable import Usable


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

    status, _ = converge(run, sweep, start, reg, barrier if affordable(size, dual.widths) else None)
    return status, point
