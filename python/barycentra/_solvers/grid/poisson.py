"""The inverse Laplacian: cosine transforms diagonalise all axes but the first, then tridiagonal."""

import math
from typing import Any

import numpy as np

from ..._math.arrays import Floats
from ..._runtime.clock import poll
from ..._runtime.native import kernels, size_switch

_SINGLE_CELLS = 2**16  # on fewer, single precision saves less than its conversions take
_SINGLE_SIDE = 4096  # beyond it, rounding would swamp the second differences
_OFFSET = 1e-20  # keeps faint tails from becoming denormal
_THREADED_CELLS = 50_000  # a smaller transform is over before a thread wakes


class Poisson:
    def __init__(
        self,
        shape: tuple[int, ...],
        spacing: tuple[float, ...],
        real: type[np.floating[Any]],
        threads: int,
    ) -> None:
        shifts = np.zeros(())
        for n, h in zip(shape[1:], spacing[1:], strict=True):
            wave = 2 * np.sin(np.pi * np.arange(n) / (2 * n)) * spacing[0] / h
            shifts = np.add.outer(shifts, wave**2)
        self.shape, self.threads = shape, threads
        self.pivots = kernels.tridiagonal_pivots(shape[0], shifts.ravel()).astype(real, copy=False)

    @classmethod
    def for_steps(
        cls, shape: tuple[int, ...], spacing: tuple[float, ...], threads: int
    ) -> "Poisson":
        """A step's direction needs few digits, and may come from a longer, quicker grid."""
        from scipy.fft import next_fast_len

        sides = np.multiply(shape, spacing)
        if math.prod(shape) < size_switch(_SINGLE_CELLS) or sides.max() > _SINGLE_SIDE * min(
            spacing
        ):
            return cls(shape, spacing, np.float64, threads)
        longer = (shape[0], *(next_fast_len(n, real=True) for n in shape[1:]))
        return cls(longer, spacing, np.float32, threads)

    def solve(self, sources: Floats) -> None:
        from scipy import fft

        grids: Any = sources
        own = tuple(map(slice, sources.shape))
        if self.pivots.dtype != sources.dtype:
            grids = np.zeros((len(sources), *self.shape), self.pivots.dtype)
            np.add(sources, _OFFSET, out=grids[own], casting="same_kind")
        workers = self.threads if sources.size > size_switch(_THREADED_CELLS) else 1
        options: dict[str, Any] = {
            "axes": range(2, sources.ndim),
            "norm": "ortho",
            "workers": workers,
            "overwrite_x": True,
        }
        grids = fft.dctn(grids, **options)
        poll()
        kernels.tridiagonal_solve(self.pivots, grids, self.threads)
        grids = fft.idctn(grids, **options)
        if not np.may_share_memory(grids, sources):
            sources[...] = grids[own]
