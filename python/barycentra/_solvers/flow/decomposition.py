"""What a maximum flow shows: how much can move, and which pairs a fullest plan can use."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..._costs.matrices import held
from ..._costs.pairs import PairCosts, PointPairs, forbids_nothing
from ..._costs.patterns import allowed_pairs
from ..._math.arrays import Floats
from ..._runtime.native import kernels


@dataclass(frozen=True)
class Decomposition:
    """Component 0 has the sources that may stay short, the last one the sinks that may."""

    most: float
    of_rows: NDArray[np.int32]
    of_columns: NDArray[np.int32]
    count: int

    @classmethod
    def of(cls, matrix: PairCosts, a: Floats, b: Floats) -> Decomposition:
        if not forbids_nothing(matrix):
            assert not isinstance(matrix, PointPairs)
            limit = 2 * min(a.sum(), b.sum())  # heavier atoms would only cost the flow its digits
            most, components, count = kernels.max_flow(
                held(allowed_pairs(matrix)), np.minimum(a, limit), np.minimum(b, limit)
            )
            return cls(most, components[: len(a)], components[len(a) :], count)
        given, wanted = float(a.sum()), float(b.sum())
        which = 1 if abs(given - wanted) <= 1e-14 * given else 0 if given > wanted else 2
        return cls(
            min(given, wanted),
            np.full(len(a), which, np.int32),
            np.full(len(b), which, np.int32),
            3,
        )
