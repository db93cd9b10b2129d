"""The cheapest hub, which is also the exact barycenter's pricing problem."""

from .point_sets import PointSets, Tuples
from .solver import CheapestHub

__all__ = ["CheapestHub", "PointSets", "Tuples"]
