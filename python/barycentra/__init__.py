"""Exact averages of distributions under optimal transport, with bounds that prove them."""

from ._cost import Cost
from ._dispatch import ball_center, barycenter, transport
from ._errors import ConvergenceWarning, InfeasibleError, InputError
from ._fixed_support import BallCenter, FixedSupportBarycenter
from ._free_support import FreeSupportBallCenter, FreeSupportBarycenter
from ._grid import GridBarycenter, GridTransport
from ._grid_results import GridBarycenterResult, GridMap, GridTransportResult
from ._lattice import c_transform
from ._measures import Density, Measure
from ._native import build_info
from ._results import BallCenterResult, BarycenterResult, Record, Result, TransportResult
from ._solver import Solver
from ._storage import load
from ._transport import Transport

__version__ = "0.1.0"

__all__ = [
    "BallCenter",
    "BallCenterResult",
    "BarycenterResult",
    "ConvergenceWarning",
    "Cost",
    "Density",
    "FixedSupportBarycenter",
    "FreeSupportBallCenter",
    "FreeSupportBarycenter",
    "GridBarycenter",
    "GridBarycenterResult",
    "GridMap",
    "GridTransport",
    "GridTransportResult",
    "InfeasibleError",
    "InputError",
    "Measure",
    "Record",
    "Result",
    "Solver",
    "Transport",
    "TransportResult",
    "ball_center",
    "barycenter",
    "build_info",
    "c_transform",
    "load",
    "transport",
]
