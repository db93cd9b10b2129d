"""Transport costs with their gradients, in NumPy, for the PyTorch and JAX front ends."""

from .images import ImageLoss
from .loss import Loss
from .points import PointLoss

__all__ = ["ImageLoss", "Loss", "PointLoss"]
