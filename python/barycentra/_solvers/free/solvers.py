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
            "a graph's nodes cannot move; an average on a graph takes no size, and may use all "
            "its nodes"
        )
    return AverageProblem.free(as_clouds(inputs, ground.coordinates), ground)


class FreeSupportBarycenter(_FreeSupportSolver[BarycenterResult[Measure]]):
    r"""A barycenter on a set number of points, which are free to move.

    It finds a local optimum of

    .. math:: \min_b \sum_t w_t W(b, a_t)

    over the points of :math:`b` and their masses, where :math:`W` is the optimal
    transport cost. Exact plans alternate with moves of the points, and the value never
    rises. For the default cost, `lower_bound` holds for every support, so the gap
    limits what a better start could gain. On a line, with a power of at least 1 and no
    size or start, sorting gives the global optimum.

    Parameters
    ----------
    size : int, optional
        The number of points; by default that of the start, or of the largest input.
    tol : float, default 1e-6
        The run stops when an iteration lowers the value by less than this share.
    max_iter : int, default 200
        The most alternations.
    time_limit, threads, progress, callback : optional
        Limit and watch the run, as for every `Solver`.

    See Also
    --------
    ExactBarycenter : The global optimum, for up to a few thousand points in all.

    References
    ----------
    Cuturi and Doucet, "Fast Computation of Wasserstein Barycenters".

    Examples
    --------
    >>> import barycentra as bc
    >>> low, high = [[0, 0], [4, 0]], [[0, 2], [4, 6]]
    >>> result = bc.FreeSupportBarycenter(size=2).solve([low, high])
    >>> sorted(result.barycenter.points.round(6).tolist())
    [[0.0, 1.0], [4.0, 3.0]]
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
        """Average the inputs, each scaled to total 1.

        Parameters
        ----------
        inputs : iterable of Measure, Density or array_like
            The distributions. A bare array is a cloud of points with equal masses.
        weights : array_like, optional
            One non-negative number per input. They are scaled to total 1, and are equal
            by default.
        support : array_like, Measure or Density, optional
            The points to start from. By default they come from the inputs.
        cost : Cost, optional
            By default the squared Euclidean distance. A matrix or a graph cannot follow
            points that move.
        warm_start : BarycenterResult, optional
            An earlier result, whose barycenter is the start in place of `support`.

        Returns
        -------
        BarycenterResult
            The barycenter as a `Measure`, and a plan to each input.
        """
        with Run(self) as run:
            problem = _problem(inputs, cost).weighted(weights, inputs)
            result = self._solve(run, problem, support, warm_start)
            return cast(BarycenterResult[Measure], result)


class FreeSupportBallCenter(_FreeSupportSolver[BallCenterResult[Measure]]):
    r"""A ball center on a set number of points, which are free to move.

    It finds a local optimum of

    .. math:: \min_b \max_G \frac{1}{|G|} \sum_{t \in G} W(b, a_t)

    over the points of :math:`b` and their masses, where :math:`W` is the optimal
    transport cost and :math:`G` runs over the groups. The method and the bounds are
    those of `FreeSupportBarycenter`.

    Parameters
    ----------
    size : int, optional
        The number of points; by default that of the start, or of the largest input.
    tol : float, default 1e-6
        The run stops when an iteration lowers the value by less than this share.
    max_iter : int, default 200
        The most alternations.
    time_limit, threads, progress, callback : optional
        Limit and watch the run, as for every `Solver`.

    See Also
    --------
    BallCenter : The exact center on given points.

    References
    ----------
    Wang, Li, Yang and Ding, "Finding Wasserstein Ball Center: Efficient Algorithm and
    The Applications in Fairness".

    Examples
    --------
    >>> import barycentra as bc
    >>> clouds = [[[0, 0]], [[1, 1]], [[6, 8]]]
    >>> result = bc.FreeSupportBallCenter(size=1).solve(clouds)
    >>> result.barycenter.points.round(3).tolist(), round(result.value, 3)
    ([[3.0, 4.0]], 25.0)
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
        """Minimise the largest cost of any input, each scaled to total 1.

        Parameters
        ----------
        inputs : iterable of Measure, Density or array_like
            The distributions. A bare array is a cloud of points with equal masses.
        support : array_like, Measure or Density, optional
            The points to start from. By default they come from the inputs.
        cost : Cost, optional
            By default the squared Euclidean distance. A matrix or a graph cannot follow
            points that move.
        groups : iterable, optional
            A label per input: strings, numbers or tuples. The largest average cost of
            any group is then minimised. By default each input is its own group.
        warm_start : BarycenterResult, optional
            An earlier result, whose barycenter is the start in place of `support`.

        Returns
        -------
        BallCenterResult
            The center as a `Measure`, a plan to each input, and each group's cost.
        """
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
