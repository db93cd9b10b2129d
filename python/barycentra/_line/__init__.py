"""One dimension, where sorting solves transport."""

from .monotone import monotone_plan, northwest_corner

__all__ = ["monotone_plan", "northwest_corner"]
