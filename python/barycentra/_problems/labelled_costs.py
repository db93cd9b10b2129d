"""Brings cost matrices into the order of their atoms' labels."""

from collections.abc import Mapping, Sequence

import numpy as np

from .._costs.matrices import Matrix
from .._costs.pairs import entries_at
from .._data.labels import Labels, label_conflict, labels_along, matching_order
from .._data.measures import Measure, restored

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


def in_order_of_inputs(
    matrices: Sequence[Matrix], tables: Sequence[object], rows: Labels | None, inputs: list[Measure]
) -> tuple[list[Measure], list[Matrix]]:
    """The same for each input, whose atoms take its table's labels if they have none. Without
    labels on the support, the first labelled table orders the rows."""
    given = [rows, *(labels_along(table, 0) for table in tables)]
    rows = next((labels for labels in given if labels is not None), None)
    measures, ordered, made = [], [], dict[object, Matrix]()
    for t, (matrix, table, measure) in enumerate(zip(matrices, tables, inputs, strict=True)):
        if measure.labels is None and (columns := labels_along(table, 1)) is not None:
            measure = restored(Measure, vars(measure), labels=columns)
        key = id(matrix), None if measure.labels is None else tuple(measure.labels.tolist())
        if key not in made:
            made[key] = in_order_of_atoms(matrix, table, rows, measure.labels, f"inputs[{t}]")
        measures.append(measure)
        ordered.append(made[key])
    return measures, ordered


def within_support(
    matrices: Sequence[Matrix], rows: Labels | None, inputs: list[Measure]
) -> Matrix | None:
    """The inputs' matrix with its columns in the order of its rows; None unless they all agree."""
    found, distinct = [], {id(pair[0]): pair for pair in zip(matrices, inputs, strict=True)}
    for matrix, measure in distinct.values():
        order = matching_order(measure.labels, rows, "inputs", "the cost's rows")
        if order is not None and isinstance(matrix, np.ndarray):
            matrix = matrix.take(order, 1)
        found.append(matrix)
    first, *others = found
    is_one = all(isinstance(m, np.ndarray) and np.array_equal(m, first) for m in others)  # type: ignore[arg-type]
    return first if is_one and len(set(first.shape)) == 1 else None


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
