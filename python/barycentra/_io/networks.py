"""Tables of a graph's edges, and of masses on its nodes."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from .._costs.graph_cost import GraphCost, graph_of
from .._data.labels import Labels, folded
from .._data.measures import Measure, restored
from .._math.arrays import Floats, Indices
from .._runtime.errors import InputError
from .cells import as_text, blocks, is_number, read_text, split
from .columns import Chooser, Columns
from .headers import Head
from .reading import Reading, Request
from .tables import labelled_rows, warn_of_twins
from .totals import refuse_totals

_ENDS = [
    re.compile(rf"({words})([ _]?(node|vertex))?([ _]?id)?")
    for words in (
        "source|from|tail|start|origin|src|u|node_?1",
        "target|to|head|end|destination|dst|v|node_?2",
    )
]
_LENGTHS = re.compile(r"(length|distance|dist|weight|cost|time)([ _]?[(\[]?[a-z]{1,7}[)\]]?)?")
_NODES = re.compile(r"(node|vertex|junction)s?([ _]?id)?|osmid|id|name")
_PLACES = ("source_x", "source_y", "target_x", "target_y")
_ONE_WAY = {"1": True, "true": True, "yes": True, "0": False, "false": False, "no": False}


def _head(path: Path, request: Request) -> tuple[str, Head]:
    """A table without a number has a header only if it says so."""
    text, delimiter = read_text(path, request.encoding)
    rows = split(first := next(blocks(text))[1], delimiter)
    if not rows or any(is_number(cell) for _, cells in rows for cell in cells):
        return text, Head.of(first, delimiter, request.header, request.decimal)
    names = rows[0][1]
    if request.header or (
        request.header is None
        and any(kind.fullmatch(folded(name)) for name in names for kind in (*_ENDS, _NODES))
    ):
        return text, Head(names, True, rows[1:], delimiter)
    return text, Head(list(map(str, range(len(names)))), False, rows, delimiter)


def _called(keys: list[str], kind: re.Pattern[str]) -> list[int]:
    return [k for k, key in enumerate(keys) if kind.fullmatch(key)]


def _as_nodes(names: Sequence[str]) -> tuple[Labels, Indices]:
    """The distinct nodes, and each name's among them. Whole numbers are sorted as such;
    1,000 and 1.000 may be a thousand, so they stay names."""
    if all(re.fullmatch(r"(0|-?[1-9][0-9]{0,17})((?!.000$)[.,]0+)?", name) for name in names):
        return np.unique([int(re.split("[.,]", name)[0]) for name in names], return_inverse=True)
    return np.unique([unicodedata.normalize("NFC", name) for name in names], return_inverse=True)


def _edge_columns(head: Head, request: Request) -> tuple[int, int, int | None]:
    chooser = Chooser(head)
    if request.columns is not None:
        found = [chooser.find(name, "columns") for name in request.columns]
    elif head.has_header:
        called = [_called(chooser.keys, kind) for kind in (*_ENDS, _LENGTHS)]
        others = [key for key in chooser.keys if key not in ("", "oneway", *_PLACES)]
        is_clear = [len(own) for own in called] == [1, 1, 1 if len(others) > 2 else 0]
        found = [k for own in called for k in own] if is_clear else []
    else:
        found = list(range(len(head.names)))
    if len(found) not in (2, 3):
        raise InputError(
            f"its columns are {', '.join(map(repr, head.names))}; name those of an edge's two "
            "ends, and of its length, with columns (--edge-columns)"
        )
    return found[0], found[1], found[2] if len(found) == 3 else None


def read_edges(path: Path, request: Request) -> GraphCost:
    text, head = _head(path, request)
    refuse_totals(path, text, head)
    (source, target, length), keys = _edge_columns(head, request), list(map(folded, head.names))
    places = [keys.index(name) for name in _PLACES] if set(_PLACES) <= set(keys) else []
    numeric = places + ([] if length is None else [length])
    values, names, tails = labelled_rows(text, head, Columns(numeric, None, source), request)
    _, more, heads = labelled_rows(text, head, Columns(numeric, None, target), request)
    labels, nodes = _as_nodes(names.labels + more.labels)
    warn_of_twins(path, labels.tolist() if labels.dtype.kind == "U" else (), "nodes")
    tails, heads = nodes[tails], nodes[len(names.labels) + heads]
    lengths: Floats = np.ones(len(tails)) if length is None else values[:, -1]
    if len(negative := np.flatnonzero(lengths < 0)):
        start, end = labels[[tails[negative[0]], heads[negative[0]]]].tolist()
        raise InputError(
            f"the edge from {start!r} to {end!r} has the length "
            f"{lengths[negative[0]]}; it must not be negative"
        )
    back = np.full(len(tails), not request.directed)
    if "oneway" in keys and not request.directed:
        _, words, said = labelled_rows(
            text, head, Columns(numeric, None, keys.index("oneway")), request
        )
        if odd := [word for word in words.labels if folded(word) not in _ONE_WAY]:
            raise InputError(f"its column oneway has {odd[0]!r}; it must say true or false")
        back = ~np.array([_ONE_WAY[folded(word)] for word in words.labels])[said]
    points = np.empty((len(labels), 2)) if places else None
    if points is not None:
        points[tails], points[heads] = values[:, :2], values[:, 2:4]
    arcs = np.r_[tails, heads[back]], np.r_[heads, tails[back]], np.r_[lengths, lengths[back]]
    return graph_of(len(labels), *arcs, 2, labels=labels, points=points)


def read_nodes(path: Path, request: Request) -> list[Reading]:
    """A node that stands twice has the sum. Without a column of masses, each row has 1."""
    text, head = _head(path, request)
    refuse_totals(path, text, head)
    chooser = Chooser(head)
    called = _called(chooser.keys, _NODES) if head.has_header else [0]
    if request.columns is not None:
        called = [chooser.find(name, "columns") for name in request.columns]
    if len(called) != 1:
        raise InputError(
            f"its columns are {', '.join(map(repr, head.names))}; name that of the nodes "
            "with columns (--columns)"
        )
    by_position = (
        1 if request.mass is None and not head.has_header and len(head.names) == 2 else request.mass
    )
    columns = chooser.choose(replace(request, columns=called, mass=by_position))
    unused = [
        name for k, name in enumerate(head.names) if name and k not in (called[0], columns.labels)
    ]
    if columns.mass is None and request.mass is None and unused:
        raise InputError(
            f"{unused[0]!r} may hold the masses; choose with mass (--mass or --no-mass)"
        )
    values, names, rows = labelled_rows(text, head, Columns([], columns.mass, called[0]), request)
    labels, nodes = _as_nodes(names.labels)
    masses, groups, members = (
        values.sum(1) + (columns.mass is None),
        [None],
        np.zeros(len(rows), np.intp),
    )
    if columns.labels is not None:
        _, found, members = labelled_rows(text, head, replace(columns, coordinates=[]), request)
        warn_of_twins(path, found.labels)
    how = {
        "columns": [head.names[called[0]]],
        "mass": None if columns.mass is None else head.names[columns.mass],
    }
    heading, readings = np.array([head.names[called[0]] if head.has_header else "node"]), []
    for k, label in enumerate(groups if columns.labels is None else found.labels):
        own, places = np.unique(nodes[rows[members == k]], return_inverse=True)
        measure = Measure(None, np.bincount(places, masses[members == k]))
        readings.append(
            Reading(
                restored(Measure, vars(measure), labels=labels[own], columns=heading),
                dict(how),
                label,
            )
        )
    return readings


def edge_rows(cost: GraphCost) -> Iterator[Sequence[Any]]:
    """Arcs of one length there and back are one row. A node without any has a loop."""
    first, second, there, back = cost._network.edges
    is_two_way, size = there == back, cost._network.size
    forward, backward = there < np.inf, (back < np.inf) & ~is_two_way
    alone = np.setdiff1d(np.arange(size), np.r_[first, second])
    tails, heads = (
        np.r_[first[forward], second[backward], alone],
        np.r_[second[forward], first[backward], alone],
    )
    names = np.array(
        [as_text(name) for name in (range(size) if cost.labels is None else cost.labels)]
    )
    columns = {
        "source": names[tails],
        "target": names[heads],
        "length": np.r_[there[forward], back[backward], 0.0 * alone],
    }
    if not is_two_way.all():
        columns["oneway"] = np.r_[~is_two_way[forward], backward[backward], alone < 0]
    if cost.points is not None and cost.points.shape[1] == 2:
        columns |= dict(zip(_PLACES, np.c_[cost.points[tails], cost.points[heads]].T, strict=True))
    yield list(columns)
    yield from zip(*(column.tolist() for column in columns.values()), strict=True)
