"""A regularised plan, stored or not, against the form exp((f + g - cost) / reg)."""

from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

import numpy as np
from scipy import sparse

from .._costs.matrices import Matrix
from .._math.arrays import Floats
from .._results import EntropicBarycenterResult, Result
from .pairs import Pairs, plan_cost
from .report import EPSILON, Audit
from .separable import GridPairs

AnyPairs: TypeAlias = Pairs | GridPairs


class Sides(NamedTuple):
    """Of a regularised average. A debiased one has a cost within its support."""

    center: Floats
    masses: list[Floats]
    costs: Sequence[AnyPairs]
    within_support: AnyPairs | None = None


class Sums(NamedTuple):
    sent: Floats
    received: Floats
    cost: float
    entropy: float  # sum(P (log P - 1))
    blur: float  # the mass that the rounding of the potentials leaves in doubt
    relative: float  # the same for a sum that its farthest atoms may dominate
    size: float  # of the terms in  cost + reg * entropy
    underflow: float  # the mass, or the cost, of entries that a solver may have flushed to 0


def plans_of(result: EntropicBarycenterResult) -> Sequence[Matrix | None]:
    """None for each that is not stored."""
    held = vars(result)["plans"]
    return held if isinstance(held, list | tuple) else [None] * len(result.costs)


def is_on_a_grid(result: Result) -> bool:
    return vars(result).get("plans", ()) is None


def product(masses: Floats, potentials: Floats) -> float:
    """With 0 for an atom without mass, whose potential may be -inf."""
    return float(np.sum(masses * np.where(masses > 0, potentials, 0)))


def add_up(
    audit: Audit,
    name: str,
    plan: Matrix | None,
    potentials: tuple[Floats, Floats],
    reg: float,
    pairs: AnyPairs,
    least_mass: float | None = None,
) -> Sums:
    """A plan that is not stored is that of its potentials. A stored one must be, to a share
    of its mass or of `least_mass`, unless that is None."""
    from scipy.special import xlogy

    f, g = potentials
    if plan is None:
        sent, received, cost = pairs.gibbs_sums(f, g, reg)
        entropy = (product(sent, f) + product(received, g) - cost) / reg - float(sent.sum())
    else:
        assert isinstance(pairs, Pairs)
        entries = sparse.coo_array(plan)
        sent, received = np.asarray(plan.sum(1)), np.asarray(plan.sum(0))
        cost, rounding = plan_cost(audit, name, plan, pairs)
        audit.noise = max(audit.noise, rounding)
        entropy = float((xlogy(entries.data, entries.data) - entries.data).sum())
    moved = float(sent.sum())
    size = product(sent, np.abs(f)) + product(received, np.abs(g)) + reg * (abs(entropy) + moved)
    # Entries underflow near 1e-300 of the inputs' mass, and `least_mass` may be 1e-100 of that.
    flushed = max(1e-160 * (least_mass or 0.0), 1e-300)
    blur = min(32 * EPSILON * size / reg, 1e-3 * moved) + flushed
    if plan is not None and least_mass is not None:
        assert isinstance(pairs, Pairs)
        rows, columns = entries.row.astype(np.intp), entries.col.astype(np.intp)
        wanted = np.exp((f[rows] + g[columns] - pairs.at(rows, columns)) / reg)
        elsewhere = pairs.gibbs_sums(f, g, reg)[0].sum() - wanted.sum()
        off = np.abs(entries.data - wanted).sum() + abs(elsewhere)
        audit.require(
            off <= audit.residual * max(moved, least_mass) + blur,
            f"{name} is not exp((f + g - cost) / reg) for its potentials: they differ by {off:.3g}",
        )
    reach = sum(float(np.abs(p[m > 0]).max(initial=0)) for m, p in ((sent, f), (received, g)))
    relative = 1e-9 + (min(64 * EPSILON * reach / reg, 1e-4) if plan is None else 0.0)
    return Sums(sent, received, cost, entropy, blur, relative, size, flushed * (1 + reach))


def same_to_rounding(
    audit: Audit, name: str, claimed: float, recomputed: float, sums: Sums
) -> None:
    """For a sum over a plan, whose entries are as uncertain as its potentials make them."""
    rounding = sums.relative * abs(recomputed) + 1e-12 * sums.size + sums.underflow
    audit.same(name, claimed, recomputed, rounding)
