"""TIFF, through tifffile: plain pages, and the stacks of ImageJ and OME."""

import contextlib
import importlib.util
import logging
import math
import threading
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._data.measures import Density
from .._runtime.errors import InputError, InputWarning, warn
from .._runtime.files import optional
from .formats import decoding, require_cells
from .pixels import Pixels, upright
from .reading import Request, position, time_points
from .tiff_extent import require_promised_planes, require_whole
from .tiff_metadata import Scale, calibration_of, imagej_keywords, scale_of

_WHITE_IS_ZERO, _BLACK_IS_ZERO, _RGB, _PALETTE, _CMYK, _YCBCR = 0, 1, 2, 3, 5, 6
_PREMULTIPLIED, _ALPHA = 1, 2
_JPEG = 6, 7  # compressions whose decoder turns YCbCr into RGB
_FAX = 2, 3, 4  # compressions that only recent versions of imagecodecs decode


def read(path: Path, request: Request) -> Iterator[Pixels]:
    """The chosen channel at each chosen time."""
    tifffile = optional("tifffile", "tifffile")
    with decoding("TIFF image", tifffile.TiffFileError), _opened(tifffile, path) as file:
        parts = _main_series(file)
        page, scale = parts[0].keyframe, scale_of(file)
        axes, shape = parts[0].axes, parts[0].shape
        if len(parts) > 1:
            axes, shape = "I" + axes, (len(parts), *shape)
        if _is_thin_volume(file):
            axes, shape = "ZYX", (page.imagelength, page.imagewidth, 1)
        else:
            require_promised_planes(file)
        require_cells([n for n, axis in zip(shape, axes, strict=True) if axis != "S" or n > 4])
        sizes = dict(
            zip("TCZYXS", _standard(np.broadcast_to(0, shape), axes, page).shape, strict=True)
        )
        times = time_points(request, sizes["T"])
        channel = (
            position(request.channel, "channel", sizes["C"], scale.channels)
            if sizes["C"] > 1
            else 0
        )
        stack = _standard(_decoded(parts, page).reshape(shape), axes, page)
        pictures = [_pixels(stack[time, channel], page, file.is_imagej) for time in times]
        calibration = calibration_of(file)
    if calibration is None:
        warn(
            f"{path}: its ImageJ calibration is not a polynomial, and is not applied", InputWarning
        )
    for time, picture in zip(times, pictures, strict=True):
        if calibration:
            levels = np.polynomial.polynomial.polyval(picture.levels.astype(float), calibration)
            picture = replace(picture, levels=levels, white=None)
        yield _placed(
            picture,
            scale,
            channel if sizes["C"] > 1 else None,
            None if request.time is None else time,
        )


@contextlib.contextmanager
def _opened(tifffile: Any, path: Path) -> Iterator[Any]:
    """Without the library's remarks, and without the other files that an OME header names."""
    require_whole(path)
    thread, logger = threading.get_ident(), logging.getLogger("tifffile")

    def is_of_another_thread(record: logging.LogRecord) -> bool:
        return record.thread != thread

    logger.addFilter(is_of_another_thread)
    try:
        with tifffile.TiffFile(path, _multifile=False) as file:
            yield file
    finally:
        logger.removeFilter(is_of_another_thread)


def _is_thin_volume(file: Any) -> bool:
    """Given a whole stack, tifffile writes slices of one column as the rows of one page."""
    page, notes = file.pages.first, file.imagej_metadata or {}
    return bool(
        page.software == "tifffile.py"
        and notes.get("images") == notes.get("slices") == page.imagelength > len(file.pages) == 1
        and page.dataoffsets[0] + page.nbytes == file.filehandle.size
    )


def _placed(picture: Pixels, scale: Scale, channel: int | None, time: int | None) -> Pixels:
    how: dict[str, object] = {"unit": scale.unit_name, "channel": channel, "time": time}
    how = {key: value for key, value in how.items() if value is not None}
    return replace(picture, spacing=scale.spacing, origin=scale.origin, unit=scale.unit, how=how)


def _main_series(file: Any) -> list[Any]:
    """Without thumbnails. Slices that were written one by one are a series each."""

    def area(series: Any) -> int:
        return int(series.keyframe.imagelength * series.keyframe.imagewidth)

    parts = [series for series in file.series if not series.keyframe.is_reduced] or file.series
    largest = max(map(area, parts))
    parts = [s for s in parts if 2 * area(s) > largest or set(s.axes) - set("YXS")]
    if len(parts) > 1 and (file.is_ome or set(parts[0].axes) - set("YXS")):
        raise InputError(f"it holds {len(parts)} separate images or stacks; save each as a file")
    if len({(series.shape, series.dtype, series.keyframe.photometric) for series in parts}) > 1:
        raise InputError("its pages differ in size or type, so they are not one volume")
    if parts[0].dtype.kind not in "biuf":
        raise InputError(f"it holds {parts[0].dtype} values, not real numbers")
    return list(parts)


def _decoded(parts: list[Any], page: Any) -> NDArray[Any]:
    if any(part.is_multifile or (part.kind == "ome" and None in list(part)) for part in parts):
        raise InputError("some of its planes are missing or in other files; save it as one file")
    decoders = optional("tifffile", "tifffile").TIFF.DECOMPRESSORS
    if page.compression in _FAX and page.compression not in decoders:
        return _faxes([own.index for part in parts for own in part], page)
    try:
        return np.asarray(
            parts[0].asarray() if len(parts) == 1 else [part.asarray() for part in parts]
        )
    except (ValueError, NotImplementedError, ImportError, AttributeError) as error:
        if "imagecodecs" in str(error) and importlib.util.find_spec("imagecodecs") is None:
            raise ImportError(
                f"{page.parent.filename} is compressed in a way that needs imagecodecs: pip "
                "install imagecodecs"
            ) from error
        raise


def _faxes(indices: list[int], page: Any) -> NDArray[np.bool_]:
    """Through Pillow, which turns them upright and makes white true. Both are undone."""
    pillow, pictures = optional("PIL.Image", "Pillow"), []
    with (
        decoding("TIFF image", pillow.DecompressionBombError),
        pillow.open(page.parent.filehandle.path, formats=["TIFF"]) as image,
    ):
        for index in indices:
            image.seek(index)
            pictures.append(np.asarray(image.convert("L")) > 0)
    orientation = int(page.tags.valueof("Orientation", 1))
    stored = upright(np.stack(pictures), {6: 8, 8: 6}.get(orientation, orientation))
    return ~stored if page.photometric == _WHITE_IS_ZERO else stored


def _has_alpha(page: Any) -> bool:
    return bool(page.extrasamples) and page.extrasamples[0] in (_PREMULTIPLIED, _ALPHA)


def _standard(stack: NDArray[Any], axes: str, page: Any) -> NDArray[Any]:
    """With the axes time, channel, slice, row, column and sample."""
    is_grey = page.photometric in (_WHITE_IS_ZERO, _BLACK_IS_ZERO)
    if is_grey and "C" not in axes and not (_has_alpha(page) and page.samplesperpixel == 2):
        axes = axes.replace("S", "C")
    elif not is_grey and "S" not in axes and page.samplesperpixel > 1:
        axes = axes.replace("C", "S")
    long = [k for k, axis in enumerate(axes) if stack.shape[k] > 1 or axis in "YX"]
    stack, names = stack.reshape([stack.shape[k] for k in long]), [axes[k] for k in long]
    for k, name in reversed(list(enumerate(names))):  # an axis without a meaning holds slices
        if name not in "TCZYXS" and "Z" not in names:
            names[k] = "Z"
    if set(names) - set("TCZYXS") or len(set(names)) < len(names):
        raise InputError(
            f"its shape is {stack.shape}, and it does not say which axes are channels or time; "
            "save it as an ImageJ or OME stack with its axes named"
        )
    absent = [name for name in "TCZYXS" if name not in names]
    stack = stack.reshape(stack.shape + (1,) * len(absent))
    return stack.transpose([(names + absent).index(name) for name in "TCZYXS"])


def _pixels(samples: NDArray[Any], page: Any, is_imagej: bool) -> Pixels:
    kind, bits = page.photometric, int(np.max(page.bitspersample))
    white = 2**bits - 1 if samples.dtype.kind in "bu" and bits <= 16 else None
    if samples.dtype.kind == "b" or isinstance(page.bitspersample, tuple):
        samples, white = samples.astype(np.uint8), 1 if samples.dtype.kind == "b" else 255
    colours = 3 if kind in (_RGB, _YCBCR) else 4 if kind == _CMYK else 1
    levels, opacity = samples[..., :colours], None
    full = white or (np.iinfo(samples.dtype).max if samples.dtype.kind in "iu" else 1)
    if samples.shape[-1] > colours and (_has_alpha(page) or not page.extrasamples):
        opacity = samples[..., colours] / full
        if page.extrasamples and page.extrasamples[0] == _PREMULTIPLIED:
            levels = levels / np.where(opacity > 0, opacity, 1)[..., None]
    if is_imagej and kind in (_WHITE_IS_ZERO, _PALETTE):
        kind = _BLACK_IS_ZERO  # ImageJ's tables only colour the values for the screen
    if kind == _WHITE_IS_ZERO:
        levels = (white or np.nanmax(levels.astype(np.float64))) - levels
    elif kind == _PALETTE:
        table = page.colormap.T
        levels = (table >> 8 if table.max() > 255 else table).astype(np.uint8)[levels[..., 0]]
        white = 255
    elif kind == _CMYK:
        levels = (full - levels[..., :3]) * (1 - levels[..., 3:] / full)
    elif kind == _YCBCR and page.compression not in _JPEG:
        mixes = np.array([[0, -0.344136, 1.772], [1.402, -0.714136, 0]])
        levels = (levels[..., :1] + (levels[..., 1:] - math.ceil(full / 2) * 1.0) @ mixes).clip(
            0, full
        )
    elif kind not in (_BLACK_IS_ZERO, _RGB, _YCBCR):
        raise InputError(
            f"its colour space {getattr(kind, 'name', kind)} cannot be read; save it as grey or RGB"
        )
    return Pixels(levels, white, opacity, int(page.tags.valueof("Orientation", 1)))


def write_density(path: Path, pixels: NDArray[Any], density: Density) -> None:
    """As an ImageJ stack, which holds the spacing. Plane by plane, or a last axis of 1 would be
    taken for the samples of a pixel."""
    keywords = imagej_keywords(density)
    with optional("tifffile", "tifffile").TiffWriter(path, bigtiff=pixels.nbytes > 4e9) as file:
        for plane in pixels.reshape(-1, *pixels.shape[-2:]):
            file.write(plane, photometric="minisblack", contiguous=True, **keywords)


def write_photo(path: Path, image: NDArray[Any]) -> None:
    samples = np.atleast_3d(image).shape[2]
    optional("tifffile", "tifffile").imwrite(
        path,
        image.astype(np.float32) if image.dtype.kind == "f" else image,
        photometric="rgb" if samples > 2 else "minisblack",
        extrasamples=["unassalpha"] * (samples % 2 == 0) or None,
    )
