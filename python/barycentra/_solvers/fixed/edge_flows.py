"""An average at the cost of the distance, as flows on a network's own edges.

Halpern's iteration gives the masses and the potentials. Exact transports from those masses are the
upper bound, and the potentials, once no arc is too short for them, are the lower one.
"""

import math
from functools import partial
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..._costs.network import Network, OnEdges
from ..._math.arrays import Floats, Indices, dot, normalised, scattered
from ..._math.rounding import EPSILON, rounding_level
from ..._problems.average import AverageProblem
from ..._runtime.native import kernels
from ..._runtime.run import Run
from ..._runtime.threads import in_threads
from ..flow import EdgeSimplex, Routed
from ..solution import Dual, Primal
from .edge_balance import EdgeBalance
from .hats import Hats

_LEAST_RUN, _RUN_SHARE = 100, 0.25  # steps between two restarts; as a share of those so far
_LOWER_SHARE = 0.6  # of the tolerance, until plans have shown how much they need
_NEAR = 0.01  # a violation below which the flows start a transport better than coarse levels do
_LONG_WAY = 200  # edges that a unit of mass passes in a spanning tree
_MOST_UNROUNDED_STEPS = 20_000  # or three times those before the last plans
# What the lower bound may lose to single precision: shares of itself, and of the potentials' range.
_ROUNDED_LENGTHS, _ROUNDED_POTENTIALS = 3e-6, 2e-7
_MOST_STEPS = 2_000_000  # however steadily the gap falls
_PATIENCE, _LEAST_PATIENCE = 6, 100_000  # the gap must halve before the steps grow by that factor


class Layout(NamedTuple):
    """The nodes of the support and of each input's atoms. A `useful` point has a path to some."""

    network: Network
    rows: Indices
    columns: list[Indices]
    useful: NDArray[np.bool_]

    @classmethod
    def of(cls, problem: AverageProblem) -> "Layout | None":
        """None unless the cost is such, and any masses on useful points can reach the inputs."""
        if problem.matrices or problem.cutoff is not None or problem.cost.power != 1:
            return None
        clouds = {
            id(source): cloud for source, cloud in zip(problem.sources, problem.clouds, strict=True)
        }
        if (
            edges := problem.cost.on_edges(problem.points, np.concatenate(list(clouds.values())))
        ) is None:
            return None
        network, rows, ends = edges
        nodes = dict(
            zip(clouds, np.split(ends, np.cumsum([len(c) for c in clouds.values()])), strict=False)
        )
        columns, occupied = (
            [nodes[id(source)] for source in problem.sources],
            np.zeros(network.size, bool),
        )
        for t in np.flatnonzero(problem.objective.weights):
            occupied[columns[t][problem.masses[t] > 0]] = True
        useful = network.lowered(np.where(occupied, 0, np.inf), backward=True)[rows] < np.inf
        parts = np.unique(network.components[occupied])
        is_whole = len(np.unique(network.strong_components[occupied])) == len(parts)
        is_served = np.isin(parts, network.components[rows[useful]]).all()
        return cls(network, rows, columns, useful) if is_whole and is_served else None


class EdgeFlows:
    """An iteration of the run is a run of steps between two restarts. The iterate has the kernel's
    numbers of the nodes, and only the inputs with weight."""

    def __init__(
        self, run: Run, problem: AverageProblem, layout: Layout, most_steps: float
    ) -> None:
        self.run, self.problem, self.layout, self.most_steps = run, problem, layout, most_steps
        network, objective = layout.network, problem.objective
        self.hats = Hats.on(network)
        self.counted = np.flatnonzero(objective.weights)
        self.weights, self.groups = objective.weights[self.counted], objective.groups[self.counted]
        self.masses: Floats = np.column_stack(
            [
                np.bincount(network.numbers[layout.columns[t]], problem.masses[t], network.size)
                for t in self.counted
            ]
        )
        self.offered = np.bincount(network.numbers[layout.rows], layout.useful, network.size) > 0
        self.lambdas = normalised(np.ones(self.groups.max() + 1))
        self.center = np.einsum("it,t", self.masses, self.shares) * self.offered
        self.flows = self._first_flows()
        self.potentials = np.zeros(self.masses.shape)
        self.steps, self.balance, self.estimate, self.violation = 0, EdgeBalance(), 0.0, 1.0
        self.lower, self.upper = 0.0, math.inf
        self.dual: Dual | None = None
        self._rounded_at = -1  # steps
        self._best: tuple[Floats, list[Routed]] | None = None

    @property
    def shares(self) -> Floats:
        return np.asarray(self.lambdas[self.groups] * self.weights)

    def _first_flows(self) -> Floats:
        """Steps grow with the flows. Over long ways they would grow from none by overshooting, so
        there the flows start as those of a spanning tree. The input that differs most decides."""
        center = self._feasible_center()

        def along_a_tree(t: int) -> Floats:
            return self._simplex(center, t).kernel.flows()

        differences = np.abs(self.masses - self.center[:, None]).sum(0)
        flows = along_a_tree(self.counted[differences.argmax()])
        if np.abs(flows).sum() <= _LONG_WAY:
            return np.zeros((len(flows), len(self.counted)))
        return np.column_stack(in_threads(along_a_tree, self.counted.tolist(), self.run.threads))

    def solve(self) -> tuple[str, Primal | None, Dual | None]:
        run = self.run
        status = run.try_working(self._iterate) or "time_limit"
        if status != "optimal" and self.steps > self._rounded_at:
            run.try_finishing(self._take_plans)
        if self._best is None:
            return status, None, self.dual
        (center, routed), problem = self._best, self.problem
        plans = [own.vertex.plan for own in routed]
        problem.remember(plans, np.concatenate([own.lengths for own in routed]))
        return (
            "optimal" if run.closed(self.lower, self.upper) else status,
            (center, plans),
            self.dual,
        )

    def _iterate(self) -> str:
        """`price` is by how much exact plans have cost more than the estimate, per violation."""
        run, milestone, patience, price = self.run, math.inf, float(_LEAST_PATIENCE), 0.0
        if run.watched or np.ptp(self.masses, axis=1).sum() < 1e-12:  # equal inputs need no step
            self._take_plans()
        while not run.closed(self.lower, self.upper):
            if status := run.limit_reached():
                return status
            before = self.estimate
            if self.steps > min(patience, self.most_steps, _MOST_STEPS) or not self._advance():
                return "stalled"
            self._take_bound()
            lag = abs(self.estimate - self.lower)
            expected = self.lower + (lag + price * self.violation if price else lag / _LOWER_SHARE)
            is_due = self.steps > max(
                3 * self._rounded_at, _MOST_UNROUNDED_STEPS * (not run.watched)
            )
            if is_due or run.closed(self.lower, expected):
                excess = self._take_plans() - self.estimate
                price = 0.0 if is_due else 0.5 * excess / (self.violation or 1)
            if (upper_error := 2 * price * self.violation) > 0:
                self.balance.weigh(max(lag, _LOWER_SHARE / 2 * run.tol * self.lower), upper_error)
            else:
                self.balance.hold(lag, self.estimate - before)
            progress = {"infeasibility": self.violation, "level_steps": self.steps}
            run.record(
                self.upper, self.lower, self.upper, steps=1, objective=self.estimate, **progress
            )
            if (gap := min(self.upper, expected) - self.lower) < milestone / 2:
                milestone, patience = gap, max(patience, _PATIENCE * self.steps)
        return "optimal"

    def _advance(self) -> bool:
        """One run. An iterate that diverges is dropped, and the answer is False."""
        network, shares = self.layout.network, self.shares
        steps = max(_LEAST_RUN, int(_RUN_SHARE * self.steps))
        inputs = self.hats, self.masses, self.offered, self.weights, self.groups
        point = self.flows, self.potentials, self.center, self.lambdas
        pace = network.usual_length, self.balance.value, self._is_single_enough(), steps
        tallies = kernels.edge_halpern(network.levels, *inputs, *point, *pace, self.run.threads)
        if not np.isfinite(tallies).all():
            self._rounded_at = self.steps
            return False
        lagrangian, self.violation, flow_moves, potential_moves = np.einsum(
            "t,tk", shares, tallies
        ).tolist()
        self.steps, self.estimate = self.steps + steps, lagrangian * network.usual_length
        self.balance.follow(flow_moves, potential_moves)
        return True

    def _is_single_enough(self) -> bool:
        """Its rounding matters only once the violation has settled."""
        highest = self.layout.network.usual_length * float(np.ptp(self.potentials))
        loss = _ROUNDED_LENGTHS * self.estimate + _ROUNDED_POTENTIALS * highest
        return self.violation >= _NEAR or loss < self.run.tol * self.estimate

    def _take_bound(self) -> None:
        """The support's potentials get a weighted mean of 0, and the atoms their c-transforms."""
        (network, rows, columns, useful), problem, shares = self.layout, self.problem, self.shares
        on_rows = network.usual_length * self.potentials[network.numbers[rows]].T
        on_rows -= np.einsum("t,ti", shares, on_rows)
        on_rows[:, ~useful] = 0
        f = np.zeros((len(columns), len(rows)))
        f[self.counted] = on_rows

        def transform(t: int) -> Floats:
            starts = np.full(network.size, np.inf)
            np.minimum.at(starts, rows, -f[t])
            g = network.lowered(starts)[columns[t]]
            return np.where(g < np.inf, g, 0.0)

        g = in_threads(transform, range(len(f)), self.run.threads)
        gains = np.array(
            [
                dot(a, own) - 8 * EPSILON * dot(a, np.abs(own))
                for a, own in zip(problem.masses, g, strict=True)
            ]
        )
        lower = dot(shares, gains[self.counted]) - 8 * EPSILON * float(
            np.abs(on_rows[:, useful]).max()
        )
        if lower > self.lower:
            weights = scattered(shares, self.counted, len(f))
            self.lower, self.dual = lower, (lower, weights, list(zip(f, g, strict=True)))

    def _feasible_center(self) -> Floats:
        """On the support's points, with the inputs' mass in each component."""
        network, rows, columns, useful = self.layout
        nodes, parts, first = network.numbers[rows], network.components[rows], self.counted[0]
        center = (self.center[nodes] / np.bincount(nodes)[nodes]).clip(0) * useful
        wanted = np.bincount(
            network.components[columns[first]], self.problem.masses[first], parts.max() + 1
        )
        center = np.where(np.bincount(parts, center)[parts] > 0, center, useful)
        return np.asarray(center * (wanted[parts] / np.bincount(parts, center)[parts].clip(1e-300)))

    def _take_plans(self) -> float:
        run, started, center = self.run, self.run.seconds, self._feasible_center()
        self._rounded_at = self.steps
        routed = in_threads(
            partial(self._transport, center), range(len(self.layout.columns)), run.threads
        )
        value = self.problem.objective.value(np.array([own.vertex.value for own in routed]))
        if value < self.upper:
            levels = [rounding_level(*own.vertex.plan[:3], own.lengths) for own in routed]
            self.upper, self._best = value, (center, routed)
            run.zero = self.problem.objective.value(np.array(levels))
        run.reserve(run.seconds - started)
        return value

    def _transport(self, center: Floats, t: int) -> Routed:
        simplex = self._simplex(center, t)
        if self.violation < _NEAR and t in self.counted:
            simplex.kernel.start_near(self.flows[:, self.counted.searchsorted(t)])
        return simplex.solved()

    def _simplex(self, center: Floats, t: int) -> EdgeSimplex:
        network, rows, columns, _ = self.layout
        edges, problem = OnEdges(network, rows, columns[t]), self.problem
        return EdgeSimplex(edges, center, problem.masses[t], max(problem.strandable, 1e-12))
