"""The cases that need no column generation: one dimension, and two inputs."""

import numpy as np

from .._cost import SQUARED_EUCLIDEAN, cost_matrix
from .._flow import solved_simplex
from .._run import Run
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
    program.offer_duals(duals, 0.0)


def by_transport(run: Run, program: TupleProgram) -> None:
    sets = program.sets
    costs = cost_matrix(SQUARED_EUCLIDEAN, *sets.split(sets.points))
    supply, demand = sets.split(program.masses)
    simplex = solved_simplex(costs, supply, demand, run.threads)
    rows, columns, masses, _ = simplex.plan()
    program.offer_plan(np.column_stack([rows, columns + len(supply)]), masses)
    program.offer_duals(sets.weights.prod() * np.concatenate(simplex.potentials()), 0.0)
