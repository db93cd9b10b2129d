"""Answers whose plans need not meet the masses, before they become results."""

from dataclasses import dataclass

from .._costs.matrices import Matrix
from .._math.arrays import Floats


@dataclass(frozen=True)
class Averaged:
    """A barycenter and its plans, on the rows and atoms that can carry mass."""

    status: str
    masses: Floats
    plans: list[Matrix]
    costs: Floats
    potentials: list[tuple[Floats, Floats]]
    penalty: float
    lower: float | None = None
    upper: float | None = None
    duals: list[Floats] | None = None  # that prove `lower`, free of the penalty's size
    marginal_error: float = 1.0
    scarcity: list[Floats] | None = None  # the atoms' duals in the search for the most mass
