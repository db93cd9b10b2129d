"""Checks that inputs share a grid, and stacks them."""

from collections.abc import Mapping

import numpy as np

from .._alignment import aligned_to
from .._arrays import Floats, as_floats, require_masses
from .._clock import polled
from .._errors import InputError
from .._machine import require_memory
from .._measures import Density, as_density, same_grid
from .._methods import Size, methods_for
from .._run import Run
from .lattice import Lattice


def grid_values(item: object, name: str, grid: Density | None) -> tuple[Density, Floats]:
    """An input's checked values, and its grid, which must be `grid` if that is given."""
    if (
        grid
        and type(item) is np.ndarray
        and item.shape == grid.shape
        and set(grid.spacing) == {1}
        and not any(grid.origin)
    ):
        values = as_floats(item, name)  # spared a copy
        require_masses(values, name)
        return grid, values
    density = as_density(item, name)
    if grid is None:
        return density, density.values
    density = aligned_to(grid, density, name, "the first")
    if not same_grid(density, grid):
        raise InputError(f"{name} is {density}, but the first is {grid}; they must share one grid")
    return grid, density.values


def first_grid(items: Mapping[str, object]) -> Density:
    name, first = next(iter(items.items()))
    return grid_values(first, name, None)[0]


def stacked(
    items: Mapping[str, object], run: Run | None, grid: Density | None = None
) -> tuple[Density, Floats]:
    """The inputs' grid, and their values in one array, each of total 1."""
    grid = grid or first_grid(items)
    size = Size([grid.values.size] * len(items), shape=grid.shape)
    what = f"a grid solve of {len(items)} inputs of shape {grid.shape}"
    if run is None:  # on a cluster's worker
        require_memory(methods_for("barycenter")["grid"].estimate(size, 1).memory, what)
    else:
        run.admit(size, what)
    masses = np.empty((len(items), *grid.shape))
    for out, (name, item) in polled(zip(masses, items.items(), strict=True)):
        values = grid_values(item, name, grid)[1]
        np.divide(values, values.sum(), out=out)
    return grid, masses


def working_lattice(grid: Density, threads: int) -> Lattice:
    """Without the axes of length 1, along which nothing can move."""
    axes = [k for k, n in enumerate(grid.shape) if n > 1] or [0]
    return Lattice(
        tuple(grid.shape[k] for k in axes), tuple(grid.spacing[k] for k in axes), threads
    )
