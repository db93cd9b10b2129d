"""The potentials of a cluster's run, which stay on its workers until they are used."""

import asyncio
import contextlib
import math
import operator
from collections.abc import Iterator
from concurrent.futures import CancelledError
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from ..._math.arrays import Floats
from .worker import Lost


def is_done(future: Any, seconds: float) -> bool:
    """Waits a little. Unlike `result`, this never takes a task's TimeoutError for its own."""
    with contextlib.suppress(Exception, CancelledError):
        future.exception(timeout=seconds)
    return bool(future.done()) and future.status != "lost"


def gathered(client: Any, future: Any, seconds: float) -> Any:
    """The future's result; unlike with `result`, the time limit covers the transfer."""
    return client.sync(partial(client.gather, future, asynchronous=True), callback_timeout=seconds)


@dataclass(frozen=True)
class RemotePotentials:
    """Stands for an array of this shape; each future holds the potentials of some inputs."""

    client: Any
    futures: list[Any]
    inputs: list[slice]
    shape: tuple[int, ...]

    def reshape(self, *shape: int) -> "RemotePotentials":
        return replace(self, shape=shape)

    def __iter__(self) -> Iterator["_OnePotential"]:
        return (_OnePotential(self, index) for index in range(self.shape[0]))

    def __array__(self, dtype: object = None, copy: object = None) -> Floats:
        whole = np.empty(self.shape)
        for future, inputs in zip(self.futures, self.inputs, strict=True):
            whole[inputs] = self._fetch(future, inputs, None).reshape(-1, *self.shape[1:])
        return whole

    def __reduce__(self) -> tuple[object, ...]:
        return np.asarray, (np.asarray(self),)

    def one(self, index: int) -> Floats:
        future, inputs = next(
            pair for pair in zip(self.futures, self.inputs, strict=True) if index < pair[1].stop
        )
        return self._fetch(future, inputs, index - inputs.start).reshape(self.shape[1:])

    def _fetch(self, future: Any, inputs: slice, index: int | None) -> Floats:
        task = future
        while self.client.status == "running" and future.status == "finished":
            if index is not None and task is future:
                task = self.client.submit(operator.getitem, future, index, pure=False)
            # No wait is endless, since the data may be lost meanwhile.
            patience = 2 + 8e-6 * math.prod(self.shape[1:]) * (inputs.stop - inputs.start)
            with contextlib.suppress(TimeoutError, asyncio.TimeoutError, CancelledError, Lost):
                return np.asarray(gathered(self.client, task, patience))
        cause = (
            "the worker that held them is gone"
            if self.client.status == "running"
            else "the client is closed"
        )
        raise RuntimeError(
            f"the potentials of inputs {inputs.start} to {inputs.stop - 1} stayed on the cluster, "
            f"and {cause}; save the result while the cluster runs, or solve with a checkpoint"
        )


@dataclass(frozen=True)
class _OnePotential:
    stack: RemotePotentials
    index: int

    def __array__(self, dtype: object = None, copy: object = None) -> Floats:
        return self.stack.one(self.index)
