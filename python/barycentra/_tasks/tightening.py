"""Grid answers whose bounds lie far apart: the exact solvers replace them where that is quick."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, TypeVar

import numpy as np
from scipy import sparse

from .._costs.public import SQUARED_EUCLIDEAN
from .._data.alignment import numbered
from .._data.measures import Density, Input, Measure, masses_of
from .._math.arrays import Floats, Indices, normalised
from .._problems.average import AverageProblem, Support
from .._problems.objective import Objective
from .._problems.pair import PairProblem
from .._results import BarycenterResult, Result, TransportResult
from .._results.gate import gated, passed
from .._runtime.clock import current_time
from .._runtime.errors import AccuracyWarning, warn
from .._runtime.machine import fits_in_memory
from .._runtime.run import Run
from .._runtime.sizes import Estimate, Size
from .._solvers.estimates import exact_ball_center, fixed_support, grid_ascent, simplex
from .._solvers.fixed import solve_on_support
from .._solvers.flow import cheapest_plan
from .._solvers.grid import (
    GridBallCenterResult,
    GridBarycenterResult,
    GridTransport,
    GridTransportResult,
    c_transform,
    cover_of,
    placed,
)
from .._solvers.solver import Solver

WIDEST_GAP = 0.01  # that an answer may have without saying so
QUICK_WORK = 4e11  # that an exact solve may take without having been asked for
_EXACT_TOL = 1e-8  # the exact solvers' default

_Found = TypeVar("_Found", bound=GridTransportResult | GridBarycenterResult)


def is_loose(result: Result) -> bool:
    return result.converged and (result.gap or 0) > WIDEST_GAP


def warn_of_gap(subject: str, gap: float, remedy: str, task: str = "transport") -> None:
    """A grid's transport value is its lower bound; an average's lies between the two."""
    error = "too low" if task == "transport" else "off"
    warn(
        f"{subject} may be {error} by up to {gap:.1%}, because the mass moves by only a few cells; "
        f"for the exact value, which takes longer, use {remedy}",
        AccuracyWarning,
    )


class TightGridTransport(GridTransport):
    """For batches, whose results are tightened where they are solved."""

    quick_work = QUICK_WORK

    def solve(self, source: Input, target: Input, **keywords: Any) -> GridTransportResult:
        found = super().solve(source, target, **keywords)
        return tightened(self, found, [source, target], keywords, self.quick_work)


def tightened(
    solver: Solver,
    found: _Found,
    inputs: Sequence[Input],
    keywords: Mapping[str, Any],
    quick_work: float = QUICK_WORK,
) -> _Found:
    """Keeps the grid's maps and the result's type. `keywords` are those that `solve` got."""
    if not is_loose(found):
        return found
    exact = Solver[Result](
        tol=_EXACT_TOL, max_iter=500, time_limit=solver.time_limit, threads=solver.threads
    )
    with Run(exact, started=current_time() - found.seconds) as run:
        return (
            run.try_finishing(partial(_made_exact, run, found, inputs, keywords, quick_work))
            or found
        )


def _made_exact(
    run: Run, found: _Found, inputs: Sequence[Input], keywords: Mapping[str, Any], quick_work: float
) -> _Found:
    cells, objective = _Cells(inputs, keywords.get("resample", False)), None
    if isinstance(found, GridBallCenterResult):
        objective = Objective.worst(keywords.get("groups"), len(inputs))
    elif isinstance(found, GridBarycenterResult):
        objective = Objective.mean(found.weights, len(inputs))
    estimate = exact_estimate(cells, objective)
    if estimate.work > quick_work or estimate.seconds > run.seconds_left:
        return found
    result, fields = (
        _transport(run, cells) if objective is None else _average(run, cells, objective)
    )
    if is_loose(result):
        return found
    tight = replace(
        found,
        value=result.value,
        lower_bound=result.lower_bound,
        upper_bound=result.value,
        gap=result.gap,
        status="optimal" if (result.gap or 0) <= _EXACT_TOL else found.status,
        method=f"{found.method}, {result.method}",
        seconds=run.seconds,
        **fields,
    )
    if isinstance(tight, GridBarycenterResult):
        tight = replace(tight, mismatch=tight._mismatch_of(cells.masses))
    return passed(run, tight)


class _Cells:
    """The inputs' cells with mass, as points without the axes along which nothing can move."""

    def __init__(self, inputs: Sequence[Input], resample: bool) -> None:
        cover = cover_of(items := numbered(inputs), resample)
        self.grid: Density = cover.grid
        self.masses = [normalised(placed(item, name, cover)) for name, item in items.items()]
        self.occupied = [np.flatnonzero(masses) for masses in self.masses]
        used, every = np.any(self.masses, 0), range(len(self.grid.shape))
        ends = [np.flatnonzero(used.any(tuple(a for a in every if a != k))) for k in every]
        self.box = [np.arange(along[0], along[-1] + 1) for along in ends]
        self.axes = [k for k in every if len(self.box[k]) > 1] or [0]

    def points(self, cells: Indices) -> Floats:
        at = np.unravel_index(cells, self.grid.shape)
        return np.column_stack([at[k] * self.grid.spacing[k] for k in self.axes])

    def measures(self) -> list[Measure]:
        pairs = zip(self.masses, self.occupied, strict=True)
        return [Measure(self.points(cells), masses.take(cells)) for masses, cells in pairs]

    def transform(self, t: int, potential: Floats) -> Floats:
        """On the whole grid, of a potential on the cells of input t."""
        whole = np.full(self.grid.shape, -np.inf)
        whole.flat[self.occupied[t]] = potential
        return c_transform(whole, self.grid.spacing)


def exact_estimate(cells: _Cells, objective: Objective | None) -> Estimate:
    atoms, axes = list(map(len, cells.occupied)), len(cells.axes)
    work, memory = 0.0, 0.0
    if axes > 1 and objective is None:
        work = simplex(Size(atoms, dimension=axes, power=2), 2).work
    elif axes > 1 and objective is not None:
        support = int(np.prod([len(along) for along in cells.box]))
        estimate = fixed_support if objective.labels is None else exact_ball_center
        work, memory = estimate(Size(atoms, support, axes, float(support) * sum(atoms)), 2)
    linear = 2 * grid_ascent(Size(atoms, shape=cells.grid.shape), 2).work
    return Estimate(linear + work if fits_in_memory(memory) else np.inf, memory)


def _transport(run: Run, cells: _Cells) -> tuple[Result, dict[str, Any]]:
    """The exact result, and the fields by which a grid result holds its proof."""
    source, target = cells.measures()
    problem = PairProblem(source, target, SQUARED_EUCLIDEAN)

    def solve() -> TransportResult:
        best = cheapest_plan(problem.pairs, source.masses, target.masses, run.threads)
        best = best.reconciled(problem.pairs, source.masses, target.masses, run.zero)
        return TransportResult(
            **run.finish("converged", "network-simplex", best.value, best.lower, best.value),
            potentials=(best.u, best.v),
            source=source,
            target=target,
            _plan=best.plan[:3],
        )

    result = gated(run, solve, problem)
    plan, (starts, ends) = sparse.coo_array(result.plan), cells.occupied
    potential = cells.transform(0, result.potentials[0])
    return result, {"_exact": (potential, starts[plan.row], ends[plan.col], plan.data)}


def _average(run: Run, cells: _Cells, objective: Objective) -> tuple[Result, dict[str, Any]]:
    """The same. No cell outside the inputs' box serves them better than the nearest inside."""
    support = np.ravel_multi_index(np.ix_(*cells.box), cells.grid.shape).ravel()
    places = Support(len(support), cells.points(support))
    problem = AverageProblem(cells.measures(), places, SQUARED_EUCLIDEAN, objective)

    def solve() -> BarycenterResult:
        best = solve_on_support(run, problem, None)
        return best.as_result(replace(best, status="converged").summary(run))

    result = gated(run, solve, problem)
    center = np.bincount(support, masses_of(result.barycenter), cells.grid.values.size)
    potentials = np.array([cells.transform(t, g) for t, (_, g) in enumerate(result.potentials)])
    entries = zip((plan.tocoo() for plan in result.plans), cells.occupied, strict=True)
    plans = [(support[plan.row], own[plan.col], plan.data) for plan, own in entries]
    fields = {
        key: vars(result)[key] for key in ("costs", "weights", "group_costs") if key in vars(result)
    }
    answer = cells.grid.holding(center.astype(np.float64))
    return result, fields | {"barycenter": answer, "_exact": (potentials, plans)}
