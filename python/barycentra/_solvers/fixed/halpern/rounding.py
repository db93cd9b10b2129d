"""Feasible masses and plans from an iterate, which misses its marginals a little."""

import math
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ...._math.arrays import LARGEST, Floats, Integers, PlanEntries, costs_of, dot, normalised
from ...._math.ball_weights import nearest_center
from .balance import USUAL_BALANCE
from .iterate import Iterate

_GRAIN = 1 / 8  # units; telling the leftovers' ways apart more finely takes too long
_STRANDED = 1e-11  # the mass that forbidden pairs may hold back
_MOST_ROUNDS = 100  # of passing leftovers on
_HELPED = 0.5  # the share of its detours that an input may keep
SURPRISE = 30  # times the gap that the violation would leave at the usual costs
_Leftovers: TypeAlias = tuple[Integers, Integers, Floats]  # rows, atoms and masses, off the list


def _levelled_center(iterate: Iterate) -> Floats:
    """Of total 1. A ball center is tilted until, to first order, the worst groups pay alike."""
    center, objective = iterate.center, iterate.objective
    if not center.any():
        return iterate.level.support.masses
    center = normalised(center)
    if len(iterate.lambdas) == 1 or not iterate.steps:
        return center
    means = np.einsum("ti,i", iterate.f, center)
    tilts = np.zeros((len(iterate.lambdas), len(center)))
    for group, weight, f, mean in zip(
        objective.groups, objective.weights, iterate.f, means, strict=True
    ):
        tilts[group] += weight * (f - mean)
    tilts = (tilts - np.einsum("g,gi", iterate.lambdas, tilts)) / iterate.unit
    costs = iterate.lagrangians + means * (1 - iterate.center.sum())
    pulls = tilts * np.sqrt(USUAL_BALANCE / 2 * center)
    weights = nearest_center(objective.by_group(costs) / iterate.unit, pulls, iterate.lambdas)
    return normalised(center * (1 - USUAL_BALANCE * np.einsum("g,gi", weights, tilts)).clip(0.5, 2))


class Rounded(NamedTuple):
    center: Floats
    plans: list[PlanEntries]
    detours: Floats  # per plan, by how much its pairs off the list exceed the potentials


def rounded(iterate: Iterate, negligible: float) -> Rounded:
    """Leftovers that cost only `negligible` are not passed on.

    A group of points that no listed arc joins to the rest must have just the mass that the inputs
    have there. So where the heaviest input's leftovers go far, the masses are moved instead, if
    that also helps the input whose detours weigh most.
    """
    center, heaviest = _levelled_center(iterate), int(iterate.shares.argmax())
    first, leftovers = _rounded_from(iterate, center, negligible)
    rows, atoms, masses = leftovers[heaviest]
    detours = np.where(costs_of(first.plans) < math.inf, first.detours, math.inf)
    usual = SURPRISE * iterate.unit * iterate.violation + 100 * negligible
    if not (iterate.steps and detours[heaviest] > usual):
        return first
    nearest = iterate.arcs[heaviest].main_partners()[1][atoms]
    gained = np.bincount(np.where(nearest < 0, rows, nearest), masses, len(center))
    moved = normalised((center - np.bincount(rows, masses, len(center))).clip(0) + gained)
    worst = int((detours.clip(max=LARGEST) * iterate.shares).argmax())
    if _rounded_plan(iterate, moved, negligible, worst)[1] > _HELPED * detours[worst]:
        return first
    second = _rounded_from(iterate, moved, negligible)[0]
    return min(first, second, key=lambda own: iterate.objective.value(costs_of(own.plans)))


def _rounded_from(
    iterate: Iterate, center: Floats, negligible: float
) -> tuple[Rounded, Sequence[_Leftovers]]:
    plan_of = partial(_rounded_plan, iterate, center, negligible)
    plans, detours, leftovers = zip(*iterate.search.each(plan_of, iterate.level.nodes), strict=True)
    return Rounded(center, list(plans), np.array(detours)), leftovers


def _rounded_plan(
    iterate: Iterate, center: Floats, negligible: float, t: int
) -> tuple[PlanEntries, float, _Leftovers]:
    """With its detours."""
    places, side, f = iterate.level.support.places, iterate.level.inputs[t], iterate.f[t]
    g, rounds = (iterate.g[t], _MOST_ROUNDS) if iterate.steps else (np.zeros(len(side)), 0)
    mass = min(negligible / (10 * np.ptp(f) + iterate.unit), 1e-6) * (iterate.cap == math.inf)
    (rows, columns, flows, cost), listed = iterate.arcs[t].rounded(
        center, side.masses, f, g, _GRAIN * iterate.unit, math.inf, mass, rounds
    )
    i, j, left = leftovers = rows[listed:], columns[listed:], flows[listed:]
    costs = iterate.search.paired(t, places[i], side.places[j]) if len(left) else left
    if (is_forbidden := costs >= iterate.search.too_costly).any():
        kept = np.append(np.ones(listed, bool), ~is_forbidden)
        cost += 0.0 if left[is_forbidden].sum() <= _STRANDED else math.inf
        rows, columns, flows = rows[kept], columns[kept], flows[kept]
        i, j, left = rows[listed:], columns[listed:], flows[listed:]
        costs = costs[~is_forbidden]
    plan = rows, columns, flows, cost + dot(left, costs)
    return plan, dot(left, costs - f[i] - g[j]), leftovers


def rounded_down_to_reach(
    iterate: Iterate, negligible: float, is_free: NDArray[np.bool_] | None = None
) -> tuple[Floats, list[PlanEntries]]:
    """Where atoms may keep mass: each row gets what all the inputs can bring it, over listed arcs.
    A `negligible` mass is not passed on, and an input that `is_free` uses no arc that costs."""
    level, center, grain = iterate.level, iterate.center, _GRAIN * iterate.unit
    most, moved = float(level.totals.min()), float(center.sum())
    if moved > max(most - iterate.violation * (iterate.steps > 0), 0):
        center = center * (most / moved)

    def entries(t: int) -> tuple[Integers, Integers, Floats, Floats]:
        side, rounds = level.inputs[t], _MOST_ROUNDS * (iterate.steps > 0)
        g = iterate.g[t] if rounds else np.zeros(len(side))
        (rows, columns, flows, _), _ = iterate.arcs[t].rounded(
            center, side.masses, iterate.f[t], g, grain, iterate.cap, min(negligible, 1), rounds
        )
        costs = iterate.search.paired(t, level.support.places[rows], side.places[columns])
        return rows, columns, flows if is_free is None else flows * (costs * is_free[t] <= 0), costs

    found, plans = iterate.search.each(entries, level.nodes), []
    sent = [np.bincount(rows, flows, len(center)) for rows, _, flows, _ in found]
    center = np.min(sent, 0)
    for own, sums in zip(found, sent, strict=True):
        kept = (center[own[0]] > 0) & (own[2] > 0)
        rows, columns, flows, costs = (part[kept] for part in own)
        flows = flows * (center[rows] / sums[rows])
        plans.append((rows, columns, flows, dot(flows, costs)))
    return center, plans
