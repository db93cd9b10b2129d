"""The gate that every result passes before it leaves, in time linear in its plans.

It asks whether a result is what it says: numbers, plans that meet their marginals and cost `value`,
and bounds in order. To test the potentials takes every pair, and is left to `verify`.
"""

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, Protocol, TypeVar

import numpy as np

from .._costs.gibbs import GibbsPlan
from .._costs.interface import GroundCost
from .._costs.matrices import Matrix, densified, held
from .._costs.pairs import (
    PairCosts,
    PointPairs,
    cost_range,
    entries_at,
    pairs_of,
    restricted,
    stored,
)
from .._costs.patterns import sparse_plan
from .._data.gaussians import Gaussian, GaussianMixture
from .._data.measures import Measure, masses_of
from .._math.arrays import Floats, Integers, bounded_exp, dot, normalised
from .._math.rounding import EPSILON, NO_MASS
from .._runtime.errors import SolverFaultError, SolverFaultWarning, warn
from .._runtime.gap import VALUE_ROUNDING
from .._runtime.native import kernels
from .._runtime.run import Run
from .averages import (
    BallCenterResult,
    BarycenterResult,
    EntropicBarycenterResult,
    ExactBarycenterResult,
    SupervisedBarycenterResult,
    UnbalancedBarycenterResult,
)
from .base import Result
from .gaussians import GaussianBallCenterResult, GaussianBarycenterResult, GaussianTransportResult
from .implied_plans import ImpliedPlans
from .transports import SupervisedTransportResult, TransportResult, UnbalancedTransportResult
from .weights import WeightsResult

_MISPLACED = 1e-9  # the share of the mass by which a plan may miss its marginals
_FUNCTION_ROUNDING = 1e-6  # of its usual costs, which it may compute in single precision
_SAMPLED_ROWS = 8  # of a plan that is held as its potentials
_MAY_BE_INFINITE = ("value", "upper_bound", "gap", "objective", "group_costs")  # if cut short
_PLANS_AND_ENDS = ("plans", "_plan", "_joined_plans", "source", "target")
_CHECKED_ELSEWHERE = {"history", "relaxation", *_PLANS_AND_ENDS}
_REPORT = "please report this, with the inputs and barycentra.build_info()"

_Result = TypeVar("_Result", bound=Result)
_Side = tuple[Floats | None, Floats]  # points and masses
_Plan = Matrix | tuple[Integers, Integers, Floats]


class Problem(Protocol):
    """What a result's plans are for."""

    @property
    def measures(self) -> Sequence[Measure]: ...
    @property
    def cost(self) -> GroundCost: ...
    @property
    def matrices(self) -> Sequence[Matrix]: ...
    @property
    def strandable(self) -> float: ...


def gated(run: Run, solve: Callable[[], _Result], problem: Problem | None = None) -> _Result:
    """What `solve` returns, if it passes; else what it returns in the plainest way."""
    try:
        return passed(run, solve(), problem)
    except SolverFaultError as fault:
        warn_of_fault(type(run.solver).__name__, str(fault))
    run.start_again_plainly()
    try:
        return passed(run, solve(), problem)
    except SolverFaultError as fault:
        subject = f"{type(run.solver).__name__} found no answer that passes its check"
        raise SolverFaultError(f"{subject}: {fault}; {_REPORT}") from None


def warn_of_fault(solver: str, fault: str) -> None:
    warn(
        f"{solver}'s first answer failed its check ({fault}), so the problem is solved again in "
        f"the plainest way; {_REPORT}",
        SolverFaultWarning,
    )


def passed(run: Run, result: _Result, problem: Problem | None = None) -> _Result:
    """Raises `SolverFaultError` for the first thing that is wrong. Plans need their problem."""
    with np.errstate(all="ignore"):
        _check_numbers(result)
    _check_bounds(result, run.zero)
    if isinstance(result, WeightsResult):  # its transports have passed already
        is_mixture = result.weights.min() >= 0 and abs(result.weights.sum() - 1) <= _MISPLACED
        _require(is_mixture, "the weights are negative, or do not sum to 1")
        return result
    if isinstance(result, GaussianBarycenterResult | GaussianTransportResult):
        _check_gaussians(result)
        return result
    if isinstance(result, TransportResult):
        assert problem is not None
        _check_transport(run, result, problem)
    if hasattr(result, "barycenter"):
        _check_barycenter(run, result)
    if isinstance(result, UnbalancedBarycenterResult) and result.converged and problem:
        _check_mean_total(run, result, problem.measures)
    if isinstance(result, BarycenterResult | ExactBarycenterResult | EntropicBarycenterResult):
        _check_value(result)
        if problem and isinstance(result, ExactBarycenterResult):
            _check_tuples(run, result, problem.measures)
        elif isinstance(plans := vars(result).get("plans", ()), ImpliedPlans):
            assert problem is not None
            _check_implied_plans(run, result, plans, problem.measures)
        elif problem and plans is not None:
            _check_average(run, result, problem)
    return result


class PlanAudit(NamedTuple):
    """A plan as the kernel has added it up. The fields are numbers, or arrays for a batch."""

    row_error: Any
    column_error: Any
    cost: Any
    cost_size: Any
    mass: Any

    def costs(self, value: Any, rounding: float = 0.0) -> Any:
        near = abs(value - self.cost) <= VALUE_ROUNDING * self.cost_size + rounding + 1e-300
        return near & (self.cost_size < math.inf)

    def supports(self, lower: Any, value: Any) -> Any:
        """The whole gate for exact transports that a batch kernel has solved and audited."""
        placed = self.row_error + self.column_error <= 2 * _MISPLACED * self.mass
        return placed & self.costs(value) & (lower - value <= VALUE_ROUNDING * abs(value))


def require_numbers(name: str, *arrays: Floats) -> None:
    """For what is derived from results, such as gradients."""
    if not all(np.isfinite(values).all() for values in arrays):
        raise SolverFaultError(f"{name} is not finite; {_REPORT}")


def _require(holds: object, fault: str) -> None:
    if not holds:
        raise SolverFaultError(fault)


def _check_numbers(result: Result) -> None:
    """Where atoms may move nothing, -inf is their potential."""
    has_idle_atoms = isinstance(result, EntropicBarycenterResult | UnbalancedTransportResult)
    for name, field in vars(result).items():
        if name in _CHECKED_ELSEWHERE or math.isfinite(total := _sum_of(field)):
            continue
        # An input of weight 0 may be out of reach.
        unlimited = name == "costs" or (name in _MAY_BE_INFINITE and not result.converged)
        allowed = (total == math.inf and unlimited) or (
            total == -math.inf and has_idle_atoms and name in ("potentials", "_duals")
        )
        _require(allowed, f"{name.lstrip('_')} is not finite")


def _sum_of(field: object) -> float:
    """It finds both NaN and infinities; accepted numbers are too small to overflow it."""
    if isinstance(field, float):
        return field
    if isinstance(field, np.ndarray) and field.dtype == np.float64:
        if not all(field.strides):  # broadcast, so each number is taken once
            field = field[tuple(slice(None if s else 1) for s in field.strides)]
        return float(np.add.reduce(field, None))
    if isinstance(field, (list, tuple, dict)):
        return sum(map(_sum_of, field.values() if isinstance(field, dict) else field))
    if isinstance(field, Gaussian | GaussianMixture):
        return _sum_of(vars(field))
    return _sum_of(field.points) if isinstance(field, Measure) else 0.0


def _check_bounds(result: Result, zero: float) -> None:
    lower, value, upper = result.lower_bound, result.value, result.upper_bound
    if upper is not None and upper < math.inf:
        rounding = VALUE_ROUNDING * abs(upper) + zero
        within = (
            lower is None or lower <= min(upper, value + rounding)
        ) and value <= upper + rounding
        _require(within, f"value is {value:.12g}, and the bounds are {lower} and {upper}")


def _check_transport(run: Run, result: TransportResult, problem: Problem) -> None:
    a, b, tol = result.source.masses, result.target.masses, _MISPLACED
    supply, demand = float(a.sum()), float(b.sum())
    total = max(supply, demand)
    if isinstance(result, UnbalancedTransportResult):
        sent, received = result.sent, result.received
        total = max(result.transported, NO_MASS * total)
    elif isinstance(result, SupervisedTransportResult):
        sent, received = a - result.blocked_source, b - result.blocked_target
        if result.converged and run.due is not None:
            missing = abs(result.transported - run.due)
            allowed = max(3 * run.tol * bool(result.reg), 2 * run.precision, _MISPLACED) * run.due
            _require(missing <= allowed, f"{result.transported:.12g} moves, not {run.due:.12g}")
    else:
        sent, received = a, b if supply == demand else b * (supply / demand)
        tol += 2 * problem.strandable
    if isinstance(result, SupervisedTransportResult | UnbalancedTransportResult):
        moved = float(sent.sum())
        _require(
            abs(result.transported - moved) <= tol * total,
            f"{moved:.12g} moves, not {result.transported:.12g}",
        )
    x, y = result.source.points, result.target.points
    if isinstance(plan := result._plan, GibbsPlan):
        pairs, slacks = pairs_of(plan.cost._ground(), (), 0, x, y), (tol * total, tol * total)
        _check_gibbs_plan(pairs, (plan.f, plan.g), plan.reg, (sent, received), result.value, slacks)
    elif result.value < math.inf:
        audit = _audit(run, 0, plan, problem, (x, sent), (y, received))
        _check_plan("the plan", audit, result.value, tol * total, tol * total)


def _check_gibbs_plan(
    pairs: PairCosts,
    potentials: tuple[Floats, Floats],
    reg: float,
    marginals: tuple[Floats, Floats],
    value: float,
    slacks: tuple[float, float],
) -> None:
    """Its entries are not stored, so a few rows and columns are computed, and the cost is held to
    the range that its marginals allow:  cost = <sent, f> + <received, g> - reg * sum(P log P)."""
    from scipy.special import xlogy

    rows, columns = live = [np.flatnonzero(side > -np.inf) for side in potentials]
    f, g = (side[kept] for side, kept in zip(potentials, live, strict=True))
    sent, received = (side[kept].clip(0) for side, kept in zip(marginals, live, strict=True))
    reach = np.abs(f).max(initial=0) + np.abs(g).max(initial=0)
    is_function = isinstance(pairs, PointPairs) and not pairs.cost.is_length
    rounding = 1e-6 + (_FUNCTION_ROUNDING if is_function else 64 * EPSILON) * reach / reg
    for axis, (name, wanted) in enumerate((("row", sent), ("column", received))):
        at, step = [slice(None), slice(None)], len(wanted) // _SAMPLED_ROWS + 1
        at[axis] = slice(None, None, step)
        costs = densified(stored(restricted(pairs, rows[at[0]], columns[at[1]])))
        with np.errstate(over="ignore"):
            sums = np.exp((f[at[0], None] + g[at[1]] - costs) / reg).sum(1 - axis)
        agree = np.abs(sums - wanted[::step]) <= rounding * wanted[::step] + slacks[axis]
        _require(agree.all(), f"the potentials do not give the plan's {name} sums")
    moved, gain = float(sent.sum()), dot(sent, f) + dot(received, g)
    of_rows, of_columns = (float(xlogy(side, side).sum()) for side in (sent, received))
    least, most = (
        gain - reg * logs
        for logs in (min(of_rows, of_columns), of_rows + of_columns - xlogy(moved, moved))
    )
    error = (rounding * moved + max(slacks)) * (reach + 100 * reg)
    _require(least - error <= value <= most + error, f"the plan cannot cost {value:.12g}")


def _check_value(
    result: BarycenterResult
    | ExactBarycenterResult
    | EntropicBarycenterResult
    | GaussianBarycenterResult,
) -> None:
    if isinstance(result, BallCenterResult | GaussianBallCenterResult):
        terms = np.array([max(result.group_costs.values())])
    else:
        terms = result.weights[result.weights > 0] * result.costs[result.weights > 0]
    value = float(terms.sum())
    _require(
        value == result.value or abs(value - result.value) <= VALUE_ROUNDING * np.abs(terms).sum(),
        f"value is {result.value:.12g}, and the costs give {value:.12g}",
    )


def _check_gaussians(result: GaussianBarycenterResult | GaussianTransportResult) -> None:
    """A coupling's cost is the squared distance between two roots, so only the plans can be off."""
    if isinstance(result, GaussianTransportResult):
        first, plans = result.source, [result._plan]
    else:
        first, plans = result.barycenter, result._plans or []
        _check_value(result)
    masses = getattr(first, "masses", np.ones(1))
    _require(abs(masses.sum() - 1) <= _MISPLACED, "the components' total is not 1")
    for rows, _, flows in plans:
        missed = np.abs(np.bincount(rows, flows, len(masses)) - masses).sum()
        _require(missed <= _MISPLACED and flows.min() >= 0, "a plan misses its marginals")


def _check_barycenter(run: Run, result: Any) -> None:
    """Until regularised plans have converged, their rows need not have the inputs' total."""
    center, total = masses_of(result.barycenter), getattr(result, "transported", 1.0)
    slack = _MISPLACED + (_unsettled(run, result) if vars(result).get("plans") else 0.0)
    _require(center.min() >= 0, "the barycenter has a mass that is negative or not a number")
    _require(
        abs(center.sum() - total) <= slack * (total or 1),
        f"the barycenter's total is not {total:.12g}",
    )


def _check_mean_total(
    run: Run, result: UnbalancedBarycenterResult, inputs: Sequence[Measure]
) -> None:
    moved = dot(result.weights, np.array([own.sum() for own in result.received]))
    total = max(result.transported, NO_MASS * max(float(own.masses.sum()) for own in inputs))
    _require(
        abs(moved - result.transported) <= (_MISPLACED + _unsettled(run, result)) * total,
        f"the plans move {moved:.12g} on average, not {result.transported:.12g}",
    )


def _unsettled(run: Run, result: Result) -> float:
    """The share of their mass by which the plans may miss in all; `tol` bounds the mean."""
    if not (isinstance(result, EntropicBarycenterResult) and result.reg):
        return 0.0
    return 3 * run.tol * len(result.costs) if result.converged else math.inf


def _check_average(run: Run, result: Any, problem: Problem) -> None:
    answer, costs, center = result.barycenter, result.costs, masses_of(result.barycenter).ravel()
    x = problem.cost.placed(answer, "the barycenter").points
    plans = vars(result).get("_joined_plans") or result.plans  # as held, so that none is sorted
    missed = 0.0  # the sum of the plans' column errors, each as a share of its allowance
    for t, (plan, measure) in enumerate(zip(plans, problem.measures, strict=True)):
        if costs[t] == math.inf:
            continue
        received, row_slack, column_slack = _marginals(run, result, t, measure.masses)
        audit = _audit(run, t, plan, problem, (x, center), (measure.points, received))
        _check_plan(f"plans[{t}]", audit, costs[t], row_slack, column_slack)
        if not isinstance(result, UnbalancedBarycenterResult):
            missed += audit.column_error / column_slack
    _require(missed <= 1 or not _unsettled(run, result), "the plans together miss their marginals")


def _check_implied_plans(
    run: Run, result: Any, plans: ImpliedPlans, inputs: Sequence[Measure]
) -> None:
    center = masses_of(result.barycenter).ravel()
    for t, ((f, g), measure) in enumerate(zip(result.potentials, inputs, strict=True)):
        sent, (received, row_slack, slack) = center, _marginals(run, result, t, measure.masses)
        if isinstance(result, UnbalancedBarycenterResult):
            growth = -np.where(f > -np.inf, f, 0) / result.relaxation[0]
            sent, row_slack = center * bounded_exp(growth), slack
        sums, cost = (sent, received), result.costs[t]
        _check_gibbs_plan(plans.pairs(t), (f, g), result.reg, sums, cost, (row_slack, slack))


def _check_tuples(run: Run, result: ExactBarycenterResult, inputs: Sequence[Measure]) -> None:
    points, masses = np.asarray(result.barycenter.points), result.barycenter.masses
    _require(len(result.indices) == len(masses), "the tuples are not those of the barycenter")
    clouds = [np.asarray(measure.points) for measure in inputs]
    marginals = [measure.masses for measure in inputs]
    audits = kernels.audit_tuples(result.indices.T, points, masses, clouds, marginals, run.threads)
    for t, (figures, cost) in enumerate(zip(audits, result.costs, strict=True)):
        audit, rounding = PlanAudit(*figures), 0.0
        if not audit.costs(cost):  # it is that of the exact means, which the stored points round
            blur = 8 * EPSILON * math.sqrt(dot(masses, np.einsum("ij,ij->i", points, points)))
            rounding = blur * (blur + 2 * math.sqrt(abs(cost)))
        _check_plan(f"plans[{t}]", audit, cost, 0.0, _MISPLACED, rounding)


def _marginals(run: Run, result: Result, t: int, masses: Floats) -> tuple[Floats, float, float]:
    """What an input should receive, and by how much its plan's rows and columns may be off."""
    if isinstance(result, UnbalancedBarycenterResult):  # only the plans' mean has these rows
        moved = max(float(result.received[t].sum()), NO_MASS * float(masses.sum()))
        return result.received[t], math.inf, _MISPLACED * moved
    unsettled = _unsettled(run, result)
    if isinstance(result, SupervisedBarycenterResult):
        total = float(masses.sum())
        return masses - result.blocked[t], _MISPLACED * total, (_MISPLACED + unsettled) * total
    return normalised(masses), _MISPLACED, _MISPLACED + unsettled


def _audit(
    run: Run, index: int, plan: _Plan, problem: Problem, rows: _Side, columns: _Side
) -> PlanAudit:
    (x, a), (y, b) = rows, columns
    formula, matrices, doubt = problem.cost.native(), problem.matrices, 0.0
    if not matrices and not (formula and isinstance(plan, tuple)):
        matrices = run.stored_costs
    if matrices:
        priced: Any = (held(matrices[index]),)
    elif formula:
        priced = formula, x, y
    else:  # a function may round a pair differently in another block
        pairs = pairs_of(problem.cost, (), index, x, y)
        i, j = plan[:2] if isinstance(plan, tuple) else plan.nonzero()
        priced = (held(sparse_plan(i, j, entries_at(pairs, i, j), pairs.shape)),)
        if not problem.cost.is_length:
            doubt = (
                _FUNCTION_ROUNDING / VALUE_ROUNDING * np.abs(cost_range([pairs])).max() * a.sum()
            )
    if isinstance(plan, tuple):
        audit = PlanAudit(*kernels.audit_entries(*plan, priced, a, b, run.threads))
    else:
        _require(plan.shape == (len(a), len(b)), f"a plan has the shape {plan.shape}")
        audit = PlanAudit(*kernels.audit_matrix(held(plan), priced, a, b, run.threads))
    return audit._replace(cost_size=audit.cost_size + doubt) if doubt else audit


def _check_plan(
    name: str,
    audit: PlanAudit,
    value: float,
    row_slack: float,
    column_slack: float,
    rounding: float = 0.0,
) -> None:
    if not (audit.row_error <= row_slack and audit.column_error <= column_slack):
        errors = f"{audit.row_error:.3g} and {audit.column_error:.3g}"
        raise SolverFaultError(f"{name} misses its marginals by {errors}")
    if not audit.costs(value, rounding):
        raise SolverFaultError(f"{name} costs {audit.cost:.12g}, not {value:.12g}")
