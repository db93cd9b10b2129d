"""The forms in which users give masses on a graph's nodes."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._data.checks import as_reals, reject
from .._data.conversion import as_measure
from .._data.labels import Labels, labels_along
from .._data.measures import Density, Distribution, Measure, masses_of, restored
from .._math.arrays import Floats, frozen
from .._runtime.errors import InputError


def as_labels(nodes: Sequence[object]) -> Labels:
    """Whole numbers stay so. Any other names become text."""
    is_whole = all(isinstance(n, int | np.integer) and abs(int(n)) < 2**63 for n in nodes)
    return np.array(nodes, np.int64) if is_whole else np.array(list(map(str, nodes)))


@dataclass(frozen=True)
class NodeInputs:
    size: int
    labels: Labels | None
    mask: NDArray[np.bool_] | None
    spacing: tuple[float, ...] | None

    @cached_property
    def points(self) -> Floats:
        return frozen(np.arange(float(self.size))[:, None])

    def check(self, points: Floats, name: str) -> None:
        if points.shape[1] != 1:
            raise InputError(
                f"{name} has {points.shape[1]} columns; on a graph, a point is a node's number"
            )
        is_node = (points >= 0) & (points < self.size) & (points == np.floor(points))
        reject(~is_node, points, name, f"the graph's nodes are numbered from 0 to {self.size - 1}")

    def accepted(self, item: object, name: str) -> Distribution:
        """In its own form, with a mass per node unless its points are nodes' numbers."""
        if isinstance(item, Mapping):
            masses = as_measure(list(item.values()), name, "masses")
            item = restored(Measure, vars(masses), labels=as_labels(list(item)))
        elif not isinstance(item, Measure | Density):
            is_image = self.mask is not None and np.shape(item) == self.mask.shape  # type: ignore[call-overload]
            item = self._as_image(item, name) if is_image else as_measure(item, name, "masses")
        if isinstance(item, Density) and self.mask is not None:
            return self._within_mask(item, name)
        if isinstance(item, Measure) and item.points is None and item.labels is not None:
            item = self._by_labels(item, item.labels, name)
        if not has_numbers(item) and (count := masses_of(item).size) != self.size:
            raise InputError(f"{name} has {count} masses, and the graph {self.size} nodes")
        return item

    def placed(self, item: Distribution, name: str) -> Measure:
        """What `accepted` gives, with the nodes' numbers for points."""
        if isinstance(item, Measure) and item.points is not None and has_numbers(item):
            self.check(item.points, f"{name}.points")
            return item
        masses = masses_of(item).ravel()
        measure = restored(
            Measure, points=None, masses=masses, labels=self.labels, _single=item._single
        )
        vars(measure)["points"] = self.points
        return measure

    def _as_image(self, values: object, name: str) -> Density:
        """What it lacks beyond the mask does not matter."""
        assert self.mask is not None
        if labels_along(values, 0) is not None:
            raise InputError(
                f"{name} has coordinates, but the mask has none; wrap it in a Density, and pass a "
                "Density to from_mask"
            )
        hidden = np.ma.getmaskarray(values) if isinstance(values, np.ma.MaskedArray) else False
        numbers = np.where(hidden, np.nan, as_reals(np.ma.getdata(values), name))  # type: ignore[call-overload]
        return Density(np.where(np.isnan(numbers) & ~self.mask, 0, numbers), self.spacing)

    def _within_mask(self, item: Density, name: str) -> Density:
        assert self.mask is not None
        if item.shape != self.mask.shape:
            raise InputError(f"{name} has shape {item.shape}, and the mask {self.mask.shape}")
        reject((item.values > 0) & ~self.mask, item.values, name, "that cell is outside the mask")
        return restored(Density, vars(item), mask=None if self.mask.all() else self.mask)

    def _by_labels(self, item: Measure, own: Labels, name: str) -> Measure:
        """Nodes that it does not name are empty."""
        known = np.arange(self.size) if self.labels is None else self.labels
        if np.array_equal(own, known):
            return item
        wanted, names = (
            (own, known)
            if own.dtype.kind == known.dtype.kind
            else (own.astype(str), known.astype(str))
        )
        order = np.argsort(names)
        nodes = order[names[order[:-1]].searchsorted(wanted)]
        if np.array_equal(own, np.arange(self.size)) and (names[nodes] != wanted).any():
            return restored(
                Measure, vars(item), labels=self.labels
            )  # pandas numbers what has no labels
        reject(names[nodes] != wanted, own, f"{name}'s label", "the graph has no such node")
        masses = np.bincount(nodes, item.masses, self.size)
        return restored(Measure, vars(item), masses=masses, labels=self.labels)


def by_name(support: Any) -> Any:
    """A dict, a series or a list that names its nodes, as the measure with those labels."""
    if support is None or isinstance(support, Measure | Density):
        return support
    names: Any = labels_along(support, 0)
    if names is None or names.dtype.kind != "U":
        is_flat = isinstance(support, Iterable) and getattr(support, "ndim", 1) == 1
        names = list(support) if is_flat else []
    if not (isinstance(support, Mapping) or any(isinstance(name, str) for name in names)):
        return support
    return restored(Measure, points=None, masses=np.ones(len(names)), labels=as_labels(names))


def has_numbers(item: object) -> bool:
    """Whether its points can only be nodes' numbers."""
    return isinstance(item, Measure) and item.points is not None and item.points.shape[1] == 1
