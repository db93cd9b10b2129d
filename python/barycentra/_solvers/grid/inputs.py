"""Checks the inputs, finds their common grid, and stacks them."""

from collections.abc import Mapping

import numpy as np

from ..._data.alignment import aligned_to
from ..._data.checks import as_floats, require_masses
from ..._data.conversion import as_density
from ..._data.measures import Density, borrowing, same_grid
from ..._math.arrays import Floats
from ..._runtime.machine import require_memory
from ..._runtime.native import size_switch
from ..._runtime.run import Run
from ..._runtime.sizes import Size
from ..._runtime.threads import in_threads
from ..estimates import grid_ascent
from .cover import Cover, Extent
from .lattice import Lattice

_THREADED_CELLS = 2**18  # a smaller input is copied before a thread starts


class OtherGrid(Exception):
    """An input is not on the grid that was assumed for all."""


def checked(item: object, name: str, first: Density, *, zero: bool = False) -> Density:
    """With its axes in the first input's order. An array is not copied."""
    if type(item) is np.ndarray and item.shape == first.shape:
        values = as_floats(item, name)
        require_masses(values, name, zero=zero)
        return borrowing(values)
    return aligned_to(first, as_density(item, name, zero=zero), name, "the first")


def extent_of(item: object, name: str, first: Density) -> Extent:
    if type(item) is np.ndarray and item.ndim == len(first.shape) and item.size:
        return Extent(item.shape, (1.0,) * item.ndim, (0.0,) * item.ndim)
    return Extent.of(checked(item, name, first, zero=True))


def cover_of(items: Mapping[str, object], resample: bool = False) -> Cover:
    first = as_density(next(iter(items.values())), next(iter(items)), zero=True)
    extents = [
        Extent.of(first),
        *(extent_of(item, name, first) for name, item in list(items.items())[1:]),
    ]
    return Cover.of(first, extents, list(items), resample)


def admit(cover: Cover, count: int, run: Run | None) -> None:
    shape = cover.grid.shape
    size = Size([cover.grid.values.size] * count, shape=shape)
    what = f"a grid solve of {count} inputs of shape {shape}"
    if run is None:  # on a cluster's worker
        require_memory(grid_ascent(size, 1).memory, what)
    else:
        run.admit(size, what)


def placed(item: object, name: str, cover: Cover) -> Floats:
    density = checked(item, name, cover.grid)
    if cover.placement is None and not same_grid(density, cover.grid):
        raise OtherGrid
    return cover.place(density)


def stacked(items: Mapping[str, object], cover: Cover, threads: int) -> tuple[Floats, Floats]:
    """The inputs' values in one array, each of total 1, and the totals that they had."""
    masses = np.empty((len(items), *cover.grid.shape))

    def fill(task: tuple[Floats, str]) -> float:
        values = placed(items[task[1]], task[1], cover)
        np.divide(values, total := float(values.sum()), out=task[0])
        return total

    tasks = list(zip(masses, items, strict=True))
    return masses, np.array(
        in_threads(fill, tasks, threads if masses[0].size >= size_switch(_THREADED_CELLS) else 1)
    )


def working_lattice(grid: Density, threads: int) -> Lattice:
    """Without the axes of length 1, along which nothing can move."""
    axes = [k for k, n in enumerate(grid.shape) if n > 1] or [0]
    return Lattice(
        tuple(grid.shape[k] for k in axes), tuple(grid.spacing[k] for k in axes), threads
    )
