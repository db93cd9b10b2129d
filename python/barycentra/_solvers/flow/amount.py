"""Exact transport of a set amount of mass, or of as much as can move or is worth moving."""

import itertools
import math
from dataclasses import replace
from functools import partial

import numpy as np
from scipy import sparse

from ..._costs.matrices import Matrix
from ..._costs.pairs import PairCosts, PointPairs, least_cost, row_transform, with_spare_atoms
from ..._costs.patterns import sparse_plan
from ..._math.arrays import Floats, dot
from ..._math.leftovers import RESIDUE
from ..._math.rounding import rounded_down
from ..._runtime.errors import InfeasibleError
from ..._runtime.run import Run
from ..couplings import CoupledPair
from .decomposition import Decomposition
from .driver import move_all
from .partial import at_price, move_exactly, stored_if_small

_MOST_PRICES = 100  # a safeguard against rounding; the search ends far sooner


def require_movable(run: Run, mass: float, most: float) -> None:
    if mass > most * (1 + max(1e-9, run.precision)):
        raise InfeasibleError(f"mass is {mass:.12g}, but at most {most:.12g} can move")


def is_all_that_can_move(run: Run, mass: float, most: float) -> bool:
    require_movable(run, mass, most)
    return mass >= most * (1 - 1e-13)


def move_part(
    run: Run, pairs: PairCosts, a: Floats, b: Floats, price: float | None, mass: float | None
) -> CoupledPair:
    """An atom far heavier than all that moves would cost the plan its digits, so it is cut down."""
    limit = 2 * min(float(a.sum()), float(b.sum()), mass or math.inf)
    supply, demand = np.minimum(a, limit), np.minimum(b, limit)
    if mass is None:
        found = move_exactly(run, pairs, supply, demand, price)
    else:
        found = _move_amount(run, pairs, supply, demand, mass)
    if found.duals is None or found.lower is None or max(a.max(), b.max()) <= limit:
        return found
    # Such an atom keeps mass, so in the proof for its whole mass no potential may exceed its own.
    u, v = (
        np.minimum(own, own[whole > limit].min(initial=np.inf))
        for own, whole in zip(found.duals, (a, b), strict=True)
    )
    lost = dot(supply, found.duals[0] - u) + dot(demand, found.duals[1] - v)
    floor = limit / 2 * least_cost(pairs)
    return replace(found, duals=(u, v), lower=max(found.lower - lost, floor))


def _move_amount(run: Run, pairs: PairCosts, a: Floats, b: Floats, mass: float) -> CoupledPair:
    if isinstance(pairs, PointPairs) and pairs.native:
        found = _by_prices(run, pairs, a, b, mass)
        # Where a price has too few digits for the cheap pairs, a stored matrix can be refined.
        is_open = found.status == "optimal" and not run.closed(found.lower or 0.0, found.value)
        if not is_open or (matrix := stored_if_small(pairs)) is None:
            return found
        pairs = matrix
    if is_all_that_can_move(run, mass, Decomposition.of(pairs, a, b).most):
        return move_exactly(run, pairs, a, b, None)
    return _by_spare_atoms(run, pairs, a, b, mass)


def _proof(found: CoupledPair, pairs: PairCosts, a: Floats, b: Floats, mass: float) -> CoupledPair:
    """With f + g <= C - gain and f, g <= 0, no plan of this mass costs less than the bound."""
    gain, g = float(found.f.max() + found.g.max()), found.g - found.g.max()
    u = np.minimum(row_transform(pairs, g), gain)
    f = u - gain
    lower = rounded_down(a * f, b * g, mass * gain)
    return replace(
        found, f=f + gain / 2, g=g + gain / 2, penalty=gain / 2, lower=lower, duals=(u, g)
    )


def _by_spare_atoms(run: Run, pairs: PairCosts, a: Floats, b: Floats, mass: float) -> CoupledPair:
    """As a balanced problem, with one more atom on each side to take what stays behind."""
    least = mass * least_cost(pairs)
    sides = (np.append(a, b.sum() - mass), np.append(b, a.sum() - mass))
    status, vertex = move_all(run, with_spare_atoms(pairs), *sides, RESIDUE)
    if vertex is None or vertex.value == math.inf:
        return CoupledPair.unmoved(status, (len(a), len(b)), None, least)
    real = vertex.without_last_atoms()
    plan = sparse_plan(*real.plan[:3], (len(a), len(b)))
    found = CoupledPair(plan, real.value, real.u, real.v, status=status, upper=real.value)
    found = _proof(found, pairs, a, b, mass)
    return replace(found, lower=max(found.lower or 0.0, least))


def _by_prices(run: Run, pairs: PointPairs, a: Floats, b: Floats, mass: float) -> CoupledPair:
    """The least cost is convex in the amount, and a solve at a price gives one of its tangents."""
    if pairs.cutoff is None and is_all_that_can_move(run, mass, min(a.sum(), b.sum())):
        return move_exactly(run, pairs, a, b, None)
    high = move_exactly(run, pairs, a, b, None)
    status = high.status
    if status != "optimal" and _amount(high) < mass:
        return replace(high, lower=0.0, upper=math.inf)
    if status == "optimal" and is_all_that_can_move(run, mass, _amount(high)):
        return high
    bracket = _Bracket(CoupledPair.unmoved(status, pairs.shape, None, 0.0), high, mass)
    best = bracket.low
    for solves in itertools.count():
        best = max(_proof(bracket.last, pairs, a, b, mass), best, key=lambda m: m.lower or 0.0)
        value, lower = bracket.value, best.lower or 0.0
        run.record(value, lower, value, steps=0, transported=mass)
        is_spent = bracket.idle == 3 or solves == _MOST_PRICES
        if status != "optimal" or value - lower <= run.tol / 2 * value or is_spent:
            break
        solved = run.try_working(partial(at_price, run, pairs, a, b, bracket.next_price()))
        if (status := solved[0].status if solved else "time_limit") == "optimal" and solved:
            bracket.take(solved[0])
    return replace(best, status=status, plan=bracket.plan(), value=value, upper=value)


def _amount(found: CoupledPair) -> float:
    return float(found.sums[0].sum())


class _Bracket:
    """Optimal plans that move less and more than the mass. Their mixture moves just that."""

    def __init__(self, low: CoupledPair, high: CoupledPair, mass: float) -> None:
        self.low, self.high, self.last, self.mass = low, high, high, mass
        self.idle = 0  # solves in a row that found no plan between the two
        self._streak = 0  # solves in a row that fell short; negative if they went past

    @property
    def _share(self) -> float:
        return (self.mass - _amount(self.low)) / (_amount(self.high) - _amount(self.low))

    @property
    def value(self) -> float:
        return self.low.value + self._share * (self.high.value - self.low.value)

    def plan(self) -> Matrix:
        low, high = self.low.plan, self.high.plan
        assert isinstance(low, sparse.csr_array) and isinstance(high, sparse.csr_array)
        return sparse.csr_array((1 - self._share) * low + self._share * high)

    def take(self, found: CoupledPair) -> None:
        self.last, moved = found, _amount(found)
        self.idle = 0 if _amount(self.low) < moved < _amount(self.high) else self.idle + 1
        if moved < self.mass:
            self.low, self._streak = found, max(self._streak, 0) + 1
        else:
            self.high, self._streak = found, min(self._streak, 0) - 1

    def next_price(self) -> float:
        """From the nearer end's price towards the chord's, which always finds a corner."""
        low, high, share = self.low, self.high, self._share
        chord = max((high.value - low.value) / (_amount(high) - _amount(low)) / 2, 0.0)
        near, way, streak = (
            (low, share, self._streak) if share < 0.5 else (high, 1 - share, -self._streak)
        )
        reach = 2 * way * 3.0 ** max(streak - 1, 0)
        return (
            chord if reach >= 1 or self.idle > 1 else near.penalty + reach * (chord - near.penalty)
        )
