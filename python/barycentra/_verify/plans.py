"""Checks of results that hold plans between points: transport, and averages on a support."""

import math
from collections.abc import Sequence

import numpy as np
from scipy import sparse

from .._arrays import Floats
from .._cost import Cost, GibbsPlan, Matrix
from .._measures import Measure
from .._results import (
    BarycenterResult,
    EntropicBarycenterResult,
    SupervisedBarycenterResult,
    SupervisedTransportResult,
    TransportResult,
)
from .pairs import Pairs, feasible_side, gibbs_sums, plan_cost
from .report import Audit, total


def check_transport(
    audit: Audit, result: TransportResult, source: Measure, target: Measure, pairs: Pairs
) -> None:
    a, b = source.masses, target.masses * (source.masses.sum() / target.masses.sum())
    value, audit.noise = plan_cost(audit, "the plan", result.plan, pairs)
    with np.errstate(over="ignore"):
        if any((m == m.astype(np.float32)).all() for m in (a, target.masses)):
            audit.zero = plan_cost(Audit(result, 0), "the plan", result.plan, pairs, 2.0**-22)[1]
    audit.found.upper_bound = value if result.value < math.inf else math.inf
    if result.value < math.inf:
        # Forbidden pairs may strand what masses in single precision, or unequal totals, explain.
        share = (
            1e-9
            if isinstance(pairs.cost, Cost)
            else 2.0**-22 + 4 * abs(1 - target.masses.sum() / a.sum())
        )
        audit.marginal("the plan's rows", np.asarray(result.plan.sum(1)), a, share=share)
        audit.marginal("the plan's columns", np.asarray(result.plan.sum(0)), b, share=share)
        audit.same("value", result.value, value)
    if _on_a_line(pairs):
        entries = sparse.coo_array(result.plan)
        assert pairs.x is not None and pairs.y is not None
        if is_monotone(np.column_stack([pairs.x[entries.row], pairs.y[entries.col]])):
            audit.found.lower_bound = value
            return
    u, v = result.potentials
    u = feasible_side(audit, "the source's potential", u, v, pairs, onto_rows=True)
    audit.found.lower_bound = total(a * u, b * v)


def _on_a_line(pairs: Pairs) -> bool:
    convex = isinstance(pairs.cost, Cost) and pairs.cost.power >= 1
    return convex and pairs.x is not None and pairs.x.shape[1] == 1


def is_monotone(tuples: Floats) -> bool:
    """On a line, with a convex cost, a plan that keeps the order is optimal."""
    return bool((np.diff(tuples[np.lexsort(tuples.T)], axis=0) >= 0).all())


def _blocked(masses: Floats, moved: Floats) -> Floats:
    return np.where(masses - moved > 4e-15 * moved.sum(), masses - moved, 0)


def check_supervised_transport(
    audit: Audit, result: SupervisedTransportResult, source: Measure, target: Measure, pairs: Pairs
) -> None:
    a, b = source.masses, target.masses
    if isinstance(result._plan, GibbsPlan):
        sent, received, value = gibbs_sums(result._plan, pairs)
    else:
        sent, received = np.asarray(result.plan.sum(1)), np.asarray(result.plan.sum(0))
        value, audit.noise = plan_cost(audit, "the plan", result.plan, pairs)
    audit.marginal("the plan's rows", sent, a, at_most=True)
    audit.marginal("the plan's columns", received, b, at_most=True)
    audit.same("value", result.value, value)
    audit.same("transported", result.transported, float(sent.sum()))
    if not _has_bounds_on_what_moved(audit, value):
        return
    u, v = result._duals or result.potentials
    u = _among_atoms_with_mass(audit, "the source's potential", (u, v), (a, b), pairs)
    kept, missed = _blocked(a, sent), _blocked(b, received)
    given, taken = np.where(kept > 0, sent, a), np.where(missed > 0, received, b)
    bound = total(given * u, kept * (u - u.max()), taken * v, missed * (v - v.max()))
    audit.found.lower_bound = max(bound, sent.sum() * _least([pairs], [(len(a), len(b))]))
    if result.status == "optimal":
        f, g = result.potentials
        f = pairs.lowered(f, np.where(b > 0, g, -np.inf), onto_rows=True)
        _check_amount(
            audit, result.penalty, value, [(a, f), (b, g)], kept.sum() + missed.sum(), 0.0
        )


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


def _least(costs: list[Pairs], shapes: list[tuple[int, int]]) -> float:
    """Below every allowed cost, and 0."""
    given = [
        (pairs, shape)
        for pairs, shape in zip(costs, shapes, strict=True)
        if not isinstance(pairs.cost, Cost)
    ]
    return min(
        (
            float(part.min(initial=0))
            for pairs, shape in given
            for _, _, part in pairs.blocks(shape)
        ),
        default=0.0,
    )


def _has_bounds_on_what_moved(audit: Audit, value: float) -> bool:
    if audit.result.lower_bound is None:
        audit.found.unchecked.append("a regularised answer has no bounds")
    elif audit.result.upper_bound == math.inf:
        audit.found.unchecked.append("the run ended before it knew how much mass can move")
    else:
        audit.found.upper_bound = value
    return audit.found.upper_bound is not None


def _check_amount(
    audit: Audit,
    penalty: float,
    value: float,
    sides: list[tuple[Floats, Floats]],
    blocked: float,
    level: float,
) -> None:
    """No other amount of mass does better at this penalty."""
    terms = [masses * np.minimum(potentials, penalty) for masses, potentials in sides]
    objective, bound = value + penalty * blocked, total(*terms, level)
    size = abs(value) + sum(
        masses.sum() * np.abs(p[np.isfinite(p)]).max(initial=penalty) for masses, p in sides
    )
    failure = f"the penalised objective is {objective:.12g}, but only {bound:.12g} is proven"
    audit.require(objective - bound <= 1e-8 * size, failure)


def _input_costs(
    audit: Audit,
    result: BarycenterResult | EntropicBarycenterResult,
    center: Floats,
    costs: list[Pairs],
) -> tuple[Floats, Floats]:
    """Each plan's cost, and its rounding level. An infinite cost stands for no plan."""
    values, levels = np.full((2, len(costs)), [[math.inf], [0.0]])
    for t, (plan, pairs) in enumerate(zip(result.plans or [], costs, strict=True)):
        if result.costs[t] < math.inf:
            values[t], levels[t] = plan_cost(audit, f"plans[{t}]", plan, pairs)
            audit.same(f"costs[{t}]", result.costs[t], values[t], levels[t])
            audit.marginal(f"the rows of plans[{t}]", np.asarray(plan.sum(1)), center)
    return values, levels


def check_average(
    audit: Audit,
    result: BarycenterResult | EntropicBarycenterResult,
    center: Floats,
    masses: list[Floats],
    costs: list[Pairs],
    shares: Floats,
    proven: float | None,
) -> None:
    """`shares` has a row per group, with the weights of the inputs in it. `proven` is a lower bound
    for the result's weights, if its potentials are not the proof."""
    audit.require(
        center.min() >= 0 and abs(center.sum() - 1) < 1e-9,
        f"the barycenter has total {center.sum():.12g} and least mass {center.min():.3g}",
    )
    values, levels = _input_costs(audit, result, center, costs)
    for t, plan in enumerate(result.plans or []):
        if values[t] < math.inf:
            share = 1e-9 if isinstance(result, BarycenterResult) else audit.tol
            audit.marginal(
                f"the columns of plans[{t}]", np.asarray(plan.sum(0)), masses[t], share=share
            )
    audit.noise = float((shares @ levels).max())
    value = max(float(row[row > 0] @ values[row > 0]) for row in shares)
    audit.same("value", result.value, value)
    audit.found.upper_bound = None if result.upper_bound is None else value
    if result.lower_bound is None:
        audit.found.unchecked.append("this method has no lower bound")
        return
    require_mixture(audit, result.weights, shares)
    terms, level = [], np.zeros(len(center))
    for t in np.flatnonzero(result.weights).tolist():
        f, g = result.potentials[t]
        g = feasible_side(audit, f"potentials[{t}][1]", g, f, costs[t], onto_rows=False)
        terms.append(result.weights[t] * masses[t] * g)
        level += result.weights[t] * f
    floor = 0.0 if isinstance(costs[0].cost, Cost) else -math.inf
    audit.found.lower_bound = max(total(*terms, float(level.min())), floor)
    if proven is not None:
        audit.found.lower_bound = proven
    elif _on_a_line(costs[0]) and _takes_the_best_points(result.plans or [], costs, result.weights):
        audit.found.lower_bound = float(result.weights @ values)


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


def require_mixture(audit: Audit, weights: Floats, shares: Floats) -> None:
    """A proof's weights must be a mixture of the groups."""
    mixture = np.array([weights[row > 0].sum() for row in shares])
    mixed = (
        mixture.min() >= 0
        and mixture.any()
        and np.allclose(mixture / mixture.sum() @ shares, weights, 1e-9, 0)
    )
    audit.require(mixed, "the result's weights are not those of this problem")


def check_supervised_average(
    audit: Audit,
    result: SupervisedBarycenterResult,
    center: Floats,
    masses: list[Floats],
    costs: list[Pairs],
    weights: Floats,
) -> None:
    values, levels = _input_costs(audit, result, center, costs)
    received = [np.asarray(plan.sum(0)) for plan in result.plans or []]
    for t, (got, b) in enumerate(zip(received, masses, strict=True)):
        audit.marginal(
            f"the columns of plans[{t}]",
            got,
            b,
            at_most=True,
            share=1e-9 if result.gap is not None else audit.tol,
        )
    value, moved, audit.noise = (
        float(weights @ values),
        float(center.sum()),
        float(weights @ levels),
    )
    audit.same("value", result.value, value)
    audit.same("transported", result.transported, moved)
    if not _has_bounds_on_what_moved(audit, value):
        return
    blocked = [_blocked(b, got) for b, got in zip(masses, received, strict=True)]

    def least_sum(duals: list[Floats]) -> float:
        """Of the inputs' transforms, over the points that all of them reach."""
        sums = np.zeros(len(center))
        for w, pairs, g, b in zip(weights, costs, duals, masses, strict=True):
            least = np.full(len(center), np.inf)
            for rows, columns, part in pairs.blocks((len(center), len(b))):
                np.minimum.at(least, rows, np.where(b[columns] > 0, w * part - g[columns], np.inf))
            sums += least
        return float(sums.min())

    priced = [np.where(np.isfinite(g), g, result.penalty) for _, g in result.potentials]
    duals = result._duals or priced
    terms = [
        (b - left) * g + left * (g - g.max())
        for b, left, g in zip(masses, blocked, duals, strict=True)
    ]
    bound = total(*terms, moved and moved * least_sum(duals))
    most = min(b.sum() for b in masses)
    audit.found.lower_bound = max(
        bound, most * _least(costs, [(len(center), len(b)) for b in masses])
    )
    if result.status == "optimal":
        level = most * min(least_sum(priced), 0)
        _check_amount(
            audit,
            result.penalty,
            value,
            list(zip(masses, priced, strict=True)),
            sum(map(np.sum, blocked)),
            level,
        )
