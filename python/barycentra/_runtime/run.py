"""The bookkeeping of one call of `solve`: its clock, history, limits and warnings."""

import contextlib
import copy
import math
import os
import sys
from collections.abc import Callable
from types import TracebackType
from typing import TYPE_CHECKING, ClassVar, NoReturn, Protocol, TypeVar

import numpy as np
from numpy.typing import NDArray

from .blas import blas_threads
from .clock import OutOfTime, current_time, watch
from .errors import ConvergenceWarning, SlowSolveWarning, SolverFaultError, warn
from .gap import relative_gap, uncrossed
from .machine import require_memory, thread_count
from .progress import progress_bar
from .records import Record, Summary
from .sizes import Estimate, Size

if TYPE_CHECKING:
    from tqdm import tqdm


_LONG = 60.0  # seconds that deserve a warning
# Of the allowance past the time limit: how far an iteration may run, and the last certificate.
_WORKING_SHARE, _FINISHING_SHARE = 0.3, 0.65
_LEAST_WORKING = 0.6  # of the limit, however long the answer is expected to take
_THREAD_GAIN = 0.7  # time falls with this power of the number of threads
_Found = TypeVar("_Found")


class Client(Protocol):
    """What a run needs of its solver."""

    tol: float
    max_iter: int
    time_limit: float | None
    threads: int | None
    progress: bool
    callback: Callable[[Record], object] | None
    _instead: ClassVar[str]
    _warns: ClassVar[bool]

    def _estimate(self, size: Size, threads: int) -> Estimate: ...


class Run:
    """One call of `solve`: the clock, the history, the progress bar and the limits."""

    def __init__(self, solver: Client, *, started: float | None = None) -> None:
        self.solver = solver
        self.tol = solver.tol
        self.threads = thread_count(solver.threads)
        self.history: list[Record] = []
        self.iterations = 0
        self.zero = 0.0  # the rounding level of the best plan's cost
        self.totals: NDArray[np.float64] | None = None
        self.precision = 0.0  # of the masses, as a share of their total
        self.due: float | None = None  # the mass that a partial plan must move, if that is known
        self.stored_costs: list[NDArray[np.float64]] = []  # per input, as a formula gave them
        self.plain = False  # whether this is the second attempt, which takes no shortcuts
        self._reserved = 0.0
        self._announced = started is not None
        self._started = current_time() if started is None else started
        self._told_to_stop = False
        self._bar: tqdm[NoReturn] | None = None

    def __enter__(self) -> "Run":
        self._outer_deadline, watch.deadline = watch.deadline, math.inf
        self._held = contextlib.ExitStack()
        if self.solver.threads:
            self._held.enter_context(blas_threads(min(self.threads, os.cpu_count() or 1)))
        if self.solver.progress:
            self._bar = self._held.enter_context(progress_bar(type(self.solver).__name__))
        return self

    def __exit__(self, kind: object, error: object, trace: TracebackType | None) -> None:
        watch.deadline = self._outer_deadline
        self._held.close()
        if isinstance(error, MemoryError) and self.solver._instead:
            reason = str(error) or "the memory ran out"
            raise MemoryError(f"{reason}; {self.solver._instead}").with_traceback(trace) from None

    def start_again_plainly(self) -> None:
        """On the same clock, with one thread, and without the shortcuts that heed `plain`."""
        self.plain, self.threads, self.history, self.iterations = True, 1, [], 0
        self.zero, self._reserved, self._told_to_stop = 0.0, 0.0, False

    def admit(self, size: Size, what: str) -> None:
        """Refuses, or warns of, a problem that its solver foresees to be too large."""
        require_memory(self.solver._estimate(size, self.threads).memory, what)
        self.announce(size, what)

    def announce(self, size: Size, what: str, repeats: int = 1) -> None:
        once = self.solver._estimate(size, self.threads).seconds
        seconds = repeats * once * (2 / self.threads) ** _THREAD_GAIN
        limited = repeats * self.seconds_left <= _LONG or self.solver.max_iter < 10
        if seconds > _LONG and not (limited or self._announced):
            self._announced = True
            warn(
                f"{what} will take {type(self.solver).__name__} roughly {_in_words(seconds)}; set "
                f"time_limit, or {self.solver._instead}",
                SlowSolveWarning,
            )

    def try_working(self, work: Callable[[], _Found], finishing: float = 0.0) -> _Found | None:
        """What `work` returns, or None if it is still busy soon after the time limit.

        `finishing` is the seconds that the answer takes from there.
        """
        limit = math.inf if self.solver.time_limit is None else self.solver.time_limit
        late = limit + _WORKING_SHARE * _allowance(limit) - finishing
        return self._until(max(late, _LEAST_WORKING * limit), work)

    def try_finishing(self, work: Callable[[], _Found], fallback: float = 0.0) -> _Found | None:
        """The same for the last certificate, which gets most of the allowance past the limit.

        `fallback` is the seconds that the answer takes without it.
        """
        limit = math.inf if self.solver.time_limit is None else self.solver.time_limit
        return self._until(limit + max(_FINISHING_SHARE * _allowance(limit) - fallback, 0.0), work)

    def _until(self, seconds: float, work: Callable[[], _Found]) -> _Found | None:
        """The one place where work is abandoned. The run then counts as out of time."""
        outer = watch.deadline
        watch.deadline = min(outer, self._started + seconds)
        try:
            return work()
        except OutOfTime:
            self._reserved = math.inf
            return None
        finally:
            watch.deadline = outer

    def reserve(self, seconds: float) -> None:
        """Ends the iterations early enough to leave this long for the answer."""
        if (limit := self.solver.time_limit) is not None and self._reserved < math.inf:
            self._reserved = max(0.0, seconds - _WORKING_SHARE * _allowance(limit))

    @property
    def seconds(self) -> float:
        return current_time() - self._started

    @property
    def seconds_left(self) -> float:
        limit = self.solver.time_limit
        return math.inf if limit is None else max(limit - self._reserved - self.seconds, 0.0)

    @property
    def watched(self) -> bool:
        """Whether anything needs to see the iterations as they pass."""
        solver = self.solver
        return solver.progress or solver.callback is not None or solver.time_limit is not None

    def inner(self, solver: Client) -> "Run":
        """A silent run for a subproblem, on this one's clock and threads."""
        solver.time_limit, solver.threads = self.solver.time_limit, self.threads
        run = Run(solver, started=self._started)
        run.plain = self.plain
        return run

    def uncounted(self) -> "Run":
        """The same for a subproblem whose iterations do not count."""
        solver = copy.copy(self.solver)
        solver.max_iter, solver.callback, solver.progress = sys.maxsize, None, False
        return self.inner(solver)

    def gap(self, lower: float | None, upper: float | None) -> float | None:
        return relative_gap(lower, upper, self.zero)

    def closed(self, lower: float, upper: float) -> bool:
        gap = self.gap(lower, upper)
        return gap is not None and gap <= self.tol

    def record(
        self,
        value: float,
        lower: float | None,
        upper: float | None,
        *,
        steps: int | None = None,
        **details: object,
    ) -> None:
        """Counts one step by default, or none for a first answer where `max_iter` is 0."""
        steps = min(1, self.solver.max_iter) if steps is None else steps
        self.iterations += steps
        if lower is not None and upper is not None:
            with contextlib.suppress(SolverFaultError):  # only the last bounds are claims
                lower = uncrossed(lower, upper, self.zero)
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
        if watch.stop is not None and watch.stop.is_set():
            raise KeyboardInterrupt
        if self._told_to_stop:
            return "callback"
        if self.iterations >= self.solver.max_iter:
            return "max_iter"
        return "time_limit" if self.seconds_left == 0 else None

    def finish(
        self,
        status: str,
        method: str,
        value: float,
        lower: float | None,
        upper: float | None,
        marginal_error: float | None = None,
    ) -> Summary:
        """Grants "optimal" only to bounds that agree, and warns if the run stopped short."""
        if lower is not None and upper is not None:
            lower = uncrossed(lower, upper, self.zero)
        gap = self.gap(lower, upper)
        if status == "optimal" and not (gap is not None and gap <= self.tol):
            status = "stalled"
        if status not in ("optimal", "converged") and self.solver._warns:
            reached = "" if gap is None else f" at a relative gap of {gap:.2g}"
            if marginal_error is not None:
                reached = f" with a marginal error of {marginal_error:.2g} of the mass"
                reg = vars(self.solver)["reg"]
                self.record(value, None, None, steps=0, residual=marginal_error, reg=reg)
            warn(
                f"{type(self.solver).__name__} stopped ({status}) after {self.iterations} "
                f"iterations{reached}; tol is {self.tol:g}",
                ConvergenceWarning,
            )
        return {
            "value": value,
            "lower_bound": lower,
            "upper_bound": upper,
            "gap": gap,
            "tol": self.tol,
            "status": status,
            "method": method,
            "iterations": self.iterations,
            "seconds": self.seconds,
            "history": self.history,
            "totals": self.totals,
        }


def _allowance(limit: float) -> float:
    """By how much a run may pass its time limit."""
    return 0.1 * limit + 1


def _in_words(seconds: float) -> str:
    for unit, length in (("days", 86400), ("hours", 3600), ("minutes", 60)):
        if seconds >= 2 * length:
            return f"{float(f'{seconds / length:.1g}'):,.0f} {unit}"
    return "a minute or two"
