"""Entropic, supervised and unbalanced solvers: sweeps of scalings, with Newton steps."""

from .._cost import held, in_spatial_order, within_cutoff
from .._native import kernels as _kernels
from .balanced_transport import EntropicTransport
from .entropic import EntropicBarycenter
from .supervised_barycenter import SupervisedBarycenter
from .supervised_transport import SupervisedTransport
from .unbalanced_barycenter import UnbalancedBarycenter
from .unbalanced_transport import UnbalancedTransport

# For the benchmarks of single kernels.
Kernels, log_convolve = _kernels.Kernels, _kernels.log_convolve

__all__ = [
    "EntropicBarycenter",
    "EntropicTransport",
    "Kernels",
    "SupervisedBarycenter",
    "SupervisedTransport",
    "UnbalancedBarycenter",
    "UnbalancedTransport",
    "held",
    "in_spatial_order",
    "log_convolve",
    "within_cutoff",
]
