"""Gaussians and their mixtures."""

from .batch import gaussian_costs
from .solvers import GaussianBallCenter, GaussianBarycenter, GaussianTransport

__all__ = ["GaussianBallCenter", "GaussianBarycenter", "GaussianTransport", "gaussian_costs"]
