"""The debiased barycenter by a primal-dual barrier method, with dense algebra.

The objective is convex in the barycenter's masses, and its optimum has masses that vanish. Sweeps
approach those ever more slowly; on the central path they cost a few Newton steps.
"""

import math
from collections.abc import Sequence

import numpy as np

from ..._math.arrays import Floats, normalised, step_length
from ..._runtime.clock import polled
from ..._runtime.native import size_switch
from ..._runtime.run import Run

_MOST_FLOPS = 2e10  # of one step
_MOST_STEPS = 80  # after which the sweeps take over again


def affordable(size: int, widths: Sequence[int]) -> bool:
    return size**3 + sum(n**3 / 3 + size * n * (size + n) for n in widths) <= size_switch(
        _MOST_FLOPS
    )


def _normalise_rows(logs: Floats) -> tuple[Floats, Floats]:
    """exp(logs) with rows of total 1, and the logarithms of the totals."""
    top = logs.max(1)
    rows = np.exp(logs - top[:, None])
    totals = rows.sum(1)
    return rows / totals[:, None], top + np.log(totals)


class Barrier:
    """Costs and potentials are in units of reg; `own` is the cost within the support."""

    def __init__(
        self, costs: list[Floats], own: Floats, masses: list[Floats], weights: Floats, x: Floats
    ) -> None:
        self.costs, self.own, self.masses, self.weights = costs, own, masses, weights
        *self.g, self.log_d = np.split(x.copy(), np.cumsum([len(b) for b in masses]))
        logs = self.log_d + weights @ [
            _normalise_rows(g - c)[1] for g, c in zip(self.g, costs, strict=True)
        ]
        self.center = normalised(normalised(np.exp(logs - logs.max())) + 1e-2 / len(logs))

    def solve(self, run: Run, tol: float, reg: float) -> Floats | None:
        """The sweeps' unknowns at the optimum, or None if the steps do not get there."""
        plans, own_plan, gradient, residual = self._evaluate()
        slack = np.abs(gradient) + 1e-2
        for _ in range(_MOST_STEPS):
            if residual <= tol / 4 and gradient.min() > -math.sqrt(tol):
                return np.concatenate([*self.g, self.log_d])
            if run.limit_reached() is not None or not residual < 1e3:
                break
            mu = 0.1 * max(float(self.center @ slack), 0.1 * residual) / len(slack)
            slack = self._step(plans, own_plan, gradient, slack, mu)
            plans, own_plan, gradient, residual = self._evaluate()
            value = self.weights @ [b @ g for b, g in zip(self.masses, self.g, strict=True)] - 1
            run.record(reg * float(value), None, None, residual=residual, reg=reg)
        return None

    def _evaluate(self) -> tuple[list[Floats], Floats, Floats, float]:
        """The plans with rows of total 1, the objective's gradient and the residual."""
        plans, smoothed, error = [], np.zeros(len(self.center)), 0.0
        for g, cost, b, weight in zip(self.g, self.costs, self.masses, self.weights, strict=True):
            g += np.log(b / np.maximum(self.center @ _normalise_rows(g - cost)[0], 1e-13 * b))
            plan, logs = _normalise_rows(g - cost)
            plans.append(plan)
            smoothed += weight * logs
            error += float(np.abs(self.center @ plan - b).sum()) / len(self.g)
        for _ in range(60):  # d * K d = center; each sweep at least halves the error
            own_plan, logs = _normalise_rows(self.log_d - self.own)
            change = (np.log(self.center) - logs - self.log_d) / 2
            self.log_d += change
            if np.abs(change).max() < 1e-14:
                break
        gradient = logs - smoothed
        level = float(self.center @ gradient)
        for g in self.g:
            g += level
        return (
            plans,
            own_plan,
            gradient - level,
            error + float(self.center @ np.abs(gradient - level)),
        )

    def _step(
        self, plans: list[Floats], own_plan: Floats, gradient: Floats, slack: Floats, mu: float
    ) -> Floats:
        """Moves the masses by a relative change u with  center * slack = mu;  returns the slack."""
        center, identity = self.center, np.eye(len(slack))
        hessian = identity - np.linalg.inv(identity + own_plan)
        drift = gradient.copy()
        responses = []
        for plan, b, weight in polled(zip(plans, self.masses, self.weights, strict=True)):
            flows = center[:, None] * plan
            received = flows.sum(0)
            laplacian = np.diag(received + 1e-12 * b) - plan.T @ flows + np.outer(b, b)
            response = np.linalg.solve(laplacian, np.column_stack([b - received, flows.T]))
            drift -= weight * plan @ response[:, 0]
            hessian += weight * plan @ response[:, 1:]
            responses.append(response)
        sides = np.column_stack([mu / center - drift, np.ones(len(slack))])
        toward, level = np.linalg.solve(hessian + np.diag(slack), sides).T
        u = toward - level * (center @ toward) / (center @ level)
        moves = [response[:, 0] - response[:, 1:] @ u for response in responses]
        length = 1 / max(1.0, -u.min() / 0.95, *(float(np.abs(move).max()) / 2 for move in moves))
        for g, move in zip(self.g, moves, strict=True):
            g += length * move
        self.center = normalised(center * (1 + length * u))
        change = mu / center - slack * (1 + u)
        return np.asarray(slack + change * step_length(slack, change))
