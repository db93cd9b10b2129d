"""How many cores and how much memory this process may use."""

import functools
import math
import os
import sys
from pathlib import Path

_ALWAYS_FITS = 32 * 2**20


def _numbers_in(path: str) -> list[int]:
    try:
        return [int(word) for word in Path(path).read_text().split()]
    except (OSError, ValueError):  # no such file here, or "max"
        return []


@functools.cache
def _container_cores() -> float:
    quota = _numbers_in("/sys/fs/cgroup/cpu.max")
    return quota[0] / quota[1] if len(quota) == 2 else math.inf


def usable_cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    cores = len(affinity(0)) if affinity else os.cpu_count() or 1
    return math.ceil(min(cores, _container_cores()))


def default_threads() -> int:
    asked = os.environ.get("OMP_NUM_THREADS", "").split(",")[0].strip()
    if asked.isdecimal() and int(asked) > 0:
        return min(int(asked), usable_cores())
    return usable_cores()


def memory_limit() -> float:
    """Bytes: the least of physical memory, a container's limit and the address space left."""
    limits: list[float] = [math.inf]
    if sys.platform != "win32":
        import resource

        page = os.sysconf("SC_PAGE_SIZE")
        limits.append(page * os.sysconf("SC_PHYS_PAGES"))
        limits += _numbers_in("/sys/fs/cgroup/memory.max")
        limits += _numbers_in("/sys/fs/cgroup/memory/memory.limit_in_bytes")
        mapped = page * sum(_numbers_in("/proc/self/statm")[:1])
        for kind, used in ((resource.RLIMIT_AS, mapped), (resource.RLIMIT_DATA, 0)):
            soft = resource.getrlimit(kind)[0]
            if soft != resource.RLIM_INFINITY:
                limits.append(soft - used)
    return min(limits)


def fits_in_memory(size: float) -> bool:
    return size < _ALWAYS_FITS or size < 0.9 * memory_limit()


def require_memory(size: float, what: str, advice: str = "") -> None:
    """Within a solve, the run adds what the table of methods advises."""
    if not fits_in_memory(size):
        raise MemoryError(
            f"{what} needs about {size / 1e9:.3g} GB and this process can use "
            f"{memory_limit() / 1e9:.3g} GB" + (advice and f"; {advice}")
        )
