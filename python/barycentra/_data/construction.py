"""The checked fields of a Measure or a Density, from what users give."""

from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import ArrayLike

from .._math.arrays import frozen
from .._runtime.errors import InputError, InputWarning, warn
from .axes import Axis, arranged, as_coordinates, with_skipped_counts
from .checks import (
    as_floats,
    as_masses,
    as_points,
    as_reals,
    cleaned_masses,
    is_single,
    reject,
    require_finite,
    require_masses,
)
from .fields import Field
from .labels import axis_labels, axis_names, labels_along, matching_order


def measure_fields(
    points: object, masses: object, points_name: str, masses_name: str
) -> dict[str, object]:
    places = None if points is None else as_points(points, points_name, copy=True)
    if places is not None:
        places.flags.writeable = False
    if masses is not None:
        numbers = as_reals(masses, masses_name)
        amounts = as_masses(numbers, masses_name, zero=True)
    elif places is not None:
        numbers = amounts = np.full(len(places), 1 / len(places))
    else:
        raise InputError("a Measure needs points or masses")
    labels = labels_along(points, 0)
    own = labels_along(masses, 0)
    if places is not None and len(places) != len(amounts):
        raise InputError(f"masses has {len(amounts)} entries for {len(places)} points")
    order = matching_order(own, labels, masses_name, points_name)
    names = {"columns": labels_along(points, 1), "labels": own if labels is None else labels}
    fields = {
        "points": places,
        "masses": frozen(amounts if order is None else amounts[order]),
        "_single": is_single(numbers),
    }
    return {**fields, **{key: frozen(value) for key, value in names.items() if value is not None}}


def density_fields(
    values: object,
    name: str,
    spacing: ArrayLike | None = None,
    origin: ArrayLike | None = None,
    coordinates: object = None,
    cleaning: tuple[str, str] = ("refuse", "refuse"),
) -> dict[str, object]:
    """`cleaning` says what becomes of negative values and of missing ones."""
    negative, missing = cleaning
    numbers = as_reals(values if missing == "refuse" else _unmasked(values), name)
    grid = as_floats(numbers, name)
    if not 1 <= grid.ndim <= 3:
        raise InputError(f"{name} must have 1, 2 or 3 axes, not shape {grid.shape}")
    mask = ~np.isnan(grid) if missing == "exclude" and np.isnan(grid).any() else None
    grid = cleaned_masses(grid, negative, missing, lambda index: f"{name}{list(index)}")
    require_masses(grid, name, zero=True)
    is_placed = spacing is not None or coordinates is not None
    if not is_placed and grid.shape[2:] in ((3,), (4,)) and min(grid.shape[:2]) >= 8:
        warn(
            f"{name} has shape {grid.shape} and looks like a colour image, but is taken as a "
            "volume, so mass moves between the channels; use average_colors or morph_colors, or "
            "pass grey values such as image.mean(2), or give a spacing if it is a volume",
            InputWarning,
        )
    dims, given = axis_names(values), axis_labels(values) or [None] * grid.ndim
    if coordinates is not None:
        if spacing is not None or origin is not None:
            raise InputError("coordinates places the cells, so spacing and origin must be left out")
        if isinstance(coordinates, Mapping) and dims and set(coordinates) == set(dims):
            coordinates = {dim: coordinates[dim] for dim in dims}
        names, given = as_coordinates(coordinates, grid.shape)
        dims = names or dims
    axes = []
    for k, labels in enumerate(given):
        order, axis = arranged(labels, dims[k] if dims else None, placed=spacing is not None)
        if order is not None and (np.diff(order) < 0).any():
            grid, mask = grid.take(order, k), mask if mask is None else mask.take(order, k)
        is_counted = labels is not None and labels.dtype.kind in "iu" and mask is None
        if axis.places is not None and is_counted and grid.ndim == 1:
            grid, axis = with_skipped_counts(grid, axis.places)
        axes.append(axis)
    if origin is not None:
        starts = zip(axes, per_axis(origin, "origin", grid.ndim), strict=True)
        axes = [axis.starting_at(start) for axis, start in starts]
    fields = axis_fields(axes) | (
        {} if spacing is None else {"spacing": as_spacing(spacing, grid.ndim)}
    )
    return fields | {
        "values": frozen(grid),
        "dims": dims,
        "mask": mask if mask is None else frozen(mask),
        "_field": dims and Field.of(values, dims, given),
        "_single": is_single(numbers),
    }


def axis_fields(axes: Sequence[Axis]) -> dict[str, object]:
    labels, places = [axis.labels for axis in axes], [axis.places for axis in axes]
    return {
        "spacing": tuple(axis.spacing for axis in axes),
        "origin": tuple(axis.origin for axis in axes),
        "labels": tuple(labels) if any(part is not None for part in labels) else None,
        "_places": tuple(x if x is None else frozen(x) for x in places)
        if any(part is not None for part in places)
        else None,
    }


def _unmasked(values: object) -> object:
    if isinstance(values, np.ma.MaskedArray):
        return np.where(values.mask, np.nan, values.data) if values.dtype.kind in "biuf" else values
    return list(map(_unmasked, values)) if isinstance(values, list | tuple) else values


def per_axis(value: ArrayLike, name: str, axes: int) -> tuple[float, ...]:
    numbers = as_floats(value, name)
    if numbers.shape not in ((), (axes,)):
        raise InputError(f"{name} must be a number or {axes} numbers, not of shape {numbers.shape}")
    require_finite(numbers, name)
    return tuple(np.broadcast_to(numbers, axes).tolist())


def as_spacing(value: ArrayLike, axes: int) -> tuple[float, ...]:
    spacing = per_axis(value, "spacing", axes)
    reject(np.less_equal(spacing, 0), np.array(spacing), "spacing", "it must be positive")
    return spacing
