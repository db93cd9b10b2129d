"""The cases that need no column generation: one dimension, and two inputs."""

import math

import numpy as np

from ..._costs.pairs import PointPairs
from ..._costs.public import SQUARED_EUCLIDEAN
from ..._runtime.run import Run
from ..flow import cheapest_plan
from .tuples import TupleProgram


def by_sorting(run: Run, program: TupleProgram) -> None:
    """On a line the monotone plan is optimal, and its steps give feasible duals."""
    tuples, _ = program.monotone(program.sets.points[:, 0], program.masses)
    costs = program.sets.costs(tuples)
    changes, duals = np.diff(costs, prepend=0.0), np.zeros(len(program.masses))
    for t, picks in enumerate(tuples.T):
        duals[picks] = np.cumsum(
            changes * (np.diff(picks, prepend=-1 if t == 0 else picks[0]) != 0)
        )
    program.duals = program.lowered(duals)
    program.lower = program.best.value - 2 * program.sets.blur * math.sqrt(program.best.value)


def by_transport(run: Run, program: TupleProgram) -> None:
    sets = program.sets
    (x, y), (supply, demand) = sets.split(sets.points), sets.split(program.masses)
    found = cheapest_plan(PointPairs(SQUARED_EUCLIDEAN, x, y), supply, demand, run.threads)
    rows, columns, masses, _ = found.plan
    program.offer_plan(np.column_stack([rows, columns + len(supply)]), masses)
    program.offer_duals(sets.weights.prod() * np.concatenate([found.u, found.v]), 0.0)
