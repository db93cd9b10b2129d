"""The per-input state of a grid solve. Inputs meet only through a weighted sum of pushforwards."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from ..._math.arrays import Floats, Indices, dot
from ..._math.gaussians import AffineMaps
from ..._runtime.clock import polled
from ..._runtime.native import kernels, size_switch
from ..._runtime.threads import in_threads
from .lattice import Lattice
from .start import affine_potentials, moments
from .stiffness import WeightedSteps

_CELLS_PER_BATCH = 2**18  # small grids go through the kernels together, while they fit in cache


class Share:
    """Some inputs, each of total 1, with their potentials on the current level."""

    def __init__(self, masses: Floats, finest: Lattice) -> None:
        self.lattices, self.pyramid = [finest], [masses]
        nothing: Floats = np.empty(0)
        self.potentials = self.velocities = self.work = self.target = self._edges = nothing
        self._awake, self._gains = np.ones(len(masses), bool), np.zeros(len(masses))
        self._steps = 0  # on this level
        self._weighted: WeightedSteps | None = None
        self._units = nothing

    @property
    def lattice(self) -> Lattice:
        return self.lattices[-1]

    @property
    def count(self) -> int:
        return len(self.masses)

    @property
    def bytes_moved(self) -> int | None:
        return None

    def potential(self, index: int) -> Floats:
        return np.asarray(self.potentials[index])

    def set_potential(self, index: int, values: Floats) -> None:
        self.potentials[index] = values

    def all_potentials(self) -> Floats:
        return self.potentials

    @property
    def masses(self) -> Floats:
        return self.pyramid[-1]

    def moments(self) -> tuple[Floats, Floats]:
        parts = in_threads(
            lambda part: moments(self.lattice, self.masses[part]),
            list(self._batches()),
            self.lattice.threads,
        )
        return np.concatenate([m for m, _ in parts]), np.concatenate([c for _, c in parts])

    def coarsen(self, levels: list[Lattice]) -> None:
        for lattice in levels:
            self.pyramid.append(
                replace(lattice, threads=self.lattice.threads).resampled(self.masses)
            )
            self.lattices.append(replace(lattice, threads=self.lattice.threads))

    def start(self, guess: AffineMaps | Floats | None) -> None:
        """Sets the potentials to those of affine maps, to an array, or to zero."""
        if isinstance(guess, AffineMaps):
            self.potentials = affine_potentials(guess, self.lattice)
        else:
            self.potentials = np.zeros_like(self.masses) if guess is None else guess
        self.velocities, self.work = np.zeros(self.masses.shape), np.empty_like(self.masses)
        self._awake[:], self._steps, self._weighted = True, 0, None
        batch = self.masses[next(self._batches())]
        self._edges = np.empty((len(self.lattice.shape) - 1) * batch.size)

    def refine(self) -> None:
        del self.lattices[-1], self.pyramid[-1]
        self.velocities = self.work = self._edges = np.empty(0)
        self._weighted = None
        self.start(self.lattice.resampled(self.potentials))

    def push(
        self, blend: Floats, steps: Floats | None, momentum: float
    ) -> tuple[Floats, Floats, Floats]:
        """Takes a step, if given one, and pushes the inputs forward.

        Returns the pushforwards' sum with the weights `blend`, each input's dual gain, and each
        <change of potential, last target>.
        """
        charges = np.zeros(self.count)
        for part in self._batches(self._awake):
            if steps is not None:
                charges[part] = self._ascend(part, steps[part], momentum)
            self._gains[part] = self.lattice.push(
                self.potentials[part], self.masses[part], self.work[part], self._edges
            )
        total = kernels.weighted_sum(self.work, blend * self._awake, self.lattice.threads)
        if steps is not None:
            self._steps += 1
            if self._weighted is not None:
                self._weighted.first = steps, momentum
        return total, self._gains.copy(), charges

    def stiffen(self, conductances: Floats, units: Floats) -> None:
        """From now on steps follow these conductances; `units` are the inputs' nominal steps."""
        self._weighted = self._weighted or WeightedSteps(self.lattice, self.count)
        self._units = units
        self._weighted.reset(conductances)

    def responses(self) -> tuple[Floats]:
        """Of the two steps since `stiffen`."""
        assert self._weighted is not None
        return (self._weighted.responses(),)

    def compare(self, target: Floats) -> Floats:
        """Turns the pushforwards into residuals, and returns their L1 norms."""
        self.target, norms = target, np.zeros(self.count)
        for part in self._batches(self._awake):
            norms[part] = kernels.subtract_from(target, self.work[part], self.lattice.threads)
        return norms

    def survey(self, cells: Indices, exact: bool) -> tuple[Floats, Floats]:
        """Each input's cost to the last target, and its potential's slopes at these cells."""
        gains, scratch = self._gains.copy(), np.empty_like(self.masses[next(self._batches())])
        for part in self._batches(self._awake) if exact else ():
            gains[part] = self.lattice.gains(self.potentials[part], self.masses[part], scratch)
        costs = gains + kernels.products_with(self.potentials, self.target, self.lattice.threads)
        return costs, self.lattice.slopes(self.potentials, cells)

    def weighted_potential(self, weights: Floats) -> tuple[Floats]:
        return (kernels.weighted_sum(self.potentials, weights, self.lattice.threads),)

    def shift(self, potential: Floats | None, awake: Floats) -> None:
        """Subtracts this from every potential. Inputs that are not awake take no more steps."""
        self._awake = awake > 0
        if potential is not None:
            for part in self._batches():
                self.potentials[part] -= potential
            self._gains += (
                dot(potential, self.target) if self.target.shape == potential.shape else 0
            )

    def _ascend(self, part: slice, steps: Floats, momentum: float) -> Floats:
        """Moves each potential by the inverse Laplacian of its residual."""
        work = self.work[part]
        if self._weighted is None:
            self.lattice.solve_poisson(work, exact=False)
        else:
            work = self._weighted.directions(part, work, self.velocities[part], self._units)
        # A level's first step is often its last, and leaves the velocities' memory untouched.
        state = self.velocities[part if self._steps else slice(0)], self.potentials[part]
        return kernels.accelerate(work, steps, momentum, *state, self.target, self.lattice.threads)

    def vacated(self) -> Floats:
        """Ends the steps, and returns room for the plans of one batch."""
        size = max(2 * len(self.lattice.shape) - 2, 1) * self.masses[next(self._batches())].size
        room = self.work.ravel() if self.work.size >= size else None
        self.velocities = self.work = self._edges = np.empty(0)
        self._weighted = None
        return np.empty(size) if room is None else room

    def settle(self, target: Floats, weights: Floats) -> tuple[Floats, Floats, Floats, Floats]:
        """The weighted sum of the potentials f; and per input <masses, exact f^c>, <target, f> and
        the cost of a plan to the target."""
        room = self.vacated()
        (total,) = self.weighted_potential(weights)
        gains, plans = np.empty((2, self.count))
        for part in self._batches():
            potentials, masses = self.potentials[part], self.masses[part]
            gains[part] = self.lattice.gains(potentials, masses, room)
            plans[part] = self.lattice.route(potentials, masses, target, room)
        charges = kernels.products_with(self.potentials, target, self.lattice.threads)
        return total, gains, charges, plans

    def _batches(self, among: NDArray[np.bool_] | None = None) -> Iterator[slice]:
        size = max(1, size_switch(_CELLS_PER_BATCH) // self.lattice.cells)
        ends = (
            [0, self.count]
            if among is None or among.all()
            else np.flatnonzero(np.diff(among, prepend=False, append=False)).tolist()
        )
        runs = zip(ends[::2], ends[1::2], strict=True)
        return polled(
            slice(k, min(k + size, stop)) for start, stop in runs for k in range(start, stop, size)
        )
