"""The problem as the caller of `verify` states it, and whether a result is of that kind."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, fields
from typing import Any, TypeAlias, get_args

import numpy as np
from numpy.typing import ArrayLike

from .._costs.public import CostLike, is_squared_euclidean
from .._data.measures import Input
from .._math.arrays import Floats
from .._results import Label, SupervisedBarycenterResult, SupervisedTransportResult
from .formulas import formula_of
from .report import Audit


@dataclass(frozen=True)
class Stated:
    """`inputs` is a list, or a table whose rows have labels; a transport has two."""

    inputs: object
    weights: ArrayLike | None
    support: Input | None
    cost: CostLike | None
    groups: Iterable[Label] | None
    cutoff: float | None
    mass: float | None
    prices: Iterable[ArrayLike] | None
    normalize: bool
    resample: bool
    reg: float | None
    penalty: float | str | None
    relaxation: tuple[float, float] | None
    debiased: bool | None

    def admits(self, audit: Audit, kind: str, *takes: str) -> bool:
        """Whether all that is stated belongs to a problem of this kind. It goes into the report."""
        audit.describe(
            kind,
            formula_of(self.cost).words,
            "" if self.cutoff is None else f"cutoff {self.cutoff:g}",
            "totals scaled to 1" * self.normalize,
        )
        defaults = {"cost": is_squared_euclidean(self.cost), "reg": self.reg == 0, "inputs": True}
        for item in fields(self):
            value = getattr(self, item.name)
            unstated = value is None or value is False or defaults.get(item.name, False)
            audit.require(
                unstated or item.name in takes,
                f"{item.name} is stated, but the result is {kind}, which takes no such {item.name}",
            )
        return audit.found.ok

    def check_options(self, audit: Audit) -> None:
        """Those that the result records."""
        for name in ("reg", "relaxation"):
            wanted, own = getattr(self, name), getattr(audit.result, name, None)
            audit.require(
                wanted is None or own is None or np.array_equal(wanted, own),
                f"the result is for {name}={own}, not {wanted}",
            )


def check_totals(audit: Audit, totals: Floats) -> None:
    if audit.result.totals is not None:
        audit.same_numbers("totals", audit.result.totals, totals, 1e-9 * totals)


def describe_relaxation(audit: Audit, reg: float, relaxation: tuple[float, float]) -> bool:
    audit.describe(f"reg {reg:g}", f"relaxation {relaxation[0]:g} and {relaxation[1]:g}")
    sound = 0 < reg < math.inf and 0 < min(relaxation) < math.inf
    return audit.require(sound, "the result's reg or relaxation is not valid")


def is_regularised(
    result: SupervisedTransportResult | SupervisedBarycenterResult, stated: Stated
) -> bool:
    """One that was saved without its reg shows by its bounds whether that was 0."""
    reg = result.reg if stated.reg is None else stated.reg
    return result.lower_bound is None if reg is None else reg != 0


Check: TypeAlias = Callable[[Audit, Any, Stated], None]


def by_result(*checks: Check) -> dict[type, Check]:
    """Each check is for the very types that its `result` is declared with."""
    kinds = [(check.__annotations__["result"], check) for check in checks]
    return {kind: check for declared, check in kinds for kind in get_args(declared) or [declared]}
