"""Transport against the library that is fastest at each job. Both sides start from arrays.

The vectors are simulated noise and images in single precision, as flow matching pairs them. `lapjv`
gets the quicker of two matrices, also in single precision. For a loss, PyTorch makes that matrix,
and differentiates the squared distances to the partners that `lapjv` has found.
"""

import os
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any
from unittest import mock

import numpy as np

import barycentra as bc
import datasets
from harness import (
    Row,
    best_of,
    in_fresh_process,
    in_transforms,
    interleaved,
    race,
    require_close,
    timed,
)

_REG, _TOL = 0.05, 1e-3
_OLD_NUMPY = Path(__file__).parents[1] / "build/wasserstein"  # that library needs NumPy 1


def _transport(x: np.ndarray, y: np.ndarray, **options: Any) -> Any:
    result = bc.transport(bc.Measure(x), bc.Measure(y), **options)
    if not result.converged:
        raise AssertionError(result)
    return result


def _squared_distances(x: np.ndarray, y: np.ndarray) -> np.ndarray:
    matrix = x @ (-2 * y).T if x.shape[1] < len(x) else -2 * (x @ y.T)
    matrix += np.einsum("ij,ij->i", x, x)[:, None]
    matrix += np.einsum("ij,ij->i", y, y)
    return matrix


def _batches(count: int, dimension: int) -> list[tuple[np.ndarray, np.ndarray]]:
    """lapjv's time varies from batch to batch, so a row has the mean over several."""
    return [datasets.batch(count, dimension, s) for s in range(max(1, min(8, 4096 // count)))]


def _pairing(count: int, dimension: int) -> Row:
    from lapjv import lapjv

    batches = _batches(count, dimension)
    peers = interleaved(
        {
            "squared distances": lambda: [lapjv(_squared_distances(x, y))[0] for x, y in batches],
            "products": lambda: [lapjv(-(x @ y.T))[0] for x, y in batches],
            "ours": lambda: [_transport(x, y).value for x, y in batches],
        },
        3 if count > 2000 else 7,
    )
    ours, values = peers.pop("ours")
    name = min(peers, key=lambda key: peers[key][0])
    for value, (x, y), partners in zip(values, batches, peers[name][1], strict=True):
        require_close(value, np.square(np.float64(x) - y[partners]).sum(1).mean(), 1e-6)
    case = f"pairing {count} vectors in {dimension} dimensions"
    return race(case, ours / len(batches), f"`lapjv` on {name}", peers[name][0] / len(batches))


def pairings(data: Path | None) -> Iterator[Row]:
    for count in (128, 256, 512, 1024, 2048, 4096):
        yield _pairing(count, 3072)
    for dimension in (64, 3):
        yield from (_pairing(count, dimension) for count in (128, 256))


def _pairing_loss(count: int, dimension: int) -> Row:
    """Both passes in PyTorch, with the gradient in the first batch, which a model would make."""
    import torch
    from lapjv import lapjv

    from barycentra.torch import transport_cost

    def by_lapjv(costs: Callable[..., np.ndarray], x: Any, y: Any) -> Any:
        partners = torch.from_numpy(lapjv(costs(x.detach(), y).numpy())[0])
        return torch.nn.functional.mse_loss(x, y[partners], reduction="sum") / count

    def both_passes(loss: Callable[..., Any]) -> list[tuple[float, Any]]:
        values = ((loss(x, y), x) for x, y in batches)
        return [(value.item(), torch.autograd.grad(value, x)[0]) for value, x in values]

    batches = [
        (torch.tensor(x, requires_grad=True), torch.tensor(y))
        for x, y in _batches(count, dimension)
    ]
    losses = {
        "squared distances": partial(by_lapjv, lambda x, y: torch.cdist(x, y).square_()),
        "products": partial(by_lapjv, lambda x, y: (x @ y.T).neg_()),
        "ours": transport_cost,
    }
    peers = interleaved({name: partial(both_passes, loss) for name, loss in losses.items()})
    ours, found = peers.pop("ours")
    name = min(peers, key=lambda key: peers[key][0])
    for (value, slope), (expected, their_slope) in zip(found, peers[name][1], strict=True):
        require_close(value, expected, 1e-5)
        # In single precision the peer may swap a few partners that are nearly tied.
        assert torch.isclose(slope, their_slope).all(1).float().mean() > 0.95
    case = f"a loss and its gradient in PyTorch, {count} vectors in {dimension} dimensions"
    return race(case, ours / len(batches), f"`lapjv` on {name}", peers[name][0] / len(batches))


def pairing_losses(data: Path | None) -> Iterator[Row]:
    yield from (_pairing_loss(count, 3072) for count in (128, 512, 1024, 2048))


def _numpy_sinkhorn(x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    kernel = _squared_distances(np.float32(x), np.float32(y))
    kernel *= -1 / _REG
    np.exp(kernel, out=kernel)
    mass, v = np.float32(1 / len(x)), np.ones(len(y), np.float32)
    while True:
        sums = (u := mass / (kernel @ v)) @ kernel
        if np.abs(v * sums - mass).sum() <= _TOL:
            return _REG * np.log(u), _REG * np.log(v)
        v = mass / sums


def _pot_sinkhorn(x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Its test is on the Euclidean norm of the errors."""
    import ot

    masses, cost = np.full(len(x), 1 / len(x), np.float32), ot.dist(np.float32(x), np.float32(y))
    log = ot.sinkhorn(masses, masses, cost, _REG, stopThr=_TOL / len(x) ** 0.5, log=True)[1]
    return _REG * np.log(log["u"]), _REG * np.log(log["v"])


def _judged(x: np.ndarray, y: np.ndarray, f: np.ndarray, g: np.ndarray) -> tuple[float, float]:
    """The cost of the plan of these potentials, and the larger of its sides' marginal errors."""
    value, missed, received = 0.0, 0.0, np.zeros(len(y))
    for rows in np.array_split(np.arange(len(x)), 100):
        costs = bc.Cost().matrix(x[rows], y)
        plan = np.exp((np.float64(f)[rows, None] + g - costs) / _REG)
        value, received = value + float((plan * costs).sum()), received + plan.sum(0)
        missed += np.abs(plan.sum(1) - 1 / len(x)).sum()
    return value, max(missed, np.abs(received - 1 / len(y)).sum())


def solve_cells(memory: float | None) -> dict[str, Any]:
    """`memory` stands for a container's limit."""
    with mock.patch("barycentra._runtime.machine._container_memory", lambda: memory or np.inf):
        work = partial(_transport, *datasets.cells(10_000), reg=_REG, tol=_TOL)
        seconds, value = timed(lambda: work().value)
    return {"seconds": seconds, "value": value}


def cells(data: Path | None) -> Iterator[Row]:
    x, y = datasets.cells(10_000)
    peers = {"NumPy": partial(_numpy_sinkhorn, x, y), "POT": partial(_pot_sinkhorn, x, y)}
    name, peer, potentials = best_of(peers)
    for memory, remark in ((None, ""), (300e6, ", with 300 MB to use")):
        found = in_fresh_process(solve_cells, memory)
        require_close(found["value"], _judged(x, y, *potentials)[0], 5 * _TOL)
        case = f"10,000 cells a side in 50 dimensions, `reg=0.05, tol=1e-3`{remark}"
        row = race(case, found["seconds"], f"Sinkhorn in {name}, float32", peer)
        yield replace(row, ours=f"{row.ours}, {found['peak'] / 1e6:.0f} MB")


def plane(data: Path | None) -> Iterator[Row]:
    """GeomLoss has no tolerance. It gets the quickest annealing whose value is right to 1e-3."""
    import torch
    from geomloss import SamplesLoss

    random = np.random.default_rng(0)
    x, y = random.random((20_000, 2)), random.beta(2, 4, (20_000, 2))
    clouds = [torch.tensor(cloud, dtype=torch.float32) for cloud in (x, y)]
    ours, result = timed(partial(_transport, x, y, reg=_REG, tol=_TOL))
    # Its cost is half of ours, and its plan is relative to the product of the masses.
    f, g = _transport(x, y, reg=_REG).potentials
    truth = (f.mean() + g.mean() + _REG * np.log(len(x) * len(y))) / 2
    require_close(result.value, _judged(x, y, f, g)[0], 5 * _TOL)
    for scaling in (0.5, 0.7, 0.8, 0.85, 0.9, 0.93, 0.95, 0.97, 0.99):
        loss = SamplesLoss(
            blur=(_REG / 2) ** 0.5, scaling=scaling, debias=False, backend="multiscale"
        )
        if abs(float(loss(*clouds)) - truth) <= _TOL * truth:
            break
    case = "20,000 points a side in the plane, `reg=0.05, tol=1e-3`"
    yield race(
        case, ours, f"GeomLoss, multiscale, scaling {scaling},", timed(partial(loss, *clouds))[0]
    )


def _small_clouds() -> list[np.ndarray]:
    """Each has its masses in the first column."""
    random, clouds = np.random.default_rng(0), []
    for count in random.integers(20, 101, 300):
        points = random.normal(random.normal(0, 0.3, 2), random.uniform(0.5, 1.5, 2), (count, 2))
        clouds.append(np.c_[random.dirichlet(np.ones(count)), points])
    return clouds


def _pairwise(clouds: list[np.ndarray], power: float) -> np.ndarray:
    measures = [bc.Measure(cloud[:, 1:], cloud[:, 0]) for cloud in clouds]
    return bc.pairwise_costs(measures, cost=bc.Cost(power=power))


def solve_by_wasserstein(power: float, threads: int) -> dict[str, Any]:
    from wasserstein import PairwiseEMD

    def work() -> float:
        pairs = PairwiseEMD(beta=power, norm=True, num_threads=threads, verbose=0)
        pairs(clouds)
        return float(pairs.emds().sum())

    clouds = _small_clouds()
    return dict(zip(("seconds", "value"), timed(work, 1, 0), strict=True))


def small_clouds(data: Path | None) -> Iterator[Row]:
    case = "all pairs of 300 clouds of 20 to 100 points"
    if not _OLD_NUMPY.is_dir():
        yield Row(case, "skipped: needs `pip install --target build/wasserstein wasserstein`")
        return
    clouds, environment = _small_clouds(), os.environ | {"PYTHONPATH": str(_OLD_NUMPY)}
    for power in (1, 2):
        threads, turns = bc.build_info()["threads"], []
        for _ in range(3):
            ours, costs = timed(partial(_pairwise, clouds, power), 1, 0)
            peer = in_fresh_process(solve_by_wasserstein, power, threads, env=environment)
            require_close(costs.sum(), peer["value"], 1e-9)
            turns.append((ours, peer["seconds"]))
        ours, theirs = np.median(turns, 0)
        yield race(f"{case}, power {power}", ours, "`wasserstein`", theirs)


def lopsided(data: Path | None) -> Iterator[Row]:
    random = np.random.default_rng(0)
    for m, n in ((5, 49_000), (200_000, 5)):
        seconds, result = timed(
            partial(_transport, random.random((m, 2)), random.normal(size=(n, 2)))
        )
        yield in_transforms(f"{m:,} x {n:,} points", seconds, "", f"gap {result.gap:.0e}")


CASES = [pairings, pairing_losses, cells, plane, small_clouds, lopsided]
