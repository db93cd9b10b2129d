"""The cheapest hub, which is also the exact barycenter's pricing problem."""

from .._native import kernels as _kernels
from .point_sets import PointSets, Tuples
from .solver import CheapestHub

# For the benchmarks and tests of single kernels.
Relaxation = _kernels.Relaxation

__all__ = ["CheapestHub", "PointSets", "Relaxation", "Tuples"]
