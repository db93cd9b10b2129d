"""Unbalanced and partial transport against POT. Points are uniform in the unit square."""

import warnings
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

import barycentra as bc
from datasets import shapes, skipped
from harness import Row, best_of, duration, in_fresh_process, race, require_close, timed


def _problem(size: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    random = np.random.default_rng(0)
    a, b = random.dirichlet(np.full(size, 3), 2)
    return a, 1.5 * b, bc.Cost().matrix(*random.random((2, size, 2)))


def unbalanced(data: Path | None) -> Iterator[Row]:
    """POT gets the fewest iterations, to a fifth, that bring its plan within 1e-8 of the truth."""
    import ot

    warnings.simplefilter("ignore", UserWarning)  # it is stopped by its count of iterations
    a, b, cost = _problem(2000)
    for relaxation in (1.0, 0.1):
        best = bc.UnbalancedTransport(1e-3, relaxation, tol=1e-13).solve(a, b, cost=cost).plan
        ours, result = timed(
            partial(bc.UnbalancedTransport(1e-3, relaxation).solve, a, b, cost=cost)
        )
        assert np.abs(result.plan - best).sum() <= 1e-8
        variants = {}
        for method in ("sinkhorn", "sinkhorn_translation_invariant"):
            peer = partial(
                ot.sinkhorn_unbalanced, a, b, cost, 1e-3, relaxation, method, c=np.ones_like(cost)
            )
            count = 100.0
            while (error := np.abs(peer(numItermax=int(count), stopThr=0) - best).sum()) > 1e-8:
                count *= 2 if error > 1e-4 else 1.2
            variants[method] = partial(peer, numItermax=int(count), stopThr=0)
        name, theirs, _ = best_of(variants)
        case = f"unbalanced, 2000 x 2000, reg 0.001, relaxation {relaxation:g}"
        yield race(case, ours, f"`ot.sinkhorn_unbalanced`, {name},", theirs)


def partial_transport(data: Path | None) -> Iterator[Row]:
    import ot

    a, b, cost = _problem(2000)
    ours, result = timed(partial(bc.SupervisedTransport().solve, a, b, cost=cost, mass=0.8))
    peer, value = timed(partial(ot.partial.partial_wasserstein2, a, b, cost, 0.8, numItermax=10**8))
    require_close(result.value, value, 1e-8)
    yield race("partial, 2000 x 2000, exact", ours, "`ot.partial.partial_wasserstein2`", peer)


def measure_large(options: dict[str, float]) -> dict[str, Any]:
    x, y = np.random.default_rng(0).normal(size=(2, 20_000, 2))
    seconds, result = timed(
        partial(bc.transport, bc.Measure(x), bc.Measure(y + 0.5), **options), 1, 0
    )
    return {"seconds": seconds, "status": result.status}


def large(data: Path | None) -> Iterator[Row]:
    for case, options in (
        ("unbalanced, reg 0.01, relaxation 1", {"reg": 0.01, "relaxation": 1}),
        ("balanced, reg 0.01", {"reg": 0.01}),
        ("partial, exact, 80% of the mass", {"mass": 0.8}),
        ("the same, reg 0.01", {"mass": 0.8, "reg": 0.01}),
    ):
        run = in_fresh_process(measure_large, options)
        outcome = f"{run['status']}, {run['peak'] / 1e6:.0f} MB"
        yield Row(f"20,000 normal points a side: {case}", duration(run["seconds"]), outcome=outcome)


def images(data: Path | None) -> Iterator[Row]:
    case = "four shapes of 128 x 128 with their own totals, reg 0.001, relaxation 0.25"
    if data is None:
        yield skipped(case)
        return
    inputs = shapes(data, 128)
    seconds, result = timed(partial(bc.barycenter, inputs, reg=1e-3, relaxation=0.25))
    yield Row(case, duration(seconds), outcome=f"{result.status} in {result.iterations} sweeps")


CASES = [unbalanced, partial_transport, large, images]
