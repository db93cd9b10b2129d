"""One function per command; each returns its summary."""

import unicodedata
from argparse import Namespace
from dataclasses import replace
from typing import Any

from .._costs.graph_cost import GraphCost
from .._data.measures import Density, Measure, restored
from .._io import FIELDS, FORMATS, FREESURFER, GIFTI, MESHES, TABLES, figures, maps
from .._results import TransportResult
from .._runtime.errors import InputError
from .._runtime.native import build_info
from .._solvers.grid import GridTransportResult
from .._solvers.hub import CheapestHub
from .._tasks import choose, of_total_one, solve_task
from .._version import __version__
from .clusters import cluster as cluster
from .files import check_outputs, read_graph_cost, read_inputs, read_support
from .hints import how_to_get_more_inputs, offer_the_smooth_answer, tell
from .pictures import colour_barycenter
from .pictures import morph as morph
from .pictures import recolor as recolor
from .running import choices, deliver, flag, limits
from .summary import summary_of


def _options(arguments: Namespace, inputs: list[Any]) -> dict[str, Any]:
    graph = read_graph_cost(arguments, inputs)
    return choices(arguments) | limits(arguments) | ({"cost": graph} if graph else {})


def _average(arguments: Namespace, task: str, **data: Any) -> dict[str, Any]:
    check_outputs(arguments, [arguments.output], FORMATS)
    labels, inputs = read_inputs(arguments)
    support = read_support(arguments)
    if len(inputs) == 1 and support is None and arguments.size is None:
        tell("hint", f"one input is its own average; {how_to_get_more_inputs(arguments)}")
    options = _options(arguments, inputs) | data | {"support": support}
    cost: Any = options.get("cost")
    graph = cost if isinstance(cost, GraphCost) else None
    method = choose(task, arguments.method, inputs, options, flag)
    if not isinstance(first := support or inputs[0], Density) or method.word in ("free", "exact"):
        first, is_field = inputs[0], getattr(first, "_grid", None) is not None
        on_mesh = graph is not None and graph.faces is not None
        solid = figures.is_solid(first) or (isinstance(first, Density) and len(first.shape) == 3)
        check_outputs(
            arguments,
            [arguments.output],
            (
                *TABLES,
                ".npz",
                *MESHES * (solid or on_mesh),
                *(GIFTI + FREESURFER) * on_mesh,
                *FIELDS * is_field,
            ),
        )
    else:
        check_outputs(
            arguments,
            [arguments.output],
            [kind for kind in FORMATS if kind not in MESHES + GIFTI + FREESURFER],
        )
    result = solve_task(task, arguments.method, inputs, options, flag)
    if arguments.method == "auto" and support is None and "cost" not in options:
        offer_the_smooth_answer(result, inputs)
    if graph and arguments.output and arguments.output.name.lower().endswith(MESHES):
        masses = maps.on_nodes(vars(result)["barycenter"], graph, "the answer")
        mesh = restored(Measure, points=graph.points, masses=masses, faces=graph.faces)
        result = replace(result, barycenter=mesh)  # type: ignore[call-arg]
    deliver(
        arguments,
        result,
        arguments.output,
        lambda axes: figures.barycenter(inputs, result, labels=labels, ax=axes, cost=cost),
        lambda axes: figures.costs(result, labels=labels, groups=data.get("groups"), ax=axes),
        solid=not graph and figures.is_solid(getattr(result, "barycenter", None)),
    )
    summary = summary_of(result, labels)
    if data.get("groups") is None:
        summary.pop("group_costs", None)  # the same as costs
    return summary


def barycenter(arguments: Namespace) -> dict[str, Any]:
    if arguments.color:
        return colour_barycenter(arguments)
    return _average(arguments, "barycenter", weights=arguments.weights)


def center(arguments: Namespace) -> dict[str, Any]:
    groups = arguments.groups and [unicodedata.normalize("NFC", name) for name in arguments.groups]
    return _average(arguments, "ball_center", groups=groups)


def transport(arguments: Namespace) -> dict[str, Any]:
    check_outputs(arguments, [arguments.output], (*TABLES, ".npz"))
    _, inputs = read_inputs(arguments)
    if len(inputs) != 2:
        advice = f"; {how_to_get_more_inputs(arguments)}" * (len(inputs) == 1)
        raise InputError(f"transport takes two inputs, not {len(inputs)}{advice}")
    options = _options(arguments, inputs)
    is_table = arguments.output and not arguments.output.name.lower().endswith(".npz")
    if is_table and choose("transport", arguments.method, inputs, options, flag).word == "grid":
        raise InputError(
            "a map between images cannot be written as a table; write .npz, or add --method exact "
            "--normalize"
        )
    inputs = of_total_one(inputs) if arguments.normalize else inputs
    result = solve_task("transport", arguments.method, inputs, options, flag)
    assert isinstance(result, TransportResult | GridTransportResult)
    deliver(
        arguments,
        result,
        arguments.output,
        lambda axes: figures.plan(result, ax=axes),
        solid=figures.is_solid(result.source),
    )
    return summary_of(result)


def hub(arguments: Namespace) -> dict[str, Any]:
    check_outputs(arguments, [arguments.output], (*TABLES, ".npz"))
    labels, inputs = read_inputs(arguments)
    if not all(isinstance(item, Measure) for item in inputs):
        raise InputError("hub takes tables of points, not images")
    if len(inputs) == 1:
        tell("hint", f"any point of one input is its hub; {how_to_get_more_inputs(arguments)}")
    result = CheapestHub(arguments.method, **limits(arguments)).solve(inputs, arguments.weights)
    deliver(
        arguments,
        result,
        arguments.output,
        lambda axes: figures.hub(inputs, result, labels=labels, ax=axes),
        solid=figures.is_solid(inputs[0]),
    )
    return summary_of(result, labels)


def info(arguments: Namespace) -> dict[str, Any]:
    labels, inputs = read_inputs(arguments)
    contents = {label: repr(item) for label, item in zip(labels, inputs, strict=True)}
    return {"version": __version__} | build_info() | ({"files": contents} if contents else {})
