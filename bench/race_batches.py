"""Many problems at once, a cluster on this machine, and the cost of the smallest call."""

import subprocess
import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np

import barycentra as bc
from harness import Row, duration, race, require_close, timed


def small_problems(data: Path | None) -> Iterator[Row]:
    import ot

    random = np.random.default_rng(0)
    problems = []
    for _ in range(10_000):
        source, target = random.dirichlet(np.ones(32), 2)
        problems.append(
            {
                "source": source,
                "target": target,
                "cost": bc.Cost().matrix(*random.random((2, 32, 2))),
            }
        )
    ours, results = timed(partial(bc.Transport().map, problems))
    peer, values = timed(
        lambda: [ot.emd2(*problem.values(), check_marginals=False) for problem in problems]
    )
    require_close(sum(result.value for result in results), sum(values), 1e-10)
    yield race("10,000 transports of 32 x 32", ours, "a loop over `ot.emd2`", peer)
    masses, cost = np.ones(3), np.arange(9.0).reshape(3, 3) % 4
    ours = timed(partial(bc.Transport().solve, masses, masses, cost=cost))[0]
    yield race(
        "one transport of 3 x 3",
        ours,
        "`ot.emd2`",
        timed(partial(ot.emd2, masses, masses, cost))[0],
    )


def importing(data: Path | None) -> Iterator[Row]:
    ours, floor = (
        timed(partial(subprocess.run, [sys.executable, "-c", f"import {name}"], check=True))[0]
        for name in ("barycentra", "scipy.sparse")
    )
    yield Row(
        "`python -c 'import barycentra'`", duration(ours), f"`scipy.sparse` alone {duration(floor)}"
    )


def cluster(data: Path | None) -> Iterator[Row]:
    import dask
    from distributed import Client, LocalCluster

    def ring(seed: int) -> np.ndarray:
        a, b, c, d = np.random.default_rng(seed).uniform(-0.15, 0.15, 4)
        x, y = np.meshgrid(*[np.linspace(-1, 1, 512)] * 2, sparse=True)
        return np.abs(np.hypot((x - a) / (0.6 + b), (y - c) / (0.6 + d)) - 0.75) < 0.25

    local, expected = timed(lambda: bc.GridBarycenter().solve([ring(k) for k in range(200)]).value)
    loaders, seconds = [dask.delayed(ring)(k) for k in range(200)], {}
    for workers in (1, 2):
        options = {"threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
        with LocalCluster(n_workers=workers, **options) as processes, Client(processes) as client:
            seconds[workers], result = timed(
                partial(bc.GridBarycenter().solve, loaders, client=client)
            )
            require_close(result.value, expected, 1e-9)
    case = "200 images of 512 x 512, two single-thread workers"
    yield race(case, seconds[2], "one worker", seconds[1])
    moved = result.history[-1].bytes_moved - result.history[-2].bytes_moved
    finest = sum(record.shape == (512, 512) for record in result.history)
    outcome = (
        f"{seconds[2] / local:.2f}x its time; {moved / 1e6:.1f} MB moved in each of {finest} "
        f"finest iterations"
    )
    yield Row(case, duration(seconds[2]), f"local solver {duration(local)}", outcome)


CASES = [small_problems, importing, cluster]
