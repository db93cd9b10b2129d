"""Checks that inputs share a grid, and stacks them."""

from collections.abc import Mapping

import numpy as np

from .._arrays import Floats, as_floats, require_masses
from .._errors import InputError
from .._machine import require_memory
from .._measures import Density, Measure, same_grid
from .._methods import Size, methods_for
from .._run import Run
from .lattice import Lattice


def grid_values(item: object, name: str, grid: Density | None) -> tuple[Density, Floats]:
    """An input's checked values, and its grid, which must be `grid` if that is given."""
    if isinstance(item, Measure):
        raise InputError(f"{name} is a Measure; grid solvers take a Density or an array of values")
    if not isinstance(item, Density):
        values = as_floats(item, name)
        if not 1 <= values.ndim <= 3:
            raise InputError(f"{name} must have 1, 2 or 3 axes, not shape {values.shape}")
        require_masses(values, name)
        unit_grid = grid and grid.spacing == (1,) * values.ndim and not any(grid.origin)
        if grid and unit_grid and grid.shape == values.shape:
            return grid, values
        item = Density(values)
    if grid is not None and not same_grid(item, grid):
        raise InputError(f"{name} is {item}, but the first is {grid}; they must share one grid")
    return grid or item, item.values


def stacked(
    items: Mapping[str, object], run: Run | None, grid: Density | None = None
) -> tuple[Density, Floats]:
    """The inputs' grid, and their values in one array, each of total 1."""
    name, first = next(iter(items.items()))
    first, grid = (None, grid) if grid else (first, grid_values(first, name, None)[0])
    size = Size([grid.values.size] * len(items), shape=grid.shape)
    what = f"a grid solve of {len(items)} inputs of shape {grid.shape}"
    if run is None:  # on a cluster's worker
        require_memory(methods_for("barycenter")["grid"].estimate(size, 1).memory, what)
    else:
        run.admit(size, what)
    masses = np.empty((len(items), *grid.shape))
    for out, (name, item) in zip(masses, items.items(), strict=True):
        values = (
            grid.values if item is first and first is not None else grid_values(item, name, grid)[1]
        )
        np.divide(values, values.sum(), out=out)
    return grid, masses


def working_lattice(grid: Density, threads: int) -> Lattice:
    """Without the axes of length 1, along which nothing can move."""
    axes = [k for k, n in enumerate(grid.shape) if n > 1] or [0]
    return Lattice(
        tuple(grid.shape[k] for k in axes), tuple(grid.spacing[k] for k in axes), threads
    )
