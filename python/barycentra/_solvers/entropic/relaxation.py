"""Marginals that are held by  relaxation * KL(marginal, masses),  and the units that suit them."""

import math
from typing import NamedTuple

import numpy as np

from ..._data.checks import as_relaxation
from ..._math.arrays import Floats, Indices, power_mean
from ..._runtime.errors import InfeasibleError, InputError


class Relaxation(NamedTuple):
    """One may be infinite. At the optimum, a marginal is  masses * exp(-potential / relaxation)."""

    rows: float
    columns: float

    @classmethod
    def of(cls, value: object, balanced_solver: str) -> "Relaxation":
        if min(sides := as_relaxation(value)) == math.inf:
            raise InputError(
                "relaxation is inf on both sides, so no mass may change; for that use "
                f"{balanced_solver}"
            )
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


def common_total(totals: Floats, weights: Floats, relaxation: Relaxation) -> tuple[float, Floats]:
    """The barycenter's total and the inputs' potentials, were transport free."""
    power = 1 / (1 + relaxation.rows / relaxation.columns)
    logs = np.log(totals)
    mean = float(power_mean(logs[:, None], weights, power)[0])
    return math.exp(mean), (logs - mean) / (1 / relaxation.rows + 1 / relaxation.columns)


def require_partners(name: str, masses: Floats, reached: Indices, price: float) -> None:
    if price == math.inf and len(stranded := np.setdiff1d(np.flatnonzero(masses), reached)):
        raise InfeasibleError(
            f"atom {stranded[0]} of {name} has no allowed pair, and an infinite relaxation "
            "requires all its mass to move; use a finite one"
        )
