"""What a second thread gains; and what would limit sixteen, from a run of their tasks in turn."""

import time
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any
from unittest import mock

import numpy as np

from barycentra._runtime.blas import blas_threads
from barycentra._runtime.native import kernels
from harness import interleaved, timed

THREADS = 16


class _InTurn:
    """Stands in for a pool of Python threads. Regions within its tasks are not shared further."""

    def __init__(self, regions: list[list[float]]) -> None:
        self.tasks: list[float] = []
        regions.append(self.tasks)

    def submit(self, work: Callable[..., Any], *arguments: Any) -> Future:
        future, start = Future(), time.perf_counter()
        future.set_result(kernels.Rehearsal().hold(lambda: work(*arguments)))
        self.tasks.append(time.perf_counter() - start)
        return future

    def shutdown(self, **_: Any) -> None:
        pass


def rehearsed(work: Callable[[], Any]) -> tuple[float, float]:
    """The shares of the time that are outside parallel regions, and in each one's longest task.

    Time in BLAS and LAPACK counts as serial.
    """
    regions: list[list[float]] = []
    native = kernels.Rehearsal()
    with (
        blas_threads(1),
        mock.patch("barycentra._runtime.machine.usable_cores", lambda: THREADS),
        mock.patch(
            "barycentra._runtime.threads.ThreadPoolExecutor", lambda *_, **__: _InTurn(regions)
        ),
    ):
        start = time.perf_counter()
        native.hold(work)
        seconds = time.perf_counter() - start
    shared = native.shared + sum(map(sum, regions))
    longest = native.longest + sum(map(max, regions))
    return 1 - shared / seconds, longest / seconds


def scaling(
    one: Callable[[], Any], two: Callable[[], Any], many: Callable[[], Any]
) -> tuple[float, float, str]:
    """Of the same work on 1, 2 and `THREADS` threads: the first two times, and all in words."""
    first = timed(two, 1, 0)[0]
    times = interleaved({"one": one, "two": two}, turns=3 if first > 1 else 9)
    alone, together = times["one"][0], times["two"][0]
    serial, longest = np.median([rehearsed(many) for _ in range(1 if first > 1 else 5)], 0)
    words = (
        f"{alone / together:.2f}x over one thread; serial {serial:.1%}, longest tasks {longest:.0%}"
    )
    return alone, together, words
