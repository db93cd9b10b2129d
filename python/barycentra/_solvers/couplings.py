"""Answers whose plans need not meet the masses, before they become results."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from .._costs.gibbs import GibbsPlan, Plan
from .._costs.patterns import embedded
from .._data.measures import masses_of
from .._math.arrays import Floats, Indices, bounded_exp, dot, scattered
from .._math.rounding import EPSILON
from .._problems.active import ActivePart
from .._problems.average import AverageProblem
from .._runtime.records import Summary
from .._runtime.run import Run

_Shape: TypeAlias = tuple[int, int]
_Own = TypeVar("_Own", bound="Coupling")


@dataclass(frozen=True)
class Coupling:
    """A plan, its linear cost and its potentials."""

    plan: Plan
    value: float
    f: Floats
    g: Floats
    marginals: Sequence[Floats] | None = None  # of a plan that is not stored

    @classmethod
    def empty(cls, shape: _Shape, potential: float = -math.inf) -> "Coupling":
        f, g = (np.full(size, potential) for size in shape)
        return Coupling(sparse.csr_array(shape), 0.0, f, g)

    @cached_property
    def sums(self) -> Sequence[Floats]:
        """What each row sends, and what each column receives."""
        if isinstance(self.plan, GibbsPlan):
            assert self.marginals is not None
            return self.marginals
        return np.asarray(self.plan.sum(1)), np.asarray(self.plan.sum(0))

    @property
    def doubt(self) -> float:
        """The share of its mass by which the rounding of its potentials may change a plan that is
        held as those."""
        if not isinstance(plan := self.plan, GibbsPlan) or not self.sums[0].any():
            return 0.0
        sides = zip(self.sums, (plan.f, plan.g), strict=True)
        return sum(
            dot(moved, bounded_exp(2 * EPSILON * np.abs(own) / plan.reg) - 1)
            for moved, own in sides
        ) / float(self.sums[0].sum())

    def among(self: _Own, rows: Indices, columns: Indices, shape: _Shape, idle: float) -> _Own:
        """Among more atoms, of which these are its own. The others have the potential `idle`."""

        def spread(sides: Iterable[Floats], fill: float) -> list[Floats]:
            return list(map(scattered, sides, (rows, columns), shape, (fill, fill)))

        (f, g), plan = spread((self.f, self.g), idle), self.plan
        if not isinstance(plan, GibbsPlan):
            return replace(self, plan=embedded(plan, rows, columns, shape), f=f, g=g)
        plan = GibbsPlan(plan.cost, plan.reg, *spread((plan.f, plan.g), -math.inf))
        return replace(self, plan=plan, f=f, g=g, marginals=spread(self.sums, 0.0))

    def densified(self: _Own) -> _Own:
        plan = self.plan
        return replace(self, plan=plan.toarray()) if isinstance(plan, sparse.csr_array) else self

    def regularised(self, reg: float) -> float:
        """cost + reg * sum(P (log P - 1)), since reg log P = f + g - cost."""
        sides = zip(self.sums, (self.f, self.g), strict=True)
        gain = sum(dot(moved, np.where(moved > 0, own, 0)) for moved, own in sides)
        return gain - reg * float(self.sums[0].sum())


@dataclass(frozen=True, kw_only=True)
class Verdict:
    """How the search for couplings ended, and what it has proven."""

    status: str
    penalty: float = 0.0
    lower: float | None = None
    upper: float | None = None
    duals: Sequence[Floats] | None = None  # that prove `lower`, free of the penalty's size
    marginal_error: float | None = None

    @staticmethod
    def unproven(status: str, price: float | None, least: float | None) -> dict[str, Any]:
        """Its fields where nothing moves. `least` bounds the cost of what should, if anything."""
        upper = 0.0 if status == "optimal" else math.inf
        known = {"marginal_error": 1.0} if least is None else {"lower": least, "upper": upper}
        return {"status": status, "penalty": price or 0.0, **known}

    def summary(
        self, run: Run, method: str, couplings: Sequence[Coupling], value: float
    ) -> Summary:
        error = self.marginal_error
        if error is not None and self.status != "converged":
            error += float(np.mean([own.doubt for own in couplings]))
        return run.finish(self.status, method, value, self.lower, self.upper, error)


def with_highest(duals: Floats, places: Indices, size: int) -> Floats:
    """Extends duals to all atoms. Those left out keep all their mass, and get the highest."""
    return scattered(duals, places, size, duals.max() if len(duals) else 0.0)


@dataclass(frozen=True)
class CoupledPair(Coupling, Verdict):
    scaled_down: float = 0.0  # reg * sum(P log P) less that of exp((f + g - cost) / reg)
    spare: NDArray[np.bool_] | None = None  # sources whose partners are all full, in a fullest plan

    @classmethod
    def of(cls, own: Coupling, **verdict: Any) -> "CoupledPair":
        return cls(own.plan, own.value, own.f, own.g, own.marginals, **verdict)

    @classmethod
    def unmoved(
        cls, status: str, shape: _Shape, price: float | None, least: float | None
    ) -> "CoupledPair":
        empty = Coupling.empty(shape, price or 0.0)
        return cls.of(empty, duals=(empty.f, empty.g), **cls.unproven(status, price, least))


@dataclass(frozen=True)
class CoupledAverage(Verdict):
    center: Floats
    couplings: list[Coupling]
    scarcity: list[Floats] | None = None  # the atoms' duals in the search for the most mass

    @classmethod
    def unmoved(
        cls,
        status: str,
        shapes: list[_Shape],
        price: float | None = None,
        least: float | None = None,
    ) -> "CoupledAverage":
        duals = None if least is None else [np.zeros(width) for _, width in shapes]
        center, couplings = np.zeros(shapes[0][0]), list(map(Coupling.empty, shapes))
        return cls(center, couplings, duals=duals, **cls.unproven(status, price, least))

    def regularised(self, weights: Floats, reg: float) -> float:
        return float(weights @ [coupling.regularised(reg) for coupling in self.couplings])

    def within(self, part: ActivePart[Any]) -> "CoupledAverage":
        """From the part of a problem that can carry mass to the whole."""
        sizes = [shape[1] for shape in part.shapes]
        parts = zip(self.couplings, zip(part.columns, part.shapes, strict=True), strict=True)
        return replace(
            self,
            center=scattered(self.center, part.rows, part.shapes[0][0]),
            couplings=[own.among(part.rows, *place, -math.inf) for own, place in parts],
            duals=self.duals and list(map(with_highest, self.duals, part.columns, sizes)),
            scarcity=self.scarcity and list(map(scattered, self.scarcity, part.columns, sizes)),
        )

    def fields(self, run: Run, method: str, problem: AverageProblem) -> dict[str, Any]:
        """Those that all their results have. A separable kernel's plans are too large to hold."""
        costs, weights = np.array([own.value for own in self.couplings]), problem.objective.weights
        center = problem.answer(self.center)
        shape = masses_of(center).shape if problem.is_separable else -1
        plans: Any = None if problem.is_separable else [own.plan for own in self.couplings]
        if plans and any(isinstance(plan, GibbsPlan) for plan in plans):
            plans = problem.implied_plans()
        value = float(weights[weights > 0] @ costs[weights > 0])
        return {
            **self.summary(run, method, self.couplings, value),
            "barycenter": center,
            "costs": costs,
            "weights": weights,
            "potentials": [(c.f.reshape(shape), c.g.reshape(shape)) for c in self.couplings],
            "plans": plans,
        }
