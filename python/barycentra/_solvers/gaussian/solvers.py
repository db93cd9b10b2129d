"""Transport, barycenters and ball centers of Gaussians and their mixtures."""

from collections.abc import Iterable
from functools import partial
from typing import TypeVar, cast

import numpy as np
from numpy.typing import ArrayLike

from ..._data.alignment import numbered
from ..._data.gaussians import Components, Gaussian, GaussianMixture, Normal
from ..._math.bures import costs_between
from ..._problems.objective import Objective
from ..._results import (
    GaussianBallCenterResult,
    GaussianBarycenterResult,
    GaussianTransportResult,
    Label,
)
from ..._results.gate import gated
from ..._runtime.blas import blas_threads
from ..._runtime.native import kernels
from ..._runtime.run import Run
from ..._runtime.sizes import Size
from ..estimates import gaussian_average, gaussian_transport
from ..flow import UNLIMITED, Vertex, move_all
from ..solver import Solved, Solver
from .mixtures import MixtureSearch
from .singles import average_of_singles

_Kind = TypeVar("_Kind", bound=Normal)


class GaussianTransport(Solver[GaussianTransportResult]):
    """Exact transport between Gaussians, in closed form, or between mixtures of them.

    For mixtures, the network simplex method moves the components' masses at those costs, and `tol`
    and the limits are as for `Transport`.

    Example:
        >>> import barycentra as bc
        >>> result = bc.GaussianTransport().solve(bc.Gaussian(0, 1), bc.Gaussian(3, 4))
        >>> result.value, result.map([-1, 1]).round(9).tolist()
        (10.0, [1.0, 5.0])
    """

    _default_tol = 1e-8
    _default_max_iter = UNLIMITED
    _estimate = staticmethod(gaussian_transport)
    _instead = "use fewer components or dimensions"

    def solve(
        self, source: Gaussian | GaussianMixture, target: Gaussian | GaussianMixture
    ) -> GaussianTransportResult:
        """Moves `source` onto `target`, at the squared Euclidean cost."""
        with Run(self) as run:
            both = Components.of({"source": source, "target": target})
            run.admit(Size(both.counts, dimension=both.means.shape[1]), "the transport")
            return gated(run, partial(_transport, run, both, source, target))


def _transport(
    run: Run, both: Components, source: Normal, target: Normal
) -> GaussianTransportResult:
    rows, columns, every = both.places(0), both.places(1), (both.means, both.roots)
    a, b, status, found = both.masses[rows], both.masses[columns], "time_limit", None
    run.zero = both.zero
    price = partial(costs_between, every, every, rows[:, None], columns, run.threads)
    costs = run.try_working(price) if both.has_mixtures else price()
    if costs is not None and both.has_mixtures:
        status, found = move_all(run, costs, a, b, 1e-12, None)
        found = found and found.reconciled(costs, a, b, run.zero)
    elif costs is not None:
        status, value = "optimal", float(costs[0, 0])
        found = Vertex((rows, rows, a, value), costs[0], np.zeros(1), value)
        run.record(value, value, value)
    if found is None:  # a plan and couplings that take no work to find
        pairs, flows = kernels.northwest_corner([a, b])
        steps = (own[rows[pairs[:, 0]]] - own[columns[pairs[:, 1]]] for own in every)
        value = sum(float(flows @ np.square(own).reshape(len(flows), -1).sum(1)) for own in steps)
        found = Vertex((pairs[:, 0], pairs[:, 1], flows, value), 0 * a, 0 * b, 0.0)
    method = "gaussian-simplex" if both.has_mixtures else "closed-form"
    return GaussianTransportResult(
        **run.finish(status, method, found.value, found.lower, found.value),
        source=source,
        target=target,
        potentials=(found.u, found.v),
        _plan=found.plan[:3],
    )


class _GaussianAverage(Solver[Solved]):
    _default_tol = 1e-8
    _default_max_iter = 5000
    _estimate = staticmethod(gaussian_average)
    _instead = "use fewer inputs, components or dimensions"

    def _solve(
        self, run: Run, inputs: Components, objective: Objective
    ) -> GaussianBarycenterResult:
        size = Size(inputs.counts, dimension=inputs.means.shape[1])
        run.admit(size, f"the average of {len(inputs.counts)} inputs")
        # BLAS threads that wait for more work would take the cores from ours.
        with blas_threads(max(1, run.threads // len(inputs.masses))):
            return gated(run, partial(_average, run, inputs, objective))


def _average(run: Run, inputs: Components, objective: Objective) -> GaussianBarycenterResult:
    if max(inputs.counts) == 1:
        method, found = "procrustes", average_of_singles(run, inputs, objective)
    else:
        method, found = "gaussian-tuples", MixtureSearch(run, inputs, objective).solve()
    value, centers = objective.value(found.costs), found.centers
    result = GaussianBarycenterResult(
        **run.finish(found.status, method, value, found.lower, value),
        barycenter=inputs.distribution(found.masses, centers[:, -1], centers[:, :-1]),
        costs=found.costs,
        weights=found.weights,
        _plans=[plan[:3] for plan in found.plans] if found.plans else None,
        _counts=np.array(inputs.counts),
        _proof=found.proof,
    )
    if objective.labels is None:
        return result
    return GaussianBallCenterResult(**vars(result), group_costs=objective.labelled(found.costs))


class GaussianBarycenter(_GaussianAverage[GaussianBarycenterResult]):
    """The barycenter of Gaussians, which is a Gaussian, or of mixtures, which is a mixture.

    `tol` (default 1e-8) is the relative gap between the bounds. The covariance is then accurate to
    about its square root along every axis. Mixtures with over four million ways to pick a component
    from each get a local optimum, and a lower bound that may be further away.

    Example:
        >>> import barycentra as bc
        >>> inputs = [bc.Gaussian(0, [[1, 0], [0, 16]]), bc.Gaussian(0, [[9, 0], [0, 0]])]
        >>> bc.GaussianBarycenter().solve(inputs).barycenter.covariance.round(6).diagonal().tolist()
        [4.0, 4.0]
    """

    def solve(
        self, inputs: Iterable[_Kind], weights: ArrayLike | None = None
    ) -> GaussianBarycenterResult[_Kind]:
        """Averages the inputs, with equal weights by default."""
        with Run(self) as run:
            parts = Components.of(numbered(inputs))
            result = self._solve(run, parts, Objective.mean(weights, len(parts.counts), inputs))
            return cast(GaussianBarycenterResult[_Kind], result)


class GaussianBallCenter(_GaussianAverage[GaussianBallCenterResult]):
    """The Gaussian, or mixture, with the least worst cost to any input, or to any group on average.

    The options are those of `GaussianBarycenter`.

    Example:
        >>> import barycentra as bc
        >>> inputs = [bc.Gaussian(0, 1), bc.Gaussian(0, 1.5), bc.Gaussian(0, 25)]
        >>> result = bc.GaussianBallCenter().solve(inputs)
        >>> result.barycenter.covariance.round(6).item(), result.weights.round(6).tolist()
        (9.0, [0.5, 0.0, 0.5])
    """

    def solve(
        self, inputs: Iterable[_Kind], *, groups: Iterable[Label] | None = None
    ) -> GaussianBallCenterResult[_Kind]:
        """`groups` is as for `BallCenter.solve`."""
        with Run(self) as run:
            parts = Components.of(numbered(inputs))
            result = self._solve(run, parts, Objective.worst(groups, len(parts.counts), inputs))
            return cast(GaussianBallCenterResult[_Kind], result)
