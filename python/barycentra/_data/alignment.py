"""Brings distributions into one order of their labels."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TypeVar, cast

import numpy as np

from .._math.arrays import Floats, Indices
from .._runtime.errors import InputError
from .axes import Axis, turned_to
from .checks import as_floats, as_list, require_finite
from .construction import axis_fields
from .conversion import as_measure
from .inputs import as_inputs
from .labels import (
    coordinate_keys,
    globe_axis,
    labels_along,
    matching_order,
    order_for,
    require_same_start,
)
from .measures import Density, Distribution, Measure, axes_of, require_mass, restored

_Kind = TypeVar("_Kind", Measure, Density)


def aligned(items: Mapping[str, object], coordinates: Sequence[str] = ()) -> list[object]:
    """Each Measure and Density with its axes in the order of a cost's `coordinates`, or else of
    the first that names them."""
    first: tuple[str, Distribution] | None = None
    result = []
    for name, item in items.items():
        if isinstance(item, Measure | Density) and _has_names(item):
            order = order_for(item.columns if isinstance(item, Measure) else item.dims, coordinates)
            item = item if order is None else _in_order(item, order)  # type: ignore[type-var]
            first = first or (name, item)
            item = aligned_to(first[1], item, name, first[0])  # type: ignore[type-var]
        result.append(item)
    return result


def _has_names(item: Distribution) -> bool:
    if isinstance(item, Measure):
        return item.columns is not None
    return bool(item.dims or item.labels or (item.frame and item.frame.places_cells))


def _in_order(item: _Kind, order: Indices) -> _Kind:
    """With its coordinates in this order."""
    if isinstance(item, Measure):
        if item.points is None or item.columns is None:
            return item
        return restored(
            Measure, vars(item), points=item.points[:, order], columns=item.columns[order]
        )
    return restored(
        Density,
        vars(item) | axis_fields([axes_of(item)[k] for k in order]),
        dims=item.dims and tuple(item.dims[k] for k in order),
        values=item.values.transpose(order),
        mask=None if item.mask is None else item.mask.transpose(order),
    )


def _along(item: Density, k: int, order: Indices, axis: Axis) -> Density:
    """With the cells of axis k in this order."""
    axes, mask = axes_of(item), None if item.mask is None else item.mask.take(order, k)
    axes[k] = axis
    return restored(
        Density, vars(item) | axis_fields(axes), values=item.values.take(order, k), mask=mask
    )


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
    return restored(Density, vars(item) | places, frame=replace(theirs, white=own.white))


def aligned_to(reference: Distribution, item: _Kind, name: str, other: str) -> _Kind:
    wanted = reference.columns if isinstance(reference, Measure) else reference.dims
    if isinstance(item, Measure):
        order = matching_order(coordinate_keys(item.columns), coordinate_keys(wanted), name, other)
        return item if order is None else _in_order(item, order)
    if isinstance(reference, Density):
        item = _in_frame_of(reference, item, name, other)
    order = matching_order(coordinate_keys(item.dims), coordinate_keys(wanted), name, other)
    item = item if order is None else _in_order(item, order)
    if not isinstance(reference, Density) or not (item.labels or item.dims):
        return item
    for k, (own, theirs) in enumerate(zip(axes_of(item), axes_of(reference), strict=False)):
        require_same_start(own.labels, theirs.labels, name, other)
        if (order := matching_order(own.labels, theirs.labels, name, other)) is not None:
            item = _along(item, k, order, replace(own, labels=theirs.labels))
        elif {globe_axis(side.dims and side.dims[k]) for side in (item, reference)} == {"lon"}:
            longitudes = turned_to(reference.coordinates[k], item.coordinates[k])
            if not np.array_equal(longitudes, item.coordinates[k]):
                item = _along(item, k, np.argsort(longitudes), Axis.through(np.sort(longitudes)))
    return item


def aligned_distributions(
    items: Mapping[str, object],
    bare: str | None,
    coordinates: Sequence[str] = (),
    *,
    zero: bool = False,
) -> list[Distribution]:
    """`bare` is as for `as_measure`, and `zero` admits totals of 0."""
    kinds = {
        name: item if isinstance(item, Density) else as_measure(item, name, bare)
        for name, item in items.items()
    }
    for name, item in () if zero else kinds.items():
        require_mass(item, name)
    return cast(list[Distribution], aligned(kinds, coordinates))


def numbered(inputs: object, name: str = "inputs") -> dict[str, object]:
    return {f"{name}[{t}]": item for t, item in enumerate(as_inputs(inputs, name))}


def as_clouds(
    inputs: object, coordinates: Sequence[str] = (), *, zero: bool = False, name: str = "inputs"
) -> list[Measure]:
    found = aligned_distributions(numbered(inputs, name), "points", coordinates, zero=zero)
    return [as_measure(item, name, None) for item in found]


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
