"""Where the points of a free support start."""

import numpy as np

from .._arrays import Floats, normalised
from .._cost import SQUARED_EUCLIDEAN, Cost, check_points, cost_matrix, degrees_of, on_sphere
from .._errors import InputError
from .._line import rough_points
from .._measures import Input, Measure, located, named
from .._native import kernels
from .._objective import Objective
from .._run import Run
from .._support import Layout, Support

_DEFAULT_SIZE_LIMIT = 500


def first_layout(
    run: Run,
    measures: list[Measure],
    objective: Objective,
    start: Input | None,
    cost: Cost,
    size: int | None,
) -> tuple[Layout, Floats | None]:
    """And the first masses, if the start has any."""
    if start is not None:
        layout = Layout.of(measures, start, cost)
        if size not in (None, layout.support.size):
            raise InputError(f"size is {size}, but the start has {layout.support.size} points")
        support = Support(layout.support.size, layout.support.points)
        run.admit(layout.size(), str(layout))
        masses = start.masses if isinstance(start, Measure) else None
        return Layout(measures, support, cost), masses
    clouds = located(named(measures))
    for t, cloud in enumerate(clouds):
        check_points(cost, cloud, f"inputs[{t}].points")
    largest = max(int(np.count_nonzero(measure.masses)) for measure in measures)
    size = size or min(largest, _DEFAULT_SIZE_LIMIT)
    masses_of = [normalised(measure.masses) for measure in measures]
    weights = normalised(objective.weights)
    unplaced = Layout(measures, Support(size, None), cost)
    run.admit(unplaced.size(), str(unplaced))
    on_globe, points = cost.metric == "haversine", None
    clouds = [on_sphere(cloud) for cloud in clouds] if on_globe else clouds
    with run.working():
        points = _first_points(clouds, masses_of, weights, size)
    points = rough_points(clouds, masses_of, weights, size) if points is None else points
    points = degrees_of(points) if on_globe else points
    return Layout(measures, Support(size, points), cost), None


def _first_points(clouds: list[Floats], masses: list[Floats], weights: Floats, size: int) -> Floats:
    """Clusters a rough barycenter: the exact one on a line, else the inputs moved to one mean."""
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
        shifts = weights @ means - means
        points = np.concatenate(
            [cloud + shift for cloud, shift in zip(clouds, shifts, strict=True)]
        )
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
        squared = np.minimum(squared, cost_matrix(SQUARED_EUCLIDEAN, points[picks[-1:]], points)[0])
        odds = masses * squared
    return points[picks]
