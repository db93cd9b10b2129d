"""The part of a problem that can carry mass, and the way back to the whole."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Generic

import numpy as np

from .._costs.pairs import (
    PairCosts,
    PointPairs,
    Priced,
    forbids_nothing,
    has_pairs,
    restricted,
    spatial_order,
)
from .._math.arrays import Floats, Indices
from .._runtime.clock import polled


@dataclass(frozen=True)
class ActivePart(Generic[Priced]):
    """The rows that every input reaches, and the atoms with mass that reach those."""

    rows: Indices
    columns: list[Indices]
    costs: list[Priced]
    masses: list[Floats]
    shapes: list[tuple[int, int]]
    forbids: bool = False  # whether some of its pairs may be forbidden
    places: list[Indices] | None = None  # each input's columns, if all `costs` are one object

    @classmethod
    def of(
        cls,
        costs: Sequence[Priced],
        masses: Sequence[Floats],
        rows: Indices | None = None,
        *,
        by_any: bool = False,
        may_forbid: bool = True,
        prepare: Callable[[Priced], Priced] = lambda cost: cost,
    ) -> "ActivePart[Priced]":
        """Among these `rows`, by default all. With `by_any`, those that some input reaches.
        `prepare` gets each cost once its empty atoms are gone."""
        size = costs[0].shape[0]
        whole = cls(
            np.arange(size),
            [np.arange(len(b)) for b in masses],
            list(costs),
            list(masses),
            [(size, len(b)) for b in masses],
        )
        part = whole._among(whole.rows if rows is None else rows, list(map(np.flatnonzero, masses)))
        part = replace(part, costs=list(map(prepare, polled(part.costs))))
        distinct = {id(cost): cost for cost in part.costs}.values()
        if (
            len(part.rows)
            and all(map(len, part.masses))
            and (not may_forbid or all(map(forbids_nothing, polled(distinct))))
        ):
            return part
        reached = [has_pairs(cost)[0] for cost in polled(part.costs)]
        every = [np.arange(len(b)) for b in part.masses]
        part = part._among(
            np.flatnonzero(np.any(reached, 0) if by_any else np.all(reached, 0)), every
        )
        partnered = [np.flatnonzero(has_pairs(cost)[1]) for cost in polled(part.costs)]
        return replace(part._among(np.arange(len(part.rows)), partnered), forbids=True)

    @staticmethod
    def unstored(
        costs: Sequence[PairCosts], masses: Sequence[Floats], is_shared: bool
    ) -> "ActivePart[PairCosts]":
        """Of costs that forbid nothing. Points come in k-d order, and no matrix is copied."""
        first, places = costs[0], None

        def in_order(pairs: PairCosts, atoms: Indices) -> Indices:
            if isinstance(pairs, PointPairs) and len(atoms):
                return atoms[spatial_order(pairs.cost, pairs.y[atoms], pairs.threads)]
            return atoms

        rows = np.arange(first.shape[0])
        if isinstance(first, PointPairs):
            rows = spatial_order(first.cost, first.x, first.threads)
        if is_shared:
            used = np.any(masses, 0) | (not isinstance(first, PointPairs))
            union = in_order(first, np.flatnonzero(used))
            places = [np.flatnonzero(b[union]) for b in masses]
            columns = [union[own] for own in places]
            parts = [restricted(first, rows, union)] * len(masses)
        else:
            columns = list(map(in_order, costs, map(np.flatnonzero, polled(masses))))
            parts = [restricted(c, rows, own) for c, own in zip(costs, columns, strict=True)]
        kept = [b[own] for b, own in zip(masses, columns, strict=True)]
        shapes = [(len(rows), len(b)) for b in masses]
        return ActivePart(rows, columns, parts, kept, shapes, places=places)

    def _among(self, rows: Indices, columns: list[Indices]) -> "ActivePart[Priced]":
        costs = (
            restricted(cost, rows, kept) for cost, kept in zip(self.costs, columns, strict=True)
        )
        return replace(
            self,
            rows=self.rows[rows],
            columns=[own[kept] for own, kept in zip(self.columns, columns, strict=True)],
            costs=list(polled(costs)),
            masses=[b[kept] for b, kept in zip(self.masses, columns, strict=True)],
        )

    def stranded(self, masses: Sequence[Floats]) -> tuple[int, int] | None:
        """An input, and an atom of it that has mass and no allowed pair."""
        for t, (b, kept) in enumerate(zip(masses, self.columns, strict=True)):
            if len(kept) < np.count_nonzero(b):
                return t, int(np.setdiff1d(np.flatnonzero(b), kept)[0])
        return None
