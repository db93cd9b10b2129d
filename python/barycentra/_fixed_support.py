"""Exact barycenters and ball centers on a given support."""

import contextlib
from dataclasses import dataclass
from typing import Any

import numpy as np

from ._arrays import Floats, Indices, PlanEntries, normalised
from ._cost import without_huge_entries
from ._errors import InfeasibleError, InputError
from ._fixed_problem import Layout, Objective
from ._interior_point import Certificates, LinearProgram, working_bytes
from ._measures import Density, Measure
from ._results import BallCenterResult, BarycenterResult, joined_plans
from ._solver import Run, Solver
from ._transport import solved_simplex


class FixedSupportBarycenter(Solver):
    """The exact Wasserstein barycenter on a given support, by a structured interior-point method.

    Solves  min sum_t weight_t <C_t, P_t>  over masses w and plans P_t >= 0
    with  P_t 1 = w  and  P_t' 1 = input t's masses.

    `tol` (default 1e-8) bounds the relative gap between the exact cost of the returned masses and
    a lower bound from feasible duals. See `Solver` for the other options.
    """

    _default_tol = 1e-8
    _default_max_iter = 500

    def solve(
        self,
        inputs: Any,
        weights: Any = None,
        *,
        support: Any = None,
        cost: Any = None,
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
            layout = Layout.of(inputs, support, cost)
            objective = Objective.mean(weights, len(layout.measures))
            solution = solve_layout(run, layout, objective, first_guess(warm_start, layout))
            return BarycenterResult(**solution.certified(run), **solution.fields())


class BallCenter(Solver):
    """The exact center of the smallest Wasserstein ball around the inputs, on a given support.

    Solves  min max_g mean_{t in g} <C_t, P_t>  over masses w and plans P_t >= 0
    with  P_t 1 = w  and  P_t' 1 = input t's masses.

    Method and `tol` (default 1e-8) are those of `FixedSupportBarycenter`.
    """

    _default_tol = 1e-8
    _default_max_iter = 500

    def solve(
        self,
        inputs: Any,
        *,
        support: Any = None,
        cost: Any = None,
        groups: Any = None,
        warm_start: BarycenterResult | None = None,
    ) -> BallCenterResult:
        """Minimises the largest cost of any input, or the largest average of any group.

        Args:
            groups: a label per input (strings, numbers or tuples); by default each is alone.
            inputs, support, cost, warm_start: as for `FixedSupportBarycenter.solve`.
        """
        with Run(self) as run:
            layout = Layout.of(inputs, support, cost)
            objective = Objective.worst(groups, len(layout.measures))
            solution = solve_layout(run, layout, objective, first_guess(warm_start, layout))
            return BallCenterResult(**solution.certified(run), **solution.fields())


@dataclass(frozen=True)
class Solution:
    """The answer on one support, in the user's numbering."""

    layout: Layout
    objective: Objective
    status: str
    lower: float
    masses: Floats
    plans: list[PlanEntries]
    weights: Floats
    potentials: list[tuple[Floats, Floats]]

    @property
    def costs(self) -> Floats:
        return np.array([plan[3] for plan in self.plans])

    @property
    def value(self) -> float:
        return self.objective.value(self.costs)

    def certified(self, run: Run) -> dict[str, Any]:
        return run.finish(self.status, "interior-point", self.value, self.lower, self.value)

    def fields(self) -> dict[str, Any]:
        widths = [len(measure) for measure in self.layout.measures]
        fields: dict[str, Any] = {
            "barycenter": self.layout.support.carrying(self.masses),
            "costs": self.costs,
            "weights": self.weights,
            "potentials": self.potentials,
            "_joined_plans": joined_plans(self.plans, len(self.masses), widths),
        }
        if self.objective.labels is not None:
            by_group = self.objective.by_group(self.costs).tolist()
            fields["group_costs"] = dict(zip(self.objective.labels, by_group, strict=True))
        return fields


def earlier_answer(warm_start: Any) -> Measure:
    answer = getattr(warm_start, "barycenter", None)
    if not isinstance(answer, Measure | Density):
        raise InputError(
            f"warm_start must be a result with a barycenter, not {type(warm_start).__name__}"
        )
    return answer.to_measure() if isinstance(answer, Density) else answer


def first_guess(warm_start: Any, layout: Layout) -> Floats | None:
    if warm_start is None:
        return None
    masses = earlier_answer(warm_start).masses
    if len(masses) != layout.support.size:
        raise InputError(
            f"warm_start has {len(masses)} masses for a support of {layout.support.size} points"
        )
    return masses


def solve_layout(run: Run, layout: Layout, objective: Objective, guess: Floats | None) -> Solution:
    sizes = np.array([len(measure) for measure in layout.measures])
    widths = np.array([np.count_nonzero(measure.masses) for measure in layout.measures])
    copies = 8.0 * layout.support.size * widths[widths < sizes].sum()  # without the empty bins
    matrices = layout.dense_costs(working_bytes(layout.support.size, widths, run.threads) + copies)
    masked = without_huge_entries(matrices) if isinstance(layout.cost, list) else None
    if masked is not None:
        with contextlib.suppress(InfeasibleError):
            solution = _solve_matrices(run, layout, masked, objective, guess)
            if solution.status != "stalled" and _duals_fit(solution, matrices, masked):
                return solution
    return _solve_matrices(run, layout, matrices, objective, guess)


def _duals_fit(solution: Solution, matrices: list[Floats], masked: list[Floats]) -> bool:
    """Whether the proof found without the huge entries also holds with them."""
    return all(
        ((f[:, None] + g <= matrix) | (matrix == kept)).all()
        for (f, g), matrix, kept in zip(solution.potentials, matrices, masked, strict=True)
    )


def _solve_matrices(
    run: Run, layout: Layout, matrices: list[Floats], objective: Objective, guess: Floats | None
) -> Solution:
    masses = layout.masses()
    counted = np.flatnonzero(objective.weights)
    atoms = [np.flatnonzero(masses[t]) for t in counted]
    size = layout.support.size
    costs = [
        matrices[t] if len(kept) == len(masses[t]) else matrices[t].take(kept, axis=1)
        for t, kept in zip(counted, atoms, strict=True)
    ]
    forbids = isinstance(layout.cost, list) and any(cost.max() == np.inf for cost in costs)
    rows = _reachable_rows(costs, counted, atoms) if forbids else np.arange(size)
    if len(rows) < size:
        costs = [cost[rows] for cost in costs]
    if guess is not None:
        guess = normalised(guess[rows]) if guess[rows].any() else None

    program = LinearProgram(
        costs,
        [masses[t][kept] for t, kept in zip(counted, atoms, strict=True)],
        Objective(objective.weights[counted], objective.groups[counted], objective.labels),
    )
    status, best = program.solve(run, guess, forbids)

    center = np.zeros(size)
    center[rows] = best.masses
    plans: dict[int, PlanEntries] = {
        t: (rows[plan[0]], kept[plan[1]], plan[2], plan[3])  # type: ignore[misc]
        for t, kept, plan in zip(counted, atoms, best.plans, strict=True)
    }
    for t in np.flatnonzero(objective.weights == 0):
        plans[t] = solved_simplex(matrices[t], center, masses[t], run.threads).plan()  # type: ignore[index]
    weights = normalised(best.group_weights)[objective.groups] * objective.weights
    potentials = _potentials(best, matrices, masses, weights, rows, counted)
    ordered = [plans[t] for t in range(len(masses))]
    return Solution(layout, objective, status, best.lower, center, ordered, weights, potentials)


def _reachable_rows(costs: list[Floats], counted: Indices, atoms: list[Indices]) -> Indices:
    """The support points that every input can reach; no other can carry mass."""
    rows = np.flatnonzero(np.all([cost.min(1) < np.inf for cost in costs], axis=0))
    for t, kept, cost in zip(counted, atoms, costs, strict=True):
        stranded = cost[rows].min(0, initial=np.inf) == np.inf
        if stranded.any():
            raise InfeasibleError(
                f"atom {kept[stranded.argmax()]} of inputs[{t}] has no allowed pair with a support "
                "point that every input can reach; SupervisedBarycenter moves what can be moved"
            )
    return rows


def _potentials(
    best: Certificates,
    matrices: list[Floats],
    masses: list[Floats],
    weights: Floats,
    rows: Indices,
    counted: Indices,
) -> list[tuple[Floats, Floats]]:
    """The kernel's duals in the cost's units, on every support point and atom."""
    size = len(matrices[0])
    on_support = np.zeros((len(matrices), size))
    scale = np.where(weights > 0, weights, 1)[counted, None] * best.group_weights.sum()
    on_support[np.ix_(counted, rows)] = best.potentials / scale
    if len(rows) < size:
        occupied = [matrix[:, atoms > 0] for matrix, atoms in zip(matrices, masses, strict=True)]
        _extend_to_unreachable(on_support, occupied, weights, rows)
    pairs = []
    for f, matrix in zip(on_support, matrices, strict=True):
        g = (matrix - f[:, None]).min(0)
        pairs.append((f, np.where(g < np.inf, g, 0.0)))
    return pairs


def _extend_to_unreachable(
    on_support: Floats, matrices: list[Floats], weights: Floats, rows: Indices
) -> None:
    """Gives the rows outside `rows` the highest potentials that lower no input's own.

    An input that cannot reach a row takes whatever keeps the weighted sum there from being least.
    """
    others = np.setdiff1d(np.arange(on_support.shape[1]), rows)
    for f, matrix in zip(on_support, matrices, strict=True):
        g = (matrix[rows] - f[rows, None]).min(0)
        f[others] = (matrix[others] - np.where(g < np.inf, g, -np.inf)).min(1)
    free = np.isinf(on_support)
    on_support[free] = 0
    totals = weights @ on_support
    shortfall = np.maximum(totals[rows].min() - totals, 0)
    share = weights @ free
    on_support += free * np.divide(shortfall, share, out=np.zeros_like(share), where=share > 0)
