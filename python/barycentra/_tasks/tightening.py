"""Distances between images whose grid bounds lie far apart."""

from dataclasses import replace

import numpy as np

from .._cost import SQUARED_EUCLIDEAN
from .._errors import AccuracyWarning, warn
from .._flow import plan_between
from .._grid import GridTransport, GridTransportResult, c_transform, cover_of, placed
from .._measures import Density, Input
from .._methods import Size, simplex
from .._proof import relative_gap
from .._run import Run

WIDEST_GAP = 0.01
QUICK_SECONDS = 10.0


def exact_seconds(source: Density, target: Density) -> float:
    atoms, axes = (
        [int(np.count_nonzero(side.values)) for side in (source, target)],
        len(source.shape),
    )
    searched = simplex(Size(atoms, dimension=axes, power=2), 2).seconds
    return 2e-6 * source.values.size + (0 if axes == 1 else searched)


def is_loose(result: GridTransportResult) -> bool:
    return result.converged and (result.gap or 0) > WIDEST_GAP


def warn_of_gap(subject: str, gap: float, remedy: str) -> None:
    warn(
        f"{subject} may be too low by up to {gap:.1%}, and exact transport would be slow; for "
        f"the exact value use {remedy}",
        AccuracyWarning,
    )


class TightGridTransport(GridTransport):
    """Keeps the grid's map, and takes value and proof from the exact solver if that is quick."""

    quick_seconds = QUICK_SECONDS

    def solve(
        self,
        source: Input,
        target: Input,
        *,
        resample: bool = False,
        warm_start: GridTransportResult | None = None,
    ) -> GridTransportResult:
        with Run(self) as run:
            found = super().solve(source, target, resample=resample, warm_start=warm_start)
            if not is_loose(found):
                return found
            cover = cover_of({"source": source, "target": target}, resample)
            goal = cover.grid.holding(placed(target, "target", cover)).of_total_one()
            if exact_seconds(found.source, goal) <= min(self.quick_seconds, run.seconds_left):
                with run.finishing():
                    return _exact(run, found, goal)
            return found


def _exact(run: Run, found: GridTransportResult, target: Density) -> GridTransportResult:
    a, b = found.source.values.ravel(), target.values.ravel()
    points = np.indices(target.shape).reshape(len(target.shape), -1).T * np.array(target.spacing)
    rows, columns = np.flatnonzero(a), np.flatnonzero(b)
    vertex = plan_between(
        SQUARED_EUCLIDEAN, points[rows], points[columns], a[rows], b[columns], run.threads
    )
    u = np.full(len(a), -np.inf)
    u[rows] = vertex.u
    potential = c_transform(u.reshape(target.shape), target.spacing)
    lower, value = min(max(vertex.lower, found.lower_bound or 0.0), vertex.value), vertex.value
    if vertex.lower < (found.lower_bound or 0.0):
        potential = found.potentials[1]
    gap = relative_gap(lower, value) or 0.0
    return replace(
        found,
        value=value,
        lower_bound=lower,
        upper_bound=value,
        gap=gap,
        status="optimal" if gap <= 1e-8 else found.status,
        method=f"{found.method}, network-simplex",
        seconds=run.seconds,
        _exact=(potential, rows[vertex.plan[0]], columns[vertex.plan[1]], vertex.plan[2]),
    )
