"""The ball center on a grid: the ascent of a barycenter whose group weights climb too.

The radius is the largest barycenter value over group weights. Its gradient is the groups' costs,
and its curvature follows from the maps: if they added like vectors, costs would be quadratic.
"""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..._math.arrays import Floats, normalised
from ..._math.ball_weights import nearest_center
from ..._math.gaussians import AffineMaps
from ..._problems.objective import Objective
from ..._runtime.run import Run
from .ascent import Ascent
from .pace import Measurement
from .share import Share
from .start import line_potentials

_SAMPLES = 512  # cells at which the maps are compared
_COARSE_ROUNDS = 12  # of new weights; a coarse level only has to start the next
_MOST_FAILURES = 60  # rounds that do not lower the imbalance, before the run counts as stalled
_INACTIVE_SHARE = 0.9  # of the radius


@dataclass
class _Damping:
    """What one level's steps have shown about the model of the costs."""

    stiffness: float = 1.0  # the real curvature over the modelled one
    rounds: int = 0
    failures: int = 0
    least_imbalance: float = np.inf
    foreseen: tuple[Floats, Floats, float] | None = None  # a step, the costs before, their drop

    def learn(self, costs: Floats, imbalance: float) -> None:
        self.rounds += 1
        self.failures += imbalance > 0.9 * self.least_imbalance
        self.least_imbalance = min(self.least_imbalance, imbalance)
        if self.foreseen is not None and self.foreseen[2] > 0:
            step, before, drop = self.foreseen
            seen = np.clip(float(step @ (before - costs)) / drop, 0.5, 4)
            self.stiffness = float(
                np.clip(self.stiffness * seen**0.7, min(1.3**self.failures, 30), 100)
            )


class BallAscent(Ascent):
    def __init__(self, share: Share, objective: Objective, shares: Floats) -> None:
        self.objective, self.shares = objective, shares
        super().__init__(share, self._spread(shares), None)
        self.damping = _Damping()

    def _spread(self, shares: Floats) -> Floats:
        return normalised(shares[self.objective.groups] * self.objective.weights)

    def signature(self) -> Floats:
        return np.concatenate([super().signature(), self.objective.groups])

    def begin(self, guess: Floats | None) -> None:
        if self.checkpoint is not None:
            self.checkpoint.shares = self.shares
        super().begin(guess)
        if self.checkpoint is not None and self.checkpoint.shares is not None:
            self._adopt(self.checkpoint.shares, np.ones(len(self.weights)))

    def _climb(self, run: Run, tol: float, patience: int | None) -> tuple[str, Measurement]:
        """Rounds of ascent, rough ones while the weights still move."""
        finest, rough = len(self.lattices) == 1, True
        self.damping = _Damping(self.damping.stiffness)
        while True:
            status, now = super()._climb(run, 6 * tol if rough else tol, 10 if rough else patience)
            if status != "converged":
                return status, now
            costs, pulls = self._survey(now.density, exact=finest)
            imbalance, allowed = float(costs.max() - self.shares @ costs), self._allowed(run, costs)
            if imbalance <= allowed or (not finest and self.damping.rounds >= _COARSE_ROUNDS):
                if not rough and self.attention.all():
                    return status, now
                if not self.attention.all():
                    self.share.shift(None, np.ones(len(self.weights)))
                    self._weigh(self.weights)
                rough = False
                continue
            self.damping.learn(costs, imbalance)
            if self.damping.failures > _MOST_FAILURES:
                return "stalled", now
            self._reweight(costs, pulls)
            rough = rough and imbalance > 5 * allowed
            run.record(now.value, None, None, mismatch=now.mismatch, shape=self.lattice.shape)
            if (limit := run.limit_reached()) is not None:
                return limit, self.measure()

    def _allowed(self, run: Run, costs: Floats) -> float:
        """Costs on nodes are rough at the scale of a cell, which shows once steps fail."""
        share = run.tol / 10 if len(self.lattices) == 1 else 0.02
        share = max(share, min(share * 2.0 ** (self.damping.failures - 2), 5 * run.tol))
        return float(max(run.tol / 5 * costs.max(), share * self.lattice.squared_diagonal))

    def _survey(self, density: Floats, *, exact: bool) -> tuple[Floats, Floats]:
        """Per group, the cost and the mean move, whose squared norm is in the cost's units."""
        totals = np.cumsum(density)
        places = np.arange(_SAMPLES) + (np.arange(_SAMPLES) * 0.6180339887 + 0.5) % 1
        cells, repeats = np.unique(
            np.searchsorted(totals[:-1], places * (totals[-1] / _SAMPLES)), return_counts=True
        )
        costs, slopes = self.share.survey(cells, exact)
        scales = np.tile(np.sqrt(repeats / _SAMPLES), len(self.lattice.shape)) / -2
        entries = self.objective.groups, np.arange(len(costs))
        members = sparse.csr_array(
            (self.objective.weights, entries), (len(self.shares), len(costs))
        )
        return self.objective.by_group(costs), np.asarray(members @ slopes * scales)

    def _reweight(self, costs: Floats, pulls: Floats) -> None:
        """Newton's step. Groups that stay well inside the ball become inactive."""
        pulls = (pulls - np.einsum("g,gi", self.shares, pulls)) * np.sqrt(self.damping.stiffness)
        shares = nearest_center(
            costs, pulls, self.shares if np.count_nonzero(self.shares) <= 50 else None
        )
        move = np.einsum("g,gi", shares, pulls)
        self.damping.foreseen = shares - self.shares, costs, 2 * float(move @ move)
        expected = costs - 2 * np.einsum("ij,j", pulls, move) + move @ move
        near = _INACTIVE_SHARE * expected.max() - self.lattice.squared_diagonal / 3
        self._adopt(
            shares, ((shares > 0) | (expected >= near))[self.objective.groups].astype(float)
        )

    def _adopt(self, shares: Floats, awake: Floats) -> None:
        weights, share = self._spread(shares), self.share
        if np.abs(shares - self.shares).sum() > 0.2:
            self.compliances = AffineMaps.from_barycenter(weights, *self.moments).compliances()
        exact = None
        if len(self.lattice.shape) == 1 and isinstance(share, Share):
            exact = line_potentials(share.masses, weights, self.lattice.spacing[0])
        if exact is None:
            share.shift(share.weighted_potential(weights)[0], awake)
        else:
            share.start(exact)
        self.shares = shares
        self._weigh(weights, awake if exact is None else 1.0)
        if self.checkpoint is not None:
            self.checkpoint.shares = shares
