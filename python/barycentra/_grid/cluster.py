"""A grid solve whose inputs and potentials live on the workers of a Dask cluster.

Each worker holds a `Share`, and `RemoteShare` offers the same methods for all of them together. The
calls are logged on the driver's disk; when a worker dies, another loads its inputs and replays
them.
"""

import asyncio
import contextlib
import itertools
import pickle
import tempfile
import uuid
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from .._arrays import Floats
from .._errors import InputError
from .._machine import default_threads
from .._measures import Density, as_inputs
from .inputs import grid_values, stacked, working_lattice
from .lattice import Lattice
from .share import Share
from .start import AffineMaps

_MOST_LOSSES = 8  # of one shard; more suggests that the shard itself kills its workers
_WAIT_FOR_WORKERS = 60  # seconds
_held: dict[str, Share] = {}  # on the workers, by shard


class _Lost(Exception):
    """A shard's worker is gone, or has restarted."""


def _first_grid(item: Any) -> Density:
    return grid_values(item, "inputs[0]", None)[0]


def _load(key: str, first: int, grid: Density, threads: int, *items: Any) -> None:
    loaded = [item for group in items for item in group]
    _, masses = stacked({f"inputs[{first + t}]": item for t, item in enumerate(loaded)}, None, grid)
    lattice = working_lattice(grid, min(threads, default_threads()))
    _held[key] = Share(masses.reshape(-1, *lattice.shape), lattice)


def _call(key: str, method: str, arguments: tuple[Any, ...]) -> Any:
    if key not in _held:
        raise _Lost
    return getattr(_held[key], method)(*arguments)


def _forget(job: str) -> None:
    for key in [key for key in _held if key.startswith(job)]:
        del _held[key]


@dataclass(frozen=True)
class _Each:
    """An argument with an entry per input, of which a shard gets its own."""

    values: Floats | AffineMaps

    def of(self, inputs: slice) -> Any:
        values = self.values
        return values.subset(inputs) if isinstance(values, AffineMaps) else values[inputs]


@dataclass
class _Shard:
    key: str
    inputs: slice
    worker: str
    done: int = -1  # calls of the log that it has run, or -1 before its inputs are loaded
    losses: int = 0


class RemoteShare:
    def __init__(self, client: Any, inputs: Any, threads: int | None) -> None:
        import dask

        if not hasattr(client, "submit") or not hasattr(client, "nthreads"):
            raise InputError(
                f"client must be a dask.distributed.Client, not {type(client).__name__}"
            )
        is_array = dask.is_dask_collection(inputs) and hasattr(inputs, "chunks")
        self._inputs = inputs if is_array else [dask.delayed(item) for item in as_inputs(inputs)]
        if is_array and not (2 <= inputs.ndim <= 4 and inputs.size > 0):
            raise InputError(
                f"inputs must have shape (count, *grid) with 1 to 3 grid axes, not {inputs.shape}"
            )
        self.client, self.count, self._threads = client, len(self._inputs), threads
        self.grid: Density = client.compute(dask.delayed(_first_grid)(self._inputs[0])).result()
        self.lattice = working_lattice(self.grid, 1)
        workers, self._job = sorted(self._workers())[: self.count], uuid.uuid4().hex
        edges = [self.count * k // len(workers) for k in range(len(workers) + 1)]
        self._shards = [
            _Shard(f"{self._job}-{k}", slice(*ends), worker)
            for k, (worker, ends) in enumerate(zip(workers, itertools.pairwise(edges), strict=True))
        ]
        self._folder, self._logged = tempfile.TemporaryDirectory(prefix="barycentra-"), 0
        self.bytes_moved = 0  # in calls and their answers

    def close(self) -> None:
        self._folder.cleanup()
        with contextlib.suppress(Exception):  # the cluster may be gone
            self.client.run(_forget, self._job, on_error="ignore")

    def moments(self) -> tuple[Floats, Floats]:
        means, covariances = zip(*self._everywhere("moments", log=False), strict=True)
        return np.concatenate(means), np.concatenate(covariances)

    def coarsen(self, levels: list[Lattice]) -> None:
        list(self._everywhere("coarsen", levels))

    def start(self, guess: AffineMaps | Floats | None) -> None:
        list(self._everywhere("start", None if guess is None else _Each(guess)))

    def refine(self) -> None:
        list(self._everywhere("refine"))

    def push(self, blend: Floats, steps: Floats | None, momentum: float) -> list[Floats]:
        return self._summed("push", _Each(blend), None if steps is None else _Each(steps), momentum)

    def compare(self, target: Floats) -> Floats:
        return np.concatenate(list(self._everywhere("compare", target)))

    def settle(self, target: Floats, weights: Floats) -> tuple[Floats, Floats, Floats]:
        total, gains, charges = self._summed("settle", target, _Each(weights))
        return total, gains, charges

    def potential(self, index: int) -> Floats:
        shard = self._shard_of(index)
        answer: Floats = self._answer(shard, "potential", (index - shard.inputs.start,), None)
        return answer

    def set_potential(self, index: int, values: Floats) -> None:
        shard = self._shard_of(index)
        self._log("set_potential", (index - shard.inputs.start, values), shard.key)

    def all_potentials(self) -> Any:
        """A Dask array whose chunks stay on the workers."""
        import dask
        from dask import array

        chunks = []
        for shard in self._shards:
            future = self._answer(shard, "all_potentials", (), None, fetch=False)
            shape = (shard.inputs.stop - shard.inputs.start, *self.lattice.shape)
            chunks.append(array.from_delayed(dask.delayed(future), shape, np.float64))
        return array.concatenate(chunks)

    def _shard_of(self, index: int) -> _Shard:
        return next(shard for shard in self._shards if index < shard.inputs.stop)

    def _workers(self) -> dict[str, int]:
        if not (workers := self.client.nthreads()):
            self.client.wait_for_workers(1, timeout=_WAIT_FOR_WORKERS)
        return dict(workers or self.client.nthreads())

    def _summed(self, method: str, *arguments: Any) -> list[Floats]:
        """Adds up the shards' grids, one at a time, and joins their numbers per input."""
        total: Any = 0.0
        numbers = []
        for grid, *rest in self._everywhere(method, *arguments):
            total = total + grid
            numbers.append(rest)
        return [total, *map(np.concatenate, zip(*numbers, strict=True))]

    def _log(self, method: str, arguments: tuple[Any, ...], only: str | None = None) -> None:
        Path(self._folder.name, str(self._logged)).write_bytes(
            pickle.dumps((method, arguments, only))
        )
        self._logged += 1

    def _everywhere(self, method: str, *arguments: Any, log: bool = True) -> Iterator[Any]:
        started: list[Any] = []
        loads = [self._start_loading(shard) if shard.done < 0 else None for shard in self._shards]
        for shard, load in zip(self._shards, loads, strict=True):
            try:
                self._catch_up(shard, load)
                started.append(self._submit(shard, method, arguments))
            except _Lost:
                self._reassign(shard)
                started.append(None)
        for shard, future in zip(self._shards, started, strict=True):
            yield self._answer(shard, method, arguments, future)
        if log:
            self._log(method, arguments)
            for shard in self._shards:
                shard.done = self._logged

    def _answer(
        self,
        shard: _Shard,
        method: str,
        arguments: tuple[Any, ...],
        future: Any,
        fetch: bool = True,
    ) -> Any:
        while True:
            try:
                if future is None:
                    self._catch_up(shard, None)
                    future = self._submit(shard, method, arguments)
                return self._await(shard, future, fetch)
            except _Lost:
                self._reassign(shard)
                future = None

    def _start_loading(self, shard: _Shard) -> Any:
        import dask

        own = self._inputs[shard.inputs]
        # Lists of inputs: the loaders' together, or an array's blocks of whole inputs.
        groups = (
            [dask.delayed(list)(own)]
            if isinstance(own, list)
            else list(own.rechunk(dict.fromkeys(range(1, own.ndim), -1)).to_delayed().ravel())
        )
        near = {"workers": [shard.worker], "allow_other_workers": True}
        threads = self._threads or self._workers().get(shard.worker, 1)
        arguments = (
            shard.key,
            shard.inputs.start,
            self.grid,
            threads,
            *self.client.compute(groups, **near),
        )
        return self.client.submit(_load, *arguments, workers=[shard.worker], pure=False)

    def _catch_up(self, shard: _Shard, load: Any) -> None:
        if shard.done < 0:
            self._await(shard, load or self._start_loading(shard))
            shard.done = 0
        for entry in range(shard.done, self._logged):
            method, arguments, only = pickle.loads(Path(self._folder.name, str(entry)).read_bytes())
            if only in (None, shard.key):
                self._await(shard, self._submit(shard, method, arguments), fetch=False)
        shard.done = self._logged

    def _submit(self, shard: _Shard, method: str, arguments: tuple[Any, ...]) -> Any:
        own: Any = tuple(
            item.of(shard.inputs) if isinstance(item, _Each) else item for item in arguments
        )
        self.bytes_moved += (size := _bytes_in(own))
        if size > 2**22:  # straight to the worker, past the scheduler
            try:
                [own] = self.client.scatter(
                    [own], [shard.worker], direct=True, hash=False, timeout=5
                )
            except (OSError, KeyError) as error:
                raise _Lost from error
        return self.client.submit(_call, shard.key, method, own, workers=[shard.worker], pure=False)

    def _await(self, shard: _Shard, future: Any, fetch: bool = True) -> Any:
        from concurrent.futures import CancelledError

        from distributed import KilledWorker, wait

        while True:
            try:
                if not fetch:
                    wait(future, timeout=0.5)
                answer = future.result(timeout=0.5) if fetch or future.status == "error" else future
                self.bytes_moved += _bytes_in(answer)
                return answer
            except (KilledWorker, CancelledError) as error:
                raise _Lost from error
            except (TimeoutError, asyncio.TimeoutError):
                if shard.worker not in self.client.nthreads():
                    future.cancel()
                    raise _Lost from None

    def _reassign(self, shard: _Shard) -> None:
        shard.losses += 1
        if shard.losses > _MOST_LOSSES:
            raise RuntimeError(
                f"inputs {shard.inputs.start} to {shard.inputs.stop - 1} lost "
                f"{shard.losses} workers; "
                "each worker needs memory for about five grids per input"
            )
        others = [other.worker for other in self._shards if other is not shard]
        shard.worker, shard.done = min(sorted(self._workers()), key=others.count), -1


def _bytes_in(value: Any) -> int:
    if isinstance(value, tuple):
        return sum(map(_bytes_in, value))
    return value.nbytes if isinstance(value, np.ndarray) else 0
