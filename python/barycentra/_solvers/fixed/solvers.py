"""Exact barycenters and ball centers on a given support."""

from __future__ import annotations

from collections.abc import Iterable
from typing import cast

from numpy.typing import ArrayLike

from ..._costs.public import CostLike
from ..._data.checks import as_choice
from ..._data.inputs import Inputs, earlier_answer, totals_of
from ..._data.measures import Input
from ..._math.arrays import Floats
from ..._problems.average import AverageProblem
from ..._results import BallCenterResult, BarycenterResult, Label
from ..._results.gate import gated
from ..._runtime.errors import InputError
from ..._runtime.run import Run
from ..estimates import exact_ball_center, fixed_support
from ..solver import Options, Solved, Solver, Unpack
from .choice import ALGORITHMS, TIGHT_TOL, UsualTol, usual_tol
from .methods import solve_on_support


class _SupportSolver(Solver[Solved]):
    _default_tol = UsualTol(TIGHT_TOL)
    _default_max_iter = 1000
    algorithm = "auto"  # of solvers that an earlier release has pickled

    def __init__(self, *, algorithm: str = "auto", **options: Unpack[Options]) -> None:
        super().__init__(**options)
        self.algorithm = as_choice(algorithm, "algorithm", ALGORITHMS)

    def _solve(self, run: Run, problem: AverageProblem, warm_start: object) -> BarycenterResult:
        run.totals, guess = totals_of(problem.measures), _first_guess(warm_start, problem)
        if isinstance(self.tol, UsualTol):
            run.tol = usual_tol(problem, self.algorithm)

        def solve() -> BarycenterResult:
            solution = solve_on_support(run, problem, None if run.plain else guess, self.algorithm)
            return solution.as_result(solution.summary(run))

        return gated(run, solve, problem)


class FixedSupportBarycenter(_SupportSolver[BarycenterResult]):
    r"""The exact barycenter on a given set of points, of any size.

    It finds the masses :math:`b` on those points that solve

    .. math:: \min_b \sum_t w_t W(b, a_t),

    where :math:`W(b, a_t)` is the cost of the optimal plan from :math:`b` to input t.
    That is a linear program, and its dual gives the lower bound.

    Parameters
    ----------
    algorithm : {"auto", "interior-point", "halpern"}, default "auto"
        The interior-point method stores the costs, and suits up to a few thousand
        points. "halpern" is a first-order method in linear memory. "auto" takes the one
        that should be quicker. Points on a line are sorted in any case.
    tol : float, optional
        The relative gap between the bounds. By default it is 1e-8 where that takes
        about a minute or less, and 1e-4 on larger supports; `result.tol` says which.
    max_iter : int, default 1000
        The most interior-point iterations, or rounds of first-order steps.
    time_limit, threads, progress, callback : optional
        Limit and watch the run, as for every `Solver`.

    See Also
    --------
    BallCenter : The fair average on the same points.
    ExactBarycenter : The best barycenter over all supports.
    GridBarycenter : A far quicker average of images.

    References
    ----------
    Agueh and Carlier, "Barycenters in the Wasserstein Space".

    Examples
    --------
    >>> import barycentra as bc
    >>> inputs = [bc.Measure([[0, 0]]), bc.Measure([[2, 2]])]
    >>> solver = bc.FixedSupportBarycenter()
    >>> result = solver.solve(inputs, support=[[0, 0], [1, 1], [2, 2]])
    >>> result.barycenter.masses.round(6).tolist(), result.status
    ([0.0, 1.0, 0.0], 'optimal')
    """

    _estimate = staticmethod(fixed_support)
    _instead = "pass a smaller support, or use GridBarycenter for images, or FreeSupportBarycenter"

    def solve(
        self,
        inputs: Inputs,
        weights: ArrayLike | None = None,
        *,
        support: Input | None = None,
        cost: CostLike | None = None,
        warm_start: BarycenterResult | None = None,
    ) -> BarycenterResult:
        """Average the inputs, each scaled to total 1.

        Parameters
        ----------
        inputs : iterable of Measure or Density
            The distributions. If `cost` is a matrix or a `GraphCost`, they may also be
            vectors of masses.
        weights : array_like, optional
            One non-negative number per input. They are scaled to total 1, and are equal
            by default.
        support : array_like, Measure or Density, optional
            The points that may carry mass; of a distribution, only its points or its
            grid are used. By default those that the inputs share, or else all of theirs
            together.
        cost : Cost, matrix or list of matrices, optional
            By default the squared Euclidean distance. A matrix, dense or sparse, has a
            row per support point and a column per atom, and a list has one per input.
            An entry that is `inf`, or not stored, forbids the pair.
        warm_start : BarycenterResult, optional
            An earlier result on the same support, whose masses are the interior-point
            method's first guess.

        Returns
        -------
        BarycenterResult
            The barycenter, a plan to each input, and bounds on the optimum for this
            support.

        Raises
        ------
        InfeasibleError
            If the forbidden pairs leave no masses that every input can reach.
        """
        with Run(self) as run:
            problem = AverageProblem.of(inputs, support, cost).weighted(weights, inputs)
            return self._solve(run, problem, warm_start)


class BallCenter(_SupportSolver[BallCenterResult]):
    r"""The exact center of the smallest ball around the inputs, on a given set of points.

    It finds the masses :math:`b` on those points that solve

    .. math:: \min_b \max_G \frac{1}{|G|} \sum_{t \in G} W(b, a_t),

    where :math:`W(b, a_t)` is the cost of the optimal plan from :math:`b` to input t,
    and :math:`G` runs over the groups. Without groups, that is the largest cost of any
    input.

    Parameters
    ----------
    algorithm : {"auto", "interior-point", "halpern"}, default "auto"
        The interior-point method stores the costs, and suits up to a few thousand
        points. "halpern" is a first-order method in linear memory. "auto" takes the one
        that should be quicker. Points on a line are sorted in any case.
    tol : float, optional
        The relative gap between the bounds. By default it is 1e-8 where that takes
        about a minute or less, and 1e-4 on larger supports; `result.tol` says which.
    max_iter : int, default 1000
        The most interior-point iterations, or rounds of first-order steps.
    time_limit, threads, progress, callback : optional
        Limit and watch the run, as for every `Solver`.

    See Also
    --------
    FixedSupportBarycenter : The average with the least total cost.
    GridBallCenter : A far quicker center of images.

    References
    ----------
    Wang, Li, Yang and Ding, "Finding Wasserstein Ball Center: Efficient Algorithm and
    The Applications in Fairness".

    Examples
    --------
    Two inputs agree and a third differs. The center is as far from the third as from
    the two.

    >>> import barycentra as bc
    >>> masses = [[0.9, 0.1], [0.9, 0.1], [0.1, 0.9]]
    >>> result = bc.BallCenter().solve(masses, cost=[[0, 1], [1, 0]])
    >>> result.barycenter.masses.round(6).tolist(), result.costs.round(6).tolist()
    ([0.5, 0.5], [0.4, 0.4, 0.4])
    """

    _estimate = staticmethod(exact_ball_center)
    _instead = "use a smaller support, FreeSupportBallCenter, or GridBallCenter for images"

    def solve(
        self,
        inputs: Inputs,
        *,
        support: Input | None = None,
        cost: CostLike | None = None,
        groups: Iterable[Label] | None = None,
        warm_start: BarycenterResult | None = None,
    ) -> BallCenterResult:
        """Minimise the largest cost of any input, each scaled to total 1.

        Parameters
        ----------
        inputs : iterable of Measure or Density
            The distributions. If `cost` is a matrix or a `GraphCost`, they may also be
            vectors of masses.
        support : array_like, Measure or Density, optional
            The points that may carry mass; of a distribution, only its points or its
            grid are used. By default those that the inputs share, or else all of theirs
            together.
        cost : Cost, matrix or list of matrices, optional
            By default the squared Euclidean distance. A matrix, dense or sparse, has a
            row per support point and a column per atom, and a list has one per input.
            An entry that is `inf`, or not stored, forbids the pair.
        groups : iterable, optional
            A label per input: strings, numbers or tuples. The largest average cost of
            any group is then minimised. By default each input is its own group.
        warm_start : BarycenterResult, optional
            An earlier result on the same support, whose masses are the interior-point
            method's first guess.

        Returns
        -------
        BallCenterResult
            The center, each group's cost, and bounds on the optimum for this support.

        Raises
        ------
        InfeasibleError
            If the forbidden pairs leave no masses that every input can reach.
        """
        with Run(self) as run:
            problem = AverageProblem.of(inputs, support, cost).grouped(groups, inputs)
            return cast(BallCenterResult, self._solve(run, problem, warm_start))


def _first_guess(warm_start: object, problem: AverageProblem) -> Floats | None:
    if warm_start is None:
        return None
    masses = earlier_answer(warm_start).masses
    if len(masses) != problem.support.size:
        raise InputError(
            f"warm_start has {len(masses)} masses for a support of {problem.support.size} points"
        )
    return masses
