"""Squared distances between the cells of a grid, whose Gibbs kernel factors by axis."""

import numpy as np

from .._data.measures import Density
from .._math.arrays import Floats
from .pairs import Mask

_BLOCK = 2**21
_DROPPED, _TRUSTED = 1e-150, 1e-130  # terms that are left out, and sums that cannot miss them


class GridPairs:
    """What `Pairs` offers for regularised plans, with cells in C order."""

    def __init__(self, grid: Density) -> None:
        self.shape, self.spacing = grid.shape, grid.spacing

    def gibbs_sums(self, f: Floats, g: Floats, reg: float) -> tuple[Floats, Floats, float]:
        sent, received = (
            np.exp(own / reg + self.log_row_sums(len(own), other, reg))
            for own, other in ((f, g), (g, f))
        )
        paid = (
            np.exp(f / reg + self._convolved(g / reg, reg, axis)) for axis in range(len(self.shape))
        )
        return sent, received, float(sum(part.sum() for part in paid))

    def log_row_sums(self, count: int, g: Floats, reg: float) -> Floats:
        return self._convolved(g / reg, reg, None)

    def partnered(self, rows: Mask, columns: Mask) -> tuple[Mask, Mask]:
        return np.full(len(rows), columns.any()), np.full(len(columns), rows.any())

    def _convolved(self, logs: Floats, reg: float, priced_axis: int | None) -> Floats:
        values = logs.reshape(self.shape)
        for axis, (size, step) in enumerate(zip(self.shape, self.spacing, strict=True)):
            squares = np.square(step * np.arange(size))
            weights = -squares / reg + (np.log(squares) if axis == priced_axis else 0)
            moved = np.moveaxis(values, axis, -1)
            values = np.moveaxis(
                _along_lines(moved.reshape(-1, size), weights).reshape(moved.shape), -1, axis
            )
        return values.ravel()


def _along_lines(lines: Floats, weights: Floats) -> Floats:
    """log sum over y of exp(lines[:, y] + weights[|x - y|]), by matrix products where they keep
    their digits, and term by term elsewhere."""
    from scipy.special import logsumexp

    size, tops = lines.shape[1], lines.max(1, keepdims=True)
    live, level = tops[:, 0] > -np.inf, max(weights.max(), -1e300)
    scaled = np.exp(lines - np.where(tops > -np.inf, tops, 0))
    scaled[scaled < _DROPPED] = 0
    found = np.empty_like(lines)
    for places in np.array_split(np.arange(size), size * size // _BLOCK + 1):
        logs = weights[np.abs(places[:, None] - np.arange(size))]
        kernel = np.exp(logs - level)
        sums = scaled @ np.where(kernel < _DROPPED, 0, kernel).T
        found[:, places] = np.log(sums) + tops + level
        doubtful = (sums < _TRUSTED) & live[:, None]
        for k in np.flatnonzero(doubtful.any(0)):
            found[doubtful[:, k], places[k]] = logsumexp(lines[doubtful[:, k]] + logs[k], axis=1)
    return found
