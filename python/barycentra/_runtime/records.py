"""What a run reports: a record per iteration, and a summary."""

from typing import Any, TypedDict

import numpy as np
from numpy.typing import NDArray


class Record(dict[str, Any]):
    """One iteration's figures, by key or by attribute.

    Always `iteration`, `seconds`, `value`, `lower_bound`, `upper_bound` and `gap`; each solver adds
    its own.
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
