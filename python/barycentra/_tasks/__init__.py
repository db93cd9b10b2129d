"""Jobs that stand on the solvers: choosing one, batches, pairwise costs and colours."""

from .batches import solve_all
from .choice import choose, solve_with
from .colors import transfer_colors
from .front import ball_center, barycenter, transport
from .pairwise import pairwise_costs

__all__ = [
    "ball_center",
    "barycenter",
    "choose",
    "pairwise_costs",
    "solve_all",
    "solve_with",
    "transfer_colors",
    "transport",
]
