"""The first-order method: from coarse to fine, on short lists of arcs, in linear memory."""

from .driver import Halpern
from .levels import Hierarchy
from .partial import NO_SCALE, MassHalpern, PartialHalpern, PartialIncumbent
from .searches import Search

__all__ = [
    "NO_SCALE",
    "Halpern",
    "Hierarchy",
    "MassHalpern",
    "PartialHalpern",
    "PartialIncumbent",
    "Search",
]
