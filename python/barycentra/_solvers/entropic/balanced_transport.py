"""Sinkhorn's problem: regularised transport that moves all the mass."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from ..._costs.public import CostLike
from ..._data.checks import as_number
from ..._data.measures import Input, Measure, restored
from ..._math.arrays import Floats
from ..._problems.pair import PairProblem
from ..._results import SupervisedTransportResult
from ..._results.gate import gated
from ..._runtime.run import Run
from ..estimates import sinkhorn
from ..flow import Decomposition, stranding
from ..solver import Options, Solver, Unpack
from .supervised_transport import SupervisedTransport, earlier_guess


class EntropicTransport(Solver[SupervisedTransportResult]):
    """Regularised optimal transport between measures of one total. Solves

        min <C, P> + reg * sum(P (log P - 1))

    over plans P >= 0 with P 1 = source masses and P' 1 = target masses. The result's `value` is
    <C, P>, its `objective` the whole sum, and its potentials give P = exp((f + g - C) / reg).

    Args:
        reg: positive, in the cost's units.

    `tol` (default 1e-8) bounds the share of the mass by which the plan misses its marginals.

    Example:
        >>> import barycentra as bc
        >>> result = bc.EntropicTransport(1).solve([1, 1], [1, 1], cost=[[0, 1], [1, 0]])
        >>> result.plan.round(3).tolist()
        [[0.731, 0.269], [0.269, 0.731]]
    """

    _default_tol = SupervisedTransport._default_tol
    _default_max_iter = SupervisedTransport._default_max_iter
    _estimate = staticmethod(sinkhorn)
    _instead = "use a smaller reg, or GridTransport for images"

    def __init__(self, reg: float, **options: Unpack[Options]) -> None:
        self.reg = as_number(reg, "reg")
        super().__init__(**options)

    def solve(
        self,
        source: Input,
        target: Input,
        *,
        cost: CostLike | None = None,
        warm_start: SupervisedTransportResult | None = None,
    ) -> SupervisedTransportResult:
        """Moves `source` onto `target`. Arguments are as for `Transport.solve`.

        Raises:
            InputError: the totals differ by more than 1e-6, relative.
            InfeasibleError: the forbidden pairs leave no plan.
        """
        with Run(self) as run:
            problem = PairProblem.of(source, target, cost)
            b = problem.balanced("SupervisedTransport")
            if not problem.cost.is_distance:
                run.try_working(partial(_require_a_plan, run, problem, b, self.reg))
            problem = replace(problem, target=restored(Measure, vars(problem.target), masses=b))
            guess = earlier_guess(warm_start, len(b))
            solve = partial(SupervisedTransport(self.reg)._solve, run, problem, None, guess)
            return gated(run, solve, problem)


def _require_a_plan(run: Run, problem: PairProblem, b: Floats, reg: float) -> None:
    a = problem.source.masses
    pairs = problem.pairs if problem.matrices else problem.priced(run, "entropic")
    if (stranded := a.sum() - Decomposition.of(pairs, a, b).most) > problem.strandable * a.sum():
        raise stranding(stranded, a.sum())
