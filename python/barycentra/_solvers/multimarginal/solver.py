"""The globally optimal barycenter of point clouds."""

from __future__ import annotations

from functools import partial
from typing import cast

import numpy as np
from numpy.typing import ArrayLike

from ..._costs.pairs import PointPairs
from ..._costs.public import SQUARED_EUCLIDEAN
from ..._data.alignment import as_clouds
from ..._data.checks import as_choice, as_count, as_list
from ..._data.inputs import Inputs, shared_columns, totals_of
from ..._data.labels import Labels
from ..._data.measures import Measure, restored
from ..._math.arrays import Floats, Indices, normalised
from ..._problems.average import AverageProblem
from ..._results import ExactBarycenterResult
from ..._results.gate import gated
from ..._runtime.errors import InputError
from ..._runtime.gap import uncrossed
from ..._runtime.machine import require_memory
from ..._runtime.run import Run
from ..._runtime.sizes import Size
from ..estimates import column_generation
from ..flow import cheapest_plan
from ..line import feasible_plan, free_center, recorded
from ..solver import Options, Solver, Unpack
from .central_columns import CentralColumns
from .column_generation import (
    DantzigWolfe,
    Report,
    close_by_search,
    generate_columns,
    require_scannable,
)
from .coordinates import Coordinates
from .direct import by_sorting, by_transport

_STRATEGIES = ("auto", "one", "best", "all", "dantzig-wolfe")


class ExactBarycenter(Solver[ExactBarycenterResult]):
    r"""The best barycenter of point clouds over all supports, for squared Euclidean cost.

    Each atom of that barycenter is the weighted mean :math:`m_h` of a tuple :math:`h`,
    which has one atom :math:`x_{t,h}` of each input t. The solver finds the tuples'
    masses :math:`z \ge 0` that solve

    .. math:: \min_z \sum_h z_h \sum_t w_t |x_{t,h} - m_h|^2,

    such that every atom gives exactly its mass. Column generation does that without
    listing the tuples. Thousands of atoms in all are practical, but not tens of
    thousands.

    Parameters
    ----------
    strategy : {"auto", "one", "best", "all", "dantzig-wolfe"}, default "auto"
        "auto" searches for improving tuples. The others are the paper's, and scan all
        tuples: they add the best one, the best few, or all that improve, or treat two
        inputs as a transport problem.
    pair : pair of int, optional
        The positions of those two inputs; by default the two largest.
    tol : float, default 1e-8
        The relative gap between the bounds.
    max_iter : int, default 100000
        The most rounds of adding tuples.
    time_limit, threads, progress, callback : optional
        Limit and watch the run, as for every `Solver`.

    See Also
    --------
    FreeSupportBarycenter : A local optimum, for larger clouds and other costs.

    References
    ----------
    Borgwardt and Patterson, "A Column Generation Approach to the Discrete Barycenter
    Problem".

    Examples
    --------
    >>> import barycentra as bc
    >>> clouds = [[[0, 0], [9, 0]], [[0, 3], [9, 6]], [[3, 0], [9, 3]]]
    >>> result = bc.ExactBarycenter().solve(clouds)
    >>> sorted(result.barycenter.points.round(6).tolist()), result.status
    ([[1.0, 1.0], [9.0, 3.0]], 'optimal')
    """

    _default_tol = 1e-8
    _default_max_iter = 100_000
    _estimate = staticmethod(column_generation)
    _instead = "keep to the default strategy, or use FreeSupportBarycenter"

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
        """Average the inputs, each scaled to total 1.

        Parameters
        ----------
        inputs : iterable of Measure, Density or array_like
            The distributions. A bare array is a cloud of points with equal masses.
        weights : array_like, optional
            One non-negative number per input. They are scaled to total 1, and are equal
            by default.

        Returns
        -------
        ExactBarycenterResult
            The barycenter, the tuple behind each of its atoms, and bounds on the global
            optimum.
        """
        with Run(self) as run:
            problem = AverageProblem.free(as_clouds(inputs), SQUARED_EUCLIDEAN).weighted(
                weights, inputs
            )
            run.totals = totals_of(problem.measures)
            return gated(run, partial(self._solve, run, problem), problem)

    def _solve(self, run: Run, problem: AverageProblem) -> ExactBarycenterResult:
        clouds, shares = problem.clouds, problem.objective.weights
        sorts = (
            clouds[0].shape[1] == 1
            and (self.strategy == "auto" or len(clouds) <= 2)
            and not self.pair
        )
        if sorts and (found := run.try_finishing(partial(_on_a_line, run, problem))):
            return found
        masses = problem.masses
        coordinates = Coordinates(clouds, masses, shares, self._order(masses, shares))
        status, method = self._optimise(run, coordinates)
        worth = coordinates.unit * coordinates.program.reconcile()
        center = _Center(
            clouds, shares, coordinates.indices(), normalised(coordinates.program.best.masses)
        )
        for t in np.flatnonzero(shares == 0):
            center.attach(run, int(t), masses[t])
        costs = center.costs()
        value = float(shares @ costs)
        return ExactBarycenterResult(
            **run.finish(
                status, method, value, uncrossed(coordinates.bounds()[0], value, worth), value
            ),
            barycenter=center.measure(shared_columns(problem.measures)),
            indices=center.indices,
            costs=costs,
            weights=shares,
            potentials=coordinates.potentials(),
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

    def _optimise(self, run: Run, coordinates: Coordinates) -> tuple[str, str]:
        """Returns the status and the method's name."""
        sets = coordinates.program.sets
        method = f"column-generation ({self.strategy})"
        if len(sets.sizes) <= 2 or (self.strategy == "auto" and sets.points.shape[1] == 1):
            on_line = sets.points.shape[1] == 1 or len(sets.sizes) == 1
            method = "sorting" if on_line else "network-simplex"
        scans = self.strategy != "auto" and len(sets.sizes) > 2
        if scans:
            require_scannable(coordinates.program, self.strategy)
        size = Size(sets.sizes.tolist(), dimension=sets.points.shape[1], scans=scans)
        run.admit(size, f"the exact barycenter of {sum(size.atoms)} atoms")

        def report(steps: int | None = None) -> str | None:
            lower, upper = coordinates.bounds()
            run.record(upper, lower, upper, steps=steps)
            return "optimal" if run.closed(lower, upper) else run.limit_reached()

        def optimise() -> str:
            if method in ("sorting", "network-simplex"):
                (by_sorting if method == "sorting" else by_transport)(run, coordinates.program)
                report()
                return "optimal"
            if run.closed(*coordinates.bounds()) or run.limit_reached():
                return report(0) or "optimal"
            return self._generate(run, coordinates, report)

        status = run.try_finishing(optimise) or "time_limit"
        return ("optimal" if run.closed(*coordinates.bounds()) else status), method

    def _generate(self, run: Run, coordinates: Coordinates, report: Report) -> str:
        program, seeds = coordinates.program, coordinates.program.best.tuples
        if self.strategy == "auto":
            columns = CentralColumns(run, program)
            solve = partial(columns.solve, report, coordinates.constant / coordinates.unit)
            status = run.try_working(solve) or "time_limit"
            if status != "optimal":
                program.offer_greedy(seeds := columns.likeliest())
        elif self.strategy == "dantzig-wolfe":
            status = DantzigWolfe(program).run(run, report)
        else:
            status = generate_columns(run, program, self.strategy, report)
        return close_by_search(run, program, seeds, report) if status == "stalled" else status


def _on_a_line(run: Run, problem: AverageProblem) -> ExactBarycenterResult:
    weights = problem.objective.weights

    def admits(atoms: int) -> bool:
        require_memory(24.0 * atoms * len(weights), f"{atoms:,} tuples of {len(weights)} atoms")
        return True

    found = free_center(run, problem, admits)
    assert found is not None
    return ExactBarycenterResult(
        **recorded(run, found).summary(run),
        barycenter=cast(Measure, found.problem.answer(found.masses)),
        indices=np.array([plan[1] for plan in found.plans], np.intp).T,
        costs=found.costs,
        weights=weights,
        potentials=[
            np.multiply(g, weight, out=g)
            for weight, (_, g) in zip(weights, found.potentials, strict=True)
        ],
    )


class _Center:
    """The means of a plan's tuples, each as an offset from its heaviest input's atom."""

    def __init__(
        self, clouds: list[Floats], weights: Floats, indices: Indices, masses: Floats
    ) -> None:
        self.clouds, self.masses, self.indices = clouds, masses, indices
        self.anchors = clouds[weights.argmax()][indices[:, weights.argmax()]]
        self.offsets = np.zeros_like(self.anchors)
        for weight, cloud, atoms in zip(weights, clouds, indices.T, strict=True):
            self.offsets += weight * (cloud[atoms] - self.anchors)

    def attach(self, run: Run, t: int, masses: Floats) -> None:
        """Matches an input of weight 0; atoms of the barycenter repeat where its plan splits."""
        pairs = PointPairs(SQUARED_EUCLIDEAN, self.anchors + self.offsets, self.clouds[t])
        best = run.try_finishing(partial(cheapest_plan, pairs, self.masses, masses, run.threads))
        rows, columns, flows, _ = (
            best.plan if best else feasible_plan(pairs, pairs.x, pairs.y, self.masses, masses)
        )
        self.masses = flows * (self.masses[rows] / np.bincount(rows, flows)[rows])
        self.anchors = self.anchors[rows]
        self.offsets = self.offsets[rows]
        self.indices = self.indices[rows]
        self.indices[:, t] = columns

    def measure(self, columns: Labels | None) -> Measure:
        points = self.anchors + self.offsets
        return restored(Measure, points=points, masses=self.masses, columns=columns)

    def costs(self) -> Floats:
        steps = (
            cloud[at] - self.anchors - self.offsets
            for cloud, at in zip(self.clouds, self.indices.T, strict=True)
        )
        return np.array([self.masses @ np.square(step).sum(1) for step in steps])
