"""The facts about a call by which a method is chosen. Each is worked out only if asked for."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .._costs.graph import GraphDistance
from .._costs.public import BY_MATRIX, as_ground, is_squared_euclidean
from .._data.alignment import as_clouds
from .._data.inputs import densities_among, grids_among, located, named, shared_points
from .._data.measures import Density, Distribution, Measure, same_grid
from .._runtime.machine import fits_in_memory
from .._runtime.native import kernels
from .._runtime.sizes import Size
from .._solvers.estimates import exact_ball_center

_MOST_EXACT_CELLS = 4096  # of images whose ball center is not left to the grid
_MOST_EXACT_WORK = 9.6e12  # of a ball center of images; beyond it, the grid's is the better offer


@dataclass(frozen=True)
class Call:
    """`given` holds the options and the data beside the inputs that are not None."""

    inputs: Sequence[Distribution]
    given: Mapping[str, object]

    def has(self, *names: str) -> bool:
        return any(name in self.given for name in names)

    @property
    def regularised(self) -> bool:
        return self.given.get("reg", 0) != 0

    @cached_property
    def grids(self) -> list[Density]:
        return grids_among(self.inputs)

    @property
    def squared(self) -> bool:
        return is_squared_euclidean(self.given.get("cost"))

    @property
    def on_grid(self) -> bool:
        return bool(self.grids) and self.squared and not self.has("size", "support", "algorithm")

    @property
    def on_one_grid(self) -> bool:
        return self.on_grid and all(same_grid(grid, self.grids[0]) for grid in self.grids)

    @property
    def on_a_line(self) -> bool:
        """With a cost for which sorting is optimal."""
        first, cost = self.inputs[0], as_ground(self.given.get("cost"))
        return cost.is_sortable(
            np.empty((0, len(first.shape))) if isinstance(first, Density) else first.points
        )

    @property
    def needs_the_grid_center(self) -> bool:
        """Whether the exact ball center would take more than a few minutes."""
        if self.has("warm_start"):
            return self.on_grid and hasattr(self.given["warm_start"], "maps")
        if self.on_grid and self.has("resample"):
            return True
        if not self.on_grid or self.on_a_line:
            return False
        # The exact solver's support is the union of the grids' nodes.
        nodes = {(grid.shape, grid.spacing, grid.origin): grid.values.size for grid in self.grids}
        cells = self.grids[0].values.size if self.on_one_grid else sum(nodes.values())
        if cells > _MOST_EXACT_CELLS:
            return True
        atoms = [int(np.count_nonzero(grid.values)) for grid in self.grids]
        size = Size(
            atoms,
            cells,
            len(self.grids[0].shape),
            stored=float(cells * sum(n for n in atoms if n < cells)),
        )
        work, memory = exact_ball_center(size, 2)
        return work > _MOST_EXACT_WORK or not fits_in_memory(memory)

    @property
    def has_fixed_support(self) -> bool:
        if self.has("size", "strategy"):
            return False
        cost = as_ground(self.given.get("cost"))
        has_own_points = cost is BY_MATRIX or isinstance(cost, GraphDistance)
        if densities_among(self.inputs) or has_own_points or self.has("support", "algorithm"):
            return True
        measures = [item for item in self.inputs if isinstance(item, Measure)]
        return len(measures) == len(self.inputs) and shared_points(measures) is not None

    @property
    def has_few_tuples_to_price(self) -> bool:
        """Whether column generation ends within a few minutes, going by measured cases."""
        measures = as_clouds(self.inputs)
        dimension = located(named(measures))[0].shape[1]
        sizes = [int(np.count_nonzero(measure.masses)) for measure in measures]
        if dimension == 1 or len(sizes) == 1:
            return sum(sizes) * len(sizes) <= 10**8
        if len(sizes) == 2:
            return math.prod(sizes) <= (10**11 if dimension <= 3 else 10**9)
        most_atoms = {2: 3000, 3: 1500}.get(
            dimension, 300 if dimension <= kernels.box_dimensions else 0
        )
        few_tuples = math.prod(sizes) <= 10**8 and sum(sizes) <= 1500
        return few_tuples or (sum(sizes) <= most_atoms and len(sizes) <= 60)
