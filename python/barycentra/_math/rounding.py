"""How far rounding can take a sum, and sums and plans that allow for it."""

import math
import sys

import numpy as np

from .arrays import Floats, Integers, PlanEntries

EPSILON = sys.float_info.epsilon
MASS_ROUNDING = 4e-15  # of the total: what normalising and adding up masses can leave over
LIGHT = 1e-6  # of the heaviest atom; a mass below that loses digits to rounding of the total
NO_MASS = 1e-100  # of the inputs: with less in motion, errors are measured against this much


def rounding_level(
    rows: Integers,
    columns: Integers,
    masses: Floats,
    costs: Floats,
    precision: float = MASS_ROUNDING,
) -> float:
    """How far from 0 rounding alone can take the cost of a plan with these entries.

    Costs of both signs may cancel, and sums of masses leave residues between far heavier atoms.
    """
    lighter_end = np.minimum(np.bincount(rows, masses)[rows], np.bincount(columns, masses)[columns])
    residues = (masses <= precision * masses.sum()) & (masses <= 1e-5 * lighter_end)
    terms = masses * np.abs(costs)
    return float(1e-13 * terms.sum() + terms[residues].sum())


def rounded_down(*terms: Floats | float) -> float:
    """The sum of all entries, less what a few roundings of each can have gained."""
    entries = np.hstack(terms)
    return math.fsum(entries.tolist()) - 4 * EPSILON * float(np.abs(entries).sum())


def has_light_atoms(masses: Floats) -> bool:
    least = masses.min() or masses.min(where=masses > 0, initial=math.inf)
    return bool(least < LIGHT * masses.max())


def corrected_flows(atoms: Integers, flows: Floats, masses: Floats) -> Floats:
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


def corrected_plan(
    rows: Integers, columns: Integers, flows: Floats, costs: Floats, supply: Floats, demand: Floats
) -> PlanEntries:
    if has_light_atoms(masses := np.concatenate([supply, demand])):
        flows = corrected_flows(np.column_stack([rows, len(supply) + columns]), flows, masses)
    return rows, columns, flows, float(np.sum(flows * costs))
