"""Barycenters and ball centers whose points move too. The optimum is local."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from typing import cast

import numpy as np
from numpy.typing import ArrayLike

from ..._costs.graph import GraphDistance
from ..._costs.public import BY_MATRIX, Cost, as_ground
from ..._data.alignment import aligned, as_clouds
from ..._data.checks import as_count
from ..._data.conversion import as_measure
from ..._data.inputs import Inputs, earlier_answer, totals_of
from ..._data.measures import Input, Measure
from ..._problems.average import AverageProblem
from ..._results import BallCenterResult, BarycenterResult, Label
from ..._results.gate import gated
from ..._runtime.errors import InputError
from ..._runtime.run import Run
from ..estimates import free_support
from ..line import free_center, recorded
from ..solution import Solution
from ..solver import Options, Solved, Solver, Unpack
from .alternation import alternate
from .start import first_center

_MOST_LINE_ENTRIES = 10**8  # in all the plans


class _FreeSupportSolver(Solver[Solved]):
    _default_tol = 1e-6
    _default_max_iter = 200
    _estimate = staticmethod(free_support)
    _instead = "use a smaller size, or a looser tol"

    def __init__(self, size: int | None = None, **options: Unpack[Options]) -> None:
        self.size = None if size is None else as_count(size, "size", 1)
        super().__init__(**options)

    def _solve(
        self, run: Run, problem: AverageProblem, support: Input | None, warm_start: object
    ) -> BarycenterResult:
        start = aligned({"support": _start(support, warm_start)}, problem.cost.coordinates)[0]
        run.totals = totals_of(problem.measures)
        given = np.empty(0) if support is None else as_measure(support, "support", "points").points

        def solve() -> BarycenterResult:
            best = self._optimise(run, problem, cast("Input | None", start))
            lower = None if best.proof is None else best.lower
            summary = run.finish(best.status, best.method, best.value, lower, best.value)
            return replace(best.as_result(summary), _start=given)

        return gated(run, solve, problem)

    def _optimise(self, run: Run, problem: AverageProblem, start: Input | None) -> Solution:
        def admits(atoms: int) -> bool:
            fits = atoms * len(problem.measures) <= _MOST_LINE_ENTRIES
            return fits and self.size in (None, atoms)

        is_sortable = start is None and problem.cost.is_sortable(problem.clouds[0])
        if is_sortable and (found := run.try_finishing(partial(free_center, run, problem, admits))):
            return recorded(run, found)
        points, masses, placed = first_center(run, problem, start, self.size)
        return alternate(run, problem.at(points), masses, placed=placed)


def _problem(inputs: Inputs, cost: Cost | None) -> AverageProblem:
    if (ground := as_ground(cost)) is BY_MATRIX:
        raise InputError("cost must be a Cost: a matrix cannot follow points that move")
    if isinstance(ground, GraphDistance):
        raise InputError(
            "a graph's nodes cannot move; an average on it takes no size, and may use them all"
        )
    return AverageProblem.free(as_clouds(inputs, ground.coordinates), ground)


class FreeSupportBarycenter(_FreeSupportSolver[BarycenterResult[Measure]]):
    """A barycenter on `size` points that move: a local optimum of

        min sum_t weight_t * cost(barycenter, input_t)  over the points and their masses.

    It alternates exact plans with a step of the points, solves for the masses where that pays, and
    the value never rises. `tol` (default 1e-6) is the relative decrease at which it stops. For
    squared Euclidean cost, `lower_bound` holds for every support.

    On a line, with a power of at least 1 and no size or start, sorting gives the global optimum.

    Args:
        size: the number of points; by default the start's, or the largest input's.
    """

    def solve(
        self,
        inputs: Inputs,
        weights: ArrayLike | None = None,
        *,
        support: Input | None = None,
        cost: Cost | None = None,
        warm_start: BarycenterResult | None = None,
    ) -> BarycenterResult[Measure]:
        """Averages `Measure` or `Density` objects, or arrays of points with uniform masses.

        `support`, or the barycenter of `warm_start`, gives the points to start from.
        """
        with Run(self) as run:
            problem = _problem(inputs, cost).weighted(weights, inputs)
            result = self._solve(run, problem, support, warm_start)
            return cast(BarycenterResult[Measure], result)


class FreeSupportBallCenter(_FreeSupportSolver[BallCenterResult[Measure]]):
    """A ball center on `size` points that move: a local optimum of

        min max_g mean_{t in g} cost(center, input_t)  over the points and their masses.

    Method and options are those of `FreeSupportBarycenter`.
    """

    def solve(
        self,
        inputs: Inputs,
        *,
        support: Input | None = None,
        cost: Cost | None = None,
        groups: Iterable[Label] | None = None,
        warm_start: BarycenterResult | None = None,
    ) -> BallCenterResult[Measure]:
        """As `FreeSupportBarycenter.solve`, with `groups` as for `BallCenter.solve`."""
        with Run(self) as run:
            problem = _problem(inputs, cost).grouped(groups, inputs)
            result = self._solve(run, problem, support, warm_start)
            return cast(BallCenterResult[Measure], result)


def _start(support: Input | None, warm_start: object) -> Input | None:
    if warm_start is None:
        return support
    if support is not None:
        raise InputError("support and warm_start both give the start; pass one of them")
    return earlier_answer(warm_start)
