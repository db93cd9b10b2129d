"""The costs between two sides, stored or not, and what solvers ask of them."""

import functools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Literal, TypeAlias, TypeVar, cast

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from .._math.arrays import LARGEST, Floats, Indices, Integers
from .._runtime.errors import InputError
from .._runtime.machine import fits_in_memory, require_memory
from .._runtime.native import kernels, size_switch
from .._runtime.sizes import Size
from .cutoff import BYTES_PER_PAIR
from .graph import GraphDistance
from .interface import GroundCost
from .matrices import Matrix, SparseMatrix, held
from .network import OnEdges
from .patterns import allowed_pairs, bordered, submatrix

_MOST_POINTS = 2**26  # the kernels number arcs in 32 bits
_MOST_OFF_EDGES = 10_000  # pairs
_MOST_SEARCHED = 2**14  # empty nodes of a graph
_STORED_PER_COORDINATE = 32  # screened costs; beyond that, a search is about as quick
_THIN = 16  # atoms of a side, for which a matrix is smaller than a search's trees
# A transport moves the mass that is worth a price, all of it, or a set amount; or has entropy.
Task: TypeAlias = Literal["priced", "whole", "amount", "entropic"]
# In the plane, the multiples of `most_dense_pairs` at which a matrix and a search take as long.
_STORED_BY_TASK = {"priced": 1, "whole": 4, "amount": 64, "entropic": 4}
_STORED_IF_SCANNED = 16  # the same for a cost with no search; it only limits the memory
_SAMPLED = 2003  # a prime, so that a stride through a matrix meets every column


@dataclass(frozen=True)
class PointPairs:
    """Rows are the points x and columns the points y; `cutoff` forbids pairs farther apart."""

    cost: GroundCost
    x: Floats
    y: Floats
    threads: int = 1
    cutoff: float | None = None
    least: float = -LARGEST  # no pair costs less

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.x), len(self.y)

    @property
    def native(self) -> "kernels.Formula | None":
        return self.cost.native(self.cutoff)

    @property
    def searched_graph(self) -> GraphDistance | None:
        """The cost, if it is a graph's and these pairs are too many for it to keep."""
        cost = self.cost
        return cost if isinstance(cost, GraphDistance) and not cost.kept(self.x, self.y) else None

    def on_edges(self) -> OnEdges | None:
        """If the transport is a flow on a network, and not tiny."""
        is_worth = self.cutoff is None and math.prod(self.shape) > size_switch(_MOST_OFF_EDGES)
        return self.cost.on_edges(self.x, self.y) if is_worth else None

    def is_large(self, task: Task = "priced") -> bool:
        """Whether the costs are better searched. That pays later in more dimensions."""
        has_ties = task == "whole" and self.cost.power <= 1
        hardness = min(max(self.x.shape[1], 3 if has_ties else 2), 16) / 2
        factor = min(_STORED_BY_TASK[task] * hardness ** (2 if task == "whole" else 1), 64)
        most = factor if self.native else _STORED_IF_SCANNED
        return math.prod(self.shape) > most * size_switch(kernels.most_dense_pairs)

    def keeping_blocks(self) -> "PointPairs":
        """Scans of a large matrix may keep as much of it as a small one takes."""
        most = _STORED_IF_SCANNED * size_switch(kernels.most_dense_pairs)
        return replace(self, cost=self.cost.keeping(self.x, self.y, most))

    def is_screened(self) -> bool:
        """Whether a simplex that moves all the mass should make a matrix of its own. In many
        dimensions that holds lower bounds on the costs, which are quicker to find."""
        (m, n), d = self.shape, self.x.shape[1]
        if not self.cost.has_inner_product or self.cutoff is not None or m + n >= _MOST_POINTS:
            return False
        is_small = m * n <= size_switch(_STORED_PER_COORDINATE, 2) * (m + n) * d
        is_long = d >= size_switch(kernels.screened_dimensions, 2)
        return (is_small and is_long and fits_in_memory(32.0 * m * n)) or self.is_thin()

    def is_thin(self) -> bool:
        """Whether one side has so few atoms that a simplex is quicker on a matrix, which fits."""
        fewer, more = sorted(self.shape)
        return fewer <= size_switch(_THIN) and fits_in_memory(32.0 * fewer * more)

    def size(self, *atoms: int) -> Size:
        """Of a search among so many atoms."""
        return Size(atoms, 0, self.x.shape[1], power=self.cost.power, scans=not self.cost.is_length)

    def blocks(self) -> Iterator[tuple[slice, Floats]]:
        return self.cost.blocks(self.x, self.y)

    def at(self, rows: Integers, columns: Integers) -> Floats:
        """Whatever the cutoff."""
        return self.cost.paired(self.x.take(rows, 0), self.y.take(columns, 0))

    def transposed(self) -> "PointPairs":
        assert self.cost.is_distance
        return replace(self, x=self.y, y=self.x)

    def stored(self) -> Matrix:
        if self.cutoff is None:
            return self.cost.matrix(self.x, self.y, self.threads)
        return self.cost.neighbours(self.x, self.y, self.cutoff, self.at)

    def check_span(self) -> None:
        """Refuses points so far apart that a native search would overflow."""
        x, y = self.x, self.y
        self.cost.check_span(np.maximum(x.max(0) - y.min(0), y.max(0) - x.min(0)))

    def searchable(self) -> "PairCosts":
        """Ready for a search. Without a native one, a scan finds the least cost, and the allowed
        pairs are stored if there are others."""
        if sum(self.shape) >= _MOST_POINTS:
            raise InputError(
                f"the two sides have {sum(self.shape):,} points or cells, and the limit is "
                f"{_MOST_POINTS - 1:,}; drop empty ones, or use GridTransport for images"
            )
        if self.native:
            self.check_span()
            return self
        if self.cutoff is not None:
            return self.stored()
        if self.cost.joins(self.x, self.y):
            return self
        lows, allowed = zip(
            *((b.min(), np.count_nonzero(b < np.inf)) for _, b in self.blocks()), strict=True
        )
        if sum(allowed) == math.prod(self.shape):
            return replace(self, least=float(min(lows)))
        require_memory(
            BYTES_PER_PAIR * sum(allowed), f"a cost that allows {sum(allowed):.2g} pairs"
        )
        return sparse.csr_array(sparse.vstack([allowed_pairs(b) for _, b in self.blocks()], "csr"))

    def nearest(
        self,
        v: Floats,
        *,
        rows: Integers | None = None,
        takers: Integers | None = None,
        forgiven: float = 0.0,
    ) -> tuple[Floats, Integers]:
        """Per row, the least of cost - v and the column that has it; inf if there is none.

        Args:
            v: -inf leaves a column out.
            rows: those to search for; all by default.
            takers: per column, a row that is likely to pick it, or -1. It only saves time.
            forgiven: by how much the result may be too low, so that ties need not be searched.
        """
        askers = self.x if rows is None else self.x[rows]
        if graph := self.searched_graph:
            least, partners, _ = graph.shortlists([(askers, self.y)], [v], 1)[0]
            return least, partners[:, 0]
        if (formula := self.native) is None:
            found = [
                kernels.cheapest_columns(held(b), v, 1) for _, b in self.cost.blocks(askers, self.y)
            ]
            return np.concatenate([part[0] for part in found]), np.concatenate(
                [part[1][:, 0] for part in found]
            )
        taken_by = np.full(len(v), -1) if takers is None else takers
        return kernels.nearest_partners(
            formula, askers, self.y, v, self.x, taken_by, forgiven, self.threads
        )


PairCosts: TypeAlias = Matrix | PointPairs
Priced = TypeVar("Priced", bound=PairCosts)


def spatial_order(cost: GroundCost, points: Floats, threads: int = 1) -> Indices:
    """That of a k-d tree, in which neighbours have nearby numbers."""
    if (formula := cost.native()) is None:
        formula, points = kernels.Formula("euclidean", 2, math.inf, ()), cost.embedded(points)
    return kernels.spatial_order(formula, points, threads).astype(np.intp)


def stored(pairs: PairCosts) -> Matrix:
    return pairs.stored() if isinstance(pairs, PointPairs) else pairs


def restricted(pairs: Priced, rows: Indices, columns: Indices) -> Priced:
    if isinstance(pairs, PointPairs):
        return cast(Priced, replace(pairs, x=pairs.x[rows], y=pairs.y[columns]))
    return cast(Priced, submatrix(pairs, rows, columns))


class _WithSpareAtoms(GroundCost):
    """For points whose last coordinate is 1 at the spare atom, and 0 elsewhere."""

    def __init__(self, cost: GroundCost, between_spares: float) -> None:
        self.cost, self.between_spares = cost, between_spares

    def block(self, x: Floats, y: Floats) -> Floats:
        costs = np.array(self.cost.block(x[:, :-1], y[:, :-1]))
        rows, columns = (x[:, -1] > 0, y[:, -1] > 0)
        costs[rows] = costs[:, columns] = 0
        costs[np.ix_(rows, columns)] = self.between_spares
        return costs


def with_spare_atoms(pairs: PairCosts) -> PairCosts:
    """One more on each side, which is free to all, but never pays to pair with the other."""
    if not isinstance(pairs, PointPairs):
        return bordered(pairs)
    x, y = (np.block([[p, np.zeros((len(p), 1))], [p[0], 1]]) for p in (pairs.x, pairs.y))
    cost = _WithSpareAtoms(pairs.cost, ordinary_cost([pairs]) - 2 * least_cost(pairs))
    return replace(pairs, cost=cost, x=x, y=y)


def entries_at(pairs: PairCosts, rows: Integers, columns: Integers) -> Floats:
    """With inf where a sparse matrix stores nothing."""
    if isinstance(pairs, PointPairs):
        return pairs.at(rows, columns)
    if isinstance(pairs, np.ndarray) or len(rows) == 0:
        return np.asarray(pairs[rows, columns] if len(rows) else [], np.float64)
    places = sparse.csr_array(
        (np.arange(1, pairs.nnz + 1), pairs.indices, pairs.indptr), pairs.shape
    )
    return np.asarray(np.append(np.inf, pairs.data)[np.asarray(places[rows, columns])])


def row_transform(pairs: PairCosts, v: Floats) -> Floats:
    """Per row, the least of cost - v."""
    if isinstance(pairs, PointPairs):
        return pairs.nearest(v)[0]
    return kernels.cheapest_columns(held(pairs), v, 1)[0]


def column_transform(pairs: PairCosts, u: Floats) -> Floats:
    if not isinstance(pairs, PointPairs):
        return kernels.cheapest_rows(held(pairs), u)[0]
    if pairs.native:
        return pairs.transposed().nearest(u)[0]
    if graph := pairs.searched_graph:
        return graph.shortlists([(pairs.x, pairs.y)], [u], 1, by_column=True)[0][0]
    return functools.reduce(
        np.minimum, (column_transform(b, u[rows]) for rows, b in pairs.blocks())
    )


def empty_transform(pairs: PairCosts, other: Floats, *, of_rows: bool) -> Floats:
    """Potentials for a side without mass: the highest that the other side's allow, if any does.
    For very many nodes of a graph, which would each take a search, they are only low enough."""
    count = pairs.shape[0 if of_rows else 1]
    is_graph = isinstance(pairs, PointPairs) and isinstance(pairs.cost, GraphDistance)
    if is_graph and count > size_switch(_MOST_SEARCHED, 20):
        return np.full(count, -other.max())
    highest = (row_transform if of_rows else column_transform)(pairs, other)
    return np.where(highest < np.inf, highest, 0.0)


def least_cost(pairs: PairCosts) -> float:
    """No allowed pair costs less, and it is not positive."""
    if isinstance(pairs, PointPairs):
        return 0.0 if pairs.cost.is_length else min(pairs.least, 0.0)
    return float(_known_costs(pairs).min(initial=0.0))


def forbids_nothing(pairs: PairCosts) -> bool:
    if isinstance(pairs, PointPairs):
        return pairs.cutoff is None
    values = _known_costs(pairs)
    return values.size == math.prod(pairs.shape) and bool(values.max(initial=0) < np.inf)


def has_pairs(pairs: PairCosts) -> tuple[NDArray[np.bool_], NDArray[np.bool_]]:
    """Which rows and which columns have an allowed pair; between points, which may have one."""
    if isinstance(pairs, PointPairs) or forbids_nothing(pairs):
        return np.full(pairs.shape[0], pairs.shape[1] > 0), np.full(
            pairs.shape[1], pairs.shape[0] > 0
        )
    if isinstance(pairs, np.ndarray):
        return pairs.min(1) < np.inf, pairs.min(0) < np.inf
    allowed = allowed_pairs(pairs)
    return np.diff(allowed.indptr) > 0, np.bincount(allowed.indices, minlength=pairs.shape[1]) > 0


def _known_costs(pairs: PairCosts) -> Floats:
    """Those that are stored, or those of pairs drawn at random, the same each time."""
    if isinstance(pairs, PointPairs):
        rows, columns = np.random.default_rng(0).integers(pairs.shape, size=(_SAMPLED, 2)).T
        is_graph = isinstance(pairs.cost, GraphDistance)  # where each row takes a search
        return pairs.at(np.resize(rows[:16], _SAMPLED) if is_graph else rows, columns)
    return pairs.ravel() if isinstance(pairs, np.ndarray) else pairs.data


def ordinary_cost(matrices: Sequence[PairCosts]) -> float:
    """The size of the cheaper costs, whatever stands in for "far" or "forbidden" in the rest."""
    stored = [_known_costs(matrix) for matrix in matrices[:: len(matrices) // 8 + 1]]
    sample = np.abs(np.concatenate([values[:: len(values) // _SAMPLED + 1] for values in stored]))
    sample = np.sort(sample[(sample > 0) & (sample < np.inf)])
    return float(sample[len(sample) // 20]) if len(sample) else 1.0


def cost_range(matrices: Sequence[PairCosts]) -> tuple[float, float]:
    """The least allowed cost, and a high but ordinary one: an entry of 1e20 is passed over."""
    stored = [_known_costs(matrix) for matrix in matrices]
    sample = np.concatenate([values[:: len(values) // _SAMPLED + 1] for values in stored])
    least = min(float(values.min()) for values in stored)
    excess = sample[(sample < np.inf) & (sample > least)] - least
    if len(excess) == 0:
        return least, least
    return least, least + float(excess[excess <= 1e8 * np.quantile(excess, 0.05)].max())


def pairs_of(
    cost: GroundCost,
    matrices: Sequence[Matrix],
    t: int,
    x: Floats | None,
    y: Floats | None,
    threads: int = 1,
) -> PairCosts:
    """Of a problem's input t."""
    if matrices:
        return matrices[t]
    assert x is not None and y is not None
    return PointPairs(cost, x, y, threads)


def within_cutoff(
    cost: GroundCost, pairs: PairCosts, x: Floats | None, y: Floats | None, cutoff: float
) -> SparseMatrix:
    if x is None or y is None or x.shape[1] != y.shape[1]:
        raise InputError(
            "cutoff is a distance between points, so both sides need points in one space; with "
            "only a cost matrix, put inf where a pair is forbidden"
        )
    return cost.neighbours(x, y, cutoff, partial(entries_at, pairs))
