"""Each node's cheapest partners at given potentials, for all inputs, without a matrix per input."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias, TypeVar, cast

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from ...._costs.graph import GraphDistance, nodes_of
from ...._costs.matrices import held
from ...._costs.pairs import (
    PointPairs,
    cost_range,
    entries_at,
    least_cost,
)
from ...._costs.patterns import allowed_pairs
from ...._math.arrays import Floats, Indices, Integers, scattered
from ...._problems.average import AverageProblem
from ...._runtime.native import kernels, size_switch
from ...._runtime.threads import in_threads

# Points, where the kernels search; elsewhere, numbers among the user's points.
Places: TypeAlias = NDArray[Any]
# Per asker a likely partner, and per partner a likely asker, or -1. They only save time.
Hints: TypeAlias = Sequence[tuple[Integers, Integers]]
# Some of the rows, a matrix, and where those rows and each input's columns are in it.
_Block: TypeAlias = tuple[slice, Floats, Indices, list[Indices]]
_Answer = TypeVar("_Answer")
_THREADED_NODES = 4000  # of all inputs; fewer are done before a thread has started
_LANDMARKS = 24
_FEATURES = 6


class Shortlists(NamedTuple):
    """A row per node, the best partner first; -1 stands for none."""

    least: Floats  # of cost - potential, over all partners
    partners: NDArray[np.int32]
    costs: Floats


class Survey(NamedTuple):
    floor: float  # at most 0, and no pair costs less
    ceiling: float  # the largest cost of a matrix or a function; 0 for a cost that is searched

    @property
    def forbids(self) -> bool:
        return self.ceiling == np.inf


class _Query(NamedTuple):
    x: Places
    ys: Sequence[Places]
    potentials: Sequence[Floats]
    width: int
    hints: Hints
    by_atom: bool


class Search(ABC):
    """`x` are places of the support, `ys` those of each input's atoms."""

    def __init__(self, problem: AverageProblem, threads: int) -> None:
        self.problem, self.threads = problem, threads
        self.forgiven = 0.0  # by how much `least` may be too low, so that ties are not searched
        self.too_costly = np.inf  # pairs from this cost on are never listed
        self.scales: Floats | None = None  # per input, a positive factor on its costs

    @staticmethod
    def of(problem: AverageProblem, threads: int) -> "Search":
        if problem.cost.native():
            return _TreeSearch(problem, threads)
        if problem.cutoff is not None:
            return _SparseScan(replace(problem, matrices=problem.allowed_costs()), threads)
        if isinstance(problem.cost, GraphDistance):
            return _PathSearch(problem, threads)
        if any(map(sparse.issparse, problem.matrices)):
            return _SparseScan(problem, threads)
        return _Scan(problem, threads)

    def each(self, work: Callable[[int], _Answer], nodes: int) -> list[_Answer]:
        """For every input, side by side if they have enough nodes in all."""
        threads = self.threads if nodes > size_switch(_THREADED_NODES) else 1
        return in_threads(work, range(len(self.problem.measures)), threads)

    def locations(self, t: int | None) -> Floats:
        """Points for input t's atoms or for the support, of which near ones have like costs."""
        problem = self.problem
        if not problem.matrices:
            return problem.points if t is None else problem.clouds[t]
        matrix = np.asarray(problem.matrices[t or 0])
        return _features(matrix if t is None else matrix.T)

    @cached_property
    def survey(self) -> Survey:
        return self._survey()

    @abstractmethod
    def _survey(self) -> Survey: ...

    @cached_property
    def highest_cost(self) -> float:
        """In size, of those that are ordinary and allowed."""
        problem, count = self.problem, len(self.problem.measures)
        pairs = [problem.pairs(t) for t in range(0, count, count // 8 + 1)]
        least, highest = cost_range([p for p in pairs if getattr(p, "nnz", 1)] or [np.ones((1, 1))])
        highest = max(abs(highest), -self.survey.floor) if least < np.inf else 0.0
        if problem.cutoff is not None:
            highest = min(highest, problem.cutoff**problem.cost.power)
        return highest or 1.0

    @abstractmethod
    def places(self, t: int | None, numbers: Indices) -> Places:
        """Of the user's points with these numbers."""

    @abstractmethod
    def merged(self, places: Places, locations: Floats, masses: Floats, starts: Indices) -> Places:
        """One for each of the runs that begin at these positions."""

    def paired(self, t: int, x: Places, y: Places) -> Floats:
        costs = self._paired(t, x, y)
        return costs if self.scales is None else self.scales[t] * costs

    def matrix(self, t: int, x: Places, y: Places) -> Floats:
        rows, columns = np.indices((len(x), len(y))).reshape(2, -1)
        return self.paired(t, x[rows], y[columns]).reshape(len(x), len(y))

    def surely_allowed(self, t: int, costs: Floats) -> NDArray[np.bool_]:
        """Of pairs with these costs, as `paired` gives them."""
        return costs < self.too_costly

    def shortlists(
        self,
        x: Places,
        ys: Sequence[Places],
        potentials: Sequence[Floats],
        width: int,
        hints: Hints,
        *,
        by_atom: bool,
    ) -> list[Shortlists]:
        """Per input, those of its atoms at the rows' potentials, or else the reverse."""
        if (scales := self.scales) is None:
            found = self._shortlists(_Query(x, ys, potentials, width, hints, by_atom))
            for own in found if self.too_costly < np.inf else ():
                own.partners[own.costs >= self.too_costly] = -1
            return found
        unscaled = [own / scale for own, scale in zip(potentials, scales, strict=True)]
        found = self._shortlists(_Query(x, ys, unscaled, width, hints, by_atom))
        return [
            Shortlists(scale * own.least, own.partners, scale * own.costs)
            for own, scale in zip(found, scales, strict=True)
        ]

    def _paired(self, t: int, x: Places, y: Places) -> Floats:
        return entries_at(self.problem.pairs(t), x, y)

    @abstractmethod
    def _shortlists(self, query: _Query) -> list[Shortlists]: ...

    @abstractmethod
    def steps_per_search(self, rows: int) -> float:
        """How many steps of the iteration take about as long."""


class _TreeSearch(Search):
    def _survey(self) -> Survey:
        for t in range(len(self.problem.measures)):
            cast(PointPairs, self.problem.pairs(t)).searchable()  # refuses what would overflow
        return Survey(0.0, 0.0 if self.problem.cutoff is None else np.inf)

    def places(self, t: int | None, numbers: Indices) -> Places:
        return self.locations(t)[numbers]

    def merged(self, places: Places, locations: Floats, masses: Floats, starts: Indices) -> Places:
        """A little off the means: on a lattice, coarse moves would lock onto whole steps."""
        jitter = np.random.default_rng(0).uniform(0.5, 1.5, len(masses))
        return self.problem.cost.means(places, jitter * masses, starts)

    def _paired(self, t: int, x: Places, y: Places) -> Floats:
        return self.problem.cost.paired(x, y)

    def surely_allowed(self, t: int, costs: Floats) -> NDArray[np.bool_]:
        cutoff, scale = self.problem.cutoff, 1 if self.scales is None else self.scales[t]
        reach = np.inf if cutoff is None else cutoff * (1 + 1e-13)
        return np.asarray(costs <= scale * reach**self.problem.cost.power)

    def _shortlists(self, query: _Query) -> list[Shortlists]:
        x, ys, potentials, width, hints, by_atom = query
        formula = self.problem.cost.native(self.problem.cutoff)
        is_wide = -len(ys) % self.threads <= len(ys) / 6  # a thread to an input leaves few idle
        assert formula is not None
        sides = [(y, x) if by_atom else (x, y) for y in ys]
        threads = 1 if is_wide else self.threads

        def search(t: int) -> Shortlists:
            forgiven = self.forgiven / (1 if self.scales is None else self.scales[t])
            found = kernels.search_shortlists(
                formula, *sides[t], potentials[t], *hints[t], width, forgiven, threads
            )
            return Shortlists(*found)

        return self.each(search, sum(len(askers) for askers, _ in sides) * is_wide)

    def steps_per_search(self, rows: int) -> float:
        dimension = self.problem.points.shape[1]
        return rows * dimension / 200 if dimension > kernels.tree_dimensions else 0


class _Scan(Search):
    """Inputs that share their matrix or their points share one pass. A function is asked only about
    the user's own points."""

    def __init__(self, problem: AverageProblem, threads: int) -> None:
        super().__init__(problem, threads)
        sharing = dict[int, list[int]]()
        for t, source in enumerate(problem.sources):
            sharing.setdefault(id(source), []).append(t)
        self._sharing = list(sharing.values())

    def _survey(self) -> Survey:
        least = most = 0.0
        for inputs in self._sharing:
            pairs = self.problem.pairs(inputs[0])
            for _, block in pairs.blocks() if isinstance(pairs, PointPairs) else [(None, pairs)]:
                is_whole = block.size == math.prod(block.shape)
                least = min(least, least_cost(block))
                most = max(most, float(block.max()) if is_whole else np.inf)
        return Survey(least, most)

    def places(self, t: int | None, numbers: Indices) -> Places:
        return numbers

    def merged(self, places: Places, locations: Floats, masses: Floats, starts: Indices) -> Places:
        """The member that is nearest to the mean."""
        runs = np.repeat(np.arange(len(starts)), np.diff(starts, append=len(places)))
        means = self.problem.cost.means(locations, masses, starts)
        return places[np.lexsort((np.square(locations - means[runs]).sum(1), runs))[starts]]

    def _shortlists(self, query: _Query) -> list[Shortlists]:
        x, ys, potentials, width, _, by_atom = query
        found = [Shortlists(*kernels.empty_shortlists(len(y if by_atom else x), width)) for y in ys]
        order = np.random.default_rng(0).permutation(len(x))
        for inputs in self._sharing:
            own = [potentials[t] for t in inputs], [found[t] for t in inputs]
            blocks = self._blocks(inputs[0], x[order], [ys[t] for t in inputs])
            for some, block, lines, columns in blocks:
                kernels.scan_shortlists(
                    block, lines, order[some], columns, *own, by_atom, self.threads
                )
        return found

    def _blocks(self, t: int, rows: Indices, columns: list[Indices]) -> Iterator[_Block]:
        """Of the inputs that share input t's costs."""
        if not isinstance(pairs := self.problem.pairs(t), PointPairs):
            yield slice(None), np.asarray(pairs), rows, columns
            return
        distinct = {id(own): own for own in columns}
        needed = np.unique(np.concatenate(list(distinct.values())))
        within = {key: np.searchsorted(needed, own) for key, own in distinct.items()}
        for some, block in pairs.cost.blocks(pairs.x[rows], pairs.y[needed]):
            yield some, block, np.arange(len(block)), [within[id(own)] for own in columns]

    def steps_per_search(self, rows: int) -> float:
        return rows / (8 if self.problem.matrices else 2)


class _SparseScan(_Scan):
    """Inputs that share their matrix share its transpose too."""

    def __init__(self, problem: AverageProblem, threads: int) -> None:
        super().__init__(problem, threads)
        self._held = dict[int, tuple["kernels.CostRows", ...]]()
        for inputs in self._sharing:
            allowed = allowed_pairs(problem.matrices[inputs[0]])
            self._held |= dict.fromkeys(inputs, (held(allowed), held(allowed.T.tocsr())))

    def locations(self, t: int | None) -> Floats:
        """Without points, the user's order has to do."""
        problem = self.problem
        side = problem.support if t is None else problem.measures[t]
        count = problem.matrices[t or 0].shape[t is not None]
        return np.arange(float(count))[:, None] if side.points is None else side.points

    def _shortlists(self, query: _Query) -> list[Shortlists]:
        x, ys, potentials, width, _, by_atom = query
        found = []
        for t, y in enumerate(ys):
            askers, others = (y, x) if by_atom else (x, y)
            count = self.problem.matrices[t].shape[not by_atom]
            own = scattered(potentials[t], others, count, -np.inf)
            least, partners, costs = kernels.sparse_shortlists(
                self._held[t][by_atom], askers, own, width, self.threads
            )
            numbers = np.full(count + 1, -1, np.int32)
            numbers[others] = np.arange(len(others))
            found.append(Shortlists(least, numbers[partners], costs))
        return found

    def steps_per_search(self, rows: int) -> float:
        return self.problem.matrices[0].size / self.problem.support.size / 2


class _PathSearch(_Scan):
    """On a graph. A level with few rows, or few atoms, scans the costs that the graph keeps for it.
    From the first that has more, the inputs share each search of the graph."""

    def __init__(self, problem: AverageProblem, threads: int) -> None:
        super().__init__(problem, threads)
        self.cost = cast(GraphDistance, problem.cost)
        inputs = zip(problem.clouds, problem.masses, strict=True)
        self._atoms = np.unique(np.concatenate([y[b > 0] for y, b in inputs]))[:, None]
        self._is_kept = bool(self.cost.kept(problem.points, self._atoms))
        self._has_searched = False

    def _survey(self) -> Survey:
        return Survey(0.0, 0.0 if self.cost.joins(self.problem.points, self._atoms) else np.inf)

    def matrix(self, t: int, x: Places, y: Places) -> Floats:
        self.cost.kept(self.problem.points[x], self._atoms)  # one search then serves all inputs
        return super().matrix(t, x, y)

    def _blocks(self, t: int, rows: Indices, columns: list[Indices]) -> Iterator[_Block]:
        x, y = self.problem.points[rows], self.problem.clouds[t]
        kept = self.cost.kept(x, self._atoms)
        assert kept is not None
        places = [kept.columns[nodes_of(y[own])] for own in columns]
        yield slice(None), kept.costs, kept.rows[nodes_of(x)], places

    def _shortlists(self, query: _Query) -> list[Shortlists]:
        (x, ys, potentials, width, _, by_atom), problem = query, self.problem
        if not self._has_searched and self.cost.kept(problem.points[x], self._atoms):
            return super()._shortlists(query)
        self._has_searched = True
        forgiven = self.forgiven / (1 if self.scales is None else self.scales.max())
        sides = [(problem.points[x], cloud[y]) for cloud, y in zip(problem.clouds, ys, strict=True)]
        found = self.cost.shortlists(sides, potentials, width, forgiven, by_column=by_atom)
        return [Shortlists(*own) for own in found]

    def steps_per_search(self, rows: int) -> float:
        problem = self.problem
        atoms = problem.size.pairs / problem.support.size / len(problem.measures)
        return min(rows, atoms) / 8 if self._is_kept else rows / 50


def _features(matrix: Floats) -> Floats:
    """Per row, the principal components of its ranks in a few columns. Ranks ignore outliers."""
    columns = np.random.default_rng(0).permutation(matrix.shape[1])[:_LANDMARKS]
    ranks = matrix[:, columns].argsort(0).argsort(0) - (len(matrix) - 1) / 2
    axes = np.linalg.eigh(np.einsum("ij,ik", ranks, ranks))[1][:, -_FEATURES:]
    return np.asarray(np.einsum("ij,jk", ranks, axes), order="C")
