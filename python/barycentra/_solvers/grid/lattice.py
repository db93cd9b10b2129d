"""A regular grid and the operators on it. Stacks of grids have the inputs on their first axis."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..._data.checks import as_floats, reject
from ..._data.construction import as_spacing
from ..._math.arrays import LARGEST, Floats, Indices
from ..._runtime.errors import InputError
from ..._runtime.machine import default_threads
from ..._runtime.native import kernels, size_switch

_SINGLE_CELLS = 2**16  # on fewer, single precision saves little
_SINGLE_SIDE = 4096  # cells; along more, its rounding would swamp the second differences


def c_transform(values: ArrayLike, spacing: ArrayLike = 1.0) -> Floats:
    r"""Compute the exact c-transform of values on a grid, in linear time.

    .. math:: f^c(x) = \min_y |x - y|^2 - f(y),

    where x and y run over the grid's nodes. It turns one potential of a transport
    problem into the best other one.

    Parameters
    ----------
    values : array_like with 1, 2 or 3 axes
        The values of f. A node with `-inf` is left out.
    spacing : float or sequence of floats, default 1
        The distance between nodes: one number, or one per axis.

    Returns
    -------
    ndarray
        The transform, in the same shape.

    Examples
    --------
    With values of 0 and `-inf`, it is the squared distance to the nearest 0.

    >>> import numpy as np
    >>> import barycentra as bc
    >>> bc.c_transform([-np.inf, 0, -np.inf, -np.inf]).tolist()
    [1.0, 0.0, 1.0, 4.0]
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

    def transform(
        self, potentials: Floats, *, smooth: bool = False, out: Floats | None = None
    ) -> Floats:
        out = np.empty(potentials.shape) if out is None else out
        kernels.c_transform(potentials, self.spacing, smooth, out, self.threads)
        return out

    def gains(self, potentials: Floats, masses: Floats, scratch: Floats) -> Floats:
        """Each <masses, exact c-transform>. `scratch` holds one stack."""
        return kernels.exact_gains(potentials, masses, self.spacing, scratch, self.threads)

    def push(
        self, potentials: Floats, masses: Floats, out: Floats, scratch: Floats | None = None
    ) -> Floats:
        """Moves masses to where their smooth c-transform is attained; returns their gains."""
        if scratch is None:
            scratch = np.empty((len(self.shape) - 1) * out.size)
        return kernels.push_forward(potentials, masses, self.spacing, out, scratch, self.threads)

    def route(self, potentials: Floats, masses: Floats, target: Floats, room: Floats) -> Floats:
        """The costs of explicit plans from these masses to the target, rounded up.

        `room` holds 2 * (axes - 1) stacks, and begins with the masses after each axis but the last.
        """
        stops, scratch = np.split(room, [(len(self.shape) - 1) * masses.size])
        costs = kernels.route(
            potentials, masses, target, self.spacing, stops, scratch, self.threads
        )
        return costs * (1 + 1e-12) + self.rounding

    def slopes(self, potentials: Floats, cells: Indices) -> Floats:
        """A row per potential, with its central differences at these cells along each axis."""
        return kernels.slopes_at(potentials, self.spacing, cells, self.threads)

    @property
    def takes_single_steps(self) -> bool:
        """Whether single precision serves for a step's direction, which needs few digits."""
        longest = np.multiply(self.shape, self.spacing).max() / min(self.spacing)
        return self.cells >= size_switch(_SINGLE_CELLS) and bool(longest <= _SINGLE_SIDE)

    @cached_property
    def _exact_poisson(self) -> "kernels.Poisson":
        return kernels.Poisson(self.shape, self.spacing, False, self.threads)

    @cached_property
    def _quick_poisson(self) -> "kernels.Poisson":
        kind = kernels.SinglePoisson if self.takes_single_steps else kernels.Poisson
        return kind(self.shape, self.spacing, True, self.threads)

    def solve_poisson(self, sources: Floats, *, exact: bool = True) -> None:
        """Overwrites r, of total 0, with u, where -Laplacian u = r / spacing[0]^2 (Neumann)."""
        (self._exact_poisson if exact else self._quick_poisson).solve(sources)

    def halved(self, axes: list[int]) -> "Lattice":
        """Cells merge in pairs along these axes; an odd axis gains an empty cell."""
        shape = tuple((n + 1) // 2 if k in axes else n for k, n in enumerate(self.shape))
        spacing = tuple(2 * h if k in axes else h for k, h in enumerate(self.spacing))
        return Lattice(shape, spacing, self.threads)

    def resampled(self, stack: Floats) -> Floats:
        """Masses from the next finer lattice, or potentials from the next coarser one."""
        axes = list(enumerate(self.shape, 1))
        for axis, size in axes if stack[0].size > self.cells else reversed(axes):
            if stack.shape[axis] != size:
                stack = kernels.change_level(stack, axis, size, self.threads)
        return stack
