"""Costs, from their definitions, a block of rows at a time; and the checks of plans and duals."""

import math
from collections.abc import Iterable, Iterator
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from .._costs.matrices import Matrix
from .._costs.public import Cost
from .._math.arrays import Floats, Indices
from .._runtime.errors import InputError
from .formulas import Formula, formula_of
from .report import EPSILON, Audit, total
from .search import Search, doubtful_pairs, is_searchable

_BLOCK = 2**20

Mask: TypeAlias = NDArray[np.bool_]


class Pairs:
    """The cost between two sides; `cutoff` forbids the pairs that are farther apart."""

    def __init__(
        self,
        cost: Cost | Matrix,
        x: Floats | None,
        y: Floats | None,
        cutoff: float | None = None,
        formula: Formula | None = None,
    ) -> None:
        if cutoff is not None and (x is None or y is None):
            raise InputError("cutoff is a distance between points, so both sides need points")
        self.cost, self.x, self.y, self.cutoff = cost, x, y, cutoff
        self.formula = formula or formula_of(cost)
        self.is_distance = self.formula.is_distance
        self.floor = 0.0 if self.formula.is_length else -math.inf  # no plan costs less
        self.on_a_line = self.formula.is_convex and x is not None and x.shape[1] == 1

    def _points(self, rows: Indices, columns: Indices) -> tuple[Floats, Floats]:
        assert self.x is not None and self.y is not None
        return self.x[rows], self.y[columns]

    def _limited(self, costs: Floats, rows: Indices, columns: Indices, lenient: bool) -> Floats:
        """A pair at the cutoff, up to rounding, is allowed in a plan and ignored in a proof."""
        if self.cutoff is None or self.x is None or self.y is None:
            return costs
        rounding = 1e-11 * self.cutoff + 16 * EPSILON * np.abs(self.x[rows]).sum(-1)
        reach = self.cutoff + (rounding if lenient else 0)
        return np.where(
            self.formula.distances(*self._points(rows, columns)) <= reach, costs, np.inf
        )

    def at(self, rows: Indices, columns: Indices, lenient: bool = True) -> Floats:
        """For index arrays that broadcast; of a sparse cost, for vectors."""
        if isinstance(self.cost, Cost):
            costs = self.formula.costs(*self._points(rows, columns))
        elif isinstance(self.cost, np.ndarray):
            costs = self.cost[rows, columns]
        else:
            stored, width = self.cost.tocoo(), np.int64(self.cost.shape[1])
            keys, wanted = np.append(stored.row * width + stored.col, 2**62), rows * width + columns
            places = np.searchsorted(keys, wanted)
            costs = np.where(keys[places] == wanted, np.append(stored.data, 0)[places], np.inf)
        return self._limited(costs, rows, columns, lenient)

    def blocks(
        self, shape: tuple[int, int], lenient: bool = False
    ) -> Iterator[tuple[Indices, Indices, Floats]]:
        """Rows, columns and costs of all the allowed pairs."""
        for rows, columns in self._candidates(shape):
            costs = self.at(rows, columns, lenient)
            allowed = costs < np.inf
            rows, columns = np.broadcast_arrays(rows, columns)
            yield rows[allowed], columns[allowed], costs[allowed]

    def _candidates(self, shape: tuple[int, int]) -> Iterator[tuple[Indices, Indices]]:
        if not isinstance(self.cost, Cost | np.ndarray):
            stored = self.cost.tocoo()
            yield stored.row.astype(np.intp), stored.col.astype(np.intp)
        elif self.cutoff is not None and self.y is not None and (tree := self.formula.tree(self.y)):
            assert self.x is not None
            reach = self.cutoff * (1 + 1e-9)
            reach += 16 * EPSILON * float(np.abs(self.x).sum(1).max())
            for start in range(0, shape[0], 2000):
                near = self.formula.tree(self.x[start : start + 2000]).sparse_distance_matrix(
                    tree, reach, np.inf, output_type="ndarray"
                )
                yield start + near["i"], near["j"]
        else:
            step = max(1, _BLOCK // shape[1] // (1 if self.x is None else self.x.shape[1]))
            for start in range(0, shape[0], step):
                yield np.arange(start, min(start + step, shape[0]))[:, None], np.arange(shape[1])

    def lowered(self, claimed: Floats, known: Floats, *, onto_rows: bool) -> Floats:
        """One side's potentials, lowered to what the other side's, and rounding, allow."""
        least = claimed.copy()
        for own, other, costs in self._doubtful(claimed, known, onto_rows):
            allowed = costs + 4 * EPSILON * np.abs(costs) - known[other]
            if allowed.ndim == 2:
                own, allowed = own[:, 0], allowed.min(1)
            np.minimum.at(least, own, allowed)
        return least

    def transform(
        self, size: int, weight: float, g: Floats, masses: Floats, lenient: bool = False
    ) -> Floats:
        """Per row, the least of weight * cost - g over the atoms with mass, up to rounding. What
        fewer atoms give lets a search pass over most of the others."""
        least, atoms, scale = np.full(size, np.inf), np.flatnonzero(masses), max(weight, 1e-60)
        is_searched = self._searches(True) and len(atoms) > 256
        for step in (256, 16, 1) if is_searched else (1,):
            known = np.full(len(g), -np.inf)
            known[atoms[::step]] = g[atoms[::step]]
            for rows, columns, costs in self._doubtful(least / scale, known / scale, True, lenient):
                sums = weight * (costs + 4 * EPSILON * np.abs(costs)) - known[columns]
                sums[costs == np.inf] = np.inf
                if sums.ndim == 2:
                    rows, sums = rows[:, 0], sums.min(1)
                np.minimum.at(least, rows, sums)
        return least

    def _searches(self, onto_rows: bool) -> Iterable[Search]:
        own, others = (self.x, self.y) if onto_rows else (self.y, self.x)
        if own is None or others is None or not is_searchable(own, others):
            return ()
        return self.formula.searches(own, others)

    def _doubtful(
        self, claimed: Floats, known: Floats, onto_rows: bool, lenient: bool = False
    ) -> Iterator[tuple[Indices, Indices, Floats]]:
        """Atoms of the claimed side and of the known one, and their costs."""
        if searches := self._searches(onto_rows):
            for search in searches:
                for mine, theirs in doubtful_pairs(search, self.cutoff, claimed, known):
                    pair = (mine, theirs) if onto_rows else (theirs, mine)
                    yield mine, theirs, self.at(*pair, lenient=lenient)
            return
        shape = (len(claimed), len(known)) if onto_rows else (len(known), len(claimed))
        for rows, columns, costs in self.blocks(shape, lenient):
            yield (rows, columns, costs) if onto_rows else (columns, rows, costs)

    def gibbs_sums(self, f: Floats, g: Floats, reg: float) -> tuple[Floats, Floats, float]:
        """The row sums, column sums and cost of the plan exp((f + g - cost) / reg)."""
        sent, received, costs = np.zeros(len(f)), np.zeros(len(g)), []
        for rows, columns, part in self.blocks((len(f), len(g)), lenient=True):
            masses = np.exp((f[rows] + g[columns] - part) / reg)
            sent += np.bincount(rows, masses, len(sent))
            received += np.bincount(columns, masses, len(received))
            costs.append(float((masses * part).sum()))
        return sent, received, float(np.sum(costs))

    def log_row_sums(self, count: int, g: Floats, reg: float) -> Floats:
        """Per row, log sum exp((g - cost) / reg)."""
        tops, sums = np.full(count, -np.inf), np.zeros(count)
        for rows, columns, part in self.blocks((count, len(g)), lenient=True):
            logs = (g[columns] - part) / reg
            np.maximum.at(tops, rows, logs)  # a block has whole rows
            sums += np.bincount(
                rows, np.exp(np.where(logs > -np.inf, logs - tops[rows], logs)), count
            )
        return np.asarray(tops + np.log(sums))

    def partnered(self, rows: Mask, columns: Mask) -> tuple[Mask, Mask]:
        """Which rows have an allowed pair with one of these columns, and the reverse."""
        found = np.full(len(rows), columns.any()), np.full(len(columns), rows.any())
        if self.cutoff is None and self.is_distance:
            return found
        found[0][:] = found[1][:] = False
        for own, others, _ in self.blocks((len(rows), len(columns)), lenient=True):
            found[0][own[columns[others]]] = found[1][others[rows[own]]] = True
        return found


def plan_cost(
    audit: Audit, name: str, plan: Matrix, pairs: Pairs, precision: float = 1e-14
) -> tuple[float, float]:
    """A plan's cost, and that cost's rounding level."""
    entries = sparse.coo_array(plan)
    used = entries.data != 0
    rows = entries.row[used].astype(np.intp)
    columns = entries.col[used].astype(np.intp)
    masses = entries.data[used]
    costs = pairs.at(rows, columns)
    audit.require((masses > 0).all(), f"{name} has an entry that is negative or not a number")
    if not audit.require((costs < np.inf).all(), f"{name} moves mass over a forbidden pair"):
        return math.inf, 0.0
    terms = np.abs(masses * costs)
    ends = np.minimum(np.bincount(rows, masses)[rows], np.bincount(columns, masses)[columns])
    residues = (masses <= precision * masses.sum()) & (masses <= 2e-5 * ends)
    return total(masses * costs), float(2e-13 * terms.sum() + terms[residues].sum())


def feasible_side(
    audit: Audit, name: str, claimed: Floats, known: Floats, pairs: Pairs, *, onto_rows: bool
) -> Floats:
    """The claimed potentials, lowered where they exceed what the other side's allow."""
    audit.require(claimed.max() < np.inf and known.max() < np.inf, f"{name} is infinite")
    allowed = pairs.lowered(claimed, known, onto_rows=onto_rows)
    rounding = 1e-12 * (
        np.abs(np.nan_to_num(claimed)) + np.abs(known[np.isfinite(known)]).max(initial=0)
    )
    wrong = ~(claimed <= allowed + rounding)
    at = int(wrong.argmax())
    audit.require(
        not wrong[at], f"{name}[{at}] is {claimed[at]:.12g}, and its pairs allow {allowed[at]:.12g}"
    )
    return allowed
