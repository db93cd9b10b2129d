"""The table of methods: what each suits, takes and costs."""

from .estimates import (
    RELAXATION_BYTES,
    Size,
    exact_ball_center,
    factors,
    fixed_support,
    interior_point_bytes,
    linear_program,
    simplex,
)
from .problem import MOST_FIXED_POINTS, Problem
from .table import METHODS, Method, method_of, methods_for

__all__ = [
    "METHODS",
    "MOST_FIXED_POINTS",
    "RELAXATION_BYTES",
    "Method",
    "Problem",
    "Size",
    "exact_ball_center",
    "factors",
    "fixed_support",
    "interior_point_bytes",
    "linear_program",
    "method_of",
    "methods_for",
    "simplex",
]
