"""Transport costs and barycenters with their gradients, in NumPy, for PyTorch and JAX."""

from .averages import Average
from .images import ImageLoss
from .loss import Batched, Loss, as_plain
from .points import PointLoss

__all__ = ["Average", "Batched", "ImageLoss", "Loss", "PointLoss", "as_plain"]
