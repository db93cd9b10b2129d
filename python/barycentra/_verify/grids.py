"""Checks of grid results: a potential per input for the lower bound, and a plan for the upper."""

import numpy as np

from .._data.alignment import aligned_to, numbered
from .._data.conversion import as_density
from .._data.measures import Density, same_grid
from .._math.arrays import Floats, Integers
from .._results import EntropicBarycenterResult
from .._solvers.grid import (
    GridBallCenterResult,
    GridBarycenterResult,
    GridMap,
    GridTransportResult,
    cover_of,
)
from .report import Audit, total

_BLOCK = 2**22


def on_grid_of(
    audit: Audit, grid: Density, items: list[object], resample: bool, *, zero: bool = False
) -> list[Density]:
    """The inputs on the result's grid, or none if that is not the grid that covers them."""
    given = [
        aligned_to(grid, as_density(item, name, zero=zero), name, "the result")
        for name, item in numbered(items).items()
    ]
    cover = cover_of(numbered(given), resample)
    if not audit.require(same_grid(cover.grid, grid), "the result is for another grid"):
        return []
    return [grid.holding(cover.place(item)) for item in given]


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
    return sum(
        h * h * _leg_cost(audit, stops[k], stops[k + 1], k) for k, h in enumerate(source.spacing)
    )


def _plan_cost(
    audit: Audit,
    name: str,
    plan: tuple[Integers, Integers, Floats],
    source: Density,
    target: Density,
) -> float:
    rows, columns, flows = plan
    for side, cells, ends in (("rows", rows, source), ("columns", columns, target)):
        sums = np.bincount(cells, flows, ends.values.size).astype(float)
        audit.marginal(f"the {side} of {name}", sums, ends.values.ravel() / ends.values.sum())
    audit.require(flows.min() >= 0, f"{name} has a negative entry")
    steps = np.subtract(
        np.unravel_index(rows, source.shape), np.unravel_index(columns, source.shape)
    )
    return total(flows * np.square(steps.T * source.spacing).sum(1))


def _extent(grid: Density) -> float:
    """No cost is larger."""
    return float(np.square(np.multiply(grid.shape, grid.spacing)).sum())


def _is_fallback(audit: Audit, mismatch: float) -> bool:
    """Whether the time ran out before there were potentials to measure."""
    if found := audit.result.status == "time_limit" and mismatch == 2:
        audit.skip("the run ended before it had potentials, so only its bounds are checked")
    return found


def _check_mismatch(audit: Audit, claimed: float, recomputed: float, *, is_exact: bool) -> None:
    """Of the maps that the result hands out, as they push."""
    audit.same("mismatch", claimed, recomputed, 1e-6)
    tol = audit.result.tol
    settled = is_exact or tol is None or not audit.result.converged or claimed <= tol
    audit.require(settled, f"the run is said to have converged, at a mismatch of {claimed:.3g}")


def _distance(follow: GridMap, source: Density, target: Density) -> float:
    pushed = follow.push(source.of_total_one()).values
    return float(np.abs(pushed - target.values / target.values.sum()).sum())


def check_grid_barycenter(
    audit: Audit, result: GridBarycenterResult, inputs: list[Density], shares: Floats
) -> None:
    """`shares` has a row per group, with the weights of the inputs in it."""
    center, weights, exact = result.barycenter, result.weights, result._exact
    audit.noise = 4e-14 * _extent(center)
    gains, charges, level = [], [], np.zeros(center.shape)
    for t, (density, (f, g)) in enumerate(zip(inputs, result.potentials, strict=True)):
        gains.append(_gain(audit, f"potentials[{t}]", density, g, f))
        charges.append(float((center.values * f).sum()))
        level += weights[t] * f
    lower = audit.found.lower_bound = max(float(weights @ gains + level.min()), 0.0)
    ways = list(zip(result.inverse_maps, inputs, strict=True))
    if exact is not None:
        costs = np.array(
            [
                _plan_cost(audit, f"plan {t}", plan, center, inputs[t])
                for t, plan in enumerate(exact[1])
            ]
        )
        audit.found.upper_bound = float((shares @ costs).max())
    else:
        costs = np.maximum(np.add(gains, charges), 0)
        if result.upper_bound is not None:
            routed = [_route_cost(audit, follow, item, center) for follow, item in ways]
            audit.found.upper_bound = float((shares @ routed).max())
    if _is_fallback(audit, result.mismatch):
        estimates = np.append(result.costs, result.value)
        audit.require(
            0 <= estimates.min() <= estimates.max() <= _extent(center),
            "value or costs is more than the grid allows, or negative",
        )
        return
    audit.same_numbers("costs", result.costs, costs, 4 * audit.noise)
    audit.same("value", result.value, max(float((shares @ costs).max()), lower), 4 * audit.noise)
    distances = [_distance(follow, item, center) for follow, item in ways]
    # An input of little weight counts as an equal share.
    mismatch = float(np.average(distances, weights=np.maximum(weights, 1 / len(weights))))
    if isinstance(result, GridBallCenterResult) and not result.converged:
        audit.skip("the run stopped short, so mismatch may leave out inputs well inside the ball")
    else:
        _check_mismatch(audit, result.mismatch, mismatch, is_exact=exact is not None)


def check_grid_transport(
    audit: Audit, result: GridTransportResult, source: Density, target: Density
) -> None:
    (u, v), exact = result.potentials, result._exact
    audit.noise = 4e-14 * _extent(source)
    audit.same_numbers("source", result.source.values, source.values / source.values.sum())
    gain = _gain(audit, "the potentials", source, u, v)
    value = max(gain + float((target.values / target.values.sum() * v).sum()), 0.0)
    audit.found.lower_bound = value
    if exact is not None:
        value = audit.found.upper_bound = _plan_cost(audit, "the plan", exact[1:], source, target)
    elif result.upper_bound is not None:
        audit.found.upper_bound = _route_cost(audit, result.map, source, target)
    audit.same("value", result.value, value, 4 * audit.noise)
    if not _is_fallback(audit, result.mismatch):
        mismatch = _distance(result.map, source, target)
        _check_mismatch(audit, result.mismatch, mismatch, is_exact=exact is not None)


def check_product_plans(
    audit: Audit, result: EntropicBarycenterResult, center: Density, inputs: list[Density]
) -> None:
    """A regularised run that has no sweep to show quotes plans that spread each cell over all."""

    def moments(item: Density) -> tuple[Floats, float]:
        cells = item.to_measure().of_total_one()
        points = np.asarray(cells.points) - item.origin
        mean = cells.masses @ points
        return mean, float(cells.masses @ np.square(points - mean).sum(1))

    mean, variance = moments(center)
    costs = [
        np.square(own - mean).sum() + spread + variance for own, spread in map(moments, inputs)
    ]
    # Inputs that were shared out over a covering grid have moved by up to a cell.
    cell = float(np.square(center.spacing).sum())
    audit.same_numbers("costs", result.costs, costs, cell + 2 * np.sqrt(cell * np.array(costs)))
    audit.same("value", result.value, float(result.weights @ result.costs))
    audit.skip("the run ended before it had potentials, so only its costs are checked")
