"""Results that hold an average on points, or a regularised one."""

import itertools
from collections.abc import Hashable
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Generic, TypeAlias, TypeVar

import numpy as np

from .._costs.matrices import Matrix, SparseMatrix
from .._costs.patterns import sparse_plan
from .._data.measures import Distribution, Measure
from .._math.arrays import Floats, Indices, Integers
from .archive import savable
from .base import Result
from .implied_plans import PlansOnRequest

if TYPE_CHECKING:
    from typing_extensions import TypeVar as TypeVarWithDefault

    Answer = TypeVarWithDefault("Answer", bound=Distribution, covariant=True, default=Distribution)
else:
    Answer = TypeVar("Answer", covariant=True)
Label: TypeAlias = Hashable  # of a group: a string, a number or a tuple of those


@savable
@dataclass(frozen=True, eq=False)
class GlobalProof:
    """Why no support does better. With neither field, on a line, the plans' order is the proof.

    Attributes:
        pairs: two inputs' positions and their potentials, for some pairs of inputs.
        stretches: a positive definite matrix per input, of weighted mean I; empty for I itself.
        tuples: for Gaussians, rows with a component of each input that has weight. Each row has
            stretches of its own.
        potentials: for mixtures, a number per component of each input.
    """

    pairs: list[tuple[int, int, Floats, Floats]] | None = None
    stretches: Floats | None = None
    tuples: Indices | None = None
    potentials: list[Floats] | None = None


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class BarycenterResult(Result, Generic[Answer]):
    """A barycenter on points, from `FixedSupportBarycenter` or `FreeSupportBarycenter`.

    Attributes
    ----------
    barycenter : Measure or Density
        The average, of total 1 and in the support's order. It is a `Density` if the
        support is a grid.
    value : float
        The weighted sum of `costs`.
    lower_bound, upper_bound, gap : float or None
        Proven limits of the best possible value, and their relative difference. They
        hold for a fixed support on that support, and for a free one on any.
    costs : ndarray
        The optimal transport cost from the barycenter to each input.
    weights : ndarray
        The inputs' weights, of total 1.
    potentials : list of (ndarray, ndarray)
        For each input a pair (f, g), on the support and on its atoms, with
        `f[i] + g[j] <= cost[i, j]`. On this support, no value is below the weighted sum
        of `masses @ g` plus the least entry of the weighted sum of f.
    status, converged, tol, method, iterations, seconds, history, totals
        How the run went, as for every `Result`.

    Examples
    --------
    >>> import barycentra as bc
    >>> inputs = [bc.Measure([0]), bc.Measure([4])]
    >>> result = bc.barycenter(inputs, weights=[1, 3], support=[0, 1, 2, 3, 4])
    >>> result.barycenter.masses.tolist(), result.costs.tolist(), result.value
    ([0.0, 0.0, 0.0, 1.0, 0.0], [9.0, 1.0], 3.0)
    """

    barycenter: Answer
    costs: Floats
    weights: Floats
    potentials: list[tuple[Floats, Floats]]
    _joined_plans: list[tuple[Integers, Integers, Floats]] | SparseMatrix  # or, once, side by side
    _proof: GlobalProof | None = None
    _start: Floats | None = None  # the `support` from which free points set out; empty for none

    @cached_property
    def plans(self) -> list[SparseMatrix]:
        """Each input's optimal plan, sparse, with a row per support point and a column per atom."""
        if isinstance(self._joined_plans, list):
            shapes = ((len(f), len(g)) for f, g in self.potentials)
            return [
                sparse_plan(*plan, shape)
                for plan, shape in zip(self._joined_plans, shapes, strict=True)
            ]
        edges = np.cumsum([0] + [len(atoms) for _, atoms in self.potentials])
        by_column = self._joined_plans.tocsc()
        return [by_column[:, start:stop].tocsr() for start, stop in itertools.pairwise(edges)]


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class BallCenterResult(BarycenterResult[Answer]):
    """A ball center on points, from `BallCenter` or `FreeSupportBallCenter`.

    Attributes
    ----------
    barycenter : Measure or Density
        The center, of total 1.
    value : float
        The largest of `group_costs`. For the default cost, its root is the ball's
        radius.
    lower_bound, upper_bound, gap : float or None
        Proven limits of the best possible value, and their relative difference.
    costs : ndarray
        The optimal transport cost from the center to each input.
    group_costs : dict
        Each group's average cost, by its label.
    weights : ndarray
        How hard each input pulls at the center, which is the barycenter with these
        weights. They total 1, and are near 0 for inputs well inside the ball.
    potentials, plans
        As for `BarycenterResult`.
    status, converged, tol, method, iterations, seconds, history, totals
        How the run went, as for every `Result`.

    Examples
    --------
    >>> import barycentra as bc
    >>> inputs = [bc.Measure([0]), bc.Measure([0]), bc.Measure([4])]
    >>> result = bc.ball_center(inputs, groups=["many", "many", "few"])
    >>> {name: round(cost, 6) for name, cost in result.group_costs.items()}
    {'many': 4.0, 'few': 4.0}
    >>> result.weights.round(6).tolist()
    [0.25, 0.25, 0.5]
    """

    group_costs: dict[Label, float]


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class ExactBarycenterResult(Result):
    """The best barycenter over all supports, from `ExactBarycenter`.

    Attributes
    ----------
    barycenter : Measure
        The average, of total 1. Each atom is the weighted mean of one atom per input.
        For k inputs with n atoms in all, it has at most n - k + 1.
    indices : ndarray of int
        Those atoms, with a row per atom of the barycenter and a column per input.
    value : float
        The weighted sum of `costs`.
    lower_bound, upper_bound, gap : float
        Proven limits of the global optimum, and their relative difference.
    costs : ndarray
        The transport cost from the barycenter to each input.
    weights : ndarray
        The inputs' weights, of total 1.
    potentials : list of ndarray
        For each input, a number per atom. No tuple of atoms with mass costs less than
        the sum of its numbers, so the sum of `masses @ potentials` is the lower bound.
    status, converged, tol, method, iterations, seconds, history, totals
        How the run went, as for every `Result`.

    Examples
    --------
    The first point of one cloud is paired with the second of the other.

    >>> import barycentra as bc
    >>> result = bc.ExactBarycenter().solve([[[0, 0], [9, 0]], [[9, 2], [0, 2]]])
    >>> sorted(result.indices.tolist())
    [[0, 1], [1, 0]]
    """

    barycenter: Measure
    indices: Indices
    costs: Floats
    weights: Floats
    potentials: list[Floats]

    @cached_property
    def plans(self) -> list[SparseMatrix]:
        """Each input's plan, sparse, with one entry per row: no mass is split."""
        masses, rows = self.barycenter.masses, np.arange(len(self.indices))
        return [
            sparse_plan(rows, atoms, masses, (len(rows), len(duals)))
            for atoms, duals in zip(self.indices.T, self.potentials, strict=True)
        ]


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class EntropicBarycenterResult(Result, Generic[Answer]):
    """A regularised barycenter, from `EntropicBarycenter`.

    Attributes
    ----------
    barycenter : Measure or Density
        The average, of total 1.
    value : float
        The weighted sum of `costs`.
    costs : ndarray
        What each input's plan costs, without the entropy.
    objective : float
        The quantity that was minimised, which includes the entropy.
    weights : ndarray
        The inputs' weights, of total 1.
    potentials : list of (ndarray, ndarray)
        For each input a pair (f, g), which gives its plan as
        `exp((f[i] + g[j] - cost[i, j]) / reg)`.
    plans : list of matrices, or None
        They are None on a grid, where they would not fit in memory. Large ones are made
        on request: dense if there is room for all, or else sparse, or else reading them
        is a `MemoryError`.
    reg : float or None
        As solved for; None in results saved before format 3.
    lower_bound, upper_bound, gap : None
        The method has no bounds.
    status, converged, tol, method, iterations, seconds, history, totals
        How the run went, as for every `Result`.

    Examples
    --------
    >>> import barycentra as bc
    >>> result = bc.barycenter([[1, 0], [0, 1]], cost=[[0, 1], [1, 0]], reg=0.5)
    >>> result.barycenter.masses.round(6).tolist(), result.status, result.gap
    ([0.5, 0.5], 'converged', None)
    """

    barycenter: Answer
    costs: Floats
    weights: Floats
    objective: float
    potentials: list[tuple[Floats, Floats]]
    plans: list[Matrix] | None
    reg: float | None = None


EntropicBarycenterResult.plans = PlansOnRequest()  # type: ignore[assignment]


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class SupervisedBarycenterResult(EntropicBarycenterResult[Answer]):
    """A barycenter that may leave mass behind, from `SupervisedBarycenter`.

    Attributes
    ----------
    barycenter : Measure or Density
        The average, in the inputs' own units of mass.
    transported : float
        Its total, which every input supplies.
    blocked : list of ndarray
        For each input, the mass that each atom keeps.
    penalty : float
        The price per unit of blocked mass, as given or as found.
    value : float
        The weighted sum of `costs`.
    objective : float
        The quantity that was minimised, which includes the penalty and any entropy.
    lower_bound, upper_bound, gap : float or None
        At `reg=0`, proven limits of the least cost of moving that much mass.
    costs, weights, potentials, plans, reg
        As for `EntropicBarycenterResult`.
    status, converged, tol, method, iterations, seconds, history, totals
        How the run went, as for every `Result`.

    Examples
    --------
    >>> import barycentra as bc
    >>> inputs = [bc.Measure([0], [2]), bc.Measure([2], [5])]
    >>> result = bc.barycenter(inputs, support=[0, 1, 2], cutoff=1)
    >>> result.transported, result.blocked[1].tolist()
    (2.0, [3.0])
    """

    transported: float
    blocked: list[Floats]
    penalty: float
    _duals: list[Floats] | None = None  # the proof at reg = 0, free of the penalty's size
    _asked_penalty: float | str | None = None  # the solver's option
    _scarcity: list[Floats] | None = None  # per atom, the dual that proves that no more can move


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class UnbalancedBarycenterResult(EntropicBarycenterResult[Answer]):
    """A barycenter of inputs whose mass may change, from `UnbalancedBarycenter`.

    Attributes
    ----------
    barycenter : Measure or Density
        The average, in the inputs' own units of mass.
    transported : float
        Its total.
    received : list of ndarray
        For each input, what its plan brings to each of its atoms.
    value : float
        The weighted sum of `costs`.
    objective : float
        The quantity that was minimised, which includes the entropy and the price of
        changing mass.
    reg, relaxation
        As solved for.
    costs, weights, potentials, plans, lower_bound, upper_bound, gap
        As for `EntropicBarycenterResult`.
    status, converged, tol, method, iterations, seconds, history, totals
        How the run went, as for every `Result`.

    Examples
    --------
    >>> import barycentra as bc
    >>> inputs = [bc.Density([4, 0, 0]), bc.Density([0, 0, 16])]
    >>> round(bc.barycenter(inputs, reg=0.1, relaxation=100).transported)
    9
    """

    transported: float
    received: list[Floats]
    reg: float = field()
    relaxation: tuple[float, float]


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class HubResult(Result):
    """One point from each set, from `CheapestHub`.

    Attributes
    ----------
    indices : ndarray of int
        The position of each set's pick.
    hub : ndarray
        The picks' weighted mean.
    costs : ndarray
        Each pick's squared distance to the hub.
    value : float
        The weighted sum of `costs`, plus the picks' prices.
    lower_bound, upper_bound, gap : float
        Proven limits of the best possible value, and their relative difference.
    status, converged, tol, method, iterations, seconds, history, totals
        How the run went, as for every `Result`.

    Examples
    --------
    >>> import barycentra as bc
    >>> result = bc.CheapestHub().solve([[0, 10], [4, 12]])
    >>> result.indices.tolist(), result.hub.tolist(), result.value
    ([1, 1], [11.0], 1.0)
    """

    indices: Indices
    hub: Floats
    costs: Floats
