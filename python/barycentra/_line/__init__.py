"""One dimension, where sorting solves transport; elsewhere it gives feasible answers."""

from .monotone import feasible_plan, monotone_plan, northwest_corner
from .rough import rough_barycenter, rough_points

__all__ = ["feasible_plan", "monotone_plan", "northwest_corner", "rough_barycenter", "rough_points"]
