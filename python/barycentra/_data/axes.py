"""Where the cells of a density lie along each axis, and how large they are."""

import functools
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from .._math.arrays import Floats, Indices
from .._runtime.errors import InputError
from .checks import as_floats, as_list, reject, require_finite
from .labels import Labels, globe_axis

_MOST_FILLED_CELLS = 10**7  # of an axis whose missing whole numbers become empty cells
_EVEN = 0.01  # of a step; a table's rounding leaves less


@dataclass(frozen=True)
class Axis:
    """What an axis's labels say: where its cells are, or else only what they are called."""

    spacing: float = 1.0
    origin: float = 0.0
    labels: Labels | None = None
    places: Floats | None = None  # if they are not evenly spaced

    @classmethod
    def through(cls, places: Floats) -> "Axis":
        """They ascend."""
        count, step = len(places), float(places[-1] - places[0]) / max(len(places) - 1, 1)
        is_even = np.abs(places - places[0] - step * np.arange(count)).max() <= _EVEN * step
        is_even &= step > 0 or count == 1
        return cls(step or 1.0, float(places[0]), places=None if is_even else places)

    def starting_at(self, origin: float) -> "Axis":
        places = None if self.places is None else self.places + (origin - self.origin)
        return replace(self, origin=origin, places=places)


def as_coordinates(
    value: object, shape: tuple[int, ...]
) -> tuple[tuple[str, ...] | None, list[Labels | None]]:
    """The axes' names, if a mapping gives them, and the cells' places along each."""
    names = tuple(map(str, value)) if isinstance(value, Mapping) else None
    given: list[Any] = (
        list(value.values()) if isinstance(value, Mapping) else as_list(value, "coordinates")
    )
    if len(shape) == 1 and given and np.ndim(given[0]) == 0:
        given = [given]
    if len(given) != len(shape):
        raise InputError(f"coordinates has {len(given)} entries for {len(shape)} axes")
    axes: list[Labels | None] = []
    for k, (item, count) in enumerate(zip(given, shape, strict=True)):
        places = as_floats(item, name := f"coordinates[{k}]")
        if places.shape != (count,):
            raise InputError(f"{name} has shape {places.shape}, and axis {k} has {count} cells")
        require_finite(places, name)
        axes.append(places)
    return names, axes


def arranged(
    labels: Labels | None, name: str | None, *, placed: bool
) -> tuple[Indices | None, Axis]:
    """The order in which an axis's cells ascend. Unless `placed`, the labels place them."""
    if labels is None or labels.dtype.kind == "U":
        return None, Axis(labels=labels)
    order = np.argsort(labels, kind="stable")
    if placed or labels.dtype.kind == "M":
        return order, Axis()
    places = labels[order].astype(np.float64)
    require_finite(places, f"the sorted coordinates of {name or 'an axis'}")
    if globe_axis(name) == "lon" and 0 < (outside := 360 - np.ptp(places)) < 360:
        # A window that was cut across the ends of the longitudes is put together again.
        first = int(np.diff(places).argmax()) + 1
        if places[first] - places[first - 1] > 2 * outside:
            order, places = np.roll(order, -first), np.r_[places[first:], places[:first] + 360]
            places -= 360 * (places[0] >= 180)
    return order, Axis.through(places)


def with_skipped_counts(values: Floats, places: Floats) -> tuple[Floats, Axis]:
    """Whole numbers may skip cells, as counts of values do; those cells are empty."""
    cells = (places - places[0]).astype(np.int64)
    step = int(np.gcd.reduce(cells))
    if (np.diff(cells) > 0).all() and cells[-1] // step < _MOST_FILLED_CELLS:
        filled = np.bincount(cells // step, values).astype(np.float64)
        return filled, Axis(float(step), float(places[0]))
    return values, Axis.through(places)


def turned_to(wanted: Floats, longitudes: Floats) -> Floats:
    """The same longitudes modulo 360, near the wanted ones. Only a whole circle is cut anew."""
    middle, span = (wanted[0] + wanted[-1]) / 2, np.ptp(longitudes)
    if 0 < 360 - span < 1.5 * np.diff(longitudes).max(initial=0):
        return np.asarray(longitudes - 360 * np.floor((longitudes - middle) / 360 + 0.5))
    return np.asarray(longitudes - 360 * np.rint((longitudes[0] + span / 2 - middle) / 360))


def cell_edges(places: Floats, spacing: float) -> Floats:
    """Halfway between the cells, and as far beyond the first and the last."""
    if len(places) == 1:
        return np.array([places[0] - spacing / 2, places[0] + spacing / 2])
    inner = (places[1:] + places[:-1]) / 2
    return np.asarray(np.r_[2 * places[0] - inner[0], inner, 2 * places[-1] - inner[-1]])


def cell_areas(
    coordinates: Sequence[Floats], spacing: Sequence[float], dims: Sequence[str] | None
) -> Floats:
    """Along latitudes and longitudes, on the unit sphere."""
    widths = []
    for k, places in enumerate(coordinates):
        edges, kind = cell_edges(places, spacing[k]), globe_axis(dims and dims[k])
        if kind == "lat":
            reject(
                np.abs(places) > 90 + 1e-4,
                places,
                "the latitudes",
                "they must lie between -90 and 90",
            )
            edges = np.sin(np.radians(edges.clip(-90, 90)))
        widths.append(np.diff(np.radians(edges) if kind == "lon" else edges))
    return np.asarray(functools.reduce(np.multiply.outer, widths))
