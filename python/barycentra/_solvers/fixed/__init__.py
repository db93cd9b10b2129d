"""Exact averages on a fixed support, which are linear programs."""

from .choice import ALGORITHMS, UsualTol
from .methods import solve_on_support
from .simplex_method import UNREACHABLE
from .solvers import BallCenter, FixedSupportBarycenter
from .supervised import SUPERVISED_ALGORITHMS, SupervisedChoice, most_mass

__all__ = [
    "ALGORITHMS",
    "SUPERVISED_ALGORITHMS",
    "UNREACHABLE",
    "BallCenter",
    "FixedSupportBarycenter",
    "SupervisedChoice",
    "UsualTol",
    "most_mass",
    "solve_on_support",
]
