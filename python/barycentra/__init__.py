"""Exact averages of distributions under optimal transport, with bounds that prove them."""

import sys as _sys

from . import _io, _tasks, plot
from ._cost import Cost
from ._errors import (
    AccuracyWarning,
    BatchError,
    ConvergenceWarning,
    InfeasibleError,
    InputError,
    InputWarning,
    SlowSolveWarning,
    SolverFaultError,
    SolverFaultWarning,
)
from ._flow import Transport
from ._free import FreeSupportBallCenter, FreeSupportBarycenter
from ._grid import (
    GridBallCenter,
    GridBallCenterResult,
    GridBarycenter,
    GridBarycenterResult,
    GridMap,
    GridTransport,
    GridTransportResult,
    c_transform,
)
from ._hub import CheapestHub
from ._io import load, read, write
from ._ipm import BallCenter, FixedSupportBarycenter
from ._line import northwest_corner
from ._measures import Density, Measure
from ._multimarginal import ExactBarycenter
from ._native import build_info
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
    UnbalancedBarycenterResult,
    UnbalancedTransportResult,
)
from ._scaling import (
    EntropicBarycenter,
    EntropicTransport,
    SupervisedBarycenter,
    SupervisedTransport,
    UnbalancedBarycenter,
    UnbalancedTransport,
)
from ._solver import Solver
from ._tasks import (
    average_colors,
    ball_center,
    barycenter,
    morph_colors,
    pairwise_costs,
    transfer_colors,
    transport,
)
from ._verify import Verification, verify
from ._version import __version__ as __version__

__all__ = [
    "AccuracyWarning",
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
    "EntropicTransport",
    "ExactBarycenter",
    "ExactBarycenterResult",
    "FixedSupportBarycenter",
    "FreeSupportBallCenter",
    "FreeSupportBarycenter",
    "GridBallCenter",
    "GridBallCenterResult",
    "GridBarycenter",
    "GridBarycenterResult",
    "GridMap",
    "GridTransport",
    "GridTransportResult",
    "HubResult",
    "InfeasibleError",
    "InputError",
    "InputWarning",
    "Measure",
    "Record",
    "Result",
    "SlowSolveWarning",
    "Solver",
    "SolverFaultError",
    "SolverFaultWarning",
    "SupervisedBarycenter",
    "SupervisedBarycenterResult",
    "SupervisedTransport",
    "SupervisedTransportResult",
    "Transport",
    "TransportResult",
    "UnbalancedBarycenter",
    "UnbalancedBarycenterResult",
    "UnbalancedTransport",
    "UnbalancedTransportResult",
    "Verification",
    "average_colors",
    "ball_center",
    "barycenter",
    "build_info",
    "c_transform",
    "load",
    "morph_colors",
    "northwest_corner",
    "pairwise_costs",
    "plot",
    "read",
    "transfer_colors",
    "transport",
    "verify",
    "write",
]

# The two methods of the shared vocabulary whose work is done in a layer above it.
Result._write = _io.save
Solver._solve_all = _tasks.solve_all

for _name in __all__:
    if _name != "plot":
        globals()[_name].__module__ = __name__

# Pickles from version 0.1.0 look for public names in these modules.
_FORMER_MODULES = """
    colors dispatch entropic exact fixed_support free_support grid_results lattice pairwise
    storage supervised_barycenter supervised_transport transport tuples
"""
for _name in _FORMER_MODULES.split():
    _sys.modules[f"{__name__}._{_name}"] = _sys.modules[__name__]
