"""Where the points of a free support start."""

import numpy as np

from ..._costs.formula import SQUARED_EUCLIDEAN, cost_matrix, degrees_of, on_sphere
from ..._costs.geometry import held_formula
from ..._data.measures import Input, Measure
from ..._math.arrays import Floats, normalised
from ..._problems.average import Layout
from ..._runtime.errors import InputError
from ..._runtime.native import kernels, size_switch
from ..._runtime.run import Run
from ..._runtime.sizes import Size
from .alternation import MassSteps
from .matching import Matcher

_MOST_SPREAD_WORK = 1e8  # points to pick, times points to pick from


def first_center(
    run: Run, inputs: Matcher, start: Input | None, size: int | None
) -> tuple[Floats, Floats, bool]:
    """Points, masses, and whether the points were chosen without regard to these masses."""
    if start is not None:
        support = Layout.of(inputs.measures, start, inputs.cost).support
        if size not in (None, support.size):
            raise InputError(f"size is {size}, but the start has {support.size} points")
        masses = (
            start.masses
            if isinstance(start, Measure) and start.masses.any()
            else np.ones(support.size)
        )
        _admit(run, inputs, support.size)
        return np.asarray(support.points), normalised(masses), True
    weights, counts = (
        normalised(inputs.objective.weights),
        [np.count_nonzero(a) for a in inputs.masses],
    )
    size = size or int(max(counts))
    _admit(run, inputs, size)
    on_globe = inputs.cost.metric == "haversine"
    clouds = [on_sphere(cloud) for cloud in inputs.clouds] if on_globe else inputs.clouds
    means = np.array(
        [np.einsum("i,ij", a, cloud) for a, cloud in zip(inputs.masses, clouds, strict=True)]
    )
    largest = int(np.lexsort((weights, counts))[-1])
    points, masses = _resampled(inputs, largest, size)
    points = (on_sphere(points) if on_globe else points) + (weights @ means - means[largest])
    steps, spread = MassSteps(inputs, points), False
    if (steps.always or (size != counts[largest] and steps.pay(run.tol))) and size * sum(
        counts
    ) <= size_switch(_MOST_SPREAD_WORK):
        with run.working():
            points = _first_points(clouds, inputs.masses, weights, size)
            masses, spread = np.full(size, 1 / size), True
    return degrees_of(points) if on_globe else points, masses, spread


def _admit(run: Run, inputs: Matcher, size: int) -> None:
    atoms = [int(np.count_nonzero(a)) for a in inputs.masses]
    problem = Size(atoms, size, inputs.clouds[0].shape[1], power=inputs.cost.power)
    run.admit(problem, f"a support of {size} points with {len(atoms)} inputs")


def _resampled(inputs: Matcher, t: int, size: int) -> tuple[Floats, Floats]:
    """An input as it is, or else its atoms at even steps of mass along a space-filling order."""
    kept = np.flatnonzero(inputs.masses[t])
    points, masses = inputs.clouds[t][kept], inputs.masses[t][kept]
    if size == len(kept):
        return points, masses
    order = kernels.spatial_order(held_formula(inputs.cost), points)
    picks = np.searchsorted(np.cumsum(masses[order])[:-1], (np.arange(size) + 0.5) / size)
    return points[order[picks]], np.full(size, 1 / size)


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
