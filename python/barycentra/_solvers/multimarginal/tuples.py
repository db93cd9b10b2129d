"""Multi-marginal plans: masses on tuples of atoms, one atom from each input."""

import math
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..._costs.pairs import PointPairs
from ..._costs.public import SQUARED_EUCLIDEAN
from ..._math.arrays import Floats, PlanEntries, dot
from ..._math.iterative_refinement import RefinedProgram
from ..._math.leftovers import residue_worth, with_faint_atoms
from ..._math.rounding import EPSILON, MASS_ROUNDING, corrected_flows, rounded_down
from ..._runtime.gap import crossed
from ..._runtime.native import kernels, size_switch
from ..._runtime.run import Run
from ..flow import UNLIMITED, cheapest_plan
from ..hub import PointSets, Tuples

_SIMPLEX_ATOMS = 400  # with more, HiGHS's barrier method is quicker than its simplex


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
        tuples, masses = tuples[masses > 0], masses[masses > 0]
        masses = corrected_flows(tuples, masses, self.masses)
        return TuplePlan(tuples, masses, dot(masses, self.sets.costs(tuples)))

    def offer_plan(self, tuples: Tuples, masses: Floats) -> None:
        candidate = self.plan(tuples, masses)
        if candidate.value < self.best.value:
            self.best = candidate

    def reconcile(self) -> float:
        """Returns how far leftovers of the masses may have lifted the bound above the value."""
        if self.lower <= self.best.value:
            return 0.0
        firsts, masses = self.sets.starts[:-1], self.sets.split(self.masses)
        atoms, flows = self.best.tuples - firsts, self.best.masses
        worth = residue_worth(list(atoms.T), flows, masses, self.sets.split(self.duals))
        if crossed(self.lower, self.best.value, worth):
            atoms, flows = with_faint_atoms(atoms, flows, masses)
            self.best = self.plan((atoms + firsts).astype(np.int32), flows)
        return worth

    def lowered(self, duals: Floats) -> Floats:
        """By their own rounding, so that a light atom's large dual costs only its own share."""
        return duals - self.sets.rounding * np.abs(duals)

    def offer_duals(self, duals: Floats, least_reduced_cost: float) -> None:
        sets = self.sets
        shift = least_reduced_cost - 2 * sets.blur * math.sqrt(self.best.value)
        if shift > -math.inf:
            duals = self.lowered(duals) + shift * sets.weights[sets.set_of]
            if (bound := rounded_down(self.masses * duals)) > self.lower:
                self.lower, self.duals = bound, duals

    def search(
        self, run: Run, duals: Floats, ceiling: float, breadth: float
    ) -> tuple[Tuples, Floats, float]:
        """Tuples of reduced cost below the ceiling, those costs, and a bound that is offered."""
        duals, tolerance = self.lowered(duals), max(1e-3 * run.tol, 1e-14) * self.best.value
        tuples, costs, least, _ = self.sets.priced(-duals).search(
            ceiling, tolerance, breadth, run.seconds_left, UNLIMITED, run.threads
        )
        self.offer_duals(duals, least)
        return tuples, costs, least

    def glued(self, plans: list[PlanEntries]) -> tuple[Tuples, Floats]:
        """Tuples from a plan per input, all from the same masses: one row's atoms go together."""
        orders = [np.argsort(plan[0], kind="stable") for plan in plans]
        rows = [plan[0][order] for plan, order in zip(plans, orders, strict=True)]
        steps, flows = kernels.northwest_corner(
            [plan[2][order] for plan, order in zip(plans, orders, strict=True)]
        )
        picks = [plan[1][order[at]] for plan, order, at in zip(plans, orders, steps.T, strict=True)]
        # A step between two rows carries only the rounding of the sums before it.
        real = (flows > 0) & (
            np.ptp([row[at] for row, at in zip(rows, steps.T, strict=True)], 0) == 0
        )
        return (np.column_stack(picks) + self.sets.starts[:-1]).astype(np.int32)[real], flows[real]

    def star_plan(self, threads: int) -> tuple[Tuples, Floats]:
        """Every input's optimal plan from the heaviest one: within a factor k of the optimum."""
        clouds = self.sets.split(self.sets.points)
        masses = self.sets.split(self.masses)
        centre = int(self.sets.weights.argmax())
        return self.glued(
            [
                cheapest_plan(
                    PointPairs(SQUARED_EUCLIDEAN, clouds[centre], cloud),
                    masses[centre],
                    atoms,
                    threads,
                ).plan
                for cloud, atoms in zip(clouds, masses, strict=True)
            ]
        )

    def monotone(self, keys: Floats, masses: Floats) -> tuple[Tuples, Floats]:
        """The greedy basis with every input sorted by its keys; some of its masses are zero."""
        order = np.lexsort((keys, self.sets.set_of))
        places, flows = kernels.northwest_corner(self.sets.split(masses[order]))
        return order[places + self.sets.starts[:-1]].astype(np.int32), flows

    def incidence(self, tuples: Tuples) -> "sparse.csr_array[np.float64]":
        """A row per tuple, with ones at its atoms."""
        starts = np.arange(0, tuples.size + 1, tuples.shape[1], dtype=np.int32)
        shape = len(tuples), len(self.masses)
        return sparse.csr_array((np.ones(tuples.size), tuples.ravel(), starts), shape)

    def marginals(self, tuples: Tuples, masses: Floats) -> Floats:
        return np.asarray(masses @ self.incidence(tuples))

    def completion(self, left: Floats) -> tuple[Tuples, Floats]:
        """A greedy plan for masses that are left over."""
        if not all(part.sum() > MASS_ROUNDING for part in self.sets.split(left)):
            return np.empty((0, len(self.sets.sizes)), np.int32), np.empty(0)
        tuples, flows = self.monotone(self.sets.points[:, 0], left)
        return tuples[flows > 0], flows[flows > 0]

    def offer_greedy(self, tuples: Tuples) -> None:
        """A vertex from tuples in order of preference: each takes all that its atoms have left."""
        left, flows = self.masses.copy(), np.zeros(len(tuples))
        for row, picks in enumerate(tuples):
            flows[row] = left[picks].min()
            left[picks] -= flows[row]
        left[left <= 4 * EPSILON * self.masses] = 0
        completion = self.completion(left)
        self.offer_plan(
            np.concatenate([tuples, completion[0]]), np.concatenate([flows, completion[1]])
        )

    def offer_vertex_near(self, run: Run, tuples: Tuples, masses: Floats) -> None:
        """The best vertex on these tuples, and on those that make their masses feasible."""
        excess = np.maximum(self.marginals(tuples, masses) / self.masses, 1)
        within = masses / excess[tuples].max(1)
        completion = self.completion(np.maximum(self.masses - self.marginals(tuples, within), 0))[0]
        master = Master(
            self, solver="ipm" if len(self.masses) > size_switch(_SIMPLEX_ATOMS) else "simplex"
        )
        master.add(np.concatenate([tuples, completion, self.best.tuples]))
        master.solve(run)


class Master:
    """The program restricted to some tuples."""

    def __init__(self, program: TupleProgram, **options: str | float) -> None:
        self.program, sets = program, program.sets
        self.tuples = np.empty((0, len(sets.sizes)), np.int32)
        # All inputs have one total, so all but the first lose their heaviest atom's row.
        heaviest = sets.starts[:-1] + [part.argmax() for part in sets.split(program.masses)]
        self.lp = RefinedProgram(program.masses, heaviest[1:].tolist(), **options)

    def add(self, tuples: Tuples) -> None:
        program = self.program
        self.lp.add_columns(program.sets.costs(tuples), tuples, 1, program.masses[tuples].min(1))
        self.tuples = np.concatenate([self.tuples, tuples])

    def solve(self, run: Run) -> tuple[str, Floats]:
        """Offers the optimal vertex to the program; returns the status and the duals."""
        status = self.lp.solve(run, self.program.best.value or 1.0)
        if status == "optimal":
            self.program.offer_plan(self.tuples, self.lp.x)
        return ("stalled" if status == "infeasible" else status), self.lp.duals
