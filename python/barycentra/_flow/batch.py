"""Many small transport problems in one call of the kernel."""

import time

import numpy as np

from .._arrays import Floats
from .._cost import is_squared_euclidean
from .._measures import Measure
from .._native import kernels
from .._proof import relative_gap
from .._results import Record, TransportResult
from .._solver import Keywords

_SMALL_PAIRS = 100_000


def solve_small(problems: list[Keywords], tol: float, threads: int) -> list[TransportResult | None]:
    """None stands for a problem that is large, malformed or unproven."""
    results: list[TransportResult | None] = [None] * len(problems)
    started = time.perf_counter()
    small = [(k, *found) for k, problem in enumerate(problems) if (found := _small(problem))]
    answers = kernels.transport_batch([arrays for _, arrays, _, _ in small], threads)
    seconds = (time.perf_counter() - started) / max(len(small), 1)
    for (k, _, source, target), answer in zip(small, answers, strict=True):
        if answer is not None and (gap := relative_gap(answer[3], answer[0][3]) or 0.0) <= tol:
            plan, u, v, lower, pivots = answer
            value = plan[3]
            shared = {
                "value": value,
                "lower_bound": lower,
                "upper_bound": value,
                "gap": gap,
                "seconds": seconds,
            }
            results[k] = _assembled(
                shared,
                status="optimal",
                method="network-simplex",
                iterations=pivots,
                history=[Record(shared, iteration=pivots)],
                potentials=(u, v),
                source=source,
                target=target,
                _plan=plan[:3],
            )
    return results


def _assembled(shared: dict[str, float], **fields: object) -> TransportResult:
    """Without the frozen class's constructor, which takes as long as a tiny solve."""
    result = object.__new__(TransportResult)
    vars(result).update(shared, **fields)
    return result


def _small(problem: object) -> tuple[list[Floats], Measure, Measure] | None:
    """The arrays and both ends of a problem that the batch kernel takes; it checks their values."""
    if type(problem) is not dict or len(problem) != 2 + ("cost" in problem):
        return None
    source, target, cost = problem.get("source"), problem.get("target"), problem.get("cost")
    if type(cost) is np.ndarray:
        source, target = _unchecked(source), _unchecked(target)
    if type(source) is not Measure or type(target) is not Measure:
        return None
    if source.labels is not None or source.columns is not None:  # names need matching
        return None
    a, b, x, y = source.masses, target.masses, source.points, target.points
    if not 0 < len(a) * len(b) <= _SMALL_PAIRS:
        return None
    if type(cost) is np.ndarray:
        fits = cost.shape == (len(a), len(b)) and cost.dtype.kind in "fiu"
        return ([a, b, cost], source, target) if fits else None
    fits = (
        is_squared_euclidean(cost)
        and x is not None
        and y is not None
        and x.shape[1] == y.shape[1] > 1
    )
    return ([a, b, x, y], source, target) if fits and x is not None and y is not None else None


def _unchecked(masses: object) -> object:
    if type(masses) is not np.ndarray or masses.ndim != 1 or masses.dtype.kind not in "fiu":
        return masses
    measure, copy = object.__new__(Measure), masses.astype(np.float64)
    copy.setflags(write=False)
    vars(measure).update(points=None, masses=copy)
    return measure
