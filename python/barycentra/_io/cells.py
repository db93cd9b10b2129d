"""A table's text: its encoding, its delimiter, and the spelling of its numbers."""

import codecs
import csv
import io
import itertools
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from .._runtime.errors import InputError
from .._runtime.machine import require_memory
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
_INVISIBLE = "\ufeff\u200b\u200e\u200f"
_MISSING = re.compile(
    r"|[-.?\u2013\u2014]|--+|#?n/?a|<na>|[-+]?(nan|inf|infinity)|null|none|#[a-z/0]+[!?]",
    re.IGNORECASE,
)
_LINE_END = re.compile(r"\r\n?|\n")
_FIRST_BLOCK, _BLOCK = 2**15, 2**20  # characters
_FIRST_LINES = 20  # at least, however long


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


def is_missing(cell: str) -> bool:
    """Empty, or what R, pandas and spreadsheets write where they have no number."""
    return bool(_MISSING.fullmatch(cell))


def to_number(cell: str, point: str) -> float | None:
    return float(cell.translate(_TO_PYTHON[point])) if NUMBERS[point].fullmatch(cell) else None


def _decoded(path: Path, encoding: str | None) -> str:
    size, data = path.stat().st_size, b""
    if size <= MOST_TABLE_BYTES:
        require_memory(3.0 * size, "reading it", "use .npz")
        with path.open("rb") as file:
            data = file.read((size or MOST_TABLE_BYTES) + 1)  # a pipe has no size
    if max(len(data), size) > MOST_TABLE_BYTES:
        raise InputError(
            f"it is past the limit of {MOST_TABLE_BYTES >> 20} MB for a table; use .npz"
        )
    names = [encoding] if encoding else [name for mark, name in _MARKS if data.startswith(mark)][:1]
    if not names and 8 * data[:200].count(0) > len(data[:200]):
        names = ["utf-16-le" if data[1:200:2].count(0) > data[:200:2].count(0) else "utf-16-be"]
    # Western text has its accents singly; runs of high bytes are another script, or damaged UTF-8.
    western = data.isascii() or not re.search(rb"[\x80-\xff]{3}|[\xc2\xc3][\x80-\xbf]", data)
    for name in names or ["utf-8"] + ["cp1252"] * western:
        try:
            text = data.decode(name)
        except (UnicodeError, LookupError):
            continue
        if "\0" not in text.rstrip("\0"):
            for mark in _INVISIBLE:
                text = text.replace(mark, "")
            return text.rstrip("\0\x1a")
    raise InputError(
        f"it is not text in {' or '.join(names or ['UTF-8', 'Windows-1252'])}; name its "
        f"encoding (--encoding)"
    )


def split(text: str, delimiter: str, before: int = 0, limit: int | None = None) -> list[Row]:
    """The rows that are not blank, with their cells trimmed; `before` lines precede the text."""
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
    try:
        rows = [
            (before + reader.line_num, [cell.strip() for cell in row])
            for row in itertools.islice(reader, limit)
        ]
    except csv.Error as error:
        raise InputError(f", line {before + reader.line_num}: {error}") from None
    if delimiter == " ":
        rows = [(line, [cell for cell in cells if cell]) for line, cells in rows]
    return [(line, cells) for line, cells in rows if any(cells)]


def unquoted(cell: str) -> str:
    return (cell[1:-1].replace('""', '"') if cell.startswith('"') else cell).strip()


def _delimiter(text: str) -> str:
    """The first that splits most lines alike. A comma comes late, since it may be a decimal one."""
    text = re.sub(r"\A(\s*#[^\r\n]*[\r\n])+", "", text[:200_000])  # comments say nothing of it
    for delimiter in "\t;|, ":
        rows = split(text, delimiter, limit=200)
        widths = Counter(len(cells) for _, cells in rows if len(cells) > 1)
        if 2 * widths.total() > len(rows) or (widths and len(rows[-1][1]) > 1 and delimiter != " "):
            return delimiter
    return ","


def read_text(path: Path, encoding: str | None) -> tuple[str, str]:
    """The text and its delimiter."""
    text = _decoded(path, encoding)
    declared = re.match(r'"?sep=(.)"?[ \t]*(?=[\r\n])', text, re.IGNORECASE)
    if declared and declared[1] not in '"\r':
        return text[declared.end() :], declared[1]
    return text, _delimiter(text)


def line_count(text: str) -> int:
    count, has_returns = np.intp(0), "\r" in text
    for start in range(0, len(text), _BLOCK):  # NumPy counts several times faster than str does
        part = text[max(start - 1, 0) : start + _BLOCK]
        codes = np.frombuffer(part.encode("latin-1", "replace"), np.uint8)
        own = codes[start > 0 :]
        count += np.count_nonzero(own == 10)
        if has_returns:
            count += np.count_nonzero(own == 13)
            count -= np.count_nonzero((codes[:-1] == 13) & (codes[1:] == 10))
    return int(count)


def blocks(text: str) -> Iterator[tuple[int, str]]:
    """Whole rows at a time, each block with the number of lines before it."""
    start, lines, size = 0, 0, 0
    for _ in range(_FIRST_LINES):
        size = _after_line(text, size)
    size = max(size, _FIRST_BLOCK)
    while True:
        end = first_end = _after_line(text, start + size)
        quotes = text.count('"', start, end) if text.find('"', start, end) >= 0 else 0
        while quotes % 2 and end < min(len(text), first_end + csv.field_size_limit()):
            quotes += text.count('"', end, end := _after_line(text, end))
        yield lines, (block := text[start:end])
        if end == len(text):
            return
        start, lines, size = end, lines + line_count(block), _BLOCK


def _after_line(text: str, at: int) -> int:
    return found.end() if (found := _LINE_END.search(text, at)) else len(text)


def as_text(label: object) -> str:
    """A label that a spreadsheet will not run as a formula."""
    text = str(label)
    return f"'{text}" if re.match(r"'*\s*[-=+@]", text) and not is_number(text) else text


def from_text(cell: str) -> str:
    return cell[1:] if re.match(r"'+\s*[-=+@]", cell) and not is_number(cell[1:]) else cell
