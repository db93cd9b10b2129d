"""Each node's cheapest partners at given potentials, for all inputs, without a matrix per input."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple, TypeAlias, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

from ...._costs.pairs import PairCosts, PointPairs, entries_at
from ...._math.arrays import Floats, Indices, Integers
from ...._problems.average import AverageProblem
from ...._runtime.native import kernels, size_switch
from ...._runtime.threads import in_threads

# Points, where the kernels search; elsewhere, numbers among the user's points.
Places: TypeAlias = NDArray[Any]
# Per asker a likely partner, and per partner a likely asker, or -1. They only save time.
Hints: TypeAlias = Sequence[tuple[Integers, Integers]]
_Answer = TypeVar("_Answer")
_THREADED_NODES = 4000  # of all inputs; fewer are done before a thread has started
_LANDMARKS = 24
_FEATURES = 6


class Shortlists(NamedTuple):
    """A row per node, the best partner first; -1 stands for none."""

    least: Floats  # of cost - potential, over all partners
    partners: NDArray[np.int32]
    costs: Floats


class Search(ABC):
    """`x` are places of the support, `ys` those of each input's atoms."""

    def __init__(self, problem: AverageProblem, threads: int) -> None:
        self.problem, self.threads = problem, threads
        self.forgiven = 0.0  # by how much `least` may be too low, so that ties are not searched

    @staticmethod
    def of(problem: AverageProblem, threads: int) -> "Search":
        return (_TreeSearch if problem.cost.native() else _Scan)(problem, threads)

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

    @abstractmethod
    def least_cost(self) -> float | None:
        """No pair costs less, and it is not positive. None if some pair is forbidden."""

    @abstractmethod
    def places(self, t: int | None, numbers: Indices) -> Places:
        """Of the user's points with these numbers."""

    @abstractmethod
    def merged(self, places: Places, locations: Floats, masses: Floats, starts: Indices) -> Places:
        """One for each of the runs that begin at these positions."""

    @abstractmethod
    def paired(self, t: int, x: Places, y: Places) -> Floats: ...

    @abstractmethod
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

    @abstractmethod
    def steps_per_search(self, rows: int) -> float:
        """How many steps of the iteration take about as long."""


class _TreeSearch(Search):
    def least_cost(self) -> float | None:
        for t in range(len(self.problem.measures)):
            cast(PointPairs, self.problem.pairs(t)).searchable()  # refuses what would overflow
        return 0.0

    def places(self, t: int | None, numbers: Indices) -> Places:
        return self.locations(t)[numbers]

    def merged(self, places: Places, locations: Floats, masses: Floats, starts: Indices) -> Places:
        """A little off the means: on a lattice, coarse moves would lock onto whole steps."""
        jitter = np.random.default_rng(0).uniform(0.5, 1.5, len(masses))
        return self.problem.cost.means(places, jitter * masses, starts)

    def paired(self, t: int, x: Places, y: Places) -> Floats:
        return self.problem.cost.paired(x, y)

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
        formula, is_wide = self.problem.cost.native(), len(ys) >= 4 * self.threads
        assert formula is not None
        sides = [(y, x) if by_atom else (x, y) for y in ys]
        threads = 1 if is_wide else self.threads

        def search(t: int) -> Shortlists:
            found = kernels.search_shortlists(
                formula, *sides[t], potentials[t], *hints[t], width, self.forgiven, threads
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

    def least_cost(self) -> float | None:
        least = 0.0
        for inputs in self._sharing:
            pairs = self.problem.pairs(inputs[0])
            if not isinstance(pairs, PointPairs | np.ndarray):
                return None
            for _, block in pairs.blocks() if isinstance(pairs, PointPairs) else [(None, pairs)]:
                if block.max() == np.inf:
                    return None
                least = min(least, float(block.min()))
        return least

    def places(self, t: int | None, numbers: Indices) -> Places:
        return numbers

    def merged(self, places: Places, locations: Floats, masses: Floats, starts: Indices) -> Places:
        """The member that is nearest to the mean."""
        runs = np.repeat(np.arange(len(starts)), np.diff(starts, append=len(places)))
        means = self.problem.cost.means(locations, masses, starts)
        return places[np.lexsort((np.square(locations - means[runs]).sum(1), runs))[starts]]

    def paired(self, t: int, x: Places, y: Places) -> Floats:
        return entries_at(self.problem.pairs(t), x, y)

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
        found = [Shortlists(*kernels.empty_shortlists(len(y if by_atom else x), width)) for y in ys]
        order = np.random.default_rng(0).permutation(len(x))
        for inputs in self._sharing:
            own = [potentials[t] for t in inputs], [found[t] for t in inputs]
            pairs = self.problem.pairs(inputs[0])
            for some, block, lines, columns in _blocks(pairs, x[order], [ys[t] for t in inputs]):
                kernels.scan_shortlists(
                    block, lines, order[some], columns, *own, by_atom, self.threads
                )
        return found

    def steps_per_search(self, rows: int) -> float:
        return rows / (8 if self.problem.matrices else 2)


def _blocks(
    pairs: PairCosts, rows: Indices, columns: list[Indices]
) -> Iterator[tuple[slice, Floats, Indices, list[Indices]]]:
    """Some of the rows, a matrix, and where those rows and each input's columns are in it."""
    if not isinstance(pairs, PointPairs):
        yield slice(None), np.asarray(pairs), rows, columns
        return
    distinct = {id(own): own for own in columns}
    needed = np.unique(np.concatenate(list(distinct.values())))
    within = {key: np.searchsorted(needed, own) for key, own in distinct.items()}
    for some, block in pairs.cost.blocks(pairs.x[rows], pairs.y[needed]):
        yield some, block, np.arange(len(block)), [within[id(own)] for own in columns]


def _features(matrix: Floats) -> Floats:
    """Per row, the principal components of its ranks in a few columns. Ranks ignore outliers."""
    columns = np.random.default_rng(0).permutation(matrix.shape[1])[:_LANDMARKS]
    ranks = matrix[:, columns].argsort(0).argsort(0) - (len(matrix) - 1) / 2
    axes = np.linalg.eigh(np.einsum("ij,ik", ranks, ranks))[1][:, -_FEATURES:]
    return np.asarray(np.einsum("ij,jk", ranks, axes), order="C")
