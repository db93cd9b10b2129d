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
    """A distribution of mass on points, such as a sample or a weighted cloud.

    Each point with its mass is called an atom.

    Parameters
    ----------
    points : array_like of shape (n, d) or (n,), or None
        Where the mass lies; a vector means points on a line. Pass None if only a cost
        matrix or a graph says where that is.
    masses : array_like of shape (n,), optional
        Non-negative numbers. By default they are equal, and total 1.

    Attributes
    ----------
    points : ndarray of shape (n, d), or None
        A read-only copy of the points.
    masses : ndarray of shape (n,)
        A read-only copy of the masses.
    columns, labels : ndarray or None
        The names of the coordinates and of the atoms, if they came in pandas or xarray
        objects. Masses and other measures are matched by them.
    faces : ndarray or None
        The triangles of a mesh that `bc.read` has read.
    metadata : dict or None
        That of a GIFTI file that `bc.read` has read.

    See Also
    --------
    Density : A distribution on the cells of a grid.

    Examples
    --------
    >>> import barycentra as bc
    >>> bc.Measure([[0, 0], [1, 0], [0, 2]], masses=[5, 1, 4])
    Measure(3 atoms in 2D, total 10)
    >>> bc.Measure([1.5, 2.5]).masses.tolist()
    [0.5, 0.5]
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
        """Return a copy whose masses are scaled to total 1.

        Examples
        --------
        >>> import barycentra as bc
        >>> bc.Measure([0, 1], [1, 3]).of_total_one().masses.tolist()
        [0.25, 0.75]
        """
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
    """A distribution of mass on a grid: a histogram, an image, a volume or a field.

    Parameters
    ----------
    values : array_like with 1, 2 or 3 axes
        Each cell's non-negative mass. An xarray field or a pandas object brings its
        names and coordinates, and axes with numbers for labels are sorted by them.
    spacing, origin : float or sequence of floats, optional
        One number, or one per axis. Cell i sits at `origin + i * spacing`. By default
        they are 1 and 0, or what the coordinates of `values` say.
    coordinates : sequence or dict of array_like, optional
        In place of those two, the cells' places along each axis, which need not be
        evenly spaced. A dict also names the axes, such as "lat" and "lon".
    per : {"cell", "area"}, default "cell"
        Values per area, such as rainfall, are multiplied by their cells' sizes. Along
        latitudes and longitudes, those are areas on the unit sphere.
    negative : {"refuse", "clip", "absolute"}, default "refuse"
        Whether a negative value is an error, counts as 0, or loses its sign.
    missing : {"refuse", "zero", "exclude"}, default "refuse"
        Whether NaN and masked cells are an error, count as 0, or are left out, so that
        no average puts mass there.

    Attributes
    ----------
    values : ndarray
        A read-only copy of the masses, always per cell.
    spacing, origin : tuple of float
        One number per axis.
    dims, labels : tuple or None
        The axes' names, and the labels that give no places. Other densities are matched
        by them.
    mask : ndarray of bool, or None
        True at the cells that are not excluded.
    frame : object or None
        What `bc.read` has kept of a file's layout, for `bc.write`.

    See Also
    --------
    Measure : A distribution on any points.

    Examples
    --------
    >>> import barycentra as bc
    >>> bc.Density([[0, 1, 0], [2, 5, 1]], spacing=0.5)
    Density(shape=(2, 3), spacing=(0.5, 0.5), origin=(0.0, 0.0))
    >>> bc.Density([1, -0.1, 2], negative="clip").values.tolist()
    [1.0, 0.0, 2.0]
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
        """The number of cells along each axis."""
        return self.values.shape

    @property
    def coordinates(self) -> tuple[Floats, ...]:
        """The cells' places along each axis, in ascending order."""
        axes = zip(self.shape, self.spacing, self.origin, strict=True)
        even = [origin + spacing * np.arange(count) for count, spacing, origin in axes]
        return tuple(
            x if own is None else own for x, own in zip(even, self._places or even, strict=True)
        )

    @property
    def _areas(self) -> Floats:
        return cell_areas(self.coordinates, self.spacing, self.dims)

    def of_total_one(self) -> "Density":
        """Return a copy whose masses are scaled to total 1.

        Examples
        --------
        >>> import barycentra as bc
        >>> bc.Density([1, 3]).of_total_one().values.tolist()
        [0.25, 0.75]
        """
        require_mass(self, "the density")
        return restored(Density, vars(self), values=normalised(self.values))

    def holding(self, values: Floats) -> "Density":
        """Return a density with other values on the same cells.

        Parameters
        ----------
        values : ndarray of float64
            One mass per cell, or per cell that is not excluded. They are neither
            checked nor copied.

        Returns
        -------
        Density
            It has this one's grid, names and file layout.

        Examples
        --------
        >>> import numpy as np
        >>> import barycentra as bc
        >>> bc.Density([1, 3], spacing=2).holding(np.array([4.0, 0.0])).spacing
        (2.0,)
        """
        if self.mask is not None and values.size < self.mask.size:
            values = scattered(values, np.flatnonzero(self.mask), self.mask.size)
        return restored(Density, vars(self), values=values.reshape(self.shape), _single=None)

    def to_measure(self) -> Measure:
        """Return a `Measure` with an atom per cell, in C order.

        Empty cells are among the atoms, and excluded ones are not.

        Examples
        --------
        >>> import barycentra as bc
        >>> uneven = bc.Density([1, 3, 2], coordinates=[0, 1, 10])
        >>> uneven.to_measure().points.ravel().tolist()
        [0.0, 1.0, 10.0]
        """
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
        """Return the field with the names, the coordinates and the order that it came with.

        Parameters
        ----------
        per : {"cell", "area"}, optional
            What the values refer to; by default the same as when they were given.

        Returns
        -------
        xarray.DataArray
            Excluded cells are NaN.

        Examples
        --------
        >>> import barycentra as bc
        >>> places = {"lat": [10, 0], "lon": [5, 6]}
        >>> field = bc.Density([[1, 0], [0, 3]], coordinates=places)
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
