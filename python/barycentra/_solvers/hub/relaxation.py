"""Drives the relaxation of some of the points, and drops those that its bound rules out."""

import copy

import numpy as np

from ..._math.arrays import Floats, Indices
from ..._runtime.native import kernels, size_switch
from .incumbent import Incumbent

_COSTLIEST_PAIR = 10  # times the best pick's value; costlier pairs count as this
_STEPS_PER_CHECK = 10  # between looks at the bound and the limits
_MOST_STEPS = 20_000  # of one relaxation; then the search branches
_CHEAP_PROOFS = 300  # points


class RelaxationBound:
    """`bound` holds for every pick among the points that it started with."""

    def __init__(self, best: Incumbent, kept: Indices) -> None:
        self.best, self.kept, self.bound = best, kept, 0.0
        self.estimate = 0.0  # of the bound, at the last proof
        self.taking: Floats = np.zeros(len(kept))  # per point, a bound on the picks that take it
        priced = best.sets.subset(kept).priced(best.prices[kept])
        self.kernel = kernels.Relaxation(
            priced, _COSTLIEST_PAIR * best.upper, False, best.run.threads
        )

    def among(self, kept: Indices) -> "RelaxationBound":
        """A copy that goes on from here with fewer points."""
        child = copy.copy(self)
        child.kernel = self.kernel.copy()
        child._keep(np.flatnonzero(np.isin(self.kept, kept)))
        return child

    def solve(self, *, is_root: bool, may_branch: bool) -> bool:
        """Returns whether the relaxation's own primal and dual values have met, or, before a
        branch, whether it has stopped paying."""
        best, run = self.best, self.best.run
        taken, solved, gaps = 0, False, []
        wait = 3 if is_root and len(self.kept) >= size_switch(_CHEAP_PROOFS) else 0
        while not (
            solved or best.closes(self.bound) or run.limit_reached() or taken >= _MOST_STEPS
        ):
            steps, residual, rank = self._advance()
            taken, wait = taken + steps, wait - 1
            best.offer(self.kept[self.kernel.round()[0]])
            if wait < 0:
                solved = self._prove(residual, may_branch)
                wait = self._checks_to_skip()
                if not solved:
                    self._drop_ruled_out()
                gaps.append(best.upper - self.bound)
                solved |= may_branch and len(gaps) > 2 and gaps[-1] > 0.85 * gaps[-3]
                self._publish(is_root)
            estimate = best.in_units(self.estimate)
            best.record(
                steps, estimate=estimate, residual=residual, rank=rank, points=len(self.kept)
            )
        if taken and run.limit_reached() and len(self.kept) >= size_switch(_CHEAP_PROOFS):
            self._prove(1.0, may_branch)
            self._publish(is_root)
        return solved

    def _publish(self, is_root: bool) -> None:
        if is_root:
            self.best.lower = max(self.best.lower, self.bound)

    def _checks_to_skip(self) -> int:
        """A large proof is worth its time once it comes near to ruling points out."""
        if len(self.kept) < size_switch(_CHEAP_PROOFS):
            return 0
        reach, gap = np.quantile(self.taking, 0.9) - self.bound, self.best.upper - self.bound
        return int(np.searchsorted([1.2 * reach, 2 * reach, 4 * reach], gap))

    def _advance(self) -> tuple[int, float, int]:
        run = self.best.run
        steps, started = min(_STEPS_PER_CHECK, run.solver.max_iter - run.iterations), run.seconds
        residual, rank = self.kernel.advance(1)
        if (seconds := run.seconds - started) > 0:
            steps = max(1, int(min(steps, run.seconds_left / (1.5 * seconds))))
        if steps > 1:
            residual, rank = self.kernel.advance(steps - 1)
        run.reserve(15 * (run.seconds - started) / steps)  # for the proof
        return steps, residual, rank

    def _prove(self, residual: float, may_branch: bool) -> bool:
        """Raises the bounds, and returns whether the relaxation is solved."""
        best, tol = self.best, self.best.run.tol
        self.estimate, *primal = self.kernel.values()
        accuracy = max(tol * best.size, 1e-13 * best.upper)

        def meets(dual: float) -> bool:
            feasible = residual <= max(10 * tol, 1e-11)
            return feasible and all(abs(value - dual) <= accuracy for value in primal)

        gap = 0.0 if meets(self.estimate) else best.upper - self.estimate
        bound, taking = self.kernel.prove(max(0.2 * gap, 0.1 * accuracy))
        self.taking = np.maximum(self.taking, taking - best.doubt)
        bound -= best.doubt
        if may_branch:
            bound = max(bound, self._least_per_set().max())
        self.bound = max(self.bound, min(bound, best.upper))  # dropped points cost more
        return meets(self.bound)

    def _least_per_set(self) -> Floats:
        sets = self.best.sets.set_of[self.kept]
        return np.minimum.reduceat(self.taking, np.flatnonzero(np.diff(sets, prepend=-1)))

    def _drop_ruled_out(self) -> None:
        best = self.best
        hopeful = np.flatnonzero(self.taking <= best.upper)
        if self._least_per_set().max() > best.upper:
            self.bound = best.upper
        elif len(hopeful) == len(best.picks):
            best.offer(self.kept[hopeful][None])
            self.bound = best.upper - best.doubt
        elif len(hopeful) < 0.97 * len(self.kept):
            self._keep(hopeful)

    def _keep(self, places: Indices) -> None:
        self.kernel.keep(places)
        self.kept, self.taking = self.kept[places], self.taking[places]
