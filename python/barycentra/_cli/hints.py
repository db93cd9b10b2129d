"""Messages, and advice on an answer that is right but probably not the one that was wanted."""

import re
import sys
from argparse import Namespace
from collections.abc import Sequence

import numpy as np

from .._data.conversion import on_its_grid
from .._data.measures import Density, Distribution, Measure
from .._io import TABLES
from .._math.arrays import Floats
from .._results import BarycenterResult, Result
from .._runtime.progress import make_room
from .._tasks import methods_for

_METHODS = {
    method.solver.__name__: f"--method {word}"
    for task in ("barycenter", "ball_center", "transport")
    for word, method in reversed(methods_for(task).items())  # a solver's first word counts
}
_SOLVER = re.compile(r"(?<= )[A-Z][a-z]+(?:[A-Z][a-z]+)+(?=[ ,;]|$)")


def tell(kind: str, message: object) -> None:
    """On a line of its own, with flags where the library names its solvers."""
    text = _SOLVER.sub(lambda name: _METHODS.get(name[0], name[0]), str(message))
    make_room()
    print(f"barycentra: {kind}: {text}", file=sys.stderr, flush=True)


def how_to_get_more_inputs(arguments: Namespace) -> str:
    if arguments.files[0].name.lower().endswith(TABLES) and arguments.group_by is None:
        return "name more files, or split the table with --group-by COLUMN"
    return "name more files"


def offer_the_smooth_answer(result: Result, inputs: Sequence[Distribution]) -> None:
    """Mass that would land between two bins goes whole to one, so the exact optimum has teeth."""
    if not isinstance(result, BarycenterResult) and not result.method.startswith(
        "sobolev-ascent, "
    ):
        return
    center, *grids = (
        on_its_grid(item) if isinstance(item, Measure) else item
        for item in (vars(result)["barycenter"], *inputs)
    )
    histograms = [grid for grid in grids if isinstance(grid, Density)]
    if center is None or len(histograms) < len(inputs):
        return
    if _peaks(center.values) > sum(_peaks(grid.values) for grid in histograms):
        tell(
            "hint",
            "the exact optimum on these bins has more peaks than the inputs have; --method grid "
            "gives a smooth average, whose value is approximate",
        )


def _peaks(values: Floats) -> int:
    """Rises that are followed by a fall, along every line of the grid."""
    count = 0
    for axis in range(values.ndim):
        steps = np.diff(np.moveaxis(values, axis, -1), prepend=0, append=0).ravel()
        signs = np.sign(steps[np.abs(steps) > 1e-3 * values.max()])
        count += int(np.count_nonzero(np.diff(signs) < 0))
    return count
