"""PNG and JPEG, through Pillow; TIFF and videos are handed on."""

import importlib.util
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._data.measures import Density
from .._runtime.errors import InputError
from .._runtime.files import optional
from . import tiff, videos
from .formats import TIFFS, VIDEOS, decoding, require_cells
from .pixels import Pixels, scaled
from .reading import Reading, Request, at_time, position

_ORIENTATION = 0x0112


def _pictures(path: Path, request: Request) -> Iterator[Pixels]:
    """One per time point. The content, not the extension, picks a still image's decoder."""
    if path.suffix.lower() in VIDEOS:
        yield from videos.frames(path, request)
        return
    with path.open("rb") as file:
        start = file.read(26)
    if start[:2] in (b"II", b"MM"):
        yield from tiff.read(path, request)
        return
    if request.time != "all":
        position(request.time, "time", 1)
    pillow = optional("PIL.Image", "Pillow")
    with (
        decoding("PNG, JPEG or TIFF image", pillow.DecompressionBombError),
        pillow.open(path, formats=("PNG", "JPEG")) as image,
    ):
        pages = getattr(image, "n_frames", 1) if image.format == "PNG" else 1
        require_cells((pages, image.height, image.width))
        deep_colour = image.format == "PNG" and start[24] == 16 and start[25] != 0 and pages == 1
        if deep_colour and (
            importlib.util.find_spec("imagecodecs") or "transparency" in image.info
        ):
            samples = optional("imagecodecs", "imagecodecs").png_decode(path.read_bytes())[None]
        else:
            samples = np.stack([_page(image, page) for page in range(pages)])
        orientation = image.getexif().get(_ORIENTATION, 1)
    yield Pixels.with_alpha(samples, np.iinfo(samples.dtype).max, orientation=orientation)


def _page(image: Any, page: int) -> NDArray[Any]:
    image.seek(page)
    if image.mode.startswith("I"):
        grey, clear = np.asarray(image).astype(np.uint16), image.info.get("transparency")
        return (
            grey[..., None]
            if clear is None
            else np.dstack([grey, (grey != clear) * np.uint16(65535)])
        )
    colour = "L" if image.mode in ("1", "L", "LA", "La") else "RGB"
    return np.atleast_3d(np.asarray(image.convert(colour + "A" * image.has_transparency_data)))


def read_photo(path: Path, request: Request) -> NDArray[Any]:
    return next(_pictures(path, request)).photo()


def read_image(path: Path, request: Request) -> list[Reading]:
    readings = []
    for picture in _pictures(path, request):
        grey = picture.in_channel(request.channel)
        time = int(str(grey.how.get("time", 0)))
        readings.append(at_time(grey.density(request), grey.how, request, time))
    return readings


def write_image(path: Path, density: Density, suffix: str, invert: bool, in_units: bool) -> None:
    """`in_units`: the values are on the scale on which images are read, where white is 1."""
    values, is_tiff = density.values, suffix in TIFFS
    if values.ndim != 2 and not (is_tiff and values.ndim == 3):
        raise InputError(
            f"a density of shape {values.shape} cannot be written as {suffix}; use .npz"
        )
    if is_tiff and not invert:
        white = density.frame.white if in_units and density.frame else 1
        return tiff.write_density(path, (white * values).astype(np.float32), density)
    peak = max(values.max(), 1) if in_units else None
    pixels = scaled(values, np.uint8 if suffix.startswith(".jp") else np.uint16, invert, peak)
    return tiff.write_density(path, pixels, density) if is_tiff else write_pages(path, [pixels])


def write_pages(path: Path, pages: list[NDArray[Any]], **options: Any) -> None:
    """Grey or colour pictures, with as many of their bits as the format holds."""
    suffix, first = path.suffix.lower(), pages[0]
    if suffix in TIFFS:
        return tiff.write_photo(path, first)
    if first.dtype.kind == "f":
        pages = [first := scaled(first, np.uint16, False, 1.0)]
    if (
        first.dtype == np.uint16
        and first.ndim == 3
        and suffix == ".png"
        and importlib.util.find_spec("imagecodecs")
    ):
        path.write_bytes(
            optional("imagecodecs", "imagecodecs").png_encode(np.ascontiguousarray(first))
        )
        return None
    if first.dtype == np.uint16 and (first.ndim == 3 or suffix != ".png"):
        pages = [scaled(page, np.uint8, False, 65535) for page in pages]
    image, *later = map(optional("PIL.Image", "Pillow").fromarray, pages)
    if suffix in (".jpg", ".jpeg"):
        if image.mode not in ("L", "RGB"):
            raise InputError("JPEG holds no transparency; use .png")
        options["quality"] = 95
    image.save(path, **options, **({"save_all": True, "append_images": later} if later else {}))
    return None
