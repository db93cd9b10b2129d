"""The coordinates in which the tuples are priced, and the way back to the user's."""

import numpy as np

from ..._math.arrays import Floats, Indices
from ..hub import PointSets
from .tuples import TupleProgram


class Coordinates:
    """The atoms with mass of the inputs in `order`.

    Inputs whose means lie far apart move to a common one, which changes every plan's cost by one
    constant. Others stay: moving them would round the differences between their points.
    """

    def __init__(
        self, clouds: list[Floats], masses: list[Floats], weights: Floats, order: Indices
    ) -> None:
        self.order, self.weights, self.sizes = order, weights, [len(part) for part in masses]
        self.atoms = [np.flatnonzero(masses[t]) for t in order]
        origin = clouds[weights.argmax()][masses[weights.argmax()].argmax()]
        means = np.array([masses[t] @ (clouds[t] - origin) for t in order])
        self.apart = means - weights[order] @ means
        self.constant = float(weights[order] @ np.square(self.apart).sum(1))
        self.centred = [
            clouds[t][kept] - origin - mean
            for t, kept, mean in zip(order, self.atoms, means, strict=True)
        ]
        pieces = zip(order, self.atoms, self.centred, strict=True)
        variance = sum(weights[t] * masses[t][kept] @ np.square(x).sum(1) for t, kept, x in pieces)
        if not self.constant > 0.1 * (variance + np.square(weights[order] @ means).sum()):
            self.apart, self.constant = np.zeros_like(means), 0.0
            self.centred = [clouds[t][kept] for t, kept in zip(order, self.atoms, strict=True)]
        sets, self.unit = PointSets.reduced(self.centred, weights[order])
        kept_masses = [masses[t][kept] for t, kept in zip(order, self.atoms, strict=True)]
        self.program = TupleProgram(sets, np.concatenate(kept_masses))

    def bounds(self) -> tuple[float, float]:
        program = self.program
        return (
            self.constant * (1 - 1e-13) + self.unit * program.lower,
            self.constant + self.unit * program.best.value,
        )

    def indices(self) -> Indices:
        """The best plan's tuples, with a column for every input."""
        tuples = self.program.best.tuples
        indices = np.zeros((len(tuples), len(self.sizes)), np.intp)
        indices[:, self.order] = np.concatenate(self.atoms)[tuples]
        return indices

    def potentials(self) -> list[Floats]:
        potentials = [np.zeros(n) for n in self.sizes]
        duals = self.program.sets.split(self.program.duals)
        for k, (t, offset) in enumerate(zip(self.order, self.apart, strict=True)):
            moved = self.weights[t] * (2 * self.centred[k] + offset) @ offset
            potentials[t][self.atoms[k]] = self.unit * duals[k] + moved
        return potentials
