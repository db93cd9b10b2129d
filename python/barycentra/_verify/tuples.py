"""Checks of the exact barycenter and the hub, whose proofs speak of every tuple of points."""

import itertools
import math

import numpy as np

from .._data.measures import Measure
from .._math.arrays import Floats
from .._results import ExactBarycenterResult, HubResult
from .report import EPSILON, Audit, total
from .transports import is_monotone, missed_worth

_MOST_ENUMERATED = 2e7  # tuples times sets
_MOST_WORK = 2e9  # of the search over boxes
_BLOCK = 2**21


def _variances(picked: Floats, weights: Floats) -> Floats:
    """For points of shape (tuples, sets, axes)."""
    steps = picked - picked[:, weights.argmax(), None]
    return np.asarray(np.square(steps - (weights @ steps)[:, None]).sum(2) @ weights)


def _cheapest_tuple(
    clouds: list[Floats], weights: Floats, prices: list[Floats], goal: float
) -> float | None:
    """The least cost of a tuple, or a number on its side of `goal`; None if out of reach."""
    if (floor := total(*(part.min() for part in prices))) >= goal:
        return floor
    sizes = [len(cloud) for cloud in clouds]
    count = math.prod(sizes)
    if count * len(sizes) > _MOST_ENUMERATED and len(sizes) > 2:
        return _by_boxes(clouds, weights, prices, goal) if clouds[0].shape[1] <= 5 else None
    least, step = math.inf, _BLOCK // (len(sizes) * clouds[0].shape[1]) + 1
    for start in range(0, count, step):
        numbers, picks = np.arange(start, min(start + step, count)), []
        for size in sizes:
            numbers, at = np.divmod(numbers, size)
            picks.append(at)
        points = np.stack([cloud[at] for cloud, at in zip(clouds, picks, strict=True)], 1)
        charges = np.sum([part[at] for part, at in zip(prices, picks, strict=True)], 0)
        least = min(least, float((_variances(points, weights) + charges).min()))
    return least


def _by_boxes(
    clouds: list[Floats], weights: Floats, prices: list[Floats], goal: float
) -> float | None:
    """A tuple costs the least over y of sum(w |x - y|^2 + price). On a box that is no less than its
    least value at a corner, minus the squared distance from the centre to the corners."""
    low, high = (weights @ [end(cloud, 0) for cloud in clouds] for end in (np.min, np.max))
    signs = np.array(list(itertools.product((-1, 1), repeat=len(low))))
    centres, radius, work = (low + high)[None] / 2, (high - low) / 2 * (1 + 1e-12), 0
    while len(centres):
        work += len(centres) * len(signs) * sum(map(len, clouds))
        if work > _MOST_WORK or not radius.max() > 1e-40:
            return None
        bounds = []
        for part in np.array_split(
            centres, len(centres) * len(signs) * max(map(len, clouds)) // _BLOCK + 1
        ):
            corners, middle = np.zeros((len(part), len(signs))), np.zeros(len(part))
            for cloud, weight, price in zip(clouds, weights, prices, strict=True):
                steps = cloud - part[:, None]
                values = weight * np.square(steps).sum(2) + price
                middle += values.min(1)
                corners += (values[..., None] - 2 * weight * steps @ (signs * radius).T).min(1)
            if middle.min(initial=np.inf) < goal:
                return float(middle.min())
            bounds.append(corners.min(1) - 1e-14 * radius @ radius)
        centres = centres[np.concatenate(bounds) < goal]
        step = np.eye(len(low))[radius.argmax()] * radius / 2
        centres, radius = np.concatenate([centres - step, centres + step]), radius - step
    return goal


def _blur(picked: Floats, weights: Floats, flows: Floats) -> float:
    """How far rounding moves the mean of a tuple."""
    return 16 * EPSILON * math.sqrt(flows @ np.square(picked[:, weights > 0]).sum(2).max(1))


def _check_costs(
    audit: Audit, claimed: Floats, picked: Floats, weights: Floats, flows: Floats
) -> None:
    steps = picked - picked[:, weights.argmax(), None]
    costs = flows @ np.square(steps - (weights @ steps)[:, None]).sum(2)
    blur = _blur(picked, weights, flows)
    audit.same_numbers("costs", claimed, costs, blur * (blur + 2 * np.sqrt(costs)))


def _check_tuples_in_use(
    audit: Audit, result: ExactBarycenterResult, picked: Floats, weights: Floats
) -> None:
    """The potentials themselves are the proof: the plan's tuples cost about their sums."""
    terms = np.array([own[at] for own, at in zip(result.potentials, result.indices.T, strict=True)])
    flows, reach = result.barycenter.masses, np.abs(terms).max()
    off = float(flows @ np.abs(_variances(picked, weights) - terms.sum(0)))
    allowed = 4 * max(audit.tol, result.gap or 0) * result.value + 1e-9 * reach
    # On a line they are sums of the costs between neighbours, however far apart those are.
    extent = float(np.linalg.norm(np.ptp(picked[:, weights > 0], (0, 1))))
    allowed += (16 * EPSILON * extent + _blur(picked, weights, flows)) * extent
    audit.require(off <= allowed, f"the potentials miss the tuples' costs by {off:.3g}")


def check_exact(
    audit: Audit,
    result: ExactBarycenterResult,
    inputs: list[Measure],
    clouds: list[Floats],
    weights: Floats,
) -> None:
    flows, masses = result.barycenter.masses, [m.masses / m.masses.sum() for m in inputs]
    shapes = [np.shape(own) for own in result.potentials]
    if not audit.require(shapes == [a.shape for a in masses], "the potentials are for other atoms"):
        return
    sums: list[Floats] = [
        np.bincount(at, flows, len(a)).astype(float)
        for at, a in zip(result.indices.T, masses, strict=True)
    ]
    for t, atoms in enumerate(masses):
        audit.priced_marginal(
            f"the tuples' shares of inputs[{t}]", sums[t], atoms, result.potentials[t]
        )
    picked = np.stack([cloud[at] for cloud, at in zip(clouds, result.indices.T, strict=True)], 1)
    counted = np.flatnonzero(weights)
    audit.require(
        np.asarray(result.barycenter.points).shape == picked[:, 0].shape,
        "the barycenter's points are for other tuples",
    )
    misplaced = np.abs(weights @ picked - result.barycenter.points).max(1) > 1e-12 * np.abs(
        picked[:, counted]
    ).max((1, 2))
    audit.require(
        not misplaced.any(),
        f"point {misplaced.argmax()} of the barycenter is not the mean of its tuple",
    )
    value = audit.found.upper_bound = total(flows * _variances(picked, weights))
    if picked.shape[2] == 1:  # on a line the value is that of the stored points, which are rounded
        audit.noise = _blur(picked, weights, flows) ** 2
    audit.same("value", result.value, value)
    audit.require_proof_to_converge()
    _check_costs(audit, result.costs, picked, weights, flows)
    gain = total(*(masses[t] * result.potentials[t] for t in counted))
    audit.require(
        not any(result.potentials[t].any() for t in np.flatnonzero(weights == 0)),
        "an input of weight 0 has potentials",
    )
    if result.converged:
        _check_tuples_in_use(audit, result, picked, weights)
    varying = np.flatnonzero(np.ptp(picked[:, counted], (0, 1)))
    if len(varying) == 0 or (len(varying) == 1 and is_monotone(picked[:, counted, varying[0]])):
        missed = (
            missed_worth(sums[t], masses[t], clouds[t][:, axis], result.potentials[t])
            for t, axis in itertools.product(counted.tolist(), varying.tolist())
        )
        audit.found.lower_bound = max(value - math.fsum(missed), 0.0)
        return
    goal = (result.lower_bound or 0.0) - gain - audit.slack(value) / 2
    least = _cheapest_tuple(
        [clouds[t][masses[t] > 0] for t in counted],
        weights[counted],
        [-result.potentials[t][masses[t] > 0] for t in counted],
        goal,
    )
    if least is None:
        audit.cannot_prove_bound(
            "there are too many tuples to confirm that none costs less than its potentials"
        )
    audit.found.lower_bound = None if least is None else max(gain + least, 0.0)


def check_hub(
    audit: Audit, result: HubResult, clouds: list[Floats], weights: Floats, prices: list[Floats]
) -> None:
    picked = np.array([cloud[at] for cloud, at in zip(clouds, result.indices, strict=True)])
    charges = np.array([part[at] for part, at in zip(prices, result.indices, strict=True)])
    value = audit.found.upper_bound = total(_variances(picked[None], weights), charges)
    audit.noise = 2e-13 * float(np.abs(charges).sum())
    audit.same("value", result.value, value)
    _check_costs(audit, result.costs, picked[None], weights, np.ones(1))
    in_place = result.hub.shape == picked[0].shape and (
        np.abs(weights @ picked - result.hub).max() <= 1e-12 * np.abs(picked[weights > 0]).max()
    )
    audit.require(in_place, "hub is not the weighted mean of the picks")
    counted = np.flatnonzero(weights)
    apart = sum(float(prices[t].min()) for t in np.flatnonzero(weights == 0))
    goal = (result.lower_bound or 0.0) - apart - audit.slack(value) / 2
    least = _cheapest_tuple(
        [clouds[t] for t in counted], weights[counted], [prices[t] for t in counted], goal
    )
    if least is None:
        audit.cannot_prove_bound("the lower bound comes from a search that is too large to repeat")
    audit.found.lower_bound = None if least is None else apart + least
