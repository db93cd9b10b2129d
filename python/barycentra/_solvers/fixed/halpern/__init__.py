"""The first-order method: from coarse to fine, on short lists of arcs, in linear memory."""

from .driver import CAP_GROWTH, MOST_CAP, Halpern
from .levels import Hierarchy
from .partial import NO_SCALE, MassHalpern, PartialHalpern, PartialIncumbent
from .searches import Search

__all__ = [
    "CAP_GROWTH",
    "MOST_CAP",
    "NO_SCALE",
    "Halpern",
    "Hierarchy",
    "MassHalpern",
    "PartialHalpern",
    "PartialIncumbent",
    "Search",
]
