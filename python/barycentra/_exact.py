"""The globally optimal barycenter of point clouds."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from ._arrays import Floats, Indices, as_choice, as_count, as_list, as_weights, normalised
from ._central_columns import CentralColumns
from ._column_generation import DantzigWolfe, generate_columns, require_scannable
from ._cost import SQUARED_EUCLIDEAN, cost_matrix
from ._errors import InputError
from ._machine import require_memory
from ._measures import Measure, as_clouds, located, named
from ._point_sets import PointSets
from ._results import ExactBarycenterResult
from ._solver import Options, Run, Solver
from ._transport import solved_simplex
from ._tuples import TupleProgram

if TYPE_CHECKING:
    from typing_extensions import Unpack

_STRATEGIES = ("auto", "one", "best", "all", "dantzig-wolfe")


class ExactBarycenter(Solver):
    """The barycenter over all supports, for squared Euclidean cost, by column generation. Solves

        min sum over tuples h of  mass_h * sum_t w_t |x_(t, h_t) - mean_h|^2

    over masses >= 0 on tuples of one atom per input, such that every atom gives its mass.

    `tol` (default 1e-8) bounds the relative gap. An iteration is one round of pricing.

    Args:
        strategy: "auto" never enumerates the tuples. "one", "best" and "all" scan them all and add
            the best one, the best k, or all that improve; "dantzig-wolfe" prices a pair of inputs
            as a transport problem.
        pair: those two inputs' positions; by default the two largest.
    """

    _default_tol = 1e-8
    _default_max_iter = 100_000

    def __init__(
        self,
        strategy: str = "auto",
        *,
        pair: tuple[int, int] | None = None,
        **options: Unpack[Options],
    ) -> None:
        self.strategy = as_choice(strategy, "strategy", _STRATEGIES)
        self.pair = (
            None if pair is None else tuple(as_count(t, "pair", 0) for t in as_list(pair, "pair"))
        )
        if self.pair and (
            strategy != "dantzig-wolfe" or not len(set(self.pair)) == len(self.pair) == 2
        ):
            raise InputError(f"pair is {pair!r}; it names two inputs for strategy 'dantzig-wolfe'")
        super().__init__(**options)

    def solve(self, inputs: Any, weights: Any = None) -> ExactBarycenterResult:
        """Averages `Measure` or `Density` objects, or arrays of points with uniform masses."""
        with Run(self) as run:
            measures = as_clouds(inputs)
            clouds, shares = located(named(measures)), as_weights(weights, len(measures))
            masses = [normalised(measure.masses) for measure in measures]
            order = self._order(masses, shares)
            atoms = [np.flatnonzero(masses[t]) for t in order]
            # Moving each input to a common mean changes every plan's cost by one constant.
            origin = clouds[0][0]
            means = np.array([masses[t] @ (clouds[t] - origin) for t in order])
            apart = means - shares[order] @ means
            constant = float(shares[order] @ np.square(apart).sum(1))
            centred = [
                clouds[t][kept] - origin - mean
                for t, kept, mean in zip(order, atoms, means, strict=True)
            ]
            sets, unit = PointSets.reduced(centred, shares[order])
            program = TupleProgram(
                sets,
                np.concatenate([masses[t][kept] for t, kept in zip(order, atoms, strict=True)]),
            )
            run.gap_floor = 1e-4 * unit
            status, method = self._optimise(run, program, constant, unit)

            indices = np.zeros((len(program.best.masses), len(measures)), np.intp)
            indices[:, order] = np.concatenate(atoms)[program.best.tuples]
            points = sum(shares[t] * (clouds[t][indices[:, t]] - origin) for t in order)
            center = _Center(np.asarray(points), normalised(program.best.masses), indices)
            for t in np.flatnonzero(shares == 0):
                center.attach(int(t), clouds[t] - origin, masses[t], run.threads)
            costs = np.array([center.cost(t, cloud - origin) for t, cloud in enumerate(clouds)])
            potentials = [np.zeros(len(part)) for part in masses]
            for t, kept, x, offset, duals in zip(
                order, atoms, centred, apart, sets.split(program.duals), strict=True
            ):
                potentials[t][kept] = unit * duals + shares[t] * (2 * x + offset) @ offset
            value = float(shares @ costs)
            return ExactBarycenterResult(
                **run.finish(status, method, value, constant + unit * program.lower, value),
                barycenter=Measure(origin + center.points, center.masses),
                indices=center.indices,
                costs=costs,
                weights=shares,
                potentials=potentials,
            )

    def _order(self, masses: list[Floats], weights: Floats) -> Indices:
        """The inputs with weight; for Dantzig-Wolfe its pair comes first."""
        order = np.flatnonzero(weights)
        if self.strategy != "dantzig-wolfe":
            return order
        if self.pair and not set(self.pair) <= set(order.tolist()):
            raise InputError(f"pair is {self.pair}; both must be inputs of positive weight")
        pair = self.pair or sorted(order, key=lambda t: -np.count_nonzero(masses[t]))[:2]
        return np.array([*pair, *(t for t in order if t not in pair)])

    def _optimise(
        self, run: Run, program: TupleProgram, constant: float, unit: float
    ) -> tuple[str, str]:
        def bounds() -> tuple[float, float]:
            return constant + unit * program.lower, constant + unit * program.best.value

        def report(steps: int = 1) -> str | None:
            lower, upper = bounds()
            run.record(upper, lower, upper, steps=steps)
            return "optimal" if run.closed(lower, upper) else run.limit_reached()

        sets = program.sets
        if len(sets.sizes) <= 2 or (self.strategy == "auto" and sets.points.shape[1] == 1):
            method = (
                "sorting"
                if sets.points.shape[1] == 1 or len(sets.sizes) == 1
                else "network-simplex"
            )
            (_by_sorting if method == "sorting" else _by_transport)(run, program)
            report(min(1, self.max_iter))
            return (
                "optimal" if (run.gap(*bounds()) or 0) <= max(run.tol, 1e-8) else "stalled"
            ), method
        method = f"column-generation ({self.strategy})"
        if self.strategy != "auto":
            require_scannable(program, self.strategy)
        else:
            size = (4.0 if sets.has_low_dimension else 12.0) * len(program.masses) ** 2
            require_memory(
                size,
                f"the exact barycenter of {len(program.masses)} atoms",
                "use FreeSupportBarycenter",
            )
        if run.closed(*bounds()) or run.limit_reached():
            return report(0) or "optimal", method
        if self.strategy == "auto":
            return CentralColumns(run, program).solve(report, constant / unit), method
        if self.strategy == "dantzig-wolfe":
            return DantzigWolfe(program).run(run, report), method
        return generate_columns(run, program, self.strategy, report), method


def _by_sorting(run: Run, program: TupleProgram) -> None:
    """On a line the monotone plan is optimal, and its steps give feasible duals."""
    tuples, _ = program.monotone(program.sets.points[:, 0], program.masses)
    costs = program.sets.costs(tuples)
    changes, duals = np.diff(costs, prepend=0.0), np.zeros(len(program.masses))
    for t, picks in enumerate(tuples.T):
        duals[picks] = np.cumsum(
            changes * (np.diff(picks, prepend=-1 if t == 0 else picks[0]) != 0)
        )
    program.offer_duals(duals, 0.0)


def _by_transport(run: Run, program: TupleProgram) -> None:
    sets = program.sets
    costs = cost_matrix(SQUARED_EUCLIDEAN, *sets.split(sets.points))
    supply, demand = sets.split(program.masses)
    simplex = solved_simplex(costs, supply, demand, run.threads)
    rows, columns, masses, _ = simplex.plan()
    program.offer_plan(np.column_stack([rows, columns + len(supply)]), masses)
    program.offer_duals(sets.weights.prod() * np.concatenate(simplex.potentials()), 0.0)


class _Center:
    def __init__(self, points: Floats, masses: Floats, indices: Indices) -> None:
        self.points, self.masses, self.indices = points, masses, indices

    def attach(self, t: int, cloud: Floats, masses: Floats, threads: int) -> None:
        """Matches an input of weight 0, repeating atoms of the barycenter where its plan splits
        them."""
        costs = cost_matrix(SQUARED_EUCLIDEAN, self.points, cloud)
        rows, columns, self.masses, _ = solved_simplex(costs, self.masses, masses, threads).plan()
        self.points, self.indices = self.points[rows], self.indices[rows]
        self.indices[:, t] = columns

    def cost(self, t: int, cloud: Floats) -> float:
        return float(self.masses @ np.square(cloud[self.indices[:, t]] - self.points).sum(1))
