"""A forward and a backward pass in PyTorch, against POT's back end for it."""

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import ot
import torch

import barycentra as bc
from barycentra.torch import barycenter, transport_cost
from datasets import mnist
from harness import Row, best_of, interleaved, race, require_close, timed


def _both_passes(loss: Callable[..., Any], *arrays: np.ndarray) -> tuple[float, np.ndarray]:
    tensors = [torch.tensor(array, requires_grad=True) for array in arrays]
    (value := loss(*tensors)).backward()
    return value.item(), tensors[0].grad.numpy()


def _smooth_peer(reg: float, method: str, x: Any, y: Any, a: Any, b: Any) -> Any:
    """The plan is found without a graph, which is POT's quickest way to these gradients."""
    cost = ot.dist(x, y)
    with torch.no_grad():
        plan = ot.sinkhorn(a, b, cost, reg, method, numItermax=10**6, stopThr=1e-8 / len(a) ** 0.5)
    return (plan * cost).sum() + reg * (torch.xlogy(plan, plan) - plan).sum()


def _clouds(kind: str, dimension: int) -> tuple[np.ndarray, ...]:
    random, masses = np.random.default_rng(0), np.full(2000, 1 / 2000)
    x, y = random.random((2, 2000, dimension))
    if kind == "a blob and a ring":
        x, y = random.normal(0.3, 0.1, x.shape), random.normal(size=y.shape)
        y *= random.uniform(0.4, 0.5, (2000, 1)) / np.linalg.norm(y, axis=1, keepdims=True)
    return x, y, masses, masses


def passes(data: Path | None) -> Iterator[Row]:
    exact = {
        "`ot.emd2`": lambda x, y, a, b: ot.emd2(a, b, ot.dist(x, y), numItermax=10**8),
        "`ot.solve_sample`": lambda x, y, a, b: ot.solve_sample(x, y, a, b, max_iter=10**8).value,
    }
    smooth = {"`ot.sinkhorn`": partial(_smooth_peer, 0.01, "sinkhorn")}
    for kind, dimension, reg in (
        ("uniform", 2, 0),
        ("a blob and a ring", 2, 0),
        ("uniform", 3, 0),
        ("uniform", 2, 0.01),
        ("a blob and a ring", 2, 0.01),
    ):
        arrays = _clouds(kind, dimension)
        ours, (value, slope) = timed(
            partial(_both_passes, partial(transport_cost, reg=reg), *arrays)
        )
        peers = {
            k: partial(_both_passes, f, *arrays) for k, f in (smooth if reg else exact).items()
        }
        name, theirs, (expected, their_slope) = best_of(peers)
        require_close(value, expected, 1e-7)
        assert np.abs(slope - their_slope).sum() <= 1e-4 * np.abs(slope).sum()
        yield race(f"2000 points a side in {dimension}D, {kind}, reg {reg:g}", ours, name, theirs)


def _through_average(average: Callable[..., Any], images: np.ndarray) -> np.ndarray:
    """The gradient in the images of their barycenter's squared distance from the first."""
    masses = torch.tensor(images, requires_grad=True)
    weights = torch.full((len(images),), 1 / len(images), dtype=torch.float64, requires_grad=True)
    center = average(masses / masses.sum((1, 2), keepdim=True), weights)
    (center.ravel() - torch.tensor(images[0]).ravel()).square().sum().backward()
    return masses.grad.numpy()


def _our_average(reg: float, cost: Any, tol: float, masses: Any, weights: Any) -> Any:
    masses = masses if isinstance(cost, bc.Cost) else masses.flatten(1)
    return barycenter(masses, weights, cost=cost, reg=reg, tol=tol)


def _unrolled(reg: float, cost: Any, steps: int, masses: Any, weights: Any) -> Any:
    limits = {"numItermax": steps, "stopThr": -1, "warn": False}
    if isinstance(cost, bc.Cost):
        reg /= (masses.shape[1] - 1) ** 2
        return ot.bregman.convolutional_barycenter2d(masses, reg, weights, stabThr=0, **limits)
    return ot.bregman.barycenter(masses.flatten(1).T, cost, reg, weights, **limits)


def averages(data: Path | None) -> Iterator[Row]:
    """Each side gets the loosest setting at which its gradient is within 1e-4."""
    from skimage.transform import resize

    for count, side, reg, on_grid in ((10, 28, 2, False), (4, 28, 2, True), (4, 128, 20, True)):
        images = np.array(
            [resize(x / 255, (side, side)) + 1e-4 for x in mnist()[0][:: 5000 // count]]
        )
        images /= images.sum((1, 2), keepdims=True)
        cells = np.indices((side, side), float).reshape(2, -1).T
        cost = bc.Cost() if on_grid else torch.tensor(ot.dist(cells))
        truth, works = _through_average(partial(_our_average, reg, cost, 1e-12), images), {}
        for average, settings in (
            (_our_average, 1e-4 / 2.0 ** np.arange(20)),
            (_unrolled, (50 * 1.15 ** np.arange(30)).astype(int)),
        ):
            for setting in settings.tolist():
                work = partial(_through_average, partial(average, reg, cost, setting), images)
                if np.linalg.norm(work() - truth) <= 1e-4 * np.linalg.norm(truth):
                    works[f"POT, {setting} iterations unrolled,"] = work
                    break
        (ours, _), (peer, _) = interleaved(works, turns=3).values()
        where = "on their grid" if on_grid else "with a cost matrix"
        case = f"barycenter of {count} digits of {side} x {side} {where}, reg {reg}"
        yield race(case, ours, list(works)[1], peer)


CASES = [averages, passes]
