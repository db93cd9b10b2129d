"""The commands and their flags."""

import argparse
import os
from collections.abc import Sequence
from pathlib import Path

from .._costs.public import METRICS
from .._io import FORMATS
from .._tasks import methods_for
from .._version import __version__

_EXIT_CODES = (
    "exit codes: 0 done, 2 bad input, 3 not converged (outputs are written), 4 infeasible, "
    "5 no answer passed its check"
)


def _running(
    command: argparse.ArgumentParser, *, plot: bool = True, required: bool = False
) -> None:
    command.add_argument(
        "-o",
        "--output",
        type=Path,
        required=required,
        metavar="OUT",
        help="its extension picks the format",
    )
    if plot:
        command.add_argument(
            "--plot", type=Path, metavar="FILE", help="a figure: .png, .pdf or .svg"
        )
    _limits(command)
    command.add_argument(
        "--time-limit", type=float, metavar="SECONDS", help="stop then, with the best answer so far"
    )


def _limits(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--threads", type=int, metavar="N", help="at most this many; by default all cores"
    )
    command.add_argument("--tol", type=float, help="the accuracy to reach")
    command.add_argument(
        "--max-iter", type=int, metavar="N", help="stop after this many iterations"
    )


def _reading(command: argparse.ArgumentParser) -> None:
    group = command.add_argument_group("reading")
    group.add_argument("--columns", nargs="+", metavar="NAME", help="a table's coordinates")
    group.add_argument("--mass", metavar="COLUMN", help="a table's masses")
    group.add_argument(
        "--no-mass", dest="mass", action="store_const", const=False, help="all rows weigh the same"
    )
    group.add_argument("--group-by", metavar="COLUMN", help="one input per label in this column")
    group.add_argument(
        "--header",
        action=argparse.BooleanOptionalAction,
        help="whether the first row names the columns",
    )
    group.add_argument("--decimal", choices=[".", ","], metavar="MARK", help="'.' or ','")
    group.add_argument("--encoding", help="such as cp1251; UTF-8, UTF-16 and cp1252 are found")
    group.add_argument("--invert", action="store_true", help="images are dark on light")
    group.add_argument(
        "--kind",
        choices=["points", "density", "nodes"],
        help="what a plain array holds; nodes, for a table of masses on those",
    )
    group.add_argument(
        "--channel", metavar="C", help="an image's channel, by name or number from 0"
    )
    group.add_argument(
        "--time", metavar="T", help="a time point or frame from 0, or all: each is an input"
    )
    group.add_argument("--member", metavar="M", help="the same along a field's ensemble")
    group.add_argument("--variable", metavar="NAME", help="a netCDF file's field")
    group.add_argument("--per", choices=["cell", "area"], help="what a field's values are per")
    group.add_argument(
        "--negative", choices=["refuse", "clip", "absolute"], help="what becomes of negative masses"
    )
    group.add_argument(
        "--missing",
        choices=["refuse", "zero", "exclude"],
        help="what becomes of NaN and absent masses; exclude keeps an average off such cells",
    )


def _numbers(text: str) -> float | list[float]:
    try:
        return [float(part) for part in text.split(",")] if "," in text else float(text)
    except ValueError:
        raise argparse.ArgumentTypeError(
            f"{text!r} is not a list of numbers separated by commas"
        ) from None


def _costs(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--metric",
        choices=list(METRICS),
        help="haversine takes latitude and longitude, by name or in that order",
    )
    command.add_argument("--power", type=float, help="the cost is distance ** power (default 2)")
    command.add_argument(
        "--period",
        type=_numbers,
        metavar="L",
        help="the length after which the axes repeat, or one each, such as 360,inf",
    )
    graph = command.add_mutually_exclusive_group()
    graph.add_argument(
        "--surface",
        type=Path,
        metavar="FILE",
        help="the mesh on which the inputs lie, and along which mass moves",
    )
    graph.add_argument(
        "--network",
        type=Path,
        metavar="FILE",
        help="a table of edges; the inputs are tables of nodes and masses",
    )
    graph.add_argument(
        "--around-missing",
        action="store_true",
        default=None,
        help="with --missing exclude, mass goes around those cells, not over them",
    )
    command.add_argument(
        "--directed", action="store_true", default=None, help="the network's edges are one-way"
    )
    command.add_argument(
        "--edge-columns", nargs="+", metavar="NAME", help="the network's two ends, and its lengths"
    )


def _supervision(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--cutoff", type=float, metavar="D", help="nothing moves farther than this"
    )
    command.add_argument("--reg", type=float, metavar="R", help="entropic regularisation")


def _clustering(command: argparse.ArgumentParser) -> None:
    command.add_argument("-k", type=int, required=True, help="how many clusters")
    command.add_argument(
        "--center",
        choices=["barycenter", "ball"],
        default="barycenter",
        help="ball lowers each cluster's largest cost, not the sum of the costs",
    )
    command.add_argument(
        "--seed",
        type=int,
        default=0,
        metavar="N",
        help="decides where the clusters start (default 0)",
    )
    command.add_argument(
        "--tries", type=int, default=1, metavar="N", help="keep the best of this many starts"
    )
    command.add_argument(
        "-o",
        "--output",
        type=Path,
        default=Path("clusters"),
        metavar="OUT",
        help="the folder for labels, centers and a figure (default clusters); or a table for the "
        "labels, with the rest beside it",
    )
    command.add_argument("--plot", type=Path, metavar="FILE", help="another place for the figure")
    _costs(command)
    _limits(command)


def parsed(argv: Sequence[str] | None) -> argparse.Namespace:
    """A flag with a list of values takes all that follows, so it gives back the files."""
    arguments = parser().parse_args(argv)
    for name in ("weights", "columns", "groups", "edge_columns"):
        if not arguments.files and (words := getattr(arguments, name, None)):
            is_value = _is_number if name == "weights" else lambda word: not _names_file(word)
            kept = 1 + max((k for k, word in enumerate(words) if is_value(word)), default=0)
            arguments.files, words[:] = list(map(Path, words[kept:])), words[:kept]
    if weights := getattr(arguments, "weights", None):
        if others := [word for word in weights if not _is_number(word)]:
            arguments.refuse(
                f"--weights takes a number per input, and {others[0]!r} is not a number; type it "
                "like this: a.csv b.csv --weights 1 3"
            )
        arguments.weights = list(map(float, weights))
    if not arguments.files and arguments.command != "info":
        arguments.refuse("name the input files, before any flag that takes a list")
    for word in getattr(arguments, "columns", None) or ():
        if word.lower().endswith(FORMATS) and os.path.exists(word):
            arguments.refuse(
                f"the file {word} was read as one of --columns; name all the files before it"
            )
    return arguments


def _is_number(word: str) -> bool:
    try:
        float(word)
    except ValueError:
        return False
    return True


def _names_file(word: str) -> bool:
    return word.lower().endswith(FORMATS) or os.path.exists(word)


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(
        prog="barycentra",
        description="Averages of images and point sets under optimal transport.",
        epilog=_EXIT_CODES,
    )
    top.add_argument("--version", action="version", version=__version__)
    commands = top.add_subparsers(dest="command", required=True)

    def add(
        name: str, purpose: str, files: str | int, metavar: str = "FILE"
    ) -> argparse.ArgumentParser:
        command = commands.add_parser(
            name, help=purpose, description=purpose, epilog=_EXIT_CODES, allow_abbrev=False
        )
        what = "two images" if files == 2 else "the inputs, or folders of them"
        inputs = command.add_argument("files", nargs=files, type=Path, metavar=metavar, help=what)
        inputs.required = files == 2  # else a list of values may have taken them
        command.set_defaults(refuse=command.error)
        command.add_argument("--json", action="store_true", help="print one JSON object")
        if name != "recolor":
            _reading(command)
        return command

    mean = add("barycenter", "the average of images, volumes or tables of points", "+")
    center = add("center", "the fair center: the least worst cost to any input", "+")
    center.add_argument(
        "--groups", nargs="+", metavar="LABEL", help="one per input; the worst group average counts"
    )
    transport = add("transport", "the cheapest way to move the first input onto the second", "+")
    transport.add_argument("--normalize", action="store_true", help="scale both inputs to total 1")
    hub = add("hub", "one point from each table, as close together as can be", "+")
    hub.add_argument(
        "--method", default="auto", metavar="{auto,dnn}", help="dnn solves the relaxation alone"
    )
    _clustering(add("cluster", "sort the inputs into clusters, each around its average", "+"))
    recolor = add("recolor", "give the first photograph the second one's colours", 2)
    morph = add("morph", "frames between two images: a .gif, or numbered files", 2)
    morph.add_argument(
        "--frames", type=int, default=20, metavar="N", help="how many, with both ends (default 20)"
    )
    add("info", "the build, and what files hold", "*")

    for command, task in ((mean, "barycenter"), (center, "ball_center"), (transport, "transport")):
        words = [
            "auto",
            *(word for word in methods_for(task) if word != "gaussian"),
        ]  # no file is one
        command.add_argument(
            "--method",
            default="auto",
            metavar="{" + ",".join(words) + "}",
            help="the solver to use, or the method that a summary names",
        )
    for command in (mean, hub):
        command.add_argument("--weights", nargs="+", metavar="W", help="one per input")
    for command in (mean, center):
        command.add_argument(
            "--keep-total",
            action="store_true",
            default=None,
            help="write the average in the inputs' units, not with total 1",
        )
        command.add_argument(
            "--support",
            type=Path,
            metavar="FILE",
            help="a table of the points that may carry mass; an image gives all its cells",
        )
        command.add_argument(
            "--size", type=int, metavar="N", help="this many points that move (a local optimum)"
        )
    for command in (mean, center, transport, morph):
        command.add_argument(
            "--resample",
            action="store_true",
            default=None,
            help="stretch images of different sizes onto the largest, and do not pad them",
        )
    for command in (mean, morph):
        command.add_argument(
            "--color",
            choices=["brightness", "channels"],
            help="carry the colours along the maps of the brightness, or move each channel alone",
        )
    for command in (mean, center, transport):
        _costs(command)
    for command in (mean, transport, recolor):
        _supervision(command)
    for command in (mean, transport):
        command.add_argument(
            "--relaxation",
            type=_numbers,
            metavar="R[,R]",
            help="with --reg, mass may be made and lost at this price; or one price per side",
        )
    transport.add_argument("--move", type=float, metavar="MASS", help="move just this much mass")
    for command in (mean, center, transport, hub, recolor, morph):
        _running(command, plot=command is not recolor, required=command in (recolor, morph))
    return top
