"""A checked source and target, with the cost between them."""

from dataclasses import dataclass

from .._arrays import Floats
from .._cost import (
    Cost,
    CostLike,
    Matrix,
    as_formula,
    as_matrix,
    check_points,
    cost_matrix,
    within_cutoff,
)
from .._errors import InputError
from .._measures import Input, Measure, as_measure, located
from .._methods import Size
from .._run import Run


@dataclass(frozen=True)
class Ends:
    source: Measure
    target: Measure
    cost: Cost | Matrix

    @classmethod
    def of(cls, source: Input, target: Input, cost: CostLike | None) -> "Ends":
        formula = as_formula(cost)
        bare = None if formula else "masses"
        start, end = as_measure(source, "source", bare), as_measure(target, "target", bare)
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
        return cls(start, end, matrix)

    @property
    def points(self) -> list[Floats]:
        return located({"source": self.source, "target": self.target})

    def matrix(self, run: Run, cutoff: float | None = None, *, regularised: bool = False) -> Matrix:
        if cutoff is not None:
            return within_cutoff(self.cost, self.source.points, self.target.points, cutoff)
        if not isinstance(self.cost, Cost):
            return self.cost
        m, n = len(self.source), len(self.target)
        size = Size([m, n], stored=float(m * n), regularised=regularised)
        run.admit(size, f"transport between {m} and {n} points")
        return cost_matrix(self.cost, *self.points)
