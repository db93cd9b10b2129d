"""Independent pieces of one solve, side by side."""

import threading
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from typing import TypeVar

from .clock import POLL_MILLISECONDS, poll, polled, watch

_Item = TypeVar("_Item")
_Answer = TypeVar("_Answer")


def in_threads(
    work: Callable[[_Item], _Answer], items: Sequence[_Item], threads: int
) -> list[_Answer]:
    """The caller watches the deadline and Ctrl-C, and then stops the others."""
    if threads == 1 or len(items) < 2:
        return [work(item) for item in polled(items)]
    stop = threading.Event()
    pool = ThreadPoolExecutor(threads, initializer=setattr, initargs=(watch, "stop", stop))
    try:
        futures = [pool.submit(work, item) for item in items]
        while wait(futures, POLL_MILLISECONDS / 1000).not_done:
            poll()
        return [future.result() for future in futures]
    finally:
        stop.set()
        pool.shutdown(wait=False, cancel_futures=True)
