"""Exact averages on a fixed support, which are linear programs."""

from .methods import solve_layout
from .solvers import BallCenter, FixedSupportBarycenter
from .supervised_program import SupervisedProgram, most_mass

__all__ = ["BallCenter", "FixedSupportBarycenter", "SupervisedProgram", "most_mass", "solve_layout"]
