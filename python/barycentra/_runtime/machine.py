"""How many cores and how much memory this process may use."""

import contextlib
import functools
import math
import os
import re
import sys
from collections.abc import Iterator
from contextvars import ContextVar
from pathlib import Path

_ALWAYS_FITS = 32 * 2**20  # bytes; asking the system would take longer than using them
_PROCESS = Path("/proc/self")
_CALLERS_THREADS = ContextVar("callers_threads", default=0)


def _numbers_in(path: Path) -> list[int]:
    try:
        return [int(word) for word in path.read_text().split()]
    except (OSError, ValueError):  # no such file here, or "max"
        return []


@functools.cache
def _cgroups(controller: str, process: Path = _PROCESS) -> list[Path]:
    """The folders of this process's control groups, v1 or v2, and of all that are above them."""
    try:
        groups = [line.split(":", 2) for line in (process / "cgroup").read_text().splitlines()]
        mounts = [line.split(" ") for line in (process / "mountinfo").read_text().splitlines()]
    except (OSError, UnicodeError):
        return []
    folders: list[Path] = []
    for fields in mounts:
        kind, wanted = fields[-3], "" if fields[-3] == "cgroup2" else controller
        if kind == "cgroup2" or (kind == "cgroup" and controller in fields[-1].split(",")):
            root, top = (
                Path(re.sub(r"\\([0-7]{3})", lambda m: chr(int(m[1], 8)), f)) for f in fields[3:5]
            )
            for own in (Path(path) for _, names, path in groups if wanted in names.split(",")):
                below = own.relative_to(root) if own.is_relative_to(root) else Path()
                folders += [top / part for part in (below, *below.parents)]
    return folders


@functools.cache
def _container_cores(process: Path = _PROCESS) -> float:
    cores = [math.inf]
    for folder in _cgroups("cpu", process):
        old = _numbers_in(folder / "cpu.cfs_quota_us") + _numbers_in(folder / "cpu.cfs_period_us")
        quota = _numbers_in(folder / "cpu.max") or old
        cores += [quota[0] / quota[1]] if len(quota) == 2 and min(quota) > 0 else []
    return min(cores)


def _container_memory(process: Path = _PROCESS) -> float:
    names = ("memory.max", "memory.limit_in_bytes")
    files = [folder / name for folder in _cgroups("memory", process) for name in names]
    return min([math.inf, *(limit for file in files for limit in _numbers_in(file))])


@functools.cache
def _physical_memory() -> float:
    if sys.platform == "win32":
        import ctypes

        # MEMORYSTATUSEX: its own size and the load in one word, then the physical memory.
        status = (ctypes.c_uint64 * 8)(64)
        return float(status[1]) if ctypes.windll.kernel32.GlobalMemoryStatusEx(status) else math.inf
    if sys.platform == "darwin":
        import ctypes

        size, length = ctypes.c_uint64(), ctypes.c_size_t(8)
        failed = ctypes.CDLL(None).sysctlbyname(
            b"hw.memsize", ctypes.pointer(size), ctypes.pointer(length), None, ctypes.c_size_t(0)
        )
        return math.inf if failed else float(size.value)
    return float(os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES"))


def usable_cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    cores = len(affinity(0)) if affinity else os.cpu_count() or 1
    return math.ceil(min(cores, _container_cores()))


@contextlib.contextmanager
def default_threads_at_most(count: int) -> Iterator[None]:
    """For a caller with a setting of its own, which then replaces OMP_NUM_THREADS."""
    token = _CALLERS_THREADS.set(count)
    try:
        yield
    finally:
        _CALLERS_THREADS.reset(token)


def default_threads() -> int:
    if count := _CALLERS_THREADS.get():
        return min(count, usable_cores())
    asked = os.environ.get("OMP_NUM_THREADS", "").split(",")[0].strip()
    if asked.isdecimal() and int(asked) > 0:
        return min(int(asked), usable_cores())
    return usable_cores()


def thread_count(asked: int | None) -> int:
    return min(asked, usable_cores()) if asked else default_threads()


def memory_limit() -> float:
    """Bytes: the least of physical memory, a container's limit and the address space left."""
    limits = [_physical_memory(), _container_memory()]
    if sys.platform != "win32":
        import resource

        mapped = resource.getpagesize() * sum(_numbers_in(_PROCESS / "statm")[:1])
        for kind, used in ((resource.RLIMIT_AS, mapped), (resource.RLIMIT_DATA, 0)):
            soft = resource.getrlimit(kind)[0]
            if soft != resource.RLIM_INFINITY:
                limits.append(soft - used)
    return min(limits)


def fits_in_memory(size: float) -> bool:
    return size < _ALWAYS_FITS or size < 0.9 * memory_limit()


def require_memory(size: float, what: str, advice: str = "") -> None:
    """Within a solve, the run adds what its solver advises."""
    if not fits_in_memory(size):
        raise MemoryError(
            f"{what} needs about {size / 1e9:.3g} GB and this process can use "
            f"{memory_limit() / 1e9:.3g} GB" + (advice and f"; {advice}")
        )
