"""Results that hold Gaussians or their mixtures."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Generic, TypeAlias, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from .._costs.matrices import SparseMatrix
from .._costs.patterns import sparse_plan
from .._data.checks import as_fraction, as_points
from .._data.gaussians import Components, Normal
from .._data.labels import coordinate_keys, labels_along, matching_order
from .._math.arrays import Floats, Indices, Integers, normalised
from .._math.bures import Pairing, optimal_maps
from .._runtime.errors import InputError
from .._runtime.machine import default_threads
from .averages import GlobalProof, Label
from .base import Result

if TYPE_CHECKING:
    from typing_extensions import TypeVar as TypeVarWithDefault

    Kind = TypeVarWithDefault("Kind", bound=Normal, covariant=True, default=Normal)
else:
    Kind = TypeVar("Kind", covariant=True)
_Entries: TypeAlias = tuple[Integers, Integers, Floats]  # rows, columns and masses


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class GaussianTransportResult(Result):
    """A transport between two Gaussians or mixtures, from `GaussianTransport`.

    Attributes
    ----------
    value : float
        The cost. Between two Gaussians it is the squared Wasserstein distance.
    lower_bound, upper_bound, gap : float
        Proven limits of the least possible cost, and their relative difference.
    source, target : Gaussian or GaussianMixture
        The two sides.
    potentials : (ndarray, ndarray)
        A pair (u, v) with a number per component, such that `u[i] + v[j]` is at most
        the cost between those two.
    status, converged, tol, method, iterations, seconds, history, totals
        How the run went, as for every `Result`.

    Examples
    --------
    >>> import barycentra as bc
    >>> result = bc.transport(bc.Gaussian(1, 1), bc.Gaussian(5, 9))
    >>> result.matrix.round(9).item(), result.shift.round(9).item()
    (3.0, 2.0)
    """

    source: Normal
    target: Normal
    potentials: tuple[Floats, Floats]
    _plan: _Entries

    @cached_property
    def _both(self) -> Components:
        return Components.of({"source": self.source, "target": self.target})

    @cached_property
    def plan(self) -> SparseMatrix:
        """The sparse matrix of the masses that move from each component to each other."""
        return sparse_plan(*self._plan, (self._both.counts[0], self._both.counts[1]))

    @cached_property
    def _ends(self) -> tuple[Indices, Indices, Floats]:
        """The plan's entries with mass, as places among both sides' components."""
        rows, columns, flows = (own[self._plan[2] > 0] for own in self._plan)
        return (
            rows.astype(np.intp),
            self._both.counts[0] + columns.astype(np.intp),
            np.asarray(flows, float),
        )

    @cached_property
    def _maps(self) -> tuple[Floats, Pairing]:
        roots, (rows, columns, _) = self._both.roots, self._ends
        return optimal_maps(roots[rows], roots[columns], default_threads())

    @property
    def matrix(self) -> Floats:
        """The symmetric matrix of the map `matrix @ x + shift` between two Gaussians."""
        if self._both.counts != [1, 1]:
            raise AttributeError("the map between mixtures is not affine; use map(points)")
        return np.asarray(self._maps[0][0])

    @property
    def shift(self) -> Floats:
        """Where that map takes the origin."""
        return np.asarray(self._both.means[1] - self.matrix @ self._both.means[0])

    def map(self, points: ArrayLike) -> Floats:
        """Move points to where the mass at each of them goes on average.

        That is the optimal map between Gaussians, unless a singular source has to
        spread out. In a mixture, each component's map counts by the chance that the
        point came from it.

        Parameters
        ----------
        points : array_like of shape (n, d)
            On a line, the shape may be (n,).

        Returns
        -------
        ndarray
            The moved points, in the same shape.
        """
        both, given, (rows, columns, flows) = self._both, as_points(points, "points"), self._ends
        if given.shape[1] != (order := both.means.shape[1]):
            raise InputError(f"points must have shape (n, {order}), not {np.shape(points)}")
        keys = coordinate_keys(labels_along(points, 1)), coordinate_keys(both.columns)
        if (places := matching_order(*keys, "points", "the source")) is not None:
            return self.map(given[:, places])[:, np.argsort(places)]
        chances, moved = self._chances(given), np.zeros(given.shape)
        for i, j, flow, matrix in zip(rows, columns, flows, self._maps[0], strict=True):
            ends = (given - both.means[i]) @ matrix + both.means[j]
            moved += chances[i, :, None] * (flow / both.masses[i]) * ends
        return moved.reshape(np.shape(points))

    def _chances(self, points: Floats) -> Floats:
        """By source component and point. Each gets a trace of width, so that it has a density."""
        from scipy.special import softmax

        both, logs = self._both, np.full((self._both.counts[0], len(points)), -np.inf)
        if len(logs) == 1:
            return np.ones(logs.shape)
        sources = np.unique(self._ends[0])
        variances = np.square(both.roots[sources]).sum(1).max(0)
        widths = np.sqrt(np.where(variances, variances, np.ptp(both.means, axis=0) ** 2))
        widths[widths == 0] = 1
        for i in sources:
            _, spreads, axes = np.linalg.svd(both.roots[i] / widths)
            spreads += 1e-9
            scores = (points - both.means[i]) / widths @ axes.T / spreads
            logs[i] = np.log(both.masses[i]) - np.log(spreads).sum() - np.square(scores).sum(1) / 2
        return np.asarray(softmax(logs, 0))

    def interpolate(self, t: float) -> Normal:
        """Return the distribution on the way from the source to the target.

        Parameters
        ----------
        t : float
            The fraction of the way, from 0 to 1.

        Returns
        -------
        Gaussian or GaussianMixture
            It has a component for each entry of the plan.
        """
        both, (rows, columns, flows), t = self._both, self._ends, as_fraction(t, "t")
        means = (1 - t) * both.means[rows] + t * both.means[columns]
        roots = (1 - t) * both.roots[rows] + t * self._maps[1].partners
        return both.distribution(normalised(flows), means, roots)


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class GaussianBarycenterResult(Result, Generic[Kind]):
    """A barycenter of Gaussians or mixtures, from `GaussianBarycenter`.

    Attributes
    ----------
    barycenter : Gaussian or GaussianMixture
        The average, which is a mixture if any input is one.
    value : float
        The weighted sum of `costs`.
    lower_bound, upper_bound, gap : float
        Proven limits of the best possible value, and their relative difference.
    costs : ndarray
        The transport cost from the barycenter to each input.
    weights : ndarray
        The inputs' weights, of total 1.
    status, converged, tol, method, iterations, seconds, history, totals
        How the run went, as for every `Result`.

    Examples
    --------
    >>> import barycentra as bc
    >>> bc.barycenter([bc.Gaussian(0, 1), bc.Gaussian(4, 1)], [3, 1]).costs.tolist()
    [1.0, 9.0]
    """

    barycenter: Kind
    costs: Floats
    weights: Floats
    _plans: list[_Entries] | None  # None where every input has one component
    _counts: Indices  # of the inputs' components
    _proof: GlobalProof

    @cached_property
    def plans(self) -> list[SparseMatrix]:
        """Each input's plan, with a row per component of the barycenter."""
        whole = np.zeros(1, np.intp), np.zeros(1, np.intp), np.ones(1)
        rows, plans = len(getattr(self.barycenter, "masses", [1])), self._plans
        return [
            sparse_plan(*(plans[t] if plans else whole), (rows, count))
            for t, count in enumerate(self._counts.tolist())
        ]


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class GaussianBallCenterResult(GaussianBarycenterResult[Kind]):
    """A ball center of Gaussians or mixtures, from `GaussianBallCenter`.

    Attributes
    ----------
    barycenter : Gaussian or GaussianMixture
        The center, which is a mixture if any input is one.
    value : float
        The largest of `group_costs`. Its root is the ball's radius.
    lower_bound, upper_bound, gap : float
        Proven limits of the best possible value, and their relative difference.
    costs : ndarray
        The transport cost from the center to each input.
    group_costs : dict
        Each group's average cost, by its label.
    weights : ndarray
        How hard each input pulls at the center, which is the barycenter with these
        weights.
    status, converged, tol, method, iterations, seconds, history, totals
        How the run went, as for every `Result`.

    Examples
    --------
    >>> import barycentra as bc
    >>> inputs = [bc.Gaussian(mean, 1) for mean in (0, 1, 4)]
    >>> bc.ball_center(inputs).costs.round(6).tolist()
    [4.0, 1.0, 4.0]
    """

    group_costs: dict[Label, float]
