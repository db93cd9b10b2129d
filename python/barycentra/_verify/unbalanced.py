"""Checks of unbalanced results: the conditions of optimality, from the plans and potentials."""

import math

import numpy as np

from .._costs.gibbs import GibbsPlan
from .._costs.matrices import Matrix
from .._math.arrays import Floats
from .._results import UnbalancedBarycenterResult, UnbalancedTransportResult
from .gibbs import AnyPairs, Sides, Sums, add_up, plans_of, product, same_to_rounding
from .report import Audit, total

_NO_MASS = 1e-90  # of the inputs: with less in motion, errors are measured against this much


def check_unbalanced_transport(
    audit: Audit, result: UnbalancedTransportResult, a: Floats, b: Floats, pairs: AnyPairs
) -> None:
    held, (f, g) = result._plan, result._duals
    plan = None if isinstance(held, GibbsPlan) else result.plan
    sums, objective = _check_plan(audit, "the plan", plan, (f, g), (a, b), pairs)
    moved = float(sums.sent.sum())
    if isinstance(held, GibbsPlan):
        for name, own, dual in (("f", held.f, f), ("g", held.g, g)):
            _same_up_to_a_shift(audit, name, own, dual, result.reg)
        level = product(sums.sent, held.f - f) + product(sums.received, held.g - g)
        audit.require(
            held.reg == result.reg and abs(level) / result.reg <= 1e-9 * moved + sums.blur,
            "the plan is not that of its potentials",
        )
    same_to_rounding(audit, "value", result.value, sums.cost, sums)
    same_to_rounding(audit, "transported", result.transported, moved, sums._replace(size=0))
    _same_objective(audit, result.objective, objective, sums.size)
    for name, claimed, got in (
        ("sent", result.sent, sums.sent),
        ("received", result.received, sums.received),
    ):
        audit.same_numbers(name, claimed, got, 1e-9 * moved + sums.blur)
    for side, (claimed, dual, masses, price) in enumerate(
        zip(result.potentials, (f, g), (a, b), result.relaxation, strict=True)
    ):
        # The slope of price * KL; an atom that moves nothing pays the whole price.
        slopes = dual if price == math.inf else -price * np.expm1(np.minimum(-dual / price, 200))
        idle = 0.0 if price == math.inf else price * (masses > 0)
        audit.same_numbers(f"potentials[{side}]", claimed, np.where(dual > -np.inf, slopes, idle))


def _same_up_to_a_shift(audit: Audit, name: str, own: Floats, dual: Floats, reg: float) -> None:
    live = dual > -np.inf
    rounding = 1e-12 * np.abs(np.r_[own[live], dual[live]]).max(initial=0) + 1e-9 * reg
    shift = float(np.median((own - dual)[live])) if live.any() else 0.0
    audit.same_numbers(f"the plan's {name}", own, dual + shift, rounding)


def check_unbalanced_average(
    audit: Audit, result: UnbalancedBarycenterResult, sides: Sides
) -> None:
    (center, masses, costs, _), weights, plans = sides, result.weights, plans_of(result)
    sent, objective, size, blur = np.zeros(len(center)), 0.0, 0.0, 0.0
    for t, (plan, (f, g), b) in enumerate(zip(plans, result.potentials, masses, strict=True)):
        sums, own = _check_plan(
            audit, f"plans[{t}]", plan, (f.ravel(), g.ravel()), (center, b), costs[t]
        )
        same_to_rounding(audit, f"costs[{t}]", result.costs[t], sums.cost, sums)
        rounding = 1e-9 * float(sums.sent.sum()) + sums.blur
        audit.same_numbers(f"received[{t}]", result.received[t].ravel(), sums.received, rounding)
        sent += weights[t] * sums.sent
        objective, size = objective + weights[t] * own, size + weights[t] * sums.size
        blur += weights[t] * sums.blur
    if result.converged:
        least = _NO_MASS * max(float(b.sum()) for b in masses)
        share = audit.residual + (blur + audit.residual * least) / max(float(center.sum()), 1e-300)
        audit.marginal("the plans' mean rows", sent, center, share=share)
        _check_idle_points(audit, result, sides)
    audit.same("value", result.value, product(weights, result.costs), 1e-12 * size)
    audit.same("transported", result.transported, float(center.sum()))
    _same_objective(audit, result.objective, objective, size)


def _check_idle_points(audit: Audit, result: UnbalancedBarycenterResult, sides: Sides) -> None:
    """A point that the inputs reach has a finite potential, however little mass it has."""
    inputs = zip(sides.costs, sides.masses, strict=True)
    reached = [pairs.partnered(sides.center >= 0, b > 0)[0] for pairs, b in inputs]
    usable = np.all(reached, 0) if result.relaxation[0] == math.inf else np.any(reached, 0)
    idle = np.all([f.ravel() == -np.inf for f, _ in result.potentials], 0)
    audit.require(
        not (usable & idle).any(),
        f"point {(usable & idle).argmax()} could carry mass, and is left out",
    )


def _same_objective(audit: Audit, claimed: float, recomputed: float, size: float) -> None:
    audit.same("objective", claimed, recomputed, 1e-6 * max(abs(recomputed), size) + 1e-250)


def _check_plan(
    audit: Audit,
    name: str,
    plan: Matrix | None,
    potentials: tuple[Floats, Floats],
    masses: tuple[Floats, Floats],
    pairs: AnyPairs,
) -> tuple[Sums, float]:
    """Returns the plan's sums and its objective."""
    from scipy.special import kl_div

    result = audit.result
    assert isinstance(result, UnbalancedTransportResult | UnbalancedBarycenterResult)
    least = max(result.transported, _NO_MASS * max(masses[0].sum(), masses[1].sum()))
    sums = add_up(audit, name, plan, potentials, result.reg, pairs, least)
    allowed = audit.residual * max(float(sums.sent.sum()), least) + sums.blur
    terms = [sums.cost, result.reg * sums.entropy]
    partnered = pairs.partnered(masses[0] > 0, masses[1] > 0)
    for side, own, given, got, price, has_partner in zip(
        ("rows", "columns"), potentials, masses, sums[:2], result.relaxation, partnered, strict=True
    ):
        live = (own > -np.inf) & (given > 0)
        wanted = np.where(has_partner | (price == math.inf), given, 0.0)
        wanted[live] = np.exp(np.minimum(np.log(given[live]) - own[live] / price, 700))
        errors = np.abs(got - wanted)
        at = int(errors.argmax())
        failure = f"{name}'s {side}: atom {at} moves {got[at]:.12g}, and should {wanted[at]:.12g}"
        audit.require(not result.converged or errors.sum() <= allowed, failure)
        if price < math.inf:
            terms.append(price * total(kl_div(np.where(live, got, 0), given)))
    if not result.converged:
        audit.skip("the run stopped short, so its marginals need not be optimal for these masses")
    return sums, float(np.sum(terms))
