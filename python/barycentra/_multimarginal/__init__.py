"""The exact barycenter of clouds, by column generation."""

from .._native import kernels as _kernels
from .solver import ExactBarycenter

# For the benchmarks of single kernels.
scan_tuples = _kernels.scan_tuples

__all__ = ["ExactBarycenter", "scan_tuples"]
