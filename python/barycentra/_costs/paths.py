"""A cost's shortest paths: great circles for haversine, and straight lines for all others."""

import numpy as np

from .._math.arrays import Floats
from .formula import Cost, degrees_of, on_sphere


class Straight:
    """Points are their own vectors, measured from an origin that keeps their digits."""

    def __init__(self, source: Floats) -> None:
        self.origin = np.median(source, 0)

    def vectors(self, points: Floats) -> Floats:
        return np.asarray(points - self.origin)

    def mean_steps(self, starts: Floats, sums: Floats) -> Floats:
        """From each start to its mean, given as the sum of share * (vector - the start's)."""
        return sums

    def along(self, starts: Floats, ends: Floats, t: float) -> Floats:
        return np.where(t <= 0.5, starts + t * (ends - starts), ends - (1 - t) * (ends - starts))

    def carried(self, points: Floats, starts: Floats, steps: Floats) -> Floats:
        """Each point, moved as its start is by that step."""
        return points + steps


class GreatCircles:
    """Points are latitudes and longitudes. Longitudes come out in the range of the target's."""

    def __init__(self, target: Floats) -> None:
        self.west = 0.0 if target[:, 1].max() > 180 else -180.0

    def vectors(self, points: Floats) -> Floats:
        return on_sphere(points)

    def mean_steps(self, starts: Floats, sums: Floats) -> Floats:
        """Mass that spreads evenly around the globe has no mean, and stays."""
        means = on_sphere(starts) + sums
        has_mean = (np.linalg.norm(means, axis=1) > 1e-12) & sums.any(1)
        return np.where(has_mean[:, None], _steps(starts, degrees_of(means)), 0.0)

    def along(self, starts: Floats, ends: Floats, t: float) -> Floats:
        if t in (0, 1):
            return ends if t else starts
        return self._turned(starts, starts, ends, t)

    def carried(self, points: Floats, starts: Floats, steps: Floats) -> Floats:
        return self._turned(points, starts, starts + steps, 1.0)

    def _turned(self, points: Floats, starts: Floats, ends: Floats, t: float) -> Floats:
        """By this share of the rotation from start to end (Rodrigues' formula)."""
        p, x, y = map(on_sphere, (points, starts, ends))
        axes = np.cross(x, y)
        sines = np.linalg.norm(axes, axis=1, keepdims=True)
        angles = t * np.arctan2(sines, (x * y).sum(1, keepdims=True))
        # Between opposite points all great circles are shortest; this one leaves northward.
        axes = np.where(
            sines > 1e-14,
            axes / sines.clip(1e-14),
            np.cross(x, on_sphere(starts + np.array([90, 0]))),
        )
        upright = axes * (axes * p).sum(1, keepdims=True)
        turned = upright + np.cos(angles) * (p - upright) + np.sin(angles) * np.cross(axes, p)
        places = points + _steps(points, degrees_of(turned))
        beyond = np.abs(places[:, 1] - self.west - 180) > 180 + 1e-9
        places[beyond, 1] = (places[beyond, 1] - self.west) % 360 + self.west
        places[:, 0] = places[:, 0].clip(-90, 90)
        return places


def _steps(starts: Floats, ends: Floats) -> Floats:
    """In degrees, the short way round."""
    steps = ends - starts
    steps[:, 1] -= 360 * np.rint(steps[:, 1] / 360)
    return steps


def paths_of(cost: Cost | None, source: Floats, target: Floats) -> Straight | GreatCircles:
    return GreatCircles(target) if cost and cost.metric == "haversine" else Straight(source)
