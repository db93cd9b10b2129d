"""The one rule by which two bounds prove an optimum, and sums that stay on its safe side."""

import math
import sys

import numpy as np

from ._arrays import Floats, Integers, PlanEntries
from ._errors import SolverFaultError

EPSILON = sys.float_info.epsilon
MASS_ROUNDING = 4e-15  # of the total: what normalising and adding up masses can leave over
VALUE_ROUNDING = 1e-10  # by how much two sums for one value may differ, relative to their terms


def relative_gap(lower: float | None, upper: float | None, zero: float = 0.0) -> float | None:
    """(upper - lower) / max(|lower|, |upper|), or 0 if both bounds are within `zero` of 0.

    It is negative if the bounds cross.
    """
    if lower is None or upper is None:
        return None
    size = max(abs(lower), abs(upper))
    if upper == lower or size <= zero:
        return 0.0
    return math.inf if math.isinf(size) else (upper - lower) / size


def crossed(lower: float, upper: float, zero: float = 0.0) -> bool:
    """By more than rounding."""
    return not lower - upper <= VALUE_ROUNDING * abs(upper) + zero


def uncrossed(lower: float, upper: float, zero: float = 0.0) -> float:
    """The lower bound, moved down to the upper one if rounding has put it above."""
    if lower <= upper:
        return lower
    if crossed(lower, upper, zero):
        raise SolverFaultError(f"the lower bound is {lower:.12g} and the upper one {upper:.12g}")
    return upper


def rounding_level(
    rows: Integers,
    columns: Integers,
    masses: Floats,
    costs: Floats,
    precision: float = MASS_ROUNDING,
) -> float:
    """How far from 0 rounding alone can take the cost of a plan with these entries.

    Costs of both signs may cancel, and sums of masses leave slivers between far heavier atoms.
    """
    lighter_end = np.minimum(np.bincount(rows, masses)[rows], np.bincount(columns, masses)[columns])
    slivers = (masses <= precision * masses.sum()) & (masses <= 1e-5 * lighter_end)
    terms = masses * np.abs(costs)
    return float(1e-13 * terms.sum() + terms[slivers].sum())


def rounded_down(*terms: Floats | float) -> float:
    """The sum of all entries, less what a few roundings of each can have gained."""
    entries = np.hstack(terms)
    return math.fsum(entries.tolist()) - 4 * EPSILON * float(np.abs(entries).sum())


def has_light_atoms(masses: Floats) -> bool:
    least = masses.min() or masses.min(where=masses > 0, initial=math.inf)
    return bool(least < 1e-6 * masses.max())


def mended(atoms: Integers, flows: Floats, masses: Floats) -> Floats:
    """Flows that give light atoms their mass to full relative precision, at the heavy ones' cost.

    Solvers round flows relative to the total. `atoms` has a row per flow, of indices into `masses`.
    """
    if len(flows) == 0 or not has_light_atoms(masses):
        return flows
    owners = atoms[np.arange(len(flows)), masses[atoms].argmin(1)]
    allowance = MASS_ROUNDING * flows.sum()
    for _ in range(4):
        given = np.bincount(atoms.ravel(), np.repeat(flows, atoms.shape[1]), len(masses))
        missing = np.where(np.abs(masses - given) <= allowance, masses - given, 0)
        owned = np.bincount(owners, flows, len(masses))
        flows = flows * np.clip(1 + missing[owners] / owned[owners], 0.5, 2)
    return flows


def mended_plan(
    rows: Integers, columns: Integers, flows: Floats, costs: Floats, supply: Floats, demand: Floats
) -> PlanEntries:
    if has_light_atoms(masses := np.concatenate([supply, demand])):
        flows = mended(np.column_stack([rows, len(supply) + columns]), flows, masses)
    return rows, columns, flows, float(np.sum(flows * costs))
