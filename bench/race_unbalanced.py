"""Unbalanced and partial transport against POT and OTT-JAX, on points in the unit square."""

import warnings
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

import barycentra as bc
from datasets import shapes, skipped
from harness import Row, best_of, duration, in_fresh_process, race, require_close, timed

_REG = 1e-3


def _problem(size: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    random = np.random.default_rng(0)
    a, b = random.dirichlet(np.full(size, 3), 2)
    return a, 1.5 * b, bc.Cost().matrix(*random.random((2, size, 2)))


def _by_ott(
    a: np.ndarray, b: np.ndarray, cost: np.ndarray, relaxation: float, count: int
) -> Callable[[], np.ndarray]:
    """Compiled beforehand, on scalings, and spared the power of the kernel in every product."""
    import jax
    from ott.geometry.geometry import Geometry
    from ott.solvers.linear import solve

    jax.config.update("jax_enable_x64", True)
    tau = relaxation / (relaxation + _REG)
    steps = {"min_iterations": count, "max_iterations": count, "inner_iterations": count}

    @jax.tree_util.register_pytree_node_class
    class Stored(Geometry):
        def apply_kernel(self, vec: Any, eps: Any = None, axis: int = 0) -> Any:
            return self._kernel_matrix @ vec if axis else vec @ self._kernel_matrix

    @jax.jit
    def plan(a: Any, b: Any, cost: Any) -> Any:
        geometry = Stored(kernel_matrix=jax.numpy.exp(-cost / _REG), epsilon=_REG)
        return solve(geometry, a, b, tau_a=tau, tau_b=tau, lse_mode=False, **steps).matrix

    return lambda: np.asarray(plan(a, b, cost))


def _by_pot(
    method: str, a: np.ndarray, b: np.ndarray, cost: np.ndarray, relaxation: float, count: int
) -> Callable[[], np.ndarray]:
    import ot

    options = {"c": np.ones_like(cost), "numItermax": count, "stopThr": 0}
    return partial(ot.sinkhorn_unbalanced, a, b, cost, _REG, relaxation, method, **options)


def unbalanced(data: Path | None) -> Iterator[Row]:
    """A peer gets the fewest steps, to a fifth, that bring its plan within 1e-8 of the truth."""
    warnings.simplefilter("ignore", UserWarning)  # POT is stopped by its count of iterations
    a, b, cost = _problem(2000)
    peers = {
        "`ot.sinkhorn_unbalanced`": partial(_by_pot, "sinkhorn"),
        "`ot.sinkhorn_unbalanced`, translation invariant,": partial(
            _by_pot, "sinkhorn_translation_invariant"
        ),
        "OTT-JAX": _by_ott,
    }
    for relaxation in (1.0, 0.1):
        best = bc.UnbalancedTransport(_REG, relaxation, tol=1e-13).solve(a, b, cost=cost).plan
        solver = bc.UnbalancedTransport(_REG, relaxation)
        ours, result = timed(partial(solver.solve, a, b, cost=cost))
        assert np.abs(result.plan - best).sum() <= 1e-8
        variants = {}
        for name, peer in peers.items():
            count, error = 50, np.inf
            while error > 1e-8:
                count = int(count * (2 if error > 1e-4 else 1.2))
                variants[name] = peer(a, b, cost, relaxation, count)
                error = np.abs(variants[name]() - best).sum()
        name, theirs, _ = best_of(variants)
        case = f"unbalanced, 2000 x 2000, reg {_REG}, relaxation {relaxation:g}"
        yield race(case, ours, name, theirs)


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
