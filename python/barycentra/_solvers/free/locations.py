"""The location step of the free-support solvers: moves the support while the plans stay fixed."""

import numpy as np

from ..._costs.formula import SQUARED_EUCLIDEAN, Cost, degrees_of, on_sphere, paired_costs
from ..._math.arrays import Floats
from ..._math.ball_weights import nearest_center
from ..._runtime.clock import poll
from ..solution import Solution


class Assignments:
    """Every entry of every plan that counts: a support point, an input atom and a weighted mass."""

    def __init__(self, solution: Solution) -> None:
        objective, measures = solution.objective, solution.layout.measures
        counted = [(t, solution.plans[t]) for t in np.flatnonzero(objective.weights)]
        assert solution.layout.support.points is not None and isinstance(solution.layout.cost, Cost)
        self.points = solution.layout.support.points
        self.cost = solution.layout.cost
        self.rows = np.concatenate([plan[0] for _, plan in counted])
        self.atoms = np.concatenate([measures[t].points[plan[1]] for t, plan in counted])  # type: ignore[index]
        self.masses = np.concatenate([objective.weights[t] * plan[2] for t, plan in counted])
        self.groups = np.concatenate([np.full(len(p[2]), objective.groups[t]) for t, p in counted])
        self.group_count = int(objective.groups.max()) + 1
        self.load = np.bincount(self.rows, self.masses, len(self.points)) / self.group_count

    def entry_costs(self, points: Floats) -> Floats:
        return np.asarray(self.masses * paired_costs(self.cost, points[self.rows], self.atoms))

    def group_costs(self, points: Floats) -> Floats:
        return np.bincount(self.groups, self.entry_costs(points)).astype(np.float64)

    def best_points(self) -> tuple[Floats, Floats]:
        """Locations that lower the largest group cost, or the present ones; and group weights."""
        moved, weights = (
            self._quadratic_step() if self.cost == SQUARED_EUCLIDEAN else self._smooth_step()
        )
        better = self.group_costs(moved).max() <= self.group_costs(self.points).max()
        return (moved if better else self.points.copy()), weights

    def _quadratic_step(self) -> tuple[Floats, Floats]:
        """With moves m_i, group g pays its present cost + sum_i w_i (|m_i|^2 - 2 m_i . pull_gi).

        For group weights lambda the best move is their mean pull, which leaves the concave dual
        lambda . cost - sum_i w_i |sum_g lambda_g pull_gi|^2.
        """
        root = np.sqrt(np.where(self.load > 0, self.load, 1))[:, None]
        pulls = np.zeros((self.group_count, *self.points.shape))
        offsets = self.masses[:, None] * (self.atoms - self.points[self.rows])
        np.add.at(pulls, (self.groups, self.rows), offsets)
        pulls /= root
        flat = pulls.reshape(self.group_count, -1)
        weights = nearest_center(self.group_costs(self.points), flat)
        return self.points + np.einsum("g,gij", weights, pulls) / root, weights

    def _smooth_step(self) -> tuple[Floats, Floats]:
        """L-BFGS on ever sharper soft maxima of the group costs."""
        from scipy.optimize import minimize
        from scipy.special import logsumexp, softmax

        scale = float(self.group_costs(self.points).max())
        reach = float(np.abs(self.atoms - self.points[self.rows]).max())
        if scale == 0 or reach == 0:
            return self.points, np.full(self.group_count, 1 / self.group_count)
        units = reach / np.sqrt(np.maximum(self.load, 1e-12))[:, None]

        def place(moves: Floats) -> Floats:
            return self._onto_domain(self.points + units * moves.reshape(self.points.shape))

        def soft_maximum(moves: Floats, sharpness: float) -> tuple[float, Floats]:
            points = self.points + units * moves.reshape(self.points.shape)
            poll()
            costs = sharpness * self.group_costs(points) / scale
            gradient = self._gradient(points, softmax(costs), 1e-6 * reach)
            return float(logsumexp(costs)) / sharpness, (gradient * units / scale).ravel()

        moves = np.zeros(self.points.size)
        for sharpness in (1.0,) if self.group_count == 1 else (1e1, 1e2, 1e3, 1e4, 1e5):
            moves = minimize(
                soft_maximum, moves, (sharpness,), "L-BFGS-B", jac=True, options={"maxiter": 100}
            ).x
        return place(moves), softmax(1e3 * self.group_costs(place(moves)) / scale)

    def _gradient(self, points: Floats, group_weights: Floats, step: float) -> Floats:
        """Central differences, all points at once, since each entry depends on one point."""
        gradient = np.empty_like(points)
        for axis, nudge in enumerate(step * np.eye(points.shape[1])):
            slopes = (self.entry_costs(points + nudge) - self.entry_costs(points - nudge)) / step
            weighted = slopes * group_weights[self.groups] / 2
            gradient[:, axis] = np.bincount(self.rows, weighted, len(points))
        return gradient

    def _onto_domain(self, points: Floats) -> Floats:
        return degrees_of(on_sphere(points)) if self.cost.metric == "haversine" else points

    def reseed_unused(self, points: Floats) -> None:
        """Puts points without mass beside the costliest entries, for the next plans to use."""
        unused = np.flatnonzero(self.load == 0)
        highest_cost = np.argsort(-self.entry_costs(points), kind="stable")[: len(unused)]
        origins = points[self.rows[highest_cost]]
        share = 1 / max(2, round(len(self.rows) / max(1, len(points) - len(unused))))
        points[unused[: len(highest_cost)]] = origins + share * (self.atoms[highest_cost] - origins)
