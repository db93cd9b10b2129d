"""How a grid lay in the file that it was read from, so that an average can be written alike."""

from dataclasses import dataclass

import numpy as np

from .._math.arrays import Floats


@dataclass(frozen=True, eq=False)
class Frame:
    """All but the first two fields are a volume's.

    Attributes:
        unit: of the density's spacing, in metres, if the file names one.
        white: the stored integer that was read as 1.
        to_world: 4 x 4, from the density's coordinates to the file's. Axes that the density lacks
            stand at 0.
        to_qform: 4 x 4, from the file's coordinates to those of its second affine.
        axes: those of the three standard axes that the density has.
        layout: per axis of the file, its standard axis and its direction, 1 or -1.
        rank: how many axes the file's array has.
        codes: NIfTI's sform, qform and units codes.
    """

    unit: float | None = None
    white: float = 1.0
    to_world: Floats | None = None
    to_qform: Floats | None = None
    axes: tuple[int, ...] = ()
    layout: tuple[tuple[int, int], ...] = ()
    rank: int = 0
    codes: tuple[int, int, int] = (2, 0, 0)

    @property
    def places_cells(self) -> bool:
        return self.unit is not None or self.to_world is not None

    def is_parallel_to(self, other: "Frame") -> bool:
        """Whether the two grids' axes point the same way, up to a header's rounding."""
        if self.to_world is None or other.to_world is None:
            return True
        own, theirs = self.to_world[:3, :3], other.to_world[:3, :3]
        apart = own / np.linalg.norm(own, axis=0) - theirs / np.linalg.norm(theirs, axis=0)
        return bool(np.abs(apart).max() <= 2e-4)
