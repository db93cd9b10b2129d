"""The box that holds all the mass. The ascent runs in it, and its answer is proven on the whole."""

import math
from dataclasses import dataclass, replace

import numpy as np

from ..._math.arrays import Floats
from ..._runtime.clock import polled
from ..._runtime.native import size_switch
from .lattice import Lattice
from .share import Share

_LEAST_CELLS = 2**18  # a smaller grid is solved sooner than it is cropped
_MOST_KEPT = 0.75  # of the cells; with more, the copies outweigh the saving
_MARGIN = 3  # empty cells around the mass, for the differences at its edge


@dataclass(frozen=True)
class Window:
    whole: Lattice
    box: tuple[slice, ...]

    @classmethod
    def of(cls, lattice: Lattice, masses: Floats | None) -> "Window":
        """The whole grid if there are no masses to go by, or little to gain."""
        full = cls(lattice, tuple(slice(0, n) for n in lattice.shape))
        if masses is None or lattice.cells < size_switch(_LEAST_CELLS) or len(lattice.shape) == 1:
            return full
        inner = (slice(None), *(slice(n // 16, n - n // 16) for n in lattice.shape))
        if all(_reaches_both_ends(masses, axis, part) for axis, part in enumerate(inner) if axis):
            return full
        occupied, box = np.zeros(lattice.shape, bool), []
        for grid in polled(masses):
            occupied |= grid > 0
        for axis, size in enumerate(lattice.shape):
            used = np.flatnonzero(
                np.moveaxis(occupied, axis, 0).any(tuple(range(1, occupied.ndim)))
            )
            box.append(
                slice(max(int(used[0]) - _MARGIN, 0), min(int(used[-1]) + 1 + _MARGIN, size))
            )
        found = cls(lattice, tuple(box))
        return found if math.prod(found.lattice.shape) <= _MOST_KEPT * lattice.cells else full

    @property
    def lattice(self) -> Lattice:
        return replace(self.whole, shape=tuple(part.stop - part.start for part in self.box))

    @property
    def crops(self) -> bool:
        return self.lattice.shape != self.whole.shape

    def cropped(self, grids: Floats) -> Floats:
        leading = (slice(None),) * (grids.ndim - len(self.box))
        return np.ascontiguousarray(grids[leading + self.box])

    def padded(self, grids: Floats, *, potentials: bool = False) -> Floats:
        """Potentials keep their border's values, since no mass would then go beyond it."""
        if not self.crops:
            return grids
        widths = [
            (part.start, n - part.stop) for part, n in zip(self.box, self.whole.shape, strict=True)
        ]
        return np.pad(
            grids,
            [(0, 0)] * (grids.ndim - len(widths)) + widths,
            "edge" if potentials else "constant",
        )

    def restored(self, share: Share) -> Share:
        """Its masses and potentials on the whole grid; the share itself is used up."""
        if not self.crops:
            return share
        share.velocities = share.work = np.empty(0)
        whole = Share(self.padded(share.pyramid.pop()), self.whole)
        whole.potentials = self.padded(share.potentials, potentials=True)
        return whole


def _reaches_both_ends(masses: Floats, axis: int, inner: slice) -> bool:
    """A quick look at two slices, which spares most full pictures the search for a box."""
    return bool(masses.take(inner.start, axis).any() and masses.take(inner.stop - 1, axis).any())
