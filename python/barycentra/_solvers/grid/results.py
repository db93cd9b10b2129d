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
    """An optimal map of a grid into itself, as the grid solvers' results hold it.

    Call it to move points. It is meaningful where its source has mass.

    Parameters
    ----------
    grid, potential, at_arrival
        Results make their own maps, so you need not pass these.

    Examples
    --------
    >>> import numpy as np
    >>> import barycentra as bc
    >>> left, right = np.zeros((2, 32, 32))
    >>> left[8:16, 2:10] = right[8:16, 22:30] = 1
    >>> move = bc.GridTransport().solve(left, right).map
    >>> move([[10, 5]]).round().tolist(), move.inverse([[10, 25]]).round().tolist()
    ([[10.0, 25.0]], [[10.0, 5.0]])
    >>> round(move.push(left, t=0.5).values[8:16, 12:20].sum().item())
    64
    """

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
        """Where each cell's center goes, in the grid's coordinates along a last axis."""
        return np.asarray(self._grid.origin + np.moveaxis(self._cells, 0, -1) * self._grid.spacing)

    def __call__(self, points: ArrayLike) -> Floats:
        """Move points, by linear interpolation between the cells.

        Parameters
        ----------
        points : array_like
            Their coordinates lie along the last axis; on a line, any shape will do. A
            point outside the grid moves as the nearest point of the grid does.

        Returns
        -------
        ndarray
            The moved points, in the same shape.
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
        """Carry mass along the map, keeping its total.

        Parameters
        ----------
        density : Density or array_like
            Masses on the map's grid. The map's own source gives the displacement
            interpolation.
        t : float, default 1
            The fraction of the way, from 0 to 1.

        Returns
        -------
        Density
            The masses after the move.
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
        """Return an explicit plan that follows the map, as the masses on its way.

        Parameters
        ----------
        source, target : Density or array_like
            The plan's two ends, on the map's grid.

        Returns
        -------
        list of Density
            They begin with the source, end with the target, and have total 1. From stop
            k to the next, mass moves along axis k only, and keeps its order in each
            line.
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
        """Warp an image, so that cell x shows what the image has at `map(x)`.

        Parameters
        ----------
        image : array_like
            Any values on the map's grid. Colour axes may follow.

        Returns
        -------
        ndarray
            The warped image, in the same shape.
        """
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
    """A barycenter on a grid, from `GridBarycenter`.

    Attributes
    ----------
    barycenter : Density
        The average, of total 1.
    lower_bound, upper_bound, gap : float
        Proven limits of the best possible value for masses on the cells, and their
        relative difference. They are about a squared cell apart.
    value : float
        An estimate of that value, which equals the lower bound up to rounding.
    costs : ndarray
        Each input's squared distance to the barycenter, estimated from below. Where the
        exact solver has finished the job, these and `value` are exact.
    weights : ndarray
        The inputs' weights, of total 1.
    mismatch : float
        The weighted mean L1 distance to the barycenter from the inputs, moved along
        their maps.
    placement : str or None
        How inputs on different grids were brought onto one.
    status, converged, tol, method, iterations, seconds, history, totals
        How the run went, as for every `Result`.

    Examples
    --------
    >>> import numpy as np
    >>> import barycentra as bc
    >>> first, second = np.zeros((2, 32, 32))
    >>> first[:8, :8] = second[24:, 24:] = 1
    >>> result = bc.GridBarycenter().solve([first, second])
    >>> result.lower_bound <= 12**2 + 12**2 <= result.upper_bound
    True
    >>> result.maps[1]([[15, 15]]).round().tolist()
    [[27.0, 27.0]]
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
        """For each input a pair (f, g), on the barycenter's side and on its own.

        They prove the lower bound, since `f(y) + g(x)` is at most the squared distance
        between any two cells.
        """
        stack = np.asarray(self._potentials if self._exact is None else self._exact[0])
        return list(zip(stack, lattice_of(self.barycenter).transform(stack), strict=True))

    @cached_property
    def maps(self) -> list[GridMap]:
        """A `GridMap` from the barycenter to each input."""
        return [GridMap(self.barycenter, f, at_arrival=False) for f in self._potentials]

    @cached_property
    def inverse_maps(self) -> list[GridMap]:
        """A `GridMap` from each input to the barycenter."""
        return [forward.inverse for forward in self.maps]


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class GridBallCenterResult(GridBarycenterResult):
    """A ball center on a grid, from `GridBallCenter`.

    Attributes
    ----------
    barycenter : Density
        The center, of total 1.
    value : float
        The largest of `group_costs`. Its root is the ball's radius.
    group_costs : dict
        Each group's average cost, by its label.
    weights : ndarray
        How hard each input pulls at the center, which is the barycenter with these
        weights.
    lower_bound, upper_bound, gap, costs, mismatch, placement, maps, inverse_maps
        As for `GridBarycenterResult`.
    status, converged, tol, method, iterations, seconds, history, totals
        How the run went, as for every `Result`.

    Examples
    --------
    >>> import numpy as np
    >>> import barycentra as bc
    >>> first, second = np.zeros((2, 32, 32))
    >>> first[:8, :8] = second[24:, 24:] = 1
    >>> inputs, groups = [first, first, second], ["a", "a", "b"]
    >>> result = bc.GridBallCenter().solve(inputs, groups=groups)
    >>> {name: round(cost**0.5) for name, cost in result.group_costs.items()}
    {'a': 17, 'b': 17}
    """

    group_costs: dict[Label, float]


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class GridTransportResult(Result):
    """An optimal map between two densities, from `GridTransport`.

    Attributes
    ----------
    lower_bound, upper_bound, gap : float
        Proven limits of the squared Wasserstein distance, and their relative
        difference. They are about a squared cell apart.
    value : float
        An estimate of it, which equals the lower bound up to rounding.
    source : Density
        The source, scaled to total 1.
    mismatch : float
        The L1 distance to the target from the source, moved along the map.
    placement : str or None
        How densities on different grids were brought onto one.
    status, converged, tol, method, iterations, seconds, history, totals
        How the run went, as for every `Result`.

    Examples
    --------
    >>> import barycentra as bc
    >>> early, late = bc.Density([0, 1, 1, 0, 0, 0]), bc.Density([0, 0, 0, 1, 1, 0])
    >>> result = bc.transport(early, late)
    >>> round(result.value, 6), result.interpolate(0.5).values.round(2).tolist()
    (4.0, [0.0, 0.0, 0.5, 0.5, 0.0, 0.0])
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
        """A pair (u, v), on the source's and the target's side.

        They prove the lower bound, since `u(x) + v(y)` is at most the squared distance
        between any two cells.
        """
        lattice, v = lattice_of(self.source), self._potential
        if self._exact is not None:
            v = self._exact[0]
        elif self._raised:
            v = raised_potential(lattice, v[None], self.source.values[None])[1][0]
        return lattice.transform(v[None])[0], v

    @cached_property
    def map(self) -> GridMap:
        """The `GridMap` from the source to the target; `map.inverse` leads back."""
        return GridMap(self.source, self._potential, at_arrival=True)

    def interpolate(self, t: float) -> Density:
        """Return the distribution on the way from the source to the target.

        Parameters
        ----------
        t : float
            The fraction of the way, from 0 to 1.

        Returns
        -------
        Density
            A frame of the morph, of total 1.
        """
        return self.map.push(self.source, t)
