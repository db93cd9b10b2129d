"""Barycenters and ball centers on a fixed support, by an interior-point method."""

from .._native import kernels as _kernels
from .solution import solve_layout
from .solvers import BallCenter, FixedSupportBarycenter

# For the benchmarks of single kernels.
InteriorPoint = _kernels.InteriorPoint

__all__ = ["BallCenter", "FixedSupportBarycenter", "InteriorPoint", "solve_layout"]
