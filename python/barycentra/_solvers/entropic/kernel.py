"""The one interface to a Gibbs kernel exp(-cost / reg), and the one step for its rows."""

from typing import NamedTuple

import numpy as np

from ..._math.arrays import Floats, power_mean
from ..couplings import Coupling


class RowStep(NamedTuple):
    """Dykstra's step. A row whose sum is T gets  mass^firmness T^softness,  but its potential stops
    at its cap. The masses are exp(offsets), times the inputs' power mean of T if there are weights.
    """

    reg: float
    relaxation: float
    offsets: Floats | float
    weights: Floats | None
    caps: Floats | float

    @property
    def softness(self) -> float:
        return self.reg / (self.relaxation + self.reg)

    @property
    def firmness(self) -> float:
        return 1 / (1 + self.reg / self.relaxation)


class Swept(NamedTuple):
    f: Floats  # inputs by rows
    log_rows: Floats  # of the rows' masses
    log_received: Floats
    received: Floats | None = None  # if the kernel has it more exactly than its logarithm


class Kernel:
    """One per input, all with the same rows. A vector has their columns one after another."""

    widths: list[int]
    cost_range: tuple[float, float]  # the least cost, and a high but ordinary one

    def apply(self, g: Floats, reg: float, log_demand: Floats | float = 0.0) -> Floats:
        """Per input and row, log sum_j exp((g_j - cost_ij) / reg).

        A column whose demand is small needs its small entries.
        """
        raise NotImplementedError

    def apply_transposed(self, f: Floats) -> Floats:
        """Per column, log sum_i exp((f_i + g_j - cost_ij) / reg), for the last g and reg."""
        raise NotImplementedError

    def sweep(self, g: Floats, step: RowStep, log_demand: Floats) -> Swept:
        logs, log_rows = self.apply(g, step.reg, log_demand), step.offsets
        if step.weights is not None:
            log_rows = log_rows + power_mean(logs, step.weights, step.softness)
        f = np.subtract(log_rows, logs, out=logs)
        f *= step.reg * step.firmness
        f = np.minimum(f, step.caps, out=f) if np.ndim(step.caps) else f
        return Swept(f, np.asarray(log_rows), self.apply_transposed(f))

    def couplings(self, g: Floats, swept: Swept, step: RowStep, ratios: Floats) -> list[Coupling]:
        """The plans of the last sweep, with each column times its ratio; and its potentials."""
        raise NotImplementedError

    def dense_costs(self) -> list[Floats]:
        raise NotImplementedError

    def split(self, values: Floats) -> list[Floats]:
        return np.split(values, np.cumsum(self.widths)[:-1])

    @property
    def spread(self) -> float:
        return self.cost_range[1] - self.cost_range[0]
