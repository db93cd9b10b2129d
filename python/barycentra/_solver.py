"""What all solvers share: their options, and the bookkeeping of a run."""

import inspect
import math
import os
import threading
import time
import warnings
from collections.abc import Callable, Iterable, Mapping
from concurrent.futures import Executor
from types import TracebackType
from typing import Any, ClassVar, TypedDict

from ._arrays import as_count, as_number
from ._errors import ConvergenceWarning, InputError
from ._machine import default_threads, usable_cores
from ._results import Record

_PACKAGE_FOLDER = os.path.dirname(__file__) + os.sep
batch_thread = threading.local()  # `stop` is the event that ends its batch


def cancelled() -> bool:
    """Signals reach only the main thread, which passes Ctrl-C on to the threads of its batch."""
    stop = getattr(batch_thread, "stop", None)
    return stop is not None and stop.is_set()


class Solver:
    """The options of every solver, all by keyword.

    Args:
        tol: the accuracy to reach; each solver says what it measures.
        max_iter: the most iterations.
        time_limit: seconds, checked between iterations.
        threads: at most this many, and never more than there are cores. By default all cores, or
            OMP_NUM_THREADS.
        progress: show a progress bar on standard error.
        callback: called with each iteration's `Record`; a true return value ends the run.
    """

    _default_tol: ClassVar[float]
    _default_max_iter: ClassVar[int]

    def __init__(
        self,
        *,
        tol: float | None = None,
        max_iter: int | None = None,
        time_limit: float | None = None,
        threads: int | None = None,
        progress: bool = False,
        callback: Callable[[Record], object] | None = None,
    ) -> None:
        self.tol = self._default_tol if tol is None else as_number(tol, "tol", zero=True)
        self.max_iter = (
            self._default_max_iter if max_iter is None else as_count(max_iter, "max_iter", 0)
        )
        self.time_limit = (
            None
            if time_limit is None
            else as_number(time_limit, "time_limit", zero=True, infinite=True)
        )
        self.threads = None if threads is None else as_count(threads, "threads", 1)
        self.progress = bool(progress)
        if callback is not None and not callable(callback):
            raise InputError(f"callback is {callback!r}; it must be callable")
        self.callback = callback

    def map(
        self, problems: Iterable[Mapping[str, Any]], executor: Executor | None = None
    ) -> list[Any]:
        """Solves many problems, each a dict of keywords for `solve`; results keep their order.

        Args:
            executor: runs the problems, with one thread each unless `threads` is set. By default
                this process's cores share them.

        Raises:
            BatchError: after the rest are done, if any failed; it holds the others' results.
        """
        from ._batch import solve_all

        return solve_all(self, problems, executor)

    def _solve_at_once(self, problems: list[Any], threads: int) -> list[Any]:
        """The results that one call of a kernel can give; None leaves a problem to `solve`."""
        return [None] * len(problems)

    def __repr__(self) -> str:
        shown = (f"{k}={v!r}" for k, v in vars(self).items() if v not in (None, False) and v == v)
        return f"{type(self).__name__}({', '.join(shown)})"


class Options(TypedDict, total=False):
    """The keywords of `Solver`, for subclasses that add their own."""

    tol: float | None
    max_iter: int | None
    time_limit: float | None
    threads: int | None
    progress: bool
    callback: Callable[[Record], object] | None


def relative_gap(lower: float | None, upper: float | None, floor: float = 0.0) -> float | None:
    """(upper - lower) / max(|lower|, |upper|, floor); the floor gives an optimum of 0 a scale."""
    if lower is None or upper is None:
        return None
    if upper <= lower:
        return 0.0
    if math.isinf(upper) or math.isinf(lower):
        return math.inf
    return (upper - lower) / max(abs(lower), abs(upper), floor)


class Run:
    """One call of `solve`: the clock, the history, the progress bar and the limits."""

    def __init__(self, solver: Solver, *, started: float | None = None) -> None:
        self.solver = solver
        self.tol = solver.tol
        self.threads = min(solver.threads, usable_cores()) if solver.threads else default_threads()
        self.history: list[Record] = []
        self.iterations = 0
        self.gap_floor = 0.0
        self._started = time.perf_counter() if started is None else started
        self._told_to_stop = False
        self._bar: Any = None

    def __enter__(self) -> "Run":
        if self.solver.progress:
            from tqdm.auto import tqdm

            self._bar = tqdm(desc=type(self.solver).__name__)
        return self

    def __exit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        trace: TracebackType | None,
    ) -> None:
        if self._bar is not None:
            self._bar.close()

    @property
    def seconds(self) -> float:
        return time.perf_counter() - self._started

    @property
    def seconds_left(self) -> float:
        limit = self.solver.time_limit
        return math.inf if limit is None else max(limit - self.seconds, 0.0)

    @property
    def watched(self) -> bool:
        """Whether anything needs to see the iterations as they pass."""
        solver = self.solver
        return solver.progress or solver.callback is not None or solver.time_limit is not None

    def inner(self, solver_class: type[Solver], **options: Any) -> "Run":
        """A silent run for a subproblem, on this one's clock and threads."""
        limits: dict[str, Any] = {"time_limit": self.solver.time_limit, "threads": self.threads}
        return Run(solver_class(**(limits | options)), started=self._started)

    def gap(self, lower: float | None, upper: float | None) -> float | None:
        return relative_gap(lower, upper, self.gap_floor)

    def closed(self, lower: float, upper: float) -> bool:
        gap = self.gap(lower, upper)
        return gap is not None and gap <= self.tol

    def record(
        self,
        value: float,
        lower: float | None,
        upper: float | None,
        *,
        steps: int = 1,
        **details: Any,
    ) -> None:
        self.iterations += steps
        if lower is not None and upper is not None:
            lower = min(lower, upper)
        record = Record(
            iteration=self.iterations,
            seconds=self.seconds,
            value=value,
            lower_bound=lower,
            upper_bound=upper,
            gap=self.gap(lower, upper),
            **details,
        )
        self.history.append(record)
        if self._bar is not None:
            gap = "" if record.gap is None else f", gap={record.gap:.1e}"
            self._bar.set_postfix_str(f"value={value:.8g}{gap}", refresh=False)
            self._bar.update(steps)
        if self.solver.callback is not None and self.solver.callback(Record(record)):
            self._told_to_stop = True

    def show_progress(self, steps: int) -> None:
        if self._bar is not None:
            self._bar.update(steps)

    def limit_reached(self) -> str | None:
        """The status that a limit imposes now, if any."""
        if cancelled():
            raise KeyboardInterrupt
        if self._told_to_stop:
            return "callback"
        if self.iterations >= self.solver.max_iter:
            return "max_iter"
        if self.solver.time_limit is not None and self.seconds >= self.solver.time_limit:
            return "time_limit"
        return None

    def finish(
        self, status: str, method: str, value: float, lower: float | None, upper: float | None
    ) -> dict[str, Any]:
        """The fields of `Result`. Warns if the run stopped short."""
        if lower is not None and upper is not None:
            lower = min(lower, upper)
        gap = self.gap(lower, upper)
        if status not in ("optimal", "converged"):
            reached = "" if gap is None else f" at a relative gap of {gap:.2g}"
            warnings.warn(
                f"{type(self.solver).__name__} stopped ({status}) after {self.iterations} "
                f"iterations{reached}; tol is {self.tol:g}",
                ConvergenceWarning,
                stacklevel=_depth_of_caller(),
            )
        return {
            "value": value,
            "lower_bound": lower,
            "upper_bound": upper,
            "gap": gap,
            "status": status,
            "method": method,
            "iterations": self.iterations,
            "seconds": self.seconds,
            "history": self.history,
        }


def _depth_of_caller() -> int:
    depth, frame = 0, inspect.currentframe()
    while frame is not None and frame.f_code.co_filename.startswith(_PACKAGE_FOLDER):
        depth, frame = depth + 1, frame.f_back
    return depth
