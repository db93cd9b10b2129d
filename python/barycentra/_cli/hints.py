"""Advice on an answer that is right, but probably not the one that was wanted."""

import sys
from collections.abc import Sequence

import numpy as np

from .._data.conversion import on_its_grid
from .._data.measures import Density, Distribution, Measure
from .._math.arrays import Floats
from .._results import BarycenterResult, Result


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
        print(
            "barycentra: hint: the exact optimum on these bins has more peaks than the inputs "
            "have; --method grid gives a smooth average, whose value is approximate",
            file=sys.stderr,
        )


def _peaks(values: Floats) -> int:
    """Rises that are followed by a fall, along every line of the grid."""
    count = 0
    for axis in range(values.ndim):
        steps = np.diff(np.moveaxis(values, axis, -1), prepend=0, append=0).ravel()
        signs = np.sign(steps[np.abs(steps) > 1e-3 * values.max()])
        count += int(np.count_nonzero(np.diff(signs) < 0))
    return count
