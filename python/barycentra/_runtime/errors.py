"""Exceptions and warnings."""

import inspect
import os
import warnings
from typing import Any

from .progress import make_room

_PACKAGE_FOLDER = os.path.dirname(os.path.dirname(__file__)) + os.sep


class InputError(ValueError):
    """An argument is malformed; the message names it, the index and the value."""


class InfeasibleError(ValueError):
    """The forbidden pairs leave no plan that meets the marginals."""


class SolverFaultError(RuntimeError):
    """An answer failed the check that every result passes, also when solved in the plainest way.

    The fault is barycentra's, not the input's; please report it.

    Example:
        >>> import barycentra as bc
        >>> try:
        ...     result = bc.transport(bc.Measure([0]), bc.Measure([1]))
        ... except bc.SolverFaultError as fault:
        ...     print(fault, bc.build_info())
    """


class SolverFaultWarning(UserWarning):
    """A first answer failed the check that every result passes, so the problem is solved again.

    The result that you get has passed. The fault is barycentra's; please report it.

    Example:
        >>> import warnings, barycentra as bc
        >>> with warnings.catch_warnings():
        ...     warnings.simplefilter("error", bc.SolverFaultWarning)
        ...     bc.transport(bc.Measure([0]), bc.Measure([1])).value
        1.0
    """


class ConvergenceWarning(UserWarning):
    """A solver stopped short of its tolerance; the result's bounds still hold."""


class AccuracyWarning(UserWarning):
    """A solve met its test, but its bounds leave the value in doubt."""


class SlowSolveWarning(UserWarning):
    """A solve is about to take more than a minute or so; the message names a faster method."""


class InputWarning(UserWarning):
    """An input is valid, but probably does not mean what its author thinks."""


class BatchError(RuntimeError):
    """Some problems of a batch failed.

    Attributes:
        results: every problem's result, in order, with None where it failed.
        errors: the exceptions, by the problem's index.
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
