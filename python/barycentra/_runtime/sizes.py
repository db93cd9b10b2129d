"""The size of a problem, and the estimate that a method makes of it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

OPERATIONS_PER_SECOND = 4e10  # of two 2 GHz cores, in dense algebra


@dataclass(frozen=True)
class Size:
    """A problem as a method sees it."""

    atoms: Sequence[int]  # per input
    support: int = 0  # points or cells of the answer
    dimension: int = 0
    stored: float = 0.0  # cost entries that the call has to compute and keep
    shape: tuple[int, ...] = ()  # of the grid, if the method runs on one
    regularised: bool = False
    entries: float = 0.0  # of sparse costs, which exist already
    power: float = 0.0  # of a cost that is searched, and not stored
    scans: bool = False  # whether every round visits every tuple, or every pair
    steps: float = 0.0  # of the first-order method, if that runs and not the interior-point method

    @property
    def pairs(self) -> float:
        """Between the support and the atoms, or between a source and a target."""
        return float(self.support * sum(self.atoms) if self.support else math.prod(self.atoms))


class Estimate(NamedTuple):
    """Rules that choose a method go by `work`, so that no answer depends on the machine."""

    work: float  # the floating-point operations of dense algebra that would take as long
    memory: float  # bytes

    @property
    def seconds(self) -> float:
        return self.work / OPERATIONS_PER_SECOND
