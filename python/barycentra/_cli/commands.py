"""One function per command; each returns its summary."""

import sys
from argparse import Namespace
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from .._arrays import as_count
from .._cost import Cost
from .._errors import InputError
from .._files import replacing
from .._grid import GridTransport, GridTransportResult
from .._hub import CheapestHub
from .._io import IMAGES, TABLES, figures, optional, read_pixels, scaled, write, write_pages
from .._measures import Density, Measure
from .._native import build_info
from .._results import Result, TransportResult
from .._tasks import choose, solve_with, transfer_colors
from .._version import __version__
from .files import READABLE, check_outputs, read_inputs, read_support
from .summary import summary_of

_MOST_FRAMES = 10_000


def _given(arguments: Namespace, *names: str) -> dict[str, Any]:
    return {name: value for name in names if (value := getattr(arguments, name, None)) is not None}


def _limits(arguments: Namespace) -> dict[str, Any]:
    return _given(arguments, "threads", "tol", "time_limit", "max_iter") | {
        "progress": sys.stderr.isatty()
    }


def _choices(arguments: Namespace) -> dict[str, Any]:
    cost = _given(arguments, "metric", "power")
    return _given(arguments, "size", "reg", "cutoff") | ({"cost": Cost(**cost)} if cost else {})


def _deliver(
    arguments: Namespace, result: Result, output: Path | None, *panels: Callable[[Any], Any]
) -> None:
    if output is not None:
        write(output, result, invert=arguments.invert)
    if arguments.plot is None:
        return
    figure = optional("matplotlib.figure", "matplotlib").Figure(
        figsize=(9, 4 + len(panels)), layout="constrained"
    )
    column = figure.subplots(len(panels), height_ratios=[3, 2][: len(panels)], squeeze=False)
    for draw, (axes,) in zip(panels, column, strict=True):
        draw(axes)
    with replacing(arguments.plot) as temporary:
        figure.savefig(temporary, dpi=110)


def _flag(option: str) -> str:
    return "--metric or --power" if option == "cost" else f"--{option}"


def _average(arguments: Namespace, task: str, *weights: object, **groups: Any) -> dict[str, Any]:
    check_outputs(arguments, [arguments.output], READABLE)
    labels, inputs = read_inputs(arguments)
    support = read_support(arguments)
    options = _choices(arguments) | _limits(arguments) | groups | {"support": support}
    method = choose(task, arguments.method, inputs, options, _flag)
    if not isinstance(support or inputs[0], Density) or method.word in ("free", "exact"):
        check_outputs(arguments, [arguments.output], (*TABLES, ".npz"))
    result = solve_with(method, (inputs, *weights), options)
    _deliver(
        arguments,
        result,
        arguments.output,
        lambda axes: figures.barycenter(inputs, result, labels=labels, ax=axes),
        lambda axes: figures.costs(result, labels=labels, **groups, ax=axes),
    )
    summary = summary_of(result, labels)
    if groups.get("groups") is None:
        summary.pop("group_costs", None)  # the same as costs
    return summary


def barycenter(arguments: Namespace) -> dict[str, Any]:
    return _average(arguments, "barycenter", arguments.weights)


def center(arguments: Namespace) -> dict[str, Any]:
    return _average(arguments, "ball_center", groups=arguments.groups)


def transport(arguments: Namespace) -> dict[str, Any]:
    check_outputs(arguments, [arguments.output], (*TABLES, ".npz"))
    _, inputs = read_inputs(arguments)
    if len(inputs) != 2:
        raise InputError(f"transport takes two inputs, not {len(inputs)}")
    options = _choices(arguments) | _limits(arguments)
    inputs = [side.of_total_one() for side in inputs] if arguments.normalize else inputs
    result = solve_with(
        choose("transport", arguments.method, inputs, options, _flag), inputs, options
    )
    assert isinstance(result, TransportResult | GridTransportResult)
    _deliver(arguments, result, arguments.output, lambda axes: figures.plan(result, ax=axes))
    return summary_of(result)


def hub(arguments: Namespace) -> dict[str, Any]:
    check_outputs(arguments, [arguments.output], (*TABLES, ".npz"))
    labels, inputs = read_inputs(arguments)
    if not all(isinstance(item, Measure) for item in inputs):
        raise InputError("hub takes tables of points, not images")
    result = CheapestHub(arguments.method, **_limits(arguments)).solve(inputs, arguments.weights)
    _deliver(
        arguments,
        result,
        arguments.output,
        lambda axes: figures.hub(inputs, result, labels=labels, ax=axes),
    )
    return summary_of(result, labels)


def recolor(arguments: Namespace) -> dict[str, Any]:
    check_outputs(arguments, [arguments.output], IMAGES)
    photos = []
    for path in arguments.files:
        try:
            pages = read_pixels(path)
        except InputError as error:
            raise InputError(f"{path}: {error}") from None
        if len(pages) > 1:
            raise InputError(f"{path} has {len(pages)} pages; recolor takes single images")
        photos.append(pages[0, :, :, 0] if pages.shape[-1] == 1 else pages[0])
    recoloured = transfer_colors(photos[0], photos[1], **_choices(arguments), **_limits(arguments))
    with replacing(arguments.output) as temporary:
        write_pages(temporary, [recoloured])
    return {"output": str(arguments.output)}


def morph(arguments: Namespace) -> dict[str, Any]:
    count, output = as_count(arguments.frames, "--frames", 2), arguments.output
    if count > _MOST_FRAMES:
        raise InputError(f"--frames is {count}; the limit is {_MOST_FRAMES}")
    animated, (stem, dot, suffix) = output.suffix.lower() == ".gif", output.name.partition(".")
    if not output.name.lower().endswith(".nii.gz"):
        stem, dot, suffix = output.name.rpartition(".")
    numbered = [
        output.parent / f"{stem}_{k:0{max(3, len(str(count)))}}{dot}{suffix}" for k in range(count)
    ]
    check_outputs(arguments, [output] if animated else numbered, (".gif", *READABLE))
    _, inputs = read_inputs(arguments)
    if len(inputs) != 2 or (animated and np.ndim(getattr(inputs[0], "values", 0)) != 2):
        raise InputError("morph takes two images; volumes go to numbered files, not to a .gif")
    result = GridTransport(**_limits(arguments)).solve(*inputs)
    frames = (result.interpolate(t) for t in np.linspace(0, 1, count))
    if animated:
        peak = max(item.values.max() / item.values.sum() for item in inputs)
        pages = [scaled(frame.values, np.uint8, arguments.invert, peak) for frame in frames]
        with replacing(output) as temporary:
            write_pages(temporary, pages, duration=80, loop=0)
    else:
        for path, frame in zip(numbered, frames, strict=True):
            write(path, frame, invert=arguments.invert)
    _deliver(arguments, result, None, lambda axes: figures.plan(result, ax=axes))
    return summary_of(result)


def info(arguments: Namespace) -> dict[str, Any]:
    labels, inputs = read_inputs(arguments)
    contents = {label: repr(item) for label, item in zip(labels, inputs, strict=True)}
    return {"version": __version__} | build_info() | ({"files": contents} if contents else {})
