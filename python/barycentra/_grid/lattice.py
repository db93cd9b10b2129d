"""A regular grid and the operators on it. Stacks of grids have the inputs on their first axis."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .._arrays import LARGEST, Floats, Indices, as_floats, reject
from .._clock import poll
from .._errors import InputError
from .._machine import default_threads
from .._measures import as_spacing
from .._native import kernels


def c_transform(values: ArrayLike, spacing: ArrayLike = 1.0) -> Floats:
    """The exact c-transform  g(x) = min over nodes y of |x - y|^2 - values(y),  in linear time.

    Args:
        values: on a grid of 1, 2 or 3 axes; -inf leaves a node out.
        spacing: the distance between nodes, a number or one per axis.
    """
    grid = as_floats(values, "values")
    if not 1 <= grid.ndim <= 3 or grid.size == 0:
        raise InputError(f"values must have 1, 2 or 3 axes and not be empty, not {grid.shape}")
    if not (grid.max() <= LARGEST and grid.min() >= -LARGEST):
        bad = ~(np.abs(grid) <= LARGEST) & (grid != -np.inf)
        reject(bad, grid, "values", f"it must be within {LARGEST:g}, or -inf")
    lattice = Lattice(grid.shape, as_spacing(spacing, grid.ndim), default_threads())
    return np.asarray(lattice.transform(grid[None])[0])


@dataclass(frozen=True)
class Lattice:
    shape: tuple[int, ...]
    spacing: tuple[float, ...]
    threads: int

    def __getstate__(self) -> dict[str, object]:
        return {"shape": self.shape, "spacing": self.spacing, "threads": self.threads}

    @property
    def cells(self) -> int:
        return math.prod(self.shape)

    @property
    def squared_diagonal(self) -> float:
        """Of one cell."""
        return sum(h * h for h in self.spacing)

    @property
    def squared_extent(self) -> float:
        """No cost is larger."""
        return float(np.square(np.multiply(self.shape, self.spacing)).sum())

    @property
    def rounding(self) -> float:
        """Of a bound, with potentials as large as the costs."""
        return 1e-14 * self.squared_extent

    def coordinates(self) -> list[Floats]:
        """Each axis's cell centres, from the first cell's outer edge, shaped to broadcast."""
        centres = [h * (np.arange(n) + 0.5) for n, h in zip(self.shape, self.spacing, strict=True)]
        return list(np.meshgrid(*centres, indexing="ij", sparse=True))

    def transform(self, potentials: Floats, *, smooth: bool = False) -> Floats:
        return kernels.c_transform(potentials, self.spacing, smooth, self.threads)

    def push(
        self, potentials: Floats, masses: Floats, out: Floats, scratch: Floats | None = None
    ) -> Floats:
        """Moves masses to where their smooth c-transform is attained; returns their gains."""
        if scratch is None:
            scratch = np.empty((len(self.shape) - 1) * out.size)
        return kernels.push_forward(potentials, masses, self.spacing, out, scratch, self.threads)

    def route(self, potentials: Floats, masses: Floats, target: Floats, room: Floats) -> Floats:
        """The costs of explicit plans from these masses to the target, rounded up.

        `room` holds 2 * axes - 1 stacks, and begins with the masses after each axis but the last.
        """
        stops, scratch = np.split(room, [(len(self.shape) - 1) * masses.size])
        costs = kernels.route(
            potentials, masses, target, self.spacing, stops, scratch, self.threads
        )
        return costs * (1 + 1e-12) + self.rounding

    def slopes(self, potentials: Floats, cells: Indices) -> Floats:
        """A row per potential, with its central differences at these cells along each axis."""
        flat, parts = potentials.reshape(len(potentials), -1), []
        for axis, at in enumerate(np.unravel_index(cells, self.shape)):
            stride = math.prod(self.shape[axis + 1 :])
            back, forth = (at > 0).astype(int), (at < self.shape[axis] - 1).astype(int)
            rise = flat.take(cells + stride * forth, 1) - flat.take(cells - stride * back, 1)
            parts.append(rise / (self.spacing[axis] * np.maximum(back + forth, 1)))
        return np.hstack(parts)

    @cached_property
    def _pivots(self) -> Floats:
        shifts = np.zeros(())
        for n, h in zip(self.shape[1:], self.spacing[1:], strict=True):
            wave = 2 * np.sin(np.pi * np.arange(n) / (2 * n)) * self.spacing[0] / h
            shifts = np.add.outer(shifts, wave**2)
        return kernels.tridiagonal_pivots(self.shape[0], shifts.ravel())

    def solve_poisson(self, sources: Floats) -> None:
        """Overwrites sources r of total 0 with u, where -Laplacian u = r / spacing[0]^2 (Neumann).

        Cosine transforms diagonalise all axes but the first, which is then tridiagonal.
        """
        from scipy import fft

        axes = tuple(range(2, sources.ndim))
        workers = self.threads if sources.size > 50_000 else 1
        options: dict[str, Any] = {"axes": axes, "norm": "ortho", "workers": workers}

        def in_place(transform: Any) -> None:
            done = transform(sources, overwrite_x=True, **options)
            if not np.may_share_memory(done, sources):
                sources[...] = done

        in_place(fft.dctn)
        poll()
        kernels.tridiagonal_solve(self._pivots, sources, self.threads)
        in_place(fft.idctn)

    def halved(self, axes: list[int]) -> "Lattice":
        """Cells merge in pairs along these axes; an odd axis gains an empty cell."""
        shape = tuple((n + 1) // 2 if k in axes else n for k, n in enumerate(self.shape))
        spacing = tuple(2 * h if k in axes else h for k, h in enumerate(self.spacing))
        return Lattice(shape, spacing, self.threads)

    def restrict(self, masses: Floats) -> Floats:
        """Masses on this lattice from those on the next finer one."""
        for axis, size in enumerate(self.shape, 1):
            if masses.shape[axis] != size:
                fine = np.moveaxis(masses, axis, 0)
                masses = np.empty((*masses.shape[:axis], size, *masses.shape[axis + 1 :]))
                coarse, pairs = np.moveaxis(masses, axis, 0), len(fine) // 2
                np.add(fine[: 2 * pairs : 2], fine[1::2], out=coarse[:pairs])
                coarse[pairs:] = fine[2 * pairs :]
        return masses

    def prolong(self, potentials: Floats) -> Floats:
        """Potentials on this lattice from the next coarser one, by corner cutting.

        That keeps convexity and second differences, which are what the density depends on.
        """
        for axis, size in reversed(list(enumerate(self.shape, 1))):
            if potentials.shape[axis] != size:
                poll()
                coarse = np.moveaxis(potentials, axis, 0)
                potentials = np.empty(
                    (*potentials.shape[:axis], size, *potentials.shape[axis + 1 :])
                )
                fine, quarter = np.moveaxis(potentials, axis, 0), np.diff(coarse, axis=0)
                quarter *= 0.25
                np.add(coarse[:-1], quarter, out=fine[1 : 2 * len(quarter) : 2])
                np.subtract(coarse[1:], quarter, out=fine[2::2])
                fine[0] = coarse[0] - (2 * quarter[0] - quarter[1])
                fine[2 * len(coarse) - 1 :] = coarse[-1] + (2 * quarter[-1] - quarter[-2])
        return potentials
