"""Holds the BLAS libraries of NumPy and SciPy to a solve's `threads`."""

import contextlib
import ctypes
import functools
import importlib
import os
import threading
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

_USERS = ("numpy.linalg._umath_linalg", "scipy.linalg._fblas")
_CONTROLS = (
    *(
        (f"{prefix}openblas_get_num_threads{suffix}", f"{prefix}openblas_set_num_threads{suffix}")
        for prefix in ("scipy_", "")
        for suffix in ("64_", "")
    ),
    ("MKL_Get_Max_Threads", "MKL_Set_Num_Threads"),
)


class _Control(NamedTuple):
    read: Callable[[], int]
    write: Callable[[int], object]


@functools.cache
def _controls() -> list[_Control]:
    """A module's handle also finds the symbols of the libraries it links, except on Windows."""
    found = []
    for name in _USERS:
        module = Path(str(importlib.import_module(name).__file__))
        bundled = module.parents[2].glob(f"{name.partition('.')[0]}.libs/*openblas*.dll")
        library = ctypes.CDLL(str(next(bundled, module)))
        found += [
            _Control(library[getter], library[setter])
            for getter, setter in _CONTROLS
            if hasattr(library, getter) and hasattr(library, setter)
        ]
    return found


class _Limits:
    """The setting is the process's, so the least of all running solves holds."""

    def __init__(self) -> None:
        self.forget()

    def forget(self) -> None:
        self.lock, self.wanted, self.before = threading.Lock(), list[int](), list[int]()

    def apply(self) -> None:
        for control, before in zip(_controls(), self.before, strict=True):
            if control.read() != (count := min(self.wanted, default=before)):
                control.write(count)


_limits = _Limits()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_limits.forget)


@contextlib.contextmanager
def blas_threads(count: int) -> Iterator[None]:
    with _limits.lock:
        wanted = _limits.wanted
        if not wanted:
            _limits.before = [control.read() for control in _controls()]
        wanted.append(count)
        _limits.apply()
    try:
        yield
    finally:
        with _limits.lock:
            wanted.remove(count)
            _limits.apply()
