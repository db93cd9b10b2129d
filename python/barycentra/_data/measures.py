"""Distributions: weighted points and values on a grid."""

import dataclasses
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .._math.arrays import Floats, Indices, frozen, normalised, scattered
from .._math.rounding import MASS_ROUNDING
from .._runtime.errors import InputError
from .axes import Axis, cell_areas
from .checks import (
    as_choice,
    as_masses,
    as_points,
)
from .construction import density_fields, measure_fields
from .fields import CurvedGrid, Field, as_xarray
from .file_layout import Frame
from .labels import Labels


@dataclass(frozen=True, eq=False, init=False, repr=False)
class Measure:
    """Masses on points.

    Args:
        points: shape (n, d), or (n,) on a line; kept as (n, d). None if only a cost matrix says
            where the masses are.
        masses: n non-negative numbers; by default uniform, of total 1.

    Both are copied and read-only. Of pandas and xarray objects the labels are kept, as `columns`
    for the coordinates and `labels` for the atoms; masses and other measures are matched by them.
    From a mesh's file, `read` keeps its `faces`, and from a GIFTI file its `metadata`.
    """

    points: Floats | None
    masses: Floats
    columns: Labels | None = None
    labels: Labels | None = None
    faces: Indices | None = None
    metadata: dict[str, dict[str, str]] | None = None
    _grid: CurvedGrid | None = None
    _single: bool | None = None  # whether the masses came in single precision

    def __init__(self, points: ArrayLike | None, masses: ArrayLike | None = None) -> None:
        vars(self).update(measure_fields(points, masses, "points", "masses"))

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
    """Masses on a grid of 1, 2 or 3 axes.

    Args:
        values: each cell's non-negative mass; copied and read-only.
        spacing, origin: a number, or one per axis. Cell i sits at origin + i * spacing. By default
            1 and 0, or what the coordinates of an xarray or a pandas index say.
        coordinates: in place of those two, the cells' places along each axis, which need not be
            evenly spaced; or a dict of them by the axes' names, such as "lat" and "lon".
        per: whether the values are masses per "cell", or per "area". Those are multiplied by their
            cells' sizes, which along latitudes and longitudes are areas on the unit sphere.
        negative: "refuse" such values, "clip" them to 0, or take their "absolute" values.
        missing: "refuse" NaN and masked cells, take them as "zero", or "exclude" them, so that no
            average puts mass there. `mask` is then true at the other cells.

    Axes with numbers for labels are sorted by them. `dims` keeps the axes' names and `labels` the
    labels that give no places; other densities are matched by them. `frame` is what `read` keeps
    of a file's layout, for `write`.

    Example:
        >>> import barycentra as bc
        >>> bc.Density([1, 3, 2], coordinates=[0, 1, 10]).to_measure().points.ravel().tolist()
        [0.0, 1.0, 10.0]
    """

    values: Floats
    spacing: tuple[float, ...]
    origin: tuple[float, ...]
    dims: tuple[str, ...] | None = None
    labels: tuple[Labels | None, ...] | None = None
    frame: Frame | None = None
    mask: NDArray[np.bool_] | None = None
    _places: tuple[Floats | None, ...] | None = None  # along the axes that are not evenly spaced
    _field: Field | None = None
    _per_area: bool | None = None  # whether the values came so
    _single: bool | None = None  # whether the values came in single precision

    def __init__(
        self,
        values: ArrayLike,
        spacing: ArrayLike | None = None,
        origin: ArrayLike | None = None,
        *,
        coordinates: Sequence[ArrayLike] | Mapping[str, ArrayLike] | ArrayLike | None = None,
        per: str = "cell",
        negative: str = "refuse",
        missing: str = "refuse",
    ) -> None:
        cleaning = negative, missing
        vars(self).update(density_fields(values, "values", spacing, origin, coordinates, cleaning))
        if as_choice(per, "per", ("cell", "area")) == "area":
            vars(self).update(values=frozen(self.values * self._areas), _per_area=True)

    @property
    def shape(self) -> tuple[int, ...]:
        return self.values.shape

    @property
    def coordinates(self) -> tuple[Floats, ...]:
        """The cells' places along each axis, ascending."""
        axes = zip(self.shape, self.spacing, self.origin, strict=True)
        even = [origin + spacing * np.arange(count) for count, spacing, origin in axes]
        return tuple(
            x if own is None else own for x, own in zip(even, self._places or even, strict=True)
        )

    @property
    def _areas(self) -> Floats:
        return cell_areas(self.coordinates, self.spacing, self.dims)

    def of_total_one(self) -> "Density":
        require_mass(self, "the density")
        return restored(Density, vars(self), values=normalised(self.values))

    def holding(self, values: Floats) -> "Density":
        """Other values, already checked, on the same cells, or on those of the mask."""
        if self.mask is not None and values.size < self.mask.size:
            values = scattered(values, np.flatnonzero(self.mask), self.mask.size)
        return restored(Density, vars(self), values=values.reshape(self.shape), _single=None)

    def to_measure(self) -> Measure:
        """One atom per cell, in C order. Empty cells are among them, and excluded ones are not."""
        kept = slice(None) if self.mask is None else self.mask.ravel()
        places = np.stack(np.meshgrid(*self.coordinates, indexing="ij", copy=False), -1)
        names = self.labels[0] if self.labels and len(self.labels) == 1 else None
        return restored(
            Measure,
            points=as_points(places.reshape(-1, len(self.shape))[kept], "the cells' places"),
            masses=as_masses(self.values.ravel()[kept], "masses", zero=True),
            columns=np.array(self.dims) if self.dims and len(self.dims) > 1 else None,
            labels=None if names is None else names[kept],
            _single=self._single,
        )

    def to_xarray(self, per: str | None = None) -> Any:
        """The field, with the names, the coordinates and the order that it came with.

        Args:
            per: "cell" or "area"; by default as the values were given. Excluded cells are NaN.

        Example:
            >>> import barycentra as bc
            >>> field = bc.Density([[1, 0], [0, 3]], coordinates={"lat": [10, 0], "lon": [5, 6]})
            >>> field.to_xarray().sel(lat=0, lon=6).item()
            3.0
        """
        is_by_area = (
            self._per_area if per is None else as_choice(per, "per", ("cell", "area")) == "area"
        )
        values = self.values / self._areas if is_by_area else self.values.copy()
        if self.mask is not None:
            values[~self.mask] = np.nan
        axes = zip(self.coordinates, self.labels or self.coordinates, strict=True)
        dims = self.dims or [f"dim_{k}" for k in range(values.ndim)]
        return as_xarray(values, dims, [x if own is None else own for x, own in axes], self._field)

    def __reduce__(self) -> tuple[object, ...]:
        return restored, (Density, vars(self))

    def __repr__(self) -> str:
        remarks = ", unevenly spaced" * bool(self._places)
        remarks += "" if self.mask is None else f", {np.count_nonzero(~self.mask)} cells excluded"
        return f"Density(shape={self.shape}, spacing={self.spacing}, origin={self.origin}{remarks})"


def axes_of(density: Density) -> list[Axis]:
    nothing = (None,) * len(density.shape)
    parts = density.spacing, density.origin, density.labels or nothing, density._places or nothing
    return list(map(Axis, *parts))


def is_regular(density: Density) -> bool:
    """Whether it has all the cells of an evenly spaced grid."""
    return density.mask is None and density._places is None


Distribution: TypeAlias = Measure | Density
Input: TypeAlias = Distribution | ArrayLike  # a bare array where its kind leaves no doubt
_Kind = TypeVar("_Kind", Measure, Density)


def built(kind: type[_Kind], fields: Mapping[str, object]) -> _Kind:
    instance = object.__new__(kind)
    vars(instance).update(fields)
    return instance


def restored(kind: type[_Kind], fields: Mapping[str, object] = {}, /, **more: object) -> _Kind:
    """A Measure or Density from fields that were checked before; its mass may be all zero."""
    given = {**fields, **more}
    known = (f.name for f in dataclasses.fields(kind) if f.name in given or f.default is not None)
    return built(
        kind, {k: frozen(x) if isinstance(x := given[k], np.ndarray) else x for k in known}
    )


def borrowing(values: Floats) -> Density:
    """Checked values on the default grid, without a copy."""
    return built(
        Density, {"values": values, "spacing": (1.0,) * values.ndim, "origin": (0.0,) * values.ndim}
    )


def without_points(masses: Floats) -> Measure:
    """Checked masses, without a copy."""
    return built(Measure, {"points": None, "masses": masses})


def without_values(
    like: Density, shape: tuple[int, ...], spacing: tuple[float, ...], origin: tuple[float, ...]
) -> Density:
    """A grid with the names of another. Its cells all hold 1, and take no memory."""
    return built(
        Density,
        vars(like) | {"values": np.broadcast_to(1.0, shape), "spacing": spacing, "origin": origin},
    )


def same_grid(first: Density, second: Density) -> bool:
    """Whether the cells coincide, up to the rounding of a float32 file header."""
    return (
        first.shape == second.shape
        and all(abs(g - h) <= 1e-6 * h for g, h in zip(first.spacing, second.spacing, strict=True))
        and all(
            abs(x - y) <= 1e-4 * min(first.spacing)
            for x, y in zip(first.origin, second.origin, strict=True)
        )
        and (
            not (first._places or second._places)
            or all(
                np.allclose(x, y, rtol=0, atol=1e-4 * step)
                for x, y, step in zip(
                    first.coordinates, second.coordinates, first.spacing, strict=True
                )
            )
        )
    )


def masses_of(item: Distribution) -> Floats:
    """Those of a density with a mask are a vector, as in `to_measure`."""
    if isinstance(item, Measure):
        return item.masses
    return item.values if item.mask is None else item.values[item.mask]


def require_mass(item: Distribution, name: str) -> None:
    masses = masses_of(item)
    if not (masses.size and (masses.flat[masses.size // 2] or masses.any())):
        raise InputError(
            f"{name} is all zero; it needs a positive total, unless there is a relaxation"
        )


def mass_precision(*items: Distribution) -> float:
    """The share of a total that the rounding of its masses explains, by the type they came in."""
    return 2.0**-23 if any(item._single for item in items) else MASS_ROUNDING
