"""What an average minimises: a weighted mean of costs, or the worst group's mean."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .._data.checks import as_list, as_masses
from .._data.labels import in_order_of
from .._math.arrays import Floats, Indices, normalised
from .._results import Label
from .._runtime.errors import InputError


@dataclass(frozen=True)
class Objective:
    """max over groups of the sum of weight * cost; one group is a barycenter."""

    weights: Floats  # of total 1 within each group
    groups: Indices
    labels: list[Label] | None  # None for a barycenter

    @classmethod
    def mean(cls, weights: ArrayLike | None, count: int, inputs: object = None) -> "Objective":
        return cls(as_weights(weights, count, inputs), np.zeros(count, np.intp), None)

    @classmethod
    def worst(
        cls, groups: Iterable[Label] | None, count: int, inputs: object = None
    ) -> "Objective":
        given: Sequence[object] = (
            list(range(count))
            if groups is None
            else as_list(in_order_of(inputs, groups, "groups"), "groups")
        )
        if len(given) != count:
            raise InputError(f"groups has {len(given)} labels for {count} inputs")
        numbers: dict[Label, int] = {}
        members = np.array(
            [numbers.setdefault(_label(label, t), len(numbers)) for t, label in enumerate(given)]
        )
        return cls(1 / np.bincount(members)[members], members, list(numbers))

    def by_group(self, costs: Floats) -> Floats:
        counted = np.where(self.weights > 0, costs, 0)  # an ignored input's cost may be infinite
        return np.bincount(self.groups, self.weights * counted).astype(np.float64)

    def labelled(self, costs: Floats) -> dict[Label, float]:
        return dict(zip(self.labels or (), self.by_group(costs).tolist(), strict=True))

    def value(self, costs: Floats) -> float:
        return float(self.by_group(costs).max())


def _label(label: Any, index: int) -> Label:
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


def as_weights(value: object, count: int, inputs: object = None) -> Floats:
    """One weight per input, scaled to total 1."""
    if value is None:
        return np.full(count, 1 / count)
    weights = as_masses(in_order_of(inputs, value, "weights"), "weights")
    if len(weights) != count:
        raise InputError(f"weights has {len(weights)} entries for {count} inputs")
    return normalised(weights)
