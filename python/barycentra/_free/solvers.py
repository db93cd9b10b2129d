"""Barycenters and ball centers whose points move too. The optimum is local."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, cast

from numpy.typing import ArrayLike

from .._alignment import as_clouds
from .._arrays import as_count
from .._cost import Cost, as_formula
from .._errors import InputError
from .._ipm import FixedSupportBarycenter, Solution, solve_layout
from .._measures import Input, Inputs, Measure, earlier_answer
from .._objective import Objective
from .._results import BallCenterResult, BarycenterResult, Label, Summary
from .._run import Run
from .._solver import Options, Solved, Solver
from .._support import Layout, Support
from .locations import Assignments
from .start import first_layout

if TYPE_CHECKING:
    from typing_extensions import Unpack


class _FreeSupportSolver(Solver[Solved]):
    _default_tol = 1e-6
    _default_max_iter = 200

    def __init__(self, size: int | None = None, **options: Unpack[Options]) -> None:
        self.size = None if size is None else as_count(size, "size", 1)
        super().__init__(**options)

    def _alternate(
        self,
        run: Run,
        measures: list[Measure],
        objective: Objective,
        start: Input | None,
        cost: Cost | None,
    ) -> tuple[Solution, Summary]:
        if (ground := as_formula(cost)) is None:
            raise InputError("cost must be a Cost: a matrix cannot follow points that move")
        layout, guess = first_layout(run, measures, objective, start, ground, self.size)
        best: Solution | None = None
        status = None
        while status is None:
            # The present masses are the first guess, so the value cannot rise.
            inner = run.inner(FixedSupportBarycenter(tol=min(1e-8, max(run.tol / 10, 1e-10))))
            solution = solve_layout(inner, layout, objective, guess)
            settled = best is not None and best.value - solution.value <= run.tol * best.value
            if best is None or solution.value <= best.value:
                best = solution
            run.record(best.value, None, best.value, steps=min(1, self.max_iter))
            if solution.status == "time_limit":
                status = "time_limit"
            elif settled or best.value == 0:
                status = "converged"
            elif (status := run.limit_reached()) is None:
                status = "time_limit"
                with run.working():
                    assignments = Assignments(best)
                    points = assignments.best_points()
                    assignments.reseed_unused(points)
                    layout = Layout(measures, Support(len(points), points), ground)
                    guess, status = best.masses, None
        assert best is not None
        return best, run.finish(status, "alternating (local)", best.value, None, best.value)


class FreeSupportBarycenter(_FreeSupportSolver[BarycenterResult[Measure]]):
    """A barycenter on `size` points that move: a local optimum of

        min sum_t weight_t * cost(barycenter, input_t)  over the points and their masses.

    It alternates the exact solve for the masses with a step of the points, and the value never
    rises. `tol` (default 1e-6) is the relative decrease at which it stops. There is no lower bound.

    Args:
        size: the number of points; by default the start's, or the largest input's up to 500.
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
            measures = as_clouds(inputs)
            objective = Objective.mean(weights, len(measures), inputs)
            start = _start(support, warm_start)
            best, summary = self._alternate(run, measures, objective, start, cost)
            return cast(BarycenterResult[Measure], best.as_barycenter(summary))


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
            measures = as_clouds(inputs)
            objective = Objective.worst(groups, len(measures), inputs)
            start = _start(support, warm_start)
            best, summary = self._alternate(run, measures, objective, start, cost)
            return cast(BallCenterResult[Measure], best.as_ball_center(summary))


def _start(support: Input | None, warm_start: object) -> Input | None:
    if warm_start is None:
        return support
    if support is not None:
        raise InputError("support and warm_start both give the start; pass one of them")
    return earlier_answer(warm_start)
