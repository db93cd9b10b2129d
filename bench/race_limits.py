"""How long solves that cannot finish take to stop. The allowance is a tenth plus a second."""

import time
import warnings
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import numpy as np

import barycentra as bc
from harness import Row, duration

Job = Callable[..., bc.Result]


def _jobs() -> Iterator[tuple[str, Job]]:
    random = np.random.default_rng(0)

    def clouds(count: int, atoms: int, dimension: int = 2) -> list[bc.Measure]:
        return [bc.Measure(random.normal(k, 1 + k, (atoms, dimension))) for k in range(count)]

    def blobs(count: int, shape: tuple[int, ...]) -> list[bc.Density]:
        axes = np.meshgrid(*[np.linspace(-1, 1, n) for n in shape], sparse=True)
        centres = random.uniform(-0.3, 0.3, (count, len(shape)))
        return [
            bc.Density(
                sum(np.abs(x - c) ** (1 + k % 2) for x, c in zip(axes, at, strict=True)) < 0.4
            )
            for k, at in enumerate(centres)
        ]

    bins = np.linspace(0, 1, 4000)
    curves = [bc.Density(np.exp(-(((bins - c) / 0.1) ** 2))) for c in random.random(20)]
    yield (
        "ball center, five samples of 100,000 numbers",
        partial(bc.ball_center, clouds(5, 100_000, 1)),
    )
    yield "ball center, 20 curves of 4,000 bins", partial(bc.ball_center, curves)
    yield "transport, 300,000 points a side", partial(bc.transport, *clouds(2, 300_000))
    yield (
        "entropic transport, 12,000 points a side",
        partial(bc.transport, *clouds(2, 12_000), reg=0.01),
    )
    pair = [bc.Measure(points) for points in random.random((2, 300_000, 2))]
    yield (
        "transport with a cutoff, 300,000 points a side",
        partial(bc.transport, *pair, cutoff=0.006),
    )
    yield "the same, entropic", partial(bc.transport, *pair, cutoff=0.006, reg=1e-5)
    yield "the same, unbalanced", partial(bc.transport, *pair, cutoff=0.006, reg=1e-5, relaxation=1)
    yield "partial transport, 300,000 points a side", partial(bc.transport, *pair, mass=0.9)
    inputs = clouds(8, 3000)
    yield (
        "entropic barycenter, 8 x 3,000 points",
        partial(bc.barycenter, inputs, support=inputs[3], reg=0.01),
    )
    inputs = clouds(5, 600)
    yield (
        "supervised barycenter, 5 x 600 points",
        partial(bc.barycenter, inputs, support=inputs[2], penalty=100),
    )
    yield (
        "exact barycenter, 20 x 400 points",
        partial(bc.barycenter, clouds(20, 400), method="exact"),
    )
    yield "barycenter, 6 volumes of 256^3", partial(bc.barycenter, blobs(6, (256,) * 3))
    yield (
        "entropic barycenter, 4 images of 2048 x 2048",
        partial(bc.barycenter, blobs(4, (2048,) * 2), reg=2000),
    )
    sets = random.normal(size=(70, 70, 70))
    yield "hub, d=n=k=70", lambda **options: bc.CheapestHub(**options).solve(sets)


def time_limits(data: Path | None) -> Iterator[Row]:
    warnings.simplefilter("ignore", bc.ConvergenceWarning)
    for case, job in _jobs():
        times = []
        for limit in (1, 10):
            start = time.perf_counter()
            result = job(time_limit=limit)
            times.append(duration(time.perf_counter() - start))
        gap = "" if result.gap is None else f", gap {result.gap:.2g}"
        yield Row(
            case,
            " / ".join(times),
            "limits of 1 s / 10 s",
            f"{result.status}, value {result.value:.4g}{gap}",
        )


CASES = [time_limits]
