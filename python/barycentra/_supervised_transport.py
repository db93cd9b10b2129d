"""Transport that moves as much mass as the allowed pairs permit, at least cost."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from ._arrays import Floats, as_number, dot
from ._cost import SQUARED_EUCLIDEAN, Matrix, check_points, cost_matrix, cost_unit, held, is_formula
from ._errors import InputError
from ._machine import require_memory
from ._measures import Measure, as_measure, located
from ._native import kernels
from ._neighbours import (
    allowed_pairs,
    as_cutoff,
    cost_range,
    embedded,
    forbids_nothing,
    has_pairs,
    in_spatial_order,
    row_of_entries,
    submatrix,
    with_entries,
    within_cutoff,
)
from ._newton import Newton
from ._results import SupervisedTransportResult, sparse_plan
from ._semi_dual import TransportDual
from ._solver import Options, Run, Solver
from ._transport import advance, pair_matrix

if TYPE_CHECKING:
    from typing_extensions import Unpack

_NEGLIGIBLE = 36.0  # exp(-36) is below the rounding of a mass


class SupervisedSolver(Solver):
    _default_tol = 1e-8
    _default_max_iter = 2000

    def __init__(
        self, reg: float = 0.0, penalty: float | str = "auto", **options: Unpack[Options]
    ) -> None:
        self.reg = as_number(reg, "reg", zero=True)
        if isinstance(penalty, str) and penalty != "auto":
            raise InputError(f"penalty is {penalty!r}; it must be 'auto' or a number")
        given = (
            "auto"
            if isinstance(penalty, str)
            else as_number(penalty, "penalty", zero=True, infinite=True)
        )
        self.penalty = "auto" if given == math.inf else given
        if self.reg == 0 and options.get("max_iter") is None:
            options["max_iter"] = 2**62  # pivots
        super().__init__(**options)

    @property
    def _price(self) -> float | None:
        return None if isinstance(self.penalty, str) else self.penalty


@dataclass(frozen=True)
class _Guess:
    g: Floats
    penalty: float


@dataclass(frozen=True)
class _Outcome:
    status: str
    plan: Matrix
    value: float
    f: Floats
    g: Floats
    penalty: float
    lower: float | None = None
    upper: float | None = None


class SupervisedTransport(SupervisedSolver):
    """Optimal transport with forbidden pairs and any totals. Solves

        min <C, P> + penalty * (|a - P 1| + |b - P' 1|) + reg * sum(P (log P - 1))

    over plans P >= 0 with P 1 <= a and P' 1 <= b.

    Args:
        reg: in the cost's units. With 0 the answer is exact, by the network simplex.
        penalty: "auto" moves the most mass that the allowed pairs permit, and reports a penalty
            that does so.

    With reg > 0, `tol` (default 1e-8) bounds the mass that is not where optimality demands, as a
    share of the smaller total. With reg = 0 the run ends at an optimal vertex.
    """

    def solve(
        self,
        source: Any,
        target: Any,
        *,
        cost: Any = None,
        cutoff: float | None = None,
        warm_start: SupervisedTransportResult | None = None,
    ) -> SupervisedTransportResult:
        """Moves `source` onto `target` as far as possible, in their own units of mass.

        Args:
            source, target, cost: as for `Transport.solve`.
            cutoff: forbids pairs of points farther apart than this distance (not its square).
            warm_start: an earlier result for as many atoms, whose potentials start the sweeps.
        """
        with Run(self) as run:
            bare = None if is_formula(cost) else "masses"
            start, end = as_measure(source, "source", bare), as_measure(target, "target", bare)
            matrix = self._costs(start, end, cost, as_cutoff(cutoff))
            a, b = start.masses, end.masses
            guess = _earlier_potentials(warm_start, len(b))
            rows, columns = np.flatnonzero(a), np.flatnonzero(b)
            usable = has_pairs(submatrix(matrix, rows, columns))
            rows, columns = rows[usable[0]], columns[usable[1]]
            if not isinstance(matrix, np.ndarray) and min(len(rows), len(columns)) > 10_000:
                rows, columns = (
                    in_spatial_order(rows, start.points),
                    in_spatial_order(columns, end.points),
                )
            part = submatrix(matrix, rows, columns), a[rows], b[columns]
            if len(rows) == 0:
                found = _nothing_moves(self.reg, self._price)
            elif self.reg == 0:
                found = _exact(run, *part, self._price)
            else:
                found = _entropic(
                    run,
                    *part,
                    self.reg,
                    self._price,
                    guess and _Guess(guess.g[columns], guess.penalty),
                )
            plan = embedded(found.plan, rows, columns, (len(a), len(b)))
            if self.reg > 0 and isinstance(matrix, np.ndarray) and not isinstance(plan, np.ndarray):
                plan = plan.toarray()
            # An atom that can move nothing pays the penalty; an empty one is priced as if it did.
            f, g = np.full(len(a), found.penalty), np.full(len(b), found.penalty)
            f[rows], g[columns] = found.f, found.g
            sent, received = np.asarray(plan.sum(1)), np.asarray(plan.sum(0))
            blocked = np.maximum(a - sent, 0), np.maximum(b - received, 0)
            regularised = (
                dot(sent, f) + dot(received, g) - self.reg * sent.sum() if self.reg else found.value
            )
            method = "dykstra-newton" if self.reg else "network-simplex"
            return SupervisedTransportResult(
                **run.finish(found.status, method, found.value, found.lower, found.upper),
                _plan=plan,
                potentials=(f, g),
                source=start,
                target=end,
                transported=float(sent.sum()),
                blocked_source=blocked[0],
                blocked_target=blocked[1],
                penalty=found.penalty,
                objective=float(
                    regularised + found.penalty * (blocked[0].sum() + blocked[1].sum())
                ),
            )

    def _costs(self, start: Measure, end: Measure, cost: Any, cutoff: float | None) -> Matrix:
        if not is_formula(cost):
            matrix = pair_matrix(cost, start, end)
            return (
                matrix
                if cutoff is None
                else within_cutoff(matrix, start.points, end.points, cutoff)
            )
        ground = cost or SQUARED_EUCLIDEAN
        x, y = located({"source": start, "target": end})
        check_points(ground, x, "source.points")
        check_points(ground, y, "target.points")
        if cutoff is not None:
            return within_cutoff(ground, x, y, cutoff)
        size = (24.0 if self.reg else 8.0) * len(x) * len(y)
        require_memory(size, f"transport between {len(x)} and {len(y)} points", "pass a cutoff")
        return cost_matrix(ground, x, y)


def _earlier_potentials(warm_start: Any, count: int) -> _Guess | None:
    if warm_start is None:
        return None
    if not isinstance(warm_start, SupervisedTransportResult) or len(warm_start.target) != count:
        raise InputError(
            f"warm_start must be a supervised transport result with {count} target atoms"
        )
    return _Guess(warm_start.potentials[1], warm_start.penalty)


def _nothing_moves(reg: float, price: float | None) -> _Outcome:
    status, bound = ("converged", None) if reg else ("optimal", 0.0)
    return _Outcome(
        status, sparse.csr_array((0, 0)), 0.0, np.empty(0), np.empty(0), price or 0.0, bound, bound
    )


@dataclass(frozen=True)
class _Decomposition:
    """Component 0 has the sources that may stay short, the last one the sinks that may."""

    most: float
    of_rows: NDArray[np.int32]
    of_columns: NDArray[np.int32]
    count: int

    @classmethod
    def of(cls, matrix: Matrix, a: Floats, b: Floats) -> _Decomposition:
        if not forbids_nothing(matrix):
            most, components, count = kernels.max_flow(held(allowed_pairs(matrix)), a, b)
            return cls(most, components[: len(a)], components[len(a) :], count)
        given, wanted = float(a.sum()), float(b.sum())
        which = 1 if abs(given - wanted) <= 1e-14 * given else 0 if given > wanted else 2
        return cls(
            min(given, wanted),
            np.full(len(a), which, np.int32),
            np.full(len(b), which, np.int32),
            3,
        )


def _exact(run: Run, matrix: Matrix, a: Floats, b: Floats, price: float | None) -> _Outcome:
    simplex = kernels.NetworkSimplex(held(matrix), a, b, 0.0, run.threads)
    most = _Decomposition.of(matrix, a, b).most if price is None else 0.0
    simplex.allow_blocking(
        math.inf if price is None else 2 * price, max(min(a.sum(), b.sum()) - most, 0)
    )
    status = None
    while status is None:
        state = advance(run, simplex)
        rows, columns, masses, value = simplex.plan()
        run.record(
            value,
            None,
            None,
            steps=simplex.pivots() - run.iterations,
            transported=float(masses.sum()),
        )
        status = "optimal" if state == "optimal" else run.limit_reached()
    gain, moved = simplex.price(), float(masses.sum())
    u, v = simplex.potentials()
    u, v = np.minimum(u, 0), np.minimum(v - gain, 0)  # u + v + gain <= C
    # For any plan that moves `goal`: cost >= <a, u> + <b, v> + gain * goal.
    goal = most if price is None else moved
    terms = np.array([dot(a, u), dot(b, v), gain * goal])
    values = matrix if isinstance(matrix, np.ndarray) else matrix.data[None, :]
    lower = max(float(terms.sum() - 1e-15 * np.abs(terms).sum()), goal * float(values.min()))
    run.gap_floor = 1e-4 * max(float(np.abs(terms).sum()), goal * cost_unit([values]))
    upper = value if moved >= goal * (1 - 1e-12) else math.inf
    if status == "optimal" and (run.gap(lower, upper) or 0) > 1e-8:
        status = "stalled"
    plan = sparse_plan(rows, columns, masses, (len(a), len(b)))
    return _Outcome(status, plan, value, u + gain / 2, v + gain / 2, gain / 2, lower, upper)


def _entropic(
    run: Run,
    matrix: Matrix,
    a: Floats,
    b: Floats,
    reg: float,
    price: float | None,
    guess: _Guess | None,
) -> _Outcome:
    total = float(min(a.sum(), b.sum()))
    unit = reg * math.log(total) / 2  # what scaling the masses by their total adds to a potential
    least, dearest = cost_range([matrix])
    crossing = None
    if price is None:
        # An infinite penalty leaves only the pairs that a maximum flow can use. The potentials of
        # the sides that may stay short are then measured from their cap, and have no way to travel.
        parts = _Decomposition.of(matrix, a, b)
        matrix, crossing = _split(matrix, parts)
        live = has_pairs(matrix)
        caps = (
            np.where(parts.of_rows == 0, 0, np.inf),
            np.where(parts.of_columns == parts.count - 1, 0, np.inf),
        )
        scale = dearest - least
    else:
        live = np.ones(len(a), bool), np.ones(len(b), bool)
        caps = np.full(len(a), price - unit), np.full(len(b), price - unit)
        scale = max(dearest - least, 2 * price - least)
    rows, columns = np.flatnonzero(live[0]), np.flatnonzero(live[1])
    dual = TransportDual(
        submatrix(matrix, rows, columns),
        a[rows] / total,
        b[columns] / total,
        (caps[0][rows], caps[1][columns]),
        run.threads,
    )
    start = np.zeros(len(columns))
    if guess is not None:
        start, scale = guess.g[columns] - unit, 0.0
        if price is None:  # back to potentials measured from the caps
            sides = parts.of_columns[columns]
            start += (guess.penalty - unit) * ((sides == 0) * 1.0 - (sides == parts.count - 1))
    status, point = Newton(run, dual).solve(start, reg, scale)
    # Scale down any column that gets too much, so that even an early plan is feasible.
    dual.scalings *= total * dual.masses / np.maximum(point.received, dual.masses)
    plan, value = dual.plan(0)
    f, g = (np.where(np.isinf(cap), 0, cap) for cap in caps)
    f[rows], g[columns] = point.f[:, 0], point.g
    if price is None:
        f, g, price = _sufficient_penalty(f, g, parts, crossing, reg, -unit)
        price += unit
    return _Outcome(
        status, embedded(plan, rows, columns, (len(a), len(b))), value, f + unit, g + unit, price
    )


def _split(
    matrix: Matrix, parts: _Decomposition
) -> tuple[Matrix, sparse.coo_array[np.float64] | None]:
    """The pairs within components, and those across."""
    if len(np.unique(np.concatenate([parts.of_rows, parts.of_columns]))) == 1:
        return matrix, None
    pairs = allowed_pairs(matrix)
    within = parts.of_rows[row_of_entries(pairs)] == parts.of_columns[pairs.indices]
    return with_entries(pairs, within), with_entries(pairs, ~within).tocoo()


def _sufficient_penalty(
    f: Floats,
    g: Floats,
    parts: _Decomposition,
    crossing: sparse.coo_array[np.float64] | None,
    reg: float,
    least: float,
) -> tuple[Floats, Floats, float]:
    """A finite penalty, and its potentials, under which the pairs across components are negligible.

    Each component's f falls from the penalty by a drop, and its g rises by as much.
    """
    drops = np.zeros(parts.count)
    np.maximum.at(drops, parts.of_rows, f)
    if crossing is not None:
        higher, lower = parts.of_rows[crossing.row], parts.of_columns[crossing.col]
        need = f[crossing.row] + g[crossing.col] - crossing.data + _NEGLIGIBLE * reg
        order = np.argsort(higher, kind="stable")
        drops = kernels.component_drops(higher[order], lower[order], need[order], drops)
    drops[-1] = max(drops[-1], 2 * least, float((g + drops[parts.of_columns]).max()))
    penalty = float(drops[-1]) / 2
    return f + penalty - drops[parts.of_rows], g - penalty + drops[parts.of_columns], penalty
