"""Checks of entropic results: they have no bounds, so the conditions of optimality are checked."""

import math

import numpy as np

from .._costs.gibbs import GibbsPlan
from .._math.arrays import Floats, normalised
from .._results import (
    EntropicBarycenterResult,
    SupervisedBarycenterResult,
    SupervisedTransportResult,
)
from .gibbs import Sides, Sums, add_up, is_on_a_grid, plans_of, product, same_to_rounding
from .pairs import Pairs
from .report import Audit

_STOPPED = (
    "the run stopped short, so its plans need not be optimal, have the form that reg demands, or "
    "move the masses that are stated"
)
# The weights that stand for 0 in an entropic and in a supervised barycenter on points.
_LEAST_WEIGHT, _LEAST_SUPERVISED_WEIGHT = 1e-10, 1e-4


def _reg_of(audit: Audit, stated: float | None, gain: float, moved: float) -> float | None:
    """A result saved without its reg still shows it:  objective = gain - reg * moved."""
    result = audit.result
    assert isinstance(result, SupervisedTransportResult | EntropicBarycenterResult)
    reg = result.reg if stated is None else stated
    if reg is None and isinstance(plan := getattr(result, "_plan", None), GibbsPlan):
        reg = plan.reg
    is_gibbs = result.converged or is_on_a_grid(result)
    if reg is None and is_gibbs and moved > 0 and result.objective < math.inf:
        reg = (gain - result.objective) / moved
    if reg is None:
        audit.skip("the result does not record its reg, so only its plans are checked; pass reg")
    else:
        audit.require(reg > 0, f"reg is {reg:g}, but the result is a regularised one")
        audit.describe(f"reg {reg:g}")
    return reg if reg and reg > 0 else None


def _wrongly_kept(kept: Floats, room: Floats | float, reg: float) -> float:
    """An atom may keep mass only if its potential has no room to rise."""
    return float(np.sum(kept * np.clip(room / reg, 0, 1)))


def check_regularised_transport(
    audit: Audit,
    result: SupervisedTransportResult,
    a: Floats,
    b: Floats,
    pairs: Pairs,
    stated_reg: float | None,
) -> Sums:
    f, g = (np.where(m > 0, p, -np.inf) for m, p in zip((a, b), result.potentials, strict=True))
    kept, missed, price = result.blocked_source, result.blocked_target, result.penalty
    fine = price * float(kept.sum() + missed.sum())
    gain = product(a - kept, f) + product(b - missed, g) + fine
    reg, held = _reg_of(audit, stated_reg, gain, result.transported), result._plan
    most, is_optimal = float(min(a.sum(), b.sum())), result.converged and reg is not None
    if isinstance(held, GibbsPlan):
        sums = add_up(audit, "the plan", None, (held.f, held.g), held.reg, pairs)
        # Its own potentials differ from the result's by a shift, on each part that is connected.
        shifts = [
            np.where(m > 0, own - p, 0)
            for m, own, p in ((sums.sent, held.f, f), (sums.received, held.g, g))
        ]
        level = float(np.average(shifts[0], weights=sums.sent + 1e-300))
        off = product(sums.sent, np.abs(shifts[0] - level)) + product(
            sums.received, np.abs(shifts[1] + level)
        )
        audit.require(
            held.reg == reg
            and (not is_optimal or off / held.reg <= audit.residual * most + sums.blur),
            "the plan is not exp((f + g - cost) / reg) for its potentials",
        )
    else:
        least = 1e-9 * most if is_optimal else None
        sums = add_up(audit, "the plan", result.plan, (f, g), reg or 1.0, pairs, least)
    same_to_rounding(audit, "value", result.value, sums.cost, sums)
    if not result.converged:
        audit.skip(_STOPPED)
    if reg is None or not (result.converged or result.reg):
        audit.skip("objective depends on reg, which the result does not record")
        return sums
    objective = sums.cost + reg * sums.entropy + fine
    audit.same(
        "objective",
        result.objective,
        objective,
        audit.residual * reg * most + (1e-9 + sums.blur / most) * sums.size,
    )
    if not is_optimal:
        return sums
    rounding = 1e-12 * max(abs(price), *(np.abs(p).max() for p in result.potentials)) + 1e-9 * reg
    audit.require(
        max(p.max() for p in result.potentials) <= price + rounding,
        "a potential is above the penalty",
    )
    wrong = sum(
        _wrongly_kept((given - got).clip(0), price - rounding - own, reg)
        for given, got, own in zip((a, b), sums[:2], result.potentials, strict=True)
    )
    audit.require(
        wrong <= 2 * audit.residual * most + sums.blur,
        f"a mass of {wrong:.3g} stays behind that should move",
    )
    return sums


def check_regularised_average(
    audit: Audit, result: EntropicBarycenterResult, sides: Sides, stated_reg: float | None
) -> list[Sums]:
    """The weights are checked."""
    (center, masses, costs, _), weights, plans = sides, result.weights, plans_of(result)
    potentials = [(f.ravel(), g.ravel()) for f, g in result.potentials]
    blocked = result.blocked if isinstance(result, SupervisedBarycenterResult) else None
    fine = getattr(result, "penalty", 0.0) * float(sum(part.sum() for part in blocked or ()))
    taken = [
        b - (blocked[t] if blocked else 0) if plan is None else np.asarray(plan.sum(0))
        for t, (b, plan) in enumerate(zip(masses, plans, strict=True))
    ]
    gains = [
        product(center, f) + product(got, g) for got, (f, g) in zip(taken, potentials, strict=True)
    ]
    reg = _reg_of(audit, stated_reg, float(weights @ gains) + fine, float(center.sum()))
    if reg is None and is_on_a_grid(result):
        audit.require(False, "the result has neither plans nor a reg that gives them")
        return []
    is_optimal, found, doubts = result.converged and reg is not None, [], []
    most = min(float(b.sum()) for b in masses)
    for t, (plan, own, pairs) in enumerate(zip(plans, potentials, costs, strict=True)):
        name = f"plans[{t}]"
        sums = add_up(audit, name, plan, own, reg or 1.0, pairs, 0.0 if is_optimal else None)
        found.append(sums)
        doubts.append(1e-9 * sums.size + product(np.abs(taken[t] - sums.received), np.abs(own[1])))
        if result.costs[t] == math.inf and not result.converged:
            continue
        same_to_rounding(audit, f"costs[{t}]", result.costs[t], sums.cost, sums)
        audit.marginal(f"the rows of {name}", sums.sent, center, share=1e-9 + sums.blur / most)
    if result.converged:  # tol limits the mean over the inputs
        errors = [sums.received - b for sums, b in zip(found, masses, strict=True)]
        missed = np.array([np.abs(e if blocked is None else e.clip(0)).sum() for e in errors])
        audit.require(
            missed.sum()
            <= sum(audit.residual * b.sum() + s.blur for b, s in zip(masses, found, strict=True)),
            f"the columns of plans[{missed.argmax()}] miss their masses by {missed.max():.3g}",
        )
    audit.same(
        "value",
        result.value,
        product(weights, result.costs),
        1e-10 * product(weights, np.abs(result.costs)),
    )
    if result.value == math.inf:
        audit.same("objective", result.objective, math.inf)
    elif reg is not None:
        objective = float(weights @ [s.cost + reg * s.entropy for s in found]) + fine
        audit.same(
            "objective",
            result.objective,
            objective,
            float(weights @ doubts) + audit.residual * reg * most,
        )
    if not result.converged:
        audit.skip(_STOPPED)
    elif reg is not None:
        _check_center(audit, result, sides, reg, sum(sums.blur for sums in found))
    return found


def _check_center(
    audit: Audit, result: EntropicBarycenterResult, sides: Sides, reg: float, blur: float
) -> None:
    """At the optimum it is the weighted geometric mean G of the sums of exp((g - cost) / reg).
    Debiased it is d * G, where the support's own kernel takes d to G."""
    weights, duals = result.weights, [g.ravel() for _, g in result.potentials]
    center, masses, costs, within_support = sides
    in_all = 2 * len(masses) * audit.residual * min(float(b.sum()) for b in masses)
    allowed = in_all * min(1, 4 * weights.max()) + blur
    if isinstance(result, SupervisedBarycenterResult):
        weights = normalised(np.maximum(weights, _LEAST_SUPERVISED_WEIGHT))
        duals = _check_what_stays(audit, result, weights, masses, reg, in_all + blur)
    elif not is_on_a_grid(result):
        weights = normalised(np.maximum(weights, _LEAST_WEIGHT))
    logs = np.zeros(len(center))
    for t in np.flatnonzero(weights).tolist():
        logs += weights[t] * costs[t].log_row_sums(len(center), duals[t], reg)
    if within_support is not None:
        factor = np.where(center > 0, np.log(center) - logs, -np.inf)
        excess = logs - within_support.log_row_sums(len(center), reg * factor, reg)
        level = product(center, excess)
        off = product(center, np.abs(excess - level))
        # Nor may the kernel fall short of G at an empty point, which would then take this much.
        # That gains the objective only its square, so the solver's test bounds no more.
        wanted = np.exp(2 * logs - level) * -np.expm1(np.minimum(level - excess, 0))
        off = max(off, float(np.nanmax(wanted, initial=0)) ** 2)
    elif isinstance(result, SupervisedBarycenterResult):
        off = float(np.abs(np.exp(logs) - center).sum())
    else:
        off = float(np.abs(normalised(np.exp(logs - logs.max())) - center).sum())
    audit.require(off <= allowed, f"the barycenter is {off:.3g} from what its potentials demand")


def _check_what_stays(
    audit: Audit,
    result: SupervisedBarycenterResult,
    weights: Floats,
    masses: list[Floats],
    reg: float,
    allowed: float,
) -> list[Floats]:
    """Only an input's atoms of the highest potential may keep mass, and all inputs only if the
    weighted sum of those has reached the penalties. Returns that potential for idle atoms too."""
    duals = [g for _, g in result.potentials]
    tops = np.array([g.max() if g.max() > -np.inf else 0.0 for g in duals])
    duals = [
        np.where((g == -np.inf) & (b > 0), top, g)
        for g, b, top in zip(duals, masses, tops, strict=True)
    ]
    if result.transported == 0 and not any(g.max() > -np.inf for _, g in result.potentials):
        return duals
    rounding = 1e-12 * float(np.abs(tops).max()) + 1e-9 * reg
    room = len(masses) * result.penalty - float(weights @ tops)
    audit.require(room >= -rounding - audit.residual * reg, "the potentials are above the penalty")
    inputs = zip(result.blocked, result.potentials, strict=True)
    kept_by_all = min(kept[g > -np.inf].sum() for kept, (_, g) in inputs)
    wrong = _wrongly_kept(kept_by_all, room - rounding, reg) + sum(
        _wrongly_kept(kept, top - rounding - g, reg)
        for kept, top, g in zip(result.blocked, tops, duals, strict=True)
    )
    audit.require(wrong <= allowed, f"a mass of {wrong:.3g} stays behind that should move")
    return duals
