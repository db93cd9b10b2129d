"""What a run reports: a record per iteration, and a summary."""

from typing import Any, TypedDict

import numpy as np
from numpy.typing import NDArray


class Record(dict[str, Any]):
    """One iteration's figures, as a dict that can also be read by attribute.

    A callback gets one after each iteration, and a result's `history` holds them all.
    Each solver adds keys of its own to these.

    Attributes
    ----------
    iteration : int
        The number of iterations so far.
    seconds : float
        The time since the solve began.
    value : float
        The objective at this iteration.
    lower_bound, upper_bound, gap : float or None
        What is proven so far, as in `Result`.

    Examples
    --------
    >>> import barycentra as bc
    >>> last = bc.transport(bc.Measure([0]), bc.Measure([3])).history[-1]
    >>> last.value, last["lower_bound"]
    (9.0, 9.0)
    """

    def __getattr__(self, name: str) -> Any:
        try:
            return self[name]
        except KeyError:
            raise AttributeError(name) from None


class Summary(TypedDict):
    """The fields of `Result`, as a run hands them over."""

    value: float
    lower_bound: float | None
    upper_bound: float | None
    gap: float | None
    tol: float
    status: str
    method: str
    iterations: int
    seconds: float
    history: list[Record]
    totals: NDArray[np.float64] | None
