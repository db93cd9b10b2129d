"""The cheapest hub, on standard normal points."""

import warnings
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np

import barycentra as bc
from harness import Row, duration, race, require_close, timed


def normal(dimension: int, size: int, count: int) -> np.ndarray:
    return np.random.default_rng(0).normal(size=(count, size, dimension))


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
        yield Row(f"d={dimension}, n=1000, k=100, 'auto'", duration(seconds), "", result.status)


def high_dimension(data: Path | None) -> Iterator[Row]:
    warnings.simplefilter("ignore", bc.ConvergenceWarning)
    for size, limit in ((25, 60), (50, 120)):
        result = bc.CheapestHub("dnn", time_limit=limit).solve(normal(size, size, size))
        yield Row(
            f"d=n=k={size}, 'dnn' (one run)",
            f"{duration(result.seconds)}, {result.iterations} steps",
            outcome=f"gap {result.gap:.1e}, {result.status}, rank {result.history[-1].rank}",
        )


CASES = [against_scs, boxes, high_dimension]
