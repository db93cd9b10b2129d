"""Images and volumes, by Sobolev gradient ascent."""

from .inputs import stacked
from .lattice import Lattice, c_transform
from .results import GridBallCenterResult, GridBarycenterResult, GridMap, GridTransportResult
from .solvers import GridBallCenter, GridBarycenter, GridTransport

__all__ = [
    "GridBallCenter",
    "GridBallCenterResult",
    "GridBarycenter",
    "GridBarycenterResult",
    "GridMap",
    "GridTransport",
    "GridTransportResult",
    "Lattice",
    "c_transform",
    "stacked",
]
