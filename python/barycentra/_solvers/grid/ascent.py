"""The default grid method: accelerated Sobolev gradient ascent, from coarse to fine.

It maximises  sum_t w_t <mu_t, f_t^c>  over potentials with  sum_t w_t f_t = 0.  With a fixed
target nu there is one potential, free, and the objective gains <nu, f>.
"""

import numpy as np
from numpy.typing import ArrayLike

from ..._math.arrays import Floats, dot, normalised
from ..._math.gaussians import AffineMaps
from ..._runtime.clock import current_time
from ..._runtime.run import Run
from .checkpoint import Checkpoint
from .lattice import Lattice
from .pace import Measurement, Pace
from .share import Share
from .start import levels, moments

_COARSE_ITERATIONS = 45  # a coarse level only has to start the next


class Ascent:
    def __init__(self, share: Share, weights: Floats, target: Floats | None) -> None:
        self.share = share
        self.lattices = [share.lattice]
        self.targets = [target]
        self.answer_cells = share.lattice.cells  # more if the answer is proven on a wider grid
        self.checkpoint: Checkpoint | None = None
        self.last: Measurement | None = None
        self._seconds_per_cell = 0.0
        self._pace: Pace | None = None
        self._last_change, self._is_new_level = np.inf, False  # of the value, on whichever level
        self.moments = share.moments()
        if target is None:
            self.affine = AffineMaps.from_barycenter(weights, *self.moments)
        else:
            centre, covariance = moments(share.lattice, target[None])
            self.affine = AffineMaps.between(centre[0], covariance[0], *self.moments)
        self.compliances = self.affine.compliances()
        self._weigh(weights)

    def _weigh(self, weights: Floats, awake: Floats | float = 1.0) -> None:
        self.weights = weights
        # With steps in proportion to compliance, this blend keeps sum(w f) at zero.
        self.blend = normalised(weights * self.compliances)
        # An input of little weight still needs its map and its cost.
        self.attention = normalised(awake * np.maximum(weights, 1 / len(weights)))

    @property
    def lattice(self) -> Lattice:
        return self.lattices[-1]

    def measure(self, steps: Floats | None = None, momentum: float = 0.0) -> Measurement:
        """After a step along the last residuals, if one is given."""
        started = current_time()
        density, gains, charges = self.share.push(self.blend, steps, momentum)
        value, peak = float(self.weights @ gains), float(density.max())
        if (target := self.targets[-1]) is not None:
            value += dot(self.share.potentials[0], target)
            density, peak = target, (peak + float(target.max())) / 2
        distances = self.share.compare(density)
        self.last = Measurement(
            value, gains, charges, float(self.attention @ distances), density, peak
        )
        self._seconds_per_cell = (current_time() - started) / self.lattice.cells
        return self.last

    def _reserve(self, run: Run) -> None:
        """Stopping takes about three and a half steps on the finest level, or three once there."""
        steps = 3.5 if len(self.lattices) > 1 else 3.0
        # On a tiny level, time goes to overhead and says little about the finest.
        telling = self.lattice.cells * len(self.weights) > 50_000
        rate = self._seconds_per_cell if telling else 3e-8 * len(self.weights)
        needed = steps * self.answer_cells * rate
        # If the finest level is out of reach anyway, the time goes into the best coarse picture.
        run.reserve(needed if needed < (run.solver.time_limit or 0) else 0.0)

    def signature(self) -> Floats:
        """The grid, the weights, and the inputs' first two moments, free of units."""
        affine, lattice = self.affine, self.lattices[0]
        parts: tuple[ArrayLike, ...] = (
            lattice.shape,
            np.log(lattice.spacing),
            self.weights,
            affine.means / lattice.spacing,
        )
        return np.concatenate([*(np.ravel(part) for part in parts), affine.stretches.ravel() + 10])

    def begin(self, guess: Floats | None) -> None:
        if self._resume():
            return
        if guess is None:
            self._start_cold()
        else:
            self.share.start(guess)

    def _resume(self) -> bool:
        """Takes the level and the potentials of the checkpoint, if there is one."""
        if self.checkpoint is None or (level := self.checkpoint.saved_level()) is None:
            return False
        self._coarsen(levels(self.lattice, self.affine.covariance)[1 : level + 1])
        self.share.start(None)
        self.checkpoint.restore(self.share, len(self.weights), self.lattice.shape)
        return True

    def _save(self, *, only_if_due: bool) -> None:
        if self.checkpoint is not None and (not only_if_due or self.checkpoint.is_due()):
            self.checkpoint.write(self.share, len(self.weights), len(self.lattices) - 1)

    def _coarsen(self, coarser: list[Lattice]) -> None:
        self.share.coarsen(coarser)
        for lattice in coarser:
            target = self.targets[-1]
            self.targets.append(None if target is None else lattice.resampled(target[None])[0])
            self.lattices.append(lattice)

    def _start_cold(self) -> None:
        """On the coarsest level, from the affine maps or the identity, whichever is better."""
        self._coarsen(levels(self.lattice, self.affine.covariance)[1:])
        self.share.start(None)
        identity = self.measure()
        self.share.start(self.affine)
        if self.measure().value < identity.value:
            self.share.start(None)

    def run(self, run: Run) -> tuple[str, Measurement]:
        """A run that a limit cuts short is saved on its own level, and answers on the finest."""
        stopped = False
        while len(self.lattices) > 1:
            if run.limit_reached() is None:
                self._climb(run, run.tol / 2, _COARSE_ITERATIONS)
            if not stopped and (stopped := run.limit_reached() is not None):
                self._save(only_if_due=False)
            self.share.refine()
            del self.lattices[-1], self.targets[-1]
            self._is_new_level = not stopped
        outcome = self._climb(run, run.tol, None)
        if not stopped:
            self._save(only_if_due=False)
        return outcome

    def _climb(self, run: Run, tol: float, patience: int | None) -> tuple[str, Measurement]:
        """On one level, for at most `patience` steps; twice as many if they are weighted."""
        now, was_new, taken = self.measure(), self._is_new_level, 0
        if self._pace is None or self._pace.lattice is not self.lattice:
            self._pace = Pace(
                self.share, self.lattice, now, self._pace, fixed_target=self.targets[0] is not None
            )
        self._is_new_level, pace = False, self._pace
        pace.restart()
        if was_new and self._passes(now, tol):  # the coarser level's last step has done it
            self._record(run, now, steps=0)
            return "converged", now
        while now.mismatch > 1e-3 * tol and taken < (patience or np.inf) * (1 + pace.weighted):
            self._reserve(run)
            if (status := run.limit_reached()) is not None:
                return status, now
            before, now = now, self.measure(*pace.next_step(now, self.compliances, tol))
            taken += 1
            self._save(only_if_due=True)
            if self.settled(run, before, now, tol):
                break
            pace.judge(
                before, now, float(self.attention @ (now.gains - before.gains + now.charges))
            )
        return "converged", now

    def settled(self, run: Run, before: Measurement, now: Measurement, tol: float) -> bool:
        """Records an iteration, and applies the stopping test."""
        self._record(run, now, steps=1)
        self._last_change = abs(now.value - before.value)
        return self._passes(now, tol)

    def _passes(self, now: Measurement, tol: float) -> bool:
        return now.mismatch <= tol and self._last_change <= tol * max(
            self.lattice.squared_diagonal, 1e-4 * now.value
        )

    def _record(self, run: Run, now: Measurement, steps: int) -> None:
        moved = self.share.bytes_moved
        traffic = {} if moved is None else {"bytes_moved": moved}
        run.record(
            now.value,
            None,
            None,
            steps=steps,
            mismatch=now.mismatch,
            shape=self.lattice.shape,
            **traffic,
        )

    def reweighted(self, potentials: Floats) -> Floats:
        """Potentials for these weights from ones for others.

        Subtracting the new weighted mean restores sum(w f) = 0.
        """
        return np.asarray(potentials - np.tensordot(self.weights, potentials, 1))
