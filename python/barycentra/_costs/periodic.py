"""Norms on circles, cylinders and tori: along an axis with a period, a step takes the short way."""

from typing import Any

import numpy as np

from .._math.arrays import Floats, Indices, Integers
from .._math.rounding import EPSILON
from .._runtime.errors import InputError
from .cutoff import Pricing, pairs_within
from .matrices import SparseMatrix
from .norms import Norm


class Periodic(Norm):
    def __init__(self, public: Any) -> None:
        super().__init__(public)
        self.periods = np.array(public.period)  # one number, or one per axis
        self._axes = tuple(self.periods.ravel().tolist())

    def check(self, points: Floats, name: str) -> None:
        if self.periods.shape not in ((), points.shape[1:]):
            raise InputError(
                f"period has {len(self.periods)} entries, but {name} has {points.shape[1]} columns"
            )

    def check_span(self, steps: Floats) -> None:
        super().check_span(np.minimum(steps, self.periods / 2))

    def _centred(self, points: Floats) -> Floats:
        """The same points within half a period of 0, without rounding."""
        reduced = np.fmod(points, self.periods)
        beyond = np.abs(reduced) > self.periods / 2
        return np.asarray(np.where(beyond, reduced - np.copysign(self.periods, reduced), reduced))

    def displacement(self, starts: Floats, ends: Floats) -> Floats:
        """The way round is summed from its two parts, so that a short one keeps its digits."""
        x, y, half = self._centred(starts), self._centred(ends), self.periods / 2
        direct, around = y - x, (half - np.maximum(x, y)) + (half + np.minimum(x, y))
        np.copysign(around, -direct, out=direct, where=around < np.abs(direct))
        return np.asarray(direct)

    def neighbours(self, x: Floats, y: Floats, cutoff: float, price: Pricing) -> SparseMatrix:
        """SciPy's box begins at 0. The shift into it rounds, so it is asked for a little more."""
        box = self._closed(x)
        near, far = (self._wrapped(points, 0 * box) for points in (x, y))

        def price_if_allowed(rows: Integers, columns: Integers) -> Floats:
            rounding = np.minimum(4 * EPSILON * np.abs(x[rows]).sum(1), 1e-3 * cutoff)
            distances = self.lengths(x[rows], y[columns]) ** self._root
            allowed = distances <= cutoff * (1 + 1e-12) + rounding
            return np.where(allowed, price(rows, columns), np.inf)

        reach = cutoff + 4 * EPSILON * float(box.sum() + np.abs(x).sum(1).max())
        return pairs_within(near, far, reach, price_if_allowed, self.order, box)

    def nearest(self, places: Floats, points: Floats) -> Indices:
        from scipy.spatial import KDTree

        box = self._closed(places)
        tree = KDTree(self._wrapped(places, 0 * box), boxsize=box)
        return np.asarray(tree.query(self._wrapped(points, 0 * box), p=self.order)[1])

    def _closed(self, points: Floats) -> Floats:
        """Per axis its period, or 0 if it is open."""
        return np.where(self.periods < np.inf, self.periods, np.zeros(points.shape[-1]))

    def _wrapped(self, points: Floats, lows: Floats) -> Floats:
        """From `lows` to just below a period above them."""
        outside = (self.periods < np.inf) & ((points < lows) | (points >= lows + self.periods))
        wrapped = lows + np.mod(points - lows, self.periods)
        return np.where(outside, np.where(wrapped < lows + self.periods, wrapped, lows), points)

    def _in_range_of(self, points: Floats, like: Floats) -> Floats:
        """From 0, or around 0, if that holds all of `like`; else from its least coordinate."""
        least, most, periods = like.min(0), like.max(0), self._closed(like)
        lows = np.where(np.maximum(-least, most) <= periods / 2, -periods / 2, least)
        lows = np.where((least >= 0) & (most <= periods), 0.0, lows)
        is_rounding = (points < lows) & (points > lows - 16 * EPSILON * (periods + np.abs(lows)))
        return self._wrapped(np.where(is_rounding, lows, points), lows)

    def embedded(self, points: Floats) -> Floats:
        """An axis becomes a circle of its own length. The sines follow all the axes."""
        radii = self._closed(points) / (2 * np.pi)
        angles = 2 * np.pi * (self._centred(points) / self.periods)
        first = np.where(radii > 0, radii * np.cos(angles), points)
        return np.column_stack([first, (radii * np.sin(angles))[:, radii > 0]])

    def projected(self, vectors: Floats, like: Floats) -> Floats:
        periods, (points, sines) = self._closed(like), np.hsplit(vectors.copy(), [like.shape[1]])
        closed = periods > 0
        points[:, closed] = np.arctan2(sines, points[:, closed]) / (2 * np.pi) * periods[closed]
        return self._in_range_of(points, like)

    def recentred(self, vectors: Floats, mean: Floats, wanted: Floats) -> Floats:
        """Each circle turns, as a multiplication of complex numbers."""
        count = self.periods.size if self.periods.ndim else len(mean) // 2
        closed = np.flatnonzero(self._closed(mean[:count]))
        own, start, end = (v[..., closed] + 1j * v[..., count:] for v in (vectors, mean, wanted))
        turned = own * np.exp(1j * (np.angle(end) - np.angle(start)))
        moved = super().recentred(vectors, mean, wanted)
        moved[:, closed], moved[:, count:] = turned.real, turned.imag
        return moved

    def along(self, starts: Floats, ends: Floats, t: float, like: Floats) -> Floats:
        points = super().along(starts, ends, t, like)
        return points if t in (0, 1) else self._in_range_of(points, np.r_[starts, like])

    def carried(self, points: Floats, starts: Floats, steps: Floats, like: Floats) -> Floats:
        return self._in_range_of(points + steps, np.r_[starts, like])
