"""Checks of grid results, whose lower bound rests on a potential per input."""

import numpy as np

from .._arrays import Floats
from .._grid import GridBarycenterResult, GridTransportResult
from .._measures import Density
from .report import Audit

_BLOCK = 2**22


def _transform(potential: Floats, spacing: tuple[float, ...]) -> Floats:
    """min over y of |x - y|^2 - potential(y), by trying every node along each axis in turn."""
    values = -potential
    for axis, (size, step) in enumerate(zip(potential.shape, spacing, strict=True)):
        moved = np.moveaxis(values, axis, -1)
        lines, nodes = moved.reshape(-1, size), np.arange(size)
        least, chunk = np.empty_like(lines), max(1, _BLOCK // size)
        for first in range(0, len(lines), chunk):
            for x in nodes:
                least[first : first + chunk, x] = (
                    lines[first : first + chunk] + (step * (nodes - x)) ** 2
                ).min(1)
        values = np.moveaxis(least.reshape(moved.shape), -1, axis)
    return values


def _gain(audit: Audit, name: str, density: Density, own: Floats, other: Floats) -> float:
    """<masses, potential> of one side, with the potential lowered to what the other's allows."""
    allowed = _transform(other, density.spacing)
    excess = float((own - allowed).max())
    audit.require(
        excess <= 1e-12 * (np.abs(own).max() + np.abs(other).max()),
        f"{name} exceed a cost by {excess:.3g}",
    )
    return float((density.values / density.values.sum() * np.minimum(own, allowed)).sum())


def check_grid_barycenter(
    audit: Audit, result: GridBarycenterResult, inputs: list[Density], weights: Floats
) -> None:
    center = result.barycenter.values
    audit.require(
        center.min() >= 0 and abs(center.sum() - 1) < 1e-9,
        f"the barycenter has total {center.sum():.12g} and least mass {center.min():.3g}",
    )
    gain, level = 0.0, np.zeros(center.shape)
    for t, (density, (f, g)) in enumerate(zip(inputs, result.potentials, strict=True)):
        gain += weights[t] * _gain(audit, f"potentials[{t}]", density, g, f)
        level += weights[t] * f
    audit.found.lower_bound = max(gain + float(level.min()), 0.0)


def check_grid_transport(
    audit: Audit, result: GridTransportResult, source: Density, target: Density
) -> None:
    u, v = result.potentials
    gain = _gain(audit, "the potentials", source, u, v)
    audit.found.lower_bound = max(
        gain + float((target.values / target.values.sum() * v).sum()), 0.0
    )
