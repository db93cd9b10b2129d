"""Regularised transport that may leave mass behind."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from .._arrays import Floats
from .._clock import poll
from .._cost import (
    Matrix,
    allowed_pairs,
    cost_range,
    embedded,
    has_pairs,
    row_of_entries,
    submatrix,
    with_entries,
)
from .._flow import Decomposition, Moved
from .._native import kernels
from .._run import Run
from .newton import Newton
from .semi_dual import TransportDual

_NEGLIGIBLE = 36.0  # exp(-36) is below the rounding of a mass


@dataclass(frozen=True)
class Guess:
    g: Floats
    penalty: float


def move_smoothly(
    run: Run,
    matrix: Matrix,
    a: Floats,
    b: Floats,
    reg: float,
    price: float | None,
    guess: Guess | None,
) -> Moved:
    total = float(min(a.sum(), b.sum()))
    unit = reg * math.log(total) / 2  # what scaling the masses by their total adds to a potential
    least, dearest = cost_range([matrix])
    crossing = None
    poll()
    if price is None:
        # An infinite penalty leaves only the pairs that a maximum flow can use. The potentials of
        # the sides that may stay short are then measured from their cap, and have no way to travel.
        parts = Decomposition.of(matrix, a, b)
        matrix, crossing = _split(matrix, parts)
        poll()
        live = has_pairs(matrix)
        caps = (
            np.where(parts.of_rows == 0, 0, np.inf),
            np.where(parts.of_columns == parts.count - 1, 0, np.inf),
        )
        scale = dearest - least
    else:
        live = np.ones(len(a), bool), np.ones(len(b), bool)
        caps = np.full(len(a), price - unit), np.full(len(b), price - unit)
        scale = max(dearest - least, 2 * price - least)
    rows, columns = np.flatnonzero(live[0]), np.flatnonzero(live[1])
    dual = TransportDual(
        submatrix(matrix, rows, columns),
        a[rows] / total,
        b[columns] / total,
        (caps[0][rows], caps[1][columns]),
        run.threads,
    )
    start = np.zeros(len(columns))
    if guess is not None:
        start, scale = guess.g[columns] - unit, 0.0
        if price is None:  # back to potentials measured from the caps
            sides = parts.of_columns[columns]
            start += (guess.penalty - unit) * ((sides == 0) * 1.0 - (sides == parts.count - 1))
    status, point = Newton(run, dual).solve(start, reg, scale)
    # Scale down any column that gets too much, so that even an early plan is feasible.
    dual.scalings *= total * dual.masses / np.maximum(point.received, dual.masses)
    plan, value = dual.plan(0)
    f, g = (np.where(np.isinf(cap), 0, cap) for cap in caps)
    f[rows], g[columns] = point.f[:, 0], point.g
    error = None
    if status != "converged":
        # An atom below its cap should move all its mass.
        sent, received = np.asarray(plan.sum(1)), np.asarray(plan.sum(0))
        short = (
            (a[rows] - sent)[f[rows] < caps[0][rows]].sum(),
            (b[columns] - received)[g[columns] < caps[1][columns]].sum(),
        )
        error = float(max(*short, 0.0 if price is not None else parts.most - sent.sum())) / total
    if price is None:
        f, g, price = _sufficient_penalty(f, g, parts, crossing, reg, -unit)
        price += unit
    return Moved(
        status,
        embedded(plan, rows, columns, (len(a), len(b))),
        value,
        f + unit,
        g + unit,
        price,
        marginal_error=error,
    )


def _split(
    matrix: Matrix, parts: Decomposition
) -> tuple[Matrix, sparse.coo_array[np.float64] | None]:
    """The pairs within components, and those across."""
    if len(np.unique(np.concatenate([parts.of_rows, parts.of_columns]))) == 1:
        return matrix, None
    pairs = allowed_pairs(matrix)
    within = parts.of_rows[row_of_entries(pairs)] == parts.of_columns[pairs.indices]
    return with_entries(pairs, within), with_entries(pairs, ~within).tocoo()


def _sufficient_penalty(
    f: Floats,
    g: Floats,
    parts: Decomposition,
    crossing: sparse.coo_array[np.float64] | None,
    reg: float,
    least: float,
) -> tuple[Floats, Floats, float]:
    """A finite penalty, and its potentials, under which the pairs across components are negligible.

    Each component's f falls from the penalty by a drop, and its g rises by as much.
    """
    drops = np.zeros(parts.count)
    np.maximum.at(drops, parts.of_rows, f)
    if crossing is not None:
        higher, lower = parts.of_rows[crossing.row], parts.of_columns[crossing.col]
        need = f[crossing.row] + g[crossing.col] - crossing.data + _NEGLIGIBLE * reg
        order = np.argsort(higher, kind="stable")
        drops = kernels.component_drops(higher[order], lower[order], need[order], drops)
    drops[-1] = max(drops[-1], 2 * least, float((g + drops[parts.of_columns]).max()))
    penalty = float(drops[-1]) / 2
    return f + penalty - drops[parts.of_rows], g - penalty + drops[parts.of_columns], penalty
