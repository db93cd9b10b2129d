"""Checks of plans between a source and a target that have bounds."""

import math

import numpy as np
from scipy import sparse

from .._data.measures import Measure
from .._math.arrays import Floats
from .._results import SupervisedTransportResult, TransportResult
from .amounts import blocked, check_price, has_bounds_on_what_moved, least_cost
from .pairs import Pairs, feasible_side, plan_cost
from .report import EPSILON, Audit, total

_LIGHT = 1e-6  # of the heaviest atom; rounding at the scale of the total takes digits from less


def check_transport(
    audit: Audit, result: TransportResult, source: Measure, target: Measure, pairs: Pairs
) -> None:
    mismatch = abs(1 - float(target.masses.sum() / source.masses.sum()))
    audit.require(
        mismatch <= 1.1e-6, "the totals differ, so no plan moves the source onto the target"
    )
    audit.require_proof_to_converge()
    a, b = source.masses, target.masses * (source.masses.sum() / target.masses.sum())
    u, v = result.potentials
    value, audit.noise = plan_cost(audit, "the plan", result.plan, pairs)
    if single := bool(source._single or target._single):
        audit.zero = plan_cost(Audit(result, 0), "the plan", result.plan, pairs, 2.0**-22)[1]
    audit.found.upper_bound = value if result.value < math.inf else math.inf
    if result.value < math.inf:
        # Forbidden pairs may strand what masses in single precision, or unequal totals, explain.
        strandable = 2.0**-22 * single + 4 * min(mismatch, 1e-6)
        stranded = strandable * (not pairs.is_distance)
        sent, received = np.asarray(result.plan.sum(1)), np.asarray(result.plan.sum(0))
        audit.priced_marginal("the plan's rows", sent, a, u, stranded)
        audit.priced_marginal("the plan's columns", received, b, v, stranded)
        audit.same("value", result.value, value)
    entries = sparse.coo_array(result.plan)
    if pairs.on_a_line and is_monotone(
        np.column_stack([np.asarray(pairs.x)[entries.row], np.asarray(pairs.y)[entries.col]])
    ):
        # The order is the proof. The potentials are running sums, whose rounding adds up.
        drift = 16 * EPSILON * math.sqrt(len(u) + len(v)) * (np.abs(u).max() + np.abs(v).max())
        lowered = feasible_side(
            audit, "the source's potential", u - drift, v, pairs, onto_rows=True
        )
        audit.same("the potentials' value", total(a * lowered, b * v), value, 4 * drift * a.sum())
        missed = missed_worth(np.asarray(result.plan.sum(1)), a, pairs.x, u)
        missed += missed_worth(np.asarray(result.plan.sum(0)), b, pairs.y, v)
        audit.found.lower_bound = max(value - missed, 0.0)
        return
    u = feasible_side(audit, "the source's potential", u, v, pairs, onto_rows=True)
    audit.found.lower_bound = max(total(a * u, b * v), pairs.floor)


def is_monotone(tuples: Floats) -> bool:
    """On a line, with a convex cost, a plan that keeps the order is optimal."""
    return bool((np.diff(tuples[np.lexsort(tuples.T)], axis=0) >= 0).all())


def missed_worth(sums: Floats, masses: Floats, points: Floats | None, potentials: Floats) -> float:
    """The order proves a plan only for the masses that it moves. What it misses of a light atom is
    made up at a heavy neighbour, which changes the optimum by the difference of their
    potentials."""
    is_heavy = masses >= _LIGHT * masses.max()
    missed = np.where(is_heavy, 0, np.abs(sums - masses) - 16 * EPSILON * masses)
    if len(light := np.flatnonzero(missed > 0)) == 0:
        return 0.0
    places = np.ravel(np.asarray(points))
    heavy = np.flatnonzero(is_heavy)[np.argsort(places[is_heavy])]
    after = places[heavy].searchsorted(places[light])
    prices = [
        np.abs(potentials[light] - potentials[heavy.take(k, mode="clip")])
        for k in (after - 1, after)
    ]
    return total(missed[light] * np.minimum(*prices))


def check_partial_transport(
    audit: Audit, result: SupervisedTransportResult, a: Floats, b: Floats, pairs: Pairs
) -> tuple[Floats, Floats]:
    """Returns the plan's row and column sums."""
    audit.require_proof_to_converge()
    sent, received = np.asarray(result.plan.sum(1)), np.asarray(result.plan.sum(0))
    value, audit.noise = plan_cost(audit, "the plan", result.plan, pairs)
    audit.same("value", result.value, value)
    fine = result.penalty * float(result.blocked_source.sum() + result.blocked_target.sum())
    audit.same("objective", result.objective, value + fine, 1e-10 * abs(fine))
    if not has_bounds_on_what_moved(audit, value):
        return sent, received
    u, v = result._duals or result.potentials
    u = _among_atoms_with_mass(audit, "the source's potential", (u, v), (a, b), pairs)
    kept, missed = blocked(a, sent), blocked(b, received)
    given, taken = np.where(kept > 0, sent, a), np.where(missed > 0, received, b)
    bound = total(given * u, kept * (u - u.max()), taken * v, missed * (v - v.max()))
    audit.found.lower_bound = max(bound, sent.sum() * least_cost([pairs], [(len(a), len(b))]))
    if result.status == "optimal":
        f, g = result.potentials
        rounded = f - 16 * EPSILON * abs(result.penalty)  # they are measured from the penalty
        f = _among_atoms_with_mass(audit, "the source's potential", (rounded, g), (a, b), pairs)
        sides = [(a, f), (b, g)]
        check_price(audit, result.penalty, value, sides, kept.sum() + missed.sum(), 0.0)
    return sent, received


def _among_atoms_with_mass(
    audit: Audit,
    name: str,
    potentials: tuple[Floats, Floats],
    masses: tuple[Floats, Floats],
    pairs: Pairs,
) -> Floats:
    u, v = (np.where(side > 0, own, -np.inf) for own, side in zip(potentials, masses, strict=True))
    return np.where(
        masses[0] > 0, feasible_side(audit, name, u, v, pairs, onto_rows=True), potentials[0]
    )
