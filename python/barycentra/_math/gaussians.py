"""Optimal maps between Gaussians, and their barycenter."""

from dataclasses import dataclass

import numpy as np

from .arrays import Floats


def _power(matrices: Floats, exponent: float) -> Floats:
    values, vectors = np.linalg.eigh(matrices)
    values = np.maximum(values, 1e-15 * values.max(-1, keepdims=True))
    return np.asarray((vectors * values[..., None, :] ** exponent) @ vectors.swapaxes(-1, -2))


@dataclass(frozen=True)
class AffineMaps:
    """y -> means[t] + stretches[t] (y - centre), optimal between Gaussians with these moments."""

    centre: Floats
    covariance: Floats
    means: Floats
    stretches: Floats

    @classmethod
    def between(
        cls, centre: Floats, covariance: Floats, means: Floats, covariances: Floats
    ) -> "AffineMaps":
        root, inverse = _power(covariance, 0.5), _power(covariance, -0.5)
        stretches = inverse @ _power(root @ covariances @ root, 0.5) @ inverse
        return cls(centre, covariance, means, stretches)

    @classmethod
    def from_barycenter(cls, weights: Floats, means: Floats, covariances: Floats) -> "AffineMaps":
        """The fixed point at which the maps average to the identity."""
        centre, covariance = weights @ means, np.tensordot(weights, covariances, 1)
        identity = np.eye(len(centre))
        for _ in range(50):
            maps = cls.between(centre, covariance, means, covariances)
            average = np.tensordot(weights, maps.stretches, 1)
            if np.abs(average - identity).max() < 1e-9:
                break
            covariance = average @ covariance @ average
        return cls(centre, covariance, means, maps.stretches + identity - average)

    def subset(self, inputs: slice) -> "AffineMaps":
        return AffineMaps(self.centre, self.covariance, self.means[inputs], self.stretches[inputs])

    def compliances(self) -> Floats:
        """Each map's least stretch. A compact input reacts strongly, so its steps are shorter."""
        return np.asarray(np.maximum(np.linalg.eigvalsh(self.stretches)[:, 0], 1e-6))
