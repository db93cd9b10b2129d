"""Clusters, coordinates and repair, against plain loops over POT and against equipy.

The loops run on two threads, and POT's clusters take convolutional barycenters. A time per
iteration includes its share of the first assignment, and of our seeding. "Within" is the largest
Kolmogorov-Smirnov distance between a group's repaired scores and everyone's.
"""

import time
import warnings
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

import barycentra as bc
from barycentra.sklearn import BarycenterRepair, DistributionKMeans, TangentEmbedding
from datasets import mnist
from harness import Race, Row, duration, in_fresh_process, interleaved, race, require_close, timed

_POT_ITERATIONS = 3
_POT_REG = 0.7  # in squared pixels; with less, its plain convolutions underflow


def _cloud(image: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Without the faint tail of a blurred center, which would only slow POT down."""
    kept = image > 1e-3 * image.max()
    return np.argwhere(kept).astype(float), image[kept] / image[kept].sum()


def _pot_lloyd(images: np.ndarray, centers: np.ndarray) -> tuple[float, float]:
    """The seconds of an iteration, with its share of the first assignment; and the mean cost after
    the last."""
    import ot

    clouds = list(map(_cloud, images))

    def costs_from(center: np.ndarray) -> list[float]:
        x, a = _cloud(center)
        return [ot.emd2(a, b, ot.dist(x, y)) for y, b in clouds]

    def mean_of(members: np.ndarray) -> np.ndarray:
        members = members / members.sum((1, 2), keepdims=True)
        reg = _POT_REG / (members.shape[1] - 1) ** 2
        return ot.bregman.convolutional_barycenter2d(
            members, reg, numItermax=200, stabThr=1e-300, warn=False
        )

    with ThreadPoolExecutor(2) as pool:
        started, costs = time.perf_counter(), np.array(list(pool.map(costs_from, centers)))
        for _ in range(_POT_ITERATIONS):
            means = pool.map(mean_of, [images[costs.argmin(0) == k] for k in range(len(centers))])
            costs = np.array(list(pool.map(costs_from, list(means))))
    return (time.perf_counter() - started) / _POT_ITERATIONS, float(costs.min(0).mean())


def _fit(max_iter: int, seeded: bool) -> dict[str, float]:
    digits = list(map(bc.Density, mnist()[0]))
    init = "k-means++" if seeded else digits[::500]
    model = DistributionKMeans(10, init=init, max_iter=max_iter, random_state=0, progress=False)
    warnings.simplefilter("ignore", bc.ConvergenceWarning)
    seconds, _ = timed(partial(model.fit, digits), 1, 0)
    counts = {"iterations": model.n_iter_, "transports": model.n_transports_}
    return {"seconds": seconds, "cost": float(model.costs_.mean()), **counts}


def clusters(data: Path | None) -> Iterator[Row]:
    images = mnist()[0]
    peer, cost = _pot_lloyd(images, images[::500])
    for title, arguments in (
        (f"{_POT_ITERATIONS} iterations from POT's start", (_POT_ITERATIONS, False)),
        ("the default fit", (100, True)),
    ):
        found = in_fresh_process(_fit, *arguments)
        each = found["seconds"] / found["iterations"]
        share = found["transports"] / (10 * len(images) * (found["iterations"] + 1))
        yield Row(
            f"5,000 MNIST digits in ten clusters, {title}",
            f"{found['iterations']} iterations of {duration(each)}, mean cost {found['cost']:.3f}, "
            f"{share:.0%} of the transports, {found['peak'] / 1e6:.0f} MB",
            f"a loop over POT, {_POT_ITERATIONS} of {duration(peer)}, mean cost {cost:.3f}",
            f"{peer / each:.3g}x",
            Race(each, "POT", peer),
        )


def _pot_rows(reference: bc.Measure, images: np.ndarray) -> np.ndarray:
    import ot

    x, a = np.array(reference.points), np.array(reference.masses)

    def row(image: np.ndarray) -> np.ndarray:
        y, b = _cloud(image)
        return ((ot.emd(a, b, ot.dist(x, y)) @ y - a[:, None] * x) / np.sqrt(a)[:, None]).ravel()

    with ThreadPoolExecutor(2) as pool:
        return np.array(list(pool.map(row, images)))


def _pot_weights(target: bc.Measure, images: np.ndarray) -> float:
    import cvxpy

    weights = cvxpy.Variable(len(images), nonneg=True)
    rows = _pot_rows(target, images)
    return cvxpy.Problem(
        cvxpy.Minimize(cvxpy.sum_squares(weights @ rows)), [sum(weights) == 1]
    ).solve()


def coordinates(data: Path | None) -> Iterator[Row]:
    images = mnist()[0][::5]
    digits = list(map(bc.Density, images))
    model = TangentEmbedding(progress=False).fit(digits)
    works = {
        "ours": partial(model.transform, digits),
        "POT": partial(_pot_rows, model.reference_, images),
    }
    (ours, rows), (peer, theirs) = interleaved(works, turns=3).values()
    require_close(np.linalg.norm(rows - theirs) + np.linalg.norm(rows), np.linalg.norm(rows), 1e-6)
    yield race("tangent rows of 1,000 digits", ours, "a loop over POT", peer)

    x, a = _cloud(images[300])
    target = bc.Measure(
        x + 1e-3 * np.random.default_rng(0).random(x.shape), a
    )  # so that no plans tie
    works = {
        "ours": partial(bc.barycentric_weights, target, digits[301:400]),
        "POT": partial(_pot_weights, target, images[301:400]),
    }
    (ours, result), (peer, value) = interleaved(works, turns=3).values()
    require_close(result.value, value, 1e-5)
    yield race("one three as a mix of 99 others", ours, "POT and CVXPY", peer)


def repair(data: Path | None) -> Iterator[Row]:
    from equipy.fairness import FairWasserstein
    from scipy.stats import ks_2samp

    images, digits = mnist()
    for name, scores, groups in (
        ("the ink of 5,000 digits, by digit", images.sum((1, 2)) / 255, digits),
        (
            "the ink of their 140,000 rows, by digit",
            images.sum(2).ravel() / 255 + np.random.default_rng(0).random(140_000),
            digits.repeat(28),
        ),
    ):
        past, new = ((scores[half::2], groups[half::2]) for half in (0, 1))

        def by_us(past: Any = past, new: Any = new) -> np.ndarray:
            return BarycenterRepair().fit(past[0], groups=past[1]).transform(new[0], groups=new[1])

        works = {"ours": by_us, "equipy": partial(FairWasserstein().fit_transform, *past, *new)}
        (ours, found), (peer, theirs) = interleaved(works, turns=3).values()
        left = [
            max(ks_2samp(own[new[1] == k], own).statistic for k in range(10))
            for own in (found, theirs)
        ]
        yield Row(
            f"{name}: fit on half, repair the rest",
            f"{duration(ours)}, groups within {left[0]:.3f}",
            f"equipy {duration(peer)}, within {left[1]:.3f}",
            f"{peer / ours:.3g}x",
            Race(ours, "equipy", peer),
        )


CASES = [clusters, coordinates, repair]
