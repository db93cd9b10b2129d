"""Averages and transport on surfaces, on the globe and along a grid's edges.

Times include the search for paths. The peers' averages are scored by exact transport. LEMON is
given the grid's graph, and returns no plan. OTT-JAX's `Graph` applies only one triangular factor of
its diffusion in each step, and comes near the optimum at no `t` from 0.1 to 10.
"""

import functools
import itertools
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

import barycentra as bc
import datasets
from harness import (
    Row,
    best_of,
    duration,
    in_fresh_process,
    in_transforms,
    peak_bytes,
    race,
    require_close,
    timed,
)

_MOST_VERIFIED = 11_000  # nodes; SciPy's rows for more do not fit in the checker's gigabyte
_SAMPLED = 20  # rows of each plan, where those are more


def _check_by_samples(result: bc.BarycenterResult, cost: bc.GraphCost) -> None:
    """Some rows' potentials against SciPy's paths."""
    from scipy.sparse.csgraph import dijkstra

    rows = np.random.default_rng(0).choice(cost.edges.shape[0], _SAMPLED)
    costs = dijkstra(cost.edges, indices=rows) ** cost.power
    if any((f[rows, None] + g > costs + 1e-9).any() for f, g in result.potentials):
        raise AssertionError("the potentials are not feasible")


def on_cortex(halvings: int, power: float, threshold: float) -> dict[str, Any]:
    vertices, faces, maps = datasets.cortex(halvings, threshold)

    def solve() -> tuple[bc.GraphCost, bc.BarycenterResult]:
        cost = bc.GraphCost.from_mesh(vertices, faces, power)
        return cost, bc.barycenter(maps, cost=cost, tol=1e-4)

    seconds, (cost, result) = timed(solve, 1 if halvings else 3)
    memory = peak_bytes()
    if len(vertices) > _MOST_VERIFIED:
        _check_by_samples(result, cost)
    if result.status != "optimal" or not (halvings or bc.verify(result, maps, cost=cost)):
        raise AssertionError(f"{result} is not proven")
    return {"seconds": seconds, "memory": memory, "value": result.value, "gap": result.gap}


def on_globe() -> dict[str, Any]:
    fields, cost = datasets.global_rain(10), bc.Cost("haversine")
    seconds, result = timed(lambda: bc.barycenter(fields, cost=cost), 1)
    memory = peak_bytes()
    if result.status != "optimal" or not bc.verify(result, fields, cost=cost):
        raise AssertionError(f"{result} is not proven")
    return {"seconds": seconds, "memory": memory, "value": result.value, "gap": result.gap}


def _row(case: str, found: dict[str, Any]) -> Row:
    outcome = f"value {found['value']:.7g}, gap {found['gap']:.0e}"
    return in_transforms(case, found["seconds"], f", {found['memory'] / 1e6:.0f} MB", outcome)


def cortex(data: Path | None) -> Iterator[Row]:
    for power, threshold in itertools.product((2, 1), (0, 0.3)):
        case = f"16 maps on a cortex of 10,242 vertices, power {power}" + ", thresholded" * bool(
            threshold
        )
        yield _row(case, in_fresh_process(on_cortex, 0, power, threshold))


def finer(data: Path | None) -> Iterator[Row]:
    yield _row("on 40,962 vertices, power 2", in_fresh_process(on_cortex, 1, 2, 0))
    yield _row("on 163,842 vertices, power 1", in_fresh_process(on_cortex, 2, 1, 0))


def globe(data: Path | None) -> Iterator[Row]:
    yield _row("ten global fields at 1 degree, haversine", in_fresh_process(on_globe))


def _lemon(excess: np.ndarray, tails: np.ndarray, heads: np.ndarray) -> float:
    import pylmcf

    graph = pylmcf.Graph(excess.size, tails, heads)
    graph.set_node_supply(excess.ravel())
    graph.set_edge_costs(np.ones(len(tails), np.int64))
    graph.set_edge_capacities(np.full(len(tails), np.abs(excess).sum()))
    graph.solve()
    return float(graph.total_cost())


def cityblock(data: Path | None) -> Iterator[Row]:
    """LEMON gets its graph for free."""
    if data is None:
        yield datasets.skipped("cityblock distance on DOTmark")
        return
    for side, kind in itertools.product((128, 256), datasets.DOTMARK):
        a, b = np.load(data / "dotmark" / f"{kind}.npz")[f"side{side}"].astype(np.int64)
        line = sparse.diags_array([np.ones(side - 1)] * 2, offsets=[1, -1])
        ends = (
            part.astype(np.int64)
            for part in sparse.kronsum(line, line, "csr").sorted_indices().nonzero()
        )
        theirs, value = timed(functools.partial(_lemon, a - b, *ends))
        solve = functools.partial(
            bc.transport, bc.Density(a), bc.Density(b), cost=bc.Cost("cityblock", 1)
        )
        ours, result = timed(solve)
        require_close(result.value, value, 1e-10)
        yield race(f"cityblock distance, {kind} {side} x {side}", ours, "LEMON", theirs)


def _small_cortex(power: float, count: int) -> tuple[bc.GraphCost, np.ndarray]:
    """The first 2,562 vertices of fsaverage are its coarser surface."""
    from nilearn.datasets import load_fsaverage
    from scipy.spatial import ConvexHull

    vertices, _, maps = datasets.cortex(0)
    sphere = load_fsaverage("fsaverage5")["sphere"].parts["left"].coordinates[:2562]
    maps = maps[:count, :2562]
    cost = bc.GraphCost.from_mesh(vertices[:2562], ConvexHull(sphere).simplices, power)
    return cost, maps / maps.sum(1, keepdims=True)


def _score(center: np.ndarray, maps: np.ndarray, cost: bc.GraphCost) -> float:
    center = np.nan_to_num(np.asarray(center, float), posinf=0).clip(0)
    if not center.any():
        return np.inf
    return float(np.mean([bc.transport(center / center.sum(), a, cost=cost).value for a in maps]))


def flows(data: Path | None) -> Iterator[Row]:
    for count in (4, 8):
        cost, maps = _small_cortex(1, count)
        arcs, size = cost.edges.tocoo(), maps.shape[1]
        ends = np.r_[arcs.row, arcs.col], np.tile(np.arange(arcs.nnz), 2)
        divergence = sparse.csr_array((np.repeat([1.0, -1.0], arcs.nnz), ends))
        rows = [
            sparse.block_diag([divergence] * count),
            -sparse.vstack([sparse.eye_array(size)] * count),
        ]
        prices = np.r_[np.tile(arcs.data / count, count), np.zeros(size)]
        program = functools.partial(
            linprog, prices, A_eq=sparse.hstack(rows), b_eq=-size * maps.ravel()
        )
        methods = {
            "HiGHS simplex": functools.partial(
                program, method="highs-ds", options={"time_limit": 200}
            ),
            "HiGHS interior point": functools.partial(
                program, method="highs-ipm", options={"ipm_optimality_tolerance": 1e-4}
            ),
        }
        name, theirs, answer = best_of(methods)
        ours, result = timed(functools.partial(bc.barycenter, maps, cost=cost, tol=1e-4))
        require_close(
            _score(result.barycenter.masses, maps, cost), _score(answer.x[-size:], maps, cost), 1e-4
        )
        yield race(f"{count} maps on 2,562 vertices, power 1, as flows", ours, name, theirs)


def heat_kernels(data: Path | None) -> Iterator[Row]:
    """These never come near the exact cost, so each row has its best time of diffusion. Compiling
    is not timed."""
    import jax
    from jax.experimental.sparse import BCOO
    from ott.geometry import geodesic, graph
    from ott.problems.linear.barycenter_problem import FixedBarycenterProblem
    from ott.solvers.linear.discrete_barycenter import FixedBarycenter

    jax.config.update("jax_enable_x64", True)
    cost, maps = _small_cortex(2, 4)
    ours, result = timed(lambda: bc.barycenter(maps, cost=cost, tol=1e-4))
    exact, weights = _score(result.barycenter.masses, maps, cost), cost.edges.copy()
    weights.data = (np.median(weights.data) / weights.data) ** 2
    solver = FixedBarycenter(threshold=1e-2, lse_mode=False, max_iterations=100)
    geometries = {
        "`Graph`": lambda t: graph.Graph.from_graph(
            jax.numpy.asarray(weights.toarray()), t, n_steps=4
        ),
        "`Geodesic`": lambda t: geodesic.Geodesic.from_graph(
            BCOO.from_scipy_sparse(weights), t, order=30
        ),
    }

    def solve(name: str, t: float) -> np.ndarray:
        problem = FixedBarycenterProblem(geometries[name](t), jax.numpy.asarray(maps))
        return np.asarray(solver(problem, jax.numpy.zeros(maps.shape)).histogram)

    for name in geometries:
        scores = {t: _score(solve(name, t), maps, cost) for t in (0.1, 0.3, 1.0, 3.0, 10.0)}
        best = min(scores, key=scores.__getitem__)
        theirs = timed(functools.partial(solve, name, best))[0]
        outcome = f"{theirs / ours:.3g}x, and its answer costs {scores[best] / exact - 1:.1%} more"
        reference = f"OTT-JAX {name}, t={best:g}, {duration(theirs)}"
        yield Row("4 maps on 2,562 vertices, power 2", duration(ours), reference, outcome)


CASES = [cortex, finer, globe, cityblock, flows, heat_kernels]
