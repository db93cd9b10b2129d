"""The length and the momentum of the ascent's steps on one level."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..._math.arrays import Floats
from ..._runtime.machine import fits_in_memory
from ..._runtime.native import kernels
from .lattice import Lattice
from .share import Share

_MOST_STEPS_LEFT = 30  # foreseen for even steps, before they give way to weighted ones
_SPIKY_MISMATCH = 0.09  # at the start of a level
_GAIN = 2.5  # a conductance settles where a step undoes one over this of the residual
_FACTORS = 0.95, 2.0  # by which a conductance may change at a time


class _Rule(NamedTuple):
    noise: float  # a step has overshot if it loses more than this times mismatch, in squared cells,
    rise: float  # or if the mismatch grows by more than this factor
    cut: float
    growth: float
    longest: float
    momentum: float = 0.95  # at most
    floor: float = 0.0  # of the conductances, in mean densities


_EVEN = _Rule(0.01, 1.15, 0.6, 1.03, 2.0)
_WEIGHTED = _Rule(
    0.02, 1.15, 0.9, 1.01, 1.0, 0.9, 1.0
)  # with more momentum, some cells ring for ever
_TO_A_TARGET = _Rule(1.0, 1.3, 0.9, 1.01, 1.0, floor=0.1)  # mass must cross empty land in bursts


@dataclass(frozen=True)
class Measurement:
    """The state of the ascent at the present potentials."""

    value: float  # the smooth dual objective
    gains: Floats  # each <mu_t, f_t^c>
    charges: Floats  # each <the step in f_t, the density before it>
    mismatch: float  # the weighted mean L1 distance from the pushforwards to the density
    density: Floats  # their blend, or the fixed target
    peak: float


class Pace:
    """Nesterov's method, restarted with a shorter step when it overshoots.

    Steps begin even: one over the peak density, along the plain Laplacian. If that is too slow,
    each edge gets a conductance, which starts from the density. Every second step it is then scaled
    by how strongly the residual near it has answered the step before.
    """

    def __init__(
        self,
        share: Share,
        lattice: Lattice,
        first: Measurement,
        coarser: "Pace | None",
        *,
        fixed_target: bool,
    ) -> None:
        self.share, self.lattice = share, lattice
        self.weighted_rule = _TO_A_TARGET if fixed_target else _WEIGHTED
        self.conductances: Floats | None = None
        self.restart()
        if coarser is not None and coarser.weighted and first.mismatch > _SPIKY_MISMATCH:
            self._weigh(first.density)

    @property
    def weighted(self) -> bool:
        return self.conductances is not None

    @property
    def rule(self) -> _Rule:
        return self.weighted_rule if self.weighted else _EVEN

    def restart(self) -> None:
        self.reach, self.streak, self.taken = 1.0, 0, 0
        self.mismatches: list[float] = []

    def next_step(self, now: Measurement, compliances: Floats, tol: float) -> tuple[Floats, float]:
        """Each input's step, and the momentum."""
        if not self.weighted and self._is_slow(now.mismatch, tol):
            self._weigh(now.density)
        units = self.lattice.spacing[0] ** 2 * compliances
        if self.conductances is not None and self.taken % 2 == 0:
            if self.taken:
                rule = _GAIN, *_FACTORS, self.weighted_rule.floor / self.lattice.cells
                self.conductances = kernels.retuned(
                    self.share.responses()[0], self.conductances, *rule, self.lattice.threads
                )
            self.share.stiffen(self.conductances, units)
        self.taken += 1
        steps = self.reach * units * (1 if self.weighted else 2 / now.peak)
        return steps, min(self.streak / (self.streak + 3), self.rule.momentum)

    def judge(self, before: Measurement, now: Measurement, progress: float) -> None:
        """`progress` is in each input's own dual objective, against the density aimed for."""
        rule = self.rule
        noise = rule.noise * now.mismatch * self.lattice.squared_diagonal
        if progress < -noise or now.mismatch > rule.rise * before.mismatch:
            self.reach, self.streak = max(rule.cut * self.reach, 1e-3), 0
        else:
            self.reach, self.streak = min(rule.growth * self.reach, rule.longest), self.streak + 1

    def _is_slow(self, mismatch: float, tol: float) -> bool:
        self.mismatches.append(mismatch)
        if len(self.mismatches) <= 8:
            return False
        rate = min(self.mismatches[-2:]) / min(self.mismatches[-8:-6])
        return bool(mismatch * min(rate, 1) ** (_MOST_STEPS_LEFT / 6) > max(tol, 1e-3))

    def _weigh(self, density: Floats) -> None:
        from scipy import ndimage

        if fits_in_memory(
            8.0 * self.lattice.cells * (6 * self.share.count + 10 * density.ndim + 12)
        ) or not isinstance(self.share, Share):
            near = ndimage.maximum_filter(density, 3)
            near = 2 * np.maximum(near, ndimage.gaussian_filter(near, 1.0)) + 1 / self.lattice.cells
            self.conductances = np.repeat(near[None], density.ndim, 0)
            self.restart()
