"""Relaxed marginals on a grid: sweeps with the separable kernel, in the log domain."""

import math

import numpy as np

from ..._data.measures import Density
from ..._math.arrays import Floats
from ..._runtime.run import Run
from .anderson import accelerate
from .relaxation import NO_MASS, Relaxation, Relaxed, Units, log_total, power_mean
from .separable import GridSweeps


class RelaxedSweeps(GridSweeps):
    """The rows' masses are the `supply`; without one they are the barycenter."""

    def __init__(
        self,
        grid: Density,
        supply: Floats | None,
        masses: Floats,
        weights: Floats,
        relaxation: Relaxation,
        threads: int,
    ) -> None:
        super().__init__(grid, masses, weights, False, threads)
        self.relaxation, self.is_free = relaxation, supply is None
        self.absent = 0.0  # the weight of further inputs, which have no mass
        self.smoothed = self.received = masses[:0]
        if supply is not None:
            with np.errstate(divide="ignore"):
                self.log_center = np.log(supply)

    def __call__(self, x: Floats) -> tuple[Floats, Floats, float, float]:
        (first, second), reg = self.relaxation, self.reg
        self.smoothed = self.convolved(self.columns(x))
        if self.is_free:
            self.log_center = power_mean(self.smoothed, self.weights, reg / (first + reg))
            if self.absent:
                self.log_center += math.log1p(-self.absent) * (1 + first / reg)
            self.shift = self._evening_shift(x)
            self.log_center += self.shift
            self.smoothed += self.shift
            x = x + self.shift
        self.f = self.log_center - self.smoothed
        self.f /= 1 + reg / first
        log_received = x + self.convolved(self.f.copy()).take(self.occupied)
        log_demand = self.log_atoms - reg / second * x
        demand, self.received = (np.exp(np.minimum(v, 200)) for v in (log_demand, log_received))
        moving = max(float(demand.sum()), float(self.received.sum()), NO_MASS)
        self.error = float(np.abs(demand - self.received).sum()) / moving
        step = (log_demand - log_received) / (1 + reg / second)
        if not self.is_free:
            # The slowest mode, f down and g up, leaves the plan alone and has a closed form.
            after = np.exp(np.minimum(log_demand - reg / second * step, 200)).sum()
            ratio = (float(after) + 1e-300) / (float(self.received.sum()) + 1e-300)
            step += math.log(ratio) / (reg / first + reg / second)
        return step + self.shift, demand / moving, self.error, moving / len(self.weights)

    def _evening_shift(self, x: Floats) -> float:
        """That of all the potentials which gives the barycenter the mean total of the demands."""
        give = self.reg / self.relaxation.columns
        wanted = log_total(self.log_atoms - give * x, self.atom_weights) + math.log1p(-self.absent)
        return (wanted - log_total(self.log_center)) / (1 + give)


def relax_on_grid(
    run: Run, sweeps: RelaxedSweeps, reg: float, units: Units, start: Floats, is_warm: bool
) -> Relaxed:
    """`start` has a potential per cell with mass."""
    g = start - reg * sweeps.log_atoms * is_warm
    scale = 0 if is_warm else sweeps.relaxation.cost_scale(sweeps.cost_scale)
    status, x = sweeps.through_stages(
        run, reg, scale, g, lambda first: accelerate(run, sweeps, first, run.tol, reg)
    )
    received = np.zeros(sweeps.masses.shape)
    received.ravel()[sweeps.occupied] = units.plan * sweeps.received
    return Relaxed(
        status,
        units.plan * np.exp(np.minimum(sweeps.log_center, 200)),
        list(reg * sweeps.f + units.f),
        list(reg * sweeps.columns(x) + units.g),
        list(units.plan * np.exp(np.minimum(sweeps.f + sweeps.smoothed, 200))),
        list(received),
        units.plan * sweeps.costs(x),
        sweeps.error,
    )
