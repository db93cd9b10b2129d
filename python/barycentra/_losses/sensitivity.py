"""How an entropic barycenter answers a change of its inputs, from its optimum alone.

With f the potentials over reg, the plan to input t is Q_t diag(b_t), where each column of Q_t is
the softmax of f_t - C / reg. The barycenter is p = Q_t b_t for every t, and sum_t w_t f_t is
constant. So

    dp = Q_t db_t + S_t df_t  for every t,  with  S_t = diag(p) - Q_t diag(b_t) Q_t',

and sum_t w_t df_t = -sum_t dw_t f_t. Arrays are by problem, by input, and by point or atom.
"""

from typing import Protocol

import numpy as np

from .._math.arrays import Floats, bounded_exp, quiet_log
from .._runtime.clock import polled
from .._runtime.errors import ConvergenceWarning, warn
from .._runtime.machine import require_memory
from .._runtime.native import kernels

_MOST_STEPS = 20_000
_LEAST_SUM = 1e-150  # of a column of the shared kernel; below it, entries that underflow may count
_NO_MASS = 1e-200


class Conditionals(Protocol):
    def spread(self, x: Floats) -> Floats:
        """Q x"""

    def averaged(self, y: Floats) -> Floats:
        """Q' y"""


class OfMatrix:
    """The inputs share one kernel as long as that is accurate."""

    def __init__(self, cost: Floats, reg: float, f: Floats) -> None:
        logs = (cost.min(1, keepdims=True, initial=1e300) - cost) / reg
        self.kernel, self.rows = (
            bounded_exp(logs)[:, None],
            bounded_exp(f - f.max(2, keepdims=True)),
        )
        sums = self._through(self.rows, self.kernel)
        if not (sums >= _LEAST_SUM).all():
            require_memory(24.0 * f.size * cost.shape[2], "the plans", "use a larger reg")
            logs = logs[:, None] + f[..., None]
            self.kernel = bounded_exp(logs - logs.max(2, keepdims=True, initial=-1e300))
            self.rows, sums = np.ones(f.shape), self.kernel.sum(2)
        self.columns = 1 / np.where(sums > 0, sums, np.inf)

    @staticmethod
    def _through(vectors: Floats, kernel: Floats) -> Floats:
        if kernel.shape[:2] == (1, 1):
            flat = vectors.reshape(-1, vectors.shape[2]) @ kernel[0, 0]
            return np.asarray(flat.reshape(*vectors.shape[:2], -1))
        return np.asarray((vectors[:, :, None] @ kernel)[:, :, 0])

    def spread(self, x: Floats) -> Floats:
        return self.rows * self._through(self.columns * x, self.kernel.swapaxes(2, 3))

    def averaged(self, y: Floats) -> Floats:
        return self.columns * self._through(self.rows * y, self.kernel)


class OfGrid:
    """The kernel factors by axis and works on logarithms, so each sign goes through by itself."""

    def __init__(self, squares: list[Floats], reg: float, f: Floats, threads: int) -> None:
        self.logs, self.threads, self.f = [-own / reg for own in squares], threads, f
        self.g = -self._convolved(f.copy())

    def _convolved(self, logs: Floats) -> Floats:
        kernels.log_convolve(logs.reshape(-1, *map(len, self.logs)), self.logs, self.threads)
        return logs

    def _through(self, values: Floats, before: Floats, after: Floats) -> Floats:
        logs = quiet_log(np.abs(values)) + before
        signs = np.stack([np.where(values > 0, logs, -np.inf), np.where(values < 0, logs, -np.inf)])
        positive, negative = bounded_exp(self._convolved(signs) + after)
        return np.asarray(positive - negative)

    def spread(self, x: Floats) -> Floats:
        return self._through(x, self.g, self.f)

    def averaged(self, y: Floats) -> Floats:
        return self._through(y, self.f, self.g)


class Sensitivity:
    """The masses and the weights are scaled to total 1 first, and the derivatives include that."""

    def __init__(
        self, plans: Conditionals, masses: Floats, weights: Floats, f: Floats, tol: float
    ) -> None:
        self.plans, self.tol, self.f = plans, tol, np.where(f > -np.inf, f, 0)
        self.totals, self.total_weight = masses.sum(2, keepdims=True), weights.sum(1, keepdims=True)
        self.masses, self.weights = masses / self.totals, weights / self.total_weight
        self.sent = plans.spread(self.masses)
        self.center = self._mean(self.sent).clip(_NO_MASS)

    def _mean(self, values: Floats) -> Floats:
        return np.asarray(self.weights[:, None] @ values)

    def _curvature(self, y: Floats) -> Floats:
        return self.sent * y - self.plans.spread(self.masses * self.plans.averaged(y))

    def _solve(self, mean: Floats, offsets: Floats | float) -> tuple[Floats, Floats]:
        """The y of this weighted mean for which offsets + S y is the same for all inputs; and that.

        Conjugate gradients, with the barycenter's masses for a preconditioner.
        """

        def dot(first: Floats, second: Floats) -> Floats:
            return self._mean(np.einsum("bti,bti->bt", first, second)[..., None])

        y, counted = np.broadcast_to(mean, self.f.shape).copy(), self.weights[..., None] > 0
        flows, search = offsets + self._curvature(y), np.zeros(y.shape)
        previous, goal = (
            np.full(1, np.inf),
            max(self.tol / 30, 1e-14) ** 2 * dot(flows, flows / self.center),
        )
        for _ in polled(range(_MOST_STEPS)):
            excess = (flows - self._mean(flows)) * counted
            size = dot(excess, correction := excess / self.center)
            if not (is_open := size > goal).any():
                break
            search = (size / previous * search - correction) * is_open
            energy = dot(search, response := self._curvature(search))
            goal = np.where(energy > 0, goal, np.inf)  # what is left is rounding
            step = size / np.where(energy > 0, energy, np.inf)
            y += step * search
            flows += step * response
            previous = np.where(size > 0, size, np.inf)
        else:
            warn(
                "the barycenter's gradient has not converged; use a larger reg", ConvergenceWarning
            )
        return y, self._mean(flows)

    def pulled(self, slopes: Floats) -> tuple[Floats, Floats]:
        """The gradient in the masses and the weights, from that in the barycenter."""
        unit = np.abs(slopes).max(1, keepdims=True, initial=1e-300)
        y, flow = self._solve((slopes / unit)[:, None], 0.0)
        of_masses, of_weights = self.plans.averaged(y), -(flow * self.f).sum(2)
        of_masses -= (of_masses * self.masses).sum(2, keepdims=True)
        of_weights -= (of_weights * self.weights).sum(1, keepdims=True)
        return of_masses * (unit * self.weights)[
            ..., None
        ] / self.totals, of_weights * unit / self.total_weight

    def pushed(self, of_masses: Floats, of_weights: Floats) -> Floats:
        """The barycenter's change, from those of the masses and the weights."""
        masses = (of_masses - self.masses * of_masses.sum(2, keepdims=True)) / self.totals
        weights = (of_weights - self.weights * of_weights.sum(1, keepdims=True)) / self.total_weight
        return self._solve(-weights[:, None] @ self.f, self.plans.spread(masses))[1][:, 0]
