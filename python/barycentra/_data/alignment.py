"""Brings distributions, and cost matrices, into one order of their labels."""

from collections.abc import Mapping
from dataclasses import replace
from typing import TypeVar, cast

import numpy as np

from .._costs.formula import Cost
from .._costs.matrices import Matrix, entries_at
from .._math.arrays import Floats, Indices
from .._runtime.errors import InputError
from .checks import as_floats, as_list, require_finite
from .labels import (
    Labels,
    coordinate_keys,
    is_longitude_first,
    label_conflict,
    labels_along,
    matching_order,
)
from .measures import Density, Distribution, Measure, as_inputs, as_measure, require_mass, restored

_Kind = TypeVar("_Kind", Measure, Density)
_FOR_MATRIX = "pass the cost as a DataFrame with these labels, or put them in the matrix's order"


def aligned(items: Mapping[str, object], cost: object = None) -> list[object]:
    """Each Measure and Density with its axes in the order of the first that names them."""
    first: tuple[str, Distribution] | None = None
    result = []
    for name, item in items.items():
        if isinstance(item, Measure | Density) and _has_names(item):
            item = latitude_first(item, cost)  # type: ignore[type-var]
            first = first or (name, item)
            item = aligned_to(first[1], item, name, first[0])  # type: ignore[type-var]
        result.append(item)
    return result


def _has_names(item: Distribution) -> bool:
    if isinstance(item, Measure):
        return item.columns is not None
    return bool(item.dims or item.labels or (item.frame and item.frame.places_cells))


def latitude_first(item: _Kind, cost: object) -> _Kind:
    """For the haversine cost, coordinates that are named longitude and latitude are turned."""
    if not (isinstance(cost, Cost) and cost.metric == "haversine"):
        return item
    if not is_longitude_first(item.columns if isinstance(item, Measure) else item.dims):
        return item
    return _in_order(item, np.array([1, 0]))


def _in_order(item: _Kind, order: Indices) -> _Kind:
    """With its coordinates in this order."""
    if isinstance(item, Measure):
        if item.points is None or item.columns is None:
            return item
        turned = {"points": item.points[:, order], "columns": item.columns[order]}
        return restored(Measure, vars(item) | turned)
    per_axis = {
        key: value and tuple(value[k] for k in order)
        for key, value in vars(item).items()
        if key not in ("values", "frame", "_single")
    }
    return restored(Density, vars(item) | per_axis | {"values": item.values.transpose(order)})


def _in_frame_of(reference: Density, item: Density, name: str, other: str) -> Density:
    """In the same unit of length. The cost does not see a rotation that both share."""
    own, theirs = item.frame, reference.frame
    if own is None or theirs is None:
        return item
    if not own.is_parallel_to(theirs):
        raise InputError(
            f"the grids of {name} and {other} are rotated against each other; resample them onto "
            "one"
        )
    if own.unit is None or theirs.unit in (None, own.unit):
        return item
    places = {
        key: tuple(x * own.unit / theirs.unit for x in vars(item)[key])
        for key in ("spacing", "origin")
    }
    return restored(Density, vars(item) | places | {"frame": replace(theirs, white=own.white)})


def aligned_to(reference: Distribution, item: _Kind, name: str, other: str) -> _Kind:
    wanted = reference.columns if isinstance(reference, Measure) else reference.dims
    if isinstance(item, Measure):
        order = matching_order(coordinate_keys(item.columns), coordinate_keys(wanted), name, other)
        return item if order is None else _in_order(item, order)
    if isinstance(reference, Density):
        item = _in_frame_of(reference, item, name, other)
    order = matching_order(coordinate_keys(item.dims), coordinate_keys(wanted), name, other)
    item = item if order is None else _in_order(item, order)
    theirs = reference.labels if isinstance(reference, Density) else None
    values, labels = item.values, list(item.labels or ())
    for axis, (own, target) in enumerate(zip(labels, theirs or (), strict=False)):
        if (order := matching_order(own, target, name, other)) is not None:
            values, labels[axis] = values.take(order, axis), target
    return (
        item
        if values is item.values
        else restored(Density, vars(item) | {"values": values, "labels": tuple(labels)})
    )


def aligned_measures(
    items: Mapping[str, object], bare: str | None, cost: object = None, *, zero: bool = False
) -> list[Measure]:
    """`bare` is as for `as_measure`, and `zero` admits totals of 0."""
    kinds = {
        name: item if isinstance(item, Density) else as_measure(item, name, bare)
        for name, item in items.items()
    }
    for name, item in () if zero else kinds.items():
        require_mass(item, name)
    return [
        x.to_measure() if isinstance(x, Density) else cast(Measure, x) for x in aligned(kinds, cost)
    ]


def numbered(inputs: object, name: str = "inputs") -> dict[str, object]:
    return {f"{name}[{t}]": item for t, item in enumerate(as_inputs(inputs, name))}


def as_clouds(inputs: object, cost: object = None) -> list[Measure]:
    return aligned_measures(numbered(inputs), "points", cost)


def in_order_of_atoms(
    matrix: Matrix, given: object, rows: Labels | None, columns: Labels | None, name: str
) -> Matrix:
    """The checked matrix of a labelled table, in the order of these labels."""
    for axis, wanted in enumerate((rows, columns)):
        order = matching_order(labels_along(given, axis), wanted, "cost", name)
        if order is not None and isinstance(matrix, np.ndarray):
            matrix = matrix.take(order, axis)
    return matrix


def require_one_order(measures: Mapping[str, Measure], matrix: Matrix | None = None) -> None:
    """For mass vectors beside one matrix without labels, which can follow only one order.

    A source and a target may differ if their `matrix` makes like labels cheaper than like places.
    """
    labelled = [
        (name, m.labels)
        for name, m in measures.items()
        if m.points is None and m.labels is not None
    ]
    for name, labels in labelled[1:]:
        other, wanted = labelled[0]
        if np.array_equal(labels, wanted) or not np.array_equal(np.sort(labels), np.sort(wanted)):
            continue
        order, places = matching_order(labels, wanted, name, other), np.arange(len(labels))
        if (
            matrix is None
            or order is None
            or not entries_at(matrix, places, order).sum()
            < entries_at(matrix, places, places).sum()
        ):
            raise label_conflict(labels, wanted, name, other, _FOR_MATRIX)


def as_prices(prices: object, sets: list[Measure]) -> list[Floats]:
    """A number for each point of each set, in the points' order."""
    if prices is None:
        return [np.zeros(len(points)) for points in sets]
    given, charges = as_list(prices, "prices"), []
    if len(given) != len(sets):
        raise InputError(f"prices has {len(given)} entries for {len(sets)} sets")
    for t, (item, points) in enumerate(zip(given, sets, strict=True)):
        part = as_floats(item, name := f"prices[{t}]")
        if part.shape != (len(points),):
            raise InputError(f"{name} has shape {part.shape} for {len(points)} points")
        require_finite(part, name)
        order = matching_order(labels_along(item, 0), points.labels, name, f"point_sets[{t}]")
        charges.append(part if order is None else part[order])
    return charges
