"""Barycenters and ball centers whose points move too. The optimum is local."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from ._arrays import Floats, as_count, normalised
from ._cost import (
    SQUARED_EUCLIDEAN,
    Cost,
    check_points,
    cost_matrix,
    degrees_of,
    is_formula,
    on_sphere,
)
from ._errors import InputError
from ._fixed_problem import Layout, Objective, Support
from ._fixed_support import FixedSupportBarycenter, Solution, earlier_answer, solve_layout
from ._locations import Assignments
from ._measures import Measure, as_clouds, located, named
from ._native import kernels
from ._results import BallCenterResult, BarycenterResult
from ._solver import Options, Run, Solver

if TYPE_CHECKING:
    from typing_extensions import Unpack

_DEFAULT_SIZE_LIMIT = 500


class _FreeSupportSolver(Solver):
    _default_tol = 1e-6
    _default_max_iter = 200

    def __init__(self, size: int | None = None, **options: Unpack[Options]) -> None:
        self.size = None if size is None else as_count(size, "size", 1)
        super().__init__(**options)

    def _alternate(
        self, run: Run, measures: list[Measure], objective: Objective, start: Any, cost: Any
    ) -> dict[str, Any]:
        if not is_formula(cost):
            raise InputError("cost must be a Cost: a matrix cannot follow points that move")
        ground = cost or SQUARED_EUCLIDEAN
        layout, guess = self._first_layout(measures, objective, start, ground)
        best: Solution | None = None
        status = None
        while status is None:
            # The present masses are the first guess, so the value cannot rise.
            inner = run.inner(FixedSupportBarycenter, tol=min(1e-8, max(run.tol / 10, 1e-10)))
            solution = solve_layout(inner, layout, objective, guess)
            settled = best is not None and best.value - solution.value <= run.tol * best.value
            if best is None or solution.value <= best.value:
                best = solution
            run.record(best.value, None, best.value, steps=min(1, self.max_iter))
            if (settled or best.value == 0) and solution.status != "time_limit":
                status = "converged"
            elif (status := run.limit_reached()) is None:
                assignments = Assignments(best)
                points = assignments.best_points()
                assignments.reseed_unused(points)
                layout, guess = Layout(measures, Support(len(points), points), ground), best.masses
        assert best is not None
        return (
            run.finish(status, "alternating (local)", best.value, None, best.value) | best.fields()
        )

    def _first_layout(
        self, measures: list[Measure], objective: Objective, start: Any, cost: Cost
    ) -> tuple[Layout, Floats | None]:
        if start is not None:
            layout = Layout.of(measures, start, cost)
            if self.size not in (None, layout.support.size):
                raise InputError(
                    f"size is {self.size}, but the start has {layout.support.size} points"
                )
            support = Support(layout.support.size, layout.support.points)
            masses = start.masses if isinstance(start, Measure) else None
            return Layout(measures, support, cost), masses
        clouds = located(named(measures))
        for t, cloud in enumerate(clouds):
            check_points(cost, cloud, f"inputs[{t}].points")
        largest = max(int(np.count_nonzero(measure.masses)) for measure in measures)
        size = self.size or min(largest, _DEFAULT_SIZE_LIMIT)
        masses_of = [normalised(measure.masses) for measure in measures]
        weights = normalised(objective.weights)
        if cost.metric == "haversine":
            points = degrees_of(
                _first_points([on_sphere(c) for c in clouds], masses_of, weights, size)
            )
        else:
            points = _first_points(clouds, masses_of, weights, size)
        return Layout(measures, Support(size, points), cost), None


class FreeSupportBarycenter(_FreeSupportSolver):
    """A barycenter on `size` points that move: a local optimum of

        min sum_t weight_t * cost(barycenter, input_t)  over the points and their masses.

    It alternates the exact solve for the masses with a step of the points, and the value never
    rises. `tol` (default 1e-6) is the relative decrease at which it stops. There is no lower bound.

    Args:
        size: the number of points; by default the start's, or the largest input's up to 500.
    """

    def solve(
        self,
        inputs: Any,
        weights: Any = None,
        *,
        support: Any = None,
        cost: Cost | None = None,
        warm_start: BarycenterResult | None = None,
    ) -> BarycenterResult:
        """Averages `Measure` or `Density` objects, or arrays of points with uniform masses.

        `support`, or the barycenter of `warm_start`, gives the points to start from.
        """
        with Run(self) as run:
            measures = as_clouds(inputs)
            objective = Objective.mean(weights, len(measures))
            start = _start(support, warm_start)
            return BarycenterResult(**self._alternate(run, measures, objective, start, cost))


class FreeSupportBallCenter(_FreeSupportSolver):
    """A ball center on `size` points that move: a local optimum of

        min max_g mean_{t in g} cost(center, input_t)  over the points and their masses.

    Method and options are those of `FreeSupportBarycenter`.
    """

    def solve(
        self,
        inputs: Any,
        *,
        support: Any = None,
        cost: Cost | None = None,
        groups: Any = None,
        warm_start: BarycenterResult | None = None,
    ) -> BallCenterResult:
        """As `FreeSupportBarycenter.solve`, with `groups` as for `BallCenter.solve`."""
        with Run(self) as run:
            measures = as_clouds(inputs)
            objective = Objective.worst(groups, len(measures))
            start = _start(support, warm_start)
            return BallCenterResult(**self._alternate(run, measures, objective, start, cost))


def _start(support: Any, warm_start: Any) -> Any:
    if warm_start is None:
        return support
    if support is not None:
        raise InputError("support and warm_start both give the start; pass one of them")
    return earlier_answer(warm_start)


def _first_points(clouds: list[Floats], masses: list[Floats], weights: Floats, size: int) -> Floats:
    """Clusters a rough barycenter: the exact one on a line, else the inputs moved to one mean."""
    if clouds[0].shape[1] == 1:
        orders = [np.argsort(cloud[:, 0]) for cloud in clouds]
        tuples, pooled = kernels.northwest_corner(
            [a[o] for a, o in zip(masses, orders, strict=True)]
        )
        points = sum(
            weight * cloud[order[picks]]
            for weight, cloud, order, picks in zip(weights, clouds, orders, tuples.T, strict=True)
        )
    else:
        means = np.array([a @ cloud for a, cloud in zip(masses, clouds, strict=True)])
        shifts = weights @ means - means
        points = np.concatenate(
            [cloud + shift for cloud, shift in zip(clouds, shifts, strict=True)]
        )
        pooled = np.concatenate([weight * a for weight, a in zip(weights, masses, strict=True)])
    return _spread_sample(np.asarray(points)[pooled > 0], pooled[pooled > 0], size)


def _spread_sample(points: Floats, masses: Floats, size: int) -> Floats:
    """Seeded k-means++: each pick favours heavy points far from the earlier picks."""
    random = np.random.default_rng(0)
    picks, squared = [], np.full(len(points), np.inf)
    odds = masses
    for _ in range(size):
        totals = np.cumsum(odds if odds.any() else masses)
        picks.append(
            min(np.searchsorted(totals, random.random() * totals[-1], "right"), len(points) - 1)
        )
        squared = np.minimum(squared, cost_matrix(SQUARED_EUCLIDEAN, points[picks[-1:]], points)[0])
        odds = masses * squared
    return points[picks]
