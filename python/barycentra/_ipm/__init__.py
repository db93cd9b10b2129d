"""Barycenters and ball centers on a fixed support, by an interior-point method."""

from .solution import Solution, solve_layout
from .solvers import BallCenter, FixedSupportBarycenter

__all__ = ["BallCenter", "FixedSupportBarycenter", "Solution", "solve_layout"]
