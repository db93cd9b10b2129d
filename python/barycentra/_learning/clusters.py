"""Lloyd's method for distributions, with Elkan's bounds to skip most transports."""

import math
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from .._math.arrays import Floats, Indices
from .._math.ball_weights import nearest_center
from .._runtime.errors import ConvergenceWarning, InputError, warn
from .sketches import lower_bounds
from .space import Samples
from .tangents import moved
from .work import Work

DEFAULT_ITERATIONS, DEFAULT_TOL = 100, 1e-4
_JUDGES = 100  # inputs by which the candidates for a seed are judged


class Assignment(NamedTuple):
    labels: Indices
    costs: Floats
    rows: list[Floats]  # from each input's center to it, if they were wanted


@dataclass(frozen=True)
class Clusters:
    centers: list[Any]
    labels: Indices
    costs: Floats  # of each input, from its center
    iterations: int = 0
    converged: bool = False

    @property
    def radii(self) -> Floats:
        radii = np.zeros(len(self.centers))
        np.maximum.at(radii, self.labels, self.costs)
        return radii

    def value(self, ball: bool) -> float:
        """For balls, the largest radius counts as much as all of them together."""
        return float(self.radii.max() + self.radii.mean() if ball else self.costs.mean())


@dataclass
class Clustering:
    """`floors` has a lower bound on the cost from each center, a row per input."""

    work: Work
    samples: Samples
    ball: bool = False
    centers: list[Any] = field(default_factory=list)  # as the transports take them

    def __post_init__(self) -> None:
        self.space, self.items = self.work.space, self.samples.items
        self.sketches = self.space.sketches(self.items)
        self.floors = np.zeros((len(self.items), 0))

    def costs(self, centers: list[Any], owners: Indices, inputs: Indices) -> Floats:
        return self.work.compared(centers, owners, [self.items[t] for t in inputs])[0]

    def _by_sketches(self, centers: list[Any]) -> Floats:
        if self.sketches is None or (own := self.space.sketches(centers)) is None:
            return np.full((len(self.items), len(centers)), 0.0 if self.space.power else -np.inf)
        return lower_bounds(self.sketches, own)

    def place(self, centers: list[Any]) -> None:
        """A center that moves by some distance comes at most that much nearer to any input."""
        floors, power = self._by_sketches(centers), self.space.power
        if power and len(centers) == len(self.centers):
            has_moved = np.flatnonzero(
                [a is not b for a, b in zip(centers, self.centers, strict=True)]
            )
            moves = np.zeros(len(centers))
            moves[has_moved] = self.work.compared(
                self.centers, has_moved, [centers[k] for k in has_moved]
            )[0]
            distances = self.floors ** (1 / power) - moves.clip(0) ** (1 / power)
            floors = np.maximum(floors, distances.clip(0) ** power)
        self.centers, self.floors = centers, floors

    def assign(self, guess: Indices | None = None, with_rows: bool = False) -> Assignment:
        """Each input tries its guess, and then each center whose floor is below its best cost."""
        every = np.arange(len(self.items))
        labels = self.floors.argmin(1) if guess is None else guess.copy()
        costs, rows = self.work.compared(self.centers, labels, self.items, with_rows)
        untried = self.floors.copy()
        self.floors[every, labels], untried[every, labels] = costs.clip(0), np.inf
        while len(inputs := np.flatnonzero(untried.min(1) < costs)):
            owners, targets = untried[inputs].argmin(1), [self.items[t] for t in inputs]
            found, more = self.work.compared(self.centers, owners, targets, with_rows)
            self.floors[inputs, owners], untried[inputs, owners] = found.clip(0), np.inf
            for k in np.flatnonzero(found < costs[inputs]):
                labels[inputs[k]], costs[inputs[k]] = owners[k], found[k]
                if with_rows:
                    rows[inputs[k]] = more[k]
        return Assignment(labels, costs, rows)

    def _starting_at(self, item: Any) -> Any:
        return self.space.divided(item, self.items) if self.space.takes_steps else item

    def start_at(self, centers: list[Any]) -> None:
        self.centers = []
        self.place(list(map(self._starting_at, centers)))

    def seed(self, count: int, random: Any) -> None:
        """Greedy k-means++. For balls each seed is the input that is furthest from the others."""
        self.centers, columns = [], []
        nearest, pick = np.full(len(self.items), np.inf), int(random.choice(len(self.items)))
        while True:
            self.centers.append(center := self._starting_at(self.items[pick]))
            columns.append(floors := self._by_sketches([center])[:, 0])
            inputs = np.flatnonzero(floors < nearest)
            found = self.costs([center], 0 * inputs, inputs)
            floors[inputs], nearest[inputs] = found.clip(0), np.minimum(nearest[inputs], found)
            if len(self.centers) == count:
                self.floors = np.column_stack(columns)
                return
            odds = nearest - min(nearest.min(), 0)
            is_random = odds.any() and not self.ball
            pick = self._best_candidate(odds, count, random) if is_random else int(odds.argmax())

    def _best_candidate(self, odds: Floats, count: int, random: Any) -> int:
        """Of a few that are drawn by their cost, the one that lowers the costs the most."""
        trials = 2 + int(math.log(count))
        drawn = random.choice(len(odds), trials + _JUDGES, p=odds / odds.sum())
        candidates, (judges, votes) = drawn[:trials], np.unique(drawn[trials:], return_counts=True)
        owners = np.repeat(np.arange(trials), len(judges))
        found = self.costs([self.items[t] for t in candidates], owners, np.tile(judges, trials))
        left = (found.reshape(trials, -1) / odds[judges]).clip(max=1) @ votes
        return int(candidates[left.argmin()])

    def best(
        self,
        count: int,
        starts: list[Any] | None,
        tries: int,
        random: Any,
        max_iter: int,
        tol: float,
    ) -> Clusters:
        """From these starts, or else from several seedings."""
        if count > len(self.items):
            raise InputError(
                f"n_clusters is {count}, but there are only n_samples={len(self.items)} inputs"
            )
        outcomes = []
        for _ in range(1 if starts else tries):
            if starts:
                self.start_at(starts)
            else:
                self.seed(count, random)
            outcomes.append(self.run(max_iter, tol))
        found = min(outcomes, key=lambda own: own.value(self.ball))
        if not found.converged:
            warn(f"the clusters had not settled after {max_iter} iterations", ConvergenceWarning)
        return found

    def run(self, max_iter: int, tol: float) -> Clusters:
        """Centers take cheap steps while the clusters form, where they can, and are solved for when
        those have settled."""
        space, stepping = self.space, self.space.takes_steps
        solve = space.solves_centers
        found, before, has_settled = self.assign(with_rows=stepping), math.inf, not stepping
        shown = [None] * len(self.centers) if solve else self.centers
        solved_for: list[Any] = [None] * len(self.centers)
        for iteration in range(1, max_iter + 1):
            members = [np.flatnonzero(found.labels == k) for k in range(len(self.centers))]
            is_last = iteration == max_iter
            if stepping := stepping and not (solve and is_last):
                self.place(shown := self._stepped(found, members))
            else:
                roughly = is_last and not has_settled
                shown = self._solved(found, members, shown, solved_for, roughly)
                solved_for = members
            labels, found = found.labels, self.assign(found.labels, stepping)
            value = Clusters(shown, found.labels, found.costs).value(self.ball)
            self.work.tell(f"iteration {iteration}, objective {value:.6g}")
            settled = abs(before - value) <= tol * abs(value)
            settled |= not stepping and np.array_equal(labels, found.labels)
            before = value
            if settled and stepping and solve:
                stepping, before, settled, has_settled = False, math.inf, False, True
            elif settled:
                break
        return Clusters(
            list(map(space.named, shown)), found.labels, found.costs, iteration, settled
        )

    def _spare_inputs(self, found: Assignment, members: list[Indices]) -> dict[int, int]:
        """A cluster that is empty starts again at one of the costliest inputs."""
        empty = [k for k, own in enumerate(members) if not len(own)]
        return dict(zip(empty, np.argsort(-found.costs).tolist(), strict=False))

    def _stepped(self, found: Assignment, members: list[Indices]) -> list[Any]:
        """Along the mean row, or to the middle of the rows' smallest ball. Neither raises
        the cluster's objective."""
        centers, spare = [], self._spare_inputs(found, members)
        for k, (center, own) in enumerate(zip(self.centers, members, strict=True)):
            if k in spare:
                centers.append(self._starting_at(self.items[spare[k]]))
                continue
            rows = np.array([found.rows[t] for t in own])
            weights = (
                nearest_center(found.costs[own], rows)
                if self.ball
                else np.full(len(own), 1 / len(own))
            )
            centers.append(moved(center, np.einsum("t,te", weights, rows)))
        return centers

    def _solved(
        self,
        found: Assignment,
        members: list[Indices],
        shown: list[Any],
        earlier: list[Any],
        roughly: bool,
    ) -> list[Any]:
        """Only the clusters that have changed get a new center."""
        shown, centers, spare = list(shown), list(self.centers), self._spare_inputs(found, members)
        changed = [
            k for k, own in enumerate(members) if k in spare or not np.array_equal(own, earlier[k])
        ]
        pieces = [
            (
                [self.samples.given[t] for t in ([spare[k]] if k in spare else members[k])],
                centers[k],
            )
            for k in changed
        ]
        solved = self.work.each(self.space.center, pieces, ball=self.ball, roughly=roughly)
        for k, center in zip(changed, solved, strict=True):
            shown[k], centers[k] = center, self.space.samples({"a center": center}).items[0]
            self.work.tell(f"center {k + 1} of {len(centers)}")
        self.place(centers)
        return shown
