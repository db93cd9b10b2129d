"""A problem at coarser and coarser levels, whose nodes are runs of neighbours."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...._costs.pairs import spatial_order
from ...._math.arrays import Floats, Indices
from ...._problems.average import AverageProblem
from ...._runtime.clock import polled
from ...._runtime.native import size_switch
from .searches import Places, Search

_FEWEST_NODES = 16  # of a side; all pairs between so few are listed


@dataclass(frozen=True, eq=False)
class Side:
    """The support, or the atoms of an input that have mass, in spatial order."""

    places: Places
    masses: Floats
    firsts: Indices  # node k stands for the finest nodes from firsts[k] up to firsts[k + 1]

    def __len__(self) -> int:
        return len(self.masses)

    def starts_in(self, finer: "Side") -> Indices:
        return np.searchsorted(finer.firsts, self.firsts)


@dataclass(frozen=True, eq=False)
class Level:
    support: Side  # its masses say how a coarser node's mass is shared out
    inputs: list[Side]

    @property
    def clouds(self) -> list[Places]:
        return [side.places for side in self.inputs]

    @property
    def masses(self) -> list[Floats]:
        return [side.masses for side in self.inputs]

    @cached_property
    def totals(self) -> Floats:
        return np.array([side.masses.sum() for side in self.inputs])

    @property
    def nodes(self) -> int:
        return sum(len(self.support) + len(side) for side in self.inputs)


class Hierarchy:
    """
    Attributes:
        levels: the finest first.
        rows, columns: the user's numbers of the finest level's nodes.
        nodes: per support point, its node; repeated points share one.
    """

    def __init__(self, search: Search) -> None:
        problem, self._search = search.problem, search
        count = len(problem.measures)
        occupied = [np.flatnonzero(masses) for masses in problem.masses]
        distinct, twins = _distinct(problem)
        size, sizes = len(distinct), _sizes([len(distinct), *map(len, occupied)])
        self.rows, located = self._sorted(None, distinct)
        self.nodes = np.argsort(self.rows)[twins]
        supports = self._sides(None, self.rows, located, np.full(size, 1 / size), sizes[:, 0])
        orders = dict[tuple[int, int], tuple[Indices, Floats]]()
        self.columns: list[Indices] = []
        locations = []
        for t in polled(range(count)):  # inputs with the same atoms are sorted once
            key = id(problem.sources[t]), -1 if problem.masses[t].all() else t
            orders[key] = orders.get(key) or self._sorted(t, occupied[t])
            self.columns.append(orders[key][0])
            locations.append(orders[key][1])

        def sides(t: int) -> list[Side]:
            own = self.columns[t]
            return self._sides(t, own, locations[t], problem.masses[t][own], sizes[:, t + 1])

        inputs = search.each(sides, int(sizes[0].sum()))
        self.levels = [Level(own, rest) for own, *rest in zip(supports, *inputs, strict=True)]

    def _sorted(self, t: int | None, numbers: Indices) -> tuple[Indices, Floats]:
        locations = self._search.locations(t)[numbers]
        order = spatial_order(self._search.problem.cost, locations, self._search.threads)
        return numbers[order], locations[order]

    def _sides(
        self, t: int | None, numbers: Indices, locations: Floats, masses: Floats, sizes: Indices
    ) -> list[Side]:
        search, count, weights = self._search, len(numbers), np.maximum(masses, 1e-100)
        sides = [Side(search.places(t, numbers), masses, np.arange(count + 1))]
        errors = _merging_errors(search.problem.cost.embedded(locations), weights)
        borders = np.argsort(-errors, kind="stable")
        for size in sizes[1:]:
            starts = np.sort(borders[:size])
            places = search.merged(sides[0].places, locations, weights, starts)
            sides.append(Side(places, np.add.reduceat(masses, starts), np.append(starts, count)))
        return sides


def _distinct(problem: AverageProblem) -> tuple[Indices, Indices]:
    """The support points that repeat no earlier one, and each point's place among those."""
    firsts = np.arange(problem.support.size)
    if not problem.matrices:
        order = np.lexsort(problem.points.T)
        ordered = problem.points[order]
        is_new = np.append(True, (ordered[1:] != ordered[:-1]).any(1))
        firsts[order] = order[is_new][np.cumsum(is_new) - 1]
    is_first = firsts == np.arange(len(firsts))
    return np.flatnonzero(is_first), (np.cumsum(is_first) - 1)[firsts]


def _sizes(finest: list[int]) -> Indices:
    """A row per level and a column per side. Those that are small already shrink more slowly."""
    sizes, fewest = [np.array(finest)], size_switch(_FEWEST_NODES, 3)
    while (largest := (last := sizes[-1]).max()) > fewest:
        shrunk = -(-last // np.where(4 * last > largest, 4, 2))
        sizes.append(np.maximum(shrunk, np.minimum(last, fewest)))
    return np.array(sizes)


def _merging_errors(vectors: Floats, masses: Floats) -> Floats:
    """Per point, the sum of squared deviations in the least cell of the k-d tree that holds both it
    and the point before. Levels keep the borders with the largest, so no node spans a wide gap."""
    errors, within, span = np.full(len(masses), np.inf), np.zeros(len(masses)), 1
    means = vectors
    while len(masses) > 1:
        paired = len(masses) // 2 * 2
        left, right = slice(0, paired, 2), slice(1, paired, 2)
        share = masses[right] / (masses[left] + masses[right])
        steps = means[right] - means[left]
        merged = within[left] + within[right]
        merged += masses[left] * share * np.einsum("ij,ij->i", steps, steps)
        errors[span :: 2 * span], span = merged, 2 * span
        means = np.concatenate([means[left] + share[:, None] * steps, means[paired:]])
        masses = np.append(masses[left] + masses[right], masses[paired:])
        within = np.append(merged, within[paired:])
    return errors
