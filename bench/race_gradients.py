"""A forward and a backward pass in PyTorch, against POT's back end for it."""

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import ot
import torch

from barycentra.torch import transport_cost
from harness import Row, best_of, race, require_close, timed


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


CASES = [passes]
