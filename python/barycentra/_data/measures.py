"""Distributions: weighted points and values on a regular grid."""

import dataclasses
import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import TypeAlias, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from .._math.arrays import Floats, frozen, normalised
from .._math.rounding import MASS_ROUNDING
from .._runtime.errors import InputError, InputWarning, warn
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
from .file_layout import Frame
from .labels import Labels, along_coordinates, axis_names, labels_along, matching_order


@dataclass(frozen=True, eq=False, init=False, repr=False)
class Measure:
    """Masses on points.

    Args:
        points: shape (n, d), or (n,) on a line; kept as (n, d). None if only a cost matrix says
            where the masses are.
        masses: n non-negative numbers; by default uniform, of total 1.

    Both are copied and read-only. Of pandas and xarray objects the labels are kept, as `columns`
    for the coordinates and `labels` for the atoms; masses and other measures are matched by them.
    """

    points: Floats | None
    masses: Floats
    columns: Labels | None = None
    labels: Labels | None = None
    _single: bool | None = None  # whether the masses came in single precision

    def __init__(self, points: ArrayLike | None, masses: ArrayLike | None = None) -> None:
        vars(self).update(_measure_fields(points, masses, "points", "masses"))

    def of_total_one(self) -> "Measure":
        require_mass(self, "the measure")
        return restored(Measure, vars(self), masses=normalised(self.masses))

    def __len__(self) -> int:
        return len(self.masses)

    def __reduce__(self) -> tuple[object, ...]:
        return restored, (Measure, vars(self))

    def __repr__(self) -> str:
        where = "" if self.points is None else f" in {self.points.shape[1]}D"
        return f"Measure({len(self)} atoms{where}, total {self.masses.sum():.6g})"


@dataclass(frozen=True, eq=False, init=False, repr=False)
class Density:
    """Masses on a regular grid of 1, 2 or 3 axes.

    Args:
        values: each cell's non-negative mass; copied and read-only.
        spacing, origin: a number, or one per axis. Cell i sits at origin + i * spacing. By default
            1 and 0, or what the coordinates of an xarray or a pandas index say.
        negative: "refuse" such values, "clip" them to 0, or take their "absolute" values.
        missing: "refuse" NaN and masked cells, or take them as "zero".

    Axes with numbers for labels are sorted by them. `dims` keeps the axes' names and `labels` the
    labels that give no places; other densities are matched by them. `frame` is what `read` keeps
    of a file's layout, for `write`.
    """

    values: Floats
    spacing: tuple[float, ...]
    origin: tuple[float, ...]
    dims: tuple[str, ...] | None = None
    labels: tuple[Labels | None, ...] | None = None
    frame: Frame | None = None
    _single: bool | None = None  # whether the values came in single precision

    def __init__(
        self,
        values: ArrayLike,
        spacing: ArrayLike | None = None,
        origin: ArrayLike | None = None,
        *,
        negative: str = "refuse",
        missing: str = "refuse",
    ) -> None:
        vars(self).update(_density_fields(values, spacing, origin, "values", negative, missing))

    @property
    def shape(self) -> tuple[int, ...]:
        return self.values.shape

    def of_total_one(self) -> "Density":
        require_mass(self, "the density")
        return restored(Density, vars(self), values=normalised(self.values))

    def holding(self, values: Floats) -> "Density":
        """Other values, already checked, on the same cells."""
        return restored(Density, vars(self), values=values.reshape(self.shape), _single=None)

    def to_measure(self) -> Measure:
        """One atom per cell, empty ones included, in C order."""
        cells = np.indices(self.shape).reshape(len(self.shape), -1).T
        return restored(
            Measure,
            points=as_points(self.origin + cells * self.spacing, "the cells' places"),
            masses=as_masses(self.values.ravel(), "masses", zero=True),
            columns=np.array(self.dims) if self.dims and len(self.dims) > 1 else None,
            labels=self.labels[0] if self.labels and len(self.labels) == 1 else None,
            _single=self._single,
        )

    def __reduce__(self) -> tuple[object, ...]:
        return restored, (Density, vars(self))

    def __repr__(self) -> str:
        return f"Density(shape={self.shape}, spacing={self.spacing}, origin={self.origin})"


def _measure_fields(
    points: object, masses: object, points_name: str, masses_name: str
) -> dict[str, object]:
    places = None if points is None else frozen(as_points(points, points_name))
    if masses is None:
        if places is None:
            raise InputError("a Measure needs points or masses")
        masses = np.full(len(places), 1 / len(places))
    numbers = as_reals(masses, masses_name)
    amounts = as_masses(numbers, masses_name, zero=True)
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


def _density_fields(
    values: object,
    spacing: ArrayLike | None,
    origin: ArrayLike | None,
    name: str,
    negative: str = "refuse",
    missing: str = "refuse",
) -> dict[str, object]:
    numbers = as_reals(_unmasked(values) if missing == "zero" else values, name)
    grid = as_floats(numbers, name)
    if not 1 <= grid.ndim <= 3:
        raise InputError(f"{name} must have 1, 2 or 3 axes, not shape {grid.shape}")
    grid = cleaned_masses(grid, negative, missing, lambda index: f"{name}{list(index)}")
    require_masses(grid, name, zero=True)
    if spacing is None and grid.shape[2:] in ((3,), (4,)) and min(grid.shape[:2]) >= 8:
        warn(
            f"{name} has shape {grid.shape} and looks like a colour image, but is taken as a "
            "volume, so mass moves between the channels; use average_colors or morph_colors, or "
            "pass grey values such as image.mean(2), or give a spacing if it is a volume",
            InputWarning,
        )
    grid, axes = along_coordinates(grid, values, name, placed=spacing is not None)
    labels = tuple(axis.labels for axis in axes)
    return {
        "values": frozen(grid),
        "spacing": as_spacing(
            [axis.spacing for axis in axes] if spacing is None else spacing, grid.ndim
        ),
        "origin": per_axis(
            [axis.origin for axis in axes] if origin is None else origin, "origin", grid.ndim
        ),
        "dims": axis_names(values),
        "labels": labels if any(part is not None for part in labels) else None,
        "_single": is_single(numbers),
    }


def _unmasked(values: object) -> object:
    if isinstance(values, np.ma.MaskedArray):
        return values.filled(0)
    return list(map(_unmasked, values)) if isinstance(values, list | tuple) else values


def as_density(value: object, name: str, *, zero: bool = False) -> Density:
    """`zero` admits a total of 0."""
    if isinstance(value, Measure) and (value := on_its_grid(value)) is None:
        raise InputError(
            f"{name} is a Measure whose points are not an evenly spaced grid; grid solvers take a "
            "Density or an array of values"
        )
    if not isinstance(value, Density):
        value = _built(Density, _density_fields(value, None, None, name))
    if not zero:
        require_mass(value, name)
    return value


def on_its_grid(measure: Measure) -> Density | None:
    """The same masses, if the points are the cells of a regular grid, up to a table's rounding."""
    if (points := measure.points) is None or points.shape[1] > 3 or len(points) == 1:
        return None
    axes, cells = zip(*(np.unique(axis, return_inverse=True) for axis in points.T), strict=True)
    shape = tuple(map(len, axes))
    spacing = tuple(float(np.ptp(axis)) / max(len(axis) - 1, 1) or 1.0 for axis in axes)
    if math.prod(shape) != len(points) or any(
        np.abs(axis - axis[0] - step * np.arange(len(axis))).max() > 0.01 * step
        for axis, step in zip(axes, spacing, strict=True)
    ):
        return None
    values = np.bincount(np.ravel_multi_index(cells, shape), measure.masses, len(points))
    origin = tuple(float(axis[0]) for axis in axes)
    dims = None if measure.columns is None else tuple(map(str, measure.columns))
    return restored(
        Density, values=values.reshape(shape), spacing=spacing, origin=origin, dims=dims
    )


Distribution: TypeAlias = Measure | Density
Input: TypeAlias = Distribution | ArrayLike  # a bare array where its kind leaves no doubt
_Kind = TypeVar("_Kind", Measure, Density)


def _built(kind: type[_Kind], fields: Mapping[str, object]) -> _Kind:
    instance = object.__new__(kind)
    vars(instance).update(fields)
    return instance


def restored(kind: type[_Kind], fields: Mapping[str, object] = {}, /, **more: object) -> _Kind:
    """A Measure or Density from fields that were checked before; its mass may be all zero."""
    given = {**fields, **more}
    known = (f.name for f in dataclasses.fields(kind) if f.name in given or f.default is not None)
    return _built(
        kind, {k: frozen(x) if isinstance(x := given[k], np.ndarray) else x for k in known}
    )


def borrowing(values: Floats) -> Density:
    """Checked values on the default grid, without a copy."""
    return _built(
        Density, {"values": values, "spacing": (1.0,) * values.ndim, "origin": (0.0,) * values.ndim}
    )


def without_points(masses: Floats) -> Measure:
    """Checked masses, without a copy."""
    return _built(Measure, {"points": None, "masses": masses})


def without_values(
    like: Density, shape: tuple[int, ...], spacing: tuple[float, ...], origin: tuple[float, ...]
) -> Density:
    """A grid with the names of another. Its cells all hold 1, and take no memory."""
    return _built(
        Density,
        vars(like) | {"values": np.broadcast_to(1.0, shape), "spacing": spacing, "origin": origin},
    )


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


def same_grid(first: Density, second: Density) -> bool:
    """Whether the cells coincide, up to the rounding of a float32 file header."""
    return (
        first.shape == second.shape
        and np.allclose(first.spacing, second.spacing, rtol=1e-6, atol=0)
        and np.allclose(first.origin, second.origin, rtol=0, atol=1e-4 * min(first.spacing))
    )


def masses_of(item: Distribution) -> Floats:
    return item.masses if isinstance(item, Measure) else item.values


def require_mass(item: Distribution, name: str) -> None:
    masses = masses_of(item)
    if not (masses.flat[masses.size // 2] or masses.any()):
        raise InputError(
            f"{name} is all zero; it needs a positive total, unless there is a relaxation"
        )


def mass_precision(*items: Distribution) -> float:
    """The share of a total that the rounding of its masses explains, by the type they came in."""
    return 2.0**-23 if any(item._single for item in items) else MASS_ROUNDING


def as_measure(value: object, name: str, bare: str | None) -> Measure:
    """`bare` says what a plain array stands for here: "masses", "points" or nothing."""
    if isinstance(value, Measure):
        return value
    if isinstance(value, Density):
        return value.to_measure()
    if bare == "masses":
        return _built(Measure, _measure_fields(None, value, name, name))
    if bare == "points":
        return _built(Measure, _measure_fields(value, None, name, name))
    raise InputError(
        f"{name} is a {type(value).__name__}, which could be points, masses or an image; wrap it "
        "in Measure(points, masses) or Density(values), or pass mass vectors with a cost matrix"
    )
