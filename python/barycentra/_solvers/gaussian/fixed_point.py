"""Averages of single Gaussians, many at once: pair each input with the center, then move the
center.

For a barycenter this is the iteration of Alvarez-Esteban, del Barrio, Cuesta-Albertos and Matran,
on roots. For a ball center the move is to the middle of the partners' smallest ball.
"""

import numpy as np

from ..._data.gaussians import ROOT_ROUNDING
from ..._math.arrays import Floats, normalised
from ..._math.ball_weights import nearest_center
from ..._math.bures import in_parts, maps_of, paired, root_of_sum
from ..._math.rounding import EPSILON
from ..._problems.objective import Objective

_MEMORY = 6  # earlier steps, for Anderson's acceleration


class FixedPoint:
    """Arrays are by problem and then by input. A center is its root, with its mean as a last row.

    Only a lone problem can have several groups.
    """

    def __init__(self, means: Floats, roots: Floats, objective: Objective, threads: int) -> None:
        self.means, self.roots, self.objective, self.threads = (
            means,
            roots.copy(),
            objective,
            threads,
        )
        self.weights = normalised(objective.weights)
        self._shares: Floats | None = None  # the groups' weights
        # Exact for covariances that are multiples of one.
        spreads = np.sqrt(np.einsum("btij,btij->bt", roots, roots))
        factors = self.weights * (spreads @ self.weights)[:, None] / np.where(spreads, spreads, 1)
        mean = means[:, 0] + self.weights @ (means - means[:, :1])
        self._next = np.concatenate([root_of_sum(roots, factors), mean[:, None]], 1)
        self.center = self._plain = self._next
        self._variances = np.square(self.center[:, :-1]).sum(1)
        if roots.shape[1] == 2:  # the average lies on the way from one to the other
            self._next = np.concatenate([roots[:, 0], mean[:, None]], 1)
        self.zero = ROOT_ROUNDING * self._variances.sum(1)
        self._promised = np.full(len(means), np.inf)  # the value after the last plain step
        self._steps: list[tuple[Floats, Floats]] = []  # where each led, and its move

    def unpaired_costs(self) -> Floats:
        """Of couplings that take no work to find."""
        shapes = np.square(self.roots - self.center[:, None, :-1]).sum((2, 3))
        return np.asarray(self._apart() + shapes)

    def _apart(self) -> Floats:
        return np.asarray(np.square(self.means - self.center[:, -1:]).sum(2))

    def step(self) -> Floats:
        """Goes to the next center, finds the `move` and `weights` there, and returns its costs."""
        count, inputs, order = self.means.shape
        center, owners = self._next, np.repeat(np.arange(count), inputs)
        found = paired(center[:, :-1], owners, self.roots.reshape(-1, order, order), self.threads)
        self.center, self.pairing = center, found
        self.costs: Floats = self._apart() + found.costs.reshape(count, inputs)
        partners, offsets = found.partners.reshape(count, inputs, -1), self.means - center[:, -1:]
        flat = center[:, :-1].reshape(count, -1)
        if self.objective.groups.any():
            self._balance(np.hstack([partners[0] - flat, offsets[0]]))
        pulls = np.einsum("t,bte->be", self.weights, partners) - flat
        self.move = np.hstack([pulls, self.weights @ offsets]).reshape(center.shape)
        self._accelerate()
        return self.costs

    def _balance(self, pulls: Floats) -> None:
        objective = self.objective
        if len(costs := objective.by_group(self.costs[0])) < len(pulls):
            members = objective.groups == np.arange(len(costs))[:, None]
            pulls = (members * objective.weights) @ pulls
        self._shares = nearest_center(costs, pulls, self._shares)
        self.weights = self._shares[objective.groups] * objective.weights

    def _accelerate(self) -> None:
        """A leap that promises less than the plain step did is taken back."""
        move, plain = self.move.reshape(len(self.move), -1), self.center + self.move
        promised = self.costs @ self.weights - np.square(move).sum(1)
        failed = (promised > self._promised * (1 + 1e-13) + self.zero) & (len(self._steps) > 1)
        self._plain = np.where(failed[:, None, None], self._plain, plain)
        self._promised = np.where(failed, np.inf, promised)
        self._steps = [*self._steps[-_MEMORY:], (plain.reshape(move.shape), move)]
        for end, change in self._steps[:-1]:
            end[failed], change[failed] = 0, np.nan
        self._next = self._plain
        if len(self._steps) > 1:
            ends, changes = (np.stack(own, 1) for own in zip(*self._steps, strict=True))
            ends, changes = np.diff(ends, axis=1), np.nan_to_num(np.diff(changes, axis=1))
            sizes = np.linalg.norm(changes, axis=2, keepdims=True)
            sizes[sizes == 0] = np.inf
            changes /= sizes
            gram = changes @ changes.swapaxes(1, 2) + 1e-10 * np.eye(len(self._steps) - 1)
            mix = np.linalg.solve(gram, changes @ move[..., None]) / sizes
            self._next = self._plain - np.einsum("bk,bke->be", mix[..., 0], ends).reshape(
                plain.shape
            )

    def unsettled(self) -> Floats:
        """The squared move along the axis where that is largest, as a share of its variance."""
        moves = np.square(self.move[:, :-1]).sum(1)
        return np.asarray((moves / np.where(self._variances, self._variances, np.inf)).max(1))

    def proof(self, tol: float) -> tuple[Floats, Floats]:
        """Lower bounds, and the stretches A of the inputs with weight, which prove them.

        2 x'z <= x' A^-1 x + z' A z, and z drops out of the weighted sum of |x - z|^2 if the A
        average to I. The optimal maps nearly do. Their mean M is taken out by M^-1/2 on both sides,
        unless that would turn a singular map off its input's range; then they shrink until what is
        missing can be added to each. The bound is below the center's value by the weighted sum of
        |(Y - L A) A^-1/2|^2.
        """
        count, inputs, order = self.means.shape
        counted = np.flatnonzero(self.weights)
        at = (inputs * np.arange(count)[:, None] + counted).ravel()
        weights, strengths = self.weights[counted], self.pairing.strengths[at]
        stretches, gaps = np.empty((len(at), order, order)), np.empty(len(at))
        floors = EPSILON * strengths.max(1, keepdims=True)

        def stretch(part: slice) -> None:
            raised = strengths[part] + np.where(floors[part], floors[part], np.inf)
            stretches[part] = maps_of(self.pairing.turned[at[part]], raised)

        in_parts(stretch, len(at), order, self.threads)
        diagonals = np.einsum("tii->ti", stretches)
        diagonals += 8 * EPSILON * diagonals.sum(1, keepdims=True)  # definite, despite rounding
        by_problem = stretches.reshape(count, -1, order, order)
        values, axes = np.linalg.eigh(np.einsum("t,btij->bij", weights, by_problem))
        is_regular = (strengths > 1e6 * floors).all() and np.abs(values - 1).max() < 0.5
        spare = min(max(tol / 100, 16 * order * EPSILON), 1e-10)
        divisors = (values if is_regular else values[:, -1:].clip(1e-100)) * (1 + spare)
        sides = axes / np.sqrt(divisors)[:, None] @ axes.swapaxes(1, 2)
        missing = axes * (1 - values / divisors)[:, None] @ axes.swapaxes(1, 2)

        def measure(part: slice) -> None:
            owners = at[part] // inputs if count > 1 else 0
            own = stretches[part]
            own = (
                sides[owners] @ own @ sides[owners] if is_regular else own / divisors[owners, None]
            )
            stretches[part] = own = own + missing[owners]
            errors = self.pairing.partners[at[part]] - self.center[owners, :-1] @ own
            solved = np.linalg.solve(own, errors.swapaxes(1, 2))
            gaps[part] = np.einsum("tij,tji->t", errors, solved)

        in_parts(measure, len(at), order, self.threads)
        gap = gaps.reshape(count, -1) @ weights + np.square(self.move[:, -1]).sum(1)
        return (self.costs @ self.weights * (1 - 1e-14) - gap).clip(0), by_problem
