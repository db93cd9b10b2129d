"""The cheapest hub: one point from each set, as close together as can be."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from ..._data.alignment import as_clouds, as_prices, numbered
from ..._data.checks import as_choice
from ..._data.inputs import Inputs, located, named
from ..._data.measures import Density, Measure
from ..._math.arrays import Floats, Indices, Integers
from ..._problems.objective import as_weights
from ..._results import HubResult
from ..._results.gate import gated
from ..._runtime.errors import InputError
from ..._runtime.run import Run
from ..estimates import cheapest_hub
from ..solver import Options, Solver, Unpack
from .incumbent import Incumbent
from .point_sets import PointSets
from .search import Search

# What `result.method` says of "auto".
_SEARCHES = ("branch-and-bound", "box-branch-and-bound", "dnn-branch-and-bound")


class CheapestHub(Solver[HubResult]):
    r"""One point from each of several sets, picked to lie as close together as possible.

    It picks the points :math:`x_t` that solve

    .. math:: \min_x \sum_t w_t |x_t - h|^2 + \sum_t \mathrm{price}(x_t),

    where the hub :math:`h` is their weighted mean.

    Parameters
    ----------
    method : {"auto", "dnn"}, default "auto"
        "auto" proves the optimum by branch and bound. "dnn" solves the doubly
        non-negative relaxation alone; where that is not tight, the status is
        "converged" and the gap stays open.
    tol : float, optional
        The relative gap between the bounds; by default 1e-8, or 1e-5 for "dnn".
    max_iter : int, optional
        The most searches, or steps on the relaxation; by default a billion.
    time_limit, threads, progress, callback : optional
        Limit and watch the run, as for every `Solver`.

    References
    ----------
    Cheng, "Semidefinite Programming Relaxations of the Simplified Wasserstein
    Barycenter Problem: An ADMM Approach".

    Examples
    --------
    Three people each name the hours at which they could meet.

    >>> import barycentra as bc
    >>> result = bc.CheapestHub().solve([[9, 14], [11, 15, 20], [8, 16]])
    >>> result.indices.tolist(), result.hub.round(9).tolist()
    ([1, 1, 1], [15.0])
    """

    _default_tol = 1e-8
    _default_max_iter = 10**9
    _estimate = staticmethod(cheapest_hub)
    _instead = "use fewer points; method 'auto' needs no relaxation in up to 5 dimensions"

    def __init__(self, method: str = "auto", **options: Unpack[Options]) -> None:
        is_search = isinstance(method, str) and method in _SEARCHES
        self.method = as_choice("auto" if is_search else method, "method", ("auto", "dnn"))
        if method == "dnn" and options.get("tol") is None:
            options["tol"] = 1e-5
        super().__init__(**options)

    def solve(
        self,
        point_sets: Inputs,
        weights: ArrayLike | None = None,
        *,
        prices: Iterable[ArrayLike] | None = None,
    ) -> HubResult:
        """Pick one point from each set.

        Parameters
        ----------
        point_sets : iterable of array_like or Measure
            Arrays of points, of any sizes. The masses of a `Measure` play no part.
        weights : array_like, optional
            One non-negative number per set. They are scaled to total 1, and are equal
            by default.
        prices : iterable of array_like, optional
            For each set, what picking each of its points adds to the value.

        Returns
        -------
        HubResult
            The picks, their hub, and bounds on the optimum.
        """
        with Run(self) as run:
            measures = _as_sets(point_sets)
            clouds = located(named(measures, "point_sets"))
            shares = as_weights(weights, len(clouds), point_sets)
            charges = as_prices(prices, measures)
            return gated(run, partial(self._solve, run, clouds, shares, charges))

    def _solve(
        self, run: Run, clouds: list[Floats], shares: Floats, charges: list[Floats]
    ) -> HubResult:
        counted = np.flatnonzero(shares)
        sets, unit = PointSets.reduced([clouds[t] for t in counted], shares[counted])
        base = float(sum(part.min() for part in charges))
        extra = np.concatenate([charges[t] - charges[t].min() for t in counted]) / unit
        best = Incumbent(run, sets, extra, base, unit)
        status, method = Search(best).solve(self.method)
        indices, hub, costs = _picks(clouds, shares, charges, best.picks - sets.starts[:-1])
        value = float(shares @ costs + sum(p[j] for p, j in zip(charges, indices, strict=True)))
        summary = run.finish(status, method, value, best.in_units(best.lower), value)
        return HubResult(**summary, indices=indices, hub=hub, costs=costs)


def _picks(
    clouds: list[Floats], shares: Floats, charges: list[Floats], chosen: Integers
) -> tuple[Indices, Floats, Floats]:
    """Every set's pick, the hub and the picks' costs, from the picks of the sets with weight."""
    indices, counted = np.zeros(len(clouds), np.intp), np.flatnonzero(shares)
    indices[counted] = chosen
    origin = clouds[shares.argmax()][indices[shares.argmax()]]
    hub = np.sum([shares[t] * (clouds[t][indices[t]] - origin) for t in counted], 0)
    for t in np.flatnonzero(shares == 0):  # the cheapest point, and of those the nearest
        indices[t] = np.lexsort((np.square(clouds[t] - origin - hub).sum(1), charges[t]))[0]
    picks = np.array([cloud[at] for cloud, at in zip(clouds, indices, strict=True)])
    return indices, origin + hub, np.square(picks - origin - hub).sum(1)


def _as_sets(point_sets: Inputs) -> list[Measure]:
    items = numbered(point_sets, "point_sets")
    if grids := [name for name, item in items.items() if isinstance(item, Density)]:
        raise InputError(f"{grids[0]} is a Density; the hub takes arrays of points or Measures")
    return as_clouds(list(items.values()), zero=True, name="point_sets")
