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
    r"""Regularised transport between two distributions of equal total: Sinkhorn's problem.

    Among the plans :math:`P \ge 0` whose rows sum to the source's masses and whose
    columns sum to the target's, it solves

    .. math:: \min_P \sum_{i,j} C_{ij} P_{ij} + \varepsilon \sum_{i,j} P_{ij} (\log P_{ij} - 1).

    The second term spreads the plan out, and makes it a smooth function of the data.
    The method is stable at any `reg`.

    Parameters
    ----------
    reg : float
        The positive weight :math:`\varepsilon` of the entropy, in the cost's units.
    tol : float, default 1e-8
        The share of the mass by which the plan may miss its marginals.
    max_iter : int, default 2000
        The most Newton steps.
    time_limit, threads, progress, callback : optional
        Limit and watch the run, as for every `Solver`.

    See Also
    --------
    Transport : The exact plan, with bounds.
    UnbalancedTransport : For mass that grows or shrinks.

    References
    ----------
    Cuturi, "Sinkhorn Distances: Lightspeed Computation of Optimal Transport".

    Examples
    --------
    >>> import barycentra as bc
    >>> result = bc.EntropicTransport(reg=1).solve([1, 1], [1, 1], cost=[[0, 1], [1, 0]])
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
        """Move `source` onto `target`, in their own units of mass.

        Parameters
        ----------
        source, target : Measure or Density
            The two distributions. If `cost` is a matrix or a `GraphCost`, they may also
            be vectors of masses.
        cost : Cost or matrix, optional
            By default the squared Euclidean distance. A matrix, dense or sparse, has a
            row per source atom and a column per target atom. An entry that is `inf`, or
            not stored, forbids the pair.
        warm_start : SupervisedTransportResult, optional
            An earlier result for as many atoms, whose potentials are the start.

        Returns
        -------
        SupervisedTransportResult
            Its `value` is the plan's cost, and its `objective` includes the entropy.
            Its `potentials` (f, g) give the plan as `exp((f + g - cost) / reg)`. There
            are no bounds.

        Raises
        ------
        InputError
            If the totals differ by more than 1e-6, relative.
        InfeasibleError
            If the forbidden pairs leave no plan.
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
