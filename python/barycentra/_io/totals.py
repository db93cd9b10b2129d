"""Rows that sum others, and so are not points."""

import itertools
import math
import re
from collections.abc import Iterator
from pathlib import Path

from .._data.labels import folded
from .._runtime.errors import InputError, InputWarning, warn
from .cells import Row, blocks, line_count, split, to_number
from .headers import Head

_TOTALS = re.compile(r"(grand[ -]?|sub[ -]?)?(total|sum)s?:?")
_SURELY = re.compile(r"(grand|sub)[ -]?(total|sum)s?\b.*")
_PERHAPS = re.compile(r"(grand|sub)?[ -]?(total|sum)s?\b.*|.* (sub-?)?(total|sum)s?:?")
_WORD = re.compile(r"(total|sum)s?\b")
_MOST_LOOKED_AT = 1000


def refuse_totals(path: Path, text: str, head: Head) -> None:
    """The word may also be a name or a category. Where that is in doubt, it gets a warning."""
    end = len(text) - len(tail := text[-(10**5) :]) + len(tail.rstrip(" \t\r\n,;|"))
    start = max(text.rfind(mark, max(end - 10**5, 0), end) for mark in "\r\n") + 1
    if any(
        _TOTALS.fullmatch(folded(cell.strip('" ')))
        for cell in text[start:end].split(head.delimiter)
    ):
        raise _refusal(line_count(text[:start]) + 1)
    found = list(itertools.islice(_suspects(text, head), _MOST_LOOKED_AT))
    for line, label, adds_up in found:
        opens = len(found) == 1 and line == head.rows[0][0] and _TOTALS.fullmatch(folded(label))
        if adds_up or opens or _SURELY.fullmatch(folded(label)):
            raise _refusal(line)
    if found:
        warn(
            f"{path}, line {found[0][0]}: the row {found[0][1]!r} is read like the others; remove "
            "it if it holds totals",
            InputWarning,
        )


def _refusal(line: int) -> InputError:
    return InputError(f", line {line}: this looks like a row of totals; remove it")


def _suspects(text: str, head: Head) -> Iterator[tuple[int, str, bool]]:
    """Each one's line and label, and whether it sums the rows just above it or just below."""
    for before, block in blocks(text):
        lower = block.lower() if any(letter in block for letter in "mMlL") else ""
        if not (("total" in lower or "sum" in lower) and _WORD.search(lower)):
            continue
        rows = split(block, head.delimiter, before) if before else head.rows
        labels = {
            at: cell
            for at, (_, cells) in enumerate(rows)
            for cell in cells
            if _PERHAPS.fullmatch(folded(cell))
        }
        places = [-1, *labels, len(rows)]
        for above, at, below in zip(places, places[1:], places[2:], strict=False):
            runs = rows[above + 1 : at], rows[at + 1 : below]
            yield rows[at][0], labels[at], any(_sums(rows[at][1], run) for run in runs)


def _sums(cells: list[str], rows: list[Row]) -> bool:
    """In any column, to the digits that a spreadsheet shows."""
    for (k, cell), point in itertools.product(enumerate(cells), ".,"):
        if len(rows) > 1 and (total := to_number(cell, point)):
            terms = (to_number(own[k], point) or 0 for _, own in rows if k < len(own))
            if math.isclose(sum(terms), total, rel_tol=1e-3):
                return True
    return False
