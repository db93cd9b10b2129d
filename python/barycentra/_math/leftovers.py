"""Mass that rounding keeps out of a plan, while the lower bound counts it.

Residues of the plan's own atoms are rounding, and may lift the bound above the value. An atom that
is left out whole is not, if it is far enough to show: it is put back, and the gap tells the rest.
"""

from collections.abc import Callable, Sequence

import numpy as np

from .._runtime.gap import VALUE_ROUNDING
from .arrays import Floats, Indices, Integers, PlanEntries, dot
from .rounding import MASS_ROUNDING

RESIDUE = 1e-12  # the share of the total that the rounding of many sums can leave at one atom


def residue_worth(
    atoms: Sequence[Integers],
    flows: Floats,
    masses: Sequence[Floats],
    potentials: Sequence[Floats],
    share: float = RESIDUE,
    *,
    faint: bool = False,
) -> float:
    """At most what they add to the bound, if no atom keeps more than `share` of the total.

    The sequences have an array per side. `faint` counts the atoms that are left out whole, too.
    """
    worth, total = 0.0, float(flows.sum())
    for at, own, prices in zip(atoms, masses, potentials, strict=True):
        left = np.abs(own - np.bincount(at, flows, len(own))).clip(0, share * total)
        left[faint_atoms(at, own, total)] *= faint
        worth += 2 * dot(left[left > 0], np.abs(prices[left > 0]))
        worth += MASS_ROUNDING * dot(flows, np.abs(prices[at]))
    return worth


def faint_atoms(used: Integers, masses: Floats, total: float) -> Indices:
    """Those that are not used, and so light that this is rounding."""
    faint = (masses > 0) & (masses <= MASS_ROUNDING * total)
    faint[used] = False
    return np.flatnonzero(faint)


def with_faint_atoms(
    tuples: Integers, flows: Floats, masses: Sequence[Floats]
) -> tuple[Integers, Floats]:
    """Adds entries that pair what light atoms have left with the heaviest entry's atoms, whose
    own rounding is larger than that."""
    if len(flows) == 0:
        return tuples, flows
    parts = [(tuples, flows)]
    for side, own in enumerate(masses):
        left = own - np.bincount(tuples[:, side], flows, len(own))
        faint = np.flatnonzero(
            (left > VALUE_ROUNDING * own) & (left <= MASS_ROUNDING * flows.sum())
        )
        added = np.tile(tuples[flows.argmax()], (len(faint), 1))
        added[:, side] = faint
        parts.append((added, left[faint]))
    return np.concatenate([part[0] for part in parts]), np.concatenate([part[1] for part in parts])


def completed_plan(
    plan: PlanEntries, masses: Sequence[Floats], costs_at: Callable[[Integers, Integers], Floats]
) -> PlanEntries:
    pairs, flows = with_faint_atoms(np.column_stack(plan[:2]), plan[2], masses)
    allowed = (costs := costs_at(pairs[:, 0], pairs[:, 1])) < np.inf
    flows = flows[allowed]
    return pairs[allowed, 0], pairs[allowed, 1], flows, float(np.sum(flows * costs[allowed]))
