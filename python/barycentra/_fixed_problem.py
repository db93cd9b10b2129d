"""Checks a fixed-support problem and lays it out: support, cost matrices, weights and groups."""

from dataclasses import dataclass
from typing import Any, cast

import numpy as np

from ._arrays import Floats, Indices, as_list, as_points, as_weights, normalised
from ._cost import (
    SQUARED_EUCLIDEAN,
    Matrix,
    as_matrices,
    check_points,
    cost_matrix,
    densified,
    is_formula,
)
from ._errors import InputError
from ._machine import require_memory
from ._measures import (
    Density,
    Measure,
    as_inputs,
    as_measure,
    located,
    named,
    restored,
    same_grid,
    shared_points,
)
from ._neighbours import within_cutoff

SMALLER_SUPPORT = (
    "pass a smaller support=, or use FreeSupportBarycenter or FreeSupportBallCenter with a size "
    "of a few hundred"
)


@dataclass(frozen=True)
class Objective:
    """max over groups of the sum of weight * cost; one group is a barycenter."""

    weights: Floats  # of total 1 within each group
    groups: Indices
    labels: list[Any] | None  # None for a barycenter

    @classmethod
    def mean(cls, weights: Any, count: int) -> "Objective":
        return cls(as_weights(weights, count), np.zeros(count, np.intp), None)

    @classmethod
    def worst(cls, groups: Any, count: int) -> "Objective":
        given = list(range(count)) if groups is None else as_list(groups, "groups")
        if len(given) != count:
            raise InputError(f"groups has {len(given)} labels for {count} inputs")
        numbers: dict[Any, int] = {}
        members = np.array(
            [numbers.setdefault(_label(label, t), len(numbers)) for t, label in enumerate(given)]
        )
        return cls(1 / np.bincount(members)[members], members, list(numbers))

    def by_group(self, costs: Floats) -> Floats:
        counted = np.where(self.weights > 0, costs, 0)  # an ignored input's cost may be infinite
        return np.bincount(self.groups, self.weights * counted).astype(np.float64)

    def value(self, costs: Floats) -> float:
        return float(self.by_group(costs).max())


def _label(label: Any, index: int) -> Any:
    """Python's own number, string or tuple for a label, so that results can be saved."""
    if isinstance(label, tuple):
        return tuple(_label(part, index) for part in label)
    if getattr(label, "ndim", None) == 0:
        label = label.item()
    if not isinstance(label, str | int | float) or label != label:
        raise InputError(
            f"groups[{index}] is {label!r}; a label must be a string, a number or a tuple of those"
        )
    return label


@dataclass(frozen=True)
class Support:
    """Where the answer may put mass."""

    size: int
    points: Floats | None
    grid: Density | None = None

    def carrying(self, masses: Floats) -> Measure | Density:
        if self.grid is None:
            return cast(Measure, restored(Measure, {"points": self.points, "masses": masses}))
        values = masses.reshape(self.grid.shape)
        return cast(Density, restored(Density, vars(self.grid) | {"values": values}))


@dataclass(frozen=True)
class Layout:
    """Checked inputs and their support; the costs are a formula or a matrix per input."""

    measures: list[Measure]
    support: Support
    cost: Any

    @classmethod
    def of(cls, inputs: Any, support: Any, cost: Any) -> "Layout":
        items = as_inputs(inputs)
        formula = is_formula(cost)
        bare = None if formula else "masses"
        measures = [as_measure(item, f"inputs[{t}]", bare) for t, item in enumerate(items)]
        if formula:
            return cls._from_points(items, measures, support, cost or SQUARED_EUCLIDEAN)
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
        cls, items: list[Any], measures: list[Measure], support: Any, cost: Any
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

    def _sources(self) -> list[Any]:
        """Per input, the object that its matrix comes from; equal inputs share one."""
        if isinstance(self.cost, list):
            return self.cost
        shared = shared_points(self.measures)
        return [measure.points if shared is None else shared for measure in self.measures]

    def dense_costs(self, extra_bytes: float) -> list[Floats]:
        """One matrix per input, after checking that they and `extra_bytes` fit in memory."""
        sources = self._sources()
        distinct: dict[int, Matrix] = {id(source): source for source in sources}
        given = isinstance(self.cost, list)
        columns = sum(
            (0 if isinstance(source, np.ndarray) else source.shape[1]) if given else source.shape[0]
            for source in distinct.values()
        )
        require_memory(
            8.0 * self.support.size * columns + extra_bytes,
            f"a support of {self.support.size} points with {len(sources)} inputs",
            SMALLER_SUPPORT,
        )
        made = {key: self._matrix(source) for key, source in distinct.items()}
        return [made[id(source)] for source in sources]

    def limited_costs(self, cutoff: float | None) -> list[Matrix]:
        """One matrix per input, sparse where it was given so or where a cutoff applies."""
        if cutoff is None:
            pairs = self.support.size * sum(len(measure) for measure in self.measures)
            return list(
                self.cost if isinstance(self.cost, list) else self.dense_costs(16.0 * pairs)
            )
        given = self.cost if isinstance(self.cost, list) else [self.cost] * len(self.measures)
        return [
            within_cutoff(cost, self.support.points, measure.points, cutoff)
            for cost, measure in zip(given, self.measures, strict=True)
        ]

    def _matrix(self, source: Any) -> Floats:
        if isinstance(self.cost, list):
            return densified(source)
        assert self.support.points is not None
        return cost_matrix(self.cost, self.support.points, source)


def _given_support(support: Any) -> Support | None:
    if support is None:
        return None
    if isinstance(support, Density):
        return Support(support.values.size, support.to_measure().points, support)
    if isinstance(support, Measure):
        return Support(len(support), support.points)
    points = as_points(support, "support")
    return Support(len(points), points)


def _shared_support(items: list[Any], measures: list[Measure]) -> Support | None:
    if all(isinstance(item, Density) and same_grid(item, items[0]) for item in items):
        return Support(len(measures[0]), measures[0].points, items[0])
    points = shared_points(measures)
    return None if points is None else Support(len(points), points)
