"""What the commands share: their options, and how a result is delivered."""

import contextlib
import sys
from argparse import Namespace
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from .._costs.public import Cost
from .._io import optional, write
from .._results import Result
from .._runtime.files import replacing

LIMITS = ("threads", "tol", "time_limit", "max_iter")


def given(arguments: Namespace, *names: str) -> dict[str, Any]:
    return {name: value for name in names if (value := getattr(arguments, name, None)) is not None}


def limits(arguments: Namespace) -> dict[str, Any]:
    return given(arguments, *LIMITS) | {"progress": sys.stderr.isatty()}


def choices(arguments: Namespace) -> dict[str, Any]:
    cost = given(arguments, "metric", "power", "period")
    options = given(arguments, "size", "reg", "relaxation", "cutoff", "move", "resample")
    if "move" in options:  # --mass names a column
        options["mass"] = options.pop("move")
    return options | ({"cost": Cost(**cost)} if cost else {})


def deliver(
    arguments: Namespace,
    result: Result,
    output: Path | None,
    *panels: Callable[[Any], Any],
    solid: bool = False,
) -> None:
    """`solid`: the first panel has three dimensions."""
    if output is not None:
        write(output, result, invert=arguments.invert, **given(arguments, "keep_total"))
    if arguments.plot is None:
        return
    with drawing(arguments.plot, (9, 4 + len(panels) + 2 * solid)) as figure:
        rows = figure.add_gridspec(len(panels), height_ratios=[5 if solid else 3, 2][: len(panels)])
        for row, draw in enumerate(panels):
            draw(figure.add_subplot(rows[row], projection="3d" if solid and row == 0 else None))


@contextlib.contextmanager
def drawing(path: Path, size: tuple[float, float]) -> Iterator[Any]:
    """A figure, which is written once it is drawn."""
    figure = optional("matplotlib.figure", "matplotlib").Figure(figsize=size, layout="constrained")
    yield figure
    with replacing(path) as temporary:
        figure.savefig(temporary, dpi=110)


def flag(option: str) -> str:
    return {"cost": "--metric, --power, --period or a graph", "mass": "--move"}.get(
        option, f"--{option}"
    )
