"""Weighted sets of points, in the coordinates in which tuples of them are priced."""

from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from .._arrays import Floats, Indices
from .._native import kernels

Tuples: TypeAlias = NDArray[np.int32]  # a row per tuple; entries count through all sets' points


@dataclass(frozen=True)
class PointSets:
    """Weights are positive, of total 1. A tuple costs the weighted variance of its points."""

    points: Floats
    sizes: Indices
    weights: Floats

    @classmethod
    def reduced(cls, clouds: list[Floats], weights: Floats) -> tuple["PointSets", float]:
        """Clouds near the origin, turned into the space that they span and scaled to unit spread.

        Also returns the cost that has become 1.
        """
        points, sizes = np.concatenate(clouds), np.array([len(cloud) for cloud in clouds])
        spread = float(np.repeat(weights / sizes, sizes) @ np.square(points).sum(1)) or 1.0
        points /= spread**0.5
        if points.shape[1] > 2:
            _, lengths, axes = np.linalg.svd(points, full_matrices=False)
            points = points @ axes[: max(1, np.count_nonzero(lengths > 1e-14 * lengths[0]))].T
        return cls(points, sizes, weights), spread

    @cached_property
    def starts(self) -> Indices:
        return np.cumsum(np.append(0, self.sizes))

    @cached_property
    def set_of(self) -> Indices:
        return np.repeat(np.arange(len(self.sizes)), self.sizes)

    @cached_property
    def pulls(self) -> Floats:
        return self.weights[self.set_of, None] * self.points

    @cached_property
    def squares(self) -> Floats:
        return np.asarray((self.pulls * self.points).sum(1))

    @property
    def log_tuples(self) -> float:
        """The decimal logarithm of their number."""
        return float(np.log10(self.sizes).sum())

    @property
    def has_low_dimension(self) -> bool:
        return bool(self.points.shape[1] <= kernels.box_dimensions)

    def split(self, values: Floats) -> list[Floats]:
        return np.split(values, self.starts[1:-1])

    def costs(self, tuples: Tuples) -> Floats:
        means = np.zeros((len(tuples), self.points.shape[1]))
        for picks in tuples.T:
            means += self.pulls[picks]
        costs = np.zeros(len(tuples))
        for weight, picks in zip(self.weights, tuples.T, strict=True):
            costs += weight * np.square(self.points[picks] - means).sum(1)
        return costs

    def priced(self, prices: Floats) -> "kernels.Sets":
        return kernels.Sets(self.pulls, self.squares + prices, self.starts, self.weights)

    def rounding(self, prices: Floats) -> float:
        """The most by which the kernels can misjudge the cost of a tuple."""
        largest = np.maximum.reduceat(self.squares + np.abs(prices), self.starts[:-1])
        return float(2e-16 * (2 + len(self.sizes) ** 0.5) * largest.sum())

    def subset(self, kept: Indices) -> "PointSets":
        """Only these points, which are grouped by set; the sets come in the order of their
        first."""
        sets, first, sizes = np.unique(self.set_of[kept], return_index=True, return_counts=True)
        order = np.argsort(first)
        return PointSets(self.points[kept], sizes[order], self.weights[sets[order]])
