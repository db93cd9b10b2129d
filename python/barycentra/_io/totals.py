"""Rows that sum others, and so are not points."""

import itertools
import re
from collections.abc import Iterator
from pathlib import Path

from .._data.labels import folded
from .._runtime.errors import InputError, InputWarning, warn
from .cells import blocks, line_count, split
from .headers import Head

_TOTALS = re.compile(r"(grand[ -]?|sub[ -]?)?(total|sum)s?:?")
_WORD = re.compile(r"(total|sum)s?\b")


def refuse_final_totals(text: str, head: Head) -> None:
    end = len(text) - len(tail := text[-(10**5) :]) + len(tail.rstrip(" \t\r\n,;|"))
    start = max(text.rfind(mark, max(end - 10**5, 0), end) for mark in "\r\n") + 1
    if any(_total(cell.strip('" ')) for cell in text[start:end].split(head.delimiter)):
        raise _refusal(line_count(text[:start]) + 1)


def refuse_totals(path: Path, text: str, head: Head) -> None:
    """A plain "total" in several rows may be a category, and then only gets a warning."""
    refuse_final_totals(text, head)
    found = list(itertools.islice(_rows_of_totals(text, head), 1000))
    for line, word in found:
        if word[1] or len(found) == 1:
            raise _refusal(line)
    if found:
        warn(
            f"{path}, line {found[0][0]}: this row and others say {found[0][1][0]!r}, and are read "
            "like the rest; remove them if they are totals",
            InputWarning,
        )


def _total(cell: str) -> re.Match[str] | None:
    return _TOTALS.fullmatch(folded(cell))


def _refusal(line: int) -> InputError:
    return InputError(f", line {line}: this looks like a row of totals; remove it")


def _rows_of_totals(text: str, head: Head) -> Iterator[tuple[int, re.Match[str]]]:
    for before, block in blocks(text):
        lower = block.lower() if any(letter in block for letter in "mMlL") else ""
        if ("total" in lower or "sum" in lower) and _WORD.search(lower):
            for line, cells in split(block, head.delimiter, before) if before else head.rows:
                if word := next(filter(None, map(_total, cells)), None):
                    yield line, word
