"""A feasible barycenter for the price of a sort, to fall back on when the time is up."""

import numpy as np

from ..._data.measures import located, named
from ..._math.arrays import Floats, PlanEntries, normalised
from ..._problems.average import Layout
from .monotone import feasible_plan

_SAMPLE = 2000  # quantiles, or atoms, that decide where the mass goes


def rough_barycenter(layout: Layout, weights: Floats) -> tuple[Floats, list[PlanEntries]]:
    """Masses on the support, and a plan to each input. On a line they are nearly the best."""
    masses, x = layout.masses(), layout.support.points
    center = _rough_masses(layout, masses, weights)
    return center, [
        feasible_plan(cost, x, measure.points, center, atoms)
        for cost, measure, atoms in zip(layout.costs, layout.measures, masses, strict=True)
    ]


def rough_points(clouds: list[Floats], masses: list[Floats], weights: Floats, count: int) -> Floats:
    """The mean of the inputs' quantiles along their widest axis, at `count` even levels."""
    levels, mean = (np.arange(count) + 0.5) / count, np.zeros((count, clouds[0].shape[1]))
    axis = np.ptp(clouds[0][:: len(clouds[0]) // _SAMPLE + 1], axis=0).argmax()
    for cloud, atoms, weight in zip(clouds, masses, weights, strict=True):
        order = np.argsort(cloud[:, axis])
        mean += weight * cloud[order[np.searchsorted(np.cumsum(atoms[order])[:-1], levels)]]
    return mean


def _rough_masses(layout: Layout, masses: list[Floats], weights: Floats) -> Floats:
    size, x = layout.support.size, layout.support.points
    if isinstance(layout.cost, list) or x is None:
        alike = all(len(atoms) == size for atoms in masses)
        return normalised(weights @ np.array(masses) if alike else np.ones(size))
    count = _SAMPLE if x.shape[1] == 1 else int(np.clip(2e7 // x.size, 1, _SAMPLE))
    points = rough_points(located(named(layout.measures)), masses, weights, count)
    if x.shape[1] == 1:
        order = np.argsort(x[:, 0])
        nearest = order[np.searchsorted((x[order[1:], 0] + x[order[:-1], 0]) / 2, points[:, 0])]
    else:
        from scipy.spatial.distance import cdist

        nearest = cdist(points, x, "sqeuclidean").argmin(1)
    return np.bincount(nearest, minlength=size) / count
