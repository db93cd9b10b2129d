"""Brings cost matrices into the order of their atoms' labels."""

from collections.abc import Mapping

import numpy as np

from .._costs.matrices import Matrix
from .._costs.pairs import entries_at
from .._data.labels import Labels, label_conflict, labels_along, matching_order
from .._data.measures import Measure

_FOR_MATRIX = "pass the cost as a DataFrame with these labels, or put them in the matrix's order"


def in_order_of_atoms(
    matrix: Matrix, given: object, rows: Labels | None, columns: Labels | None, name: str
) -> Matrix:
    """The checked matrix of a labelled table, in the order of these labels."""
    for axis, wanted in enumerate((rows, columns)):
        order = matching_order(labels_along(given, axis), wanted, "cost", name)
        if order is not None and isinstance(matrix, np.ndarray):
            matrix = matrix.take(order, axis)
    return matrix


def require_one_order(measures: Mapping[str, Measure], matrix: Matrix | None = None) -> None:
    """For mass vectors beside one matrix without labels, which can follow only one order.

    A source and a target may differ if their `matrix` makes like labels cheaper than like places.
    """
    labelled = [
        (name, m.labels)
        for name, m in measures.items()
        if m.points is None and m.labels is not None
    ]
    for name, labels in labelled[1:]:
        other, wanted = labelled[0]
        if np.array_equal(labels, wanted) or not np.array_equal(np.sort(labels), np.sort(wanted)):
            continue
        order, places = matching_order(labels, wanted, name, other), np.arange(len(labels))
        if (
            matrix is None
            or order is None
            or not entries_at(matrix, places, order).sum()
            < entries_at(matrix, places, places).sum()
        ):
            raise label_conflict(labels, wanted, name, other, _FOR_MATRIX)
