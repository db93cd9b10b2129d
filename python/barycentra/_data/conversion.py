"""One input as the kind of distribution that a solver takes."""

import math

import numpy as np

from .._runtime.errors import InputError, InputWarning, warn
from .construction import density_fields, measure_fields
from .gaussians import has_gaussians
from .measures import Density, Measure, built, require_mass, restored


def as_measure(value: object, name: str, bare: str | None) -> Measure:
    """`bare` says what a plain array stands for here: "masses", "points" or nothing."""
    if isinstance(value, Measure):
        return value
    if isinstance(value, Density):
        return value.to_measure()
    if has_gaussians([value]):
        raise InputError(
            f"{name} is a {type(value).__name__}, but this solver needs a Measure or a Density"
        )
    if bare == "masses":
        return built(Measure, measure_fields(None, value, name, name))
    if bare == "points":
        return built(Measure, measure_fields(value, None, name, name))
    raise InputError(
        f"{name} is a {type(value).__name__}, which could be points, masses or an image; wrap it "
        "in Measure(points, masses) or Density(values), or pass mass vectors with a cost matrix"
    )


def as_density(value: object, name: str, *, zero: bool = False) -> Density:
    """`zero` admits a total of 0."""
    if isinstance(value, Measure) and (value := on_its_grid(value)) is None:
        raise InputError(
            f"{name} is a Measure whose points are not an evenly spaced grid; grid solvers take a "
            "Density or an array of values"
        )
    if not isinstance(value, Density):
        value = built(Density, density_fields(value, name))
    if value.mask is not None:
        raise InputError(
            f"{name} has excluded cells, and a grid solver cannot leave any out; use the method "
            '"fixed" or "exact", or missing="zero"'
        )
    if value._places:
        warn(
            f"{name} has uneven coordinates, and a grid solver takes its cells as evenly spaced; "
            'the methods "fixed" and "exact" keep their places',
            InputWarning,
        )
        value = restored(Density, vars(value), _places=None)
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
