"""The matrix of transport costs between many distributions."""

from __future__ import annotations

import copy
import itertools
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Executor
from dataclasses import replace

import numpy as np

from .._costs.graph import GraphDistance
from .._costs.interface import GroundCost
from .._costs.matrices import as_matrix
from .._costs.pairs import PointPairs
from .._costs.public import BY_MATRIX, CostLike, as_ground, is_squared_euclidean
from .._data.alignment import aligned, numbered
from .._data.gaussians import Components, Normal, has_gaussians
from .._data.inputs import (
    Inputs,
    grids_among,
    located,
    named,
    warn_if_image,
    warn_if_longitudes_wrap,
)
from .._data.labels import axis_labels
from .._data.measures import Density, Distribution, Measure, same_grid
from .._math.arrays import Floats, Indices, normalised
from .._problems.inputs import measures_for
from .._problems.labelled_costs import require_one_order
from .._runtime.errors import BatchError, InputError
from .._runtime.run import Run
from .._runtime.sizes import Size
from .._solvers.flow import Transport, proven_costs
from .._solvers.gaussian import GaussianTransport, gaussian_costs
from .._solvers.grid import GridTransportResult
from .._solvers.solver import Keywords, Options, Solver, Unpack
from .tightening import QUICK_WORK, TightGridTransport, is_loose, warn_of_gap

_MOST_EXACT_CELLS = 1024  # up to 32 x 32, the exact transport is as quick as the grid
_HELD_AT_ONCE = 2**23  # atoms in the results that wait to be read
_GAUSSIANS_AT_ONCE = 20_000  # pairs


def pairwise_costs(
    inputs: Inputs | Iterable[Normal],
    *,
    cost: CostLike | None = None,
    executor: Executor | None = None,
    **options: Unpack[Options],
) -> Floats:
    """Compute the transport cost from each input to each other one.

    Every input is scaled to total 1. For the default cost, the root of the matrix holds
    the Wasserstein distances. Densities of more than 1,024 cells go to `GridTransport`,
    and everything else is exact.

    Parameters
    ----------
    inputs : iterable of Measure, Density, Gaussian, GaussianMixture or array_like
        The distributions. A bare array is a cloud of points, so wrap images in
        `Density`. If `cost` is a matrix or a `GraphCost`, it is a vector of masses.
    cost : Cost or matrix, optional
        By default the squared Euclidean distance. One matrix serves all pairs.
    executor : concurrent.futures.Executor, optional
        Runs the transports, as in `Solver.map`. Gaussians and their mixtures are all
        solved in this process, whatever the limits.
    tol, max_iter, time_limit, threads, progress, callback : optional
        As for every `Solver`. The limits apply to each pair.

    Returns
    -------
    ndarray of shape (n, n)
        Entry (i, j) is the cost from input i to input j.

    Raises
    ------
    BatchError
        If some pairs failed. It has the errors by (row, column), and its `results` are
        the matrix, with NaN in those places.

    Warns
    -----
    AccuracyWarning
        If the grid solver leaves a gap of over 1%, and the exact one would take long.

    Examples
    --------
    >>> import barycentra as bc
    >>> bc.pairwise_costs([[0, 1], [1, 2], [3, 4]]).tolist()
    [[0.0, 1.0, 9.0], [1.0, 0.0, 4.0], [9.0, 4.0, 0.0]]
    """
    names, ground = numbered(inputs), as_ground(cost)
    if has_gaussians(names.values()):
        if not is_squared_euclidean(cost):
            raise InputError("Gaussians take only the default cost, the squared Euclidean distance")
        return _between_gaussians(Components.of(names), GaussianTransport(**options))
    given = aligned(names)
    if ground is not BY_MATRIX and not isinstance(ground, GraphDistance):
        warn_if_image(names)
    if cost is None:
        warn_if_longitudes_wrap(given, 'cost=Cost("haversine")')
    grids = grids_among(given) if is_squared_euclidean(cost) else []
    solver: Solver
    items: Sequence[Distribution]
    plain = None
    if grids and suit_the_grid(grids):
        solver, items, shared = TightGridTransport(**options), grids, {}
        solver.quick_work = QUICK_WORK * min(max(0.1, 12 / len(grids) ** 2), 1)  # pairs share it
    else:
        measures = bare_measures(dict(zip(names, given, strict=True)), ground, cost)
        solver, items, shared = Transport(**options), measures, {"cost": cost}
        if executor is None and not solver._watches_iterations:
            plain = _plain_cost(measures, ground, cost)
    count = len(items)
    costs, errors = np.zeros((count, count)), dict[object, BaseException]()
    gaps: list[float] = []
    with Run(solver) as run:
        if executor is None:
            pairs = count * (count - 1) // 2 if ground.is_distance else count**2
            run.announce(_typical_pair(items, ground), f"comparing {count} inputs", pairs)
        silent = copy.copy(solver)
        silent.progress = False
        for chunk in _chunks(items, symmetric=ground.is_distance):
            values = np.full(len(chunk), np.nan)
            if plain is not None:
                values = proven_costs(measures, plain, chunk, run.tol, run.threads)
            left = np.isnan(values)
            values[left] = _one_by_one(silent, items, shared, chunk[left], executor, errors, gaps)
            costs[chunk[:, 0], chunk[:, 1]] = values
            run.show_progress(len(chunk))
    costs = costs + costs.T if ground.is_distance else costs
    if gaps:
        warn_of_gap(f"{len(gaps)} of the costs", max(gaps), "each input's to_measure()")
    if errors:
        raise BatchError(costs.tolist(), errors)
    return costs


def _between_gaussians(inputs: Components, solver: GaussianTransport) -> Floats:
    count = len(inputs.counts)
    costs = np.zeros((count, count))
    with Run(solver) as run:
        typical = Size([max(inputs.counts)] * 2, dimension=inputs.means.shape[1])
        run.announce(typical, f"comparing {count} inputs", count * (count - 1) // 2)
        rows = max(1, _GAUSSIANS_AT_ONCE // count)
        for first in range(0, count, rows):
            i, j = np.nonzero(
                np.arange(first, min(first + rows, count))[:, None] < np.arange(count)
            )
            costs[first + i, j] = gaussian_costs(inputs, first + i, j, run.threads)
            run.show_progress(len(i))
    return costs + costs.T


def suit_the_grid(grids: list[Density]) -> bool:
    large = grids[0].values.size > _MOST_EXACT_CELLS
    return large and all(same_grid(grid, grids[0]) for grid in grids)


def bare_measures(
    given: dict[str, object], ground: GroundCost, cost: CostLike | None
) -> list[Measure]:
    """Each of total 1. Once aligned, clouds need neither names nor their empty atoms."""
    measures = measures_for(ground, given, "masses" if ground is BY_MATRIX else "points")
    if ground is BY_MATRIX:
        if not axis_labels(cost):
            require_one_order(named(measures))
        return [measure.of_total_one() for measure in measures]
    return [_occupied(measure) for measure in measures]


def _occupied(measure: Measure) -> Measure:
    if measure.points is None:
        return measure
    atoms = np.flatnonzero(measure.masses)
    if measure.points.shape[1] == 1:
        atoms = atoms[np.argsort(measure.points[atoms, 0])]
    return Measure(measure.points[atoms], normalised(measure.masses[atoms]))


def _plain_cost(
    measures: list[Measure], ground: GroundCost, cost: object
) -> GroundCost | Floats | None:
    """The cost, if the kernel can take every pair as it is. If not, each solve will say why."""
    try:
        if ground is not BY_MATRIX:
            for name, cloud in zip(named(measures), located(named(measures)), strict=True):
                ground.check(cloud, name)
            return ground if ground.native() else None
        matrix = as_matrix(cost, "cost")
    except InputError:
        return None
    fits = all(matrix.shape == (len(m), len(m)) and m.labels is None for m in measures)
    return matrix if fits and isinstance(matrix, np.ndarray) else None


def _chunks(items: Sequence[Distribution], *, symmetric: bool) -> Iterator[Indices]:
    """Pairs of indices, few enough for their results to be held at once."""
    size = max(item.values.size if isinstance(item, Density) else len(item) for item in items)
    every = range(len(items))
    pairs = itertools.combinations(every, 2) if symmetric else itertools.product(every, every)
    while chunk := list(itertools.islice(pairs, min(max(_HELD_AT_ONCE // size, 4), 20_000))):
        yield np.array(chunk)


def _one_by_one(
    solver: Solver,
    items: Sequence[Distribution],
    shared: Keywords,
    pairs: Indices,
    executor: Executor | None,
    errors: dict[object, BaseException],
    gaps: list[float],
) -> list[float]:
    problems = ({"source": items[i], "target": items[j], **shared} for i, j in pairs)
    try:
        results = solver.map(problems, executor)
    except BatchError as failure:
        results = failure.results
        errors |= {tuple(pairs[k].tolist()): error for k, error in failure.errors.items()}
    gaps += [r.gap or 0 for r in results if isinstance(r, GridTransportResult) and is_loose(r)]
    return [np.nan if result is None else result.value for result in results]


def _typical_pair(items: Sequence[Distribution], cost: GroundCost) -> Size:
    middle = items[len(items) // 2]
    if isinstance(middle, Density):
        return Size([middle.values.size] * 2, shape=middle.shape)
    atoms, x = [int(np.count_nonzero(middle.masses))] * 2, middle.points
    if x is None or cost is BY_MATRIX or not (pairs := PointPairs(cost, x, x)).is_large():
        return Size(atoms)
    return Size([atoms[0], 1]) if cost.is_sortable(x) else replace(pairs.size(*atoms), power=2)
