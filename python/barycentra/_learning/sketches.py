"""A few numbers per distribution, whose squared distances are lower bounds on W2^2.

A plan costs at least the sum of what it costs along each axis of an orthogonal frame. Along one
axis that is the distance between quantile functions, and the means of those over bins are no
further apart.
"""

import numpy as np

from .._data.measures import Measure
from .._math.arrays import Floats

_MOST_BINS, _NUMBERS = 32, 256  # along one axis, and in a frame


def sketch(cloud: Measure) -> Floats:
    """A row for the cloud's own frame, and one with each pair of axes turned by 45 degrees."""
    points, masses = np.asarray(cloud.points), cloud.masses
    turned, pairs = points.copy(), points.shape[1] // 2
    first, second = points[:, :pairs], points[:, pairs : 2 * pairs]
    turned[:, :pairs], turned[:, pairs : 2 * pairs] = (
        (first + second) / 2**0.5,
        (first - second) / 2**0.5,
    )
    lines = np.concatenate([points.T, turned.T])
    means = np.einsum("ai,i", lines, masses)[:, None]
    order, bins = np.argsort(lines), min(max(_NUMBERS // points.shape[1], 2), _MOST_BINS)
    moments = masses[order] * (np.take_along_axis(lines, order, 1) - means)
    # The lines follow each other, with a mass of 1 and a moment of 0 each.
    levels, sums = (np.r_[0, np.cumsum(own)] for own in (masses[order], moments))
    at_edges = np.interp(np.arange(len(lines) * bins + 1) / bins, levels, sums)
    return np.asarray(
        (bins * np.diff(at_edges).reshape(-1, bins) + means).reshape(2, -1) / bins**0.5
    )


def lower_bounds(first: Floats, second: Floats) -> Floats:
    """Between two stacks of sketches, less what rounding may have added."""
    from scipy.spatial.distance import cdist

    distances = np.maximum(*(cdist(first[:, k], second[:, k]) for k in range(2)))
    rounding = 1e-9 * np.linalg.norm(first[:, 0], axis=1)[:, None]
    return np.asarray((distances * (1 - 1e-6) - rounding).clip(0) ** 2)
