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
    """The base class of all solvers, with the options that they share.

    A solver's constructor takes options, and its `solve` takes data. `bc.barycenter`,
    `bc.ball_center` and `bc.transport` take both, and choose the solver for you.

    Parameters
    ----------
    tol : float, optional
        The accuracy to reach. Each solver says what it measures, and has its own
        default.
    max_iter : int, optional
        The most iterations.
    time_limit : float, optional
        The limit in seconds, which a run may exceed by 10% plus one second. A run that
        a limit ends returns its best answer, with valid bounds and a
        `ConvergenceWarning`.
    threads : int, optional
        At most this many threads, and never more than there are cores. By default all
        cores are used, or as many as `OMP_NUM_THREADS` says.
    progress : bool, default False
        Shows a progress bar on standard error.
    callback : callable, optional
        Is called with each iteration's `Record`. A true return value ends the run.

    Examples
    --------
    >>> import barycentra as bc
    >>> records = []
    >>> solver = bc.Transport(time_limit=10, threads=1, callback=records.append)
    >>> solver.solve([1], [1], cost=[[5]]).value, records[-1].value
    (5.0, 5.0)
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
        """Solve many problems side by side.

        Parameters
        ----------
        problems : iterable of dict
            The keywords of one call of `solve` each.
        executor : concurrent.futures.Executor, optional
            Runs the problems, with one thread each unless `threads` is set. By default
            they share this process's cores.

        Returns
        -------
        list of Result
            In the order of the problems.

        Raises
        ------
        BatchError
            If any failed, after the rest are done. It holds the others' results.

        Examples
        --------
        >>> import barycentra as bc
        >>> home = bc.Measure([0])
        >>> problems = [{"source": home, "target": bc.Measure([x])} for x in (1, 2, 3)]
        >>> [result.value for result in bc.Transport().map(problems)]
        [1.0, 4.0, 9.0]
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
