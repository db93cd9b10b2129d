"""Exceptions and warnings."""

from typing import Any


class InputError(ValueError):
    """An argument is malformed; the message names it, the index and the value."""


class InfeasibleError(ValueError):
    """The forbidden pairs leave no plan that meets the marginals."""


class ConvergenceWarning(UserWarning):
    """A solver stopped short of its tolerance; the result's bounds still hold."""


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
