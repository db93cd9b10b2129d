"""Hat functions on a network, at ever larger scales, by smoothed aggregation.

A level's hats begin as indicators of runs of consecutive members of the level below, and are then
smoothed along the edges. Each member keeps its few highest hats, whose heights add up to 1.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from ..._costs.matrices import SparseMatrix
from ..._costs.network import Network
from ..._costs.patterns import row_of_entries
from ..._math.arrays import Indices, Integers
from ..._runtime.clock import polled
from ..._runtime.native import kernels, size_switch

_RUN = 16  # members of a level, per hat of the next
_MOST_PASSES, _DAMPING = 64, 0.75  # of smoothing, and the neighbours' share in each
_LEAST_FALL = 3e-3  # of the members' highest hats on average, in a pass that is worth another
_MOST_TOP_HATS = 64  # a level above so few would take more room for steps than it repays
_MOST_OVERLAP = 12  # hats over a node; more mean a small diameter, where larger hats do not help


class Hats(NamedTuple):
    """As the kernels' struct of this name has them, in the kernels' numbers of the nodes."""

    parents: NDArray[np.int32]
    heights: NDArray[np.float32]
    starts: Indices
    tied: NDArray[np.int32]
    ties: NDArray[np.float32]

    @classmethod
    def on(cls, network: Network) -> "Hats":
        tails, heads = (network.numbers[ends] for ends in network.edges[:2])
        shapes, size = sparse.eye_array(network.size, format="csr"), network.size
        differences, count = shapes[tails] - shapes[heads], 0
        parents, heights, ties = [], [], list[SparseMatrix]()
        most_top = size_switch(_MOST_TOP_HATS, 2)
        while not ties or (size > most_top and shapes.nnz <= _MOST_OVERLAP * network.size):
            own, values = _smoothed(size, tails, heads)
            parents.append(count + own)
            heights.append(values)
            shapes = shapes @ _as_matrix(own, values)
            ties.append(_ties(differences, shapes, _RUN ** len(parents)))
            size, tails, heads = shapes.shape[1], tails // _RUN, heads // _RUN
            count += size
        nothing = np.zeros((size, kernels.hat_parents))  # for the top level
        tied = len(ties) * sparse.vstack(ties, format="csr")  # the levels share the room for steps
        return cls(
            np.concatenate([*parents, nothing + count - 1]).astype(np.int32),
            np.concatenate([*heights, nothing]).astype(np.float32),
            tied.indptr.astype(np.intp),
            tied.indices.astype(np.int32),
            tied.data.astype(np.float32),
        )


def _ties(differences: SparseMatrix, shapes: SparseMatrix, span: float) -> SparseMatrix:
    """Per hat and node. An edge whose ends' heights differ by d adds its step to  (d . u)^2,  which
    is at most  |d|_1 sum |d_j| u_j^2.  A hat that is flat on a whole component gets some too."""
    slopes = abs(differences @ shapes)
    pulls = abs(differences).T.multiply(slopes.sum(1)).tocsr() @ slopes
    return sparse.csr_array((pulls + shapes / span**2).T)


def _smoothed(size: int, tails: Integers, heads: Integers) -> tuple[Integers, NDArray[np.float32]]:
    """Per member, its hats and their heights. A line takes some 45 passes, and a surface 4 to 8."""
    apart = tails != heads
    links = sparse.csr_array((np.ones(apart.sum()), (tails[apart], heads[apart])), (size, size))
    links = links + links.T
    walk = sparse.diags_array(_DAMPING / links.sum(1).clip(1)) @ links
    walk = walk + (1 - _DAMPING) * sparse.eye_array(size)
    hats: Integers = np.arange(size)[:, None] // _RUN
    heights = np.ones((size, 1), np.float32)
    for _ in polled(range(_MOST_PASSES)):
        before = heights[:, 0].mean()
        hats, heights = _highest(sparse.csr_array(walk @ _as_matrix(hats, heights)))
        if heights[:, 0].mean() > before - _LEAST_FALL:
            break
    return hats, heights


def _highest(matrix: SparseMatrix) -> tuple[Integers, NDArray[np.float32]]:
    """All are lowered by the highest that is left out, so that no hat ends in a cliff."""
    width, rows = kernels.hat_parents, row_of_entries(matrix)
    order = np.lexsort((-matrix.data, rows))
    places = matrix.indptr[:-1, None] + np.arange(width + 1)
    is_entry = places < matrix.indptr[1:, None]
    entries = order[np.where(is_entry, places, places[:, :1])]
    values = matrix.data[entries] * is_entry
    heights = values[:, :width] - 0.99 * values[:, width:]
    return matrix.indices[entries[:, :width]], (heights / heights.sum(1)[:, None]).astype("f4")


def _as_matrix(hats: Integers, heights: NDArray[np.float32]) -> SparseMatrix:
    starts, shape = np.arange(0, hats.size + 1, hats.shape[1]), (len(hats), -(-len(hats) // _RUN))
    return sparse.csr_array((heights.ravel().astype(float), hats.ravel(), starts), shape)
