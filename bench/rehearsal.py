"""Runs a solve for sixteen threads on one, and times its parallel regions and their tasks."""

import time
from collections.abc import Callable
from concurrent.futures import Future
from dataclasses import dataclass
from typing import Any
from unittest import mock

from barycentra._runtime.blas import blas_threads
from barycentra._runtime.native import kernels

THREADS = 16


@dataclass(frozen=True)
class Shares:
    """Of the whole time."""

    serial: float  # outside parallel regions
    longest: float  # the sum over regions of their longest task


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


def rehearsed(solve: Callable[[int], Any]) -> Shares:
    """`solve` takes the number of threads. Time in BLAS and LAPACK counts as serial."""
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
        native.hold(lambda: solve(THREADS))
        seconds = time.perf_counter() - start
    shared = native.shared + sum(map(sum, regions))
    longest = native.longest + sum(map(max, regions))
    return Shares(1 - shared / seconds, longest / seconds)
