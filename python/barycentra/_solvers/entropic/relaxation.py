"""Marginals that are held by  relaxation * KL(marginal, masses),  and the units that suit them."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..._data.checks import as_relaxation
from ..._math.arrays import Floats, Indices
from ..._runtime.errors import InfeasibleError, InputError

NO_MASS = 1e-100  # of the inputs: with less in motion, errors are measured against this much


class Relaxation(NamedTuple):
    """One may be infinite. At the optimum, a marginal is  masses * exp(-potential / relaxation)."""

    rows: float
    columns: float

    @classmethod
    def of(cls, value: object, balanced_solver: str) -> "Relaxation":
        if min(sides := as_relaxation(value)) == math.inf:
            raise InputError(f"relaxation is inf on both sides; for that use {balanced_solver}")
        return cls(*sides)

    def cost_scale(self, spread: float) -> float:
        """Where the stages of reg begin: costs above the relaxation move little mass."""
        return min(spread, *self)


class Units(NamedTuple):
    """Each side is divided by its total. The plan is then `plan` times that of the new problem, and
    the potentials are higher by `f` and `g`."""

    plan: float
    f: float
    g: float

    @classmethod
    def of(cls, supply: float, demand: float, reg: float, relaxation: Relaxation) -> "Units":
        """A barycenter's side is free: its `supply` is NaN."""
        first, second = relaxation
        if math.isnan(supply):
            log_plan = math.log(demand) / (1 + reg / second)
            return cls(math.exp(log_plan), 0.0, reg * log_plan)
        if first == math.inf:
            mirrored = cls.of(demand, supply, reg, Relaxation(second, first))
            return cls(mirrored.plan, mirrored.g, mirrored.f)
        excess = math.log(supply) - math.log(demand) + reg / second * math.log(supply)
        log_ratio = excess / (1 + (first + reg) / second)  # of the supply to the plan
        log_plan = math.log(supply) - log_ratio
        return cls(math.exp(log_plan), first * log_ratio, reg * log_plan - first * log_ratio)


class Relaxed(NamedTuple):
    """An answer in the inputs' units, with a list entry per input."""

    status: str
    center: Floats  # the rows' masses
    f: list[Floats]
    g: list[Floats]
    sent: list[Floats]
    received: list[Floats]
    costs: Floats
    error: float

    @classmethod
    def nothing(cls, status: str, shape: tuple[int, ...], masses: list[Floats]) -> "Relaxed":
        f, sent = ([np.broadcast_to(fill, shape)] * len(masses) for fill in (-np.inf, 0.0))
        g, received = ([np.broadcast_to(fill, b.shape) for b in masses] for fill in (-np.inf, 0.0))
        return cls(status, np.zeros(shape), f, g, sent, received, np.zeros(len(masses)), 1.0)

    def among(self, places: Indices, others: "Relaxed") -> "Relaxed":
        """As these inputs of a longer list, whose other entries come from `others`."""
        lists = [list(part) for part in (others.f, others.g, others.sent, others.received)]
        for whole, own in zip(lists, (self.f, self.g, self.sent, self.received), strict=True):
            for t, item in zip(places.tolist(), own, strict=True):
                whole[t] = item
        costs = np.bincount(places, self.costs, len(others.costs)).astype(np.float64)
        return Relaxed(
            self.status, self.center, lists[0], lists[1], lists[2], lists[3], costs, self.error
        )


def common_total(totals: Floats, weights: Floats, relaxation: Relaxation) -> tuple[float, Floats]:
    """The barycenter's total and the inputs' potentials, were transport free."""
    power = 1 / (1 + relaxation.rows / relaxation.columns)
    logs = np.log(totals)
    mean = float(power_mean(logs[:, None], weights, power)[0])
    return math.exp(mean), (logs - mean) / (1 / relaxation.rows + 1 / relaxation.columns)


def power_mean(logs: Floats, weights: Floats, power: float) -> Floats:
    """log (sum_t w_t exp(power * logs[t]))^(1 / power)"""
    if power == 0:
        return np.asarray(np.einsum("t,t...", weights, logs))
    top = logs.max(0)
    scaled = logs - top
    scaled *= power
    if scaled.min() > -1:
        return np.asarray(top + np.log1p(np.einsum("t,t...", weights, np.expm1(scaled))) / power)
    return np.asarray(
        top + np.log(np.einsum("t,t...", weights, np.exp(scaled, out=scaled))) / power
    )


def log_total(logs: Floats, weights: Floats | float = 1.0) -> float:
    """SciPy's logsumexp, without its checks, which take longer than a small sweep."""
    top = float(logs.max())
    return top + math.log((weights * np.exp(logs - top)).sum())


def require_partners(name: str, masses: Floats, reached: Indices, price: float) -> None:
    if price == math.inf and len(stranded := np.setdiff1d(np.flatnonzero(masses), reached)):
        raise InfeasibleError(
            f"atom {stranded[0]} of {name} has no allowed pair, and an infinite relaxation keeps "
            "its mass; use a finite one"
        )


def objective_of(
    marginals: Sequence[Floats],
    potentials: Sequence[Floats],
    masses: Sequence[Floats],
    reg: float,
    relaxation: Relaxation,
) -> float:
    """Of one plan, from its two sides, since  reg log P = f + g - cost."""
    from scipy.special import kl_div

    total = -reg * float(marginals[0].sum())
    for moved, own, given, price in zip(marginals, potentials, masses, relaxation, strict=True):
        used = (moved > 0) & (given > 0)
        total += float((moved[used] * own[used]).sum())
        if price < math.inf:
            total += price * float(kl_div(np.where(used, moved, 0), given).sum())
    return total
