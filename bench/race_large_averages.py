"""Supervised, entropic and unbalanced barycenters on large supports, through `bc.barycenter`."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

import barycentra as bc
import datasets
from harness import Row, duration, in_fresh_process, in_transforms, peak_bytes, race, timed

_REG = 0.01  # of the race against POT


def _bumps() -> tuple[np.ndarray, np.ndarray]:
    """Ten histograms on 3,000 points in the unit cube."""
    random = np.random.default_rng(0)
    points, centres = random.random((3000, 3)), random.random((10, 3))
    masses = 1e-3 + np.exp(-bc.Cost().matrix(centres, points) / 0.08)
    return points, masses / masses.sum(1)[:, None]


def measure(name: str, size: int, options: dict[str, Any]) -> dict[str, Any]:
    stated = {key: value for key, value in options.items() if key != "tol"}
    if name == "photographs":
        inputs = datasets.photographs(size)
    else:
        inputs, stated["cost"] = datasets.activations(size), bc.Cost("haversine")
    seconds, result = timed(lambda: bc.barycenter(inputs, **(stated | options)))
    memory = peak_bytes()
    if not (result.converged and bc.verify(result, inputs, **stated)):
        raise AssertionError(f"{result} is not confirmed")
    return {"seconds": seconds, "memory": memory, "value": result.value}


def alone(data: Path | None) -> Iterator[Row]:
    """No peer runs at these sizes in minutes."""
    for name, size, options in (
        ("photographs", 64, {"cutoff": 4, "tol": 1e-4}),
        ("photographs", 64, {"cutoff": 4, "tol": 1e-8}),
        ("photographs", 128, {"cutoff": 4, "tol": 1e-4}),
        ("activations", 16, {"reg": 1e-3, "tol": 1e-4}),
        ("activations", 16, {"reg": 1e-3, "relaxation": 0.1, "tol": 1e-4}),
    ):
        found = in_fresh_process(measure, name, size, options)
        what = f"four photographs, {size} x {size}" if name == "photographs" else "the 16 maps"
        case = f"{what}, `{', '.join(f'{key}={value:g}' for key, value in options.items())}`"
        note = f", {found['memory'] / 1e6:.0f} MB"
        yield in_transforms(case, found["seconds"], note, f"value {found['value']:.7g}")


def ours(tol: float, by_matrix: bool) -> dict[str, Any]:
    points, masses = _bumps()
    inputs = [bc.Measure(points, own) for own in masses]

    def solve() -> bc.Result:
        cost = bc.Cost().matrix(points, points) if by_matrix else None
        return bc.barycenter(inputs, cost=cost, reg=_REG, tol=tol)

    seconds, result = timed(solve, 5)
    return {"seconds": seconds, "center": result.barycenter.masses.tolist()}


def _bregman_sweeps(costs: np.ndarray, masses: np.ndarray, tol: float) -> int:
    """Those after which POT's plans miss the inputs by a mean L1 error of `tol`, as ours may."""
    kernel, sweeps = np.exp(-costs / _REG), 0
    v = masses.T / kernel.sum(0)[:, None]
    while True:
        sums = kernel @ v
        u, sweeps = np.exp(np.log(sums).mean(1))[:, None] / sums, sweeps + 1
        received = kernel.T @ u
        if np.abs(v * received - masses.T).sum(0).mean() <= tol:
            return sweeps
        v = masses.T / received


def against_pot(data: Path | None) -> Iterator[Row]:
    """Both start from the points, and POT is told how many sweeps it needs."""
    import ot

    points, masses = _bumps()
    for tol in (1e-4, 1e-9):
        sweeps = _bregman_sweeps(ot.dist(points), masses, tol)
        solve = partial(ot.bregman.barycenter, reg=_REG, numItermax=sweeps, stopThr=0, warn=False)
        peer, center = timed(lambda solve=solve: solve(masses.T, ot.dist(points)))
        for by_matrix in (False, True):
            found = in_fresh_process(ours, tol, by_matrix)
            if np.abs(center - found["center"]).sum() > 100 * tol:
                raise AssertionError("the barycenters differ")
            case = f"ten histograms on 3,000 points in 3D, `reg={_REG}, tol={tol:g}`"
            case = "the same, through a cost matrix" if by_matrix else case
            row = race(case, found["seconds"], f"POT, {sweeps} sweeps,", peer)
            yield replace(row, ours=f"{duration(found['seconds'])}, {found['peak'] / 1e6:.0f} MB")


CASES = [alone, against_pot]
