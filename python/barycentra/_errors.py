"""Exceptions and warnings."""


class InputError(ValueError):
    """An argument is malformed; the message names it, the index and the value."""


class InfeasibleError(ValueError):
    """The forbidden pairs leave no plan that meets the marginals."""


class ConvergenceWarning(UserWarning):
    """A solver stopped short of its tolerance; the result's bounds still hold."""
