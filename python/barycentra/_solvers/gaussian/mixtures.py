"""Averages of mixtures: the best masses on some candidate components, then better candidates.

Each component of a barycenter is the barycenter of a tuple, which has one component of each input.
A tuple costs at least  sum_{s<t} w_s w_t W2^2(s, t),  so only those that this leaves in doubt are
solved.
"""

import itertools
import math
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..._data.gaussians import Components
from ..._math.arrays import Floats, Indices, PlanEntries, costs_of, normalised, sums_by
from ..._math.bures import costs_between, root_of_sum
from ..._problems.average import AverageProblem
from ..._problems.objective import Objective
from ..._results import GlobalProof
from ..._runtime.clock import polled
from ..._runtime.native import kernels, size_switch
from ..._runtime.run import Run
from ..fixed import FixedSupportBarycenter, solve_on_support
from ..flow import cheapest_plan
from ..solution import Solution
from .fixed_point import FixedPoint
from .singles import Average

_MOST_TUPLES = 2**22  # that are all priced; with more, the optimum is local
_LOCAL_TOL = 1e-6  # the relative decrease at which a local search ends
_MOST_STEPS, _MOST_MASS_STEPS = 300, 100  # for the tuples' barycenters, and for the masses
_MOST_ENTRIES = 2**24  # of the matrices of the tuples that are solved at once
_NO_MASS = 1e-9  # what an interior point leaves on a candidate that is of no use
_PATIENCE = 40  # rounds in which the gap must halve; three if rounding stops the masses' solver


class MixtureSearch:
    def __init__(self, run: Run, inputs: Components, objective: Objective) -> None:
        self.run, self.inputs, self.objective = run, inputs, objective
        self.masses = np.split(inputs.masses, inputs.starts[1:-1])
        self.tol = max(run.tol / 10, 1e-11)  # of the parts
        counts = [n for n, w in zip(inputs.counts, objective.weights, strict=True) if w]
        self.is_global = math.prod(counts) <= size_switch(_MOST_TUPLES)
        self.batch = 2 * len(inputs.masses)  # tuples that a round solves
        self.best = self._heaviest_input()
        self.centers, self.costs = self.best.centers, np.empty((0, len(inputs.masses)))

    @property
    def upper(self) -> float:
        return self.objective.value(self.best.costs)

    def _heaviest_input(self) -> Average:
        """With plans and couplings that take no work to find."""
        inputs, weights = self.inputs, normalised(self.objective.weights)
        own = inputs.places(int(np.lexsort((np.array(inputs.counts), weights))[-1]))
        plans: list[PlanEntries] = []
        every = np.concatenate([inputs.roots, inputs.means[:, None]], 1)
        for start, masses in zip(inputs.starts, self.masses, strict=False):
            pairs, flows = kernels.northwest_corner([inputs.masses[own], masses])
            costs = np.square(every[own[pairs[:, 0]]] - every[start + pairs[:, 1]]).sum((1, 2))
            plans.append((pairs[:, 0], pairs[:, 1], flows, float(flows @ costs)))
        return Average(inputs.masses[own], every[own], costs_of(plans), weights, plans)

    def solve(self) -> Average:
        run = self.run
        run.zero = self.inputs.zero
        self.best.status = run.try_working(self._search) or "time_limit"
        if self.best.status != "time_limit":
            run.try_finishing(self._merge_twins)
        if not (self.is_global or run.closed(self.best.lower, self.upper)):
            run.try_finishing(self._bound_by_pairs)
        if self.best.status != "time_limit" and run.closed(self.best.lower, self.upper):
            self.best.status = "optimal"
        return self.best

    def _search(self) -> str:
        run, best, milestone, waited = self.run, self.best, math.inf, 0
        self.costs = self._costs_of(self.centers)
        inputs = zip(self._by_input(self.costs), self.masses, strict=True)
        best.plans = [
            cheapest_plan(costs, best.masses, own, 1).plan for costs, own in polled(inputs)
        ]
        best.costs = costs_of(best.plans)
        while True:
            before = self.upper
            if (found := self._best_masses(self.centers, self.costs)).status == "time_limit":
                return found.status
            groups, shares = (
                self.objective.groups,
                np.bincount(self.objective.groups, found.weights),
            )
            weights = normalised((shares * (shares > 1e-12))[groups] * self.objective.weights)
            if self.is_global:
                fresh = self._priced(found, weights)
            else:
                self.best.weights = weights
                tuples = np.unique(_glued(found.plans, weights > 0)[1], axis=0)
                fresh = self._barycenters(tuples, weights)[0]
            run.record(self.upper, self.best.lower, self.upper)
            spare = run.tol / 2 * (waited < 3)  # for when the twins merge
            if (run.gap(best.lower, self.upper) or 0) <= run.tol - spare:
                return "optimal"
            gap = self.upper - self.best.lower if self.is_global else before - self.upper
            is_level = gap <= max(run.tol, _LOCAL_TOL) * self.upper and run.iterations > 1
            if not self.is_global and is_level:
                return "converged"
            waited += 1 if found.status == "optimal" else _PATIENCE // 2
            milestone, waited = (gap, 0) if gap < milestone / 2 else (milestone, waited)
            if status := run.limit_reached() or "stalled" * (waited > _PATIENCE):
                return status
            self._renew(found, fresh)

    def _by_input(self, costs: Floats) -> list[Floats]:
        return [own.copy() for own in np.split(costs, self.inputs.starts[1:-1], 1)]

    def _costs_of(self, centers: Floats) -> Floats:
        """To every component of every input."""
        inputs, own = self.inputs, (centers[:, -1], np.ascontiguousarray(centers[:, :-1]))
        rows, columns = np.ix_(np.arange(len(centers)), np.arange(len(inputs.masses)))
        return costs_between(own, (inputs.means, inputs.roots), rows, columns, self.run.threads)

    @cached_property
    def _between(self) -> Floats:
        inputs = self.inputs
        return self._costs_of(np.concatenate([inputs.roots, inputs.means[:, None]], 1))

    def _best_masses(self, centers: Floats, costs: Floats, allowance: float = 0.0) -> Solution:
        problem = replace(
            AverageProblem.of(self.masses, None, self._by_input(costs)), objective=self.objective
        )
        inner = self.run.inner(FixedSupportBarycenter(tol=self.tol, max_iter=_MOST_MASS_STEPS))
        found = solve_on_support(inner, problem, None, "interior-point")
        if found.value <= self.upper * (1 + allowance) or self.run.closed(
            self.best.lower, found.value
        ):
            used, best = found.masses > 0, self.best
            best.masses, best.centers, best.costs = found.masses[used], centers[used], found.costs
            best.plans = [
                ((np.cumsum(used) - 1)[i[flows > 0]], j[flows > 0], flows[flows > 0], cost)
                for i, j, flows, cost in found.plans
            ]
        return found

    def _renew(self, found: Solution, fresh: Floats) -> None:
        """Candidates without mass are of use only to the bound, whose potentials they hold back."""
        kept = self.is_global | (found.masses > _NO_MASS)
        self.costs = np.concatenate([self.costs[kept], self._costs_of(fresh)])
        self.centers = np.concatenate([self.centers[kept], fresh])

    def _barycenters(self, tuples: Indices, weights: Floats) -> tuple[Floats, Floats, Floats]:
        """And their lower bounds, and the stretches that prove those."""
        inputs, at = self.inputs, self.inputs.starts[np.flatnonzero(weights)] + tuples
        weights = weights[weights > 0]
        objective = Objective.mean(weights, len(weights))
        method = FixedPoint(inputs.means[at], inputs.roots[at], objective, self.run.threads)
        for left in polled(range(_MOST_STEPS, -1, -1)):
            method.step()
            if (
                left == 0
                or (self.is_global and left % 3 == 0)
                or method.unsettled().max() < self.tol
            ):
                lower, stretches = method.proof(self.tol)
                if (
                    not self.is_global
                    or (method.costs @ weights - lower).max() <= self.tol * self.upper
                ):
                    break
        return method.center, lower, stretches

    def _priced(self, found: Solution, weights: Floats) -> Floats:
        """New candidates. The least reduced cost of any tuple gives a lower bound."""
        inputs, counted = self.inputs, np.flatnonzero(weights)
        potentials = [g for _, g in found.potentials]
        prices = np.concatenate([w * g for w, g in zip(weights, potentials, strict=True)])
        reduced = self._pair_bounds(weights, prices)
        count = min(self.batch, len(reduced))
        chosen = np.argpartition(reduced, count - 1)[:count]
        sizes = np.array(inputs.counts)[counted]
        tuples = chosen[:, None] // (len(reduced) // np.cumprod(sizes)) % sizes
        centers, lower, stretches = self._barycenters(tuples, weights)
        rough, solved = reduced[chosen], lower - prices[inputs.starts[counted] + tuples].sum(1)
        reduced[chosen] = np.maximum(rough, solved)
        if (least := reduced.min()) < solved.min():  # the doubt lies in other tuples
            self.batch = min(2 * self.batch, max(_MOST_ENTRIES // stretches[0].size, self.batch))
        gain = float(inputs.masses @ prices)
        if (bound := gain + least - 1e-14 * np.abs(prices).sum()) > self.best.lower:
            self.best.lower, self.best.weights, needed = float(bound), weights, rough < least
            self.best.proof = GlobalProof(None, stretches[needed], tuples[needed], potentials)
        promising = np.count_nonzero(gain + solved < found.lower)
        return centers[np.argsort(solved)[: np.clip(promising, 1, len(inputs.masses))]]

    def _pair_bounds(self, weights: Floats, prices: Floats) -> Floats:
        """On the reduced costs of all tuples. The last input's pick changes fastest."""
        inputs, every = self.inputs, np.repeat(weights, self.inputs.counts)
        costs, terms = np.zeros(1), every[:, None] * self._between * every
        for t in polled(np.flatnonzero(weights).tolist()):
            own, added = inputs.places(t), -prices[None, inputs.places(t)]
            for s in np.flatnonzero(weights[:t]).tolist():
                added = (added[:, None] + terms[np.ix_(inputs.places(s), own)]).reshape(
                    -1, len(own)
                )
            costs = (costs[:, None] + added).ravel()
        return costs

    def _merge_twins(self) -> None:
        """Components with the same partners cost no more as one, with their mean moments."""
        best = self.best
        rows, tuples, masses = _glued(best.plans or [], best.weights > 1e-6 * best.weights.max())
        twins = np.unique(tuples, axis=0, return_inverse=True)[1].ravel()
        if (count := twins.max() + 1) < len(best.masses):
            centers, shares = best.centers[rows], masses / np.bincount(twins, masses)[twins]
            means = sums_by(twins, shares[:, None] * centers[:, -1], count)
            roots = [
                root_of_sum(centers[None, twins == k, :-1], shares[None, twins == k])[0]
                for k in range(count)
            ]
            merged = np.concatenate([roots, means[:, None]], 1)
            self._best_masses(merged, self._costs_of(merged), self.run.tol * (not self.is_global))

    def _bound_by_pairs(self) -> None:
        inputs, weights, pairs, bound = self.inputs, self.best.weights, [], 0.0
        for s, t in polled(itertools.combinations(np.flatnonzero(weights).tolist(), 2)):
            costs = self._between[np.ix_(inputs.places(s), inputs.places(t))]
            found = cheapest_plan(costs, self.masses[s], self.masses[t], 1)
            bound += weights[s] * weights[t] * max(found.lower, 0)
            pairs.append((s, t, found.u, found.v))
        self.best.lower, self.best.proof = bound * (1 - 1e-13), GlobalProof(pairs=pairs)


def _glued(plans: list[PlanEntries], counted: NDArray[np.bool_]) -> tuple[Indices, Indices, Floats]:
    """The center in pieces with one partner in each of some inputs: rows, tuples and masses."""
    ordered: list[list[NDArray[Any]]] = [
        [own[np.lexsort((plan[1], plan[0]))] for own in plan[:3]]
        for plan in itertools.compress(plans, counted)
    ]
    picks, masses = kernels.northwest_corner([flows for _, _, flows in ordered])
    picks, masses = picks[masses > _NO_MASS], masses[masses > _NO_MASS]
    tuples = [columns[at] for (_, columns, _), at in zip(ordered, picks.T, strict=True)]
    return ordered[0][0][picks[:, 0]], np.column_stack(tuples), masses
