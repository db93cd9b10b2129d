"""The result that holds the weights of some inputs in a target."""

import math
from dataclasses import dataclass

from .._data.gaussians import Normal
from .._data.labels import Labels
from .._data.measures import Distribution
from .._math.arrays import Floats
from .base import Result


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class WeightsResult(Result):
    """What `barycentric_weights` finds. `value` and the bounds are those of its quadratic program.

    Attributes:
        weights: one per input, non-negative and of total 1.
        labels: the inputs' names, if they came as the rows of a pandas table.
        barycenter: the target, moved along the weighted mean of its maps to the inputs.
        costs: the transport cost from the target to each input.
        transports: the results that hold those maps.

    Example:
        >>> import barycentra as bc
        >>> inputs = [bc.Gaussian(0, 1), bc.Gaussian(4, 1)]
        >>> result = bc.barycentric_weights(bc.Gaussian(1, 9), inputs)
        >>> result.weights.round(9).tolist(), round(result.residual, 9)
        ([0.75, 0.25], 2.0)
    """

    weights: Floats
    labels: Labels | None
    barycenter: Distribution | Normal
    costs: Floats
    transports: list[Result]

    @property
    def residual(self) -> float:
        """How far that moves the target's mass, as a root mean square: the root of `value`."""
        return math.sqrt(self.value)
