"""Time and memory against size, through the three functions and the estimators."""

import warnings
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

import barycentra as bc
import datasets
from harness import Row, duration, in_fresh_process, timed

_ONCE = 4.0  # seconds, beyond which a solve is not repeated
Work = Callable[[], Any]


@dataclass(frozen=True)
class Series:
    """`prepare` makes the inputs of one size, and returns the call that is timed."""

    name: str
    size: str  # in words, for a number n
    prepare: Callable[[int, Path], Work]
    sizes: tuple[int, ...]
    power: int = 1  # n to this power is the number of points or cells


def _exact(solve: Callable[..., Any], side: int, data: Path) -> Work:
    return partial(solve, datasets.photographs(side), method="fixed", tol=1e-4)


def _on_cortex(power: float, count: int, data: Path) -> Work:
    vertices, faces, maps = datasets.cortex({10_242: 0, 40_962: 1, 163_842: 2}[count])
    return lambda: bc.barycenter(
        maps, cost=bc.GraphCost.from_mesh(vertices, faces, power), tol=1e-4
    )


def _shapes(solve: Callable[..., Any], side: int, data: Path) -> Work:
    return partial(solve, datasets.shapes(data, side), method="grid")


def _spots(side: int, data: Path) -> Work:
    images = [bc.Density(datasets.pictures.spots(seed, side)) for seed in range(4)]
    return partial(bc.barycenter, images, method="grid")


def _volumes(side: int, data: Path) -> Work:
    return partial(bc.barycenter, list(map(bc.Density, datasets.solids(side))), method="grid")


def _outlines(count: int, data: Path) -> Work:
    return partial(
        bc.barycenter, list(map(bc.Measure, datasets.outlines(4, count))), method="exact"
    )


def _surfaces(count: int, data: Path) -> Work:
    clouds = list(map(bc.Measure, datasets.surfaces(data, count)))
    return partial(bc.barycenter, clouds, method="free", tol=1e-3)


def _samples(count: int, data: Path) -> Work:
    random = np.random.default_rng(0)
    return partial(bc.barycenter, [bc.Measure(random.gamma(1 + k, 1, count)) for k in range(5)])


def _normal(count: int, data: Path, dimension: int = 2, **options: float) -> Work:
    x, y = np.random.default_rng(0).normal(size=(2, count, dimension))
    return partial(bc.transport, bc.Measure(x), bc.Measure(y + 0.5), **options)


def _photographs(side: int, data: Path) -> Work:
    return partial(bc.transport, *datasets.photographs(side)[:2], method="exact", normalize=True)


def _covariances(solve: Callable[..., Any], order: int, data: Path) -> Work:
    samples = np.random.default_rng(0).normal(size=(50, order, 2 * order))
    return partial(solve, [bc.Gaussian(0, np.cov(sample)) for sample in samples])


def _loss(count: int, data: Path) -> Work:
    import torch

    from barycentra.torch import transport_cost

    x, y = (torch.tensor(side, requires_grad=True) for side in datasets.batch(count, 3072, 0))
    return lambda: torch.autograd.grad(transport_cost(x, y.detach()), x)


def _digits(clusters: bool, count: int, data: Path) -> Work:
    from barycentra.sklearn import DistributionKMeans, TangentEmbedding

    digits = list(map(bc.Density, datasets.mnist()[0][:: 5000 // count]))
    if clusters:
        return partial(DistributionKMeans(10, random_state=0, progress=False).fit, digits)
    return partial(TangentEmbedding(progress=False).fit_transform, digits)


_SQUARE, _SIDE, _EACH = "{n} x {n}", "{n:,} points a side", "{n:,} points each"
_MESH, _ORDER, _MANY = "{n:,} vertices", "order {n}", "{n:,} inputs"
_FEW, _DOUBLING = (1000, 2500, 8000, 20_000), (128, 256, 512, 1024, 2048)
SERIES = {
    "supports": [
        Series(
            "exact barycenter of four photographs",
            _SQUARE,
            partial(_exact, bc.barycenter),
            (32, 64, 128, 256, 512),
            2,
        ),
        Series(
            "exact ball center of four photographs",
            _SQUARE,
            partial(_exact, bc.ball_center),
            (32, 64, 128, 256),
            2,
        ),
        Series(
            "exact barycenter of 16 brain maps", _MESH, partial(_on_cortex, 2), (10_242, 40_962)
        ),
        Series("the same at power 1", _MESH, partial(_on_cortex, 1), (10_242, 40_962, 163_842)),
    ],
    "grids": [
        Series(
            "sharp barycenter of four shapes",
            _SQUARE,
            partial(_shapes, bc.barycenter),
            _DOUBLING,
            2,
        ),
        Series(
            "sharp ball center of four shapes",
            _SQUARE,
            partial(_shapes, bc.ball_center),
            _DOUBLING,
            2,
        ),
        Series("barycenter of four images of spots", _SQUARE, _spots, _DOUBLING[:4], 2),
        Series(
            "barycenter of a ball and a cube", "{n} x {n} x {n}", _volumes, (32, 64, 128, 200), 3
        ),
    ],
    "clouds": [
        Series("global barycenter of four planar clouds", _EACH, _outlines, (20, 60, 200, 600)),
        Series("local barycenter of four 3D shapes", _EACH, _surfaces, (300, *_FEW)),
        Series(
            "barycenter of five samples on a line", _EACH, _samples, (10**3, 10**4, 10**5, 10**6)
        ),
    ],
    "transport": [
        Series("in the plane", _SIDE, _normal, (10**3, 10**4, 10**5, 10**6)),
        Series("in 50 dimensions", _SIDE, partial(_normal, dimension=50), _FEW),
        Series("between two photographs", _SQUARE, _photographs, (32, 64, 128, 256, 512), 2),
    ],
    "regularised": [
        Series("transport with `reg=0.01`", _SIDE, partial(_normal, reg=0.01), _FEW),
        Series(
            "the same with `relaxation=1`", _SIDE, partial(_normal, reg=0.01, relaxation=1), _FEW
        ),
        Series("exact, with `mass=0.8`", _SIDE, partial(_normal, mass=0.8), _FEW),
        Series("exact, with `cutoff=0.3`", _SIDE, partial(_normal, cutoff=0.3), _FEW),
    ],
    "gaussians": [
        Series(
            "barycenter of 50 random covariances",
            _ORDER,
            partial(_covariances, bc.barycenter),
            (8, 24, 64, 256),
        ),
        Series(
            "ball center of 50 random covariances",
            _ORDER,
            partial(_covariances, bc.ball_center),
            (8, 24, 64, 256),
        ),
    ],
    "learning": [
        Series("loss and gradient in 3,072 dimensions", _SIDE, _loss, (*_DOUBLING, 4096)),
        Series("tangent rows of MNIST digits", _MANY, partial(_digits, False), (250, 1000, 5000)),
        Series("ten clusters of MNIST digits", _MANY, partial(_digits, True), (250, 1000, 5000)),
    ],
}


def _discarding(work: Work) -> None:
    """An answer that is kept through the next run would count in its memory."""
    work()


def measure(family: str, index: int, size: int, data: str) -> dict[str, Any]:
    warnings.simplefilter("ignore", bc.SlowSolveWarning)
    warnings.simplefilter("error", bc.ConvergenceWarning)
    work = SERIES[family][index].prepare(size, Path(data))
    seconds = timed(work, 1, 0)[0]
    return {"seconds": seconds if seconds > _ONCE else timed(partial(_discarding, work))[0]}


def curve(family: str, index: int, data: Path) -> list[dict[str, Any]]:
    """The seconds and the peak memory at each size, each from a process of its own."""
    sizes = SERIES[family][index].sizes
    return [in_fresh_process(measure, family, index, size, str(data)) for size in sizes]


def curves(data: Path | None) -> Iterator[Row]:
    if data is None:
        yield datasets.skipped("time against size")
        return
    for family, members in SERIES.items():
        for index, series in enumerate(members):
            for n, run in zip(series.sizes, curve(family, index, data), strict=True):
                shown = f"{duration(run['seconds'])}, {run['peak'] / 1e6:.0f} MB"
                yield Row(f"{series.name}, {series.size.format(n=n)}", shown)


CASES = [curves]
