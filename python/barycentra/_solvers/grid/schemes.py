"""The methods of Kim et al. and of Jacobs and Leger, as published, on one level.

Step sizes are in the paper's units: densities of total 1 on a domain whose longest side is 1, with
the cost |x - y|^2 / 2.
"""

import math

import numpy as np

from ..._math.arrays import Floats, dot
from ..._runtime.run import Run
from .ascent import Ascent
from .pace import Measurement

STEP_RULES = ("constant", "annealed", "adagrad")


class PublishedScheme:
    """The heaviest input is the anchor: its potential follows, to keep sum(w f) at zero."""

    def __init__(self, ascent: Ascent, scheme: str, rule: str, size: float | None) -> None:
        self.ascent, self.share, self.lattice = ascent, ascent.share, ascent.lattice
        self.scheme, self.rule = scheme, rule
        self.weights, self.target = ascent.weights, ascent.targets[-1]
        self.anchor = len(self.weights) - 1 - int(self.weights[::-1].argmax())
        self.free = [
            t for t in range(len(self.weights)) if t != self.anchor or self.target is not None
        ]
        extents = np.multiply(self.lattice.shape, self.lattice.spacing)
        self.side = float(extents.max())
        self.cell_volume = math.prod(h / self.side for h in self.lattice.spacing)
        peak = max(self.share.masses.max(), 0 if self.target is None else self.target.max())
        stable = 0.5 * self.cell_volume / (peak * self.weights.max())
        self.size = size or {"constant": stable, "annealed": 5 * stable, "adagrad": 5e-3}[rule]
        self.random = np.random.default_rng(0)
        self.iteration = 0

    def run(self, run: Run) -> tuple[str, Measurement]:
        """The steps do not raise the value monotonically, so the best potentials are kept."""
        now = best = self.ascent.measure()
        kept = self.share.potentials.copy()
        while now.mismatch > 1e-3 * run.tol:
            if (status := run.limit_reached()) is not None:
                self.share.potentials[...] = kept
                return status, best
            self.iteration, started = self.iteration + 1, run.seconds
            self._iterate()
            before, now = now, self.ascent.measure()
            run.reserve(2 * (run.seconds - started))
            if self.ascent.settled(run, before, now, run.tol):
                break
            if now.value > best.value:
                best, kept[...] = now, self.share.potentials
        return "converged", now

    def _iterate(self) -> None:
        residuals = self.share.work  # density - pushforward, left by the last measurement
        if self.target is not None:
            self._move(0, residuals[0])
            if self.scheme == "back-and-forth":
                self._step_back(self.target)
        elif self.scheme == "sequential":
            for t in self.free:
                self._move(t, self._pushed(self.anchor) - self._pushed(t))
        else:
            chosen = self.free if self.scheme == "parallel" else [self.random.choice(self.free)]
            for t in chosen:
                self._move(t, residuals[t] - residuals[self.anchor])

    def _pushed(self, t: int) -> Floats:
        out = np.empty((1, *self.lattice.shape))
        self.lattice.push(self.share.potentials[t : t + 1], self.share.masses[t : t + 1], out)
        return np.asarray(out[0])

    def _change(self, residual: Floats, weight: float, squares: Floats) -> Floats:
        """The step of a potential, in the user's units; overwrites the residual."""
        self.lattice.solve_poisson(residual[None])
        gradient = residual * (
            weight * (self.lattice.spacing[0] / self.side) ** 2 / self.cell_volume
        )
        if self.rule == "adagrad":
            squares += gradient**2
            gradient /= np.sqrt(squares) + 1e-8
        size = self.size / math.sqrt(self.iteration) if self.rule == "annealed" else self.size
        return gradient * (2 * size * self.side**2)

    def _move(self, t: int, residual: Floats) -> None:
        change = self._change(
            residual, self.weights[t] or 1 / len(self.weights), self.share.velocities[t]
        )
        self.share.potentials[t] += change
        if self.target is None:
            self.share.potentials[self.anchor] -= (
                self.weights[t] / self.weights[self.anchor] * change
            )

    def _step_back(self, target: Floats) -> None:
        """The same step for the twin problem, between two c-transforms."""
        twin = self.lattice.transform(self.share.potentials, smooth=True)
        pushed = self.share.work
        self.lattice.push(twin, target[None], pushed)
        twin[0] += self._change(self.share.masses[0] - pushed[0], 1.0, self.share.velocities[0])
        potentials = self.lattice.transform(twin, smooth=True)
        self.share.potentials[...] = potentials - dot(potentials[0], target)
