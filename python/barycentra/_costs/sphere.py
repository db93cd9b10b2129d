"""Powers of the great-circle angle between latitudes and longitudes, in degrees."""

import numpy as np

from .._data.checks import reject
from .._math.arrays import Floats
from .._runtime.errors import InputError
from .cutoff import Pricing, pairs_within
from .distance import Distance
from .matrices import SparseMatrix


class Haversine(Distance):
    coordinates = ("lat", "lon")
    steps_by_embedding = True

    def check(self, points: Floats, name: str) -> None:
        if points.shape[1] != 2:
            raise InputError(f"{name} has {points.shape[1]} columns; haversine needs 2")
        reason = "haversine takes (latitude, longitude) in degrees, with latitudes within 90"
        reject(np.abs(points[:, :1]) > 90, points, name, reason)

    def lengths(self, x: Floats, y: Floats) -> Floats:
        half = np.sin(np.radians(x - y) / 2) ** 2
        across = np.cos(np.radians(x[..., 0])) * np.cos(np.radians(y[..., 0]))
        return np.asarray(2 * np.arcsin(np.sqrt((half[..., 0] + across * half[..., 1]).clip(0, 1))))

    def gradient(self, x: Floats, y: Floats, end: int) -> Floats:
        return self._slopes(self.lengths(x, y)) * (_away_from(y, x) if end else _away_from(x, y))

    def gradients(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        slopes = self._slopes(self.lengths(x, y))
        return slopes * _away_from(x, y), slopes * _away_from(y, x)

    def neighbours(self, x: Floats, y: Floats, cutoff: float, price: Pricing) -> SparseMatrix:
        chord = 2 * np.sin(min(cutoff, np.pi) / 2)
        return pairs_within(self.embedded(x), self.embedded(y), chord, price)

    def embedded(self, points: Floats) -> Floats:
        latitude, longitude = np.radians(points).T
        ring = np.cos(latitude)
        return np.column_stack(
            [ring * np.cos(longitude), ring * np.sin(longitude), np.sin(latitude)]
        )

    def projected(self, vectors: Floats, like: Floats) -> Floats:
        x, y, z = vectors.T
        return np.asarray(
            np.degrees(np.column_stack([np.arctan2(z, np.hypot(x, y)), np.arctan2(y, x)]))
        )

    def displacement(self, starts: Floats, ends: Floats) -> Floats:
        steps = ends - starts
        steps[:, 1] -= 360 * np.rint(steps[:, 1] / 360)
        return steps

    def mean_steps(self, starts: Floats, moves: Floats) -> Floats:
        """Mass that spreads evenly around the globe has no mean, and stays."""
        means = self.embedded(starts) + moves
        has_mean = (np.linalg.norm(means, axis=1) > 1e-12) & moves.any(1)
        return np.where(
            has_mean[:, None], self.displacement(starts, self.projected(means, starts)), 0
        )

    def along(self, starts: Floats, ends: Floats, t: float, like: Floats) -> Floats:
        if t in (0, 1):
            return ends if t else starts
        return self._turned(starts, starts, ends, t, like)

    def carried(self, points: Floats, starts: Floats, steps: Floats, like: Floats) -> Floats:
        return self._turned(points, starts, starts + steps, 1.0, like)

    def _turned(
        self, points: Floats, starts: Floats, ends: Floats, t: float, like: Floats
    ) -> Floats:
        """By this share of the rotation from start to end (Rodrigues' formula)."""
        p, x, y = map(self.embedded, (points, starts, ends))
        axes = np.cross(x, y)
        sines = np.linalg.norm(axes, axis=1, keepdims=True)
        angles = t * np.arctan2(sines, (x * y).sum(1, keepdims=True))
        # Between opposite points all great circles are shortest; this one leaves northward.
        northward = np.cross(x, self.embedded(starts + np.array([90, 0])))
        axes = np.where(sines > 1e-14, axes / sines.clip(1e-14), northward)
        upright = axes * (axes * p).sum(1, keepdims=True)
        turned = upright + np.cos(angles) * (p - upright) + np.sin(angles) * np.cross(axes, p)
        places = points + self.displacement(points, self.projected(turned, like))
        west = 0.0 if like[:, 1].max() > 180 else -180.0
        beyond = np.abs(places[:, 1] - west - 180) > 180 + 1e-9
        places[beyond, 1] = (places[beyond, 1] - west) % 360 + west
        places[:, 0] = places[:, 0].clip(-90, 90)
        return places


def _away_from(x: Floats, y: Floats) -> Floats:
    """The angle's gradient at x, per degree."""
    own, other, steps = np.radians(x[..., 0]), np.radians(y[..., 0]), np.radians(y - x)
    north = np.sin(steps[..., 0]) + 2 * np.sin(own) * np.cos(other) * np.sin(steps[..., 1] / 2) ** 2
    east = np.cos(other) * np.sin(steps[..., 1])
    length = np.maximum(np.hypot(north, east), 1e-300)[..., None]
    return np.asarray(-np.radians(np.stack([north, east * np.cos(own)], -1)) / length)
