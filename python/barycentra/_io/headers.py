"""Finds a table's header among its first rows, and refuses to guess where a guess could misread."""

import re
from dataclasses import dataclass

import numpy as np

from .._runtime.errors import InputError
from .cells import Row, is_missing, is_number, split

_PLAIN_NAME = re.compile(r"[xyzt]\d?|v1|values?", re.IGNORECASE)
_ONE_NAME = re.compile(r"[^\s#]+( ?[(\[].*[)\]])?")  # a word, perhaps with a unit
_LOST_NUMBER = re.compile(r"[-+]?(nan|inf)|#?n/a|#[a-z/0]+[!?]", re.IGNORECASE)
_SAY_WHICH = "say which (--header or --no-header)"


@dataclass(frozen=True)
class Head:
    names: list[str]
    has_header: bool
    rows: list[Row]  # the first of the data
    delimiter: str

    @classmethod
    def of(cls, text: str, delimiter: str, header: bool | None, decimal: str | None) -> "Head":
        rows = split(text, delimiter)
        if delimiter == "," and _is_one_column(text, rows, decimal):
            rows = split(text, delimiter := ";")
        rows = _without_comments(rows, delimiter)
        rows = _with_row_names(rows[_title_rows(rows) :], text, header)
        first = _first_data_row(rows, header)
        above = rows[first - 1][1] if first and header is not False else []
        used = max(filled(cells) for _, cells in rows[first : first + 1000])
        if header is None and used == 1 and above and _LOST_NUMBER.fullmatch(above[0]):
            raise InputError(
                f", line {rows[first - 1][0]}: this may be a header or data; {_SAY_WHICH}"
            )
        # One cell above a wider table is its title.
        if above and (header or used == 1 or sum(map(bool, above)) > 1 or not above[0]):
            return cls(above[: filled(above)], True, rows[first:], delimiter)
        return cls([str(k) for k in range(used)], False, rows[first:], delimiter)


def filled(cells: list[str]) -> int:
    return next((k + 1 for k in reversed(range(len(cells))) if cells[k]), 0)


def _is_one_column(text: str, rows: list[Row], decimal: str | None) -> bool:
    """Whether the commas in lines like 1,5 are decimal marks."""
    named = bool(rows) and len(rows[0][1]) == 1 and not is_number(rows[0][1][0])
    lines = text.strip().splitlines()[named:]
    if decimal == "." or not all(
        re.fullmatch(r"\s*([-+]?\d+((\.\d{3})*,\d+([eE][-+]?\d+)?)?)?\s*", line) for line in lines
    ):
        return False
    if decimal == "," or not any("," in line for line in lines):
        return decimal == ","
    # Two columns would have no gaps, and no zeros in front of a number.
    telling = [
        line for line, cells in rows[named:] if len(cells) == 1 or re.match(r"0\d", cells[1])
    ]
    if not named:
        if telling:
            raise InputError(
                f", line {telling[0]}: this may be one column with decimal commas, or two "
                "columns; name the decimal mark (--decimal , for one and --decimal . for two)"
            )
        return False
    line, (name,) = rows[0]
    if telling or _PLAIN_NAME.fullmatch(name):
        return True
    if _ONE_NAME.fullmatch(name):
        raise InputError(
            f", line {line}: {name!r} may be the name of one column with decimal commas, or be the "
            "title of two; name the decimal mark (--decimal)"
        )
    return False


def _without_comments(rows: list[Row], delimiter: str) -> list[Row]:
    """The last of the opening lines that begin with # may be the header, as NumPy writes it."""
    count = next(
        (
            at
            for at, (_, cells) in enumerate(rows)
            if not re.match(r"#(?!\d)", cells[0]) or is_missing(cells[0])
        ),
        len(rows),
    )
    if count in (0, len(rows)):
        return rows
    (line, cells), body = rows[count - 1], rows[count:]
    width = filled(body[0][1])
    if not any(map(is_number, body[0][1])):
        return body
    if cells[0] == "#" and filled(cells) == width and delimiter != " ":  # it heads row numbers
        return rows[count - 1 :]
    text = delimiter.join(cells).lstrip("# ")
    for names in (
        [name.strip() for name in text.strip(delimiter).split(delimiter)],
        re.split(r"\s*[,;\t]\s*", text),
        text.split(),
    ):
        if len(names) == width and not any(map(is_number, names)):
            return [(line, names), *body]
    return body


def _with_row_names(rows: list[Row], text: str, header: bool | None) -> list[Row]:
    """R leaves the column of row names without a header cell."""
    if len(rows) < 2 or header is False or any(map(is_number, rows[0][1])):
        return rows
    (line, names), firsts = rows[0], [cells[0] for _, cells in rows[1:]]
    if (
        any(filled(cells) != len(names) + 1 for _, cells in rows[1:])
        or len(set(firsts)) < len(firsts)
        or not any(map(is_number, rows[1][1]))
    ):
        return rows
    quoted = bool(re.match(r'\s*".*"[ \t]*[\r\n]+"', text))
    counted = len(firsts) > 1 and firsts == [str(k + 1) for k in range(len(firsts))]
    if len(names) > 1:
        counted |= len(firsts) > 1 and firsts == [str(k) for k in range(len(firsts))]
        is_short = quoted or counted or not any(map(is_number, firsts))
    else:
        is_short = (quoted or counted) and bool(header or quoted or _PLAIN_NAME.fullmatch(names[0]))
        if counted and not is_short and _ONE_NAME.fullmatch(names[0]):
            raise InputError(
                f", line {line}: {names[0]!r} may be the name of the column after the row numbers, "
                f"or be a title; {_SAY_WHICH}"
            )
    return [(line, ["", *names]), *rows[1:]] if is_short else rows


def _title_rows(rows: list[Row]) -> int:
    """Narrow rows above a full row of words are a title, even with numbers in them."""
    width = max((filled(cells) for _, cells in rows[-50:]), default=0)
    at = next((at for at, (_, cells) in enumerate(rows) if filled(cells) >= width), 0)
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
    named = [at for at in range(first) if filled(rows[at][1]) >= filled(below) > 1]
    if named:  # text between the header and the first number is a row with bad cells, not a title
        return named[0] + 1 if len(named) == 1 or header is False else named[-2] + 1
    words_above_numbers = any(
        c and not is_number(c) and is_number(b) for c, b in zip(cells, below, strict=False)
    )
    if (
        header is None
        and not cells[0]
        and cells[1:] == [str(k) for k in range(len(cells) - 1)]
        and below[0]
    ):
        return first + 1  # pandas' header beside its index
    if header is None and (
        words_above_numbers or (_counts_columns(rows[first:]) and (first == 0 or filled(below) > 1))
    ):
        raise InputError(f", line {line}: this may be a header or data; {_SAY_WHICH}")
    return first + 1 if header and (first == 0 or filled(below) > 1) else first


def _counts_columns(rows: list[Row]) -> bool:
    """Whether the first row may be the 0, 1, ... with which pandas heads unnamed columns."""
    cells = [cell for cell in rows[0][1] if cell]
    if cells != [str(k) for k in range(len(cells))]:
        return False
    if len(cells) > 1:
        return not all(re.fullmatch(r"-?\d*", cell) for cell in rows[1][1])
    below = [cells[0] for _, cells in rows[1:20]]
    if all(re.fullmatch(r"-?\d*", cell) for cell in below[:3]):
        return False
    try:  # an even axis from 0 is data
        steps = np.diff([0.0, *map(float, below)])
    except ValueError:
        return True
    return not (len(steps) > 1 and np.allclose(steps, steps[0], rtol=0.02, atol=0))
