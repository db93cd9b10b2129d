"""Checks a problem on a support, and lays out its cost matrices."""

from dataclasses import dataclass, replace

import numpy as np

from ._arrays import Floats, as_points, normalised
from ._cost import (
    Cost,
    CostLike,
    Matrix,
    as_formula,
    as_matrices,
    check_points,
    cost_matrix,
    densified,
    within_cutoff,
)
from ._errors import InputError
from ._measures import (
    Density,
    Input,
    Measure,
    as_inputs,
    as_measure,
    densities_among,
    located,
    named,
    restored,
    same_grid,
    shared_points,
)
from ._methods import Size
from ._run import Run


@dataclass(frozen=True)
class Support:
    """Where the answer may put mass."""

    size: int
    points: Floats | None
    grid: Density | None = None

    def carrying(self, masses: Floats) -> Measure | Density:
        if self.grid is None:
            return restored(Measure, {"points": self.points, "masses": masses})
        values = masses.reshape(self.grid.shape)
        return restored(Density, vars(self.grid) | {"values": values})


@dataclass(frozen=True)
class Layout:
    """Checked inputs and their support; the costs are a formula or a matrix per input."""

    measures: list[Measure]
    support: Support
    cost: Cost | list[Matrix]

    @classmethod
    def of(cls, inputs: object, support: Input | None, cost: CostLike | None) -> "Layout":
        items = as_inputs(inputs)
        formula = as_formula(cost)
        bare = None if formula else "masses"
        measures = [as_measure(item, f"inputs[{t}]", bare) for t, item in enumerate(items)]
        if formula:
            return cls._from_points(items, measures, support, formula)
        matrices = as_matrices(cost, len(measures))
        rows = matrices[0].shape[0]
        for t, (matrix, measure) in enumerate(zip(matrices, measures, strict=True)):
            if matrix.shape != (rows, len(measure)):
                raise InputError(
                    f"the cost of inputs[{t}] has shape {matrix.shape}; it needs {rows} rows for "
                    f"the support and {len(measure)} columns for the input's atoms"
                )
        chosen = _given_support(support) or _shared_support(items, measures)
        if support is not None and chosen is not None and chosen.size != rows:
            raise InputError(f"support has {chosen.size} points and cost {rows} rows")
        fits = chosen is not None and chosen.size == rows
        return cls(measures, chosen if chosen and fits else Support(rows, None), matrices)

    @classmethod
    def _from_points(
        cls, items: list[object], measures: list[Measure], support: Input | None, cost: Cost
    ) -> "Layout":
        clouds = located(named(measures))
        for t, cloud in enumerate(clouds):
            check_points(cost, cloud, f"inputs[{t}].points")
        chosen = _given_support(support) or _shared_support(items, measures)
        if chosen is None:
            union = np.unique(np.concatenate(clouds), axis=0)
            chosen = Support(len(union), union)
        if chosen.points is None or chosen.points.shape[1] != clouds[0].shape[1]:
            raise InputError(
                f"support must be points in {clouds[0].shape[1]} dimensions, like the inputs, not "
                f"of shape {np.shape(chosen.points)}"  # type: ignore[arg-type]
            )
        check_points(cost, chosen.points, "support")
        return cls(measures, chosen, cost)

    def masses(self) -> list[Floats]:
        return [normalised(measure.masses) for measure in self.measures]

    def _sources(self) -> list[Matrix]:
        """Per input, the object that its matrix comes from; equal inputs share one."""
        if isinstance(self.cost, list):
            return self.cost
        shared = shared_points(self.measures)
        return (
            list(located(named(self.measures))) if shared is None else [shared] * len(self.measures)
        )

    def size(self) -> Size:
        """With the pairs that `dense_costs` would store."""
        distinct = {id(source): source for source in self._sources()}.values()
        if isinstance(self.cost, list):
            columns = sum(m.shape[1] for m in distinct if not isinstance(m, np.ndarray))
        else:
            columns = sum(points.shape[0] for points in distinct)
        atoms = [int(np.count_nonzero(measure.masses)) for measure in self.measures]
        # Inputs with empty bins get a copy without them.
        columns += sum(n for n, m in zip(atoms, self.measures, strict=True) if n < len(m))
        return Size(atoms, self.support.size, stored=float(self.support.size) * columns)

    def __str__(self) -> str:
        return f"a support of {self.support.size} points with {len(self.measures)} inputs"

    def dense_costs(self) -> list[Floats]:
        """One matrix per input."""
        sources = self._sources()
        distinct = {id(source): source for source in sources}
        made = {key: self._matrix(source) for key, source in distinct.items()}
        return [made[id(source)] for source in sources]

    def limited_costs(self, run: Run, cutoff: float | None, *, regularised: bool) -> list[Matrix]:
        """One matrix per input, sparse where it was given so or where a cutoff applies."""
        if cutoff is None and isinstance(self.cost, Cost):
            run.admit(replace(self.size(), regularised=regularised), str(self))
            return list(self.dense_costs())
        if cutoff is None and isinstance(self.cost, list):
            return list(self.cost)
        given = self.cost if isinstance(self.cost, list) else [self.cost] * len(self.measures)
        return [
            within_cutoff(cost, self.support.points, measure.points, cutoff or 0.0)
            for cost, measure in zip(given, self.measures, strict=True)
        ]

    def _matrix(self, source: Matrix) -> Floats:
        if isinstance(self.cost, list):
            return densified(source)
        assert self.support.points is not None and isinstance(source, np.ndarray)
        return cost_matrix(self.cost, self.support.points, source)


def _given_support(support: Input | None) -> Support | None:
    if support is None:
        return None
    if isinstance(support, Density):
        return Support(support.values.size, support.to_measure().points, support)
    if isinstance(support, Measure):
        return Support(len(support), support.points)
    points = as_points(support, "support")
    return Support(len(points), points)


def _shared_support(items: list[object], measures: list[Measure]) -> Support | None:
    grids = densities_among(items)
    if grids and all(same_grid(grid, grids[0]) for grid in grids):
        return Support(len(measures[0]), measures[0].points, grids[0])
    points = shared_points(measures)
    return None if points is None else Support(len(points), points)
