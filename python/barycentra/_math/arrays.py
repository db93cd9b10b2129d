"""The types of arrays, and small operations on them."""

from typing import TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.intp]
Integers: TypeAlias = NDArray[np.intp | np.int32]
PlanEntries: TypeAlias = tuple[Integers, Integers, Floats, float]  # rows, columns, masses, cost
LARGEST = 1e100  # squares and products of accepted numbers stay finite

_Array = TypeVar("_Array", bound=NDArray[np.generic])


def normalised(masses: Floats) -> Floats:
    return masses / float(masses.sum())


def frozen(array: _Array) -> _Array:
    copy = array.copy()
    copy.flags.writeable = False
    return copy


def dot(first: Floats, second: Floats) -> float:
    """Summed row by row, and without BLAS, whose threads would keep spinning beside ours."""
    return float(np.einsum("...i,...i", first, second).sum())


def scattered(values: Floats, places: Indices, size: int, elsewhere: float) -> Floats:
    whole = np.full(size, elsewhere)
    whole[places] = values
    return whole
