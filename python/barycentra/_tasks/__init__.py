"""Jobs that stand on the solvers: choosing one, pairwise costs and colours."""

from .call import Call
from .choice import choose, of_total_one, solve_task
from .color_images import Inks, average_colors, morph_colors
from .colors import transfer_colors
from .front import ball_center, barycenter, transport
from .pairwise import bare_measures, pairwise_costs, suit_the_grid
from .table import methods_for
from .tightening import TightGridTransport

__all__ = [
    "Call",
    "Inks",
    "TightGridTransport",
    "average_colors",
    "ball_center",
    "bare_measures",
    "barycenter",
    "choose",
    "methods_for",
    "morph_colors",
    "of_total_one",
    "pairwise_costs",
    "solve_task",
    "suit_the_grid",
    "transfer_colors",
    "transport",
]
