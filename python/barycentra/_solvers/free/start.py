"""Where the points of a free support start."""

from dataclasses import replace
from functools import partial
from itertools import repeat

import numpy as np

from ..._costs.pairs import PointPairs, spatial_order
from ..._costs.public import SQUARED_EUCLIDEAN
from ..._data.measures import Input, Measure
from ..._math.arrays import Floats, normalised
from ..._problems.average import AverageProblem
from ..._runtime.errors import InputError
from ..._runtime.native import kernels, size_switch
from ..._runtime.run import Run
from .alternation import MassSteps

_MOST_SPREAD_WORK = 1e8  # points to pick, times points to pick from


def first_center(
    run: Run, problem: AverageProblem, start: Input | None, size: int | None
) -> tuple[Floats, Floats, bool]:
    """Points, masses, and whether the points were chosen without regard to these masses."""
    cost = problem.cost
    if start is not None:
        points = AverageProblem.of(problem.measures, start, cost.public).points
        if size not in (None, len(points)):
            raise InputError(f"size is {size}, but the start has {len(points)} points")
        _admit(run, problem, len(points))
        masses = start.masses if isinstance(start, Measure) else np.zeros(0)
        return points, normalised(masses if masses.any() else np.ones(len(points))), True
    weights = normalised(problem.objective.weights)
    counts = [np.count_nonzero(a) for a in problem.masses]
    size = size or int(max(counts))
    _admit(run, problem, size)
    clouds = list(map(cost.embedded, problem.clouds))
    means = np.array([np.einsum("i,ij", a, x) for a, x in zip(problem.masses, clouds, strict=True)])
    largest = int(np.lexsort((weights, counts))[-1])
    points, masses = _resampled(problem, largest, size)
    steps, spread = MassSteps(problem.at(points)), None
    pays = steps.always or (size != counts[largest] and steps.pay(run.tol))
    if pays and size * sum(counts) <= size_switch(_MOST_SPREAD_WORK):
        spread = run.try_working(partial(_first_points, problem, clouds, weights, size))
    if spread is not None:
        return cost.projected(spread, points), np.full(size, 1 / size), True
    shifted = cost.recentred(cost.embedded(points), means[largest], weights @ means)
    return cost.projected(shifted, points), masses, False


def _admit(run: Run, problem: AverageProblem, size: int) -> None:
    atoms = [int(np.count_nonzero(a)) for a in problem.masses]
    x = problem.clouds[0]
    estimated = replace(PointPairs(problem.cost, x, x).size(*atoms), support=size)
    run.admit(estimated, f"a support of {size} points with {len(atoms)} inputs")


def _resampled(problem: AverageProblem, t: int, size: int) -> tuple[Floats, Floats]:
    """An input as it is, or else its atoms at even steps of mass along a space-filling order."""
    kept = np.flatnonzero(problem.masses[t])
    points, masses = problem.clouds[t][kept], problem.masses[t][kept]
    if size == len(kept):
        return points, masses
    order = spatial_order(problem.cost, points)
    picks = np.searchsorted(np.cumsum(masses[order])[:-1], (np.arange(size) + 0.5) / size)
    return points[order[picks]], np.full(size, 1 / size)


def _first_points(
    problem: AverageProblem, clouds: list[Floats], weights: Floats, size: int
) -> Floats:
    """Clusters a rough barycenter: the exact one on a line, else the inputs moved to one mean."""
    masses, recentred = problem.masses, problem.cost.recentred
    if clouds[0].shape[1] == 1:
        orders = [np.argsort(cloud[:, 0]) for cloud in clouds]
        tuples, pooled = kernels.northwest_corner(
            [a[o] for a, o in zip(masses, orders, strict=True)]
        )
        points = sum(
            weight * cloud[order[picks]]
            for weight, cloud, order, picks in zip(weights, clouds, orders, tuples.T, strict=True)
        )
    else:
        means = np.array([a @ cloud for a, cloud in zip(masses, clouds, strict=True)])
        points = np.concatenate(list(map(recentred, clouds, means, repeat(weights @ means))))
        pooled = np.concatenate([weight * a for weight, a in zip(weights, masses, strict=True)])
    return _spread_sample(np.asarray(points)[pooled > 0], pooled[pooled > 0], size)


def _spread_sample(points: Floats, masses: Floats, size: int) -> Floats:
    """Seeded k-means++: each pick favours heavy points far from the earlier picks."""
    random = np.random.default_rng(0)
    picks, squared = [], np.full(len(points), np.inf)
    odds = masses
    for _ in range(size):
        totals = np.cumsum(odds if odds.any() else masses)
        picks.append(
            min(np.searchsorted(totals, random.random() * totals[-1], "right"), len(points) - 1)
        )
        squared = np.minimum(squared, SQUARED_EUCLIDEAN.matrix(points[picks[-1:]], points)[0])
        odds = masses * squared
    return points[picks]
