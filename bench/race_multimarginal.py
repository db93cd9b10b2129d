"""The exact free-support barycenter. Points are uniform in the unit cube, with random masses.

The paper's times are quoted from it. They are from other hardware, and no race.
"""

import csv
import math
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from scipy import sparse

import barycentra as bc
from datasets import skipped
from harness import Row, best_of, duration, in_fresh_process, race, require_close, timed

LARGEST_PUBLISHED = [2] * 8 + [3] * 6 + [4] * 2 + [8] * 2  # 18 inputs, 191,102,976 tuples


def clouds(sizes: list[int], dimension: int) -> list[bc.Measure]:
    random = np.random.default_rng(0)
    return [bc.Measure(random.random((n, dimension)), random.dirichlet(np.ones(n))) for n in sizes]


def measure_strategy(strategy: str) -> dict[str, Any]:
    seconds, result = timed(
        partial(bc.ExactBarycenter(strategy).solve, clouds(LARGEST_PUBLISHED, 2))
    )
    return {"seconds": seconds, "gap": result.gap}


def published_size(data: Path | None) -> Iterator[Row]:
    for strategy in ("auto", "best"):
        run = in_fresh_process(measure_strategy, strategy)
        yield Row(
            f"18 planar inputs, {math.prod(LARGEST_PUBLISHED):,} tuples, {strategy!r}",
            f"{duration(run['seconds'])}, {run['peak'] / 1e6:.0f} MB",
            "the paper's best: 808 s, 2.9 GB, on its laptop",
            f"gap {run['gap']:.0e}",
        )


def full_program(data: Path | None) -> Iterator[Row]:
    from race_fixed import highs_program, solve_with_highs

    sizes = [2] * 4 + [3] * 5 + [4, 10, 14]
    inputs = clouds(sizes, 2)
    picks = np.indices(sizes, np.int32).reshape(len(sizes), -1)
    means = sum(m.points[at] for m, at in zip(inputs, picks, strict=True)) / len(sizes)
    costs = sum(((m.points[at] - means) ** 2).sum(1) for m, at in zip(inputs, picks, strict=True))
    rows = (picks.T + np.cumsum([0, *sizes[:-1]])).ravel()
    matrix = sparse.csc_array((np.ones(len(rows)), rows, len(sizes) * np.arange(len(costs) + 1)))
    masses = np.concatenate([m.masses for m in inputs])
    program = highs_program(costs / len(sizes), matrix, masses, masses)
    settings = {"presolve": "off", "time_limit": 40.0}
    name, peer, value = best_of(
        {
            "HiGHS dual simplex": partial(solve_with_highs, program, solver="simplex", **settings),
            "HiGHS interior point": partial(
                solve_with_highs, program, solver="ipm", run_crossover="off", **settings
            ),
        }
    )
    ours, result = timed(partial(bc.ExactBarycenter().solve, inputs))
    require_close(result.value, value, 1e-5)
    yield race(f"12 planar inputs, {len(costs):,} tuples", ours, name, peer)


def _proven(case: str, inputs: list[bc.Measure], reference: str = "") -> Row:
    seconds, result = timed(partial(bc.ExactBarycenter(tol=1e-6).solve, inputs))
    outcome = f"value {result.value:.8g}, gap {result.gap:.0e}"
    return Row(case, duration(seconds), reference, outcome)


def beyond_enumeration(data: Path | None) -> Iterator[Row]:
    for count, atoms, dimension in ((10, 50, 2), (10, 50, 3), (50, 10, 2)):
        yield _proven(
            f"{count} inputs of {atoms} points in {dimension}D",
            clouds([atoms] * count, dimension),
        )


def real_data(data: Path | None) -> Iterator[Row]:
    if data is None:
        yield skipped("ellipses and earthquakes")
        return
    ellipses = [
        bc.Measure(a[:, :2], a[:, 2]) for a in np.load(data / "ellipses/ellipses.npz").values()
    ]
    yield _proven("ten nested ellipses, 1e22 tuples", ellipses, "published solution 0.02666316")
    with (data / "earthquakes/earthquakes.csv").open() as file:
        events = np.array(
            [
                [row[k] for k in ("time_ms", "longitude", "latitude")]
                for row in csv.DictReader(file)
            ],
            float,
        )
    days = (events[:, 0] - events[:, 0].min()) // 86_400_000
    yield _proven(
        "1,707 earthquakes, seven days",
        [bc.Measure(events[days == day, 1:]) for day in np.unique(days)],
    )


CASES = [published_size, beyond_enumeration, real_data, full_program]
