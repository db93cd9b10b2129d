"""A transport as a row of numbers: how far each part of its source moves, times the root of its
mass.

The row's squared length is about the cost, and rows from one source can be added.
"""

import itertools
import math
from typing import Any

import numpy as np

from .._data.gaussians import Components, Gaussian, GaussianMixture
from .._data.measures import Density, Measure, restored
from .._math.arrays import Floats, Integers, normalised, sums_by
from .._results import GaussianTransportResult, Result, TransportResult
from .._solvers.grid import GridTransportResult

_SUBCELLS = 2  # along each axis, so that a map that stretches leaves no holes


def row_of(result: Result) -> Floats:
    if isinstance(result, GridTransportResult):
        grid, has_mass = result.source, result.source.values > 0
        steps = result.map.points[has_mass] - _cells(grid)[has_mass]
        return np.asarray(steps * np.sqrt(normalised(grid.values[has_mass]))[:, None]).ravel()
    if isinstance(result, GaussianTransportResult):
        both = result._both
        rows: Integers
        columns: Integers
        rows, columns, flows = result._ends
        turns = (result._maps[1].partners - both.roots[rows]).reshape(len(rows), -1)
        steps, masses = (
            np.c_[both.means[columns] - both.means[rows], turns],
            both.masses[both.places(0)],
        )
    else:
        assert isinstance(result, TransportResult) and isinstance(result._plan, tuple)
        (rows, columns, flows), masses = result._plan, result.source.masses
        steps = np.asarray(result.target.points)[columns] - np.asarray(result.source.points)[rows]
    sums = sums_by(rows, flows[:, None] * steps, len(masses))
    return np.asarray(sums / np.sqrt(np.where(masses > 0, masses, 1))[:, None]).ravel()


def row_length(source: object) -> int:
    if isinstance(source, Density):
        return int(np.count_nonzero(source.values)) * source.values.ndim
    if isinstance(source, Measure):
        return np.size(source.points)  # type: ignore[arg-type]
    parts = Components.of({"source": source})
    return parts.means.size + parts.roots.size


def moved(source: Any, row: Floats) -> Any:
    """Where the row takes the source: a distribution of the same kind."""
    if isinstance(source, Gaussian | GaussianMixture):
        parts = Components.of({"source": source})
        steps, order = _steps(row, parts.masses), parts.means.shape[1]
        roots = parts.roots + steps[:, order:].reshape(parts.roots.shape)
        return parts.distribution(parts.masses, parts.means + steps[:, :order], roots)
    if isinstance(source, Measure):
        return restored(
            Measure,
            points=np.asarray(source.points) + _steps(row, source.masses),
            masses=source.masses,
        )
    return _moved_cells(source, _steps(row, normalised(source.values[source.values > 0])))


def _steps(row: Floats, masses: Floats) -> Floats:
    return np.asarray(
        row.reshape(len(masses), -1) / np.sqrt(np.where(masses > 0, masses, 1))[:, None]
    )


def _cells(grid: Density) -> Floats:
    return np.stack(np.meshgrid(*grid.coordinates, indexing="ij"), -1)


def _moved_cells(grid: Density, steps: Floats) -> Density:
    """Each cell goes in parts, whose steps lie between its own and its neighbours'."""
    from scipy.ndimage import map_coordinates

    has_mass, axes = grid.values > 0, grid.values.ndim
    fields = np.zeros((1 + axes, *grid.shape))
    fields[:, has_mass] = np.c_[np.ones(len(steps)), steps].T
    cells, values = np.argwhere(has_mass), np.zeros(grid.shape)
    offsets = (np.arange(_SUBCELLS) + 0.5) / _SUBCELLS - 0.5
    for offset in itertools.product(offsets, repeat=axes):
        places = cells + np.array(offset)
        share, *own = (map_coordinates(f, places.T, order=1, mode="nearest") for f in fields)
        ends = places + (np.array(own) / share).T / grid.spacing
        values += _deposited(ends, grid.values[has_mass], grid.shape, 1 / _SUBCELLS)
    return grid.holding(normalised(values))


def on_cells(cloud: Measure, grid: Density) -> Density:
    """Each atom is shared among the cells around it. Excluded ones hand it to the nearest."""
    from scipy.ndimage import distance_transform_edt

    assert cloud.points is not None
    axes = zip(cloud.points.T, grid.coordinates, strict=True)
    places = np.column_stack([np.interp(x, own, np.arange(len(own))) for x, own in axes])
    values = _deposited(places, cloud.masses, grid.shape, 1)
    if grid.mask is not None:
        nearest = distance_transform_edt(~grid.mask, grid.spacing, return_indices=True)[1]
        cells = np.ravel_multi_index(tuple(nearest), grid.shape).ravel()
        values = np.bincount(cells, values.ravel(), values.size).astype(np.float64)
    return grid.holding(values)


def _deposited(places: Floats, masses: Floats, shape: tuple[int, ...], width: float) -> Floats:
    """Cubes of this width, at places counted in cells. What lies outside goes to the edge."""
    low = np.floor(places)
    ahead = ((places - low - 0.5) / width + 0.5).clip(0, 1)
    values = np.zeros(math.prod(shape))
    for corner in itertools.product((0, 1), repeat=len(shape)):
        cells = (low + corner).clip(0, np.array(shape) - 1).astype(np.intp)
        shares = np.where(corner, ahead, 1 - ahead).prod(1)
        values += np.bincount(
            np.ravel_multi_index(tuple(cells.T), shape), masses * shares, len(values)
        )
    return values.reshape(shape)
