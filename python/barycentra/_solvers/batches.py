"""Runs one solver on many problems."""

import copy
import itertools
import threading
from collections.abc import Iterable, Mapping
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from typing import Any

from .._results import Result
from .._runtime.clock import watch
from .._runtime.errors import BatchError, InputError
from .._runtime.run import Run

_CHUNK = 2048  # problems taken from the iterable at a time


def solve_all(solver: Any, problems: Iterable[object], executor: Executor | None) -> list[Any]:
    if isinstance(problems, Mapping) or not isinstance(problems, Iterable):
        raise InputError("problems must be an iterable of dicts, each with the keywords of solve")
    worker, stop, pending = copy.copy(solver), threading.Event(), iter(problems)
    worker.progress = False
    results: list[Result | None] = []
    errors: dict[int, BaseException] = {}
    with Run(solver) as run:
        own = ThreadPoolExecutor(run.threads, initializer=setattr, initargs=(watch, "stop", stop))
        futures: dict[int, Future[Result]] = {}
        try:
            while chunk := list(itertools.islice(pending, _CHUNK)):
                first = len(results)
                results += (
                    [None] * len(chunk) if executor else solver._solve_at_once(chunk, run.threads)
                )
                left = [k for k in range(first, len(results)) if results[k] is None]
                run.show_progress(len(chunk) - len(left))
                worker.threads = (
                    (solver.threads or 1) if executor else max(1, run.threads // max(len(left), 1))
                )
                futures = {
                    k: (executor or own).submit(_attempt, worker, chunk[k - first]) for k in left
                }
                for k, future in futures.items():
                    try:
                        results[k] = future.result()
                    except Exception as error:
                        errors[k] = error
                    run.show_progress(1)
        except BaseException:
            stop.set()
            for future in futures.values():
                future.cancel()
            raise
        finally:
            own.shutdown(wait=False)
    if errors:
        raise BatchError(results, errors) from next(iter(errors.values()))
    return results


def _attempt(solver: Any, problem: Any) -> Result:
    result: Result = solver.solve(**problem)
    return result
