"""The exact barycenter of clouds, by column generation."""

from .solver import ExactBarycenter

__all__ = ["ExactBarycenter"]
