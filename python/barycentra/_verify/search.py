"""Rules out pairs of points in bulk, so that a check of potentials need not visit them all.

A length is convex, so on a box it lies above its tangent plane; a power of it lies above a line;
and the partners' potentials lie below their fitted plane, once that is raised far enough.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from .._math.arrays import Floats, Indices
from .report import EPSILON

_LEAF = 48
_MOST_DIMENSIONS = 6
_BLOCK = 2**20


def is_searchable(own: Floats, others: Floats) -> bool:
    return own.shape[1] <= _MOST_DIMENSIONS and len(own) * len(others) > 4 * _BLOCK


class Search(NamedTuple):
    """Points whose cost is at least a power of a norm, less `slack`."""

    own: Floats
    others: Floats
    norm: float
    power: float
    by_chords: bool = False  # whether the distance is the angle that belongs to the norm
    slack: float = 0.0


def doubtful_pairs(
    search: Search, cutoff: float | None, claimed: Floats, known: Floats
) -> Iterator[tuple[Indices, Indices]]:
    """A column of `own` atoms and a row of `others`, for all pairs whose cost may be below the sum
    of their potentials, `claimed` and `known`."""
    reach, claimed = np.inf if cutoff is None else 1.01 * cutoff, claimed + search.slack
    own, others = search[:2]
    waiting = [(np.flatnonzero(claimed != -np.inf), np.flatnonzero(known != -np.inf))]
    while waiting:
        askers, group = waiting.pop()
        if len(group) == 0:
            continue
        points = others[group]
        bounds = _least_on_box(search, reach, own[askers], points, known[group])
        askers = askers[~(bounds >= claimed[askers])]
        if len(group) <= _LEAF or len(askers) * len(group) < 4000:
            step = _BLOCK // len(group) + 1
            yield from ((askers[k : k + step, None], group) for k in range(0, len(askers), step))
        else:
            half = len(group) // 2
            order = np.argpartition(points[:, np.ptp(points, axis=0).argmax()], half)
            waiting += [(askers, group[order[:half]]), (askers, group[order[half:]])]


def _least_on_box(cost: Search, reach: float, x: Floats, points: Floats, known: Floats) -> Floats:
    """Below cost(x[i], points[j]) - known[j] for every j, whatever the rounding."""
    if not np.isfinite(known).all():
        return np.full(len(x), -np.inf)
    centre = (points.min(0) + points.max(0)) / 2
    offsets, steps = points - centre, centre - x
    radius = np.abs(offsets).max(0)
    norm = cost.norm
    middle, nearest = (
        np.linalg.norm(s, norm, 1) for s in (steps, (np.abs(steps) - radius).clip(0))
    )
    if norm == cost.power == 2 and not cost.by_chords:
        # |step + z|^2 = |step|^2 + 2 step z + |z|^2, and the last joins the potential
        value, slopes, heights = middle**2, 2 * steps, known - np.square(offsets).sum(1)
    else:
        value, rate = _line_below(cost, middle, float(np.linalg.norm(radius, norm)))
        slopes, heights = rate[:, None] * _gradients(steps, middle, norm), known
    sample = slice(None, None, len(points) // 256 * 2 + 1)
    fit = np.linalg.lstsq(
        offsets[sample] - offsets[sample].mean(0), heights[sample] - heights[sample].mean(), 1e-9
    )[0]
    top = (heights - offsets @ fit).max()
    size = np.abs(value) + np.abs(known).max() + (np.abs(slopes) + np.abs(fit) + radius) @ radius
    planar = value - top - np.abs(slopes - fit) @ radius
    plain = np.maximum(nearest - 1e-14 * (middle + (cost.by_chords)), 0)
    bounds = np.maximum(planar, plain**cost.power - known.max()) - 64 * EPSILON * size
    return np.where(plain > reach, np.inf, bounds)


def _gradients(steps: Floats, lengths: Floats, norm: float) -> Floats:
    if norm == 2:
        return np.asarray(steps / np.where(lengths > 0, lengths, 1)[:, None])
    if norm == 1:
        return np.sign(steps)
    return np.asarray(
        np.sign(steps) * (np.arange(steps.shape[1]) == np.abs(steps).argmax(1)[:, None])
    )


def _line_below(cost: Search, middle: Floats, spread: float) -> tuple[Floats, Floats]:
    """Its value at each middle length, and its slope. It holds within `spread` of the middle."""
    distance, rate = middle, np.ones(len(middle))
    if cost.by_chords:  # the angle is convex in the chord
        half = np.minimum(middle / 2, 0.999)
        rate = 1 / np.sqrt(1 - half**2)
        distance = np.maximum(2 * np.arcsin(half) + rate * (middle - 2 * half - 1e-14), 0)
    if cost.power >= 1:
        return distance**cost.power, cost.power * distance ** (cost.power - 1) * rate
    low = np.maximum(distance - 1.01 * rate * spread, 0)
    high = 1.01 * (distance + rate * spread) + 1e-300
    chord = (high**cost.power - low**cost.power) / (high - low)
    return low**cost.power + chord * (distance - low), chord * rate
