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
    """A barycenter on points.

    Attributes:
        barycenter: of total 1, in the support's order; a `Density` if the support is a grid.
        costs: each input's optimal transport cost to it.
        weights: the inputs' weights, of total 1.
        potentials: per input (f, g), on the support and on its atoms, with
            f[i] + g[j] <= cost[i, j]. They prove a bound on this support, which for a fixed one
            is `lower_bound`: sum(w_t * (masses_t @ g_t)) + min(sum(w_t * f_t)).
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
        """Each input's optimal plan, sparse: rows are the support, columns the input's atoms."""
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
    """A ball center, in the field `barycenter`.

    Attributes:
        group_costs: each group's average cost, by label; `value` is the largest.
        weights: the dual weights. The center is a barycenter with these weights, and inputs well
            inside the ball have weights near 0.
    """

    group_costs: dict[Label, float]


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class ExactBarycenterResult(Result):
    """A barycenter whose points are free; the bounds are on the global optimum.

    Attributes:
        barycenter: at most sum(n_t) - k + 1 atoms, each the weighted mean of one atom per input.
        indices: those atoms, a row per atom of the barycenter and a column per input.
        potentials: per input, a number per atom. No tuple of atoms with mass costs less than the
            sum of its numbers, so the sum of masses @ potentials is the lower bound.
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
    """A regularised barycenter; `value` and `costs` are the plans' linear costs.

    Attributes:
        objective: the weighted sum of cost + reg * sum(P (log P - 1)).
        potentials: per input (f, g), with the plan exp((f[i] + g[j] - cost[i, j]) / reg).
        plans: None on a grid, where they would not fit in memory. Large ones are made on request:
            dense if there is room for all, else sparse, else a `MemoryError`.
        reg: as solved for; None in results saved before format 3.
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
    """A barycenter in the inputs' own units of mass.

    Attributes:
        transported: its total, which every input supplies.
        blocked: per input, the mass that each atom keeps.
        penalty: the price per unit of blocked mass, as given or as found; `objective` includes it.
    """

    transported: float
    blocked: list[Floats]
    penalty: float
    _duals: list[Floats] | None = None  # the proof at reg = 0, free of the penalty's size
    _asked_penalty: float | str | None = None  # the solver's option
    _scarcity: list[Floats] | None = None  # per atom, the dual that proves that no more can move


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class UnbalancedBarycenterResult(EntropicBarycenterResult[Answer]):
    """A barycenter in the inputs' own units of mass; `objective` includes the KL terms.

    Attributes:
        transported: its total.
        received: per input, its plan's column sums.
        reg, relaxation: as solved for.
    """

    transported: float
    received: list[Floats]
    reg: float = field()
    relaxation: tuple[float, float]


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class HubResult(Result):
    """One point from each set.

    Attributes:
        indices: each set's pick.
        hub: their weighted mean.
        costs: each pick's squared distance to it.
    """

    indices: Indices
    hub: Floats
    costs: Floats
