"""What solvers ask of their inputs, taken together."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from .._math.arrays import Floats
from .._runtime.errors import InputError, InputWarning, warn
from .checks import as_floats, as_list
from .gaussians import Gaussian, GaussianMixture
from .labels import Labels, axis_labels, globe_axis
from .measures import (
    Density,
    Distribution,
    Input,
    Measure,
    is_regular,
    masses_of,
    require_mass,
    restored,
)

_IMAGE_SIDE = 8  # at least, of an array that could be mistaken for a cloud
Inputs: TypeAlias = Iterable[Input] | ArrayLike


def as_inputs(inputs: object, name: str = "inputs") -> list[object]:
    if isinstance(inputs, Measure | Density | Gaussian | GaussianMixture):
        raise InputError(f"{name} must be a list of distributions, not one {type(inputs).__name__}")
    table: Any = inputs
    if len(axis_labels(inputs)) > 1 and len(table):  # its rows keep their labels
        return (
            [row for _, row in table.iterrows()]
            if hasattr(type(table), "iterrows")
            else list(table)
        )
    return as_list(inputs, name)


def located(measures: dict[str, Measure]) -> list[Floats]:
    """The points of named measures, which must all have them, in one dimension."""
    clouds: list[Floats] = []
    for name, measure in measures.items():
        if measure.points is None:
            raise InputError(
                f"{name} has no points, so cost must be a matrix, or a GraphCost "
                "(--surface or --network)"
            )
        if clouds and measure.points.shape[1] != clouds[0].shape[1]:
            raise InputError(
                f"{name} is in {measure.points.shape[1]} dimensions and "
                f"{next(iter(measures))} in {clouds[0].shape[1]}"
            )
        clouds.append(measure.points)
    return clouds


def named(measures: list[Measure], name: str = "inputs") -> dict[str, Measure]:
    return {f"{name}[{index}]": measure for index, measure in enumerate(measures)}


def totals_of(items: Iterable[Distribution]) -> Floats:
    return np.array([masses_of(item).sum() for item in items])


def shared_points(measures: list[Measure]) -> Floats | None:
    """The points that every measure has, in the same order, if there are such."""
    first = measures[0].points
    if first is None or any(m.points is None for m in measures):
        return None
    return first if all(np.array_equal(first, m.points) for m in measures[1:]) else None  # type: ignore[arg-type]


def earlier_answer(warm_start: object) -> Measure:
    answer = getattr(warm_start, "barycenter", None)
    if not isinstance(answer, Measure | Density):
        raise InputError(
            f"warm_start must be a result with a barycenter, not {type(warm_start).__name__}"
        )
    require_mass(answer, "the barycenter of warm_start")
    return answer.to_measure() if isinstance(answer, Density) else answer


def densities_among(items: Sequence[object]) -> list[Density]:
    """The items if all of them are densities, else none."""
    densities = [item for item in items if isinstance(item, Density)]
    return densities if len(densities) == len(items) else []


def grids_among(items: Sequence[object]) -> list[Density]:
    """The same, if a grid solver can take them."""
    densities = densities_among(items)
    return densities if all(map(is_regular, densities)) else []


def with_any_cell_of(grids: list[Density]) -> Density:
    """The first of some densities on one grid, excluding only the cells that they all exclude."""
    masks = [grid.mask for grid in grids if grid.mask is not None and grid.shape == grids[0].shape]
    mask = np.any(masks, 0) if len(masks) == len(grids) else np.True_
    return restored(Density, vars(grids[0]), mask=None if mask.all() else mask)


def warn_if_longitudes_wrap(items: Sequence[object], remedy: str) -> None:
    """For the default cost, if two places with mass are nearer around the back of the globe."""
    ends = []
    for item in items:
        if isinstance(item, Density) and "lon" in (kinds := list(map(globe_axis, item.dims or ()))):
            lines = np.moveaxis(item.values, k := kinds.index("lon"), 0)
            ends.append(item.coordinates[k][lines.reshape(len(lines), -1).any(1)])
        elif isinstance(item, Measure) and item.points is not None and item.columns is not None:
            kinds = list(map(globe_axis, item.columns.tolist()))
            ends += [
                item.points[item.masses > 0, k] for k, kind in enumerate(kinds) if kind == "lon"
            ]
    if len(longitudes := np.concatenate([[], *ends])) and np.ptp(longitudes) > 180:
        warn(
            f"the inputs have mass at the longitudes {longitudes.min():g} and "
            f"{longitudes.max():g}, and the default cost is planar, so it goes the long way "
            f"between them; {remedy} measures on the globe",
            InputWarning,
        )


def shared_columns(measures: list[Measure]) -> Labels | None:
    """The coordinates' names, for measures that are aligned."""
    return next((measure.columns for measure in measures if measure.columns is not None), None)


def warn_if_image(clouds: Mapping[str, Any]) -> None:
    """Where a bare array stands for points. The first input speaks for all."""
    name, first = next(iter(clouds.items()))
    shape: Any = first.shape if hasattr(first, "dtype") else ()
    is_squarish = len(shape) == 2 and _IMAGE_SIDE <= shape[1] <= 2 * shape[0] <= 4 * shape[1]
    if is_squarish and as_floats(first, name).min() >= 0:
        warn(
            f"{name} looks like an image, but a bare array is read as {shape[0]} points in "
            f"{shape[1]} dimensions; wrap it in Density, or else in Measure",
            InputWarning,
        )
