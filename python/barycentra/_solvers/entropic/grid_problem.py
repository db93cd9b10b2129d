"""Averages of densities as problems with a separable kernel, where that suits them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..._costs.pairs import PairCosts
from ..._costs.public import SQUARED_EUCLIDEAN, CostLike, as_ground, is_squared_euclidean
from ..._data.alignment import aligned, numbered
from ..._data.inputs import Inputs, grids_among
from ..._data.measures import Density, Input, require_mass, same_grid, without_points
from ..._math.arrays import Floats
from ..._problems.active import ActivePart
from ..._problems.average import AverageProblem, Support
from ..._problems.objective import Objective
from ..._runtime.clock import polled
from ..._runtime.native import size_switch
from ..._runtime.run import Run
from ..grid import admit, cover_of
from .kernel import Kernel
from .point_kernel import PointKernel
from .separable import SEPARABLE_CELLS, SeparableKernel

_MOST_NEWTON_CELLS = 2048  # whose pairs are cheap to store


@dataclass(frozen=True)
class GridAverage(AverageProblem):
    """Its measures are the `grids` on the cells that cover them all, and have no points."""

    grids: Sequence[Density] = ()
    is_separable = True

    def active(
        self, run: Run, masses: list[Floats], reg: float, by_any: bool = False
    ) -> ActivePart[PairCosts]:
        columns = list(map(np.flatnonzero, polled(masses)))
        own = [b[kept] for b, kept in zip(masses, columns, strict=True)]
        return ActivePart(np.arange(self.support.size), columns, [], own, self.shapes)

    def least_cost(self) -> float:
        return 0.0


def on_grid_or_points(
    run: Run,
    inputs: Inputs,
    support: Input | None,
    cost: CostLike | None,
    reg: float,
    *,
    zero: bool = False,
) -> AverageProblem:
    """Below a squared cell, sweeps crawl; a small grid can afford Newton steps instead."""
    items = aligned(numbered(inputs), as_ground(cost).coordinates)
    grids = grids_among(items) if support is None and is_squared_euclidean(cost) else []
    if not grids or (
        grids[0].values.size <= size_switch(_MOST_NEWTON_CELLS)
        and reg < SEPARABLE_CELLS * min(grids[0].spacing) ** 2
        and all(same_grid(grid, grids[0]) for grid in grids)
    ):
        return AverageProblem.of(items, support, cost, zero=zero)
    for t, grid in enumerate(() if zero else grids):
        require_mass(grid, f"inputs[{t}]")
    admit(cover := cover_of(numbered(grids)), len(grids), run)
    measures = [without_points(cover.place(grid).ravel()) for grid in grids]
    cells, equal = Support(len(measures[0]), None, cover.grid), Objective.mean(None, len(grids))
    return GridAverage(measures, cells, SQUARED_EUCLIDEAN, equal, grids=grids)


def kernel_for(
    run: Run, problem: AverageProblem, part: ActivePart[PairCosts], inputs: Sequence[int]
) -> Kernel:
    if problem.is_separable and problem.support.grid:
        return SeparableKernel(problem.support.grid, [part.columns[t] for t in inputs], run.threads)
    places = part.places and [part.places[t] for t in inputs]
    return PointKernel([part.costs[t] for t in inputs], run.threads, places)
