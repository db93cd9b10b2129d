"""Takes the iterate from the coarsest level to the finest, and on until its bounds meet."""

import math
from functools import partial

from ...._runtime.run import Run
from .incumbent import Incumbent
from .iterate import Iterate
from .levels import Hierarchy, Level
from .searches import Search

_LEAST_RUN, _LEAST_ROUND = 100, 300  # steps between two restarts, and between two searches
_RUN_SHARE = 0.25  # of the level's steps so far; what is left to converge needs ever longer runs
_COARSE_ERROR = 0.02  # in units; the next level differs by more
_MOST_COARSE_STEPS = 5000  # on the last coarse level; the smaller ones may take more
_LEAST_UNIT = 3  # times the gap that is allowed; far finer differences do not matter
_DIVERGED = 1e3  # a violation, as a multiple of the mass
_PATIENCE, _LEAST_PATIENCE = 6, 50_000  # the gap must halve before the steps grow by that factor


class Halpern:
    """An iteration of the run is a round of steps with the search that follows it.

    Args:
        most_steps: on the finest level; after them the status is "stalled".
    """

    def __init__(self, run: Run, search: Search, most_steps: float = math.inf) -> None:
        self.run, self.search, self.most_steps = run, search, most_steps
        self.best: Incumbent | None = None
        self.iterate: Iterate | None = None

    def solve(self) -> str:
        """The status is "forbidden", and nothing is solved, if some pair is."""
        run = self.run
        status = run.try_working(self._descend) or "time_limit"
        if (best := self.best) is None:
            return status
        if status != "optimal" and self.iterate is not None:
            run.try_finishing(partial(best.take_last, self.iterate))
        self.iterate = None
        if best.closes():
            status = "optimal"
            run.try_finishing(best.tighten_costs)
        return status

    def _start(self) -> list[Level] | None:
        """Sets the incumbent and the iterate, and returns the finer levels."""
        floor, forbids = self.search.survey()
        if forbids:
            return None
        hierarchy = Hierarchy(self.search)
        self.best = Incumbent(self.run, self.search, hierarchy, floor)
        self.iterate = Iterate.first(self.search, hierarchy.levels[-1])
        self.iterate.relist()
        return hierarchy.levels[:-1]

    def _descend(self) -> str:
        if (levels := self._start()) is None:
            return "forbidden"
        assert self.best and self.iterate
        best = self.best
        for finer in reversed(levels):
            if status := self._refine(self.iterate, finer, best):
                return status
        return self._solve_finest(self.iterate, best)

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
        return _LEAST_UNIT * self.run.tol * coarse.size

    def _solve_finest(self, iterate: Iterate, best: Incumbent) -> str:
        milestone, patience = math.inf, float(_LEAST_PATIENCE)
        while not best.closes():
            if status := self.run.limit_reached():
                return status
            if iterate.steps > min(patience, self.most_steps):
                return "stalled"
            if not self._advance(iterate):
                return "stalled"
            best.offer_bound(iterate.relist())
            if self.run.watched or best.may_close(iterate):
                best.take_plans(iterate)
            best.is_price_stale |= iterate.rebalance(best.price or iterate.unit)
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
            iterate.advance(max(_LEAST_RUN, int(_RUN_SHARE * iterate.steps)))
            if not iterate.violation < _DIVERGED:
                self.iterate = None
                return False
        self.search.forgiven = min(1e-3 * self.run.tol * iterate.size, 1e-4 * iterate.unit)
        return True

    def _record(self, iterate: Iterate, best: Incumbent) -> None:
        bounds = best.upper, best.lower, best.upper
        self.run.record(*bounds, objective=iterate.estimate, **iterate.progress())
