"""The types of arrays, and small operations on them."""

import math
from collections.abc import Iterable
from typing import TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

from .._runtime.native import kernels

Floats: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.intp]
Integers: TypeAlias = NDArray[np.intp | np.int32]
PlanEntries: TypeAlias = tuple[Integers, Integers, Floats, float]  # rows, columns, masses, cost
LARGEST = 1e100  # squares and products of accepted numbers stay finite
LOG_LARGEST = 200.0  # the same for exponentials, which only a rejected trial takes so far

_Array = TypeVar("_Array", bound=NDArray[np.generic])


def normalised(masses: Floats) -> Floats:
    return masses / float(masses.sum())


def costs_of(plans: Iterable[PlanEntries]) -> Floats:
    return np.array([plan[3] for plan in plans])


def frozen(array: _Array) -> _Array:
    copy = array.copy()
    copy.flags.writeable = False
    return copy


def dot(first: Floats, second: Floats) -> float:
    """Summed row by row, and without BLAS, whose threads would keep spinning beside ours."""
    sums = np.einsum("...i,...i", first, second)
    return float(sums.sum() if sums.ndim else sums)


def scattered(values: Floats, places: Indices, size: int, elsewhere: float = 0.0) -> Floats:
    whole = np.full(size, elsewhere)
    whole[places] = values
    return whole


def sums_by(groups: Integers, rows: Floats, count: int) -> Floats:
    """Row k is the sum of the rows in group k."""
    return np.column_stack([np.bincount(groups, column, count) for column in rows.T])


def bounded_exp(logs: Floats) -> Floats:
    return kernels.capped_exp(logs, LOG_LARGEST)


def power_mean(logs: Floats, weights: Floats, power: float) -> Floats:
    """log (sum_t w_t exp(power * logs[t]))^(1 / power)"""
    if power == 0:
        return np.asarray(np.einsum("t,t...", weights, logs))
    top = logs.max(0)
    scaled = logs - top
    scaled *= power
    if scaled.min() > -1:
        return np.asarray(top + np.log1p(np.einsum("t,t...", weights, np.expm1(scaled))) / power)
    return np.asarray(
        top + np.log(np.einsum("t,t...", weights, np.exp(scaled, out=scaled))) / power
    )


def log_total(logs: Floats, weights: Floats | None = None) -> float:
    """SciPy's logsumexp, without its checks, which take longer than a small sweep."""
    top = float(logs.max())
    terms = bounded_exp(logs - top)
    return top + math.log(terms.sum() if weights is None else dot(weights, terms))


def step_length(values: Floats, change: Floats, fraction: float = 0.95) -> float:
    """Of a barrier method: 1, or this fraction of the way to where a positive value reaches 0."""
    return fraction / max(fraction, float(-(change / values).min()))


def quiet_log(values: Floats) -> Floats:
    with np.errstate(divide="ignore"):
        return np.log(values)
