"""The matrix of transport costs between many distributions."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from concurrent.futures import Executor
from typing import TYPE_CHECKING

import numpy as np

from .._alignment import aligned, aligned_measures, numbered, require_one_order
from .._arrays import Floats, normalised
from .._cost import CostLike, as_formula, is_squared_euclidean
from .._errors import BatchError
from .._flow import Transport
from .._grid import GridTransport
from .._labels import axis_labels
from .._measures import Density, Distribution, Inputs, Measure, densities_among, named, same_grid
from .._methods import Size
from .._run import Run
from .._solver import Options, Solver

if TYPE_CHECKING:
    from typing_extensions import Unpack


_MOST_EXACT_CELLS = 1024
_HELD_AT_ONCE = 2**23  # atoms in the results that wait to be read


def pairwise_costs(
    inputs: Inputs,
    *,
    cost: CostLike | None = None,
    executor: Executor | None = None,
    **options: Unpack[Options],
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
    names, formula = numbered(inputs), as_formula(cost)
    given = aligned(names)
    grids = densities_among(given) if is_squared_euclidean(cost) else []
    solver: Solver
    items: Sequence[Distribution]
    shared: dict[str, object] = {}
    size = grids[0].values.size if grids else 0
    if size > _MOST_EXACT_CELLS and all(same_grid(grid, grids[0]) for grid in grids):
        solver, items = GridTransport(**options), grids
    else:
        bare = "points" if formula else "masses"
        measures = aligned_measures(dict(zip(names, given, strict=True)), bare)
        if not (formula or axis_labels(cost)):
            require_one_order(named(measures))
        # Once aligned, clouds need no names, and go through the batch kernel.
        items = [
            Measure(m.points, normalised(m.masses)) if formula else m.of_total_one()
            for m in measures
        ]
        solver, shared, size = Transport(**options), {"cost": cost}, max(map(len, measures))
    count = len(items)
    pairs = (
        itertools.combinations(range(count), 2)
        if formula
        else itertools.product(range(count), repeat=2)
    )
    if executor is None:
        Run(solver).announce(
            _typical_pair(items), f"comparing {count} inputs", count * (count - 1) // 2
        )
    costs = np.zeros((count, count))
    errors: dict[object, BaseException] = {}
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


def _typical_pair(items: Sequence[Distribution]) -> Size:
    middle = items[len(items) // 2]
    if isinstance(middle, Density):
        return Size([middle.values.size] * 2, shape=middle.shape)
    if middle.points is not None and middle.points.shape[1] == 1:  # a sort
        return Size([len(middle), 10])
    return Size([int(np.count_nonzero(middle.masses))] * 2, stored=float(len(middle)) ** 2)
