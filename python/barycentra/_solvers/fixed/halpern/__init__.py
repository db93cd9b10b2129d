"""The first-order method: from coarse to fine, on short lists of arcs, in linear memory."""

from .driver import Halpern

__all__ = ["Halpern"]
