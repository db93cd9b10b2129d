"""The command that sorts its inputs into clusters."""

import importlib.util
import math
import sys
import time
from argparse import Namespace
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import numpy as np

from .._costs.graph_cost import GraphCost
from .._data.alignment import numbered
from .._data.checks import as_count, as_number
from .._data.measures import Density
from .._io import (
    ARRAYS,
    FIELDS,
    FORMATS,
    TABLES,
    TIFFS,
    VOLUMES,
    figures,
    write,
    write_labels,
)
from .._learning import DEFAULT_ITERATIONS, DEFAULT_TOL, Clustering, Clusters, Space, Work
from .._runtime.errors import InputError
from .._runtime.files import replacing
from .files import check_outputs, input_files, read_graph_cost, read_inputs
from .hints import how_to_get_more_inputs, tell
from .running import choices, drawing, given
from .summary import plain

_MOST_SHOWN_CLUSTERS, _MOST_SHOWN_MEMBERS = 24, 8


def cluster(arguments: Namespace) -> dict[str, Any]:
    options = {"tol": DEFAULT_TOL, "max_iter": DEFAULT_ITERATIONS} | given(
        arguments, "tol", "max_iter"
    )
    count, tries = as_count(arguments.k, "-k", 1), as_count(arguments.tries, "--tries", 1)
    limits = (
        as_count(options["max_iter"], "--max-iter", 1),
        as_number(options["tol"], "--tol", zero=True),
    )
    random = np.random.default_rng(as_count(arguments.seed, "--seed", 0))
    names, inputs = read_inputs(arguments)
    if len(inputs) == 1:
        tell("hint", f"one input is its own cluster; {how_to_get_more_inputs(arguments)}")
    if count > len(inputs):
        raise InputError(f"-k is {count}, but there are only {len(inputs)} inputs")
    cost = read_graph_cost(arguments, inputs) or choices(arguments).get("cost")
    space, samples = Space.of(numbered(inputs), cost)
    work, started = Work(space, threads=arguments.threads), time.perf_counter()
    table, centers = _outputs(arguments, count, space)
    with work.shown("cluster"):
        method = Clustering(work, samples, arguments.center == "ball")
        found = method.best(count, None, tries, random, *limits)
    seconds = time.perf_counter() - started
    with replacing(table) as temporary:
        write_labels(temporary, names, found.labels, found.costs)
    for path, center in zip(centers, found.centers, strict=True):
        write(path, center, invert=arguments.invert)
    if arguments.plot:
        _draw(arguments.plot, found, names, samples.given, cost)
    summary = {
        "value": float(found.costs.mean()),
        "status": "converged" if found.converged else "max_iter",
        "converged": found.converged,
        "iterations": found.iterations,
        "seconds": seconds,
        "sizes": np.bincount(found.labels, minlength=count),
        "radii": found.radii,
        "written": [str(path) for path in (table, *centers, arguments.plot) if path],
        "clusters": found.labels,
        "costs": found.costs,
    }
    return {name: plain(value) for name, value in summary.items()} | {"labels": names}


def _outputs(arguments: Namespace, count: int, space: Space) -> tuple[Path, list[Path]]:
    """The table of labels and the centers' files, once it is known that they can be written."""
    place: Path = arguments.output
    if place.name.lower().endswith(TABLES):
        table, prefix = place, f"{place.stem}-"
    elif place.name.lower().endswith(FORMATS) or place.is_file():
        raise InputError(f"{place}: the output must be a folder, or a table for the labels")
    else:
        place.mkdir(exist_ok=True)
        table, prefix = place / "labels.csv", ""
    if arguments.plot is None and importlib.util.find_spec("matplotlib"):
        arguments.plot = table.with_name(f"{prefix}clusters.png")
    elif arguments.plot is None:
        print("barycentra: hint: with Matplotlib there would be a figure too", file=sys.stderr)
    suffix = _format(input_files(arguments)[0].name.lower(), space)
    digits = len(str(count - 1))
    centers = [table.with_name(f"{prefix}center-{k:0{digits}}{suffix}") for k in range(count)]
    check_outputs(arguments, [table, *centers], FORMATS)
    if left := [
        p
        for p in table.parent.iterdir()
        if p.name.startswith(f"{prefix}center-") and p not in centers
    ]:
        print(f"barycentra: hint: {min(left)} is from an earlier run, and stays", file=sys.stderr)
    return table, centers


def _format(name: str, space: Space) -> str:
    """That of the first input, if it can hold a center without loss."""
    on_cells = isinstance(space.like, Density) and space.kind != "clouds"
    kept = TIFFS + VOLUMES + ARRAYS + FIELDS
    if on_cells and not name.endswith(TABLES):
        return next(
            (own for own in kept if name.endswith(own)),
            ".png" if len(space.like.shape) == 2 else ".npy",
        )
    return ".gii" if isinstance(space.cost, GraphCost) and name.endswith(".gii") else ".csv"


def _draw(path: Path, found: Clusters, names: list[str], inputs: list[Any], cost: Any) -> None:
    """The largest clusters, each with members from its nearest to its furthest."""
    sizes, first = np.bincount(found.labels), found.centers[0]
    shown = np.sort(
        np.argsort(-sizes, kind="stable")[: min(_MOST_SHOWN_CLUSTERS, np.count_nonzero(sizes))]
    )
    in_rows = isinstance(cost, GraphCost) or (isinstance(first, Density) and len(first.shape) > 1)
    columns = 1 if in_rows else min(len(shown), 3)
    rows = math.ceil(len(shown) / columns)
    with drawing(path, (10, rows * (1.6 if in_rows else 3.2))) as figure:
        for place, k in enumerate(shown.tolist(), 1):
            members = np.flatnonzero(found.labels == k)
            picks = np.unique(
                np.linspace(0, len(members) - 1, _MOST_SHOWN_MEMBERS).round().astype(int)
            )
            members = members[np.argsort(found.costs[members])][picks]
            center: Any = SimpleNamespace(barycenter=found.centers[k], group_costs={})
            axes = figure.add_subplot(rows, columns, place)
            figures.barycenter(
                [inputs[t] for t in members],
                center,
                labels=[names[t] for t in members],
                ax=axes,
                cost=cost,
            )
            axes.set_title(
                f"cluster {k}: {sizes[k]} of {len(inputs)}", loc="left", fontsize="medium"
            )
