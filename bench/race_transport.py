"""Exact transport against POT's network simplex. Both sides get the cost matrix."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import ot

import barycentra as bc
from harness import Row, race, require_close, timed


def _against_pot(case: str, x: np.ndarray, y: np.ndarray) -> Row:
    masses, cost = np.full(len(x), 1 / len(x)), bc.Cost().matrix(x, y)
    ours, result = timed(lambda: bc.Transport().solve(masses, masses, cost=cost))
    peer, plan = timed(lambda: ot.emd(masses, masses, cost, numItermax=10**9))
    require_close(result.value, float((plan * cost).sum()), 1e-10)
    return race(case, ours, "`ot.emd`", peer)


def points(data: Path | None) -> Iterator[Row]:
    random = np.random.default_rng(0)
    yield _against_pot("4000 x 4000 in the unit square", *random.random((2, 4000, 2)))
    x, y = random.random((2000, 2)), random.normal(size=(2000, 2)) * [1, 0.2]
    yield _against_pot("2000 x 2000, square to Gaussian", x, y)
    yield _against_pot("2000 x 2000 in 50 dimensions", *random.random((2, 2000, 50)))
    yield _against_pot("200 x 200 in the unit square", *random.random((2, 200, 2)))


CASES = [points]
