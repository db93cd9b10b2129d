"""Checks of lower bounds that hold for every support."""

from collections.abc import Sequence
from typing import cast

import numpy as np

from .._costs.public import Cost
from .._data.measures import Measure, masses_of
from .._math.arrays import Floats
from .._results import BarycenterResult, GlobalProof
from .formulas import formula_of
from .pairs import Pairs, feasible_side
from .report import Audit, total
from .transports import is_monotone, missed_worth

_BLOCK = 2**21


def global_bound(
    audit: Audit,
    result: BarycenterResult,
    proof: GlobalProof,
    clouds: list[Floats],
    masses: list[Floats],
    cost: Cost,
) -> float:
    """On the barycenter with the result's weights."""
    weights = result.weights
    if proof.pairs is None and proof.stretches is None:
        return _on_a_line(audit, result, clouds, masses, cost)
    if not audit.require(cost == Cost(), "the lower bound is for squared Euclidean cost"):
        return 0.0
    if proof.stretches is not None:
        return _by_moments(audit, proof.stretches, weights, clouds, masses)
    terms = {}
    for s, t, u, v in proof.pairs or []:
        pairs = Pairs(cost, clouds[s], clouds[t])
        u = feasible_side(
            audit, f"the potential between inputs {s} and {t}", u, v, pairs, onto_rows=True
        )
        terms[frozenset((s, t))] = (
            weights[s] * weights[t] * max(total(masses[s] * u, masses[t] * v), 0)
        )
    return total(0.0, *terms.values())


def missed_by_plans(
    result: BarycenterResult,
    support: Floats | None,
    clouds: Sequence[Floats | None],
    masses: list[Floats],
) -> float:
    """On a line, the worth of the mass that they miss on either side."""
    center, worth = masses_of(result.barycenter).ravel(), 0.0
    for t in np.flatnonzero(result.weights).tolist():
        plan, (f, g) = result.plans[t], result.potentials[t]
        rows = missed_worth(np.asarray(plan.sum(1)), center, support, f)
        columns = missed_worth(np.asarray(plan.sum(0)), masses[t], clouds[t], g)
        worth += result.weights[t] * (rows + columns)
    return worth


def _by_moments(
    audit: Audit, stretches: Floats, weights: Floats, clouds: list[Floats], masses: list[Floats]
) -> float:
    """|x - z|^2 >= x' (I - A^-1) x + z' (I - A) z for centred x and z."""
    steps = [cloud - clouds[0][masses[0].argmax()] for cloud in clouds]
    means = np.array(
        [[total(a * axis) for axis in x.T] for a, x in zip(masses, steps, strict=True)]
    )
    bound = float(weights @ np.square(means - weights @ means).sum(1))
    if stretches.size == 0:
        return bound
    values, axes = np.linalg.eigh(stretches)
    average = np.tensordot(weights, stretches, 1) - np.eye(means.shape[1])
    sound = (
        values.min() > 0
        and np.abs(average).max() < 1e-12
        and np.array_equal(stretches, stretches.swapaxes(1, 2))
    )
    if not audit.require(sound, "the proof's matrices are not positive definite with mean I"):
        return 0.0
    for t, (a, x) in enumerate(zip(masses, steps, strict=True)):
        bound += weights[t] * total(a * (np.square((x - means[t]) @ axes[t]) @ (1 - 1 / values[t])))
    return bound


def _on_a_line(
    audit: Audit, result: BarycenterResult, clouds: list[Floats], masses: list[Floats], cost: Cost
) -> float:
    """Tuples that keep the order are optimal, and each costs at least what its best point does."""
    counted = np.flatnonzero(result.weights)
    plans = [result.plans[t] for t in counted]
    whole = all((np.diff(plan.indptr) == 1).all() for plan in plans)
    if not audit.require(
        whole and formula_of(cost).is_convex and clouds[0].shape[1] == 1,
        "the plans do not pair each point with one atom of each input",
    ):
        return 0.0
    tuples = np.column_stack(
        [clouds[t][plan.indices, 0] for t, plan in zip(counted, plans, strict=True)]
    )
    audit.require(is_monotone(tuples), "the plans do not keep the order")
    blocks = np.array_split(tuples, tuples.size // _BLOCK + 1)
    least = np.concatenate(
        [_least_costs(block, result.weights[counted], cost.power) for block in blocks]
    )
    missed = missed_by_plans(result, cast(Measure, result.barycenter).points, clouds, masses)
    return max(total(plans[0].data * least) - missed, 0.0)


def _least_costs(tuples: Floats, weights: Floats, power: float) -> Floats:
    x = tuples - tuples[:, weights.argmax(), None]
    low = high = x @ weights
    if power != 2:
        low, high = x.min(1), x.max(1)
        for _ in range(110):
            middle = (low + high) / 2
            steps = middle[:, None] - x
            rising = (np.sign(steps) * np.abs(steps) ** (power - 1)) @ weights > 0
            low, high = np.where(rising, low, middle), np.where(rising, middle, high)
    return np.asarray(np.minimum(*(np.abs(z[:, None] - x) ** power @ weights for z in (low, high))))
