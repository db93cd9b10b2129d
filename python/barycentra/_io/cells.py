"""A table's text: its encoding, its delimiter, and the spelling of its numbers."""

import codecs
import csv
import io
import itertools
import re
from collections import Counter
from pathlib import Path

from .._errors import InputError
from .formats import MOST_TABLE_BYTES

Row = tuple[int, list[str]]  # its line number, and its cells

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_GAPS = " '\u00a0\u202f\u2009\u2019"  # between thousands
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f"))


def _number_pattern(point: str, thousands: str) -> re.Pattern[str]:
    whole = rf"(?:[0-9]+|[1-9][0-9]{{0,2}}(?:[{thousands}{_GAPS}][0-9]{{3}})+)"
    return re.compile(
        rf"[-+\u2212]?(?:{whole}(?:[{point}][0-9]*)?|[{point}][0-9]+)(?:[eE][-+]?[0-9]+)?"
    )


NUMBERS = {".": _number_pattern(".", ","), ",": _number_pattern(",", ".")}
_TO_PYTHON = {
    point: str.maketrans({point: ".", "\u2212": "-"} | dict.fromkeys(other + _GAPS))
    for point, other in (".,", ",.")
}


def is_number(cell: str) -> bool:
    return any(pattern.fullmatch(cell) for pattern in NUMBERS.values())


def to_number(cell: str, point: str) -> float | None:
    return float(cell.translate(_TO_PYTHON[point])) if NUMBERS[point].fullmatch(cell) else None


def _decoded(path: Path, encoding: str | None) -> str:
    with path.open("rb") as file:
        data = b"" if path.stat().st_size > MOST_TABLE_BYTES else file.read(MOST_TABLE_BYTES + 1)
    if max(len(data), path.stat().st_size) > MOST_TABLE_BYTES:
        raise InputError(
            f"it is past the limit of {MOST_TABLE_BYTES >> 20} MB for a table; use .npz"
        )
    names = [encoding] if encoding else [name for mark, name in _MARKS if data.startswith(mark)][:1]
    if not names and b"\0" in data[:200]:
        names = ["utf-16-le" if data[1:200:2].count(0) > data[:200:2].count(0) else "utf-16-be"]
    # Western text has its accents singly; runs of high bytes are another script, or damaged UTF-8.
    western = not re.search(rb"[\x80-\xff]{3}|[\xc2\xc3][\x80-\xbf]", data)
    for name in names or ["utf-8"] + ["cp1252"] * western:
        try:
            text = data.decode(name)
        except (UnicodeError, LookupError):
            continue
        if "\0" not in text.rstrip("\0"):
            return text.translate(_INVISIBLE).rstrip("\0\x1a")
    raise InputError(
        f"it is not text in {' or '.join(names or ['UTF-8', 'Windows-1252'])}; name its "
        f"encoding (--encoding)"
    )


def _split(text: str, delimiter: str, limit: int | None = None) -> list[Row]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
    try:
        rows = [
            (reader.line_num, [cell.strip() for cell in row])
            for row in itertools.islice(reader, limit)
        ]
    except csv.Error as error:
        raise InputError(f", line {reader.line_num}: {error}") from None
    if delimiter == " ":
        rows = [(line, [cell for cell in cells if cell]) for line, cells in rows]
    return [(line, cells) for line, cells in rows if any(cells)]


def _delimiter(text: str) -> str:
    """The first that splits most lines alike. A comma comes late, since it may be a decimal one."""
    for delimiter in "\t;|, ":
        rows = _split(text[:200_000], delimiter, 200)
        widths = Counter(len(cells) for _, cells in rows if len(cells) > 1)
        if 2 * widths.total() > len(rows) or (widths and len(rows[-1][1]) > 1 and delimiter != " "):
            return delimiter
    return ","


def read_rows(path: Path, encoding: str | None) -> tuple[list[Row], str]:
    """The rows that are not blank, with their cells trimmed, and the delimiter."""
    text = _decoded(path, encoding)
    declared = re.match(r'"?sep=(.)"?[ \t]*(?=[\r\n])', text, re.IGNORECASE)
    if declared and declared[1] not in '"\r':
        return _split(text[declared.end() :], declared[1]), declared[1]
    delimiter = _delimiter(text)
    return _split(text, delimiter), delimiter


def as_text(label: object) -> str:
    """A label that a spreadsheet will not run as a formula."""
    text = str(label)
    return f"'{text}" if re.match(r"'*\s*[-=+@]", text) and not is_number(text) else text


def from_text(cell: str) -> str:
    return cell[1:] if re.match(r"'+\s*[-=+@]", cell) and not is_number(cell[1:]) else cell
