"""The first-order method's point on one level: masses, flows on listed arcs, and potentials."""

import math
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from ...._math.arrays import Floats, Indices, PlanEntries, dot, normalised
from ...._math.rounding import EPSILON
from ...._runtime.native import kernels
from .balance import Balance
from .levels import Level
from .searches import Hints, Search, Shortlists

_PER_ATOM, _PER_ROW = 8, 3  # partners that a search lists
_NOISE = 3  # times the violation; the steps take lighter nodes to be so heavy
_NEARLY_TIGHT = 0.5  # units; a row without mass takes part if it is so near to getting some
_FAR = 1e3  # times the usual cost
_SAMPLE = 512  # atoms of an input, for the unit


class Bound(NamedTuple):
    """Potentials with f + g <= cost for all pairs, and what they prove."""

    lower: float
    shares: Floats  # the inputs' dual weights
    f: Floats
    g: list[Floats]


@dataclass
class Iterate:
    """
    Attributes:
        lambdas: the groups' dual weights.
        cap: on the atoms' potentials; the price at which they may keep mass.
        f, g: the potentials of the support, a row per input, and those of each input's atoms.
        unit: by how much an atom's second or third pair usually exceeds its best.
        lagrangians: per input, an estimate of its cost that errs only to second order.
        violation: the mean L1 error of an input's marginals.
    """

    search: Search
    level: Level
    center: Floats
    arcs: list["kernels.Arcs"]
    lambdas: Floats
    f: Floats
    g: list[Floats] = field(default_factory=list)
    cap: float = math.inf
    balance: Balance = field(default_factory=Balance)
    unit: float = 1.0
    steps: int = 0
    lagrangians: Floats = field(default_factory=lambda: np.empty(0))
    violation: float = 1e-2

    def __post_init__(self) -> None:
        self.objective = self.search.problem.objective
        self._lower = self._latest = -math.inf  # the best and the last bound, on this level
        self._slack = np.full(len(self.center), -np.inf)
        self._searched_at: list[Floats] = []  # the atoms' potentials then

    @classmethod
    def first(cls, search: Search, level: Level) -> "Iterate":
        """Even masses, but for far outliers, and independent plans. The costliest group has all
        the weight."""
        x, arcs = level.support.places, []
        matrices = [search.matrix(t, x, y) for t, y in enumerate(level.clouds)]
        by_row = np.array(
            [np.einsum("ij,j", *own) for own in zip(matrices, level.masses, strict=True)]
        )
        excess = by_row.mean(0) - by_row.mean(0).min()
        center = normalised(level.support.masses * (excess <= _FAR * np.median(excess)))
        for matrix, masses in zip(matrices, level.masses, strict=True):
            flows, grid = np.outer(center, masses).ravel(), np.indices(matrix.shape).reshape(2, -1)
            arcs.append(kernels.Arcs(len(x), len(masses), grid[0], grid[1], matrix.ravel(), flows))
        by_group = search.problem.objective.by_group(np.einsum("ti,i", by_row, center))
        lambdas = 1.0 * (np.arange(len(by_group)) == by_group.argmax())
        f, g = np.zeros((len(arcs), len(x))), [np.zeros(len(side)) for side in level.inputs]
        return cls(search, level, center, arcs, lambdas, f, g)

    @classmethod
    def idle(cls, search: Search, level: Level, cap: float) -> "Iterate":
        """All atoms keep their mass."""
        size, nothing = len(level.support), (np.empty(0, np.int32),) * 2 + (np.empty(0),) * 2
        arcs = [kernels.Arcs(size, len(side), *nothing) for side in level.inputs]
        f, g = np.zeros((len(arcs), size)), [np.full(len(side), cap) for side in level.inputs]
        lambdas = normalised(np.ones(search.problem.objective.groups.max() + 1))
        return cls(search, level, np.zeros(size), arcs, lambdas, f, g, cap)

    def spread(self, finer: Level) -> "Iterate":
        """With the same plans between the members of its nodes, and no potentials yet."""
        search, support = self.search, finer.support
        starts = self.level.support.starts_in(support)
        density = self.center / self.level.support.masses
        center = np.repeat(density, np.diff(starts)) * support.masses

        def arcs(t: int) -> "kernels.Arcs":
            side = finer.inputs[t]
            own = self.level.inputs[t].starts_in(side)
            rows, columns, flows = self.arcs[t].spread(starts, support.masses, own, side.masses)
            costs = search.paired(t, support.places.take(rows, 0), side.places.take(columns, 0))
            kept = search.surely_allowed(t, costs)
            entries = rows[kept], columns[kept], costs[kept], flows[kept]
            return kernels.Arcs(len(support), len(side), *entries)

        listed, f = search.each(arcs, finer.nodes), np.zeros((len(self.f), len(support)))
        balance = Balance(self.balance.value)
        return Iterate(
            search, finer, center, listed, self.lambdas, f, [], self.cap, balance, self.unit
        )

    def with_plans(self, center: Floats, plans: list[PlanEntries]) -> "Iterate":
        """Only to be spread: its arcs have no costs."""
        arcs = [
            kernels.Arcs(len(center), len(side), rows, columns, 0 * flows, flows)
            for side, (rows, columns, flows, _) in zip(self.level.inputs, plans, strict=True)
        ]
        return replace(self, center=center, arcs=arcs)

    def take_potentials(self, coarser: "Iterate") -> None:
        """The atoms get the c-transforms of those of its rows."""
        level, coarse, hints = self.level, coarser.level, []
        for arcs, side, own in zip(coarser.arcs, coarse.inputs, level.inputs, strict=True):
            (of_rows, of_atoms), starts = arcs.main_partners(), side.starts_in(own)
            hints.append((np.repeat(of_atoms, np.diff(starts)), starts[of_rows.clip(0)]))
        f = coarser.f - self._mean(coarser.f)
        found = self.search.shortlists(
            coarse.support.places, level.clouds, list(f), 1, hints, by_atom=True
        )
        self.g = [own.least.clip(max=self.cap) for own in found]

    @property
    def shares(self) -> Floats:
        return self.lambdas[self.objective.groups] * self.objective.weights

    @property
    def estimate(self) -> float:
        """Of the optimum on the listed arcs."""
        return dot(self.shares, self.lagrangians)

    def penalty_paid(self, center: Floats) -> float:
        """For the mass that the atoms keep."""
        kept = dot(self.shares, self.level.totals) - center.sum() if self.cap < math.inf else 0
        return float(kept and self.cap * kept)

    @property
    def size(self) -> float:
        """Of the cost, to which the gap is relative."""
        return abs(self.estimate - self.penalty_paid(self.center))

    @property
    def error(self) -> float:
        """Roughly, the gap that rounded plans would have on this level."""
        gap = abs(self.objective.value(self.lagrangians) - self._lower)
        return gap + self.unit * self.violation

    def progress(self) -> dict[str, Any]:
        """For a record."""
        return {
            "infeasibility": self.violation,
            "arcs": sum(map(len, self.arcs)),
            "support": len(self.center),
            "level_steps": self.steps,
        }

    def _mean(self, per_input: Floats) -> Floats:
        return np.asarray(np.einsum("t,ti", self.shares, per_input))

    def relist(self, least_unit: float = 0.0) -> Bound:
        """The rows search the atoms, and the atoms the rows. That gives new arcs, and a bound."""
        level, search, arcs = self.level, self.search, self.arcs
        partners = search.each(lambda t: arcs[t].main_partners(), level.nodes)
        asked, by_row = self._search_from_rows(partners)
        of_rows = self._bound_by_rows() if np.ptp(level.totals) > 1e-6 else None
        f, hints = self.f - self._mean(self.f), [pair[::-1] for pair in partners]
        by_atom = search.shortlists(
            level.support.places, level.clouds, list(f), _PER_ATOM, hints, by_atom=True
        )
        proven = [found.least.clip(max=self.cap) for found in by_atom]
        if not self.steps:
            self.f, self.g = f.copy(), [g.copy() for g in proven]
            excess = _typical_excess(by_atom, f, level.masses)
            if self.cap < math.inf:  # an atom with few partners lists some that are of no use
                excess = min(excess, search.highest_cost / 10)
            self.unit = max(excess, least_unit) or self.unit
        self._searched_at = [g.copy() for g in self.g]
        for found in by_atom:
            wanted = found.partners[found.least < self.cap, 0]
            self._slack[wanted] = -np.inf  # new weights may have lowered it
        awake = (self.center > 0) | (self._slack < _NEARLY_TIGHT * self.unit)

        def renew(t: int) -> None:
            arcs[t] = arcs[t].renewed(by_atom[t], asked, by_row[t], awake)

        search.each(renew, level.nodes)
        bound = self._bound(f, proven)
        bound = of_rows if of_rows and of_rows.lower > bound.lower else bound
        self._lower, self._latest = max(self._lower, bound.lower), bound.lower
        return bound

    def _search_from_rows(self, partners: Hints) -> tuple[Indices, list[Shortlists]]:
        """A row's slack is what a unit of mass would lose there. A row without mass need not search
        until the atoms' potentials have risen by as much."""
        if self._searched_at:
            rises = ((g - old).max() for g, old in zip(self.g, self._searched_at, strict=True))
            self._slack -= max(rises)
        is_asked = (self.center > 0) | (self._slack < _NEARLY_TIGHT * self.unit)
        asked, numbers = np.flatnonzero(is_asked), np.cumsum(is_asked, dtype=np.int32) - 1
        hints = [(rows[asked], numbers[atoms]) for rows, atoms in partners]
        x = self.level.support.places[asked]
        found = self.search.shortlists(x, self.level.clouds, self.g, _PER_ROW, hints, by_atom=False)
        highest = np.array([own.least for own in found])
        is_reached = highest < self.search.too_costly / 2
        if not is_reached.all():  # as if such a pair cost too much to use
            shares, lowest = self.shares[:, None], highest[is_reached].min(initial=0.0)
            self.center[asked[(~is_reached * shares).any(0)]] = 0
            costly = 2 * (self.unit - lowest) / np.where(shares > 0, shares, 1)
            highest = np.where(is_reached, highest, costly)
        self._slack[asked] = slack = self._mean(highest)
        is_free = (self.center[asked] == 0) | (self.steps == 0)
        self.f[:, asked[is_free]] = highest[:, is_free] - slack[is_free]
        return asked, found

    def _bound(self, f: Floats, g: list[Floats]) -> Bound:
        lowest = (self._mean(f) - 4 * EPSILON * self._mean(np.abs(f))).min()
        return Bound(self._gain(g) + float(lowest), self.shares, f, g)

    def _bound_by_rows(self) -> Bound:
        """Just after the rows have searched, and without their potentials. It is the better one
        where atoms have far more mass than can move."""
        lowest = min(float(self._slack.min()), 0.0) * float(self.level.totals.min())
        g = [own.copy() for own in self.g]
        return Bound(self._gain(g) + lowest, self.shares, np.empty(0), g)

    def _gain(self, g: list[Floats]) -> float:
        inputs = zip(self.level.masses, g, strict=True)
        gains = [(a * own).sum() - 8 * EPSILON * dot(a, np.abs(own)) for a, own in inputs]
        return dot(self.shares, np.array(gains))

    def advance(self, steps: int) -> None:
        """One run between restarts."""
        inputs = self.arcs, self.level.masses, self.objective.weights, self.objective.groups
        point = self.center, self.lambdas, self.f, self.g
        pace = self.unit, self.balance.value, _NOISE * min(self.violation, 1e-2), self.cap
        self.steps += steps
        if not any(map(len, self.arcs)):  # nothing is worth moving
            self.lagrangians, self.violation = self.cap * self.level.totals, 0.0
            return
        tallies = kernels.halpern(*inputs, *point, *pace, steps, self.search.threads)
        self.lagrangians = tallies[:, 0]
        if np.isfinite(tallies).all():  # an input without weight need not reach the masses
            tallies = tallies[self.shares > 0]
        self.violation = float(tallies[:, 1].mean())
        self.balance.follow(*tallies[:, 2:].sum(0).tolist())

    @property
    def lag(self) -> float:
        """Of the last bound, behind the estimate."""
        return abs(self.estimate - self._latest)


def _typical_excess(found: list[Shortlists], f: Floats, masses: list[Floats]) -> float:
    """A third of what an atom's last listed pair exceeds its first by; no ties or outliers."""
    spans = []
    for t in range(0, len(found), len(found) // 16 + 1):
        drawn: Indices = np.searchsorted(
            np.cumsum(normalised(masses[t]))[:-1], (np.arange(_SAMPLE) + 0.5) / _SAMPLE
        )
        partners = found[t].partners[drawn]
        sums = np.where(partners >= 0, found[t].costs[drawn] - f[t][partners], -np.inf)
        sums = sums[partners[:, 0] >= 0]
        spans.append(sums.max(1) - sums[:, 0])
    ordered = np.sort(np.concatenate([*spans, [0.0]]))
    real = ordered[ordered > 1e-9 * ordered[-len(ordered) // 20]]
    return float(np.minimum(real, real[-len(real) // 20]).mean()) / 3 if len(real) else 0.0
