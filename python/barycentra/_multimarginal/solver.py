"""The globally optimal barycenter of point clouds."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from .._arrays import Floats, Indices, as_choice, as_count, as_list, as_weights, normalised
from .._cost import SQUARED_EUCLIDEAN, cost_matrix
from .._errors import InputError
from .._flow import solved_simplex
from .._measures import Inputs, Measure, as_clouds, located, named
from .._methods import Size
from .._results import ExactBarycenterResult
from .._run import Run
from .._solver import Options, Solver
from .central_columns import CentralColumns
from .column_generation import DantzigWolfe, generate_columns, require_scannable
from .direct import by_sorting, by_transport
from .frame import Frame

if TYPE_CHECKING:
    from typing_extensions import Unpack

_STRATEGIES = ("auto", "one", "best", "all", "dantzig-wolfe")


class ExactBarycenter(Solver[ExactBarycenterResult]):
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

    def solve(self, inputs: Inputs, weights: ArrayLike | None = None) -> ExactBarycenterResult:
        """Averages `Measure` or `Density` objects, or arrays of points with uniform masses."""
        with Run(self) as run:
            measures = as_clouds(inputs)
            clouds, shares = located(named(measures)), as_weights(weights, len(measures))
            masses = [normalised(measure.masses) for measure in measures]
            frame = Frame(clouds, masses, shares, self._order(masses, shares))
            status, method = self._optimise(run, frame)
            center = _Center(clouds, shares, frame.indices(), normalised(frame.program.best.masses))
            for t in np.flatnonzero(shares == 0):
                center.attach(int(t), masses[t], run.threads)
            costs = center.costs()
            value = float(shares @ costs)
            return ExactBarycenterResult(
                **run.finish(status, method, value, frame.bounds()[0], value),
                barycenter=Measure(center.origin + center.points, center.masses),
                indices=center.indices,
                costs=costs,
                weights=shares,
                potentials=frame.potentials(),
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

    def _optimise(self, run: Run, frame: Frame) -> tuple[str, str]:
        program, bounds = frame.program, frame.bounds
        run.gap_floor = 1e-4 * frame.unit

        def report(steps: int = 1) -> str | None:
            lower, upper = bounds()
            run.record(upper, lower, upper, steps=steps)
            return "optimal" if run.closed(lower, upper) else run.limit_reached()

        sets = program.sets
        if self.strategy == "auto" or len(sets.sizes) <= 2:
            size = Size(sets.sizes.tolist(), dimension=sets.points.shape[1])
            run.admit(size, f"the exact barycenter of {len(program.masses)} atoms")
        if len(sets.sizes) <= 2 or (self.strategy == "auto" and sets.points.shape[1] == 1):
            method = (
                "sorting"
                if sets.points.shape[1] == 1 or len(sets.sizes) == 1
                else "network-simplex"
            )
            (by_sorting if method == "sorting" else by_transport)(run, program)
            report(min(1, self.max_iter))
            return (
                "optimal" if (run.gap(*bounds()) or 0) <= max(run.tol, 1e-8) else "stalled"
            ), method
        method = f"column-generation ({self.strategy})"
        if self.strategy != "auto":
            require_scannable(program, self.strategy)
        if run.closed(*bounds()) or run.limit_reached():
            return report(0) or "optimal", method
        if self.strategy == "auto":
            return CentralColumns(run, program).solve(report, frame.constant / frame.unit), method
        if self.strategy == "dantzig-wolfe":
            return DantzigWolfe(program).run(run, report), method
        return generate_columns(run, program, self.strategy, report), method


class _Center:
    """The means of a plan's tuples, measured from `origin`."""

    def __init__(
        self, clouds: list[Floats], weights: Floats, indices: Indices, masses: Floats
    ) -> None:
        self.origin, self.masses, self.indices = clouds[0][0], masses, indices
        self.clouds = [cloud - self.origin for cloud in clouds]
        self.points = np.zeros((len(masses), len(self.origin)))
        for weight, cloud, atoms in zip(weights, self.clouds, indices.T, strict=True):
            self.points += weight * cloud[atoms]

    def attach(self, t: int, masses: Floats, threads: int) -> None:
        """Matches an input of weight 0; atoms of the barycenter repeat where its plan splits."""
        costs = cost_matrix(SQUARED_EUCLIDEAN, self.points, self.clouds[t])
        rows, columns, self.masses, _ = solved_simplex(costs, self.masses, masses, threads).plan()
        self.points, self.indices = self.points[rows], self.indices[rows]
        self.indices[:, t] = columns

    def costs(self) -> Floats:
        picked = (cloud[atoms] for cloud, atoms in zip(self.clouds, self.indices.T, strict=True))
        return np.array([self.masses @ np.square(x - self.points).sum(1) for x in picked])
