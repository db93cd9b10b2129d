"""Entropic and supervised solvers against POT. Points are uniform in the unit square."""

import warnings
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

import barycentra as bc
from barycentra._costs.matrices import held
from barycentra._costs.pairs import PointPairs, spatial_order
from barycentra._costs.public import SQUARED_EUCLIDEAN
from barycentra._runtime.native import kernels
from datasets import shapes, skipped
from harness import Row, duration, in_fresh_process, race, require_close, timed


def _clouds(size: int) -> tuple[np.ndarray, np.ndarray, float]:
    """Two clouds, and the cutoff that leaves each point about 30 neighbours."""
    x, y = np.random.default_rng(0).random((2, size, 2))
    return x, y, (30 / np.pi / size) ** 0.5


def sinkhorn(data: Path | None) -> Iterator[Row]:
    import ot

    masses, cost = np.full(2000, 1 / 2000), bc.Cost().matrix(*_clouds(2000)[:2])
    for reg, method in (
        (1e-3, "sinkhorn"),
        (1e-2, "sinkhorn"),
        (1e-2, "sinkhorn_log"),
    ):
        ours, result = timed(partial(bc.SupervisedTransport(reg).solve, masses, masses, cost=cost))
        peer, plan = timed(partial(ot.sinkhorn, masses, masses, cost, reg, method, 10**6, 1e-8))
        require_close(result.value, float((plan * cost).sum()), 1e-5)
        assert np.linalg.norm(result.plan.sum(0) - masses) <= 1e-8
        yield race(f"2000 x 2000, reg {reg:g}", ours, f"`ot.{method}`", peer)


def _sweep_seconds(cost: Any, reg: float) -> float:
    engine, (rows, columns) = kernels.Kernels([held(cost)], 2), cost.shape
    engine.rebuild(np.zeros(columns), reg, np.full(columns, 40.0))
    sweep = partial(engine.transport, np.ones(columns), np.ones(rows), np.full(rows, np.inf))
    return timed(sweep)[0]


def sweeps(data: Path | None) -> Iterator[Row]:
    cost = bc.Cost().matrix(*_clouds(4000)[:2])
    ours, read = _sweep_seconds(cost, 1.0), timed(partial(np.dot, cost, np.ones(4000)))[0]
    reference = f"NumPy's matrix-vector product {duration(read)}"
    yield Row(
        "one dense sweep, 4000 x 4000", duration(ours), reference, f"{ours / read:.2f}x its time"
    )
    runs = [in_fresh_process(measure_sparse_sweep, size) for size in (200_000, 2_000_000)]
    yield Row(
        "one sparse sweep, 200,000 / 2 million points a side",
        " / ".join(f"{run['seconds'] / run['pairs'] * 1e9:.2f}" for run in runs) + " ns per pair",
        outcome=" / ".join(f"{run['peak'] / run['pairs']:.0f}" for run in runs)
        + " bytes per pair, with the search",
    )


def measure_sparse_sweep(size: int) -> dict[str, Any]:
    x, y, cutoff = _clouds(size)
    x, y = (points[spatial_order(SQUARED_EUCLIDEAN, points)] for points in (x, y))
    cost = PointPairs(SQUARED_EUCLIDEAN, x, y, cutoff=cutoff).stored()
    return {"seconds": _sweep_seconds(cost, cutoff**2 / 5), "pairs": cost.nnz}


def measure_large(size: int) -> dict[str, Any]:
    x, y, cutoff = _clouds(size)
    result = bc.transport(bc.Measure(x), bc.Measure(y), cutoff=cutoff, reg=cutoff**2 / 5)
    return {"seconds": result.seconds, "converged": result.converged, "moved": result.transported}


def large(data: Path | None) -> Iterator[Row]:
    run = in_fresh_process(measure_large, 200_000)
    assert run["converged"]
    yield Row(
        "200,000 points a side, 30 neighbours each, reg = cutoff^2 / 5 (one run)",
        f"{duration(run['seconds'])}, {run['peak'] / 1e9:.2f} GB",
        outcome=f"{run['moved']:.2%} of the mass moves",
    )


def _residual_of(images: np.ndarray, center: np.ndarray, debiased: bool) -> float:
    """What `tol` measures, for a given barycenter with the best potentials for it."""
    x = np.linspace(0, 1, images.shape[1])
    kernel, center = np.exp(-np.square(x[:, None] - x) / 5e-3), center / center.sum()
    v, d = images.copy(), np.ones_like(center)
    for _ in range(1500):
        v = images / (kernel @ (center / (kernel @ v @ kernel)) @ kernel)
    for _ in range(60 * debiased):
        d = np.sqrt(d * center / (kernel @ d @ kernel))
    wanted = d * np.exp(np.log(kernel @ v @ kernel).mean(0))
    return float(np.abs(wanted / wanted.sum() - center).sum())


def convolutional(data: Path | None) -> Iterator[Row]:
    """POT runs a fixed number of sweeps; we run until our answer's own residual is no larger."""
    if data is None:
        yield skipped("entropic barycenter, four shapes")
        return
    import ot

    warnings.simplefilter("ignore")  # POT's runs are cut at a fixed length
    images = np.array([density.values / density.values.sum() for density in shapes(data, 256)])
    inputs = [bc.Density(image, 1 / 255) for image in images]
    for debiased, iterations in ((False, 200), (True, 100)):
        name = "convolutional_barycenter2d" + "_debiased" * debiased
        peer, theirs = timed(
            partial(getattr(ot.bregman, name), images, 5e-3, numItermax=iterations, stopThr=0), 1
        )
        residual = tol = _residual_of(images, theirs, debiased)
        while True:
            ours, result = timed(
                partial(bc.EntropicBarycenter(5e-3, debiased, tol=tol).solve, inputs)
            )
            if (reached := _residual_of(images, result.barycenter.values, debiased)) <= residual:
                break
            tol *= 0.8 * residual / reached
        case = (
            f"{'debiased' if debiased else 'entropic'} barycenter, four shapes, 256 x 256, reg 5e-3"
        )
        yield race(
            f"{case}, to residual {residual:.0e}", ours, f"POT, {iterations} iterations,", peer
        )
    result = bc.EntropicBarycenter(5e-3, True).solve(inputs)
    assert result.converged
    yield Row(
        "the same, to the default residual of 1e-6 (one run)",
        f"{duration(result.seconds)}, {result.iterations} iterations",
    )
    rates = []
    for size in (256, 1024):
        history = bc.EntropicBarycenter(5e-3, max_iter=8).solve(shapes(data, size)).history
        rates.append(np.median(np.diff([record.seconds for record in history])))
    outcome = f"{rates[1] / rates[0]:.0f}x for 64x the flops"
    yield Row(
        "its iteration at 1024 x 1024",
        duration(rates[1]),
        f"at 256 x 256 {duration(rates[0])}",
        outcome,
    )


def colours(data: Path | None) -> Iterator[Row]:
    if data is None:
        yield skipped("colour transfer")
        return
    from PIL import Image

    photos = [
        np.asarray(Image.open(data / f"photos/ocean_{name}.jpg").resize((4000, 3000)))
        for name in ("day", "sunset")
    ]
    seconds = timed(partial(bc.transfer_colors, *photos, cutoff=0.3))[0]
    yield Row("colour transfer, 12 megapixels, cutoff 0.3", duration(seconds))


def tissue(data: Path | None) -> Iterator[Row]:
    """Neighbouring slices: the cost compares gene expression, and the cutoff limits the
    distance."""
    if data is None:
        yield skipped("tissue slices")
        return
    slices = np.load(data / "tissue/slices.npz")
    spots = [bc.Measure(slices[f"xy_{k}"] - slices[f"xy_{k}"].mean(0)) for k in range(1, 5)]
    counts = [slices[f"counts_{k}"] for k in range(1, 5)]
    profiles = [np.sqrt(c / c.sum(1, keepdims=True)) for c in counts]
    costs = [bc.Cost().matrix(profiles[k], profiles[k + 1]) for k in range(3)]
    for reg in (0, 0.01):
        solver = bc.SupervisedTransport(reg)
        seconds, results = timed(
            lambda s=solver: [
                s.solve(*spots[k : k + 2], cost=costs[k], cutoff=1.5) for k in range(3)
            ]
        )
        moved = ", ".join(f"{result.transported:.1%}" for result in results)
        yield Row(
            f"three pairs of tissue slices, cutoff 1.5 spots, reg {reg:g}",
            duration(seconds),
            outcome=f"{moved} moves",
        )


CASES = [sinkhorn, sweeps, large, convolutional, colours, tissue]
