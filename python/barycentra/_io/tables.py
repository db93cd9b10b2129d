"""CSV, TSV and XYZ. A kernel parses each block of rows; one that it cannot is read cell by cell,
which knows more spellings and names the fault."""

import itertools
import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import TypeAlias

import numpy as np

from .._data.checks import IF_MISSING, IF_NEGATIVE, as_choice
from .._data.labels import coordinate_keys, folded
from .._data.measures import Measure
from .._math.arrays import LARGEST, Floats, Indices, frozen
from .._runtime.errors import InputError, InputWarning, warn
from .._runtime.machine import default_threads, require_memory
from .._runtime.native import kernels
from .._runtime.threads import in_threads
from .cells import (
    NUMBERS,
    Row,
    blocks,
    from_text,
    is_missing,
    is_number,
    line_count,
    read_text,
    split,
    to_number,
    unquoted,
)
from .columns import Chooser, Columns
from .headers import Head, filled
from .reading import Reading, Request
from .totals import refuse_totals

_Part: TypeAlias = tuple[Floats, list[str], Indices]  # numbers, labels, and each row's label


class _Body:
    """The rows below the header."""

    def __init__(self, text: str, head: Head, columns: Columns, request: Request) -> None:
        self.text, self.head, self.columns, self.request = text, head, columns, request
        self.point = (
            self._decimal_point()
            if request.decimal is None
            else as_choice(request.decimal, "decimal", (".", ","))
        )

    def _later_blocks(self) -> Iterator[tuple[int, str]]:
        found = blocks(self.text)
        next(found)
        return found

    def _fault(self, line: int, column: int, message: str) -> InputError:
        name = repr(self.head.names[column]) if self.head.has_header else column
        return InputError(f", line {line}, column {name}: {message}")

    def _decimal_point(self) -> str:
        """From the first cell that only one convention can read."""
        delimiter, doubtful = self.head.delimiter, None
        usual, unusual = (",", ".") if delimiter == ";" else (".", ",")

        def rows() -> Iterator[Row]:
            yield from self.head.rows
            for before, block in self._later_blocks():
                if unusual in block and (unusual != delimiter or '"' in block):
                    yield from split(block, delimiter, before)

        for line, cells in rows():
            for k in self.columns.numeric:
                if k < len(cells) and ("." in cells[k] or "," in cells[k]):
                    fitting = [point for point in NUMBERS if NUMBERS[point].fullmatch(cells[k])]
                    if len(fitting) == 1:
                        return fitting[0]
                    doubtful = doubtful or (fitting and (line, k, cells[k]))
        if doubtful and usual not in doubtful[2]:
            raise self._fault(
                *doubtful[:2],
                f"{doubtful[2]!r} may be a decimal or thousands; name the decimal mark (--decimal)",
            )
        return usual

    def parts(self) -> Iterator[_Part]:
        """Block by block, the numeric columns and the labels."""
        yield self._cell_by_cell(self.head.rows)
        later, threads = self._later_blocks(), min(default_threads(), 4)
        while some := list(itertools.islice(later, 4)):
            parsed = in_threads(self._at_once, [block for _, block in some], threads)
            for (before, block), part in zip(some, parsed, strict=True):
                yield part or self._cell_by_cell(split(block, self.head.delimiter, before))

    def _at_once(self, block: str) -> _Part | None:
        numeric, labels, delimiter = self.columns.numeric, self.columns.labels, self.head.delimiter
        if not 0 < len(numeric) < len({*numeric, labels}) or not delimiter.isascii():
            return None
        roles = np.full(len(self.head.names), -1)
        roles[numeric] = range(len(numeric))
        if labels is not None:
            roles[labels] = -2
        if (
            parsed := kernels.parse_rows(block, delimiter, self.point, roles, len(numeric))
        ) is None:
            return None
        values, names = parsed[0].reshape(-1, len(numeric)), [unquoted(cell) for cell in parsed[2]]
        if self.columns.mass is not None:
            try:
                values[:, -1] = self.request.masses(values[:, -1], str)
            except InputError:
                return None
        return (
            (values, names, parsed[1]) if (np.abs(values) <= LARGEST).all() and all(names) else None
        )

    def _cell_by_cell(self, rows: list[Row]) -> _Part:
        width, columns = len(self.head.names), self.columns
        for line, cells in rows:
            if len(cells) > width and filled(cells) > width:
                raise InputError(
                    f", line {line}: {filled(cells)} cells where the table has {width} columns; is "
                    "a decimal comma unquoted, or a column's name missing?"
                )
            cells += [""] * (width - len(cells))
        numbers = [
            [self._number(line, k, cells[k]) for line, cells in rows] for k in columns.coordinates
        ]
        if columns.mass is not None:
            numbers.append(
                [self._mass(line, columns.mass, cells[columns.mass]) for line, cells in rows]
            )
        table = np.reshape(numbers, (len(numbers), len(rows))).T
        if columns.labels is None:
            return table, [], np.arange(0)
        if line := next((line for line, cells in rows if not cells[columns.labels]), 0):
            raise self._fault(line, columns.labels, "the cell is empty")
        return (
            table,
            [cells[columns.labels] for _, cells in rows],
            np.arange(len(rows)),
        )

    def _number(self, line: int, column: int, cell: str, remedy: str = "") -> float:
        value = to_number(cell, self.point)
        if value is None:
            mark = f" with the decimal mark {self.point!r}" if is_number(cell) else ""
            raise self._fault(
                line,
                column,
                (f"{cell!r} is not a number{mark}" if cell else "the cell is empty") + remedy,
            )
        if abs(value) > LARGEST:
            raise self._fault(line, column, f"{cell} is too large")
        return value

    def _mass(self, line: int, column: int, cell: str) -> float:
        absent = is_missing(cell) and "inf" not in cell.lower()
        if absent and self.request.missing == "zero":
            return 0.0
        value = self._number(line, column, cell, f"; {IF_MISSING}" * absent)
        if value < 0 and self.request.negative == "refuse":
            raise self._fault(line, column, f"{cell} is negative; {IF_NEGATIVE}")
        return abs(value) if self.request.negative == "absolute" else max(value, 0.0)


class _Groups:
    """Numbers the labels as they come; composed and decomposed accents are one."""

    def __init__(self) -> None:
        self.labels: list[str] = []
        self._by_cell: dict[str, int] = {}
        self._by_label: dict[str, int] = {}

    def numbers(self, cells: list[str]) -> Indices:
        for cell in dict.fromkeys(cells):
            if cell not in self._by_cell:
                label = from_text(cell)
                self._by_cell[cell] = self._by_label.setdefault(
                    unicodedata.normalize("NFC", label), len(self.labels)
                )
                self.labels += [label] * (self._by_cell[cell] == len(self.labels))
        return np.fromiter(map(self._by_cell.__getitem__, cells), np.intp, len(cells))


def warn_of_twins(path: Path, labels: Iterable[str], kind: str = "groups") -> None:
    seen: dict[str, str] = {}
    for label in labels:
        if (twin := seen.setdefault(folded(label).removesuffix("."), label)) != label:
            warn(
                f"{path}: the labels {twin!r} and {label!r} differ only in spelling, and are "
                f"taken as two {kind}",
                InputWarning,
            )
            return


def _head_of_cloud(text: str, delimiter: str, request: Request) -> tuple[str, Head, Request]:
    """An XYZ file may open with the number of points, and in chemistry with a comment and elements.
    Columns after the first three numbers hold normals or colours."""
    atoms = re.match(r"\s*\d+[ \t]*(\r\n?|\n).*?(\r\n?|\n)(?=\s*[A-Z][a-z]?\s+[-+.\d])", text)
    if opening := atoms or re.match(r"\s*\d+[ \t]*(\r\n?|\n)", text):
        text = "\n" * line_count(opening[0]) + text[opening.end() :]
    if delimiter in "\t " or opening:
        text, delimiter = (
            text.replace("\t", " "),
            delimiter if delimiter in text[:2000] and delimiter != "\t" else " ",
        )
    head = Head.of(next(blocks(text))[1], delimiter, request.header, request.decimal)
    if request.columns is None and not head.has_header:
        numeric = [
            k
            for k, cell in enumerate(head.rows[0][1])
            if is_number(cell) or (is_missing(cell) and k > 0)
        ]
        request = replace(request, columns=numeric[:3])
    elif request.columns is None and {"x", "y", "z"} <= set(keys := list(map(folded, head.names))):
        request = replace(request, columns=[keys.index(axis) for axis in "xyz"])
    return text, head, request


def _names(head: Head, columns: Columns, request: Request) -> dict[str, object]:
    """Columns that the user chose stay in that order, unless they are latitude and longitude."""
    names = [from_text(head.names[k]) for k in columns.coordinates]
    on_globe = sorted(np.asarray(coordinate_keys(names)).tolist()) == ["lat", "lon"]
    is_named = head.has_header and all(names) and not any(map(is_number, names))
    return (
        {"columns": frozen(np.array(names))}
        if is_named and (request.columns is None or on_globe)
        else {}
    )


def labelled_rows(
    text: str, head: Head, columns: Columns, request: Request
) -> tuple[Floats, _Groups, Indices]:
    """The numeric columns, the labels, and each row's number among those."""
    groups, most = _Groups(), line_count(text) + 1
    require_memory(
        8.0 * most * (2 * len(columns.numeric) + 3), f"a table of {most:,} lines", "use .npz"
    )
    values, members, count = np.empty((most, len(columns.numeric))), [], 0
    for numbers, cells, places in _Body(text, head, columns, request).parts():
        values[count : count + len(numbers)] = numbers
        members.append(groups.numbers(cells)[places])
        count += len(numbers)
    if count == 0:
        raise InputError("it has no rows")
    return values[:count], groups, np.concatenate(members)


def read_table(path: Path, request: Request) -> list[Reading]:
    text, delimiter = read_text(path, request.encoding)
    if path.suffix.lower() == ".xyz":
        text, head, request = _head_of_cloud(text, delimiter, request)
    else:
        head = Head.of(next(blocks(text))[1], delimiter, request.header, request.decimal)
    refuse_totals(path, text, head)
    columns = Chooser(head).choose(request)
    values, groups, members = labelled_rows(text, head, columns, request)
    del text
    shown: list[object] = [name if head.has_header else k for k, name in enumerate(head.names)]
    how: dict[str, object] = {
        "columns": [shown[k] for k in columns.coordinates],
        "mass": None if columns.mass is None else shown[columns.mass],
    }

    def reading(rows: Floats, label: str | None) -> Reading:
        masses = None if columns.mass is None else rows[:, -1]
        measure = Measure(rows[:, : len(columns.coordinates)], masses)
        vars(measure).update(_names(head, columns, request))
        return Reading(measure, how, label)

    if columns.labels is None:
        return [reading(values, None)]
    warn_of_twins(path, groups.labels)
    group_of = members.astype(np.min_scalar_type(len(groups.labels)))  # sorts by radix
    parts = np.split(np.argsort(group_of, kind="stable"), np.cumsum(np.bincount(group_of))[:-1])
    return [
        reading(values.take(rows, 0), label)
        for label, rows in zip(groups.labels, parts, strict=True)
    ]
