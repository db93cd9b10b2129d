"""Powers of the Euclidean, the cityblock and the Chebyshev distance."""

import math
from typing import Any

import numpy as np

from .._math.arrays import Floats
from .._runtime.native import kernels
from .cutoff import Pricing, pairs_within
from .distance import Distance
from .matrices import SparseMatrix
from .network import OnEdges, on_lattice

NORMS = {"euclidean": 2, "cityblock": 1, "chebyshev": math.inf}


class Norm(Distance):
    """The norm of the displacement, whatever that is."""

    def __init__(self, public: Any) -> None:
        super().__init__(public)
        self.order = NORMS[public.metric]
        self._root = 0.5 if self.order == 2 else 1.0

    def lengths(self, x: Floats, y: Floats) -> Floats:
        return self._lengths_of(self.displacement(x, y))

    def _lengths_of(self, steps: Floats) -> Floats:
        if self.order == 2:
            return np.asarray(np.einsum("...k,...k", steps, steps))
        return np.asarray(np.abs(steps).sum(-1) if self.order == 1 else np.abs(steps).max(-1))

    def block(self, x: Floats, y: Floats) -> Floats:
        return self.matrix(x, y)

    def _matrix(self, x: Floats, y: Floats, threads: int) -> Floats:
        costs, highest = kernels.cost_matrix(self.native(), x, y, threads)
        self._require_in_range(highest)
        return costs

    def gradient(self, x: Floats, y: Floats, end: int) -> Floats:
        steps = self.displacement(x, y)
        directions = steps if self.order == 2 else np.sign(steps)
        if self.order == math.inf:
            directions *= np.arange(y.shape[-1]) == np.abs(steps).argmax(-1)[..., None]
        directions *= self._slopes(self._lengths_of(steps) ** self._root, self.order == 2)
        return directions if end else -directions

    def gradients(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        return -(at_y := self.gradient(x, y, 1)), at_y


class FlatNorm(Norm):
    is_prunable = steps_by_embedding = True

    def __init__(self, public: Any) -> None:
        super().__init__(public)
        self.has_inner_product = self.order == 2
        self.is_squared_euclidean = self.order == self.power == 2

    def is_sortable(self, points: Floats | None) -> bool:
        return self.power >= 1 and points is not None and points.shape[1] == 1

    def on_edges(self, x: Floats, y: Floats) -> OnEdges | None:
        return on_lattice(x, y) if self.order == self.power == 1 and x.shape[1] > 1 else None

    def neighbours(self, x: Floats, y: Floats, cutoff: float, price: Pricing) -> SparseMatrix:
        return pairs_within(x, y, cutoff, price, self.order)
