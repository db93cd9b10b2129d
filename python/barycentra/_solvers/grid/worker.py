"""What runs on the workers of a Dask cluster."""

import math
import time
from collections.abc import Iterable
from typing import Any

from ..._data.conversion import as_density
from ..._data.measures import Density
from ..._math.arrays import Floats
from ..._runtime.machine import default_threads
from .cover import Cover, Extent
from .inputs import admit, extent_of, stacked, working_lattice
from .share import Share

_LEASE = 600.0  # seconds after its last call for which a share keeps its worker from retiring
_held: dict[str, Share] = {}  # by shard
_totals: dict[str, Floats] = {}
_last_call: dict[str, float] = {}


class Lost(Exception):
    """A shard's worker is gone, or has restarted."""


def grid_of(item: object) -> Density:
    return as_density(item, "inputs[0]")


def extent_beside(item: object, name: str, cover: Cover) -> Extent:
    return extent_of(item, name, cover.grid)


def load_shard(key: str, first: int, cover: Cover, threads: int, *items: Iterable[object]) -> None:
    loaded = [item for group in items for item in group]
    admit(cover, len(loaded), None)
    masses, _totals[key] = stacked(
        {f"inputs[{first + t}]": item for t, item in enumerate(loaded)}, cover, 1
    )
    lattice = working_lattice(cover.grid, min(threads, default_threads()))
    _last_call[key] = time.monotonic()
    _held[key] = Share(masses.reshape(-1, *lattice.shape), lattice)


def call(key: str, method: str, arguments: tuple[Any, ...]) -> Any:
    if key not in _held:
        raise Lost
    _last_call[key] = time.monotonic()
    return _totals[key] if method == "totals" else getattr(_held[key], method)(*arguments)


def forget(job: str) -> None:
    for key in [key for key in _held if key.startswith(job)]:
        del _held[key], _totals[key], _last_call[key]


def stay(key: str) -> None:
    """Takes no thread, and keeps an adaptive cluster from retiring the worker between calls."""
    from distributed import get_worker, secede

    secede()
    worker = get_worker()
    while time.monotonic() - _last_call.get(key, -math.inf) < _LEASE and worker.status.name in (
        "running",
        "paused",
    ):
        time.sleep(0.02)
