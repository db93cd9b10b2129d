"""The first-order method: from coarse to fine, on short lists of arcs, in linear memory."""

from .driver import CAP_GROWTH, MOST_CAP, Halpern
from .incumbent import OWN_TOL
from .levels import Hierarchy
from .partial import NO_SCALE, MassHalpern, PartialHalpern, PartialIncumbent
from .searches import Search

__all__ = [
    "CAP_GROWTH",
    "MOST_CAP",
    "NO_SCALE",
    "OWN_TOL",
    "Halpern",
    "Hierarchy",
    "MassHalpern",
    "PartialHalpern",
    "PartialIncumbent",
    "Search",
]
