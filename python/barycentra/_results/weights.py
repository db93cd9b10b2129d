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
    """The weights that explain one distribution by others, from `bc.barycentric_weights`.

    Attributes
    ----------
    weights : ndarray
        One per input, non-negative and of total 1.
    labels : ndarray or None
        The inputs' names, if they came as the rows of a pandas table.
    barycenter : Measure, Density, Gaussian or GaussianMixture
        The target, moved along the weighted mean of its maps to the inputs.
    value : float
        The mean squared length of that move.
    lower_bound, upper_bound, gap : float
        Proven limits of the least such value, and their relative difference.
    costs : ndarray
        The transport cost from the target to each input.
    transports : list of Result
        The results that hold those maps.
    status, converged, tol, method, iterations, seconds, history, totals
        How the run went, as for every `Result`.

    Examples
    --------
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
        """The distance that the weights leave unexplained: the root of `value`."""
        return math.sqrt(self.value)
