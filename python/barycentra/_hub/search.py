"""Branch and bound for the cheapest hub, with the relaxation as one of its bounds."""

import heapq
import math

import numpy as np

from .._arrays import Floats, Indices
from .._cost import SQUARED_EUCLIDEAN, cost_matrix
from .._machine import fits_in_memory, require_memory
from .._methods import RELAXATION_BYTES, Size
from .._native import kernels
from .._run import Run
from .point_sets import PointSets, Tuples

_STEPS_PER_CHECK = 10
_MOST_STEPS = 20_000  # of one relaxation
_DEAREST_PAIR = 10  # times the best pick's value; dearer pairs count as this in a relaxation
_QUICK_NODES = 50_000  # what a search may try before a relaxation is built


class Search:
    """The best pick so far, and the proven bound, for prices that are at least 0."""

    def __init__(self, run: Run, sets: PointSets, prices: Floats, base: float, unit: float) -> None:
        self.run, self.sets, self.prices, self.base, self.unit = run, sets, prices, base, unit
        self.may_branch = True
        self.lower, self.upper, self.best = 0.0, math.inf, sets.starts[:-1].astype(np.int32)
        self._offer(self.best[None])
        picks = np.random.default_rng(0).integers(
            sets.starts[:-1], sets.starts[1:], (2 if len(prices) > 5000 else 200, len(sets.sizes))
        )
        with run.working():
            self._offer(sets.priced(prices).improve(picks.astype(np.int32), run.threads)[0])
        # A point whose price alone exceeds the best value cannot be picked.
        self.affordable = np.flatnonzero(prices <= self.upper)

    def solve(self, method: str) -> tuple[str, str]:
        """Returns the status and the name of what ran."""
        low = self.sets.has_low_dimension
        self.method = (
            "dnn" if method == "dnn" else "box-branch-and-bound" if low else "branch-and-bound"
        )
        status = "time_limit"
        with self.run.finishing():
            status = self._relax_only() if method == "dnn" else self._prove()
        return ("optimal" if self._closes(self.lower) else status), self.method

    def _proven(self, bound: float) -> float:
        """A kernel's bound, less what it can have gained by rounding."""
        return bound - self.sets.rounding * self.upper - 2 * self.sets.blur * math.sqrt(self.upper)

    def _within_reach(self, kept: Indices) -> Indices:
        """Without outliers, whose pairs would swamp the others in the relaxation."""
        sets, least = self.sets.subset(kept), self.prices[kept]
        for weight, cloud in zip(sets.weights, sets.split(sets.points), strict=True):
            nearest = cost_matrix(SQUARED_EUCLIDEAN, sets.points, cloud).min(1)
            least = least + weight * sets.weights[sets.set_of] * nearest
        return kept[least <= _DEAREST_PAIR * self.upper]

    def in_units(self, value: float) -> float:
        return self.base + self.unit * value

    def _offer(self, tuples: Tuples) -> None:
        values = self.sets.costs(tuples) + self.prices[tuples].sum(1)
        if len(values) and values.min() < self.upper:
            self.upper, self.best = float(values.min()), tuples[values.argmin()]
            self.run.zero = 1e-13 * max(-self.base, 0)  # prices may cancel the distances

    def _closes(self, bound: float) -> bool:
        return self.run.closed(self.in_units(bound), self.in_units(self.upper))

    def _record(self, steps: int, **details: object) -> None:
        upper = self.in_units(self.upper)
        self.run.record(upper, self.in_units(self.lower), upper, steps=steps, **details)

    def _relax_only(self) -> str:
        size = RELAXATION_BYTES * float(len(self.affordable)) ** 2
        require_memory(size, f"a relaxation of {len(self.affordable)} points")
        self.may_branch = False
        points = len(self.affordable)
        self.run.admit(Size([points], dimension=points), f"a relaxation of {points} points")
        bound, solved, _ = self._relax(self._within_reach(self.affordable), is_root=True)
        self.lower = max(self.lower, bound)
        return "converged" if solved else self.run.limit_reached() or "stalled"

    def _relax(self, kept: Indices, *, is_root: bool) -> tuple[float, bool, Floats]:
        """The relaxation on these points: its proven bound, whether it was solved, and its
        shares."""
        run, may_branch = self.run, self.may_branch
        if run.limit_reached() is not None or self._closes(0.0):
            return 0.0, False, np.zeros(len(kept))
        relaxation = kernels.Relaxation(
            self.sets.subset(kept).priced(self.prices[kept]),
            _DEAREST_PAIR * self.upper,
            run.threads,
        )
        bound, taken, next_proof, widenings, solved = 0.0, 0, 0, 0, False
        while not (solved or self._closes(bound) or run.limit_reached() or taken >= _MOST_STEPS):
            steps = min(_STEPS_PER_CHECK, run.solver.max_iter - run.iterations)
            started = run.seconds
            residual, rank = relaxation.advance(1)
            if run.seconds_left > 2 * steps * (run.seconds - started):
                residual, rank = relaxation.advance(steps - 1)
            else:
                steps = 1
            taken += steps
            run.reserve(15 * (run.seconds - started) / steps)  # for the proof
            self._offer(kept[relaxation.round()[0]].astype(np.int32))
            estimate = relaxation.estimate()
            # Before a branch, it is enough to see that the gap will not close.
            enough = (
                min(1e-3, 0.003 * (1 - estimate / self.upper)) if may_branch else 0.01 * run.tol
            )
            solved = residual <= max(enough, 1e-11)
            if solved or (taken >= next_proof and self._closes(estimate)):
                bound, next_proof = (
                    max(bound, self._proven(relaxation.proven_bound())),
                    int(1.1 * taken),
                )
            # A rank-one solution has no gap, so the eigenvectors were wrong.
            if solved and rank == 1 and not self._closes(bound) and widenings < 12:
                relaxation.widen()
                solved, widenings = False, widenings + 1
            if is_root:
                self.lower = max(self.lower, bound)
            self._record(steps, estimate=self.in_units(estimate), residual=residual, rank=rank)
        if not (solved or self._closes(bound)):
            bound = max(bound, self._proven(relaxation.proven_bound()))
        return bound, solved, relaxation.shares()

    def _search(self, kept: Indices, nodes: int) -> tuple[float, bool]:
        """Branch and bound in the kernel: the proven bound, and whether it finished."""
        run, sets, prices = self.run, self.sets.subset(kept), self.prices[kept]
        size = min(abs(self.in_units(self.upper)) / self.unit, self.upper)
        tolerance = max(0.1 * run.tol * size, 1e-15 * self.upper)
        tuples, _, bound, finished = sets.priced(prices).search(
            self.upper, tolerance, 0.0, run.seconds_left, nodes, run.threads
        )
        before = self.upper
        self._offer(kept[tuples].astype(np.int32))
        if finished and self.upper < before / 5:  # the tolerance was that of a far worse pick
            return self._search(kept, nodes)
        return self._proven(bound), finished

    def _prove(self) -> str:
        """Best-first branching on whether a set's leading point is picked."""
        run, low = self.run, self.sets.has_low_dimension
        entries = float(len(self.affordable)) ** 2
        size = Size([len(self.affordable)], dimension=self.sets.points.shape[1])
        run.admit(size, f"a hub of {len(self.affordable)} points in {size.dimension} dimensions")
        relaxes = not low and fits_in_memory(RELAXATION_BYTES * entries)
        queue, settled, count = [(0.0, 0, self.affordable)], math.inf, 0
        while queue and not self._closes(self.lower) and run.limit_reached() is None:
            inherited, _, kept = heapq.heappop(queue)
            if low and len(kept) > 5000:  # a glance, so that all threads start from a good pick
                self._search(kept, 0)
            bound, finished = self._search(kept, _QUICK_NODES if relaxes else 2**62)
            bound, children = max(bound, inherited), [] if finished else [kept]
            self._record(1)
            if not finished and relaxes:
                self.method = "dnn-branch-and-bound"
                relaxed, _, shares = self._relax(kept, is_root=count == 0)
                bound = max(bound, relaxed)
                children = [] if self._closes(bound) else self._branches(kept, shares)
            for child in children:
                count += 1
                heapq.heappush(queue, (bound, count, child))
            settled = settled if children else min(settled, bound)
            self.lower = max(
                self.lower, min(settled, queue[0][0] if queue else math.inf, self.upper)
            )
        return run.limit_reached() or "stalled"

    def _branches(self, kept: Indices, shares: Floats) -> list[Indices]:
        """With and without the point whose share is nearest one half."""
        sets = self.sets.set_of[kept]
        alone = np.bincount(sets)[sets] == 1
        point = int(np.where(alone, np.inf, np.abs(shares - 0.5)).argmin())
        return [kept[(sets != sets[point]) | (kept == kept[point])], np.delete(kept, point)]
