"""Writes measures, plans, picks, graphs and clusters' labels as CSV or TSV."""

import csv
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from scipy import sparse

from .._costs.graph import nodes_of
from .._costs.graph_cost import GraphCost
from .._data.alignment import aligned
from .._data.measures import Density, Measure
from .._math.arrays import Floats, Indices
from .._results import HubResult, TransportResult
from .._runtime.errors import InputError
from .cells import as_text
from .columns import read_back_as_coordinates
from .networks import edge_rows


def _axis_names(measure: Measure, dimension: int) -> list[str]:
    if measure.columns is not None and read_back_as_coordinates(
        names := list(map(str, measure.columns))
    ):
        return list(map(as_text, names))
    is_plain = measure.columns is None or measure.columns.dtype.kind != "U"  # else x would mislead
    return (
        ["x", "y", "z"][:dimension]
        if is_plain and dimension <= 3
        else [f"x{k}" for k in range(dimension)]
    )


def _measure_rows(content: Measure | Density) -> Iterator[list[Any]]:
    measure = content.to_measure() if isinstance(content, Density) else content
    heading = [] if measure.columns is None else measure.columns.tolist()
    if (heading == ["node"] or measure.points is None) and measure.labels is not None:
        yield [as_text(heading[0]) if heading else "node", "mass"]
        yield from map(
            list, zip(map(as_text, measure.labels), measure.masses.tolist(), strict=True)
        )
        return
    points = np.empty((len(measure), 0)) if measure.points is None else measure.points
    yield [*_axis_names(measure, points.shape[1]), "mass"]
    yield from np.column_stack([points, measure.masses]).tolist()


def _rows_of(content: Any) -> Iterator[Sequence[Any]]:
    if isinstance(content, TransportResult):
        entries = sparse.coo_array(content.plan)
        yield "source", "target", "mass"
        ends: list[list[Any]] = [entries.row.tolist(), entries.col.tolist()]
        if isinstance(cost := content.cost, GraphCost) and cost.labels is not None:
            sides = zip((content.source.points, content.target.points), ends, strict=True)
            ends = [list(map(as_text, cost.labels[nodes_of(np.asarray(x))[at]])) for x, at in sides]
        yield from zip(*ends, entries.data.tolist(), strict=True)
    elif isinstance(content, GraphCost):
        yield from edge_rows(content)
    elif isinstance(content, HubResult):
        yield "set", "index", "cost"
        yield from zip(
            range(len(content.indices)),
            content.indices.tolist(),
            content.costs.tolist(),
            strict=True,
        )
    elif isinstance(content, Mapping):
        heading = None
        measures: list[Any] = aligned({f"group {label!r}": item for label, item in content.items()})
        for label, measure in zip(content, measures, strict=True):
            if not isinstance(measure, Measure | Density):
                raise InputError(f"group {label!r} is a {type(measure).__name__}, not a Measure")
            names, *rows = _measure_rows(measure)
            if heading is None:
                yield ["group", *(heading := names)]
            if len(names) != len(heading):
                raise InputError(
                    f"group {label!r} has the columns {names}, and the first {heading}"
                )
            yield from ([as_text(label), *row] for row in rows)
    else:
        yield from _measure_rows(content)


def write_labels(path: Path, names: Sequence[str], clusters: Indices, costs: Floats) -> None:
    rows = zip(map(as_text, names), clusters.tolist(), costs.tolist(), strict=True)
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, delimiter="\t" if path.suffix == ".tsv" else ",")
        writer.writerows([("input", "cluster", "cost"), *rows])


def write_table(path: Path, content: Any, delimiter: str) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, delimiter=delimiter).writerows(_rows_of(content))
