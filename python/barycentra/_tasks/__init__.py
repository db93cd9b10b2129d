"""Jobs that stand on the solvers: choosing one, batches, pairwise costs and colours."""

from .batches import solve_all
from .choice import choose, of_total_one, solve_task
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
    "of_total_one",
    "pairwise_costs",
    "solve_all",
    "solve_task",
    "transfer_colors",
    "transport",
]
