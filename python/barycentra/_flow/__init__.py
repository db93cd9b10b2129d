"""Exact transport by the network simplex."""

from .decomposition import Decomposition
from .partial import Moved, move_exactly, nothing_moved
from .transport import Transport
from .vertex import UNLIMITED, cheapest_plan, solved_simplex

__all__ = [
    "UNLIMITED",
    "Decomposition",
    "Moved",
    "Transport",
    "cheapest_plan",
    "move_exactly",
    "nothing_moved",
    "solved_simplex",
]
