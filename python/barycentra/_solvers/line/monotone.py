"""Plans that keep an order: optimal on a line, and feasible anywhere."""

import math
from collections.abc import Iterable

import numpy as np

from ..._costs.pairs import PairCosts, PointPairs, entries_at
from ..._data.checks import as_masses
from ..._data.inputs import Inputs, as_inputs
from ..._data.measures import Measure
from ..._math.arrays import Floats, Indices, PlanEntries, dot
from ..._math.rounding import LIGHT, corrected_plan, has_light_atoms
from ..._runtime.errors import InputError
from ..._runtime.native import kernels


def northwest_corner(masses: Inputs) -> tuple[Indices, Floats]:
    """Couple several vectors of masses greedily, in the order of their entries.

    Each step takes as much as it can from the first entry of every vector that has mass
    left. For sorted points on a line, this plan is optimal.

    Parameters
    ----------
    masses : iterable of array_like or Measure
        Vectors whose totals agree to 1e-6. All are scaled to the first one's total.

    Returns
    -------
    indices : ndarray of int
        A row per step, with one position in each vector. For k vectors with n entries
        in all, there are at most n - k + 1.
    flows : ndarray
        The positive mass of each step.

    References
    ----------
    Borgwardt and Patterson, "A Column Generation Approach to the Discrete Barycenter
    Problem".

    Examples
    --------
    >>> import barycentra as bc
    >>> indices, flows = bc.northwest_corner([[3, 1], [2, 2]])
    >>> indices.tolist(), flows.tolist()
    ([[0, 0], [0, 1], [1, 1]], [2.0, 1.0, 1.0])
    """
    marginals = [
        as_masses(item.masses if isinstance(item, Measure) else item, f"masses[{t}]")
        for t, item in enumerate(as_inputs(masses, "masses"))
    ]
    totals = [float(marginal.sum()) for marginal in marginals]
    for t, total in enumerate(totals):
        if not math.isclose(total, totals[0], rel_tol=1e-6):
            raise InputError(f"masses[{t}] totals {total:.10g} and masses[0] {totals[0]:.10g}")
    scaled = [
        marginal * (totals[0] / total) for marginal, total in zip(marginals, totals, strict=True)
    ]
    tuples, flows = kernels.northwest_corner(scaled)
    return tuples[flows > 0], flows[flows > 0]


def monotone_plan(
    pairs: PointPairs, supply: Floats, demand: Floats
) -> tuple[PlanEntries, tuple[Floats, Floats]]:
    """For a convex cost the monotone plan is optimal, and its staircase gives feasible duals."""
    x, y = pairs.x, pairs.y
    x_order, y_order = np.argsort(x[:, 0], kind="stable"), np.argsort(y[:, 0], kind="stable")
    steps, masses = kernels.northwest_corner([supply[x_order], demand[y_order]])
    rows, columns = x_order[steps[:, 0]], y_order[steps[:, 1]]
    costs = pairs.at(rows, columns)
    # Each step changes one of the two indices, so that side's potential takes the change in cost.
    changes = np.diff(costs, prepend=0.0)
    row_steps = np.diff(rows, prepend=-1) != 0
    u, v = np.empty(len(x)), np.empty(len(y))
    u[rows] = np.cumsum(np.where(row_steps, changes, 0))
    v[columns] = costs - u[rows]
    used = masses > 0
    return corrected_plan(rows[used], columns[used], masses[used], costs[used], supply, demand), (
        u,
        v,
    )


def light_prices(masses: Floats, potentials: Floats) -> Floats:
    """For atoms in order: what a unit of error in a light one's mass is worth, if a heavy neighbour
    makes up for it; 0 for the others."""
    is_heavy, prices = masses >= LIGHT * masses.max(), np.zeros(len(masses))
    light, heavy = np.flatnonzero(~is_heavy & (masses > 0)), np.flatnonzero(is_heavy)
    beside = heavy.take(heavy.searchsorted(light) - np.array([[0], [1]]), mode="clip")
    prices[light] = np.abs(potentials[light] - potentials[beside]).min(0)
    return prices


def monotone_bound(
    pairs: PointPairs, plan: PlanEntries, sides: Iterable[tuple[Floats, Floats]]
) -> float:
    """The order proves the plan only for the masses that it moves, which miss those of light atoms.
    Each side is its masses and its potentials."""
    lower = plan[3]
    for points, atoms, (masses, potentials) in zip(
        (pairs.x, pairs.y), plan[:2], sides, strict=True
    ):
        if has_light_atoms(masses):
            order = np.argsort(points[:, 0])
            missed = np.abs(np.bincount(atoms, plan[2], len(masses)) - masses)
            lower -= dot(missed[order], light_prices(masses[order], potentials[order]))
    return max(lower, 0.0)


def feasible_plan(
    pairs: PairCosts, x: Floats | None, y: Floats | None, supply: Floats, demand: Floats
) -> PlanEntries:
    """A plan for the price of a sort. Its cost is infinite if it needs a forbidden pair, or
    would take long to find."""
    orders = [np.arange(len(supply)), np.arange(len(demand))]
    if x is not None and y is not None and x.shape[1] == y.shape[1]:
        axis = np.ptp(y[:: len(y) // 1000 + 1], axis=0).argmax()
        orders = [np.argsort(x[:, axis]), np.argsort(y[:, axis])]
    steps, masses = kernels.northwest_corner([supply[orders[0]], demand[orders[1]]])
    rows, columns = (order[at[masses > 0]] for order, at in zip(orders, steps.T, strict=True))
    plan = masses[masses > 0]
    if isinstance(pairs, PointPairs) and not pairs.cost.is_quick(pairs.x[rows], pairs.y[columns]):
        return rows, columns, plan, np.inf
    allowed = (costs := entries_at(pairs, rows, columns)) < np.inf
    return rows[allowed], columns[allowed], plan[allowed], float(np.sum(plan * costs))
