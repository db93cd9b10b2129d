"""Steps along a Laplacian with a conductance per edge, and the record of how the inputs answer."""

import numpy as np

from ..._math.arrays import Floats
from ..._runtime.native import kernels
from .lattice import Lattice


class WeightedSteps:
    def __init__(self, lattice: Lattice, count: int) -> None:
        self.lattice = lattice
        self.operator = kernels.Diffusion(lattice.shape, lattice.spacing, lattice.threads)
        self.earlier = np.zeros((count, *lattice.shape))
        self.responses = np.zeros((2 * len(lattice.shape), *lattice.shape))
        self.first: tuple[Floats, float] | None = (
            None  # the steps and momentum since the last reset
        )

    def reset(self, conductances: Floats) -> None:
        self.operator.set(conductances)
        self.responses[...], self.first = 0, None

    def direct(self, part: slice, residuals: Floats, velocities: Floats, units: Floats) -> None:
        """Overwrites these inputs' residuals with their directions."""
        self.operator.solve(residuals)
        if self.first is None:
            self.earlier[part] = residuals
            return
        steps, momentum = self.first
        kernels.add_responses(
            self.earlier[part],
            residuals,
            velocities,
            units[part],
            steps[part],
            momentum,
            self.responses,
            self.lattice.threads,
        )
