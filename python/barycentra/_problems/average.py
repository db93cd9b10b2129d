"""Checks a problem on a support, and lays out its cost matrices."""

from dataclasses import dataclass, replace

import numpy as np

from .._costs.cutoff import within_cutoff
from .._costs.formula import Cost, as_formula, check_points, cost_matrix
from .._costs.matrices import CostLike, Matrix, as_matrices, densified, pair_costs
from .._data.alignment import (
    aligned,
    aligned_measures,
    in_order_of_atoms,
    numbered,
    require_one_order,
)
from .._data.labels import Labels, axis_labels, labels_along
from .._data.measures import (
    Density,
    Distribution,
    Input,
    Measure,
    as_measure,
    densities_among,
    located,
    named,
    restored,
    same_grid,
    shared_columns,
    shared_points,
)
from .._math.arrays import Floats, Integers, normalised
from .._runtime.clock import polled
from .._runtime.errors import InputError
from .._runtime.run import Run
from .._runtime.sizes import Size


@dataclass(frozen=True)
class Support:
    """Where the answer may put mass."""

    size: int
    points: Floats | None
    grid: Density | None = None
    labels: Labels | None = None

    def carrying(self, masses: Floats, columns: Labels | None) -> Distribution:
        if self.grid is not None:
            return self.grid.holding(masses)
        return restored(
            Measure,
            {"points": self.points, "masses": masses, "columns": columns, "labels": self.labels},
        )


@dataclass(frozen=True)
class Layout:
    """Checked inputs and their support; the costs are a formula or a matrix per input."""

    measures: list[Measure]
    support: Support
    cost: Cost | list[Matrix]

    @classmethod
    def of(
        cls, inputs: object, support: Input | None, cost: CostLike | None, *, zero: bool = False
    ) -> "Layout":
        """`zero` admits inputs with a total of 0."""
        given, formula = numbered(inputs), as_formula(cost)
        if not (support is None or isinstance(support, Measure | Density)):
            support = as_measure(support, "support", "points")
        *items, places = aligned(given | {"support": support}, formula)
        measures = aligned_measures(
            dict(zip(given, items, strict=True)), None if formula else "masses", formula, zero=zero
        )
        chosen = _given_support(places) or _shared_support(items, measures)
        if formula:
            return cls._from_points(measures, chosen, formula)
        return cls._from_matrices(measures, chosen, support is not None, cost)

    @classmethod
    def _from_matrices(
        cls, measures: list[Measure], support: Support | None, asked: bool, cost: object
    ) -> "Layout":
        matrices = as_matrices(cost, len(measures))
        rows, shared = matrices[0].shape[0], len(matrices) > 1 and matrices[0] is matrices[1]
        for t, (matrix, measure) in enumerate(zip(matrices, measures, strict=True)):
            if matrix.shape != (rows, len(measure)):
                raise InputError(
                    f"the cost of inputs[{t}] has shape {matrix.shape}; it needs {rows} rows for "
                    f"the support and {len(measure)} columns for the input's atoms"
                )
        if support is not None and support.size != rows and asked:
            raise InputError(f"support has {support.size} points and cost {rows} rows")
        tables = [cost] * len(measures) if len(axis_labels(cost)) == 2 or shared else cost
        if support is None or support.size != rows:
            support = Support(
                rows,
                None,
                labels=labels_along(tables[0], 0) if isinstance(tables, list | tuple) else None,
            )
        if isinstance(tables, list | tuple) and len(tables) == len(measures):
            matrices = [
                in_order_of_atoms(matrix, table, support.labels, measure.labels, f"inputs[{t}]")
                for t, (matrix, table, measure) in enumerate(
                    zip(matrices, tables, measures, strict=True)
                )
            ]
        if shared and not axis_labels(cost):
            require_one_order(named(measures))
        return cls(measures, support, matrices)

    def answer(self, masses: Floats) -> Distribution:
        return self.support.carrying(masses, shared_columns(self.measures))

    @classmethod
    def _from_points(cls, measures: list[Measure], chosen: Support | None, cost: Cost) -> "Layout":
        clouds = located(named(measures))
        for t, cloud in enumerate(clouds):
            check_points(cost, cloud, f"inputs[{t}].points")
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

    @property
    def costs(self) -> list[Cost | Matrix]:
        """Per input."""
        return list(self.cost) if isinstance(self.cost, list) else [self.cost] * len(self.measures)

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

    def costs_at(self, t: int, rows: Integers, columns: Integers) -> Floats:
        cost = self.cost if isinstance(self.cost, Cost) else self.cost[t]
        return pair_costs(cost, self.support.points, self.measures[t].points, rows, columns)

    def dense_costs(self) -> list[Floats]:
        """One matrix per input."""
        sources = self._sources()
        distinct = {id(source): source for source in sources}
        made = {key: self._matrix(source) for key, source in polled(distinct.items())}
        return [made[id(source)] for source in sources]

    def limited_costs(self, run: Run, cutoff: float | None, *, regularised: bool) -> list[Matrix]:
        """One matrix per input, sparse where it was given so or where a cutoff applies."""
        size = replace(self.size(), regularised=regularised)
        if cutoff is not None:
            costs: list[Matrix] = [
                within_cutoff(cost, self.support.points, measure.points, cutoff)
                for cost, measure in zip(self.costs, self.measures, strict=True)
            ]
        elif isinstance(self.cost, list):
            costs = list(self.cost)
        else:
            run.admit(size, str(self))
            run.stored_costs = self.dense_costs()
            return list(run.stored_costs)
        if regularised:  # a linear program is admitted once its pairs are counted
            run.admit(
                replace(size, stored=0, entries=max(sum(c.size for c in costs), 1)), str(self)
            )
        return costs

    def _matrix(self, source: Matrix) -> Floats:
        if isinstance(self.cost, list):
            return densified(source)
        assert self.support.points is not None and isinstance(source, np.ndarray)
        return cost_matrix(self.cost, self.support.points, source)


def _given_support(support: object) -> Support | None:
    if isinstance(support, Density):
        cells = support.to_measure()
        return Support(len(cells), cells.points, support, cells.labels)
    return (
        Support(len(support), support.points, None, support.labels)
        if isinstance(support, Measure)
        else None
    )


def _shared_support(items: list[object], measures: list[Measure]) -> Support | None:
    grids = densities_among(items)
    if grids and all(same_grid(grid, grids[0]) for grid in grids):
        return Support(len(measures[0]), measures[0].points, grids[0], measures[0].labels)
    points = shared_points(measures)
    return None if points is None else Support(len(points), points, None, measures[0].labels)
