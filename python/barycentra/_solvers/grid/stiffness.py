"""Steps along a Laplacian with a conductance per edge, and the record of how the inputs answer."""

import numpy as np

from ..._math.arrays import Floats
from ..._runtime.native import kernels
from .lattice import Lattice


class WeightedSteps:
    """They come in pairs, with a reset before each."""

    def __init__(self, lattice: Lattice, count: int) -> None:
        self.lattice = lattice
        kind = kernels.SingleDiffusion if lattice.takes_single_steps else kernels.Diffusion
        self.operator = kind(lattice.shape, lattice.spacing, lattice.threads)
        self.earlier = np.zeros((count, *lattice.shape))
        self._sums, self._has_sums = np.empty((2 * len(lattice.shape), *lattice.shape)), False
        self.first: tuple[Floats, float] | None = None  # the first step's lengths and momentum

    def reset(self, conductances: Floats) -> None:
        self.operator.set(conductances)
        self._has_sums, self.first = False, None

    def responses(self) -> Floats:
        return self._sums if self._has_sums else np.zeros_like(self._sums)

    def directions(
        self, part: slice, residuals: Floats, velocities: Floats, units: Floats
    ) -> Floats:
        """Of these inputs, whose residuals it may overwrite."""
        earlier = self.earlier[part]
        if self.first is None:
            self.operator.solve(residuals, earlier)
            return earlier
        self.operator.solve(residuals, residuals)
        steps, momentum = self.first
        lengths = units[part], steps[part], momentum
        kernels.sum_responses(
            earlier,
            residuals,
            velocities,
            *lengths,
            self._has_sums,
            self._sums,
            self.lattice.threads,
        )
        self._has_sums = True
        return residuals
