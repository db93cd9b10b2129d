"""What solvers return."""

import os
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING, Any, ClassVar, Generic, TypeAlias, TypedDict, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arrays import Floats, Indices, Integers, as_fraction, as_points
from ._cost import Cost, GibbsPlan, Matrix, SparseMatrix, sparse_plan
from ._errors import InputError
from ._labels import coordinate_keys, labels_along, matching_order
from ._measures import Distribution, Measure, located, restored, shared_columns
from ._projection import Means, Projection

if TYPE_CHECKING:
    from typing_extensions import TypeVar as TypeVarWithDefault

    Answer = TypeVarWithDefault("Answer", bound=Distribution, covariant=True, default=Distribution)
else:
    Answer = TypeVar("Answer", covariant=True)
Label: TypeAlias = Hashable  # of a group: a string, a number or a tuple of those


class Record(dict[str, Any]):
    """One iteration's figures, by key or by attribute.

    Always `iteration`, `seconds`, `value`, `lower_bound`, `upper_bound` and `gap`; each solver adds
    its own.
    """

    def __getattr__(self, name: str) -> Any:
        try:
            return self[name]
        except KeyError:
            raise AttributeError(name) from None


class Summary(TypedDict):
    """The fields of `Result`, as a run hands them over."""

    value: float
    lower_bound: float | None
    upper_bound: float | None
    gap: float | None
    tol: float
    status: str
    method: str
    iterations: int
    seconds: float
    history: list[Record]
    totals: Floats | None


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Result:
    """The fields of every result.

    Attributes:
        value: the objective of the returned solution, in the cost's units.
        lower_bound, upper_bound: proven limits of the optimum, even after an early stop; None
            where the method has none.
        gap: their relative difference, or None.
        status: "optimal" (the gap is within `tol`), "converged" (a method with no gap met its
            test), or why the run ended short: "max_iter", "time_limit", "callback", "stalled".
        method: the algorithm that ran.
        history: a `Record` per iteration.
        totals: the inputs' total masses, where the answer was scaled to total 1; else None.
        tol: the accuracy that the solver was held to; None in results saved before format 3.
    """

    value: float
    lower_bound: float | None
    upper_bound: float | None
    gap: float | None
    status: str
    method: str
    iterations: int
    seconds: float
    history: list[Record]
    totals: Floats | None = None
    tol: float | None = None

    _write: ClassVar[Callable[["Result", str | os.PathLike[str]], None]]  # set by the package

    @property
    def converged(self) -> bool:
        return self.status in ("optimal", "converged")

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes a versioned .npz archive, with no pickle, that `barycentra.load` reads."""
        Result._write(self, path)

    def __repr__(self) -> str:
        gap = "" if self.gap is None else f", gap={self.gap:.1e}"
        return (
            f"{type(self).__name__}(value={self.value:.9g}{gap}, status={self.status!r}, "
            f"method={self.method!r}, iterations={self.iterations}, seconds={self.seconds:.3g})"
        )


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

        For haversine these are degrees, the short way round.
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
        return restored(Measure, {"points": points, "masses": masses, "columns": columns})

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
        if (
            order := matching_order(
                coordinate_keys(labels_along(points, 1)),
                coordinate_keys(names),
                "points",
                "the source",
            )
        ) is not None:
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


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class EntropicBarycenterResult(Result, Generic[Answer]):
    """A regularised barycenter; `value` and `costs` are the plans' linear costs.

    Attributes:
        objective: the weighted sum of cost + reg * sum(P (log P - 1)).
        potentials: per input (f, g), with the plan exp((f[i] + g[j] - cost[i, j]) / reg).
        plans: None on a grid, where they would not fit in memory.
        reg: as solved for; None in results saved before format 3.
    """

    barycenter: Answer
    costs: Floats
    weights: Floats
    objective: float
    potentials: list[tuple[Floats, Floats]]
    plans: list[Matrix] | None
    reg: float | None = None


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


@dataclass(frozen=True, eq=False)
class GlobalProof:
    """Why no support does better. With neither field, on a line, the plans' order is the proof.

    Attributes:
        pairs: two inputs' positions and their potentials, for some pairs of inputs.
        stretches: a positive definite matrix per input, of weighted mean I; empty for I itself.
    """

    pairs: list[tuple[int, int, Floats, Floats]] | None = None
    stretches: Floats | None = None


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
        return [by_column[:, start:stop].tocsr() for start, stop in pairwise(edges)]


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
