"""Regularised transport that may leave mass behind."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ..._costs.matrices import Matrix
from ..._costs.pairs import PairCosts, PointPairs, cost_range, has_pairs
from ..._costs.patterns import allowed_pairs, row_of_entries, submatrix, with_entries
from ..._math.arrays import Floats, dot
from ..._runtime.clock import poll
from ..._runtime.native import kernels
from ..._runtime.run import Run
from ..couplings import CoupledPair
from ..flow import Decomposition, is_all_that_can_move
from .coarse import coarse_start
from .kernel import Marginal
from .newton import Newton
from .point_kernel import PointKernel
from .semi_dual import PartialDual, Point, SemiDual

_NEGLIGIBLE = 36.0  # exp(-36) is below the rounding of a mass


@dataclass(frozen=True)
class Guess:
    g: Floats
    penalty: float


def move_smoothly(
    run: Run,
    matrix: PairCosts,
    a: Floats,
    b: Floats,
    reg: float,
    price: float | None,
    guess: Guess | None,
) -> CoupledPair:
    total = float(min(a.sum(), b.sum()))
    unit = reg * math.log(total) / 2  # what scaling the masses by their total adds to a potential
    least, highest_cost = cost_range([matrix])
    crossing, rows, columns = None, np.arange(len(a)), np.arange(len(b))
    poll()
    if price is None:
        # An infinite penalty leaves only the pairs that a maximum flow can use. The potentials of
        # the sides that may stay short are then measured from their cap, and have no way to travel.
        parts, scale = Decomposition.of(matrix, a, b), highest_cost - least
        caps = (
            np.where(parts.of_rows == 0, 0, np.inf),
            np.where(parts.of_columns == parts.count - 1, 0, np.inf),
        )
        if not isinstance(matrix, PointPairs):
            matrix, crossing = _split(matrix, parts)
            poll()
            rows, columns = map(np.flatnonzero, has_pairs(matrix))
            matrix = submatrix(matrix, rows, columns)
    else:
        caps = np.full(len(a), price - unit), np.full(len(b), price - unit)
        scale = max(highest_cost - least, 2 * price - least)
    sides = (
        Marginal(a[rows] / total, caps=caps[0][rows]),
        Marginal(b[columns] / total, caps=caps[1][columns]),
    )
    dual = SemiDual(PointKernel([matrix], run.threads), *sides)
    if guess is None:
        start, scale = coarse_start(run, dual, reg, scale)
    else:
        start, scale = guess.g[columns] - unit, 0.0
        if price is None:  # back to potentials measured from the caps
            of_columns = parts.of_columns[columns]
            start += (guess.penalty - unit) * (
                (of_columns == 0) * 1.0 - (of_columns == parts.count - 1)
            )
    status, point = Newton(run, dual).solve(start, reg, scale)
    found = _feasible(status, dual, point, total, parts.most if price is None else 0.0)
    f, g = (np.where(np.isinf(cap), 0, cap) for cap in caps)
    f[rows], g[columns] = found.f, found.g
    if price is None:
        f, g, price = _sufficient_penalty(f, g, parts, crossing, reg, -unit)
        price += unit
        found = replace(found, spare=parts.of_rows == 0)
    found = found.among(rows, columns, (len(a), len(b)), 0.0)
    return replace(found, f=f + unit, g=g + unit, penalty=price)


def move_amount_smoothly(
    run: Run, matrix: PairCosts, a: Floats, b: Floats, reg: float, mass: float, guess: Guess | None
) -> CoupledPair:
    if is_all_that_can_move(run, mass, Decomposition.of(matrix, a, b).most):
        return move_smoothly(run, matrix, a, b, reg, None, guess)
    kernel = PointKernel([matrix], run.threads)
    dual = PartialDual(kernel, Marginal(a / mass, caps=0 * a), Marginal(b / mass, caps=0 * b))
    start, scale = (guess.g, 0.0) if guess else coarse_start(run, dual, reg, kernel.spread)
    status, point = Newton(run, dual).solve(start, reg, scale)
    found = _feasible(status, dual, point, mass, mass)
    price = (dual.gain + reg * math.log(mass)) / 2
    return replace(found, f=found.f - dual.gain + price, g=found.g + price, penalty=price)


def _feasible(status: str, dual: SemiDual, point: Point, total: float, most: float) -> CoupledPair:
    """Scales down any column that gets too much, so that even an early plan is feasible."""
    rows, columns = dual.rows, dual.columns
    ratios = columns.masses / np.maximum(point.received, columns.masses)
    (found,), error = dual.couplings(point, total * ratios), None
    if status != "converged":  # an atom below its cap should move all, and a fullest plan the most
        kept = (total * rows.masses - found.sums[0])[found.f < rows.caps].sum()
        missed = (total * columns.masses - found.sums[1])[found.g < columns.caps].sum()
        error = float(max(kept, missed, most - found.sums[0].sum(), 0.0)) / total
    scaled_down = dual.reg * dot(total * ratios * point.received, np.log(ratios))
    return CoupledPair.of(found, status=status, marginal_error=error, scaled_down=scaled_down)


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
