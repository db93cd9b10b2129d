"""What every solver returns, and how it is saved and loaded."""

import os
from dataclasses import dataclass
from typing import Any

from .._math.arrays import Floats
from .._runtime.errors import InputError
from .._runtime.records import Record
from .archive import read_archive, savable, write_archive


@savable
@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Result:
    """The fields of every result.

    Attributes:
        value: the objective of the returned solution, in the cost's units.
        lower_bound, upper_bound: proven limits of the optimum, even after an early stop; None
            where the method has none.
        gap: their relative difference, or None.
        status: "optimal" (the gap is within `tol`), "converged" (a method with no gap met its
            test), or why the run ended short: "max_iter", "time_limit", "callback", "stalled".
        method: the algorithm that ran.
        history: a `Record` per iteration.
        totals: the inputs' total masses, where the answer was scaled to total 1; else None.
        tol: the accuracy that the solver was held to; None in results saved before format 3.
    """

    value: float
    lower_bound: float | None
    upper_bound: float | None
    gap: float | None
    status: str
    method: str
    iterations: int
    seconds: float
    history: list[Record]
    totals: Floats | None = None
    tol: float | None = None

    def __init_subclass__(cls, **options: Any) -> None:
        super().__init_subclass__(**options)
        savable(cls)

    @property
    def converged(self) -> bool:
        return self.status in ("optimal", "converged")

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes a versioned .npz archive, with no pickle, that `barycentra.load` reads."""
        write_archive(self, path)

    def __repr__(self) -> str:
        gap = "" if self.gap is None else f", gap={self.gap:.1e}"
        gap += "" if self.tol is None else f", tol={self.tol:g}"
        return (
            f"{type(self).__name__}(value={self.value:.9g}{gap}, status={self.status!r}, "
            f"method={self.method!r}, iterations={self.iterations}, seconds={self.seconds:.3g})"
        )


def load(path: str | os.PathLike[str]) -> Result:
    """Reads a result that `Result.save` wrote. Nothing in the file is executed."""
    if not isinstance(result := read_archive(path), Result):
        raise InputError(f"{os.fspath(path)} holds no result")
    return result
