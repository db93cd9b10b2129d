"""Checks of averages on a support that hold plans and bounds."""

import math
from collections.abc import Sequence

import numpy as np
from scipy import sparse

from .._costs.matrices import Matrix
from .._data.measures import masses_of
from .._math.arrays import Floats
from .._results import BarycenterResult, SupervisedBarycenterResult
from .amounts import blocked, check_price, has_bounds_on_what_moved, least_cost
from .pairs import Pairs, feasible_side, plan_cost
from .report import Audit, total
from .supports import missed_by_plans


def _input_costs(
    audit: Audit, result: BarycenterResult | SupervisedBarycenterResult, costs: list[Pairs]
) -> tuple[Floats, Floats]:
    """Each plan's cost, and its rounding level. An infinite cost stands for no plan."""
    center = masses_of(result.barycenter).ravel()
    values, levels = np.full((2, len(costs)), [[math.inf], [0.0]])
    for t, (plan, pairs) in enumerate(zip(result.plans or [], costs, strict=True)):
        if result.costs[t] < math.inf:
            values[t], levels[t] = plan_cost(audit, f"plans[{t}]", plan, pairs)
            audit.same(f"costs[{t}]", result.costs[t], values[t], levels[t])
            audit.marginal(f"the rows of plans[{t}]", np.asarray(plan.sum(1)), center)
    return values, levels


def check_average(
    audit: Audit,
    result: BarycenterResult,
    masses: list[Floats],
    costs: list[Pairs],
    shares: Floats,
    proven: float | None,
) -> None:
    """`shares` has a row per group, with the weights of the inputs in it. `proven` is a lower bound
    for the result's weights, if its potentials are not the proof."""
    center = masses_of(result.barycenter).ravel()
    values, levels = _input_costs(audit, result, costs)
    audit.noise = float((shares @ levels).max())
    for t, plan in enumerate(result.plans or []):
        if values[t] < math.inf:
            name, prices = f"the columns of plans[{t}]", result.weights[t] * result.potentials[t][1]
            stranded = 0.0 if costs[t].is_distance else 2e-10
            audit.priced_marginal(name, np.asarray(plan.sum(0)), masses[t], prices, stranded)
    value = max(float(row[row > 0] @ values[row > 0]) for row in shares)
    audit.same("value", result.value, value)
    if result.upper_bound is not None:
        audit.same("upper_bound", result.upper_bound, value)
        audit.found.upper_bound = value
    terms, level = [], np.zeros(len(center))
    for t, (f, g) in enumerate(result.potentials):
        g = feasible_side(audit, f"potentials[{t}][1]", g, f, costs[t], onto_rows=False)
        terms.append(result.weights[t] * masses[t] * g)
        level += result.weights[t] * f
    if result.converged:
        # Whatever else proves the bound, the potentials are those of the plans.
        counted = np.flatnonzero(result.weights)
        reach = max(np.abs(side).max() for t in counted for side in result.potentials[t])
        is_free = result.lower_bound is None or proven is not None
        gain = total(*terms, center * level if is_free else level.min())
        if is_free:  # no bound depends on them, so they may have stalled at 1e-7 of the costs
            first = np.array(center.argmax())
            reach += 1e3 * max(costs[t].at(first, np.flatnonzero(masses[t])).max() for t in counted)
        paid = float(result.weights[counted] @ values[counted])
        audit.require(
            paid - gain <= max(audit.tol, 1e-5) * abs(value) + 1e-10 * reach + audit.noise,
            f"the plans cost {paid:.12g}, and their potentials show only {gain:.12g}",
        )
    if result.lower_bound is None:
        audit.skip("this method has no lower bound, so the answer may be a local optimum")
        return
    audit.found.lower_bound = max(total(*terms, float(level.min())), costs[0].floor)
    if proven is not None:
        audit.found.lower_bound = proven
    elif costs[0].on_a_line and _takes_the_best_points(result.plans or [], costs, result.weights):
        missed = missed_by_plans(result, costs[0].x, [pairs.y for pairs in costs], masses)
        audit.found.lower_bound = max(
            audit.found.lower_bound, float(result.weights @ values) - missed
        )


def _takes_the_best_points(plans: Sequence[Matrix], costs: list[Pairs], weights: Floats) -> bool:
    """Plans on a line are optimal if they keep the order, and neither the first quantiles that a
    support point serves prefer the point before it, nor the last ones the point after it."""
    places, rank = np.unique(np.asarray(costs[0].x)[:, 0], return_inverse=True)
    some_row = np.empty(len(places), np.intp)
    some_row[rank] = np.arange(len(rank))
    sums = np.zeros((2, 2, len(places)))  # first and last quantiles; at the point and beside it
    for t in np.flatnonzero(weights).tolist():
        entries, y = sparse.coo_array(plans[t]), np.asarray(costs[t].y)[:, 0]
        order = np.lexsort((y[entries.col], rank[entries.row]))
        at, atoms = rank[entries.row[order]], entries.col[order]
        if (np.diff(y[atoms]) < 0).any():
            return False
        used, firsts, counts = np.unique(at, return_index=True, return_counts=True)
        for end, (entry, step) in enumerate(((firsts, -1), (firsts + counts - 1, 1))):
            for k, point in enumerate((used, (used + step).clip(0, len(places) - 1))):
                sums[end, k, used] += weights[t] * costs[t].at(some_row[point], atoms[entry])
    return bool((sums[:, 0] <= sums[:, 1] * (1 + 1e-12)).all())


def check_supervised_average(
    audit: Audit, result: SupervisedBarycenterResult, masses: list[Floats], costs: list[Pairs]
) -> list[Floats]:
    """Returns the plans' column sums."""
    audit.require_proof_to_converge()
    center, weights = masses_of(result.barycenter).ravel(), result.weights
    values, levels = _input_costs(audit, result, costs)
    received = [np.asarray(plan.sum(0)) for plan in result.plans or []]
    for t, (got, b) in enumerate(zip(received, masses, strict=True)):
        audit.marginal(f"the columns of plans[{t}]", got, b, at_most=True)
    value = float(weights @ values)
    moved = float(center.sum())
    audit.noise = float(weights @ levels)
    audit.same("value", result.value, value)
    fine = result.penalty * float(sum(part.sum() for part in result.blocked))
    audit.same("objective", result.objective, value + fine, 1e-10 * abs(fine))
    if not has_bounds_on_what_moved(audit, value):
        return received
    kept = [blocked(b, got) for b, got in zip(masses, received, strict=True)]

    def transforms(duals: list[Floats], lenient: bool = False) -> Floats:
        inputs = zip(costs, weights, duals, masses, strict=True)
        return np.array(
            [pairs.transform(len(center), w, g, b, lenient) for pairs, w, g, b in inputs]
        )

    priced = [np.where(np.isfinite(g), g, result.penalty) for _, g in result.potentials]
    duals = result._duals or priced
    terms = [
        (b - left) * g + left * (g - g.max())
        for b, left, g in zip(masses, kept, duals, strict=True)
    ]
    bound = total(*terms, moved and moved * transforms(duals).sum(0).min())
    most = min(b.sum() for b in masses)
    audit.found.lower_bound = max(
        bound, most * least_cost(costs, [(len(center), len(b)) for b in masses])
    )
    if result.status == "optimal":
        allowed = transforms(priced)
        # The solver may count any of the pairs that only rounding puts beyond the cutoff.
        widest = allowed if costs[0].cutoff is None else transforms(priced, True)
        for t, ((f, _), g) in enumerate(zip(result.potentials, priced, strict=True)):
            is_reached = (np.where(f > -np.inf, widest, allowed) < np.inf).all(0)
            own = np.where(is_reached, np.clip(f, widest[t], allowed[t]), -np.inf)
            audit.same_numbers(f"potentials[{t}][0]", f, own, 1e-12 * np.abs(g).max())
        level, sides = most * min(allowed.sum(0).min(), 0), list(zip(masses, priced, strict=True))
        check_price(audit, result.penalty, value, sides, sum(map(np.sum, kept)), level)
    return received
