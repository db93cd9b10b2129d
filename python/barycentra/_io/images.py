"""PNG, JPEG and TIFF, through Pillow."""

import warnings
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._arrays import LUMA, Floats
from .._errors import InputError
from .._measures import Density
from .formats import optional, require_cells


def read_pixels(path: Path) -> NDArray[Any]:
    """Shape (pages, height, width, channels), upright; the channels are grey or RGB, then any
    alpha."""
    pillow = optional("PIL.Image", "Pillow")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about size, which is checked here, and about metadata
            with pillow.open(path, formats=("PNG", "JPEG", "TIFF")) as image:
                pages = 1 if image.format in ("JPEG", "MPO") else getattr(image, "n_frames", 1)
                require_cells((pages, image.height, image.width))
                frames = [_page(image, page) for page in range(pages)]
    except InputError:
        raise
    except (
        OSError,
        EOFError,
        SyntaxError,
        TypeError,
        ValueError,
        LookupError,
        pillow.DecompressionBombError,
    ) as error:
        raise InputError(f"not a readable PNG, JPEG or TIFF image ({error})") from None
    if len({(frame.shape, frame.dtype) for frame in frames}) > 1:
        raise InputError("its pages differ in size or type, so they are not one volume")
    return np.stack(frames)


def _page(image: Any, page: int) -> NDArray[Any]:
    size = image.size
    image.seek(page)
    if sorted(image.size) != sorted(size):
        raise InputError("its pages differ in size or type, so they are not one volume")
    upright = optional("PIL.ImageOps", "Pillow").exif_transpose(image)
    if upright.mode == "F" or upright.mode.startswith("I"):
        pixels = np.asarray(upright)[..., None]
        sixteen = upright.mode.startswith("I;16") or image.format == "PNG"
        return pixels.astype(np.uint16 if sixteen else np.float64)
    colour = "L" if upright.mode in ("1", "L", "LA", "La") else "RGB"
    return np.atleast_3d(np.asarray(upright.convert(colour + "A" * upright.has_transparency_data)))


def read_density(path: Path, invert: bool) -> Density:
    """Brightness (or darkness) times opacity; integer images run from 0 to 1."""
    pixels = read_pixels(path)
    white = np.iinfo(pixels.dtype).max if pixels.dtype.kind == "u" else None
    channels = pixels.shape[-1]
    levels = pixels[..., : 3 if channels >= 3 else 1]
    if invert:
        levels = (white or levels.max()) - levels
    values = (np.einsum("...c,c", levels, LUMA) if channels >= 3 else levels[..., 0]) / (white or 1)
    if channels in (2, 4):
        values = values * (pixels[..., -1] / 255)
    if not values.any():
        raise InputError(
            f"the image is empty; try {'without' if invert else 'with'} invert (--invert)"
        )
    return Density(values[0] if len(values) == 1 else values, 1.0)


def seems_dark_on_light(values: Floats) -> bool:
    """Whether the border is evenly as bright as the image gets, around something darker."""
    border = np.concatenate([np.take(values, [0, -1], axis).ravel() for axis in (-1, -2)])
    return bool(np.quantile(border, 0.25) > 0.8 * values.max() > 1.6 * values.min())


def scaled(values: Floats, dtype: Any, invert: bool, peak: float | None = None) -> NDArray[Any]:
    """From black at 0 to white at the peak, or the reverse."""
    shares = np.minimum(values / (peak or values.max() or 1), 1)
    return np.asarray(np.rint(np.iinfo(dtype).max * (1 - shares if invert else shares)), dtype)


def write_density(path: Path, density: Density, suffix: str, invert: bool) -> None:
    values, tiff = density.values, suffix.startswith(".tif")
    if values.ndim != 2 and not (tiff and values.ndim == 3):
        raise InputError(
            f"a density of shape {values.shape} cannot be written as {suffix}; use .npz"
        )
    pixels = (
        values.astype(np.float32)
        if tiff and not invert
        else scaled(values, np.uint8 if suffix.startswith(".jp") else np.uint16, invert)
    )
    write_pages(path, list(pixels.reshape(-1, *pixels.shape[-2:])))


def write_pages(path: Path, pages: list[NDArray[Any]], **options: Any) -> None:
    first, *rest = (optional("PIL.Image", "Pillow").fromarray(page) for page in pages)
    if path.suffix.lower() in (".jpg", ".jpeg"):
        if first.mode not in ("L", "RGB"):
            raise InputError("JPEG holds neither transparency nor 16 bits; use .png")
        options["quality"] = 95
    first.save(path, **options, **({"save_all": True, "append_images": rest} if rest else {}))
