"""The clock, and the check by which Python loops and kernels learn that their work must end."""

import math
import threading
from collections.abc import Iterable, Iterator
from time import perf_counter
from typing import TypeVar

from .native import kernels


class OutOfTime(BaseException):
    """The deadline has passed. It never leaves a solver, and user code should not catch it."""


class _Watch(threading.local):
    deadline = math.inf
    stop: threading.Event | None = None  # signals reach only the main thread, which sets this


watch = _Watch()


def current_time() -> float:
    return perf_counter()


def poll() -> None:
    if watch.stop is not None and watch.stop.is_set():
        raise KeyboardInterrupt
    if watch.deadline < math.inf and current_time() >= watch.deadline:
        raise OutOfTime


_Item = TypeVar("_Item")


def polled(items: Iterable[_Item]) -> Iterator[_Item]:
    for item in items:
        poll()
        yield item


POLL_MILLISECONDS = 50
kernels.watch(poll, POLL_MILLISECONDS)
