"""Exact transport by the network simplex."""

from .amount import is_all_that_can_move, move_part
from .batch import proven_costs
from .decomposition import Decomposition
from .geometric import Earlier, plan_between
from .partial import Moved, nothing_moved
from .simplex import stranding
from .transport import Transport
from .vertex import UNLIMITED, Vertex, cheapest_plan, solved_simplex

__all__ = [
    "UNLIMITED",
    "Decomposition",
    "Earlier",
    "Moved",
    "Transport",
    "Vertex",
    "cheapest_plan",
    "is_all_that_can_move",
    "move_part",
    "nothing_moved",
    "plan_between",
    "proven_costs",
    "solved_simplex",
    "stranding",
]
