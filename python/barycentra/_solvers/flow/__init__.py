"""Exact transport by the network simplex."""

from .amount import is_all_that_can_move, move_part, require_movable
from .batch import proven_costs
from .decomposition import Decomposition
from .driver import Earlier, cheapest_plan, fullest_plan, move_all, stranding
from .edges import EdgeSimplex, Routed
from .transport import Transport
from .vertex import UNLIMITED, Vertex, solved_simplex

__all__ = [
    "UNLIMITED",
    "Decomposition",
    "Earlier",
    "EdgeSimplex",
    "Routed",
    "Transport",
    "Vertex",
    "cheapest_plan",
    "fullest_plan",
    "is_all_that_can_move",
    "move_all",
    "move_part",
    "proven_costs",
    "require_movable",
    "solved_simplex",
    "stranding",
]
