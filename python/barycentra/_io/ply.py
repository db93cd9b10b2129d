"""The elements of a PLY file. Mesh libraries refuse a binary one whose polygons differ in size."""

import contextlib
import re
import struct
from typing import Any, TypeAlias

import numpy as np

from .._runtime.errors import InputError

_TYPES = {
    name: code
    for code, names in {
        "b": "char int8",
        "B": "uchar uint8",
        "h": "short int16",
        "H": "ushort uint16",
        "i": "int int32",
        "I": "uint uint32",
        "q": "int64 long",
        "Q": "uint64 ulong",
        "e": "float16",
        "f": "float float32",
        "d": "double float64",
    }.items()
    for name in names.split()
}
_ORDERS = {"ascii": "=", "binary_little_endian": "<", "binary_big_endian": ">"}
# By a property's name, the type of a number; or those of a list's length and of its items.
_Properties: TypeAlias = dict[str, list[str]]
_Columns: TypeAlias = dict[str, Any]
_TOO_SHORT = "it is cut short: it holds less than its header says"


def elements(data: bytes) -> dict[str, _Columns]:
    """Each element's columns, by name. Lists of one length form a matrix."""
    if not (end := re.search(rb"[\r\n][ \t]*end_header[ \t]*(\r\n?|\n|\Z)", data)):
        raise InputError("its header has no end")
    (form, declared), body = _declared(data[: end.start()]), data[end.end() :]
    lines = list(filter(bytes.strip, body.splitlines())) if form == "ascii" else None
    found, at = {}, 0
    for name, count, properties in declared:
        if count > len(body if lines is None else lines) - at:
            raise InputError(_TOO_SHORT)
        if not count or not properties:
            found[name] = {key: np.empty(0) for key in properties}
        elif lines is None:
            found[name], at = _binary(body, at, count, properties, _ORDERS[form])
        else:
            found[name], at = _text(lines[at : at + count], properties), at + count
    if lines is None and at < len(body):
        raise InputError("it holds more than its header says")
    return found


def _declared(header: bytes) -> tuple[str, list[tuple[str, int, _Properties]]]:
    form, declared = "", list[tuple[str, int, _Properties]]()
    for line in header.decode("ascii", "ignore").splitlines():
        match line.split():
            case ["format", word, *_]:
                form = word.lower()
            case ["element", name, count] if count.isdecimal():
                declared.append((name, int(count), {}))
            case ["property", "list", *types, name] | ["property", *types, name]:
                if not (declared and 0 < len(types) < 3 and set(types) <= set(_TYPES)):
                    raise InputError(f"its header has the unknown line {line!r}")
                known = declared[-1][2]  # of two with one name, the first counts
                known[f"{name} {len(known)}" if name in known else name] = [
                    _TYPES[t] for t in types
                ]
    if form not in _ORDERS:
        raise InputError(f"its header has the unknown format {form!r}")
    return form, declared


def _binary(
    body: bytes, at: int, count: int, properties: _Properties, order: str
) -> tuple[_Columns, int]:
    """And where they end."""
    size = _row(body, at, properties, order)[1] - at
    if columns := _at_once(body[at : at + count * size], count, size, properties, order):
        return columns, at + count * size
    rows = []
    for _ in range(count):
        row, at = _row(body, at, properties, order)
        rows.append(row)
    return _of_rows(rows, properties), at


def _text(lines: list[bytes], properties: _Properties) -> _Columns:
    """Each line is read as a binary row of doubles. Any numbers after its own are passed over."""
    doubles = {name: ["d"] * len(types) for name, types in properties.items()}
    columns = None
    with contextlib.suppress(ValueError):  # lines of different lengths
        table = np.loadtxt(lines, comments=None, ndmin=2)
        columns = _at_once(table.tobytes(), len(lines), table[0].nbytes, doubles, "=")
    if not columns:
        numbers = (np.array(line.split(), np.float64).tobytes() for line in lines)
        columns = _of_rows([_row(own, 0, doubles, "=")[0] for own in numbers], doubles)
    return {
        key: own.astype("f") if properties[key] == ["f"] else own for key, own in columns.items()
    }


def _at_once(
    body: bytes, count: int, size: int, properties: _Properties, order: str
) -> _Columns | None:
    """If all rows have this size, and are laid out like the first."""
    if len(body) < count * size:
        return None
    first, fields = _row(body[:size], 0, properties, order)[0], list[tuple[Any, ...]]()
    for (name, (*length, item)), value in zip(properties.items(), first, strict=True):
        fields += [(f"length of {name}", order + code) for code in length]
        fields.append((name, order + item, np.shape(value)))
    table = np.ndarray(count, fields, body, strides=size)
    lengths = (table[field[0]] for field in fields if field[0] not in properties)
    is_even = all((column == column[0]).all() for column in lengths)
    return {name: table[name] for name in properties} if is_even else None


def _of_rows(rows: list[list[Any]], properties: _Properties) -> _Columns:
    columns = zip(properties.items(), zip(*rows, strict=True), strict=True)
    return {name: np.array(own) if len(types) == 1 else own for (name, types), own in columns}


def _row(body: bytes, at: int, properties: _Properties, order: str) -> tuple[list[Any], int]:
    def take(count: int, code: str) -> tuple[Any, ...]:
        nonlocal at
        start, at = at, at + count * struct.calcsize(order + code)
        if not start <= at <= len(body):
            raise InputError(_TOO_SHORT)
        return struct.unpack_from(f"{order}{count}{code}", body, start)

    row = []
    for first, *item in properties.values():
        (value,) = take(1, first)
        row.append(take(int(value), *item) if item else value)
    return row, at
