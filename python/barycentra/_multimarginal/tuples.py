"""Multi-marginal plans: masses on tuples of atoms, one atom from each input."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from .._arrays import Floats
from .._highs import LinearModel
from .._hub import PointSets, Tuples
from .._native import kernels
from .._run import Run


@dataclass(frozen=True)
class TuplePlan:
    tuples: Tuples
    masses: Floats
    value: float


class TupleProgram:
    """min sum of mass * cost over tuples, such that every atom gives its mass.

    It keeps the best vertex and the best feasible duals that it has been shown.
    """

    def __init__(self, sets: PointSets, masses: Floats) -> None:
        self.sets, self.masses = sets, masses
        self.lower, self.duals = 0.0, np.zeros(len(masses))
        self.best = self.plan(*self.monotone(sets.points[:, 0], masses))

    def plan(self, tuples: Tuples, masses: Floats) -> TuplePlan:
        used = masses > 0
        return TuplePlan(
            tuples[used], masses[used], float(masses[used] @ self.sets.costs(tuples[used]))
        )

    def offer_plan(self, tuples: Tuples, masses: Floats) -> None:
        candidate = self.plan(tuples, masses)
        if candidate.value < self.best.value:
            self.best = candidate

    def offer_duals(self, duals: Floats, least_reduced_cost: float) -> None:
        shift = least_reduced_cost - self.sets.rounding(duals)
        bound = float(self.masses @ duals) + shift
        if bound > self.lower:
            self.lower, self.duals = bound, duals + shift * self.sets.weights[self.sets.set_of]

    def monotone(self, keys: Floats, masses: Floats) -> tuple[Tuples, Floats]:
        """The greedy basis with every input sorted by its keys; some of its masses are zero."""
        order = np.lexsort((keys, self.sets.set_of))
        places, flows = kernels.northwest_corner(self.sets.split(masses[order]))
        return order[places + self.sets.starts[:-1]].astype(np.int32), flows

    def marginals(self, tuples: Tuples, masses: Floats) -> Floats:
        spread = np.repeat(masses, tuples.shape[1])
        return np.bincount(tuples.ravel(), spread, len(self.masses)).astype(np.float64)

    def completion(self, left: Floats) -> tuple[Tuples, Floats]:
        """A greedy plan for masses that are left over."""
        if not all(part.sum() > 1e-15 for part in self.sets.split(left)):
            return np.empty((0, len(self.sets.sizes)), np.int32), np.empty(0)
        tuples, flows = self.monotone(self.sets.points[:, 0], left)
        return tuples[flows > 0], flows[flows > 0]

    def offer_greedy(self, tuples: Tuples) -> None:
        """A vertex from tuples in order of preference: each takes all that its atoms have left."""
        left, flows = self.masses.copy(), np.zeros(len(tuples))
        for row, picks in enumerate(tuples):
            flows[row] = left[picks].min()
            left[picks] -= flows[row]
        rest = self.completion(left)
        self.offer_plan(np.concatenate([tuples, rest[0]]), np.concatenate([flows, rest[1]]))

    def offer_vertex_near(self, run: Run, tuples: Tuples, masses: Floats) -> None:
        """The best vertex on these tuples, and on those that make their masses feasible."""
        excess = np.maximum(self.marginals(tuples, masses) / self.masses, 1)
        within = masses / excess[tuples].max(1)
        rest = self.completion(np.maximum(self.masses - self.marginals(tuples, within), 0))[0]
        master = Master(self, solver="ipm" if len(self.masses) > 400 else "simplex")
        master.add(np.concatenate([tuples, rest]))
        master.solve(run)


class Master:
    """The program restricted to some tuples, in HiGHS. Masses are scaled to be near 1."""

    def __init__(self, program: TupleProgram, **options: str | float) -> None:
        self.program, self.scale = program, float(program.sets.sizes.max())
        self.tuples = np.empty((0, len(program.sets.sizes)), np.int32)
        # Every input's masses sum to one total, so all but the first lose their heaviest atom's
        # row.
        heaviest = [
            first + part.argmax()
            for first, part in zip(
                program.sets.starts, program.sets.split(program.masses), strict=False
            )
        ]
        needed = self.scale * program.masses
        lower, upper = needed.copy(), needed.copy()
        lower[heaviest[1:]], upper[heaviest[1:]] = -np.inf, np.inf
        self.model = LinearModel(lower, upper, **options)

    def add(self, tuples: Tuples) -> None:
        count, width = tuples.shape
        entries = np.ones(tuples.size), tuples.ravel(), width * np.arange(count + 1)
        matrix = sparse.csc_array(entries, shape=(len(self.program.masses), count))
        self.model.add_columns(self.program.sets.costs(tuples), matrix)
        self.tuples = np.concatenate([self.tuples, tuples])

    def solve(self, run: Run) -> tuple[str, Floats]:
        """Offers the optimal vertex to the program; returns the status and the duals."""
        status = self.model.solve(run)
        if status == "stalled":  # presolve misjudges masses near its tolerance
            self.model.configure(presolve="off", solver="simplex")
            status = self.model.solve(run)
        x, duals = self.model.solution()
        if status == "optimal":
            self.program.offer_plan(self.tuples, np.where(x > 1e-14, x, 0) / self.scale)
        return status, duals
