"""A start for regularised transport between large clouds, from the same problem on fewer atoms."""

from dataclasses import replace

import numpy as np

from ..._costs.formula import Cost, degrees_of, on_sphere, paired_costs
from ..._costs.geometry import Geometry
from ..._math.arrays import Floats, Indices
from ..._runtime.native import size_switch
from ..._runtime.run import Run
from .newton import Newton, scale_of_stage
from .relaxed_dual import RelaxedDual
from .semi_dual import TransportDual

_MERGED = 8  # atoms, neighbours in k-d order, in each coarse one
_FEWEST_MERGED = 1000  # atoms of a side


def coarse_start(
    run: Run, dual: TransportDual | RelaxedDual, reg: float, scale: float
) -> tuple[Floats, float]:
    """The columns' potentials, and the scale of costs that they may still be off by."""
    clouds = dual.costs[0]
    if not isinstance(clouds, Geometry) or max(clouds.shape) < size_switch(_FEWEST_MERGED, 16):
        return np.zeros(len(dual.masses)), scale
    (x, supply, row_caps, row_blur), (y, demand, caps, blur) = (
        _merged(clouds.cost, *side, reg)
        for side in ((clouds.x, dual.supply, dual.row_caps), (clouds.y, dual.masses, dual.caps))
    )
    coarse = dual.like(replace(clouds, x=x, y=y), supply, demand, (row_caps, caps), back=False)
    # A smaller reg would resolve what the merging has changed.
    coarse_reg = max(reg, row_blur + blur)
    start, scale = coarse_start(run, coarse, coarse_reg, scale)
    _, point = Newton(run, coarse).solve(start, coarse_reg, scale, rough=True)
    back = replace(clouds, x=clouds.y, y=x)
    extension = dual.like(back, dual.masses, supply, (dual.caps, coarse.row_caps), back=True)
    extension.reg = coarse_reg
    g = extension.evaluate(point.f[:, 0]).f[:, 0]
    return g, scale_of_stage(coarse_reg) if coarse_reg > reg else 0.0


def _merged(
    cost: Cost, points: Floats, masses: Floats, caps: Floats, reg: float
) -> tuple[Floats, Floats, Floats, float]:
    """The groups' places, masses and caps, and the usual cost from an atom to its group's place.

    Atoms that lie far apart, as in a heavy tail, stay alone: merged, their potentials would be off
    by far more than the stages of reg are planned to correct.
    """
    size = _MERGED if len(points) >= size_switch(_FEWEST_MERGED, 16) else 1
    atoms = np.arange(len(points))
    starts = atoms[::size]
    offsets = paired_costs(cost, points, _means(cost, points, masses, starts)[atoms // size])
    blur, widths = float(np.median(offsets)), np.maximum.reduceat(offsets, starts)
    too_wide = widths > max(scale_of_stage(max(blur, reg)), float(np.median(widths)))
    starts = np.flatnonzero((atoms % size == 0) | too_wide[atoms // size])
    caps = caps[starts] + reg * np.log(np.diff(starts, append=len(points)))
    return _means(cost, points, masses, starts), np.add.reduceat(masses, starts), caps, blur


def _means(cost: Cost, points: Floats, masses: Floats, starts: Indices) -> Floats:
    spherical = cost.metric == "haversine"
    places = on_sphere(points) if spherical else points
    means = (
        np.add.reduceat(masses[:, None] * places, starts) / np.add.reduceat(masses, starts)[:, None]
    )
    return degrees_of(means) if spherical else np.asarray(means)
