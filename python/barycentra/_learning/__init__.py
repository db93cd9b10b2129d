"""What people do with averages: clusters, coordinates and repair. It needs no scikit-learn."""

from .clusters import DEFAULT_ITERATIONS, DEFAULT_TOL, Clustering, Clusters
from .coordinates import Embedding, barycentric_weights
from .repair import Repair, group_numbers
from .space import Samples, Space
from .tangents import row_length
from .work import Work

__all__ = [
    "DEFAULT_ITERATIONS",
    "DEFAULT_TOL",
    "Clustering",
    "Clusters",
    "Embedding",
    "Repair",
    "Samples",
    "Space",
    "Work",
    "barycentric_weights",
    "group_numbers",
    "row_length",
]
