"""Exact barycenters and ball centers on a given support."""

from collections.abc import Iterable
from typing import cast

from numpy.typing import ArrayLike

from ..._costs.public import CostLike
from ..._data.inputs import Inputs, earlier_answer, totals_of
from ..._data.measures import Input
from ..._math.arrays import Floats
from ..._problems.average import AverageProblem
from ..._results import BallCenterResult, BarycenterResult, Label
from ..._results.gate import gated
from ..._runtime.errors import InputError
from ..._runtime.run import Run
from ..estimates import exact_ball_center, fixed_support
from ..solver import Solver
from .methods import solve_on_support


class FixedSupportBarycenter(Solver[BarycenterResult]):
    """The exact Wasserstein barycenter on a given support, by a structured interior-point method.

    Solves  min sum_t weight_t <C_t, P_t>  over masses w and plans P_t >= 0
    with  P_t 1 = w  and  P_t' 1 = input t's masses.

    `tol` (default 1e-8) bounds the relative gap between the exact cost of the returned masses and
    a lower bound from feasible duals. See `Solver` for the other options.
    """

    _default_tol = 1e-8
    _default_max_iter = 500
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
        """Averages the inputs, each scaled to total 1.

        Args:
            inputs: `Measure` or `Density` objects, or mass vectors beside a cost matrix.
            weights: one per input, scaled to total 1; equal by default.
            support: points, or a `Measure` or `Density` that lends its points or grid. By default
                the inputs' shared support, else the union of theirs.
            cost: a `Cost` (default: squared Euclidean), a dense or sparse matrix, or one matrix per
                input, with a row per support point. `inf`, or an entry not stored, forbids a pair.
            warm_start: an earlier result on the same support, whose masses are the first guess.

        Raises:
            InfeasibleError: the forbidden pairs leave no masses that every input can reach.
        """
        with Run(self) as run:
            problem = AverageProblem.of(inputs, support, cost).weighted(weights, inputs)
            return _solve(run, problem, warm_start)


class BallCenter(Solver[BallCenterResult]):
    """The exact center of the smallest Wasserstein ball around the inputs, on a given support.

    Solves  min max_g mean_{t in g} <C_t, P_t>  over masses w and plans P_t >= 0
    with  P_t 1 = w  and  P_t' 1 = input t's masses.

    Method and `tol` (default 1e-8) are those of `FixedSupportBarycenter`.
    """

    _default_tol = 1e-8
    _default_max_iter = 500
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
        """Minimises the largest cost of any input, or the largest average of any group.

        Args:
            groups: a label per input (strings, numbers or tuples); by default each is alone.
            inputs, support, cost, warm_start: as for `FixedSupportBarycenter.solve`.
        """
        with Run(self) as run:
            problem = AverageProblem.of(inputs, support, cost).grouped(groups, inputs)
            return cast(BallCenterResult, _solve(run, problem, warm_start))


def _solve(run: Run, problem: AverageProblem, warm_start: object) -> BarycenterResult:
    run.totals, guess = totals_of(problem.measures), _first_guess(warm_start, problem)

    def solve() -> BarycenterResult:
        solution = solve_on_support(run, problem, None if run.plain else guess)
        return solution.as_result(solution.summary(run))

    return gated(run, solve, problem)


def _first_guess(warm_start: object, problem: AverageProblem) -> Floats | None:
    if warm_start is None:
        return None
    masses = earlier_answer(warm_start).masses
    if len(masses) != problem.support.size:
        raise InputError(
            f"warm_start has {len(masses)} masses for a support of {problem.support.size} points"
        )
    return masses
