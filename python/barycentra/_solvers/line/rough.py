"""A feasible barycenter for the price of a sort, to fall back on when the time is up."""

import numpy as np

from ..._costs.graph import GraphDistance
from ..._math.arrays import Floats, PlanEntries, normalised
from ..._problems.average import AverageProblem
from .monotone import feasible_plan

_MOST_WORK = 2e7  # coordinates that are compared, which must fit in the allowance past a time limit
_SAMPLE = 2000  # quantiles, or atoms, that decide where the mass goes


def rough_barycenter(problem: AverageProblem) -> tuple[Floats, list[PlanEntries]]:
    """Masses on the support, and a plan to each input. On a line they are nearly the best."""
    center = _rough_masses(problem, problem.masses, normalised(problem.objective.weights))
    x = problem.support.points
    return center, [
        feasible_plan(problem.pairs(t), x, measure.points, center, problem.masses[t])
        for t, measure in enumerate(problem.measures)
    ]


def _rough_points(
    clouds: list[Floats], masses: list[Floats], weights: Floats, count: int
) -> Floats:
    """The mean of the inputs' quantiles along their widest axis, at `count` even levels."""
    levels, mean = (np.arange(count) + 0.5) / count, np.zeros((count, clouds[0].shape[1]))
    axis = np.ptp(clouds[0][:: len(clouds[0]) // _SAMPLE + 1], axis=0).argmax()
    for cloud, atoms, weight in zip(clouds, masses, weights, strict=True):
        order = np.argsort(cloud[:, axis])
        mean += weight * cloud[order[np.searchsorted(np.cumsum(atoms[order])[:-1], levels)]]
    return mean


def _rough_masses(problem: AverageProblem, masses: list[Floats], weights: Floats) -> Floats:
    size, x = problem.support.size, problem.support.points
    if problem.matrices or x is None or isinstance(problem.cost, GraphDistance):
        alike = all(len(atoms) == size for atoms in masses)
        return normalised(weights @ np.array(masses) if alike else np.ones(size))
    count = _SAMPLE if x.shape[1] == 1 else int(np.clip(_MOST_WORK // x.size, 1, _SAMPLE))
    points = _rough_points(problem.clouds, masses, weights, count)
    if x.shape[1] == 1:
        order = np.argsort(x[:, 0])
        nearest = order[np.searchsorted((x[order[1:], 0] + x[order[:-1], 0]) / 2, points[:, 0])]
    else:
        from scipy.spatial.distance import cdist

        nearest = cdist(points, x, "sqeuclidean").argmin(1)
    return np.bincount(nearest, minlength=size) / count
