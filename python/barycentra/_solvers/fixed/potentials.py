"""The kernel's duals, extended to every support point and atom."""

from collections.abc import Sequence

import numpy as np

from ..._costs.matrices import densified
from ..._costs.pairs import (
    PairCosts,
    PointPairs,
    column_transform,
    empty_transform,
    restricted,
    stored,
)
from ..._math.arrays import Floats, Indices
from ..._runtime.clock import polled
from .incumbent import Incumbent


def whole_potentials(
    best: Incumbent,
    costs: Sequence[PairCosts],
    masses: list[Floats],
    weights: Floats,
    rows: Indices,
    counted: Indices,
) -> list[tuple[Floats, Floats]]:
    """The kernel's duals in the cost's units, on every support point and atom."""
    size = costs[0].shape[0]
    on_support = np.zeros((len(costs), size))
    scale = np.where(weights > 0, weights, 1)[counted, None] * best.group_weights.sum()
    on_support[np.ix_(counted, rows)] = best.potentials / scale
    if len(rows) < size:
        occupied = [
            densified(stored(restricted(cost, np.arange(size), np.flatnonzero(atoms))))
            for cost, atoms in zip(costs, masses, strict=True)
        ]
        _extend_to_unreachable(on_support, occupied, weights, rows)
    pairs = []
    for f, cost, atoms in polled(zip(on_support, costs, masses, strict=True)):
        if isinstance(cost, PointPairs):
            g, held, empty = np.empty(len(atoms)), np.flatnonzero(atoms), np.flatnonzero(atoms == 0)
            g[held] = column_transform(restricted(cost, np.arange(size), held), f)
            if len(empty):
                unused = restricted(cost, np.arange(size), empty)
                g[empty] = empty_transform(unused, f, of_rows=False)
        else:
            g = column_transform(cost, f)
        pairs.append((f, np.where(g < np.inf, g, 0.0)))
    return pairs


def _extend_to_unreachable(
    on_support: Floats, matrices: list[Floats], weights: Floats, rows: Indices
) -> None:
    """Gives the rows outside `rows` the highest potentials that lower no input's own.

    An input that cannot reach a row takes whatever keeps the weighted sum there from being least.
    """
    others = np.setdiff1d(np.arange(on_support.shape[1]), rows)
    for f, matrix in polled(zip(on_support, matrices, strict=True)):
        g = (matrix[rows] - f[rows, None]).min(0)
        f[others] = (matrix[others] - np.where(g < np.inf, g, -np.inf)).min(1)
    free = np.isinf(on_support)
    on_support[free] = 0
    totals = weights @ on_support
    shortfall = np.maximum(totals[rows].min() - totals, 0)
    share = weights @ free
    on_support += free * np.divide(shortfall, share, out=np.zeros_like(share), where=share > 0)
