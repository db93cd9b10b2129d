"""The weights under which a barycenter is a ball center, where costs are quadratic."""

import functools
from collections.abc import Callable

import numpy as np

from .._runtime.clock import polled
from .arrays import Floats


def balanced_weights(costs_at: Callable[[int], Floats], start: Floats) -> Floats:
    """Weights on the simplex at which no group pays more than those with weight, by Wolfe's method.

    `costs_at(g)` is every group's cost, up to a constant, when g has all the weight. The costs at
    other weights must be the same mixture of those, as for squared distances to a weighted mean.
    """
    column, active = functools.cache(costs_at), np.flatnonzero(start)
    shares = start[active]
    for _ in polled(range(100 + 3 * len(start))):
        columns = np.column_stack([column(g) for g in active.tolist()])
        kept, shares = _levelled(columns[active], shares)
        active, costs = active[kept], np.einsum("ij,j", columns[:, kept], shares)
        excess = costs - costs[active].max()
        entering = np.argsort(-excess)[: 1 + len(active) // 4]
        entering = entering[excess[entering] > 1e-12 * np.abs(costs[active]).max()]
        if len(entering) == 0:
            break
        active, shares = np.r_[active, entering], np.r_[shares, np.zeros(len(entering))]
    return np.bincount(active, shares, len(start)).astype(np.float64)


def _levelled(square: Floats, shares: Floats) -> tuple[list[int], Floats]:
    """Moves toward equal costs, dropping each group whose share runs out on the way."""
    kept = list(range(len(shares)))
    while len(kept) > 1:
        part, size = square[np.ix_(kept, kept)], len(kept)
        system = np.zeros((size + 1, size + 1))
        # The ridge turns dependent groups into a long step, which ends where a share does.
        system[:size, :size] = part / (np.abs(part).max() or 1) - 1e-13 * np.eye(size)
        system[size, :size] = system[:size, size] = 1
        goal = np.linalg.solve(system, np.eye(size + 1)[size])[:size]
        if goal.min() > 0:
            return kept, goal / goal.sum()
        reach = np.where(goal <= 0, shares / np.maximum(shares - goal, 1e-300), np.inf)
        shares = np.delete(shares + reach.min() * (goal - shares), reach.argmin()).clip(0)
        del kept[reach.argmin()]
    return kept, np.ones(1)


def nearest_center(costs: Floats, pulls: Floats, start: Floats | None = None) -> Floats:
    """Weights of the move m = weights @ pulls that minimises max(costs - 2 pulls @ m) + |m|^2."""
    first = np.eye(1, len(costs), int(costs.argmax()))[0] if start is None else start
    return balanced_weights(lambda g: costs - 2 * np.einsum("ij,j", pulls, pulls[g]), first)
