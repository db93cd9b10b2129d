"""One dimension, where sorting solves transport; elsewhere it gives feasible answers."""

from .centers import center_on_support, free_center, recorded
from .monotone import feasible_plan, monotone_bound, monotone_plan, northwest_corner
from .rough import rough_barycenter

__all__ = [
    "center_on_support",
    "feasible_plan",
    "free_center",
    "monotone_bound",
    "monotone_plan",
    "northwest_corner",
    "recorded",
    "rough_barycenter",
]
