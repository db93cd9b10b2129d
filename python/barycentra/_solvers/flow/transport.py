"""Exact optimal transport between two measures."""

from collections.abc import Sequence
from functools import partial

import numpy as np
from scipy import sparse

from ..._costs.pairs import PairCosts, PointPairs, entries_at
from ..._costs.public import CostLike
from ..._data.measures import Input, mass_precision
from ..._math.arrays import Floats
from ..._math.rounding import rounding_level
from ..._problems.pair import PairProblem
from ..._results import TransportResult
from ..._results.gate import gated
from ..._runtime.errors import InputError
from ..._runtime.machine import thread_count
from ..._runtime.native import kernels, size_switch
from ..._runtime.run import Run
from ..estimates import simplex
from ..line import feasible_plan, monotone_bound, monotone_plan
from ..solver import Keywords, Solver
from .batch import solve_small
from .driver import Earlier, move_all
from .edges import move_along_edges
from .vertex import UNLIMITED, Vertex

_SINGLE_GAP = 1e-6  # that masses and their copy in single precision may leave, though 0 apart


class Transport(Solver[TransportResult]):
    r"""Exact optimal transport between two distributions of equal total.

    For masses :math:`a` and :math:`b` and costs :math:`C`, it finds the plan that
    solves

    .. math::
        \min_{P \ge 0} \sum_{i,j} C_{ij} P_{ij} \quad \text{such that} \quad
        \sum_j P_{ij} = a_i, \quad \sum_i P_{ij} = b_j.

    The method is the network simplex, or sorting on a line. With a `Cost`, memory is
    linear in the points.

    Parameters
    ----------
    tol : float, default 1e-8
        The relative gap between the bounds. The run usually ends at an optimal vertex,
        and a looser `tol` may end it earlier.
    max_iter : int, optional
        The most pivots; by default there is no limit.
    time_limit, threads, progress, callback : optional
        Limit and watch the run, as for every `Solver`.

    See Also
    --------
    SupervisedTransport : For unequal totals, or a limit on the distance.
    GridTransport : A far quicker map between images.

    References
    ----------
    Peyré and Cuturi, "Computational Optimal Transport".

    Examples
    --------
    >>> import barycentra as bc
    >>> result = bc.Transport().solve([3, 1], [2, 2], cost=[[0, 5], [5, 0]])
    >>> result.plan.toarray().tolist(), result.value, result.status
    ([[2.0, 1.0], [0.0, 1.0]], 5.0, 'optimal')
    """

    _default_tol = 1e-8
    _default_max_iter = UNLIMITED
    _estimate = staticmethod(simplex)
    _instead = "use fewer points, or a looser tol, or GridTransport for images"

    def solve(
        self,
        source: Input,
        target: Input,
        *,
        cost: CostLike | None = None,
        warm_start: TransportResult | None = None,
    ) -> TransportResult:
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
        warm_start : TransportResult, optional
            An earlier result for as many atoms. It saves time where the points, masses
            or costs have changed a little, and never changes the value.

        Returns
        -------
        TransportResult
            The plan, its cost and its bounds. The target is scaled to the source's
            total.

        Raises
        ------
        InputError
            If the totals differ by more than 1e-6, relative.
        InfeasibleError
            If the forbidden pairs leave no plan.
        """
        if warm_start is None and not (self.progress or self._watches_iterations):
            call: Keywords = {"source": source, "target": target, "cost": cost}
            most = size_switch(kernels.most_dense_pairs)
            (quick,) = solve_small([call], self.tol, thread_count(self.threads), most)
            if quick is not None:
                return quick
        with Run(self) as run:
            problem = PairProblem.of(source, target, cost)
            return gated(run, partial(_solve, run, problem, _earlier(warm_start, problem)), problem)

    def _solve_at_once(
        self, problems: list[Keywords], threads: int
    ) -> Sequence[TransportResult | None]:
        if self._watches_iterations:
            return [None] * len(problems)
        return solve_small(problems, self.tol, threads)


def _earlier(result: object, problem: PairProblem) -> Earlier | None:
    if result is None:
        return None
    if not isinstance(result, TransportResult):
        raise InputError(f"warm_start must be a TransportResult, not {type(result).__name__}")
    if (before := (len(result.source), len(result.target))) != (now := problem.shape):
        raise InputError(
            f"warm_start is for {before[0]} and {before[1]} atoms, not {now[0]} and {now[1]}"
        )
    if not 0 < abs(result.value) < np.inf or result.lower_bound is None:
        return None
    plan = sparse.coo_array(result.plan)
    entries = plan.row, plan.col, plan.data, result.value
    return Earlier(Vertex(entries, *result.potentials, 0.0), result.source.points)


def _solve(run: Run, problem: PairProblem, earlier: Earlier | None) -> TransportResult:
    a, b, pairs = problem.source.masses, problem.balanced("SupervisedTransport"), problem.pairs
    if isinstance(pairs, PointPairs) and problem.cost.is_sortable(pairs.x):
        plan, (u, v) = monotone_plan(pairs, a, b)
        lower = monotone_bound(pairs, plan, [(a, u), (b, v)])
        run.record(plan[3], lower, plan[3])
        status, method, found = "optimal", "sorting", Vertex(plan, u, v, lower)
    else:
        method = "network-simplex"
        status, found = _by_simplex(run, problem, b, None if run.plain else earlier)
    return TransportResult(
        **run.finish(status, method, found.value, found.lower, found.value),
        **problem.result_fields,
        potentials=(found.u, found.v),
        _plan=found.plan[:3],
    )


def _by_simplex(
    run: Run, problem: PairProblem, b: Floats, earlier: Earlier | None
) -> tuple[str, Vertex]:
    a, status, found = problem.source.masses, "time_limit", None
    pairs: PairCosts | None = problem.pairs
    if isinstance(pairs, PointPairs) and not run.plain and (edges := pairs.on_edges()):
        status, found = move_along_edges(run, pairs, edges, a, b, max(problem.strandable, 1e-12))
    elif (pairs := run.try_working(partial(problem.priced, run, "whole"))) is not None:
        status, found = move_all(run, pairs, a, b, problem.strandable, earlier)
    if found is None or pairs is None:
        plan = feasible_plan(problem.pairs, problem.source.points, problem.target.points, a, b)
        return status, Vertex.unproven(plan, problem.pairs if pairs is None else pairs, a)
    if status == "optimal" and run.tol < (run.gap(found.lower, found.value) or 0) < _SINGLE_GAP:
        costs = entries_at(pairs, *found.plan[:2])
        run.zero = rounding_level(*found.plan[:3], costs, mass_precision(*problem.measures))
    return status, found.reconciled(pairs, a, b, run.zero, problem.strandable)
