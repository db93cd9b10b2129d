"""Where the pieces of a long job run, and its progress bar."""

import contextlib
import itertools
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from .._data.checks import as_count
from .._math.arrays import Floats, Indices
from .._runtime.files import optional
from .._runtime.machine import thread_count
from .._runtime.progress import progress_bar
from .space import Space

_LONG = 5.0  # seconds, after which a job shows its progress unasked
_PIECE = 2**17  # atoms in the targets of one piece


@dataclass
class Work:
    """With `jobs`, joblib's workers take the pieces, with one thread each. Otherwise this process
    runs one after another, on all its threads."""

    space: Space
    jobs: int | None = None
    threads: int | None = None
    progress: bool | None = None
    transports: int = 0  # so far
    bar: Any = field(default=None, repr=False)

    def __post_init__(self) -> None:
        self.threads = None if self.threads is None else as_count(self.threads, "threads", 1)

    @contextlib.contextmanager
    def shown(self, title: str) -> Iterator[None]:
        delay, hidden = _LONG * (self.progress is None), self.progress is False
        with progress_bar(title, unit=" transports", delay=delay, disable=hidden) as self.bar:
            yield

    def tell(self, news: str, transports: int = 0) -> None:
        self.transports += transports
        if self.bar is not None:
            if news:
                self.bar.set_postfix_str(news, refresh=False)
            self.bar.update(transports)

    def each(
        self, task: Callable[..., Any], pieces: Sequence[tuple[Any, ...]], **options: Any
    ) -> Iterator[Any]:
        """The task's answers, in order. It takes `threads` by keyword."""
        if self.jobs in (None, 1):
            threads = thread_count(self.threads)
            return (task(*piece, threads=threads, **options) for piece in pieces)
        joblib = optional("joblib", "joblib")
        calls = (
            joblib.delayed(task)(*piece, threads=self.threads or 1, **options) for piece in pieces
        )
        answers: list[Any] = joblib.Parallel(self.jobs)(calls)
        return iter(answers)

    def compared(
        self,
        sources: Sequence[Any],
        owners: Indices,
        targets: Sequence[Any],
        with_rows: bool = False,
    ) -> tuple[Floats, list[Floats]]:
        """The costs from sources[owner] to each target, and perhaps the rows."""
        sizes = np.cumsum([0, *map(self.space.size, targets)])
        step = _PIECE
        if self.jobs not in (None, 1):
            workers = optional("joblib", "joblib").effective_n_jobs(self.jobs)
            step = min(step, sizes[-1] // (2 * workers) + 1)
        ends = np.unique(np.r_[np.searchsorted(sizes, np.arange(0, sizes[-1], step)), len(targets)])
        pieces = [
            ([sources[k] for k in owners[start:stop]], targets[start:stop])
            for start, stop in itertools.pairwise(ends)
        ]
        costs, rows = [np.empty(0)], []
        for own, more in self.each(self.space.compared, pieces, with_rows=with_rows):
            costs.append(own)
            rows += more
            self.tell("", len(own))
        return np.concatenate(costs), rows
