"""Exact averages of distributions under optimal transport, with bounds that prove them."""

from . import plot
from ._colors import transfer_colors
from ._cost import Cost
from ._dispatch import ball_center, barycenter, transport
from ._entropic import EntropicBarycenter
from ._errors import BatchError, ConvergenceWarning, InfeasibleError, InputError
from ._exact import ExactBarycenter
from ._fixed_support import BallCenter, FixedSupportBarycenter
from ._free_support import FreeSupportBallCenter, FreeSupportBarycenter
from ._grid import GridBarycenter, GridTransport
from ._grid_results import GridBarycenterResult, GridMap, GridTransportResult
from ._hub import CheapestHub
from ._io import read, write
from ._lattice import c_transform
from ._measures import Density, Measure
from ._native import build_info
from ._pairwise import pairwise_costs
from ._results import (
    BallCenterResult,
    BarycenterResult,
    EntropicBarycenterResult,
    ExactBarycenterResult,
    HubResult,
    Record,
    Result,
    SupervisedBarycenterResult,
    SupervisedTransportResult,
    TransportResult,
)
from ._solver import Solver
from ._storage import load
from ._supervised_barycenter import SupervisedBarycenter
from ._supervised_transport import SupervisedTransport
from ._transport import Transport
from ._tuples import northwest_corner

__version__ = "0.1.0"

__all__ = [
    "BallCenter",
    "BallCenterResult",
    "BarycenterResult",
    "BatchError",
    "CheapestHub",
    "ConvergenceWarning",
    "Cost",
    "Density",
    "EntropicBarycenter",
    "EntropicBarycenterResult",
    "ExactBarycenter",
    "ExactBarycenterResult",
    "FixedSupportBarycenter",
    "FreeSupportBallCenter",
    "FreeSupportBarycenter",
    "GridBarycenter",
    "GridBarycenterResult",
    "GridMap",
    "GridTransport",
    "GridTransportResult",
    "HubResult",
    "InfeasibleError",
    "InputError",
    "Measure",
    "Record",
    "Result",
    "Solver",
    "SupervisedBarycenter",
    "SupervisedBarycenterResult",
    "SupervisedTransport",
    "SupervisedTransportResult",
    "Transport",
    "TransportResult",
    "ball_center",
    "barycenter",
    "build_info",
    "c_transform",
    "load",
    "northwest_corner",
    "pairwise_costs",
    "plot",
    "read",
    "transfer_colors",
    "transport",
    "write",
]
