"""Results that hold a plan between two measures."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .._costs.gibbs import GibbsPlan
from .._costs.matrices import Matrix
from .._costs.patterns import sparse_plan
from .._costs.public import Cost
from .._data.checks import as_fraction, as_points
from .._data.inputs import located, shared_columns
from .._data.labels import coordinate_keys, labels_along, matching_order
from .._data.measures import Measure, restored
from .._math.arrays import Floats, Integers
from .._runtime.errors import InputError
from .base import Result
from .projection import Means, Projection


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class TransportResult(Result):
    """A plan between two distributions, from `Transport`.

    Attributes
    ----------
    value : float
        What the plan costs. For the default cost and totals of 1, that is the squared
        Wasserstein distance.
    lower_bound, upper_bound, gap : float or None
        Proven limits of the least possible cost, and their relative difference.
    potentials : (ndarray, ndarray)
        A pair (u, v) with `u[i] + v[j] <= cost[i, j]`, which proves the lower bound.
        They are the gradient of the value with respect to the source's and the target's
        masses, up to a constant moved from one to the other.
    source, target : Measure
        The two sides.
    cost : Cost or None
        The cost that was solved for, whose shortest paths `map` and `interpolate`
        follow. It is None for a matrix, and those paths are then straight.
    status, converged, tol, method, iterations, seconds, history, totals
        How the run went, as for every `Result`.

    Examples
    --------
    >>> import barycentra as bc
    >>> result = bc.transport(bc.Measure([0, 1]), bc.Measure([5, 2]))
    >>> result.plan.toarray().tolist(), result.displacements.tolist()
    ([[0.0, 0.5], [0.5, 0.0]], [[2.0], [4.0]])
    """

    potentials: tuple[Floats, Floats]
    source: Measure
    target: Measure
    _plan: Matrix | GibbsPlan | tuple[Integers, Integers, Floats]  # or rows, columns and masses
    cost: Cost | None = None

    @cached_property
    def plan(self) -> Matrix:
        """The mass that moves from each source atom (row) to each target atom (column).

        An exact plan is a SciPy sparse array. A regularised one is dense if the cost
        is, and if there is room.
        """
        if isinstance(self._plan, tuple):
            return sparse_plan(*self._plan, (len(self.source), len(self.target)))
        if isinstance(self._plan, GibbsPlan):
            return self._plan.matrix(*located({"source": self.source, "target": self.target}))
        return self._plan

    @property
    def _staying(self) -> Floats | None:
        return None

    @cached_property
    def _projection(self) -> Projection:
        return Projection(self.source, self.target, self.cost, self._staying)

    @cached_property
    def _means(self) -> Means:
        return self._projection.means(
            self._plan if isinstance(self._plan, GibbsPlan) else self.plan
        )

    @property
    def displacements(self) -> Floats:
        """How far the mass at each source atom's point moves on average, as a row per atom.

        Blocked mass stays where it is. On a globe these are degrees, the short way
        round.
        """
        return self._means.of_atoms

    def interpolate(self, t: float) -> Measure:
        """Return the distribution on the way from the source to the target.

        Parameters
        ----------
        t : float
            The fraction of the way, from 0 to 1, along the cost's shortest paths.

        Returns
        -------
        Measure
            It has an atom for each entry of the plan. Blocked mass stays where it is.

        Examples
        --------
        >>> import barycentra as bc
        >>> result = bc.transport(bc.Measure([0]), bc.Measure([-4, 8]))
        >>> result.interpolate(0.25).points.ravel().tolist()
        [-1.0, 2.0]
        """
        points, masses = self._projection.interpolated(self.plan, as_fraction(t, "t"))
        columns = shared_columns([self.source, self.target])
        return restored(Measure, points=points, masses=masses, columns=columns)

    def map(self, points: ArrayLike) -> Floats:
        """Move new points as the mass of the nearest source atom moves on average.

        This is known as barycentric projection. On a line, with a power of at least 1,
        it keeps the points' order, and if all the mass moves, it takes the source's
        range into the target's.

        Parameters
        ----------
        points : array_like of shape (n, d)
            On a line, the shape may be (n,).

        Returns
        -------
        ndarray
            The moved points, in the same shape.

        Examples
        --------
        >>> import barycentra as bc
        >>> result = bc.transport(bc.Measure([[0, 0]]), bc.Measure([[3, 4]]))
        >>> result.map([[1, 1]]).tolist()
        [[4.0, 5.0]]
        """
        moves, given = self.displacements, as_points(points, "points")
        if given.shape[1] != moves.shape[1]:
            raise InputError(
                f"points must have shape (n, {moves.shape[1]}), not {np.shape(points)}"
            )
        names = shared_columns([self.source, self.target])
        keys = coordinate_keys(labels_along(points, 1)), coordinate_keys(names)
        if (order := matching_order(*keys, "points", "the source")) is not None:
            return self.map(given[:, order])[:, np.argsort(order)]
        return self._means.map(given).reshape(np.shape(points))


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class SupervisedTransportResult(TransportResult):
    """A plan that may leave mass behind, from `SupervisedTransport` or `EntropicTransport`.

    Attributes
    ----------
    transported : float
        The plan's total.
    blocked_source, blocked_target : ndarray
        The mass that each atom keeps, or does not receive.
    value : float
        What the plan costs.
    penalty : float
        The price per unit of blocked mass on either side, as given or as found.
    objective : float
        The quantity that was minimised, which includes the penalty and any entropy.
    lower_bound, upper_bound, gap : float or None
        At `reg=0`, proven limits of the least cost of moving that much mass.
    potentials : (ndarray, ndarray)
        The objective's gradient with respect to the masses, which is at most `penalty`.
    reg : float or None
        As solved for; None in results saved before format 3.
    plan, source, target, cost
        As for `TransportResult`, whose `map` and `interpolate` it has too.
    status, converged, tol, method, iterations, seconds, history, totals
        How the run went, as for every `Result`.

    Examples
    --------
    >>> import barycentra as bc
    >>> result = bc.transport(bc.Measure([0, 9], [1, 1]), bc.Measure([1], [5]), mass=1.5)
    >>> result.blocked_source.tolist(), result.value
    ([0.0, 0.5], 33.0)
    """

    transported: float
    blocked_source: Floats
    blocked_target: Floats
    penalty: float
    objective: float
    reg: float | None = None
    _duals: tuple[Floats, Floats] | None = None  # the proof at reg = 0, free of the penalty's size
    _asked_penalty: float | str | None = None  # the solver's option
    _spare: NDArray[np.bool_] | None = None  # sources whose partners are full: no more can move

    @property
    def _staying(self) -> Floats | None:
        """Nothing, if all that is left of the source is within the solver's accuracy."""
        accuracy = max(10 * (self.tol or 0) * bool(self.reg), 1e-12)
        return (
            self.blocked_source if self.blocked_source.sum() > accuracy * self.transported else None
        )


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class UnbalancedTransportResult(TransportResult):
    """A plan in which mass may grow or shrink, from `UnbalancedTransport`.

    Attributes
    ----------
    transported : float
        The plan's total.
    sent, received : ndarray
        Its row and column sums. `sent / source.masses` is each atom's growth.
    value : float
        What the plan costs.
    objective : float
        The quantity that was minimised, which includes the entropy and the price of
        changing mass.
    potentials : (ndarray, ndarray)
        The objective's gradient with respect to the masses. An empty atom has none, and
        gets 0.
    reg, relaxation
        As solved for.
    lower_bound, upper_bound, gap : None
        The method has no bounds.
    plan, source, target, cost
        As for `TransportResult`, whose `map` and `interpolate` it has too.
    status, converged, tol, method, iterations, seconds, history, totals
        How the run went, as for every `Result`.

    Examples
    --------
    With equal relaxations, about the geometric mean of the totals moves.

    >>> import barycentra as bc
    >>> result = bc.transport([4], [9], cost=[[0]], reg=0.001, relaxation=1)
    >>> round(result.transported, 1)
    6.0
    """

    transported: float
    sent: Floats
    received: Floats
    objective: float
    reg: float
    relaxation: tuple[float, float]
    _duals: tuple[Floats, Floats]  # the plan is exp((f + g - cost) / reg); -inf where nothing moves
