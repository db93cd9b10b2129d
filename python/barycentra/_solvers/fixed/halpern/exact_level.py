"""An exact answer on a coarse level, for costs of very different sizes.

A little mass that must travel far needs potentials far apart, and steps take too long to get there.
"""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import TypeAlias

import numpy as np

from ...._costs.public import BY_MATRIX
from ...._data.measures import without_points
from ...._math.arrays import costs_of
from ...._problems.average import AverageProblem, Support
from ...._runtime.native import kernels, size_switch
from ...solution import Solution
from .iterate import Iterate
from .levels import Level
from .rounding import SURPRISE, rounded

ExactMethod: TypeAlias = Callable[[AverageProblem], Solution]
_MOST_PAIRS = 1_000_000  # of a level that is solved exactly, which takes about a second


def is_affordable(level: Level) -> bool:
    size = len(level.support)
    return size * (size + sum(map(len, level.inputs))) <= size_switch(_MOST_PAIRS, 2000)


def needs_exactness(iterate: Iterate) -> bool:
    """Whether it can have that, and rounding costs far more than its error suggests."""
    if iterate.cap < math.inf or not is_affordable(iterate.level):
        return False
    value = iterate.objective.value(costs_of(rounded(iterate, 0.0).plans))
    return value - iterate.estimate > SURPRISE * iterate.error + 0.01 * abs(value)


def made_exact(iterate: Iterate, solve: ExactMethod) -> Iterate:
    level, objective = iterate.level, iterate.objective
    matrices = [
        iterate.search.matrix(t, level.support.places, y) for t, y in enumerate(level.clouds)
    ]
    measures, support = list(map(without_points, level.masses)), Support(len(level.support), None)
    found = solve(AverageProblem(measures, support, BY_MATRIX, objective, matrices))
    arcs = [
        kernels.Arcs(len(matrix), matrix.shape[1], rows, columns, matrix[rows, columns], flows)
        for matrix, (rows, columns, flows, _) in zip(matrices, found.plans, strict=True)
    ]
    f, g = np.array([own for own, _ in found.potentials]), [own for _, own in found.potentials]
    lambdas = np.bincount(objective.groups, found.weights).astype(np.float64)
    exact = replace(iterate, center=found.masses, arcs=arcs, lambdas=lambdas, f=f, g=g)
    exact.lagrangians, exact.violation = found.costs, 0.0
    exact.relist()
    return exact
