"""Barycenters and morphs of colour images."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .._data.checks import LUMA, as_choice, as_floats, as_list, as_reals
from .._data.measures import Density
from .._math.arrays import Floats
from .._problems.objective import as_weights
from .._results import Result
from .._runtime.errors import InputError
from .._solvers.grid import GridBarycenter, GridTransport, cover_of
from .._solvers.solver import Options, Unpack
from .colors import checked_pixels

Image = NDArray[Any]


@dataclass(frozen=True)
class Inks:
    """Images as masses on one grid: `layers[t, c]` is channel c of image t, from 0 to 1."""

    layers: Floats
    dtype: np.dtype[Any]
    white: float
    invert: bool
    placement: str | None

    @classmethod
    def of(cls, images: dict[str, object], invert: bool, resample: bool) -> Inks:
        stacks = [_layers(as_reals(image, name), name, invert) for name, image in images.items()]
        cover = cover_of(
            {name: Density(stack.sum(0), 1.0) for name, stack in zip(images, stacks, strict=True)},
            resample,
        )
        layers = np.empty((len(stacks), 3, *cover.grid.shape))
        for out, stack in zip(layers, stacks, strict=True):
            own = Density(np.ones(stack.shape[1:]), 1.0)
            gain = (
                cover.grid.values.size / own.values.size if resample else 1
            )  # pixels keep their colour
            out[:] = [gain * cover.place(own.holding(layer)) for layer in stack]
        dtype = np.asarray(next(iter(images.values()))).dtype
        return cls(
            layers, dtype, checked_pixels(np.zeros((1, 1), dtype), "")[1], invert, cover.placement
        )

    @property
    def brightness(self) -> Floats:
        return np.asarray(np.einsum("tcij,c->tij", self.layers, LUMA))

    def image(self, layers: Iterable[Floats]) -> Image:
        levels = np.stack(list(layers), -1).clip(0, 1)
        levels = 1 - levels if self.invert else levels
        if self.dtype.kind == "f":
            return levels.astype(self.dtype)
        return np.asarray(np.rint(levels * self.white), self.dtype)

    def blend(self, weights: Floats, carried: Sequence[Callable[[Floats], Floats]]) -> Image:
        """Each image is scaled to the mean brightness, and its channels are moved alike."""
        totals = self.brightness.sum((1, 2))
        shares = weights * (weights @ totals) / totals
        return self.image(
            sum(
                (
                    shares[t] * carried[t](layer)
                    for t, layer in enumerate(channel)
                    if shares[t] and layer.any()
                ),
                np.zeros(channel.shape[1:]),
            )
            for channel in self.layers.swapaxes(0, 1)
        )

    def average(
        self, weights: Floats, by: str, options: Mapping[str, Any]
    ) -> tuple[Image, list[Result]]:
        """And the results of its solves."""
        solver = GridBarycenter(**options)
        if as_choice(by, "by", ("brightness", "channels")) == "brightness":
            found = solver.solve(self.brightness, weights)
            return self.blend(weights, [_pushing(back.push, 1.0) for back in found.inverse_maps]), [
                found
            ]
        layers, results = np.zeros(self.layers.shape[1:]), list[Result]()
        for out, channel in zip(layers, self.layers.swapaxes(0, 1), strict=True):
            amounts = weights * channel.sum((1, 2))
            if amounts.any():
                results.append(found := solver.solve(channel[amounts > 0], weights[amounts > 0]))
                out[:] = amounts.sum() * found.barycenter.values
        return self.image(layers), results

    def morph(
        self, by: str, options: Mapping[str, Any]
    ) -> tuple[Callable[[float], Image], list[Result]]:
        """The frame at any time, and the results of its solves."""
        solver = GridTransport(**options)
        if as_choice(by, "by", ("brightness", "channels")) == "brightness":
            whole = solver.solve(*self.brightness)
            there, back = whole.map, whole.map.inverse
            return lambda t: self.blend(
                np.array([1 - t, t]), [_pushing(there.push, t), _pushing(back.push, 1 - t)]
            ), [whole]
        pairs = list(self.layers.swapaxes(0, 1))
        found = [solver.solve(*pair) if pair.any((1, 2)).all() else None for pair in pairs]

        def frame(t: float) -> Image:
            fades = ((1 - t) * pair[0] + t * pair[1] for pair in pairs)
            return self.image(
                fade if result is None else fade.sum() * result.interpolate(t).values
                for fade, result in zip(fades, found, strict=True)
            )

        return frame, [result for result in found if result is not None]


def _pushing(push: Callable[[Floats, float], Density], t: float) -> Callable[[Floats], Floats]:
    return lambda layer: push(layer, t).values


def _layers(image: Image, name: str, invert: bool) -> Floats:
    pixels, white, channels = checked_pixels(image, name)
    levels = pixels.T.reshape(-1, *image.shape[:2]) / white
    layers = (1 - levels[:channels] if invert else levels[:channels]) * (
        levels[channels] if len(levels) > channels else 1
    )
    if not layers.any():
        raise InputError(f"{name} is empty; try {'without' if invert else 'with'} invert")
    return np.broadcast_to(layers, (3, *image.shape[:2]))


def average_colors(
    images: Iterable[ArrayLike],
    weights: ArrayLike | None = None,
    *,
    by: str = "brightness",
    invert: bool = False,
    resample: bool = False,
    **options: Unpack[Options],
) -> Image:
    """Find the barycenter of colour images. Light is mass, and opacity multiplies it.

    Parameters
    ----------
    images : iterable of array_like
        Grey, grey with alpha, RGB or RGBA images, as `uint8`, `uint16`, or floats from
        0 to 1.
    weights : array_like, optional
        One non-negative number per image; by default they are equal.
    by : {"brightness", "channels"}, default "brightness"
        "brightness" carries all channels along the maps between the images' brightness,
        so colours blend. "channels" averages each channel alone, so colours may part.
    invert : bool, default False
        Whether the images are dark on light, so that ink is mass.
    resample : bool, default False
        Stretches images of different sizes onto the largest; by default they are
        padded.
    tol, max_iter, time_limit, threads, progress, callback : optional
        As for `GridBarycenter`.

    Returns
    -------
    ndarray of shape (height, width, 3)
        An RGB image in the first one's dtype, with the images' mean amount of light.

    See Also
    --------
    morph_colors : The frames between two colour images.

    Examples
    --------
    A red square on the left and a blue one on the right meet as purple in the middle.

    >>> import numpy as np
    >>> import barycentra as bc
    >>> red, blue = np.zeros((2, 24, 24, 3))
    >>> red[8:16, :8, 0] = blue[8:16, 16:, 2] = 1
    >>> purple = bc.average_colors([red, blue])[12, 12]
    >>> (purple > 0.1).tolist()
    [True, False, True]
    """
    items = {f"images[{t}]": image for t, image in enumerate(as_list(images, "images"))}
    return Inks.of(items, invert, resample).average(as_weights(weights, len(items)), by, options)[0]


def morph_colors(
    source: ArrayLike,
    target: ArrayLike,
    times: ArrayLike,
    *,
    by: str = "brightness",
    invert: bool = False,
    resample: bool = False,
    **options: Unpack[Options],
) -> Image:
    """Make the frames in which one colour image flows into another.

    Parameters
    ----------
    source, target : array_like
        Grey, grey with alpha, RGB or RGBA images, as `uint8`, `uint16`, or floats from
        0 to 1.
    times : array_like
        Each frame's fraction of the way, from 0 to 1.
    by : {"brightness", "channels"}, default "brightness"
        "brightness" carries all channels along one map, so colours blend. "channels"
        moves each channel alone, so colours may part.
    invert : bool, default False
        Whether the images are dark on light, so that ink is mass.
    resample : bool, default False
        Stretches images of different sizes onto the larger; by default they are padded.
    tol, max_iter, time_limit, threads, progress, callback : optional
        As for `GridTransport`.

    Returns
    -------
    ndarray
        An RGB image in the source's dtype for each time, along the first axes.

    See Also
    --------
    average_colors : The barycenter of any number of colour images.

    Examples
    --------
    >>> import numpy as np
    >>> import barycentra as bc
    >>> red, blue = np.zeros((2, 24, 24, 3))
    >>> red[8:16, :8, 0] = blue[8:16, 16:, 2] = 1
    >>> bc.morph_colors(red, blue, times=[0, 0.5, 1]).shape
    (3, 24, 24, 3)
    """
    moments = as_floats(times, "times")
    if moments.size == 0 or not (moments.min() >= 0 and moments.max() <= 1):
        raise InputError(f"times is {times!r}; it must be one or more numbers from 0 to 1")
    frame = Inks.of({"source": source, "target": target}, invert, resample).morph(by, options)[0]
    frames = np.stack([frame(t) for t in moments.ravel().tolist()])
    return frames.reshape(*moments.shape, *frames.shape[1:])
