"""Results on grids, and the maps that they hold."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..._data.alignment import aligned_to
from ..._data.axes import arranged
from ..._data.checks import as_floats, as_fraction, require_finite
from ..._data.conversion import as_density
from ..._data.labels import (
    axis_labels,
    axis_names,
    coordinate_keys,
    labels_along,
    matching_order,
)
from ..._data.measures import Density
from ..._math.arrays import Floats, Integers, dot, normalised
from ..._results import Label, Result
from ..._runtime.errors import InputError
from ..._runtime.machine import default_threads
from .cover import placed_within
from .lattice import Lattice


def lattice_of(grid: Density) -> Lattice:
    return Lattice(grid.shape, grid.spacing, default_threads())


def raised_potential(lattice: Lattice, v: Floats, source: Floats) -> tuple[float, Floats]:
    """<source, v^c>, and the highest potential that has the same transform where there is mass.

    The ascent spreads each node over its cell, which leaves slack at the nodes that it stretches.
    """
    u = lattice.transform(v)
    gain = dot(u, source)
    u[source == 0] = -np.inf
    return gain, lattice.transform(u, out=u)


def _matched_quantiles(source: Floats, target: Floats) -> Floats:
    """A map on a line, in cells. Differences of a potential would reach across empty stretches."""
    starts, ends = (np.flatnonzero(side > 1e-13 * side.sum()) for side in (source, target))
    a, b = normalised(source[starts]), normalised(target[ends])
    middles, tops = np.cumsum(a) - a / 2, np.cumsum(b)
    at = np.searchsorted(tops[:-1], middles)
    images = (ends[at] + 0.5 - ((tops[at] - middles) / b[at]).clip(0, 1)).clip(ends[0], ends[-1])
    cells, occupied = np.arange(len(source)), np.flatnonzero(source)
    beyond = cells - cells.clip(occupied[0], occupied[-1])
    return np.asarray((np.interp(cells, starts, images) + beyond).clip(0, len(source) - 1))


class GridMap:
    """An optimal map of a grid into itself. It is meaningful where its source has mass."""

    _is_inverse = False  # whether the masses of `_grid` are those at the arrival

    def __init__(self, grid: Density, potential: Floats, *, at_arrival: bool) -> None:
        self._grid, self._potential, self._at_arrival = grid, potential, at_arrival

    def __repr__(self) -> str:
        return f"GridMap(shape={self._grid.shape})"

    @property
    def inverse(self) -> "GridMap":
        """The map in the other direction."""
        back = GridMap(self._grid, self._potential, at_arrival=not self._at_arrival)
        back._is_inverse = not self._is_inverse
        return back

    def _transform(self, potential: Floats) -> Floats:
        return np.asarray(lattice_of(self._grid).transform(potential[None], smooth=True)[0])

    def _arrival_potential(self) -> Floats:
        potential = np.asarray(self._potential)
        return potential if self._at_arrival else self._transform(potential)

    @cached_property
    def _cells(self) -> Floats:
        """Where each cell's centre goes, in cells: x - grad(departure potential) / 2."""
        grid, cells = self._grid, np.indices(self._grid.shape, dtype=np.float64)
        if max(grid.shape) == grid.values.size and grid.values.any():
            far_end = (self.inverse if self._is_inverse else self).push(grid)
            ends = (grid.values.ravel(), far_end.values.ravel())[:: -1 if self._is_inverse else 1]
            cells[np.argmax(grid.shape)] = _matched_quantiles(*ends).reshape(grid.shape)
            return cells
        departure = self._transform(self._arrival_potential())
        for axis, (n, h) in enumerate(zip(grid.shape, grid.spacing, strict=True)):
            if n > 1:
                slope = np.gradient(departure, axis=axis)
                cells[axis] = np.clip(cells[axis] - slope / (2 * h * h), 0, n - 1)
        return cells

    @property
    def points(self) -> Floats:
        """Where each cell's centre goes: shape (*grid, axes), in the grid's coordinates."""
        return np.asarray(self._grid.origin + np.moveaxis(self._cells, 0, -1) * self._grid.spacing)

    def __call__(self, points: ArrayLike) -> Floats:
        """Maps points of shape (..., axes), or any shape on a line, by linear interpolation.

        A point outside the grid moves as the nearest point of the grid does.
        """
        from scipy.ndimage import map_coordinates

        given, grid = as_floats(points, "points"), self._grid
        require_finite(given, "points")
        axes = len(grid.shape)
        if axes > 1 and given.shape[-1:] != (axes,):
            raise InputError(f"points must have shape (..., {axes}), not {given.shape}")
        if (
            order := matching_order(
                coordinate_keys(labels_along(points, 1)),
                coordinate_keys(grid.dims),
                "points",
                "the grid",
            )
        ) is not None:
            return self(given[:, order])[:, np.argsort(order)]
        cells = ((given.reshape(-1, axes) - grid.origin) / grid.spacing).T
        inside = np.clip(cells, 0, np.array(grid.shape)[:, None] - 1)
        moved = [map_coordinates(part, inside, order=1, mode="nearest") for part in self._cells]
        return np.asarray(given + ((moved - inside).T * grid.spacing).reshape(given.shape))

    def push(self, density: Density | ArrayLike, t: float = 1.0) -> Density:
        """Carries mass the fraction `t` of the way along the map, keeping its total.

        Pushing the map's own source gives the displacement interpolation.
        """
        grid = self._grid
        t = as_fraction(t, "t")
        density = self._on_grid(density, "density")
        potential = self._arrival_potential()
        if t < 1:
            potential = self._transform(t * self._transform(potential))
        moved = np.empty((1, *grid.shape))
        lattice_of(grid).push(potential[None], density.values[None], moved)
        return grid.holding(moved[0])

    def _on_grid(self, given: Density | ArrayLike, name: str) -> Density:
        grid, bare = self._grid, not (isinstance(given, Density) or axis_labels(given))
        density = aligned_to(grid, as_density(given, name), name, "the map's grid")
        if bare and density.shape == grid.shape:
            return grid.holding(density.values)
        if (placed := placed_within(density, grid)) is None:
            raise InputError(f"{name} is {density}, and the map's grid is {grid}")
        return placed

    def stops(self, source: Density | ArrayLike, target: Density | ArrayLike) -> list[Density]:
        """An explicit plan that follows the map: the masses on its way, each of total 1.

        They begin with the source and end with the target. From stop k to the next, mass moves
        along axis k only, and keeps its order in each line.
        """
        grid, lattice = self._grid, lattice_of(self._grid)
        ends = [
            self._on_grid(*pair).of_total_one() for pair in ((source, "source"), (target, "target"))
        ]
        axes = len(grid.shape)
        room = np.empty((2 * (axes - 1), *grid.shape))
        lattice.route(
            self._arrival_potential()[None], ends[0].values[None], ends[1].values, room.ravel()
        )
        return [ends[0], *map(grid.holding, room[: axes - 1]), ends[1]]

    def pull(self, image: ArrayLike) -> Floats:
        """The image seen through the map: cell x shows image(map(x)). Colour axes may follow."""
        from scipy.ndimage import map_coordinates

        values, shape = as_floats(image, "image"), self._grid.shape
        require_finite(values, "image")
        if axis_labels(image):
            names = (axis_names(image) or ())[: len(shape)]
            for k, labels in enumerate(axis_labels(image)):
                cells = arranged(labels, names[k] if k < len(names) else None, placed=False)[0]
                values = values if cells is None else values.take(cells, k)
            if (
                order := matching_order(
                    coordinate_keys(names), coordinate_keys(self._grid.dims), "image", "the grid"
                )
            ) is not None:
                values = np.moveaxis(values, order.tolist(), range(len(shape)))
        if values.shape[: len(shape)] != shape:
            raise InputError(f"image has shape {values.shape}, and the map's grid {shape}")
        channels = np.moveaxis(values.reshape(*shape, -1), -1, 0)
        seen = [map_coordinates(part, self._cells, order=1, mode="nearest") for part in channels]
        return np.stack(seen, -1).reshape(values.shape)


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class GridBarycenterResult(Result):
    """A barycenter on a grid.

    Attributes:
        barycenter: of total 1.
        costs: each input's squared distance to it, estimated from below by the duals,
            unless the exact solver has finished the job.
        weights: the inputs' weights, of total 1.
        mismatch: the weighted mean L1 distance from each input's pushforward to the barycenter.
        placement: how inputs on different grids were brought onto one, or None.
    """

    barycenter: Density
    costs: Floats
    weights: Floats
    mismatch: float
    _potentials: Floats  # a grid per input, on the barycenter's side; a cluster may hold them
    placement: str | None = None
    # The exact solver's potentials, and per input its plan from the barycenter's cells.
    _exact: tuple[Floats, list[tuple[Integers, Integers, Floats]]] | None = None

    def _mismatch_of(self, inputs: list[Floats]) -> float:
        """For their masses, of total 1. An input of little weight counts as an equal share."""
        center = self.barycenter
        distances = [
            np.abs(follow.push(center.holding(masses)).values - center.values).sum()
            for follow, masses in zip(self.inverse_maps, inputs, strict=True)
        ]
        return float(np.average(distances, weights=np.maximum(self.weights, 1 / len(inputs))))

    @cached_property
    def potentials(self) -> list[tuple[Floats, Floats]]:
        """Per input (f, g), on the barycenter's side and on its own: f(y) + g(x) <= |x - y|^2."""
        stack = np.asarray(self._potentials if self._exact is None else self._exact[0])
        return list(zip(stack, lattice_of(self.barycenter).transform(stack), strict=True))

    @cached_property
    def maps(self) -> list[GridMap]:
        """From the barycenter to each input."""
        return [GridMap(self.barycenter, f, at_arrival=False) for f in self._potentials]

    @cached_property
    def inverse_maps(self) -> list[GridMap]:
        """From each input to the barycenter."""
        return [forward.inverse for forward in self.maps]


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class GridBallCenterResult(GridBarycenterResult):
    """A ball center on a grid, in the field `barycenter`.

    Attributes:
        group_costs: each group's average cost, by label; `value` is the largest.
        weights: the dual weights, with which the center is a barycenter.
    """

    group_costs: dict[Label, float]


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class GridTransportResult(Result):
    """An optimal map between two densities.

    Attributes:
        source: the source, scaled to total 1.
        mismatch: the L1 distance from its pushforward to the target.
        placement: how densities on different grids were brought onto one, or None.
    """

    source: Density
    mismatch: float
    _potential: Floats  # on the target's side
    placement: str | None = None
    # A potential, and a plan between cells.
    _exact: tuple[Floats, Integers, Integers, Floats] | None = None
    _raised: bool = False  # whether the bound is that of `raised_potential`

    @cached_property
    def potentials(self) -> tuple[Floats, Floats]:
        """(u, v) on the source's and the target's side: u(x) + v(y) <= |x - y|^2."""
        lattice, v = lattice_of(self.source), self._potential
        if self._exact is not None:
            v = self._exact[0]
        elif self._raised:
            v = raised_potential(lattice, v[None], self.source.values[None])[1][0]
        return lattice.transform(v[None])[0], v

    @cached_property
    def map(self) -> GridMap:
        """From the source to the target; `map.inverse` goes back."""
        return GridMap(self.source, self._potential, at_arrival=True)

    def interpolate(self, t: float) -> Density:
        """The displacement interpolation: the source at t = 0, the target at t = 1."""
        return self.map.push(self.source, t)
