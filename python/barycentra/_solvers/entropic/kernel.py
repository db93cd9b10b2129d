"""The one interface to a Gibbs kernel exp(-cost / reg), and the one step for its rows."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..._math.arrays import Floats, Indices, power_mean, quiet_log
from ..couplings import Coupling


@dataclass(frozen=True)
class Marginal:
    """How a side is held to its masses: exactly, up to a cap on its potentials, or at the price of
    relaxation * KL. A barycenter's side has no masses."""

    masses: Floats
    relaxation: float = math.inf
    caps: Floats | float = math.inf

    @cached_property
    def logs(self) -> Floats:
        return quiet_log(self.masses)

    def log_demand(self, potentials: Floats) -> Floats:
        """Of the sums that are optimal at these potentials, below their caps."""
        return (
            self.logs if self.relaxation == math.inf else self.logs - potentials / self.relaxation
        )

    def step(self, log_ratios: Floats, reg: float) -> Floats:
        """Dykstra's change of the potentials, from log(demand / sums), which it overwrites."""
        return np.multiply(log_ratios, 1 / (1 / reg + 1 / self.relaxation), out=log_ratios)


class RowStep(NamedTuple):
    """The rows' masses are exp(offsets), times the inputs' power mean of their sums if there are
    weights."""

    side: Marginal
    reg: float
    offsets: Floats | float
    weights: Floats | None

    @property
    def softness(self) -> float:
        return self.reg / (self.side.relaxation + self.reg)

    def potentials(self, log_masses: Floats | float, log_sums: Floats) -> Floats:
        f = self.side.step(np.subtract(log_masses, log_sums, out=log_sums), self.reg)
        return np.minimum(f, self.side.caps, out=f) if isinstance(self.side.caps, np.ndarray) else f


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
        f = step.potentials(log_rows, logs)
        return Swept(f, np.asarray(log_rows), self.apply_transposed(f))

    def couplings(self, g: Floats, swept: Swept, step: RowStep, ratios: Floats) -> list[Coupling]:
        """The plans of the last sweep, with each column times its ratio; and its potentials."""
        raise NotImplementedError

    def dense_costs(self) -> list[Floats]:
        raise NotImplementedError

    @cached_property
    def starts(self) -> Indices:
        """Of each input's columns in a vector."""
        return np.cumsum([0, *self.widths[:-1]])

    def split(self, values: Floats) -> list[Floats]:
        return np.split(values, self.starts[1:])

    @property
    def spread(self) -> float:
        return self.cost_range[1] - self.cost_range[0]
