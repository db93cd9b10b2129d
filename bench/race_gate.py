"""What the check that every result passes costs, as a share of its solve."""

import statistics
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any
from unittest import mock

import numpy as np

import barycentra as bc
from harness import Row, duration, timed


def share_of(case: str, solve: Callable[[], Any]) -> Row:
    gate, spent = sys.modules["barycentra._results.gate"], []
    passed = gate.passed

    def timing(*arguments: Any) -> Any:
        start = time.perf_counter()
        result = passed(*arguments)
        spent.append(time.perf_counter() - start)
        return result

    with mock.patch.object(gate, "passed", timing):
        seconds = timed(solve, 5)[0]
    check = statistics.median(spent)
    return Row(case, duration(seconds), f"its check {duration(check)}", f"{check / seconds:.1%}")


def shares(data: Path | None) -> Iterator[Row]:
    random = np.random.default_rng(0)

    def clouds(count: int, *shape: int) -> list[bc.Measure]:
        return [bc.Measure(random.normal(t / count, 1, shape)) for t in range(count)]

    axis = np.linspace(-1, 1, 1024)
    discs = [
        bc.Density(np.hypot(axis[:, None] - c, axis / s) < 0.5)
        for c, s in ((0, 1), (0.2, 0.5), (-0.3, 1.5), (0.1, 0.8))
    ]
    many = clouds(30, 100, 2)
    jobs = {
        "transport, 200 points a side": (bc.transport, clouds(2, 200, 2), {}),
        "transport, 4000 points a side": (bc.transport, clouds(2, 4000, 2), {}),
        "transport, a million points on a line": (bc.transport, clouds(2, 10**6), {}),
        "entropic transport, 900 a side": (bc.transport, clouds(2, 900, 2), {"reg": 0.05}),
        "entropic transport, 5000 a side": (bc.transport, clouds(2, 5000, 2), {"reg": 0.05}),
        "barycenter, 30 inputs on 100 points": (bc.barycenter, [many], {"support": many[0]}),
        "entropic barycenter, the same": (bc.barycenter, [many], {"support": many[0], "reg": 0.05}),
        "exact barycenter, 5 clouds of 30": (bc.barycenter, [clouds(5, 30, 2)], {}),
        "barycenter, 10 lines of 100,000": (bc.barycenter, [clouds(10, 10**5)], {}),
        "barycenter, four 1024 x 1024 images": (bc.barycenter, [discs], {}),
    }
    for case, (function, inputs, options) in jobs.items():
        yield share_of(case, lambda f=function, i=inputs, o=options: f(*i, **o))


CASES = [shares]
