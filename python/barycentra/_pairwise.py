"""The matrix of transport costs between many distributions."""

import itertools
from concurrent.futures import Executor
from typing import Any

import numpy as np

from ._arrays import Floats, normalised
from ._cost import is_formula, is_squared_euclidean
from ._errors import BatchError
from ._grid import GridTransport
from ._measures import Density, Measure, as_inputs, as_measure, same_grid
from ._solver import Solver
from ._transport import Transport

_MOST_EXACT_CELLS = 1024
_HELD_AT_ONCE = 2**23  # atoms in the results that wait to be read


def pairwise_costs(
    inputs: Any, *, cost: Any = None, executor: Executor | None = None, **options: Any
) -> Floats:
    """The transport cost from each input to each other, every input scaled to total 1.

    Args:
        inputs: `Measure` or `Density` objects, arrays of points, or mass vectors beside a matrix.
            Densities of more than 1024 cells go to `GridTransport`, anything else to `Transport`.
        cost: a `Cost`, or one matrix for all pairs.
        executor, options: as for `Solver.map` and the solver.

    Raises:
        BatchError: with errors by (row, column), and `results` holding the matrix, NaN where they
            are.
    """
    items, formula = as_inputs(inputs), is_formula(cost)
    solver: Solver
    if (
        is_squared_euclidean(cost)
        and all(isinstance(i, Density) and same_grid(i, items[0]) for i in items)
        and items[0].values.size > _MOST_EXACT_CELLS
    ):
        solver, shared, size = GridTransport(**options), {}, items[0].values.size
    else:
        measures = [
            as_measure(i, f"inputs[{t}]", "points" if formula else "masses")
            for t, i in enumerate(items)
        ]
        items = [Measure(measure.points, normalised(measure.masses)) for measure in measures]
        solver, shared, size = Transport(**options), {"cost": cost}, max(map(len, items))
    count = len(items)
    pairs = (
        itertools.combinations(range(count), 2)
        if formula
        else itertools.product(range(count), repeat=2)
    )
    costs = np.zeros((count, count))
    errors: dict[Any, BaseException] = {}
    while chunk := list(itertools.islice(pairs, min(max(_HELD_AT_ONCE // size, 4), 20_000))):
        try:
            results = solver.map(
                ({"source": items[i], "target": items[j]} | shared for i, j in chunk), executor
            )
        except BatchError as failure:
            results = failure.results
            errors |= {chunk[k]: error for k, error in failure.errors.items()}
        costs[tuple(np.transpose(chunk))] = [
            np.nan if result is None else result.value for result in results
        ]
    costs = costs + costs.T if formula else costs
    if errors:
        raise BatchError(costs.tolist(), errors)
    return costs
