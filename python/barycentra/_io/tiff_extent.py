"""Whether a TIFF holds all that it points to. tifffile returns what is left of one that is cut."""

import math
import mmap
import re
import struct
from pathlib import Path
from typing import Any

import numpy as np

from .._runtime.errors import InputError

# In bytes, by the number of a tag's type.
_SIZES = (0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8)
_WIDTH, _HEIGHT, _BITS, _COMPRESSION, _SAMPLES = 256, 257, 258, 259, 277
_STRIPS, _TILES = (273, 279), (324, 325)  # their offsets, and their lengths
_ROWS_PER_STRIP, _TILE_WIDTH, _TILE_HEIGHT = 278, 322, 323
_UNSIGNED = 1, 3, 4, 16  # types
_PRIVATE = 2**15  # tags from here on hold no pixels, and many writers leave them dangling


def require_whole(path: Path) -> None:
    """Follows the chain of pages."""
    with path.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data:

        def read(layout: str, at: int) -> tuple[Any, ...]:
            _require(at + struct.calcsize(order + layout), len(data))
            return struct.unpack_from(order + layout, data, at)

        order = "<" if data[:2] == b"II" else ">"
        count, word, width = ("Q", "Q", 8) if read("H", 2) == (43,) else ("H", "I", 4)
        (page,), seen = read(word, width), set()
        while page:
            if page in seen:
                raise InputError("it is damaged: its list of pages never ends")
            seen.add(page)
            first, tags = page + struct.calcsize(order + count), {}
            entries = range(first, first + read(count, page)[0] * (4 + 2 * width), 4 + 2 * width)
            (page,) = read(word, entries.stop)
            for entry in entries:
                code, kind, length, place = read("HH" + 2 * word, entry)
                size = _SIZES[kind] if kind < len(_SIZES) and code < _PRIVATE else 0
                place = place if size * length > width else entry + 4 + width
                _require(place + size * length, len(data))
                if kind in _UNSIGNED and size * length:
                    values = data[place : place + size * length]
                    tags[code] = np.frombuffer(values, f"{order}u{size}").astype(float)
            _require(_end_of_pixels(tags), len(data))


def _end_of_pixels(tags: dict[int, Any]) -> int:
    offsets, lengths = (tags.get(code, ()) for code in (_TILES if _TILES[0] in tags else _STRIPS))
    if _WIDTH not in tags or _HEIGHT not in tags:
        raise InputError("it is damaged: a page has no size")
    if not (count := min(len(offsets), len(lengths))):
        return 0
    width, height, lengths = tags[_WIDTH][0], tags[_HEIGHT][0], lengths[:count]
    rows = tags.get(_TILE_HEIGHT, tags.get(_ROWS_PER_STRIP, [0]))[0] or height
    pieces = math.ceil(height / rows) * math.ceil(width / tags.get(_TILE_WIDTH, [width])[0])
    ends = offsets[:count] + lengths
    if _STRIPS[0] in tags and tags.get(_COMPRESSION, [1])[0] == 1:
        # Some writers give a short last strip the length of the others.
        bits = tags.get(_BITS, np.ones(1)).mean() * tags.get(_SAMPLES, [1])[0]
        needed = height * math.ceil(width * bits / 8)
        pieces = 0 if lengths.sum() >= needed else pieces
        ends[-1] -= np.clip(lengths.sum() - needed, 0, lengths[-1])
    if count < pieces:
        raise InputError(f"it is damaged: a page lists {count} of its {pieces} strips or tiles")
    return int(ends[lengths > 0].max(initial=0))


def _require(end: int, size: int) -> None:
    if end > size:
        raise InputError(f"it is cut short or damaged: it needs {end:,} bytes and has {size:,}")


def require_promised_planes(file: Any) -> None:
    """The pages may be whole and yet too few, or one page may stand for a whole stack."""
    page = file.pages.first
    promised = 0
    if file.is_imagej:
        notes, is_colour = file.imagej_metadata, page.axes.endswith("S")
        axes = ("slices", "frames") if is_colour else ("slices", "frames", "channels")
        planes = max(notes.get("images", 1), math.prod(notes.get(axis, 1) for axis in axes))
        promised = planes * (page.size if is_colour else page.imagelength * page.imagewidth)
    elif file.is_shaped:  # other programs copy such a description to pictures of other shapes
        stated, own = _stated_shape(page.shaped_description), [n for n in page.shape if n > 1]
        promised = math.prod(stated) if stated[-len(own) :] == own else 0
    held = sum(series.size for series in file.series)
    if len(file.pages) == 1 and page.is_contiguous and held > page.size:
        _require(page.dataoffsets[0] + held * page.dtype.itemsize, file.filehandle.size)
    if held < promised:
        raise InputError(f"it is cut short or damaged: it has {held:,} of its {promised:,} values")


def _stated_shape(description: str) -> list[int]:
    stated = re.search(r'shape(?:": *\[|=\()([\d, ]+)', description)
    return [int(n) for n in re.findall(r"\d+", stated[1]) if int(n) > 1] if stated else []
