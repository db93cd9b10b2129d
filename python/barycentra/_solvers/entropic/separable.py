"""The kernel of squared distances on a grid, which factors by axis. It works with logarithms."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..._costs.gibbs import GibbsPlan
from ..._costs.public import Cost
from ..._data.measures import Density, same_grid
from ..._math.arrays import Floats, Indices, bounded_exp, scattered
from ..._problems.active import ActivePart
from ..._runtime.clock import poll, polled
from ..._runtime.native import kernels, size_switch
from ..couplings import Coupling
from .kernel import Kernel, RowStep, Swept
from .point_kernel import PointKernel

_MOST_NEWTON_CELLS = 2048  # whose pairs are cheap to store
_USUAL_MOVE = 1 / 16  # of the squared diagonal; the stages begin where such a move is easy


def suits_separable_kernel(grids: list[Density], reg: float) -> bool:
    """Below a squared cell, sweeps crawl; a small grid can afford Newton steps instead."""
    first = grids[0]
    if first.values.size > size_switch(_MOST_NEWTON_CELLS) or reg >= min(first.spacing) ** 2 / 2:
        return True
    return not all(same_grid(grid, first) for grid in grids)


class SeparableKernel(Kernel):
    """The rows are all the cells, and each input's `columns` are some."""

    def __init__(self, grid: Density, columns: Sequence[Indices], threads: int) -> None:
        self.shape, self.columns, self.threads = (len(columns), *grid.shape), columns, threads
        self.widths, self.reg = list(map(len, columns)), math.nan
        self.places = np.concatenate([t * grid.values.size + own for t, own in enumerate(columns)])
        self.squares = squared_steps(grid)
        self.cost_range = 0.0, _USUAL_MOVE * sum(float(square[-1]) for square in self.squares)

    def apply(self, g: Floats, reg: float, log_demand: Floats | float = 0.0) -> Floats:
        self.reg, self._logs = reg, g / reg
        return self._convolved(self._on_cells(self._logs))

    def apply_transposed(self, f: Floats) -> Floats:
        return self._logs + self._convolved(f / self.reg).take(self.places)

    def _on_cells(self, logs: Floats) -> Floats:
        return scattered(logs, self.places, math.prod(self.shape), -np.inf)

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
        for axis, square in enumerate(self.squares):
            if len(square) > 1:
                costs += square[-1] * bounded_exp(
                    f / reg + self._convolved(self._on_cells(g / reg), axis)
                ).sum(1)
        sent = bounded_exp(swept.log_rows - np.where(f > -np.inf, f, 0) / step.side.relaxation)
        parts = zip(
            costs.tolist(),
            f,
            self.split(g),
            sent,
            self.split(bounded_exp(swept.log_received)),
            strict=True,
        )
        return [
            Coupling(
                GibbsPlan(Cost(), reg, u, v + reg * math.log(ratio)),
                ratio * cost,
                u,
                v,
                (ratio * rows, ratio * got),
            )
            for cost, u, v, rows, got in parts
        ]

    def dense_costs(self) -> list[Floats]:
        cells = np.indices(self.shape[1:]).reshape(len(self.squares), -1)
        whole = np.sum(
            [s[np.abs(at[:, None] - at)] for s, at in zip(self.squares, cells, strict=True)], 0
        )
        return [whole[:, own] for own in self.columns]


def squared_steps(grid: Density) -> list[Floats]:
    return [
        (h * np.arange(n, dtype=float)) ** 2 for n, h in zip(grid.shape, grid.spacing, strict=True)
    ]


def occupied_cells(masses: Sequence[Floats]) -> ActivePart[Any]:
    """Of inputs on one grid. It has no costs, since the kernel knows them."""
    size, columns = masses[0].size, [np.flatnonzero(b) for b in polled(masses)]
    own = [b.take(kept) for b, kept in zip(masses, columns, strict=True)]
    return ActivePart(np.arange(size), columns, [], own, [(size, size)] * len(masses))


def kernel_for(
    part: ActivePart[Any], grid: Density | None, threads: int, inputs: Sequence[int] = ()
) -> Kernel:
    """Of these inputs; by default of all."""
    chosen = inputs or range(len(part.columns))
    if grid is None:
        return PointKernel([part.costs[t] for t in chosen], threads)
    return SeparableKernel(grid, [part.columns[t] for t in chosen], threads)
