"""What people do with averages: clusters, coordinates and repair. It needs no scikit-learn."""

from .clusters import Clustering, Clusters
from .coordinates import Embedding, barycentric_weights
from .repair import Repair, group_numbers
from .space import Space
from .work import Work

__all__ = [
    "Clustering",
    "Clusters",
    "Embedding",
    "Repair",
    "Space",
    "Work",
    "barycentric_weights",
    "group_numbers",
]
