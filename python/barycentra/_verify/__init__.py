"""A checker of results that shares no arithmetic with the solvers."""

from .check import verify
from .report import Verification

__all__ = ["Verification", "verify"]
