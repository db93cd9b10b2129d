"""Sends a problem down the paths of a larger one, on a larger machine."""

import contextlib
from unittest import mock

from barycentra._runtime.native import kernels

ALL_SWITCHES = 2**64 - 1
THREADS = (1, 2, 16)


@contextlib.contextmanager
def taken(switches=ALL_SWITCHES):
    """Lifts the cap on `threads`, and shrinks the size switches whose bits are set."""
    before = kernels.shrink_switches(switches)
    try:
        with mock.patch("barycentra._runtime.machine.usable_cores", lambda: 64):
            yield
    finally:
        kernels.shrink_switches(before)
