"""A checked source and target, with the cost between them."""

from dataclasses import dataclass

import numpy as np

from .._costs.cutoff import within_cutoff
from .._costs.formula import Cost, as_formula, check_points, cost_matrix
from .._costs.geometry import Geometry, is_too_large_to_store
from .._costs.matrices import CostLike, Matrix, PairCosts, as_matrix
from .._data.alignment import aligned_measures, in_order_of_atoms, require_one_order
from .._data.labels import axis_labels
from .._data.measures import Measure, located, mass_precision, totals_of
from .._math.arrays import Floats
from .._runtime.errors import InputError
from .._runtime.run import Run
from .._runtime.sizes import Size

_MOST_PLAIN_PAIRS = 5 * 10**7  # that a second attempt stores, to avoid the search


def totals_differ(first: float, second: float) -> bool:
    return abs(first - second) > 1e-6 * max(first, second)


@dataclass(frozen=True)
class Ends:
    source: Measure
    target: Measure
    cost: Cost | Matrix

    @classmethod
    def of(
        cls, source: object, target: object, cost: CostLike | None, *, zero: bool = False
    ) -> "Ends":
        """`zero` admits totals of 0."""
        formula = as_formula(cost)
        start, end = aligned_measures(
            {"source": source, "target": target}, None if formula else "masses", formula, zero=zero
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

    @property
    def formula(self) -> Cost | None:
        return self.cost if isinstance(self.cost, Cost) else None

    def balanced(self, remedy: str) -> Floats:
        """The target's masses, scaled to the source's total, which they must be near."""
        given, wanted = map(float, totals_of([self.source, self.target]))
        if totals_differ(given, wanted):
            raise InputError(
                f"the source's masses total {given:.10g} and the target's {wanted:.10g}; scale "
                f"them to one total, or use {remedy}, which takes any totals"
            )
        return self.target.masses * (given / wanted)

    @property
    def strandable(self) -> float:
        """The share of the mass that forbidden pairs may strand: what its rounding explains."""
        if isinstance(self.cost, Cost):
            return 0.0
        mismatch = abs(float(self.target.masses.sum() / self.source.masses.sum()) - 1)
        return max(1e-12, 2 * mismatch, mass_precision(self.source, self.target))

    def matrix(self, run: Run, cutoff: float | None = None, *, regularised: bool = False) -> Matrix:
        m, n, cost = len(self.source), len(self.target), self.cost
        if cutoff is not None:
            cost = within_cutoff(cost, self.source.points, self.target.points, cutoff)
        if m * n > 10**6:
            stored = float(m * n) if isinstance(cost, Cost) else 0.0
            entries = 0 if isinstance(cost, Cost | np.ndarray) else max(cost.nnz, 1)
            size = Size([m, n], stored=stored, regularised=regularised, entries=entries)
            run.admit(size, f"transport between {m} and {n} points")
        if isinstance(cost, Cost):
            run.stored_costs = [cost_matrix(cost, *self.points)]
            return run.stored_costs[0]
        return cost

    def pairs(
        self, run: Run, cutoff: float | None = None, *, regularised: bool = False
    ) -> PairCosts:
        """A matrix, unless a formula gives so many costs that it is better searched."""
        source, target = self.source, self.target
        if not isinstance(self.cost, Cost) or (regularised and cutoff is not None):
            return self.matrix(run, cutoff, regularised=regularised)
        x, y = self.points
        is_large = is_too_large_to_store(len(x), len(y), x.shape[1], regularised=regularised)
        if not is_large or (run.plain and len(x) * len(y) <= _MOST_PLAIN_PAIRS):
            return self.matrix(run, cutoff, regularised=regularised)
        geometry = Geometry(self.cost, x, y, run.threads, cutoff)
        geometry.require_solvable()
        m, n = (int(np.count_nonzero(side.masses)) for side in (source, target))
        size = Size([m, n], dimension=x.shape[1], power=self.cost.power, regularised=regularised)
        run.admit(size, f"transport between {m} and {n} points")
        return geometry
