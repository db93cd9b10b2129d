"""The kernel of squared distances on a grid, which factors by axis. It works with logarithms."""

import math
from collections.abc import Sequence

import numpy as np

from ..._costs.gibbs import GibbsPlan
from ..._costs.public import Cost
from ..._data.measures import Density
from ..._math.arrays import Floats, Indices, bounded_exp, scattered
from ..._runtime.clock import poll
from ..._runtime.native import kernels
from ..couplings import Coupling
from .kernel import Kernel, RowStep, Swept

SEPARABLE_CELLS = 0.5  # the least reg, in squared cells, at which plain sweeps do well
_USUAL_MOVE = 1 / 16  # of the squared diagonal; the stages begin where such a move is easy


class SeparableKernel(Kernel):
    """The rows are all the cells, and each input's `columns` are some."""

    def __init__(self, grid: Density, columns: Sequence[Indices], threads: int) -> None:
        self.shape, self.columns, self.threads = (len(columns), *grid.shape), columns, threads
        self.widths, self.reg = list(map(len, columns)), math.nan
        self.places = np.concatenate([t * grid.values.size + own for t, own in enumerate(columns)])
        self.squares, self._is_full = squared_steps(grid), len(self.places) == math.prod(self.shape)
        self.cost_range = 0.0, _USUAL_MOVE * sum(float(square[-1]) for square in self.squares)

    def apply(self, g: Floats, reg: float, log_demand: Floats | float = 0.0) -> Floats:
        self.reg, self._logs = reg, g / reg
        return self._convolved(self._on_cells(self._logs))

    def apply_transposed(self, f: Floats) -> Floats:
        sums = self._convolved(f / self.reg).ravel()
        sums = sums if self._is_full else sums.take(self.places)
        return np.add(sums, self._logs, out=sums)

    def _on_cells(self, logs: Floats) -> Floats:
        size = math.prod(self.shape)
        return logs.copy() if self._is_full else scattered(logs, self.places, size, -np.inf)

    def _convolved(self, logs: Floats, priced_axis: int | None = None) -> Floats:
        """log of K exp(logs), in place; along one axis the kernel may carry its own cost."""
        rows = [-square / self.reg for square in self.squares]
        if priced_axis is not None:
            square = self.squares[priced_axis]
            rows[priced_axis] += np.append(-np.inf, np.log(square[1:] / square[-1]))
        poll()
        kernels.log_convolve(logs.reshape(self.shape), rows, self.threads)
        poll()
        return logs.reshape(len(self.widths), -1)

    def couplings(self, g: Floats, swept: Swept, step: RowStep, ratios: Floats) -> list[Coupling]:
        """All ratios are the same."""
        ratio, f, reg, costs = float(ratios[0]), swept.f, self.reg, np.zeros(len(self.widths))
        for axis in np.flatnonzero(np.array(self.shape[1:]) > 1).tolist():
            priced = self._convolved(self._on_cells(g / reg), axis)
            costs += ratio * self.squares[axis][-1] * bounded_exp(f / reg + priced).sum(1)
        sent = bounded_exp(swept.log_rows - np.where(f > -np.inf, f, 0) / step.side.relaxation)
        sums = zip(ratio * sent, self.split(ratio * bounded_exp(swept.log_received)), strict=True)
        return [
            Coupling(GibbsPlan(Cost(), reg, u, v + reg * math.log(ratio)), cost, u, v, own)
            for cost, u, v, own in zip(costs.tolist(), f, self.split(g), sums, strict=True)
        ]

    def dense_costs(self) -> list[Floats]:
        cells = np.indices(self.shape[1:]).reshape(len(self.squares), -1)
        whole = sum(s[abs(at[:, None] - at)] for s, at in zip(self.squares, cells, strict=True))
        return [np.asarray(whole)[:, own] for own in self.columns]


def squared_steps(grid: Density) -> list[Floats]:
    return [np.square(h * np.arange(n)) for n, h in zip(grid.shape, grid.spacing, strict=True)]
