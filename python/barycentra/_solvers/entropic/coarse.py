"""A start for regularised transport between large clouds, from the same problem on fewer atoms."""

from dataclasses import replace

import numpy as np

from ..._costs.interface import GroundCost
from ..._costs.pairs import PointPairs
from ..._math.arrays import Floats
from ..._runtime.native import size_switch
from ..._runtime.run import Run
from .kernel import Marginal
from .newton import Newton
from .point_kernel import PointKernel
from .semi_dual import SemiDual
from .stages import scale_of_stage

_MERGED = 8  # atoms, neighbours in k-d order, in each coarse one
_FEWEST_MERGED = 1000  # atoms of a side


def coarse_start(run: Run, dual: SemiDual, reg: float, scale: float) -> tuple[Floats, float]:
    """The columns' potentials, and the scale of costs that they may still be off by."""
    clouds = dual.kernel.costs[0] if isinstance(dual.kernel, PointKernel) else None
    fewest = size_switch(_FEWEST_MERGED, 16)
    if not (
        isinstance(clouds, PointPairs) and clouds.cost.is_distance and max(clouds.shape) >= fewest
    ):
        return np.zeros(len(dual.columns.masses)), scale
    x, rows, row_blur = _merged(clouds.cost, clouds.x, dual.rows, reg)
    y, columns, blur = _merged(clouds.cost, clouds.y, dual.columns, reg)
    coarse = type(dual)(PointKernel([replace(clouds, x=x, y=y)], run.threads), rows, columns)
    # A smaller reg would resolve what the merging has changed.
    coarse_reg = max(reg, row_blur + blur)
    start, scale = coarse_start(run, coarse, coarse_reg, scale)
    _, point = Newton(run, coarse).solve(start, coarse_reg, scale, rough=True)
    kernel = PointKernel([replace(clouds, x=clouds.y, y=x)], run.threads)
    back = SemiDual(kernel, dual.columns, coarse.rows)
    back.reg, scale = coarse_reg, scale_of_stage(coarse_reg) if coarse_reg > reg else 0.0
    return back.evaluate(point.swept.f[0]).swept.f[0], scale


def _merged(
    cost: GroundCost, points: Floats, side: Marginal, reg: float
) -> tuple[Floats, Marginal, float]:
    """The groups' places and marginal, and the usual cost from an atom to its group's place.

    Atoms that lie far apart, as in a heavy tail, stay alone: merged, their potentials would be off
    by far more than the stages of reg are planned to correct.
    """
    size = _MERGED if len(points) >= size_switch(_FEWEST_MERGED, 16) else 1
    atoms, masses, caps = np.arange(len(points)), side.masses, side.caps
    starts = atoms[::size]
    offsets = cost.paired(points, cost.means(points, masses, starts)[atoms // size])
    blur, widths = float(np.median(offsets)), np.maximum.reduceat(offsets, starts)
    too_wide = widths > max(scale_of_stage(max(blur, reg)), float(np.median(widths)))
    starts = np.flatnonzero((atoms % size == 0) | too_wide[atoms // size])
    if isinstance(caps, np.ndarray):
        caps = caps[starts] + reg * np.log(np.diff(starts, append=len(points)))
    merged = Marginal(np.add.reduceat(masses, starts), side.relaxation, caps)
    return cost.means(points, masses, starts), merged, blur
