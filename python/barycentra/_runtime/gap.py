"""The one rule by which two bounds prove an optimum."""

import math

from .errors import SolverFaultError

VALUE_ROUNDING = 1e-10  # by how much two sums for one value may differ, relative to their terms


def relative_gap(lower: float | None, upper: float | None, zero: float = 0.0) -> float | None:
    """(upper - lower) / max(|lower|, |upper|), or 0 if both bounds are within `zero` of 0.

    It is negative if the bounds cross.
    """
    if lower is None or upper is None:
        return None
    size = max(abs(lower), abs(upper))
    if upper == lower or size <= zero:
        return 0.0
    return math.inf if math.isinf(size) else (upper - lower) / size


def crossed(lower: float, upper: float, zero: float = 0.0) -> bool:
    """By more than rounding."""
    return not lower - upper <= VALUE_ROUNDING * abs(upper) + zero


def uncrossed(lower: float, upper: float, zero: float = 0.0) -> float:
    """The lower bound, moved down to the upper one if rounding has put it above."""
    if lower <= upper:
        return lower
    if crossed(lower, upper, zero):
        raise SolverFaultError(f"the lower bound is {lower:.12g} and the upper one {upper:.12g}")
    return upper
