"""Checks barycentric weights: each transport, and then the quadratic program on their maps."""

from collections.abc import Callable
from typing import Any

import numpy as np

from .._data.alignment import aligned_distributions, numbered
from .._data.gaussians import Components, has_gaussians
from .._data.measures import Density, Measure
from .._math.arrays import Floats
from .._results import GaussianTransportResult, TransportResult, WeightsResult
from .report import Audit, Verification
from .stated import Stated


def check_weights(
    audit: Audit, result: WeightsResult, stated: Stated, verify: Callable[..., Verification]
) -> None:
    if not stated.admits(audit, "barycentric weights"):
        return
    sides: Any = stated.inputs
    named = {"target": sides[0], **numbered(sides[1])}
    target, *inputs = (
        named.values() if has_gaussians(named.values()) else aligned_distributions(named, "points")
    )
    if not audit.require(
        len(inputs) == len(result.transports) == len(result.weights),
        "the result is for another number of inputs",
    ):
        return
    for t, (own, item) in enumerate(zip(result.transports, inputs, strict=True)):
        pair = (
            map(_occupied, (target, item)) if isinstance(own, TransportResult) else (target, item)
        )
        report = verify(own, *pair)
        for failure in report.failures:
            audit.require(False, f"transports[{t}]: {failure}")
        for claim in report.unchecked:
            audit.skip(f"transports[{t}]: {claim}")
    if not audit.found.ok:
        return
    weights, rows = result.weights, np.array([_row(own) for own in result.transports])
    audit.require(
        weights.min() >= 0 and abs(weights.sum() - 1) < 1e-9,
        "the weights are negative, or do not sum to 1",
    )
    audit.same_numbers("costs", result.costs, [own.value for own in result.transports])
    audit.noise = 1e-13 * float(weights @ np.square(rows).sum(1))
    mean = weights @ rows
    audit.found.upper_bound = value = float(mean @ mean)
    audit.same("value", result.value, value)
    edges = rows[weights > 0] - rows[weights.argmax()]
    normal = mean - np.linalg.lstsq(edges.T, mean, None)[0] @ edges
    reach = float((rows @ normal).min())
    audit.found.lower_bound = reach**2 / float(normal @ normal) if reach > 0 else 0.0
    audit.require_proof_to_converge()
    _check_moved_target(audit, result.barycenter, result.transports[0], mean)


def _check_moved_target(audit: Audit, moved: Any, transport: Any, row: Floats) -> None:
    """Each part of the target has gone the row's step for it."""
    if isinstance(moved, Density):
        audit.skip("barycenter, the target after its move, is spread over cells and not recomputed")
        return
    if isinstance(transport, GaussianTransportResult):
        before, after = Components.of({"target": transport.source}), Components.of({"moved": moved})
        masses, starts = before.masses, np.concatenate([before.roots, before.means[:, None]], 1)
        claimed = {"masses": after.masses, "means": after.means}
        claimed["covariances"] = after.roots.swapaxes(1, 2) @ after.roots
    else:
        masses, starts = transport.source.masses, np.asarray(transport.source.points)
        claimed = {"masses": moved.masses, "points": moved.points}
    ends, used = starts.copy(), masses > 0
    steps = row.reshape(used.sum(), -1) / np.sqrt(masses[used, None])
    ends[used] += steps.reshape(ends[used].shape)
    found = {"masses": masses, "points": ends}
    if ends.ndim == 3:
        found |= {"means": ends[:, -1], "covariances": ends[:, :-1].swapaxes(1, 2) @ ends[:, :-1]}
    for name, own in claimed.items():
        rounding = 1e-9 * np.abs(found[name]).max() + audit.noise**0.5
        audit.same_numbers(f"barycenter.{name}", own, found[name], rounding)


def _occupied(item: Any) -> Measure:
    """The atoms with mass, of total 1; on a line, in order."""
    cloud: Any = item.to_measure() if isinstance(item, Density) else item
    atoms = np.flatnonzero(cloud.masses)
    atoms = atoms[np.argsort(cloud.points[atoms, 0])] if cloud.points.shape[1] == 1 else atoms
    return Measure(cloud.points[atoms], cloud.masses[atoms] / cloud.masses[atoms].sum())


def _row(result: Any) -> Floats:
    """Each part's mean step, times the root of its mass."""
    if isinstance(result, GaussianTransportResult):
        both = Components.of({"source": result.source, "target": result.target})
        sums = np.zeros((both.counts[0], both.means.shape[1] + 1, both.means.shape[1]))
        rows, columns, flows = result._ends
        for i, j, flow, partner in zip(rows, columns, flows, result._maps[1].partners, strict=True):
            sums[i] += flow * np.r_[partner - both.roots[i], [both.means[j] - both.means[i]]]
        masses = both.masses[both.places(0)]
    elif isinstance(result, TransportResult):
        entries, masses = result.plan.tocoo(), result.source.masses  # type: ignore[union-attr]
        x, y = np.asarray(result.source.points), np.asarray(result.target.points)
        sums = np.zeros(x.shape)
        np.add.at(sums, entries.row, entries.data[:, None] * (y[entries.col] - x[entries.row]))
    else:
        cells = result.source.to_measure().of_total_one()
        masses = cells.masses
        sums = masses[:, None] * (result.map.points.reshape(cells.points.shape) - cells.points)
    return np.ravel(sums.reshape(len(masses), -1)[masses > 0] / np.sqrt(masses[masses > 0, None]))
