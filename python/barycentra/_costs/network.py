"""A checked graph, and what solvers work out about it. Each part is made when it is first used."""

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from .._math.arrays import Floats, Indices, Integers
from .._runtime.clock import polled
from .._runtime.native import kernels
from .matrices import SparseMatrix
from .patterns import row_of_entries

_LANDMARKS, _AXES = 16, 6


class Network:
    """It has an arc from each tail to its head. No arc is a loop, and none repeats."""

    def __init__(self, size: int, tails: Integers, heads: Integers, lengths: Floats) -> None:
        self.size, self.tails, self.heads, self.lengths = size, tails, heads, lengths

    @classmethod
    def of(cls, edges: SparseMatrix) -> "Network":
        return cls(edges.shape[0], row_of_entries(edges), edges.indices, edges.data)

    @cached_property
    def edges(self) -> tuple[Integers, Integers, Floats, Floats]:
        """Each pair of neighbours once, with the lengths there and back; inf where no arc goes."""
        lower, upper = np.minimum(self.tails, self.heads), np.maximum(self.tails, self.heads)
        keys, edge_of = np.unique(lower * np.int64(self.size) + upper, return_inverse=True)
        lengths = np.full((2, len(keys)), np.inf)
        lengths[(self.tails > self.heads).astype(np.intp), edge_of] = self.lengths
        return keys // self.size, keys % self.size, lengths[0], lengths[1]

    @cached_property
    def is_symmetric(self) -> bool:
        return np.array_equal(*self.edges[2:])

    @cached_property
    def usual_length(self) -> float:
        positive = self.lengths[self.lengths > 0]
        return float(np.median(positive)) if len(positive) else 1.0

    @cached_property
    def levels(self) -> "kernels.EdgeLevels":
        return kernels.EdgeLevels(self.size, *self.edges)

    @cached_property
    def numbers(self) -> NDArray[np.int32]:
        """Of the nodes, on the finest of the levels."""
        return self.levels.numbers()

    @cached_property
    def components(self) -> NDArray[np.int32]:
        """Per node. No arc joins two of them, in either direction."""
        return self.levels.components()[self.numbers]

    @cached_property
    def strong_components(self) -> Integers:
        """Per node. Within one, each node has a path to each other."""
        if self.is_symmetric:
            return self.components
        from scipy.sparse.csgraph import connected_components

        arcs = sparse.csr_array((self.lengths + 1, (self.tails, self.heads)), (self.size,) * 2)
        return connected_components(arcs, connection="strong")[1]

    @cached_property
    def _searched(self) -> dict[bool, "kernels.Graph"]:
        return {}

    def lowered(self, values: Floats, *, backward: bool = False) -> Floats:
        """Per node, the least of value + distance from any node; `backward`, to any node."""
        if backward not in self._searched:
            ends = (self.heads, self.tails) if backward else (self.tails, self.heads)
            self._searched[backward] = kernels.Graph(self.size, *ends, self.lengths)
        return self._searched[backward].lowered(values)

    @cached_property
    def embedding(self) -> Floats:
        """A vector per node, of which near ones stand for near nodes: the principal components of
        its distances to landmarks, each as far from the earlier ones as can be."""
        first, second, there, back = self.edges
        lengths, parts = np.tile(np.minimum(there, back), 2), self.components
        graph = kernels.Graph(self.size, np.r_[first, second], np.r_[second, first], lengths)
        nearest, distances = np.zeros(self.size), np.empty((_LANDMARKS + 1, self.size))
        for k in polled(range(len(distances))):
            farthest = np.zeros(parts.max() + 1)
            np.maximum.at(farthest, parts, nearest)
            candidates = np.flatnonzero(nearest == farthest[parts])
            starts = np.full(self.size, np.inf)
            starts[candidates[np.unique(parts[candidates], return_index=True)[1]]] = 0
            distances[k] = graph.lowered(starts)
            nearest = np.minimum(nearest, distances[k]) if k > 1 else distances[k]
        centred = distances[1:] - np.median(distances[1:], 1)[:, None]
        centred /= np.abs(centred).max() or 1
        axes = np.linalg.eigh(np.einsum("in,jn", centred, centred))[1][:, : -_AXES - 1 : -1]
        vectors = np.einsum("in,ik->nk", centred, axes, order="C")
        vectors[:, 0] += 3 * math.sqrt(_LANDMARKS) * parts
        return np.asarray(vectors)

    @cached_property
    def ranks(self) -> NDArray[np.int32]:
        """Of the nodes, in an order in which neighbours are near."""
        formula = kernels.Formula("euclidean", 2, math.inf, ())
        return np.argsort(kernels.spatial_order(formula, self.embedding, 1)).astype(np.int32)


class OnEdges(NamedTuple):
    """Two sides' points as nodes of a network, whose shortest paths are their costs."""

    network: Network
    rows: Indices
    columns: Indices


def on_lattice(x: Floats, y: Floats) -> OnEdges | None:
    """For the cityblock distance: the grid through all the coordinates, if the points fill enough
    of it."""
    most, axes, cells = 4 * (len(x) + len(y)), [], []
    for coordinates in (x if x is y or np.array_equal(x, y) else np.r_[x, y]).T:
        axes.append(np.unique(coordinates))
        if math.prod(map(len, axes)) > most:
            return None
        cells.append(np.searchsorted(axes[-1], coordinates))
    shape = tuple(map(len, axes))
    nodes, parts = np.arange(math.prod(shape), dtype=np.int32).reshape(shape), []
    for k, axis in enumerate(axes):
        lines = np.moveaxis(nodes, k, -1)
        steps = np.broadcast_to(np.diff(axis), lines[..., 1:].shape)
        parts.append((lines[..., :-1].ravel(), lines[..., 1:].ravel(), steps.ravel()))
    tails, heads, lengths = map(np.concatenate, zip(*parts, strict=True))
    network = Network(nodes.size, np.r_[tails, heads], np.r_[heads, tails], np.tile(lengths, 2))
    network.edges = tails, heads, lengths, lengths
    places = np.ravel_multi_index(cells, shape)
    return OnEdges(network, places[: len(x)], places[-len(y) :])
