"""Entropic and supervised solvers: sweeps of scalings, with Newton steps."""

from .entropic import EntropicBarycenter
from .supervised_barycenter import SupervisedBarycenter
from .supervised_transport import SupervisedTransport

__all__ = ["EntropicBarycenter", "SupervisedBarycenter", "SupervisedTransport"]
