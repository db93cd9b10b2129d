"""Many small transport problems in one call of the kernel."""

import time
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..._costs.interface import GroundCost
from ..._costs.public import BY_MATRIX, SQUARED_EUCLIDEAN, Cost
from ..._data.checks import is_single
from ..._data.inputs import located, named
from ..._data.measures import Density, Measure
from ..._math.arrays import Floats, Integers
from ..._results import TransportResult
from ..._results.gate import PlanAudit, warn_of_fault
from ..._runtime.errors import InputError
from ..._runtime.gap import relative_gap, uncrossed
from ..._runtime.native import kernels
from ..._runtime.records import Record
from ..solver import Keywords

_MOST_PAIRS = 2**21  # empty atoms included; the kernel has a lower limit on the others
_MOST_ON_A_LATTICE = 50_000  # pairs; for more, a flow on its edges is quicker
_FAULT = "the batch kernel's plan does not support its bounds"


class _Small(NamedTuple):
    arrays: list[Floats]
    cost: GroundCost
    source: Measure
    target: Measure


def solve_small(
    problems: list[Keywords], tol: float, threads: int, most_pairs: int = _MOST_PAIRS
) -> list[TransportResult | None]:
    """None stands for a problem that is large, malformed or unproven."""
    results: list[TransportResult | None] = [None] * len(problems)
    started = time.perf_counter()
    small = [
        (k, found) for k, problem in enumerate(problems) if (found := _small(problem, most_pairs))
    ]
    if not small:
        return results
    answers = kernels.transport_batch(
        [problem.arrays for _, problem in small],
        [problem.cost.native() for _, problem in small],
        threads,
    )
    seconds = (time.perf_counter() - started) / max(len(small), 1)
    for (k, (_, cost, source, target)), answer in zip(small, answers, strict=True):
        if answer is None:
            continue
        plan, u, v, lower, pivots, audit = answer
        if not PlanAudit(*audit).supports(lower, value := plan[3]):
            warn_of_fault("Transport", _FAULT)
        elif (gap := relative_gap(lower := uncrossed(lower, value), value) or 0.0) <= tol:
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
                cost=cost.public,
                tol=tol,
            )
    return results


def _assembled(shared: dict[str, float], **fields: object) -> TransportResult:
    """Without the frozen class's constructor, which takes as long as a tiny solve."""
    result = object.__new__(TransportResult)
    vars(result).update(shared, **fields)
    return result


def _small(problem: object, most_pairs: int) -> _Small | None:
    """A problem that the batch kernel takes; it checks the masses and costs."""
    if type(problem) is not dict or len(problem) != 2 + ("cost" in problem):
        return None
    source, target, cost = problem.get("source"), problem.get("target"), problem.get("cost")
    source, target = _as_atoms(source, cost, most_pairs), _as_atoms(target, cost, most_pairs)
    if type(source) is not Measure or type(target) is not Measure:
        return None
    # Names need matching.
    if source.labels is not None or source.columns is not None or target.columns is not None:
        return None
    a, b, x, y = source.masses, target.masses, source.points, target.points
    if not 0 < len(a) * len(b) <= most_pairs:
        return None
    if type(cost) is np.ndarray:
        fits = cost.shape == (len(a), len(b)) and cost.dtype.kind in "fiu"
        return _Small([a, b, cost], BY_MATRIX, source, target) if fits else None
    ground = SQUARED_EUCLIDEAN if cost is None else cost._ground() if type(cost) is Cost else None
    if ground is None or x is None or y is None or not x.shape[1] == y.shape[1] > 1:
        return None
    try:
        ground.check(x, "x")
        ground.check(y, "y")
    except InputError:
        return None
    if len(a) * len(b) > _MOST_ON_A_LATTICE and ground.on_edges(x, y):
        return None
    return _Small([a, b, x, y], ground, source, target)


def _as_atoms(side: object, cost: object, most_pairs: int) -> object:
    if (
        type(side) is Density
        and side.dims is None
        and side.labels is None
        and not (side.frame and side.frame.places_cells)
    ):
        return side.to_measure() if side.values.size**2 <= most_pairs else side
    return _unchecked(side) if type(cost) is np.ndarray else side


def proven_costs(
    measures: Sequence[Measure],
    cost: GroundCost | Floats,
    pairs: Integers,
    tol: float,
    threads: int,
) -> Floats:
    """The value for each pair of these checked inputs, or NaN where it needs a solve of its own."""
    masses = [measure.masses for measure in measures]
    if isinstance(cost, GroundCost):
        clouds = located(named(list(measures)))
        figures = kernels.pairwise_bounds(masses, clouds, cost.native(), pairs, threads)
    else:
        figures = kernels.pairwise_bounds(masses, [cost], None, pairs, threads)
    solved, lower, upper, *audit = figures.T
    with np.errstate(invalid="ignore"):
        passed = (solved > 0) & PlanAudit(*audit).supports(lower, upper)
        closed = upper - lower <= tol * np.maximum(np.abs(lower), np.abs(upper))
    if (passed < solved).any():
        warn_of_fault("Transport", _FAULT)
    return np.where(passed & closed, upper, np.nan)


def _unchecked(masses: object) -> object:
    if type(masses) is not np.ndarray or masses.ndim != 1 or masses.dtype.kind not in "fiu":
        return masses
    measure, copy = object.__new__(Measure), masses.astype(np.float64)
    copy.setflags(write=False)
    vars(measure).update(points=None, masses=copy, _single=is_single(masses))
    return measure
