"""Exact optimal transport between two measures."""

from collections.abc import Sequence

import numpy as np

from .._arrays import Floats, PlanEntries
from .._cost import Cost, CostLike
from .._errors import InputError
from .._line import monotone_plan
from .._measures import Input
from .._results import Summary, TransportResult
from .._run import Run
from .._solver import Keywords, Solver
from .batch import solve_small
from .ends import Ends
from .simplex import UNLIMITED, by_simplex

_TOTALS_TOLERANCE = 1e-6


class Transport(Solver[TransportResult]):
    """Exact optimal transport by the network simplex method, or by sorting on a line.

    Solves  min <C, P>  over  P >= 0  with  P 1 = source masses  and  P' 1 = target masses.

    An iteration is a pivot. The run ends at an optimal vertex, or earlier once the relative gap
    between the bounds is within `tol` (default 1e-12). See `Solver` for the other options.
    """

    _default_tol = 1e-12
    _default_max_iter = UNLIMITED

    def solve(
        self, source: Input, target: Input, *, cost: CostLike | None = None
    ) -> TransportResult:
        """Moves `source` onto `target`, in their own units of mass.

        Args:
            source, target: `Measure` or `Density`, or mass vectors beside a cost matrix. Their
                totals must agree to 1e-6, relative; the target is scaled to the source's total.
            cost: a `Cost` (default: squared Euclidean), or a dense or SciPy sparse matrix with a
                row per source atom. `inf`, or an entry that is not stored, forbids the pair.

        Raises:
            InfeasibleError: the forbidden pairs leave no plan.
        """
        with Run(self) as run:
            ends = Ends.of(source, target, cost)
            summary, plan, potentials = _solve(run, ends)
            return TransportResult(
                **summary,
                potentials=potentials,
                source=ends.source,
                target=ends.target,
                _plan=plan[:3],
            )

    def _solve_at_once(
        self, problems: list[Keywords], threads: int
    ) -> Sequence[TransportResult | None]:
        if self.callback or self.time_limit is not None or self.max_iter < UNLIMITED:
            return [None] * len(problems)
        return solve_small(problems, threads)


def _solve(run: Run, ends: Ends) -> tuple[Summary, PlanEntries, tuple[Floats, Floats]]:
    supply, demand = ends.source.masses, _balanced(ends.source.masses, ends.target.masses)
    if not isinstance(ends.cost, Cost):
        slack = _rounding_slack(supply, ends.target.masses)
        return by_simplex(run, ends.cost, supply, demand, slack)
    x, y = ends.points
    if x.shape[1] > 1 or ends.cost.power < 1:
        return by_simplex(run, ends.matrix(run), supply, demand, 0.0)
    plan, potentials = monotone_plan(ends.cost, x, y, supply, demand)
    value = plan[3]
    run.record(value, value, value)
    return run.finish("optimal", "sorting", value, value, value), plan, potentials


def _balanced(supply: Floats, demand: Floats) -> Floats:
    given, wanted = float(supply.sum()), float(demand.sum())
    if abs(given - wanted) > _TOTALS_TOLERANCE * max(given, wanted):
        raise InputError(
            f"the source's masses total {given:.10g} and the target's {wanted:.10g}; scale them to "
            "one total, or use SupervisedTransport, which takes any totals"
        )
    return demand * (given / wanted)


def _rounding_slack(supply: Floats, demand: Floats) -> float:
    """The share of the mass that forbidden pairs may strand: what rounding the masses explains."""
    with np.errstate(over="ignore"):
        single = any(np.array_equal(m, m.astype(np.float32)) for m in (supply, demand))
    mismatch = abs(float(demand.sum() / supply.sum()) - 1)
    return max(1e-12, 2 * mismatch, 2.0**-23 if single else 0.0)
