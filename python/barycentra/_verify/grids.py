"""Checks of grid results: a potential per input for the lower bound, and a plan for the upper."""

import numpy as np

from .._arrays import Floats
from .._grid import GridBarycenterResult, GridMap, GridTransportResult
from .._measures import Density
from .plans import require_mixture
from .report import Audit, total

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


def _leg_cost(audit: Audit, start: Floats, end: Floats, axis: int) -> float:
    """In squared cells, of the plans that keep the order within each line along this axis."""
    size, cost, stranded = start.shape[axis], 0.0, 0.0
    lines = [np.moveaxis(side, axis, -1).reshape(-1, size) for side in (start, end)]
    for first in range(0, len(lines[0]), step := max(1, _BLOCK // 8 // size)):
        a, b = (np.cumsum(side[first : first + step], 1) for side in lines)
        stranded += float(np.abs(a[:, -1] - b[:, -1]).sum())
        levels = np.minimum(np.hstack([a, b]), np.minimum(a[:, -1:], b[:, -1:]))
        order = np.argsort(levels, 1, kind="stable")
        turns = np.where(order < size, 1, -1)  # which of the two lines passes to its next node
        apart = np.cumsum(turns, 1) - turns
        cost += float((np.diff(np.take_along_axis(levels, order, 1), prepend=0) * apart**2).sum())
    audit.require(
        end.min() >= 0 and stranded < 1e-10,
        f"the plan moves {stranded:.3g} of the mass across its lines",
    )
    return cost


def _route_cost(audit: Audit, follow: GridMap, source: Density, target: Density) -> float:
    """The solver only proposes the stops; whatever they are, this is the cost of a plan."""
    between = [stop.values for stop in follow.stops(source, target)[1:-1]]
    stops = [source.values / source.values.sum(), *between, target.values / target.values.sum()]
    audit.noise = 4e-14 * float(np.square(np.multiply(source.shape, source.spacing)).sum())
    return sum(
        h * h * _leg_cost(audit, stops[k], stops[k + 1], k) for k, h in enumerate(source.spacing)
    )


def check_grid_barycenter(
    audit: Audit, result: GridBarycenterResult, inputs: list[Density], shares: Floats
) -> None:
    """`shares` has a row per group, with the weights of the inputs in it."""
    center, weights = result.barycenter.values, result.weights
    require_mixture(audit, weights, shares)
    audit.require(
        center.min() >= 0 and abs(center.sum() - 1) < 1e-9,
        f"the barycenter has total {center.sum():.12g} and least mass {center.min():.3g}",
    )
    gain, level = 0.0, np.zeros(center.shape)
    for t, (density, (f, g)) in enumerate(zip(inputs, result.potentials, strict=True)):
        gain += weights[t] * _gain(audit, f"potentials[{t}]", density, g, f)
        level += weights[t] * f
    audit.found.lower_bound = max(gain + float(level.min()), 0.0)
    if result.upper_bound is not None:
        costs = [
            _route_cost(audit, follow, item, result.barycenter)
            for follow, item in zip(result.inverse_maps, inputs, strict=True)
        ]
        audit.found.upper_bound = float((shares @ costs).max())


def check_grid_transport(
    audit: Audit, result: GridTransportResult, source: Density, target: Density
) -> None:
    u, v = result.potentials
    gain = _gain(audit, "the potentials", source, u, v)
    audit.found.lower_bound = max(
        gain + float((target.values / target.values.sum() * v).sum()), 0.0
    )
    if result._exact is not None:
        _, rows, columns, flows = result._exact
        for name, cells, side in (("rows", rows, source), ("columns", columns, target)):
            sums = np.bincount(cells, flows, side.values.size).astype(float)
            audit.marginal(f"the plan's {name}", sums, side.values.ravel() / side.values.sum())
        audit.require(flows.min() >= 0, "the plan has a negative entry")
        steps = np.subtract(
            np.unravel_index(rows, source.shape), np.unravel_index(columns, source.shape)
        ).T
        audit.found.upper_bound = total(flows * np.square(steps * source.spacing).sum(1))
        audit.noise = 4e-14 * float(np.square(np.multiply(source.shape, source.spacing)).sum())
    elif result.upper_bound is not None:
        audit.found.upper_bound = _route_cost(audit, result.map, source, target)
