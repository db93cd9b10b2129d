"""CSV and TSV: finds the header and the columns, and refuses to guess where a guess could
misread."""

import csv
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from scipy import sparse

from .._arrays import LARGEST, Floats, as_choice
from .._errors import InputError
from .._measures import Density, Measure
from .._results import HubResult, TransportResult
from .cells import NUMBERS, Row, as_text, from_text, is_number, read_rows, to_number

_MASS_NAMES = ("mass", "masses", "weight", "weights")
_ROW_NUMBERS = re.compile(r"|unnamed: ?\d+|index|id|row|no\.?|#")


def _folded(name: str) -> str:
    return " ".join(name.casefold().split())


class _Table:
    def __init__(self, rows: list[Row], delimiter: str, header: bool | None) -> None:
        self.delimiter = delimiter
        rows = rows[_title_rows(rows) :]
        first = _first_data_row(rows, header)
        above = rows[first - 1][1] if first and header is not False else []
        self.rows = rows[first:]
        used = max(_filled(cells) for _, cells in self.rows[:1000])
        # One cell above a wider table is its title.
        self.has_header = bool(above) and (
            header or used == 1 or sum(map(bool, above)) > 1 or not above[0]
        )
        self.width = _filled(above) if self.has_header else used
        self.names = above[: self.width] if self.has_header else [str(k) for k in range(used)]
        for line, cells in self.rows:
            if _filled(cells) > self.width:
                raise InputError(
                    f", line {line}: {_filled(cells)} cells where the table has "
                    f"{self.width} columns; "
                    "is a decimal comma unquoted, or a column's name missing?"
                )
            cells += [""] * (self.width - len(cells))
        line, cells = self.rows[-1]
        if any(re.fullmatch(r"(grand |sub)?(total|sum)s?:?", _folded(cell)) for cell in cells):
            raise InputError(f", line {line}: this looks like a row of totals; remove it")

    def fault(self, line: int, column: int, message: str) -> InputError:
        name = repr(self.names[column]) if self.has_header else column
        return InputError(f", line {line}, column {name}: {message}")

    def find(self, wanted: str | int, option: str) -> int:
        for same in (str.__eq__, lambda a, b: _folded(a) == _folded(b)):
            matches = [k for k, name in enumerate(self.names) if same(name, str(wanted))]
            if len(matches) > 1:
                raise InputError(
                    f"{option} names {wanted!r}, but columns {matches} all have that name"
                )
            if matches and isinstance(wanted, str):
                return matches[0]
        if str(wanted).isdecimal() and int(wanted) < self.width:
            return int(wanted)
        known = (
            ", ".join(map(repr, self.names))
            if self.has_header
            else f"0 to {self.width - 1}, with no header"
        )
        raise InputError(f"{option} names {wanted!r}; the columns are {known}")

    def coordinates(self, taken: set[int | None]) -> list[int]:
        """The columns of numbers, where that leaves no doubt."""
        free = [k for k in range(self.width) if k not in taken and not self._is_text(k)]
        free = [k for k in free if not _ROW_NUMBERS.fullmatch(_folded(self.names[k]))]
        names = [_folded(self.names[k]) for k in free]
        axes = ["x", "y", "z"][: len(free)]
        if free and sorted(names) == axes:
            return [free[names.index(axis)] for axis in axes]
        numbered = len({re.sub(r"\d+$", "", name) for name in names}) == 1
        if free and len(set(names)) == len(names) and (len(free) <= 2 or numbered):
            return free
        listed = ", ".join(repr(self.names[k]) for k in free) or "no column"
        raise InputError(f"{listed} may hold coordinates; choose them with columns (--columns)")

    def _is_text(self, column: int) -> bool:
        if re.fullmatch(r"[xyz]|x\d+|lat.*|lon.*", _folded(self.names[column])):
            return False
        cells = [cells[column] for _, cells in self.rows[:1000] if cells[column]]
        return 2 * sum(bool(re.match(r"[\W_]*\d", cell)) for cell in cells) < len(cells)

    def decimal_point(self, columns: list[int]) -> str:
        """From the first cell that only one convention can read."""
        doubtful = None
        for line, cells in self.rows:
            for k in columns:
                if "." in cells[k] or "," in cells[k]:
                    fitting = [point for point in NUMBERS if NUMBERS[point].fullmatch(cells[k])]
                    if len(fitting) == 1:
                        return fitting[0]
                    doubtful = doubtful or (fitting and (line, k, cells[k]))
        usual = "," if self.delimiter == ";" else "."
        if doubtful and usual not in doubtful[2]:
            raise self.fault(
                *doubtful[:2],
                f"{doubtful[2]!r} may be a decimal or thousands; name the decimal mark (--decimal)",
            )
        return usual

    def numbers(self, column: int, point: str, least: float = -LARGEST) -> Floats:
        values = np.empty(len(self.rows))
        for at, (line, cells) in enumerate(self.rows):
            cell = cells[column]
            value = to_number(cell, point)
            if value is None:
                mark = f" with the decimal mark {point!r}" if is_number(cell) else ""
                raise self.fault(
                    line, column, f"{cell!r} is not a number{mark}" if cell else "the cell is empty"
                )
            if not least <= value <= LARGEST:
                raise self.fault(
                    line, column, f"{cell} is {'negative' if least == 0 > value else 'too large'}"
                )
            values[at] = value
        return values


def _filled(cells: list[str]) -> int:
    return next((k + 1 for k in reversed(range(len(cells))) if cells[k]), 0)


def _title_rows(rows: list[Row]) -> int:
    """Narrow rows above a full row of words are a title, even with numbers in them."""
    width = max((_filled(cells) for _, cells in rows[-50:]), default=0)
    at = next((at for at, (_, cells) in enumerate(rows) if _filled(cells) >= width), 0)
    words = bool(rows) and not any(map(is_number, rows[at][1]))
    return (
        at
        if words and at + 1 < len(rows) and not any(_is_header(cells) for _, cells in rows[:at])
        else 0
    )


def _is_header(cells: list[str]) -> bool:
    return sum(map(bool, cells)) > 1 and not any(map(is_number, cells))


def _first_data_row(rows: list[Row], header: bool | None) -> int:
    """Above it are the header and any title."""
    numeric = (at for at, (_, cells) in enumerate(rows) if any(map(is_number, cells)))
    first = next(numeric, None)
    if first is None:
        raise InputError("it has no rows of numbers")
    if first + 1 == len(rows):
        return first
    (line, cells), below = rows[first], rows[first + 1][1]
    named = [at for at in range(first) if _filled(rows[at][1]) >= _filled(below) > 1]
    if named:  # text between the header and the first number is a row with bad cells, not a title
        return named[0] + 1 if len(named) == 1 or header is False else named[-2] + 1
    words_above_numbers = any(
        c and not is_number(c) and is_number(b) for c, b in zip(cells, below, strict=False)
    )
    positions = [cell for cell in cells if cell]
    counts_up = (
        len(positions) > 1
        and positions == [str(k) for k in range(len(positions))]
        and not all(re.fullmatch(r"-?\d*", b) for b in below)
    )
    if header is None and (words_above_numbers or counts_up):
        raise InputError(
            f", line {line}: this may be a header or data; say which (--header or --no-header)"
        )
    return first + 1 if header and (first == 0 or _filled(below) > 1) else first


def read_table(
    path: Path,
    *,
    columns: Sequence[str | int] | None,
    mass: str | int | None,
    group_by: str | int | None,
    header: bool | None,
    decimal: str | None,
    encoding: str | None,
) -> Measure | dict[str, Measure]:
    table = _Table(*read_rows(path, encoding), header)
    chosen = [
        table.find(name, "columns")
        for name in ([columns] if isinstance(columns, str) else columns or [])
    ]
    labels = None if group_by is None else table.find(group_by, "group_by")
    weights = None if mass is None else table.find(mass, "mass")
    if mass is None:
        called = [
            k
            for k, name in enumerate(table.names)
            if _folded(name) in _MASS_NAMES and k not in (*chosen, labels)
        ]
        if len(called) > 1:
            raise InputError("several columns may hold the masses; choose one with mass (--mass)")
        weights = called[0] if called else None
    chosen = chosen or table.coordinates({labels, weights})
    numeric = chosen + ([] if weights is None else [weights])
    point = (
        table.decimal_point(numeric)
        if decimal is None
        else as_choice(decimal, "decimal", (".", ","))
    )
    points = np.column_stack([table.numbers(k, point) for k in chosen])
    masses = None if weights is None else table.numbers(weights, point, least=0)
    if labels is None:
        return Measure(points, masses)
    members: dict[str, list[int]] = {}
    for at, (line, cells) in enumerate(table.rows):
        if not cells[labels]:
            raise table.fault(line, labels, "the cell is empty")
        members.setdefault(from_text(cells[labels]), []).append(at)
    for label, rows in members.items():
        if masses is not None and not masses[rows].any():
            raise InputError(f"the masses of group {label!r} are all zero")
    return {
        label: Measure(points[rows], None if masses is None else masses[rows])
        for label, rows in members.items()
    }


def _axis_names(dimension: int) -> list[str]:
    return ["x", "y", "z"][:dimension] if dimension <= 3 else [f"x{k}" for k in range(dimension)]


def _measure_rows(content: Measure | Density) -> Iterator[list[Any]]:
    measure = content.to_measure() if isinstance(content, Density) else content
    points = np.empty((len(measure), 0)) if measure.points is None else measure.points
    yield [*_axis_names(points.shape[1]), "mass"]
    yield from np.column_stack([points, measure.masses]).tolist()


def _rows_of(content: Any) -> Iterator[Sequence[Any]]:
    if isinstance(content, TransportResult):
        entries = sparse.coo_array(content.plan)
        yield "source", "target", "mass"
        yield from zip(
            entries.row.tolist(), entries.col.tolist(), entries.data.tolist(), strict=True
        )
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
        for label, measure in content.items():
            names, *rows = _measure_rows(measure)
            if heading is None:
                yield ["group", *(heading := names)]
            if names != heading:
                raise InputError(
                    f"group {label!r} has the columns {names}, and the first {heading}"
                )
            yield from ([as_text(label), *row] for row in rows)
    else:
        yield from _measure_rows(content)


def write_table(path: Path, content: Any, delimiter: str) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, delimiter=delimiter).writerows(_rows_of(content))
