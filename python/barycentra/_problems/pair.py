"""A checked source and target, with the cost between them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy import sparse

from .._costs.graph import GraphDistance
from .._costs.interface import GroundCost
from .._costs.matrices import Matrix, as_matrix
from .._costs.pairs import (
    PairCosts,
    PointPairs,
    Task,
    pairs_of,
    restricted,
    spatial_order,
    within_cutoff,
)
from .._costs.public import BY_MATRIX, CostLike, as_ground
from .._data.inputs import located, totals_of
from .._data.labels import axis_labels
from .._data.measures import Measure, mass_precision
from .._math.arrays import Floats, Indices
from .._runtime.errors import InputError
from .._runtime.native import size_switch
from .._runtime.run import Run
from .._runtime.sizes import Size
from .active import ActivePart
from .components import require_balance
from .inputs import measures_for
from .labelled_costs import in_order_of_atoms, require_one_order

_FEW_PAIRS = 10**6  # that need no estimate
_CACHED_ATOMS = 10_000  # whose scalings stay in cache in any order
MOST_PLAIN_PAIRS = 5 * 10**7  # that a second attempt stores, to avoid the search


def totals_differ(first: float, second: float) -> bool:
    return abs(first - second) > 1e-6 * max(first, second)


@dataclass(frozen=True)
class PairProblem:
    source: Measure
    target: Measure
    cost: GroundCost
    matrices: Sequence[Matrix] = ()  # one, if the cost is given so
    cutoff: float | None = None

    @classmethod
    def of(
        cls, source: object, target: object, cost: CostLike | None, *, zero: bool = False
    ) -> "PairProblem":
        """`zero` admits totals of 0."""
        ground, sides = as_ground(cost), {"source": source, "target": target}
        bare = "masses" if ground is BY_MATRIX else None
        start, end = measures_for(ground, sides, bare, zero=zero)
        if ground is not BY_MATRIX:
            for name, points in zip(sides, located({"source": start, "target": end}), strict=True):
                ground.check(points, f"{name}.points")
            return cls(start, end, ground)
        matrix = as_matrix(cost, "cost")
        if matrix.shape != (len(start), len(end)):
            raise InputError(
                f"cost has shape {matrix.shape}, but the source has {len(start)} atoms and the "
                f"target {len(end)}"
            )
        if start.labels is not None or end.labels is not None:
            if not axis_labels(cost):
                require_one_order({"source": start, "target": end}, matrix)
            matrix = in_order_of_atoms(matrix, cost, start.labels, end.labels, "the masses")
        return cls(start, end, ground, [matrix])

    @property
    def measures(self) -> list[Measure]:
        return [self.source, self.target]

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.source), len(self.target)

    @property
    def pairs(self) -> PairCosts:
        return pairs_of(self.cost, self.matrices, 0, self.source.points, self.target.points)

    @property
    def result_fields(self) -> dict[str, Any]:
        cost = self.cost.public if self.cost.is_length else None
        return {"source": self.source, "target": self.target, "cost": cost}

    def balanced(self, remedy: str) -> Floats:
        """The target's masses, scaled to the source's total, which they must be near."""
        given, wanted = map(float, totals_of(self.measures))
        if totals_differ(given, wanted):
            raise InputError(
                f"the source's masses total {given:.10g} and the target's {wanted:.10g}; scale "
                f"them to one total, or use {remedy}, which takes any totals"
            )
        b = self.target.masses * (given / wanted)
        sides = {
            "the source": (self.source.points, self.source.masses),
            "the target": (self.target.points, b),
        }
        require_balance(self.cost, sides, self.strandable)
        return b

    @property
    def strandable(self) -> float:
        """The share of the mass that forbidden pairs may strand: what its rounding explains."""
        if self.cost.is_distance:
            return 0.0
        mismatch = abs(float(self.target.masses.sum() / self.source.masses.sum()) - 1)
        return max(1e-12, 2 * mismatch, mass_precision(self.source, self.target))

    def priced(self, run: Run, task: Task) -> PairCosts:
        """A matrix, unless a formula gives so many costs that they are better searched. If the
        whole mass must move, a graph's search takes pairs without a path too."""
        (m, n), pairs, cutoff = self.shape, self.pairs, self.cutoff
        whole, reg = task == "whole", task == "entropic"
        size = Size([m, n], regularised=reg)
        is_stored = (reg and cutoff is not None) or (run.plain and m * n <= MOST_PLAIN_PAIRS)
        is_stored |= task == "priced" and isinstance(pairs, PointPairs) and pairs.is_thin()
        if isinstance(pairs, PointPairs) and whole and not is_stored and pairs.is_screened():
            run.admit(replace(size, stored=m * n), f"transport between {m} and {n} points")
            return replace(pairs, threads=run.threads)
        if isinstance(pairs, PointPairs) and not is_stored and pairs.is_large(task):
            m, n = (int(np.count_nonzero(side.masses)) for side in self.measures)
            size = replace(pairs.size(m, n), regularised=reg)
            run.admit(size, f"transport between {m} and {n} points")
            pairs = replace(pairs, threads=run.threads, cutoff=cutoff)
            if isinstance(self.cost, GraphDistance) and cutoff is None:
                x, y = pairs.x[self.source.masses > 0], pairs.y[self.target.masses > 0]
                if whole or not (m and n) or self.cost.joins(x, y):
                    return pairs
            return (pairs if reg else pairs.keeping_blocks()).searchable()
        if cutoff is not None:
            pairs = within_cutoff(self.cost, pairs, self.source.points, self.target.points, cutoff)
        if m * n > _FEW_PAIRS:
            entries = max(pairs.nnz, 1) if isinstance(pairs, sparse.csr_array) else 0
            size = replace(size, stored=m * n * isinstance(pairs, PointPairs), entries=entries)
            run.admit(size, f"transport between {m} and {n} points")
        if isinstance(pairs, PointPairs):
            run.stored_costs = [self.cost.matrix(pairs.x, pairs.y, run.threads)]
            return run.stored_costs[0]
        return pairs

    def active(self, pairs: PairCosts, reg: float) -> tuple[PairCosts, Indices, Indices]:
        """The costs between the atoms that can move mass, and those atoms."""
        part = ActivePart.of([pairs], [self.target.masses], np.flatnonzero(self.source.masses))
        pairs, kept, x, y = part.costs[0], part.columns[0], self.source.points, self.target.points
        # A streamed kernel needs neighbours to have nearby numbers, and large sparse sweeps gain.
        is_large = sparse.issparse(pairs) and min(pairs.shape) > size_switch(_CACHED_ATOMS)
        if x is None or y is None or not (is_large or (reg and isinstance(pairs, PointPairs))):
            return pairs, part.rows, kept
        threads = pairs.threads if isinstance(pairs, PointPairs) else 1
        rows, columns = (spatial_order(self.cost, own, threads) for own in (x[part.rows], y[kept]))
        return restricted(pairs, rows, columns), part.rows[rows], kept[columns]
