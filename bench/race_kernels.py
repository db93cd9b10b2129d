"""The hot kernels against this machine's limits, per SIMD level and thread count."""

import os
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

import barycentra as bc
from barycentra._runtime.native import kernels
from barycentra._solvers.grid import Lattice
from barycentra._solvers.hub import PointSets
from harness import Row, duration, in_fresh_process, timed
from rehearsal import THREADS, scaling

SIDE = 1024
# What one call does, in flops or in bytes that must cross the memory bus.
WORK = {
    "block factorisation, N=4, m=600": (None, ""),
    "separable log-convolution, 1024 x 1024": (4.0 * SIDE**3, "flops"),
    "tuple scan, 1e8 planar tuples": (4e8, "flops"),
    "dense sweep, 4000 x 4000": (8 * 4000.0**2, "bytes"),
    "c-transform, 1024 x 1024": (32.0 * SIDE**2, "bytes"),
    "pushforward, 1024 x 1024": (72.0 * SIDE**2, "bytes"),
    "network simplex, 1000 x 1000": (None, ""),
    "box search, d=3, n=200, k=30": (None, ""),
    "ten relaxation steps from the start, d=n=k=25": (None, ""),
}


def _calls(threads: int) -> Iterator[Callable[[], Any]]:
    random = np.random.default_rng(0)
    costs, even = (
        [bc.Cost().matrix(*random.random((2, 600, 3))) for _ in range(4)],
        np.full(600, 1 / 600),
    )
    arguments = (
        costs,
        [even] * 4,
        np.ones(4),
        np.zeros(4, int),
        np.empty(0),
        threads,
        4,
        1e-3,
        False,
    )
    yield partial(kernels.InteriorPoint(*arguments).factor, 1e-12)
    image = random.random((SIDE, SIDE))
    yield partial(kernels.log_convolve, image, [-200 * np.linspace(0, 1, SIDE) ** 2] * 2, threads)

    def sets(dimension: int, size: int, count: int) -> Any:
        points, weights = random.normal(size=(count * size, dimension)), np.full(count, 1 / count)
        return PointSets(points, np.full(count, size), weights).priced(np.zeros(count * size))

    yield partial(kernels.scan_tuples, sets(2, 10, 8), 8, np.inf, np.inf, threads)
    engine, ones = (
        kernels.Kernels([kernels.CostRows(random.random((4000, 4000)))], threads),
        np.ones(4000),
    )
    engine.rebuild(ones, 1.0, 40 * ones)
    yield partial(engine.transport, ones, ones, ones)
    lattice, wave = Lattice((SIDE, SIDE), (1.0, 1.0), threads), np.sin(np.arange(SIDE) / 100)
    potential = 2000 * np.outer(wave, wave)[None]
    yield partial(lattice.transform, potential)
    yield partial(
        lattice.push, potential, random.random(potential.shape), *np.empty((2, *potential.shape))
    )
    yield partial(
        bc.Transport(threads=threads).solve,
        ones[:1000],
        ones[:1000],
        cost=bc.Cost().matrix(*random.random((2, 1000, 2))),
    )
    yield partial(sets(3, 200, 30).search, 10.0, 1e-12, 0.0, np.inf, 2**62, threads)
    hub = sets(25, 25, 25)
    yield lambda: kernels.Relaxation(hub, np.inf, False, threads).advance(10)


def measure() -> dict[str, Any]:
    times = {name: timed(call, 3, 0.3)[0] for name, call in zip(WORK, _calls(2), strict=True)}
    return times | bc.build_info()


def hot_kernels(data: Path | None) -> Iterator[Row]:
    square = np.random.default_rng(0).random((4000, 4000))
    part = np.ascontiguousarray(square[:1500, :1500])
    limits = {
        "flops": 2 * 1500**3 / timed(lambda: part @ part)[0],
        "bytes": square.nbytes / timed(partial(np.dot, square, np.ones(4000)))[0],
    }
    reference = (
        f"{limits['flops'] / 1e9:.0f} Gflop/s in a product, {limits['bytes'] / 1e9:.0f} GB/s "
        f"in a read"
    )
    yield Row("this machine, by NumPy", "", reference)
    capped = [
        in_fresh_process(measure, env=os.environ | {"BARYCENTRA_SIMD": level})
        for level in ("baseline", "avx2", "avx512")
    ]
    runs = {run["simd"]: run for run in capped}
    *narrower, widest = runs
    by_threads = zip(_calls(1), _calls(2), _calls(THREADS), strict=True)
    for (name, (amount, unit)), calls in zip(WORK.items(), by_threads, strict=True):
        seconds = runs[widest][name]
        share = f"{amount / seconds / limits[unit]:.0%} of the {unit} limit" if amount else ""
        gains = [f"{runs[level][name] / seconds:.2f}x over {level}" for level in narrower]
        yield Row(name, duration(seconds), share, ", ".join([*gains, scaling(*calls)[2]]))


CASES = [hot_kernels]
