"""What all powers of a distance share, such as the search by the kernels."""

import functools
import math
from typing import Any

import numpy as np

from .._math.arrays import LARGEST, Floats
from .._runtime.errors import InputError
from .._runtime.native import kernels
from .interface import GroundCost

_formula = functools.lru_cache(maxsize=64)(kernels.Formula)  # one takes as long as a tiny solve


class Distance(GroundCost):
    """A kind of distance needs `lengths` and `gradient`, and a formula in the kernels."""

    is_length = is_distance = True
    _root = 1.0  # the power that makes a distance of `lengths`
    _axes: tuple[float, ...] = ()  # what the kernels' formula needs to know of them

    def __init__(self, public: Any) -> None:
        self.public, self.power = public, public.power

    def lengths(self, x: Floats, y: Floats) -> Floats:
        """For arrays of points that broadcast."""
        raise NotImplementedError

    def native(self, cutoff: float | None = None) -> "kernels.Formula":
        reach = math.inf if cutoff is None else cutoff
        return _formula(self.public.metric, self.power, reach, self._axes)

    def check_span(self, steps: Floats) -> None:
        self.paired(np.zeros((1, len(steps))), steps[None])

    def block(self, x: Floats, y: Floats) -> Floats:
        return self.paired(x[:, None], y)

    def paired(self, x: Floats, y: Floats) -> Floats:
        return self._raised(self.lengths(x, y))

    def _raised(self, lengths: Floats) -> Floats:
        if (exponent := self.power * self._root) != 1:
            with np.errstate(over="ignore"):
                lengths **= exponent
        self._require_in_range(lengths.max(initial=0))
        return lengths

    def _require_in_range(self, highest: float) -> None:
        if highest > LARGEST:
            raise InputError(f"{self.public} exceeds {LARGEST:g} on these points; rescale them")

    def _slopes(self, distances: Floats, less: float = 0.0) -> Floats:
        """The cost's derivative in the distance, over distance ** less, on an axis of its own."""
        distances[distances == 0] = 1  # there the direction is 0
        return (self.power * distances ** (self.power - 1 - less))[..., None]
