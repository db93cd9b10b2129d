"""Takes the iterate from the coarsest level to the finest, and on until its bounds meet."""

import math
from collections.abc import Callable
from functools import partial

import numpy as np

from ...._runtime.run import Run
from .exact_level import ExactMethod, is_affordable, made_exact, needs_exactness
from .incumbent import Incumbent
from .iterate import Iterate
from .levels import Hierarchy, Level
from .searches import Search

_LEAST_RUN, _LEAST_ROUND = 100, 300  # steps between two restarts, and between two searches
_RUN_SHARE = 0.25  # of the level's steps so far; what is left to converge needs ever longer runs
_MOST_RUN = 3000  # for a ball center, whose weights are linearised anew at each restart
_COARSE_ERROR = 0.02  # in units; the next level differs by more
_MOST_COARSE_STEPS = 5000  # on the last coarse level; the smaller ones may take more
_LEAST_UNIT = 3  # times the gap that is allowed; far finer differences do not matter
_DIVERGED = 1e3  # a violation, as a multiple of the mass
_FEWEST_PARTNERS = 4  # of most atoms, on a coarse level that can guide the next
_AS_IF_FORBIDDEN = 1e12  # times the ordinary costs, which such an entry would swamp
CAP_GROWTH, MOST_CAP = 4.0, 1e8  # the first cap and the last, in units of the ordinary costs
_PATIENCE, _LEAST_PATIENCE = 6, 50_000  # the gap must halve before the steps grow by that factor
_MOST_STEPS = 1_000_000  # however steadily the gap falls


class Halpern:
    """An iteration of the run is a round of steps with the search that follows it.

    Where pairs are forbidden, atoms may keep mass at a price, the cap on their potentials, which
    rises until they keep none.

    Args:
        most_steps: on the finest level; after them the status is "stalled".
        exactly: solves a coarse level, if its costs differ too much for the steps.
        require_reach: raises an error if not all mass can move.
    """

    least_unit = 0.0

    def __init__(
        self,
        run: Run,
        search: Search,
        most_steps: float = math.inf,
        exactly: ExactMethod | None = None,
        require_reach: Callable[[], None] | None = None,
    ) -> None:
        self.run, self.search, self.most_steps, self.exactly = run, search, most_steps, exactly
        self.require_reach = require_reach
        self.best: Incumbent | None = None
        self.iterate: Iterate | None = None

    def solve(self) -> str:
        run = self.run
        status = run.try_working(self._solve) or "time_limit"
        if (best := self.best) is None:
            return status
        if status != "optimal" and self.iterate is not None:
            run.try_finishing(partial(best.take_last, self.iterate))
        self.iterate = None
        if best.closes():
            status = "optimal"
            run.try_finishing(best.tighten_costs)
        return status

    def _solve(self) -> str:
        search, (floor, ceiling) = self.search, self.search.survey
        self.best = best = Incumbent(self.run, search, Hierarchy(search), floor)
        if ceiling == 0 or ceiling < _AS_IF_FORBIDDEN * search.highest_cost:
            return self._descend(best, math.inf)
        search.too_costly = _AS_IF_FORBIDDEN * search.highest_cost
        cap, is_tested = search.highest_cost, False
        while (cap := CAP_GROWTH * cap) <= MOST_CAP * search.highest_cost:
            status = self._descend(best, cap)
            is_short_again = status == "short" and cap > CAP_GROWTH * search.highest_cost
            is_doubtful = is_short_again or (status == "stalled" and not best.plans)
            if self.require_reach and is_doubtful and not is_tested:
                self.require_reach()
                is_tested = True
            if status != "short":
                return status
        return "stalled"

    def _descend(self, best: Incumbent, cap: float) -> str:
        levels = best.hierarchy.levels
        if cap == math.inf:
            self.iterate = Iterate.first(self.search, levels[first := len(levels) - 1])
        else:
            first = next((k for k in range(len(levels))[:0:-1] if self._can_guide(levels[k])), 0)
            self.iterate = Iterate.idle(self.search, levels[first], cap)
        bound = self.iterate.relist(self.least_unit)
        if first == 0:
            best.offer_bound(bound)
        for finer in reversed(levels[:first]):
            if status := self._refine(self.iterate, finer, best):
                return status
        return self._solve_finest(self.iterate, best)

    def _can_guide(self, level: Level) -> bool:
        """Not if its nodes lie about as far apart as the pairs reach."""
        size = len(level.support)
        hints = [(np.full(len(side), -1), np.full(size, -1)) for side in level.inputs]
        zeros = [np.zeros(size)] * len(hints)
        found = self.search.shortlists(
            level.support.places, level.clouds, zeros, _FEWEST_PARTNERS, hints, by_atom=True
        )
        counts = np.concatenate([(own.partners >= 0).sum(1) for own in found])
        return bool(2 * (counts == _FEWEST_PARTNERS).sum() > (counts > 0).sum())

    def _refine(self, coarse: Iterate, finer: Level, best: Incumbent) -> str | None:
        """Solves a level until it can guide the next, and goes there. Returns a status if a limit
        comes first."""
        run, unit, growth = self.run, coarse.unit, best.level.nodes / finer.nodes
        most_steps = _MOST_COARSE_STEPS * min(growth, 20)
        while True:
            while not coarse.steps or (
                coarse.error > _COARSE_ERROR * unit and coarse.steps < most_steps
            ):
                if status := run.limit_reached():
                    return status
                if not self._advance(coarse):
                    return "stalled"
                coarse.relist()
                self._record(coarse, best)
            is_last = finer is best.level or not is_affordable(finer)
            if self.exactly and is_last and needs_exactness(coarse):
                self.iterate = coarse = made_exact(coarse, self.exactly)
                best.take_last(coarse)
                most_steps = 0
            if run.watched and growth < 100:  # so that a stop on the next level has a good answer
                best.take_coarse_plans(coarse)
            started, fine = run.seconds, coarse.spread(finer)
            fine.take_potentials(coarse)
            bound = fine.relist(least_unit=self._least_unit(coarse))
            # A level whose nodes lie in tight clusters cannot mend what is wrong between those.
            if fine.unit > unit / 30 or coarse.steps >= most_steps:
                break
            unit = 4 * fine.unit
        self.iterate = fine
        if finer is best.level:
            best.offer_bound(bound)
        if growth < 20:  # a stopped run must go to the finest level in the same way
            run.reserve((run.seconds - started) * growth * (growth > 1))
        return None

    def _least_unit(self, coarse: Iterate) -> float:
        return max(_LEAST_UNIT * self.run.tol * coarse.size, self.least_unit)

    def _keeps_mass(self, iterate: Iterate) -> bool:
        """Whether it does so for good, though all should move."""
        kept = 1 - float(iterate.center.sum())
        return (
            iterate.cap < math.inf
            and iterate.cap * kept > 10 * iterate.error
            and kept > 1e-11 + 10 * iterate.violation
        )

    def _solve_finest(self, iterate: Iterate, best: Incumbent) -> str:
        milestone, patience = math.inf, float(_LEAST_PATIENCE)
        while not best.closes():
            if status := self.run.limit_reached():
                return status
            if iterate.steps > min(patience, self.most_steps, _MOST_STEPS):
                return "stalled"
            before = iterate.estimate if iterate.steps else math.inf
            if not self._advance(iterate):
                return "stalled"
            best.offer_bound(iterate.relist())
            if self._keeps_mass(iterate):
                self._record(iterate, best)
                return "short"
            if self.run.watched or best.may_close(iterate):
                best.take_plans(iterate)
            best.steer(iterate, iterate.estimate - before)
            self._record(iterate, best)
            if (gap := best.upper - best.lower) < milestone / 2:
                milestone, patience = gap, max(patience, _PATIENCE * iterate.steps)
        return "optimal"

    def _advance(self, iterate: Iterate) -> bool:
        """Where a search is costly, the list is used for longer, while the violation falls. An
        iterate that diverges is dropped, and the answer is False."""
        affordable = min(self.search.steps_per_search(len(iterate.center)), 2 * iterate.steps)
        least, end = iterate.steps + _LEAST_ROUND, iterate.steps + affordable
        before = math.inf
        while iterate.steps < least or (iterate.steps < end and iterate.violation < before):
            before = iterate.violation
            steps = max(_LEAST_RUN, int(_RUN_SHARE * iterate.steps))
            iterate.advance(steps if len(iterate.lambdas) == 1 else min(steps, _MOST_RUN))
            if not iterate.violation < _DIVERGED:
                self.iterate = None
                return False
        self.search.forgiven = min(1e-3 * self.run.tol * iterate.size, 1e-4 * iterate.unit)
        return True

    def _record(self, iterate: Iterate, best: Incumbent) -> None:
        bounds = best.upper, best.lower, best.upper
        self.run.record(*bounds, objective=iterate.estimate, **iterate.progress())
