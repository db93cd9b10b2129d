"""What a check found, and the comparisons that every kind of result shares."""

import math
import sys
from dataclasses import dataclass, field

import numpy as np

from .._arrays import Floats
from .._results import Result

EPSILON = sys.float_info.epsilon
_RELATIVE = 1e-10  # between a claimed number and the one recomputed


@dataclass
class Verification:
    """What `verify` found. It is true if nothing failed, and prints what did.

    Attributes:
        failures: a sentence for each claim that does not hold.
        unchecked: a sentence for each claim that the result carries no proof of.
        lower_bound, upper_bound: as recomputed, or None.
    """

    failures: list[str] = field(default_factory=list)
    unchecked: list[str] = field(default_factory=list)
    lower_bound: float | None = None
    upper_bound: float | None = None

    @property
    def ok(self) -> bool:
        return not self.failures

    def __bool__(self) -> bool:
        return self.ok

    def __str__(self) -> str:
        verdict = (
            "verified" if self.ok else "FAILED"
        ) + f": bounds {self.lower_bound} and {self.upper_bound}"
        return "\n".join(
            [verdict, *self.failures, *(f"unchecked: {text}" for text in self.unchecked)]
        )


class Audit:
    """`noise` is the rounding level of the result's value, which the plans' checks add to."""

    def __init__(self, result: Result, tol: float) -> None:
        self.result, self.tol, self.noise, self.found = result, tol, 0.0, Verification()
        self.zero = 0.0  # the same level, where the masses have only single precision

    def require(self, holds: object, failure: str) -> bool:
        if not holds:
            self.found.failures.append(failure)
        return bool(holds)

    def slack(self, *numbers: float) -> float:
        return (
            _RELATIVE * max((abs(x) for x in numbers if math.isfinite(x)), default=0) + self.noise
        )

    def same(self, name: str, claimed: float, recomputed: float, rounding: float = 0.0) -> None:
        close = (
            claimed == recomputed or abs(claimed - recomputed) <= self.slack(recomputed) + rounding
        )
        self.require(close, f"{name} is {claimed:.12g}, but recomputes to {recomputed:.12g}")

    def marginal(
        self, name: str, sums: Floats, masses: Floats, *, at_most: bool = False, share: float = 1e-9
    ) -> None:
        errors = np.maximum(sums - masses, 0) if at_most else np.abs(sums - masses)
        at = int(errors.argmax())
        failure = f"{name}: atom {at} moves {sums[at]:.12g} and has {masses[at]:.12g}"
        self.require(errors.sum() <= share * masses.sum(), failure)

    def conclude(self) -> Verification:
        result, found = self.result, self.found
        lower, upper = result.lower_bound, result.upper_bound
        if lower is not None and found.lower_bound is not None:
            self.require(
                lower <= found.lower_bound + self.slack(lower, result.value),
                f"lower_bound is {lower:.12g}, but only {found.lower_bound:.12g} is proven",
            )
        if upper is not None and found.upper_bound is not None:
            self.require(
                upper >= found.upper_bound - self.slack(upper),
                f"upper_bound is {upper:.12g}, but the answer costs {found.upper_bound:.12g}",
            )
        if lower is not None and upper is not None:
            size = max(abs(lower), abs(upper))
            gap = (
                0.0 if upper <= lower else math.inf if size == math.inf else (upper - lower) / size
            )
            gap = (
                0.0
                if size <= max(self.noise, self.zero * (gap < 1e-6)) and result.gap == 0
                else gap
            )
            told = result.gap is not None and math.isclose(
                result.gap, gap, rel_tol=1e-6, abs_tol=1e-14
            )
            self.require(told, f"gap is {result.gap}, but the bounds are {gap:.3g} apart")
            self.require(
                result.status != "optimal" or gap <= self.tol,
                f"status is 'optimal', but the bounds are {gap:.3g} apart and tol is {self.tol:g}",
            )
        else:
            self.require(result.status != "optimal", "status is 'optimal' without both bounds")
        return found


def total(*terms: Floats | float) -> float:
    return math.fsum(np.hstack(terms).tolist())
