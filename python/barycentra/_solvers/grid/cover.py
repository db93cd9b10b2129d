"""Brings densities of different sizes, origins or spacings onto one grid."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ..._data.measures import Density, same_grid, without_values
from ..._math.arrays import Floats
from ..._runtime.errors import InputError

_ALIGNED = 1e-4  # of a cell
_MOST_CELLS = 2.0**40  # no machine holds more, and their count could overflow


class Extent(NamedTuple):
    shape: tuple[int, ...]
    spacing: tuple[float, ...]
    origin: tuple[float, ...]

    @classmethod
    def of(cls, density: Density) -> "Extent":
        return cls(density.shape, density.spacing, density.origin)


@dataclass(frozen=True)
class Cover:
    """`grid` has no values of its own. `placement` says what was done, if anything."""

    grid: Density
    resample: bool
    placement: str | None

    @classmethod
    def of(
        cls, first: Density, extents: Sequence[Extent], names: Sequence[str], resample: bool
    ) -> "Cover":
        for name, extent in zip(names, extents, strict=True):
            if len(extent.shape) != len(first.shape):
                raise InputError(
                    f"{name} has shape {extent.shape}, but the first has {first.shape}; they "
                    "must have as many axes"
                )
        distinct = list(dict.fromkeys(extents))
        if all(same_grid(without_values(first, *extent), first) for extent in distinct):
            return cls(without_values(first, *Extent.of(first)), resample, None)
        if first.labels is not None:
            raise InputError(
                "densities whose cells have labels must share one grid; give them coordinates "
                "instead"
            )
        if resample:
            grid = without_values(
                first, *max(distinct, key=lambda extent: np.prod(extent.shape, dtype=float))
            )
            return cls(
                grid, True, f"each input was stretched onto the largest one's {_cells(grid)}"
            )
        grid = without_values(first, *_covering(distinct))
        whole = all(_offsets(extent, grid) is not None for extent in distinct)
        how = "padded with empty cells" if whole else "shared out by area"
        return cls(grid, False, f"the inputs were {how}, to a covering grid of {_cells(grid)}")

    def __reduce__(self) -> tuple[object, ...]:
        """Without writing out a value per cell."""
        small = without_values(self.grid, (1,) * len(self.grid.shape), *Extent.of(self.grid)[1:])
        return _unpickled, (small, Extent.of(self.grid), self.resample, self.placement)

    def place(self, density: Density) -> Floats:
        """An input's masses on the grid."""
        if self.placement is None:
            return density.values
        return _stretched(density, self.grid) if self.resample else _rebinned(density, self.grid)


def _unpickled(names: Density, extent: Extent, resample: bool, placement: str | None) -> Cover:
    return Cover(without_values(names, *extent), resample, placement)


def placed_within(density: Density, grid: Density) -> Density | None:
    """On this grid, if that covers it."""
    if same_grid(density, grid):
        return density
    if len(density.shape) != len(grid.shape):
        return None
    (low, high), (start, stop) = _box(Extent.of(density)), _box(Extent.of(grid))
    slack = _ALIGNED * np.array(grid.spacing)
    inside = (low >= start - slack).all() and (high <= stop + slack).all()
    return grid.holding(_rebinned(density, grid)) if inside else None


def _cells(grid: Density) -> str:
    return " x ".join(map(str, grid.shape)) + " cells"


def _box(extent: Extent) -> tuple[Floats, Floats]:
    low = np.subtract(extent.origin, np.divide(extent.spacing, 2))
    return low, low + np.multiply(extent.shape, extent.spacing)


def _covering(extents: list[Extent]) -> Extent:
    """Along each axis, the cells of the first input that is finest there, continued."""
    spacings = np.array([e.spacing for e in extents])
    origins = np.array([e.origin for e in extents])
    finest = (spacings <= spacings.min(0) * (1 + 1e-6)).argmax(0), np.arange(spacings.shape[1])
    spacing, origin, boxes = spacings[finest], origins[finest], np.array([_box(e) for e in extents])
    first = np.floor((boxes[:, 0].min(0) - origin) / spacing + 0.5 + _ALIGNED)
    counts = np.ceil((boxes[:, 1].max(0) - origin) / spacing + 0.5 - _ALIGNED) - first
    if counts.prod() > _MOST_CELLS:
        raise MemoryError(f"a grid that covers all the inputs has {counts.prod():.2g} cells")
    return Extent(
        tuple(counts.astype(int).tolist()),
        tuple(spacing.tolist()),
        tuple((origin + first * spacing).tolist()),
    )


def _offsets(extent: Extent, grid: Density) -> list[int] | None:
    """In cells, if the extent's cells are the grid's."""
    offsets = np.subtract(extent.origin, grid.origin) / grid.spacing
    aligned = (
        np.allclose(extent.spacing, grid.spacing, 1e-6, 0)
        and np.abs(offsets - offsets.round()).max() <= _ALIGNED
    )
    return [round(offset) for offset in offsets] if aligned else None


def _rebinned(density: Density, grid: Density) -> Floats:
    if (offsets := _offsets(Extent.of(density), grid)) is not None:
        values = np.zeros(grid.shape)
        values[tuple(slice(at, at + n) for at, n in zip(offsets, density.shape, strict=True))] = (
            density.values
        )
        return values
    low, high = (
        (side - _box(Extent.of(grid))[0]) / grid.spacing for side in _box(Extent.of(density))
    )
    return _by_area(density.values, low, high, grid.shape)


def _stretched(density: Density, grid: Density) -> Floats:
    return _by_area(
        density.values, np.zeros(len(grid.shape)), np.array(grid.shape, float), grid.shape
    )


def _by_area(values: Floats, low: Floats, high: Floats, shape: tuple[int, ...]) -> Floats:
    """The values span from low to high, in cells of the new grid."""
    for axis, size in enumerate(shape):
        edges = np.linspace(low[axis], high[axis], values.shape[axis] + 1).clip(0, size)
        cuts = np.union1d(edges, np.arange(np.ceil(edges[0]), edges[-1]))
        old, new = np.searchsorted(edges, cuts[:-1], "right") - 1, cuts[:-1].astype(int)
        shares = sparse.csr_array(
            (np.diff(cuts) / np.diff(edges)[old], (new, old)), (size, values.shape[axis])
        )
        lines = np.moveaxis(values, axis, 0)
        moved = np.asarray(shares @ lines.reshape(len(lines), -1))
        values = np.moveaxis(moved.reshape(size, *lines.shape[1:]), 0, axis)
    return np.ascontiguousarray(values)
