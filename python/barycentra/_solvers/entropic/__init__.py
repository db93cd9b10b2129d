"""Entropic, supervised and unbalanced solvers: sweeps of scalings, with Newton steps."""

from .balanced_barycenter import EntropicBarycenter
from .balanced_transport import EntropicTransport
from .separable import squared_steps
from .supervised_barycenter import SupervisedBarycenter
from .supervised_transport import SupervisedTransport
from .unbalanced_barycenter import UnbalancedBarycenter
from .unbalanced_transport import UnbalancedTransport

__all__ = [
    "EntropicBarycenter",
    "EntropicTransport",
    "SupervisedBarycenter",
    "SupervisedTransport",
    "UnbalancedBarycenter",
    "UnbalancedTransport",
    "squared_steps",
]
