"""The commands that write pictures."""

from argparse import Namespace
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._data.checks import as_count
from .._data.conversion import as_density
from .._io import FORMATS, IMAGES, VIDEOS, Request, figures, read_photo, scaled, write, write_pages
from .._problems.objective import as_weights
from .._results import Result
from .._runtime.errors import InputError
from .._runtime.files import replacing
from .._solvers.grid import GridTransport, cover_of
from .._tasks import Inks, transfer_colors
from .files import check_outputs, input_files, note_reading, read_inputs
from .running import LIMITS, choices, deliver, given, limits
from .summary import summary_of

_MOST_FRAMES = 10_000
_NO_FLAGS = ("command", "refuse", "files", "inputs")
_READING = ("invert", "negative", "missing", "resample")
_WITH_COLOUR = (
    *_NO_FLAGS,
    *LIMITS,
    *_READING,
    "output",
    "json",
    "color",
    "frames",
    "method",
    "weights",
)


def _photo(path: Path, arguments: Namespace) -> NDArray[Any]:
    try:
        image = read_photo(path, Request())
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    channel = "colour" if image.ndim == 3 and image.shape[2] > 2 else "grey"
    note_reading(
        arguments,
        [
            {
                "file": str(path),
                "label": path.name,
                "shape": list(image.shape[:2]),
                "channel": channel,
            }
        ],
    )
    return image


def _write(path: Path, pages: Iterable[NDArray[Any]], **options: Any) -> None:
    with replacing(path) as temporary:
        write_pages(temporary, list(pages), **options)


def recolor(arguments: Namespace) -> dict[str, Any]:
    check_outputs(arguments, [arguments.output], IMAGES)
    source, target = (_photo(path, arguments) for path in arguments.files)
    _write(
        arguments.output,
        [transfer_colors(source, target, **choices(arguments), **limits(arguments))],
    )
    return {"output": str(arguments.output)}


def _inks(arguments: Namespace) -> tuple[list[str], Inks]:
    """Each file's label, and the colours, to be written with 8 bits."""
    if extra := [
        *given(arguments, *(name for name in vars(arguments) if name not in _WITH_COLOUR)),
        *["method"] * (vars(arguments).get("method", "grid") not in ("auto", "grid")),
    ]:
        raise InputError(f"--color does not go with --{extra[0].replace('_', '-')}")
    paths = input_files(arguments)
    images: dict[str, object] = {
        f"{path} (input {t})": _photo(path, arguments) for t, path in enumerate(paths)
    }
    inks = Inks.of(images, arguments.invert, bool(arguments.resample))
    return [path.name for path in paths], replace(inks, dtype=np.dtype(np.uint8), white=255)


def _colour_summary(
    inks: Inks, results: list[Result], by: str, labels: list[str] | None
) -> dict[str, Any]:
    placement = {"placement": inks.placement} if inks.placement else {}
    if by == "brightness":
        return summary_of(results[0], labels) | placement
    parts = [summary_of(result) for result in results]
    fields = ("value", "lower_bound", "upper_bound", "gap", "status", "iterations")
    return (
        {name: [part[name] for part in parts] for name in fields}
        | {"converged": all(part["converged"] for part in parts)}
        | placement
    )


def colour_barycenter(arguments: Namespace) -> dict[str, Any]:
    check_outputs(arguments, [arguments.output], IMAGES)
    labels, inks = _inks(arguments)
    image, results = inks.average(
        as_weights(arguments.weights, len(labels)), arguments.color, limits(arguments)
    )
    if arguments.output is not None:
        _write(arguments.output, [image])
    return _colour_summary(inks, results, arguments.color, labels)


def _frame_files(arguments: Namespace) -> tuple[int, list[Path] | None]:
    """The number of frames, and their files unless they are one animation."""
    count, output = as_count(arguments.frames, "--frames", 2), arguments.output
    if count > _MOST_FRAMES:
        raise InputError(f"--frames is {count}; the limit is {_MOST_FRAMES}")
    stem, dot, suffix = (
        output.name.partition(".")
        if output.name.lower().endswith(".nii.gz")
        else output.name.rpartition(".")
    )
    files = [
        output.parent / f"{stem}_{k:0{max(3, len(str(count)))}}{dot}{suffix}" for k in range(count)
    ]
    animated = output.suffix.lower() in VIDEOS
    check_outputs(
        arguments,
        [output] if animated else files,
        (".gif", *(IMAGES if arguments.color else FORMATS)),
    )
    return count, None if animated else files


def _colour_morph(arguments: Namespace, count: int, files: list[Path] | None) -> dict[str, Any]:
    labels, inks = _inks(arguments)
    if len(labels) != 2:
        raise InputError(f"morph takes two images, not {len(labels)}")
    frame, results = inks.morph(arguments.color, limits(arguments))
    frames = map(frame, np.linspace(0, 1, count).tolist())
    if files is None:
        _write(arguments.output, frames, duration=80, loop=0)
    for path, image in zip(files or (), frames, strict=False):
        _write(path, [image])
    return _colour_summary(inks, results, arguments.color, None)


def morph(arguments: Namespace) -> dict[str, Any]:
    count, files = _frame_files(arguments)
    if arguments.color:
        return _colour_morph(arguments, count, files)
    inputs = [as_density(item, label) for label, item in zip(*read_inputs(arguments), strict=True)]
    if len(inputs) != 2 or (files is None and len(inputs[0].shape) != 2):
        raise InputError(
            "morph takes two images; volumes go to numbered files, not to an animation"
        )
    result = GridTransport(**limits(arguments)).solve(*inputs, resample=bool(arguments.resample))
    frames = (result.interpolate(t) for t in np.linspace(0, 1, count))
    if files is None and arguments.output.suffix.lower() != ".gif":
        write(arguments.output, list(frames), invert=arguments.invert)
    elif files is None:
        cover = cover_of({"source": inputs[0], "target": inputs[1]}, bool(arguments.resample))
        peak = max(cover.place(item).max() / item.values.sum() for item in inputs)
        _write(
            arguments.output,
            (scaled(frame.values, np.uint8, arguments.invert, peak) for frame in frames),
            duration=80,
            loop=0,
        )
    for path, frame in zip(files or (), frames, strict=False):
        write(path, frame, invert=arguments.invert)
    deliver(arguments, result, None, lambda axes: figures.plan(result, ax=axes))
    return summary_of(result)
