"""Exact averages on large supports, through the front functions. No peer runs at these sizes."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

import barycentra as bc
import datasets
from harness import Row, in_fresh_process, in_transforms, peak_bytes, timed


def _inputs(name: str, size: int) -> list[bc.Measure] | list[bc.Density]:
    if name == "photographs":
        return datasets.photographs(size)
    if name == "faces":
        return datasets.faces(100)[size : size + 14]
    return datasets.activations(size, threshold=0.3 * (name == "thresholded"))


def measure(task: str, name: str, size: int, cost: list[Any], tol: float) -> dict[str, Any]:
    inputs, solve, priced = _inputs(name, size), getattr(bc, task), bc.Cost(*cost)
    seconds, result = timed(lambda: solve(inputs, method="fixed", cost=priced, tol=tol))
    memory = peak_bytes()
    if result.status != "optimal" or not bc.verify(result, inputs, cost=priced):
        raise AssertionError(f"{result} is not proven")
    return {"seconds": seconds, "memory": memory, "value": result.value, "gap": result.gap}


def _row(case: str, *arguments: Any) -> Row:
    found = in_fresh_process(measure, *arguments)
    outcome = f"value {found['value']:.9g}, gap {found['gap']:.0e}"
    return in_transforms(case, found["seconds"], f", {found['memory'] / 1e6:.0f} MB", outcome)


def photographs(data: Path | None) -> Iterator[Row]:
    for side, power, tol in (
        (64, 2, 1e-8),
        (128, 2, 1e-4),
        (256, 2, 1e-4),
        (512, 2, 1e-4),
        (128, 1, 1e-4),
    ):
        case = f"four photographs, {side} x {side}" + ", power 1" * (power == 1)
        case += ", `tol=1e-8`" * (tol < 1e-4)
        yield _row(case, "barycenter", "photographs", side, ["euclidean", power], tol)


def cortex(data: Path | None) -> Iterator[Row]:
    for case, task, name, count in (
        ("16 maps on a sphere of 10,242 points", "barycenter", "activations", 16),
        ("their ball center", "ball_center", "activations", 16),
        ("the 16 maps, thresholded", "barycenter", "thresholded", 16),
        ("160 maps", "barycenter", "activations", 160),
        ("160 maps, thresholded", "barycenter", "thresholded", 160),
    ):
        yield _row(case, task, name, count, ["haversine", 2], 1e-4)


def faces(data: Path | None) -> Iterator[Row]:
    arguments = (
        ("ball_center", "faces", first, ["euclidean", 2], 1e-8) for first in range(0, 85, 14)
    )
    seconds = [in_fresh_process(measure, *own)["seconds"] for own in arguments]
    case = "ball center of 14 faces of 50 x 50, `tol=1e-8`"
    yield in_transforms(f"{case}: the median of seven sets", float(np.median(seconds)))
    yield in_transforms("the slowest set", max(seconds))


CASES = [photographs, cortex, faces]
