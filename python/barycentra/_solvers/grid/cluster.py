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
import time
import uuid
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..._data.alignment import numbered
from ..._data.inputs import as_inputs
from ..._data.measures import Density
from ..._math.arrays import Floats, Indices
from ..._math.gaussians import AffineMaps
from ..._runtime.clock import poll
from ..._runtime.errors import InputError
from .cover import Cover
from .inputs import working_lattice
from .lattice import Lattice
from .remote_potentials import RemotePotentials, gathered, is_done
from .worker import Lost, call, extent_beside, forget, grid_of, load_shard, stay

_MOST_LOSSES = 8  # of one shard in a row; more suggests that the shard itself kills its workers
_WAIT_FOR_WORKERS = 60  # seconds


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
    anchor: Any = None  # the task that keeps its worker from retiring


class RemoteShare:
    def __init__(self, client: Any, inputs: Any, threads: int | None) -> None:
        import dask

        if not hasattr(client, "submit") or not hasattr(client, "nthreads"):
            raise InputError(
                f"client must be a dask.distributed.Client, not {type(client).__name__}"
            )
        is_array = dask.is_dask_collection(inputs) and hasattr(inputs, "rechunk")
        self._inputs = inputs if is_array else [dask.delayed(item) for item in as_inputs(inputs)]
        if is_array and not (2 <= inputs.ndim <= 4 and inputs.size > 0):
            raise InputError(
                f"inputs must have shape (count, *grid) with 1 to 3 grid axes, not {inputs.shape}"
            )
        self.client, self.count, self._threads = client, len(self._inputs), threads
        self.bytes_moved = 0  # in calls and their answers
        self._scattered = self._futures_among(inputs, is_array)
        self._workers()
        self.first: Density = self._await(
            None, client.compute(dask.delayed(grid_of)(self._inputs[0]))
        )
        self._folder = tempfile.TemporaryDirectory(prefix="barycentra-")
        self._assign(Cover.of(self.first, [], [], False))

    def cover_all(self, resample: bool) -> None:
        """Loads every input once more, to learn its grid."""
        import dask

        self._forget()
        grid, names = self.cover.grid, [f"inputs[{t}]" for t in range(self.count)]
        extents = [
            dask.delayed(extent_beside)(item, name, self.cover)
            for item, name in zip(self._inputs, names, strict=True)
        ]
        self._assign(
            Cover.of(
                grid,
                self._await(None, self.client.compute(dask.delayed(list)(extents))),
                names,
                resample,
            )
        )

    def _assign(self, cover: Cover) -> None:
        self.cover, self.lattice, self._logged = cover, working_lattice(cover.grid, 1), 0
        workers, self._job = sorted(self._workers())[: self.count], uuid.uuid4().hex
        edges = [self.count * k // len(workers) for k in range(len(workers) + 1)]
        self._shards = [
            _Shard(f"{self._job}-{k}", slice(*ends), worker)
            for k, (worker, ends) in enumerate(zip(workers, itertools.pairwise(edges), strict=True))
        ]

    def _futures_among(self, inputs: Any, is_array: bool) -> dict[str, list[Any]]:
        """By name. Data that was scattered has no recipe by which it could be made again."""
        from distributed import futures_of

        parts = (
            {"inputs": inputs}
            if is_array or not isinstance(inputs, list | tuple)
            else numbered(inputs)
        )
        return {name: found for name, part in parts.items() if (found := futures_of(part))}

    def _require_inputs(self) -> None:
        lost = [
            name
            for name, futures in self._scattered.items()
            if any(f.status == "cancelled" for f in futures)
        ]
        if lost:
            raise RuntimeError(
                f"the scattered data of {', '.join(lost[:10])}{' and more' * (len(lost) > 10)} "
                "was lost with its worker; pass loaders (dask.delayed), or scatter with "
                "broadcast=True"
            )

    def close(self) -> None:
        self._folder.cleanup()
        self._forget()

    def _forget(self) -> None:
        with contextlib.suppress(Exception):  # the cluster may be gone
            self.client.run(forget, self._job, on_error="ignore")
            for shard in self._shards:  # a task that is dropped while it runs is logged as a fault
                if shard.anchor is not None and shard.anchor.status == "pending":
                    shard.anchor.result(timeout=0.3)

    def moments(self) -> tuple[Floats, Floats]:
        means, covariances = zip(*self._everywhere("moments", log=False), strict=True)
        return np.concatenate(means), np.concatenate(covariances)

    def totals(self) -> Floats:
        return np.concatenate(list(self._everywhere("totals", log=False)))

    def coarsen(self, levels: list[Lattice]) -> None:
        list(self._everywhere("coarsen", levels))

    def start(self, guess: AffineMaps | Floats | None) -> None:
        list(self._everywhere("start", None if guess is None else _Each(guess)))

    def refine(self) -> None:
        list(self._everywhere("refine"))

    def push(self, blend: Floats, steps: Floats | None, momentum: float) -> list[Floats]:
        return self._summed("push", _Each(blend), None if steps is None else _Each(steps), momentum)

    def stiffen(self, conductances: Floats, units: Floats) -> None:
        list(self._everywhere("stiffen", conductances, _Each(units)))

    def responses(self) -> tuple[Floats]:
        return (sum(part for (part,) in self._everywhere("responses", log=False)),)  # type: ignore[return-value]

    def compare(self, target: Floats) -> Floats:
        return np.concatenate(list(self._everywhere("compare", target)))

    def survey(self, cells: Indices, exact: bool) -> tuple[Floats, Floats]:
        costs, slopes = zip(*self._everywhere("survey", cells, exact, log=False), strict=True)
        return np.concatenate(costs), np.concatenate(slopes)

    def weighted_potential(self, weights: Floats) -> list[Floats]:
        return self._summed("weighted_potential", _Each(weights))

    def shift(self, potential: Floats | None, awake: Floats) -> None:
        list(self._everywhere("shift", potential, _Each(awake)))

    def settle(self, target: Floats, weights: Floats) -> list[Floats]:
        return self._summed("settle", target, _Each(weights))

    def potential(self, index: int) -> Floats:
        shard = self._shard_of(index)
        answer: Floats = self._answer(shard, "potential", (index - shard.inputs.start,), None)
        return answer

    def set_potential(self, index: int, values: Floats) -> None:
        shard = self._shard_of(index)
        self._log("set_potential", (index - shard.inputs.start, values), shard.key)

    def all_potentials(self) -> RemotePotentials:
        futures = [
            self._answer(shard, "all_potentials", (), None, fetch=False) for shard in self._shards
        ]
        inputs = [shard.inputs for shard in self._shards]
        return RemotePotentials(self.client, futures, inputs, (self.count, *self.lattice.shape))

    def _shard_of(self, index: int) -> _Shard:
        return next(shard for shard in self._shards if index < shard.inputs.stop)

    def _workers(self) -> dict[str, int]:
        demand, started = None, time.monotonic()
        while not (workers := self.client.nthreads()):
            demand = demand or self.client.submit(int, pure=False)  # makes an adaptive cluster grow
            if time.monotonic() - started > _WAIT_FOR_WORKERS:
                raise TimeoutError(f"the cluster has had no worker for {_WAIT_FOR_WORKERS} seconds")
            poll()
            time.sleep(0.05)
        return dict(workers)

    def _summed(self, method: str, *arguments: Any) -> list[Floats]:
        """Adds up the shards' grids, one at a time, and joins their numbers per input."""
        total: Any = 0.0
        numbers = []
        for grid, *figures in self._everywhere(method, *arguments):
            total = total + grid
            numbers.append(figures)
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
            except Lost:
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
                answer = self._await(shard, future, fetch)
                shard.losses = 0
                return answer
            except Lost:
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
            self.cover,
            threads,
            *self.client.compute(groups, **near),
        )
        return self.client.submit(load_shard, *arguments, workers=[shard.worker], pure=False)

    def _catch_up(self, shard: _Shard, load: Any) -> None:
        if shard.done < 0:
            self._await(shard, load or self._start_loading(shard))
            shard.done = 0
            shard.anchor = self.client.submit(stay, shard.key, workers=[shard.worker], pure=False)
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
                raise Lost from error
        return self.client.submit(call, shard.key, method, own, workers=[shard.worker], pure=False)

    def _await(self, shard: _Shard | None, future: Any, fetch: bool = True) -> Any:
        from concurrent.futures import CancelledError

        from distributed import KilledWorker

        while not is_done(future, 0.1):
            poll()
            self._require_inputs()
            if self.client.status != "running":
                raise RuntimeError(
                    "the Dask client closed, or lost its scheduler, during the solve"
                )
            if shard and shard.worker not in self.client.nthreads():
                future.cancel()
                raise Lost
        try:
            answer = (
                future if future.status == "finished" and not fetch else self._result(shard, future)
            )
        except (KilledWorker, CancelledError) as error:
            self._require_inputs()
            if shard is None:
                raise RuntimeError(f"inputs[0] could not be loaded: {error}") from error
            raise Lost from error
        self.bytes_moved += _bytes_in(answer)
        return answer

    def _result(self, shard: _Shard | None, future: Any) -> Any:
        """Of a task that is done; its worker may still die before the result has arrived."""
        patience = 2.0
        while future.status != "error":
            with contextlib.suppress(TimeoutError, asyncio.TimeoutError):
                return gathered(self.client, future, patience)
            poll()
            patience *= 2
            if shard and shard.worker not in self.client.nthreads():
                raise Lost
        return future.result()

    def _reassign(self, shard: _Shard) -> None:
        self._require_inputs()
        shard.losses += 1
        if shard.losses > _MOST_LOSSES:
            raise RuntimeError(
                f"inputs {shard.inputs.start} to {shard.inputs.stop - 1} lost "
                f"{shard.losses} workers in a row: their loaders may crash them, or they may lack "
                "the memory for about five grids per input; see the workers' logs"
            )
        others = [other.worker for other in self._shards if other is not shard]
        shard.worker, shard.done = min(sorted(self._workers()), key=others.count), -1


def _bytes_in(value: Any) -> int:
    if isinstance(value, tuple):
        return sum(map(_bytes_in, value))
    return value.nbytes if isinstance(value, np.ndarray) else 0
