"""What a check found, and the comparisons that every kind of result shares."""

import math
import sys
from dataclasses import dataclass, field, fields, is_dataclass

import numpy as np
from numpy.typing import ArrayLike

from .._math.arrays import Floats
from .._results import Result

EPSILON = sys.float_info.epsilon
_RELATIVE = 1e-10  # between a claimed number and the one recomputed
_DEFAULT_TOL, _LARGE_SUPPORT_TOL = 1e-5, 1e-4
_RESIDUE = 1e-12  # the share of the total that rounding can leave at one atom
_UNRECORDED_TOL = 1e-2  # for results saved without theirs
_LOOSEST = 0.9  # whatever a result says that it was asked for
_STATUSES = ("optimal", "converged", "max_iter", "time_limit", "callback", "stalled")


@dataclass
class Verification:
    """What `bc.verify` found. It is true if nothing failed, and prints what did.

    Parameters
    ----------
    failures : list of str
        A sentence for each claim that does not hold.
    unchecked : list of str
        A sentence for each claim that the result carries no proof of.
    lower_bound, upper_bound : float or None
        The bounds, as recomputed.
    problem : str
        The problem that the result was checked against, in words. All five are kept as
        attributes.

    Examples
    --------
    >>> import barycentra as bc
    >>> a, b = bc.Measure([0]), bc.Measure([3])
    >>> report = bc.verify(bc.transport(a, b), a, b)
    >>> report.ok, report.failures, report.upper_bound
    (True, [], 9.0)
    """

    failures: list[str] = field(default_factory=list)
    unchecked: list[str] = field(default_factory=list)
    lower_bound: float | None = None
    upper_bound: float | None = None
    problem: str = ""

    @property
    def ok(self) -> bool:
        """Whether nothing failed."""
        return not self.failures

    def __bool__(self) -> bool:
        return self.ok

    def __str__(self) -> str:
        verdict = "verified" if self.ok else "FAILED"
        head = f"{verdict}: bounds {self.lower_bound} and {self.upper_bound}"
        unchecked = (f"unchecked: {text}" for text in self.unchecked)
        return "\n".join([head, f"problem: {self.problem}", *self.failures, *unchecked])


class Audit:
    """`noise` is the rounding level of the result's value, which the plans' checks add to."""

    def __init__(self, result: Result, tol: float | None) -> None:
        self.result, self.noise, self.found = result, 0.0, Verification()
        is_large = result.method == "halpern"
        self.tol = tol if tol is not None else _LARGE_SUPPORT_TOL if is_large else _DEFAULT_TOL
        # The share of the mass by which a first-order method may miss the best amount.
        self.shortfall = min(self.tol, result.tol or 0.0) if is_large else 0.0
        self.zero = 0.0  # the same level, where the masses have only single precision
        self.has_unproven_bound = False  # and says so, under `unchecked`
        # The share of the mass by which a regularised plan may miss its conditions.
        own = min(_own_residual(result), _LOOSEST)
        self.residual = own if tol is None else max(tol, own * (result.tol is None))

    def skip(self, claim: str) -> None:
        if claim not in self.found.unchecked:
            self.found.unchecked.append(claim)

    def require_proof_to_converge(self) -> None:
        """For methods that end only when their bounds agree."""
        self.require(
            self.result.status != "converged",
            "status is 'converged', which this method never reports",
        )

    def cannot_prove_bound(self, reason: str) -> None:
        self.has_unproven_bound = True
        self.skip(reason)

    def describe(self, *facts: str) -> None:
        self.found.problem = ", ".join(filter(None, [self.found.problem, *facts]))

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

    def same_numbers(
        self, name: str, claimed: ArrayLike, recomputed: ArrayLike, rounding: ArrayLike = 0.0
    ) -> None:
        ours, theirs = np.asarray(recomputed, float), np.asarray(claimed, float)
        if not self.require(
            ours.shape == theirs.shape, f"{name} has the shape {theirs.shape}, not {ours.shape}"
        ):
            return
        near = np.abs(theirs - ours) <= _RELATIVE * np.abs(ours) + rounding
        if (wrong := ~((theirs == ours) | (near & np.isfinite(ours)))).any():
            at = int(wrong.argmax())
            self.require(
                False,
                f"{name}[{at}] is {theirs.flat[at]:.12g}, but recomputes to {ours.flat[at]:.12g}",
            )

    def marginal(
        self, name: str, sums: Floats, masses: Floats, *, at_most: bool = False, share: float = 1e-9
    ) -> None:
        if not self.require(sums.shape == masses.shape, f"{name} are for other atoms"):
            return
        errors = np.maximum(sums - masses, 0) if at_most else np.abs(sums - masses)
        at = int(errors.argmax())
        failure = f"{name}: atom {at} moves {sums[at]:.12g} and has {masses[at]:.12g}"
        self.require(errors.sum() <= share * masses.sum(), failure)

    def priced_marginal(
        self, name: str, sums: Floats, masses: Floats, potentials: Floats, stranded: float = 0.0
    ) -> None:
        """A far atom can decide the value with less mass than a marginal may miss."""
        self.marginal(name, sums, masses, share=1e-9 + stranded)
        if sums.shape == masses.shape == potentials.shape:
            missed = np.abs(sums - masses) - (_RESIDUE + stranded) * masses.sum()
            worth = total(missed[missed > 0] * np.abs(potentials[missed > 0]))
            self.require(
                worth <= self.tol * abs(self.result.value) + self.noise,
                f"{name} miss only a little mass, but at its potentials that mass is worth "
                f"{worth:.3g}",
            )

    def conclude(self) -> Verification:
        result, found = self.result, self.found
        lower, upper = result.lower_bound, result.upper_bound
        self._check_the_run()
        if found.ok:  # else a check may have ended before it came to the bounds
            proven = found.lower_bound is not None or self.has_unproven_bound
            self.require(lower is None or proven, f"lower_bound is {lower}, but none is proven")
            proven = found.upper_bound is not None or upper == math.inf
            self.require(upper is None or proven, f"upper_bound is {upper}, but none is proven")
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
            self.require(lower <= upper, f"lower_bound is {lower:.12g}, above upper_bound")
            size = max(abs(lower), abs(upper))
            gap = (upper - lower) / size if lower < upper and size < math.inf else math.inf
            is_nil = size <= max(self.noise, self.zero * (gap < 1e-6)) and result.gap == 0
            gap = 0.0 if upper <= lower or is_nil else gap
            told = result.gap is not None and math.isclose(
                result.gap, gap, rel_tol=1e-6, abs_tol=1e-14
            )
            self.require(told, f"gap is {result.gap}, but the bounds are {gap:.3g} apart")
            tol = min(self.tol, math.inf if result.tol is None else result.tol * (1 + 1e-6))
            self.require(
                result.status != "optimal" or gap <= tol,
                f"status is 'optimal', but the bounds are {gap:.3g} apart and tol is {tol:g}",
            )
        else:
            self.require(result.status != "optimal", "status is 'optimal' without both bounds")
            if hasattr(result, "objective"):
                self.skip("a regularised answer has no bounds")
                self.describe(
                    f"conditions held to {self.residual:g} of the mass" * result.converged
                )
            self.require(result.gap is None, f"gap is {result.gap} without both bounds")
        return found

    def _check_the_run(self) -> None:
        """How long a run took cannot be recomputed, but it has to make sense."""
        result = self.result
        self.require(
            result.status in _STATUSES, f"status is {result.status!r}, which is not a known status"
        )
        self.require(result.iterations >= 0, f"iterations is {result.iterations}")
        self.require(0 <= result.seconds < math.inf, f"seconds is {result.seconds}")
        self.require(result.tol is None or 0 <= result.tol < math.inf, f"tol is {result.tol}")
        self.require(
            not result.converged
            or (abs(result.value) < math.inf and result.upper_bound != math.inf),
            f"status is {result.status!r}, but there is no answer of finite cost",
        )
        for item in fields(result):
            if item.name != "history" and _has_nan(vars(result).get(item.name)):
                self.require(False, f"{item.name.lstrip('_')} has a value that is not a number")


def _own_residual(result: Result) -> float:
    if isinstance(result.tol, float | int):
        return max(4 * result.tol, _DEFAULT_TOL)
    reached = result.history[-1].get("residual") if result.history and result.converged else None
    return max(_UNRECORDED_TOL, 20 * reached if isinstance(reached, float) else 0.0)


def _has_nan(value: object) -> bool:
    if isinstance(value, list | tuple | dict):
        return any(map(_has_nan, value.values() if isinstance(value, dict) else value))
    if is_dataclass(value):
        return any(_has_nan(getattr(value, item.name)) for item in fields(value))
    is_real = isinstance(value, float) or (
        isinstance(value, np.ndarray) and value.dtype.kind == "f"
    )
    return is_real and bool(np.isnan(np.asarray(value)).any())


def total(*terms: Floats | float) -> float:
    return math.fsum(np.hstack(terms).tolist())
