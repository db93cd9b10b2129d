"""Checks of unbalanced results: the conditions of optimality, from the plans and potentials."""

import math

import numpy as np

from .._arrays import Floats
from .._cost import GibbsPlan, Matrix
from .._results import UnbalancedBarycenterResult, UnbalancedTransportResult
from .pairs import Pairs, gibbs_sums, plan_cost
from .report import Audit, total


def check_unbalanced_transport(
    audit: Audit, result: UnbalancedTransportResult, a: Floats, b: Floats, pairs: Pairs
) -> None:
    plan = result._plan if isinstance(result._plan, GibbsPlan) else result.plan
    sent, value, objective = _check_plan(audit, "the plan", plan, result._duals, (a, b), pairs)
    _same(audit, "value", result.value, value, 0.0)
    _same(audit, "transported", result.transported, float(sent.sum()), 0.0)
    _same(audit, "objective", result.objective, objective, value + result.reg * sent.sum())
    audit.found.unchecked.append("a regularised answer has no bounds")


def check_unbalanced_average(
    audit: Audit,
    result: UnbalancedBarycenterResult,
    center: Floats,
    masses: list[Floats],
    costs: list[Pairs],
    weights: Floats,
) -> None:
    checked = [
        _check_plan(audit, f"plans[{t}]", plan, result.potentials[t], (center, masses[t]), costs[t])
        for t, plan in enumerate(result.plans or [])
    ]
    sent, value, objective = (weights @ np.array(parts) for parts in zip(*checked, strict=True))
    if result.converged:
        audit.marginal("the plans' mean rows", sent, center, share=audit.tol)
    _same(audit, "value", result.value, value, 0.0)
    _same(audit, "objective", result.objective, objective, value + result.reg * sent.sum())
    audit.found.unchecked.append("a regularised answer has no bounds")


def _same(audit: Audit, name: str, claimed: float, recomputed: float, size: float) -> None:
    audit.same(name, claimed, recomputed, audit.tol * max(abs(recomputed), abs(size)) + 1e-250)


def _check_plan(
    audit: Audit,
    name: str,
    plan: Matrix | GibbsPlan,
    potentials: tuple[Floats, Floats],
    masses: tuple[Floats, Floats],
    pairs: Pairs,
) -> tuple[Floats, float, float]:
    """Returns the plan's row sums, its cost and its objective."""
    from scipy.special import kl_div

    result = audit.result
    assert isinstance(result, UnbalancedTransportResult | UnbalancedBarycenterResult)
    *sums, value = gibbs_sums(GibbsPlan("", 0, result.reg, *potentials), pairs)
    moved = max(
        float(sums[0].sum()), result.transported, 1e-90 * max(masses[0].sum(), masses[1].sum())
    )
    if not isinstance(plan, GibbsPlan):
        value = plan_cost(audit, name, plan, pairs)[0]
        off = sum(np.abs(plan.sum(1 - axis) - sums[axis]).sum() for axis in (0, 1))
        audit.require(off <= audit.tol * moved, f"{name} is not that of its potentials")
    terms = [-result.reg * float(sums[0].sum())]
    reached = _reached(pairs, masses)
    for side, own, given, got, price, has_partner in zip(
        ("rows", "columns"), potentials, masses, sums, result.relaxation, reached, strict=True
    ):
        live = (own > -np.inf) & (given > 0)
        wanted = np.where(has_partner, given, 0.0)
        wanted[live] = np.exp(np.minimum(np.log(given[live]) - own[live] / price, 700))
        errors = np.abs(got - wanted)
        at = int(errors.argmax())
        failure = f"{name}'s {side}: atom {at} moves {got[at]:.12g}, and should {wanted[at]:.12g}"
        audit.require(not result.converged or errors.sum() <= audit.tol * moved, failure)
        terms.append(total(got[live] * own[live]))
        if price < math.inf:
            terms.append(price * total(kl_div(np.where(live, got, 0), given)))
    return sums[0], value, math.fsum(terms)


def _reached(pairs: Pairs, masses: tuple[Floats, Floats]) -> list[Floats]:
    """Per side, the number of each atom's allowed partners with mass."""
    a, b = masses
    counts = [np.zeros(len(a)), np.zeros(len(b))]
    for rows, columns, _ in pairs.blocks((len(a), len(b)), lenient=True):
        counts[0] += np.bincount(rows, b[columns] > 0, len(a))
        counts[1] += np.bincount(columns, a[rows] > 0, len(b))
    return counts
