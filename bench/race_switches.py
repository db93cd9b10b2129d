"""Sweeps each solver across its size switches, and looks for jumps in time.

Each row raises n in steps of a quarter, narrows every step that is out of line down to two
neighbouring sizes, and shows the largest jump. Some jumps come from the data and not from a switch:
one more point can change the number of iterations, and each further dimension makes the hub's
search by boxes several times as long.
"""

import math
import warnings
from collections.abc import Callable, Iterator
from functools import cache, partial
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np

import barycentra as bc
import datasets
from harness import Row, duration, timed
from race_hub import normal

STEP = 2 ** (1 / 3)  # over which a time that grows with up to the square of the size rises by 1.6
Call = Callable[[], Any]


def sweep(case: str, call_at: Callable[[int], Call], first: int, last: int) -> Row:
    """A step that is out of line is halved until its two sizes are all but the same."""
    warnings.simplefilter("ignore")

    @cache
    def seconds(size: int) -> float:
        return timed(call_at(size), 1, 0.05)[0]

    def excess(sizes: tuple[int, int]) -> float:
        """The factor by which the time leaves that range of growth."""
        growth, ratio = sizes[1] / sizes[0], seconds(sizes[1]) / seconds(sizes[0])
        return max(ratio / growth**2, 1 / ratio)

    def narrowed(low: int, high: int) -> tuple[float, int, int, float, float]:
        while high > max(low + 1, 1.02 * low):
            middle = (low + high) // 2
            low, high = max((low, middle), (middle, high), key=excess)
        # Neighbouring sizes, by turns, since the number of iterations is partly luck.
        away = [k * (low >= 50) for k in range(5 if seconds(low) < 0.3 else 3)]
        pairs = [[timed(call_at(size), 1, 0.05)[0] for size in (low - k, high + k)] for k in away]
        before, after = np.median(pairs, 0)
        return max(after / before, before / after), low, high, before, after

    count = math.ceil(math.log(last / first, STEP)) + 1
    sizes = sorted({round(size) for size in np.geomspace(first, last, count)})
    call_at(first)()
    steps = sorted(pairwise(sizes), key=excess, reverse=True)
    jumps = [narrowed(*step) for k, step in enumerate(steps) if k == 0 or excess(step) > 1.25]
    shown = [jump for jump in jumps if jump[0] > 2] or [max(jumps)]
    return Row(
        f"{case}, n from {first:,} to {last:,}",
        f"{duration(seconds(first))} to {duration(seconds(last))}",
        "; ".join(
            f"n = {m:,} and {n:,}: {duration(s)} and {duration(t)}" for _, m, n, s, t in shown
        ),
        f"{max(shown)[0]:.1f}x",
    )


def cloud(seed: int, size: int, dimension: int = 2) -> np.ndarray:
    """Three clusters. A smaller cloud is part of a larger one, and so are its coordinates."""
    axes = [np.random.default_rng([seed, k]) for k in range(dimension)]
    columns = [
        axis.normal(size=3)[np.arange(size) % 3] + axis.normal(0, 0.6, size) for axis in axes
    ]
    return np.column_stack(columns) / np.sqrt(np.arange(1, dimension + 1))


def measure(seed: int, size: int, dimension: int = 2) -> bc.Measure:
    return bc.Measure(cloud(seed, size, dimension))


def pair(rows: int, columns: int, dimension: int = 2, **options: Any) -> Call:
    sides = measure(0, rows, dimension), measure(1, columns, dimension)
    return partial(bc.transport, *sides, **options)


def by_matrix(rows: int, columns: int) -> Call:
    costs = bc.Cost().matrix(cloud(0, rows), cloud(1, columns))
    masses = np.full(rows, 1 / rows), np.full(columns, 1 / columns)
    return partial(bc.Transport().solve, *masses, cost=costs)


def histograms(function: Callable[..., Any], count: int, size: int, **options: Any) -> Call:
    points = cloud(0, size)
    bumps = np.exp(-bc.Cost().matrix(cloud(1, count), points)) + 0.01
    return partial(function, [bc.Measure(points, a / a.sum()) for a in bumps], **options)


def clouds(count: int, size: int, dimension: int = 2, **options: Any) -> Call:
    return partial(bc.barycenter, [measure(t, size, dimension) for t in range(count)], **options)


def photographs(side: int, **options: Any) -> Call:
    return partial(bc.barycenter, datasets.photographs(side), **options)


def two_photographs(side: int, **options: Any) -> Call:
    return partial(bc.transport, *datasets.photographs(side)[:2], normalize=True, **options)


def on_a_ring(size: int, power: int) -> Call:
    """A road around a lake, with a link from each node to the tenth after it."""
    from scipy import sparse

    random, nodes = np.random.default_rng(0), np.arange(size)
    ends = np.r_[nodes, nodes], np.r_[nodes + 1, nodes + 10] % size
    lengths = (1 + random.random((size, 2))) * [1, 7]
    cost = bc.GraphCost(sparse.csr_array((lengths.T.ravel(), ends)), power=power)
    waves = (1.1 + np.sin(2 * np.pi * nodes / size + phase) for phase in (0, 2))
    return partial(
        bc.Transport().solve, *(bc.Measure(nodes, wave / wave.sum()) for wave in waves), cost=cost
    )


def hub(count: int, size: int, dimension: int) -> Call:
    return partial(bc.CheapestHub().solve, [cloud(t, size, dimension) for t in range(count)])


def alike_hub(dimension: int) -> Call:
    return partial(bc.CheapestHub().solve, normal(dimension, 30, 20))


def transports(data: Path | None) -> Iterator[Row]:
    for dimension, last in ((2, 30_000), (12, 5000), (50, 5000), (1000, 1500)):
        case = f"n x n in {dimension} dimensions"
        yield sweep(case, lambda n, d=dimension: pair(n, n, d), 4, last)
    for size in (300, 2500, 4500):
        case = f"{size:,} x {size:,} in n dimensions"
        yield sweep(case, partial(pair, size, size), 2, 100)
    squares = bc.Cost.from_function(lambda x, y: np.square(x[:, None] - y).sum(-1))
    for name, cost in (("power 1", bc.Cost(power=1)), ("a function", squares)):
        yield sweep(f"n x n, {name}", lambda n, cost=cost: pair(n, n, cost=cost), 4, 2500)
    yield sweep("an n x n matrix", lambda n: by_matrix(n, n), 4, 4000)
    yield sweep("n x 10,000", lambda n: pair(n, 10_000), 2, 500)
    yield sweep("an n x 10,000 matrix", lambda n: by_matrix(n, 10_000), 2, 500)
    yield sweep("8 x n", partial(pair, 8), 8, 300_000)
    cityblock = bc.Cost("cityblock", 1)
    yield sweep("n x n images, cityblock", partial(two_photographs, cost=cityblock), 4, 200)
    for power, last in ((1, 20_000), (2, 2600)):
        yield sweep(f"a graph of n nodes, power {power}", partial(on_a_ring, power=power), 30, last)


def partial_transports(data: Path | None) -> Iterator[Row]:
    yield sweep("n x n, `mass=0.8`", lambda n: pair(n, n, mass=0.8), 4, 4500)
    yield sweep("8 x n, `mass=0.8`", partial(pair, 8, mass=0.8), 8, 100_000)
    yield sweep("n x n, `cutoff=0.5`", lambda n: pair(n, n, cutoff=0.5), 4, 10_000)


def entropic_transports(data: Path | None) -> Iterator[Row]:
    for reg, last in ((0.5, 10_000), (0.05, 10_000), (0.005, 4000)):
        yield sweep(f"n x n, `reg={reg}`", lambda n, reg=reg: pair(n, n, reg=reg), 4, last)
    yield sweep("n x n in 50 dimensions, `reg=0.5`", lambda n: pair(n, n, 50, reg=0.5), 4, 6000)
    yield sweep(
        "4,000 x 4,000 in n dimensions, `reg=0.5`", partial(pair, 4000, 4000, reg=0.5), 2, 30
    )
    case = "n x n, `reg=0.05, relaxation=1`"
    yield sweep(case, lambda n: pair(n, n, reg=0.05, relaxation=1), 4, 6000)


def supports(data: Path | None) -> Iterator[Row]:
    for name, function in (("barycenter", bc.barycenter), ("ball center", bc.ball_center)):
        yield sweep(f"{name} of 5 histograms of n bins", partial(histograms, function, 5), 4, 2000)
        case = f"{name} of n histograms of 100 bins"
        yield sweep(case, partial(histograms, function, size=100), 3, 200)
    for shown, options, last in (
        ("tol=1e-4", {"tol": 1e-4}, 5000),
        ("reg=0.05", {"reg": 0.05}, 5000),
        ("cutoff=1", {"cutoff": 1}, 200),
    ):
        case = f"barycenter of 5 histograms of n bins, `{shown}`"
        yield sweep(case, partial(histograms, bc.barycenter, 5, **options), 4, last)


def grids(data: Path | None) -> Iterator[Row]:
    yield sweep("barycenter of n x n images", partial(photographs, method="grid"), 6, 1024)
    yield sweep("transport of n x n images", partial(two_photographs, method="grid"), 6, 1024)
    case = "entropic barycenter of n x n images"
    yield sweep(case, lambda n: photographs(n, reg=n * n / 200), 6, 256)


def free_supports(data: Path | None) -> Iterator[Row]:
    yield sweep("free support, 4 clouds of n", partial(clouds, 4, method="free"), 4, 2500)
    yield sweep("free support, n clouds of 200", partial(clouds, size=200, method="free"), 3, 100)
    yield sweep("exact free support, 5 clouds of n", partial(clouds, 5, method="exact"), 3, 200)
    yield sweep("5 samples of n numbers", partial(clouds, 5, dimension=1), 10, 300_000)
    yield sweep("hub of 10 planar sets of n", partial(hub, 10, dimension=2), 3, 10_000)
    yield sweep("hub of 10 sets of 30 in n dimensions", partial(hub, 10, 30), 2, 30)
    yield sweep("hub of 20 sets of 30, all alike, in n dimensions", alike_hub, 2, 12)


CASES = [transports, partial_transports, entropic_transports, supports, grids, free_supports]
