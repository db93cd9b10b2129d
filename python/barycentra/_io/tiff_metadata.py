"""Voxel sizes, calibrations and channel names, as ImageJ and OME store them in a TIFF."""

import math
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from .._data.measures import Density
from .._runtime.errors import InputError

_METRES = {
    "m": 1.0,
    "cm": 1e-2,
    "mm": 1e-3,
    "um": 1e-6,
    "nm": 1e-9,
    "Å": 1e-10,
    "pm": 1e-12,
    "inch": 0.0254,
}
_UNCALIBRATED = 20  # ImageJ's number for no function
_SPELLINGS = {"meter": "m", "in": "inch", "inches": "inch", "\u212b": "Å", "\\u00C5": "Å"}
_SPELLINGS |= dict.fromkeys(
    ("micron", "microns", "micrometer", "\u00b5m", "\u03bcm", "\\u00B5m"), "um"
)


@dataclass(frozen=True)
class Scale:
    """Along slices, rows and columns, in the columns' unit."""

    spacing: tuple[float, ...] = (1.0, 1.0, 1.0)
    origin: tuple[float, ...] = (0.0, 0.0, 0.0)
    unit_name: str | None = None
    channels: tuple[str, ...] = ()

    @property
    def unit(self) -> float | None:
        return _METRES.get(self.unit_name or "")


def _scale(
    sizes: list[float], units: list[Any], cells: list[float], channels: tuple[str, ...] = ()
) -> Scale:
    """`cells` is where the coordinates' zero lies, in cells."""
    names = [_SPELLINGS.get(str(unit), str(unit)) for unit in units]
    known = all(name in _METRES for name in names)
    spacing = [
        (abs(size) if 0 < abs(size) < math.inf else 1.0)
        * (_METRES[name] / _METRES[names[2]] if known else 1)
        for size, name in zip(sizes, names, strict=True)
    ]
    origin = tuple(0.0 - at * size for at, size in zip(cells, spacing, strict=True))
    return Scale(tuple(spacing), origin, names[2] if known else None, channels)


def scale_of(file: Any) -> Scale:
    """A plain file's dots per inch are for printing, and are passed over."""
    if file.is_ome:
        return _of_ome(file.ome_metadata)
    if not file.is_imagej:
        return Scale()
    notes, tags = file.imagej_metadata, file.pages.first.tags
    pixels = [tags.valueof(f"{axis}Resolution", (1, 1)) for axis in "YX"]
    return _scale(
        [
            float(notes.get("spacing", 1)),
            *(length / (count or math.nan) for count, length in pixels),
        ],
        [notes.get(f"{axis}unit", notes.get("unit")) for axis in "zyx"],
        [float(notes.get(f"{axis}origin", 0)) for axis in "zyx"],
    )


def calibration_of(file: Any) -> list[float] | None:
    """The coefficients of the polynomial that turns ImageJ's stored values into true ones, as for
    its signed 16 bits. There are none without a calibration, and it is None for other functions."""
    notes, page = file.imagej_metadata or {}, file.pages.first
    if notes.get("cf", _UNCALIBRATED) == _UNCALIBRATED or page.dtype.kind != "u":
        return []
    degree = notes["cf"] + 1
    return [float(notes.get(f"c{k}", 0)) for k in range(degree + 1)] if 1 <= degree <= 4 else None


def _of_ome(document: str) -> Scale:
    from xml.etree import ElementTree

    pixels = ElementTree.fromstring(document).find(".//{*}Pixels")
    if pixels is None:
        return Scale()
    return _scale(
        [float(pixels.get(f"PhysicalSize{axis}", 1)) for axis in "ZYX"],
        [
            pixels.get(f"PhysicalSize{axis}Unit", "um" if pixels.get("PhysicalSizeX") else None)
            for axis in "ZYX"
        ],
        [0.0] * 3,
        tuple(channel.get("Name", "") for channel in pixels.findall("{*}Channel")),
    )


def imagej_keywords(density: Density) -> dict[str, Any]:
    axes = "zyx"[-len(density.shape) :]
    notes: dict[str, object] = {"ImageJ": "1.11a", "images": math.prod(density.shape[:-2])}
    notes |= {
        f"{axis}origin": -at / size
        for axis, at, size in zip(axes, density.origin, density.spacing, strict=True)
        if at
    }
    if len(axes) == 3:
        notes |= {"slices": density.shape[0], "spacing": density.spacing[0]}
    unit = density.frame.unit if density.frame else None
    notes["unit"] = next(
        (name for name, size in _METRES.items() if size == unit and name.isascii()), "unit"
    )
    return {
        "description": "".join(f"{key}={value}\n" for key, value in notes.items()),
        "metadata": None,
        "resolutionunit": "NONE",
        "resolution": [_per_unit(size) for size in density.spacing[:-3:-1]],
    }


def _per_unit(size: float) -> tuple[int, int]:
    """1 / size, as a ratio of two 32-bit numbers."""
    most = 2**32 - 1
    if not 1 / most <= size <= most:
        raise InputError(f"a TIFF cannot hold a spacing of {size:g}; use another unit, or .npz")
    ratio = Fraction(min(size, 1 / size)).limit_denominator(most)
    return (
        (ratio.denominator, ratio.numerator) if size < 1 else (ratio.numerator, ratio.denominator)
    )
