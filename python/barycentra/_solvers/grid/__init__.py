"""Images and volumes, by Sobolev gradient ascent."""

from .cover import Cover
from .inputs import admit, cover_of, placed, stacked
from .lattice import Lattice, c_transform
from .results import GridBallCenterResult, GridBarycenterResult, GridMap, GridTransportResult
from .solvers import GridBallCenter, GridBarycenter, GridTransport

__all__ = [
    "Cover",
    "GridBallCenter",
    "GridBallCenterResult",
    "GridBarycenter",
    "GridBarycenterResult",
    "GridMap",
    "GridTransport",
    "GridTransportResult",
    "Lattice",
    "admit",
    "c_transform",
    "cover_of",
    "placed",
    "stacked",
]
