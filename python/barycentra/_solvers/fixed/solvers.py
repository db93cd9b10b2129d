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
    """The exact Wasserstein barycenter on a given support of any size.

    Solves  min sum_t weight_t <C_t, P_t>  over masses w and plans P_t >= 0
    with  P_t 1 = w  and  P_t' 1 = input t's masses.

    `tol` bounds the relative gap between the cost of the returned plans and a lower bound from
    feasible duals. By default it is 1e-8 where that takes about a minute or less, and 1e-4 on
    larger supports; `result.tol` says which. See `Solver` for the other options.

    Args:
        algorithm: "interior-point" stores the costs, and suits supports of up to a few thousand
            points. "halpern" is a first-order method in linear memory. "auto" takes the one that
            should be quicker. Points on a line are sorted in any case.

    Example:
        >>> import barycentra as bc
        >>> inputs = [bc.Measure([[0, 0]]), bc.Measure([[2, 2]])]
        >>> solver = bc.FixedSupportBarycenter(algorithm="halpern")
        >>> result = solver.solve(inputs, support=[[0, 0], [1, 1], [2, 2]])
        >>> result.method, result.barycenter.masses.round(6).tolist()
        ('halpern', [0.0, 1.0, 0.0])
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
        """Averages the inputs, each scaled to total 1.

        Args:
            inputs: `Measure` or `Density` objects, or mass vectors beside a cost matrix.
            weights: one per input, scaled to total 1; equal by default.
            support: points, or a `Measure` or `Density` that lends its points or grid. By default
                the inputs' shared support, else the union of theirs.
            cost: a `Cost` (default: squared Euclidean), a dense or sparse matrix, or one matrix per
                input, with a row per support point. `inf`, or an entry not stored, forbids a pair.
            warm_start: an earlier result on the same support, whose masses are the interior-point
                method's first guess.

        Raises:
            InfeasibleError: the forbidden pairs leave no masses that every input can reach.
        """
        with Run(self) as run:
            problem = AverageProblem.of(inputs, support, cost).weighted(weights, inputs)
            return self._solve(run, problem, warm_start)


class BallCenter(_SupportSolver[BallCenterResult]):
    """The exact center of the smallest Wasserstein ball around the inputs, on a given support.

    Solves  min max_g mean_{t in g} <C_t, P_t>  over masses w and plans P_t >= 0
    with  P_t 1 = w  and  P_t' 1 = input t's masses.

    `algorithm` and `tol` are as for `FixedSupportBarycenter`.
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
        """Minimises the largest cost of any input, or the largest average of any group.

        Args:
            groups: a label per input (strings, numbers or tuples); by default each is alone.
            inputs, support, cost, warm_start: as for `FixedSupportBarycenter.solve`.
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
