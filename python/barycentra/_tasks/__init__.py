"""Jobs that stand on the solvers: choosing one, pairwise costs and colours."""

from .choice import choose, of_total_one, solve_task
from .color_images import Inks, average_colors, morph_colors
from .colors import transfer_colors
from .front import ball_center, barycenter, transport
from .pairwise import pairwise_costs
from .table import methods_for

__all__ = [
    "Inks",
    "average_colors",
    "ball_center",
    "barycenter",
    "choose",
    "methods_for",
    "morph_colors",
    "of_total_one",
    "pairwise_costs",
    "solve_task",
    "transfer_colors",
    "transport",
]
