"""The cheapest hub, on standard normal points: k sets of n points in d dimensions.

The thesis's times are quoted from it. They are from other hardware and other draws, and no race.
"""

import statistics
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np

import barycentra as bc
from harness import Row, duration, in_transforms, race, require_close, timed

# Seconds in the thesis's Tables 4.2.1 (d = 2, k = n - 2, from n = 7) and 4.2.2 (d = n = k, from 3).
PLANAR = [0.233, 0.390, 0.353, 0.375, 0.463, 0.541, 0.722]
CUBIC = [0.0236, 0.138, 0.180, 0.306, 0.479, 0.316, 0.511, 0.546, 0.271, 1.01, 1.48, 2.98]
CUBIC += [1.54, 1.27, 1.80, 2.44, 3.19, 5.53, 6.25, 13.8, 13.5, 16.4, 27.2]


def normal(dimension: int, size: int, count: int, seed: int = 0) -> np.ndarray:
    return np.random.default_rng(seed).normal(size=(count, size, dimension))


def _scs(sets: np.ndarray) -> float:
    """The same relaxation."""
    import cvxpy as cp

    count, size, _ = sets.shape
    points, members = sets.reshape(count * size, -1), np.kron(np.eye(count), np.ones(size))
    sums = np.column_stack([-np.ones(count), members])
    lifted = cp.Variable((len(points) + 1,) * 2, symmetric=True)
    gangster = np.nonzero(np.triu(members.T @ members, 1))
    constraints = [lifted >> 0, lifted >= 0, lifted[0, 0] == 1, lifted[1:, 1:][gangster] == 0]
    constraints += [cp.diag(lifted) == lifted[0], sums @ lifted == 0]
    distances = bc.Cost().matrix(points, points)
    problem = cp.Problem(cp.Minimize(cp.sum(cp.multiply(distances, lifted[1:, 1:]))), constraints)
    return problem.solve(solver=cp.SCS, eps=1e-5) / (2 * count**2)


def against_scs(data: Path | None) -> Iterator[Row]:
    sets = normal(2, 13, 11)
    ours, result = timed(partial(bc.CheapestHub("dnn").solve, sets))
    peer, value = timed(partial(_scs, sets))
    require_close(result.lower_bound, value, 1e-3)
    yield race("d=2, n=13, k=11, 'dnn'", ours, "SCS through CVXPY", peer)


def boxes(data: Path | None) -> Iterator[Row]:
    for dimension in (2, 3):
        seconds, result = timed(partial(bc.CheapestHub().solve, normal(dimension, 1000, 100)))
        yield in_transforms(f"d={dimension}, n=1000, k=100, 'auto'", seconds, outcome=result.status)


def _five_seeds(method: str, *shape: int) -> tuple[float, str]:
    """The median time, and how the runs ended."""
    results = [bc.CheapestHub(method).solve(normal(*shape, seed)) for seed in range(5)]
    open_gaps = [f"{r.status} at a gap of {r.gap:.0e}" for r in results if r.status != "optimal"]
    return statistics.median(r.seconds for r in results), ", ".join(
        [f"{5 - len(open_gaps)} optimal", *open_gaps]
    )


def thesis_tables(data: Path | None) -> Iterator[Row]:
    planar = [((2, n, n - 2), seconds) for n, seconds in enumerate(PLANAR, 7)]
    cubic = [((n, n, n), seconds) for n, seconds in enumerate(CUBIC, 3)]
    for shape, published in planar + cubic:
        seconds, outcome = _five_seeds("dnn", *shape)
        case = "d={}, n={}, k={}, 'dnn'".format(*shape)
        yield Row(case, duration(seconds), f"the thesis: {duration(published)}", outcome)


def high_dimension(data: Path | None) -> Iterator[Row]:
    for method in ("dnn", "auto"):
        seconds, outcome = _five_seeds(method, 25, 25, 25)
        yield in_transforms(f"d=n=k=25, {method!r}", seconds, outcome=outcome)
    result = bc.CheapestHub("dnn", time_limit=600).solve(normal(50, 50, 50))
    yield in_transforms(
        "d=n=k=50, 'dnn' (one run)", result.seconds, f", {result.iterations} steps", result.status
    )


CASES = [against_scs, boxes, high_dimension, thesis_tables]
