"""Branch and bound for the cheapest hub, with the relaxation as one of its bounds."""

import heapq
import math
from dataclasses import dataclass, field

import numpy as np

from ..._math.arrays import Floats, Indices
from ..._runtime.machine import fits_in_memory, require_memory
from ..._runtime.native import size_switch
from ..._runtime.sizes import Size
from ..estimates import RELAXATION_BYTES
from .incumbent import Incumbent
from .relaxation import RelaxationBound

_QUICK_NODES = 50_000  # what a search may try before a relaxation is built
_WARM_PAIRS = 1e7  # of points, in all the relaxations that waiting branches will go on from
_GLANCE_POINTS = 5000  # with fewer, a poor first pick wastes little


@dataclass(order=True)
class _Branch:
    bound: float
    number: int
    kept: Indices = field(compare=False)
    parent: RelaxationBound | None = field(default=None, compare=False)


class Search:
    def __init__(self, best: Incumbent) -> None:
        self.best, self.run, self.sets = best, best.run, best.sets
        # A point whose price alone exceeds the best value cannot be picked.
        self.affordable = np.flatnonzero(best.prices <= best.upper)

    def solve(self, method: str) -> tuple[str, str]:
        """Returns the status and the name of what ran."""
        by_boxes = self.sets.suits_boxes
        self.method = (
            "dnn" if method == "dnn" else "box-branch-and-bound" if by_boxes else "branch-and-bound"
        )
        search = self._relax_only if method == "dnn" else self._prove
        status = self.run.try_finishing(search) or "time_limit"
        return ("optimal" if self.best.closes(self.best.lower) else status), self.method

    def _within_reach(self, kept: Indices) -> Indices:
        """Without the points too far from the other sets; outliers would swamp the rest."""
        best = self.best
        least = best.prices[kept] + self.sets.subset(kept).least_costs()
        return kept[least <= (1 + 1e-9) * best.upper + best.doubt]

    def _relax_only(self) -> str:
        run, points = self.run, len(self.affordable)
        require_memory(RELAXATION_BYTES * float(points) ** 2, f"a relaxation of {points} points")
        run.admit(Size([points], dimension=points), f"a relaxation of {points} points")
        if run.limit_reached() is None and not self.best.closes(0.0):
            relaxed = RelaxationBound(self.best, self._within_reach(self.affordable))
            if relaxed.solve(is_root=True, may_branch=False):
                return "converged"
        return run.limit_reached() or "stalled"

    def _search(self, kept: Indices, nodes: int) -> tuple[float, bool]:
        """Branch and bound in the kernel: the proven bound, and whether it finished."""
        run, best = self.run, self.best
        priced, before = self.sets.subset(kept).priced(best.prices[kept]), best.upper
        tolerance = max(0.1 * run.tol * best.size, 1e-15 * before)
        tuples, _, bound, finished = priced.search(
            before, tolerance, 0.0, run.seconds_left, nodes, run.threads
        )
        best.offer(kept[tuples])
        if finished and best.upper < before / 5:  # the tolerance was that of a far worse pick
            return self._search(kept, nodes)
        return bound - best.doubt, finished

    def _prove(self) -> str:
        """Best-first branching on whether a set's leading point is picked."""
        run, best, points = self.run, self.best, len(self.affordable)
        size = Size([points], dimension=self.sets.points.shape[1])
        run.admit(size, f"a hub of {points} points in {size.dimension} dimensions")
        relaxes = not self.sets.suits_boxes and fits_in_memory(
            RELAXATION_BYTES * float(points) ** 2
        )
        queue, settled, count, warm = [_Branch(0.0, 0, self.affordable)], math.inf, 0, 0.0
        while queue and not best.closes(best.lower) and run.limit_reached() is None:
            branch = heapq.heappop(queue)
            warm -= len(branch.parent.kept) ** 2 / 2 if branch.parent else 0
            bound, children, relaxed = self._open(branch, relaxes)
            if relaxed and warm + len(relaxed.kept) ** 2 > _WARM_PAIRS:
                relaxed = None
            for child in children:
                count += 1
                warm += len(relaxed.kept) ** 2 / 2 if relaxed else 0
                heapq.heappush(queue, _Branch(bound, count, child, relaxed))
            settled = settled if children else min(settled, bound)
            best.lower = max(
                best.lower, min(settled, queue[0].bound if queue else math.inf, best.upper)
            )
        return run.limit_reached() or "stalled"

    def _open(
        self, branch: _Branch, relaxes: bool
    ) -> tuple[float, list[Indices], RelaxationBound | None]:
        """A branch's bound, what is left of it, and its relaxation."""
        best, kept, bound = self.best, branch.kept, branch.bound
        if self.sets.suits_boxes and len(kept) > size_switch(_GLANCE_POINTS):
            self._search(kept, 0)  # a glance, so that all threads start from a good pick
        if branch.number == 0 or not relaxes or self.sets.subset(kept).log_tuples < 7:
            found, finished = self._search(kept, size_switch(_QUICK_NODES) if relaxes else 2**62)
            bound = max(bound, found)
            best.record(1)
            if finished or not relaxes or self.run.limit_reached():
                return bound, [] if finished else [kept], None
        self.method = "dnn-branch-and-bound"
        if branch.parent:
            relaxed = branch.parent.among(kept)
        else:
            relaxed = RelaxationBound(
                best, self._within_reach(kept) if branch.number == 0 else kept
            )
        relaxed.bound = bound
        relaxed.solve(is_root=branch.number == 0, may_branch=True)
        if best.closes(relaxed.bound):
            return relaxed.bound, [], None
        return relaxed.bound, self._halves(relaxed.kept, relaxed.kernel.shares()), relaxed

    def _halves(self, kept: Indices, shares: Floats) -> list[Indices]:
        """With and without the point whose share is nearest one half."""
        sets = self.sets.set_of[kept]
        alone = np.bincount(sets)[sets] == 1
        if alone.all():
            return [kept]
        point = int(np.where(alone, np.inf, np.abs(shares - 0.5)).argmin())
        return [kept[(sets != sets[point]) | (kept == kept[point])], np.delete(kept, point)]
