"""Transport costs with their gradients, in NumPy, for the PyTorch and JAX front ends."""

from .images import ImageLoss
from .loss import Loss, as_plain
from .points import PointLoss

__all__ = ["ImageLoss", "Loss", "PointLoss", "as_plain"]
