"""Jobs that stand on the solvers: choosing one, batches, pairwise costs and colours."""

from .batches import solve_all
from .choice import choose, move_with, solve_with
from .color_images import Inks, average_colors, morph_colors
from .colors import transfer_colors
from .front import ball_center, barycenter, transport
from .pairwise import pairwise_costs

__all__ = [
    "Inks",
    "average_colors",
    "ball_center",
    "barycenter",
    "choose",
    "morph_colors",
    "move_with",
    "pairwise_costs",
    "solve_all",
    "solve_with",
    "transfer_colors",
    "transport",
]
