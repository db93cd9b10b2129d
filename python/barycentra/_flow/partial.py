"""Exact transport that may leave mass behind."""

import math
from dataclasses import dataclass

import numpy as np

from .._arrays import Floats, dot
from .._cost import Matrix, cost_unit, held, sparse_plan
from .._native import kernels
from .._run import Run
from .decomposition import Decomposition
from .simplex import advance


@dataclass(frozen=True)
class Moved:
    """A plan that may leave mass behind, on the atoms that can move any."""

    status: str
    plan: Matrix
    value: float
    f: Floats
    g: Floats
    penalty: float
    lower: float | None = None
    upper: float | None = None


def move_exactly(run: Run, matrix: Matrix, a: Floats, b: Floats, price: float | None) -> Moved:
    simplex = kernels.NetworkSimplex(held(matrix), a, b, 0.0, run.threads)
    most = Decomposition.of(matrix, a, b).most if price is None else 0.0
    simplex.allow_blocking(
        math.inf if price is None else 2 * price, max(min(a.sum(), b.sum()) - most, 0)
    )
    status = None
    while status is None:
        state = advance(run, simplex)
        rows, columns, masses, value = simplex.plan()
        run.record(
            value,
            None,
            None,
            steps=simplex.pivots() - run.iterations,
            transported=float(masses.sum()),
        )
        status = "optimal" if state == "optimal" else run.limit_reached()
    gain, moved = simplex.price(), float(masses.sum())
    u, v = simplex.potentials()
    u, v = np.minimum(u, 0), np.minimum(v - gain, 0)  # u + v + gain <= C
    # For any plan that moves `goal`: cost >= <a, u> + <b, v> + gain * goal.
    goal = most if price is None else moved
    terms = np.array([dot(a, u), dot(b, v), gain * goal])
    values = matrix if isinstance(matrix, np.ndarray) else matrix.data[None, :]
    lower = max(float(terms.sum() - 1e-15 * np.abs(terms).sum()), goal * float(values.min()))
    run.gap_floor = 1e-4 * max(float(np.abs(terms).sum()), goal * cost_unit([values]))
    upper = value if moved >= goal * (1 - 1e-12) else math.inf
    if status == "optimal" and (run.gap(lower, upper) or 0) > 1e-8:
        status = "stalled"
    plan = sparse_plan(rows, columns, masses, (len(a), len(b)))
    return Moved(status, plan, value, u + gain / 2, v + gain / 2, gain / 2, lower, upper)
