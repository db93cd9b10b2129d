"""The frames of a GIF or a video, through imageio."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from .._data.measures import Density
from .._math.arrays import Integers
from .._runtime.errors import InputError
from .._runtime.files import optional
from .formats import decoding, require_cells
from .pixels import Pixels, scaled
from .reading import Request, time_points

# Named, since FFmpeg would otherwise also take a playlist, and open whatever that lists.
_CONTAINERS = {".mp4": "mp4", ".mov": "mov", ".avi": "avi", ".mkv": "matroska", ".webm": "webm"}
_CODECS = {".webm": "libvpx-vp9", ".avi": "mpeg4"}
_FRAMES_PER_SECOND = 12.5


def frames(path: Path, request: Request) -> Iterator[Pixels]:
    imageio, suffix = optional("imageio.v3", "imageio"), path.suffix.lower()
    if is_gif := suffix == ".gif":
        fault = optional("PIL.Image", "Pillow").DecompressionBombError
        with path.open("rb") as file:
            if file.read(4) != b"GIF8" or (file.seek(-1, 2) and file.read() != b";"):
                raise InputError("it is not a GIF, or is cut short")
    else:
        fault = optional("av", "av").FFmpegError
    with decoding("GIF or video", fault), path.open("rb") as file:
        count, height, width = _gif_shape(file) if is_gif else _video_shape(file, suffix)
        times = time_points(request, count)
        require_cells((len(times), height, width))
        file.seek(0)
        options: dict[str, Any] = (
            {"plugin": "pillow"} if is_gif else {"plugin": "pyav", "container": _CONTAINERS[suffix]}
        )
        found = []
        with imageio.imopen(file, "r", **options) as opened:
            for time, frame in enumerate(
                opened.iter(**{"mode": "RGBA"} if is_gif else {"format": "rgb24"})
            ):
                if time in times:
                    found.append(Pixels.with_alpha(np.array(frame)[None], 255, how={"time": time}))
                if time == times[-1]:
                    break
    if len(found) < len(times):
        raise InputError(f"it is cut short or damaged: not all of its {count} frames can be read")
    yield from found


def _gif_shape(file: Any) -> tuple[int, int, int]:
    image = optional("PIL.Image", "Pillow").open(file, formats=["GIF"])
    return image.n_frames, image.height, image.width


def _video_shape(file: Any, suffix: str) -> tuple[int, int, int]:
    """Where the header has no count of the frames, their packets are counted without decoding."""
    with optional("av", "av").open(file, format=_CONTAINERS[suffix]) as video:
        if not video.streams.video:
            raise InputError("it has no pictures")
        stream = video.streams.video[0]
        packets = [
            ((p.pts or 0) + (p.duration or 0), p.duration or 0)
            for p in video.demux(stream)
            if p.size and not p.is_discard
        ]
        if not packets or _is_cut(video, suffix, *np.array(packets).T):
            raise InputError("it is cut short: it holds fewer frames than its header says")
        return len(packets), stream.height, stream.width


def _is_cut(video: Any, suffix: str, ends: Integers, durations: Integers) -> bool:
    """Fewer frames than the header counts are no sign alone: an edit list may hide some, and an AVI
    stores none for a repeat."""
    stream, count = video.streams.video[0], len(ends)
    if stream.frames:
        shown = ends.max() / 0.99 if suffix == ".avi" else durations.sum() * (1 + 0.9 / count)
        return bool(count < stream.frames and shown < (stream.duration or 0))
    seconds = float(int(ends.max()) * stream.time_base) * (1 + 1.5 / count)
    return len(video.streams) == 1 and seconds < (video.duration or 0) / 1e6  # sound may go on


def write_frames(path: Path, densities: Sequence[Density], suffix: str, invert: bool) -> None:
    """From black at 0 to white at the peak of them all."""
    if len({density.shape for density in densities}) != 1 or len(densities[0].shape) != 2:
        raise InputError(f"a {suffix} file holds images of one shape; use .npz")
    imageio, peak = optional("imageio.v3", "imageio"), max(own.values.max() for own in densities)
    pages = np.array([scaled(own.values, np.uint8, invert, peak) for own in densities])
    if suffix == ".gif":
        imageio.imwrite(
            path,
            pages,
            plugin="pillow",
            extension=suffix,
            is_batch=True,
            duration=1000 / _FRAMES_PER_SECOND,
            loop=0,
        )
        return
    optional("av", "av")
    sides = [(0, 0), *((0, side % 2) for side in pages.shape[1:])]  # the codecs need even ones
    colours = np.repeat(np.pad(pages, sides, "edge")[..., None], 3, -1)
    imageio.imwrite(
        path,
        colours,
        plugin="pyav",
        codec=_CODECS.get(suffix, "libx264"),
        fps=round(_FRAMES_PER_SECOND),
    )
