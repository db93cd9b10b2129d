"""Shortest paths on a graph, to a power. A point is a node's number."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from .._data.measures import Distribution, Measure
from .._math.arrays import Floats, Indices, Integers
from .._runtime.clock import polled
from .._runtime.errors import InputError
from .._runtime.machine import default_threads, memory_limit, require_memory
from .._runtime.native import kernels, size_switch
from .cutoff import BYTES_PER_PAIR, Pricing
from .interface import Ends, GroundCost
from .matrices import SparseMatrix
from .network import Network, OnEdges
from .node_inputs import NodeInputs

_KEPT_BYTES = 2**30  # of costs that one solve has computed and may need again
_PAIRS_PER_CHUNK = 2**22  # within a cutoff
_SAMPLED = 64  # nodes, to foresee how many pairs that allows
_QUICK_VISITS = 2**22  # of nodes, by the searches that fit in the allowance past a time limit


def nodes_of(points: Floats) -> Indices:
    return points[..., 0].astype(np.intp)


class Kept(NamedTuple):
    """The costs between some nodes. Per node its row and its column, or -1."""

    rows: Indices
    columns: Indices
    costs: Floats


class GraphDistance(GroundCost):
    """One serves a single solve, and keeps the costs that it has computed until then."""

    is_length = True

    def __init__(self, public: Any) -> None:
        self.public, self.power, self.threads = public, public.power, default_threads()
        self.network: Network = public._network
        self.inputs = NodeInputs(self.network.size, public.labels, public.mask, public.spacing)
        self.kept_pairs = int(min(size_switch(_KEPT_BYTES, 2000), memory_limit() / 4)) // 8
        self._kept: Kept | None = None
        self._routes: tuple[Indices, Floats] | None = None  # sorted pairs, and their costs

    @cached_property
    def is_distance(self) -> bool:  # type: ignore[override]
        return self.network.is_symmetric and not self.network.components.any()

    def accepted(self, item: object, name: str) -> Distribution:
        return self.inputs.accepted(item, name)

    def placed(self, item: Distribution, name: str) -> Measure:
        return self.inputs.placed(item, name)

    def check(self, points: Floats, name: str) -> None:
        self.inputs.check(points, name)

    def joins(self, x: Floats, y: Floats) -> bool:
        return not np.ptp(self.network.strong_components[nodes_of(np.r_[x, y])])

    def is_quick(self, x: Floats, y: Floats) -> bool:
        searches = min(len(np.unique(side)) for side in (x, y))
        return searches * self.network.size <= _QUICK_VISITS

    def on_edges(self, x: Floats, y: Floats) -> OnEdges | None:
        return OnEdges(self.network, nodes_of(x), nodes_of(y)) if self.power == 1 else None

    @cached_property
    def _paths(self) -> tuple["kernels.Paths", "kernels.Paths"]:
        """From the rows' nodes, and back from the columns'."""
        network, ranks = self.network, self.network.ranks
        ends = ranks[network.tails], ranks[network.heads]
        ways = [ends] if network.is_symmetric else [ends, ends[::-1]]
        room = int(min(size_switch(_KEPT_BYTES, 20_000) * 0.6, memory_limit() / 8)) // len(ways)
        graphs = (kernels.Graph(network.size, *way, network.lengths) for way in ways)
        paths = [kernels.Paths(graph, self.power, room) for graph in graphs]
        return paths[0], paths[-1]

    def _ranks(self, points: Floats) -> NDArray[np.int32]:
        return self.network.ranks[nodes_of(points)]

    def kept(self, x: Floats, y: Floats) -> Kept | None:
        """Stores the costs between these nodes, if one side has few and they fit. That takes a
        search from each of the few, and none from the many."""
        kept, rows, columns = self._kept, np.unique(nodes_of(x)), np.unique(nodes_of(y))
        if kept and min(kept.rows[rows].min(), kept.columns[columns].min()) >= 0:
            return kept
        fits = len(rows) * len(columns) <= self.kept_pairs
        if not fits or 4 * min(len(rows), len(columns)) > self.network.size:
            return None
        self._kept = kept = None  # makes room
        places = np.full((2, self.network.size), -1)
        places[0, rows], places[1, columns] = np.arange(len(rows)), np.arange(len(columns))
        costs = self.matrix(self.inputs.points[rows], self.inputs.points[columns])
        self._kept = kept = Kept(places[0], places[1], costs)
        return kept

    def remember(self, plans: Iterable[Ends], costs: Floats | None = None) -> None:
        x, y = map(np.concatenate, zip(*plans, strict=True))
        order = np.argsort(keys := self._keys(x, y))
        known = self.paired(x, y) if costs is None else costs
        self._routes = (keys[order], known[order]) if len(keys) else None

    def _keys(self, x: Floats, y: Floats) -> Indices:
        return nodes_of(x) * self.network.size + nodes_of(y)

    def _looked_up(self, rows: Indices, columns: Indices) -> Floats | None:
        if (kept := self._kept) is not None:
            i, j = kept.rows[rows], kept.columns[columns]
            if min(i.min(initial=0), j.min(initial=0)) >= 0:
                return np.asarray(kept.costs[i, j])
        return None

    def block(self, x: Floats, y: Floats) -> Floats:
        return self.matrix(x, y)

    def blocks(self, x: Floats, y: Floats) -> Iterator[tuple[slice, Floats]]:
        if 0 < len(y) < len(x):  # else each block would search from all the columns
            self.kept(x, y)
        return super().blocks(x, y)

    def _matrix(self, x: Floats, y: Floats, threads: int) -> Floats:
        if (costs := self._looked_up(nodes_of(x)[:, None], nodes_of(y))) is None:
            costs, backward = np.empty((len(x), len(y))), len(y) < len(x)
            starts, ends = map(self._ranks, (y, x) if backward else (x, y))
            self._paths[backward].fill_block(starts, ends, costs, backward, self.threads)
        return costs

    def paired(self, x: Floats, y: Floats) -> Floats:
        if x.ndim == 3:
            return self.block(x[:, 0], y)
        if (routes := self._routes) is None:
            return self._searched(x, y)
        (keys, known), wanted = routes, self._keys(x, y)
        at = keys[:-1].searchsorted(wanted)
        costs, is_new = known[at], keys[at] != wanted
        if is_new.any():
            costs[is_new] = self._searched(x[is_new], y[is_new])
        return np.asarray(costs)

    def _searched(self, x: Floats, y: Floats) -> Floats:
        if (costs := self._looked_up(nodes_of(x), nodes_of(y))) is not None:
            return costs
        ends = self._ranks(x), self._ranks(y)
        starts, stops = (np.count_nonzero(np.bincount(side // kernels.tile_side)) for side in ends)
        backward = bool(2 * stops < starts)
        return self._paths[backward].paired(ends[backward], ends[not backward], self.threads)

    def shortlists(
        self,
        sides: Sequence[tuple[Floats, Floats]],
        potentials: Sequence[Floats],
        width: int,
        forgiven: float = 0.0,
        *,
        by_column: bool = False,
    ) -> list[tuple[Floats, NDArray[np.int32], Floats]]:
        """For each pair of sides and each row, or column: the least of cost - potential over the
        other side, the partners where that is lowest, and their costs."""
        rows, columns = ([self._ranks(side) for side in own] for own in zip(*sides, strict=True))
        askers, partners = (columns, rows) if by_column else (rows, columns)
        paths, self._kept = self._paths[by_column], None  # its tiles need the room
        return paths.search(askers, partners, potentials, width, forgiven, self.threads)

    def neighbours(self, x: Floats, y: Floats, cutoff: float, price: Pricing) -> SparseMatrix:
        backward, reach = len(y) < len(x), cutoff * (1 + 1e-12)
        starts, ends = map(self._ranks, (y, x) if backward else (x, y))
        paths, order = self._paths[backward], np.argsort(starts)
        sample = starts[order[:: len(starts) // _SAMPLED + 1]]
        counts = np.bincount(ends, minlength=self.network.size)
        reached = paths.within(sample, reach)[1]
        pairs = counts[reached].sum() * len(starts) / len(sample)
        what = f"a cutoff that allows about {pairs:.2g} pairs"
        require_memory(BYTES_PER_PAIR * pairs, what, "use a smaller one")
        step, parts = size_switch(_PAIRS_PER_CHUNK, 50) * len(sample) // len(reached) + 1, []
        for first in polled(range(0, len(starts), step)):
            own = starts[order[first : first + step]]
            rows, nodes, costs = paths.within(own, reach)
            parts.append(sparse.csr_array((costs, (rows, nodes)), (len(own), len(counts)))[:, ends])
        within = sparse.csr_array(sparse.vstack(parts, "csr"))[np.argsort(order)]
        matrix = sparse.csr_array(within.T if backward else within)
        matrix.sort_indices()
        return matrix

    def gradient(self, x: Floats, y: Floats, end: int) -> Floats:
        """Nodes do not move."""
        return np.zeros(np.broadcast(x, y).shape)

    def embedded(self, points: Floats) -> Floats:
        return self.network.embedding[nodes_of(points)]

    def means(self, points: Floats, masses: Floats, starts: Indices) -> Floats:
        """Each run's member that is nearest to its mean."""
        runs = np.repeat(np.arange(len(starts)), np.diff(starts, append=len(points)))
        offsets = self.embedded(points) - super().means(points, masses, starts)[runs]
        return points[np.lexsort((np.einsum("ij,ij->i", offsets, offsets), runs))[starts]]

    def mean_steps(self, starts: Floats, moves: Floats) -> Floats:
        raise InputError(
            "map and displacements need coordinates, and a graph has only nodes; use plan or "
            "interpolate"
        )

    def displacement(self, starts: Floats, ends: Floats) -> Floats:
        return self.mean_steps(starts, ends)

    def along(self, starts: Floats, ends: Floats, t: float, like: Floats) -> Floats:
        if t in (0, 1):
            return ends if t else starts
        found: Integers = self._paths[0].waypoints(self._ranks(starts), self._ranks(ends), t)
        return self.inputs.points[np.argsort(self.network.ranks)[found]]
