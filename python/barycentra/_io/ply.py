"""The elements of a PLY file. Mesh libraries refuse a binary one whose polygons differ in size."""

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
        "q": "int64",
        "Q": "uint64",
        "e": "float16",
        "f": "float float32",
        "d": "double float64",
    }.items()
    for name in names.split()
}
_ORDERS = {"ascii": "=", "binary_little_endian": "<", "binary_big_endian": ">"}
# By a property's name, the type of a number; or those of a list's length and of its items.
_Properties: TypeAlias = dict[str, list[str]]


def elements(data: bytes) -> dict[str, dict[str, Any]]:
    """Each element's columns, by name. Lists of one length form a matrix."""
    header, body = re.split(rb"(?m)^end_header[ \t]*\r?(?:\n|\Z)", data, maxsplit=1)
    form, declared = "", list[tuple[str, int, _Properties]]()
    for line in header.decode("ascii", "ignore").splitlines():
        match line.split():
            case ["format", form, *_]:
                pass
            case ["element", name, count] if count.isdecimal():
                declared.append((name, int(count), {}))
            case ["property", "list", *types, name] | ["property", *types, name]:
                declared[-1][2][name] = [_TYPES[word] for word in types]
    if is_text := form == "ascii":
        body = np.array(body.split(), np.float64).tobytes()
    found, at = {}, 0
    for name, count, properties in declared:
        if count > len(body):
            raise InputError("its header promises more than the file holds")
        stored = {key: ["d"] * len(own) if is_text else own for key, own in properties.items()}
        columns, at = _columns(body, at, count, stored, _ORDERS[form])
        found[name] = {
            key: column.astype("f") if is_text and properties[key] == ["f"] else column
            for key, column in columns.items()
        }
    if body[at:] if is_text else body[at:].strip():
        raise InputError("it holds more than its header says")
    return found


def _columns(
    body: bytes, at: int, count: int, properties: _Properties, order: str
) -> tuple[dict[str, Any], int]:
    """And where they end. All rows are read at once if they are laid out like the first."""
    if not count or not properties:
        return {name: np.empty(0) for name in properties}, at
    first, end = _row(body, at, properties, order)
    fields: list[tuple[Any, ...]] = []
    for (name, (*length, item)), value in zip(properties.items(), first, strict=True):
        fields += [(f"length of {name}", order + code) for code in length]
        fields.append((name, order + item, np.shape(value)))
    if (end := at + count * (end - at)) <= len(body):
        table = np.frombuffer(body, fields, count, at)
        lengths = (table[field[0]] for field in fields if field[0] not in properties)
        if all((column == column[0]).all() for column in lengths):
            return {name: table[name] for name in properties}, end
    rows = []
    for _ in range(count):
        row, at = _row(body, at, properties, order)
        rows.append(row)
    columns = zip(properties.items(), zip(*rows, strict=True), strict=True)
    return {name: np.array(own) if len(types) == 1 else own for (name, types), own in columns}, at


def _row(body: bytes, at: int, properties: _Properties, order: str) -> tuple[list[Any], int]:
    def take(count: int, code: str) -> tuple[Any, ...]:
        nonlocal at
        start, at = at, at + count * struct.calcsize(order + code)
        if not start <= at <= len(body):
            raise InputError("its header promises more than the file holds")
        return struct.unpack_from(f"{order}{count}{code}", body, start)

    row = []
    for first, *item in properties.values():
        (value,) = take(1, first)
        row.append(take(int(value), *item) if item else value)
    return row, at
