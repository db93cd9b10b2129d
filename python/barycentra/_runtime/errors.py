"""Exceptions and warnings."""

import inspect
import os
import warnings
from typing import Any

from .progress import make_room

_PACKAGE_FOLDER = os.path.dirname(os.path.dirname(__file__)) + os.sep


class InputError(ValueError):
    """An argument is malformed. The message names it, with the index and the value.

    Examples
    --------
    >>> import barycentra as bc
    >>> bc.Measure([0, 1], masses=[2, -1])
    Traceback (most recent call last):
    barycentra.InputError: masses[1] is -1...
    """


class InfeasibleError(ValueError):
    """The forbidden pairs leave no way to move the mass that has to move.

    `SupervisedTransport` and `SupervisedBarycenter` move what can be moved instead.

    Examples
    --------
    >>> import barycentra as bc
    >>> bc.transport(bc.Measure([0]), bc.Measure([9]), cutoff=1, mass=1)
    Traceback (most recent call last):
    barycentra.InfeasibleError: mass is 1...
    """


class SolverFaultError(RuntimeError):
    """An answer failed the check that every result passes, and so did a second one.

    The fault is barycentra's, and not your input's. Please report it.

    Examples
    --------
    >>> import barycentra as bc
    >>> try:
    ...     result = bc.transport(bc.Measure([0]), bc.Measure([1]))
    ... except bc.SolverFaultError as fault:
    ...     print(fault, bc.build_info())
    """


class SolverFaultWarning(UserWarning):
    """An answer failed the check that every result passes, so the problem is solved again.

    The result that you get has passed. The fault is barycentra's; please report it.

    Examples
    --------
    >>> import barycentra as bc
    >>> import warnings
    >>> with warnings.catch_warnings():
    ...     warnings.simplefilter("error", bc.SolverFaultWarning)
    ...     bc.transport(bc.Measure([0]), bc.Measure([1])).value
    1.0
    """


class ConvergenceWarning(UserWarning):
    """A solver stopped before it reached its tolerance.

    The result holds its best answer, its bounds are valid, and its `status` says why it
    stopped.

    Examples
    --------
    >>> import barycentra as bc
    >>> import warnings
    >>> inputs = [bc.Density([5, 2, 1]), bc.Density([1, 2, 5])]
    >>> with warnings.catch_warnings():
    ...     warnings.simplefilter("ignore", bc.ConvergenceWarning)
    ...     bc.barycenter(inputs, reg=0.5, max_iter=1).status
    'max_iter'
    """


class AccuracyWarning(UserWarning):
    """A solve met its own test, but its bounds are more than 1% apart.

    That happens on grids, where mass moves only a few cells. The message names the
    exact method.

    Examples
    --------
    To make it an error:

    >>> import barycentra as bc
    >>> import warnings
    >>> with warnings.catch_warnings():
    ...     warnings.simplefilter("error", bc.AccuracyWarning)
    ...     round(bc.transport(bc.Density([1, 0, 0]), bc.Density([0, 0, 1])).value, 6)
    4.0
    """


class SlowSolveWarning(UserWarning):
    """A solve is about to take more than a minute. The message names a faster method.

    It comes before the work starts, so making it an error refuses long solves at once.

    Examples
    --------
    >>> import barycentra as bc
    >>> import warnings
    >>> with warnings.catch_warnings():
    ...     warnings.simplefilter("error", bc.SlowSolveWarning)
    ...     bc.transport(bc.Measure([0]), bc.Measure([3])).value
    9.0
    """


class InputWarning(UserWarning):
    """An input is valid, but probably does not mean what you think.

    Examples
    --------
    An array of this shape is a volume, but looks like a colour image.

    >>> import numpy as np
    >>> import barycentra as bc
    >>> import warnings
    >>> with warnings.catch_warnings():
    ...     warnings.simplefilter("error", bc.InputWarning)
    ...     bc.Density(np.ones((64, 64, 3)))
    Traceback (most recent call last):
    barycentra.InputWarning: ...colour image...
    """


class BatchError(RuntimeError):
    """Some problems of a batch failed. The others were solved, and their results are kept.

    Parameters
    ----------
    results : list
        Every problem's result, in order, with None where it failed.
    errors : dict
        The exceptions, by the problem's index. Both are kept as attributes.

    Examples
    --------
    >>> import barycentra as bc
    >>> problems = [{"source": [1], "target": [b], "cost": [[5]]} for b in (1, -1)]
    >>> try:
    ...     bc.Transport().map(problems)
    ... except bc.BatchError as batch:
    ...     print(batch.results[0].value, list(batch.errors))
    5.0 [1]
    """

    def __init__(self, results: list[Any], errors: dict[Any, BaseException]) -> None:
        super().__init__(results, errors)
        self.results, self.errors = results, errors

    def __str__(self) -> str:
        first = [f"problem {k}: {type(e).__name__}: {e}" for k, e in list(self.errors.items())[:3]]
        return f"{len(self.errors)} failed; " + "; ".join(first)


def warn(message: str, category: type[Warning]) -> None:
    """Points at the first caller outside the package."""
    depth, frame = 1, inspect.currentframe()
    while frame is not None and frame.f_code.co_filename.startswith(_PACKAGE_FOLDER):
        depth, frame = depth + 1, frame.f_back
    make_room()
    warnings.warn(message, category, stacklevel=depth)
