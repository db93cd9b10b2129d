"""The pairs within a distance, found by a k-d tree."""

import numpy as np
from scipy import sparse

from .._data.checks import as_number
from .._math.arrays import Floats, Indices
from .._math.rounding import EPSILON
from .._runtime.clock import poll, polled
from .._runtime.errors import InputError
from .._runtime.machine import require_memory
from .._runtime.native import size_switch
from .formula import Cost, on_sphere
from .matrices import Matrix, SparseMatrix, pair_costs
from .patterns import allowed_pairs

_NORMS = {"euclidean": 2, "cityblock": 1, "chebyshev": np.inf, "haversine": 2}
_BYTES_PER_PAIR = 90  # at the peak of a supervised solve
_PAIRS_PER_CHUNK = 500_000


def as_cutoff(value: object) -> float | None:
    cutoff = None if value is None else as_number(value, "cutoff", zero=True, infinite=True)
    return None if cutoff == np.inf else cutoff


def within_cutoff(
    cost: Cost | Matrix, x: Floats | None, y: Floats | None, cutoff: float
) -> SparseMatrix:
    """The costs of the pairs at most `cutoff` apart; beside a matrix, distance is Euclidean."""
    from scipy.spatial import KDTree

    if x is None or y is None or x.shape[1] != y.shape[1]:
        raise InputError(
            "cutoff is a distance between points, so both sides need points in one space; with "
            "only a cost matrix, put inf where a pair is forbidden"
        )
    metric = cost.metric if isinstance(cost, Cost) else "euclidean"
    near, far, radius = x, y, cutoff
    if metric == "haversine":
        near, far, radius = on_sphere(x), on_sphere(y), 2 * np.sin(min(cutoff, np.pi) / 2)
    # A distance that equals the cutoff is allowed, whatever the rounding of its coordinates.
    reach = radius * (1 + 1e-12) + np.minimum(4 * EPSILON * np.abs(near).sum(1), 1e-3 * radius)
    radius = float(reach.max())
    tree, norm = KDTree(far), _NORMS[metric]
    sample = near[:: max(1, len(near) // 200)]
    per_row = float(np.mean(tree.query_ball_point(sample, radius, norm, return_length=True)))
    what = f"a cutoff that allows about {per_row * len(x):.2g} pairs"
    require_memory(_BYTES_PER_PAIR * per_row * len(x), what, "use a smaller one")

    # Chunks of nearby points keep the search quick; the rows return to their order at the end.
    order, blocks = KDTree(near).indices, []
    step = max(1, int(size_switch(_PAIRS_PER_CHUNK, 50) / (per_row + 1)))
    for start in polled(range(0, len(x), step)):
        chosen = order[start : start + step]
        found = KDTree(near[chosen]).sparse_distance_matrix(
            tree, radius, norm, output_type="ndarray"
        )
        found = found[found["v"] <= reach[chosen[found["i"]]]]
        places = found["i"].astype(np.int32), found["j"].astype(np.int32)
        values = pair_costs(cost, x, y, chosen[places[0]], places[1])
        blocks.append(sparse.csr_array((values, places), shape=(len(chosen), len(y))))
    joined = sparse.vstack(blocks, format="csr")
    del blocks
    poll()
    return allowed_pairs(sparse.csr_array(joined[np.argsort(order)]))


def in_spatial_order(atoms: Indices, points: Floats | None) -> Indices:
    """Neighbours get nearby numbers, so that a large sparse sweep stays in cache."""
    from scipy.spatial import KDTree

    return atoms if points is None else atoms[KDTree(points[atoms]).indices]
