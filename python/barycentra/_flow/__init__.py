"""Exact transport by the network simplex."""

from .decomposition import Decomposition
from .ends import Ends
from .partial import Moved, move_exactly
from .simplex import UNLIMITED, solved_simplex
from .transport import Transport

__all__ = [
    "UNLIMITED",
    "Decomposition",
    "Ends",
    "Moved",
    "Transport",
    "move_exactly",
    "solved_simplex",
]
