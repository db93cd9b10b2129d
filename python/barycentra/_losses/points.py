"""The optimal objective between two measures. Its gradients are the plan and the potentials."""

import functools
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy import sparse

from .._costs.gibbs import GibbsPlan, embedded_moves, plan_sums
from .._costs.interface import GroundCost
from .._costs.matrices import densified
from .._costs.pairs import (
    PairCosts,
    PointPairs,
    column_transform,
    pairs_of,
    restricted,
    row_transform,
)
from .._costs.public import BY_MATRIX, Cost, as_ground
from .._data.checks import as_number, as_points, require_masses
from .._data.inputs import located
from .._data.labels import axis_labels, order_for
from .._data.measures import Measure, built
from .._math.arrays import Floats, dot
from .._math.rounding import EPSILON
from .._results import SupervisedTransportResult, TransportResult
from .._runtime.errors import InputError
from .._runtime.machine import default_threads, thread_count
from .._runtime.native import kernels
from .._solvers.entropic import EntropicTransport
from .._solvers.flow import Transport
from .._solvers.solver import Keywords
from .loss import Arrays, Loss, Shape, failure_at, require_same_order, solved

_TOTALS_TOLERANCE = 0.01  # masses in half precision miss their total by nearly this much
_ATOMS_AT_ONCE, _PAIRS_AT_ONCE = 2**21, 2**25  # in the results that wait to be read
# A term's factor, and the sides that it compares.
_COST = ((1.0, 0, 1),)
_DIVERGENCE = (*_COST, (-0.5, 0, 0), (-0.5, 1, 1))


@dataclass(frozen=True)
class PointLoss(Loss):
    """Of "x" and "y" or of "cost", and perhaps of "a" and "b"."""

    formula: Cost | None
    reg: float
    terms: tuple[tuple[float, int, int], ...]

    @classmethod
    def of(
        cls,
        given: Mapping[str, object],
        reg: float,
        tol: float | None,
        threads: int | None,
        *,
        debiased: bool,
    ) -> tuple["PointLoss", list[Any]]:
        """With the arrays that it is a function of."""
        ground = as_ground(given["cost"])
        formula = ground.public
        arrays = {k: v for k, v in given.items() if v is not None and (k != "cost" or not formula)}
        if [name in arrays for name in "xy"] != [formula is not None] * 2:
            raise InputError("pass the points x and y, or else None for both and a cost matrix")
        _require_plain_order(given, ground)
        reg = as_number(reg, "reg", zero=True)
        terms = _DIVERGENCE if debiased and (reg or not ground.is_distance) else _COST
        Transport(tol=tol, threads=threads)  # checks them now, and not inside a compiled call
        return cls(tuple(arrays), tol, threads, formula, reg, terms), list(arrays.values())

    def rank(self, name: str) -> int:
        return 1 if name in ("a", "b") else 2

    def _check(self, shapes: Mapping[str, Shape]) -> None:
        if self.formula and shapes["x"][1] != shapes["y"][1]:
            raise InputError(f"x is in {shapes['x'][1]} dimensions and y in {shapes['y'][1]}")
        counts = (shapes["x"][0], shapes["y"][0]) if self.formula else shapes["cost"]
        if 0 in counts:
            raise InputError(
                f"the sides have {counts[0]} and {counts[1]} atoms; each needs at least one"
            )
        for name, count in zip("ab", counts, strict=True):
            if shapes.get(name, (count,)) != (count,):
                raise InputError(f"{name} has {shapes[name][0]} masses for {count} atoms")
        if not self.formula and len(self.terms) > 1 and counts[0] != counts[1]:
            raise InputError(f"cost has shape {counts}; the divergence needs one set of atoms")

    def _solve(self, problems: list[Arrays], wanted: set[str]) -> Iterator[tuple[float, Arrays]]:
        solver = (
            EntropicTransport(self.reg, tol=self.tol, threads=self.threads)
            if self.reg
            else Transport(tol=self.tol, threads=self.threads)
        )
        count, step = len(self.terms), self._problems_at_once(problems)
        for first in range(0, len(problems), step):
            indices = range(first, min(first + step, len(problems)))
            pairs = [self._measures(k, problems[k]) for k in indices]
            jobs: list[Keywords] = [
                {"source": pair[s], "target": pair[t], "cost": self.formula or problems[k]["cost"]}
                for k, pair in zip(indices, pairs, strict=True)
                for _, s, t in self.terms
            ]
            results = solved(solver, jobs, first, count)
            for k in indices:
                own = results[(k - first) * count :][:count]
                yield self._combined(problems[k], own, wanted)

    def _problems_at_once(self, problems: list[Arrays]) -> int:
        if not problems:
            return 1
        one = problems[0]
        m, n = (len(one["x"]), len(one["y"])) if self.formula else one["cost"].shape
        most = _PAIRS_AT_ONCE // max(m, n) ** 2 if self.reg else _ATOMS_AT_ONCE // (m + n)
        return max(most // len(self.terms), default_threads())

    def _measures(self, index: int, problem: Arrays) -> tuple[Measure, Measure]:
        """The target has the source's total."""
        try:
            clouds = [as_points(problem[name], name) if self.formula else None for name in "xy"]
            counts = (
                [len(problem[name]) for name in "xy"] if self.formula else problem["cost"].shape
            )
            a, b = (
                problem.get(name, np.full(n, 1 / n)) for name, n in zip("ab", counts, strict=True)
            )
            require_masses(a, "a")
            require_masses(b, "b")
            given, wanted = float(a.sum()), float(b.sum())
            if abs(given - wanted) > _TOTALS_TOLERANCE * given:
                raise InputError(
                    f"the masses a total {given:.6g} and the masses b {wanted:.6g}; scale them to "
                    "one total"
                )
        except InputError as error:
            raise failure_at(index, error) from None
        source, target = (
            built(Measure, {"points": points, "masses": masses, "_single": self.single})
            for points, masses in zip(clouds, (a, b * (given / wanted)), strict=True)
        )
        return source, target

    def _combined(
        self, problem: Arrays, results: list[TransportResult], wanted: set[str]
    ) -> tuple[float, Arrays]:
        value, found = 0.0, dict[str, Floats]()

        def add(name: str, factor: float, part: Floats) -> None:
            part = part if factor == 1 else factor * part
            found[name] = found[name] + part if name in found else part

        sides = results[0].source, results[0].target
        slopes = [np.zeros(len(side)) for side in sides]
        for (factor, s, t), result in zip(self.terms, results, strict=True):
            value += factor * self._value(result)
            if wanted & {"a", "b"}:
                u, v = self._potentials(result, problem)
                slopes[s] += factor * u
                slopes[t] += factor * v
            if "cost" in wanted:
                whole = result.plan
                add("cost", factor, whole if isinstance(whole, np.ndarray) else whole.toarray())
            names = "xy"[s], "xy"[t]
            if self.formula and (ends := [k for k in (0, 1) if names[k] in wanted]):
                given = [problem[name] for name in names]
                cost, threads = self.formula._ground(), thread_count(self.threads)
                pulls = _point_gradients(cost, result, given, ends, threads)
                for end, pull in zip(ends, pulls, strict=True):
                    add(names[end], factor, pull)
        # The target was scaled to the source's total, so its mean slope belongs to the source.
        total = float(sides[0].masses.sum())
        mean = dot(sides[1].masses, slopes[1]) / total
        scale = total / float(problem["b"].sum()) if "b" in problem else 1.0
        return value, found | {"a": slopes[0] + mean, "b": scale * (slopes[1] - mean)}

    def _value(self, result: TransportResult) -> float:
        """With reg, the dual's value: its error is of second order in the marginals'."""
        if not isinstance(result, SupervisedTransportResult):
            return result.value
        (f, g), a, b = result.potentials, result.source.masses, result.target.masses
        return dot(a, f) + dot(b, g) - self.reg * float(a.sum())

    def _potentials(self, result: TransportResult, problem: Arrays) -> tuple[Floats, Floats]:
        """An empty atom's is the price of its first bit of mass, which only others' mass takes."""
        ends, potentials = (result.source, result.target), [p.copy() for p in result.potentials]
        for side, (own, other) in enumerate((ends, ends[::-1])):
            empty, occupied = np.flatnonzero(own.masses == 0), np.flatnonzero(other.masses)
            if len(empty) == 0:
                continue
            sides = (occupied, empty) if side else (empty, occupied)
            matrices = [] if self.formula else [problem["cost"]]
            pairs = restricted(
                pairs_of(as_ground(self.formula), matrices, 0, ends[0].points, ends[1].points),
                *sides,
            )
            if isinstance(pairs, PointPairs):
                pairs = replace(pairs, threads=self.threads or default_threads())
            least = _soft_transform(pairs, potentials[1 - side][occupied], self.reg, side)
            # The entropy's slope at 0 is infinite: take it at the rounding of the total.
            least += self.reg * math.log(EPSILON * own.masses.sum())
            potentials[side][empty] = np.where(least < np.inf, least, 0)
        return potentials[0], potentials[1]


def _require_plain_order(given: Mapping[str, object], cost: GroundCost) -> None:
    if cost is not BY_MATRIX:
        require_same_order(given, ("y", -1, "x", -1), ("a", -1, "x", -2), ("b", -1, "y", -2))
    elif axis_labels(given["cost"]):
        require_same_order(given, ("a", -1, "cost", -2), ("b", -1, "cost", -1))
    else:
        require_same_order(given, ("b", -1, "a", -1))
    for name in "xy":
        if (labels := axis_labels(given[name])) and order_for(
            labels[-1], cost.coordinates
        ) is not None:
            raise InputError(f"{name} has longitude first; a loss takes latitude first")


def _soft_transform(pairs: PairCosts, other: Floats, reg: float, side: int) -> Floats:
    """Per atom of one side, -reg log sum exp((other - cost) / reg), or its limit."""
    from scipy.special import logsumexp

    if reg == 0:
        return (column_transform if side else row_transform)(pairs, other)
    blocks = pairs.blocks() if isinstance(pairs, PointPairs) else [(slice(None), densified(pairs))]
    if side == 0:
        return np.asarray(
            -reg * np.concatenate([logsumexp((other - b) / reg, axis=1) for _, b in blocks])
        )
    sums = (logsumexp((other[rows, None] - b) / reg, axis=0) for rows, b in blocks)
    return np.asarray(-reg * functools.reduce(np.logaddexp, sums))


def _point_gradients(
    cost: GroundCost, result: TransportResult, given: list[Floats], ends: list[int], threads: int
) -> list[Floats]:
    """Of <plan, cost(x, y)>, for a plan that stays as it is: in x for the end 0, and in y for 1.
    `given` has the result's points in the precision that they came in."""
    plan, points = result._plan, located({"x": result.source, "y": result.target})
    if isinstance(plan, tuple):
        if cost.has_inner_product:
            is_single = given[0].dtype == np.float32
            kernel = kernels.single_plan_gradient if is_single else kernels.plan_gradient
            sides = (given[0], given[1], plan[0], plan[1]), (given[1], given[0], plan[1], plan[0])
            return [kernel(cost.power, *sides[k], plan[2], threads) for k in ends]
        plan = result.plan
    if not cost.is_squared_euclidean or isinstance(plan, sparse.csr_array):
        both = plan_sums(plan, points[0], points[1], cost.gradients)
        return [both[k] for k in ends]
    plans = plan, plan.transposed() if isinstance(plan, GibbsPlan) else plan.T
    return [-2 * embedded_moves(plans[k], points[k], points[1 - k], cost)[0] for k in ends]
