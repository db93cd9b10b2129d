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
    """A plan between two measures.

    Attributes:
        plan: sparse; entry (i, j) is the mass moved from source atom i to target atom j.
        potentials: (u, v) with u[i] + v[j] <= cost[i, j]: the gradient of the value with respect
            to the source's and the target's masses, up to a constant moved from one to the other.
        cost: the `Cost` that was solved for, whose shortest paths `map` and `interpolate` follow;
            None for a matrix, beside which they are straight.
    """

    potentials: tuple[Floats, Floats]
    source: Measure
    target: Measure
    _plan: Matrix | GibbsPlan | tuple[Integers, Integers, Floats]  # or rows, columns and masses
    cost: Cost | None = None

    @cached_property
    def plan(self) -> Matrix:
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
        """How far the mass at each source atom's point moves on average; blocked mass stays.

        On a globe these are degrees, the short way round.
        """
        return self._means.of_atoms

    def interpolate(self, t: float) -> Measure:
        """The distribution a fraction `t` of the way, along the cost's shortest paths.

        Each entry of the plan becomes an atom, and blocked mass stays where it is.

        Example:
            >>> import barycentra as bc
            >>> result = bc.transport(bc.Measure([0]), bc.Measure([-4, 8]))
            >>> result.interpolate(0.25).points.ravel().tolist()
            [-1.0, 2.0]
        """
        points, masses = self._projection.interpolated(self.plan, as_fraction(t, "t"))
        columns = shared_columns([self.source, self.target])
        return restored(Measure, points=points, masses=masses, columns=columns)

    def map(self, points: ArrayLike) -> Floats:
        """Barycentric projection: each point moves as the nearest source atom with mass does.

        On a line, with a power of at least 1, it keeps order: atoms whose mean moves would cross
        share their mean. If all the mass moves, it takes the source's range into the target's.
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
    """A plan that may leave mass behind. It is dense only if `reg` > 0 and the cost is dense.

    Attributes:
        transported: the plan's total.
        blocked_source, blocked_target: the mass that each atom keeps, or does not receive.
        penalty: the price per unit of blocked mass on either side, as given or as found.
        objective: value + penalty * blocked mass + reg * sum(P (log P - 1)).
        potentials: the objective's gradient with respect to the masses; at most `penalty`.
        reg: as solved for; None in results saved before format 3.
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
    """A plan whose marginals may differ from the masses. It is dense if the cost is.

    Attributes:
        transported: the plan's total.
        sent, received: its row and column sums; `sent / source.masses` is each atom's growth.
        objective: `value`, plus the entropy and the KL terms.
        potentials: the objective's gradient with respect to the masses; 0 at an empty atom, which
            has none.
        reg, relaxation: as solved for.
    """

    transported: float
    sent: Floats
    received: Floats
    objective: float
    reg: float
    relaxation: tuple[float, float]
    _duals: tuple[Floats, Floats]  # the plan is exp((f + g - cost) / reg); -inf where nothing moves
