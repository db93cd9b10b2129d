"""Checked inputs of an average, with their support, their costs and what is minimised."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from .._costs.graph import GraphDistance, nodes_of
from .._costs.interface import GroundCost
from .._costs.matrices import Matrix, SparseMatrix, as_matrices, densified
from .._costs.node_inputs import by_name, has_numbers
from .._costs.pairs import (
    PairCosts,
    PointPairs,
    Priced,
    forbids_nothing,
    least_cost,
    pairs_of,
    stored,
    within_cutoff,
)
from .._costs.public import BY_MATRIX, CostLike, as_ground
from .._data.alignment import aligned, numbered
from .._data.conversion import as_measure
from .._data.inputs import (
    densities_among,
    located,
    named,
    shared_columns,
    shared_points,
    with_any_cell_of,
)
from .._data.labels import Labels, axis_labels, labels_along
from .._data.measures import Density, Distribution, Input, Measure, masses_of, restored, same_grid
from .._math.arrays import Floats, PlanEntries, normalised
from .._results import Label
from .._results.implied_plans import ImpliedPlans
from .._runtime.clock import polled
from .._runtime.errors import InputError
from .._runtime.native import size_switch
from .._runtime.run import Run
from .._runtime.sizes import Size
from .active import ActivePart
from .components import require_balance
from .inputs import measures_for
from .labelled_costs import in_order_of_inputs, require_one_order, within_support
from .objective import Objective
from .pair import MOST_PLAIN_PAIRS

_MOST_PLAN_ENTRIES = 10**6  # that a regularised average stores in any case
_MOST_STORED_COSTS = 2**26


@dataclass(frozen=True)
class Support:
    """Where the answer may put mass."""

    size: int
    points: Floats | None
    grid: Density | None = None
    labels: Labels | None = None
    like: Measure | None = None  # the answer's form, if it has other points or a file's layout

    def carrying(self, masses: Floats, columns: Labels | None) -> Distribution:
        if self.grid is not None:
            return self.grid.holding(masses)
        if self.like is not None:
            return restored(Measure, vars(self.like), masses=masses, _single=None)
        return restored(Measure, vars(self), masses=masses, columns=columns)


@dataclass(frozen=True)
class AverageProblem:
    measures: list[Measure]
    support: Support
    cost: GroundCost
    objective: Objective
    matrices: Sequence[Matrix] = ()  # one per input, if the costs are given so
    cutoff: float | None = None
    is_separable: ClassVar[bool] = False  # whether a kernel on the support's grid has the costs

    @classmethod
    def of(
        cls, inputs: object, support: Input | None, cost: CostLike | None, *, zero: bool = False
    ) -> "AverageProblem":
        """With equal weights. `zero` admits inputs with a total of 0."""
        ground = as_ground(cost)
        given = {name: ground.accepted(item, name) for name, item in numbered(inputs).items()}
        if isinstance(ground, GraphDistance):
            support = by_name(support)
        if not (support is None or isinstance(support, Measure | Density)):
            support = as_measure(support, "support", "points")
        *items, places = aligned(given | {"support": support}, ground.coordinates)
        bare = "masses" if ground is BY_MATRIX else None
        given = dict(zip(given, items, strict=True))
        measures = measures_for(ground, given, bare, zero=zero)
        if isinstance(ground, GraphDistance):
            return cls.free(measures, ground)._on(_nodes(ground, places, items[0]))
        chosen = _given_support(places) or _shared_support(items, measures)
        if ground is BY_MATRIX:
            return cls._from_matrices(measures, chosen, support is not None, cost)
        return cls.free(measures, ground)._on(chosen)

    @classmethod
    def free(cls, measures: list[Measure], cost: GroundCost) -> "AverageProblem":
        """With equal weights, and no support yet."""
        problem = cls(measures, Support(0, None), cost, Objective.mean(None, len(measures)))
        for t, cloud in enumerate(problem.clouds):
            cost.check(cloud, f"inputs[{t}].points")
        return problem

    def _on(self, support: Support | None) -> "AverageProblem":
        if support is None:
            return self.at(np.unique(np.concatenate(self.clouds), axis=0))
        if support.points is None or support.points.shape[1] != self.clouds[0].shape[1]:
            raise InputError(
                f"support must be points in {self.clouds[0].shape[1]} dimensions, like the inputs, "
                f"not of shape {np.shape(support.points)}"  # type: ignore[arg-type]
            )
        self.cost.check(support.points, "support")
        return replace(self, support=support)

    @classmethod
    def _from_matrices(
        cls, measures: list[Measure], support: Support | None, asked: bool, cost: object
    ) -> "AverageProblem":
        matrices = as_matrices(cost, len(measures))
        rows = matrices[0].shape[0]
        shared = len(matrices) > 1 and all(matrix is matrices[0] for matrix in matrices)
        for t, (matrix, measure) in enumerate(zip(matrices, measures, strict=True)):
            if matrix.shape != (rows, len(measure)):
                raise InputError(
                    f"the cost of inputs[{t}] has shape {matrix.shape}; it needs {rows} rows for "
                    f"the support and {len(measure)} columns for the input's atoms"
                )
        if support is not None and support.size != rows and asked:
            raise InputError(f"support has {support.size} points and cost {rows} rows")
        tables = [cost] * len(measures) if len(axis_labels(cost)) == 2 or shared else cost
        if support is None or support.size != rows:
            labels = labels_along(tables[0], 0) if isinstance(tables, list | tuple) else None
            support = Support(rows, None, labels=labels)
        if isinstance(tables, list | tuple) and len(tables) == len(measures):
            measures, matrices = in_order_of_inputs(matrices, tables, support.labels, measures)
        if shared and not axis_labels(cost):
            require_one_order(named(measures))
        return cls(measures, support, BY_MATRIX, Objective.mean(None, len(measures)), matrices)

    def at(self, points: Floats) -> "AverageProblem":
        return replace(self, support=Support(len(points), points))

    def weighted(self, weights: ArrayLike | None, inputs: object) -> "AverageProblem":
        """A barycenter. The labels of the user's `inputs` may order the weights."""
        return replace(self, objective=Objective.mean(weights, len(self.measures), inputs))

    def grouped(self, groups: Iterable[Label] | None, inputs: object) -> "AverageProblem":
        """A ball center."""
        return replace(self, objective=Objective.worst(groups, len(self.measures), inputs))

    @cached_property
    def clouds(self) -> list[Floats]:
        return located(named(self.measures))

    @cached_property
    def mass_unit(self) -> float:
        """A power of two, near the least total. Inputs that may keep mass are measured in it."""
        return 2.0 ** math.frexp(min(float(m.masses.sum()) for m in self.measures))[1]

    @cached_property
    def masses(self) -> list[Floats]:
        """Each of total 1."""
        return [normalised(measure.masses) for measure in self.measures]

    @property
    def points(self) -> Floats:
        assert self.support.points is not None
        return self.support.points

    @property
    def strandable(self) -> float:
        """The share of the mass that forbidden pairs may strand."""
        return 0.0 if self.cost.is_distance else 1e-9

    def require_balance(self) -> None:
        """For a solver that moves all the mass of the inputs with weight."""
        counted = np.flatnonzero(self.objective.weights)
        sides = {f"inputs[{t}]": (self.measures[t].points, self.masses[t]) for t in counted}
        require_balance(self.cost, sides, 1e-12)

    def pairs(self, t: int, threads: int = 1) -> PairCosts:
        x, y = self.support.points, self.measures[t].points
        return pairs_of(self.cost, self.matrices, t, x, y, threads)

    def matrix_within_support(self) -> Matrix | None:
        """The one square matrix of all the inputs, if they have one."""
        return within_support(self.matrices, self.support.labels, self.measures)

    def least_cost(self) -> float:
        distinct = {id(matrix): matrix for matrix in self.matrices}.values()
        return min(map(least_cost, distinct or [self.pairs(0)]))

    def answer(self, masses: Floats) -> Distribution:
        return self.support.carrying(masses, shared_columns(self.measures))

    @cached_property
    def sources(self) -> Sequence[Matrix]:
        """Per input, the object that its matrix comes from; equal inputs share one."""
        shared = None if self.matrices else shared_points(self.measures)
        return self.matrices or (self.clouds if shared is None else [shared] * len(self.measures))

    @cached_property
    def size(self) -> Size:
        """With the pairs that `dense_costs` would store."""
        distinct = {id(source): source for source in self.sources}.values()
        if self.matrices:
            columns = sum(m.shape[1] for m in distinct if not isinstance(m, np.ndarray))
        else:
            columns = sum(points.shape[0] for points in distinct)
        atoms = [int(np.count_nonzero(measure.masses)) for measure in self.measures]
        # Inputs with empty bins get a copy without them.
        columns += sum(n for n, m in zip(atoms, self.measures, strict=True) if n < len(m))
        rows, dimension = self.support.size, 0 if self.matrices else self.clouds[0].shape[1]
        return Size(atoms, rows, dimension, float(rows) * columns, scans=not self.cost.is_length)

    def __str__(self) -> str:
        return f"a support of {self.support.size} points with {len(self.measures)} inputs"

    def _by_source(self, make: Callable[[int], Priced]) -> list[Priced]:
        """Per input; those with the same source get the same."""
        made = dict[int, Priced]()
        for t, source in polled(enumerate(self.sources)):
            if id(source) not in made:
                made[id(source)] = make(t)
        return [made[id(source)] for source in self.sources]

    def dense_costs(self, run: Run) -> list[Floats]:
        """One matrix per input."""
        run.stored_costs = self._by_source(lambda t: densified(stored(self.pairs(t, run.threads))))
        return run.stored_costs

    def active(
        self, run: Run, masses: list[Floats], reg: float, by_any: bool = False
    ) -> ActivePart[PairCosts]:
        """Its costs are sparse where they were given so, or where a cutoff applies."""
        size, costs = replace(self.size, regularised=reg > 0), self.matrices
        most = MOST_PLAIN_PAIRS if run.plain else size_switch(_MOST_PLAN_ENTRIES)
        if self.cutoff is not None:
            costs = self.allowed_costs()
        elif reg and size.pairs > most and (lean := self._lean_costs(run)):
            distinct = {id(cost): cost for cost in lean}.values()
            if all(forbids_nothing(cost) and not sparse.issparse(cost) for cost in distinct):
                return ActivePart.unstored(lean, masses, len(distinct) == 1)
            costs = list(map(stored, lean))
        if not costs:
            run.admit(size, str(self))
        elif reg:  # a linear program is admitted once its pairs are counted
            entries = max(sum(cost.size for cost in costs), 1)
            run.admit(replace(size, stored=0, entries=entries), str(self))
        pairs: Sequence[PairCosts] = costs or self.dense_costs(run)
        return ActivePart.of(pairs, masses, by_any=by_any)

    def allowed_costs(self) -> list[SparseMatrix]:
        """Those within the cutoff."""
        x, cutoff = self.support.points, self.cutoff
        assert cutoff is not None
        return self._by_source(
            lambda t: within_cutoff(self.cost, self.pairs(t), x, self.measures[t].points, cutoff)
        )

    def _lean_costs(self, run: Run) -> Sequence[PairCosts]:
        """Points, if their pairs are too many to store; else any matrix that serves all."""
        widths = {id(s): len(m) for s, m in zip(self.sources, self.measures, strict=True)}.values()
        entries = self.support.size * sum(widths)
        is_searched = not self.matrices and (
            entries > size_switch(_MOST_STORED_COSTS, 200)
            or (self.cost.native() and self.support.size * max(widths) > _MOST_PLAN_ENTRIES)
        )
        if not is_searched and len(widths) > 1:
            return []
        matrices = 0 if is_searched else 3  # the costs, the kernel, and the result's copy
        run.admit(
            replace(self.size, regularised=True, power=1, stored=matrices * entries), str(self)
        )
        if not is_searched:
            return self.matrices or self.dense_costs(run)
        return self._by_source(
            lambda t: PointPairs(self.cost, self.points, self.clouds[t], run.threads).searchable()
        )

    def remember(self, plans: Iterable[PlanEntries], costs: Floats | None = None) -> None:
        """Tells the cost which pairs the answer uses."""
        ends = ((self.points[p[0]], self.clouds[t][p[1]]) for t, p in enumerate(plans))
        self.cost.remember(ends, costs)

    def implied_plans(self) -> ImpliedPlans:
        """A matrix is copied, since its owner may change it."""
        if self.matrices:
            return ImpliedPlans(np.array(self.matrices[0]))
        is_shared = all(source is self.sources[0] for source in self.sources)
        return ImpliedPlans(self.cost.public, self.points, self.clouds[: 1 if is_shared else None])

    @property
    def shapes(self) -> list[tuple[int, int]]:
        return [(self.support.size, len(measure)) for measure in self.measures]


def _given_support(support: object) -> Support | None:
    if not isinstance(support, Measure | Density):
        return None
    grid, places = support if isinstance(support, Density) else None, as_measure(support, "", None)
    return Support(len(places), places.points, grid, places.labels)


def _shared_support(items: list[object], measures: list[Measure]) -> Support | None:
    grids = densities_among(items)
    if grids and all(same_grid(grid, grids[0]) for grid in grids):
        if all(grid.mask is None for grid in grids):
            return Support(len(measures[0]), measures[0].points, grids[0], measures[0].labels)
        return _given_support(with_any_cell_of(grids))
    if (points := shared_points(measures)) is None:
        return None
    like = None if measures[0].faces is None and measures[0]._grid is None else measures[0]
    return Support(len(points), points, None, measures[0].labels, like)


def _nodes(cost: GraphDistance, support: object, first: object) -> Support:
    """Those that are asked for; else all, in the form of the first input."""
    if isinstance(support, Measure) and support.points is None and support.labels is not None:
        named = cost.accepted(
            restored(Measure, vars(support), masses=np.ones(len(support))), "support"
        )
        first = Measure(np.flatnonzero(masses_of(named)))
    elif support is not None:
        first = cost.accepted(support, "support")
    elif has_numbers(first):
        first = Measure(cost.inputs.points)
    assert isinstance(first, Measure | Density)
    placed = cost.placed(first, "support")
    if isinstance(first, Density):
        return Support(len(placed), placed.points, first)
    labels = cost.public.labels
    if (
        labels is not None
        and first.columns is None
        and (first.points is None or has_numbers(first))
    ):
        first = restored(Measure, vars(first), columns=np.array(["node"]))
    like = restored(
        Measure,
        vars(first),
        labels=labels if labels is None else labels[nodes_of(np.asarray(placed.points))],
    )
    return Support(len(placed), placed.points, like=like)
