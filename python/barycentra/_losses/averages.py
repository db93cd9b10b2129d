"""The entropic barycenter as a function of arrays, with its derivatives."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from .._costs.graph_cost import GraphCost
from .._costs.public import Cost, as_ground, is_squared_euclidean
from .._data.checks import as_count, as_floats, as_number, require_masses
from .._data.measures import Density, masses_of
from .._math.arrays import Floats
from .._results.gate import require_numbers
from .._runtime.errors import BatchError, InputError
from .._runtime.machine import thread_count
from .._solvers.entropic import EntropicBarycenter, squared_steps
from .loss import Batched, Shape, is_narrow, named_in_batch, require_same_order, solved
from .sensitivity import Conditionals, OfGrid, OfMatrix, Sensitivity

_DOUBLE_TOL, _SINGLE_TOL = 1e-10, 1e-6
_AT_ONCE = 2**17  # masses of the problems that are solved together


@dataclass(frozen=True)
class Average(Batched):
    """Its arrays are the masses, the weights and the cost; with a `Cost` the last is empty."""

    reg: float
    cost: Cost | None
    spacing: tuple[float, ...]  # along each of an input's axes

    @classmethod
    def of(
        cls,
        given: Mapping[str, Any],
        reg: float,
        axes: int | None,
        spacing: Any,
        tol: float | None,
        threads: int | None,
    ) -> tuple["Average", list[Any]]:
        masses, weights, cost = given["masses"], given["weights"], given["cost"]
        require_same_order(given, ("weights", -1, "masses", -2), ("masses", -1, "cost", -1))
        masses = masses if hasattr(masses, "shape") else as_floats(masses, "masses")
        shape, cost = tuple(masses.shape), Cost() if cost is None else cost
        is_grid = isinstance(cost, Cost) and not isinstance(cost, GraphCost)
        if not is_grid and (axes is not None or np.any(np.asarray(spacing) != 1)):
            raise InputError(
                "axes and spacing are for a grid, and do not go with a cost matrix or a graph"
            )
        axes = 1 if not is_grid else len(shape) - 1 if axes is None else as_count(axes, "axes", 1)
        if not 1 <= axes <= min(3, len(shape) - 1):
            raise InputError(
                f"masses has shape {shape}; it needs an axis for the inputs, and 1 to 3 for each"
            )
        steps = Density(np.ones((1,) * axes), spacing).spacing
        weights = np.ones(shape[-1 - axes]) if weights is None else weights
        own = cost if isinstance(cost, Cost) else None
        EntropicBarycenter(reg, tol=tol, threads=threads)  # checks them before a compiled call
        average = cls(
            ("masses", "weights", "cost"), tol, threads, as_number(reg, "reg"), own, steps
        )
        return average, [masses, weights, np.empty((0, 0)) if own else cost]

    def rank(self, name: str) -> int:
        return {"masses": 1 + len(self.spacing), "weights": 1, "cost": 2}[name]

    def _check(self, shapes: Mapping[str, Shape]) -> None:
        masses, (count,) = shapes["masses"], shapes["weights"]
        if count != masses[0] or 0 in masses:
            raise InputError(f"weights has {count} entries, and masses the shape {masses}")
        atoms = self.cost._network.size if isinstance(self.cost, GraphCost) else shapes["cost"][1]
        if (self.cost is None or isinstance(self.cost, GraphCost)) and atoms != masses[1]:
            raise InputError(f"cost is for {atoms} atoms, and masses has {masses[1]} per input")

    def answer_shapes(self, given: Sequence[Shape]) -> list[Shape]:
        """Of the barycenters, and of the potentials."""
        batch, (masses, weights, cost) = self.shapes(given)
        own = masses[len(weights) :] if self.cost else cost[-2:-1]
        return [(*batch, *own), (*weights, math.prod(own))]

    def _grid(self, shape: Shape) -> Density:
        return Density(np.ones(shape), self.spacing)

    def _flat(self, arrays: Sequence[Any], batch: Shape, ranks: Sequence[int]) -> list[Floats]:
        """With one batch axis."""
        own = (np.shape(array)[-rank:] for array, rank in zip(arrays, ranks, strict=True))
        return [
            np.broadcast_to(np.asarray(array, float), (*batch, *shape)).reshape(
                math.prod(batch), *shape
            )
            for array, shape in zip(arrays, own, strict=True)
        ]

    def _matrices(self, cost: Any, batch: Shape, shape: Shape) -> Floats | None:
        """One for the whole batch, or one per problem; None where the kernel factors by axis."""
        if self.cost is None:
            given = np.asarray(cost)
            given = given[tuple(slice(None if step else 1) for step in given.strides[:-2])]
            is_shared = math.prod(given.shape[:-2]) == 1
            return self._flat([given], given.shape[:-2] if is_shared else batch, [2])[0]
        if is_squared_euclidean(self.cost):
            return None
        points, ground = np.asarray(self._grid(shape).to_measure().points), as_ground(self.cost)
        ground.check(points, "the cells")
        return ground.matrix(points, points, thread_count(self.threads))[None]

    def _tol(self, masses: Any) -> float:
        return (
            self.tol if self.tol is not None else _SINGLE_TOL if is_narrow(masses) else _DOUBLE_TOL
        )

    def solve(self, *arrays: Any) -> list[Floats]:
        """The barycenters, and the potentials in units of reg."""
        batch, _ = self.shapes(given := [np.shape(array) for array in arrays])
        masses, weights = self._flat(arrays[:2], batch, [self.rank("masses"), 1])
        for name, values in (("masses", arrays[0]), ("weights", arrays[1])) if len(masses) else ():
            require_masses(as_floats(np.asarray(values, float), name), name, zero=True)
        grid, matrices = (
            self._grid(masses.shape[2:]),
            self._matrices(arrays[2], batch, masses.shape[2:]),
        )
        solver = EntropicBarycenter(self.reg, tol=self._tol(arrays[0]), threads=self.threads)
        answers = [np.empty(shape) for shape in self.answer_shapes(given)]
        centers, potentials = self._by_problem(answers, batch)

        def job(k: int) -> dict[str, object]:
            if matrices is None:
                return {"inputs": [grid.holding(own) for own in masses[k]], "weights": weights[k]}
            inputs = masses[k].reshape(len(weights[k]), -1)
            return {"inputs": inputs, "weights": weights[k], "cost": matrices[k % len(matrices)]}

        for part in _parts(masses):
            try:
                results = solved(solver, list(map(job, range(len(masses))[part])), part.start, 1)
            except BatchError as failure:
                raise named_in_batch(failure, batch) from None
            centers[part] = [
                masses_of(own.barycenter).reshape(centers.shape[1:]) for own in results
            ]
            potentials[part] = [
                [f.ravel() / self.reg for f, _ in own.potentials] for own in results
            ]
        return answers

    @staticmethod
    def _by_problem(arrays: Sequence[Floats], batch: Shape) -> list[Floats]:
        return [own.reshape(math.prod(batch), *own.shape[len(batch) :]) for own in arrays]

    def derivatives(self, *arrays: Any) -> list[Floats]:
        """After the three arrays and the potentials, it takes the gradient in the barycenter, or
        the changes of the masses and of the weights; and it returns the other of those."""
        ranks = [self.rank("masses"), 1, 2, 2]
        ranks += [len(self.spacing)] if len(arrays) == 5 else ranks[:2]
        batch = np.broadcast_shapes(
            *(np.shape(a)[:-rank] for a, rank in zip(arrays, ranks, strict=True))
        )
        masses, weights, f, *changes = self._flat(
            [*arrays[:2], *arrays[3:]], batch, ranks[:2] + ranks[3:]
        )
        cells, matrices = masses.shape[2:], self._matrices(arrays[2], batch, masses.shape[2:])
        shapes = (
            [masses.shape[1:], weights.shape[1:]]
            if len(changes) == 1
            else [cells if self.cost else f.shape[2:]]
        )
        answers = [np.empty((*batch, *shape)) for shape in shapes]
        for part in _parts(masses):
            count, plans = len(masses[part]), self._plans(matrices, part, cells, f[part])
            inputs = masses[part].reshape(count, len(weights[0]), -1)
            found = Sensitivity(plans, inputs, weights[part], f[part], self._tol(arrays[0]))
            if len(changes) == 1:
                parts: Sequence[Floats] = found.pulled(changes[0][part].reshape(count, -1))
            else:
                parts = [found.pushed(changes[0][part].reshape(inputs.shape), changes[1][part])]
            for answer, own in zip(self._by_problem(answers, batch), parts, strict=True):
                answer[part] = own.reshape(answer[part].shape)
        if all(np.isfinite(own).all() for own in changes):
            require_numbers("the barycenter's derivative", *answers)
        return answers

    def _plans(self, matrices: Floats | None, part: slice, cells: Shape, f: Floats) -> Conditionals:
        if matrices is None:
            return OfGrid(squared_steps(self._grid(cells)), self.reg, f, thread_count(self.threads))
        return OfMatrix(matrices[part] if len(matrices) > 1 else matrices, self.reg, f)


def _parts(masses: Floats) -> list[slice]:
    step = max(1, _AT_ONCE // math.prod(masses.shape[1:]))
    return [slice(start, start + step) for start in range(0, len(masses), step)]
