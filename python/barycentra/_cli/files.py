"""A command's inputs and outputs."""

import os
import re
import stat
from argparse import Namespace
from collections.abc import Sequence
from dataclasses import fields
from pathlib import Path
from typing import Any

import numpy as np

from .._costs.graph_cost import GraphCost
from .._data.alignment import aligned, numbered
from .._data.inputs import densities_among, with_any_cell_of
from .._data.measures import Density, Measure, restored
from .._io import (
    FORMATS,
    IMAGES,
    PLAIN_FORMATS,
    TABLES,
    Request,
    extension,
    optional,
    options_for,
    read_graph,
    readings,
    seems_dark_on_light,
)
from .._runtime.errors import InputError
from .hints import tell
from .summary import described, say_how_read


def input_files(arguments: Namespace) -> list[Path]:
    """A folder stands for the files in it that can be read, with 2 before 10. Fields, surfaces
    and videos count only where there is nothing else."""
    found = []
    for path in arguments.files:
        if not stat.S_ISDIR(path.stat().st_mode):  # a missing one is an OSError
            found.append(path)
            continue
        files = [p for p in path.iterdir() if p.name[0] != "." and p.is_file()]
        inside = [p for p in files if p.name.lower().endswith(PLAIN_FORMATS)]
        inside = inside or [p for p in files if p.name.lower().endswith(FORMATS)]
        if not inside:
            raise InputError(f"{path} has no files of these kinds: {', '.join(FORMATS)}")
        found += sorted(inside, key=lambda p: re.sub(r"\d+", lambda m: m[0].zfill(20), p.name))
    return found


def request_for(arguments: Namespace, path: Path, *without: str) -> Request:
    """The flags that apply to this file."""
    names = set(options_for(suffix := extension(path, FORMATS, "read"))) - {"directed", *without}
    given = {name: value for name in names if (value := getattr(arguments, name)) is not None}
    if suffix in TABLES and (_graph_file(arguments) or given.pop("kind", None) == "nodes"):
        given["kind"] = "nodes"
    elif given.get("kind") == "nodes":
        del given["kind"]
    return Request(**given)


def _graph_file(arguments: Namespace) -> Path | None:
    return getattr(arguments, "surface", None) or getattr(arguments, "network", None)


def read_graph_cost(arguments: Namespace, inputs: list[Any]) -> GraphCost | None:
    """The one that --surface, --network or --around-missing asks for."""
    path, power = _graph_file(arguments), 2 if arguments.power is None else arguments.power
    if (arguments.directed or arguments.edge_columns) and arguments.network is None:
        raise InputError("--directed and --edge-columns need --network")
    if path is None and not arguments.around_missing:
        return None
    if arguments.metric or arguments.period:
        raise InputError("--metric and --period do not go with paths along a graph")
    if path is None:
        if arguments.missing != "exclude" or not (
            grids := densities_among(aligned(numbered(inputs)))
        ):
            raise InputError("--around-missing needs fields on one grid, and --missing exclude")
        return GraphCost.from_mask(with_any_cell_of(grids), power=power)
    if arguments.network is not None:
        spelling = {name: getattr(arguments, name) for name in ("header", "decimal", "encoding")}
        request = Request(
            arguments.edge_columns, kind="edges", directed=bool(arguments.directed), **spelling
        )
        cost = GraphCost(read_graph(path, request), power)
    else:
        mesh = readings(path, Request(), empty=True)[0].content
        if not isinstance(mesh, Measure) or mesh.points is None or mesh.faces is None:
            raise InputError(f"{path} has no faces, so it cannot serve as a surface")
        cost = GraphCost.from_mesh(mesh.points, mesh.faces, power)
    size = {"nodes": cost.edges.shape[0], "arcs": cost.edges.nnz}
    note_reading(arguments, [{"file": str(path), "label": f"the graph, {path.name}"} | size])
    return cost


def note_reading(arguments: Namespace, inputs: list[dict[str, Any]]) -> None:
    """Before the work starts, so that a misread file shows at once."""
    arguments.inputs += inputs
    if not arguments.json:
        say_how_read(inputs)


def read_inputs(arguments: Namespace) -> tuple[list[str], list[Any]]:
    """Each input's label, and the inputs."""
    paths = input_files(arguments)
    used = {name for path in paths for name in request_for(arguments, path).given()}
    for name in (field.name for field in fields(Request) if field.name not in (*used, "directed")):
        if getattr(arguments, name) not in (None, False, "refuse"):
            raise InputError(f"--{name.replace('_', '-')} applies to none of these files")
    unique, notes, inputs = len({path.name for path in paths}) == len(paths), [], []
    is_unbalanced = getattr(arguments, "relaxation", None) is not None
    for path in paths:
        name = path.name if unique else str(path)
        found = readings(path, request_for(arguments, path), empty=is_unbalanced)
        for reading in found:
            label = (
                name if reading.label is None else f"{name}: " * (len(paths) > 1) + reading.label
            )
            notes.append(described(path, label, reading))
            inputs.append(reading.content)
        first = found[0].content
        if (
            path.name.lower().endswith(IMAGES)
            and not arguments.invert
            and isinstance(first, Density)
            and seems_dark_on_light(first.values)
        ):
            tell("hint", f"{path} looks dark on light, so its background is the mass; try --invert")
    chosen = notes[0].get("columns") if arguments.columns else None
    if (
        chosen
        and getattr(inputs[0], "points", None) is not None
        and all(isinstance(name, str) for name in chosen)
    ):
        # The output gets the first table's names. The others stay in the order that was chosen.
        inputs[0] = restored(Measure, vars(inputs[0]), columns=np.array(chosen))
    note_reading(arguments, notes)
    return [note["label"] for note in notes], inputs


def read_support(arguments: Namespace) -> Measure | Density | None:
    """Its file need not have the inputs' channels or time points."""
    if (path := arguments.support) is None:
        return None
    [reading] = readings(
        path,
        request_for(
            arguments, path, "mass", "group_by", "channel", "time", "member", "variable", "per"
        ),
    )
    note_reading(arguments, [described(path, f"the support, {path.name}", reading)])
    return reading.content


def check_outputs(
    arguments: Namespace, outputs: Sequence[Path | None], kinds: Sequence[str]
) -> None:
    """Before the work starts: known formats, existing folders, and no input among them."""
    figure = getattr(arguments, "plot", None)
    if figure is not None:
        extension(figure, (".png", ".pdf", ".svg", ".jpg"), "draw")
        optional("matplotlib", "matplotlib")
    for path in filter(None, outputs):
        extension(path, kinds, "write")
    targets = [path for path in (*outputs, figure) if path is not None]
    if len({os.path.realpath(path) for path in targets}) < len(targets):
        raise InputError("--plot and --output name the same file")
    sources = [
        path
        for path in (
            *input_files(arguments),
            getattr(arguments, "support", None),
            _graph_file(arguments),
        )
        if path and path.exists()
    ]
    for path in targets:
        if path.is_dir() or not path.parent.is_dir():
            raise InputError(f"cannot write {path}: it is a folder, or its folder does not exist")
        if path.exists() and any(path.samefile(source) for source in sources):
            raise InputError(f"{path} is an input, and is never overwritten; choose another output")
