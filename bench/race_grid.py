"""Grid solvers. The yardstick is one single-thread cosine transform of a 1024 x 1024 array."""

from collections.abc import Iterator
from functools import partial
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

import numpy as np

import barycentra as bc
from barycentra._solvers.grid import Lattice
from datasets import dotmark, pictures, shapes, skipped, solids
from harness import Row, duration, in_fresh_process, in_transforms, timed


def four_shapes(data: Path | None) -> Iterator[Row]:
    case = "four shapes, 1024 x 1024"
    if data is None:
        yield skipped(case)
        return
    inputs = shapes(data, 1024)
    seconds, result = timed(lambda: bc.GridBarycenter().solve(inputs), 7)
    assert result.converged and result.lower_bound >= 9.671e-3
    yield in_transforms(case, seconds, f", bound {result.lower_bound:.5e}", f"gap {result.gap:.3%}")
    potential, lattice = result.potentials[0][0], Lattice((1024, 1024), inputs[0].spacing, 2)
    room, pairs = np.empty(2 * 2**20), zip(result.potentials, inputs, strict=True)
    jobs = [
        (f[None], item.of_total_one().values[None], result.barycenter.values, room)
        for (f, _), item in pairs
    ]
    yield in_transforms(
        "of that, the upper bound", timed(lambda: [lattice.route(*job) for job in jobs])[0]
    )
    seconds = timed(lambda: bc.c_transform(potential, 1 / 1024))[0]
    yield in_transforms("one c-transform of its potential", seconds)
    noise = np.random.default_rng(0).random(potential.shape)
    yield in_transforms(
        "one c-transform of noise", timed(lambda: bc.c_transform(noise, 1 / 1024))[0]
    )
    out, scratch = np.empty((2, 1, 1024, 1024))
    seconds = timed(lambda: lattice.push(potential[None], inputs[0].values[None], out, scratch))[0]
    yield in_transforms("one pushforward, with the c-transform that it needs", seconds)


def accuracy(data: Path | None) -> Iterator[Row]:
    errors = []
    for size in (128, 256, 512):
        inputs, expected = pictures.known_barycenter(size, 0.5)
        values = bc.GridBarycenter().solve(inputs, pictures.WEIGHTS).barycenter.values
        errors.append(np.abs(values - expected).sum())
    yield Row(
        "known barycenter, sharp edges, sheared nonlinear maps, 128 / 256 / 512",
        "L1 error " + " / ".join(f"{error:.4f}" for error in errors),
    )
    moments = [((40, 40), (0.2, 0.2)), ((50, 50), (0.2, 0.6)), ((20, 50), (0.4, 0.4))]
    result = bc.barycenter([pictures.gaussian(1024, 100, *pair) for pair in moments])
    measures = []
    for density in (
        result.barycenter,
        pictures.gaussian(1024, 100, (110 / 3, 140 / 3), (4 / 15, 0.4)),
    ):
        atoms = density.to_measure()
        kept = atoms.masses > 1e-10 * atoms.masses.max()
        measures.append(
            bc.Measure(atoms.points[kept], atoms.masses[kept] / atoms.masses[kept].sum())
        )
    distance = bc.transport(*measures).value
    yield Row(
        "three far-apart Gaussians, 1024 x 1024",
        f"value {result.value:.4f} in {duration(result.seconds)}",
        "true value 177.8133",
        f"squared distance to the truth {distance:.2g}",
    )


def measure_volume() -> dict[str, Any]:
    ball, cube = solids(200)
    seconds, result = timed(lambda: bc.GridBarycenter().solve([ball, cube]).converged)
    return {"seconds": seconds, "converged": result}


def volume(data: Path | None) -> Iterator[Row]:
    run = in_fresh_process(measure_volume)
    assert run["converged"]
    ours = f"{duration(run['seconds'])}, {run['peak'] / 1e9:.2f} GB"
    yield Row("ball and cube, 200^3", ours)


def measure_ellipses(count: int, size: int) -> dict[str, Any]:
    random = np.random.default_rng(0)
    x, y = np.meshgrid(*[np.linspace(-1, 1, size)] * 2, sparse=True)
    radii = [
        np.hypot((x - a) / (0.6 + b), (y - c) / (0.6 + d))
        for a, b, c, d in random.uniform(-0.15, 0.15, (count, 4))
    ]
    rings = [(radius < 1) & (radius > 0.5) for radius in radii]
    del radii
    seconds, converged = timed(lambda: bc.GridBarycenter().solve(rings).converged)
    assert converged
    return {"seconds": seconds}


def scaling(data: Path | None) -> Iterator[Row]:
    base = in_fresh_process(measure_ellipses, 4, 512)
    for case, count, size in (
        ("16x the pixels", 4, 2048),
        ("10x the inputs", 40, 512),
    ):
        run = in_fresh_process(measure_ellipses, count, size)
        ratio, grids = run["seconds"] / base["seconds"], run["peak"] / 8 / (count * size**2)
        ours = f"{duration(run['seconds'])}, {grids:.1f} grids per input"
        reference = f"4 rings, 512 x 512: {duration(base['seconds'])}"
        yield Row(case, ours, reference, f"{ratio:.1f}x")


def spiky(data: Path | None) -> Iterator[Row]:
    for picture in (pictures.spots, pictures.towns):
        times = []
        for first in range(0, 28, 4):
            inputs = [bc.Density(picture(first + k, 256)) for k in range(4)]
            seconds, result = timed(partial(bc.barycenter, inputs))
            assert result.converged
            times.append(seconds)
        case = f"four images of {picture.__name__}, 256 x 256: the median of seven sets"
        yield in_transforms(case, float(np.median(times)))
        yield in_transforms("the slowest set", max(times))
        inputs = [bc.Density(picture(seed, 64)) for seed in range(3)]
        result, exact = bc.barycenter(inputs), bc.barycenter(inputs, method="fixed", tol=1e-5)
        apart = bc.transport(
            result.barycenter, exact.barycenter, method="exact", normalize=True
        ).value
        yield Row(
            "three such images at 64 x 64",
            f"bounds {result.lower_bound:.2f} and {result.upper_bound:.2f}",
            f"exact {exact.value:.2f}",
            f"{apart:.2f} squared cells from the exact picture",
        )


def gaps(data: Path | None) -> Iterator[Row]:
    if data is None:
        yield skipped("gaps of shapes and photographs")
        return
    for name, inputs in (
        ("four shapes", shapes(data, 512)),
        ("two photographs", dotmark(data, "ClassicImages", 512)),
    ):
        seconds, result = timed(partial(bc.barycenter, inputs))
        yield in_transforms(f"{name}, 512 x 512", seconds, "", f"gap {result.gap:.3%}")


def brains(data: Path | None) -> Iterator[Row]:
    """The MNI152 templates that nilearn ships."""
    folder = Path(str(distribution("nilearn").locate_file("nilearn/datasets/data")))
    inputs = [bc.read(path) for path in sorted(folder.glob("mni_icbm152_*.nii.gz"))]
    result = bc.barycenter(inputs)
    assert result.converged and len(inputs) == 3
    yield in_transforms(
        "three brains of 197 x 233 x 189 (one run)", result.seconds, "", f"gap {result.gap:.2%}"
    )


CASES = [four_shapes, gaps, spiky, accuracy, volume, brains, scaling]
