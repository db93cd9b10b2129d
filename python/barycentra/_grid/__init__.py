"""Images and volumes, by Sobolev gradient ascent."""

from .inputs import stacked
from .lattice import Lattice, c_transform
from .results import GridBarycenterResult, GridMap, GridTransportResult
from .solvers import GridBarycenter, GridTransport

__all__ = [
    "GridBarycenter",
    "GridBarycenterResult",
    "GridMap",
    "GridTransport",
    "GridTransportResult",
    "Lattice",
    "c_transform",
    "stacked",
]
