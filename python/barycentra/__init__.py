"""Exact averages of distributions under optimal transport, with bounds that prove them.

Wrap your data in `Measure` (points with masses), `Density` (histograms, images, volumes
and fields), `Gaussian` or `GaussianMixture`, or let `read` do that for a file. Three
functions then choose a solver:

- `barycenter` finds the average of several distributions.
- `ball_center` finds the fair average, which leaves no input far away.
- `transport` finds the cheapest way to move one distribution onto another.

Each returns a `Result`, whose bounds say how near the answer is to the best possible
one, and `verify` checks those again. `barycentra.plot` draws results.
`barycentra.sklearn`, `barycentra.torch` and `barycentra.jax` are imported separately.

Examples
--------
>>> import barycentra as bc
>>> result = bc.barycenter([bc.Measure([0, 1]), bc.Measure([4, 7])])
>>> result.barycenter.points.ravel().tolist(), result.status
([2.0, 4.0], 'optimal')
"""

from . import plot
from ._costs.graph_cost import GraphCost
from ._costs.public import Cost
from ._data.gaussians import Gaussian, GaussianMixture
from ._data.measures import Density, Measure
from ._io import read, write
from ._learning import barycentric_weights
from ._pickles import keep_released_pickles_loading
from ._public import publish as _publish
from ._results import (
    BallCenterResult,
    BarycenterResult,
    EntropicBarycenterResult,
    ExactBarycenterResult,
    GaussianBallCenterResult,
    GaussianBarycenterResult,
    GaussianTransportResult,
    HubResult,
    Result,
    SupervisedBarycenterResult,
    SupervisedTransportResult,
    TransportResult,
    UnbalancedBarycenterResult,
    UnbalancedTransportResult,
    WeightsResult,
    load,
)
from ._runtime.errors import (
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
from ._runtime.native import build_info
from ._runtime.records import Record
from ._solvers.entropic import (
    EntropicBarycenter,
    EntropicTransport,
    SupervisedBarycenter,
    SupervisedTransport,
    UnbalancedBarycenter,
    UnbalancedTransport,
)
from ._solvers.fixed import BallCenter, FixedSupportBarycenter
from ._solvers.flow import Transport
from ._solvers.free import FreeSupportBallCenter, FreeSupportBarycenter
from ._solvers.gaussian import GaussianBallCenter, GaussianBarycenter, GaussianTransport
from ._solvers.grid import (
    GridBallCenter,
    GridBallCenterResult,
    GridBarycenter,
    GridBarycenterResult,
    GridMap,
    GridTransport,
    GridTransportResult,
    c_transform,
)
from ._solvers.hub import CheapestHub
from ._solvers.line import northwest_corner
from ._solvers.multimarginal import ExactBarycenter
from ._solvers.solver import Solver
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
    "Gaussian",
    "GaussianBallCenter",
    "GaussianBallCenterResult",
    "GaussianBarycenter",
    "GaussianBarycenterResult",
    "GaussianMixture",
    "GaussianTransport",
    "GaussianTransportResult",
    "GraphCost",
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
    "WeightsResult",
    "average_colors",
    "ball_center",
    "barycenter",
    "barycentric_weights",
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


_publish(globals())
keep_released_pickles_loading({name: globals()[name] for name in __all__})
