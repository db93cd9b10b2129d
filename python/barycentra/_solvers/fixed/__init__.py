"""Exact averages on a fixed support, which are linear programs."""

from .choice import ALGORITHMS
from .methods import solve_on_support
from .simplex_method import UNREACHABLE
from .solvers import BallCenter, FixedSupportBarycenter
from .supervised_program import SupervisedProgram, most_mass

__all__ = [
    "ALGORITHMS",
    "UNREACHABLE",
    "BallCenter",
    "FixedSupportBarycenter",
    "SupervisedProgram",
    "most_mass",
    "solve_on_support",
]
