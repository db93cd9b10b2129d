"""Weighted sets of points, in the coordinates in which tuples of them are priced."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from ..._costs.public import SQUARED_EUCLIDEAN
from ..._math.arrays import Floats, Indices
from ..._math.rounding import EPSILON
from ..._runtime.blas import blas_threads
from ..._runtime.native import kernels

Tuples: TypeAlias = NDArray[np.int32]  # a row per tuple; entries count through all sets' points


@dataclass(frozen=True)
class PointSets:
    """Weights are positive, of total 1. A tuple costs the weighted variance of its points."""

    points: Floats
    sizes: Indices
    weights: Floats
    blur: float = 0.0  # how far a change of axes may have moved a point

    @classmethod
    def reduced(cls, clouds: list[Floats], weights: Floats) -> tuple["PointSets", float]:
        """Clouds in fewer axes and of a spread near 1, and the cost that has become 1.

        Differences between points keep all their digits, unless the axes turn.
        """
        points, sizes = np.concatenate(clouds), np.array([len(cloud) for cloud in clouds])
        low, high = points.min(0), points.max(0)
        points -= np.where(high - low <= np.minimum(np.abs(low), np.abs(high)), low, 0)  # exactly
        scale = 2.0 ** max(math.frexp(float((high - low).max()))[1], -500)  # its square is not 0
        sets = cls(
            points.compress(high > low if (high > low).any() else [True], 1) / scale, sizes, weights
        )
        affordable = sets.points.size * min(sets.points.shape) < 1e9
        turns = sets.points.shape[1] > 2 and sets.log_tuples > 5 and affordable
        return (sets._in_their_span() if turns else sets), scale**2

    def _in_their_span(self) -> "PointSets":
        sample = self.points[:: 1 + len(self.points) // (100 * self.points.shape[1])]
        with blas_threads(1):  # once woken, its threads would spin beside the search's
            if np.linalg.matrix_rank(sample - sample[0], 1e-6) == sample.shape[1]:
                return self
        centred = self.points - np.median(self.points, 0)
        _, lengths, axes = np.linalg.svd(centred, full_matrices=False)
        axes = axes[: max(1, np.count_nonzero(lengths > 1e-14 * lengths[0]))]
        turned = centred @ axes.T
        blur = float(np.linalg.norm(centred - turned @ axes, axis=1).max()) + 8 * EPSILON
        harmless = (
            blur <= 1e-13 * np.median(np.linalg.norm(centred, axis=1)) and self.weights.max() < 0.99
        )
        return (
            replace(self, points=turned, blur=blur)
            if harmless and len(axes) < centred.shape[1]
            else self
        )

    @cached_property
    def starts(self) -> Indices:
        return np.cumsum(np.append(0, self.sizes))

    @cached_property
    def set_of(self) -> Indices:
        return np.repeat(np.arange(len(self.sizes)), self.sizes)

    @property
    def log_tuples(self) -> float:
        """The decimal logarithm of their number."""
        return float(np.log10(self.sizes).sum())

    @cached_property
    def suits_boxes(self) -> bool:
        return kernels.suits_boxes(self.points.shape[1], self.sizes)

    def split(self, values: Floats) -> list[Floats]:
        return np.split(values, self.starts[1:-1])

    def costs(self, tuples: Tuples) -> Floats:
        """Measured from each tuple's heaviest point, so that nothing large cancels."""
        step = max(1, 2**20 // (len(self.sizes) * self.points.shape[1]))
        if len(tuples) > step:
            return np.concatenate(
                [self.costs(tuples[k : k + step]) for k in range(0, len(tuples), step)]
            )
        steps = self.points[tuples] - self.points[tuples[:, self.weights.argmax()], None]
        steps -= np.einsum("t,htd->hd", self.weights, steps)[:, None]
        return np.asarray(np.einsum("t,htd,htd->h", self.weights, steps, steps))

    def least_costs(self) -> Floats:
        """Per point, a bound on the tuples that take it.

        With the hub t away from it, a set at distance d pays w (d - t)^2 or more, and so
        w (2 s (d - t) - s^2) for any s >= 0. Newton's method finds the best s = max(d - t, 0).
        """
        squares = [
            SQUARED_EUCLIDEAN.matrix(self.points, cloud).min(1) for cloud in self.split(self.points)
        ]
        distances, own = np.sqrt(np.column_stack(squares)), self.weights[self.set_of]
        hub = np.zeros(len(own))
        for _ in range(8):
            pulls = (distances > hub[:, None]) * self.weights
            hub = np.maximum(hub, (pulls * distances).sum(1) / (own + pulls.sum(1)))
        slopes = np.maximum(distances - hub[:, None], 0)
        gains = slopes * (2 * distances - slopes) @ self.weights
        by_pairs = own * (np.square(distances) @ self.weights)
        by_hub = (1 - 1e-9) * gains - np.square(slopes @ self.weights) / own
        return np.asarray(np.maximum(by_hub, by_pairs))

    @property
    def rounding(self) -> float:
        """Of a search, relative to a tuple's cost and the sizes of its prices."""
        return EPSILON * (8 + len(self.sizes))

    def priced(self, prices: Floats) -> "kernels.Sets":
        return kernels.Sets(self.points, prices, self.starts, self.weights)

    def subset(self, kept: Indices) -> "PointSets":
        """Only these points, which are grouped by set; the sets come in the order of their
        first."""
        sets, first, sizes = np.unique(self.set_of[kept], return_index=True, return_counts=True)
        order = np.argsort(first)
        return PointSets(self.points[kept], sizes[order], self.weights[sets[order]], self.blur)
