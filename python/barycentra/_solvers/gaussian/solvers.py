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
    r"""Exact transport between Gaussians, or between mixtures of them.

    Between Gaussians with means :math:`m` and :math:`n` and covariances :math:`S` and
    :math:`T`, the map is affine, and the squared Wasserstein distance is

    .. math:: |m - n|^2 + \mathrm{tr}(S + T - 2 (S^{1/2} T S^{1/2})^{1/2}).

    Between mixtures, the network simplex method moves the components' masses at those
    costs.

    Parameters
    ----------
    tol : float, default 1e-8
        For mixtures, the relative gap between the bounds.
    max_iter : int, optional
        For mixtures, the most pivots; by default there is no limit.
    time_limit, threads, progress, callback : optional
        Limit and watch the run, as for every `Solver`.

    References
    ----------
    Delon and Desolneux, "A Wasserstein-type Distance in the Space of Gaussian Mixture
    Models".

    Examples
    --------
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
        """Move `source` onto `target`, at the squared Euclidean cost.

        Parameters
        ----------
        source, target : Gaussian or GaussianMixture
            Two distributions of the same dimension.

        Returns
        -------
        GaussianTransportResult
            The cost, the map, and the plan between the components.
        """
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
    r"""The barycenter of Gaussians, which is a Gaussian, or of mixtures, which is a mixture.

    It solves

    .. math:: \min_b \sum_t w_t W(b, a_t),

    where :math:`W` is the cost of `GaussianTransport`. Mixtures with over four million
    ways to pick a component from each get a local optimum, and a lower bound that may
    be further away.

    Parameters
    ----------
    tol : float, default 1e-8
        The relative gap between the bounds. The covariance is then accurate to about
        its square root along every axis, so pass 1e-13 for six digits.
    max_iter : int, default 5000
        The most iterations.
    time_limit, threads, progress, callback : optional
        Limit and watch the run, as for every `Solver`.

    See Also
    --------
    GaussianBallCenter : Their fair average.

    References
    ----------
    Álvarez-Esteban, del Barrio, Cuesta-Albertos and Matrán, "A Fixed-Point Approach to
    Barycenters in Wasserstein Space".

    Delon and Desolneux, "A Wasserstein-type Distance in the Space of Gaussian Mixture
    Models".

    Examples
    --------
    Along common axes, the standard deviations are averaged.

    >>> import barycentra as bc
    >>> tall, wide = bc.Gaussian(0, [[1, 0], [0, 16]]), bc.Gaussian(0, [[9, 0], [0, 0]])
    >>> result = bc.GaussianBarycenter().solve([tall, wide])
    >>> result.barycenter.covariance.diagonal().round(6).tolist()
    [4.0, 4.0]
    """

    def solve(
        self, inputs: Iterable[_Kind], weights: ArrayLike | None = None
    ) -> GaussianBarycenterResult[_Kind]:
        """Average the inputs.

        Parameters
        ----------
        inputs : iterable of Gaussian or GaussianMixture
            Distributions of the same dimension.
        weights : array_like, optional
            One non-negative number per input. They are scaled to total 1, and are equal
            by default.

        Returns
        -------
        GaussianBarycenterResult
            The barycenter, which is a mixture if any input is one, and its bounds.
        """
        with Run(self) as run:
            parts = Components.of(numbered(inputs))
            result = self._solve(run, parts, Objective.mean(weights, len(parts.counts), inputs))
            return cast(GaussianBarycenterResult[_Kind], result)


class GaussianBallCenter(_GaussianAverage[GaussianBallCenterResult]):
    r"""The center of the smallest ball around Gaussians, or around mixtures of them.

    It solves

    .. math:: \min_b \max_G \frac{1}{|G|} \sum_{t \in G} W(b, a_t),

    where :math:`W` is the cost of `GaussianTransport` and :math:`G` runs over the
    groups.

    Parameters
    ----------
    tol : float, default 1e-8
        The relative gap between the bounds. The covariance is then accurate to about
        its square root along every axis.
    max_iter : int, default 5000
        The most iterations.
    time_limit, threads, progress, callback : optional
        Limit and watch the run, as for every `Solver`.

    See Also
    --------
    GaussianBarycenter : Their average with the least total cost.

    References
    ----------
    Wang, Li, Yang and Ding, "Finding Wasserstein Ball Center: Efficient Algorithm and
    The Applications in Fairness".

    Examples
    --------
    The standard deviations run from 1 to 5, so the center's is 3.

    >>> import barycentra as bc
    >>> inputs = [bc.Gaussian(0, 1), bc.Gaussian(0, 1.5), bc.Gaussian(0, 25)]
    >>> result = bc.GaussianBallCenter().solve(inputs)
    >>> result.barycenter.covariance.round(6).item(), result.weights.round(6).tolist()
    (9.0, [0.5, 0.0, 0.5])
    """

    def solve(
        self, inputs: Iterable[_Kind], *, groups: Iterable[Label] | None = None
    ) -> GaussianBallCenterResult[_Kind]:
        """Minimise the largest cost of any input.

        Parameters
        ----------
        inputs : iterable of Gaussian or GaussianMixture
            Distributions of the same dimension.
        groups : iterable, optional
            A label per input: strings, numbers or tuples. The largest average cost of
            any group is then minimised. By default each input is its own group.

        Returns
        -------
        GaussianBallCenterResult
            The center, which is a mixture if any input is one, and its bounds.
        """
        with Run(self) as run:
            parts = Components.of(numbered(inputs))
            result = self._solve(run, parts, Objective.worst(groups, len(parts.counts), inputs))
            return cast(GaussianBallCenterResult[_Kind], result)
