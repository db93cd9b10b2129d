"""The coordinates in which the tuples are priced, and the way back to the user's."""

import numpy as np

from .._arrays import Floats, Indices
from .._hub import PointSets
from .tuples import TupleProgram


class Frame:
    """The atoms with mass of the inputs in `order`, each input moved to a common mean.

    That changes every plan's cost by one constant.
    """

    def __init__(
        self, clouds: list[Floats], masses: list[Floats], weights: Floats, order: Indices
    ) -> None:
        self.order, self.weights, self.sizes = order, weights, [len(part) for part in masses]
        self.atoms = [np.flatnonzero(masses[t]) for t in order]
        origin = clouds[0][0]
        means = np.array([masses[t] @ (clouds[t] - origin) for t in order])
        self.apart = means - weights[order] @ means
        self.constant = float(weights[order] @ np.square(self.apart).sum(1))
        self.centred = [
            clouds[t][kept] - origin - mean
            for t, kept, mean in zip(order, self.atoms, means, strict=True)
        ]
        sets, self.unit = PointSets.reduced(self.centred, weights[order])
        kept_masses = [masses[t][kept] for t, kept in zip(order, self.atoms, strict=True)]
        self.program = TupleProgram(sets, np.concatenate(kept_masses))

    def bounds(self) -> tuple[float, float]:
        program = self.program
        return (
            self.constant + self.unit * program.lower,
            self.constant + self.unit * program.best.value,
        )

    def indices(self) -> Indices:
        """The best plan's tuples, with a column for every input."""
        tuples = self.program.best.tuples
        indices = np.zeros((len(tuples), len(self.sizes)), np.intp)
        indices[:, self.order] = np.concatenate(self.atoms)[tuples]
        return indices

    def potentials(self) -> list[Floats]:
        potentials, duals = (
            [np.zeros(n) for n in self.sizes],
            self.program.sets.split(self.program.duals),
        )
        for k, (t, offset) in enumerate(zip(self.order, self.apart, strict=True)):
            moved = self.weights[t] * (2 * self.centred[k] + offset) @ offset
            potentials[t][self.atoms[k]] = self.unit * duals[k] + moved
        return potentials
