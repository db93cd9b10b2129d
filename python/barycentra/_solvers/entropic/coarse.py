"""A start for a regularised problem between large clouds, from the same problem on fewer atoms."""

from collections.abc import Sequence
from dataclasses import replace
from typing import cast

import numpy as np

from ..._costs.interface import GroundCost
from ..._costs.pairs import PointPairs
from ..._math.arrays import Floats, Indices
from ..._runtime.native import size_switch
from ..._runtime.run import Run
from .kernel import Marginal
from .newton import Newton
from .point_kernel import PointKernel
from .semi_dual import SemiDual
from .stages import scale_of_stage

_MERGED = 8  # atoms, neighbours in k-d order, in each coarse one
_FEWEST_MERGED = 1000  # atoms of a side


def coarse_start(
    run: Run, dual: SemiDual, reg: float, scale: float, levels: Floats | float = 0.0
) -> tuple[Floats, float]:
    """The columns' potentials, and the scale of costs that they may still be off by. On the
    coarsest problem, each input's potentials start at its entry of `levels`."""
    kernel, columns = dual.kernel, dual.columns
    cold = np.repeat(np.broadcast_to(levels, len(kernel.widths)), kernel.widths), scale
    if not (isinstance(kernel, PointKernel) and _is_worth_merging(kernel)):
        return cold
    clouds = [cast(PointPairs, kernel.own_costs(t)) for t in range(len(kernel.widths))]
    cost, sides = clouds[0].cost, _parts(columns, kernel)
    even = replace(dual.rows, masses=np.ones(clouds[0].shape[0]))
    x, rows, row_blur = _merged(cost, clouds[0].x, even if dual.is_free else dual.rows, reg)
    ys, merged, blurs = zip(
        *(_merged(cost, own.y, side, reg) for own, side in zip(clouds, sides, strict=True)),
        strict=True,
    )
    if (blur := row_blur + float(np.median(blurs))) > kernel.spread:
        return cold  # most groups span far clusters, and would leave the potentials huge
    coarse = type(dual)(
        PointKernel([replace(clouds[0], x=x, y=y) for y in ys], run.threads),
        dual.rows if dual.is_free else rows,
        _joined(merged),
        dual.shares,
    )
    coarse.log_present = dual.log_present
    if dual.is_free:  # a row stands for so many
        coarse.bias = np.logaddexp.reduceat(dual.bias + 0 * even.masses, _starts(rows))
    # A smaller reg would resolve what the merging has changed.
    coarse_reg = max(reg, blur)
    start, scale = coarse_start(run, coarse, coarse_reg, scale, levels)
    _, point = Newton(run, coarse).solve(start, coarse_reg, scale, rough=True)
    found, sent = [], Marginal(point.rows) if dual.is_free else coarse.rows
    for own, side, f in zip(clouds, sides, point.swept.f, strict=True):
        back = SemiDual(
            PointKernel([replace(own, x=own.y, y=x)], run.threads, once=True), side, sent
        )
        back.reg = coarse_reg
        found.append(back.evaluate(f).swept.f[0])
    # A stage costs a kernel per input, so one is skipped. g holds reg * log(mass).
    first = max(reg, coarse_reg / 4)
    return np.concatenate(found) + (first - coarse_reg) * columns.logs, scale_of_stage(first)


def _is_worth_merging(kernel: PointKernel) -> bool:
    first = kernel.costs[0]
    return (
        isinstance(first, PointPairs)
        and first.cost.is_distance
        and max(first.shape[0], *kernel.widths) >= size_switch(_FEWEST_MERGED, 16)
    )


def _parts(side: Marginal, kernel: PointKernel) -> list[Marginal]:
    masses, caps = kernel.split(side.masses), side.caps
    if not isinstance(caps, np.ndarray):
        return [replace(side, masses=own) for own in masses]
    return [
        Marginal(b, side.relaxation, c) for b, c in zip(masses, kernel.split(caps), strict=True)
    ]


def _joined(parts: Sequence[Marginal]) -> Marginal:
    first = parts[0]
    caps = np.hstack([p.caps for p in parts]) if isinstance(first.caps, np.ndarray) else first.caps
    return Marginal(np.concatenate([part.masses for part in parts]), first.relaxation, caps)


def _starts(counts: Marginal) -> Indices:
    return np.cumsum([0, *counts.masses[:-1]]).astype(np.intp)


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
