"""What every solver returns, and how it is saved and loaded."""

import os
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from .._math.arrays import Floats
from .._runtime.errors import InputError
from .._runtime.records import Record
from .archive import read_archive, savable, write_archive


@savable
@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Result:
    """The base class of what solvers return: the value, its proof, and how the run went.

    Each kind of problem has a subclass, which adds the answer itself. Results are
    read-only, and they save, load and pickle.

    Attributes
    ----------
    value : float
        The transport cost of the returned answer, without any entropy or penalty. It is
        in the cost's units, with no factor 1/2 and no root.
    lower_bound, upper_bound : float or None
        The best possible value is proven to lie between these, even after an early
        stop. They are None where the method has no proof.
    gap : float or None
        Their difference, divided by the larger one. No answer is better than the
        returned one by more than this share.
    status : str
        "optimal" means that the gap is within `tol`, and "converged" that a method
        without such a gap has met its own test. Otherwise it says why the run ended
        short: "max_iter", "time_limit", "callback", or "stalled" if it made no more
        progress.
    tol : float or None
        The accuracy that the solver was held to; None in results saved before format 3.
    method : str
        The algorithm that ran.
    iterations : int
        The number of iterations.
    seconds : float
        The time that the solve took.
    history : list of Record
        The value and the bounds at each iteration.
    totals : ndarray or None
        The inputs' total masses, where the answer was scaled to total 1.

    See Also
    --------
    verify : Checks a result and its bounds again.

    Examples
    --------
    >>> import barycentra as bc
    >>> result = bc.transport(bc.Measure([0, 1]), bc.Measure([2, 5]))
    >>> result.value, result.status
    (10.0, 'optimal')
    >>> round(result.lower_bound, 6), round(result.upper_bound, 6), result.gap <= 1e-8
    (10.0, 10.0, True)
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

    def __getstate__(self) -> dict[str, Any]:
        """Without the private helpers that it has cached, which may hold the kernels' objects."""
        helpers = (name for name in vars(self) if name.startswith("_"))
        cached = {
            name for name in helpers if isinstance(getattr(type(self), name, None), cached_property)
        }
        return {name: value for name, value in vars(self).items() if name not in cached}

    @property
    def converged(self) -> bool:
        """Whether the status is "optimal" or "converged"."""
        return self.status in ("optimal", "converged")

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the whole result to a file, which `bc.load` reads in any later release.

        Parameters
        ----------
        path : str or path
            The file's exact name. It is an .npz archive with no pickle in it, and it is
            written atomically.
        """
        write_archive(self, path)

    def __repr__(self) -> str:
        gap = "" if self.gap is None else f", gap={self.gap:.1e}"
        gap += "" if self.tol is None else f", tol={self.tol:g}"
        return (
            f"{type(self).__name__}(value={self.value:.9g}{gap}, status={self.status!r}, "
            f"method={self.method!r}, iterations={self.iterations}, seconds={self.seconds:.3g})"
        )


def load(path: str | os.PathLike[str]) -> Result:
    """Read a result that `Result.save` wrote. Nothing in the file is executed.

    Parameters
    ----------
    path : str or path
        The file, from this release or any earlier one.

    Returns
    -------
    Result
        Of the type that was saved. Fields that an older file lacks are None.

    Raises
    ------
    InputError
        If the file holds no result.

    Examples
    --------
    >>> import barycentra as bc
    >>> bc.transport(bc.Measure([0]), bc.Measure([3])).save("plan.npz")
    >>> bc.load("plan.npz").value
    9.0
    """
    if not isinstance(result := read_archive(path), Result):
        raise InputError(f"{os.fspath(path)} holds no result")
    return result
