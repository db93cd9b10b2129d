"""The best pick so far, and the bound that is proven."""

import math
from functools import partial

import numpy as np

from ..._math.arrays import Floats, Integers
from ..._runtime.native import size_switch
from ..._runtime.run import Run
from .point_sets import PointSets

_POINTS_IMPROVED = 150_000  # over all random starts; more take longer than the search saves


class Incumbent:
    """Prices are at least 0; the user's value is `base + unit * value`."""

    def __init__(self, run: Run, sets: PointSets, prices: Floats, base: float, unit: float) -> None:
        self.run, self.sets, self.prices, self.base, self.unit = run, sets, prices, base, unit
        self.lower, self.upper, self.picks = 0.0, math.inf, sets.starts[:-1].astype(np.int32)
        self.offer(self.picks[None])
        starts = np.random.default_rng(0).integers(
            sets.starts[:-1],
            sets.starts[1:],
            (min(max(size_switch(_POINTS_IMPROVED) // len(prices), 2), 200), len(sets.sizes)),
        )
        priced = sets.priced(prices)
        if found := run.try_working(partial(priced.improve, starts.astype(np.int32), run.threads)):
            self.offer(found[0])

    def offer(self, picks: Integers) -> None:
        tuples = picks.astype(np.int32)
        values = self.sets.costs(tuples) + self.prices[tuples].sum(1)
        if len(values) and values.min() < self.upper:
            self.upper, self.picks = float(values.min()), tuples[values.argmin()]
            self.run.zero = 1e-13 * max(-self.base, 0)  # prices may cancel the distances

    def in_units(self, value: float) -> float:
        return self.base + self.unit * value

    @property
    def size(self) -> float:
        """What `tol` is relative to, or less."""
        return min(abs(self.in_units(self.upper)) / self.unit, self.upper)

    @property
    def doubt(self) -> float:
        """What a kernel's bound can have gained by rounding."""
        return self.sets.rounding * self.upper + 2 * self.sets.blur * math.sqrt(self.upper)

    def closes(self, bound: float) -> bool:
        return self.run.closed(self.in_units(min(bound, self.upper)), self.in_units(self.upper))

    def record(self, steps: int, **details: object) -> None:
        upper = self.in_units(self.upper)
        self.run.record(upper, self.in_units(self.lower), upper, steps=steps, **details)
