"""The options that all solvers share."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from concurrent.futures import Executor
from typing import TYPE_CHECKING, ClassVar, Generic, TypeAlias, TypedDict, TypeVar

from .._data.checks import as_count, as_number
from .._results import Result
from .._runtime.errors import InputError
from .._runtime.records import Record
from .._runtime.sizes import Estimate, Size
from .batches import solve_all

if TYPE_CHECKING:
    from typing_extensions import TypeVar as TypeVarWithDefault
    from typing_extensions import Unpack as Unpack

    Solved = TypeVarWithDefault("Solved", bound=Result, covariant=True, default=Result)
else:
    Solved = TypeVar("Solved", covariant=True)
    Unpack = None  # only annotations that are never evaluated name it
Keywords: TypeAlias = Mapping[str, object]  # of one call of `solve`


class Solver(Generic[Solved]):
    """The options of every solver, all by keyword.

    Args:
        tol: the accuracy to reach; each solver says what it measures.
        max_iter: the most iterations.
        time_limit: seconds, kept to within a tenth plus a second.
        threads: at most this many, and never more than there are cores. By default all cores, or
            OMP_NUM_THREADS.
        progress: show a progress bar on standard error.
        callback: called with each iteration's `Record`; a true return value ends the run.
    """

    _default_tol: ClassVar[float]
    _default_max_iter: ClassVar[int]
    _instead: ClassVar[str] = ""  # the advice for a problem that is too large
    _warns: ClassVar[bool] = True  # of a run that stops short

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

    def map(self, problems: Iterable[Keywords], executor: Executor | None = None) -> list[Solved]:
        """Solves many problems, each a dict of keywords for `solve`; results keep their order.

        Args:
            executor: runs the problems, with one thread each unless `threads` is set. By default
                this process's cores share them.

        Raises:
            BatchError: after the rest are done, if any failed; it holds the others' results.
        """
        return solve_all(self, problems, executor)

    def _estimate(self, size: Size, threads: int) -> Estimate:
        return Estimate(0.0, 0.0)

    @property
    def _watches_iterations(self) -> bool:
        """Whether a solve needs more than one call of a kernel that runs to the end."""
        limited = self.time_limit is not None or self.max_iter < self._default_max_iter
        return limited or self.callback is not None

    def _solve_at_once(self, problems: list[Keywords], threads: int) -> Sequence[Solved | None]:
        """The results that one call of a kernel can give; None leaves a problem to `solve`."""
        return [None] * len(problems)

    def __repr__(self) -> str:
        shown = (
            f"{k}={v!r}"
            for k, v in vars(self).items()
            if v is not None and v is not False and v == v
        )
        return f"{type(self).__name__}({', '.join(shown)})"


class Options(TypedDict, total=False):
    """The keywords of `Solver`, for subclasses that add their own."""

    tol: float | None
    max_iter: int | None
    time_limit: float | None
    threads: int | None
    progress: bool
    callback: Callable[[Record], object] | None
