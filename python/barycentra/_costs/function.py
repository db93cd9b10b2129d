"""A cost that a user's function gives, a block at a time. Nothing else is known of it."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from .._data.checks import as_floats
from .._math.arrays import LARGEST, Floats
from .._runtime.errors import InputError
from .interface import GroundCost, row_ranges


class FromFunction(GroundCost):
    def __init__(self, public: Any) -> None:
        self.public = public

    def block(self, x: Floats, y: Floats) -> Floats:
        """The function gets copies, so it may do with them what it likes."""
        if (function := self.public.function) is None:
            raise InputError(
                "this plan follows from its cost function, which was not saved with the result; "
                "its entries are exp((f[i] + g[j] - cost[i, j]) / reg), or solve again with "
                "warm_start=result"
            )
        costs = as_floats(function(x.copy(), y.copy()), "what the cost function returns")
        if costs.shape != (len(x), len(y)):
            raise InputError(
                f"the cost function returned the shape {costs.shape} for {len(x)} and {len(y)} "
                f"points; it must return {(len(x), len(y))}, a row for each point of its first "
                "argument"
            )
        is_plain = costs.min(initial=0) >= -LARGEST and costs.max(initial=0) <= LARGEST
        if not is_plain and (bad := ~(np.abs(costs) <= LARGEST) & (costs != np.inf)).any():
            i, j = np.unravel_index(bad.argmax(), bad.shape)
            raise InputError(
                f"the cost function returned {costs[i, j]} for the points {x[i].tolist()} and "
                f"{y[j].tolist()}; a cost must be within {LARGEST:g}, or inf for a forbidden pair"
            )
        return costs

    def keeping(self, x: Floats, y: Floats, most_pairs: int) -> GroundCost:
        return _Keeping(self.public, x, y, most_pairs // len(y))


class _Keeping(FromFunction):
    def __init__(self, public: Any, x: Floats, y: Floats, most_rows: int) -> None:
        super().__init__(public)
        self.x, self.y, self.most_rows, self.first = x, y, most_rows, dict[int, Floats]()

    def blocks(self, x: Floats, y: Floats) -> Iterator[tuple[slice, Floats]]:
        is_own = np.array_equal(x, self.x) and np.array_equal(y, self.y)
        for rows in row_ranges(x, y):
            is_kept = is_own and rows.start < self.most_rows
            if is_kept and rows.start not in self.first:
                # A copy, since the function may use its array again.
                self.first[rows.start] = self.block(x[rows], y).copy()
            yield rows, self.first[rows.start] if is_kept else self.block(x[rows], y)
