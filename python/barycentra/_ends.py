"""A checked source and target, with the cost between them."""

from dataclasses import dataclass

import numpy as np

from ._alignment import aligned_measures, in_order_of_atoms, require_one_order
from ._arrays import Floats
from ._cost import (
    Cost,
    CostLike,
    Geometry,
    Matrix,
    Pairs,
    as_formula,
    as_matrix,
    check_points,
    cost_matrix,
    is_too_large_to_store,
    within_cutoff,
)
from ._errors import InputError
from ._labels import axis_labels
from ._measures import Measure, located
from ._methods import Size
from ._run import Run


@dataclass(frozen=True)
class Ends:
    source: Measure
    target: Measure
    cost: Cost | Matrix

    @classmethod
    def of(cls, source: object, target: object, cost: CostLike | None) -> "Ends":
        formula = as_formula(cost)
        start, end = aligned_measures(
            {"source": source, "target": target}, None if formula else "masses", formula
        )
        if formula:
            ends = cls(start, end, formula)
            for name, points in zip(("source", "target"), ends.points, strict=True):
                check_points(formula, points, f"{name}.points")
            return ends
        matrix = as_matrix(cost, "cost")
        if matrix.shape != (len(start), len(end)):
            raise InputError(
                f"cost has shape {matrix.shape}, but the source has {len(start)} atoms and the "
                f"target {len(end)}"
            )
        if start.labels is None and end.labels is None:
            return cls(start, end, matrix)
        if not axis_labels(cost):
            require_one_order({"source": start, "target": end}, matrix)
        return cls(
            start, end, in_order_of_atoms(matrix, cost, start.labels, end.labels, "the masses")
        )

    @property
    def points(self) -> list[Floats]:
        return located({"source": self.source, "target": self.target})

    def matrix(self, run: Run, cutoff: float | None = None, *, regularised: bool = False) -> Matrix:
        m, n, cost = len(self.source), len(self.target), self.cost
        if cutoff is not None:
            cost = within_cutoff(cost, self.source.points, self.target.points, cutoff)
        if m * n > 10**6:
            stored = float(m * n) if isinstance(cost, Cost) else 0.0
            entries = 0 if isinstance(cost, Cost | np.ndarray) else max(cost.nnz, 1)
            size = Size([m, n], stored=stored, regularised=regularised, entries=entries)
            run.admit(size, f"transport between {m} and {n} points")
        return cost_matrix(cost, *self.points) if isinstance(cost, Cost) else cost

    def pairs(self, run: Run, cutoff: float | None = None, *, regularised: bool = False) -> Pairs:
        """A matrix, unless a formula gives so many costs that it is better searched."""
        source, target = self.source, self.target
        if not isinstance(self.cost, Cost) or (regularised and cutoff is not None):
            return self.matrix(run, cutoff, regularised=regularised)
        x, y = self.points
        if not is_too_large_to_store(len(x), len(y), x.shape[1], regularised=regularised):
            return self.matrix(run, cutoff, regularised=regularised)
        geometry = Geometry(self.cost, x, y, run.threads, cutoff)
        geometry.require_solvable()
        m, n = (int(np.count_nonzero(side.masses)) for side in (source, target))
        size = Size([m, n], dimension=x.shape[1], power=self.cost.power, regularised=regularised)
        run.admit(size, f"transport between {m} and {n} points")
        return geometry
