"""The plans of a large regularised average, which are held as its potentials."""

from typing import cast

import numpy as np

from .._costs.public import Cost, FunctionCost
from .._math.arrays import Floats
from .._results import EntropicBarycenterResult
from .._results.implied_plans import ImpliedPlans
from .pairs import Pairs
from .report import Audit

_BLOCK = 2**17  # pairs; a few such arrays stay in cache
_LOG_LEAST = -600.0  # of an entry that counts beside its row's largest, and is quick to compute


class SummedPairs(Pairs):
    """It knows the sums for one pair of potentials."""

    def __init__(self, pairs: Pairs, f: Floats, g: Floats, reg: float) -> None:
        vars(self).update(vars(pairs))
        self.f, self.g, self.reg = f, g, reg
        self.sent, self.logs = np.zeros((2, len(f)))
        self.received, self.paid = np.zeros(len(g)), 0.0

    def add(self, rows: slice, costs: Floats) -> None:
        entries = self.g - costs
        tops = entries.max(1)
        entries -= np.where(tops > -np.inf, tops, 0)[:, None]
        entries /= self.reg
        np.exp(entries.clip(_LOG_LEAST, out=entries), out=entries)
        sums, factors = entries.sum(1), np.exp((self.f[rows] + tops) / self.reg)
        self.sent[rows], self.logs[rows] = factors * sums, tops / self.reg + np.log(sums)
        self.received += np.einsum("i,ij", factors, entries) * (self.g > -np.inf)
        self.paid += float(factors @ np.einsum("ij,ij->i", entries, costs))

    def _knows(self, g: Floats, reg: float) -> bool:
        return reg == self.reg and np.array_equal(g, self.g)

    def gibbs_sums(self, f: Floats, g: Floats, reg: float) -> tuple[Floats, Floats, float]:
        if self._knows(g, reg) and np.array_equal(f, self.f):
            return self.sent, self.received, self.paid
        return super().gibbs_sums(f, g, reg)

    def log_row_sums(self, count: int, g: Floats, reg: float) -> Floats:
        return self.logs if self._knows(g, reg) else super().log_row_sums(count, g, reg)


def summed(
    audit: Audit, result: EntropicBarycenterResult, plans: ImpliedPlans, costs: list[Pairs]
) -> list[Pairs]:
    """The costs, with each plan's sums; inputs with the same costs share one pass over them. Empty
    if the plans are made from other costs."""
    is_of_these = all(_is_made_from(plans, t, pairs) for t, pairs in enumerate(costs))
    if not audit.require(is_of_these and result.reg, "the plans are those of other costs"):
        return []
    reg = cast(float, result.reg)
    found = [SummedPairs(c, f, g, reg) for c, (f, g) in zip(costs, result.potentials, strict=True)]
    is_shared = len(plans.clouds or ()) <= 1
    for group in [found] if is_shared else [[own] for own in found]:
        first = group[0]
        rows, columns = np.arange(len(first.f))[:, None], np.arange(len(first.g))
        step = _BLOCK // len(columns) + 1
        for some in (slice(start, start + step) for start in range(0, len(rows), step)):
            block = first.at(rows[some], columns)
            if not audit.require(block.max() < np.inf, "a plan moves mass over a forbidden pair"):
                return []
            for own in group:
                own.add(some, block)
    return list(found)


def _is_made_from(plans: ImpliedPlans, t: int, pairs: Pairs) -> bool:
    """Functions cannot be compared."""
    held, stated = plans.cost, pairs.cost
    if not (isinstance(held, Cost) and isinstance(stated, Cost)):
        own = None if isinstance(held, Cost) else held
        return own is not None and isinstance(stated, np.ndarray) and np.array_equal(own, stated)
    clouds = plans.clouds or [np.empty(0)]
    return (
        (held == stated or isinstance(held, FunctionCost) or isinstance(stated, FunctionCost))
        and np.array_equal(np.asarray(plans.support), np.asarray(pairs.x))
        and np.array_equal(clouds[t % len(clouds)], np.asarray(pairs.y))
    )
