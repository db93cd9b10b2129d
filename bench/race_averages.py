"""Barycenters and ball centers at the sizes of real experiments, through the front functions."""

import warnings
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

import barycentra as bc
import datasets
from harness import Row, duration, in_fresh_process, in_transforms, race, require_close, timed
from race_fixed import problem


def _bounds(result: bc.Result) -> str:
    assert result.converged
    return f"value {result.value:.6g}, lower bound {result.lower_bound:.6g}"


def images(data: Path | None) -> Iterator[Row]:
    faces = datasets.faces(700)
    for case, groups in (("in seven groups", np.arange(700) // 100), ("each alone", None)):
        seconds, result = timed(partial(bc.ball_center, faces, groups=groups))
        yield in_transforms(
            f"ball center of 700 faces of 50 x 50, {case}", seconds, "", _bounds(result)
        )
    case = "ball center of four shapes, 1024 x 1024"
    if data is None:
        yield datasets.skipped(case)
        return
    shapes = datasets.shapes(data, 1024)
    mean = timed(partial(bc.barycenter, shapes))[0]
    seconds, result = timed(partial(bc.ball_center, shapes))
    yield Row(
        case,
        duration(seconds),
        f"their barycenter {duration(mean)}",
        f"{seconds / mean:.2g}x its time; {_bounds(result)}",
    )


def measure_surfaces(data: str, count: int) -> dict[str, Any]:
    warnings.simplefilter("ignore", bc.SlowSolveWarning)
    result = bc.barycenter([bc.Measure(x) for x in datasets.surfaces(Path(data), count)], tol=1e-3)
    return {"seconds": result.seconds, "bounds": _bounds(result)}


def clouds(data: Path | None) -> Iterator[Row]:
    if data is None:
        yield datasets.skipped("averages of four surfaces")
        return
    import ot

    warnings.simplefilter("ignore", bc.ConvergenceWarning)  # of the run that a callback ends
    points = datasets.surfaces(data, 2048)
    inputs, masses = [bc.Measure(x) for x in points], [np.full(2048, 1 / 2048)] * 4
    for name, function in (("barycenter", bc.barycenter), ("ball center", bc.ball_center)):
        seconds, result = timed(partial(function, inputs))
        yield in_transforms(
            f"{name} of four surfaces, 2,048 points each", seconds, "", _bounds(result)
        )
    peer, theirs = timed(
        partial(ot.lp.free_support_barycenter, points, masses, points[0], numItermax=4), 1
    )
    reached = np.mean([bc.transport(bc.Measure(theirs), item).value for item in inputs])
    ours = timed(partial(bc.barycenter, inputs, callback=lambda record: record.value <= reached))[0]
    yield race(
        f"that barycenter, to {reached:.5g} and with its bound",
        ours,
        "`ot.lp.free_support_barycenter`, 4 steps,",
        peer,
    )
    run = in_fresh_process(measure_surfaces, str(data), 20_000)
    yield in_transforms(
        "barycenter of four surfaces, 20,000 points each, `tol=1e-3`",
        run["seconds"],
        f", {run['peak'] / 1e6:.0f} MB",
        run["bounds"],
    )


def many_clouds(data: Path | None) -> Iterator[Row]:
    warnings.simplefilter("ignore", bc.SlowSolveWarning)
    inputs = [bc.Measure(x) for x in datasets.outlines(100, 3000)]
    case, best = "barycenter of 100 planar clouds of 3,000 points", bc.barycenter(inputs)
    yield in_transforms(f"{case} (one run)", best.seconds, "", _bounds(best))
    seconds, result = timed(partial(bc.barycenter, inputs, tol=5e-4))
    require_close(result.value, best.value, 5e-4)
    above = f"{result.value / best.value - 1:.3%} above that value"
    yield in_transforms("the same with `tol=5e-4`", seconds, "", above)


def lines(data: Path | None) -> Iterator[Row]:
    random = np.random.default_rng(0)
    samples = [random.gamma(1 + k, 1 + k % 2, 10**6) - k for k in range(5)]
    inputs, peer = (
        [bc.Measure(x) for x in samples],
        timed(lambda: [np.argsort(x) for x in samples])[0],
    )
    for name, work in (
        ("barycenter", bc.barycenter),
        ("barycenter, power 1", partial(bc.barycenter, cost=bc.Cost(power=1))),
        ("ball center", bc.ball_center),
    ):
        seconds, result = timed(partial(work, inputs), 5)
        assert result.status == "optimal"
        yield Row(
            f"five samples of a million numbers, {name}",
            duration(seconds),
            f"`np.argsort` of them {duration(peer)}",
            f"{seconds / peer:.2g}x its time",
        )
    bins = np.linspace(0, 1, 4000)
    curves = [
        bc.Density(np.exp(-(((bins - c) / s) ** 2)))
        for c, s in random.uniform([0.3, 0.02], [0.7, 0.3], (20, 2))
    ]
    seconds, result = timed(partial(bc.ball_center, curves))
    yield Row(
        "ball center of 20 curves on 4,000 shared bins",
        duration(seconds),
        "",
        f"gap {result.gap:.0e}",
    )


def exact(data: Path | None) -> Iterator[Row]:
    threes = datasets.threes(50)
    for name, function, known in (
        ("barycenter", bc.barycenter, 5.01875695),
        ("ball center", bc.ball_center, 11.2035181),
    ):
        seconds, result = timed(partial(function, threes, method="fixed"))
        require_close(result.value, known, 2e-8)
        yield in_transforms(
            f"exact {name} of 50 MNIST threes", seconds, "", f"gap {result.gap:.0e}"
        )
    result = bc.ball_center(datasets.faces(14))
    assert result.status == "optimal"
    yield in_transforms(
        "exact ball center of 14 faces of 50 x 50",
        result.seconds,
        f", {result.iterations} iterations",
        f"gap {result.gap:.0e}",
    )


def measure_random_center() -> dict[str, Any]:
    warnings.simplefilter("ignore", bc.SlowSolveWarning)
    inputs, support = problem(90, 2000, 2000)
    result = bc.ball_center(inputs, support=support)
    return {
        "seconds": result.seconds,
        "outcome": f"{result.status} in {result.iterations} iterations, gap {result.gap:.0e}",
    }


def largest(data: Path | None) -> Iterator[Row]:
    run = in_fresh_process(measure_random_center)
    yield Row(
        "exact ball center, N=90, m=2000, random in 3D",
        f"{duration(run['seconds'])}, {run['peak'] / 1e9:.2f} GB",
        "",
        run["outcome"],
    )


CASES = [images, clouds, many_clouds, lines, exact, largest]
