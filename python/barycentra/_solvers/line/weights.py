"""A ball center from barycenters: the largest barycenter value over group weights is its radius."""

import functools
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..._math.arrays import Floats, normalised
from ..._math.ball_weights import balanced_weights
from ..._math.highs import LinearModel
from ..._runtime.run import Run

_NEWTON_STEPS = 6  # on the weights, before the cutting planes take over
_PATIENCE = 60  # cuts in which the gap must fall by a third, and ten more per group with weight


@dataclass(frozen=True)
class CuttingPlane:
    """The barycenter for some group weights."""

    weights: Floats
    costs: Floats
    lower: float


class WeightSearch:
    """Costs are convex in the center, so a mixture of barycenters costs at most their mixture."""

    def __init__(self, run: Run, barycenter: Callable[[Floats], CuttingPlane], groups: int) -> None:
        self.run, self.barycenter, self.groups = run, barycenter, groups
        self.cuts: list[CuttingPlane] = []
        self.mixture: list[tuple[float, CuttingPlane]] = []
        self.upper = np.inf
        self.cut(np.eye(1, groups)[0])

    @property
    def best(self) -> CuttingPlane:
        return max(self.cuts, key=lambda cut: cut.lower)

    def solve(self) -> str:
        return self._by_newton() or self._by_cutting_planes()

    def cut(self, weights: Floats) -> CuttingPlane:
        self.cuts.append(cut := self.barycenter(weights))
        if cut.costs.max() < self.upper:
            self.upper, self.mixture = float(cut.costs.max()), [(1.0, cut)]
        return cut

    def _status(self) -> str | None:
        run, lower = self.run, self.best.lower
        run.record(self.upper, lower, self.upper)
        return (
            "optimal" if (run.gap(lower, self.upper) or 0) <= run.tol / 2 else run.limit_reached()
        )

    def _by_newton(self) -> str | None:
        """As if the costs were quadratic, which with free points and power 2 they are."""
        alone = functools.cache(
            lambda g: (self.cut(np.eye(1, self.groups, g)[0]) if g else self.cuts[0]).costs
        )
        first = int(alone(0).argmax())
        weights, shift = np.eye(1, self.groups, first)[0], np.zeros(self.groups)
        for _ in range(_NEWTON_STEPS):
            weights = balanced_weights(lambda g, shift=shift: alone(g) + shift, weights)  # type: ignore[misc]
            cut = self.cut(weights)
            if (status := self._status()) is not None or cut is not self.best:
                return status
            shift = cut.costs - sum(weights[g] * alone(g) for g in np.flatnonzero(weights).tolist())
        return None

    def _by_cutting_planes(self) -> str:
        """Each trial goes part of the way from the best weights to those that the cuts favour."""
        master, reach = _Master(self.groups, self.upper), 0.1
        milestone, waited = np.inf, 0
        while waited < _PATIENCE + 10 * np.count_nonzero(self.best.weights):
            if (found := master.solve(self.run, self.cuts)) is None:
                return self.run.limit_reached() or "stalled"
            shares, favoured = found
            mixture = [(float(shares[k]), self.cuts[k]) for k in np.flatnonzero(shares)]
            if (
                upper := float(np.max(sum(share * cut.costs for share, cut in mixture)))
            ) < self.upper:
                self.upper, self.mixture = upper, mixture
            best, gap = self.best, self.upper - self.best.lower
            lost = best.lower - self.cut(best.weights + reach * (favoured - best.weights)).lower
            reach = (
                reach / 2 if lost > gap / 2 else min(1.0, 1.5 * reach) if lost < gap / 20 else reach
            )
            if (status := self._status()) is not None:
                return status
            milestone, waited = (gap, 0) if gap < milestone / 1.5 else (milestone, waited + 1)
        return "stalled"


class _Master:
    """min radius  over mixtures of the cuts whose costs are all within it."""

    def __init__(self, groups: int, unit: float) -> None:
        self.model = LinearModel(
            np.r_[np.full(groups, -np.inf), 1], np.r_[np.zeros(groups), 1], presolve="off"
        )
        self.model.add_columns(np.ones(1), sparse.csc_array(np.r_[-np.ones(groups), 0][:, None]))
        self.unit, self.count = unit, 0

    def solve(self, run: Run, cuts: list[CuttingPlane]) -> tuple[Floats, Floats] | None:
        """The cuts' shares, and the groups' dual weights."""
        columns = [np.r_[np.minimum(cut.costs / self.unit, 1e9), 1] for cut in cuts[self.count :]]
        self.model.add_columns(np.zeros(len(columns)), sparse.csc_array(np.column_stack(columns)))
        self.count = len(cuts)
        if self.model.solve(run) != "optimal":
            return None
        shares, duals = self.model.solution()
        weights = np.maximum(-duals[:-1], 0)
        return (normalised(shares[1:]), normalised(weights)) if weights.any() else None
