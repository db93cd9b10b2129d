"""An image as its file stores it, and the masses that it stands for."""

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._data.checks import LUMA, is_single
from .._data.file_layout import Frame
from .._data.measures import Density, restored
from .._math.arrays import Floats
from .._runtime.errors import InputError
from .reading import Request, position

_COLOURS = ("red", "green", "blue")


@dataclass(frozen=True)
class Pixels:
    """
    Attributes:
        levels: shape (slices, height, width, 1 or 3), grey or RGB.
        white: the level that counts as 1, or None for numbers that stay as they are.
        opacity: from 0 to 1, without the last axis.
        orientation: the code of EXIF and TIFF, from 1 to 8.
        spacing, origin: of the three axes.
    """

    levels: NDArray[Any]
    white: int | None
    opacity: Floats | None = None
    orientation: int = 1
    spacing: tuple[float, ...] = (1.0, 1.0, 1.0)
    origin: tuple[float, ...] = (0.0, 0.0, 0.0)
    unit: float | None = None
    how: dict[str, object] = field(default_factory=dict)

    @classmethod
    def with_alpha(cls, samples: NDArray[Any], white: int | None, **more: Any) -> "Pixels":
        """From 1 to 4 samples a pixel, the last of an even number being the opacity."""
        if samples.shape[-1] % 2:
            return cls(samples, white, **more)
        return cls(samples[..., :-1], white, samples[..., -1] / (white or 1), **more)

    def photo(self) -> NDArray[Any]:
        """Upright, of shape (height, width) or (height, width, 2 to 4)."""
        if len(self.levels) > 1:
            raise InputError(f"it has {len(self.levels)} pages; colours need single images")
        if self.white is None:
            samples, white = self.levels.astype(np.float64), 1
        else:
            white = 255 if self.white <= 255 else 65535
            samples = (
                self.levels if self.white == white else np.rint(self.levels * (white / self.white))
            )
        if self.opacity is not None:
            samples = np.concatenate(
                [samples, white * self.opacity[..., None] + 0.5 * (white > 1)], -1
            )
        samples = samples.astype(np.min_scalar_type(white) if white > 1 else float)
        image = upright(samples, self.orientation)[0]
        return np.asarray(image[..., 0] if image.shape[-1] == 1 else image)

    def in_channel(self, wanted: str | int | None) -> "Pixels":
        if "channel" in self.how:
            return self
        if self.levels.shape[-1] == 1:
            position(wanted, "channel", 1)
            return self
        if wanted is None:
            return replace(self, how=self.how | {"channel": "brightness"})
        at = position(wanted, "channel", 3, _COLOURS)
        return replace(
            self, levels=self.levels[..., at : at + 1], how=self.how | {"channel": _COLOURS[at]}
        )

    def density(self, request: Request) -> Density:
        """Brightness, or darkness, times opacity."""
        levels, white = self.levels, float(self.white or 1)
        if request.invert:
            levels = levels.astype(np.float64)
            peak = float(levels.max(where=np.isfinite(levels), initial=-np.inf))
            # A camera's 10 to 14 bits in a file of 16 are white at their own peak.
            if white > 255 and 0 < peak < white / 2:
                white = peak
            levels = (white if self.white else peak) - levels
        values = (
            np.einsum("...c,c", levels, LUMA)
            if levels.shape[-1] == 3
            else levels[..., 0].astype(np.float64)
        ) / white
        if self.opacity is not None:
            values = values * self.opacity
        flat = int(len(values) == 1)
        within = "".join(
            f" of {key} {self.how[key]}" for key in ("channel", "time") if key in self.how
        )
        values = request.masses(values, lambda index: f"pixel {list(index[flat:])}{within}")
        values = upright(values, self.orientation)
        order = [0, 2, 1] if self.orientation in (5, 6, 7, 8) else [0, 1, 2]
        spacing, origin = (
            np.take(numbers, order[flat:]) for numbers in (self.spacing, self.origin)
        )
        density = Density(values[0] if flat else values, spacing, origin)
        frame = Frame(self.unit, white)
        return restored(Density, vars(density), frame=frame, _single=is_single(levels))


def upright(stored: NDArray[Any], orientation: int) -> NDArray[Any]:
    if orientation in (5, 6, 7, 8):
        stored = stored.swapaxes(1, 2)
    down = -1 if orientation in (3, 4, 7, 8) else 1
    across = -1 if orientation in (2, 3, 6, 7) else 1
    return stored[:, ::down, ::across]


def seems_dark_on_light(values: Floats) -> bool:
    """Whether the border is evenly as bright as the image gets, around something darker."""
    border = np.concatenate([np.take(values, [0, -1], axis).ravel() for axis in (-1, -2)])
    return bool(np.quantile(border, 0.25) > 0.8 * values.max() > 1.6 * values.min())


def scaled(values: Floats, dtype: Any, invert: bool, peak: float | None = None) -> NDArray[Any]:
    """From black at 0 to white at the peak, or the reverse."""
    shares = np.minimum(values / (peak or values.max() or 1), 1)
    return np.asarray(np.rint(np.iinfo(dtype).max * (1 - shares if invert else shares)), dtype)
