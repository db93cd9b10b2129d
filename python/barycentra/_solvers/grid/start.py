"""Where a grid solve starts: the affine maps that match means and covariances, and the levels."""

from itertools import combinations_with_replacement

import numpy as np

from ..._math.arrays import Floats
from ..._math.gaussians import AffineMaps
from ..._runtime.clock import polled
from ..._runtime.native import size_switch
from .lattice import Lattice

_SMALLEST_TO_HALVE = 24  # cells along an axis
_SPREAD_TO_HALVE = 6  # the barycenter's standard deviation, in cells


def moments(lattice: Lattice, masses: Floats) -> tuple[Floats, Floats]:
    """Means and covariances of a stack of masses of total 1, uniform within each cell."""
    axes = len(lattice.shape)
    centres = [c.ravel() for c in lattice.coordinates()]

    def marginal(*kept: int) -> Floats:
        others = tuple(k + 1 for k in range(axes) if k not in kept)
        return masses.sum(others) if others else masses

    lines = [marginal(k) for k in range(axes)]
    means = np.column_stack([(line * x).sum(1) for line, x in zip(lines, centres, strict=True)])
    offsets = [x - means[:, k, None] for k, x in enumerate(centres)]
    covariances = np.empty((len(masses), axes, axes))
    for j, k in combinations_with_replacement(range(axes), 2):
        if j == k:
            entry = (lines[k] * offsets[k] ** 2).sum(1) + lattice.spacing[k] ** 2 / 12
        else:
            entry = (np.einsum("tab,tb->ta", marginal(j, k), offsets[k]) * offsets[j]).sum(1)
        covariances[:, j, k] = covariances[:, k, j] = entry
    return means, covariances


def affine_potentials(maps: AffineMaps, lattice: Lattice) -> Floats:
    """f with y - grad f / 2 equal to the maps."""
    offsets = [x - c for x, c in zip(lattice.coordinates(), maps.centre, strict=True)]
    result = np.zeros((len(maps.means), *lattice.shape))
    bends = (np.eye(len(offsets)) - maps.stretches).T.reshape(
        len(offsets), len(offsets), -1, *[1] * len(offsets)
    )
    shifts = (maps.centre - maps.means).T.reshape(bends.shape[1:])
    for j, offset in polled(enumerate(offsets)):
        result += offset * (2 * shifts[j] + bends[j, j] * offset)
        for k in range(j):
            result += 2 * bends[j, k] * offset * offsets[k]
    return result


def line_potentials(masses: Floats, weights: Floats, spacing: float) -> Floats | None:
    """The exact potentials on a line, from the mean of the quantile functions, if that is cheap."""
    count, size = masses.shape
    if count**2 * size > 2e7:
        return None
    totals = np.cumsum(masses, 1)
    totals /= totals[:, -1:]
    shares = np.unique(np.append(totals, 0.0))
    quantiles = np.empty((count, 2 * len(shares) - 2))
    for out, total in zip(quantiles, totals, strict=True):
        cell = np.searchsorted(total, shares[1:])  # that holds the mass between two shares
        below = np.append(0.0, total)[cell]
        for end, share in enumerate((shares[:-1], shares[1:])):
            out[end::2] = cell - 0.5 + (share - below) / (total[cell] - below)
    mean = (weights[:, None] * quantiles).sum(0)
    edges = np.arange(size - 1) + 0.5
    slopes = [2 * spacing**2 * np.interp(edges, mean, mean - own) for own in quantiles]
    return np.cumsum(np.pad(slopes, ((0, 0), (1, 0))), 1)


def levels(finest: Lattice, covariance: Floats) -> list[Lattice]:
    """From fine to coarse, halving only axes along which the barycenter stays resolved."""
    found = [finest]
    while True:
        lattice = found[-1]
        axes = [
            k
            for k, (n, h) in enumerate(zip(lattice.shape, lattice.spacing, strict=True))
            if n >= size_switch(_SMALLEST_TO_HALVE, 6)
            and covariance[k, k] >= (size_switch(_SPREAD_TO_HALVE, 1) * h) ** 2
        ]
        if not axes:
            return found
        least = min(lattice.spacing[k] for k in axes)
        found.append(lattice.halved([k for k in axes if lattice.spacing[k] < 2 * least]))
