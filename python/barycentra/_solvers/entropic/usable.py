"""The part of a problem that can carry mass, and answers on that part."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..._costs.cutoff import in_spatial_order
from ..._costs.geometry import Geometry
from ..._costs.matrices import Matrix, PairCosts
from ..._costs.patterns import embedded, has_pairs, submatrix
from ..._math.arrays import Floats, Indices, dot, scattered
from ..._problems.pair import Ends
from ..._runtime.clock import poll, polled
from ..._runtime.native import size_switch
from ..couplings import Averaged
from .semi_dual import BarycenterDual, Point


def movable_part(
    ends: Ends, matrix: PairCosts, regularised: bool
) -> tuple[PairCosts, Indices, Indices]:
    """The costs between the atoms with mass and an allowed partner, and those atoms."""
    rows, columns = np.flatnonzero(ends.source.masses), np.flatnonzero(ends.target.masses)
    if isinstance(matrix, Geometry):
        rows, columns = matrix.in_order(rows, columns) if regularised else (rows, columns)
        return matrix.part(rows, columns), rows, columns
    poll()
    usable = has_pairs(submatrix(matrix, rows, columns))
    poll()
    rows, columns = rows[usable[0]], columns[usable[1]]
    if not isinstance(matrix, np.ndarray) and min(len(rows), len(columns)) > size_switch(10_000):
        rows = in_spatial_order(rows, ends.source.points)
        columns = in_spatial_order(columns, ends.target.points)
    return submatrix(matrix, rows, columns), rows, columns


@dataclass(frozen=True)
class Usable:
    """The support points that every input reaches, and the atoms with mass that reach those."""

    rows: Indices
    columns: list[Indices]
    costs: list[Matrix]
    masses: list[Floats]
    shapes: list[tuple[int, int]]

    @classmethod
    def of(cls, matrices: list[Matrix], masses: list[Floats], *, by_any: bool = False) -> "Usable":
        """With `by_any`, the points that some input reaches."""
        every_row = np.arange(matrices[0].shape[0])
        occupied = [np.flatnonzero(part) for part in masses]
        reached = [
            has_pairs(submatrix(m, every_row, c))[0]
            for m, c in polled(zip(matrices, occupied, strict=True))
        ]
        rows = np.flatnonzero(np.any(reached, 0) if by_any else np.all(reached, 0))
        columns = [
            c[has_pairs(submatrix(m, rows, c))[1]]
            for m, c in polled(zip(matrices, occupied, strict=True))
        ]
        return cls(
            rows,
            columns,
            [submatrix(m, rows, c) for m, c in polled(zip(matrices, columns, strict=True))],
            [b[c] for b, c in zip(masses, columns, strict=True)],
            [(len(every_row), len(b)) for b in masses],
        )

    @classmethod
    def nothing(cls, size: int, masses: list[Floats]) -> "Usable":
        none = np.empty(0, np.intp)
        return cls(none, [none] * len(masses), [], [], [(size, len(b)) for b in masses])

    def whole_duals(self, duals: list[Floats]) -> list[Floats]:
        return [
            scattered(g, c, shape[1], g.max() if len(g) else 0.0)
            for g, c, shape in zip(duals, self.columns, self.shapes, strict=True)
        ]

    def whole_columns(self, parts: list[Floats]) -> list[Floats]:
        return [
            scattered(part, c, shape[1], 0.0)
            for part, c, shape in zip(parts, self.columns, self.shapes, strict=True)
        ]

    def whole_masses(self, masses: Floats) -> Floats:
        return scattered(masses, self.rows, self.shapes[0][0], 0.0)

    def whole_plans(self, plans: list[Matrix]) -> list[Matrix]:
        return [
            embedded(p, self.rows, c, s)
            for p, c, s in zip(plans, self.columns, self.shapes, strict=True)
        ]

    def whole_potentials(self, pairs: list[tuple[Floats, Floats]]) -> list[tuple[Floats, Floats]]:
        """With -inf where there can be no mass."""
        return [
            (scattered(f, self.rows, shape[0], -np.inf), scattered(g, c, shape[1], -np.inf))
            for (f, g), c, shape in zip(pairs, self.columns, self.shapes, strict=True)
        ]


def averaged(
    status: str, dual: BarycenterDual, point: Point, total: float, penalty: float
) -> Averaged:
    """Reads the answer off the last point evaluated, in units where the masses had this total."""
    # An early point may take too much from the atoms: no more than the least total is real.
    factor = total / max(float(point.rows.sum()), 1.0)
    dual.scalings *= factor
    plans, costs = zip(*[dual.plan(t) for t in range(len(dual.widths))], strict=True)
    columns = np.split(point.g + dual.reg * math.log(factor), np.cumsum(dual.widths)[:-1])
    potentials = list(zip(point.f.T.copy(), columns, strict=True))
    shortfall = dual.masses - point.received * (factor / total)
    shortfall[(point.g >= dual.caps) & (shortfall > 0)] = 0  # an atom at its cap may keep mass
    error = float(np.abs(shortfall).sum()) / len(plans)
    return Averaged(
        status,
        factor * point.rows,
        list(plans),
        np.array(costs),
        potentials,
        penalty,
        marginal_error=error,
    )


def regularised(found: Averaged, weights: Floats, reg: float) -> float:
    """The weighted sum of cost + reg * sum(P (log P - 1)), since reg log P = f + g - cost."""
    terms = [
        dot(found.masses, f) + dot(np.asarray(plan.sum(0)), g)
        for plan, (f, g) in zip(found.plans, found.potentials, strict=True)
    ]
    return float(weights @ terms - reg * found.masses.sum())


def marginal_error(plans: Sequence[Matrix], masses: Sequence[Floats]) -> float:
    """The mean L1 distance from the plans' column sums to the inputs."""
    return float(
        np.mean([np.abs(plan.sum(0) - b).sum() for plan, b in zip(plans, masses, strict=True)])
    )
