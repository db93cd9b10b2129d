"""The costs between two clouds, which are searched and never stored."""

import functools
import math
from dataclasses import dataclass, replace

import numpy as np

from .._math.arrays import Floats, Indices, Integers
from .._runtime.errors import InputError
from .._runtime.native import kernels, size_switch
from .formula import Cost, paired_costs

_MOST_POINTS = 2**26  # the kernels number arcs in 32 bits


@functools.lru_cache(maxsize=64)
def held_formula(cost: Cost, cutoff: float | None = None) -> "kernels.Formula":
    return kernels.Formula(cost.metric, cost.power, math.inf if cutoff is None else cutoff)


def is_too_large_to_store(
    rows: int, columns: int, dimension: int, *, regularised: bool = False
) -> bool:
    """Whether a formula's costs are better searched. That pays later if every pair must be seen."""
    factor = (8 if dimension > kernels.tree_dimensions else 1) * (4 if regularised else 1)
    return rows * columns > factor * size_switch(kernels.most_dense_pairs)


@dataclass(frozen=True)
class Geometry:
    """Rows are the points x and columns the points y; `cutoff` forbids pairs farther apart."""

    cost: Cost
    x: Floats
    y: Floats
    threads: int
    cutoff: float | None = None

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.x), len(self.y)

    @property
    def formula(self) -> "kernels.Formula":
        return held_formula(self.cost, self.cutoff)

    def transposed(self) -> "Geometry":
        return replace(self, x=self.y, y=self.x)

    def part(self, rows: Integers, columns: Integers) -> "Geometry":
        return replace(self, x=self.x[rows], y=self.y[columns])

    def in_order(self, rows: Indices, columns: Indices) -> tuple[Indices, Indices]:
        """These atoms in k-d order, in which neighbours have nearby numbers."""
        orders = [kernels.spatial_order(self.formula, p) for p in (self.x[rows], self.y[columns])]
        return rows[orders[0]], columns[orders[1]]

    def require_solvable(self) -> None:
        """Refuses too many points, and costs that overflow at the corners of their box."""
        if sum(self.shape) >= _MOST_POINTS:
            raise InputError(
                f"the two sides have {sum(self.shape):,} points or cells, and the limit is "
                f"{_MOST_POINTS - 1:,}; drop empty ones, or use GridTransport for images"
            )
        if self.cost.metric != "haversine":
            steps = np.maximum(self.x.max(0) - self.y.min(0), self.y.max(0) - self.x.min(0))
            paired_costs(self.cost, steps[None], np.zeros((1, len(steps))))

    def at(self, rows: Integers, columns: Integers) -> Floats:
        """Whatever the cutoff."""
        return paired_costs(self.cost, self.x.take(rows, 0), self.y.take(columns, 0))

    def sample(self) -> Floats:
        """The costs of pairs drawn at random, the same each time."""
        rows, columns = np.random.default_rng(0).integers(self.shape, size=(2003, 2)).T
        return self.at(rows, columns)

    def nearest(
        self,
        v: Floats,
        *,
        rows: Integers | None = None,
        takers: Integers | None = None,
        forgiven: float = 0.0,
    ) -> tuple[Floats, Integers]:
        """Per row, the least of cost - v and the column that has it; inf and -1 if there is none.

        Args:
            v: -inf leaves a column out.
            rows: those to search for; all by default.
            takers: per column, a row that is likely to pick it, or -1. It only saves time.
            forgiven: by how much the result may be too low, so that ties need not be searched.
        """
        askers = self.x if rows is None else self.x[rows]
        taken_by = np.full(len(v), -1) if takers is None else takers
        return kernels.nearest_partners(
            self.formula, askers, self.y, v, self.x, taken_by, forgiven, self.threads
        )
