"""Barycenters and ball centers whose points move too."""

from .solvers import FreeSupportBallCenter, FreeSupportBarycenter

__all__ = ["FreeSupportBallCenter", "FreeSupportBarycenter"]
