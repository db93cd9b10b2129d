"""Colour transfer between photographs."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .._data.checks import as_number, as_reals, reject
from .._data.measures import Measure
from .._math.arrays import Floats, sums_by
from .._runtime.errors import InputError
from .._solvers.entropic import SupervisedTransport
from .._solvers.solver import Options, Unpack

_SAMPLED_PIXELS = 500_000  # some hundreds for each colour of the palette
_PALETTE_SIZE = 1500  # colours, whose exact transport takes a fraction of a second
_TABLE_NODES, _TABLE_STEPS = 33, 4  # displacements are found on 33 levels and interpolated to 129
_PIXELS_PER_CHUNK = 2**16  # whose temporary arrays stay in cache


def transfer_colors(
    source: ArrayLike,
    target: ArrayLike,
    *,
    cutoff: float | None = None,
    reg: float = 1e-3,
    penalty: float | str = "auto",
    **options: Unpack[Options],
) -> NDArray[Any]:
    """Give one image the colours of another.

    The two palettes are coupled by `SupervisedTransport`, and each pixel moves as its
    colour does on average. Colour that is blocked stays as it is.

    Parameters
    ----------
    source, target : array_like of shape (height, width) or (height, width, channels)
        Grey, grey with alpha, RGB or RGBA images, as `uint8`, `uint16`, or floats from
        0 to 1. Transparent pixels do not count.
    cutoff : float, optional
        The farthest that a colour may move, with every channel running from 0 to 1.
    reg : float, default 1e-3
        The weight of the entropy, which smooths the change. It is for images that span
        0 to 1, and shrinks with their ranges.
    penalty : float or "auto", default "auto"
        The price of leaving colour unchanged. With "auto", as much changes as the
        cutoff allows.
    tol, max_iter, time_limit, threads, progress, callback : optional
        As for `SupervisedTransport`, except that `tol` is 1e-5 by default.

    Returns
    -------
    ndarray
        The source with its new colours, in its own shape and dtype and with its alpha.

    References
    ----------
    Cang, Nie and Zhao, "Supervised Optimal Transport".

    Examples
    --------
    >>> import numpy as np
    >>> import barycentra as bc
    >>> red = np.full((4, 4, 3), [200, 0, 0], np.uint8)
    >>> blue = np.full((2, 2, 3), [0, 0, 200], np.uint8)
    >>> bc.transfer_colors(red, blue)[0, 0].tolist()
    [0, 0, 200]
    >>> bc.transfer_colors(red, blue, cutoff=0.2)[0, 0].tolist()
    [200, 0, 0]
    """
    image = as_reals(source, "source")
    pixels, white, channels = checked_pixels(image, "source")
    wanted, wanted_white, wanted_channels = checked_pixels(as_reals(target, "target"), "target")
    own = _Palette.of(pixels, white, channels, channels, "source")
    theirs = _Palette.of(wanted, wanted_white, wanted_channels, channels, "target")
    options.setdefault("tol", 1e-5)
    # Stretching one side by a factor stretches the costs that decide the plan by as much.
    solver = SupervisedTransport(
        as_number(reg, "reg", zero=True) * own.span * theirs.span, penalty, **options
    )
    result = solver.solve(own.colours, theirs.colours, cutoff=cutoff)

    nodes = np.indices((_TABLE_NODES,) * channels).reshape(channels, -1).T / (_TABLE_NODES - 1)
    nodes = own.low + own.span * nodes
    table = _refined((result.map(nodes) - nodes).reshape((_TABLE_NODES,) * channels + (channels,)))
    moves, per_level = (white * table).reshape(-1, channels), (len(table) - 1) / own.span
    scale, offset = np.float32(per_level / white), (0.5 - own.low * per_level).astype(np.float32)
    recoloured = pixels.copy()
    for start in range(0, len(pixels), _PIXELS_PER_CHUNK):
        chunk = recoloured[start : start + _PIXELS_PER_CHUNK, :channels]
        cells = np.ravel_multi_index(
            tuple((chunk * scale + offset).astype(np.int32).T), table.shape[:-1], "clip"
        )
        moved = np.clip(chunk + moves.take(cells, 0), 0, white)
        chunk[:] = moved if image.dtype.kind == "f" else np.rint(moved)
    return recoloured.reshape(image.shape)


def checked_pixels(image: NDArray[Any], name: str) -> tuple[NDArray[Any], float, int]:
    """A row per pixel, the value of white, and the number of colour channels."""
    if image.size == 0 or not (image.ndim == 2 or (image.ndim == 3 and image.shape[2] <= 4)):
        raise InputError(
            f"{name} must be an image with 1 to 4 channels, not of shape {image.shape}"
        )
    if image.dtype.kind == "u" and image.itemsize <= 2:
        white = float(np.iinfo(image.dtype).max)
    elif image.dtype.kind in "fiu":
        white = 1.0 if image.dtype.kind == "f" else 255.0
        if not (image.min() >= 0 and image.max() <= white) or image.dtype == np.int8:
            reason = f"{image.dtype} values must run from 0 to {white:g}"
            reject(~((image >= 0) & (image <= white)), image, name, reason)
            raise InputError(f"{name} is int8, which cannot hold 0 to 255")
    else:
        raise InputError(f"{name} has dtype {image.dtype}; it must hold integers or floats")
    pixels = image.reshape(image.shape[0] * image.shape[1], -1)
    return pixels, white, 3 if pixels.shape[1] >= 3 else 1


@dataclass(frozen=True)
class _Palette:
    """The mean colours of the occupied cells of the finest grid that has few enough of them.

    The grid covers the cube that starts at `low` and has sides of `span`, with white at 1.
    """

    colours: Measure
    low: Floats
    span: float

    @classmethod
    def of(
        cls, pixels: NDArray[Any], white: float, channels: int, wanted: int, name: str
    ) -> _Palette:
        has_alpha = pixels.shape[1] > channels
        visible = pixels[pixels[:, -1] > 0] if has_alpha else pixels
        if len(visible) == 0:
            raise InputError(f"{name} is wholly transparent")
        if len(visible) > _SAMPLED_PIXELS:
            visible = visible[np.random.default_rng(0).integers(len(visible), size=_SAMPLED_PIXELS)]
        colours = visible[:, :channels].astype(np.float64) / white
        weights = visible[:, -1].astype(np.float64) if has_alpha else np.ones(len(visible))
        if channels != wanted:
            colours = np.repeat(colours.mean(1, keepdims=True), wanted, 1)
        low, span = _occupied_cube(colours)
        for bins in (256,) if wanted == 1 else (48, 32, 24, 16, 11):
            cells = np.ravel_multi_index(
                tuple(((colours - low) * (bins / span)).astype(int).T), (bins,) * wanted, "clip"
            )
            masses = np.bincount(cells, weights)
            if np.count_nonzero(masses) <= _PALETTE_SIZE:
                break
        used = masses > 0
        sums = sums_by(cells, weights[:, None] * colours, len(masses))[used]
        return cls(Measure(sums / masses[used, None], masses[used] / masses.sum()), low, span)


def _occupied_cube(colours: Floats) -> tuple[Floats, float]:
    """The data's own range, but for hot pixels; the whole cube if they take up much of it."""
    low, high = np.quantile(colours[:: len(colours) // 20_000 + 1], [0.002, 0.998], 0)
    span = 1.5 * float((high - low).max())
    if not 1e-6 < span < 0.6:
        return np.zeros(len(low)), 1.0
    return np.clip((low + high - span) / 2, 0, 1 - span), span


def _refined(table: Floats) -> NDArray[np.float32]:
    """Linear interpolation along each colour axis, so that smooth gradients get no bands."""
    fine = table.astype(np.float32)
    place = np.arange((_TABLE_NODES - 1) * _TABLE_STEPS + 1) / _TABLE_STEPS
    below = np.minimum(place.astype(int), _TABLE_NODES - 2)
    for axis in range(table.ndim - 1):
        share = (place - below).astype(np.float32).reshape((-1,) + (1,) * (table.ndim - 1 - axis))
        fine = fine.take(below, axis) * (1 - share) + fine.take(below + 1, axis) * share
    return fine
