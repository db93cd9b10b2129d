"""Checks of how much mass moves, where some may stay behind."""

import math

import numpy as np

from .._math.arrays import Floats
from .._results import SupervisedBarycenterResult, SupervisedTransportResult
from .pairs import Pairs
from .report import Audit, total

_NO_PROOF = "the result was saved without its proof that no more mass can move"


def blocked(masses: Floats, moved: Floats) -> Floats:
    return np.where(masses - moved > 4e-15 * moved.sum(), masses - moved, 0)


def least_cost(costs: list[Pairs], shapes: list[tuple[int, int]]) -> float:
    """Below every allowed cost, and 0."""
    given = (p.blocks(shape) for p, shape in zip(costs, shapes, strict=True) if not p.is_distance)
    return min((float(part.min(initial=0)) for blocks in given for *_, part in blocks), default=0.0)


def has_bounds_on_what_moved(audit: Audit, value: float) -> bool:
    if audit.result.upper_bound == math.inf:
        audit.cannot_prove_bound("the run ended before it knew how much mass can move")
    else:
        audit.found.upper_bound = value
    return audit.found.upper_bound is not None


def check_price(
    audit: Audit,
    penalty: float,
    value: float,
    sides: list[tuple[Floats, Floats]],
    left_behind: float,
    level: float,
) -> None:
    """No other amount of mass does better at this penalty."""
    top = max(float(p.max()) for _, p in sides)
    rounding = 1e-12 * max(float(np.abs(p).max(initial=abs(penalty))) for _, p in sides)
    audit.require(top <= penalty + rounding, f"a potential is {top:.12g}, above the penalty")
    terms = [masses * np.minimum(potentials, penalty) for masses, potentials in sides]
    objective, bound = value + penalty * left_behind, total(*terms, level)
    size = abs(value) + sum(
        masses.sum() * np.abs(p[np.isfinite(p)]).max(initial=penalty) for masses, p in sides
    )
    failure = f"the penalised objective is {objective:.12g}, but only {bound:.12g} is proven"
    audit.require(objective - bound <= (1e-8 + audit.shortfall) * size + audit.noise, failure)


def check_amount(
    audit: Audit,
    result: SupervisedTransportResult | SupervisedBarycenterResult,
    penalty: float | str | None,
    mass: float | None,
    masses: list[Floats],
    costs: list[Pairs],
    single: bool,
) -> None:
    """The mass that moves is the one asked for, or pays at the penalty, or is all that can move."""
    penalty = result._asked_penalty if penalty is None else penalty
    moved = result.transported
    share = max(min(2 * audit.residual, 0.9) * (result.gap is None), 2.0**-22 if single else 2e-9)
    share += audit.shortfall
    if mass is not None:
        audit.describe(f"mass {mass:g}")
        if result.converged or (result.upper_bound or math.inf) < math.inf:
            audit.require(
                abs(moved - mass) <= share * mass, f"{moved:.12g} moves, and mass is {mass:.12g}"
            )
    if penalty != "auto":
        audit.describe(f"penalty {result.penalty if penalty is None else penalty:g}")
        audit.require(
            penalty in (None, result.penalty),
            f"the result is for the penalty {result.penalty:.12g}, not {penalty}",
        )
    elif mass is None:
        audit.describe("as much mass as can move")
        least_total = min(float(part.sum()) for part in masses)
        if result.converged and moved < (1 - share) * least_total:
            most = _most_mass(result, masses, costs)
            if most is None and result.reg is None:
                audit.skip(_NO_PROOF)
            else:
                most = least_total if most is None else min(most, least_total)
                failure = f"only {moved:.12g} moves, and nothing shows that {most:.12g} cannot"
                audit.require(moved >= most - share * least_total, failure)


def _most_mass(
    result: SupervisedTransportResult | SupervisedBarycenterResult,
    masses: list[Floats],
    costs: list[Pairs],
) -> float | None:
    """A bound from the result's cut, or from its prices: if every way through a support point
    passes prices that add up to 1, no more can move than the masses are worth at those prices."""
    if isinstance(result, SupervisedTransportResult):
        if result._spare is None:
            return None
        (a, b), spare = masses, result._spare & (masses[0] > 0)
        least = costs[0].lowered(
            np.where(b > 0, np.inf, -np.inf), np.where(spare, 0, -np.inf), onto_rows=False
        )
        return total(a[~spare], b[least < np.inf])
    size = len(result.potentials[0][0])
    prices = [y.clip(0) for y in result._scarcity or [np.zeros(len(b)) for b in masses]]
    inputs = zip(costs, prices, masses, strict=True)
    cheapest = float(np.min(sum(pairs.transform(size, 0.0, -y, b) for pairs, y, b in inputs)))
    worth = total(*(b * y for b, y in zip(masses, prices, strict=True)))
    return worth / cheapest if cheapest > 0 else None
