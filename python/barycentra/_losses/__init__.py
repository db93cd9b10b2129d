"""Transport costs and barycenters with their gradients, in NumPy, for the PyTorch and JAX front
ends."""

from .averages import Average
from .images import ImageLoss
from .loss import Batched, Loss, as_plain
from .points import PointLoss

__all__ = ["Average", "Batched", "ImageLoss", "Loss", "PointLoss", "as_plain"]
