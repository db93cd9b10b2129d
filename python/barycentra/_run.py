"""The bookkeeping of one call of `solve`: its clock, history, limits and warnings."""

import inspect
import math
import os
import threading
import time
import warnings
from types import TracebackType
from typing import TYPE_CHECKING, NoReturn

from ._errors import ConvergenceWarning
from ._machine import default_threads, require_memory, usable_cores
from ._methods import Size, method_of
from ._results import Record, Summary
from ._solver import Solver

if TYPE_CHECKING:
    from tqdm import tqdm

_PACKAGE_FOLDER = os.path.dirname(__file__) + os.sep
batch_thread = threading.local()  # `stop` is the event that ends its batch


def cancelled() -> bool:
    """Signals reach only the main thread, which passes Ctrl-C on to the threads of its batch."""
    stop = getattr(batch_thread, "stop", None)
    return stop is not None and stop.is_set()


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
        self._bar: tqdm[NoReturn] | None = None

    def __enter__(self) -> "Run":
        if self.solver.progress:
            from tqdm import auto

            self._bar = auto.tqdm(desc=type(self.solver).__name__)
        return self

    def __exit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        trace: TracebackType | None,
    ) -> None:
        if self._bar is not None:
            self._bar.close()
        if isinstance(error, MemoryError) and (method := method_of(self.solver)):
            reason = str(error) or "the memory ran out"
            raise MemoryError(f"{reason}; {method.instead}").with_traceback(trace) from None

    def admit(self, size: Size, what: str) -> None:
        """Refuses a problem for which the table of methods foresees too much memory."""
        if method := method_of(self.solver):
            require_memory(method.estimate(size, self.threads).memory, what)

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

    def inner(self, solver: Solver) -> "Run":
        """A silent run for a subproblem, on this one's clock and threads."""
        solver.time_limit, solver.threads = self.solver.time_limit, self.threads
        return Run(solver, started=self._started)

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
        **details: object,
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
    ) -> Summary:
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
