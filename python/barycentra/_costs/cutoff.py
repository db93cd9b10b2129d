"""The pairs within a distance, found by a k-d tree."""

from collections.abc import Callable
from functools import partial
from typing import TypeAlias

import numpy as np
from scipy import sparse

from .._data.checks import as_number
from .._math.arrays import Floats, Integers
from .._math.rounding import EPSILON
from .._runtime.clock import poll, polled
from .._runtime.machine import require_memory
from .._runtime.native import size_switch
from .matrices import SparseMatrix
from .patterns import allowed_pairs

BYTES_PER_PAIR = 90  # at the peak of a supervised solve
_PAIRS_PER_CHUNK = 500_000  # short enough for Ctrl-C
Pricing: TypeAlias = Callable[[Integers, Integers], Floats]  # the costs of some rows and columns


def as_cutoff(value: object) -> float | None:
    cutoff = None if value is None else as_number(value, "cutoff", zero=True, infinite=True)
    return None if cutoff == np.inf else cutoff


def pairs_within(
    near: Floats,
    far: Floats,
    radius: float,
    price: Pricing,
    norm: float = 2,
    box: Floats | None = None,
) -> SparseMatrix:
    """`norm` and `box` are as for SciPy's tree, and the rows are the points `near`."""
    from scipy import spatial

    tree_of = partial(spatial.KDTree, boxsize=box)
    # A distance that equals the cutoff is allowed, whatever the rounding of its coordinates.
    reach = radius * (1 + 1e-12) + np.minimum(4 * EPSILON * np.abs(near).sum(1), 1e-3 * radius)
    radius = float(reach.max())
    tree = tree_of(far)
    sample = near[:: max(1, len(near) // 200)]
    per_row = float(np.mean(tree.query_ball_point(sample, radius, norm, return_length=True)))
    what = f"a cutoff that allows about {per_row * len(near):.2g} pairs"
    require_memory(BYTES_PER_PAIR * per_row * len(near), what, "use a smaller one")

    # Chunks of nearby points keep the search quick; the rows return to their order at the end.
    order, blocks = tree_of(near).indices, []
    step = max(1, int(size_switch(_PAIRS_PER_CHUNK, 50) / (per_row + 1)))
    for start in polled(range(0, len(near), step)):
        chosen = order[start : start + step]
        found = tree_of(near[chosen]).sparse_distance_matrix(
            tree, radius, norm, output_type="ndarray"
        )
        found = found[found["v"] <= reach[chosen[found["i"]]]]
        places = found["i"].astype(np.int32), found["j"].astype(np.int32)
        values = price(chosen[places[0]], places[1])
        blocks.append(sparse.csr_array((values, places), shape=(len(chosen), len(far))))
    joined = sparse.vstack(blocks, format="csr")
    del blocks
    poll()
    return allowed_pairs(sparse.csr_array(joined[np.argsort(order)]))
