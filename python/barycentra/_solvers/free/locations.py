"""The location step of the free-support solvers: moves the support while the plans stay fixed."""

import numpy as np
from numpy.typing import NDArray

from ..._math.arrays import Floats, sums_by
from ..._math.ball_weights import nearest_center
from ..._runtime.clock import poll
from ..solution import Solution


class Assignments:
    """Every entry of every plan that counts: a support point, an input atom and a weighted mass."""

    def __init__(self, solution: Solution) -> None:
        problem, objective = solution.problem, solution.problem.objective
        counted = [(t, solution.plans[t]) for t in np.flatnonzero(objective.weights).tolist()]
        self.points, self.cost = problem.points, problem.cost
        self.rows = np.concatenate([plan[0] for _, plan in counted])
        self.atoms = np.concatenate([problem.clouds[t].take(plan[1], 0) for t, plan in counted])
        self.masses = np.concatenate([objective.weights[t] * plan[2] for t, plan in counted])
        self.groups = np.concatenate([np.full(len(p[2]), objective.groups[t]) for t, p in counted])
        self.group_count = int(objective.groups.max()) + 1
        self.load = np.bincount(self.rows, self.masses, len(self.points)) / self.group_count

    def entry_costs(self, points: Floats) -> Floats:
        return np.asarray(self.masses * self.cost.paired(points.take(self.rows, 0), self.atoms))

    def group_costs(self, points: Floats) -> Floats:
        return np.bincount(self.groups, self.entry_costs(points)).astype(np.float64)

    def best_points(self) -> tuple[Floats, Floats]:
        """Locations that lower the largest group cost, or the present ones; and group weights."""
        moved, weights = (
            self._quadratic_step() if self.cost.is_squared_euclidean else self._smooth_step()
        )
        better = self.group_costs(moved).max() <= self.group_costs(self.points).max()
        return (moved if better else self.points.copy()), weights

    def _quadratic_step(self) -> tuple[Floats, Floats]:
        """With moves m_i, group g pays its present cost + sum_i w_i (|m_i|^2 - 2 m_i . pull_gi).

        For group weights lambda the best move is their mean pull, which leaves the concave dual
        lambda . cost - sum_i w_i |sum_g lambda_g pull_gi|^2.
        """
        root = np.sqrt(np.where(self.load > 0, self.load, 1))[:, None]
        offsets = self.masses[:, None] * (self.atoms - self.points.take(self.rows, 0))
        places, count = self.groups * len(root) + self.rows, self.group_count * len(root)
        pulls = sums_by(places, offsets, count).reshape(-1, *self.points.shape) / root
        flat = pulls.reshape(self.group_count, -1)
        weights = nearest_center(self.group_costs(self.points), flat)
        return self.points + np.einsum("g,gij", weights, pulls) / root, weights

    def _smooth_step(self) -> tuple[Floats, Floats]:
        """L-BFGS on ever sharper soft maxima of the group costs."""
        from scipy.optimize import minimize
        from scipy.special import logsumexp, softmax

        scale = float(np.bincount(self.groups, np.abs(self.entry_costs(self.points))).max())
        reach = np.abs(self.cost.displacement(self.points[self.rows], self.atoms)).max(0)
        if scale == 0 or not reach.any():
            return self.points, np.full(self.group_count, 1 / self.group_count)
        # A distance measures all axes in one unit; any other cost may give each its own.
        reach[(reach == 0) | self.cost.is_distance] = reach.max()
        units = reach / np.sqrt(np.maximum(self.load, 1e-12))[:, None]

        def tried(moves: Floats) -> tuple[Floats, Floats, NDArray[np.bool_]]:
            """The points, the groups' costs, and which points stay, lest a pair be forbidden."""
            points = self.points + units * moves.reshape(self.points.shape)
            costs, stays = self.entry_costs(points), np.zeros(len(points), bool)
            if costs.max() == np.inf:
                stays[self.rows[costs == np.inf]] = True
                costs = self.entry_costs(points := np.where(stays[:, None], self.points, points))
            return points, np.bincount(self.groups, costs).astype(np.float64), stays

        def soft_maximum(moves: Floats, sharpness: float) -> tuple[float, Floats]:
            poll()
            points, costs, stays = tried(moves)
            costs = sharpness * costs / scale
            gradient = self._gradient(points, softmax(costs)) * ~stays[:, None]
            return float(logsumexp(costs)) / sharpness, (gradient * units / scale).ravel()

        moves = np.zeros(self.points.size)
        for sharpness in (1.0,) if self.group_count == 1 else (1e1, 1e2, 1e3, 1e4, 1e5):
            moves = minimize(
                soft_maximum, moves, (sharpness,), "L-BFGS-B", jac=True, options={"maxiter": 100}
            ).x
        points = self.cost.projected(self.cost.embedded(tried(moves)[0]), self.atoms)
        return points, softmax(1e3 * self.group_costs(points) / scale)

    def _gradient(self, points: Floats, group_weights: Floats) -> Floats:
        slopes = self.cost.gradient(points[self.rows], self.atoms, 0)
        slopes *= (self.masses * group_weights[self.groups])[:, None]
        return sums_by(self.rows, slopes, len(points))

    def best_points_all_used(self) -> Floats:
        """With those that have no mass beside the costliest entries, for the next plans to use."""
        points = self.best_points()[0]
        unused = np.flatnonzero(self.load == 0)
        costliest = np.argsort(-self.entry_costs(points), kind="stable")[: len(unused)]
        origins = points[self.rows[costliest]]
        share = 1 / max(2, round(len(self.rows) / max(1, len(points) - len(unused))))
        ends = self.atoms[costliest]
        points[unused[: len(costliest)]] = self.cost.along(origins, ends, share, self.atoms)
        return points
