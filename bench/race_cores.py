"""What a second core gains for each family, and what would limit the gain of sixteen.

The gain is measured. The two shares come from a run that is divided for 16 threads, but takes its
tasks in turn on one: the serial share is outside all parallel regions, and the other is the sum of
each region's longest task. Sixteen cores can gain at most one over their sum. Time in BLAS and
LAPACK counts as serial, a task on a Python thread counts as parallel even while it holds the
interpreter's lock, and the memory's bandwidth is left out.
"""

import warnings
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

import barycentra as bc
import datasets
from harness import Row, duration
from race_fixed import problem
from race_hub import normal
from rehearsal import THREADS, scaling


def _row(case: str, function: Callable[..., Any], *arguments: Any, **options: Any) -> Row:
    def solve(threads: int) -> None:
        assert function(*arguments, **options, threads=threads).converged

    warnings.simplefilter("ignore", bc.SlowSolveWarning)
    one, two, outcome = scaling(*(partial(solve, threads) for threads in (1, 2, THREADS)))
    return Row(case, duration(two), f"one thread {duration(one)}", outcome)


def grids(data: Path | None) -> Iterator[Row]:
    if data is not None:
        yield _row("grid: four shapes, 1024 x 1024", bc.barycenter, datasets.shapes(data, 1024))
    spots = [bc.Density(datasets.pictures.spots(seed, 256)) for seed in range(4)]
    yield _row("grid: four images of spots, 256 x 256", bc.barycenter, spots)
    yield _row("grid: ball center of 700 faces", bc.ball_center, datasets.faces(700))


def supports(data: Path | None) -> Iterator[Row]:
    photographs, maps = datasets.photographs(256), datasets.activations(16)
    case = "support: four photographs, 256 x 256"
    yield _row(case, bc.barycenter, photographs, method="fixed", tol=1e-4)
    case = "support: 16 maps on a sphere"
    yield _row(case, bc.barycenter, maps, method="fixed", cost=bc.Cost("haversine"), tol=1e-4)
    inputs, support = problem(10, 1000, 1000)
    yield _row("support: ball center, N=10, m=1000", bc.ball_center, inputs, support=support)


def free_supports(data: Path | None) -> Iterator[Row]:
    if data is not None:
        surfaces = [bc.Measure(x) for x in datasets.surfaces(data, 2048)]
        yield _row("free support: four surfaces, 2,048 points each", bc.barycenter, surfaces)
    clouds = [bc.Measure(x) for x in datasets.outlines(100, 3000)]
    yield _row("free support: 100 clouds of 3,000 points", bc.barycenter, clouds, tol=5e-4)


def kernels(data: Path | None) -> Iterator[Row]:
    cells = map(bc.Measure, datasets.cells(10_000))
    yield _row("kernel: 10,000 cells a side", bc.transport, *cells, reg=0.05, tol=1e-3)
    squares = map(bc.Measure, np.random.default_rng(0).random((2, 4000, 2)))
    yield _row("kernel: 4,000 planar points a side, `reg=0.001`", bc.transport, *squares, reg=1e-3)
    maps, globe = datasets.activations(16), bc.Cost("haversine")
    case = "kernel: 16 maps on a sphere, `reg=0.001`"
    yield _row(case, bc.barycenter, maps, cost=globe, reg=1e-3, tol=1e-4)


def others(data: Path | None) -> Iterator[Row]:
    random = np.random.default_rng(0)
    square, blob = random.random((20_000, 2)), random.normal(size=(20_000, 2))
    case = "transport: 20,000 planar points a side"
    yield _row(case, bc.transport, bc.Measure(square), bc.Measure(blob))
    case = "transport: 5,000 cells a side in 50 dimensions"
    yield _row(case, bc.transport, *map(bc.Measure, datasets.cells(5000)))
    clouds = list(map(bc.Measure, random.random((10, 50, 2))))
    yield _row("exact free support: 10 inputs of 50 points", bc.barycenter, clouds, method="exact")
    for case, sets in (("d=3, n=1000, k=100", (3, 1000, 100)), ("d=n=k=25", (25, 25, 25))):
        yield _row(
            f"hub: {case}",
            lambda sets, threads: bc.CheapestHub(threads=threads).solve(sets),
            normal(*sets),
        )
    samples = [bc.Measure(random.gamma(1 + k, size=10**6)) for k in range(5)]
    yield _row("line: five samples of a million numbers", bc.barycenter, samples)


CASES = [grids, supports, free_supports, kernels, others]
