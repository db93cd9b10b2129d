"""What a density keeps of the xarray that it came from, and the way back to one."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from .._math.arrays import Floats, Indices, frozen, scattered
from .._runtime.files import optional
from .labels import Labels, globe_axis

_STALE = ("actual_range", "valid_range", "valid_min", "valid_max", "bounds", "grid_mapping")


@dataclass(frozen=True, eq=False)
class Field:
    """`coordinates` are as they were given, by axis and in the axes' order. `attributes` has those
    of the axes, and under "" those of the values."""

    name: str | None
    coordinates: dict[str, Labels | None]
    attributes: dict[str, dict[str, Any]]

    @classmethod
    def of(cls, source: Any, dims: Sequence[str], labels: Sequence[Labels | None]) -> "Field":
        own = {dim: x if x is None else frozen(x) for dim, x in zip(dims, labels, strict=True)}
        if not hasattr(type(source), "coords"):
            return cls(None, own, {})
        parts = {"": source} | {str(dim): source[dim] for dim in source.dims}
        attributes = {key: _plain(part.attrs) for key, part in parts.items()}
        return cls(None if source.name is None else str(source.name), own, attributes)


@dataclass(frozen=True, eq=False)
class CurvedGrid:
    """The cells that a measure's points are, on a grid where each has its own latitude and
    longitude. `places` has those two along its last axis."""

    field: Field
    names: tuple[str, str]
    places: Floats
    cells: Indices

    def holding(self, masses: Floats) -> Any:
        """As an xarray, with NaN in the other cells."""
        shape, dims = self.places.shape[:-1], list(self.field.coordinates)
        values = scattered(masses, self.cells, self.places.size // 2, np.nan).reshape(shape)
        units = ({"units": "degrees_north"}, {"units": "degrees_east"})
        places = {name: (dims, self.places[..., k], units[k]) for k, name in enumerate(self.names)}
        given = {dim: (dim, own) for dim, own in self.field.coordinates.items() if own is not None}
        about = self.field.name, self.field.attributes.get("")
        return optional("xarray", "xarray").DataArray(values, given | places, dims, *about)


def _plain(attributes: Mapping[object, object]) -> dict[str, Any]:
    """Those that are text or numbers, and that hold for an average too."""
    items = ((k, v.item() if isinstance(v, np.generic) else v) for k, v in attributes.items())
    return {str(k): v for k, v in items if isinstance(v, str | int | float) and k not in _STALE}


def as_xarray(
    values: Floats, dims: Sequence[str], coordinates: Sequence[Labels], field: Field | None
) -> Any:
    """In the field's own order and coordinates, along every axis that still has its cells."""
    field, axes = field or Field(None, {}, {}), {}
    for k, (dim, own) in enumerate(zip(dims, coordinates, strict=True)):
        given = field.coordinates.get(dim, own)
        if given is not None and (order := _cells_of(given, own, dim)) is not None:
            values, own = values.take(order, k), given
        if given is not None or not np.array_equal(own, np.arange(len(own))):
            axes[dim] = (dim, own, field.attributes.get(dim))
    array = optional("xarray", "xarray").DataArray(
        values, axes, dims, field.name, field.attributes.get("")
    )
    return array.transpose(*field.coordinates) if set(field.coordinates) == set(dims) else array


def _cells_of(given: Any, own: Any, dim: str) -> Any:
    """Per given coordinate, its cell; None unless they are the same cells."""
    if len(given) != len(own) or "U" in (given.dtype.kind, own.dtype.kind):
        return None
    if given.dtype.kind == "M":  # dates only give the order
        return np.argsort(np.argsort(given, kind="stable"))
    slack = 0.02 * float(np.diff(own).mean() if len(own) > 1 else 1)
    if globe_axis(dim) == "lon" and np.ptp(own) + slack < 360:
        given = (given.astype(np.float64) - own[0] + slack) % 360 + own[0] - slack
    order = np.argsort(np.argsort(given, kind="stable"))
    return order if np.abs(own[order] - given).max() <= slack else None
