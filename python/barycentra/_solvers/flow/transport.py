"""Exact optimal transport between two measures."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np
from scipy import sparse

from ..._costs.formula import Cost
from ..._costs.geometry import Geometry
from ..._costs.matrices import CostLike, PairCosts, least_cost, pair_costs
from ..._data.measures import Input, mass_precision
from ..._math.leftovers import RESIDUE, completed_plan, residue_worth
from ..._math.rounding import rounded_down, rounding_level
from ..._problems.pair import Ends
from ..._results import TransportResult
from ..._results.gate import gated
from ..._runtime.errors import InputError
from ..._runtime.gap import crossed, uncrossed
from ..._runtime.native import kernels, size_switch
from ..._runtime.run import Run
from ..estimates import simplex
from ..line import feasible_plan, is_sortable, monotone_plan
from ..solver import Keywords, Solver
from .batch import solve_small
from .geometric import Earlier
from .simplex import by_geometry, by_simplex
from .vertex import UNLIMITED, Vertex

_TINY = 0.04  # of the pairs that are stored; the general path's checks take as long as such a solve


class Transport(Solver[TransportResult]):
    """Exact optimal transport by the network simplex method, or by sorting on a line.

    Solves  min <C, P>  over  P >= 0  with  P 1 = source masses  and  P' 1 = target masses.

    An iteration is a pivot. The run ends at an optimal vertex, whose bounds must agree to `tol`
    (default 1e-8); a looser `tol` may end it earlier. See `Solver` for the other options.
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
        """Moves `source` onto `target`, in their own units of mass.

        Args:
            source, target: `Measure` or `Density`, or mass vectors beside a cost matrix. Their
                totals must agree to 1e-6, relative; the target is scaled to the source's total.
            cost: a `Cost` (default: squared Euclidean), or a dense or SciPy sparse matrix with a
                row per source atom. `inf`, or an entry that is not stored, forbids the pair.
            warm_start: an earlier result for as many atoms. It saves time where the points, masses
                or costs have changed a little, and never changes the value.

        Raises:
            InfeasibleError: the forbidden pairs leave no plan.
        """
        if warm_start is None and not (self.progress or self._watches_iterations):
            problem: Keywords = {"source": source, "target": target, "cost": cost}
            (quick,) = solve_small(
                [problem], self.tol, 1, int(_TINY * size_switch(kernels.most_dense_pairs))
            )
            if quick is not None:
                return quick
        with Run(self) as run:
            ends = Ends.of(source, target, cost)
            return gated(
                run, partial(_solve, run, ends, _checked(warm_start, ends)), cost=ends.cost
            )

    def _solve_at_once(
        self, problems: list[Keywords], threads: int
    ) -> Sequence[TransportResult | None]:
        if self._watches_iterations:
            return [None] * len(problems)
        return solve_small(problems, self.tol, threads)


def _checked(warm_start: object, ends: Ends) -> TransportResult | None:
    if warm_start is None:
        return None
    if not isinstance(warm_start, TransportResult):
        raise InputError(f"warm_start must be a TransportResult, not {type(warm_start).__name__}")
    before, now = ((len(both.source), len(both.target)) for both in (warm_start, ends))
    if before != now:
        raise InputError(
            f"warm_start is for {before[0]} and {before[1]} atoms, not {now[0]} and {now[1]}"
        )
    return warm_start


def _earlier(result: TransportResult | None, pairs: PairCosts) -> Earlier | None:
    if result is None or not 0 < abs(result.value) < np.inf or result.lower_bound is None:
        return None
    plan = sparse.coo_array(result.plan)
    entries = plan.row, plan.col, plan.data, result.value
    return Earlier.on(pairs, entries, result.potentials, result.source.points)


def _solve(run: Run, ends: Ends, warm_start: TransportResult | None) -> TransportResult:
    status, method, found = _optimise(run, ends, None if run.plain else warm_start)
    return TransportResult(
        **run.finish(status, method, found.value, found.lower, found.value),
        potentials=(found.u, found.v),
        source=ends.source,
        target=ends.target,
        _plan=found.plan[:3],
        cost=ends.formula,
    )


def _optimise(run: Run, ends: Ends, warm_start: TransportResult | None) -> tuple[str, str, Vertex]:
    """The status, the method's name and the answer."""
    a, b = ends.source.masses, ends.balanced("SupervisedTransport")
    cost, x, y = ends.cost, ends.source.points, ends.target.points
    if isinstance(cost, Cost) and is_sortable(cost, x):
        plan, (u, v) = monotone_plan(cost, ends.points[0], ends.points[1], a, b)
        run.record(plan[3], plan[3], plan[3])
        return "optimal", "sorting", Vertex(plan, u, v, plan[3])
    status, pairs, earlier, found = "time_limit", None, None, None
    with run.working():
        pairs = ends.pairs(run)
        earlier = _earlier(warm_start, pairs)
    if isinstance(pairs, Geometry):
        status, found = by_geometry(run, pairs, a, b, earlier)
    elif pairs is not None:
        status, found = by_simplex(run, pairs, a, b, ends.strandable, earlier)
    if found and status == "optimal" and run.tol < (run.gap(found.lower, found.value) or 0) < 1e-6:
        # Masses and their copy in single precision are 0 apart, up to their own rounding.
        costs = pair_costs(cost, x, y, *found.plan[:2])
        run.zero = rounding_level(*found.plan[:3], costs, mass_precision(ends.source, ends.target))
    if found and crossed(found.lower, found.value, run.zero):
        plan, share = found.plan, RESIDUE + ends.strandable
        worth = run.zero + residue_worth(plan[:2], plan[2], (a, b), (found.u, found.v), share)
        if crossed(found.lower, found.value, worth):
            plan = completed_plan(plan, (a, b), partial(pair_costs, cost, x, y))
        found = replace(found, plan=plan, lower=uncrossed(found.lower, plan[3], worth))
    if found is None:
        u = np.full(len(a), least_cost(cost))
        found = Vertex(feasible_plan(cost, x, y, a, b), u, np.zeros(len(b)), rounded_down(a * u))
    return status, "network-simplex", found
